"""The same limit rules on our engine, on zen-engine with its trace on, and on CLIPS.

Each rule has a mode and a threshold. A tenth are for the given mode, and half of those are broken.
"""

import json
from collections.abc import Callable
from functools import partial
from pathlib import Path

import expert
from benchmarks.timing import in_turns, report, report_ratio, timed

_MODES, _MODE, _VALUE = 10, "m3", 50
# A rule's mode and threshold.
Limits = list[tuple[str, float]]
# Gives the number of limits that are broken.
Run = Callable[[], int]


def _ours(limits: Limits, folder: Path) -> Run:
    topic = {
        "topic": "limits",
        "about": {"title": "Limits", "help": "Generated."},
        "sources": {"generated": {"title": "Generated limits"}},
        "vocabulary": {"limit_mode": {"words": {f"m{n}": [] for n in range(_MODES)}}},
        "inputs": {
            "mode": {"question": "Mode?", "choices": "limit_mode"},
            "value": {"question": "Value?"},
        },
        "rules": [
            {
                "id": f"limits.r{number}",
                "when": [{"mode": mode}, {"value": "$value"}, {"test": f"value > {most}"}],
                "then": {"warning": {"code": f"r{number}", "level": "caution"}},
                "says": f"{{value}} is over {most}.",
                "source": "generated",
            }
            for number, (mode, most) in enumerate(limits)
        ],
    }
    folder.mkdir()
    (folder / "limits.yaml").write_text(json.dumps(topic))
    knowledge, inputs = expert.load_knowledge(folder), {"mode": _MODE, "value": _VALUE}
    return lambda: len(expert.consult("limits", inputs, knowledge=knowledge).summary()["warnings"])


def _zen(limits: Limits) -> Run:
    import zen

    table = {
        "hitPolicy": "collect",
        "inputs": [{"id": name, "name": name, "field": name} for name in ("mode", "value")],
        "outputs": [{"id": "code", "name": "code", "field": "code"}],
        "rules": [
            {"_id": f"r{n}", "mode": f'"{mode}"', "value": f"> {most}", "code": f'"r{n}"'}
            for n, (mode, most) in enumerate(limits)
        ],
    }
    graph = {
        "nodes": [
            {"id": "in", "name": "in", "type": "inputNode"},
            {"id": "table", "name": "table", "type": "decisionTableNode", "content": table},
            {"id": "out", "name": "out", "type": "outputNode"},
        ],
        "edges": [
            {"id": "1", "sourceId": "in", "targetId": "table"},
            {"id": "2", "sourceId": "table", "targetId": "out"},
        ],
    }
    decision = zen.ZenEngine().create_decision(json.dumps(graph))
    return lambda: len(
        decision.evaluate({"mode": _MODE, "value": _VALUE}, {"trace": True})["result"]
    )


def _clips(limits: Limits) -> Run:
    import clips

    environment = clips.Environment()
    for number, (mode, most) in enumerate(limits):
        environment.build(
            f"(defrule r{number} (mode {mode}) (value ?v&:(> ?v {most})) "
            f"=> (assert (warning r{number})))"
        )

    def run() -> int:
        environment.reset()
        environment.eval(f"(progn (assert (mode {_MODE}) (value {_VALUE})) TRUE)")
        # Its facts are not read back, which is in its favour.
        return int(environment.run())

    return run


def against_peers(scratch: Path) -> None:
    for count in (200, 2000):
        limits = [(f"m{n % _MODES}", 100 * n / count) for n in range(count)]
        broken = sum(mode == _MODE and most < _VALUE for mode, most in limits)
        ours = _ours(limits, scratch / f"limits-{count}")
        for name, build, most in (("zen-engine", _zen, 1), ("CLIPS", _clips, 0)):
            try:
                theirs = build(limits)
            except ImportError:
                report(f"{count} rules / {name}", 'not measured: pip install ".[bench]"')
                continue
            if not ours() == theirs() == broken:
                raise SystemExit(f"The engines do not find the same {broken} limits broken.")
            times = in_turns(300, partial(timed, ours), partial(timed, theirs))
            report_ratio(f"{count} rules / {name}", times[0], times[1], most)
