"""The records that the roster reader passes around and returns, its limits, and its errors."""

from enum import StrEnum
from typing import Any, NamedTuple

from grader.i18n import gettext as _

# In bytes for a file, and in characters for pasted text and for the text of all cells.
LARGEST_ROSTER = 10_000_000
MOST_ROWS = 20_000
MOST_COLUMNS = 100
MOST_SHEETS = 100
LONGEST_CELL = 1000
LONGEST_NAME = 200
LONGEST_LABEL = 100  # An ID or the name of a group
_LONGEST_ROW_TEXT = 200


class Student(NamedTuple):
    """A student as the roster lists them. A missing value is an empty string.

    Attributes:
        row: The number of the row in the file, counting from 1.
        name: The whole name or, if the file has none, the part of the address before the @.
        email: The email address, in lower case.
        id: The student's ID, with its leading zeros.
        group: The name of the student's group.
    """

    row: int
    name: str
    email: str
    id: str
    group: str


class Skipped(NamedTuple):
    """A row that was not read as a student.

    Attributes:
        row: The number of the row in the file, counting from 1.
        text: The row's cells, joined by " | " and cut to 200 characters.
        reason: Why it was skipped, as a translated sentence.
    """

    row: int
    text: str
    reason: str


class Roster(NamedTuple):
    """The result of reading a list of students.

    Attributes:
        students: The students, in the order of the file.
        skipped: The rows that were not read as students.
        encoding: The encoding that the text was read in. It is empty for pasted text and for most workbooks.
        notes: Translated sentences that say what was guessed or left out.
    """

    students: list[Student]
    skipped: list[Skipped]
    encoding: str
    notes: list[str]


class SheetRow(NamedTuple):
    """A row of a sheet or a line of text, as cells, with its number in the file."""

    number: int
    cells: list[str]
    # The line was split at a character that people also type in a cell, so an extra cell may have shifted the others.
    may_shift: bool = False

    def cell(self, column: int | None) -> str:
        """Return the text in a column, or "" if the column is None or past the end of the row."""
        if column is None or column >= len(self.cells):
            return ""
        return self.cells[column]

    @property
    def filled_cells(self) -> list[str]:
        return list(filter(None, self.cells))

    @property
    def text(self) -> str:
        """The row as one short line, for showing to the instructor."""
        text = " | ".join(self.filled_cells)
        if len(text) > _LONGEST_ROW_TEXT:
            return text[: _LONGEST_ROW_TEXT - 1] + "…"
        return text


class Entry(NamedTuple):
    """The result of reading one row: a student, a reason to skip the row, or both.

    A skipped row that has a `student` can be ticked in the preview, and is then imported after all.
    """

    row: SheetRow
    student: Student | None
    surname: str = ""
    reason: str = ""
    # Skipped by the file's own content, whether or not it has been ticked since.
    is_doubtful: bool = False
    # Read, but skipped because another row has the same address or ID.
    is_repeat: bool = False

    @property
    def is_ticked(self) -> bool:
        return self.is_repeat or not self.reason


class Sheet(NamedTuple):
    """The rows of one sheet that are not empty. `hides_rows` says that the spreadsheet hides or filters some."""

    title: str
    rows: list[SheetRow]
    hides_rows: bool = False


class Document(NamedTuple):
    """A file's cells, before any are interpreted. Text and HTML have one sheet."""

    sheets: list[Sheet]
    encoding: str
    notes: list[str]

    @classmethod
    def from_json(cls, data: list[Any]) -> "Document":
        """Restore a document from the nested lists that JSON makes of it."""
        json_sheets, encoding, notes = data
        sheets = []
        for title, json_rows, hides_rows in json_sheets:
            rows = [SheetRow(*row) for row in json_rows]
            sheets.append(Sheet(title, rows, hides_rows))
        return cls(sheets, encoding, notes)


class ColumnUse(StrEnum):
    """What a column is read as. The instructor chooses among these in the preview."""

    NOTHING = ""
    NAME = "name"
    NAME_SURNAME_FIRST = "name_surname_first"
    GIVEN = "given"
    MIDDLE = "middle"
    SURNAME = "surname"
    EMAIL = "email"
    ID = "id"
    GROUP = "group"
    STATUS = "status"
    ACTIVE = "active"
    DROPPED = "dropped"


class RosterError(Exception):
    """An error that stops the whole roster from being read. A fault in one row only skips that row.

    Its message is translated, and says what is wrong and what to do about it.

    Attributes:
        line: The line or row at fault, or None.
        code: "invalid" or "limit", as the command line documents them.
    """

    def __init__(self, message: str, line: int | None = None, code: str = "invalid") -> None:
        super().__init__(message)
        self.line = line
        self.code = code


def too_large() -> RosterError:
    message = _("The roster is larger than {size} MB. Keep only the names, addresses, IDs and groups.")
    return RosterError(message.format(size=LARGEST_ROSTER // 1_000_000), code="limit")


def too_many_rows() -> RosterError:
    message = _("The roster has more than {count} rows. Split it, and import each part.")
    return RosterError(message.format(count=MOST_ROWS), code="limit")


def too_many_sheets() -> RosterError:
    message = _("The workbook has more than {count} sheets. Copy the list of students to a new one.")
    return RosterError(message.format(count=MOST_SHEETS), code="limit")


def too_much_text() -> RosterError:
    message = _("The cells hold more than {count} characters. Keep only the names, addresses, IDs and groups.")
    return RosterError(message.format(count=LARGEST_ROSTER), code="limit")


def damaged() -> RosterError:
    return RosterError(_("The workbook is damaged. Open it in a spreadsheet and save it as XLSX or CSV."))
