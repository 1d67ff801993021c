"""`python -m translation [LANGUAGE]` brings each PO file up to date, or starts a new one."""

import sys

from .po_files import LOCALES, faults, gathered, read, update


def main(languages: list[str]) -> int:
    entries, status = gathered(), 0
    for path in [LOCALES / f"{name}.po" for name in languages] or sorted(LOCALES.glob("*.po")):
        update(path, entries)
        found = list(faults(read(path), entries))
        print(*found[:20], f"{path.name}: {len(entries)} entries, {len(found)} to do", sep="\n")
        status |= bool(found)
    return status


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
