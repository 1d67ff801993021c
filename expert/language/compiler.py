"""From a checked draft to the compiled knowledge: strata, and all that needs no input."""

import json
from collections.abc import Collection, Mapping
from typing import NamedTuple

from msgspec import msgpack, structs

from expert.core.compiled import CATALOGUE, Compiled
from expert.core.model import FormulaText, Rule, Stratum
from expert.core.topics import Topic
from expert.engine.agenda import build_agenda
from expert.engine.chain import Program
from expert.engine.rulebase import Catalogue
from expert.engine.store import Store
from expert.engine.translate import bytecode
from expert.language import builtin, strata
from expert.language.documents import Draft
from expert.language.lexicon import build_lexicon, build_pieces, build_stems, pack_lexicon


class _Order(NamedTuple):
    topics: dict[str, Topic]
    catalogue: tuple[Stratum, ...]
    agendas: dict[str, bytes]


def compile_draft(draft: Draft, content_hash: str, earlier: Compiled | None = None) -> Compiled:
    """`earlier` was compiled before the draft's last reading. What that left alone is kept."""
    fresh = draft.fresh_rules if earlier else draft.rules
    if earlier and not fresh:
        order = _Order(earlier.topics, earlier.catalogue_strata, earlier.agendas)
    else:
        order = _order(draft, earlier)
    rules, code, vocabularies = (
        (earlier.rules, earlier.code, earlier.vocabularies) if earlier else ({}, {}, {})
    )
    code = code | {name: bytecode(rule) for name, rule in fresh.items()}
    if earlier and not draft.fresh_vocabularies:
        lexicon, pieces, stems = earlier.lexicon, earlier.pieces, earlier.stems
    else:
        lexicon, pieces, stems = _words(draft, order.topics.values())
    same_rules = earlier and earlier.catalogue_strata == order.catalogue
    return Compiled(
        hash=content_hash,
        relations=draft.relations,
        sources=draft.sources,
        own_sources=tuple(draft.own_sources),
        formulas={
            name: FormulaText(json.dumps(formula.written), formula.where, formula.own)
            for name, formula in draft.formulas.seen_by(own=True).items()
        },
        units=draft.units.units,
        unit_words=draft.units.words,
        grammar=draft.grammar,
        topics=order.topics,
        catalogue_strata=order.catalogue,
        rules=rules | _packed(fresh),
        code=code,
        agendas=order.agendas,
        vocabularies=vocabularies | _packed(draft.fresh_vocabularies),
        facts=_facts(draft, order.catalogue, code, earlier if same_rules else None),
        lexicon=lexicon,
        pieces=pieces,
        stems=stems,
    )


def _packed(things: Mapping[str, object]) -> dict[str, bytes]:
    return {name: msgpack.encode(thing) for name, thing in things.items()}


def _order(draft: Draft, earlier: Compiled | None) -> _Order:
    rules, rule_named = list(draft.rules.values()), draft.rules.__getitem__
    stated = [r.name for r in draft.relations.values() if r.kind in ("input", "context")]
    varying = strata.following_from(rules, [*stated, *builtin.OUTPUTS])
    catalogue = strata.stratify([rule for rule in rules if rule.relation not in varying])
    consulting = [rule for rule in rules if rule.relation in varying]
    # Whether a table has rows yet does not count, so that a first row changes no agenda.
    standing = draft.relations.keys() - varying
    topics, agendas = {}, _packed({CATALOGUE: build_agenda(catalogue, rule_named)})
    for name in draft.topics.topics:
        with draft.problems.noting():
            if (
                earlier
                and earlier.catalogue_strata == catalogue
                and not _has_fresh_rules(draft, name)
            ):
                topics[name], agendas[name] = earlier.topics[name], earlier.agendas[name]
                continue
            topic = earlier.topics[name] if earlier else _topic(draft, name)
            topics[name] = topic = _with_rules(draft, topic, consulting)
            agendas[name] = msgpack.encode(build_agenda(topic.strata, rule_named, standing))
    draft.problems.stop_if_any()
    return _Order(topics, catalogue, agendas)


def _has_fresh_rules(draft: Draft, topic: str) -> bool:
    included = draft.topics.reach(topic, inherited=False)
    return any(not rule.scope or rule.scope[0] in included for rule in draft.fresh_rules.values())


def _topic(draft: Draft, name: str) -> Topic:
    from expert.language.layouts import LayoutReader

    layouts = LayoutReader(draft.topics, draft.relations)
    about, layout = draft.topics.topics[name].about, layouts.layout(name)
    criteria, shortlist = layouts.comparing(name)
    return Topic(
        name=name,
        help=about.help,
        example=about.example,
        layout=layout,
        inputs=draft.topics.inputs(name),
        words=about.words,
        knows=about.knows,
        leads_to=about.leads_to,
        strata=(),
        relevant=(),
        reads=(),
        family=tuple(sorted(draft.topics.reach(name, inherited=True))),
        criteria=criteria,
        shortlist=shortlist,
    )


def _with_rules(draft: Draft, topic: Topic, rules: list[Rule]) -> Topic:
    included = draft.topics.reach(topic.name, inherited=False)
    rules = [rule for rule in rules if not rule.scope or rule.scope[0] in included]
    outputs = {*builtin.OUTPUTS, *topic.layout.relations, *(c.of for c in topic.criteria)}
    needed = strata.leading_to(rules, outputs)
    return structs.replace(
        topic,
        strata=strata.stratify([rule for rule in rules if rule.relation in needed]),
        relevant=tuple(key for key, spec in topic.inputs.items() if spec.relation in needed),
        reads=tuple(sorted(needed & builtin.RELATIONS.keys())),
    )


def _words(draft: Draft, topics: Collection[Topic]) -> tuple[bytes, bytes, bytes]:
    lexicon = build_lexicon(topics, draft.vocabularies, draft.grammar, draft.word_forms)
    return (
        pack_lexicon(lexicon),
        msgpack.encode(build_pieces(lexicon, draft.units.words)),
        msgpack.encode(build_stems(lexicon, draft.vocabularies.values(), draft.word_forms)),
    )


def _facts(
    draft: Draft, order: tuple[Stratum, ...], code: Mapping[str, bytes], earlier: Compiled | None
) -> dict[str, bytes]:
    """The tables' rows, and all that follows from them alone."""
    tables = draft.tables.fresh if earlier else draft.tables.tables
    before = Catalogue(earlier.facts if earlier else {})
    changed, to_fire = set(tables), []
    for stratum in order:
        rules = [draft.rules[name] for name in stratum.rules]
        concluded = {rule.relation for rule in rules}
        # Of two rules that conclude one fact the first has it, so the later fires again too.
        if not earlier or changed & (concluded | {m.relation for r in rules for m in r.patterns}):
            changed |= concluded
            to_fire.append(stratum)
    firing = {name for stratum in to_fire for name in stratum.rules}
    kept = (
        {name: facts for name, facts in earlier.facts.items() if name not in changed}
        if earlier
        else {}
    )
    store = Store(Catalogue(kept))
    for name in changed - tables.keys():
        for fact, support in before.facts(name).items():
            if support.rule not in firing:
                store.add(fact, support)
    agenda = build_agenda(to_fire, draft.rules.__getitem__, kept)
    rows = [(row.fact, row.support) for table in tables.values() for row in table.rows.values()]
    Program(agenda, draft.rules.__getitem__, code.__getitem__).run(store, rows)
    return kept | _packed({name: list(facts.items()) for name, facts in store.own.items()})
