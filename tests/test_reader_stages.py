"""The reader's first three stages, each alone. Binding and the topic are in test_reader.py."""

import pytest

from expert.reading.prose.enquiry import Enquiry
from expert.reading.prose.frames import frame
from expert.reading.prose.page import Page
from expert.reading.prose.segments import cut_up
from expert.reading.prose.tokens import dictionary

SEGMENTS = {
    "clauses": ("Wet pork, 4,5 °C. No curves", ["Wet pork", "4,5 °C", "No curves"]),
    "dots that end nothing": ("ca. 60 °C bei 28 u. 30 mm", ["ca 60 °C bei 28 u 30 mm"]),
    "a label holds for its line": (
        "Cleaning: foam, 50 °C\ndry",
        ["Cleaning = foam", "Cleaning = 50 °C", "dry"],
    ),
    "a value below its label": ("Goods:\nplums", ["Goods = plums"]),
    "narrow wrapping": (
        "The figs are dry and the room is at 40\nF. Nothing is abrasive and there is no\nimpact.",
        ["The figs are dry and the room is at 40 F", "Nothing is abrasive and there is no impact"],
    ),
    "a form in one line": ("Project: North; Goods: figs", ["Project = North", "Goods = figs"]),
    "leaders": ("Width ........ 400 mm", ["Width = 400 mm"]),
    "dashes": ("Goods - figs\nWidth - 400 mm", ["Goods = figs", "Width = 400 mm"]),
    "one dash is no form": ("Freezer - 18 °C", ["Freezer - 18 °C"]),
    "boxes before": ("State: [ ] wet [x] dry", ["State = dry"]),
    "boxes behind": ("State: wet ☒ dry ☐", ["State = wet"]),
    "radio buttons": ("State: ○ wet ● dry", ["State = dry"]),
    "headers above values": (
        "Length | Width | Goods\n7 m | 300 mm | figs",
        ["Length = 7 m", "Width = 300 mm", "Goods = figs"],
    ),
    "a question and its answer": ("Wet? No", ["Wet = No"]),
    "greeting and signature": (
        "Hello team,\ndry figs\nBest regards\nN. N.\nUnit 4 C\nTel 555-0142",
        ["dry figs"],
    ),
    "a sign-off in the line": ("Dry figs. Thanks, Purchasing", ["Dry figs"]),
    "a line that goes on": ("POM\nand PP", ["POM", "and PP"]),
    "a postscript": ("dry figs\nRegards\nN. N.\nPS 30 °C", ["dry figs", "PS 30 °C"]),
    "dates and times": ("figs 03.02.2026 07:30", ["figs"]),
}


@pytest.mark.parametrize(("text", "expected"), SEGMENTS.values(), ids=SEGMENTS)
def test_segments(knowledge, text, expected):
    page = Page(text, dictionary(knowledge))
    found = [
        " = ".join(" ".join(page.text[slice(*span)].split()) for span in (s.label, s.span) if span)
        for s in cut_up(page)
    ]
    assert [segment for segment in found if segment] == expected


def mentions(knowledge, text, topic="conveyor"):
    """By the words as typed, each mention after the frames."""
    enquiry = Enquiry(knowledge, text)
    clauses = enquiry.clauses(knowledge.topics[topic])
    frame(clauses, "goods")
    return {enquiry.text.quote(m.start, m.end): m for clause in clauses for m in clause.mentions}


@pytest.mark.parametrize(
    ("text", "number", "unit"),
    [
        ("minus 25 Grad", -25, "°C"),
        ("140F", 140, "°F"),
        ("1 7/8 in", 1.875, "in"),
        ("twelve metres", 12, "m"),
        ("7,5 kW", 7.5, "kW"),
        ("1450 U/min", 1450, "rpm"),
        ("18 metres per minute", 18, "m/min"),
    ],
)
def test_a_figure_is_one_mention_with_its_unit(knowledge, text, number, unit):
    (figure,) = mentions(knowledge, text).values()
    assert figure.numbers == [number]
    assert unit in figure.units


