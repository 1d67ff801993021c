"""Which language the terminal speaks, and what stays English in any."""

import json
import re
import shutil
from pathlib import Path

import pytest

from expert.voice import catalogs
from expert.voice.choosing import browser_language, language_of

ENGLISH = "which belt and rods for wet poultry at 60 °C"
GERMAN = "Welches Band für nasses Geflügel bei 60 °C?"
FLAGS = ("belt", "--wet", "--temp", "60")
KEPT = sorted((Path(__file__).parent / "data").glob("record-format-*.json"))
FIRST_WORD = {"en": "Understood", "de": "Verstanden"}


@pytest.mark.parametrize(
    ("command", "named", "system", "spoken"),
    [
        (("ask", GERMAN, "--lang", "en"), "de", "de_DE.UTF-8", "en"),
        (("--lang=de", "ask", ENGLISH), "en", "en_GB.UTF-8", "de"),
        (("ask", GERMAN), "en", "de_DE.UTF-8", "en"),
        (("ask", ENGLISH), "de", "en_GB.UTF-8", "de"),
        (("ask", GERMAN), "", "en_GB.UTF-8", "de"),
        (("ask", ENGLISH), "", "de_DE.UTF-8", "en"),
        (FLAGS, "", "de_CH.UTF-8", "de"),
        (FLAGS, "", "fr_FR.UTF-8", "en"),
    ],
)
def test_the_option_leads_then_the_variable_the_question_and_the_system(
    run, monkeypatch, command, named, system, spoken
):
    monkeypatch.setenv("EXPERT_LANG", named)
    monkeypatch.setenv("LANG", system)
    assert run(*command).out.split()[0] == FIRST_WORD[spoken]


def test_an_unknown_language_is_refused_with_those_there_are(run):
    outcome = run(*FLAGS, "--lang", "xx")
    assert (outcome.status, outcome.text) == (2, "error: lang: 'xx' is unknown. Use en or de.")


@pytest.mark.parametrize(
    ("question", "language"),
    [
        ("Kupplung 45 kW 1480 U/min Mischer", "de"),
        ("Ist POM beständig gegen Salpetersäure?", "de"),
        ("Band springt", "de"),
        ("coupling for a Kreiselpumpe, 45 kW at 1480 rpm", "en"),
        ("the belt is so hot in an oven", "en"),
        ("M2520 POM 60 °C", ""),
    ],
)
def test_a_questions_language_is_told_by_its_words(question, language):
    assert language_of(question) == language


def test_the_browsers_best_language_of_ours_is_taken():
    assert browser_language("fr-CH, en;q=0.5, de-CH;q=0.8") == "de"
    assert browser_language("fr, de;q=0") == ""


@pytest.mark.parametrize(
    "question",
    [
        GERMAN,
        "Kupplung für Mischer, 45 kW, 1485 U/min",
        "Band für xyzzy",
        "Stäbe wandern heraus",
    ],
)
def test_json_and_records_are_the_same_in_any_language(run, tmp_path, question):
    english, german = (
        run("ask", question, "--json", "--lang", name, "--save", tmp_path / name).out
        for name in ("en", "de")
    )
    assert (tmp_path / "en").read_bytes() == (tmp_path / "de").read_bytes()
    assert run("ask", question, "--json").out == english
    # The key comes last, so all before it is the same byte for byte.
    assert german.startswith(english.rstrip().removesuffix("}").rstrip())
    assert list(json.loads(german)) == [*json.loads(english), "translated"]
    assert json.loads(german)["translated"]["lang"] == "de"


def test_the_proof_stays_english_under_a_german_answer(run):
    english, german = (run(*FLAGS, "--trace", "--lang", name).out for name in ("en", "de"))
    assert german.startswith("Verstanden")
    assert german.partition("\nProof\n")[2] == english.partition("\nProof\n")[2] != ""


def test_an_own_rule_without_a_translation_is_shown_as_written(run, folder):
    own = folder("""\
topic: belt
rules:
  - id: house.ski
    when: [industry: ski, temp: $temp]
    then: {warning: {code: ski}}
    says: Wax the rails below {temp}.
    source: policy
""")
    outcome = run(*FLAGS[:-1], "20.5", "--industry", "ski", "--knowledge", own, "--lang", "de")
    assert outcome.out.startswith("Verstanden")
    assert "Wax the rails below 20,5 °C." in outcome.text


@pytest.fixture
def french(tmp_path, monkeypatch):
    shutil.copy(catalogs.locale_folder() / "de.po", tmp_path)
    texts = {"Understood": "Compris", "wet": "humide", "Assumed": "Supposé"}
    entries = (f'msgid "{english}"\nmsgstr "{text}"\n' for english, text in texts.items())
    (tmp_path / "fr.po").write_text("\n".join(entries), "utf-8")
    monkeypatch.setattr(catalogs, "locale_folder", lambda: tmp_path)
    catalogs.languages.cache_clear()
    yield
    catalogs.languages.cache_clear()
    catalogs.catalog.cache_clear()


@pytest.mark.usefixtures("french")
def test_a_third_language_needs_only_a_po_file(run):
    outcome = run(*FLAGS[:-1], "20.5", "--lang", "fr")
    assert outcome.text.startswith("Compris humide · 20,5 °C Supposé")
    assert language_of("bande humide") == "fr"


@pytest.mark.parametrize("record", KEPT, ids=lambda path: path.stem)
def test_a_record_of_an_earlier_release_is_explained_in_german(run, record):
    outcome = run("explain", record, "--lang", "de")
    reasons = outcome.out.partition("\n\n")[2]
    assert (outcome.status, outcome.err) == (0, "")
    assert "Der Einsatzfall" in reasons
    assert "Habix HWN 65 mit Zahnkranz 92 Shore A (weiß) einsetzen" in reasons
    assert re.search(r"625 Nm \(15 % Reserve\)\.", reasons)
    # A sentence that was glued from fragments stays English, and then as a whole.
    assert re.search(r"The bore is not checked on the driven (and driving )?side", reasons)


def test_an_own_input_named_lang_keeps_its_flag(run, folder, monkeypatch):
    own = folder("""\
topic: rail
about: {title: Rail, help: Cut a rail.}
inputs:
  lang: {question: How long is it?, required: true, unit: m}
values:
  cut m: Cut
rules:
  - {id: rail.cut, when: [lang: $x], then: {cut: $x}, says: "Cut {x}.", source: policy}
""")
    assert "Cut 2.5 m." in run("rail", "--lang", "2.5", "--knowledge", own).text
    monkeypatch.setenv("EXPERT_LANG", "de")
    assert "Cut 2,5 m." in run("rail", "--lang", "2.5", "--knowledge", own).text


@pytest.mark.parametrize(
    ("command", "said"),
    [
        ([], "Befehle: ask Eine frei formulierte Frage"),
        (["coupling"], "--power kW Welche Leistung hat der Motor? Erforderlich, sofern nicht"),
        (["project", "approve"], "Wer freigibt. [erforderlich]"),
    ],
)
def test_help_comes_in_the_readers_language(run, monkeypatch, command, said):
    monkeypatch.setenv("LANG", "de_DE.UTF-8")
    text = run(*command, "--help").text
    assert said in text
    assert not {"Usage:", "Options:", "the", "Show", "[default:"} & set(text.split())


def test_a_missing_argument_is_told_in_german(run):
    assert "Das Argument ‚RECORD‘ fehlt." in run("report", "--lang", "de").text
