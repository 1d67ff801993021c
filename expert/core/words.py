"""Comparing words whatever their case, accents or number."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import lru_cache

_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_LOOK_ALIKES = str.maketrans(
    {"º": "°", "˚": "°", "″": '"', "”": '"', "“": '"', "′": "'", "’": "'", "×": " x ", "—": "–"}
)
TOKEN = re.compile(r"\d+(?:[.,']\d+)*|(?<![\w.])\.\d+|[^\W\d_]+|\S")
# These join or bracket the words of a name, and people leave them out.
SILENT = frozenset("-–−_()[]·*^")
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
# More than the lexicon holds, so that compiling it again works none of them out anew.
_WORDS_KEPT = 1 << 15


def normalise(text: str) -> str:
    """One spelling for the signs that keyboards and word processors vary."""
    text = re.sub("[¼-¾⅐-⅞]", r" \g<0>", text.translate(_LOOK_ALIKES))
    text = re.sub("(?<=\\d)[\u00a0\u2009\u202f](?=\\d{3}(?!\\d))", "'", text)
    text = re.sub("[\u200b-\u200d\ufeff\u00ad]", "", text)
    text = re.sub(r"\+/?[-−]", "±", text)
    return unicodedata.normalize("NFKC", text).replace("⁄", "/").replace("''", '"')


def printable(text: str) -> str:
    """Text that cannot steer a terminal."""
    return _CONTROL.sub("\ufffd", text)


def fold(word: str) -> str:
    if word.isascii():
        return word.lower()
    decomposed = unicodedata.normalize("NFKD", word.casefold().translate(_UMLAUTS))
    return "".join(char for char in decomposed if not unicodedata.combining(char))


def singular(word: str) -> str:
    if len(word) < 4 or not word.endswith("s") or word.endswith("ss"):
        return word
    if word.endswith("ies") and len(word) > 4:
        return word[:-3] + "y"
    return word[:-2] if word.endswith(("sses", "xes", "ches", "shes")) else word[:-1]


@lru_cache(maxsize=_WORDS_KEPT)
def plain(text: str) -> str:
    """The key under which a word or phrase is looked up."""
    tokens = TOKEN.findall(normalise(text))
    return " ".join(singular(fold(token)) for token in tokens if token not in SILENT)


@lru_cache(maxsize=_WORDS_KEPT)
def stem(word: str, language: str) -> str:
    # Imported late: most questions hold no word that needs it.
    import snowballstemmer

    return str(snowballstemmer.stemmer(language).stemWord(word))


def nearest(word: str, names: Iterable[str], most: int = 3, cutoff: int = 60) -> list[str]:
    """Names that look like the word, best first."""
    from rapidfuzz import fuzz, process

    def likeness(one: str, other: str, **_: object) -> float:
        return max(fuzz.ratio(one, other), 0.75 * fuzz.token_set_ratio(one, other))

    found = process.extract(
        word, sorted(names), scorer=likeness, processor=plain, limit=most, score_cutoff=cutoff
    )
    return [name for name, _, _ in found]


def did_you_mean(word: str, names: Iterable[str]) -> str:
    found = nearest(word, names, most=1, cutoff=60)
    return f" Did you mean '{found[0]}'?" if found else ""


def listed(items: Sequence[str], last: str = "and") -> str:
    return f"{', '.join(items[:-1])} {last} {items[-1]}" if len(items) > 1 else "".join(items)


def quoted(value: object, most: int = 60) -> str:
    """A user's value, safe and short enough for a one-line message."""
    text = " ".join(printable(str(value)).split())
    return f"'{text[:most]}…'" if len(text) > most else f"'{text}'"
