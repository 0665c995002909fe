"""Reads an Excel 97-2003 workbook (.xls) with xlrd.

It runs in a child process with limits, because a damaged file can send xlrd round a loop that fills the memory.
"""

import io
import json
import os
import subprocess
import sys
import threading
import time
import tracemalloc
from pathlib import Path
from typing import Any

from courses.rosters.decoding import ENCODINGS, decode
from courses.rosters.grid import Grid, number_text
from courses.rosters.records import (
    MOST_COLUMNS,
    MOST_SHEETS,
    Document,
    RosterError,
    Sheet,
    damaged,
    too_many_sheets,
)
from grader.i18n import current_language, language
from grader.i18n import gettext as _

MOST_SECONDS = 30
MOST_MEMORY = 500_000_000
# Excel 97, whose BIFF version xlrd gives as 80, was the first to store text in Unicode.
_UNICODE_VERSION = 80
# Dates are counts of days since 1900, and Python's end with the year 9999.
_DAY_LIMIT = 2_900_000


def read_xls(data: bytes, encoding: str | None) -> Document:
    """Return the visible sheets. `encoding` is for files from before Excel 97, which have a code page."""
    # The child must import this very package, whatever folder it is started in.
    paths = [str(Path(__file__).parents[2])]
    if inherited_path := os.environ.get("PYTHONPATH"):
        paths.append(inherited_path)
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(paths)}
    code = "from courses.rosters.xls import main; main()"
    command = [sys.executable, "-P", "-c", code, current_language(), encoding or ""]
    try:
        child = subprocess.run(command, input=data, capture_output=True, env=environment, timeout=MOST_SECONDS)
    except subprocess.TimeoutExpired:
        message = _("The workbook was not read within {seconds} s. Copy the list of students to a new one.")
        raise RosterError(message.format(seconds=MOST_SECONDS), code="limit") from None
    if child.returncode:
        raise damaged()
    reply = json.loads(child.stdout)
    if "error" in reply:
        raise RosterError(reply["error"], code=reply["code"])
    return Document.from_json(reply["document"])


def main() -> None:
    """Run the child: the file comes on standard input, and the reply goes to standard output."""
    _program, language_code, encoding = sys.argv
    limit_memory(by_system=sys.platform == "linux")
    reply: dict[str, object]
    with language(language_code):
        try:
            reply = {"document": _read_document(sys.stdin.buffer.read(), encoding or None)}
        except RosterError as error:
            reply = {"error": str(error), "code": error.code}
    print(json.dumps(reply))


def limit_memory(by_system: bool) -> None:
    """End this process if it takes too much memory. macOS and Windows enforce no limit, so there a thread watches."""
    if by_system:
        import resource

        resource.setrlimit(resource.RLIMIT_DATA, (MOST_MEMORY, MOST_MEMORY))
        return

    def watch() -> None:
        while tracemalloc.get_traced_memory()[1] < MOST_MEMORY:
            time.sleep(0.02)
        os._exit(1)

    tracemalloc.start()
    threading.Thread(target=watch, daemon=True).start()


def _read_document(data: bytes, chosen_encoding: str | None) -> Document:
    book = _open_workbook(data, None)
    if book.biff_version >= _UNICODE_VERSION:
        return Document(_visible_sheets(book), "", [])
    if chosen_encoding in ENCODINGS and chosen_encoding != "utf-16":
        return Document(_visible_sheets(_open_workbook(data, chosen_encoding)), chosen_encoding, [])
    if book.codepage:
        return Document(_visible_sheets(book), "", [])
    # With no code page named, xlrd reads Latin-1, which keeps the bytes.
    cells = []
    for sheet in _visible_sheets(book):
        for row in sheet.rows:
            cells += row.cells
    guess = decode("\n".join(cells).encode("latin-1", "replace"), None)
    return Document(_visible_sheets(_open_workbook(data, guess.encoding)), guess.encoding, guess.notes)


def _open_workbook(data: bytes, encoding: str | None) -> Any:
    import xlrd

    try:
        return xlrd.open_workbook(
            file_contents=data,
            encoding_override=encoding,
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
            # Files that PHPExcel writes have this fault, and Excel opens them.
            ignore_workbook_corruption=True,
            logfile=io.StringIO(),
        )
    except xlrd.XLRDError as error:
        if "encrypted" in str(error) or "Can't find workbook" in str(error):
            message = _("The file has a password, or is not a workbook. Save the list as XLSX or CSV, or paste it.")
            raise RosterError(message) from None
        raise


def _visible_sheets(book: Any) -> list[Sheet]:
    if book.nsheets > MOST_SHEETS:
        raise too_many_sheets()
    grid = Grid()
    for index in range(book.nsheets):
        sheet = book.sheet_by_index(index)
        is_hidden = bool(sheet.visibility)  # In xlrd, 0 means visible
        if not is_hidden:
            _add_sheet(grid, sheet)
        book.unload_sheet(index)
    return grid.sheets


def _add_sheet(grid: Grid, sheet: Any) -> None:
    grid.start_sheet(sheet.name)
    if any(row.hidden for row in sheet.rowinfo_map.values()):
        grid.mark_hidden_row()
    heights = {(top, left): bottom - top for top, bottom, left, _right in sheet.merged_cells}
    for row in range(sheet.nrows):
        for column, value in enumerate(sheet.row_values(row, 0, MOST_COLUMNS)):
            if value != "":
                grid.column = column
                grid.add_cell(_cell_text(sheet.cell(row, column), sheet.book), height=heights.get((row, column), 1))
        grid.end_row()


def _cell_text(cell: Any, book: Any) -> str:
    import xlrd

    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(cell.value, "#N/A"))
    if cell.ctype == xlrd.XL_CELL_TEXT:
        return str(cell.value)
    if cell.ctype == xlrd.XL_CELL_DATE and 1 <= cell.value < _DAY_LIMIT:
        return str(xlrd.xldate_as_datetime(cell.value, book.datemode).date())
    return number_text(cell.value, _number_format(cell, book))


def _number_format(cell: Any, book: Any) -> str:
    """Return a cell's format, such as 000000, or "" if the file lacks the style or the format that the cell names."""
    styles = book.xf_list[cell.xf_index : cell.xf_index + 1]
    if not styles:
        return ""
    number_format = book.format_map.get(styles[0].format_key)
    if not number_format:
        return ""
    return number_format.format_str or ""
