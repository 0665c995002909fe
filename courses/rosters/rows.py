"""Reads one row as a student, or finds the reason why it is not one."""

import re

from courses.names.surnames import guess_surname
from courses.rosters import cells, statuses
from courses.rosters.headers import comparison_key
from courses.rosters.layouts import Layout
from courses.rosters.records import LONGEST_LABEL, LONGEST_NAME, Entry, SheetRow, Student
from courses.rosters.titles import ColumnRole
from grader.errors import quoted
from grader.i18n import gettext as _

# What the workbook readers put in a cell whose formula has no saved result.
UNCALCULATED = "#FORMULA!"

_SPREADSHEET_ERROR = re.compile(r"#(?:N/[AD]|Н/Д|[^\W\d][\w/]+[!?]|#+)")
_TOTAL_OR_SIGNATURE = re.compile(
    r"(?:(?:grand |sub)?totals?|count|(?:overall |group )?average|points possible|manual posting|signature|signed"
    r"|instructor|lecturer|teacher|razem|suma|ogółem|łącznie|liczba|średnia|podpis|prowadzący|dziekan"
    r"|всього|усього|разом|кількість|підпис|викладач|декан|староста|куратор|итого|всего|количество|подпись"
    r"|преподаватель)(?: (?:students?|studentów|osób|студентів|студентов|осіб|человек|факультет[уа]|групи|группы))?"
    r"[ \d.-]*",
    re.IGNORECASE,
)


_TEST_STUDENTS = {
    comparison_key(name)
    for name in ("test student", "student testowy", "testowy student", "тестовий студент", "тестовый студент")
}
# Blackboard's student preview, and Brightspace's demo student.
_PREVIEW_ACCOUNT = re.compile(r"_previewuser$|^zz(?:demo|student)\b|^demo\.student\b", re.IGNORECASE)


def read_row(row: SheetRow, layout: Layout) -> Entry:
    """Read one row. The student's name is left empty when the row has none."""
    email_cell = cells.value_or_empty(row.cell(layout.email))
    if layout.email_is_login and "@" not in email_cell:
        email_cell = ""
    addresses = cells.addresses_in(email_cell)
    email = addresses[0] if addresses else ""
    name, surname = _read_name(row, layout)
    if not name:
        name_before_address, _address = cells.split_address(email_cell)
        name, surname = cells.name_and_surname(name_before_address)
    group = cells.clean_label(row.cell(layout.group))
    student = Student(row.number, name, email, _read_id(row, layout), group)

    # The instructor can overrule a doubt by ticking the row, but a fault must be corrected in the file.
    doubt = _reason_not_a_student(row, layout, student) or statuses.reason_to_skip(row, layout)
    fault = _reason_damaged(row, layout, student) or _reason_invalid(student, email_cell)
    if fault:
        return Entry(row, None, reason=doubt or fault)
    if not doubt:
        doubt = _reason_odd_id(layout, student)
    return Entry(row, student, surname, reason=doubt or "")


def _read_name(row: SheetRow, layout: Layout) -> tuple[str, str]:
    """Return the whole name, and the surname if the file shows which part that is."""
    surname = _join_cells(row, layout.surnames)
    if len(layout.names) != 1:
        return _join_cells(row, layout.names), surname
    cell = row.cell(layout.names[0])
    name_before_address, address = cells.split_address(cell)
    name_text = name_before_address if address else cells.value_or_empty(cell)
    name, before_comma = cells.name_and_surname(name_text)
    surname = surname or before_comma
    if not surname and layout.surname_first:
        surname = guess_surname(name, surname_first=True)
    return name, surname


def _join_cells(row: SheetRow, columns: list[int]) -> str:
    # Not `cells.value_or_empty`, because Nan and Brak are names too.
    parts = [part for part in map(row.cell, columns) if part.strip("-–—_. ")]
    return " ".join(cells.unquote(part).strip(" ,") for part in parts)


