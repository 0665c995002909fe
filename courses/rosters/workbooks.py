"""Reads the sheets of an XLSX file with openpyxl."""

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
_CONSTANT_FORMULA = re.compile(
    r'=(?:HYPERLINK\("[^"]*"[,;] ?"([^"]*)"\)|HYPERLINK\("([^"]*)"\)|"([^"]*)")', re.IGNORECASE
)


class _CellCounter:
    """A count of the cells over all sheets, which raises RosterError past the limit.

    A few bytes can stand for thousands of empty cells, which take time all the same.
    """

    def __init__(self) -> None:
        self._cells_left = _MOST_CELLS

    def add(self, count: int) -> None:
        self._cells_left -= count
        if self._cells_left < 0:
            message = _(
                "The workbook has more than {count} cells, counting empty ones. Copy the list of students to a new one."
            )
            raise RosterError(message.format(count=_MOST_CELLS), code="limit")


def read_sheets(archive: zipfile.ZipFile) -> list[Sheet]:
    """Return the sheets that are not hidden."""
    with warnings.catch_warnings():
        # openpyxl warns of styles and extensions that it drops, and none of them holds a value.
        warnings.filterwarnings("ignore", module="openpyxl")
        return _read_visible_sheets(_decompress(archive))


def _decompress(archive: zipfile.ZipFile) -> bytes:
    """Return the same archive without compression, since openpyxl reads its members with no limit."""
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as plain:
        for name in dict.fromkeys(archive.namelist()):
            plain.writestr(name, read_member(archive, name))
    return output.getvalue()


def _read_visible_sheets(data: bytes) -> list[Sheet]:
    sheets: list[Sheet] = []
    archive = zipfile.ZipFile(io.BytesIO(data))
    counter = _CellCounter()
    _check_sheet_count(archive)
    with (
        closing(_open_workbook(data, results=True)) as results,
        closing(_open_workbook(data, results=False)) as formulas,
    ):
        # Several sheets may name one file.
        check_unpacked_size(sum(archive.getinfo(sheet._worksheet_path).file_size for sheet in results.worksheets))
        for sheet in results.worksheets:
            if sheet.sheet_state != "visible":
                continue
            # The streaming reader, which keeps memory small, tells nothing of merged cells or hidden rows.
            xml = archive.read(sheet._worksheet_path)
            formula_sheet = formulas[sheet.title] if _NO_RESULT.search(xml) else None
            rows = _read_rows(sheet, formula_sheet, counter)
            _fill_merged(rows, xml)
            hides_rows = _HIDDEN_ROW.search(xml) is not None
            sheets.append(Sheet(tidy(sheet.title), list(rows.values()), hides_rows))
            if sum(len(sheet.rows) for sheet in sheets) > MOST_ROWS:
                raise too_many_rows()
    return sheets


def _check_sheet_count(archive: zipfile.ZipFile) -> None:
    """Refuse a workbook with too many sheets, before openpyxl opens each of them."""
    books = (archive.read(name) for name in archive.namelist() if name.endswith("workbook.xml"))
    if sum(len(_SHEET.findall(book)) for book in books) > MOST_SHEETS:
        raise too_many_sheets()


def _open_workbook(data: bytes, results: bool) -> Any:
    """Open a workbook in which a formula's cell holds its saved result or, without `results`, the formula."""
    return load_workbook(io.BytesIO(data), read_only=True, data_only=results, keep_links=False)


def _filled_rows(sheet: Any, counter: _CellCounter) -> Iterator[tuple[int, Any]]:
    # Some programs declare a size that is smaller than the sheet.
    sheet.reset_dimensions()
    for number, cells in enumerate(sheet.iter_rows(), 1):
        if number > _LAST_ROW:
            raise too_many_rows()
        counter.add(max(len(cells), 1))
        if cells:
            yield number, cells[:MOST_COLUMNS]


def _read_rows(sheet: Any, formula_sheet: Any, counter: _CellCounter) -> dict[int, SheetRow]:
    """Return the rows that have any text, by number.

    `formula_sheet` is the same sheet with formulas in place of results, or None if every formula has a saved result.
    """
    rows = {}
    formula_rows = _filled_rows(formula_sheet, _CellCounter()) if formula_sheet else None
    for number, cells in _filled_rows(sheet, counter):
        texts = list(map(_cell_text, cells))
        if formula_rows:
            _number, formulas = next(formula_rows)
            for column, formula in enumerate(formulas):
                # A saved result that is empty text has the type "str".
                if formula.data_type == "f" and cells[column].value is None and cells[column].data_type != "str":
                    texts[column] = _formula_text(str(formula.value))
        if any(texts):
            rows[number] = SheetRow(number, texts)
        if len(rows) > MOST_ROWS:
            raise too_many_rows()
    return rows


def _formula_text(formula: str) -> str:
    """Return the text of a formula with no saved result, which is known only for a link or a constant."""
    if constant := _CONSTANT_FORMULA.fullmatch(formula):
        return tidy("".join(constant.groups("")))
    return UNCALCULATED


def _cell_text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, datetime):
        return value.date().isoformat()
    if isinstance(value, bool) or not isinstance(value, int | float):
        return tidy(re.sub("_x00[01][0-9A-F]_", " ", str(value)))
    return number_text(value, cell.number_format or "")


def _fill_merged(rows: dict[int, SheetRow], xml: bytes) -> None:
    """Copy each cell that is merged downwards, such as a group's name beside its students, into all of its rows."""
    # Real ranges do not overlap, so together they cannot cover more than this.
    cells_left = MOST_ROWS * MOST_COLUMNS
    for letters, first_digits, last_digits in _MERGED.findall(xml):
        column = column_index_from_string(letters.decode()) - 1
        first_row = int(first_digits)
        last_row = int(last_digits)
        text = rows[first_row].cell(column) if first_row in rows else ""
        if not text:
            continue
        numbers_below = range(first_row + 1, last_row + 1)[: min(cells_left, MOST_ROWS)]
        cells_left -= len(numbers_below)
        for number in numbers_below:
            if number in rows:
                cells = rows[number].cells
                cells += [""] * (column + 1 - len(cells))
                cells[column] = text