@pytest.mark.parametrize("word", ["carrot", "Carrots", "Möhren", "Moehren", "Karottenband"])
def test_a_word_is_known_through_its_stem_and_in_a_compound(knowledge, word):
    (clause,) = Enquiry(knowledge, f"Band für {word}").clauses(knowledge.topics["belt"])
    assert "carrots" in [mention.value_in("goods") for mention in clause.mentions]


@pytest.mark.parametrize(
    ("text", "words", "state"),
    [
        ("runs at 5 °C and is washed at 60 °C", "5 °C", "running"),
        ("runs at 5 °C and is washed at 60 °C", "60 °C", "cleaning"),
        ("70 °C during cleaning", "70 °C", "cleaning"),
        ("es wird mit 65 °C gereinigt", "65 °C", "cleaning"),
        ("tyres at 80 °C, 25 °C ambient", "25 °C", "room"),
        ("tyres at 80 °C, 25 °C ambient", "80 °C", "goods"),
    ],
)
def test_the_state_that_a_figure_is_about(knowledge, text, words, state):
    assert mentions(knowledge, text)[words].state == state


@pytest.mark.parametrize(
    ("text", "old", "new"),
    [
        ("replace the PP with POM", "PP", "POM"),
        ("Umstellung von PP auf POM", "PP", "POM"),
        ("9 m -> 14 m", "9 m", "14 m"),
    ],
)
def test_old_and_new(knowledge, text, old, new):
    found = mentions(knowledge, text)
    assert (found[old].age, found[new].age) == ("old", "new")


@pytest.mark.parametrize(
    ("text", "denied"),
    [
        ("no bleach or ammonia", ["bleach", "ammonia"]),
        ("no bleach but ammonia", ["bleach"]),
        ("ammonia, and bleach is not needed", ["bleach"]),
        ("it won't damage POM", []),
    ],
)
def test_how_far_a_denial_reaches(knowledge, text, denied):
    found = mentions(knowledge, text, "belt").values()
    assert [m.key for m in found if m.denied and m.has("word")] == denied


@pytest.mark.parametrize(
    ("topic", "text", "names"),
    [
        ("conveyor", "12 t a day go over it at twenty metres a minute", ["throughput", "speed"]),
        ("conveyor", "L 22 m, B = 600", ["length", "width"]),
        ("belt", "Hähnchenschenkelkisten, klatschnass, -18", ["goods", "wet", "temp"]),
        ("belt", "cleaned with Zorbex at 140 F", ["cleaner", "clean_temp"]),
        ("chemical", "5 % Benzoylperoxid", ["name", "concentration"]),
        ("chemical", "Chlorschaumreiniger", ["name"]),
        ("coupling", "Meat grinder drive, at 1450", ["machine", "speed"]),
        ("diagnose", "The pins, we found, walk out", ["symptom"]),
    ],
)
def test_a_glance_misses_nothing_that_is_read(knowledge, topic, text, names):
    enquiry, specs = Enquiry(knowledge, text), knowledge.topics[topic].inputs
    assert [name for name in names if enquiry.reading(topic).states(name)] == names
    assert [name for name in names if enquiry.glance.may_state(specs[name])] == names


def test_a_glance_rules_out_what_the_words_cannot_give(knowledge):
    glance = Enquiry(knowledge, "Hall 3 was built some years ago.").glance
    for topic, name in (("belt", "temp"), ("chemical", "name"), ("diagnose", "symptom")):
        assert not glance.may_state(knowledge.topics[topic].inputs[name])


@pytest.mark.parametrize(
    ("topic", "text", "name"),
    [
        ("belt", "wet, 3-{} °C", "temp"),
        ("belt", "PA {} °C, dry", "temp"),
        ("coupling", "load class S {} kW 1450 rpm", "power"),
        ("coupling", "4 kW, 4-{} starts an hour", "starts"),
        ("conveyor", "9 m long, four {} kg boxes on it", "piece_mass"),
        ("chemical", "PP in 1-{} % citric acid", "concentration"),
    ],
)
def test_no_number_means_more_than_its_size(knowledge, topic, text, name):
    """Some numbers are words too: the 12 of a dozen, the 6 of PA 6."""
    for number in range(5, 101):
        inputs = Enquiry(knowledge, text.format(number)).reading(topic).board.request.inputs
        assert inputs.get(name) == [(number,)], number
