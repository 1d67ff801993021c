"""What the words and signs around a figure make of it."""

from itertools import takewhile
from typing import get_args

from expert.core.compiled import Compiled
from expert.loading.knowledge import Knowledge
from expert.reading.prose.mentions import REACH, Mention
from expert.reading.quantities.quantity import Bound
from expert.reading.quantities.rates import join_rate, without_unknown_rates
from expert.reading.quantities.signs import with_signs
from expert.reading.quantities.spans import (
    with_gradients,
    with_inches,
    with_ranges,
    with_ratios,
    with_tolerances,
)
from expert.reading.quantities.units import fitting_unit

_BOUNDS: tuple[Bound, ...] = get_args(Bound)[1:]
_DENIED: dict[Bound, Bound] = {"over": "at_most", "under": "at_least"}
_MOST_COUNTED = 99


def settle_figures(knowledge: Knowledge, items: list[Mention]) -> list[Mention]:
    compiled = knowledge.compiled
    items = with_inches(compiled, with_gradients(with_ratios(with_signs(items))))
    items = with_ranges(compiled, with_tolerances(compiled, items))
    for at, item in enumerate(items):
        if item.is_figure:
            before, after = items[max(at - 5, 0) : at][::-1], items[at + 1 : at + REACH]
            earlier = list(takewhile(lambda word: not word.is_figure, before))
            item.bound = _bound(
                compiled, item, _with_denial(earlier, items[max(at - REACH, 0) : at]), after
            )
            item.count = _count(before) if item.units else None
            # The "8" of "160 starts per 8-hour shift" is part of the rate before it.
            if not item.used:
                join_rate(knowledge, item, after, items[max(at - REACH, 0) : at])
        elif item.means("undiluted"):
            _at_full_strength(compiled, item, items[at + 1 : at + 4])
    return without_unknown_rates(items)


def _with_denial(earlier: list[Mention], before: list[Mention]) -> list[Mention]:
    """In "never below 5 or above 40 °C", the denial is that of both bounds."""
    shares = any(word.means("or") for word in earlier)
    return earlier + [word for word in before if shares and word.means("negation")]


def _bound(
    compiled: Compiled, item: Mention, earlier: list[Mention], after: list[Mention]
) -> Bound:
    """`earlier` holds the words before the figure, nearest first."""
    if after and not (after[1:] and after[1].is_figure):
        if after[0].means("or_more") or (after[0].key == "+" and not after[0].gap):
            after[0].used = True
            return "at_least"
        if after[0].means("or_less"):
            return "at_most"
    word = next((word for word in earlier if not word.means("about")), None)
    bound = next((bound for bound in _BOUNDS if word and word.means(bound)), None)
    # Goods back up "over 3 m", and a belt climbs "über 8 m".
    if not (word and bound) or (word.means("along") and fitting_unit(compiled, item.units, "m")):
        return ""
    word.used = word.used or word.kind == "sign"
    denied = any(other.means("negation") for other in earlier)
    # A comparison that opens its clause is denied at its end: "wärmer als 18 °C wird es nie".
    if word is earlier[-1] and after and after[-1].means("negation") and bound in _DENIED:
        denied = after[-1].used = True
    return _DENIED.get(bound, bound) if denied else bound


def _count(before: list[Mention]) -> Mention | None:
    """A whole number, just before the figure or its thing: "three sections of 6 m"."""
    # "2 couplings for 4 kW" orders two.
    for word in takewhile(lambda word: not word.means("asks_size"), before[:4]):
        if word.is_figure:
            small = 1 < word.numbers[0] <= _MOST_COUNTED and word.numbers[0] % 1 == 0
            return word if small and not (word.units or word.used or word.low) else None
    return None


def _at_full_strength(compiled: Compiled, word: Mention, after: list[Mention]) -> None:
    """Make "concentrated" a figure, unless the name that it describes comes with one."""
    if any(fitting_unit(compiled, item.units, "%") for item in after):
        word.mean([("grammar", "at", "")])
    elif after and after[0].has("word"):
        word.kind, word.numbers, word.units = "figure", [100.0], ("%",)
