"""What a session's help names must be understood, in every language."""

import pytest
from expert.cli import questioning, session

from expert.core import replies
from expert.service.desk import Desk
from expert.voice.catalogs import languages
from expert.voice.current import speaking, tell
from expert.voice.voice import Voice

OFFERS = [*session.HELP, *questioning.HELP, *replies.ONE_WORD, replies.WHY_NOT_SMALLER]


@pytest.mark.parametrize("language", languages())
def test_each_command_means_the_same_in_translation(language):
    desk = Desk()
    with speaking(Voice(language)):
        meant = {str(offer): desk.read_follow_up(offer).kind for offer in OFFERS}
        typed = {str(offer): questioning.as_offered(tell(offer)) for offer in OFFERS}
    assert {offer: desk.read_follow_up(text).kind for offer, text in typed.items()} == meant
    assert {"why", "look-up", "what-if", "forget", "save", "smaller"} <= set(meant.values())


def test_a_bare_figure_is_in_the_unit_that_the_question_names(run, piped):
    piped(b"140\nquit\n")
    text = run("consult", "belt for wet poultry", "--units", "us").text
    assert "operation? (°F)" in text
    assert "wet · 140 °F" in text
