"""Writes inputs.md from the knowledge. `make docs` runs it, and a test fails while it is stale."""

from collections.abc import Iterator
from pathlib import Path

from expert import Knowledge, load_knowledge
from expert.core.topics import Input, Topic
from expert.core.words import listed

PAGE = Path(__file__).with_name("inputs.md")
_MOST_CHOICES = 9
_HEAD = """\
# Inputs

<!-- Written by `make docs`. -->

An input has one name, as flag (with hyphens), case-file key, sheet column and JSON key. A bare
number is in the unit below; text may carry any fitting unit (`140F`, `20 hp`, `1 7/8 in`). **Bold**
inputs are required. A yes/no flag is denied by `--no-` before its name; `--wet` by `--dry`. A
chemical may carry its strength, heat and time: `"caustic soda 2% at 70 C for 10 min"`.
"""


def _takes(knowledge: Knowledge, spec: Input) -> str:
    if spec.kind != "choice":
        return "yes or no" if spec.kind == "flag" else spec.unit or "a number"
    values = knowledge.vocabulary(spec.choices).values
    few = len(values) <= _MOST_CHOICES
    names = ", ".join(values) if few else f"see `expert show {spec.choices}`"
    return f"a list: {names}" if spec.many else names


def _section(knowledge: Knowledge, topic: Topic) -> Iterator[str]:
    yield f"\n## {topic.name}\n"
    homes = {name: spec.relation.partition(".")[0] for name, spec in topic.inputs.items()}
    if others := sorted(set(homes.values()) - {topic.name}):
        yield f"It also takes inputs of {listed(others, 'and')}; `--help` lists them.\n"
    yield "| Input | Takes | Question |\n|---|---|---|"
    for name, spec in topic.inputs.items():
        if homes[name] == topic.name:
            label = f"**`{name}`**" if spec.required else f"`{name}`"
            instead = listed([f"`{other}`" for other in spec.unless], "or") if spec.unless else ""
            question = spec.question + f" Not needed with {instead}." * bool(instead)
            yield f"| {label} | {_takes(knowledge, spec)} | {question} |"


def page(knowledge: Knowledge) -> str:
    lines = (line for topic in knowledge.topics.values() for line in _section(knowledge, topic))
    return _HEAD + "\n".join(lines) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(load_knowledge([])), "utf-8")
