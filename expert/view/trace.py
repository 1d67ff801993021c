"""Walking the trace of an answer, from a conclusion down to what it rests on."""

from collections.abc import Iterator

from expert.core.values import Json


class Trace:
    def __init__(self, answer: Json) -> None:
        self._answer = answer
        self.steps: dict[str, Json] = {step["id"]: step for step in answer["trace"]}
        self._figures = {entry["step"] for entry in answer["values"].values()}

    def advice(self) -> list[str]:
        """The steps of the advice itself: figures, first choice, checks and verdict."""
        answer = self._answer
        entries = [*answer["values"].values(), *answer["questions"]]
        for key, section in answer["layout"].get("sections", {}).items():
            display = section.get("display", "texts")
            if display == "lead":
                for first in answer[key][:1]:
                    entries.append(first)
                    for name, part in section.get("parts", {}).items():
                        entries += first[name][: 1 if part.get("most") else None]
            elif display not in ("hidden", "table") and not section.get("verdict"):
                entries += answer[key]
        return list(dict.fromkeys(entry["step"] for entry in (*entries, *answer["verdict"])))

    def walk(self, root: str, seen: set[str]) -> Iterator[tuple[int, Json]]:
        """The steps worth reading that are not yet in `seen`, each with its depth."""
        stack = [(0, root)]
        while stack:
            depth, name = stack.pop()
            step = self.steps[name]
            if name in seen or (depth and self._is_routine(step)):
                continue
            seen.add(name)
            # A step that only hands on its premise's words is told by that premise.
            echoes = any(
                self.steps[premise]["text"] == step["text"] for premise in step["premises"]
            )
            if not echoes:
                yield depth, step
            stack += [(depth + (not echoes), premise) for premise in reversed(step["premises"])]

    def grounds(self, name: str) -> Iterator[Json]:
        """The nearest steps under it that say something new, through those that only keep books."""
        said, seen, level = {self.steps[name]["text"]}, {name}, self._premises(name)
        while level:
            step = level.pop(0)
            if step["id"] in seen:
                continue
            seen.add(step["id"])
            is_row = step["rule"].startswith("table:") and step["text"] == self.steps[name]["text"]
            if (step["text"] in said and not is_row) or self._is_routine(step):
                level += self._premises(step["id"])
            else:
                said.add(step["text"])
                yield step

    def _premises(self, name: str) -> list[Json]:
        return [self.steps[premise] for premise in self.steps[name]["premises"]]

    def vouchers(self, name: str) -> list[str]:
        """The sources of a step's words: those of the premises that it quotes, and its own."""
        step = self.steps.get(name)
        if step is None or step["rule"] == "input":
            return []
        found = [source for quoted in step.get("quotes", ()) for source in self.vouchers(quoted)]
        own = [step["source"]] if step.get("has_own_words", True) or not found else []
        return list(dict.fromkeys(own + found))

    def rows_behind(self, name: str, depth: int = 2) -> list[Json]:
        """The table rows within a few steps of it that it does not quote already."""
        level, rows = [self.steps[name]], dict[str, Json]()
        quoted = {step["text"] for step in self._quoted(name)}
        for _ in range(depth):
            level = list(
                {p["id"]: p for step in level for p in self._premises(step["id"])}.values()
            )
            rows |= {s["text"]: s for s in level if s["rule"].startswith("table:")}
            level = [step for step in level if step["id"] not in self._figures]
        return [row for row in rows.values() if row["text"] not in quoted]

    def _quoted(self, name: str) -> Iterator[Json]:
        """The step, and all whose words it repeats."""
        yield self.steps[name]
        for quoted in self.steps[name].get("quotes", ()):
            yield from self._quoted(quoted)

    def beside_its_words(self, name: str) -> Iterator[Json]:
        """The conclusions that it uses itself and does not quote, each as its own rule says it."""
        quoted = {step["id"] for step in self._quoted(name)}
        for premise in self._premises(name):
            for step in self._quoted(premise["id"]) if premise["id"] not in quoted else ():
                is_given = step["rule"] == "input" or step["rule"].startswith("table:")
                if step.get("has_own_words", True) and not is_given and step["id"] not in quoted:
                    quoted.add(step["id"])
                    yield step

    def rests_on_input(self, name: str) -> bool:
        """Whether it follows from something stated, rather than from nothing being said."""
        relations = self._answer["relations"]
        return any(relations[p["fact"][0]]["kind"] != "context" for p in self._premises(name))

    def _is_routine(self, step: Json) -> bool:
        if step["rule"] == "input":
            return len(step["fact"]) == 1
        return bool(self._answer["rules"].get(step["rule"], {}).get("rule", {}).get("routine"))
