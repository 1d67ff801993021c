"""Stage 3: what each mention is about. Is it denied, is it old or new, and of which state?"""

from itertools import groupby, takewhile

from expert.reading.prose.mentions import Clause, Mention

STATES = (
    *("running", "cleaning", "washdown", "room", "upstream", "treated", "equipment", "goods"),
    *("medium", "outside"),
)
_CLEANING = ("cleaning", "washdown")
_LONG_CLAUSE = 30
_VALUES = ("yes", "no", "word", "cued", "clue", "weak", "weak_no")


def frame(clauses: list[Clause], goods: str) -> None:
    """`goods` names the vocabulary whose words are about the goods."""
    for clause in clauses:
        _mark_denials(clause)
        _mark_fine(clause)
        _refer_back(clause)
    corrects = False
    for _, group in groupby(clauses, key=lambda clause: clause.sentence):
        sentence = list(group)
        corrects = _mark_ages(sentence, corrects)
        _mark_states(sentence, goods)


def is_value(mention: Mention) -> bool:
    if mention.kind == "unknown" or (mention.is_figure and not mention.used):
        return True
    return any(mention.has(role) for role in _VALUES) or mention.means(*_CLEANING)


def _mark_denials(clause: Clause) -> None:
    if clause.reply in ("no", "blank"):
        for mention in clause.mentions:
            mention.denied, mention.used = mention.in_label, True
        return
    for at, word in enumerate(clause.mentions):
        # In "die Zahnräder greifen nicht ins Band", the verb comes first.
        verb = next((m for m in list(clause.side(at, -1))[:4] if m.means("verb_first")), None)
        if verb and word.means("negation"):
            verb.denied = word.used = True
        if word.means("negation") and not word.used:
            _deny_following(word, list(clause.side(at, 1)))
        if word.means("denial", "negation") and not word.used and not word.in_label:
            _deny_preceding(word, list(clause.side(at, -1)), clause.next_word(at, 1))


def _deny_following(word: Mention, rest: list[Mention]) -> None:
    for position, mention in enumerate(rest):
        if mention.means("but") or (mention.means("and") and not word.used):
            return
        if mention.means("bound") and any(later.is_figure for later in rest[position:][:3]):
            word.used = True
            return
        # "We cannot tolerate backlash" denies the backlash, but "cannot stand bleach" asks of it.
        if mention.means("asks_resistance") and any(m.has("no") for m in rest[position:][:3]):
            continue
        # In "it won't damage POM", only the verb is denied.
        if mention.means("asks_resistance", "asks_cause", "fine") and not mention.has("topic"):
            word.used = True
            return
        # "No static" asks for the property that "static" names.
        if mention.means("harm"):
            word.used = True
            return
        valued = is_value(mention)
        if valued or any(mention.has(role) for role in ("cue", "topic", "hint")):
            mention.denied = word.used = True
            if position == 0 or mention.has("cued"):
                mention.start = min(mention.start, word.start)
            # "no bleach or caustic" denies both, "no chlorine bleach" the whole of its name, and
            # "no need for FDA" what the word leads to.
            after = rest[position + 1] if rest[position + 1 :] else None
            goes_on = after and (
                after.means("or") or after.key == "/" or _same_name(mention, after)
            )
            if not goes_on and (valued or not mention.means("filler")):
                return


def _same_name(first: Mention, second: Mention) -> bool:
    """Whether two words make one term, as "strong acid" or "wet cleaning" do."""
    if first.kind == "unknown" or first.has("cued") or first.means("qualifier"):
        return is_value(second) and not second.is_figure
    vocabularies = {name for role, name, _ in first.meanings if role == "word"}
    return second.means("cleaning") or any(second.has("word", name) for name in vocabularies)


def _deny_preceding(word: Mention, before: list[Mention], after: Mention | None) -> None:
    """As in "washdown is not needed", "chlorine-free", "Kurven gibt es keine"."""
    ends = not after or after.means("and", "but")
    if word.means("instead_of") or not (ends or word.means("denial")):
        return
    for mention in before:
        # A denial that is all of a form's value answers the whole label.
        if mention.in_label and mention.kind == "unknown":
            continue
        if (is_value(mention) and not mention.is_figure) or (
            mention.has("cue") and not (mention.is_glue or mention.has("knows"))
        ):
            mention.denied = word.used = True
            mention.end = max(mention.end, word.end)
            return
        if not (mention.is_glue or mention.has("knows")) or mention.means("but"):
            return


def _mark_fine(clause: Clause) -> None:
    """ "Tracking is fine" denies a fault."""
    for at, word in enumerate(clause.mentions):
        if not word.means("fine") or word.denied:
            continue
        negated = any(other.means("negation") for other in list(clause.side(at, -1))[:2])
        for step in () if negated else (-1, 1):
            for mention in clause.side(at, step):
                if mention.means("but", "and"):
                    break
                if mention.has("clue"):
                    mention.state = "fine"


