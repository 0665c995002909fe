"""Tells what kind of file a roster is, and reads it."""

import email
import io
import re
import zipfile

from courses.rosters.archives import check_archive, read_member
from courses.rosters.decoding import decode, resolve_encoding
from courses.rosters.html_tables import read_html
from courses.rosters.records import LARGEST_ROSTER, Document, Roster, RosterError, Sheet, damaged, too_large
from courses.rosters.tables import Table, read_table
from courses.rosters.text import split_lines, split_text
from courses.rosters.webwork import add_webwork_header
from courses.rosters.xls import read_xls
from courses.rosters.xml_sheets import read_excel_2003, read_open_document
from grader.errors import quoted
from grader.i18n import gettext as _

_MARKUP = re.compile(r"<(?:!doctype|\?xml|html|head|body|meta|table|style|div|tr|workbook)[\s>]", re.IGNORECASE)
# A compound file, or the bare records of Excel 2 to 5.
_XLS = re.compile(rb"\xd0\xcf\x11\xe0|\x09[\x00\x02\x04\x08][\x04\x06\x08\x10]\x00")
_ZIP_SIGNATURE = b"PK\x03\x04"
_CONTROL_CHARACTER = re.compile("[\x01-\x08\x0e-\x19]")
# The kind of a text is told from this many characters at its start.
_SAMPLE_LENGTH = 5000
# Markup after plain text counts only if it comes this early.
_EARLY_MARKUP = 1000


def read_roster(data: bytes, encoding: str | None = None) -> Roster:
    """Read the students in a workbook, an HTML page or a text file.

    Args:
        data: The file's content, at most `LARGEST_ROSTER` bytes.
        encoding: One of `ENCODINGS`. It overrides the guess for text with no byte-order mark.

    Returns:
        The students, the skipped rows, and notes on what was guessed.

    Raises:
        RosterError: The file cannot be read, is over a limit, or has no columns that identify students.

    >>> read_roster(b"Ada Sample,00123").students
    [Student(row=1, name='Ada Sample', email='', id='00123', group='')]
    """
    return _read_document(open_file(data, encoding))


def read_pasted(text: str) -> Roster:
    """Read the students in text that was pasted from a spreadsheet, a page or a mail program.

    Args:
        text: At most `LARGEST_ROSTER` characters.

    Returns:
        The students, the skipped rows, and notes on what was guessed.

    Raises:
        RosterError: The text is over a limit, or has no columns that identify students.

    >>> read_pasted("Ada Sample <ada@example.org>").students
    [Student(row=1, name='Ada Sample', email='ada@example.org', id='', group='')]
    """
    return _read_document(open_pasted(text))


def open_file(data: bytes, encoding: str | None = None) -> Document:
    """Return the cells of a file, whose kind is told by its content and not by its name."""
    if len(data) > LARGEST_ROSTER:
        raise too_large()
    chosen_encoding = resolve_encoding(encoding) if encoding else None
    if data.startswith(_ZIP_SIGNATURE):
        sheets = _nonempty_sheets(_read_archive(data))
        return Document(sheets, encoding="", notes=[])
    if _XLS.match(data):
        document = read_xls(data, chosen_encoding)
        return document._replace(sheets=_nonempty_sheets(document.sheets))
    if data.startswith(b"MIME-Version:"):
        data = _page_in_web_archive(data)
    decoded = decode(data, chosen_encoding)
    return Document(_read_text(decoded.text), decoded.encoding, decoded.notes)


def open_pasted(text: str) -> Document:
    """Return the cells of pasted text."""
    if len(text) > LARGEST_ROSTER:
        raise too_large()
    return Document([Sheet("", split_text(text))], encoding="", notes=[])


def _read_text(text: str) -> list[Sheet]:
    """Return the sheets of a decoded file, which may be XML, HTML or plain text."""
    start = text[:_SAMPLE_LENGTH]
    if _is_markup(start):
        if re.search(r"<(?:\w+:)?Workbook\s", start):
            return _nonempty_sheets(read_excel_2003(text.lstrip()))
        if "<office:document" in start:
            return _nonempty_sheets(read_open_document(text.lstrip()))
        return [_restore_table(sheet) for sheet in read_html(text)]
    is_binary = len(_CONTROL_CHARACTER.findall(start)) > 2 + len(start) / 100
    if is_binary or start.startswith(("%PDF", "{\\rtf")):
        raise RosterError(
            _("The file is neither plain text nor a workbook. Save the list as XLSX or CSV, or paste it.")
        )
    return [Sheet("", split_text(text))]


