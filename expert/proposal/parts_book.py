"""The parts as a workbook: summed, with empty price cells, and by position."""

import io
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import xlsxwriter
from xlsxwriter.utility import quote_sheetname

from expert.proposal.model import Part, Point, Proposal
from expert.sheets.book_style import Pen
from expert.voice.current import say, speaking, voice

_HEAD_ROW = 4
_MONEY = "#,##0.00"
_LETTER = 1
_PRICE_GROUND = "#FFFBE6"


@dataclass
class _Sum:
    """Parts that are ordered by the same words."""

    row: int
    parts: list[tuple[str, Part]] = field(default_factory=list)


def as_workbook(proposal: Proposal) -> bytes:
    content = io.BytesIO()
    with (
        speaking(voice().but(audience="customer")),
        xlsxwriter.Workbook(content, {"in_memory": True}) as book,
    ):
        _Writer(Pen(book), proposal).write()
    return content.getvalue()


class _Writer:
    def __init__(self, pen: Pen, proposal: Proposal) -> None:
        self._pen, self._proposal = pen, proposal
        base = {"valign": "top", "bottom": 1, "bottom_color": "#D5DBE1"}
        self._count = pen.book.add_format(base)
        self._money = pen.book.add_format(base | {"num_format": _MONEY})
        self._price = pen.book.add_format(base | {"num_format": _MONEY, "bg_color": _PRICE_GROUND})
        self._total = pen.book.add_format({"num_format": _MONEY, "bold": True, "top": 1})
        self._sums: dict[tuple[str, ...], _Sum] = {}
        for position in proposal.positions:
            for part in position.parts:
                found = self._sums.setdefault(
                    (part.what, part.unit, part.kind), _Sum(_HEAD_ROW + 1 + len(self._sums))
                )
                found.parts.append((position.name, part))

    def write(self) -> None:
        self._by_position(self._summed())
        self._notes()

    def _sheet(self, name: str, heads: Sequence[tuple[str, float]], hint: str) -> Any:
        proposal, pen = self._proposal, self._pen
        sheet = pen.sheet(name, [width for _, width in heads])
        if proposal.letterhead.paper == "letter":
            sheet.set_paper(_LETTER)
        draft = f" ({proposal.words['draft']})" * proposal.is_draft
        pen.row(sheet, 0, [(f"{proposal.title}: {proposal.project}{draft}", "title")])
        lines = (" · ".join(filter(None, (proposal.customer, proposal.standing))), hint)
        for row, line in enumerate(lines, 1):
            sheet.write_string(row, 0, line)
        if proposal.is_draft:
            sheet.set_header(f"&R{proposal.words['draft']}")
        pen.row(sheet, _HEAD_ROW, [(head, "ours") for head, _ in heads])
        sheet.freeze_panes(_HEAD_ROW + 1, 0)
        sheet.repeat_rows(_HEAD_ROW)
        return sheet

    def _heads(self, first: str) -> list[tuple[str, float]]:
        words = self._proposal.words
        amounts = (words["quantity"], words["spares"], say("To order"))
        return [
            (first, 24),
            (words["part"], 70),
            (say("Unit"), 8),
            *((head, 12) for head in amounts),
            (say("Unit price"), 13),
            (say("Total price"), 14),
        ]

    def _hint(self) -> str:
        words: list[str] = [say("Enter prices in the yellow cells. The totals include the spares.")]
        words += [self._proposal.words["estimated"]] * any(
            p.estimated for s in self._sums.values() for _, p in s.parts
        )
        words += [say("Before ordering, read the conditions on the last sheet.")]
        return " ".join(words)

    def _row(self, sheet: Any, row: int, names: str, parts: Sequence[Part], remarks: str) -> None:
        first, line = parts[0], row + 1
        text = (
            first.what
            + " *" * any(part.estimated for part in parts)
            + f"\n{remarks}" * bool(remarks)
        )
        quantity = None if first.quantity is None else round(sum(p.quantity or 0 for p in parts), 6)
        spares = round(sum(part.spare_quantity for part in parts), 6)
        amounts = ("", "") if quantity is None else (quantity, spares)
        self._pen.row(
            sheet,
            row,
            [
                (names, "strong"),
                (text, "text"),
                (first.unit, "cell"),
                *((amount, "cell") for amount in amounts),
            ],
        )
        whole = "" if quantity is None else round(quantity + spares, 6)
        sheet.write_formula(row, 5, f'=IF(D{line}="","",D{line}+E{line})', self._count, whole)
        sheet.write_formula(
            row, 7, f'=IF(COUNT(F{line}:G{line})=2,F{line}*G{line},"")', self._money, ""
        )

    def _sum(self, sheet: Any, row: int, title: str, first: int, last: int) -> None:
        """SUBTOTAL leaves out the sums within its range."""
        self._pen.row(sheet, row, [("", "cell"), (title, "strong")])
        sheet.write_formula(
            row, 7, f"=SUBTOTAL(9,H{first + 1}:H{max(first, last) + 1})", self._total, 0
        )

    def _summed(self) -> str:
        sheet = self._sheet(say("All parts"), self._heads(say("Positions")), self._hint())
        for found in self._sums.values():
            names, parts = (
                dict.fromkeys(name for name, _ in found.parts),
                [p for _, p in found.parts],
            )
            remarks = {part.remarks for part in parts}
            differ = say("Its details differ by position; see the next sheet.")
            self._row(
                sheet,
                found.row,
                ", ".join(names),
                parts,
                differ if len(remarks) > 1 else remarks.pop(),
            )
            sheet.write_blank(found.row, 6, None, self._price)
        first, last = _HEAD_ROW + 1, _HEAD_ROW + max(len(self._sums), 1)
        self._sum(sheet, last + 1, say("Total"), first, last)
        self._pen.row(
            sheet,
            last + 2,
            [("", "cell"), (say("Rows that still lack a price or a quantity"), "cell")],
        )
        unpriced = f"=COUNTA(B{first + 1}:B{last + 1})-COUNT(H{first + 1}:H{last + 1})"
        sheet.write_formula(last + 2, 7, unpriced, self._count, len(self._sums))
        return str(quote_sheetname(sheet.name))

    def _by_position(self, summed: str) -> None:
        hint = say("The prices come from the first sheet.")
        sheet, row = (
            self._sheet(say("By position"), self._heads(self._proposal.words["position"]), hint),
            _HEAD_ROW + 1,
        )
        for position in self._proposal.positions:
            first = row
            for part in position.parts:
                self._row(sheet, row, position.name, [part], part.remarks)
                price = f"{summed}!G{self._sums[part.what, part.unit, part.kind].row + 1}"
                sheet.write_formula(row, 6, f'=IF({price}="","",{price})', self._money, "")
                row += 1
            if position.parts:
                self._sum(
                    sheet, row, say("Total of {position}", position=position.name), first, row - 1
                )
            else:
                self._pen.row(sheet, row, [(position.name, "strong"), (position.headline, "text")])
            row += 1
        self._sum(sheet, row, say("Total"), _HEAD_ROW + 1, row - 1)

    def _notes(self) -> None:
        proposal, words = self._proposal, self._proposal.words
        sheet = self._sheet(say("Notes"), [(say("Positions"), 30), (say("Notes"), 120)], "")
        advice = [Point(position.headline, position.name) for position in proposal.positions]
        groups = [
            (words["advice"], advice),
            (words["attention"], proposal.attention),
            (words["questions"], proposal.questions),
            (words["to_settle"], proposal.to_settle),
        ]
        for position in proposal.positions:
            groups += [
                (
                    f"{position.name}: {passage.title}",
                    [
                        Point(line, position.name)
                        for line in (
                            [" · ".join(passage.lines)] if passage.runs_on else passage.lines
                        )
                    ],
                )
                for passage in position.passages
            ]
        if proposal.changes:
            groups.append(
                (proposal.changes.title, [Point(line, "") for line in proposal.changes.lines])
            )
        groups.append(
            (words["sources"], [Point(line, "") for line in (*proposal.sources, *proposal.closing)])
        )
        row = _HEAD_ROW + 1
        for title, points in (group for group in groups if group[1]):
            self._pen.row(sheet, row, [(title, "heading")])
            for row, point in enumerate(points, row + 1):  # noqa: B020
                self._pen.row(sheet, row, [(point.positions, "strong"), (point.text, "text")])
            row += 2
