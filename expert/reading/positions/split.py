"""An enquiry's jobs, each with its own words and with those that are said of all."""

import re
from collections import Counter
from itertools import combinations

from msgspec.structs import replace

from expert.core.errors import InputError
from expert.core.limits import POSITIONS
from expert.core.messages import Joined, Message
from expert.loading.knowledge import Knowledge
from expert.reading.positions.addressing import addressed
from expert.reading.positions.jobs import Job
from expert.reading.positions.likeness import written_out
from expert.reading.positions.outline import Marking, Outline, Outliner, Passage, joined
from expert.reading.positions.pairs import PairJudge
from expert.reading.positions.rivals import jobs_by_rivals, jobs_counted
from expert.reading.request import Position, Request

_READ_ANEW_UP_TO = 300


def find_positions(knowledge: Knowledge, text: str, topic: str, forwarded: bool) -> list[Position]:
    """None if it is one job. `topic` is that of the whole text, if it has one."""
    judge, positions = PairJudge(knowledge), list[Position]()
    for found in _split(judge, Outliner(knowledge, text, forwarded), topic):
        # One paragraph or item may hold several jobs in its turn.
        inner = _split(judge, Outliner(knowledge, found.question), found.topic)
        positions += [
            part._replace(name=Joined([found.name, str(number)], "."))
            for number, part in enumerate(inner, 1)
        ] or [found]
    return positions or _positions(judge, jobs_by_rivals(judge, text, topic), [])


def _split(judge: PairJudge, outliner: Outliner, topic: str) -> list[Position]:
    for outline in outliner.outlines():
        if not outline.passages[1:]:
            continue
        jobs, around = (_listed if outline.marking.is_list else _running)(judge, outline, topic)
        if len(jobs) > POSITIONS:
            raise InputError(
                Message(
                    "The enquiry holds {count} jobs; the limit is {most}. "
                    "Put them in a sheet, and answer that as a survey.",
                    count=len(jobs),
                    most=POSITIONS,
                ),
                "too-long",
                "question",
            )
        if jobs[1:]:
            return _positions(judge, jobs, around)
    return []


def _listed(judge: PairJudge, outline: Outline, topic: str) -> tuple[list[Job], list[str]]:
    """If two items of a list are two jobs, then so is each that gives a subject."""
    items = [judge.job(passage, topic) for passage in written_out(outline.passages, judge.words)]
    jobs = [job for job in items if job.subjects and not _is_aside(judge, job)]
    pairs = ((first, second) for at, second in enumerate(jobs) for first in jobs[:at])
    questions = (job for job in items if job.asks or (job.says_topic and "?" in job.text))
    asked = {
        job.topic for job in questions if job.subjects or any(judge.products(job.text, job.topic))
    }
    if len(asked) < 2 and not any(judge.are_two(*pair, outline.marking) for pair in pairs):
        return [], []
    # An item that names a product or a fault is a job, even if it lacks all else that is needed.
    items = [job if job in jobs else judge.lone_job(job.passage) or job for job in items]
    jobs = [job for job in items if job in jobs or (job.says_topic and not _is_aside(judge, job))]
    beside = [judge.job(passage, topic) for passage in outline.around]
    jobs += [
        job
        for job in beside
        if not _is_aside(judge, job)
        and all(judge.are_two(listed, job, Marking.PARAGRAPHS) for listed in jobs)
    ]
    return jobs, [s for job in beside + items if job not in jobs for s in job.passage.sentences]


def _is_aside(judge: PairJudge, job: Job) -> bool:
    return not job.passage.sentences or judge.is_of_all(" ".join(job.text.split()[:3]))


def _running(judge: PairJudge, outline: Outline, topic: str) -> tuple[list[Job], list[str]]:
    """Cut wherever a job might begin, and then join again what does not prove to be one."""
    drafts: list[Job] = []
    before: list[str] = []
    for passage in outline.passages:
        job = judge.job(passage, drafts[-1].topic if drafts else topic)
        if drafts and not job.is_whole and judge.announces(job.text):
            job = judge.lone_job(passage) or job
        if not drafts and (
            judge.is_heading(passage) or not job.subjects or _only_counts(judge, job)
        ):
            before += passage.sentences
        elif drafts and not _may_begin(judge, drafts[-1], job):
            drafts[-1] = _extended(judge, drafts[-1], job)
        else:
            drafts.append(job)
    jobs: list[Job] = []
    # "Two belts", and then two passages: that is as good as a list.
    opening = (
        judge.reading(joined(before), topic).board if before and topic and drafts[1:] else None
    )
    marking = (
        Marking.LIST if opening and jobs_counted(judge, opening) == len(drafts) else outline.marking
    )
    several = any(judge.are_two(*pair, marking) for pair in combinations(drafts, 2))
    for job in drafts:
        # Among several jobs, a passage that asks another kind of question is one too.
        asks = job.asks or (job.says_topic and outline.marking is Marking.PARAGRAPHS)
        further = several and jobs and job.is_whole and asks and job.topic != jobs[-1].topic
        two = further or any(judge.are_two(earlier, job, marking) for earlier in jobs)
        if jobs and not two:
            jobs[-1] = _extended(judge, jobs[-1], job)
        else:
            jobs.append(job)
    if not jobs[1:]:
        return [], []
    passages = written_out([job.passage for job in jobs], judge.words)
    jobs = [judge.job(passage, job.topic) for passage, job in zip(passages, jobs, strict=True)]
    return jobs, before + _set_off(judge, jobs, outline)


