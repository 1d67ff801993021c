"""Digits, units and audience. The expected figures are worked by hand."""

import pytest

from expert.core.messages import About, Figure, InputName, Message
from expert.service.desk import Desk
from expert.voice.precision import Calculated


@pytest.fixture(scope="module")
def voice(knowledge):
    return Desk(knowledge).voice


@pytest.mark.parametrize(
    ("number", "unit", "shown"),
    [
        (28966.2, "N/m", "29000 N/m"),
        (28801.0, "N/m", "28900 N/m"),
        (2.985, "Nm", "2.99 Nm"),
        (436.0, "Nm", "436 Nm"),
        (0.1 + 0.2, "kW", "0.3 kW"),
        (1.1849, "mm", "1.18 mm"),
        (1234.56, "mm", "1235 mm"),
        (124.36, "m", "124.4 m"),
        (1466.7, "rpm", "1467 rpm"),
    ],
)
def test_a_calculated_figure_has_three_digits_and_a_demand_rounds_up(voice, number, unit, shown):
    assert voice().value(Calculated(number), unit) == shown


def test_a_calculated_limit_is_rounded_down(voice):
    assert voice().value(Calculated(28966.2, is_limit=True), "N/m") == "28900 N/m"
    # 184.9 Nm are 1636.5 in-lb.
    assert voice(units="us").value(Calculated(184.9, is_limit=True), "Nm") == "1630 in-lb"
    assert voice(units="us").value(Calculated(184.9), "Nm") == "1640 in-lb"


@pytest.mark.parametrize(("number", "unit"), [(28966, "N/m"), (41.275, "mm"), (2.985, "Nm")])
def test_a_stated_figure_is_shown_as_it_is(voice, number, unit):
    assert voice().value(number, unit) == f"{number} {unit}"


def test_a_voice_does_not_take_equal_values_for_each_other(voice):
    speaker = voice()
    values = [1, True, 28966.0, Calculated(28966), Calculated(28966, is_limit=True)]
    shown = ["1 N/m", "yes", "28966 N/m", "29000 N/m", "28900 N/m"]
    assert [speaker.value(value, "N/m") for value in values] == shown
    assert [speaker.fill("{x}", {"x": value}, {"x": "N/m"}) for value in values] == shown


def _sentence(voice, template, unit, **values):
    return voice.fill(template, values, dict.fromkeys(values, unit))


def test_close_figures_are_told_apart(voice):
    pull, most = Calculated(1099.04), Calculated(1099.31, is_limit=True)
    assert _sentence(voice(), "{a} of {b}", "N", a=pull, b=most) == "1099.1 N of 1099.3 N"


def test_a_shortfall_is_the_difference_of_what_is_shown(voice):
    figures = {"has": 410, "needs": Calculated(412.985), "short": Calculated(2.985)}
    assert _sentence(voice(), "{has}, {needs}, {short}", "Nm", **figures) == "410 Nm, 413 Nm, 3 Nm"


@pytest.mark.parametrize(
    ("command", "echo"),
    [
        # 1400 × 0.45359 = 635.03; 60 × 0.7457 = 44.742; (42 − 32) / 1.8 = 5.56
        (("conveyor", "--total-load", "1,400 lb", "--friction", "0.2"), "635 kg"),
        (("coupling", "--power", "60 hp", "--speed", "1775"), "44.74 kW"),
        (("belt", "--wet", "--temp", "42 F"), "5.6 °C"),
    ],
)
def test_a_stated_figure_that_is_converted_has_no_more_than_four_digits(run, command, echo):
    assert echo in run(*command).text.partition("Assumed")[0]


@pytest.mark.parametrize(
    ("metric", "us"),
    [
        ("40 or 60 mm square", "1.575 or 2.362 in square"),
        ("25.4, 50.8 or 127 mm", "1, 2 or 5 in"),
        ("from -40 to +90 °C", "from -40 to 194 °F"),
        ("within 5 K", "within 9 deg F"),
        ("size 38 and 254 mm", "size 38 and 10 in"),
        # 1 kg/m = 0.67197 lb/ft; 1 N/mm² = 145.04 psi; 1 g/cm³ = 62.428 lb/ft³
        ("15 kg/m", "10.08 lb per ft"),
        ("60 N/mm²", "8702 lbf/in²"),
        ("0.9 g/cm³", "56.19 lb/ft³"),
        # 25.4⁴ = 416231; 0.13 mm/m·K × 12 in/ft / 1000 / 1.8; 1 kg m² = 23.73 lb ft²
        ("416231 mm⁴", "1 in⁴"),
        ("0.13 mm/m·K", "0.000867 in/ft·°F"),
        ("2 kgm2", "47.46 lb·ft²"),
        ("M2520 at 50 Hz, 3 %", "M2520 at 50 Hz, 3 %"),
    ],
)
def test_figures_that_a_sentence_spells_out_are_converted(voice, metric, us):
    assert voice(units="us").tell(metric) == us
    assert voice().tell(metric) == metric


def test_the_users_words_are_neither_converted_nor_translated(voice):
    message = Message("Not understood: {words}.", words="'steel 40 mm'")
    assert voice("de", "us").tell(message) == "Nicht verstanden: ‚steel 40 mm‘."


def test_german_has_a_decimal_comma(voice):
    assert voice("de").tell(Figure(1480.5, "rpm", 6)) == "1480,5 U/min"


@pytest.mark.parametrize(
    ("audience", "said"),
    [
        ("terminal", "Give --belt-weight or --rod, or ask 'expert coupling --size'."),
        ("customer", "Give belt weight or rod, or ask 'Coupling selection'."),
    ],
)
def test_only_the_terminal_names_flags_and_commands(voice, audience, said):
    labels = {"belt_weight": "belt weight", "rod": "rod", "expert coupling": "Coupling selection"}
    speaker = voice(audience=audience).but(labels=labels)
    assert speaker.tell("Give belt_weight or --rod, or ask 'expert coupling --size'.") == said


def test_a_german_error_names_its_input_in_german(voice):
    error = About(InputName("temp", "temperature"), Message("give one value."))
    assert voice().tell(error) == "temp: give one value."
    assert voice("de").tell(error).startswith("Temperatur: ")
