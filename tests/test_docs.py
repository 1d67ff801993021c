"""Every `$ expert` example in the README and the manual is run. `...` stands for anything."""

import re
import runpy
import shlex
import shutil
from pathlib import Path

import pytest
import typer
from expert.cli.main import build_app

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(
        rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.DOTALL | re.MULTILINE
    )


@pytest.mark.parametrize(
    "page", [page for page in PAGES if blocks(page, "console")], ids=lambda page: page.name
)
def test_the_examples_print_what_the_page_shows(page, run, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    for name, text in re.findall(
        r"<!-- file: (\S+) -->\n```yaml\n(.*?)```", page.read_text("utf-8"), re.DOTALL
    ):
        Path(name).parent.mkdir()
        Path(name).write_text(text, "utf-8")
    for example in "".join(blocks(page, "console")).split("$ expert ")[1:]:
        command, _, shown = example.partition("\n")
        printed = run(*shlex.split(command)).text
        pattern = ".*".join(re.escape(" ".join(part.split())) for part in shown.split("..."))
        assert re.fullmatch(pattern, printed), f"expert {command}\n{printed}"


def test_the_python_example_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (example,) = blocks(ROOT / "docs" / "commands.md", "python")
    exec(example, {})
    assert (tmp_path / "mixer.json").exists()


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    links = re.findall(r'(?:\]\(|src=")([^)#"]+)', page.read_text("utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []


def test_the_page_of_inputs_is_current(knowledge):
    generate = runpy.run_path(str(ROOT / "docs" / "generate.py"))
    assert generate["PAGE"].read_text("utf-8") == generate["page"](knowledge), "Run `make docs`."


def flags_of(command):
    own = {flag for p in command.params for flag in (*p.opts, *p.secondary_opts)}
    return own.union(*map(flags_of, getattr(command, "commands", {}).values()))


def test_the_manual_and_the_program_have_the_same_commands_and_options(knowledge):
    commands = typer.main.get_command(build_app([])).commands
    table = (ROOT / "docs" / "commands.md").read_text("utf-8").split("\n\n")[2]
    named = re.findall(r"`([a-z]+)", " ".join(row.split("|")[1] for row in table.splitlines()))
    assert sorted(named) == sorted(commands)
    manual = " ".join(page.read_text("utf-8") for page in PAGES)
    flags = {name: flags_of(command) for name, command in commands.items()}
    told = set(re.findall(r"`(--[a-z][\w-]*\w)", manual))
    general = set().union(*(flags[name] for name in flags if name not in knowledge.topics))
    assert {flag for flag in general - told if flag.startswith("--")} == set()
    assert told - set().union(*flags.values()) <= {"--help", "--lang", "--no"}


def test_the_manual_counts_the_chemical_cells_rightly(table):
    manual, cells = (ROOT / "docs" / "sources.md").read_text("utf-8"), table("chemical.cell")
    for polymer in {cell["polymer"] for cell in cells}:
        own = [cell for cell in cells if cell["polymer"] == polymer]
        unresolved = sum(cell["rating"] == "unresolved" for cell in own)
        certain = sum(cell["basis"] == "certain" for cell in own)
        assert f"| {polymer} | {len(own)} | {unresolved} | {certain} |" in manual
