"""Values that several words make together, in any order: "pins ... walk ... out"."""

from collections.abc import Sequence

from expert.reading.scanner import Item


def match_patterns(
    items: list[Item], vocabulary: str, patterns: Sequence[tuple[str, Sequence[Sequence[str]]]]
) -> list[tuple[str, Item]]:
    """Each value found, with each of its words. A clause is tried before the whole text."""
    clauses = _affirmed_clauses(items, vocabulary) if patterns else []
    everything = [item for clause in clauses for item in clause]
    matches: list[tuple[str, Item]] = []
    for value, groups in patterns:
        for clause in (*clauses, everything):
            clues = [item for item in clause if item.has("clue", vocabulary)]
            hits = [[item for item in clues if item.key in group] for group in groups]
            if all(hits) and not (clause is everything and matches):
                matches += [(value, item) for found in hits for item in found]
    return matches


def _affirmed_clauses(items: list[Item], vocabulary: str) -> list[list[Item]]:
    clauses: list[list[Item]] = [[]]
    for item in items:
        if item.kind == "break" or item.means("and") or item.means("but"):
            clauses.append([])
        else:
            clauses[-1].append(item)

    def denies(item: Item) -> bool:
        # "Not worn" denies a fault, but "not meshing" is one.
        return item.negated and item.has("clue", vocabulary) and not item.means("sound")

    return [clause for clause in clauses if not any(map(denies, clause))]
