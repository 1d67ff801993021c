"""What the words and signs around a figure do to it: sign, range, tolerance, rate."""

from itertools import takewhile, zip_longest

from expert.core.compiled import Compiled
from expert.core.words import plain
from expert.reading.numbers import convert, fitting_unit
from expert.reading.prose.mentions import REACH, Mention

_FARTHEST_RATE = 5


def settle_figures(compiled: Compiled, items: list[Mention]) -> list[Mention]:
    items = _with_ranges(compiled, _with_tolerances(_with_inches(compiled, _with_signs(items))))
    for at, item in enumerate(items):
        # A rate may also lead: "auf jedem Meter liegen 15 kg".
        earlier = takewhile(lambda m: not m.is_figure, reversed(items[max(at - 5, 0) : at]))
        sides = (items[at + 1 : at + REACH], list(earlier)[::-1]) if item.is_figure else ([], [])
        if item.is_figure and not item.units:
            _count(compiled, item, *sides)
        elif item.is_figure:
            for near in sides:
                rates, words = _rate(compiled, near)
                _absorb(words if divide(compiled, item, rates) else [])
        elif item.means("undiluted"):
            _at_full_strength(compiled, item, items[at + 1 : at + 4])
    return _without_unknown_rates(items)


def _rate(compiled: Compiled, after: list[Mention]) -> tuple[tuple[str, ...], list[Mention]]:
    """A unit such as "per hour" among the next words, and the words that spell it."""
    for at in range(min(len(after), _FARTHEST_RATE)):
        if after[at].is_figure or after[at].means("and"):
            break
        for rest in (after[at : at + size] for size in (4, 3, 2, 1)):
            symbols = compiled.unit_words.get(" ".join(word.key for word in rest), ())
            if rates := tuple(s for s in symbols if compiled.units[s].kind.startswith("count")):
                return rates, rest
    return (), []


def _absorb(words: list[Mention]) -> None:
    for word in words:
        word.kind = "phrase"
        word.mean([("grammar", "filler", "")])


def divide(compiled: Compiled, figure: Mention, rates: tuple[str, ...]) -> bool:
    """Put a unit together that words part: "4 tonnes of apples an hour", "per metre: 14 kg"."""
    keys = (plain(f"{u}/{rate.removeprefix('per ')}") for rate in rates for u in figure.units)
    units = next(filter(None, map(compiled.unit_words.get, keys)), ())
    for end in filter(None, (figure, figure.low)) if units else ():
        end.units = units
    return bool(units)


def _count(compiled: Compiled, item: Mention, after: list[Mention], earlier: list[Mention]) -> None:
    """A bare number may be a reference ("line 3", "2 shifts") or a rate ("20 boxes per hour")."""
    rates, words = _rate(compiled, after)
    before = earlier[-1] if earlier else None
    if not rates and after and after[0].has("word"):
        rates, words = _rate(compiled, earlier)
    # "90 times an hour" is a phrase that names its input.
    if rates and not (after[0].has("cue") and " " in after[0].key):
        item.units = rates
        _absorb(words)
        return
    counted = after[0] if after and after[0].means("counted") else None
    # "10 min" is a time, and "-10 min" a minimum.
    if counted and (not counted.has("cue") or (counted.means("duration") and item.numbers[0] > 0)):
        item.used = counted.used = True
    elif before and before.means("reference") and not before.has("cue"):
        item.used = before.used = True
    elif item.key[0] == "0" and item.key.isdecimal() and len(item.key) > 1:
        item.used = True


def _at_full_strength(compiled: Compiled, word: Mention, after: list[Mention]) -> None:
    """Make "concentrated" a figure, unless the name that it describes comes with one."""
    if any(fitting_unit(compiled, item.units, "%") for item in after):
        word.mean([("grammar", "at", "")])
    elif after and after[0].has("word"):
        word.kind, word.numbers, word.units = "figure", [100.0], ("%",)


