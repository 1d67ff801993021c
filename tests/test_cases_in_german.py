"""Every YAML case in German and US units. Only the drawn text is looked at."""

import re

import pytest
from expert.cli import screen
from expert.cli.showing import show_answer, show_explanation

from expert.service.desk import Desk
from expert.voice.catalogs import catalog
from expert.voice.current import speaking, tell

pytestmark = pytest.mark.advice

# Not abbreviations and codes, such as POM, M25S12 or c_T.
WORD = re.compile(r"(?<![\w./·-])[^\W\d_][a-zäöüßé]+(?![\w/·²³⁴])")
TYPED = re.compile(r"\{[^}]*\}|--[a-z-]+|\bexpert(?: [a-z]+)+|\.[a-z]+\b")
# Those in lower case that both languages have. A noun has its capital in German.
SHARED = set(
    "also an in so was still stand falls lose warm normal extreme aggressive inert radial axial "  # noqa: SIM905
    "parallel plus minus sin cos tan max min ceil floor sqrt pi uni adm beige orange die rot "
    "ft lb lbf hp ppm deg mm".split()
)
METRIC = re.compile(
    r"(?<=\d )(?:[mck]?m|°C|K|k?g|kgm2|t|k?Nm?|k?W)(?![\w-])|\b(?:Milli|Kilo)?[Mm]etern?\b|Celsius"
)
# What is to be typed, spellings that are offered, and the resistance table's rows as printed.
AS_SPELT = re.compile(
    r"(?:Meinten Sie|gelesen als|etwa|Wissensbasis unter|Zeile|Zu) ‚.*?‘|Ähnlich geschrieben: .*?\."
)
FOR_INSIDERS = re.compile(
    r"--[a-z]+|\b[a-z]{2,}_[a-z_]{3,}\b|\b[a-z]{3,}[./][a-z]+-[a-z-]+|\bexpert "
)


def _words(text):
    return set(WORD.findall(TYPED.sub(" ", text)))


@pytest.fixture(scope="session")
def german():
    """The words that the translators wrote, without those that they may have left in English."""
    texts = catalog("de").texts
    english = _words(" ".join(text for text in texts if texts[text] != text))
    written = _words(" ".join(texts.values())) - {w for w in english - SHARED if w.islower()}
    return written | {word.capitalize() for word in written} | SHARED


def _strings(value):
    items = value.values() if isinstance(value, dict) else value if isinstance(value, list) else ()
    return [value] if isinstance(value, str) else [s for item in items for s in _strings(item)]


def _without_the_users_words(text, case, request, knowledge):
    typed = " ".join(" ".join([case.ask, case.file, *_strings(case.inputs)]).casefold().split())
    text = AS_SPELT.sub("", " ".join(text.split()))
    text = re.sub(r"‚(.*?)…?‘", lambda q: "" if q[1].casefold() in typed else q[0], text)
    own = {position.name for position in request.positions} if request else set()
    for name, entries in request.inputs.items() if request else ():
        choices = knowledge.topics[request.topic].inputs[name].choices
        ours = knowledge.vocabulary(choices).values if choices else ()
        ours = [value for value in ours if value in catalog("de").texts]
        own |= {e[0] for e in entries if isinstance(e[0], str) and e[0] not in ours}
    for words in sorted(own, key=len, reverse=True):
        text = re.sub(rf"(?<!\w){re.escape(words)}(?!\w)", "", text, flags=re.IGNORECASE)
    return text


@pytest.fixture
def drawn(monkeypatch):
    """Takes what has been printed, in long lines since wrapping takes most of the time."""
    lines = []
    monkeypatch.setattr(screen, "line", lambda text="", *_: lines.append(text))
    monkeypatch.setattr(screen, "_wrapped", lambda text, _, first="", rest="": [first + text])
    monkeypatch.setattr(
        screen.Page, "columns", lambda _, rows, *a, **k: lines.extend(_strings(rows))
    )

    def take():
        text = " ".join(lines).replace(screen.GLUE, " ")
        lines.clear()
        return text

    return take


def _show(answer, flags, explained):
    told = answer.told(trace=explained)
    show_answer(told, flags)
    show_answer(told, flags, whole=True)
    if explained and answer.status != "needs-input":
        show_explanation(told)


@pytest.fixture(scope="session")
def rules_explained():
    return set()


def test_no_english_word_and_no_metric_unit_is_left(answered, german, drawn, rules_explained):
    """Telling a whole proof is slow, so that is done only where a rule fires for the first time."""
    knowledge, stand_in = answered[0].knowledge, answered[0].case.stand_in
    terminal = Desk(knowledge).voice("de", "us")
    customer, faults = terminal.but(audience="customer"), {}
    own = stand_in.content.decode().partition("\ncases:")[0] if stand_in else ""
    allowed = german | set(re.findall(r"\w+", own))
    for one in answered:
        case, request, answer, texts = one.case, one.request, one.answer, {}
        if one.error:
            with speaking(customer):
                texts[customer] = tell(one.error.message)
        else:
            inputs = knowledge.topics[answer.topic].inputs
            flags = dict.fromkeys([*inputs, "position", "topic"], "")
            is_new = not (fired := answer.fired_rules()) <= rules_explained
            rules_explained |= fired
            with speaking(terminal):
                _show(answer, flags, False)
            texts[terminal] = drawn()
            if is_new:
                with speaking(customer):
                    _show(answer, flags, True)
                texts[customer] = drawn()
        for voice, whole in texts.items():
            text = _without_the_users_words(whole, case, request, knowledge)
            found = [*(_words(text) - allowed), *METRIC.findall(text)]
            found += FOR_INSIDERS.findall(text) if voice is customer else []
            for fault in found:
                near = re.search(rf".{{0,50}}\b{re.escape(fault)}\b.{{0,30}}", text)
                faults.setdefault(fault, f"{case.where}: {near and near[0]}")
    assert not faults, "\n".join(f"{word} in {place}" for word, place in faults.items())
