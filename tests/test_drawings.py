"""Drawings are true to the inputs, invent no figure, and keep their texts clear."""

import cmath
import math
import random
from itertools import combinations, pairwise
from xml.etree import ElementTree

import pytest

import expert
from expert.report.pictures import svg_of
from expert.view.drawings import drawings
from expert.view.drawings.shapes import Drawing, Label
from expert.voice.current import speaking
from expert.voice.voice import Voice

DUTY = {"length": 12, "width": 600, "speed": 20, "product_load": 30, "module": "PP"}
DUTY |= {"belt_weight": 8, "wet": True, "product_friction": 0.2}
COUPLING = {"power": 45, "speed": 1485, "machine": "mixer", "temp": 50}
CURVE = {"inner_radius": 1200, "curve_angle": 90}
# In thousandths of the font size, from DejaVu Sans, the widest of the fonts that a drawing names.
ADVANCES = {"0123456789": 636, " .,": 318, "il": 278, "f": 352, "t": 392, "r": 411, "°": 500}
ADVANCES |= {"m": 974, "w": 818, "abcdeghknopqsuvüä": 635, "R": 695, "AD": 770, "Ø": 787}


def told(**inputs):
    return expert.consult("conveyor", DUTY | inputs).told()


def drawn(**inputs):
    (drawing,) = drawings(told(**inputs))
    return drawing


def texts(drawing):
    return sorted(label.text for label in drawing.labels)


def lines(drawing, role):
    return [line.points for line in drawing.lines if line.role == role]


def centres(drawing, role):
    return [sum(points) / len(points) for points in lines(drawing, role)]


def straight_edges(points):
    """Those that are no step of an arc."""
    return [b - a for a, b in pairwise((*points, points[0])) if abs(b - a) > 12]


@pytest.mark.parametrize(
    ("inputs", "rise", "figures"),
    [
        ({}, 0, ["12 m"]),
        ({"rise": 2}, 2, ["12 m", "2 m", "9.46°"]),
        ({"rise": -3}, -3, ["12 m", "14°", "3 m"]),
        ({"incline": 30}, 12 / math.sqrt(3), ["12 m", "30°", "6.93 m"]),
    ],
)
def test_the_shafts_of_a_side_view_lie_as_stated(inputs, rise, figures):
    drawing = drawn(**inputs)
    infeed, discharge = centres(drawing, "wheel")
    assert -(discharge - infeed).imag / (discharge - infeed).real == pytest.approx(rise / 12)
    assert texts(drawing) == [*figures, "Drive"]
    start, tip = lines(drawing, "arrow")[0]
    assert cmath.phase(tip - start) == pytest.approx(cmath.phase(discharge - infeed))


@pytest.mark.parametrize(("drive", "share"), [("head", 1), ("centre", 0.5), ("push", 0)])
def test_the_drive_is_in_its_place(drive, share):
    drawing = drawn(drive=drive)
    (infeed, discharge), (driven,) = centres(drawing, "wheel"), centres(drawing, "driven")
    assert (driven - infeed).real == pytest.approx(share * (discharge - infeed).real)


def test_goods_back_up_from_the_discharge_over_their_length():
    drawing = drawn(accumulation=3)
    infeed, discharge = centres(drawing, "wheel")
    xs = [point.real for box in lines(drawing, "goods") for point in box]
    assert max(xs) == pytest.approx(discharge.real)
    assert max(xs) - min(xs) == pytest.approx((discharge - infeed).real / 4)


def test_flights_are_drawn_only_where_the_belt_has_them():
    assert lines(drawn(rise=2, flights=True), "flight")
    assert not lines(drawn(rise=2, flights=False), "flight")


def test_a_z_has_its_angle_and_its_level_sections():
    drawing = drawn(length=6, rise=2, z_angle=45, z_run=1500)
    infeed, discharge = centres(drawing, "wheel")
    metre = (discharge - infeed).real / 6
    edges = straight_edges(lines(drawing, "belt")[0])
    # The two strands of a section differ by their mitres; their mean is the section.
    level = [abs(edge) / metre for edge in edges if abs(edge.imag) < 1e-6]
    assert sum(level[:2]) / 2 == pytest.approx(6 - 1.5 - 2)
    assert sum(level[2:]) / 2 == pytest.approx(1.5)
    assert [e.imag / e.real for e in edges if abs(e.imag) > 1] == pytest.approx([-1, -1])
    assert texts(drawing) == ["1.5 m", "2 m", "45°", "6 m", "Drive"]


