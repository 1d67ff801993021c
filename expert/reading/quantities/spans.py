"""Several figures that make one: a range, a tolerance, feet with inches, a ratio."""

from itertools import zip_longest

from expert.core.compiled import Compiled
from expert.reading.prose.mentions import REACH, Mention
from expert.reading.prose.text import RATIO_SIGN
from expert.reading.quantities.units import convert, fitting_unit

RATIO = "to 1"


def with_inches(compiled: Compiled, items: list[Mention]) -> list[Mention]:
    """Join "12 ft 6 in", and "2 foot 6" where the 6 counts nothing."""
    result: list[Mention] = []
    for item, after in zip_longest(items, items[1:]):
        last = result[-1] if result else None
        bare = item.is_figure and not item.units and (not after or after.means("trailing", "and"))
        # "4 Meter 80 lang"; but "4 m 80 wide" may give the width.
        spoken = bare and after and item.gap == " " and len(item.key) == 2 and after.has("cue")
        if last and spoken and last.units == ("m",) and last.end - last.start > len(last.key) + 2:
            last.numbers = [last.numbers[0] + convert(compiled, item.numbers[0], "cm", "m")]
            last.end = item.end
            continue
        if last and "ft" in last.units and ("in" in item.units or bare):
            feet = convert(compiled, item.numbers[0], "in", "ft")
            if 0 < feet < 1:
                last.numbers, last.end = [last.numbers[0] + feet], item.end
                continue
        result.append(item)
    return result


def with_tolerances(compiled: Compiled, items: list[Mention]) -> list[Mention]:
    """Make "55 ± 10 °C" the range that it stands for."""
    result: list[Mention] = []
    for item in items:
        middle, sign = (None, None, *result[-2:])[-2:]
        if not (sign and sign.means("tolerance") and item.is_figure):
            result.append(item)
        elif middle and middle.is_figure and (spread := _spread(compiled, middle, item)):
            centre = middle.numbers[0]
            middle.units = middle.units or item.units
            middle.low = Mention("figure", middle.start, item.end, units=middle.units)
            middle.low.numbers, middle.numbers = [centre - spread], [centre + spread]
            middle.end = item.end
            result.pop()
        else:
            result[-1] = Mention("unknown", sign.start, item.end, "±")
    return result


def _spread(compiled: Compiled, middle: Mention, tolerance: Mention) -> float:
    """In the unit of the middle; 0 if it is none of that."""
    size = tolerance.numbers[0]
    if _alike(middle, tolerance):
        return size
    if tolerance.units == ("%",):
        return abs(middle.numbers[0]) * size / 100
    for unit in middle.units:
        if other := fitting_unit(compiled, tolerance.units, unit):
            return convert(compiled, size, other, unit) - convert(compiled, 0, other, unit)
    return 0


def with_ranges(compiled: Compiled, items: list[Mention]) -> list[Mention]:
    """Join the ends of a range, and lend a unit to the figure before it: "38 and 42 mm"."""
    result: list[Mention] = []
    for item, after in zip_longest(items, items[1:]):
        if item.is_figure and result:
            links = 0 if result[-1].is_figure else 1
            while (
                0 < links < min(len(result), 3)
                and result[-links].key == result[-links - 1].key == "."
            ):
                links += 1
            link, before = result[len(result) - links :], result[-links - 2 : len(result) - links]
            first = before[-1] if before and before[-1].is_figure else None
            if first and not (first.low or first.used):
                between = len(before) > 1 and before[-2].means("between")
                # "Extended from 9 to 12 m" is a change, and no range.
                changed = any(word.means("replacing") for word in result[-REACH:])
                if changed and link and link[0].means("replaced_by") and _alike(first, item):
                    first.units = first.units or item.units
                elif _joins_range(link, item, between) and _alike(first, item):
                    first.units, item.units = first.units or item.units, item.units or first.units
                    item.low, item.start, item.gap = first, first.start, first.gap
                    item.doubt = first.doubt
                    del result[-links - 1 :]
                elif links == 1 and _shares_unit(compiled, link[0], item, after):
                    first.units = first.units or item.units
                elif not link and item.gap == " " and _could_be_thousands(first, item):
                    item.doubt = "space"
        result.append(item)
    return result


def _shares_unit(compiled: Compiled, link: Mention, second: Mention, after: Mention | None) -> bool:
    """So it is in "12 x 0.6 m" and "38 and 42 mm", but "26 x 20 kg" is a count."""
    kinds = {compiled.units[unit].kind for unit in second.units}
    if link.means("by"):
        return kinds <= {"length"}
    # In "0.2 and 7 kg/m² belt weight", the unit goes with a word of its own.
    named = after and after.has("cue") and link.means("and") and "length" not in kinds
    return not named and (link.links or link.means("instead_of"))


def _joins_range(link: list[Mention], second: Mention, between: bool) -> bool:
    if not link:
        return any(dash in second.gap for dash in "-–−")
    if link[0].key == "/":
        return second.key.startswith("+") or second.numbers[0] < 0
    return len(link) > 1 or link[0].means("to") or (between and link[0].means("and"))


def _alike(first: Mention, second: Mention) -> bool:
    return not first.units or not second.units or bool({*first.units} & {*second.units})


def _could_be_thousands(first: Mention, second: Mention) -> bool:
    return not first.units and first.key.isdecimal() and len(first.key) < 3 and len(second.key) == 3


def with_ratios(items: list[Mention]) -> list[Mention]:
    """ "20:1", "1:20" and "ratio 20" are all a ratio of twenty."""
    result: list[Mention] = []
    for item in items:
        first, link = (None, None, *result[-2:])[-2:]
        if item.is_figure and not item.units and link:
            pair = first and first.is_figure and not first.units
            # No range falls to a bare 1, but a change "from 2 to 1" does.
            spelled = link.means("to") and first and first.numbers[:1] > item.numbers == [1]
            spelled = spelled and not any(word.means("from") for word in result[-3:])
            linked = spelled or link.key == RATIO_SIGN
            if first and pair and linked and 1 in (*first.numbers, *item.numbers):
                item.numbers, item.start = [max(*first.numbers, *item.numbers)], first.start
                item.units, item.gap = (RATIO,), first.gap
                del result[-2:]
            elif link.means("ratio") or (first and first.means("ratio") and link.is_glue):
                item.units = (RATIO,)
        result.append(item)
    return result


def with_gradients(items: list[Mention]) -> list[Mention]:
    """ "1 in 5" is a slope of 20 %, and no inch."""
    result: list[Mention] = []
    for item in items:
        last = result[-1] if result else None
        bare = item.is_figure and not item.units and item.gap == " " and item.numbers[0] > 1
        if last and bare and last.units == ("in",) and last.numbers == [1]:
            last.numbers, last.units, last.end = [100 / item.numbers[0]], ("%",), item.end
        else:
            result.append(item)
    return result
