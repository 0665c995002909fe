"""Tells from a status or a role that someone is not a student of the course."""

import re
from collections import Counter
from functools import lru_cache

from courses.rosters.cells import is_date, remark_after_name, value_or_empty
from courses.rosters.headers import comparison_key
from courses.rosters.layouts import Layout
from courses.rosters.records import ColumnUse, SheetRow
from courses.rosters.titles import ColumnRole
from grader.errors import quoted
from grader.i18n import gettext as _

# "Not" before any of these means that the student has left.
_TAKES_PART = (
    r"registered|enroll?ed|active|current|attending|studying|aktywn[ya]|zapisan[ya]|studiuje|навчається|активн\w+"
    r"|зарахован\w+|обучается|учится|зачислен\w*|является студентом|matr[ií]culad[oa]|inscrit[eoa]?|iscritt[oa]"
    r"|activ[oa]|att?iv[oa]|actif|akti[vf]|angemeldet|zugelassen|eingeschrieben|ingeschreven|(?:om)?registrerad"
    r"|在读|在籍|在学|재학"
)
_LEFT = (
    r"drop(?:ped)?|withdr[ae]w\w*|wait[ -]?list\w*|waiting(?: list)?$|cancell?ed|deleted|removed|suspend\w+|disabled"
    r"|inactiv[eoa]|unavailable|unenroll?ed|(?:un|de)registered|concluded|rejected|declined|expired|leave of absence"
    r"|on leave|(?:not|no longer) (?:current|active|available|enroll?ed|registered)"
    r"|skreślon\w|skreslon\w|z?rezygn\w+|wypisan\w|nieaktywn\w|nieaktualn\w|zawieszon\w|urlop\w*"
    r"|відрахован\w+|відрах|вибу(?:в|ла)|неактивн\w+|не активн\w+|призупинен\w+|заблок[ои]\w+|академ\w*\.? ?відпуст\w+"
    r"|отчислен\w*|выбыла?|приостановлен\w*|академ\w*\.? ?отпуск\w*"
    r"|suspens[oa]|inativ[oa]|inactif|trancad[oa]|cancelad[oa]|baja|retirad[oa]|désinscrite?|sospes[oa]|inaktiv"
    r"|gesperrt|abgemeldet|storniert|exmatrikuliert|warteliste"
    r"|interrupt(?:ed|ion)|intermit\w+|discontinued|terminated|dismissed|expelled|transferred out|no[ -]show"
    r"|never attended|left$|usunięt[ya]|wykreślon\w|rezerwow\w|відсторонен\w+|перерва у навчанні|академвідпуст\w+"
    r"|d[ée]mission\w*|abandon\w*|annul(?:[ée]e?|lat[oa])|radiée?|césure|liste d'attente|anulad[oa]|anulación"
    r"|desist\w+|trancamento|desligad[oa]|lista de espera|ritirat[oa]|rinuncia\w*|decadut[oa]|beurlaubt|rücktritt"
    r"|zurückgetreten|uitgeschreven|afgemeld|gestopt|avbrott|uppehåll|återbud|přerušen\w*|ukončen\w*|zanechal\w*"
    r"|passzív|törölt|exmatriculat\w?|retras\w?|pasif|cuti|peruttu|dondur\w+|kaydı silin\w+"
    r"|已?退[学學课課选選]|休[学學]|除籍|휴학|자퇴|제적"
    rf"|(?:not|no|no longer|non|não|nicht|niet|ej|nie|не)[ -]?(?:{_TAKES_PART})"
)
_STAFF = (
    r"(?:editing|non-editing )?teacher|instructor|lecturer|professor\w*|faculty|staff|manager|admin(?:istrator)?|ta"
    r"|(?:teaching )?assistant|tutor\w?|grader|marker|reader|designer|(?:course ?)?(?:builder|creator)|facilitator"
    r"|proctor|observ(?:er|ing)|demonstrator|coordinator|convenor|examiner|gsi|gta|moderator"
    r"|guest|librarian|(?:co-?)?organi[sz]er|owner|(?:teacher|ta|designer|observer|studentview)enrollment"
    r"|prowadząc[ya]|nauczyciel\w*|wykładowca|asystent\w*|koordynator|menedżer|organizator|właściciel|gość"
    r"|викладач\w*|асистент\w*|[ув]читель\w*|менеджер|адміністратор|організатор|власник|гість"
    r"|преподаватель|ассистент|управляющий|администратор|организатор|владелец|гость"
    r"|profesor\w*|docente|enseignante?|tuteur|trainer|dozent(?:in)?|lehrer|leraar|docent|učitel|organizador|organisat(?:eu|o)r"
)
_STUDENT = (
    r"students?|studentenrollment|learner|attendee|presenter|member|participant|auditor|studentka|uczestnik"
    r"|студент\w*|здобувач|учасник|слухач|estudante|estudiante|étudiante?|studente|teilnehmer/in"
)
_ENROLLED = rf"web registered|audit|invited|{_TAKES_PART}"

