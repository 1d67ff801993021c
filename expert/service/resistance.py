"""A chemical's ratings by material and temperature, as its consultation gives them."""

from typing import NamedTuple

from expert.core.errors import InputError
from expert.core.values import Json
from expert.core.words import plain
from expert.loading.knowledge import Knowledge
from expert.service.consultation import consult

_MOST_GRIDS, _MOST_TEMPERATURES = 6, 6


class Grid(NamedTuple):
    chemical: str
    # None where no test states one.
    concentration: float | None
    temps: list[float]
    # By material and temperature, as under `ratings` in an answer.
    cells: dict[str, dict[float, Json]]
    # What holds whatever the rating, such as a material's bar from a kind of chemical.
    alerts: list[str]


def resistance_grids(knowledge: Knowledge, name: str) -> list[Grid]:
    """One for each concentration that was tested. Empty for what is no chemical."""
    chemical = knowledge.vocabulary("chemical").meaning(plain(name))
    if not chemical:
        return []
    facts = knowledge.catalogue.facts
    rows = {row for _, of, row in facts("chemical.rated_by") if of == chemical}
    levels = {
        level if printed else None
        for _, row, level, printed in facts("chemical.tested")
        if row in rows
    }
    supplied = sorted({row[4] for row in facts("supplier_rating") if row[1] == chemical})
    grids = []
    for level in sorted(levels or {None}, key=lambda level: level or 100)[:_MOST_GRIDS]:
        cells: dict[str, dict[float, Json]] = {}
        temps: list[float | None] = [None, *supplied[:_MOST_TEMPERATURES]]
        answers = [_answer(knowledge, chemical, level, temp) for temp in temps]
        for answer in answers:
            for cell in answer.get("ratings", ()):
                cells.setdefault(cell["material"], {})[cell["temp"]] = cell
        heads = sorted({temp for row in cells.values() for temp in row})
        alerts = [w["text"] for w in answers[0].get("warnings", ()) if w["level"] == "alert"]
        grids += [Grid(chemical, level, heads, cells, alerts)] * bool(cells)
    return grids


def _answer(knowledge: Knowledge, name: str, level: float | None, temp: float | None) -> Json:
    inputs = {"name": name, "concentration": level, "temp": temp}
    try:
        return consult("chemical", inputs, knowledge=knowledge).told()
    except InputError:
        # A user's topic of that name may take other inputs.
        return {}
