"""From the rows of one sheet to its students, by the guessed columns or by the instructor's choices."""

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
    """What the instructor has changed: the uses of a section's columns, and the tick of the row at a place."""

    uses: dict[int, dict[int, ColumnUse]] = field(default_factory=dict)
    ticks: dict[int, bool] = field(default_factory=dict)


class Table(NamedTuple):
    entries: dict[int, Entry]  # By the place of their row
    sections: list[Section]
    notes: list[str]

    @property
    def students(self) -> list[Student]:
        return [entry.student for entry in self.entries.values() if entry.student and not entry.reason]

    @property
    def skipped(self) -> list[Skipped]:
        return [entry.row.skip(entry.reason) for entry in self.entries.values() if entry.reason]

    @property
    def header(self) -> SheetRow | None:
        return self.sections[0].header

    @property
    def usable(self) -> bool:
        return any(section.layout.usable for section in self.sections)

    @property
    def quality(self) -> tuple[bool, bool, int, int, int]:
        """Ranks the readings of one file. Content is trusted only when no reading finds a header."""
        titles = sum(title_meaning(cell) is not None for cell in self.header.cells) if self.header else 0
        if not self.usable:
            # The instructor will name the columns, so the best reading is the most regular one.
            widths = Counter(len(entry.row.cells) for entry in self.entries.values() if len(entry.row.cells) > 1)
            count, width = max(((count, width) for width, count in widths.items()), default=(0, 0))
            return self.header is not None, False, titles, count, width
        students = self.students
        filled = sum(bool(student.email) + bool(student.id) + bool(student.group) for student in students)
        return self.header is not None, True, titles, len(students), filled


def read_table(rows: list[SheetRow], choices: Choices | None = None) -> Table:
    choices = choices or Choices()
    above, sections = find_sections(rows)
    for number, section in enumerate(sections):
        if number in choices.uses:
            layout = layout_by_choice(choices.uses[number], section.layout, list(section.rows.values()))
            sections[number] = section._replace(layout=layout)
    entries, notes = _read_rows(rows, above, sections)
    for section in sections:
        read = [row for index, row in section.rows.items() if index in entries and not entries[index].reason]
        notes += notes_on_unknown_statuses(read, section.layout)
    _apply_ticks(entries, choices.ticks)
    _resolve_repeats(entries)
    notes = [note for section in sections if section.layout.usable for note in section.layout.notes] + notes
    return Table({index: _finished(entry) for index, entry in entries.items()}, sections, list(dict.fromkeys(notes)))


def _read_rows(
    rows: list[SheetRow], above: dict[int, SheetRow], sections: list[Section]
) -> tuple[dict[int, Entry], list[str]]:
    layouts = {index: section.layout for section in sections for index in section.rows}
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
                notes += _remarks(row, layouts[index], student)
                entry = entry._replace(student=student, reason=entry.reason or reasons.get(index, ""))
            entries[index] = entry
    return {index: entry._replace(is_doubtful=bool(entry.reason)) for index, entry in entries.items()}, notes


def _apply_ticks(entries: dict[int, Entry], ticks: dict[int, bool]) -> None:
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
    ticked = {index: entry.student for index, entry in entries.items() if entry.student and not entry.reason}
    students, reasons = resolve_repeats(list(ticked.values()))
    kept = iter(students)
    for number, index in enumerate(ticked):
        if number in reasons:
            entries[index] = entries[index]._replace(reason=reasons[number], is_repeat=True)
        else:
            entries[index] = entries[index]._replace(student=next(kept))


def _remarks(row: SheetRow, layout: Layout, student: Student) -> list[str]:
    remarks = []
    if row.cell(layout.email).count("@") > 1 and len(addresses_in(row.cell(layout.email))) > 1:
        remarks.append(_("Where a cell has several addresses, the first was taken."))
    if len(student.group) > LONGEST_LABEL:
        remarks.append(_("Names of groups were cut to {count} characters.").format(count=LONGEST_LABEL))
    return remarks


def _finished(entry: Entry) -> Entry:
    if not (student := entry.student):
        return entry
    name = student.name or student.email.partition("@")[0][:LONGEST_NAME]
    return entry._replace(student=student._replace(name=name, group=student.group[:LONGEST_LABEL].strip()))
