"""The commands that take a question in words, in a session or in a file."""

from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from expert.core.errors import InputError
from expert.core.files import read_bytes, refuse_same_file
from expert.core.limits import DOCUMENT_BYTES, QUESTION_CHARACTERS
from expert.reading.request import Request

from . import screen
from .input_flags import inputs_in, split_off_flags
from .options import Options, deliver

# Each command imports what only it needs, since start-up is felt on every question.


def _piped_question() -> str:
    """Reading stops just past the limit, so that an endless pipe is refused too."""
    from .prompts import stdin_lines

    text = ""
    for line in stdin_lines():
        text += line
        if len(text.rstrip("\n")) > QUESTION_CHARACTERS or len(text) > 2 * QUESTION_CHARACTERS:
            break
    return text.rstrip("\n")


def _corrected(options: Options, request: Request, flags: list[str]) -> Request:
    if request.positions:
        raise InputError(
            "The enquiry holds several jobs, so a flag has no one place. Make a project of it with "
            "'expert project new NAME --from FILE', or add --as-one."
        )
    request.need_topic()
    topic = options.desk.knowledge.topics[request.topic]
    return request.corrected_by(options.desk.read_inputs(topic.name, inputs_in(flags, topic)))


def ask(
    options: Options,
    question: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="QUESTION",
            help="In English or German; - reads standard input.",
            show_default=False,
        ),
    ] = None,
    file: Annotated[
        Path | None,
        typer.Option("--file", metavar="FILE", help="A .txt, .eml, .msg, .pdf or .docx instead."),
    ] = None,
    as_one: Annotated[
        bool, typer.Option("--as-one", help="Read it as one job, and not as positions.")
    ] = False,
) -> int:
    """Answer a question in plain words, or an enquiry in a file. Flags of its topic may follow."""
    question, flags = split_off_flags(question or ())
    if bool(question) == bool(file):
        raise InputError("Give either a QUESTION or --file FILE. See 'expert ask --help'.")
    if file:
        if options.save:
            refuse_same_file(options.save, file)
        request = options.desk.read_file(read_bytes(file, DOCUMENT_BYTES), file.name, as_one=as_one)
        options.speak_for(request.question)
    else:
        text = _piped_question() if question == ["-"] else " ".join(question)
        options.speak_for(text)
        request = options.desk.read_words(text, as_one=as_one)
    may_ask = screen.is_interactive() and not (options.as_json or options.vary or request.positions)
    if may_ask and request.topics:
        from .session import Session

        with suppress(EOFError, KeyboardInterrupt):
            request = Session(options).with_topic(request)
        may_ask = not request.topics
    if flags:
        request = _corrected(options, request, flags)
    if may_ask and options.desk.answer(request).status == "needs-input":
        from .session import Session

        request = Session(options).complete(request)
    return deliver(options, request)


def consult(
    options: Options,
    start: Annotated[
        list[str] | None,
        typer.Argument(metavar="[TOPIC]", help="A topic, or a sentence.", show_default=False),
    ] = None,
) -> int:
    """Hold a question-and-answer session."""
    from .session import Session

    return Session(options).run(" ".join(start or ()))


def run(
    options: Options,
    case: Annotated[
        Path, typer.Argument(metavar="CASE.yaml", help="A mapping of topic and inputs.")
    ],
) -> int:
    """Answer a case file."""
    if options.save:
        refuse_same_file(options.save, case)
    return deliver(options, options.desk.read_case(case))
