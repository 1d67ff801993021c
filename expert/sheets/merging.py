"""Two columns for one input, such as the room's and the product's temperature."""

from dataclasses import replace

from expert.core.topics import Input, Topic
from expert.reading.request import Request


def is_lower_end(topic: Topic, spec: Input) -> bool:
    return any(other.reading.range_from == spec.name for other in topic.inputs.values())


def merged(request: Request, read: Request, topic: Topic, rounding: float) -> Request:
    """Figures count on their safe side, where there is one. Other differences are asked about."""
    if twice := [name for name in read.inputs if name in request.inputs]:
        read = replace(read, inputs=dict(read.inputs), taken=dict(read.taken))
    for name in twice:
        spec = topic.inputs[name]
        suggested = next((side for side in (read, request) if name in side.taken), None)
        if spec.kind == "flag" and suggested:
            del suggested.inputs[name], suggested.taken[name]
        elif spec.kind == "number" and not request.question:
            for key, value in _safe_side(topic, spec, rounding, request, read).items():
                request.inputs[key] = read.inputs[key] = [(value,)]
    return request.joined(read, topic)


def _safe_side(topic: Topic, spec: Input, rounding: float, *sides: Request) -> dict[str, float]:
    def figures(name: str) -> list[float]:
        return [entry[0] for side in sides for entry in side.inputs.get(name, ())]

    low, high = sorted(figures(spec.name))
    if is_lower_end(topic, spec):
        return {spec.name: low}
    if (lowest := spec.reading.range_from) and low != high:
        return {spec.name: high, lowest: min([low, *figures(lowest)])}
    return {spec.name: high} if spec.reading.highest or high - low <= rounding * high else {}
