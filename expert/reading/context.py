"""What the words around a name do to it: deny it, or make it part of a longer, unknown name."""

from expert.model import Input
from expert.reading.naming import Naming
from expert.reading.scanner import Item
from expert.words import fold

_VALUES = ("yes", "no", "word", "cued", "clue")


def mark_negations(items: list[Item]) -> None:
    for at, word in enumerate(items):
        if word.means("negation") and not word.placed:
            _deny_following(word, items[at + 1 :])
        if word.means("denial") and not word.placed:
            _deny_preceding(word, items[:at])


def _states_value(item: Item) -> bool:
    return item.kind == "unknown" or any(item.has(role) for role in _VALUES)


def _deny_following(word: Item, rest: list[Item]) -> None:
    for position, item in enumerate(rest):
        if _states_value(item) or item.has("cue") or item.has("topic") or item.has("hint"):
            item.negated = word.placed = True
            if position == 0 or item.has("cued"):
                item.start = min(item.start, word.start)
            # "no bleach or caustic" denies both, and "no need for FDA" what the word leads to.
            goes_on = any(link.means("or") for link in rest[position + 1 :][:1])
            if not goes_on and (_states_value(item) or not item.means("filler")):
                return
        elif item.kind != "phrase" or item.means("but"):
            return


def _deny_preceding(word: Item, before: list[Item]) -> None:
    """As in "washdown is not needed", "wet: no", "chlorine-free"."""
    for item in reversed(before):
        if _states_value(item):
            item.negated = word.placed = True
            item.end = word.end
            return
        if not (item.means("filler") or item.key in (":", "=")) or item.means("but"):
            return


def take_unknown_names(
    items: list[Item], text: str, spec: Input, exact: bool, naming: Naming
) -> None:
    """Make unknown words a value of an open input, where the context says that they name one."""
    if not exact and any(item.has("word", spec.choices) for item in items):
        return
    endings = tuple(map(fold, spec.endings))

    def introduced(at: int) -> bool:
        cues = (item for item in naming.neighbours(at, -1) if item.has("cue", spec.relation))
        return any(text[cue.start : cue.end].lower() in spec.after for cue in cues)

    at = 0
    while at < len(items):
        item = items[at]
        known = item.has("word", spec.choices)
        if known or (item.kind == "unknown" and (item.key.endswith(endings) or introduced(at))):
            first, last = _run_around(items, at, spec, endings)
            if first < last or not known:
                start, end = items[first].start, items[last].end
                meanings = [("word", spec.choices, " ".join(text[start:end].split()))]
                items[first : last + 1] = [
                    Item("phrase", start, end, "", meanings, negated=items[first].negated)
                ]
                at = first
        at += 1


def _run_around(
    items: list[Item], at: int, spec: Input, endings: tuple[str, ...]
) -> tuple[int, int]:
    """A name with the unknown words that touch it: "benzoyl peroxide" is not "peroxide"."""
    first = last = at
    while first and items[first - 1].kind == "unknown":
        first -= 1
    for item in items[at + 1 :]:
        unknown_so_far = items[last].kind == "unknown"
        goes_on = item.kind == "unknown" and (unknown_so_far or item.key.endswith(endings))
        if not goes_on and not (unknown_so_far and item.has("word", spec.choices)):
            break
        last += 1
    return first, last