def _refer_back(clause: Clause) -> None:
    """A clause with no subject of its own speaks of the last: "PP, which is ruled out"."""
    earlier = clause.previous
    verdicts = [word for word in clause.mentions if not (word.is_glue or word.means(*STATES))]
    if not earlier or earlier.sentence != clause.sentence or len(verdicts) != 1 or clause.label:
        return
    verdict = verdicts[0]
    if verdict.used or not any(word.means("pronoun") for word in clause.mentions):
        return
    values = [word for word in earlier.mentions if is_value(word) and word.kind == "phrase"]
    for word in values[-1:]:
        if verdict.means("denial", "negation"):
            word.denied = verdict.used = True
        elif verdict.means("fine") and word.has("clue"):
            word.state = "fine"


def _mark_ages(sentence: list[Clause], corrects: bool) -> bool:
    """Mark what is being replaced or corrected. True if a correction is still to come."""
    age, replacing, waiting = "new" if corrects else "", False, False
    for clause in sentence:
        words = clause.mentions
        # A clause with a verb of its own starts afresh.
        if (
            age == "old"
            and not replacing
            and any(word.means("made_of", "new", "pronoun") for word in words)
        ):
            age = ""
        # "The belt that we have now" is old from its start.
        turn = next((at for at, word in enumerate(words) if word.means("new", "but")), len(words))
        turn = next((at for at, word in enumerate(words[:turn]) if "(" in word.gap), turn)
        if any(word.means("old") for word in (*words[:turn], *clause.label)):
            age = "old"
        for word in words:
            if _corrects(word, clause):
                age, waiting = "new", True
            elif word.means("replacing", "old"):
                age, replacing = "old", replacing or word.means("replacing")
            elif word.means("new") or (replacing and _leads_to_new(word, words)):
                age, replacing = "new", False
            elif word.means("but"):
                age = "" if age == "old" else age
            word.age = "old" if age == "old" else "new" if age else ""
            waiting = waiting and not (is_value(word) and word.kind != "unknown")
        _mark_change(clause)
    return waiting


def _leads_to_new(word: Mention, words: list[Mention]) -> bool:
    """ "For" does so only once the old one is named: "swap PA for PP", not "a swap for line 2"."""
    named = (m.age == "old" and m.kind != "unknown" and is_value(m) for m in words[:_LONG_CLAUSE])
    return word.means("replaced_by") or (word.means("in_exchange") and any(named))


def _corrects(word: Mention, clause: Clause) -> bool:
    """A lone "no" after a figure takes it back: "50 °C, no, 68 °C"."""
    earlier = clause.previous
    alone = len(clause.mentions) == 1 and word.means("denial") and not clause.label
    if alone and earlier and earlier.sentence == clause.sentence and earlier.mentions[-1].is_figure:
        word.meanings = [("grammar", "correction", "")]
    return word.means("correction")


def _mark_change(clause: Clause) -> None:
    """As in "from PA to PBT", "von 9 auf 15 kW" or "9 m -> 12 m"."""
    words = clause.mentions
    for at, (old, link, new) in enumerate(zip(words, words[1:], words[2:], strict=False)):
        arrow = link.key == "→" or (link.key == ">" and link.gap.endswith("-"))
        worded = at and words[at - 1].means("from") and link.means("replaced_by")
        if (arrow or worded) and (old.is_figure and new.is_figure or _same_name(old, new)):
            old.age, new.age, link.used = "old", "new", True
            old.units = old.units or new.units


def _state_of(mention: Mention, after: Mention | None, goods: str) -> str:
    if mention.denied or mention.is_figure:
        return ""
    state = next((state for state in STATES if mention.means(state)), "")
    # "Washed carrots" are goods, and say nothing of how the belt is cleaned.
    if state in _CLEANING and after and after.has("word", goods):
        return ""
    return state or ("goods" if mention.has("word", goods) else "")


def _mark_states(sentence: list[Clause], goods: str) -> None:
    carried = ""
    for clause in sentence:
        words = clause.mentions
        own = [_state_of(word, clause.beside(at, 1), goods) for at, word in enumerate(words)]
        labelled = [s for word in clause.label if (s := _state_of(word, None, goods))]
        state, guessed = carried, True
        if labelled:
            state, guessed = min(labelled, key=STATES.index), False
        closing, fresh, taken = _closing_states(words, own), False, False
        for at, word in enumerate(words):
            # In "auf dem Band aber nur 75 °C", the state still waits for its figure.
            fresh = bool(own[at]) or (fresh and word.is_glue)
            if word.means("but") and not fresh:
                state = ""
            # Water or a machine does not end a cleaning: "rinsed with hot water". Nor does
            # running end a machine: "the oven runs at".
            weaker = own[at] in ("medium", "equipment", "washdown") and state in _CLEANING
            weaker |= (
                own[at] == "running"
                and word.key.endswith((" at", " bei"))
                and state in ("equipment", "medium")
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
            taken = taken or (word.is_figure and word.state == "equipment")
            if taken and word.means("and"):
                state, taken = "" if state == "equipment" else state, False
        carried = state if state in _CLEANING else ""


def _closing_states(words: list[Mention], own: list[str]) -> list[str]:
    """A German verb closes what it speaks of: "wird mit 60 °C heißem Wasser gereinigt"."""
    states, state = [], ""
    for word, its in zip(reversed(words), reversed(own), strict=True):
        state = its if word.means("closing_verb") else "" if word.means("and", "but") else state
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
