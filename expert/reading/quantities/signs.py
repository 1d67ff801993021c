"""Whether a figure is negative."""

from itertools import zip_longest

from expert.reading.prose.mentions import Mention


def with_signs(items: list[Mention]) -> list[Mention]:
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
        elif item.is_figure and last and not item.gap and _is_tag(last, item):
            # "IE3", but not "Ø42"
            item.used = last.is_strange or (last.means("reference") and not last.has("cue"))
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


def _negate(item: Mention, start: int) -> None:
    item.numbers, item.start = [-number for number in item.numbers], start


def _is_plus(word: Mention, before: list[Mention]) -> bool:
    """As in "minus 8 to plus 35"."""
    return word.key == "+" or (word.means("plus") and any(m.means("to", "and") for m in before))


def _is_tag(letters: Mention, number: Mention) -> bool:
    """As "CV-107" is."""
    return len(letters.key) <= 3 and number.key.isdecimal() and not number.units