def _without_unknown_rates(items: list[Mention]) -> list[Mention]:
    """A figure per something else stays whole, and unread: "20 kg a day" is no mass."""
    result: list[Mention] = []
    for item in items:
        figure, per = (None, None, *result[-2:])[-2:]
        rate = figure and per and figure.is_figure and figure.units and per.means("per")
        if figure and rate and (item.kind == "unknown" or item.means("counted")):
            result[-2:] = [Mention("unknown", figure.start, item.end, "/")]
        else:
            result.append(item)
    return result


def _with_inches(compiled: Compiled, items: list[Mention]) -> list[Mention]:
    """Join "12 ft 6 in"."""
    result: list[Mention] = []
    for item in items:
        last = result[-1] if result else None
        if last and "ft" in last.units and "in" in item.units:
            feet = convert(compiled, item.numbers[0], "in", "ft")
            if 0 < feet < 1:
                last.numbers, last.end = [last.numbers[0] + feet], item.end
                continue
        result.append(item)
    return result


def _with_tolerances(items: list[Mention]) -> list[Mention]:
    """Make "55 ± 10 °C" the range that it stands for."""
    result: list[Mention] = []
    for item in items:
        middle, sign = (None, None, *result[-2:])[-2:]
        if not (sign and sign.key == "±" and item.is_figure):
            result.append(item)
        elif middle and middle.is_figure and _alike(middle, item):
            centre, spread = middle.numbers[0], item.numbers[0]
            middle.units = middle.units or item.units
            middle.low = Mention("figure", middle.start, item.end, units=middle.units)
            middle.low.numbers, middle.numbers = [centre - spread], [centre + spread]
            middle.end = item.end
            result.pop()
        else:
            result[-1] = Mention("unknown", sign.start, item.end, "±")
    return result


def _negate(item: Mention, start: int) -> None:
    item.numbers, item.start = [-number for number in item.numbers], start


def _with_signs(items: list[Mention]) -> list[Mention]:
    result: list[Mention] = []
    for item, following in zip_longest(items, items[1:]):
        last = result[-1] if result else None
        trails = item.means("minus") and not (following and following.is_figure)
        if (trails or item.means("below_zero")) and last and last.is_figure:
            last.numbers, last.end = [-abs(number) for number in last.numbers], item.end
            last.units = item.units or last.units
            continue
        dash = item.gap.strip(" \t\n()[]")
        if item.is_figure and last and last.means("minus"):
            _negate(item, result.pop().start)
            item.gap = last.gap
        elif (
            item.is_figure
            and last
            and last.key == "+"
            and item.gap == " "
            and result[-2:-1]
            and result[-2].is_figure
        ):
            # "42 + 32" names two.
            last.mean([("grammar", "and", "")])
        elif item.is_figure and last and _is_plus(last, result[-2:-1]):
            item.gap = result.pop().gap
            item.key = f"+{item.key}"
        elif item.is_figure and dash and dash[-1] in "-–−":
            touches = item.gap[-1] in "-–−"
            after_number = last is not None and last.is_figure
            if after_number and len(dash) == 1 and (len(item.gap) == 1 or not touches):
                pass  # "60-120" and "60 - 120" are ranges.
            elif dash[-1] == "−" or (
                touches and (len(item.gap) > 1 or not last or not last.key.isalpha())
            ):
                _negate(item, item.start - 1)
                item.gap = item.gap[:-1]
            elif last and item.gap == "-" and _is_tag(last, item):
                last.used = item.used = True
                last.mean([])
            else:
                item.doubt = "dash"
        result.append(item)
    return result


def _is_plus(word: Mention, before: list[Mention]) -> bool:
    """As in "minus 8 to plus 35"."""
    return word.key == "+" or (word.means("plus") and any(m.means("to", "and") for m in before))


def _is_tag(letters: Mention, number: Mention) -> bool:
    """As "CV-107" is."""
    return len(letters.key) <= 3 and number.key.isdecimal() and not number.units


def _with_ranges(compiled: Compiled, items: list[Mention]) -> list[Mention]:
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
            if first and not first.low:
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
        return kinds != {"mass"}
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
