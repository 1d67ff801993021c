"""Enquiries as people write them. The texts and their labels are model-written."""

import pytest

import expert

FORM = """\
Goods ........ plums
Broken glass? ........ N
Wet: no
Temperature [°F]: 68
"""
TABLE = "Goods | plums\nBelt now | PP\nBelt wanted | PE\nConditions | ☑ wet ☐ dry\nSlope | 15°\n"
MAIL = """\
From: plant@example.com
Subject: RE: order 44-1820

Dear team,

hope you are well. We need a belt for herring. It runs submerged at 6 °C,
and is foamed with 2 % caustic soda at 45 °C.

Kind regards
N. N.
Tel 555-0199
"""
THREAD = """\
The motor is the slower one after all: 980 rpm.

-----Original Message-----
Sent: Monday
Coupling for a mixer, 22 kW, 1470 rpm.
"""
INLINE = "Belt for buns.\n> Is the belt wet?\nNo.\n> How warm is it?\nNever more than 40 °C.\n"
LINE = "conveyor 9 m long, 500 mm wide, 12 m/min, "

READINGS = {
    "form": (FORM, {"wet": False, "abrasive": False, "temp": 20}),
    "table": (TABLE, {"module": "PE", "wet": True, "incline": 15, "temp": None}),
    "unit after a comma": ("Power, kW: 11\nSpeed, rpm: 1,450", {"power": 11, "speed": 1450}),
    "mail": (MAIL, {"goods": "oily fish", "wet": True, "temp": 6, "clean_temp": 45}),
    "earlier mail": (THREAD, {"speed": 980, "power": 22}),
    "replies below questions": (INLINE, {"wet": False, "temp": 40}),
    "upstream": ("Buns are baked at 210 °C and arrive at 70 °C. Dry.", {"temp": 70}),
    "verb last": (
        "Band für Käse, nass, 11 °C. Abends wird mit 65 °C heißem Wasser gereinigt.",
        {"temp": 11, "clean_temp": 65},
    ),
    "medium": ("coupling, pump for oil at 140 °C, 7.5 kW, 2900 rpm, ambient 30 °C", {"temp": 30}),
    "old and new": (
        "We want to replace our POM belt with PP. Wet ham, 7 °C.",
        {"module": "PP"},
    ),
    "changed figure": (
        "We are extending the conveyor from 6 to 9 m. 500 mm wide, 12 m/min.",
        {"length": 9},
    ),
    "correction": ("wet pork at 40 °C, sorry, 4 °C", {"temp": 4, "temp_min": None}),
    "denial": ("wet pork, 5 °C, nothing is dropped on it", {"impact": False}),
    "fine": ("Tracking is fine, but the rods walk out", {"symptom": ["rods work out"]}),
    "driver": (
        "4-cylinder diesel driving a hydraulic pump, 30 kW, 2200 rpm",
        {"driver": "piston-4-6"},
    ),
    "shafts and gap": (
        "coupling for a mixer, 11 kW, 970 rpm, Ø42 and Ø45, gap 20 mm",
        {"shaft1": 42, "shaft2": 45},
    ),
    "inch fractions": (
        'mixer coupling 10 hp 1750 rpm, motor shaft 1-3/8", reducer shaft 1-1/8"',
        {"shaft1": 34.925, "shaft2": 28.575},
    ),
    "thousands": ("coupling, 3,000 Nm at 90 rpm", {"torque": 3000}),
    "pieces": (LINE + "six crates of 15 kg", {"pieces": 6, "piece_mass": 15, "total_load": None}),
    "spacing": (LINE + "a 12 kg box every 800 mm", {"piece_mass": 12, "piece_spacing": 800}),
    "divided unit": (LINE + "3 tonnes of onions per hour", {"throughput": 3000}),
    "two weights": (
        LINE + "30 kg/m² on a POM belt of 8 kg/m²",
        {"product_load": 30, "belt_weight": 8},
    ),
    "angle": (LINE + "inclined at 12°", {"incline": 12, "temp": None}),
    "accumulation": (LINE + "full accumulation", {"accumulation": 9}),
    "water is the goods": ("belt for water bottles at 20 °C", {"wet": None}),
    "not tolerated": ("Coupling, 4 kW. We cannot tolerate any backlash.", {"backlash_free": True}),
    "a pure number": ("Kupplung, 4 kW, wir wollen mit SF 1,8 rechnen", {"service_factor": 1.8}),
    "instead of": ("conveyor 9 m long, 400 mm wide, 30 instead of 22 m/min", {"speed": 30}),
    "a housing is no hosing": ("dry plastic housing at 45 C", {"wet": False, "washed": None}),
    "nor are housings": ("dry plastic housings at 45 C", {"wet": False, "washed": None}),
    "one piece": (
        "Conveyor 9 m long, 400 mm wide, 7 m/min. A 12 kg ham is put on the belt every 600 mm.",
        {"piece_mass": 12, "total_load": None},
    ),
    "a moment": ("Dry cartons at 40 °C. It can touch 90 °C.", {"temp": 40, "temp_peak": 90}),
    "diluted": (
        "The label says 30 % caustic soda, but we dilute it to 2 %. Does PP stand it?",
        {"concentration": 2},
    ),
    "a table of one row": (
        "Length [m] | Width [mm] | Speed [m/min]\n7 | 300 | 15",
        {"length": 7, "width": 300, "speed": 15},
    ),
    "short words": ("Kupplung, Leist. 5,5 kW, Drehz. 960 U/min", {"power": 5.5, "speed": 960}),
    "an idiom": ("dry figs at 20 °C, and we are cutting costs", {"cutting": None}),
    "numbers in words": ("conveyor twelve metres long, half a metre wide", {"width": 500}),
    "after the gearbox": (
        "Coupling after the gearbox of a mixer, 4 kW. Motor 1450 rpm, gearbox output 58 rpm.",
        {"speed": 58},
    ),
    "two heights": (LINE + "infeed at 0.8 m, discharge at 2.3 m", {"rise": 1.5}),
    "a lower infeed": (LINE + "the infeed is 1 m lower", {"rise": 1}),
    "a higher infeed": (LINE + "der Einlauf liegt 2 m höher als der Auslauf", {"rise": -2}),
    "a lower discharge": (LINE + "the discharge is 1 m lower than the infeed", {"rise": -1}),
    "both shafts": ("mixer coupling, 4 kW, both shafts 28 mm", {"shaft1": 28, "shaft2": 28}),
    "two shafts, shortened": ("Kupplung, 4 kW, Wellen 28 u. 30 mm", {"shaft1": 28, "shaft2": 30}),
    "centre drive": (LINE + "driven in the middle", {"drive": "centre"}),
    "a part further on": ("conveyor 9 m long, a 700 mm belt on steel strips", {"width": 700}),
    "fine, in German": (
        "Die Stäbe wandern heraus, der Bandlauf ist aber mittig.",
        {"symptom": ["rods work out"]},
    ),
    "wears fast": ("The belt wears fast", {"symptom": ["belt wear"], "fast": None}),
    "runs fast": ("The belt is worn. It runs fast.", {"fast": True}),
    "the belt with the fault": (
        "Our POM belt has cracked modules, so we want a replacement. Why does it crack?",
        {"module": "POM"},
    ),
    "wear resistant": ("wet PP belt at 20 °C wear resistant", {"abrasive": True}),
    "a denied cleaning figure": (
        "wet pork, 5 °C, not cleaned at 70 °C",
        {"temp": 5, "clean_temp": None},
    ),
    "a bound on the cleaning": (
        "wet pork, 5 °C, never cleaned above 50 °C",
        {"temp": 5, "clean_temp": 50},
    ),
    "another cleaning figure": (
        "wet pork, 5 °C, not cleaned at 70 °C but at 60 °C",
        {"temp": 5, "clean_temp": 60},
    ),
    "the former belt": ("Produkt: Feigen\nBisheriges Band: PE\ntrocken, 20 °C", {"module": None}),
    "replaced already": ("We replaced the POM with PE. Does it stand 8 % lye?", {"material": "PE"}),
    "shafts apart": (
        "Coupling for a mixer, 4 kW. The shaft ends are 20 mm apart.",
        {"shaft1": None},
    ),
    "another driver": (
        "Der Diesel kommt raus, künftig treibt ein Elektromotor mit 9 kW den Mischer an.",
        {"driver": "electric", "combustion": None},
    ),
    "no demand": ("Coupling, 4 kW. Backlash does not matter.", {"backlash_free": False}),
    "a change is no size": ("Conveyor 12 m long, 12 m/min. We extend it by 3 m.", {"width": None}),
    "unknown pieces": (
        "conveyor 9 m long, 500 mm wide, 12 m/min, 30 lugs of 18 kg",
        {"pieces": 30, "piece_mass": 18},
    ),
    "the material of the goods": (
        "Dry, 40 °C, which belt? The parts are polypropylene.",
        {"module": None},
    ),
    "no longer dry": (
        "Belt for figs, 20 °C. The line was dry. There is a spray over it.",
        {"wet": True},
    ),
    "the whole length": (
        "Cans accumulate over the whole length of 10 m, 1.5 m wide, 6 m/min",
        {"length": 10, "accumulation": 10},
    ),
    "a revision": (
        "mixer coupling, 4 kW, 970 rpm. Drawing 41-220 rev C is attached.",
        {"speed": 970},
    ),
    "the size of the damage": ("Why does a pin stick 40 mm out of the belt?", {"width": None}),
    "what feeds the motor": (
        "A hydraulic motor, fed by a gear pump, turns our mixer at 900 rpm, 9 kW.",
        {"machine": "mixer"},
    ),
    "denied at the end": (
        "Die Stäbe wandern heraus. Überspringen tut es nicht.",
        {"symptom": ["rods work out"]},
    ),
    "taken back": (
        "Wir dachten, das Band läuft schief, tut es aber nicht. Die Stäbe wandern heraus.",
        {"symptom": ["rods work out"]},
    ),
    "never in touch": (
        "Band für Feigen, 20 °C. Mit Wasser kommt das Band nie in Berührung.",
        {"wet": False},
    ),
    "another job": (
        "Dry figs, 20 °C. You noted antistatic, but that was for the bagger and does not apply.",
        {"need": None},
    ),
    "a form denies in words": (
        "Goods: figs\nAbrasive? Not really\nCutting: not planned",
        {"abrasive": False, "cutting": False},
    ),
    "no, between dashes": (
        "conveyor 400 mm wide, 7 m/min. The run is 9 m - no, 12 m.",
        {"length": 12},
    ),
    "another cleaner": (
        "Wet pork, 4 °C. I said that we sanitise with bleach. Sorry, it's peracetic acid.",
        {"cleaner": None},
    ),
    "a count and à": (
        "Förderer 9 m lang, 400 mm breit. Es liegen 24 Käselaibe à 8 kg auf dem Band.",
        {"piece_mass": 8, "total_load": None},
    ),
    "a share of something else": (
        "Does PP resist 22 % lye? The buyer of 80 % of our yarn asks.",
        {"concentration": 22},
    ),
    "for the pins": (
        "nylon for the pins, polypropylene for the modules, dry, 45 °C",
        {"module": "PP", "rod": "PA"},
    ),
    "a belt for the goods": ("a PP egg belt, dry, 20 °C", {"module": "PP"}),
    "an elevator": ("an 18° elevator for figs, dry, 6 °C", {"incline": 18}),
    "the medium": (
        "Kupplung für Rührwerk, 4 kW. Das Medium hat 95 °C, an der Kupplung messen wir 40 °C.",
        {"temp": 40, "shock": None},
    ),
    "an unknown verb": ("Band für Feigen, 20 °C. Wasser stört nicht.", {"wet": None}),
    "a bracket ends a denial": (
        "Stäbe wandern heraus. Gelängt hat es sich nicht (es ist aus PE).",
        {"module": "PE"},
    ),
    "a denied list": (
        "wet pork, 5 °C. No curves, flights or knives.",
        {"curve": False, "flights": False, "cutting": False},
    ),
    "denied chemicals": ("wet pork, 5 °C. No bleach, ammonia, lye or acid.", {"chemical": None}),
    "no part of the list": ("wet pork, 5 °C, no bleach, PP or POM", {"shortlist": ["PP", "POM"]}),
    "denied faults": (
        "The belt doesn't jump, stretch or wander, but the rods come out.",
        {"symptom": ["rods work out"]},
    ),
    "not the tracking": (
        "It's not the tracking, it's the sprockets jumping.",
        {"symptom": ["sprockets do not mesh"]},
    ),
    "a relative clause": (
        "Was da kratzt, sind die Stäbe, die sich seitlich herausarbeiten.",
        {"symptom": ["rods work out"]},
    ),
    "instead of the planned": (
        "Kupplung für Mischer. Statt der geplanten 22 kW sind es 30 kW.",
        {"power": 30},
    ),
    "an aside": (
        "Die Teile sind aus POM und nicht, wie zuerst gesagt, aus PE. Beständig gegen Natronlauge?",
        {"material": "POM"},
    ),
    "only suspected": (
        "At first we blamed worn sprockets. The belt skips teeth.",
        {"symptom": ["sprockets do not mesh"]},
    ),
    "a fault denied on a form": (
        "Fehlerbild: Band hat sich gelängt\nZahnradverschleiß: nicht feststellbar",
        {"symptom": ["belt stretches"]},
    ),
    "an address": (
        "Coupling, 13 kW, 2880 rpm. Please deliver to 25 Old Mill Road.",
        {"machine": None},
    ),
    "one at a spacing": (
        "Förderer 9 m lang, 400 mm breit. Alle 50 cm liegt ein Käselaib von 9 kg auf dem Band.",
        {"piece_mass": 9, "total_load": None},
    ),
    "a unit left out": (
        "Kupplung, 4 kW. Im Winter sind es minus 20 Grad, im Sommer 35.",
        {"temp": 35, "temp_min": -20},
    ),
    "a word between": (
        "An electric motor of 30 kW, 1475 rpm, drives the hydraulic gear pump.",
        {"driver": "electric"},
    ),
    "non-slip for goods": (
        "Kartons, 18 Grad bergauf, trocken, 20 °C, rutschfeste Oberfläche",
        {"surface": "grip"},
    ),
    "non-slip to walk on": (
        "non-slip belt for a ski lift, wet, 5 °C, inclined at 10°",
        {"surface": "non-slip"},
    ),
    "a plus between shafts": ("mixer coupling, 4 kW, shafts 42 + 32", {"shaft1": 42, "shaft2": 32}),
    "what is corrected": (
        "conveyor 9 m long, 12 m/min, for glass jars. 85 kg/m², sorry, 95 kg/m² with the lids on.",
        {"product": "glass", "product_load": 95},
    ),
    "suspected, in German": (
        "Zuerst dachten wir, das Band läuft schief. Die Stäbe wandern heraus.",
        {"symptom": ["rods work out"]},
    ),
    "a stray beside room temperature": ("dry cartons, room temperature, 7 glumps", {"temp": 20}),
    "extended, not replaced": (
        "We are extending a PP conveyor to 20 m long, 600 mm wide, 12 m/min.",
        {"module": "PP"},
    ),
    "a month is no maize": (
        "Wir brauchen im Mai ein Band für die Halle, trocken, 10 °C.",
        {"goods": None},
    ),
    "reference number": ("Das Band läuft schief. Auftrag 33-9080.", {"temp": None}),
}


