"""Collects the cells of a file into sheets, within the limits on sheets, rows, columns and text."""

import re

from courses.rosters.cells import tidy
from courses.rosters.records import (
    LARGEST_ROSTER,
    LONGEST_CELL,
    MOST_COLUMNS,
    MOST_ROWS,
    MOST_SHEETS,
    Sheet,
    SheetRow,
    too_many_rows,
    too_many_sheets,
    too_much_text,
)

# More than any spreadsheet has.
_LARGEST_COUNT = 10**7
_MOST_COUNT_DIGITS = 9


class Grid:
    """A builder of sheets, which takes cells from left to right and rows from top to bottom.

    A file can repeat cells or rows, and merge cells.
    """

    def __init__(self) -> None:
        self.sheets: list[Sheet] = []
        self.row_number = 1
        self.column = 0
        self._cells: dict[int, str] = {}
        # For each column, the last row of a cell that is merged downwards, and its text.
        self._merged: dict[int, tuple[int, str]] = {}
        self._rows_left = MOST_ROWS
        self._text_left = LARGEST_ROSTER

    def start_sheet(self, title: str) -> None:
        if len(self.sheets) == MOST_SHEETS:
            raise too_many_sheets()
        self.sheets.append(Sheet(tidy(title), []))
        self.row_number = 1
        self.end_table()

    def end_table(self) -> None:
        """Forget the unfinished row and the merged cells, which do not reach into the next table."""
        self.column = 0
        self._cells = {}
        self._merged = {}

    def mark_hidden_row(self) -> None:
        self.sheets[-1] = self.sheets[-1]._replace(hides_rows=True)

    def skip_merged_cells(self) -> None:
        """Move past the cells that are merged from above, for a format that leaves them out."""
        while self._merged.get(self.column, (0, ""))[0] >= self.row_number:
            self.column += 1

    def add_cell(self, text: str, *, repeats: int = 1, width: int = 1, height: int = 1) -> None:
        """Add a cell. One that is merged downwards, such as a group's name, belongs to each of its rows."""
        text = tidy(text)
        if text or height > 1:
            for column in range(self.column, min(self.column + repeats * width, MOST_COLUMNS)):
                # A cell that is merged across has its text only in its first column.
                column_text = text if column < self.column + repeats else ""
                if column_text:
                    self._cells[column] = column_text
                if height > 1:
                    self._merged[column] = (self.row_number + height - 1, column_text)
        self.column += repeats * width

    def end_row(self, repeats: int = 1) -> None:
        """Add the row to the sheet `repeats` times. An empty row is only counted."""
        if self._cells:
            merged = {column: text for column, (last_row, text) in self._merged.items() if last_row >= self.row_number}
            texts = merged | self._cells
            cells = [texts.get(column, "") for column in range(max(texts) + 1)]
            self._rows_left -= repeats
            self._text_left -= repeats * sum(map(len, cells))
            if self._rows_left < 0:
                raise too_many_rows()
            if self._text_left < 0:
                raise too_much_text()
            self.sheets[-1].rows.extend(SheetRow(self.row_number + offset, cells) for offset in range(repeats))
        self.row_number += repeats
        self.column = 0
        self._cells = {}


class CellText:
    """The text of a cell as it arrives in pieces, of which only the start is kept."""

    def __init__(self) -> None:
        self.text = ""

    def add(self, piece: str) -> None:
        # Indentation must not use up the room.
        if len(self.text) < LONGEST_CELL and not (piece.isspace() and self.text.endswith(" ")):
            self.text += re.sub(r"\s+", " ", piece)[:LONGEST_CELL]


def parse_count(attribute: str | None, default: int = 1) -> int:
    """Read a count of rows or columns from an attribute. The result is never less than `default`."""
    if not attribute or not attribute.strip().isdecimal():
        return default
    count = int(attribute.strip()[:_MOST_COUNT_DIGITS])
    return max(default, min(count, _LARGEST_COUNT))


def number_text(value: float, number_format: str = "") -> str:
    """Return a number as text, with the leading zeros of a format such as 000000."""
    # A spreadsheet keeps 15 digits of a number, so a longer ID has lost its end.
    if not abs(value) < 1e15:
        return f"{value:E}"
    if value != int(value):
        return f"{value:.15g}"
    digits = str(int(value))
    if re.fullmatch("0{1,30}", number_format):
        return digits.zfill(len(number_format))
    return digits
