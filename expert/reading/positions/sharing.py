"""What is said of all jobs goes to each one that it adds something to."""

import re

from msgspec.structs import replace

from expert.reading.positions.jobs import Job, Judge
from expert.reading.positions.outline import Passage
from expert.reading.positions.rivals import jobs_counted
from expert.reading.request import Request


def take_what_is_said_of_all(judge: Judge, job: Job, is_last: bool) -> list[str]:
    """Out of the job, in whose passage it only happens to stand.

    If the last job closes a sentence that holds the others too, a clause of it may be meant.
    """
    closes = is_last and job.passage.sentences[0][:1].islower()
    fixed, every = job.passage.fixed, "|".join(judge.words.written["all"])
    # A line may have been taken for the rest of a wrapped one.
    clause = rf"|(?<=,) (?=(?:\w+ )?(?:{every}) )" * closes
    edge = re.compile(rf"(?i)(?=\n(?:{every}) ){clause}")
    parts = [part for text in job.passage.sentences[fixed:] for part in edge.split(text) if part]
    of_all = [part for part in parts if judge.is_of_all(part) and not _is_of_one(judge, job, part)]
    # So is what follows a sentence that counts them: "Those are the two couplings. It is hot."
    boards = (judge.reading(part, job.topic).board for part in parts[1:] if is_last)
    counts = next((at for at, b in enumerate(boards, 1) if jobs_counted(judge, b, False)), None)
    of_all += [part for part in parts[counts:] if counts and part not in of_all]
    own = [part for part in parts if part not in of_all]
    rest = replace(job.passage, sentences=job.passage.sentences[:fixed] + own)
    if not (of_all and judge.job(rest, job.topic).subjects):
        return []
    job.passage = rest
    return of_all


def _is_of_one(judge: Judge, job: Job, sentence: str) -> bool:
    """Inside a job, the word for all must open the sentence, or the sentence must name no job."""
    opens = judge.is_of_all(" ".join(sentence.split()[:6]))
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
    return f"{text}\n\n{sentence}"


def _gist(request: Request) -> object:
    return request.inputs, request.unclear, request.unread, request.readings
