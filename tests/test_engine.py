import naive
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from expert import KnowledgeError
from expert.audit.checker import Checker
from expert.core.model import Relation, Support
from expert.engine.agenda import build_agenda
from expert.engine.chain import Program
from expert.engine.recall import Recall
from expert.engine.store import Store
from expert.engine.translate import bytecode
from expert.language.names import Names
from expert.language.rule_parser import parse_rule
from expert.language.strata import stratify

pytestmark = pytest.mark.advice

NAMES = ["r0", "r1", "r2", "r3", "r4"]
RELATIONS = {name: Relation(name, "fact", ("a", "b")) for name in NAMES}
terms = st.sampled_from(["x", "y", "z", "x", "y", "z", 0, 1, None])
cells = st.sampled_from([0, 1, 2, 3, 0, 1, 2, None])
facts = st.lists(
    st.tuples(st.sampled_from(["r0", "r0", "r1", "r2"]), cells, cells), min_size=4, max_size=14
)


@st.composite
def rules(draw):
    level = draw(st.integers(1, 4))
    group = draw(st.sampled_from([None] * 5 + ["lowest", "highest", "count", "sum", "rank"]))
    readable = st.sampled_from(NAMES[: level + (group is None)])
    patterns = [(draw(readable), ("x", draw(terms)))]
    patterns += draw(st.lists(st.tuples(readable, st.tuples(terms, terms)), max_size=2))
    bound = sorted({term for _, fields in patterns for term in fields if isinstance(term, str)})
    variable = st.sampled_from(bound)
    add = draw(st.none() | variable)
    result = st.sampled_from(bound + ["s"] * bool(add))
    return {
        "head": NAMES[level],
        "patterns": patterns,
        "test": draw(
            st.none()
            | st.tuples(
                variable, st.sampled_from(list(naive.COMPARE)), variable | st.integers(0, 3)
            )
        ),
        "denied": draw(
            st.none() | st.tuples(st.sampled_from(NAMES[:level]), st.tuples(terms, terms))
        ),
        "add": add,
        "group": group,
        "then": (draw(result), draw(result)),
    }


def written(rule):
    def pattern(name, fields):
        pairs = zip("ab", fields, strict=True)
        return {name: {f: f"${t}" if isinstance(t, str) else t for f, t in pairs if t is not None}}

    when = [pattern(*each) for each in rule["patterns"]]
    when += [{"test": " ".join(map(str, rule["test"]))}] if rule["test"] else []
    when += [{"not": pattern(*rule["denied"])}] if rule["denied"] else []
    when += [{"let": {"s": f"({rule['add']} + 1) % 4"}}] if rule["add"] else []
    first, second = rule["then"]
    if kind := rule["group"]:
        body = {"count": "n", "sum": {"n": second}, "rank": {"n": second}}.get(kind, second)
        when.append({kind: body, "per": [first]})
        second = second if kind in ("lowest", "highest") else "n"
    return {"when": when, "then": {rule["head"]: {"a": f"${first}", "b": f"${second}"}}}


def parsed(nodes):
    common = {"says": "-", "source": "s"}
    return [
        parse_rule({"id": f"t.r{number}", **common, **node}, Names((), RELATIONS), (), ["s"], "t:1")
        for number, node in enumerate(nodes)
    ]


def derive(rules, facts):
    named = {rule.id: rule for rule in rules}.__getitem__
    program = Program(build_agenda(stratify(rules), named), named, lambda n: bytecode(named(n)))
    store = program.run(Store(), [(fact, Support("input")) for fact in facts])
    return {fact: support for found in store.own.values() for fact, support in found.items()}


programs = st.lists(rules(), min_size=1, max_size=6)


@settings(max_examples=200)
@given(programs, facts)
def test_engine_derives_what_a_naive_evaluator_does(program, facts):
    # What a total or an extreme makes of an unknown is the subject of test_unknowns.py.
    if any(rule["group"] not in (None, "rank") for rule in program):
        facts = [fact for fact in facts if None not in fact]
    assert set(derive(parsed(map(written, program)), facts)) == naive.evaluate(program, facts)


@settings(max_examples=60)
@given(programs, facts, st.data())
def test_neither_facts_nor_proofs_depend_on_order(program, facts, data):
    rules = parsed(map(written, program))
    shuffled = derive(data.draw(st.permutations(rules)), data.draw(st.permutations(facts)))
    assert shuffled == derive(rules, facts)
    renamed = parsed(map(written, data.draw(st.permutations(program))))
    assert set(derive(renamed, facts)) == set(shuffled)


@settings(max_examples=60)
@given(programs, facts, facts, st.data())
def test_what_is_recalled_is_what_would_be_derived(program, common, others, data):
    rules, recall = parsed(map(written, program)), Recall()
    named = {rule.id: rule for rule in rules}.__getitem__
    engine = Program(build_agenda(stratify(rules), named), named, lambda n: bytecode(named(n)))
    for _ in range(5):
        stated = [*common, *(fact for fact in others if data.draw(st.booleans()))]
        # Equal figures of another type must not be mistaken for each other.
        kind = data.draw(st.sampled_from([int, float]))
        stated = [tuple(kind(c) if type(c) is int else c for c in fact) for fact in stated]
        given = [(fact, Support("input")) for fact in stated]
        assert proved(engine.run(Store(), given, recall)) == proved(engine.run(Store(), given))


