"""`python -m mutation [PART…]` tries the files whose path holds one of the parts, or all."""

import gc
import multiprocessing
import sys
from collections import Counter, defaultdict
from functools import cache

from expert.core.errors import KnowledgeError
from expert.core.files import KnowledgeFile
from expert.loading.folders import shipped_cases, shipped_files
from expert.service.cases import Case, read_cases

from .alterations import Mutant, mutants
from .trial import Trial

_HOMES = {"formula": "Named formulas", "rule": "Rules", "table": "Policy tables"}


@cache
def _trials() -> list[Trial]:
    """The shipped knowledge comes first, then each file that stands in for a user's folder."""
    cases: dict[KnowledgeFile | None, list[Case]] = defaultdict(list, {None: []})
    for case in read_cases(shipped_cases()):
        cases[case.stand_in].append(case)
    return [Trial([*shipped_files(), *filter(None, [own])], cases[own]) for own in cases]


@cache
def _mutants() -> list[Mutant]:
    return list(mutants(_trials()[0].draft))


def _outcome(number: int) -> str:
    try:
        caught = any(trial.catches(_mutants()[number]) for trial in _trials())
    except KnowledgeError:
        return "refused"
    return "caught" if caught else "survived"


def _share(label: str, outcomes: Counter[str]) -> str:
    caught, tried = outcomes["caught"], outcomes["caught"] + outcomes["survived"]
    return f"{label:28}{caught:5} of {tried:4}  {caught / max(tried, 1):.1%}"


def main(parts: list[str]) -> None:
    gc.set_threshold(200_000)
    chosen = [n for n, m in enumerate(_mutants()) if any(p in m.where for p in parts or [""])]
    tally: dict[str, Counter[str]] = defaultdict(Counter)
    with multiprocessing.Pool() as pool:
        for number, outcome in zip(chosen, pool.imap(_outcome, chosen), strict=True):
            mutant = _mutants()[number]
            tally[f"{_HOMES[mutant.home]}: {mutant.kind}s"][outcome] += 1
            if outcome == "survived":
                print(f"{mutant.where}: {mutant.name}: {mutant.change}", flush=True)
    total = sum(tally.values(), Counter[str]())
    print("\nCaught by a case", *(_share(*entry) for entry in sorted(tally.items())), sep="\n")
    print(_share("All", total))
    print(f"{total['refused']} more do not load, and are not counted.")


if __name__ == "__main__":
    main(sys.argv[1:])
