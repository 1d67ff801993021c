"""Stage 3, for denials: what a negation, or "is fine", takes back."""

from itertools import takewhile

from expert.reading.prose.mentions import CLEANING, REACH, STATES, Clause, Mention

_MOST_BETWEEN = 3


def mark_denials(clause: Clause) -> None:
    if clause.reply in ("no", "blank"):
        for mention in clause.mentions:
            mention.denied, mention.used = mention.in_label, True
        return
    _deny_label(clause)
    _deny_opener(clause)
    *_, link, last = (None, None, *clause.mentions)
    # "Does it stand bleach or not?" denies nothing.
    if link and last and link.means("or") and last.means("negation") and not clause.label:
        last.used = True
    for at, word in enumerate(clause.mentions):
        # In "die Zahnräder greifen nicht ins Band", the verb comes first.
        earlier = list(clause.side(at, -1))[:6] if word.means("negation") else []
        if verb := next((m for m in earlier if m.means("verb_first")), None):
            verb.denied = word.used = True
        if word.means("negation") and not word.used:
            _deny_following(word, list(clause.side(at, 1)))
        if word.means("denial", "negation") and not word.used and not word.in_label:
            _deny_preceding(word, list(clause.side(at, -1)), clause.next_word(at, 1))
    _deny_listed(clause)
    _mark_fine(clause)
    _refer_back(clause)


def _deny_label(clause: Clause) -> None:
    """As in "Sprocket wear: not noticeable"."""
    value = [word for word in clause.mentions if not word.in_label]
    if value and value[0].means("negation") and all(w.is_strange or w.is_glue for w in value[1:]):
        for word in (
            word
            for word in clause.mentions
            if word.in_label and (word.has("clue") or word.has("word"))
        ):
            word.denied = True


def _deny_opener(clause: Clause) -> None:
    """A German clause may open with what its last words deny: "Gelängt hat es sich nicht"."""
    words = list(takewhile(lambda word: "(" not in word.gap, clause.mentions[: 2 * REACH]))
    length = len(words)
    while words and words[-1].means("particle") and not words[-1].means("negation"):
        words.pop()
    if len(words) < 3 or not words[-1].means("negation") or words[-1].means("instead_of"):
        return
    opener, *between = [word for word in words[:-1] if not word.is_glue] or [words[-1]]
    # An unknown verb leaves it open, as in "Wasser stört nicht", unless its particle tells it.
    known = [w for w in between if w.is_value and (w.kind != "unknown" or len(words) == length)]
    joined = any(word.means("and", "or", "but", "negation") for word in words[1:-1])
    is_name = opener.kind == "phrase" and opener.is_value and not opener.in_label
    if is_name and not (known or joined) and len(between) < _MOST_BETWEEN:
        opener.denied = True
        for word in clause.mentions[len(words) - 1 :]:
            word.used = word.used or word.means("negation", "particle")


def _deny_following(word: Mention, rest: list[Mention]) -> None:
    for position, mention in enumerate(rest):
        if mention.means("but") or "(" in mention.gap or (mention.means("and") and not word.used):
            return
        if mention.means("bound", "than") and any(later.is_figure for later in rest[position:][:3]):
            word.used = True
            return
        # "We cannot tolerate backlash" denies the backlash, but "cannot stand bleach" asks of it.
        if mention.means("asks_resistance") and any(m.has("no") for m in rest[position:][:3]):
            continue
        # In "it won't damage POM", only the verb is denied.
        if mention.means("asks_resistance", "asks_cause", "fine") and not mention.has("topic"):
            word.used = True
            return
        # "Not suitable for wet use" leaves open whether the use is wet, so that is asked.
        if mention.means("must_stand") and rest[position + 1 :] and rest[position + 1].has("yes"):
            mention.denied = word.used = True
            mention.start = word.start
            return
        # "Never washed above 50 °C" is about the figure, and the washing stands.
        if mention.means(*CLEANING) and _leads_to_figure(rest[position + 1 :]):
            continue
        # So is "instead of the planned 22 kW".
        if (
            word.means("instead_of")
            and mention.is_strange
            and _leads_to_figure(rest[position + 1 :][:1])
        ):
            continue
        # "No static" asks for the property that "static" names.
        if mention.means("harm"):
            word.used = True
            return
        # "Not tracking" is a fault, but "it is not the tracking" denies one.
        if mention.means("sound") and position and rest[position - 1].means("article"):
            mention.state = "fine"
        valued = mention.is_value
        if valued or any(mention.has(role) for role in ("cue", "topic", "hint")):
            mention.denied = word.used = True
            if position == 0 or mention.has("cued"):
                mention.start = min(mention.start, word.start)
            # "no bleach or caustic" denies both, "no chlorine bleach" the whole of its name, and
            # "no need for FDA" what the word leads to.
            after = rest[position + 1] if rest[position + 1 :] else None
            goes_on = after and (
                after.means("or", "of") or after.key == "/" or same_name(mention, after)
            )
            if not goes_on and (valued or not mention.means("filler")):
                return


def _leads_to_figure(words: list[Mention]) -> bool:
    after = next((word for word in words if not word.is_glue), None)
    return bool(after and (after.is_figure or after.means("bound")))


def same_name(first: Mention, second: Mention) -> bool:
    """Whether two words make one term, as "strong acid" or "wet cleaning" do."""
    if first.kind == "unknown" or first.has("cued") or first.means("qualifier"):
        return second.is_value and not second.is_figure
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
        if word.means("indifferent") and mention.has("no"):
            word.used = True
            return
        if (mention.is_value and not mention.is_figure) or (
            mention.has("cue") and not (mention.is_glue or mention.has("knows"))
        ):
            mention.denied = word.used = True
            mention.end = max(mention.end, word.end)
            return
        if not (mention.is_glue or mention.has("knows")) or mention.means("but"):
            return


def _deny_listed(last: Clause) -> None:
    """The "or" of "no curves, flights or knives" carries the denial over the commas."""
    if last.asks or not any(word.means("or") for word in last.mentions):
        return
    names: list[Mention] = []
    clause: Clause | None = last
    while clause and len(names) < REACH:
        end = clause.mentions[-1]
        if clause is not last and end.denied:
            for name in names if all(_are_alike(end, name) for name in names) else ():
                name.denied = True
            return
        own = [word for word in clause.mentions[:REACH] if not word.means("or", "article")]
        if len(own) != 1 + (clause is last):
            return
        names, clause = names + own, clause.preceding


def _are_alike(first: Mention, second: Mention) -> bool:
    if first.has("clue") or second.has("yes"):
        return first.has("clue") == second.has("clue") and not first.is_figure
    return first.has("word") and same_name(first, second)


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
    # Beside a plain denial, other words do not matter: "but that does not apply to this job".
    if not any(word.is_value and word.kind != "unknown" for word in verdicts):
        verdicts = [word for word in verdicts if word.means("retraction")] or verdicts
    if not earlier or len(verdicts) != 1 or clause.label:
        return
    verdict = verdicts[0]
    # Only a bare "it isn't" reaches back over a full stop.
    if not clause.preceding and (len(clause.mentions) > 2 or not verdict.means("negation")):
        return
    if verdict.used or not any(word.means("pronoun") for word in clause.mentions):
        return
    values = [word for word in earlier.mentions if word.is_value and word.kind == "phrase"]
    for word in values[-1:]:
        if verdict.means("denial", "negation", "retraction"):
            word.denied = verdict.used = True
        elif verdict.means("fine") and word.has("clue"):
            word.state = "fine"
