"""Write the gradebook and other tables as files for Excel, Moodle and Canvas."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TypeAlias

from django.utils.translation import gettext as _
from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE

from courses.models import Assignment, Membership
from courses.reports.gradebook import GradebookRow

Line: TypeAlias = Sequence[str | float | None]


def _titles(assignments: list[Assignment]) -> list[str]:
    """Return a different column title for each set.

    Importers tell columns apart by their titles, and Canvas takes a number in brackets at the end for its own ID.
    """
    titles: list[str] = []
    for assignment in assignments:
        title = re.sub(r"\((\d+)\)$", r"[\1]", assignment.title)
        if title in titles:
            namesakes = [earlier for earlier in titles if earlier.startswith(title)]
            title = f"{title} #{len(namesakes) + 1}"
        while title in titles:
            title += "+"
        titles.append(title)
    return titles


def _grades(row: GradebookRow) -> list[float | None]:
    return [round(cell.score.earned, 2) if cell.counts else None for cell in row.cells]


def _plain(assignments: list[Assignment], rows: Iterable[GradebookRow]) -> Iterator[Line]:
    """Yield points and totals, for a person to read."""
    titles = [
        f"{title} [{assignment.points:g}]" for title, assignment in zip(_titles(assignments), assignments, strict=True)
    ]
    yield [_("Name"), _("E-mail address"), _("ID"), _("Group"), *titles, _("Total"), _("Out of"), _("Percent")]
    for row in rows:
        student = row.student
        total = row.total
        totals = [round(total.earned, 2), round(total.possible, 2), round(total.percent, 1)]
        yield [student.name, student.user.email, student.number, student.group, *_grades(row), *totals]


def _moodle_keys(student: Membership) -> dict[str, str]:
    return {"Email address": student.user.email, "ID number": student.number}


def _moodle_key_titles(students: Sequence[Membership]) -> list[str]:
    """Return the keys that every student has, or else the one that most have."""
    missing = {"Email address": 0, "ID number": 0}
    for student in students:
        for title, key in _moodle_keys(student).items():
            if not key:
                missing[title] += 1
    complete = [title for title, count in missing.items() if count == 0]
    return complete or [min(missing, key=missing.__getitem__)]


def left_out_for_moodle(students: Sequence[Membership]) -> list[Membership]:
    """Return the students whom the file for Moodle leaves out, since it cannot name them."""
    title = _moodle_key_titles(students)[0]
    return [student for student in students if not _moodle_keys(student)[title]]


def _moodle(assignments: list[Assignment], rows: Iterable[GradebookRow]) -> Iterator[Line]:
    """Yield points, for grade items that have each set's maximum already."""
    yield ["Email address", "ID number", "Full name", *_titles(assignments)]
    for row in rows:
        yield [row.student.user.email, row.student.number, row.student.name, *_grades(row)]


def _moodle_percent(assignments: list[Assignment], rows: Iterable[GradebookRow]) -> Iterator[Line]:
    """Yield percentages, since Moodle's import knows no maximum and makes each new grade item out of 100.

    At a blank key it stops, or in some versions gives the row's grades to the student above. So no key is blank.
    """
    rows = list(rows)
    key_titles = _moodle_key_titles([row.student for row in rows])
    yield [*key_titles, "Full name", *(f"{title} (%)" for title in _titles(assignments))]
    for row in rows:
        keys = [_moodle_keys(row.student)[title] for title in key_titles]
        percentages = [round(cell.score.percent, 2) if cell.counts else None for cell in row.cells]
        if all(keys):
            yield [*keys, row.student.name, *percentages]


def _canvas(assignments: list[Assignment], rows: Iterable[GradebookRow]) -> Iterator[Line]:
    """Yield points under the headers that Canvas insists on.

    Without its own ID it matches by the two SIS ones, and then by name.
    """
    yield ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", *_titles(assignments)]
    yield ["Points Possible", "", "", "", "", *(assignment.points for assignment in assignments)]
    for row in rows:
        student = row.student
        yield [student.name, "", student.number, student.user.email, student.group, *_grades(row)]


LAYOUTS: dict[str, Callable[[list[Assignment], Iterable[GradebookRow]], Iterator[Line]]] = {
    "plain": _plain,
    "moodle": _moodle,
    "moodle-percent": _moodle_percent,
    "canvas": _canvas,
}


def as_csv(lines: Iterable[Line]) -> bytes:
    """Return a CSV file. Its byte-order mark tells Excel that it is UTF-8."""
    output = io.StringIO()
    writer = csv.writer(output)
    for line in lines:
        writer.writerow(map(_escape_formula, line))
    return output.getvalue().encode("utf-8-sig")


def _escape_formula(value: str | float | None) -> str | float | None:
    """Put an apostrophe before text that a spreadsheet would run as a formula."""
    if isinstance(value, str) and re.match(r"\s*[-=+@]|[\t\r]", value):
        return f"'{value}"
    return value


def as_xlsx(lines: Iterable[Line]) -> bytes:
    """Return an Excel workbook of one sheet, in which text is never a formula."""
    book = Workbook(write_only=True)
    sheet = book.create_sheet("Grades")
    sheet.freeze_panes = "B2"
    for letter in "AB":
        sheet.column_dimensions[letter].width = 30

    def cell(value: str | float | None) -> object:
        if not isinstance(value, str):
            return value
        text = WriteOnlyCell(sheet, ILLEGAL_CHARACTERS_RE.sub("", value))
        text.data_type = "s"
        text.quotePrefix = value.startswith("=")
        return text

    for line in lines:
        sheet.append(list(map(cell, line)))
    output = io.BytesIO()
    book.save(output)
    return output.getvalue()


FORMATS = {
    "csv": (as_csv, "text/csv; charset=utf-8"),
    "xlsx": (as_xlsx, "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
}
