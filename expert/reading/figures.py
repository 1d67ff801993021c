"""What the words and signs around a figure do to it: sign, range, tolerance, kind of unit."""

from itertools import zip_longest

from expert.model import Compiled
from expert.reading.numbers import convert, fitting_unit
from expert.reading.scanner import Item


def settle_figures(compiled: Compiled, items: list[Item]) -> list[Item]:
    items = _with_ranges(_with_tolerances(_with_inches(compiled, _with_signs(items))))
    for at, item in enumerate(items):
        if item.kind == "quantity":
            _narrow_to_angle(compiled, item, items[:at], items[at + 1 :])
        elif item.means("undiluted"):
            _at_full_strength(compiled, item, items[at + 1 :])
    return _without_unknown_rates(items)


def _narrow_to_angle(compiled: Compiled, item: Item, before: list[Item], after: list[Item]) -> None:
    """A "30 degree incline" is no temperature."""
    last = next((word for word in reversed(before) if not word.means("filler")), None)
    angle = fitting_unit(compiled, item.units, "°")
    if angle and any(word and word.means("angle") for word in (last, *after[:1])):
        item.units = (angle,)


def _at_full_strength(compiled: Compiled, word: Item, after: list[Item]) -> None:
    """Make "concentrated" a figure, unless the name that it describes comes with one."""
    if any(fitting_unit(compiled, item.units, "%") for item in after[:3]):
        word.meanings = [("grammar", "at", "")]
    elif after and after[0].has("word"):
        word.kind, word.numbers, word.units = "quantity", [100.0], ("%",)


def _without_unknown_rates(items: list[Item]) -> list[Item]:
    """A figure per something unknown stays whole, and unread: "5 t/h" is no mass."""
    result: list[Item] = []
    for item in items:
        figure, per = (None, None, *result[-2:])[-2:]
        rate = figure and per and figure.kind == "quantity" and figure.units and per.means("per")
        if figure and rate and item.kind == "unknown":
            result[-2:] = [Item("phrase", figure.start, item.end)]
        else:
            result.append(item)
    return result


def _with_inches(compiled: Compiled, items: list[Item]) -> list[Item]:
    """Join "12 ft 6 in"."""
    result: list[Item] = []
    for item in items:
        last = result[-1] if result else None
        if last and "ft" in last.units and "in" in item.units:
            feet = convert(compiled, item.numbers[0], "in", "ft")
            if 0 < feet < 1:
                last.numbers, last.end = [last.numbers[0] + feet], item.end
                continue
        result.append(item)
    return result


def _with_tolerances(items: list[Item]) -> list[Item]:
    """Make "55 ± 10 °C" the range that it stands for."""
    result: list[Item] = []
    for item in items:
        middle, sign = (None, None, *result[-2:])[-2:]
        if not (sign and sign.key == "±" and item.kind == "quantity"):
            result.append(item)
        elif middle and middle.kind == "quantity" and _alike(middle, item):
            centre, spread = middle.numbers[0], item.numbers[0]
            middle.units = middle.units or item.units
            middle.low = Item("quantity", middle.start, item.end, units=middle.units)
            middle.low.numbers, middle.numbers = [centre - spread], [centre + spread]
            middle.end = item.end
            result.pop()
        else:
            result[-1] = Item("phrase", sign.start, item.end)
    return result


def _negate(item: Item, start: int) -> None:
    item.numbers, item.start = [-number for number in item.numbers], start


def _with_signs(items: list[Item]) -> list[Item]:
    result: list[Item] = []
    for item, following in zip_longest(items, items[1:]):
        last = result[-1] if result else None
        trails = item.means("minus") and not (following and following.kind == "quantity")
        if (trails or item.means("below_zero")) and last and last.kind == "quantity":
            last.numbers, last.end = [-abs(number) for number in last.numbers], item.end
            continue
        dash = item.gap.strip(" \t\n()[]")
        if item.kind == "quantity" and last and last.means("minus"):
            _negate(item, result.pop().start)
            item.gap = last.gap
        elif item.kind == "quantity" and last and last.key == "+":
            item.gap = result.pop().gap
            item.key = f"+{item.key}"
        elif item.kind == "quantity" and dash and dash[-1] in "-–−":
            touches = item.gap[-1] in "-–−"
            after_number = last is not None and last.kind == "quantity"
            if after_number and len(dash) == 1 and (len(item.gap) == 1 or not touches):
                pass  # "60-120" and "60 - 120" are ranges.
            elif dash[-1] == "−" or (
                touches and (len(item.gap) > 1 or not last or not last.key.isalpha())
            ):
                _negate(item, item.start - 1)
                item.gap = item.gap[:-1]
            else:
                item.doubt = "dash"
        result.append(item)
    return result


def _with_ranges(items: list[Item]) -> list[Item]:
    """Join the ends of a range, and lend a unit to the figure before it: "38 and 42 mm"."""
    result: list[Item] = []
    for item in items:
        if item.kind == "quantity" and result:
            link = [] if result[-1].kind == "quantity" else result[-1:]
            while (
                link
                and link[0].key == "."
                and result[: -len(link)][-1:]
                and result[-len(link) - 1].key == "."
            ):
                link = result[-len(link) - 1 :]
            before = result[: len(result) - len(link)]
            first = before[-1] if before and before[-1].kind == "quantity" else None
            if first and not first.low:
                between = len(before) > 1 and before[-2].means("between")
                if _joins_range(link, item, between) and _alike(first, item):
                    first.units, item.units = first.units or item.units, item.units or first.units
                    item.low, item.start, item.gap, item.doubt = (
                        first,
                        first.start,
                        first.gap,
                        first.doubt,
                    )
                    result = before[:-1]
                elif len(link) == 1 and link[0].links:
                    first.units = first.units or item.units
                elif not link and item.gap == " " and _could_be_thousands(first, item):
                    item.doubt = "space"
        result.append(item)
    return result


def _joins_range(link: list[Item], second: Item, between: bool) -> bool:
    if not link:
        return any(dash in second.gap for dash in "-–−")
    if link[0].key == "/":
        return second.key.startswith("+")
    return len(link) > 1 or link[0].means("to") or (between and link[0].means("and"))


def _alike(first: Item, second: Item) -> bool:
    return not first.units or not second.units or bool({*first.units} & {*second.units})


def _could_be_thousands(first: Item, second: Item) -> bool:
    return not first.units and first.key.isdecimal() and len(first.key) < 3 and len(second.key) == 3
