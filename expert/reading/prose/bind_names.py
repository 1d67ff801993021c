"""Stage 4, for words: yes-or-no inputs, and names from the vocabularies."""

from itertools import pairwise, takewhile

from expert.core.messages import Message, Term
from expert.core.topics import Input
from expert.reading.prose.claims import Board, Claim, Strength
from expert.reading.prose.frames import is_next_door
from expert.reading.prose.mentions import REACH, Clause, Mention

_MOST_BETWEEN = 3


def bind_flags(board: Board) -> None:
    for clause in board.clauses:
        found = [
            (spec, claim)
            for at, mention in enumerate(clause.mentions)
            for spec, claim in _flags_of(board, clause, at, mention)
        ]
        # In "wet or dry: dry", the label only asks.
        answered = {spec.name for spec, claim in found if not claim.mention.in_label}
        for spec, claim in found:
            if claim.mention.in_label and (spec.name in answered or clause.reply == "blank"):
                claim.mention.used = True
            else:
                board.claim(spec, claim)


def _flags_of(board: Board, clause: Clause, at: int, mention: Mention) -> list[tuple[Input, Claim]]:
    found = []
    for spec in board.named_by(mention, "yes", "no", "weak", "weak_no"):
        if spec.kind != "flag":
            continue
        roles = {role for role, name, _ in mention.meanings if name == spec.relation}
        # "Abrasion: not an issue"
        answer = next((m for m in clause.mentions if not m.in_label), None)
        if mention.in_label and answer and answer.means("negation") and not mention.denied:
            denies = any(m.denied and m.kind == "phrase" and m.is_value for m in clause.mentions)
            mention.denied = not denies
        value = bool(roles & {"yes", "weak"}) != mention.denied
        directive = spec.reading.frames.get(mention.state, "") if not mention.guessed else ""
        after = clause.beside(at, 1)
        # "Geschnitten wird vorher"
        if spec.reading.frames.get("upstream") == "aside" and not mention.denied:
            directive = "aside" * any(word.means("upstream") for word in clause.side(at, 1))
        if spec.reading.frames.get("neighbour") == "aside" and is_next_door(clause, at):
            directive = "aside"
        cleaning = spec.reading.frames.get("cleaning") and after and after.means("cleaning")
        if directive == "suggests" or cleaning:
            roles.add("weak")
        weak = bool(roles & {"weak", "weak_no"})
        # That a belt is not washed does not make it dry.
        unwashed = spec.required and mention.means("cleaning", "washdown")
        silent = weak and mention.denied and (unwashed or value)
        # "Es fällt nichts", and "drop me a line"
        silent |= weak and value and bool(after and after.means("negation", "addressee"))
        # "Falls 2 m" names a figure, and suggests no impact.
        silent |= weak and not mention.denied and not spec.reading.frames and mention.has("cue")
        # In "for cough drops", the word is a part of the goods' name.
        before = clause.beside(at, -1)
        silent |= (
            weak and mention.state == "goods" and not after and bool(before and before.is_strange)
        )
        # In "it has no time to dry", the word is a verb.
        if before and before.means("purpose") and not (value or mention.denied):
            silent |= any(word.means("negation") for word in clause.side(at, -1))
        # So is it in "bath towels", where it is a vessel.
        silent |= weak and mention.means("vessel") and bool(after and board.is_goods(after))
        # The "bad" of English is no bath.
        silent |= weak and mention.means("trouble") and board.typed(mention).islower()
        # In "it wears out fast", the word tells how the fault goes.
        if value and mention.means("filler") and not mention.in_label:
            silent |= any(w.means("trouble") or w.used or w.input for w in clause.side(at, -1))
        # "Schnittkäse" is a kind of cheese, and says nothing of the belt.
        if after and after.start == mention.start and not spec.required:
            silent |= board.is_goods(after) or after.means("goods")
        if (
            directive == "aside"
            or silent
            or (spec.reading.only_in and mention.state not in spec.reading.only_in)
        ):
            mention.used = True
            continue
        strength = Strength.SUGGESTED if weak else Strength.NAMED
        # "Product: salami, sliced" does not answer a question about cutting.
        elsewhere = any(word.has("cue") for word in clause.label) and not mention.in_label
        if clause.label and not weak and not elsewhere:
            strength = Strength.LABELLED
        found.append((spec, Claim((value,), mention, clause, strength)))
    return found


