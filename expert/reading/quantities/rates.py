"""Figures per something: "20 boxes an hour", "12 t a day", "per metre: 14 kg"."""

import re
from itertools import product, takewhile

from expert.core.compiled import Compiled
from expert.core.words import plain
from expert.loading.knowledge import Knowledge
from expert.reading.prose.mentions import Mention
from expert.reading.quantities.units import convert, fitting_unit

_FARTHEST_RATE = 5
_FARTHEST_TIME = 7
_DAY = 24
_CODE, _YEAR = re.compile(r"0\d+"), re.compile(r"(?:19|20)\d\d")
_HOURLY = "per h"
_SECONDS_AN_HOUR = 3600
_BY_THE_MINUTE = (("m", "m/min"), ("kg", "kg/min"), ("rpm", "rpm"))


def join_rate(
    knowledge: Knowledge, item: Mention, after: list[Mention], before: list[Mention]
) -> None:
    """`before` holds the words within reach, as they stand."""
    compiled = knowledge.compiled
    # A rate may also lead: "auf jedem Meter liegen 15 kg".
    leading = list(takewhile(lambda word: not word.is_figure, reversed(before)))[::-1]
    earlier = leading[-_FARTHEST_RATE:]
    weighed = any(fitting_unit(compiled, word.units, "kg") for word in before)
    if not item.units:
        _count(compiled, item, after, earlier)
    elif (count := _pieces_of(before)) and (rate := _rate(compiled, after))[0]:
        count.units = rate[0]
        _absorb(rate[1])
    else:
        for near in (after, earlier, leading):
            rates, words = _rate(compiled, near)
            touches = words and near is after and words[0] is after[0]
            if divide(compiled, item, rates) or (touches and _per_time(compiled, item, rates)):
                _absorb(words)
    paced = _by_interval(knowledge, item, after, earlier, weighed)
    if not (paced or _by_time(compiled, item, after)):
        _by_period(knowledge, item, after, earlier)


def _pieces_of(before: list[Mention]) -> Mention | None:
    """In "600 boxes of 6 kg an hour", the rate is that of the boxes."""
    count, thing, link = (None, None, None, *before)[-3:]
    counts = count and count.is_figure and not (count.units or count.used)
    linked = thing and thing.has("word") and link and link.means("of", "replaced_by", "at")
    return count if counts and linked else None


def _per_time(compiled: Compiled, figure: Mention, rates: tuple[str, ...]) -> bool:
    """A rate for which there is no unit of its own: "25 cm a second"."""
    rate = fitting_unit(compiled, rates, "per min")
    for whole, joined in _BY_THE_MINUTE if rate else ():
        if rate and (unit := fitting_unit(compiled, figure.units, whole)):
            for end in filter(None, (figure, figure.low)):
                amounts = (convert(compiled, number, unit, whole) for number in end.numbers)
                end.numbers = [convert(compiled, amount, rate, "per min") for amount in amounts]
                end.units = (joined,)
            return True
    return False


def _hours_in(compiled: Compiled, figure: Mention, word: Mention | None) -> float:
    """Times are no unit in prose, so the word after the figure is looked up."""
    units = figure.units or compiled.unit_words.get(word.key.split(" ")[0] if word else "", ())
    unit = fitting_unit(compiled, units, "s") if figure.is_figure else None
    return convert(compiled, figure.numbers[0], unit, "s") / _SECONDS_AN_HOUR if unit else 0


def _longest_pace(knowledge: Knowledge) -> float:
    [(_, seconds)] = knowledge.catalogue.facts("_longest_pace")
    return float(seconds) / _SECONDS_AN_HOUR


def _by_interval(
    knowledge: Knowledge, item: Mention, after: list[Mention], earlier: list[Mention], weighed: bool
) -> bool:
    """As in "starts every five minutes", or "one every 4 seconds"."""
    compiled = knowledge.compiled
    often = earlier and earlier[-1].means("every")
    hours = _hours_in(compiled, item, next(iter(after), None)) if often else 0
    paced = often and earlier[-1].means("pace") and (weighed or hours <= _longest_pace(knowledge))
    if not (hours > 0 and after and (paced or any(w.means("recurring") for w in earlier + after))):
        return False
    item.numbers, item.units, item.used, item.end = [1 / hours], (_HOURLY,), False, after[0].end
    # "Läuft alle" still names the starts, while "every" must name no spacing further on.
    _absorb([after[0], *earlier[-1:] * (earlier[-1].means("pace") or not earlier[-1].has("cue"))])
    return True