def _is_markup(start: str) -> bool:
    if _MARKUP.search(start[:_EARLY_MARKUP]):
        return True
    return start.lstrip().startswith("<") and _MARKUP.search(start) is not None


def _page_in_web_archive(data: bytes) -> bytes:
    """Return the page with the most table rows in an MHTML file, which some report servers name .xls."""
    try:
        parts = [part.get_payload(decode=True) for part in email.message_from_bytes(data).walk()]
    except RecursionError:
        raise damaged() from None
    pages = [part for part in parts if isinstance(part, bytes)]
    return max(pages, key=lambda page: page.lower().count(b"<tr"), default=b"")


def _read_archive(data: bytes) -> list[Sheet]:
    """Return the sheets of an XLSX or ODS file."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            check_archive(archive)
            names = archive.namelist()
            if any(name.startswith("xl/") and name.endswith("workbook.xml") for name in names):
                # openpyxl is slow to import, and the other kinds need none of it.
                from courses.rosters.workbooks import read_sheets

                return read_sheets(archive)
            if "content.xml" in names:
                return read_open_document(read_member(archive, "content.xml"))
    except RosterError:
        raise
    except Exception as error:  # A damaged file raises whatever the ZIP and XML readers happen to meet.
        raise damaged() from error
    raise RosterError(_("The file has a password, or is not a workbook. Save the list as XLSX or CSV, or paste it."))


def _nonempty_sheets(sheets: list[Sheet]) -> list[Sheet]:
    nonempty = [_restore_table(sheet) for sheet in sheets if sheet.rows]
    if not nonempty:
        raise RosterError(_("The workbook has no visible sheet with anything on it."))
    return nonempty


def _restore_table(sheet: Sheet) -> Sheet:
    """Undo what a spreadsheet does to a text file: one that misses the separator puts each line in one cell."""
    has_several_columns = any(any(row.cells[1:]) for row in sheet.rows)
    if has_several_columns:
        return sheet._replace(rows=add_webwork_header(sheet.rows))
    lines = [(row.number, row.cells[0]) for row in sheet.rows]
    return sheet._replace(rows=split_lines(lines))


def best_sheet(tables: list[Table]) -> int:
    """Return the index of the sheet that has the most students under a header, or failing that the most rows."""

    def rank(index: int) -> tuple[bool, bool, int]:
        table = tables[index]
        has_header = table.header is not None
        students = table.students
        if students:
            return True, has_header, len(students)
        return False, has_header, len(table.entries)

    return max(range(len(tables)), key=rank)


def notes_on(document: Document, tables: list[Table], sheet_index: int) -> list[str]:
    """Return what was guessed or left out in reading one sheet of a document."""
    notes = list(document.notes)
    if len(tables) > 1:
        notes.append(_("The sheet {title} was read.").format(title=quoted(document.sheets[sheet_index].title)))
    unread_note = _("The sheet {title} was not read, but lists people too ({count}).")
    for index, table in enumerate(tables):
        if index != sheet_index and table.students:
            notes.append(unread_note.format(title=quoted(document.sheets[index].title), count=len(table.students)))
    if document.sheets[sheet_index].hides_rows:
        notes.append(_("The sheet has hidden or filtered rows, and they were read too."))
    return notes + tables[sheet_index].notes


def _read_document(document: Document) -> Roster:
    tables = [read_table(sheet.rows) for sheet in document.sheets]
    sheet_index = best_sheet(tables)
    table = tables[sheet_index]
    if table.usable:
        return Roster(table.students, table.skipped, document.encoding, notes_on(document, tables, sheet_index))
    if header := table.sections[-1].header:
        message = _(
            "Under the header in row {row} there are no email addresses, and no names with IDs. "
            "Fill in a column with the title “Email”, or columns with the titles “Name” and “ID”."
        )
        raise RosterError(message.format(row=header.number), header.number)
    raise no_students()


def no_students() -> RosterError:
    """Return the error for a file in which nobody was found."""
    return RosterError(
        _(
            "No students were found. Each needs an email address, or a name and an ID. "
            "Put a header above them, such as “Name, Email, ID, Group”."
        )
    )
