"""Walking the trace of an answer, from a conclusion down to what it rests on."""

from collections.abc import Iterator

from expert.values import Json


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

    def walk(self, root: str, seen: set[str]) -> Iterator[tuple[int, Json, bool]]:
        """Depth, step and whether it was met before. A step's premises follow it only once."""
        stack = [(0, root)]
        while stack:
            depth, name = stack.pop()
            step = self.steps[name]
            yield depth, step, name in seen
            if name not in seen:
                seen.add(name)
                stack += [(depth + 1, premise) for premise in reversed(step["premises"])]
