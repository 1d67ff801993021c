"""An earlier mail or order fills the gaps of its own job, and of no other."""

from expert.loading.knowledge import Knowledge
from expert.reading.positions.jobs import ENOUGH, Judge
from expert.reading.positions.passages import Passage, position_words
from expert.reading.prose.enquiry import Enquiry


def quoted_of_another_job(knowledge: Knowledge, enquiry: Enquiry) -> set[int]:
    """The sentences of a quoted mail, if that has nothing to do with the new words."""
    return _if_another_job(knowledge, enquiry, enquiry.quoted_sentences)


def supplied_for_another_job(knowledge: Knowledge, enquiry: Enquiry) -> set[int]:
    """Those such as "last year you supplied a coupling", before a question about a belt."""
    phrases = [phrase.lower() for phrase in position_words(knowledge).written["supplied"]]
    sentences = enquiry.sentences.items()
    told = {number for number, text in sentences if any(p in text.lower() for p in phrases)}
    # The words may go on to tell what is wrong with it.
    faulty = told and Judge(knowledge).job(Passage([enquiry.sentences[min(told)]]), "").is_fault
    return set() if faulty else _if_another_job(knowledge, enquiry, told)


def _if_another_job(knowledge: Knowledge, enquiry: Enquiry, earlier: set[int]) -> set[int]:
    if not earlier:
        return set()
    judge, sentences = Judge(knowledge), enquiry.sentences.items()
    own, old = (
        judge.job(Passage([f"\n{text}." for n, text in sentences if (n in earlier) == side]), "")
        for side in (False, True)
    )
    if not (own.is_whole and old.topic):
        return set()
    # A belt with all its figures is a calculation, though the words ask for none.
    products = judge.named_products(own.text, own.topic)
    if not (own.says_topic or own.is_fault or products == judge.products_of(own)):
        return set()
    # "It is noisy now" may be said of either.
    named = not own.is_fault or products
    apart = named and judge.products_of(own).isdisjoint(judge.products_of(old))
    looks_up = not (judge.signs(own.topic).product or own.is_fault) and len(own.subjects) > ENOUGH
    return earlier if apart or (looks_up and own.asks and own.topic != old.topic) else set()
