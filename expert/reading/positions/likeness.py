"""A job that is given by an earlier one: "same as a), but 15 kW", or "the second is identical"."""

import re
from functools import lru_cache

from msgspec.structs import replace

from expert.core.words import plain
from expert.reading.positions.jobs import Job, Judge
from expert.reading.positions.passages import Passage, PositionWords
from expert.reading.prose.page import FIGURE

# In characters.
_OPENING = 160
_MOST_SENTENCES = 3
_HEADS = "item counted tag"


@lru_cache(maxsize=16)
def _pointer(words: PositionWords) -> re.Pattern[str]:
    like, ditto, the_same, same, yet, alike, being, joint, heads = (
        "|".join(sorted((re.escape(w) for k in kinds for w in words.written[k]), key=len)[::-1])
        for kinds in map(
            str.split,
            ("like", "ditto", "the_same", "same", "yet", "alike", "being", "joint", _HEADS),
        )
    )
    # The "a" of "like a dough mixer" is no item, and nor is the 1 of "as 1.5 kW".
    ends = rf"(?=\)|[.,:;](?!\d)|$| [-–]| (?:{yet})\b)"
    return re.compile(
        rf"""\b(?:(?:{like})\ \(?(?:(?P<head>{heads})\.?\ ?)?
                (?P<name>(?:[a-z]{{1,3}}-?)?\d{{1,4}}|[a-h]){ends.replace(" ", "[ ]")}
              |^(?:{like})\ (?P<called>\w+(?:\ \w+){{0,2}})(?=,?\ (?:{yet})\b)
              |^(?:{the_same})(?=\ (?-i:[a-zäöü]))
              |(?:{ditto})\b
              |(?:{same})(?:\ (?:{alike})\b|(?=[,:]?\ (?:{yet})\b))
              |(?:{being})\ (?:{same})(?=[.,;]|\ (?:{joint})\b))
            [ ).,:;–-]*(?P<yet>(?:{yet})\b)?""",
        re.VERBOSE | re.IGNORECASE | re.MULTILINE,
    )


def refers_to_another(text: str, words: PositionWords) -> bool:
    """And says what differs, without which it may as well speak of the same job."""
    text = "\n".join(" ".join(line.split()) for line in text[: 3 * _OPENING].splitlines())
    found = _pointer(words).search(text, 0, _OPENING)
    # "Wie sieht es da mit PE aus?" only asks.
    if found and found["called"] and text.rstrip().endswith("?"):
        return False
    return bool(found and (found["yet"] or re.search(r"\d", text[found.end() :])))


def written_out(passages: list[Passage], words: PositionWords) -> list[Passage]:
    """Such a job gets the other's sentences, and then its own as a correction of them."""
    done: list[Passage] = []
    for passage in passages:
        done.append(_copy(passage, done, words) or passage)
    return done


def _copy(passage: Passage, earlier: list[Passage], words: PositionWords) -> Passage | None:
    sentences = [" ".join(sentence.split()) for sentence in passage.sentences]
    for at, text in enumerate(sentences[:_MOST_SENTENCES] if earlier else ()):
        found = _pointer(words).search(text, 0, _OPENING)
        if found and (model := _model(found, earlier)):
            own, rest = text[found.end() :].lstrip(" ).,:;–-"), passage.sentences[at + 1 :]
            # "An L100 on a fan, 2.2 kW, same thing"
            if FIGURE.search(text, 0, found.start()):
                own = f"{text[: found.start()]} {own}".strip()
            if rest and not own:
                own, rest = rest[0].strip(), rest[1:]
            changes = [f"\n\n{min(words['change']).title()}: {own}"] * bool(own)
            fixed = [*model.sentences, *changes]
            return replace(passage, sentences=fixed + rest, fixed=len(fixed))
    return None


def _model(found: re.Match[str], earlier: list[Passage]) -> Passage | None:
    """The one that is named, or else the last. "1) Belt A" answers to both names."""
    if not (name := plain(found["name"] or found["called"] or "")):
        return earlier[-1]
    for passage in earlier:
        opening = f" {plain(' '.join(passage.sentences)[:_OPENING])} "
        numbered = f" {plain(passage.name)}".endswith(f" {name}")
        called = f"{plain(found['head'])} {name}" if found["head"] else name[2:] and name
        if numbered or (called and f" {called} " in opening):
            return passage
    return None


def with_figures_lent(judge: Judge, jobs: list[Job]) -> list[Job]:
    """ "At the same speed" gets the figure of the job before it."""
    done = jobs[:1]
    for job in jobs[1:]:
        sentences = [_with_figures_of(judge, done[-1], job, text) for text in job.passage.sentences]
        same = sentences == job.passage.sentences
        done.append(
            job if same else judge.under(replace(job.passage, sentences=sentences), job.topic)
        )
    return done


def _with_figures_of(judge: Judge, model: Job, job: Job, sentence: str) -> str:
    def lent(found: re.Match[str]) -> str:
        theirs, ours = (judge.reading(one.text, job.topic).board for one in (model, job))
        for word in judge.reading(found["noun"], job.topic).board.mentions():
            for spec in ours.named_by(word, "cue"):
                claims = theirs.claims.get(spec.name, [])
                if len(claims) == 1 and spec.kind == "number" and spec.name not in ours.claims:
                    return f"{found[0]} ({theirs.typed(claims[0].mention)})"
        return found[0]

    same = "|".join((*judge.words.written["same"], *judge.words.written["equally"]))
    return re.sub(rf"(?i)\b(?:{same}) (?P<noun>\w+)", lent, sentence)
