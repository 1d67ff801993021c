"""The proposal as a PDF, set by Typst in the fonts that come with it."""

import json
import re
import tempfile
from importlib.resources import files
from pathlib import Path

import msgspec
import typst

from expert.proposal.model import Proposal

_FONT = "Libertinus Serif"
# Latin, Greek, Cyrillic and the usual signs. Anything else needs a font of the system's.
_BEYOND_THE_FONT = re.compile("[^\0-\u052f\u1e00-\u22ff]")


def as_pdf(proposal: Proposal) -> bytes:
    data = msgspec.to_builtins(proposal, enc_hook=str) | {"logo": "logo.png" * bool(proposal.logo)}
    for picture in (picture for position in data["positions"] for picture in position["pictures"]):
        picture["svg"] = re.sub(
            'font-family="[^"]*"', f'font-family="{_FONT}"', picture["svg"], count=1
        )
    text = json.dumps(data, ensure_ascii=False)
    # Typst can read nothing but this folder.
    with tempfile.TemporaryDirectory() as folder:
        main = Path(folder, "proposal.typ")
        main.write_bytes(files(__package__).joinpath(main.name).read_bytes())
        Path(folder, "logo.png").write_bytes(proposal.logo)
        return typst.compile(
            str(main),
            root=folder,
            sys_inputs={"proposal": text},
            ignore_system_fonts=not _BEYOND_THE_FONT.search(text),
        )
