"""The bands of a varied input, and a comparison, as tables."""

from expert.core.messages import Figure, Term
from expert.core.values import Json
from expert.view.model import Line, Table
from expert.voice.current import say, tell
from expert.voice.said import capitalised


def bands_table(varied: Json) -> Table:
    """The row that holds the present value has the tone "now"."""
    now, rows = varied["value"], []
    for band in varied["bands"]:
        low, high = band["from"], band["to"]
        inside = now is not None and (
            (low is None or low < now or (low == now and band["from_included"]))
            and (high is None or now < high or (high == now and band["to_included"]))
        )
        cells = [Line(_span(band, varied["unit"])), Line(band["label"])]
        rows.append(Line("", tone="now" if inside else "", key=band["status"], grounds=cells))
    label = Term(varied["label"])
    low, high = (Figure(end, varied["unit"], 3) for end in varied["tried"])
    title = say("Along the {label}, tried from {low} to {high}", label=label, low=low, high=high)
    return Table(title, [capitalised(tell(label)), say("Advice")], rows)


def _span(band: Json, unit: str) -> str:
    if band["from"] is None and band["to"] is None:
        return say("any")
    ends = {
        name: Figure(band[end], unit, 5)
        for name, end in (("low", "from"), ("high", "to"))
        if band[end] is not None
    }
    if band["from"] == band["to"]:
        return say("at {low}", **ends)
    if band["from"] is None:
        return say("up to {high}", **ends) if band["to_included"] else say("under {high}", **ends)
    if band["to"] is None:
        return say("from {low}", **ends) if band["from_included"] else say("over {low}", **ends)
    return {
        (True, True): say("from {low} to {high}", **ends),
        (True, False): say("from {low} to under {high}", **ends),
        (False, True): say("over {low} to {high}", **ends),
        (False, False): say("over {low} to under {high}", **ends),
    }[band["from_included"], band["to_included"]]


def comparison_table(comparison: Json) -> Table:
    rows = [
        Line("", grounds=[Line(tell(cell)) for cell in (row["criterion"], *row["cells"])])
        for row in comparison["rows"]
    ]
    return Table(say("Side by side"), ["", *comparison["things"]], rows)
