"""What a table row can mean once its empty cells are lost.

A reading places the row's marks, in order, into groups of cells so that a cell is filled only
if the one before it in its group is, and no mark in a group is better than the one before it.
"""

from functools import cache, lru_cache
from itertools import pairwise

MOST_CELLS = 64


@lru_cache(maxsize=256)
def read_marks(
    marks: str, groups: tuple[int, ...], scale: str
) -> tuple[tuple[frozenset[str | None], str | None], ...]:
    """For each cell: all that any reading puts there (None is empty), and the leftmost's mark.

    `scale` holds the marks from best to worst, and `groups` the number of cells in each group.
    """
    if sum(groups) > MOST_CELLS or min(groups) < 1 or not set(marks) <= set(scale):
        raise ValueError(f"the marks {marks} do not suit the scale {scale} and its cells")

    @cache
    def takes(group: int, used: int) -> list[int]:
        """How many marks this group can take so that the rest still find a place."""
        return [
            count
            for count in range(min(groups[group], len(marks) - used) + 1)
            if never_improves(marks[used : used + count]) and completes(group + 1, used + count)
        ]

    def never_improves(run: str) -> bool:
        return all(scale.index(one) <= scale.index(other) for one, other in pairwise(run))

    def completes(group: int, used: int) -> bool:
        return used == len(marks) if group == len(groups) else bool(takes(group, used))

    if not takes(0, 0):
        raise ValueError(f"the marks {marks} have no reading")
    cells = []
    starts, leftmost_start = {0}, 0
    for group, size in enumerate(groups):
        placings = [(start, count) for start in starts for count in takes(group, start)]
        leftmost_count = max(takes(group, leftmost_start))
        for cell in range(size):
            seen = frozenset(marks[at + cell] if cell < count else None for at, count in placings)
            cells.append((seen, marks[leftmost_start + cell] if cell < leftmost_count else None))
        starts = {start + count for start, count in placings}
        leftmost_start += leftmost_count
    return tuple(cells)


def possible_marks(marks: str, groups: tuple[int, ...], scale: str, cell: int) -> tuple[str, ...]:
    seen = read_marks(marks, groups, scale)[cell - 1][0]
    return tuple(mark for mark in scale if mark in seen)


def leftmost_mark(marks: str, groups: tuple[int, ...], scale: str, cell: int) -> str:
    return read_marks(marks, groups, scale)[cell - 1][1] or ""


def certain_mark(marks: str, groups: tuple[int, ...], scale: str, cell: int) -> bool:
    seen = read_marks(marks, groups, scale)[cell - 1][0]
    return len(seen) == 1 and None not in seen
