"""From a checked draft to the compiled knowledge: strata, and all that needs no input."""

import json

from msgspec import msgpack

from expert.core.compiled import CATALOGUE, Compiled
from expert.core.model import FormulaText, Rule
from expert.core.topics import Topic
from expert.engine.agenda import build_agenda
from expert.engine.chain import Program
from expert.engine.store import Store
from expert.engine.translate import bytecode
from expert.language import builtin, strata
from expert.language.documents import Draft
from expert.language.layouts import LayoutReader
from expert.language.lexicon import build_lexicon, build_pieces, build_stems


def _topic(draft: Draft, name: str, rules: list[Rule]) -> Topic:
    layouts = LayoutReader(draft.topics, draft.relations)
    about, layout = draft.topics.topics[name].about, layouts.layout(name)
    criteria, shortlist = layouts.comparing(name)
    inputs = draft.topics.inputs(name)
    included = draft.topics.reach(name, inherited=False)
    rules = [rule for rule in rules if not rule.scope or rule.scope[0] in included]
    outputs = {*builtin.OUTPUTS, *layout.relations, *(criterion.of for criterion in criteria)}
    needed = strata.leading_to(rules, outputs)
    return Topic(
        name=name,
        help=about.help,
        example=about.example,
        layout=layout,
        inputs=inputs,
        words=about.words,
        knows=about.knows,
        leads_to=about.leads_to,
        strata=strata.stratify([rule for rule in rules if rule.relation in needed]),
        relevant=tuple(key for key, spec in inputs.items() if spec.relation in needed),
        reads=tuple(sorted(needed & builtin.RELATIONS.keys())),
        family=tuple(sorted(draft.topics.reach(name, inherited=True))),
        criteria=criteria,
        shortlist=shortlist,
    )


def compile_draft(draft: Draft, content_hash: str) -> Compiled:
    rules = list(draft.rules.values())
    stated = [r.name for r in draft.relations.values() if r.kind in ("input", "context")]
    varying = strata.following_from(rules, [*stated, *builtin.OUTPUTS])
    catalogue_strata = strata.stratify([rule for rule in rules if rule.relation not in varying])
    consulting = [rule for rule in rules if rule.relation in varying]
    topics = {}
    for name in draft.topics.topics:
        with draft.problems.noting():
            topics[name] = _topic(draft, name, consulting)
    draft.problems.stop_if_any()
    rows = [
        (r.fact, r.support) for table in draft.tables.tables.values() for r in table.rows.values()
    ]
    code = {name: bytecode(rule) for name, rule in draft.rules.items()}
    rule_named = draft.rules.__getitem__
    agendas = {CATALOGUE: build_agenda(catalogue_strata, rule_named)}
    catalogue = Program(agendas[CATALOGUE], rule_named, code.__getitem__).run(Store(), rows)
    agendas |= {n: build_agenda(t.strata, rule_named, catalogue.own) for n, t in topics.items()}
    lexicon = build_lexicon(topics.values(), draft.vocabularies, draft.grammar)
    return Compiled(
        hash=content_hash,
        relations=draft.relations,
        sources=draft.sources,
        formulas={
            name: FormulaText(json.dumps(formula.written), formula.where, formula.own)
            for name, formula in draft.formulas.seen_by(own=True).items()
        },
        units=draft.units.units,
        unit_words=draft.units.words,
        grammar=draft.grammar,
        topics=topics,
        catalogue_strata=catalogue_strata,
        rules={name: msgpack.encode(rule) for name, rule in draft.rules.items()},
        code=code,
        agendas={name: msgpack.encode(agenda) for name, agenda in agendas.items()},
        vocabularies={name: msgpack.encode(words) for name, words in draft.vocabularies.items()},
        facts={name: msgpack.encode(list(facts.items())) for name, facts in catalogue.own.items()},
        lexicon=msgpack.encode(lexicon),
        pieces=msgpack.encode(build_pieces(lexicon, draft.units.words)),
        stems=msgpack.encode(build_stems(lexicon, draft.vocabularies.values())),
    )
