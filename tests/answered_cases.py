"""Each file of YAML cases is read and answered once, for all the tests that need its answers."""

from contextlib import suppress
from dataclasses import dataclass

import pytest

from expert.core.errors import InputError

_fired, _files_run = set(), set()


@dataclass
class Answered:
    case: object
    knowledge: object
    request: object = None
    answer: object = None
    error: InputError | None = None

    def result(self):
        if self.error:
            raise self.error
        return self.answer


def _files():
    from expert.loading.folders import shipped_cases

    return shipped_cases()


def pytest_generate_tests(metafunc):
    if "answered" in metafunc.fixturenames:
        names = [file.name for file in _files()]
        metafunc.parametrize("answered", names, indirect=True, scope="session")


@pytest.fixture(scope="session")
def answered(request, knowledge):
    """Pytest runs the tests of one file one after the other, so only its answers are held."""
    from expert.loading.folders import shipped_files
    from expert.loading.knowledge import knowledge_from
    from expert.service.cases import read_cases
    from expert.service.consultation import answer_request

    cases = read_cases(file for file in _files() if file.name == request.param)
    if cases[0].stand_in:
        knowledge = knowledge_from([*shipped_files(), cases[0].stand_in])
    found = [Answered(case, knowledge) for case in cases]
    for one in found:
        try:
            one.request = one.case.request(knowledge)
            one.answer = answer_request(knowledge, one.request)
        except InputError as error:
            one.error = error
    return found


def pytest_runtest_logreport(report):
    with suppress(KeyError):
        _fired.update(dict(report.user_properties)["fired"])
        _files_run.add(report.nodeid)


def pytest_sessionfinish(session):
    """Every rule must fire in some case. Only here are the files of all workers known."""
    if hasattr(session.config, "workerinput") or len(_files_run) < len(_files()):
        return
    from expert import load_knowledge

    if unfired := [name for name in load_knowledge().compiled.rules if name not in _fired]:
        reporter = session.config.pluginmanager.get_plugin("terminalreporter")
        reporter.write_line(f"\nFAILED: no case fires {', '.join(unfired)}", red=True)
        session.exitstatus = pytest.ExitCode.TESTS_FAILED
