"""One index of every phrase that a question may hold, with all that it can mean."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping

from msgspec import msgpack

from expert.core.model import Meaning
from expert.core.topics import Topic, Vocabulary
from expert.core.words import plain, stem

_SHORTEST_STEM = 2
_LONGEST_FALSE_FRIEND = 6


class WordForms:
    """Keeps each word's plain form and stems, so that a new word costs only its own."""

    def __init__(self) -> None:
        self._plain: dict[str, str] = {}
        self._stems: dict[str, dict[str, str]] = defaultdict(dict)

    def plain(self, text: str) -> str:
        return self._plain.get(text) or self._plain.setdefault(text, plain(text))

    def stem(self, word: str, language: str) -> str:
        stems = self._stems[language]
        return stems.get(word) or stems.setdefault(word, stem(word, language))


def build_lexicon(
    topics: Iterable[Topic],
    vocabularies: Mapping[str, Vocabulary],
    grammar: Mapping[str, Iterable[str]],
    forms: WordForms | None = None,
) -> dict[str, list[Meaning]]:
    forms = forms or WordForms()
    lexicon: dict[str, dict[Meaning, None]] = defaultdict(dict)

    def add(words: Iterable[str], role: str, name: str, value: str = "") -> None:
        for word in words:
            lexicon[forms.plain(word)][role, name, value] = None

    for role, keys in grammar.items():
        for key in keys:
            lexicon[key]["grammar", role, ""] = None
    for name, vocabulary in vocabularies.items():
        for role, meanings in (("word", vocabulary.words), ("cued", vocabulary.cued)):
            for key, value in meanings.items():
                lexicon[key][role, name, value] = None
        for _, groups in vocabulary.patterns:
            for key in (key for group in groups for key in group):
                lexicon[key]["clue", name, key] = None
    for topic in topics:
        add((topic.name, *topic.words), "topic", topic.name)
        add(topic.knows, "knows", topic.name)
        for spec in topic.inputs.values():
            hints, name = spec.reading, spec.relation
            naming = (spec.name, *hints.names, *hints.both, *hints.words)
            add(naming, "yes" if spec.kind == "flag" else "cue", name)
            add((*hints.names_no, *hints.opposite), "no", name)
            add(hints.after, "after", name)
            add(hints.suggests, "weak" if spec.kind == "flag" else "hint", name)
            add(hints.suggests_no, "weak_no", name)
            add(hints.owners, "owner", name)
            for meant, words in hints.stands_for.items():
                add(words, "stands", name, meant)
    return {key: list(meanings) for key, meanings in lexicon.items() if key}


def pack_lexicon(lexicon: Mapping[str, list[Meaning]]) -> bytes:
    """Many words mean the same, so each list of meanings is packed once, and unpacked once."""
    places: dict[tuple[Meaning, ...], int] = {}
    at = [places.setdefault(tuple(meanings), len(places)) for meanings in lexicon.values()]
    return msgpack.encode((list(lexicon), at, list(places)))


def build_stems(
    lexicon: Iterable[str], vocabularies: Iterable[Vocabulary], forms: WordForms | None = None
) -> dict[str, dict[str, str]]:
    """Of the words that share a stem, the shortest stands for it."""
    forms = forms or WordForms()
    words = sorted((word for word in lexicon if word.isalpha()), key=lambda w: (-len(w), w))
    names = [name for vocabulary in vocabularies for name in vocabulary.spellings]
    # German nouns have a capital. A short name without one is English: "Haken" is no hake.
    nouns = {forms.plain(name) for name in names if not name.islower()}
    short = {key for key in map(forms.plain, names) if len(key) <= _LONGEST_FALSE_FRIEND}
    foreign = {"german": short - nouns, "english": set()}
    return {
        language: {
            forms.stem(word, language): word
            for word in words
            if len(word) > _SHORTEST_STEM and word not in foreign[language]
        }
        for language in ("english", "german")
    }


def build_pieces(lexicon: Collection[str], units: Iterable[str]) -> tuple[list[str], list[str]]:
    words = set(" ".join([*lexicon, *units]).split())
    openings = {key[:at] for key in lexicon for at, char in enumerate(key) if char == " "}
    return sorted(words), sorted(openings)
