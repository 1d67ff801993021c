"""An item that is given by an earlier one: "d) same as a), but 15 kW"."""

import re

from msgspec.structs import replace

from expert.core.words import plain
from expert.reading.positions.outline import Passage

# In characters.
_OPENING = 60


def written_out(passages: list[Passage], words: dict[str, set[str]]) -> list[Passage]:
    """Such an item gets the other's sentences, and then its own as a correction of them."""
    like, ditto, yet, heads = (
        "|".join(sorted(set[str]().union(*map(words.__getitem__, kinds)), key=len, reverse=True))
        for kinds in (["like"], ["ditto"], ["yet"], ["item", "counted", "tag"])
    )
    # The "a" of "like a dough mixer" is no item, and nor is the 1 of "as 1.5 kW".
    pointer = re.compile(
        rf"\b(?:(?:{like}) \(?(?:(?P<head>{heads})\.? ?)?(?P<name>\d{{1,3}}|[a-h])"
        rf"(?=\)|[.,:;](?!\d)|$| [-–]| (?:{yet})\b)|(?:{ditto})\b)"
    )
    done: list[Passage] = []
    for passage in passages:
        text = " ".join(" ".join(passage.sentences).split())
        found = pointer.search(text.lower(), 0, _OPENING) if done else None
        if found and (model := _named(found, done) if found["name"] else done[-1]):
            own = text[found.end() :].lstrip(" ).,:;–-")
            changes = [f"\n\n{min(words['change']).title()}: {own}"] * bool(own)
            passage = replace(passage, sentences=[*model.sentences, *changes])
        done.append(passage)
    return done


def _named(found: re.Match[str], earlier: list[Passage]) -> Passage | None:
    """ "1) Belt A" answers to both names."""
    for passage in earlier:
        opening = f" {plain(' '.join(passage.sentences)[:_OPENING])} "
        numbered = plain(passage.name).split()[-1:] == [found["name"]]
        if numbered or (found["head"] and f" {plain(found['head'])} {found['name']} " in opening):
            return passage
    return None