# "Enrolled from waitlist" and "Guest student" are students.
_HAS_LEFT = re.compile(rf"(?<!from )(?<!from the )\b(?:{_LEFT})\b", re.IGNORECASE)
_IS_STAFF = re.compile(rf"\b(?:{_STAFF})\b(?! student)", re.IGNORECASE)
_IS_STATUS = re.compile(rf"\W*(?:{_LEFT}|{_STAFF}|{_STUDENT}|{_ENROLLED})\W*", re.IGNORECASE)
_IS_LEFT = re.compile(rf"\W*(?:{_LEFT})\W*", re.IGNORECASE)
_IS_ENROLLED = re.compile(rf"\W*(?:{_ENROLLED})\W*", re.IGNORECASE)
# A note is free text, in which "dropped the quiz" means something else.
_NOTE_OF_LEAVING = re.compile(rf"(?:{_LEFT})\b(?:[^a-z]|on|as of|od|z dniem|z listy|studentów)*", re.IGNORECASE)
_LEFT_HEADING = re.compile(rf"(?:summary |students )?(?:{_LEFT})(?: students| студенти)?[\W\d]*", re.IGNORECASE)
_STAFF_HEADING = re.compile(
    r"(?:(?:co-)?teachers|instructors|teaching assistants|staff|викладачі|nauczyciele)\W*", re.I
)
_STUDENTS_HEADING = re.compile(rf"(?:(?:{_ENROLLED}) )?(?:students|classmates|studenci|студенти)[\W\d]*", re.I)

_YES = set(map(comparison_key, ("1", "yes", "y", "true", "t", "tak", "x", "так", "да", "sim", "sí", "oui", "ja")))
_NO = set(map(comparison_key, ("0", "no", "n", "false", "f", "nie", "ні", "нет", "não", "non", "nein")))
# WeBWorK, PeopleSoft and Banner: dropped, withdrawn, on the wait list, proctor and observer; then those who stay.
_LEFT_CODES = {"DD", "DW", "W", "WD", "WL"}
_DOUBTFUL_CODES = {"D", "DC", "WW", "WC", "P", "O"}
_ENROLLED_CODES = {"C", "E", "RE", "RW", "AU"}
# Blackboard: instructor, teaching assistant, course builder, grader and guest. A student is S.
_STAFF_CODES = {"P", "T", "B", "G", "U"}
_MOST_LISTED = 8


def is_status(cell: str) -> bool:
    """Return whether the whole cell is a known status or role."""
    return _IS_STATUS.fullmatch(cell) is not None


def show_both_kinds(cells: list[str]) -> bool:
    """Return whether some cells say that a student is enrolled, and others that one has left."""
    values = set(cells)
    return any(map(_IS_ENROLLED.fullmatch, values)) and any(map(_IS_LEFT.fullmatch, values))


