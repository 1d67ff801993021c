"""Numbers in words: "twenty-six", "two dozen", "one and three eighths"."""

from collections.abc import Container, Mapping, Sequence

from expert.core.model import Meaning

_LONGEST_PHRASE = 4
_MOST_PIECES = 6
Lexicon = Mapping[str, list[Meaning]]


def value_of(lexicon: Lexicon, key: str, vocabulary: str = "numeral") -> float | None:
    for _, name, value in lexicon.get(key, ()):
        if name == vocabulary:
            return float(value)
    return None


def spelled_number(lexicon: Lexicon, keys: Sequence[str], at: int) -> tuple[float, int] | None:
    """The number that begins here, and where it ends."""
    found = _piece(lexicon, keys, at)
    for _ in range(_MOST_PIECES if found else 0):
        assert found
        value, end = found
        linked = ("grammar", "and", "") in lexicon.get("".join(keys[end : end + 1]), ())
        more = fraction_after(lexicon, keys, end) or _piece(lexicon, keys, end + linked)
        # The "a" of "ten a minute" adds nothing.
        if more and more[0] == 1 and ("grammar", "article", "") in lexicon[keys[more[1] - 1]]:
            break
        # Hundreds and tens go on with a smaller number, and any whole one with a fraction.
        room = 100 if value % 100 == 0 else 10 if value % 10 == 0 and not linked else 1
        if not (more and value % 1 == 0 and more[0] < room and (linked or room > 1)):
            break
        found = value + more[0], more[1]
    return found


def fraction_after(lexicon: Lexicon, keys: Sequence[str], at: int) -> tuple[float, int] | None:
    """The "and a half" that may follow a whole number."""
    if ("grammar", "and", "") not in lexicon.get("".join(keys[at : at + 1]), ()):
        return None
    article = ("grammar", "article", "") in lexicon.get("".join(keys[at + 1 : at + 2]), ())
    pieces = (_piece(lexicon, keys, start) for start in (at + 1, at + 1 + article))
    part = value_of(lexicon, "".join(keys[at + 2 : at + 3]), "multiplier") if article else None
    found = (*pieces, (part, at + 3) if part else None)
    return next((piece for piece in found if piece and piece[0] < 1), None)


def with_unit_last(lexicon: Lexicon, units: Container[str], keys: list[str]) -> list[str]:
    """ "An hour and a half" becomes "one and a half hour", word for word."""
    for at in range(1, len(keys) - 2):
        article = ("grammar", "article", "") in lexicon.get(keys[at - 1], ())
        counted = article or keys[at - 1].isdecimal() or value_of(lexicon, keys[at - 1])
        if counted and keys[at] in units and (found := fraction_after(lexicon, keys, at + 1)):
            end = found[1]
            if "".join(keys[end : end + 1]) not in units or keys[end] == "in":
                keys[at - 1 : end] = [
                    "1" if article else keys[at - 1],
                    *keys[at + 1 : end],
                    keys[at],
                ]
    return keys


def _piece(lexicon: Lexicon, keys: Sequence[str], at: int) -> tuple[float, int] | None:
    for end in range(min(at + _LONGEST_PHRASE, len(keys)), at, -1):
        if (value := value_of(lexicon, " ".join(keys[at:end]))) is not None:
            return multiplied(lexicon, keys, value, end)
    return None


def multiplied(lexicon: Lexicon, keys: Sequence[str], value: float, end: int) -> tuple[float, int]:
    """With the "thousand" or "quarters" that follows; a fraction also takes its "of a"."""
    word = "".join(keys[end : end + 1])
    # A vocabulary knows its values as words too, but the 12 of "8-12 °C" is no dozen.
    if word.isalpha() and (times := value_of(lexicon, word, "multiplier")):
        value, end = value * times, end + 1
    if 0 < value < 1:
        for phrase in (keys[end : end + 2], keys[end : end + 1]):
            if ("grammar", "of_one", "") in lexicon.get(" ".join(phrase), ()):
                return value, end + len(phrase)
    return value, end
