import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import expert
from expert.audit.record import open_record
from expert.service.replay import replay

WORDS = """belt wet dry not no poultry bleach acid with cleaned at to from and or between minus
- − , . / x 60 1.450 7,5 3/8 1 0 °C F % ppm kW rpm mm m in " shafts shaft rods POM PP mixer
coupling conveyor long wide pins out worn xyzzy für nass class M red spider briefly kg/m2 load
( ) <b> ½ ٣ 1e9 + below zero"""


def test_a_long_question_is_refused():
    with pytest.raises(expert.InputError, match="limit is 20000"):
        expert.ask("wet " * 5001)


@pytest.mark.parametrize("text", ["", "  ", None, "what is the weather"])
def test_a_question_about_nothing_is_an_error(text):
    with pytest.raises(expert.InputError):
        expert.ask(text)


@settings(max_examples=250)
@given(st.lists(st.sampled_from(WORDS.split()), max_size=12).map(" ".join) | st.text(max_size=30))
def test_any_text_gives_an_input_error_or_a_record_that_replays(knowledge, text):
    try:
        record = expert.ask(text).to_dict()
    except expert.InputError as error:
        message = str(error)
    else:
        message = "".join(replay(open_record(record), knowledge).effects)
        assert message == ""
    assert "\n" not in message
