"""Which passages of an outline are jobs, and which sentences stand around them."""

import re
from collections import Counter
from itertools import pairwise

from msgspec.structs import replace

from expert.core.words import plain
from expert.reading.positions.addressing import called_first
from expert.reading.positions.jobs import ENOUGH, Job
from expert.reading.positions.likeness import refers_to_another, written_out
from expert.reading.positions.pairs import PairJudge
from expert.reading.positions.passages import Marking, Outline, Passage, joined
from expert.reading.positions.rivals import jobs_counted

# In characters.
_READ_ANEW_UP_TO = 300
_LEAD_IN = 300


def grouped(judge: PairJudge, outline: Outline, topic: str) -> tuple[list[Job], list[str]]:
    """No job, unless there are several."""
    return (_listed if outline.marking.is_list else _running)(judge, outline, topic)


def _setting(
    judge: PairJudge, outline: Outline, around: list[str], jobs: list[Job], topic: str
) -> list[str]:
    """The signs that hold for all passages: how they are set apart, and what is said of them."""
    opening = _opening(around)
    board = judge.reading(opening, jobs[0].topic).board
    signs = [outline.marking.value]
    signs += ["counted"] * (jobs_counted(judge, board) == len(jobs))
    signs += ["several are wanted"] * bool(
        set(re.findall(r"\w+", opening.lower())).intersection(judge.words.written["plural"])
    )
    signs += ["another topic as a whole"] * (topic not in ("", *(job.topic for job in jobs)))
    whole = plain(" ".join(job.text[-_LEAD_IN:] for job in jobs[:2]))
    signs += ["said to be apart"] * judge.holds(f"{plain(opening)} {whole}", "on_their_own")
    return signs + ["said to be one"] * judge.holds(plain(opening), "single")


def _opening(around: list[str]) -> str:
    """Without its colon, with which it would be a label that is left blank."""
    return joined(around)[:_LEAD_IN].removesuffix(":")


def _are_counted_and_named(judge: PairJudge, items: list[Job], around: list[str]) -> bool:
    """After "three belts:", three items that each name a place are three jobs."""
    if not (around and all(item.topic for item in items)):
        return False
    board = judge.reading(_opening(around), items[0].topic).board
    counted = jobs_counted(judge, board, vaguely=False) == len(items)
    return counted and all(map(judge.is_named, items))


def _holds_two(judge: PairJudge, jobs: list[Job], setting: list[str]) -> bool:
    return any(judge.is_further(jobs[:at], job, setting) for at, job in enumerate(jobs))


def _listed(judge: PairJudge, outline: Outline, topic: str) -> tuple[list[Job], list[str]]:
    """If two items of a list are two jobs, then so is each that gives a subject."""
    items = [judge.job(passage, topic) for passage in written_out(outline.passages, judge.words)]
    items = _like_the_rest(judge, items)
    jobs = [job for job in items if job.subjects and not _is_aside(judge, job)]
    around = [sentence for passage in outline.around for sentence in passage.sentences]
    if jobs and _are_counted_and_named(judge, items, around):
        jobs = items
    elif not (jobs[1:] and _holds_two(judge, jobs, _setting(judge, outline, around, jobs, topic))):
        return [], []
    # An item that names a product is a job, even if it lacks all else that is needed.
    named = [job for job in items if job.says_topic and not judge.is_of_all(job.text)]
    jobs = [job for job in items if job in jobs or job in named]
    beside = [judge.job(passage, topic) for passage in outline.around]
    jobs += [
        job
        for job in beside
        if job.subjects and not _is_aside(judge, job) and not _is_setting(judge, job, jobs)
        if not any(called_first(judge, text, jobs) for text in job.passage.sentences[:1])
        if all(judge.are_two(listed, job, ["beside a list"]) for listed in jobs)
    ]
    rest = [s for job in beside + items if job not in jobs for s in job.passage.sentences]
    return sorted(jobs, key=lambda job: job not in beside[: outline.leading]), rest


def _is_setting(judge: PairJudge, job: Job, listed: list[Job]) -> bool:
    """As "belts for the ready meals factory" is, beside a list of belts."""
    words = judge.reading(job.text, job.topic).board.mentions()
    plants = {word.input for word, after in pairwise(words) if after.means("premises", "room")}
    return job.subjects.keys() <= plants and all(other.topic == job.topic for other in listed)


