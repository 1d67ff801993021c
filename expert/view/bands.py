"""The bands of a varied input, and a comparison, as tables."""

from expert.core.text import Writer
from expert.core.values import Json
from expert.view.model import Line, Table


def bands_table(varied: Json, writer: Writer) -> Table:
    """The row that holds the present value has the tone "now"."""
    now, rows = varied["value"], []
    for band in varied["bands"]:
        low, high = band["from"], band["to"]
        inside = now is not None and (
            (low is None or low < now or (low == now and band["from_included"]))
            and (high is None or now < high or (high == now and band["to_included"]))
        )
        cells = [Line(_span(band, varied["unit"], writer)), Line(band["label"])]
        rows.append(Line("", tone="now" if inside else "", key=band["status"], grounds=cells))
    label = varied["label"]
    low, high = (writer.value(end, varied["unit"], digits=3) for end in varied["tried"])
    return Table(
        f"Along the {label}, tried from {low} to {high}", [label.capitalize(), "Advice"], rows
    )


def _span(band: Json, unit: str, writer: Writer) -> str:
    low, high = (writer.value(band[end], unit, digits=5) for end in ("from", "to"))
    if band["from"] is None and band["to"] is None:
        return "any"
    if band["from"] == band["to"]:
        return f"at {low}"
    if band["from"] is None:
        return f"{'up to' if band['to_included'] else 'under'} {high}"
    start = f"{'from' if band['from_included'] else 'over'} {low}"
    if band["to"] is None:
        return start
    return f"{start} {'to' if band['to_included'] else 'to under'} {high}"


def comparison_table(comparison: Json) -> Table:
    rows = [
        Line("", grounds=[Line(cell) for cell in (row["criterion"], *row["cells"])])
        for row in comparison["rows"]
    ]
    return Table("Side by side", ["", *comparison["things"]], rows)
