"""One consultation: inputs become facts, the rules fire, and the answer keeps the proof."""

from collections.abc import Callable, Iterator, Mapping
from functools import partial

from expert.answers.answer import Answer
from expert.answers.proof import Proof
from expert.answers.telling import FactText, messages_in
from expert.core.errors import InputError
from expert.core.messages import About, Figure, InputName, Message, Term
from expert.core.model import Support
from expert.core.topics import Input
from expert.core.values import Fact, Json, is_number
from expert.core.words import nearest, plain, quoted
from expert.engine.recall import Recall
from expert.engine.store import Store
from expert.loading.folders import Folders
from expert.loading.knowledge import Knowledge, resolve_knowledge
from expert.reading.inputs import read_inputs
from expert.reading.mixtures import splitter
from expert.reading.request import Position, Request

_STATED = Support("input")


def consult(
    topic: str,
    inputs: Mapping[str, object] | None = None,
    *,
    knowledge: Knowledge | Folders = None,
    engine: str = "native",
) -> Answer:
    """Answer a topic for named inputs. Wrong input raises InputError; missing input does not."""
    known = resolve_knowledge(knowledge)
    return answer_request(
        known, read_inputs(known, known.topic(topic), {} if inputs is None else inputs), engine
    )


def ask(text: str, *, knowledge: Knowledge | Folders = None, engine: str = "native") -> Answer:
    """Answer a question in English or German."""
    # Imported late, so that named inputs do not pay for the sentence reader.
    from expert.reading.question import read_question

    known = resolve_knowledge(knowledge)
    return answer_request(known, read_question(known, text, split=True), engine)


def weigh(knowledge: Knowledge, request: Request) -> Request:
    """With each doubt settled, or put as a question."""
    if not request.readings:
        return request
    from expert.service.weighing import weighed

    def summarise(trial: Request) -> Json:
        return answer_request(knowledge, trial).summary(advice_only=True, remarks=False)

    return weighed(knowledge.topics[request.topic], request, summarise)


def answering_many(knowledge: Knowledge, engine: str) -> Callable[[Request], Answer]:
    """As `answer_request`, and quicker where the requests are much alike. For one thread."""
    return partial(answer_request, knowledge, engine=engine, recall=Recall())


def answer_request(
    knowledge: Knowledge, request: Request, engine: str = "native", recall: Recall | None = None
) -> Answer:
    request = weigh(knowledge, request)
    worded = _worded_facts(knowledge, request)
    stated, messages = _plain_facts(worded), messages_in(worded)
    given = [(fact, _STATED) for fact in stated]
    if engine == "native":
        store = knowledge.program(request.topic).run(Store(knowledge.catalogue), given, recall)
    elif engine == "durable":
        from expert.engine.durable.client import run_on_durable

        store = run_on_durable(knowledge, request.topic, given)
    else:
        text = Message("{name} is unknown. Use native or durable.", name=quoted(engine))
        raise InputError(About("engine", text), "bad-value", "engine")
    for fact in store.facts("invalid"):
        proof = Proof(store, knowledge.relations, knowledge.rule, knowledge.compiled.sources)
        spec = knowledge.topics[request.topic].inputs.get(fact[1])
        name = InputName(str(fact[1]), spec.label if spec else "")
        error = InputError(About(name, FactText(proof, fact, messages)), "refused", str(name))
        error.rules = frozenset(proof.rules_behind([fact]))
        raise error
    answer = answering_many(knowledge, engine)
    positions = [(p.name, _of_position(knowledge, request, p, answer)) for p in request.positions]
    return Answer(knowledge, request.topic, store, stated, positions, messages)


def _of_position(
    knowledge: Knowledge, request: Request, position: Position, answer: Callable[[Request], Answer]
) -> Answer | InputError:
    """A wrong figure in one position does not cost the others their answers."""
    from expert.reading.question import read_position

    try:
        return answer(read_position(knowledge, request, position))
    except InputError as error:
        return error


def stated_facts(knowledge: Knowledge, request: Request) -> list[Fact]:
    """The request as facts, in the order in which the topic declares its inputs."""
    return _plain_facts(_worded_facts(knowledge, request))


