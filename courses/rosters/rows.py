"""From one row to a student, or to the reason why it is not one."""

import re

from courses.names.surnames import guess_surname
from courses.rosters import cells, statuses
from courses.rosters.headers import comparison_key
from courses.rosters.layouts import Layout
from courses.rosters.records import LONGEST_LABEL, LONGEST_NAME, Entry, SheetRow, Student
from courses.rosters.titles import ColumnRole
from grader.errors import quoted
from grader.i18n import gettext as _

UNCALCULATED = "#FORMULA!"

_ERROR = re.compile(r"#(?:N/[AD]|Н/Д|[^\W\d][\w/]+[!?]|#+)")
_LABEL = re.compile(
    r"(?:(?:grand |sub)?totals?|count|(?:overall |group )?average|points possible|manual posting|signature|signed"
    r"|instructor|lecturer|teacher|razem|suma|ogółem|łącznie|liczba|średnia|podpis|prowadzący|dziekan"
    r"|всього|усього|разом|кількість|підпис|викладач|декан|староста|куратор|итого|всего|количество|подпись"
    r"|преподаватель)(?: (?:students?|studentów|osób|студентів|студентов|осіб|человек|факультет[уа]|групи|группы))?"
    r"[ \d.-]*",
    re.IGNORECASE,
)


def _keys(words: str) -> set[str]:
    return set(map(comparison_key, words.split(",")))


_TEST_STUDENTS = _keys("test student, student testowy, testowy student, тестовий студент, тестовый студент")
# Blackboard's student preview, and Brightspace's demo student.
_PREVIEW_ACCOUNT = re.compile(r"_previewuser$|^zz(?:demo|student)\b|^demo\.student\b", re.IGNORECASE)


def read_row(row: SheetRow, layout: Layout) -> Entry:
    """Read one row. The student's name is left empty when the row has none."""
    written = cells.value_or_empty(row.cell(layout.email))
    if layout.email_is_login and "@" not in written:
        written = ""
    email = next(iter(cells.addresses_in(written)), "")
    name, surname = _name(row, layout)
    if not name:
        name, surname = cells.name_and_surname(cells.split_address(written)[0])
    student = Student(row.number, name, email, _id(row, layout), cells.clean_label(row.cell(layout.group)))
    doubt = _not_a_student(row, layout, student) or statuses.reason_to_skip(row, layout)
    if fault := _damage(row, layout, student) or _fault(student, written):
        return Entry(row, None, reason=doubt or fault)
    return Entry(row, student, surname, doubt or _odd_id(layout, student) or "")


def _name(row: SheetRow, layout: Layout) -> tuple[str, str]:
    """Return the whole name, and the surname if the file shows which part that is."""
    surname = _joined(row, layout.surnames)
    if len(layout.names) != 1:
        return _joined(row, layout.names), surname
    cell = row.cell(layout.names[0])
    named, address = cells.split_address(cell)
    name, before_comma = cells.name_and_surname(named if address else cells.value_or_empty(cell))
    surname = surname or before_comma
    if not surname and layout.surname_first:
        surname = guess_surname(name, surname_first=True)
    return name, surname


def _joined(row: SheetRow, columns: list[int]) -> str:
    # Not `cells.value_or_empty`, because Nan and Brak are names too.
    return " ".join(cells.unquote(part).strip(" ,") for part in map(row.cell, columns) if part.strip("-–—_. "))


def _id(row: SheetRow, layout: Layout) -> str:
    if layout.id is None and len(layout.names) == 1:
        return cells.id_after_name(row.cell(layout.names[0]))
    return cells.clean_id(row.cell(layout.id))


def _not_a_student(row: SheetRow, layout: Layout, student: Student) -> str | None:
    if _is_label(row, layout, student):
        return _("This is a title, a total or a signature, not a student.")
    # Canvas gives its test student no SIS ID, and seldom an address.
    if comparison_key(student.name) in _TEST_STUDENTS and (
        not student.email or (layout.email_is_login and not student.id)
    ):
        return _("This is the test student of Canvas.")
    logins = [row.cell(column).removeprefix("#") for column, role in layout.roles.items() if role is ColumnRole.LOGIN]
    if any(map(_PREVIEW_ACCOUNT.search, [student.name, *logins])):
        return _("This account is for previewing the course.")
    return None


def _is_label(row: SheetRow, layout: Layout, student: Student) -> bool:
    column, first = next((column, cell) for column, cell in enumerate(row.cells) if cell)
    if _LABEL.fullmatch(student.name) or re.search(":(?!/)|___", student.name) or first.endswith(":"):
        return True
    return not student.email and column not in layout.names and _LABEL.fullmatch(first.partition(":")[0]) is not None


def _damage(row: SheetRow, layout: Layout, student: Student) -> str | None:
    used = [column for column in (*layout.names, layout.email, layout.id, layout.group) if column is not None]
    for cell in map(row.cell, used):
        if cell == UNCALCULATED:
            return _("A formula has no saved result. Open the file in a spreadsheet and save it again.")
        if _ERROR.fullmatch(cell):
            return _("A cell holds the error {error}. Correct it in the spreadsheet.").format(error=quoted(cell))
    if "\ufffd" in student.name + student.id + student.group or re.search(r"\?[\w?]|\w\?", student.name):
        return _("Some letters were lost when the file was saved. Save the original as XLSX or as CSV in UTF-8.")
    # An address in its own column shows that nothing before it has moved.
    in_place = student.email and layout.email == max(used, default=0)
    if row.may_shift and layout.width and any(row.cells[layout.width :]) and not in_place:
        return _("The row has more cells than the header. Put a cell that holds the separator in double quotes.")
    if cells.is_rounded(student.id) or cells.is_date(student.id):
        message = _("A spreadsheet has turned the ID into {id}. Format the column as text and enter the IDs again.")
        return message.format(id=quoted(student.id))
    return None


def _fault(student: Student, written: str) -> str | None:
    if written and not student.email:
        if "@" in written and not written.isascii():
            return _("The address {text} has letters that are not Latin. Retype it.").format(text=quoted(written))
        return _("{text} is not an email address. Correct it or leave it empty.").format(text=quoted(written))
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


def _odd_id(layout: Layout, student: Student) -> str | None:
    if student.email:
        return None
    if len(student.id) < layout.shortest_id or (layout.ids_have_digits and not cells.has_digit(student.id)):
        return _("There is no email address, and {text} is not like the other IDs.").format(text=quoted(student.id))
    return None
