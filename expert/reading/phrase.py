"""The value of one input that is more than a name: "bleach 200 ppm", "rubber extruder"."""

import re

from expert.core.errors import InputError
from expert.core.messages import Message
from expert.core.topics import Input, Topic
from expert.core.words import plain, quoted
from expert.loading.knowledge import Knowledge
from expert.reading.prose.durations import make_duration
from expert.reading.prose.enquiry import Enquiry
from expert.reading.prose.mentions import Clause, Mention
from expert.reading.quantities.digits import DecimalMark, choose
from expert.reading.quantities.units import check_range, fitting_unit
from expert.reading.request import Entry, Request
from expert.reading.wording import about


def read_phrase(
    knowledge: Knowledge, topic: Topic, spec: Input, text: str, mark: DecimalMark
) -> Request | None:
    """The inputs that the text states, this one among them; None if it does not name one."""
    question = Enquiry(knowledge, text, mark, final=False)
    vocabulary = knowledge.vocabulary(spec.choices)
    if vocabulary.exact:
        return _exact_name(knowledge, topic, spec, question)
    board = question.board(topic)
    # The input's name is the label of all that was typed.
    label = [Mention("phrase", 0, 0, "", [("cue", spec.relation, "")], in_label=True)]
    for clause in () if vocabulary.patterns else board.clauses:
        clause.label = label
    as_typed = Request(topic.name, {spec.name: [(" ".join(text.split()),)]}) if spec.open else None
    if spec.reading.wrapped_in and _ends_unknown(board.clauses, spec):
        return as_typed
    reading = question.bind(board)
    if reading.error:
        raise reading.error
    request = board.request
    # "Diesel engine" names no driver, but says what stands in for one.
    standing_in = {n: e for n, e in request.inputs.items() if n in spec.unless}
    if standing_in and spec.name not in request.inputs and not spec.open:
        return Request(topic.name, {spec.name: [], **standing_in}, unread=request.unread)
    if spec.name not in request.inputs or request.unclear:
        return as_typed
    if spec.reading.wrapped_in:
        names = (spec.name, spec.reading.wrapped_in, *spec.reading.describes)
        return Request(topic.name, {n: e for n, e in request.inputs.items() if n in names})
    # A description may hold any other words; a name may not.
    return request if vocabulary.patterns or not request.unread else as_typed


def _ends_unknown(clauses: list[Clause], spec: Input) -> bool:
    """ "Tyre xyzzies" are xyzzies, of which nothing is known."""
    words = [word for clause in clauses for word in clause.mentions]
    return len(words) > 1 and words[-1].kind == "unknown" and words[-2].has("word", spec.choices)


def _exact_name(
    knowledge: Knowledge, topic: Topic, spec: Input, question: Enquiry
) -> Request | None:
    """Take the figures out. What is left is the name, known or not, and is never guessed at."""
    clauses = question.clauses(topic)
    for clause in clauses:
        for at, _ in enumerate(clause.mentions):
            make_duration(knowledge, clause, at)
    items = [item for clause in clauses for item in clause.mentions]
    text = question.text.plain
    names = [item for item in items if item.has("word", spec.choices)]
    if spec.many and (link := _link_of_two(items, names)):
        halves = (text[: link.start], text[link.end :])
        both = Request(topic.name, {spec.name: []})
        for half in filter(
            None, (read_phrase(knowledge, topic, spec, h, question.mark) for h in halves)
        ):
            both.inputs |= half.inputs | {
                spec.name: both.inputs[spec.name] + half.inputs[spec.name]
            }
            both.unread += half.unread
        return both
    flags, items = _flags_among(topic, spec, items)
    if flags and not items:
        return Request(topic.name, {spec.name: [], **flags})
    # A bare number is part of a trade name: "Zorbex 66 foam".
    branded = not names or any(item.is_strange for item in items)
    figures = [item for item in items if item.is_figure and (item.units or not branded)]
    words = [item for item in items if item not in figures and not _leads_in(item)]
    unread = []
    # The guide prints "Chlorwasser (0,4% CI)", where the brackets say what is measured.
    bracket = re.search(r"\(\s*[\d.,]+ ?% ?[^\W\d]{1,6}\)", text)
    if bracket and names and names[0].end <= bracket.start() and len(figures) == 1:
        words = [word for word in words if not bracket.start() < word.start < bracket.end()]
        names = [name for name in names if name in words]
    whole_words = len({word.start for word in words}) == len(words)
    if (
        len(names) == 1
        and whole_words
        and all(i in names or i.means("form", "qualifier") for i in words)
    ):
        name = text[names[0].start : names[0].end]
        unread = [text[i.start : i.end] for i in words if i.means("qualifier")]
    elif words and not any(words[0].start < figure.start < words[-1].end for figure in figures):
        name = _with_brackets(text, words[0].start, words[-1].end)
    elif words and names:
        name = " ".join(
            text[start:end] for start, end in dict.fromkeys((w.start, w.end) for w in words)
        )
    else:
        fault = Message("cannot read {typed}.", typed=quoted(text))
        raise InputError(about(spec, fault, _example(spec)))
    vocabulary = knowledge.vocabulary(spec.choices)
    name = vocabulary.meaning(plain(name)) or name
    if not spec.open and name not in vocabulary.values:
        return None
    found = _figures(knowledge, topic, spec, question, figures)
    parts = [found.pop(part, None) for part in spec.parts]
    return Request(
        topic.name,
        {spec.name: [(name, *parts)], **{key: [(v,)] for key, v in found.items()}, **flags},
        unread=unread,
    )


