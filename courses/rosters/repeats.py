"""Rows that share an address or an ID."""

import re
from collections import defaultdict
from collections.abc import Callable

from courses.rosters.headers import comparison_key
from courses.rosters.records import Student
from grader.errors import quoted
from grader.i18n import gettext as _


def resolve_repeats(students: list[Student]) -> tuple[list[Student], dict[int, str]]:
    """The students to keep, and why each of the others is skipped, by its place in the list."""
    by_address = _sharing(students, _address)
    by_id = _sharing(students, _id)
    reasons: dict[int, str] = {}
    # Nothing tells which of two people is right, so neither gets the other's account.
    for shared, message in (
        (by_address, _("Different people have the address {value}, in rows {rows}. Correct the wrong one.")),
        (by_id, _("Different people have the ID {value}, in rows {rows}. Correct the wrong one.")),
    ):
        for indexes in shared:
            people = [students[index] for index in indexes]
            if not _one_person(people):
                value = people[0].email if shared is by_address else people[0].id
                reasons |= dict.fromkeys(indexes, message.format(value=quoted(value), rows=_rows(people)))
    kept = list(students)
    for identity in (_id, _address):
        for indexes in _sharing(kept, identity):
            first, *repeats = [index for index in indexes if index not in reasons] or indexes[:1]
            for index in repeats:
                reasons[index] = _("This repeats the student in row {row}.").format(row=kept[first].row)
                kept[first] = _completed(kept[first], kept[index])
    return [student for index, student in enumerate(kept) if index not in reasons], reasons


def repeats_of(left_out: list[Student], others: dict[int, Student]) -> dict[int, Student]:
    """Return, for each of `others` who is the same person as one of `left_out`, that one."""
    found = {}
    for identity in (_id, _address):
        known = {identity(student): student for student in left_out if identity(student)}
        for index, student in others.items():
            same = known.get(identity(student))
            if same and _one_person([same, student]):
                found[index] = same
    return found


def _address(student: Student) -> str:
    return student.email


def _id(student: Student) -> str:
    return student.id.casefold()


def _sharing(students: list[Student], value: Callable[[Student], str]) -> list[list[int]]:
    indexes = defaultdict(list)
    for index, student in enumerate(students):
        indexes[value(student)].append(index)
    return [shared for text, shared in indexes.items() if text and len(shared) > 1]


def _one_person(people: list[Student]) -> bool:
    """One person may have two addresses, and a name in another order or without its middle, but only one ID."""
    names = [set(map(comparison_key, re.split("[ -]", person.name))) - {""} for person in people]
    fullest = max(names, key=len)
    return all(name <= fullest for name in names) and len({person.id.casefold() for person in people} - {""}) < 2


def _completed(first: Student, repeat: Student) -> Student:
    return Student(
        first.row,
        first.name or repeat.name,
        first.email or repeat.email,
        first.id or repeat.id,
        first.group or repeat.group,
    )


def _rows(people: list[Student]) -> str:
    rows = list(dict.fromkeys(str(person.row) for person in people))
    return ", ".join(rows[:5]) + ("…" if len(rows) > 5 else "")
