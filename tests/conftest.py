import gc
import io
import json
import os
import re
import shutil
import sys
import tempfile
import threading
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import pytest
from hypothesis import settings
from projects import MIXER, OWN_KNOWLEDGE

pytest_plugins = ["answered_cases"]

for _name in ("EXPERT_KNOWLEDGE", "EXPERT_LANG", "LC_ALL", "LC_MESSAGES"):
    os.environ.pop(_name, None)
os.environ["LANG"] = "C.UTF-8"
# As in the command: answers make many small objects and hardly a cycle.
gc.set_threshold(200_000)
os.environ["COLUMNS"] = "80"
# One cache for the whole run, shared by its worker processes, and never the user's own.
if "EXPERT_TEST_CACHE" not in os.environ:
    _cache = tempfile.TemporaryDirectory(prefix="expert-cache-")
    os.environ["EXPERT_TEST_CACHE"] = _cache.name
os.environ["EXPERT_CACHE"] = os.environ["EXPERT_TEST_CACHE"]
# For what runs outside a test, such as a shared fixture. Each test gets a home of its own.
_home = tempfile.TemporaryDirectory(prefix="expert-home-")
os.environ["EXPERT_HOME"] = _home.name

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=100
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def home():
    """The test's EXPERT_HOME, which does not exist yet."""
    folder = Path(_home.name) / os.urandom(8).hex()
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("EXPERT_HOME", str(folder))
        yield folder


@pytest.fixture(scope="session")
def knowledge():
    from expert import load_knowledge

    return load_knowledge()


@pytest.fixture(scope="session")
def table(knowledge):
    """The rows of a table or of facts derived from the catalogue, as dictionaries."""

    def rows(name):
        fields = knowledge.relations[name].fields
        return [
            dict(zip(fields, fact[1:], strict=True)) for fact in knowledge.catalogue.facts(name)
        ]

    return rows


@dataclass
class Outcome:
    status: int
    out: str
    err: str

    @property
    def text(self):
        """All output, with line breaks undone."""
        return " ".join((self.out + self.err).split())


@pytest.fixture
def run(capsys):
    """Run a command line in this process."""
    from expert.cli.main import run as run_command

    def run(*arguments):
        status = run_command([str(argument) for argument in arguments])
        return Outcome(status, *capsys.readouterr())

    return run


@pytest.fixture
def folder(tmp_path):
    """Write a folder of own knowledge with one file."""

    def write(text, name="own.yaml"):
        (tmp_path / "own").mkdir(exist_ok=True)
        (tmp_path / "own" / name).write_text(text, encoding="utf-8")
        return tmp_path / "own"

    return write


@pytest.fixture
def piped(monkeypatch):
    def piped(data):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data), encoding="utf-8"))

    return piped


@pytest.fixture
def batch(run, tmp_path):
    def batch(content, output="out.jsonl", *flags, name="in.csv"):
        if content is not None:
            (tmp_path / name).write_bytes(
                content if isinstance(content, bytes) else content.encode()
            )
        outcome = run("batch", tmp_path / name, "-o", tmp_path / output, *flags)
        outcome.path = tmp_path / output
        if output.endswith(".jsonl") and outcome.path.exists():
            outcome.rows = [json.loads(line) for line in outcome.path.read_bytes().splitlines()]
        return outcome

    return batch


@pytest.fixture
def chutes(folder):
    """The folder with the manual's own topic."""
    manual = (Path(__file__).parents[1] / "docs" / "rules.md").read_text("utf-8")
    return folder(re.search(r"chute.yaml -->\n```yaml\n(.*?)```", manual, re.DOTALL)[1])


@pytest.fixture
def project(run):
    """Run `expert project …`, which must succeed, and give its JSON."""

    def project(*arguments):
        outcome = run("project", *arguments, "--json")
        assert outcome.status == 0, outcome.text
        return json.loads(outcome.out)

    return project


@pytest.fixture
def line(project):
    """Revision 4 of "Line": a belt that takes the shared 55 °C, and a coupling with its own 20."""
    project("new", "Line", "--customer", "Riverside Foods")
    project("set", "Line", "temp=55")
    project("add", "Line", "Washer", "belt for wet poultry")
    return project("add", "Line", "Mixer", f"{MIXER}, 20 °C")


@pytest.fixture
def house_rule(tmp_path):
    """A folder that bans POM rods in water over 50 °C."""
    folder = tmp_path / "house"
    folder.mkdir()
    for name in ("house-rules.yaml", "sources.yaml"):
        shutil.copy(OWN_KNOWLEDGE / name, folder)
    return folder


@contextmanager
def serving(folders=None):
    """The real server on a free port, in a thread. Yields its address."""
    from expert.web.server import listen, make_server

    server = make_server(folders)
    with listen(0) as listener:
        address = f"http://127.0.0.1:{listener.getsockname()[1]}"
        thread = threading.Thread(target=server.run, args=([listener],))
        thread.start()
        try:
            yield address
        finally:
            server.should_exit = True
            thread.join()


@pytest.fixture(scope="session")
def site():
    with serving() as address:
        yield address


@pytest.fixture
def own_site(chutes):
    with serving([chutes]) as address:
        yield address
