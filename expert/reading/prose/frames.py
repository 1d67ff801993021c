"""Stage 3: what each mention is about. Is it denied, is it old or new, and of which state?"""

from itertools import groupby, pairwise, takewhile

from expert.reading.prose.ages import mark_ages
from expert.reading.prose.denials import mark_denials
from expert.reading.prose.mentions import CLEANING, REACH, STATES, Clause, Mention

_ELSEWHERE = ("equipment", "upstream")
_LONGEST_NAME = 5
_MOST_CLAUSES_BACK = 5
_DOING = ("en", "ung")


def frame(clauses: list[Clause], goods: str) -> None:
    """`goods` names the vocabulary whose words are about the goods."""
    for clause in clauses:
        mark_denials(clause)
    corrects = False
    for _, group in groupby(clauses, key=lambda clause: clause.sentence):
        sentence = list(group)
        for clause in sentence:
            _mark_process_wash(clause, goods)
        corrects = mark_ages(sentence, corrects)
        _mark_states(sentence, goods)


def _mark_process_wash(clause: Clause, goods: str) -> None:
    """A "wash bath", or goods that "are washed", is what the belt runs in, and not its cleaning."""
    words, of_goods = clause.mentions, False
    for at, word in enumerate(words):
        before, after = clause.beside(at, -1), clause.beside(at, 1)
        if word.means("passive") and before:
            subject = words[max(at - REACH, 0) : at]
            belt = any(other.has("topic") or other.means("part") for other in subject)
            of_goods = before.has("word", goods) and not belt
        of_goods = of_goods and not (word.has("topic") or word.means("and", "but"))
        vessel = after and after.means("vessel")
        if word.means("cleaning") and not word.has("word") and (of_goods or vessel):
            others = [
                m for m in word.meanings if m[1] not in (*CLEANING, "closing_verb", "rinsing")
            ]
            word.mean([*others, ("grammar", "medium", "")])


def is_next_door(clause: Clause, at: int) -> bool:
    """Whether a machine stands before, after or beside this belt, as in "to the palletiser"."""
    after = clause.beside(at, 1)
    if after and after.means("upstream") and not after.has("word"):
        return True
    determined = False
    for word in list(clause.side(at, -1))[:_LONGEST_NAME]:
        if word.means("neighbour"):
            # "To cool" and "zum Kühlen" tell what the belt is for.
            purpose = word.means("purpose") and not determined
            return not (purpose and (word.key == "to" or clause.mentions[at].key.endswith(_DOING)))
        determined = determined or word.means("article")
        describes = word.is_figure or word.is_strange or word.means("medium", "article", "of")
        if not describes and word.start != clause.mentions[at].start:
            break
    return False


def _state_of(mention: Mention, after: Mention | None, goods: str) -> str:
    if mention.denied or mention.is_figure:
        return ""
    state = next((state for state in STATES if mention.means(state)), "")
    # "Washed carrots" are goods, and say nothing of how the belt is cleaned.
    if state in CLEANING and after and after.has("word", goods):
        return ""
    return state or ("goods" if mention.has("word", goods) else "")


def _mark_states(sentence: list[Clause], goods: str) -> None:
    carried = ""
    for clause in sentence:
        words = clause.mentions
        own = [_state_of(word, clause.beside(at, 1), goods) for at, word in enumerate(words)]
        labelled = [s for word in clause.label if (s := _state_of(word, None, goods))]
        state, guessed = carried, True
        # "The oven, which is set to 230 °C"
        subject = clause.preceding.mentions[-1] if clause.preceding else None
        if subject and words[0].means("relative") and subject.means("equipment", "room"):
            state, guessed = subject.state, False
        if labelled:
            state, guessed = min(labelled, key=STATES.index), False
        closing, fresh, taken = _closing_states(words, own), False, False
        for at, word in enumerate(words):
            # In "auf dem Band aber nur 75 °C", the state still waits for its figure.
            fresh = bool(own[at]) or (fresh and word.is_glue)
            # So it does in "not washed at 70 but at 60 °C".
            if word.means("but") and not (fresh or (at and words[at - 1].denied)):
                state = ""
            # In "a dough mixer in a bakery at 35 °C", the place has the figure, and not the dough.
            if state == "medium" and word.means("premises"):
                state = "room"
            # Water or a machine does not end a cleaning: "rinsed with hot water". Nor does
            # running end a machine: "the oven runs at".
            weaker = own[at] in ("medium", "equipment", "washdown") and state in CLEANING
            weaker |= (
                own[at] == "running"
                and word.key.endswith((" at", " bei"))
                and state in (*_ELSEWHERE, "medium")
            )
            if own[at] and not word.in_label and not (weaker and not guessed):
                state, guessed = own[at], False
            if word.state != "fine":
                word.state, word.guessed = state, guessed
            if closing[at] and state in ("", "medium", "goods"):
                word.state, word.guessed = closing[at], False
            elif word.is_figure or word.has("word"):
                _look_ahead(word, words[at + 1 : at + 6], own[at + 1 : at + 6])
            # A machine has one figure: "leaves the oven at 220 °C, and then has 90 °C".
            taken = taken or (word.is_figure and word.state in _ELSEWHERE)
            if taken and word.means("and"):
                state, taken = "" if state in _ELSEWHERE else state, False
        carried = state if state in CLEANING else ""


def _closing_states(words: list[Mention], own: list[str]) -> list[str]:
    """A German verb closes what it speaks of: "wird mit 60 °C heißem Wasser gereinigt"."""
    states, state, listing = list[str](), "", False
    for word, its in zip(reversed(words), reversed(own), strict=True):
        if word.means("closing_verb"):
            state, listing = its, False
        # The "und" of "mit Wasser und Reiniger gewaschen" joins two names, and no clauses.
        elif word.means("but") or (word.means("and") and not listing):
            state = ""
        else:
            listing = word.has("word") and (listing or words[-len(states)].means("closing_verb"))
        states.append(state)
    return states[::-1]


def _look_ahead(word: Mention, rest: list[Mention], states: list[str]) -> None:
    """A state may follow its figure: "25 °C ambient", "70 °C during cleaning"."""
    tied = False
    for at, (other, state) in enumerate(zip(rest, states, strict=True)):
        tied = tied or other.means("during")
        if state:
            later = takewhile(lambda m: not m.means("and", "but"), rest[at + 1 :])
            for_later = any(m.is_figure for m in later) and not tied and (word.state or at)
            free = not word.state or word.guessed or (tied and word.state != "cleaning")
            if state == "goods" or for_later or (state == "medium" and word.state == "cleaning"):
                return
            if free or (word.state == "goods" and at == 0):
                word.state, word.guessed = state, not (tied or state in ("room", "medium"))
            return
        if other.is_figure or other.means("and", "but"):
            return


def is_of_something_else(clause: Clause, at: int) -> bool:
    """Whether its sentence is about a machine or an unknown thing: "The oven, up the line, …"."""
    first = clause
    for _ in range(_MOST_CLAUSES_BACK):
        first = first.preceding or first
    words = [*(first.mentions[:REACH] if first is not clause else ()), *clause.mentions[:at]]
    ours = any(word.means("belt_itself", "but") or word.has("topic") for word in words[: 2 * REACH])
    for article, word in pairwise(words):
        if not word.is_glue:
            other = word.is_strange or word.means("equipment") or word.has("word", "process")
            return other and not ours and article.is_glue and article.means("definite")
        if not article.is_glue:
            break
    return False
