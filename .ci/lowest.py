"""Print constraints that hold each of the product's dependencies at its declared floor."""

import re
import tomllib
from pathlib import Path

# Their pinned versions do not go with the floors of pdfplumber and Pillow.
UNPINNED = ("pdfminer.six", "reportlab")

project = tomllib.loads(Path("pyproject.toml").read_text("utf-8"))["project"]
floors = dict(re.match(r"([\w-]+)>=([\d.]+)", line).groups() for line in project["dependencies"])
for line in Path("constraints.txt").read_text("utf-8").splitlines():
    name = line.partition("==")[0]
    if name not in UNPINNED:
        print(f"{name}=={floors[name]}" if name in floors else line)
