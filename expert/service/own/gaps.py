"""Where an answer shows a gap that an entry would close, and what the entry's form starts with."""

from collections.abc import Iterator
from typing import NamedTuple

from expert.core.values import Json

_SHEET_FACTS = {"belt": "belt_used", "module": "module_used", "rod": "_rod_used"}
# The warnings that tell of a lacking rating, and what each is about.
_UNRATED = {"chemical-unknown": "chemical", "chemical-open": "material"}


class Gap(NamedTuple):
    kind: str
    fields: dict[str, str]


def gaps_in(record: Json) -> dict[str, Gap]:
    """By the step of the proof beside which each shows, or "grid". The record holds its proof."""
    return {
        step: Gap(kind, {name: str(value) for name, value in fields.items() if value})
        for step, kind, fields in _gaps(record)
    }


def _gaps(record: Json) -> Iterator[tuple[str, str, Json]]:
    facts = {step["id"]: step["fact"] for step in record["trace"]}
    used = {fact[0]: fact[1] for fact in facts.values() if fact[1:]}
    first: Json = next(iter(record.get("recommendations", ())), {})
    inputs = record["inputs"]
    for check in record.get("checks", ()):
        if (check.get("name"), check.get("result")) == ("belt-strength", "open"):
            sheet = {
                key: used.get(f"conveyor.{name}") or inputs.get(key) or first.get(key)
                for key, name in _SHEET_FACTS.items()
            }
            # The duty at which a factor is still lacking.
            duty = (name for name in ("temp", "speed") if f"conveyor.{name}_factor" not in used)
            yield check["step"], "sheet", sheet | {f"_{name}": inputs.get(name) for name in duty}
    if any(cell.get("rating") in ("not-rated", "unresolved") for cell in record.get("ratings", ())):
        yield "grid", "rating", {"chemical": inputs.get("name"), "material": inputs.get("material")}
    else:
        for warning in (w for w in record["warnings"] if w["code"] in _UNRATED):
            yield warning["step"], "rating", {_UNRATED[warning["code"]]: facts[warning["step"]][2]}
    belt: Json = next(iter(first.get("belts", ())), {})
    if thing := belt.get("code") or (record["topic"] == "coupling" and first.get("type")):
        yield first["step"], "ban", {"thing": thing}
