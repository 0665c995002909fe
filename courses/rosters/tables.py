"""Reads the rows of one sheet as students, by the guessed columns or by the instructor's choices."""

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from courses.rosters.cells import addresses_in
from courses.rosters.columns import layout_by_choice
from courses.rosters.headers import title_meaning
from courses.rosters.layouts import Layout
from courses.rosters.records import LONGEST_LABEL, LONGEST_NAME, ColumnUse, Entry, SheetRow, Skipped, Student
from courses.rosters.repeats import repeats_of, resolve_repeats
from courses.rosters.rows import read_row
from courses.rosters.sections import Section, find_sections, group_headings, reasons_from_headings
from courses.rosters.statuses import notes_on_unknown_statuses
from grader.i18n import gettext as _


@dataclass
class Choices:
    """The instructor's changes to what was guessed."""

    # By the index of the section, and then of the column.
    uses: dict[int, dict[int, ColumnUse]] = field(default_factory=dict)
    # By the index of the row.
    ticks: dict[int, bool] = field(default_factory=dict)


class Table(NamedTuple):
    """The result of reading one sheet."""

    entries: dict[int, Entry]  # By the index of their row
    sections: list[Section]
    notes: list[str]

    @property
    def students(self) -> list[Student]:
        return [entry.student for entry in self.entries.values() if entry.student and not entry.reason]

    @property
    def skipped(self) -> list[Skipped]:
        entries = self.entries.values()
        return [Skipped(entry.row.number, entry.row.text, entry.reason) for entry in entries if entry.reason]

    @property
    def header(self) -> SheetRow | None:
        return self.sections[0].header

    @property
    def usable(self) -> bool:
        return any(section.layout.usable for section in self.sections)

    @property
    def quality(self) -> tuple[bool, bool, int, int, int]:
        """A key that ranks the ways of splitting one file, the best highest.

        Content is trusted only when none of them finds a header.
        """
        has_header = self.header is not None
        titles = self.header.cells if self.header else []
        known_titles = list(filter(title_meaning, titles))
        if not self.usable:
            # The instructor will name the columns, so the best split is the most regular one.
            widths = Counter(len(entry.row.cells) for entry in self.entries.values() if len(entry.row.cells) > 1)
            commonest_width = max(widths, key=lambda width: (widths[width], width), default=0)
            return has_header, False, len(known_titles), widths[commonest_width], commonest_width
        students = self.students
        value_count = 0
        for student in students:
            value_count += len([value for value in (student.email, student.id, student.group) if value])
        return has_header, True, len(known_titles), len(students), value_count


def read_table(rows: list[SheetRow], choices: Choices | None = None) -> Table:
    """Read the rows of a sheet, with the instructor's choices if there are any."""
    choices = choices or Choices()
    above, sections = find_sections(rows)
    for section_index, section in enumerate(sections):
        if section_index in choices.uses:
            layout = layout_by_choice(choices.uses[section_index], section.layout, list(section.rows.values()))
            sections[section_index] = section._replace(layout=layout)
    entries, row_notes = _read_rows(rows, above, sections)

    notes = []
    for section in sections:
        if section.layout.usable:
            notes += section.layout.notes
    notes += row_notes
    for section in sections:
        student_rows = [row for index, row in section.rows.items() if index in entries and not entries[index].reason]
        notes += notes_on_unknown_statuses(student_rows, section.layout)

    _apply_ticks(entries, choices.ticks)
    _resolve_repeats(entries)
    entries = {index: _finish_entry(entry) for index, entry in entries.items()}
    return Table(entries, sections, list(dict.fromkeys(notes)))


def _read_rows(
    rows: list[SheetRow], above: dict[int, SheetRow], sections: list[Section]
) -> tuple[dict[int, Entry], list[str]]:
    """Return the entry of each row that may be a student, and notes on them."""
    layouts: dict[int, Layout] = {}
    for section in sections:
        layouts |= dict.fromkeys(section.rows, section.layout)
    groups = group_headings(rows)
    reasons = reasons_from_headings(rows, groups)
    entries = {}
    notes = []
    group = ""
    for index, row in enumerate(rows):
        if index in groups:
            group = groups[index]
        elif index in above and any(map(addresses_in, row.cells)):
            entries[index] = Entry(row, None, reason=_("The row is above the header."))
        elif index in layouts:
            entry = read_row(row, layouts[index])
            if student := entry.student:
                if group and not student.group:
                    student = student._replace(group=group)
                    notes.append(_("Groups were taken from the headings between the students."))
                notes += _notes_on_row(row, layouts[index], student)
                entry = entry._replace(student=student, reason=entry.reason or reasons.get(index, ""))
            entries[index] = entry
    return {index: entry._replace(is_doubtful=bool(entry.reason)) for index, entry in entries.items()}, notes


def _apply_ticks(entries: dict[int, Entry], ticks: dict[int, bool]) -> None:
    """Change `entries` so that ticked rows are read and unticked ones are skipped."""
    unticked = []
    untouched = {}
    for index, entry in entries.items():
        if not entry.student:
            continue
        if index not in ticks and not entry.reason:
            untouched[index] = entry.student
        elif ticks.get(index):
            entries[index] = entry._replace(reason="")
        elif not entry.reason:
            entries[index] = entry._replace(reason=_("You have unticked this row."))
            unticked.append(entry.student)
    # Someone who is listed twice must not come in by the second row when the first is unticked.
    for index, first in repeats_of(unticked, untouched).items():
        reason = _("This repeats the student in row {row}.").format(row=first.row)
        entries[index] = entries[index]._replace(reason=reason)


def _resolve_repeats(entries: dict[int, Entry]) -> None:
    """Change `entries` so that no two rows that are read share an address or an ID."""
    ticked = {index: entry.student for index, entry in entries.items() if entry.student and not entry.reason}
    students, reasons = resolve_repeats(list(ticked.values()))
    remaining_students = iter(students)
    for position, index in enumerate(ticked):
        if position in reasons:
            entries[index] = entries[index]._replace(reason=reasons[position], is_repeat=True)
        else:
            entries[index] = entries[index]._replace(student=next(remaining_students))


def _notes_on_row(row: SheetRow, layout: Layout, student: Student) -> list[str]:
    notes = []
    email_cell = row.cell(layout.email)
    if email_cell.count("@") > 1 and len(addresses_in(email_cell)) > 1:
        notes.append(_("Where a cell has several addresses, the first was taken."))
    if len(student.group) > LONGEST_LABEL:
        notes.append(_("Names of groups were cut to {count} characters.").format(count=LONGEST_LABEL))
    return notes


def _finish_entry(entry: Entry) -> Entry:
    """Take a missing name from the address, and cut a group's name that is too long."""
    student = entry.student
    if not student:
        return entry
    name = student.name or student.email.partition("@")[0][:LONGEST_NAME]
    group = student.group[:LONGEST_LABEL].strip()
    return entry._replace(student=student._replace(name=name, group=group))
