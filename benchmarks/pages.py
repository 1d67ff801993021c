"""Two enquiries of about 3,000 characters. No sentence is repeated, so none is read for free."""

_JOBS = (
    "Which belt would you take for raw chicken at {n} °C? It runs wet, and is washed down daily "
    "with 2 % caustic at 60 °C.",
    "A conveyor for cartons in the packing hall, {n} m long and 500 mm wide. It runs at 20 m/min "
    "with 25 kg/m², dry, at 20 °C.",
    "A coupling for the centrifugal pump in the cellar, {n} kW at 1450 rpm. The shafts are 38 and "
    "42 mm, and it runs 16 hours a day.",
    "Our supplier has offered us another descaler. Does POM resist {n} % citric acid at 40 °C, or "
    "should we stay with the old one?",
)
_STORY = (
    "Line {n} was built some years ago, and our people would like it to be easy to look after. "
    "Nothing else is planned for hall {n} this year. Line {n} is washed every night. "
)
PAGES = {
    "one job": "We need a belt for raw chicken at 4 °C, wet. "
    + "".join(_STORY.format(n=n) for n in range(1, 19)),
    "24 jobs": "Hello,\n\nplease quote for these:\n\n"
    + "".join(f"{n}. {_JOBS[n % 4].format(n=n + 3)}\n" for n in range(1, 25))
    + "\nAll stand indoors.\n\nRegards\nAnn",
}
