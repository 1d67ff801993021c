"""What is said of all jobs goes to each one that it adds something to."""

import re

from msgspec.structs import replace

from expert.core.words import plain
from expert.reading.positions.addressing import called_first
from expert.reading.positions.jobs import Job, Judge
from expert.reading.positions.passages import Passage
from expert.reading.positions.rivals import jobs_counted
from expert.reading.request import Request


def take_what_is_said_of_all(judge: Judge, job: Job, jobs: list[Job]) -> list[str]:
    """Out of the job, in whose passage it only happens to stand.

    If the last job closes a sentence that holds the others too, a clause of it may be meant.
    """
    is_last = job is jobs[-1]
    closes = is_last and job.passage.sentences[0][:1].islower()
    fixed, every = job.passage.fixed, "|".join(judge.words.written["all"])
    # A line may have been taken for the rest of a wrapped one.
    clause = rf"|(?<=,) (?=(?:\w+ )?(?:{every}) )" * closes
    edge = re.compile(rf"(?i)(?=\n(?:{every}) ){clause}")
    parts = [part for text in job.passage.sentences[fixed:] for part in edge.split(text) if part]
    of_all = [part for part in parts if judge.is_of_all(part) and not _is_of_one(judge, job, part)]
    closing = _closing(judge, jobs, parts[1:], closes) if is_last else []
    of_all = [part for part in parts if part in of_all or part in closing]
    own = [part for part in parts if part not in of_all]
    rest = replace(job.passage, sentences=job.passage.sentences[:fixed] + own)
    if not (of_all and judge.job(rest, job.topic).subjects):
        return []
    job.passage = rest
    return of_all


def _closing(judge: Judge, jobs: list[Job], sentences: list[str], closes: bool) -> list[str]:
    """Those behind the last job's first sentence that are not about it alone."""
    found: list[str] = []
    for at, sentence in enumerate(sentences):
        board = judge.reading(sentence, jobs[-1].topic).board
        # "Those are the two couplings. It is hot up there."
        if jobs_counted(judge, board, vaguely=False):
            return found + sentences[at:]
        # Where one sentence holds all jobs, the room of the next is that of all.
        alike = closes and not at and len({job.topic for job in jobs}) == 1
        room = alike and any(word.is_figure and word.state == "room" for word in board.mentions())
        # So is what "they" do, unless those may be a belt's goods.
        room = room or (
            alike and judge.signs(jobs[0].topic).apart and judge.begins(sentence, "they")
        )
        if room or called_first(judge, sentence, jobs) - {len(jobs) - 1}:
            found.append(sentence)
    return found


def _is_of_one(judge: Judge, job: Job, sentence: str) -> bool:
    """Inside a job, the word for all must open a clause, or the sentence must name no job."""
    # Under its own number, "everything is wet" is that job's.
    if job.passage.name and judge.holds(plain(sentence), "everything"):
        return not judge.holds(plain(sentence), "plural", "item")
    opens = judge.is_of_all(" ".join(sentence.split()[:6]))
    clauses = re.split(rf", | (?:{'|'.join(judge.words.written['turn'])}) ", sentence)
    opens = opens or any(judge.begins(clause, "all") for clause in clauses[1:2])
    return not opens and len(judge.job(Passage([sentence]), job.topic).subjects) > 1


def with_shared(judge: Judge, job: Job, text: str, sentence: str) -> str:
    """The text with the sentence, if that adds something. The job's own words go first."""
    if judge.is_idle(sentence, job.topic):
        return text
    if not judge.products(sentence, job.topic) & judge.products_of(job):
        return text
    # In "for both items", the items are no goods.
    items, every = ("|".join(judge.words[kind]) for kind in ("item", "all"))
    sentence = re.sub(rf"(?i)\b({every}) (?:{items})(?:s|en)?\b", r"\1", " ".join(sentence.split()))
    sentence = re.sub(rf"(?i)\b(?:{'|'.join(judge.words.written['apiece'])}) (?=\d)", "", sentence)
    # A lead-in such as "all for PP:" is no label of what follows it here.
    sentence = re.sub(r":$", ".", sentence)
    own, before = (judge.reading(words, job.topic).board.request for words in (job.text, text))
    specs = judge.reading(text, job.topic).board.topic.inputs
    stated = [name for name in own.inputs if not specs[name].many and name not in own.taken]
    # A quoted line only fills gaps.
    for longer in (f"{text}\n\n{sentence}", f"{text}\n\n> {sentence}"):
        reading = judge.reading(longer, job.topic)
        after = reading.board.request
        if all(after.inputs.get(name) == own.inputs[name] for name in stated):
            uncovered = judge.reading(sentence, job.topic).says("word", "not_covered")
            return longer if _gist(after) != _gist(before) or uncovered else text
    # A conflict may be asked about, but must not be settled against the job's own figure.
    figures = (name for name in stated if specs[name].kind == "number" and name in after.inputs)
    overruled = any(after.inputs[name] != own.inputs[name] for name in figures)
    return text if overruled else f"{text}\n\n{sentence}"


def _gist(request: Request) -> object:
    return request.inputs, request.unclear, request.unread, request.readings
