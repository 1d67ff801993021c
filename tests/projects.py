"""What the tests of projects share.

Their advice rests on one limit of the guide: wet POM stands 60 °C, and PP takes over above it.
"""

from pathlib import Path

ROOT = Path(__file__).parents[1]
OWN_KNOWLEDGE = ROOT / "examples" / "own-knowledge"
MIXER = "coupling, mixer, 45 kW, 1485 rpm"
ENQUIRY = """Hello,

1. Belt for chicken fillets, wet, 8 °C.
2. Belt for pork, wet, 12 °C, cleaned at 40 °C.
3. Coupling for a mixer, 15 kW at 1470 rpm.

All belts are cleaned at 50 °C.
"""


def answer_of(shown, position):
    return next(entry["answer"] for entry in shown["positions"] if entry["name"] == position)


def rod_of(shown, position="Washer"):
    return answer_of(shown, position)["recommendations"][0]["rod"]


def refused(outcome, *words):
    assert outcome.status == 2, outcome.text
    for said in words:
        assert said in outcome.text, outcome.text
