"""Flags for inputs beside a question in words, whose topic is known only once it is read."""

from collections.abc import Iterator, Sequence

from expert.core.errors import InputError
from expert.core.messages import About, InputName, Joined, Message, meant
from expert.core.topics import Input, Topic
from expert.core.words import quoted


def split_off_flags(words: Sequence[str]) -> tuple[list[str], list[str]]:
    """The question's words, and all from the first flag on."""
    at = next((n for n, word in enumerate(words) if _is_flag(word)), len(words))
    return list(words[:at]), list(words[at:])


def _is_flag(word: str) -> bool:
    return word.startswith("--") and word[2:3].isalpha() and " " not in word.partition("=")[0]


def inputs_in(flags: Sequence[str], topic: Topic) -> dict[str, object]:
    meanings = {flag: meaning for spec in topic.inputs.values() for flag, meaning in _flags(spec)}
    given: dict[str, list[str]] = {}
    words = iter(flags)
    for word in words:
        flag, joined, value = word.partition("=")
        if flag not in meanings:
            unknown = Message("No such option: {flag}.", flag=quoted(flag))
            hint = meant(flag[:200], meanings) or Message("See 'expert ask --help'.")
            raise InputError(Joined([unknown, hint]))
        spec, fixed = meanings[flag]
        value = value if joined else fixed or next(words, "")
        if not value:
            raise InputError(About(InputName(spec.name, spec.label), Message("give it a value.")))
        given.setdefault(spec.name, []).append(value)
    return dict(given)


def _flags(spec: Input) -> Iterator[tuple[str, tuple[Input, str]]]:
    """Each with the value that it stands for, if it takes none."""
    yield spec.flag, (spec, "yes" if spec.kind == "flag" else "")
    if spec.kind == "flag":
        yield f"--no-{spec.flag[2:]}", (spec, "no")
    if spec.off:
        yield f"--{spec.off}", (spec, "no")