@pytest.mark.parametrize(("text", "expected"), READINGS.values(), ids=READINGS)
def test_what_is_read(knowledge, text, expected):
    inputs = expert.ask(text, knowledge=knowledge).summary()["inputs"]
    assert {name: inputs.get(name) for name in expected} == {
        name: pytest.approx(value) for name, value in expected.items()
    }


@pytest.mark.parametrize(
    ("text", "topic"),
    [
        ("Since Monday the belt on line 2 drifts to the left. Why?", "diagnose"),
        ("Can I use peracetic acid on acetal?", "chemical"),
        ("Salmon, wet, 3 °C, sanitised with peracetic acid. What will stand it?", "belt"),
        ("What is the pull of 12 m at 20 m/min?", "conveyor"),
        ("Is POM chemically resistant at 40 °C?", "chemical"),
        (
            "We want 9 m, 300 mm wide, 25 m/min, a PP belt of 5 kg/m², dry, 20 °C, packing",
            "conveyor",
        ),
        ("Dry caps. Static is a problem, so it has to be antistatic.", "belt"),
        (
            "Die Linie stand still. Das Band springt über. Es läuft bei 85 °C im Pasteur.",
            "diagnose",
        ),
        ("Mischer, 15 kW, 1450 U/min", "coupling"),
    ],
)
def test_the_topic_follows_from_what_is_asked(knowledge, text, topic):
    assert expert.ask(text, knowledge=knowledge).summary()["topic"] == topic


