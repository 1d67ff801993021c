"""The commands that look into, check and test the knowledge."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from expert.service.desk import Desk
from expert.voice.current import say, voice

from . import screen
from .options import AsJson, Engine, EngineChoice, Folders, print_json

if TYPE_CHECKING:
    from expert.service.lookup import Finding

Folder = Annotated[
    Path | None,
    typer.Argument(
        metavar="[DIR]",
        help="Your own folder; without it, the shipped knowledge.",
        show_default=False,
    ),
]
_MOST_ROWS_OF_OTHER_TABLES = 12


def show(
    thing: Annotated[
        list[str],
        typer.Argument(
            metavar="THING",
            help="A belt, material, chemical, machine, rule, formula or table.",
            show_default=False,
        ),
    ],
    as_json: AsJson = False,
    folders: Folders = None,
) -> int:
    """Show what is known of a belt, material, machine, rule or table."""
    findings = Desk(folders or None).look_up(" ".join(thing))
    if as_json:
        print_json({"thing": " ".join(thing), "findings": [vars(finding) for finding in findings]})
    else:
        show_findings(findings)
    return 0


def show_findings(findings: "list[Finding]") -> None:
    import yaml

    for finding in (finding.told(voice()) for finding in findings):
        sources = dict.fromkeys(entry["source"] for entry in finding.entries if entry["source"])
        screen.paragraph(
            finding.title + (f" ({'; '.join(sources)})" if sources else ""), style="strong"
        )
        shown = finding.entries[: _MOST_ROWS_OF_OTHER_TABLES if len(findings) > 2 else None]
        for entry in shown:
            screen.paragraph(entry["text"], "  ", "    ")
        if hidden := len(finding.entries) - len(shown):
            screen.paragraph(say("and {count} more; --json lists all", count=hidden), "  ")
        for remark in dict.fromkeys(remark for entry in shown for remark in entry["remarks"]):
            screen.paragraph(remark, "  ", "    ", "caution")
        if finding.rule:
            written = yaml.safe_dump(
                finding.rule, allow_unicode=True, sort_keys=False, default_flow_style=None, width=60
            )
            for line in written.splitlines():
                screen.line(f"  {line}")
        screen.line()


def lint(
    folder: Folder = None,
    remarks: Annotated[
        bool,
        typer.Option(
            "--remarks", help="List every corrected, inferred, disputed and doubtful value."
        ),
    ] = False,
    as_json: AsJson = False,
    folders: Folders = None,
) -> int:
    """Find faults in the knowledge, with file and line."""
    report = Desk(folders or None).lint(folder)
    if as_json:
        print_json(vars(report))
        return 1 if report.problems else 0
    for remark in report.remarks if remarks else ():
        screen.paragraph(
            f"{', '.join(remark['places'])}: {remark['kind']}: {remark['text']}", rest="    "
        )
    for problem in report.problems:
        screen.line(problem)
    count = len(report.problems)
    screen.line(
        f"{count} problem{'s' * (count != 1)}."
        if count
        else f"No problems in {report.rules} rules and {report.rows} table rows."
    )
    return 1 if count else 0


def run_tests(
    folder: Folder = None,
    every_rule: Annotated[
        bool, typer.Option("--every-rule", help="Fail if a rule fires in no case.")
    ] = False,
    as_json: AsJson = False,
    folders: Folders = None,
    engine: EngineChoice = Engine.native,
) -> int:
    """Run the YAML cases, and list the rules that none of them fires."""
    report = Desk(folders or None, engine).run_cases(folder)
    unfired = report.unfired
    if as_json:
        print_json({"passed": report.passed, "failures": report.failures, "unfired_rules": unfired})
    else:
        for failure in report.failures:
            screen.line(failure)
        screen.paragraph(
            f"No case fires: {', '.join(unfired)}."
            if unfired
            else "Every rule fires in some case.",
            rest="  ",
        )
        screen.line(f"{report.passed} passed, {len(report.failures)} failed")
    return 1 if report.failures or (every_rule and unfired) else 0
