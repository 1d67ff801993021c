"""Walking the trace of an answer, from a conclusion down to what it rests on."""

from collections.abc import Iterator

from expert.core.values import Json


class Trace:
    def __init__(self, answer: Json) -> None:
        self._answer = answer
        self.steps: dict[str, Json] = {step["id"]: step for step in answer["trace"]}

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
            elif display != "hidden" and not section.get("verdict"):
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

    def _is_routine(self, step: Json) -> bool:
        if step["rule"] == "input":
            return len(step["fact"]) == 1
        return bool(self._answer["rules"].get(step["rule"], {}).get("rule", {}).get("routine"))
