"""What the reader gives, and its limits."""

from enum import StrEnum
from typing import Any, NamedTuple

from grader.i18n import gettext as _

LARGEST_ROSTER = 10_000_000
MOST_ROWS = 20_000
MOST_COLUMNS = 100
MOST_SHEETS = 100
LONGEST_CELL = 1000
LONGEST_NAME = 200
LONGEST_LABEL = 100


class Student(NamedTuple):
    row: int
    name: str
    email: str
    id: str
    group: str


class Skipped(NamedTuple):
    row: int
    text: str
    reason: str


class Roster(NamedTuple):
    students: list[Student]
    skipped: list[Skipped]
    encoding: str
    notes: list[str]


class SheetRow(NamedTuple):
    number: int
    cells: list[str]
    # Split at a sign that people also type in a cell, so a cell too many may have pushed the others along.
    may_shift: bool = False

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""

    def skip(self, reason: str) -> Skipped:
        return Skipped(self.number, self.text, reason)

    @property
    def text(self) -> str:
        text = " | ".join(filter(None, self.cells))
        return text if len(text) <= 200 else text[:199] + "…"


class Entry(NamedTuple):
    """What was made of one row. With a `reason` it is skipped, but one that has a `student` can be ticked back."""

    row: SheetRow
    student: Student | None
    surname: str = ""
    reason: str = ""
    # Skipped by the file's own content, whether or not it has been ticked back.
    is_doubtful: bool = False
    # Read, but skipped because another row has the same address or ID.
    is_repeat: bool = False

    @property
    def is_ticked(self) -> bool:
        return self.is_repeat or not self.reason


class Sheet(NamedTuple):
    title: str
    rows: list[SheetRow]
    hides_rows: bool = False


class Document(NamedTuple):
    """A file's cells, before anything is made of them. Text and HTML have one sheet."""

    sheets: list[Sheet]
    encoding: str
    notes: list[str]

    @classmethod
    def from_json(cls, data: list[Any]) -> "Document":
        """Restore a document from the nested lists that JSON makes of it."""
        sheets, encoding, notes = data
        return cls(
            [Sheet(title, [SheetRow(*row) for row in rows], hides) for title, rows, hides in sheets], encoding, notes
        )


class ColumnUse(StrEnum):
    """What a column is read as."""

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
    """Nothing can be read. `code` is one of the codes that the command line documents."""

    def __init__(self, message: str, line: int | None = None, code: str = "invalid") -> None:
        super().__init__(message)
        self.line, self.code = line, code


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
