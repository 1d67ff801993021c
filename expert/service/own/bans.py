"""What the name in a ban stands for."""

from expert.core.errors import InputError
from expert.core.messages import Joined, Message, meant
from expert.core.values import Json
from expert.core.words import plain, quoted
from expert.loading.knowledge import Knowledge
from expert.service.own.kinds import spellings_of


def groups_of(knowledge: Knowledge) -> dict[str, Json]:
    """Each name that stands for several: a series, a belt's code, a family of couplings."""
    codes: dict[str, list[str]] = {}
    for belt in knowledge.vocabulary("belt").values:
        code = belt.partition(" ")[0]
        for name in {code, code.partition("-")[0]}:
            codes.setdefault(name, []).append(belt)
    series: dict[str, list[str]] = {}
    for row in _rows(knowledge, "belt_type"):
        series.setdefault(row["series"], []).extend([row["belt"], *codes.get(row["code"], ())])
    families: dict[str, list[str]] = {}
    for row in _rows(knowledge, "coupling.design"):
        families.setdefault(row["family"], []).append(row["type"])
    return {
        name: {column: sorted(set(members))}
        for column, groups in (("belts", series | codes), ("types", families))
        for name, members in sorted(groups.items())
    }


def covered_by(knowledge: Knowledge, thing: str) -> Json:
    """Its proper name under `thing`, and the `belts`, `materials` or `types` that it covers."""
    groups, series = groups_of(knowledge), spellings_of(Message("series"))
    key = " ".join(word for word in plain(thing).split() if word not in series)
    if name := next((name for name in groups if plain(name) == key), None):
        return {"thing": name} | groups[name]
    belts, materials, types = map(knowledge.vocabulary, ("belt", "part_material", "coupling_type"))
    if belt := belts.meaning(key):
        return {"thing": belt, "belts": [belt]}
    if base := materials.meaning(key):
        grades = [name for name in materials.values if name.startswith(f"{base}+")]
        return {"thing": base, "materials": [base, *grades]}
    if kind := types.meaning(key):
        return {"thing": kind, "types": [kind]}
    unknown = Message("{name} is no belt, series, material or coupling type.", name=quoted(thing))
    raise InputError(Joined([unknown, meant(thing, things_to_ban(knowledge))]))


def things_to_ban(knowledge: Knowledge) -> list[str]:
    names = ("belt", "part_material", "coupling_type")
    single = (value for name in names for value in knowledge.vocabulary(name).values)
    return sorted({*groups_of(knowledge), *single})


def _rows(knowledge: Knowledge, relation: str) -> list[Json]:
    facts = knowledge.catalogue.facts(relation)
    return [dict(zip(knowledge.relations[relation].fields, f[1:], strict=True)) for f in facts]