def _only_counts(judge: PairJudge, job: Job) -> bool:
    """What "we need two belts, both wet" says, it says of those that follow."""
    board = judge.reading(job.text, job.topic).board
    figures = any(board.topic.inputs[name].kind == "number" for name in job.subjects)
    return not figures and bool(jobs_counted(judge, board))


def _may_begin(judge: PairJudge, current: Job, job: Job) -> bool:
    if _is_aside(judge, job):
        return False
    another = job.topic != current.topic and job.is_whole
    return another or judge.announces(job.text) or bool(judge.restated(current, job)[1])


def _extended(judge: PairJudge, job: Job, more: Job) -> Job:
    passage = replace(job.passage, sentences=job.passage.sentences + more.passage.sentences)
    # To read a long job anew for each further sentence would take quadratic time.
    if len(job.text) > _READ_ANEW_UP_TO and job.subjects:
        subjects = judge.under(more.passage, job.topic).subjects | job.subjects
        return Job(passage, job.topic, subjects, job.says_topic, job.asks)
    return judge.job(passage, job.topic)


def _set_off(judge: PairJudge, jobs: list[Job], outline: Outline) -> list[str]:
    """Take the opening paragraphs from the first job, and the closing ones from the last."""
    around: list[str] = []
    if outline.marking is not Marking.PARAGRAPHS:
        return around
    for at, passages in ((0, outline.passages), (-1, outline.passages[::-1])):
        for passage in passages:
            job, size = jobs[at], len(passage.sentences)
            own = job.passage.sentences
            edge, rest = (own[:size], own[size:]) if at == 0 else (own[-size:], own[:-size])
            if edge != passage.sentences:
                continue
            left = judge.job(Passage(rest, job.passage.name), job.topic)
            lost = job.subjects.keys() - left.subjects.keys()
            elsewhere = any(lost & other.subjects.keys() for other in jobs if other is not job)
            if left.topic != job.topic or not left.is_whole or elsewhere:
                break
            jobs[at], around = left, around + edge
    return around


def _positions(judge: PairJudge, jobs: list[Job], around: list[str]) -> list[Position]:
    for job in jobs:
        sentences = job.passage.sentences
        of_all = [s for s in sentences if judge.is_of_all(s) and not _is_of_one(judge, job, s)]
        rest = replace(job.passage, sentences=[s for s in sentences if s not in of_all])
        if judge.job(rest, job.topic).subjects:
            job.passage, around = rest, around + of_all
    # What speaks of a product that no position is about would else be lost.
    products = {product for job in jobs for product in judge.products(job.text, job.topic)}
    for sentence in list(around):
        job = judge.job(Passage([sentence]), "")
        if job.subjects and judge.named_products(job.text, job.topic) - products:
            jobs, around = [*jobs, job], [other for other in around if other != sentence]
    names, shared = _names(jobs), [addressed(judge, text.strip(), jobs) for text in around]
    positions = []
    for at, (job, name) in enumerate(zip(jobs, names, strict=True)):
        text = job.text
        for meant, sentence in shared:
            if at in meant:
                text = _shared(judge, job, text, sentence)
        topic = job.topic if job.is_whole else judge.topic_of(text) or job.topic
        positions.append(Position(name, topic, text, job.text))
    return positions


def _is_of_one(judge: PairJudge, job: Job, sentence: str) -> bool:
    """Inside a job, the word for all must open the sentence, or the sentence must name no job."""
    opens = judge.is_of_all(" ".join(sentence.split()[:6]))
    return not opens and len(judge.job(Passage([sentence]), job.topic).subjects) > 1


def _names(jobs: list[Job]) -> list[str]:
    given = Counter(job.passage.name for job in jobs)
    names = [job.passage.name for job in jobs]
    if "" in given or len(given) < len(jobs):
        names = [str(number) for number in range(1, len(jobs) + 1)]
    return [
        Message("Pos. {name}", name=name) if name.isdecimal() or not name[1:] else name
        for name in names
    ]


def _shared(judge: PairJudge, job: Job, text: str, sentence: str) -> str:
    """The text with the sentence, if that adds something. The job's own words go first."""
    if judge.is_idle(sentence, job.topic):
        return text
    if not judge.products(sentence, job.topic) & judge.products(job.text, job.topic):
        return text
    # In "for both items", the items are no goods.
    items, every = ("|".join(judge.words[kind]) for kind in ("item", "all"))
    sentence = re.sub(rf"(?i)\b({every}) (?:{items})(?:s|en)?\b", r"\1", " ".join(sentence.split()))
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
