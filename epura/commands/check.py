import argparse
import json
from dataclasses import asdict

from epura.commands.problem_files import add_json_option, report
from grader import ProblemError, Report, check, load_problem
from grader.i18n import gettext as _
from grader.variants.fairness.report import STUDENTS, TRIES
from grader.variants.fairness.wording import headline, in_words


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="FILE")
    for option, default, words in (
        ("--tries", TRIES, _("how many variants to try (default: %(default)s)")),
        ("--students", STUDENTS, _("how many distinct variants are needed (default: %(default)s)")),
    ):
        parser.add_argument(option, type=_count, default=default, metavar="N", help=words)
    add_json_option(parser)
    parser.set_defaults(run=run)


def _count(text: str) -> int:
    if not text.isdecimal() or not 0 < int(text) <= 100_000:
        raise argparse.ArgumentTypeError(_("give a whole number from 1 to 100000"))
    return int(text)


def run(options: argparse.Namespace) -> int:
    status = 0
    for file in options.files:
        try:
            found = check(load_problem(file), tries=options.tries, students=options.students)
        except ProblemError as error:
            status = report(file, error, options)
            continue
        status |= not found.passes
        as_json = json.dumps({"file": file, "passes": found.passes, **asdict(found)})
        print(as_json if options.json else _for_people(file, found))
    return status


def _for_people(file: str, found: Report) -> str:
    return "\n".join([f"{file}: {headline(found)}", *(f"  {in_words(each, found)}" for each in found.concerns)])