@pytest.mark.parametrize(
    ("text", "asked"),
    [
        ("mixer coupling, 11 kW or 22 kW, 970 rpm", "power"),
        ("mixer coupling, 11 kW, 970 rpm, 1450 rpm", "speed"),
        ("wet pork, 5 °C. Curves and flights are not needed.", "curve"),
        ("belt for caps, 85 °C. I am not sure if it will be wet.", "wet"),
        (LINE + "two rows of 5 kg boxes every 400 mm", "piece_mass"),
        (LINE + "5 kg boxes, three abreast, every 400 mm", "piece_mass"),
        (LINE + "PE. Every hour, 4 t of figs go over it.", "total_load"),
        ("fan coupling, 4 kW, 970 rpm. It pulls 180 °C air, but it sits where it's 38 °C.", "temp"),
        ("belt for wet jars. The sprays are 35 then 64 then 30 °C.", "temp"),
        ("belt for figs, dry, Freezer - 18 °C", "temp"),
    ],
)
def test_a_doubt_is_asked_about_and_never_guessed(knowledge, text, asked):
    answer = expert.ask(text, knowledge=knowledge).summary()
    assert answer["status"] == "needs-input"
    assert asked in answer["missing"]
    assert asked not in answer["inputs"]


def test_what_surrounds_a_mail_raises_no_alert(knowledge):
    assert expert.ask(MAIL, knowledge=knowledge).summary()["unread"] == []


def test_room_temperature_is_a_listed_assumption(knowledge):
    answer = expert.ask("dry cartons at room temperature", knowledge=knowledge).summary()
    assert {"input": "temp", "value": 20}.items() <= next(
        entry for entry in answer["assumptions"] if entry["input"] == "temp"
    ).items()


def test_unread_phrases_keep_their_order_and_spans_point_into_the_text(knowledge):
    text = "40 kW, zorbed quillets, wet pork at 140 F, 12 Nm"
    answer = expert.ask(text, knowledge=knowledge).summary()
    assert answer["unread"] == ["40 kW", "12 Nm"]
    assert [(text[span["start"] : span["end"]], span["input"]) for span in answer["reading"]] == [
        ("40 kW", None),
        ("wet", "wet"),
        ("pork", "goods"),
        ("140 F", "temp"),
        ("12 Nm", None),
    ]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_mail_comes_from_standard_input_in_any_common_encoding(run, piped, encoding):
    piped("Band für Möhren,\nnass, 12 °C".encode(encoding))
    assert "Karotten" in run("ask", "-").text