def messages_of(knowledge: Knowledge, request: Request) -> dict[str, str]:
    return messages_in(_worded_facts(knowledge, request))


def _plain_facts(facts: list[Fact]) -> list[Fact]:
    """The engine and the record get the English of each message."""

    def plain_cell(cell: object) -> object:
        if isinstance(cell, tuple):
            return tuple(map(plain_cell, cell))
        return str(cell) if isinstance(cell, str) else cell

    return list(dict.fromkeys(tuple(map(plain_cell, fact)) for fact in facts))


def _worded_facts(knowledge: Knowledge, request: Request) -> list[Fact]:
    names = tuple(position.name for position in request.positions)
    facts: list[Fact] = [("_positions", names) if names else (f"{request.topic}.asked",)]
    if request.topics:
        facts = [("_topics", request.topics)]
    for name, spec in knowledge.topics[request.topic].inputs.items():
        for entry in request.inputs.get(name, ()):
            facts.append((spec.relation, *entry))
            if spec.usual and not spec.usual[0] <= entry[0] <= spec.usual[1]:
                label, figure = Term(spec.label), Figure(entry[0], spec.unit, 7)
                facts.append(
                    ("unusual", Message("{label} of {figure}", label=label, figure=figure))
                )
            if spec.open and knowledge.vocabulary(spec.choices).meaning(plain(entry[0])) is None:
                facts += _unlisted(knowledge, request, spec, entry[0])
    if "_given" in knowledge.topics[request.topic].reads:
        facts += [("_given", name) for name in sorted(request.inputs)]
    facts += [("question", request.question)] if request.question else []
    facts += [("unread", words) for words in request.unread]
    facts += [("_left_over", tuple(f"'{words}'" for words in request.unread))] * bool(
        request.unread
    )
    facts += [_taken(knowledge, request, name) for name in request.taken if name in request.inputs]
    facts += [("_span", *span) for span in request.spans]
    facts += [("_uncovered", *entry) for entry in request.uncovered.items()]
    facts += [("_declined",)] * request.declined
    facts += [("unclear", name, text) for name, text in request.unclear.items()]
    facts += [
        ("read_as", note) for note in (*request.notes, *request.settled.values(), *request.doubts)
    ]
    facts += [("_choices", *entry) for entry in request.choices.items()]
    facts += [("_skipped", *entry) for entry in request.skipped.items()]
    specs = knowledge.topics[request.topic].inputs
    facts += [
        ("_corrected", name, specs[name].label) for name in request.corrected if name in specs
    ]
    facts += [("_doubt", *doubt) for doubt in request.doubts.items()]
    return facts


def _unlisted(knowledge: Knowledge, request: Request, spec: Input, value: str) -> Iterator[Fact]:
    """What can be said of a name that is in no vocabulary."""
    vocabulary = knowledge.vocabulary(spec.choices)
    near = [vocabulary.spellings[word] for word in nearest(value, vocabulary.spellings, 6)]
    yield ("unlisted", spec.name, value, tuple(dict.fromkeys(near))[:3] or None)
    if vocabulary.stems:
        names = splitter(knowledge, spec.choices)
        parts, strays = names.split(value)
        yield from (("_within", value, part) for part in parts)
        if parts and strays:
            yield ("_stray", value, strays, any(map(names.names_a_substance, strays)))
    # Goods may bear the name of their industry.
    inputs = knowledge.topics[request.topic].inputs
    for other in (inputs[name] for name in spec.reading.also if name in inputs):
        parts, strays = splitter(knowledge, other.choices).split(value)
        yield from (("_within", value, part) for part in parts if not strays)


def _taken(knowledge: Knowledge, request: Request, name: str) -> Fact:
    relation = knowledge.relations[knowledge.topics[request.topic].inputs[name].relation]
    value = request.inputs[name][0][0]
    template = relation.says_no if value is False else relation.says
    shown = Term(value) if isinstance(value, str) else value
    shown = Figure(value, relation.units.get("value", "")) if is_number(value) else shown
    phrase = Message(template, value=shown)
    return ("_taken", name, value, request.taken[name], phrase)