def _by_time(compiled: Compiled, item: Mention, after: list[Mention]) -> bool:
    """As in "240 starts over an 8-hour shift", or "20 t in 10 hours"."""
    at = next((at for at, word in enumerate(after[:_FARTHEST_TIME]) if word.is_figure), 0)
    linked = at and any(
        word.means("per", "along", "every") or word.key == "in" for word in after[:at]
    )
    hours = _hours_in(compiled, after[at], next(iter(after[at + 1 :]), None)) if linked else 0
    counted = _counts_events(item, after, "recurring")
    # "A metre every 4 seconds"
    travels = at == 1 and hours < 1 and fitting_unit(compiled, item.units, "m")
    if not (hours > 0 and (counted or travels or divide(compiled, item, (_HOURLY,)))):
        return False
    item.numbers, item.units = [n / hours for n in item.numbers], item.units or (_HOURLY,)
    if travels:
        _per_time(compiled, item, (_HOURLY,))
    item.used = False
    for word in after[: at + 1]:
        word.used = word.used or word.is_figure or word.means("per", "for_each")
    return True


def _counts_events(item: Mention, after: list[Mention], *roles: str) -> bool:
    named = after and (after[0].means("times") or (not item.used and after[0].means(*roles)))
    return bool(named) and not item.units


def _by_period(
    knowledge: Knowledge, item: Mention, after: list[Mention], earlier: list[Mention]
) -> None:
    """A mass or a count by the shift or day becomes one by the hour."""
    near = list(takewhile(lambda word: not (word.is_figure or word.means("and")), after))
    counted = not (item.units or item.used) and near and near[0].has("cue") | near[0].has("word")
    counted = counted or _counts_events(item, near)
    words = near[:_FARTHEST_RATE] + (earlier if item.units else [])
    for word, (_, role, hours) in product(words, knowledge.catalogue.facts("_periods")):
        # "Two spiders a year" is no rate of the job.
        often = counted and max(hours) <= _DAY
        named = word.means(str(role)) or _is_described_period(knowledge, word, near, str(role))
        if named and (often or divide(knowledge.compiled, item, (_HOURLY,))):
            item.units, item.hours, item.used = item.units or (_HOURLY,), hours, False
            for end in filter(None, (item, item.low)):
                end.numbers = [number / hours[0] for number in end.numbers]
            _absorb([word])
            return


def _is_described_period(
    knowledge: Knowledge, word: Mention, near: list[Mention], role: str
) -> bool:
    """As the day is in "over a working day", where a word parts it from its article."""
    if not word.means("counted") or word not in near[2:]:
        return False
    phrase = f"{near[near.index(word) - 2].key} {word.key}"
    return phrase in knowledge.compiled.grammar[role]


def _rate(compiled: Compiled, after: list[Mention]) -> tuple[tuple[str, ...], list[Mention]]:
    """A unit such as "per hour" among the next words, and the words that spell it."""
    for at in range(min(len(after), _FARTHEST_RATE)):
        if after[at].is_figure or after[at].means("and"):
            break
        if after[at].used:
            continue
        for rest in (after[at : at + size] for size in (4, 3, 2, 1)):
            symbols = compiled.unit_words.get(" ".join(word.key for word in rest), ())
            if rates := tuple(s for s in symbols if compiled.units[s].kind.startswith("count")):
                return rates, rest
    return (), []


def _absorb(words: list[Mention]) -> None:
    for word in words:
        word.kind, word.used = "phrase", True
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
    # "10 people at 100 kg" are a load.
    weight = next((word for word in after if word.is_figure), None)
    if counted and counted.has("word") and weight and fitting_unit(compiled, weight.units, "kg"):
        return
    # "10 min" is a time, and "-10 min" a minimum.
    if counted and (not counted.has("cue") or (counted.means("duration") and item.numbers[0] > 0)):
        item.used = counted.used = True
    elif before and before.means("reference") and not before.has("cue"):
        item.used = before.used = True
    elif _CODE.fullmatch(item.key) or (_YEAR.fullmatch(item.key) and before and before.key == "in"):
        item.used = True


def without_unknown_rates(items: list[Mention]) -> list[Mention]:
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
