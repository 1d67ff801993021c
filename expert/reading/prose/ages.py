"""Stage 3, for old and new: what is being replaced or corrected, and by what."""

from expert.reading.prose.denials import same_name
from expert.reading.prose.mentions import REACH, Age, Clause, Mention

_LONG_CLAUSE = 30


def mark_ages(sentence: list[Clause], corrects: bool) -> bool:
    """Mark what is being replaced or corrected. True if a correction is still to come."""
    age: Age = "new" if corrects else ""
    replacing = waiting = False
    for clause in sentence:
        words, resizing = clause.mentions, False
        # A clause with a verb of its own starts afresh.
        if (
            age == "old"
            and not replacing
            and (clause.asks or any(word.means("made_of", "new", "pronoun") for word in words))
        ):
            age = ""
        # "The belt that we have now" is old from its start.
        turn = next((at for at, word in enumerate(words) if word.means("new", "but")), len(words))
        turn = next((at for at, word in enumerate(words[:turn]) if "(" in word.gap), turn)
        if any(word.means("old") for word in (*words[:turn], *clause.label)):
            age = "old"
        for word in words:
            if _corrects(word, clause):
                age, waiting = "new", True
            elif word.means("replacing", "old"):
                age, replacing = "old", replacing or word.means("replacing")
            elif word.means("new") or (replacing and _leads_to_new(word, words)):
                age, replacing = "new", False
            elif word.means("but"):
                age = "" if age == "old" else age
            # "Extending a PP belt" replaces its length, and not its material.
            resizing = resizing or word.means("growing", "shrinking")
            stays = resizing and age == "old" and word.has("word")
            word.age = "" if stays else age
            waiting = waiting and not (word.is_value and word.kind != "unknown")
        _mark_exchange(clause)
        _mark_change(clause)
        _lend_unit(clause)
        _mark_former(clause)
    return waiting


def _leads_to_new(word: Mention, words: list[Mention]) -> bool:
    """ "For" does so only once the old one is named: "swap PA for PP", not "a swap for line 2"."""
    named = (m.age == "old" and m.kind != "unknown" and m.is_value for m in words[:_LONG_CLAUSE])
    return word.means("replaced_by") or (word.means("in_exchange") and any(named))


def _corrects(word: Mention, clause: Clause) -> bool:
    """A lone "no" after a figure takes it back: "50 °C, no, 68 °C"."""
    earlier, words = clause.preceding, clause.mentions
    before = words[-2:-1] or (earlier.mentions[-1:] if earlier and not clause.label else [])
    apart = len(words) == 1 or word.gap.strip() in tuple("-–—")
    if word is words[-1] and word.means("denial") and apart and before and before[0].is_figure:
        word.mean([("grammar", "correction", "")])
    return word.means("correction")


def _mark_exchange(clause: Clause) -> None:
    """As in "the white belt is to be changed for a blue one"."""
    words = clause.mentions[:_LONG_CLAUSE]
    for at in (at for at, word in enumerate(words) if word.means("exchanged_for")):
        for place, word in enumerate(words):
            word.age = "old" if place < at else "new"


def _mark_change(clause: Clause) -> None:
    """As in "from PA to PBT", "von 9 auf 15 kW" or "9 m -> 12 m"."""
    words = clause.mentions
    for at, (old, link, new) in enumerate(zip(words, words[1:], words[2:], strict=False)):
        arrow = link.key == "→" or (link.key == ">" and link.gap.endswith("-"))
        worded = at and words[at - 1].means("from") and link.means("replaced_by")
        # "From 90 °C by 30 °C" gives a step, and no new figure.
        worded = worded and not (new.is_figure and link.means("step_by"))
        if (arrow or worded) and ((old.is_figure and new.is_figure) or same_name(old, new)):
            old.age, new.age, link.used = "old", "new", True
            old.units = old.units or new.units


def _lend_unit(clause: Clause) -> None:
    """A corrected figure keeps its unit: "37 kW, make that 45"."""
    words = [
        *(clause.previous.mentions[-REACH:] if clause.previous else ()),
        *clause.mentions[:REACH],
    ]
    for old, link, new in zip(words, words[1:], words[2:], strict=False):
        if old.is_figure and link.means("correction") and new.is_figure and not new.units:
            new.units, new.used = old.units, False


def _mark_former(clause: Clause) -> None:
    """As in "62 °C, down from 78 °C"."""
    words = [*(clause.preceding.mentions[-2:] if clause.preceding else ()), *clause.mentions]
    for at, word in enumerate(words[:-1]):
        new = next((w for w in reversed(words[max(at - 2, 0) : at]) if w.is_figure), None)
        old = words[at + 1]
        if word.means("formerly") and new and old.is_figure and old.units in ((), new.units):
            old.age, new.age, old.units, word.used = "old", "new", new.units, True