@pytest.mark.parametrize(
    ("inputs", "figures", "said"),
    [
        ({"rise": 2, "hold_down": False}, ["2 m", "45°", "6 m"], "take 4 m together"),
        ({"rise": 2, "z_run": 5000}, ["2 m", "45°", "6 m"], "5 m stated before the back-bend do"),
        ({}, ["45°", "6 m"], "The rise is not stated"),
    ],
)
def test_what_is_not_known_of_a_z_gets_no_figure(inputs, figures, said):
    drawing = drawn(length=6, z_angle=45, **inputs)
    assert texts(drawing) == [*figures, "Drive"]
    assert said in drawing.caption


@pytest.mark.parametrize("curves", [1, 2, 3, 4])
@pytest.mark.parametrize("angle", [45, 90, 180])
def test_a_plan_is_to_scale(curves, angle):
    between = {"straight_between": 1.5, "curves": curves} if curves > 1 else {}
    length = 2 + 3 + 1.5 * (curves - 1) + curves * math.radians(angle) * 1.7
    drawing = drawn(
        length=length, width=1000, inner_radius=1200, curve_angle=angle, straight_idler=2, **between
    )
    (band,) = lines(drawing, "band")
    right, left = band[: len(band) // 2], band[: len(band) // 2 - 1 : -1]
    metre = abs(right[0] - left[0])
    middle = [(a + b) / 2 / metre for a, b in zip(right, left, strict=True)]
    steps = [b - a for a, b in pairwise(middle)]
    assert [abs(step) for step in steps if abs(step) > 1] == pytest.approx(
        [2, *[1.5] * (curves - 1), 3]
    )
    assert sum(map(abs, steps)) == pytest.approx(length, rel=1e-3)
    turned = sum(abs(cmath.phase(b / a)) for a, b in pairwise(steps))
    assert math.degrees(turned) == pytest.approx(curves * angle)
    assert texts(drawing).count(f"{angle}°") == curves
    assert {"2 m", "3 m", "1000 mm", "R 1200 mm", "Drive"} <= set(texts(drawing))


@pytest.mark.parametrize(
    ("inputs", "figures", "said"),
    [
        # 12 m less a quarter circle of 1.5 m.
        (CURVE, ["600 mm", "90°", "Drive", "R 1200 mm"], "take 9.64 m together"),
        ({"curve": True}, ["600 mm", "90°", "Drive"], "not to scale. The angle is assumed."),
        (
            {"curve_angle": 90, "collapse_factor": 2.2, "straight_idler": 2},
            ["2 m", "600 mm", "90°", "Drive", "R ≥ 1320 mm"],
            "the least that the belt allows",
        ),
        (
            CURVE | {"straight_idler": 4, "straight_drive": 5},
            ["4 m", "5 m", "600 mm", "90°", "Drive", "R 1200 mm"],
            "add up to 11.4 m",
        ),
        (
            CURVE | {"straight_idler": 4, "straight_between": 2},
            ["4 m", "600 mm", "90°", "Drive", "R 1200 mm"],
            "the 2 m between curves are not drawn",
        ),
        ({"process": "spiral", "inner_radius": 1200}, ["600 mm", "R 1200 mm"], "one tier"),
    ],
)
def test_what_is_not_known_of_a_plan_gets_no_figure(inputs, figures, said):
    drawing = drawn(**inputs)
    assert texts(drawing) == figures
    assert said in drawing.caption


def test_a_very_long_straight_is_broken_and_keeps_its_figure():
    drawing = drawn(length=100, straight_idler=2, **CURVE)
    assert "95.6 m" in texts(drawing)
    assert "drawn shorter" in drawing.caption


def test_the_centre_of_a_gentle_curve_stays_in_the_frame():
    drawing = drawn(length=8, curve_angle=10, inner_radius=20000)
    assert drawing.height <= 200
    assert all(0 < point.real < 440 for line in drawing.lines for point in line.points)
    assert "R 20000 mm" in texts(drawing)


def test_a_z_with_a_curve_has_both_views():
    plan, side = drawings(told(rise=2, z_angle=45, **CURVE))
    assert "R 1200 mm" in texts(plan)
    assert "45°" in texts(side)


@pytest.mark.parametrize(
    "inputs",
    [
        CURVE | {"length": 3},
        CURVE | {"straight_idler": 1, "straight_drive": 1},
        {"length": 2, "rise": 3, "z_angle": 30},
        {"length": 2, "rise": -3, "z_angle": 30},
        {"sloped": True},
    ],
)
def test_what_does_not_add_up_is_not_drawn(inputs):
    assert drawings(told(**inputs)) == []


def test_a_belt_selection_has_no_drawing():
    assert drawings(expert.ask("wet poultry 60 C").told()) == []


def test_a_coupling_is_drawn_to_its_catalogue_size():
    answer = expert.consult("coupling", COUPLING | {"shaft1": 55}).told()
    (drawing,) = drawings(answer)
    # Habix HWN 65: hubs of 75 mm and a gap of 35 mm, 135 mm across.
    assert texts(drawing) == ["185 mm", "Ø 135 mm", "Ø 55 mm"]
    (body,), (shaft,) = lines(drawing, "band"), lines(drawing, "wheel")
    size = body[2] - body[0]
    assert size.imag / size.real == pytest.approx(135 / 185)
    assert (shaft[2] - shaft[0]).imag / size.real == pytest.approx(55 / 185)


def test_a_layout_that_names_no_bend_is_still_drawn_with_it():
    answer = told(length=6, rise=2, z_angle=45)
    answer["layout"] = answer["layout"] | {"side_view": {"run": "length", "rise": "rise"}}
    assert texts(drawings(answer)[0]) == ["2 m", "45°", "6 m"]


def test_figures_are_in_the_readers_voice(knowledge):
    answer = told(length=7.62, rise=1.524)
    with speaking(Voice("de")):
        assert {"7,62 m", "1,524 m", "11,3°"} <= set(texts(drawings(answer)[0]))
    with speaking(Voice(units="us", known_units=knowledge.compiled.units)):
        assert {"25 ft", "5 ft"} <= set(texts(drawings(answer)[0]))


def test_the_svg_is_escaped_and_needs_no_style_sheet():
    text = '<b a="1">&'
    root = ElementTree.fromstring(svg_of(Drawing(20, "", text, (), (Label(text, 9j),))))
    assert (root.tag, root.get("aria-label")) == ("{http://www.w3.org/2000/svg}svg", text)
    assert [element.text for element in root] == [text]
    for element in ElementTree.fromstring(svg_of(drawn(**CURVE))).iter():
        assert not {"style", "class"} & set(element.attrib)


def layouts():
    pick = random.Random(1).choice
    drives = ["head", "lower-head", "centre", "push", "push-reversing", "nosebar"]
    for _ in range(20):
        length = pick([0.5, 2, 7.35, 24, 96])
        side = {"length": length, "drive": pick(drives), "flights": pick([True, False])}
        side["accumulation"] = pick([0, length / 10, length])
        yield side | {"rise": min(length * pick([0, 0.003, 0.1, 0.6, 4, -0.05, -1]), 99)}
        angle = pick([20, 45, 60, 90])
        first = pick([{}, {"z_run": length * 100}, {"z_run": length * 400}])
        yield side | first | {"z_angle": angle, "rise": length * angle * pick([0.0005, 0.008])}
        curves, angle, width = pick([1, 2, 3, 4]), pick([45, 90, 180]), pick([150, 600, 1200])
        straight = width / 1000 * pick([2, 5, 60])
        arcs = curves * math.radians(angle) * width * 2.7 / 1000
        yield {
            "length": round(arcs + straight * (curves + 1) + 1.1, 2),
            "width": width,
            "inner_radius": width * 2.2,
            "curves": curves,
            "curve_angle": angle,
            "straight_idler": straight,
        } | ({"straight_between": straight} if curves > 1 else {})


def box_of(text):
    """The left, top, right and bottom of an SVG text of size 11."""
    advances = (next((w for cs, w in ADVANCES.items() if c in cs), 850) for c in text.text)
    half, x, y = sum(advances) * 0.011 / 2, float(text.get("x")), float(text.get("y"))
    return x - half, y - 8.5, x + half, y + 2.3


def dots_of(path):
    points = [complex(*map(float, pair.split(","))) for pair in path.get("d").strip("MZ").split()]
    for a, b in pairwise(points + points[: path.get("d").endswith("Z")]):
        steps = int(abs(b - a)) + 1
        yield from (a + (b - a) * step / steps for step in range(steps + 1))


@pytest.mark.parametrize("inputs", list(layouts()))
def test_no_text_is_clipped_or_touched(knowledge, inputs):
    answer = told(**inputs)
    for language, units in (("de", "metric"), ("en", "us")):
        with speaking(Voice(language, units, known_units=knowledge.compiled.units)):
            (drawing,) = drawings(answer)
        root = ElementTree.fromstring(svg_of(drawing))
        assert drawing.height <= (200 if "curves" in inputs else 150)
        boxes = [box_of(text) for text in root.findall("{*}text")]
        dots = [dot for path in root.findall("{*}path") for dot in dots_of(path)]
        assert boxes
        assert all(0 < dot.real < 440 and 0 < dot.imag < drawing.height for dot in dots)
        for left, top, right, bottom in boxes:
            assert 0 < left < right < 440
            assert 0 < top < bottom < drawing.height
            assert not any(left < dot.real < right and top < dot.imag < bottom for dot in dots)
        for a, b in combinations(boxes, 2):
            assert a[2] < b[0] or b[2] < a[0] or a[3] < b[1] or b[3] < a[1]
