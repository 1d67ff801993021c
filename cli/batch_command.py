"""The command that answers a whole survey."""

import json
import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from expert.core.errors import InputError
from expert.core.files import refuse_same_file
from expert.core.values import Json
from expert.reading.request import Request

from . import screen
from .options import EXIT_STATUS, Engine, Options, print_json, show

if TYPE_CHECKING:
    from expert.sheets.batch import RowResult


def batch(
    options: Options,
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A survey as CSV, TSV or XLSX.")],
    topic: Annotated[str | None, typer.Option(help="The topic of rows that name none.")] = None,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="OUT", help="A .csv, .tsv, .xlsx or .jsonl file."),
    ] = None,
    sheet: Annotated[str | None, typer.Option(help="The worksheet to read.")] = None,
) -> int:
    """Answer every row of a survey. --save names a folder for a record of each row."""
    from expert.engine.durable.client import check_available
    from expert.sheets import writers
    from expert.sheets.batch import answer_rows
    from expert.sheets.survey import Survey

    if output:
        writers.check_output(output, file)
    if output and (options.explain or options.why_not):
        raise InputError(
            "--explain and --why-not print to the terminal. Leave out -o, or use --save."
        )
    if options.engine == Engine.durable:
        check_available()
    survey = Survey(options.knowledge, file, topic, sheet)
    description, statuses = survey.description(), Counter[str]()
    if not options.as_json:
        _describe(description)
    results = _kept(
        answer_rows(options.knowledge, survey, options.engine), statuses, options.save, file
    )
    if output:
        writers.write_results(
            output, options.knowledge, survey, _with_progress(results, survey.size), options.units
        )
        if options.as_json:
            print_json({"columns": description, "statuses": statuses, "output": str(output)})
    elif options.as_json:
        headers = [column.header for column in survey.columns]
        print(f'{{"columns": {json.dumps(description)}, "rows": [', flush=True)
        for number, result in enumerate(results):
            sys.stdout.buffer.write(b",\n" * bool(number) + writers.row_json(headers, result))
        print(f'\n], "statuses": {json.dumps(statuses)}}}')
    else:
        for result in results:
            _show_row(options, result)
    if not options.as_json:
        screen.line()
        counts = ", ".join(f"{count} {status}" for status, count in statuses.items())
        screen.paragraph(
            f"{survey.size} rows: {counts}." + (f" Wrote {output}." if output else ""),
            style="strong",
        )
    return max(EXIT_STATUS[status] for status in statuses)


def _describe(description: Json) -> None:
    screen.labelled("File", f"{description['file']}, header in row {description['header_row']}")
    read = (
        header if header == name else f"{header} = {name}"
        for header, name in description["read"].items()
    )
    screen.labelled("Read", screen.joined(read, " · "))
    if description["carried"]:
        screen.labelled("Carried", screen.joined(description["carried"], " · "))
    for doubt in description["doubts"]:
        screen.paragraph(doubt, "!  ", style="caution")


def _kept(
    results: Iterable["RowResult"], statuses: Counter[str], folder: Path | None, source: Path
) -> Iterator["RowResult"]:
    """Count the rows as they pass, and save their records."""
    if folder:
        try:
            folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise InputError(
                f"Cannot make the folder {folder}: {error.strerror}. For a batch, "
                "--save names a folder."
            ) from None

    def keep(result: "RowResult") -> "RowResult":
        statuses[result.status] += 1
        if folder and result.answer:
            record = folder / f"{source.stem}-row-{result.number}.json"
            refuse_same_file(record, source)
            result.answer.save(record)
        return result

    return map(keep, results)


def _with_progress(results: Iterable["RowResult"], size: int) -> Iterable["RowResult"]:
    if not screen.is_terminal(sys.stderr):
        return results
    from rich.console import Console
    from rich.progress import track

    return track(results, "Rows", total=size, console=Console(stderr=True), transient=True)


def _show_row(options: Options, result: "RowResult") -> None:
    screen.line()
    status, advice, figures, warnings, reason, _ = result.digest(options.knowledge, options.units)
    screen.paragraph(
        f"Row {result.number} ({result.cells[0]}): {advice or status}", rest="  ", style="strong"
    )
    if result.answer and (options.explain or options.why_not):
        show(options, Request(result.answer.topic), result.answer)
        return
    screen.paragraph(figures, "   ")
    screen.paragraph(reason, "   ")
    screen.paragraph(warnings, "!  ", style="caution")
