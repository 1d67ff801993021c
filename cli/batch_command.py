"""The command that answers a whole survey."""

import json
import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, closing, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from expert.core.errors import InputError
from expert.core.files import cause_of
from expert.core.messages import Joined, Message
from expert.core.values import Json
from expert.voice.current import say, tell, voice

from . import screen, speech
from .options import EXIT_STATUS, Options, print_json, show

if TYPE_CHECKING:
    from expert.sheets.batch import RowResult
    from expert.sheets.survey import Survey

# By the setting that an error or a doubt is about. The page has fields for these.
_HINTS = {
    "sheet": Message("Choose one with --sheet."),
    "map": Message("Map it to auto to forget that."),
    "encoding": Message("If letters look wrong, name the encoding with --encoding."),
}
_ERROR_HINTS = {
    ("no-header", "map"): Message("Or name them with --map, or their row with --header-row."),
    ("no-header", "topic"): Message("If it is one, use --topic, --header-row or --map."),
    ("bad-file", "encoding"): Message("An encoding is named with --encoding."),
}


def batch(
    options: Options,
    file: Annotated[
        Path, typer.Argument(metavar="FILE", help="A survey as CSV, TSV, XLSX, XLS or ODS.")
    ],
    topic: Annotated[str | None, typer.Option(help="The topic of rows that name none.")] = None,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="OUT", help="A .csv, .tsv, .xlsx or .jsonl file."),
    ] = None,
    sheet: Annotated[str | None, typer.Option(help="The worksheet to read.")] = None,
    mapping: Annotated[
        list[str] | None,
        typer.Option(
            "--map",
            metavar="COLUMN=INPUT",
            help='Say what a column is, as in "T2=temp °F" or "Height=none". It is '
            'remembered for sheets with these headers, until "T2=auto".',
        ),
    ] = None,
    encoding: Annotated[
        str | None, typer.Option(metavar="NAME", help="A text file's encoding, such as cp1250.")
    ] = None,
    header_row: Annotated[
        int | None, typer.Option(min=1, metavar="N", help="The row that holds the headers.")
    ] = None,
) -> int:
    """Answer every row of a survey. --save names a folder for a record of each row."""
    from expert.sheets.batch import Job, answer_rows
    from expert.sheets.corrections import ColumnMemory
    from expert.sheets.survey import Survey

    _check(options, file, output)
    try:
        survey = Survey(
            options.desk.knowledge,
            file,
            topic,
            sheet,
            mapping or (),
            encoding,
            header_row=header_row or 0,
            memory=ColumnMemory(),
        )
    except InputError as error:
        hint = _ERROR_HINTS.get((error.code, error.input or ""), "")
        raise InputError(Joined([error.message, hint]), error.code, error.input) from None
    survey.remember()
    job = Job(file, options.engine, options.units, records=options.save, language=voice().language)
    job.audience, job.translated = "customer" if output else "terminal", bool(speech.named())
    job.as_json = output.suffix.lower() == ".jsonl" if output else options.as_json
    with ExitStack() as stack:
        if options.save:
            job.prefix = _prefix_in(options.save, file, stack)
        rows = answer_rows(options.desk.knowledge, survey, job, 0 if _in_depth(options) else None)
        return _answer(options, survey, stack.enter_context(closing(rows)), output)


def _answer(
    options: Options, survey: "Survey", rows: Iterable["RowResult"], output: Path | None
) -> int:
    doubts = [Joined([text, _HINTS.get(setting, "")]) for text, setting in survey.doubts().items()]
    description, statuses = survey.description() | {"doubts": doubts}, Counter[str]()
    results = _counted(rows, statuses)
    if output:
        # A closed pipe is met again after the run, when it can no longer cost the result.
        with suppress(OSError):
            if not options.as_json:
                _describe(description)
        output = _write(survey, results, output)
        if options.as_json:
            print_json({"columns": description, "statuses": statuses, "output": str(output)})
    elif options.as_json:
        _print_rows(description, results, statuses)
    else:
        _describe(description)
        for result in results:
            _show_row(options, survey, result)
    if not options.as_json:
        screen.line()
        screen.paragraph(_tally(statuses, output), style="strong")
    return max(EXIT_STATUS[status] for status in statuses)


