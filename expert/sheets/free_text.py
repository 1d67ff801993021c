"""Descriptions, remarks and notes: what the enquiry reader can take from them, or must warn of."""

import re
from functools import lru_cache

from expert import Knowledge
from expert.core.errors import InputError
from expert.core.limits import VALUE_CHARACTERS
from expert.core.messages import Joined, Message, Term
from expert.core.topics import Topic
from expert.core.words import plain, printable, quoted
from expert.reading.quantities.digits import DecimalMark
from expert.reading.request import Request
from expert.service.desk import Desk
from expert.sheets.units import UnitFinder
from expert.sheets.words import holds, sheet_words

_LONGEST_TEXT = 2000
_NEXT_WORD = re.compile(r"[\s-]+([^\W\d_]{3,})")


class FreeText:
    def __init__(self, knowledge: Knowledge, mark: DecimalMark) -> None:
        self._knowledge, self._mark, self._words = knowledge, mark, sheet_words(knowledge)
        self._described, self._units = set(self._words.written("described")), UnitFinder(knowledge)
        self._prose = lru_cache(maxsize=1024)(self._read)

    def _read(self, topic: str, text: str) -> Request | None:
        try:
            known = self._knowledge
            return Desk(known).read_words(text[:_LONGEST_TEXT], topic, self._mark)
        except InputError:
            return None

    def _names_one(self, topic: Topic, name: str, text: str) -> bool:
        """ "Dough mixer 2" is a mixer, but a "mixer feed auger" is not."""
        found = self._prose(topic.name, text)
        if found is None or name not in found.inputs:
            return False
        others = (self._prose(topic.name, words) for words in found.unread)
        end = max((end for _, end, given in found.spans if given == name), default=len(text))
        after = _NEXT_WORD.match(text, end)
        goes_on = after and plain(after[1]) not in self._words["after_a_name"]
        return not goes_on and not any(other and name in other.inputs for other in others)

    def find_listed_names(self, topic: Topic, read: Request) -> None:
        """Where a machine's own column holds more than a listed name."""
        for name in self._described & read.inputs.keys():
            spec, text = topic.inputs[name], read.inputs[name][0][0]
            unlisted = not self._knowledge.vocabulary(spec.choices).meaning(plain(text))
            found = spec.required and unlisted and self._prose(topic.name, text)
            if found and self._names_one(topic, name, text):
                read.inputs[name] = found.inputs[name]
                read.notes.append(
                    Message(
                        "{text} is read as {name}.",
                        text=quoted(text),
                        name=Term(found.inputs[name][0][0]),
                    )
                )

    def describe(self, request: Request, topic: Topic, text: str) -> None:
        """A description gives the machine or the goods, where no column of their own does."""
        found = self._prose(topic.name, text) or Request(topic.name)
        names = [name for name in found.inputs if name in self._described]
        for spec in (topic.inputs[name] for name in self._described & topic.inputs.keys()):
            needed = spec.required and not spec.is_given(request.inputs)
            # As an unknown name it gets the safe side, and a warning.
            if needed and spec.open and not self._names_one(topic, spec.name, text):
                request.inputs[spec.name] = [
                    (" ".join(printable(text[:VALUE_CHARACTERS]).split()),)
                ]
        if not any(name in request.inputs for name in names if topic.inputs[name].open):
            taken = {name: found.inputs[name] for name in names if name not in request.inputs}
            request.inputs |= taken
            request.taken |= dict.fromkeys(taken, text[:80])
        said = Message("The description {text} is read only in part.", text=quoted(text, 120))
        self.warn_of(request, topic, said, text)

    def warn_of(
        self, request: Request, topic: Topic, said: str, text: str, units_too: bool = False
    ) -> None:
        """Warn where it says something that the row does not have."""
        if not re.search(r"[^\W\d_]{2}|°", text):
            return
        new = self._new_inputs(request, topic, text)
        specs = [topic.inputs[name] for name in request.inputs]
        new += [Message("a unit")] * (
            units_too and self._units.names_another(text[:_LONGEST_TEXT], specs)
        )
        if new or holds(plain(text[:_LONGEST_TEXT]), self._words["telling"]):
            effect = (
                Message("It could change the advice ({inputs}).", inputs=new)
                if new
                else Message("It could change the advice.")
            )
            request.doubts[Joined([said, effect])] = "caution"

    def _new_inputs(self, request: Request, topic: Topic, text: str) -> list[str]:
        found = self._prose(topic.name, text)
        if found is None:
            return []
        guesses = [note.values for note in found.notes if isinstance(note, Message)]
        guesses = [guess for guess in guesses if "typed" in guess]
        # A name that is one letter off a known word is no reason to warn.
        if any("word" in guess for guess in guesses):
            return []
        unitless = {guess.get("label") for guess in guesses}
        names = [
            name
            for name, entries in found.inputs.items()
            if not set(entries) <= set(request.inputs.get(name, ()))
            if not (name in request.inputs and (name in found.taken or name in self._described))
            # A bare number, as in "Mixer 2", is no figure of the duty.
            if not (topic.inputs[name].unit and topic.inputs[name].label in unitless)
        ]
        return [Term(topic.inputs[n].label) for n in (*names, *found.unclear) if n in topic.inputs]
