"""`epura check`: try many variants of problem files, and report what would be unfair to students."""

import argparse
import json
from dataclasses import asdict

from epura.commands.problem_files import add_json_option, report_error
from grader import ProblemError, Report, check, load_problem
from grader.i18n import gettext as _
from grader.variants.fairness.report import STUDENTS, TRIES
from grader.variants.fairness.wording import headline, in_words

_LARGEST_COUNT = 100_000


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="FILE")
    for option, default, help_text in (
        ("--tries", TRIES, _("how many variants to try (default: %(default)s)")),
        ("--students", STUDENTS, _("how many distinct variants are needed (default: %(default)s)")),
    ):
        parser.add_argument(option, type=_count, default=default, metavar="N", help=help_text)
    add_json_option(parser)
    parser.set_defaults(run=run)


def _count(text: str) -> int:
    if not text.isdecimal() or not 0 < int(text) <= _LARGEST_COUNT:
        raise argparse.ArgumentTypeError(_("give a whole number from 1 to 100000"))
    return int(text)


def run(options: argparse.Namespace) -> int:
    status = 0
    for file in options.files:
        try:
            report = check(load_problem(file), tries=options.tries, students=options.students)
        except ProblemError as error:
            status = report_error(file, error, options)
            continue
        if not report.passes:
            status = 1
        if options.json:
            print(json.dumps({"file": file, "passes": report.passes, **asdict(report)}))
        else:
            print(_as_text(file, report))
    return status


def _as_text(file: str, report: Report) -> str:
    lines = [f"{file}: {headline(report)}"]
    lines += [f"  {in_words(concern, report)}" for concern in report.concerns]
    return "\n".join(lines)