def proved(store):
    return repr([(fact, store.support(fact)) for found in store.own.values() for fact in found])


def test_a_rule_is_recalled_where_only_unseen_cells_differ_and_rests_on_the_new_facts():
    when = [{"r0": {"a": "$x"}}, {"not": {"r1": {"a": 0, "b": "$x"}}}]
    rules, recall = parsed([{"when": when, "then": {"r2": {"a": "$x"}}}]), Recall()
    named = {rule.id: rule for rule in rules}.__getitem__
    engine = Program(build_agenda(stratify(rules), named), named, lambda n: bytecode(named(n)))
    stores = [
        engine.run(Store(), [(f, Support("input")) for f in (("r0", 1, n), ("r1", n, 1))], recall)
        for n in (5, 6, 0)
    ]
    assert stores[0].facts("r2") is stores[1].facts("r2")
    premises = [store.support(("r2", 1, None)).premises for store in stores[:2]]
    assert premises == [(("r0", 1, 5),), (("r0", 1, 6),)]
    assert not stores[2].facts("r2")


@settings(max_examples=60)
@given(programs, facts)
def test_every_proof_satisfies_the_record_checker(program, facts):
    rules = {rule.id: rule for rule in parsed(map(written, program))}
    derived = derive(list(rules.values()), facts)
    checker = Checker({name: [fact for fact in derived if fact[0] == name] for name in NAMES})
    for fact, support in derived.items():
        if support.rule == "input":
            assert fact in facts
        else:
            assert (fact, frozenset(support.premises)) in checker.conclusions(rules[support.rule])


def test_an_assumption_gives_way_to_any_conclusion():
    rules = parsed(
        [
            {"when": [{"r0": {}}], "assume": {"r1": {"a": 0}}},
            {"when": [{"r0": {"a": 2}}], "then": {"r1": {"a": 2}}},
        ]
    )
    assert ("r1", 0, None) in derive(rules, [("r0", 1, 1)])
    assert [fact for fact in derive(rules, [("r0", 2, 1)]) if fact[0] == "r1"] == [("r1", 2, None)]


@pytest.mark.parametrize("test", ["y > 0", "y <= 0", "y != 1", "not y"])
def test_unknown_is_neither_false_nor_zero(test):
    rules = parsed([{"when": [{"r0": {"b": "$?y"}}, {"test": test}], "then": {"r1": {}}}])
    assert list(derive(rules, [("r0", 1, None)])) == [("r0", 1, None)]


def test_binary_noise_does_not_move_a_value_off_an_edge():
    rules = parsed([{"when": [{"r0": "$x"}, {"test": "x + 0.2 <= 0.3"}], "then": {"r1": "$x"}}])
    assert ("r1", 0.1, None) in derive(rules, [("r0", 0.1, 0)])


def test_a_runaway_rule_is_stopped_and_named():
    rules = parsed([{"when": [{"r0": "$x"}, {"let": {"y": "x + 1"}}], "then": {"r0": "$y"}}])
    with pytest.raises(KnowledgeError, match=r"'t\.r0' runs away"):
        derive(rules, [("r0", 0, 0)])


def test_a_flood_of_matches_is_stopped_and_named():
    rules = parsed([{"when": [{"r0": "$x"}, {"r0": "$y"}, {"r0": "$z"}], "then": {"r1": "$x"}}])
    with pytest.raises(KnowledgeError, match=r"'t\.r0'.*matches"):
        derive(rules, [("r0", number, 0) for number in range(200)])


@pytest.mark.parametrize("formula", ["1 / (x - 9)", "x ** x ** x", "'a' * x", "sqrt(-x)"])
def test_a_formula_that_fails_names_its_rule(formula):
    rules = parsed([{"when": [{"r0": "$x"}, {"let": {"y": formula}}], "then": {"r1": "$y"}}])
    with pytest.raises(KnowledgeError, match=r"t:1: rule 't\.r0' cannot be calculated"):
        derive(rules, [("r0", 9, 0)])


@pytest.mark.parametrize("text", ["'); import os; ('", "unknown()", "\\\n{0}", '"""'])
def test_an_authors_text_never_becomes_code(text):
    rules = parsed([{"when": [{"r0": {"a": text, "b": "$y"}}], "then": {"r1": {"a": text}}}])
    assert ("r1", text, None) in derive(rules, [("r0", text, 1)])


def test_a_rule_may_have_more_patterns_than_python_nests_loops():
    when = [{"r0": {"a": f"$x{n}", "b": f"$x{n + 1}"}} for n in range(40)]
    rules = parsed([{"when": when, "then": {"r1": {"a": "$x0", "b": "$x40"}}}])
    derived = derive(rules, [("r0", n, n + 1) for n in range(40)])
    assert len(derived["r1", 0, 40].premises) == 40


def test_a_rule_that_waits_for_another_value_is_never_loaded():
    rules = parsed([{"when": [{"r0": {"a": n}}], "then": {"r1": {"a": n}}} for n in range(50)])
    named, loaded = {rule.id: rule for rule in rules}.__getitem__, []
    agenda = build_agenda(stratify(rules), named)
    program = Program(agenda, named, lambda name: loaded.append(name) or bytecode(named(name)))
    program.run(Store(), [(("r0", 7, 0), Support("input"))])
    assert loaded == ["t.r7"]
