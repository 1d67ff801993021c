"""Generated surveys and catalogues to measure with."""

import csv
import json
import random
from pathlib import Path

from expert import Knowledge

_INDUSTRIES = ("poultry", "meat", "bakery", "beverage", "tyre", "packaging")
_MACHINES = ("mixer", "screw conveyor", "piston pump", "packaging machine")
# Each table that grows, with the cells that name a row and so must differ in each copy.
_GROWING = {
    "belt_type": (0, 1),
    "hinge": (0,),
    "extras": (0,),
    "driven_machine": (1, 4),
    "machine_names": (1, 2),
}
# The tables of a coupling's sizes, with the cell that holds the size.
_SIZED = {"coupling_rating": 1, "coupling_misalignment": 1, "hub": 1, "habix_outline": 0}


def write_survey(path: Path, rows: int) -> None:
    """Half belts and half couplings, no two rows alike."""
    chance = random.Random(rows)
    with path.open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["topic", "industry", "wet", "temp", "power", "speed", "machine"])
        for number in range(rows):
            temp = f"{6 + 70 * number / rows:.4f}"
            if number % 2:
                writer.writerow(["belt", chance.choice(_INDUSTRIES), chance.choice("yn"), temp])
            else:
                writer.writerow(
                    [
                        "coupling",
                        "",
                        "",
                        temp,
                        chance.randint(1, 60),
                        1450,
                        chance.choice(_MACHINES),
                    ]
                )


def _renamed(cell: object, copy: int) -> object:
    return [f"{item} x{copy}" for item in cell] if isinstance(cell, tuple) else f"{cell} x{copy}"


def write_larger_catalogue(folder: Path, knowledge: Knowledge, times: int) -> None:
    """Copies of every belt, in the same application tables, and of every machine and size."""
    copies = range(1, times)
    added = {
        table: [
            [_renamed(cell, copy) if at in naming else cell for at, cell in enumerate(row[1:])]
            for row in knowledge.catalogue.facts(table)
            for copy in copies
        ]
        for table, naming in _GROWING.items()
    }
    for table, size in _SIZED.items():
        added[table] = [
            [cell + copy / times if at == size else cell for at, cell in enumerate(row[1:])]
            for row in knowledge.catalogue.facts(table)
            for copy in copies
        ]
    heads = ["PP", "PE", "POM", "PA", "PA+GF", "ST", "PP+AS", "POM+AS"]
    added["application"] = [
        [table, _renamed(belt, copy), *(mentions if head == material else None for head in heads)]
        for _, table, belt, material, mentions in knowledge.catalogue.facts("application")
        for copy in copies
    ]
    tables = {table: {"source": "policy", "add": rows} for table, rows in added.items()}
    folder.mkdir()
    (folder / "generated.yaml").write_text(
        json.dumps({"tables": tables}, ensure_ascii=False), "utf-8"
    )
