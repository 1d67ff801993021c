"""Every derived cell of the resistance table against a plain enumeration of its row's readings."""

from functools import cache
from itertools import product

import pytest

RATINGS = {"■": "good", "▼": "limited", "❑": "poor"}
BEST_TO_WORST = "■▼❑"
EMPTY = " "
COLUMNS = {
    "PP": (20, 60),
    "PE": (20, 60),
    "POM": (20, 60),
    "PA": (20, 60),
    "ST": (20, 65, 93),
    "TPU": (20, 60),
    "TPE": (20, 60),
    "PBT": (20, 60),
}
HEADS = [(polymer, temp) for polymer, temps in COLUMNS.items() for temp in temps]


def readings(marks):
    """Each reading as 17 characters. A material fills its cells from the coolest one."""
    widths = [len(temps) for temps in COLUMNS.values()]
    for counts in product(*(range(width + 1) for width in widths)):
        if sum(counts) != len(marks):
            continue
        reading, rest = "", marks
        for count, width in zip(counts, widths, strict=True):
            own, rest = rest[:count], rest[count:]
            if list(own) != sorted(own, key=BEST_TO_WORST.index):
                break
            reading += own.ljust(width, EMPTY)
        else:
            yield reading


@cache
def cells_of(marks):
    every = list(readings(marks))
    leftmost = min(every, key=lambda row: [at for at, mark in enumerate(row) if mark != EMPTY])
    cells = {}
    for at, head in enumerate(HEADS):
        seen = {reading[at] for reading in every}
        possible = seen - {EMPTY}
        if possible == {"❑"}:
            rating = "poor"
        elif "❑" in possible:
            rating = "unresolved"
        elif leftmost[at] == EMPTY:
            rating = "not-rated"
        else:
            rating = "limited" if "▼" in possible else "good"
        cells[head] = {
            "rating": rating,
            "basis": "certain" if len(seen) == 1 and possible else "inferred",
            "possible": tuple(RATINGS[mark] for mark in BEST_TO_WORST if mark in possible),
            "likely": RATINGS.get(leftmost[at], "not-rated"),
        }
    return cells


def test_every_cell_is_what_the_readings_of_its_row_allow(table):
    rows, cells = table("resistance"), table("chemical.cell")
    assert (len(rows), len(cells)) == (159, 159 * 17)
    derived = {(cell["row"], cell["polymer"], cell["temp"]): cell for cell in cells}
    for row in rows:
        for head, expected in cells_of(row["marks"]).items():
            cell = derived[row["german"], *head]
            assert {key: cell[key] for key in expected} == expected, (row["german"], head)


@pytest.mark.parametrize(
    ("marks", "head", "rating"),
    [
        ("■▼■▼❑❑▼▼▼▼■▼", ("PP", 20), "good"),
        ("■▼■▼❑❑▼▼▼▼■▼", ("PP", 60), "limited"),
        ("■▼■▼❑❑▼▼▼▼■▼", ("POM", 20), "unresolved"),
        ("■■■■■■❑❑■■■▼▼❑", ("POM", 60), "good"),
        ("■■", ("POM", 20), "not-rated"),
    ],
)
def test_the_enumeration_gives_the_known_ratings(marks, head, rating):
    assert cells_of(marks)[head]["rating"] == rating
