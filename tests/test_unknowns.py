"""An unknown is neither yes nor no, in the engine and in the checker."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from test_engine import NAMES, derive, parsed

from expert.audit.checker import Checker

pytestmark = pytest.mark.advice

ROW = {"r0": {"a": "$a", "b": "maybe $v"}}
LIMIT = {"r1": {"b": "$v"}}
RULES = {
    "denial": [{"r0": "$a"}, {"not": LIMIT, "where": "a > v"}],
    "denial of a maybe": [ROW, {"not": {"r1": {}}, "where": "a > v"}],
    "sum": [LIMIT, {"sum": {"a": "v"}}],
    "sum of a let": [LIMIT, {"let": {"w": "2 * v"}}, {"sum": {"a": "w"}}],
    "count": [LIMIT, {"test": "v > 1"}, {"count": "a"}],
    "count by where": [{**LIMIT, "where": "v > 1"}, {"count": "a"}],
    "count of denials": [{"r0": "$x"}, {"not": LIMIT, "where": "x > v"}, {"count": "a"}],
    "lowest": [{"r1": {"a": "$a", "b": "$v"}}, {"lowest": "v"}],
    "highest": [{"r1": {"a": "$a", "b": "$v"}}, {"highest": "v + 1"}],
    "or": [ROW, {"test": "v > 1 or a > 1"}],
    "not and": [ROW, {"test": "not (v > 1 and a > 1)"}],
}


def concluded(when, facts):
    """What the engine concludes, which the checker must conclude too."""
    (rule,) = parsed([{"when": when, "then": {"r4": "$a"}}])
    found = {fact[1] for fact in derive([rule], facts) if fact[0] == "r4"}
    checker = Checker({name: [fact for fact in facts if fact[0] == name] for name in NAMES})
    assert {fact[1] for fact, _ in checker.conclusions(rule)} == found
    return found


@pytest.mark.parametrize("name", [name for name in RULES if name not in ("or", "not and")])
def test_nothing_is_concluded_past_an_unknown_that_could_change_it(name):
    assert concluded(RULES[name], [("r0", 2, 3), ("r1", 1, 3), ("r1", 2, 4)])
    assert not concluded(RULES[name], [("r0", 2, None), ("r1", 1, 3), ("r1", 2, None)])


@pytest.mark.parametrize(
    ("test", "holds"),
    [
        ("a > 1 or v > 1", True),
        ("v > 1 or a > 1", True),
        ("v > 1 or a > 5", False),
        ("not (v > 1 or a > 5)", False),
        ("not (v > 1 and a > 5)", True),
        ("v > 1 and 1 / (a - 2) > 0", False),
    ],
)
def test_one_known_side_may_settle_and_and_or(test, holds):
    assert bool(concluded([ROW, {"test": test}], [("r0", 2, None)])) == holds


def test_an_author_may_leave_the_unknown_rows_out():
    when = [LIMIT, {"test": "known(v)"}, {"sum": {"a": "v"}}]
    assert concluded(when, [("r1", 1, 3), ("r1", 2, None), ("r1", 3, 4)]) == {7}


def test_an_unknown_leaves_only_its_own_group_open():
    when = [{"r1": {"a": "$k", "b": "$v"}}, {"sum": {"a": "v"}, "per": ["k"]}]
    assert concluded(when, [("r1", 1, 3), ("r1", 1, None), ("r1", 2, 4), ("r1", 2, 5)]) == {9}


@given(
    st.sampled_from(list(RULES)),
    st.lists(st.tuples(st.none() | st.integers(0, 4), st.integers(0, 4)), min_size=2, max_size=6),
)
def test_what_is_concluded_holds_whatever_the_unknowns_turn_out_to_be(name, cells):
    partly = [(f"r{at % 2}", at, cell) for at, (cell, _) in enumerate(cells)]
    wholly = [(f"r{at % 2}", at, true if c is None else c) for at, (c, true) in enumerate(cells)]
    assert concluded(RULES[name], partly) <= concluded(RULES[name], wholly)


@pytest.mark.parametrize(("test", "found"), [("in", {"PP+AS"}), ("not in", {"PP"})])
def test_one_name_in_brackets_is_a_list_of_one(test, found):
    when = [{"r0": "$a"}, {"test": f"a {test} ('PP+AS')"}]
    assert concluded(when, [("r0", "PP", 0), ("r0", "PP+AS", 0)]) == found
