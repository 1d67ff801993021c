"""All that the reader says can be drawn in another language and in US units."""

import pytest

from expert.core.errors import InputError
from expert.core.messages import About, Joined, Message, Term
from expert.service.desk import Desk
from expert.voice.voice import Voice


def test_no_remark_of_the_reader_is_a_bare_string(answered):
    remarks = []
    for read in (one.request for one in answered if one.request):
        remarks += [*read.notes, *read.doubts, *read.skipped]
        remarks += [*read.unclear.values(), *read.settled.values(), *read.uncovered.values()]
    assert len(remarks) > 30 or not answered[0].case.where.startswith("rules/cases/phrases")
    assert [text for text in remarks if not isinstance(text, Message | Joined | Term)] == []


def test_a_doubts_choices_are_figures(knowledge):
    read = Desk(knowledge).read_words("mixer coupling, 970 rpm, 11 kW or 75 kW")
    voice = Voice(units="us", known_units=knowledge.compiled.units)
    shown = [voice.tell(choice).split() for choice in read.choices["power"]]
    assert [(float(number), unit) for number, unit in shown] == [
        (pytest.approx(75 / 0.7457, rel=0.01), "hp"),
        (pytest.approx(11 / 0.7457, rel=0.02), "hp"),
    ]


def test_a_refused_figure_keeps_the_name_of_its_input_apart(knowledge):
    with pytest.raises(InputError) as refused:
        Desk(knowledge).read_words("belt for wet pork at 4000 °C")
    assert isinstance(refused.value.message, About)
    assert refused.value.input == "temp"
