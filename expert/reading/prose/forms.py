"""Stage 1, for forms: labels in their many layouts, and tick boxes."""

import re

from expert.reading.prose.page import FIGURE, Line, Page

_BOX = re.compile(r"[\[(]\s?([xX✓✔]?)\s?[\])]|([☒☑✓✔✅●◉])|[☐□○]")
# What forms put between a label and its value in place of a colon; and the comma of "Power, kW:".
_LEADER = re.compile(r"(?<=[^\W\d]|[)\]])(?:\??[ :]{0,12}[._]{4,}| \.{2,3}(?= )|\? {0,12}:)")
_TABLE_ROW = re.compile(r"^[ \t]*\|?[^|\n]{1,50}(\|)[^|\n]*\|?[ \t]*$", re.MULTILINE)
_DASH_LABEL = re.compile(r"^[ \t]*[^\W\d][^\n:,\d]{0,34}? +([-–]) +(?=\S)", re.MULTILINE)
_UNIT_COMMA = re.compile(r"^[^,:\n\d]{1,40}(,) ?(?:deg )?[^\s,:]{1,8} ?:", re.MULTILINE)


def plain_labels(page: Page) -> None:
    """Give every label its colon, keeping each character's place."""
    for found in _LEADER.finditer(page.text):
        page.blank(*found.span())
        page.chars[found.start()] = ":"
    for found in _TABLE_ROW.finditer(page.text):
        if ":" not in found[0] and not FIGURE.search(page.text, found.start(), found.start(1)):
            page.chars[found.start(1)] = ":"
    # One such line may be "Freezer - 18 °C"; several are a form.
    dashes = list(_DASH_LABEL.finditer(page.text))
    for found in dashes if len(dashes) > 1 else ():
        page.chars[found.start(1)] = ":"
    page.refresh()
    for found in _UNIT_COMMA.finditer(page.text):
        page.blank(*found.span(1))
    page.refresh()


def untick(page: Page, lines: list[Line]) -> None:
    """Blank each box, and the option of each that is not ticked."""
    boxes = list(_BOX.finditer(page.text))
    starts = {line.start for line in lines}
    # Where each opens a line and none is ticked, they are the bullets of things to do.
    if boxes[1:] and all(box.start() in starts and not (box[1] or box[2]) for box in boxes):
        for box in boxes:
            page.blank(*box.span())
        return
    for line in lines:
        for part in re.compile("[^;]+").finditer(page.text, line.start, line.end):
            _untick(page, *part.span())


def _untick(page: Page, start: int, end: int) -> None:
    boxes = list(_BOX.finditer(page.text, start, end))
    # A lone dot is a bullet.
    if not boxes or (len(boxes) == 1 and boxes[0][0] in "●○"):
        return
    label = page.text.find(":", start, boxes[0].start()) + 1 or start
    trailing = not page.text[boxes[-1].end() : end].strip(" .")
    for number, box in enumerate(boxes):
        if trailing:
            option = (boxes[number - 1].end() if number else label, box.start())
        else:
            option = (box.end(), boxes[number + 1].start() if boxes[number + 1 :] else end)
        page.blank(*box.span())
        if not (box[1] or box[2]):
            page.blank(*option)
        elif trailing and not page.text[option[0] : option[1]].strip():
            page.chars[box.start()] = "x"
