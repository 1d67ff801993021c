"""What stage 2 finds, and the later stages mark: mentions, in clauses."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Literal

from msgspec import Struct, field

from expert.core.model import Meaning
from expert.reading.quantities.quantity import Quantity

# How far a word can reach, in mentions. It keeps the time linear, however long a clause is.
REACH = 10
NAMES = ("word", "cued")
_VALUES = ("yes", "no", "weak", "weak_no", "clue", *NAMES)
STATES = (
    *("running", "cleaning", "washdown", "room", "upstream", "treated", "equipment", "goods"),
    *("medium", "outside"),
)
CLEANING = ("cleaning", "washdown")
Age = Literal["", "old", "new"]


@lru_cache(maxsize=4096)
def _indexed(
    meanings: tuple[Meaning, ...],
) -> tuple[frozenset[tuple[str, str | None]], frozenset[str]]:
    roles = frozenset((role, key) for role, name, _ in meanings for key in (name, None))
    return roles, frozenset(name for role, name, _ in meanings if role == "grammar")


class Mention(Quantity, eq=False):
    kind: Literal["figure", "phrase", "unknown", "sign"]
    start: int
    end: int
    key: str = ""
    meanings: list[Meaning] = field(default_factory=list)
    gap: str = ""
    in_label: bool = False
    # Set by the frames: the state that it is about, and whether that is only a guess.
    state: str = ""
    guessed: bool = False
    age: Age = ""
    denied: bool = False
    # Set by the binding: the input that it went to, or whether it was understood otherwise.
    input: str = ""
    used: bool = False
    _roles: frozenset[tuple[str, str | None]] = frozenset()
    _grammar: frozenset[str] = frozenset()

    def __post_init__(self) -> None:
        self.mean(self.meanings)

    def mean(self, meanings: list[Meaning]) -> None:
        """The one way to change the meanings: every stage asks for them, so they are indexed."""
        self.meanings = meanings
        self._roles, self._grammar = _indexed(tuple(meanings))

    def forget(self) -> None:
        self.kind = "unknown"
        self.mean([])

    def has(self, role: str, name: str | None = None) -> bool:
        return (role, name) in self._roles

    def means(self, *roles: str) -> bool:
        return not self._grammar.isdisjoint(roles)

    def value_in(self, vocabulary: str, cued: bool = False) -> str | None:
        if not (self.has("word", vocabulary) or (cued and self.has("cued", vocabulary))):
            return None
        roles = NAMES if cued else NAMES[:1]
        return next(
            (v for role, name, v in self.meanings if role in roles and name == vocabulary), None
        )

    def value_for(self, role: str, name: str) -> str | None:
        if not self.has(role, name):
            return None
        return next((meaning[2] for meaning in self.meanings if meaning[:2] == (role, name)), None)

    @property
    def is_figure(self) -> bool:
        return self.kind == "figure"

    @property
    def is_value(self) -> bool:
        if self.kind == "unknown" or (self.is_figure and not self.used):
            return True
        return any(self.has(role) for role in _VALUES) or self.means(*CLEANING)

    @property
    def is_strange(self) -> bool:
        """Whether it is a word that nothing accounts for."""
        return self.kind == "unknown" and self.key.isalpha() and not self.used

    @property
    def is_glue(self) -> bool:
        """Whether it only holds other words together."""
        return self.kind == "sign" or (
            (self.means("filler", "idiom", "at", "to") and not self.has("word"))
            or (self.means("about", "over", "under", "at_least", "at_most") and not self.has("cue"))
        )

    @property
    def links(self) -> bool:
        """Whether it joins two figures, as in "38 and 42 mm" or "12 m x 600 mm"."""
        return self.means("and", "by") or self.key == "/"


class Clause(Struct, eq=False):
    """The mentions of a segment, those of its own label first."""

    mentions: list[Mention]
    sentence: int
    label: list[Mention]
    quoted: bool = False
    previous: "Clause | None" = None
    # "yes", "no" or "blank", where that is all that a label gets.
    reply: str = ""
    # Whether a question mark ends it.
    asks: bool = False

    @property
    def preceding(self) -> "Clause | None":
        """The previous clause, if it is of the same sentence."""
        return self.previous if self.previous and self.previous.sentence == self.sentence else None

    def side(self, at: int, step: int) -> Iterator[Mention]:
        """The mentions to one side, nearest first."""
        if step > 0:
            return iter(self.mentions[at + 1 : at + 1 + REACH])
        return reversed(self.mentions[max(at - REACH, 0) : at])

    def beside(self, at: int, step: int) -> Mention | None:
        return self.mentions[at + step] if 0 <= at + step < len(self.mentions) else None

    def next_word(self, at: int, step: int) -> Mention | None:
        return next((mention for mention in self.side(at, step) if not mention.is_glue), None)

    def words_before(self, at: int) -> list[Mention]:
        """The mentions to the left, nearest first, without articles."""
        return [mention for mention in self.side(at, -1) if not mention.means("article")]

    def up_to_figure(self, at: int, step: int) -> list[Mention]:
        """The mentions between this one and the next figure on that side."""
        found = []
        for mention in self.side(at, step):
            if mention.is_figure and not mention.used:
                break
            found.append(mention)
        return found
