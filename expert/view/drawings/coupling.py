"""The outline of the coupling that is advised, with a stub of each shaft whose size is known."""

from expert.core.values import Json
from expert.view.drawings.conveyor import stated
from expert.view.drawings.shapes import DOWN, UP, Drawing
from expert.view.drawings.sheet import Sheet
from expert.voice.current import say

_TALLEST, _ROOM = 150, complex(130, 90)
_STUB, _STAND_OFF, _BORE_FIGURE, _JAW = 20, 9, 78, 5


def coupling_outline(advised: Json) -> Drawing | None:
    outline: Json = next(iter(advised.get("outline") or ()), {})
    diameter, length = outline.get("outer_diameter"), outline.get("length")
    if not (diameter and length):
        return None
    sheet, scale = Sheet(_TALLEST), min(_ROOM.real / length, _ROOM.imag / diameter)
    x, y = length * scale / 2, diameter * scale / 2
    sheet.line("band", _box(-x, x, y), closed=True)
    jaws = [(-1) ** ((n + 1) // 2) * _JAW + 1j * y * (n // 2 / 2.5 - 1) for n in range(1, 11)]
    sheet.line("flight", jaws)
    row = DOWN * (y + _STAND_OFF + 3)
    for side in (-x, x):
        sheet.extension(side + DOWN * (y + 2), side + row)
    text = stated(length, "mm")
    sheet.dimension(row - x, row + x, DOWN, text, say("It is {length} long.", length=text))
    bores = {hub.get("side"): hub.get("bore") for hub in advised.get("hubs", ())}
    column = x + (_STUB + _STAND_OFF + _BORE_FIGURE if bores.get(2) else 2 * _STAND_OFF)
    for side in (UP * y, DOWN * y):
        sheet.extension(x + 2 + side, column + side)
    text = say("Ø {diameter}", diameter=stated(diameter, "mm"))
    sentence = say("Its outer diameter is {diameter}.", diameter=stated(diameter, "mm"))
    sheet.dimension(column + UP * y, column + DOWN * y, 1, text, sentence)
    for side, hand in ((1, -1), (2, 1)):
        if bore := bores.get(side):
            _shaft(sheet, hand, x, bore, scale)
    left, right = (x + 4 + _STUB * bool(bores.get(side)) for side in (1, 2))
    sheet.line("axis", (-left, right))
    return sheet.finished(
        say("Outline of {name}, with the driving side on the left.", name=advised["name"]),
        [
            say("The shapes of the hubs and jaws are not to scale."),
            "" if bores.get(1) and bores.get(2) else say("A shaft of unknown size is not drawn."),
        ],
    )


def _box(left: float, right: float, half: float) -> list[complex]:
    return [left + UP * half, right + UP * half, right + DOWN * half, left + DOWN * half]


def _shaft(sheet: Sheet, hand: int, face: float, bore: float, scale: float) -> None:
    half, end = bore * scale / 2, hand * (face + _STUB)
    sheet.line("wheel", _box(hand * face, end, half), closed=True)
    column, size = end + hand * _STAND_OFF, stated(bore, "mm")
    for side in (UP * half, DOWN * half):
        sheet.extension(end + hand * 2 + side, column + side)
    sentence = (
        say("The bore on the driving side is {bore}.", bore=size)
        if hand < 0
        else say("The bore on the driven side is {bore}.", bore=size)
    )
    text = say("Ø {diameter}", diameter=size)
    sheet.dimension(column + UP * half, column + DOWN * half, hand, text, sentence)
