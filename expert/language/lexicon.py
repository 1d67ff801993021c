"""One index of every phrase that a question may hold, with all that it can mean."""

from collections import defaultdict
from collections.abc import Iterable, Mapping

from expert.model import Meaning, Topic, Vocabulary
from expert.words import plain


def build_lexicon(
    topics: Iterable[Topic],
    vocabularies: Mapping[str, Vocabulary],
    grammar: Mapping[str, Iterable[str]],
) -> dict[str, list[Meaning]]:
    lexicon: dict[str, dict[Meaning, None]] = defaultdict(dict)

    def add(words: Iterable[str], role: str, name: str) -> None:
        for word in words:
            lexicon[plain(word)][role, name, ""] = None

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
            naming = (spec.name, *spec.words, *spec.both, *spec.after)
            add(naming, "yes" if spec.kind == "flag" else "cue", spec.relation)
            add(spec.opposite, "no", spec.relation)
            add(spec.hints, "hint", spec.relation)
    return {key: list(meanings) for key, meanings in lexicon.items() if key}
