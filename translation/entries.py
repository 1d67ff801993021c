"""What is to be translated, with where it stands and what a translator should know."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from expert.voice.templates import has_words

# Another language may order or inflect two values that make one phrase, and quotes otherwise.
_PHRASE = re.compile(r"\{\w+\} (?:\]\])?\{\w|'\{\w+\}'")
_MOST_PLACES, _MOST_EXAMPLES = 2, 7


@dataclass
class Entry:
    places: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


class Entries(dict[str, Entry]):
    def add(self, text: object, place: str, notes: Iterable[str] = ()) -> None:
        """Codes and bare placeholders are the same in any language, and are passed over."""
        if isinstance(text, str) and (has_words(text) or _PHRASE.search(text)):
            entry = self.setdefault(str(text), Entry())
            entry.places = list(dict.fromkeys([*entry.places, place]))[:_MOST_PLACES]
            entry.notes = entry.notes or list(notes)


def examples(name: str, values: Iterable[str]) -> list[str]:
    """A note on what a placeholder can hold."""
    found = sorted(values, key=lambda value: (not has_words(value), len(value), value))
    shown = " / ".join(" ".join(value.split())[:48] for value in found[:_MOST_EXAMPLES])
    return [f"{name}: {shown}{' …' * bool(found[_MOST_EXAMPLES:])}"] if found else []