class NameBinder:
    def __init__(self, board: Board) -> None:
        self._board = board
        self._specs = [spec for spec in board.topic.inputs.values() if spec.kind == "choice"]
        self._heads = [spec for spec in self._specs if spec.reading.head]
        self._cued: dict[Mention, tuple[Input, Strength]] = {}

    def bind(self) -> None:
        for clause in self._board.clauses:
            self._follow_cues(clause)
            self._absorb_modifiers(clause)
            self._absorb_materials(clause)
        names = [
            (clause, at, mention)
            for clause in self._board.clauses
            for at, mention in enumerate(clause.mentions)
            if (mention.has("word") or mention in self._cued) and not mention.used
        ]
        # A word with one meaning goes first, so that "poultry packaging" finds the industry taken.
        names.sort(
            key=lambda n: (
                n[2] not in self._cued and len(self._takers(n[2])) > 1 and not self._is_head(n[2])
            )
        )
        for clause, at, mention in names:
            self._bind(clause, at, mention)
        for spec in self._specs:
            if spec.argument and spec.name not in self._board.claims:
                self._take_everyday_word(spec)
            elif spec.reading.bare and all(
                claim.mention.age == "old" for claim in self._board.claims.get(spec.name, ())
            ):
                self._take_lone_word(spec)

    def _take_lone_word(self, spec: Input) -> None:
        """With nothing beside it that it could describe, "blue" is said of the belt."""
        for clause in self._board.clauses:
            for at, word in enumerate(clause.mentions if not clause.label else ()):
                value = word.value_in(spec.choices, cued=True)
                if not value or word.denied or word.input or word.used:
                    continue
                before, after = clause.beside(at, -1), clause.beside(at, 1)
                # "Wants it blue" and "a blue, detectable material" need no look further back.
                opens = before and before.means("article", "pronoun")
                # Nor does "requires it to be blue".
                glue = list(takewhile(lambda other: other.is_glue, clause.side(at, -1)))
                opens = opens or any(w.means("pronoun") and not w.means("person") for w in glue[:3])
                # Nor "the belts of the spinach line are to be blue".
                ours = any(other.means("belt_itself") for other in clause.side(at, -1))
                opens = opens or (ours and not after and before and before.means("made_of"))
                earlier = takewhile(lambda other: not other.means("and"), clause.side(at, -1))
                near = [*(() if opens else earlier), *filter(None, [after])]
                # Nor is "blue" said of an unknown word in "the customer insists on blue".
                if not after and before and before.is_glue and not before.means("made_of"):
                    near = [other for other in near if not other.is_strange]
                if not any(self._may_be_a_thing(other, spec) for other in near):
                    self._board.claim(spec, Claim((value,), word, clause, Strength.FITTING))

    def _may_be_a_thing(self, word: Mention, spec: Input) -> bool:
        """Other than the belt, which its surface or material names too."""
        if self._board.numeral(word):
            return False
        named = (s for s in self._specs if s is not spec and word.value_in(s.choices))
        return (
            word.is_strange
            or word.means("part", "goods")
            or any(not s.reading.sought for s in named)
        )

    def _take_everyday_word(self, spec: Input) -> None:
        """Where no other chemical is named, "water" is the one that is asked about."""
        for clause in self._board.clauses:
            for mention in clause.mentions:
                value = mention.value_in(spec.choices, cued=True)
                if value and not (mention.denied or mention.input or mention.in_label):
                    self._board.claim(spec, Claim((value,), mention, clause, Strength.SUGGESTED))

    def _is_head(self, mention: Mention) -> bool:
        return any(mention.value_in(spec.choices) for spec in self._heads)

    def _takers(self, mention: Mention) -> list[Input]:
        """The inputs that can take a name when no word names one, the likeliest first."""
        found = [spec for spec in self._specs if mention.value_in(spec.choices)]
        later = {
            name
            for spec in found
            for name in (spec.reading.next, spec.reading.several, *spec.reading.frames.values())
        }
        found = [spec for spec in found if spec.name not in later and not spec.reading.only_named]
        return sorted(found, key=lambda spec: not spec.reading.head)

    def _follow_cues(self, clause: Clause) -> None:
        # "Bottle material: PE"
        other = any(self._is_head(word) or word.means("part") for word in clause.label[:-1])
        for cue in clause.label:
            specs = [s for s in self._board.named_by(cue, "cue") if s.kind == "choice"]
            for mention in clause.mentions:
                spec = None if mention.in_label else self._fitting(mention, specs)
                if (
                    spec
                    and other
                    and spec.reading.next
                    and not any(w.has("cue") for w in clause.label[:-1])
                ):
                    mention.forget()
                elif spec:
                    self._cued[mention], cue.used = (spec, Strength.LABELLED), True
        for at, cue in enumerate(clause.mentions):
            specs = [s for s in self._board.named_by(cue, "cue") if s.kind == "choice"]
            if (specs or cue.means("part")) and not cue.in_label:
                self._follow_cue(clause, at, specs)
        self._follow_pronoun(clause)
        for spec in (spec for spec in self._specs if spec.reading.follows):
            self._follow_name(clause, spec)

    def _follow_pronoun(self, clause: Clause) -> None:
        """In "Check the shaft. It is stainless", the name is that of the part named before."""
        subject, link, name = (clause.beside(0, step) for step in range(3))
        if not (subject and link and name and subject.means("pronoun") and link.means("made_of")):
            return
        earlier = clause.previous
        for words in (c.mentions for c in (earlier, earlier and earlier.previous) if c):
            specs = [s for w in words[-REACH:] for s in self._board.named_by(w, "cue") if s.choices]
            if not name.has("word") and (spec := self._fitting(name, specs)):
                self._cued.setdefault(name, (spec, Strength.FITTING))

    def _follow_name(self, clause: Clause, spec: Input) -> None:
        """In "Rotex 38 with a 98A spider", the spider is that of the coupling just named."""
        leader = self._board.topic.inputs.get(spec.reading.follows)
        for at, name in enumerate(clause.mentions if leader else ()):
            if leader and name.has("word", leader.choices):
                near = list(clause.side(at, 1))[: _MOST_BETWEEN + 1]
                for word in (word for word in near if self._fitting(word, [spec])):
                    self._cued[word] = (spec, Strength.NAMED)

    def _fitting(self, mention: Mention, specs: list[Input]) -> Input | None:
        return next((spec for spec in specs if mention.value_in(spec.choices, cued=True)), None)

    def _follow_cue(self, clause: Clause, at: int, specs: list[Input]) -> None:
        cue, before = clause.mentions[at], clause.beside(at, -1)
        # "Nylon for the pins"
        link = next(iter(clause.words_before(at)), None)
        if link and link.means("in_exchange") and not cue.has("topic"):
            before = clause.next_word(at, -1)
        taken = before in self._cued and self._cued[before][1] < Strength.LABELLED
        before = None if taken or (before and before.in_label) else before
        options = [before] if before and self._fitting(before, specs) else []
        for distance, after in enumerate(list(clause.side(at, 1))[: _MOST_BETWEEN + 1], 1):
            if self._fitting(after, specs):
                own = clause.beside(at + distance, 1)
                has_own_cue = own and self._fitting(after, self._board.named_by(own, "cue"))
                # In "a belt for green peas", the colour is the goods'.
                describes = (
                    own
                    and self._is_head(own)
                    and all(s.reading.bare for s in specs if self._fitting(after, [s]))
                )
                if not (has_own_cue or describes) and (distance == 1 or not options):
                    options.insert(0, after)
                break
            if not after.is_glue or after.means("with"):
                break
        if options and (spec := self._fitting(options[0], specs)):
            self._cued[options[0]], cue.used = (spec, Strength.NAMED), True
            # "Acetal or PE modules"
            link, other = clause.beside(at, -2), clause.beside(at, -3)
            if options[0] is before and link and link.means("and", "or") and other:
                named = clause.beside(at, -4)
                free = other not in self._cued and not (named and named.has("cue"))
                if free and spec.reading.several and self._fitting(other, [spec]):
                    self._cued[other] = (spec, Strength.NAMED)
        elif before and cue.means("part") and any(s.reading.next for s in self._takers(before)):
            # "POM sprockets" are no modules.
            before.forget()

    def _absorb_modifiers(self, clause: Clause) -> None:
        """In "hydraulic pump" or "beer bottles", the first word only describes the second."""
        words = clause.mentions
        # One word may stand between them: "kiln exhaust fan".
        bridged = (
            (first, last)
            for first, middle, last in zip(words, words[1:], words[2:], strict=False)
            if (middle.kind == "unknown" or middle.means("medium")) and not middle.is_glue
            if any(s.reading.single and first.value_in(s.choices) for s in self._heads)
        )
        # So may any word in the name of what is driven: "drives a hydraulic gear pump".
        driven = (
            (words[at + 2], words[at + 4])
            for at in range(len(words) - 4)
            if words[at].means("driving")
            and words[at + 1].means("article")
            and not words[at + 3].is_glue
        )
        # And the "'s" of "the washer's pump".
        owned = (
            words[at - 1 : at + 3 : 3] for at in range(1, len(words) - 2) if words[at].key == "'"
        )
        for first, second in (*pairwise(words), *bridged, *driven, *owned):
            if first.is_figure or first.in_label != second.in_label or not first.has("word"):
                continue
            if self._is_a_verb(clause, first, second):
                second.forget()
                continue
            # In "mixer (pump room)" the bracket is an aside.
            for spec in self._heads if "(" not in second.gap or second.in_label else ():
                # Turkey steaks are turkey.
                if second.value_in(spec.choices) in (None, *spec.reading.vague):
                    continue
                # In "a PP egg belt", the material is the belt's all the same.
                if spec.reading.wrapped_in and self._leads_to_its_cue(clause, first):
                    continue
                kept = {*spec.reading.also}
                wrapping = self._board.topic.inputs.get(spec.reading.wrapped_in)
                if wrapping and any(m.value_in(wrapping.choices) for m in (first, second)):
                    kept.add(spec.name)
                elif first.value_in(spec.choices) or first.start == second.start:
                    kept = {name for name in kept if not spec.reading.wrapped_in}
                lost = {s.choices for s in self._specs if s.name in spec.reading.head} - {
                    s.choices for s in self._specs if s.name in kept
                }
                meanings = [m for m in first.meanings if m[0] != "word" or m[1] not in lost]
                if meanings != first.meanings:
                    first.mean(meanings)
                    first.used = not first.has("word")
                    self._cued.pop(first, None)

    def _is_a_verb(self, clause: Clause, subject: Mention, word: Mention) -> bool:
        """As in "the pump lifts 80 m³", where a lift would be a machine too."""
        before = clause.beside(self._board.place_of(subject), -1)
        after = clause.beside(self._board.place_of(word), 1)
        machines = [s for s in self._heads if s.reading.single and word.value_in(s.choices)]
        takes = after and (after.key[:1].isdecimal() or after.key == "the")
        return bool(
            machines
            and before
            and before.key == "the"
            and takes
            and self._board.typed(word).endswith("s")
        )

    def _leads_to_its_cue(self, clause: Clause, name: Mention) -> bool:
        near = list(clause.side(self._board.place_of(name), 1))[:_MOST_BETWEEN]
        specs = [
            spec
            for word in takewhile(lambda word: not word.is_glue, near)
            for spec in self._board.named_by(word, "cue")
            if spec.kind == "choice" and spec.reading.next
        ]
        return bool(self._fitting(name, specs))

    def _absorb_materials(self, clause: Clause) -> None:
        """In "the crates are PP" or "Gestell aus Edelstahl", the material is not the belt's."""
        for at, name in enumerate(clause.mentions):
            link, thing = clause.beside(at, -1), clause.beside(at, -2)
            thing = thing if thing and thing.means("part") else clause.next_word(at, -1)
            if not (link and thing and link.means("made_of")) or name in self._cued:
                continue
            is_other = thing.means("part") or self._is_head(thing)
            if is_other and any(spec.reading.next for spec in self._takers(name)):
                name.forget()

    def _bind(self, clause: Clause, at: int, mention: Mention) -> None:
        board = self._board
        spec, strength = self._cued.get(mention, (None, Strength.FITTING))
        if spec is None:
            takers = self._takers(mention)
            spec = next((s for s in takers if self._is_free(s)), takers[0] if takers else None)
            before = clause.beside(at, -1)
            if (
                spec
                and spec.reading.next
                and before
                and before.key == "/"
                and spec.name in board.claims
            ):
                spec = board.topic.inputs[spec.reading.next]
            elif (
                mention.in_label
                and mention.has("cue")
                and clause.reply != "yes"
                and not (spec and spec.reading.sought and not mention.has("cue", spec.relation))
            ):
                return
        if spec is None or (mention.in_label and clause.reply == "blank"):
            return
        value = mention.value_in(spec.choices, cued=True)
        if mention.denied:
            self._deny(spec, mention, str(value))
            return
        beside = spec.reading.frames.get("neighbour") == "aside" and mention not in self._cued
        if beside and is_next_door(clause, at):
            board.set_aside(mention, spec)
            return
        if directive := self._directive(spec, clause, at):
            if directive == "aside":
                return
            if directive == "suggests":
                strength = Strength.SUGGESTED
            else:
                spec = board.topic.inputs[directive]
        # What a motor is said to drive, or a belt to carry, goes before all else that is named.
        before = next(iter(clause.words_before(at)), None)
        if spec.reading.head and before and before.has("after", spec.relation):
            strength = max(strength, Strength.NAMED)
        # A "pickle factory" says little of what is asked about.
        after = clause.beside(at, 1)
        if spec.argument and after and after.means("premises", "room"):
            strength = Strength.SUGGESTED
        if value in spec.reading.vague and (spec.many or strength < Strength.LABELLED):
            strength = Strength.SUGGESTED
        board.claim(spec, Claim((value, *[None] * len(spec.parts)), mention, clause, strength))

    def _directive(self, spec: Input, clause: Clause, at: int) -> str:
        """What the frames, or the role word before it, make of a name."""
        frames, mention = spec.reading.frames, clause.mentions[at]
        earlier = clause.words_before(at)
        # One word may describe the name: "fed by a gear pump".
        describes = earlier and (earlier[0].is_strange or earlier[0].has("owner"))
        before = next(iter(earlier[bool(describes) :]), None)
        for role in frames:
            if before and before.means(role) and role != "neighbour" and mention not in self._cued:
                return frames[role]
        return frames.get(mention.state, "")

    def _is_free(self, spec: Input) -> bool:
        claims = self._board.claims
        implied = any(spec.name in s.reading.also and s.name in claims for s in self._heads)
        return spec.many or bool(spec.reading.head) or not (spec.name in claims or implied)

    def _deny(self, spec: Input, mention: Mention, value: str) -> None:
        # Leaving something out of a list is what "no bleach" asks; "not POM" may not be met.
        if spec.many:
            mention.used = True
            self._board.request.denied.append(value)
            self._board.note(Message("Left out, as the question says: {name}.", name=Term(value)))
        else:
            self._board.refused.setdefault(spec.name, []).append(mention)