def notes_on_unknown_statuses(rows: list[SheetRow], layout: Layout) -> list[str]:
    """Return a note for each status column whose values differ between these rows and are not all known."""
    notes = []
    for column, use in layout.statuses.items():
        if use is not ColumnUse.STATUS or layout.roles.get(column) in (ColumnRole.NOTE, ColumnRole.PERMISSION):
            continue
        counts = Counter(row.cell(column) for row in rows)
        # The rarest come first, since those who have left are few.
        values = sorted(filter(value_or_empty, counts), key=lambda cell: counts[cell])
        unknown = [cell for cell in values if not is_status(cell) and cell.upper() not in _ENROLLED_CODES]
        if unknown and len(counts) > 1:
            listing = ", ".join(map(quoted, unknown[:_MOST_LISTED]))
            if len(unknown) > _MOST_LISTED:
                listing += ", …"
            note = _("Rows with these statuses or roles were not skipped: {values}. Untick any that should be.")
            notes.append(note.format(values=listing))
    return notes


def codes_in(cells: list[str], role: ColumnRole | None) -> set[str]:
    """Return the short codes that skip a row in a column with these values.

    Some count only beside a code for a student from the same system, since D also stands for "domestic".
    """
    values = {cell.upper() for cell in cells}
    if role is ColumnRole.POSITION:
        return _STAFF_CODES if "S" in values else set()
    if values & _ENROLLED_CODES:
        return _LEFT_CODES | _DOUBTFUL_CODES
    return _LEFT_CODES


def reason_to_skip(row: SheetRow, layout: Layout) -> str | None:
    """Return the reason to skip a row for its status, its role or a remark after the name, or None."""
    for column, use in layout.statuses.items():
        cell = row.cell(column)
        role = layout.roles.get(column)
        if use is ColumnUse.DROPPED and (comparison_key(cell) in _YES or is_date(cell) or _HAS_LEFT.search(cell)):
            return _("The file marks this student as having left the course.")
        if use is ColumnUse.ACTIVE and (comparison_key(cell) in _NO or _HAS_LEFT.search(cell)):
            return _("The file marks this student as unavailable.")
        if use is ColumnUse.STATUS:
            reason = _reason_from_status(cell, role, layout.codes[column])
            if reason:
                return reason
    for column in layout.names:
        remark = remark_after_name(row.cell(column))
        if _NOTE_OF_LEAVING.fullmatch(remark):
            return _("The status is {status}.").format(status=quoted(remark))
    return None


def _reason_from_status(cell: str, role: ColumnRole | None, codes: set[str]) -> str | None:
    if role is ColumnRole.NOTE:
        has_left = _NOTE_OF_LEAVING.fullmatch(cell) is not None
        is_staff = False
    else:
        is_coded = cell.upper() in codes
        is_role = role in (ColumnRole.POSITION, ColumnRole.PERMISSION)
        has_level = role is ColumnRole.PERMISSION and re.fullmatch(r"-?[1-9]\d*", cell) is not None
        has_left = _HAS_LEFT.search(cell) is not None or (is_coded and not is_role)
        is_staff = _are_staff_roles(cell) or has_level or (is_coded and is_role)
    if has_left:
        return _("The status is {status}.").format(status=quoted(cell))
    if is_staff:
        return _("The role is {role}, not student.").format(role=quoted(cell))
    return None


@lru_cache(maxsize=1024)
def _are_staff_roles(cell: str) -> bool:
    """Return whether all the roles in a cell are staff's. Someone with several is a student if one of them is."""
    return all(_IS_STAFF.search(role.replace("_", " ")) for role in re.split("[,;]", cell))


def heading_reason(row: SheetRow) -> str | None:
    """Return why the rows under a heading such as "Wait List" are skipped.

    The result is empty for a heading such as "Registered Students", and None for any other row.
    """
    cells = row.filled_cells
    if len(cells) != 1:
        return None
    heading = cells[0]
    if _LEFT_HEADING.fullmatch(heading) or _STAFF_HEADING.fullmatch(heading):
        return _("The row is under the heading {heading}.").format(heading=quoted(heading))
    if _STUDENTS_HEADING.fullmatch(heading):
        return ""
    return None
