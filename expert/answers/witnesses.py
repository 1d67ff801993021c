"""What a checker needs, beside a step's premises, to repeat a comparison."""

from collections import defaultdict
from collections.abc import Iterable, Mapping

from expert.answers.proof import Proof
from expert.core.model import Match, Rule
from expert.core.values import Fact


def cite_witnesses(proof: Proof) -> list[Rule]:
    """Cite every rival in a ranking, and every fact that could keep a would-be rival out.

    Returns the rules in use.
    """
    rules: dict[str, Rule] = {}
    cited: dict[str, list[Fact]] = defaultdict(list)
    seen = 0
    while seen < len(proof.ids):
        facts, seen = list(proof.ids)[seen:], len(proof.ids)
        for fact in facts:
            cited[fact[0]].append(fact)
        rules |= {rule.id: rule for rule in map(proof.rule_of, facts) if rule}
        grown = {fact[0] for fact in facts}
        for rule in rules.values():
            if rule.group and grown & {rule.relation, *(m.relation for m in rule.patterns)}:
                for witness in _witnesses(proof, rule, cited):
                    proof.cite(witness)
    return sorted(rules.values(), key=lambda rule: rule.id)


def _witnesses(proof: Proof, rule: Rule, cited: Mapping[str, list[Fact]]) -> Iterable[Fact]:
    """The checker forms rivals from cited facts alone, so only their values need a witness."""
    if rule.group and rule.group.kind == "rank":
        yield from proof.store.facts(rule.relation)
    places: dict[str, tuple[str, int]] = {}
    for match in rule.patterns:
        if match.mode == "is":
            places |= {t.variable: (match.relation, t.position) for t in match.terms if t.variable}
        else:
            yield from _fitting(proof, match, places, cited)


def _fitting(
    proof: Proof,
    match: Match,
    places: Mapping[str, tuple[str, int]],
    cited: Mapping[str, list[Fact]],
) -> Iterable[Fact]:
    found: Iterable[Fact] = proof.store.facts(match.relation)
    for term in match.terms:
        if term.variable is None:
            values = {term.constant}
        elif term.variable in places:
            relation, position = places[term.variable]
            values = {fact[position] for fact in cited[relation]}
        else:
            continue
        found = [fact for fact in found if fact[term.position] in values]
    return found