def _read_id(row: SheetRow, layout: Layout) -> str:
    if layout.id is None and len(layout.names) == 1:
        return cells.id_after_name(row.cell(layout.names[0]))
    return cells.clean_id(row.cell(layout.id))


def _reason_not_a_student(row: SheetRow, layout: Layout, student: Student) -> str | None:
    if _is_title_or_total(row, layout, student):
        return _("This is a title, a total or a signature, not a student.")
    # Canvas gives its test student no SIS ID, and seldom an address.
    is_unidentified = not student.email or (layout.email_is_login and not student.id)
    if is_unidentified and comparison_key(student.name) in _TEST_STUDENTS:
        return _("This is the test student of Canvas.")
    logins = [row.cell(column).removeprefix("#") for column, role in layout.roles.items() if role is ColumnRole.LOGIN]
    if any(map(_PREVIEW_ACCOUNT.search, [student.name, *logins])):
        return _("This account is for previewing the course.")
    return None


def _is_title_or_total(row: SheetRow, layout: Layout, student: Student) -> bool:
    first_column, first_cell = next((column, cell) for column, cell in enumerate(row.cells) if cell)
    if _TOTAL_OR_SIGNATURE.fullmatch(student.name) or re.search(":(?!/)|___", student.name):
        return True
    if first_cell.endswith(":"):
        return True
    if student.email or first_column in layout.names:
        return False
    return _TOTAL_OR_SIGNATURE.fullmatch(first_cell.partition(":")[0]) is not None


def _reason_damaged(row: SheetRow, layout: Layout, student: Student) -> str | None:
    """Return the reason to skip a row whose values a program has lost or moved, or None."""
    used_columns = [column for column in (*layout.names, layout.email, layout.id, layout.group) if column is not None]
    for cell in map(row.cell, used_columns):
        if cell == UNCALCULATED:
            return _("A formula has no saved result. Open the file in a spreadsheet and save it again.")
        if _SPREADSHEET_ERROR.fullmatch(cell):
            return _("A cell holds the error {error}. Correct it in the spreadsheet.").format(error=quoted(cell))
    if "\ufffd" in student.name + student.id + student.group or re.search(r"\?[\w?]|\w\?", student.name):
        return _("Some letters were lost when the file was saved. Save the original as XLSX or as CSV in UTF-8.")
    # An address in its own column shows that nothing before it has moved.
    is_address_last = bool(student.email) and layout.email == max(used_columns, default=0)
    if row.may_shift and layout.width and any(row.cells[layout.width :]) and not is_address_last:
        return _("The row has more cells than the header. Put a cell that holds the separator in double quotes.")
    if cells.is_rounded(student.id) or cells.is_date(student.id):
        message = _("A spreadsheet has turned the ID into {id}. Format the column as text and enter the IDs again.")
        return message.format(id=quoted(student.id))
    return None


def _reason_invalid(student: Student, email_cell: str) -> str | None:
    """Return the reason why a student cannot be imported with these values, or None."""
    if email_cell and not student.email:
        if "@" in email_cell and not email_cell.isascii():
            return _("The address {text} has letters that are not Latin. Retype it.").format(text=quoted(email_cell))
        return _("{text} is not an email address. Correct it or leave it empty.").format(text=quoted(email_cell))
    if not student.email:
        if not student.id:
            return _("There is neither an email address nor an ID.")
        if not any(map(str.isalpha, student.name)):
            return _("There is neither a name nor an email address.")
    if len(student.name) > LONGEST_NAME:
        return _("The name is longer than {count} characters.").format(count=LONGEST_NAME)
    if len(student.id) > LONGEST_LABEL:
        return _("The ID is longer than {count} characters.").format(count=LONGEST_LABEL)
    return None


def _reason_odd_id(layout: Layout, student: Student) -> str | None:
    if student.email:
        return None
    if len(student.id) < layout.shortest_id or (layout.ids_have_digits and not cells.has_digit(student.id)):
        return _("There is no email address, and {text} is not like the other IDs.").format(text=quoted(student.id))
    return None
