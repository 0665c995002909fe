"""`epura roster`: read a list of students, without importing it."""

import argparse
import json
from pathlib import Path
from typing import TYPE_CHECKING

from epura.commands.problem_files import add_json_option, print_refusal
from grader.i18n import gettext as _

if TYPE_CHECKING:
    from courses.rosters import Roster


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE")
    parser.add_argument("--encoding", metavar="NAME", help=_("such as cp1250 or cp1251 (default: guessed)"))
    add_json_option(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    # Imported here, so that the other commands do not wait for the reader to build its tables.
    from courses.rosters import LARGEST_ROSTER, RosterError, read_roster

    try:
        with Path(options.file).open("rb") as file:
            roster = read_roster(file.read(LARGEST_ROSTER + 1), options.encoding)
    except OSError as error:
        message = _("Cannot open {path}: {reason}.").format(path=options.file, reason=error.strerror)
        return print_refusal(options.file, options, message)
    except RosterError as error:
        return print_refusal(options.file, options, str(error), error.code, error.line)
    print(_as_json(roster) if options.json else _as_text(roster))
    return 0


def _as_json(roster: "Roster") -> str:
    students = [{key: getattr(student, key) for key in ("name", "email", "id", "group")} for student in roster.students]
    skipped = [row._asdict() for row in roster.skipped]
    return json.dumps({"students": students, "skipped": skipped, "encoding": roster.encoding, "notes": roster.notes})


def _as_text(roster: "Roster") -> str:
    table = [(_("Row"), _("Full name"), _("Email"), _("ID"), _("Group"))]
    table += [(str(student.row), student.name, student.email, student.id, student.group) for student in roster.students]
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    lines = ["  ".join(map(str.ljust, cells, widths)).rstrip() for cells in table]
    lines += [_("Skipped row {row} ({text}): {reason}").format(**row._asdict()) for row in roster.skipped]
    lines += roster.notes
    total = _("Students: {students}. Skipped: {skipped}.")
    lines.append(total.format(students=len(roster.students), skipped=len(roster.skipped)))
    return "\n".join(lines)
