"""The `epura` command."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib.metadata import version

from epura.commands import backup, check, draw, explain, grade, migrate, roster, serve, solve, steps
from grader.i18n import LANGUAGES, language
from grader.i18n import gettext as _

# Each function adds a subcommand's options to its parser, and sets `run` to the function that returns its exit status.
COMMANDS = {
    "solve": solve.configure,
    "check": check.configure,
    "grade": grade.configure,
    "steps": steps.configure,
    "draw": draw.configure,
    "explain": explain.configure,
    "roster": roster.configure,
    "serve": serve.configure_serve,
    "demo": serve.configure_demo,
    "migrate": migrate.configure,
    "backup": backup.configure_backup,
    "restore": backup.configure_restore,
}
# As a shell reports it: 128 plus the number of SIGINT.
_INTERRUPTED_STATUS = 130


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command with these arguments, or else with those of the process, and return its exit status."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        # A console in an old code page shows an escape for a character that it lacks.
        sys.stdout.reconfigure(errors="backslashreplace", line_buffering=True)
    language_options, _rest = _language_option().parse_known_args(arguments)
    with language(language_options.language):
        options = _parser().parse_args(arguments)
    # It may come before the command's name or after it.
    options.language = language_options.language
    # A program that reads the JSON gets the same in every language. A file that is written is still for people.
    is_for_a_program = getattr(options, "json", False) and "output" not in options
    try:
        with language("en" if is_for_a_program else options.language):
            return int(options.run(options))
    except KeyboardInterrupt:
        return _INTERRUPTED_STATUS
    except BrokenPipeError:
        # The reader has gone, as with `| head`; Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1


def _language_option() -> argparse.ArgumentParser:
    """Return a parser of `--language` alone. That is read first, since the help is written in it."""
    parser = argparse.ArgumentParser(prog="epura", add_help=False)
    parser.add_argument("--language", choices=LANGUAGES, default="en", help=_("the language to write in (default: en)"))
    return parser


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="epura", description=_("Homework and assessment for structural mechanics."), parents=[_language_option()]
    )
    parser.add_argument("--version", action="version", version=f"epura {version('epura')}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    summaries = {
        "solve": _("print the reference answers of problem files"),
        "check": _("try many variants of problem files, and report what would be unfair to students"),
        "grade": _("mark typed answers to a problem"),
        "steps": _("print the working of problem files, step by step"),
        "draw": _("draw a problem's figure or a diagram as SVG"),
        "explain": _("write a problem's worked solution as HTML"),
        "roster": _("read a list of students, without importing it"),
        "serve": _("migrate the database and serve the site"),
        "demo": _("serve the site with a sample course"),
        "migrate": _("bring the database up to this release, without serving"),
        "backup": _("write the whole site to one file, even while it runs"),
        "restore": _("load a backup into an empty database"),
    }
    for name, configure in COMMANDS.items():
        summary = summaries[name]
        configure(commands.add_parser(name, help=summary, description=summary, parents=[_language_option()]))
    return parser