def _like_the_rest(judge: PairJudge, items: list[Job]) -> list[Job]:
    """An item that names no topic is of the one that most have, if it gives its main subject."""
    topics = Counter(job.topic for job in items if job.is_whole).most_common(1)
    if not topics or topics[0][1] < 2:
        return items
    usual = topics[0][0]
    sure = (job.says_topic or job.is_fault or len(job.subjects) > ENOUGH for job in items)
    alike = (
        job if its_own else judge.under(job.passage, usual)
        for job, its_own in zip(items, sure, strict=True)
    )
    return [
        other if other.subjects.keys() & judge.signs(usual).naming else job
        for job, other in zip(items, alike, strict=True)
    ]


def _is_aside(judge: PairJudge, job: Job) -> bool:
    of_all = judge.is_of_all(" ".join(job.text.split()[:3]))
    own = of_all and (
        refers_to_another(job.text, judge.words)
        or judge.begins(job.text, "another")
        or (len(job.subjects) > ENOUGH and not judge.begins(job.text, "all"))
    )
    return not job.passage.sentences or (of_all and not own)


def _running(judge: PairJudge, outline: Outline, topic: str) -> tuple[list[Job], list[str]]:
    """Cut wherever a job might begin, and then join again what does not prove to be one."""
    drafts: list[Job] = []
    before: list[str] = []
    for passage in outline.passages:
        job = judge.job(passage, drafts[-1].topic if drafts else topic)
        if not drafts and (
            judge.is_heading(passage)
            or not job.subjects
            or _only_counts(judge, job)
            or _is_aside(judge, job)
        ):
            before += passage.sentences
        elif drafts and not _may_begin(judge, drafts[-1], job):
            drafts[-1] = _extended(judge, drafts[-1], job)
        elif drafts and drafts[-1].passage.sentences[1:] and judge.begins(job.text, "back"):
            # "It is 16 m long" goes with the sentence before it.
            *earlier, last = drafts[-1].passage.sentences
            drafts[-1] = judge.job(replace(drafts[-1].passage, sentences=earlier), drafts[-1].topic)
            drafts.append(judge.job(Passage([last, *passage.sentences]), job.topic))
        else:
            drafts.append(job)
    if not drafts[1:]:
        return [], []
    setting = _setting(judge, outline, before + drafts[0].passage.sentences[:1], drafts, topic)
    if not _holds_two(judge, drafts, setting):
        return [], []
    jobs = drafts[:1]
    for job in drafts[1:]:
        if judge.is_further(jobs, job, setting):
            jobs.append(job)
        else:
            jobs[-1] = _extended(judge, jobs[-1], job)
    if not jobs[1:]:
        return [], []
    before += _set_off(judge, jobs, outline)
    passages = written_out([job.passage for job in jobs], judge.words)
    return [judge.job(p, job.topic) for p, job in zip(passages, jobs, strict=True)], before


def _only_counts(judge: PairJudge, job: Job) -> bool:
    """What "we need two belts" or "the whole hall is wet" says, it says of those that follow."""
    board = judge.reading(job.text, job.topic).board
    figures = any(board.topic.inputs[name].kind == "number" for name in job.subjects)
    of_all = not job.says_topic and any(map(judge.is_of_all, job.passage.sentences))
    return not (figures or job.is_fault) and bool(of_all or jobs_counted(judge, board))


def _may_begin(judge: PairJudge, current: Job, job: Job) -> bool:
    if _is_aside(judge, job):
        return False
    another = job.topic != current.topic and job.is_whole
    pointed = judge.announces(job.text) or refers_to_another(job.text, judge.words)
    return another or pointed or bool(judge.restated(current, job, current.topic)[1])


def _extended(judge: PairJudge, job: Job, more: Job) -> Job:
    passage = replace(job.passage, sentences=job.passage.sentences + more.passage.sentences)
    # To read a long job anew for each further sentence would take quadratic time.
    if len(job.text) > _READ_ANEW_UP_TO and job.subjects:
        subjects = judge.under(more.passage, job.topic).subjects | job.subjects
        return replace(job, passage=passage, subjects=subjects)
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