def _tally(statuses: Counter[str], output: Path | None) -> str:
    from expert.sheets.labels import STATUSES

    counts = ", ".join(f"{count} {tell(STATUSES[status])}" for status, count in statuses.items())
    if statuses.total() == 1:
        tally = say("1 row: {counts}.", counts=counts)
    else:
        tally = say("{size} rows: {counts}.", size=statuses.total(), counts=counts)
    return " ".join([tally, say("Wrote {path}.", path=str(output))]) if output else tally


def _in_depth(options: Options) -> bool:
    wanted = (options.explain, options.why_not, options.whole, options.trace)
    return any((*wanted, options.vary, options.compare))


def _check(options: Options, file: Path, output: Path | None) -> None:
    from expert.sheets.output import check_output

    if output:
        check_output(output, file)
    if (output and _in_depth(options)) or (options.as_json and (options.vary or options.compare)):
        raise InputError(
            "--all, --explain, --trace, --why-not, --vary and --compare print each row to the "
            "terminal. Leave out -o and --json, or use --save."
        )
    options.desk.check_engine()


def _prefix_in(folder: Path, file: Path, stack: ExitStack) -> str:
    from expert.sheets.output import claimed_prefix, record_name

    try:
        folder.mkdir(parents=True, exist_ok=True)
        prefix = stack.enter_context(claimed_prefix(folder, file))
    except OSError as error:
        raise InputError(
            Message(
                "Cannot write to the folder {folder}: {cause}. For a batch, --save names a folder.",
                folder=str(folder),
                cause=cause_of(error),
            )
        ) from None
    if not file.stem.startswith(prefix):
        text = say(
            "Earlier records are kept, so these are named as in {name}.",
            name=record_name(prefix, 2),
        )
        screen.paragraph(text, "-  ", error=True)
    return prefix


def _counted(results: Iterable["RowResult"], statuses: Counter[str]) -> Iterator["RowResult"]:
    for result in results:
        statuses[result.status] += 1
        yield result


def _write(survey: "Survey", results: Iterable["RowResult"], path: Path) -> Path:
    from expert.sheets.writers import write_results

    if screen.is_terminal(sys.stderr):
        from rich.console import Console
        from rich.progress import track

        console = Console(stderr=True)
        results = track(results, say("Rows"), total=survey.size, console=console, transient=True)
    written = write_results(path, survey, results)
    if written != path:
        text = say(
            "{path} is in use, so the result is in {other}.", path=str(path), other=str(written)
        )
        screen.paragraph(text, "!  ", error=True)
    return written


def _print_rows(description: Json, results: Iterable["RowResult"], statuses: Counter[str]) -> None:
    print(f'{{"columns": {json.dumps(description)}, "rows": [', flush=True)
    for number, result in enumerate(results):
        row = (
            result.json if screen.writes_unicode() else json.dumps(json.loads(result.json)).encode()
        )
        sys.stdout.buffer.write(b",\n" * bool(number) + row)
    print(f'\n], "statuses": {json.dumps(statuses)}}}')


def _describe(description: Json) -> None:
    file, row = description["file"], description["header_row"]
    if description["turned"]:
        screen.labelled(say("File"), say("{file}, a questionnaire", file=file))
    else:
        screen.labelled(say("File"), say("{file}, header in row {row}", file=file, row=row))
    read = (
        header if header == name else f"{header} = {tell(name)}"
        for header, name in description["read"].items()
    )
    screen.labelled(say("Read"), screen.joined(read, " · "))
    if description["carried"]:
        screen.labelled(say("Carried"), screen.joined(description["carried"], " · "))
    for doubt in description["doubts"]:
        screen.paragraph(tell(doubt), "!  ", style="caution")
    for note in description["notes"]:
        screen.paragraph(tell(note), "-  ")


def _show_row(options: Options, survey: "Survey", result: "RowResult") -> None:
    from expert.sheets.cells import shown
    from expert.sheets.labels import STATUSES

    assert result.advice
    screen.line()
    status, advice, figures, warnings, reason, _ = result.advice.cells
    tag = shown(survey.in_all_columns(result.row)[0][survey.tag or 0])
    name = tell(survey.plan.row_name(result.row.number))
    screen.paragraph(
        f"{name} ({tag}): {advice or tell(STATUSES[status])}", rest="  ", style="strong"
    )
    if result.request and result.answer and _in_depth(options):
        try:
            show(options, result.request, result.answer)
        except InputError as error:
            screen.paragraph(tell(error.message), "!  ", style="caution")
        return
    screen.paragraph(figures, "   ")
    screen.paragraph(reason, "   ")
    screen.paragraph(warnings, "!  ", style="caution")