def _link_of_two(items: list[Mention], names: list[Mention]) -> Mention | None:
    """ "Caustic and bleach" are two; so is "foam 3 % with 200 ppm chlorine", by its figures."""
    dosed = sum(item.units[:1] in (("%",), ("ppm",)) for item in items) > 1
    links = (item for item in items if item.means("and") or (dosed and item.means("with")))
    return next(
        (link for link in links if names and names[0].start < link.start < names[-1].start), None
    )


def _flags_among(
    topic: Topic, spec: Input, items: list[Mention]
) -> tuple[dict[str, list[Entry]], list[Mention]]:
    """What is said beside the name, as in "bleach, not rinsed"; and the words that are left."""
    flags: dict[str, list[Entry]] = {}
    left: list[Mention] = []
    shared = [s for name in spec.reading.shares if (s := topic.inputs.get(name))]
    for item in items:
        flag = next(
            (s for s in shared if item.has("yes", s.relation) or item.has("no", s.relation)), None
        )
        if flag is None:
            left.append(item)
            continue
        denied = bool(left) and left[-1].means("negation")
        flags[flag.name] = [(item.has("yes", flag.relation) != denied,)]
        while left and (left[-1].is_glue or left[-1].means("negation", "and")):
            left.pop()
    return flags, left


def _with_brackets(text: str, start: int, end: int) -> str:
    """The span, with the brackets that it opens or closes only half of."""
    for opening, closing in ("()", "[]"):
        inside = text[start:end]
        if closing in inside.partition(opening)[0] and text[:start].endswith(opening):
            start -= 1
        if opening in inside.rpartition(closing)[2] and text[end:].startswith(closing):
            end += 1
    return " ".join(text[start:end].split())


def _leads_in(item: Mention) -> bool:
    return item.means("at", "to", "during") or item.key in ("@", ":")


def _example(spec: Input) -> str:
    if not spec.examples:
        return Message("Give a name.")
    return Message("Write it like {example}.", example=quoted(spec.examples[0]))


def _figures(
    knowledge: Knowledge, topic: Topic, spec: Input, question: Enquiry, figures: list[Mention]
) -> dict[str, float]:
    """Each figure goes to the part, or failing parts to the input, that its unit suits."""
    compiled = knowledge.compiled
    takers = [Input("", name=name, unit=unit) for name, unit in spec.parts.items()] or [
        other for other in topic.inputs.values() if other.reading.takes
    ]
    found: dict[str, float] = {}
    for figure in figures:
        typed = question.text.plain[figure.start : figure.end]
        for taker in takers:
            unit = fitting_unit(compiled, figure.units, taker.unit)
            if unit and taker.name not in found:
                ends = [figure, figure.low] if figure.low else [figure]
                values = [
                    choose(compiled, taker, typed, end.numbers, unit, question.mark) for end in ends
                ]
                found[taker.name] = check_range(taker, max(values))
                break
        else:
            whole = quoted(question.text.plain)
            fault = Message("cannot place {typed} in {whole}.", typed=quoted(typed), whole=whole)
            raise InputError(about(spec, fault, _example(spec)))
    return found
