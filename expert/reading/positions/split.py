"""An enquiry's jobs, each with its own words and with those that are said of all."""

from expert.core.errors import InputError
from expert.core.limits import POSITIONS
from expert.core.messages import Joined, Message
from expert.loading.knowledge import Knowledge
from expert.reading.positions.addressing import addressed, statements
from expert.reading.positions.grouping import grouped
from expert.reading.positions.jobs import Job
from expert.reading.positions.likeness import with_figures_lent
from expert.reading.positions.outline import Outliner
from expert.reading.positions.pairs import PairJudge
from expert.reading.positions.passages import Passage
from expert.reading.positions.rivals import jobs_by_rivals
from expert.reading.positions.sharing import take_what_is_said_of_all, with_shared
from expert.reading.request import Position


def find_positions(knowledge: Knowledge, text: str, topic: str, forwarded: bool) -> list[Position]:
    """None if it is one job. `topic` is that of the whole text, if it has one."""
    judge = PairJudge(knowledge)
    return _positions(judge, *_jobs_in(judge, text, topic, forwarded), outermost=True)


def _jobs_in(
    judge: PairJudge, text: str, topic: str, forwarded: bool = False
) -> tuple[list[Job], list[str]]:
    for outline in Outliner(judge.knowledge, text, forwarded).outlines():
        jobs, around = grouped(judge, outline, topic) if outline.passages[1:] else ([], [])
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
        if jobs:
            return with_figures_lent(judge, jobs), around
    return jobs_by_rivals(judge, text, topic), []


def _positions(
    judge: PairJudge, jobs: list[Job], around: list[str], outermost: bool = False
) -> list[Position]:
    for job in jobs:
        around = around + take_what_is_said_of_all(judge, job, jobs)
    # What speaks of a product that no position is about would else be lost.
    products = {
        product
        for job in jobs
        for product in judge.products_of(job) | judge.products(job.text, job.topic)
    }
    for sentence in list(around):
        job = judge.job(Passage([sentence]), "")
        if job.subjects and judge.named_products(job.text, job.topic) - products:
            jobs, around = [*jobs, job], [other for other in around if other != sentence]
    said = (part for sentence in around for part in statements(judge, sentence.strip(), jobs))
    shared, positions = [addressed(judge, part, jobs) for part in said], []
    for at, (job, name) in enumerate(zip(jobs, _names(jobs), strict=True)):
        parts = _parts(judge, job, name) if outermost and not job.passage.fixed else []
        for position in parts or [Position(name, job.topic, job.text, job.text)]:
            own = judge.under(Passage([position.question]), position.topic) if parts else job
            text = own.text
            for sentence in (sentence for meant, sentence in shared if at in meant):
                text = with_shared(judge, own, text, sentence)
            topic = own.topic if judge.is_plain(own) else judge.topic_of(text) or own.topic
            positions.append(position._replace(topic=topic, question=text))
    return positions


def _parts(judge: PairJudge, job: Job, name: str) -> list[Position]:
    """One paragraph or item may hold several jobs in its turn."""
    inner = _positions(judge, *_jobs_in(judge, job.text, job.topic))
    return [part._replace(name=Joined([name, str(n)], ".")) for n, part in enumerate(inner, 1)]


def _names(jobs: list[Job]) -> list[str]:
    names = [job.passage.name for job in jobs]
    if "" in names or len(set(names)) < len(jobs):
        names = [str(number) for number in range(1, len(jobs) + 1)]
    return [
        Message("Pos. {name}", name=name) if name.isdecimal() or not name[1:] else name
        for name in names
    ]
