"""Checking the shipped knowledge together with a user's folders."""

from collections.abc import Sequence

from expert.core.errors import KnowledgeError
from expert.core.files import PathLike
from expert.language.lint import LintReport, lint_files
from expert.loading import folders
from expert.service.cases import read_cases


def lint(own_folders: Sequence[PathLike] = ()) -> LintReport:
    unread = [note for folder in own_folders for note in folders.misnamed_files(folder)]
    try:
        files = folders.all_files(own_folders)
        report = lint_files(files)
        read_cases(file for file in files if file.own)
    except KnowledgeError as error:
        report = LintReport(list(error.problems))
    report.problems += unread
    return report
