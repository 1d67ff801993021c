"""The page's language: the switch, then EXPERT_LANG, then the question, then the browser."""

import re

import httpx
import pytest
from conftest import serving

QUESTIONS = {
    "en": "Which belt do we need for wet poultry at 60 °C?",
    "de": "Welches Band brauchen wir für nasses Geflügel bei 60 °C?",
    "": "",
}


@pytest.mark.parametrize(("first", "other"), [("de", "en"), ("en", "de")])
@pytest.mark.parametrize("decides", range(4), ids=["switch", "setting", "question", "browser"])
def test_each_source_of_the_language_overrules_the_later_ones(monkeypatch, decides, first, other):
    switch, setting, question, browser = [*[""] * decides, first, *[other] * 3][:4]
    monkeypatch.setenv("EXPERT_LANG", setting)
    headers = {"Accept-Language": f"fr, {browser}-CH;q=0.8, {other};q=0.1"}
    with serving() as site, httpx.Client(base_url=site, trust_env=False, timeout=120) as client:
        if switch:
            client.get("/language", params={"to": switch})
        fields = {"_topic": "belt", "_question": QUESTIONS[question]}
        reply = client.post("/consult", data=fields, headers=headers)
    assert re.search(r'<html lang="(\w+)"', reply.text)[1] == first
    assert ("Update the answer" in reply.text) == (first == "en")


@pytest.mark.parametrize(
    ("back", "to"), [("/projects?q=a", "/projects?q=a"), ("//example.org", "/"), ("x:y", "/")]
)
def test_the_switch_returns_only_to_a_page_of_ours(site, back, to):
    reply = httpx.get(f"{site}/language", params={"to": "de", "back": back}, trust_env=False)
    assert reply.headers["location"] == to
