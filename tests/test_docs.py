"""Every `$ expert` example in the README and the manual is run. `...` stands for anything."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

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


def test_the_manual_names_every_input(knowledge):
    manual = (ROOT / "docs" / "commands.md").read_text("utf-8")
    assert [
        name
        for topic in knowledge.topics.values()
        for name in topic.inputs
        if f"`{name}`" not in manual
    ] == []


def test_the_manual_counts_the_chemical_cells_rightly(table):
    manual, cells = (ROOT / "docs" / "sources.md").read_text("utf-8"), table("chemical.cell")
    for polymer in {cell["polymer"] for cell in cells}:
        own = [cell for cell in cells if cell["polymer"] == polymer]
        unresolved = sum(cell["rating"] == "unresolved" for cell in own)
        certain = sum(cell["basis"] == "certain" for cell in own)
        assert f"| {polymer} | {len(own)} | {unresolved} | {certain} |" in manual
