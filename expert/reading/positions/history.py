"""A quoted, earlier mail fills the gaps of its own job, and of no other."""

from expert.loading.knowledge import Knowledge
from expert.reading.positions.jobs import Judge
from expert.reading.positions.outline import Passage
from expert.reading.prose.enquiry import Enquiry


def quotes_another_job(knowledge: Knowledge, enquiry: Enquiry) -> bool:
    """Whether the new words make a job, and the quoted ones one for another kind of product."""
    judge = Judge(knowledge)
    own, quoted = (judge.job(Passage([enquiry.words(old)]), "") for old in (False, True))
    if not (own.is_whole and (own.says_topic or own.is_fault) and quoted.topic):
        return False
    # "It is noisy now" may be said of either.
    named = not own.is_fault or judge.named_products(own.text, own.topic)
    return bool(named) and judge.products_of(own).isdisjoint(judge.products_of(quoted))
