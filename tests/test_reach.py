"""Lint names a row of a user's that would be ignored in silence."""

import pytest

from expert.service.lint import lint

pytestmark = pytest.mark.advice

BELT = """\
tables:
  belt_type:
    source: policy
    add: [[X900 Flat Top, X900, Flat Top, X900, 27.2, 1, 0, straight, any, [flat top, closed]]]
"""
LISTED = "  application: {source: policy, add: [[meat, X900 Flat Top, 9, ~, ~, ~, ~, ~, ~, ~]]}\n"
STOCK = """\
topic: belt
tables:
  stock: {source: policy, says: "{belt}", columns: [belt, site], rows: [ROW]}
rules:
  - id: house.stock
    when: [duty, stock: [belt, site: here], belt_type: [belt]]
    then: {warning: {code: stock, about: $belt}}
    says: "{belt} is in stock."
    source: policy
"""


def test_a_belt_that_no_application_lists_is_reported(folder):
    assert lint([folder(BELT)]).problems == [
        "own.yaml:4: this row of 'belt_type' is never weighed: 'application' has no row for "
        "belt 'X900 Flat Top'. Add one there."
    ]
    assert lint([folder(BELT + LISTED)]).problems == []


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("[M2510 Flat Top, there]", "'house.stock' asks for the site 'here'."),
        ("[M2510 Flattop, here]", "'house.stock' needs a row for 'M2510 Flattop' in 'belt_type'."),
    ],
)
def test_a_row_that_no_pattern_takes_is_reported(folder, row, cause):
    own = folder(STOCK.replace("ROW", f"[M2520 Flat Top, here], {row}"))
    assert lint([own]).problems == [f"own.yaml:3: no rule can reach this row of 'stock': {cause}"]


def test_a_table_that_nothing_reads_is_reported(folder):
    own = folder(STOCK.replace("ROW", "[a, b]").partition("rules:")[0])
    assert lint([own]).problems == ["own.yaml:3: no rule reads the table 'stock'."]
