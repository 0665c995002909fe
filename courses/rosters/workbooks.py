"""From an XLSX file to the rows of its sheets."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing
from datetime import datetime
from typing import Any

from openpyxl import load_workbook
from openpyxl.utils import column_index_from_string

from courses.rosters.archives import check_unpacked_size, read_member
from courses.rosters.cells import tidy
from courses.rosters.grid import number_text
from courses.rosters.records import (
    MOST_COLUMNS,
    MOST_ROWS,
    MOST_SHEETS,
    RosterError,
    Sheet,
    SheetRow,
    too_many_rows,
    too_many_sheets,
)
from courses.rosters.rows import UNCALCULATED
from grader.i18n import gettext as _

# Empty ones count, up to the last in each row that has a value or a format.
_MOST_CELLS = 10_000_000
_LAST_ROW = 1_048_576
_MERGED = re.compile(rb'mergeCell ref="([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})"')
_SHEET = re.compile(rb"[<:]sheet\s")
_NO_RESULT = re.compile(rb"</f>\s*(?:<v ?/>|<v></v>|</c>)")
_HIDDEN_ROW = re.compile(rb'<row [^<>]*hidden="(?:1|true)"')
_CONSTANT = re.compile(r'=(?:HYPERLINK\("[^"]*"[,;] ?"([^"]*)"\)|HYPERLINK\("([^"]*)"\)|"([^"]*)")', re.IGNORECASE)


class _Cells:
    """Counts over all sheets. A few bytes can stand for thousands of empty cells, which take time all the same."""

    def __init__(self) -> None:
        self._left = _MOST_CELLS

    def count(self, cells: int) -> None:
        self._left -= cells
        if self._left < 0:
            message = _(
                "The workbook has more than {count} cells, counting empty ones. Copy the list of students to a new one."
            )
            raise RosterError(message.format(count=_MOST_CELLS), code="limit")


def read_sheets(archive: zipfile.ZipFile) -> list[Sheet]:
    """Return the sheets that are not hidden."""
    with warnings.catch_warnings():
        # openpyxl warns of styles and extensions that it drops, and none of them holds a value.
        warnings.filterwarnings("ignore", module="openpyxl")
        return _sheets(_unpacked(archive))


def _unpacked(archive: zipfile.ZipFile) -> bytes:
    """Return the same archive without compression, since openpyxl reads its members with no limit."""
    with zipfile.ZipFile(output := io.BytesIO(), "w") as plain:
        for name in dict.fromkeys(archive.namelist()):
            plain.writestr(name, read_member(archive, name))
    return output.getvalue()


def _sheets(data: bytes) -> list[Sheet]:
    sheets: list[Sheet] = []
    archive, cells = zipfile.ZipFile(io.BytesIO(data)), _Cells()
    _check_sheets(archive)
    with closing(_open(data, results=True)) as results, closing(_open(data, results=False)) as formulas:
        # Several sheets may name one file.
        check_unpacked_size(sum(archive.getinfo(sheet._worksheet_path).file_size for sheet in results.worksheets))
        for sheet in results.worksheets:
            if sheet.sheet_state != "visible":
                continue
            # The streaming reader, which keeps memory small, tells nothing of merged cells or hidden rows.
            xml = archive.read(sheet._worksheet_path)
            rows = _rows(sheet, formulas[sheet.title] if _NO_RESULT.search(xml) else None, cells)
            _fill_merged(rows, xml)
            sheets.append(Sheet(tidy(sheet.title), list(rows.values()), _HIDDEN_ROW.search(xml) is not None))
            if sum(len(sheet.rows) for sheet in sheets) > MOST_ROWS:
                raise too_many_rows()
    return sheets


def _check_sheets(archive: zipfile.ZipFile) -> None:
    """Before openpyxl opens each of them."""
    books = (archive.read(name) for name in archive.namelist() if name.endswith("workbook.xml"))
    if sum(len(_SHEET.findall(book)) for book in books) > MOST_SHEETS:
        raise too_many_sheets()


def _open(data: bytes, results: bool) -> Any:
    return load_workbook(io.BytesIO(data), read_only=True, data_only=results, keep_links=False)


def _filled_rows(sheet: Any, counted: _Cells) -> Iterator[tuple[int, Any]]:
    # Some programs declare a size that is smaller than the sheet.
    sheet.reset_dimensions()
    for number, cells in enumerate(sheet.iter_rows(), 1):
        if number > _LAST_ROW:
            raise too_many_rows()
        counted.count(len(cells) or 1)
        if cells:
            yield number, cells[:MOST_COLUMNS]


def _rows(sheet: Any, formulas: Any, counted: _Cells) -> dict[int, SheetRow]:
    rows = {}
    written = _filled_rows(formulas, _Cells()) if formulas else None
    for number, cells in _filled_rows(sheet, counted):
        texts = list(map(_text, cells))
        for column, formula in enumerate(next(written)[1] if written else ()):
            # A saved result that is empty text has the type "str".
            if formula.data_type == "f" and cells[column].value is None and cells[column].data_type != "str":
                constant = _CONSTANT.fullmatch(str(formula.value))
                texts[column] = tidy("".join(constant.groups(""))) if constant else UNCALCULATED
        if any(texts):
            rows[number] = SheetRow(number, texts)
        if len(rows) > MOST_ROWS:
            raise too_many_rows()
    return rows


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, datetime):
        return value.date().isoformat()
    if isinstance(value, bool) or not isinstance(value, int | float):
        return tidy(re.sub("_x00[01][0-9A-F]_", " ", str(value)))
    return number_text(value, cell.number_format or "")


def _fill_merged(rows: dict[int, SheetRow], xml: bytes) -> None:
    """A cell merged downwards, such as a group's name beside its students, belongs to each of its rows."""
    # Real ranges do not overlap, so together they cannot cover more than this.
    left = MOST_ROWS * MOST_COLUMNS
    for letters, first, last in _MERGED.findall(xml):
        column = column_index_from_string(letters.decode()) - 1
        text = rows[int(first)].cell(column) if int(first) in rows else ""
        below = range(int(first) + 1, int(last) + 1)[: min(left, MOST_ROWS)] if text else range(0)
        left -= len(below)
        for cells in (rows[number].cells for number in below if number in rows):
            cells += [""] * (column + 1 - len(cells))
            cells[column] = text
