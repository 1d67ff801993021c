"""A denial holds in any wording and any place, whatever phrases the grammar learns."""

from itertools import product

import pytest

import expert
from expert.reading.question import read_question

JOINS = {
    "en": [", ", ". ", " but ", ", but ", " and ", "\n"],
    "de": [", ", ". ", ", aber ", " und "],
}
JOBS = {
    "en": "belt for wet pork at 5 °C, with caustic soda",
    "de": "Band für Käse, nass, 5 °C, mit Natronlauge",
}
DENIALS = {
    "en": [
        *("no {}", "without {}", "never any {}", "there is no {}", "we have no {}"),
        *("we don't want {}", "we do not want {}", "we don't need {}", "we no longer want {}"),
        *("we do not use {}", "no more {}", "definitely no {}", "no need for {}", "not with {}"),
        *("{} is not needed", "{} is ruled out", "{} has been dropped"),
    ],
    "de": [
        *("keine {}", "ohne {}", "es gibt keine {}", "wir wollen keine {}", "nie {}"),
        *(
            "wir brauchen keine {}",
            "{} gibt es nicht",
            "{} ist nicht vorgesehen",
            "{} entfällt",
            "auf {} können wir verzichten",
            "{} kommen nicht vor",
        ),
    ],
}
THINGS = {
    "en": {"bleach": "chemical", "flights": "flights", "curves": "curve", "knives": "cutting"},
    "de": {"Salzsäure": "chemical", "Mitnehmer": "flights", "Kurven": "curve"},
}


@pytest.mark.parametrize(
    ("language", "denial"), [(key, d) for key in DENIALS for d in DENIALS[key]]
)
def test_what_is_denied_is_never_taken(knowledge, language, denial):
    for join, (thing, name) in product(JOINS[language], THINGS[language].items()):
        text = JOBS[language] + join + denial.format(thing)
        inputs = read_question(knowledge, text, knowledge.topics["belt"]).inputs
        expected = ["sodium hydroxide"] if name == "chemical" else [False]
        assert [entry[0] for entry in inputs.get(name, ())] == expected, text


@pytest.mark.parametrize(
    "denial",
    [
        "no trouble with {}",
        "no problem with {}",
        "{} is fine",
        "{} is not the problem",
        "no issues with {}",
    ],
)
def test_a_sound_part_is_no_symptom(knowledge, denial):
    for join in JOINS["en"]:
        text = "The rods walk out" + join + denial.format("tracking")
        assert expert.ask(text, knowledge=knowledge).summary()["inputs"] == {
            "symptom": ["rods work out"]
        }, text
