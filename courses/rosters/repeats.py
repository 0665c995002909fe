"""Decides what to do with rows that share an address or an ID."""

import re
from collections import defaultdict
from collections.abc import Callable

from courses.rosters.headers import comparison_key
from courses.rosters.records import Student
from grader.errors import quoted
from grader.i18n import gettext as _

_MOST_ROWS_LISTED = 5


def resolve_repeats(students: list[Student]) -> tuple[list[Student], dict[int, str]]:
    """Return the students to keep, and why each of the others is skipped, by its index in the list.

    A person's first row is kept, and its empty values are filled from the later ones.
    """
    reasons = _find_conflicts(students)
    merged = list(students)
    for key_of in (_id_key, _address_key):
        for indexes in _indexes_sharing(merged, key_of):
            remaining = [index for index in indexes if index not in reasons]
            if not remaining:
                continue
            first, *repeats = remaining
            for index in repeats:
                reasons[index] = _("This repeats the student in row {row}.").format(row=merged[first].row)
                merged[first] = _fill_from_repeat(merged[first], merged[index])
    return [student for index, student in enumerate(merged) if index not in reasons], reasons


def _find_conflicts(students: list[Student]) -> dict[int, str]:
    """Return a reason to skip each student who shares an address or an ID with someone else.

    Nothing tells which of two people is right, so neither gets the other's account.
    """
    reasons: dict[int, str] = {}
    for key_of, field, message in (
        (_address_key, "email", _("Different people have the address {value}, in rows {rows}. Correct the wrong one.")),
        (_id_key, "id", _("Different people have the ID {value}, in rows {rows}. Correct the wrong one.")),
    ):
        for indexes in _indexes_sharing(students, key_of):
            people = [students[index] for index in indexes]
            if not _are_one_person(people):
                shared_value = getattr(people[0], field)
                reason = message.format(value=quoted(shared_value), rows=_row_numbers(people))
                reasons |= dict.fromkeys(indexes, reason)
    return reasons


def repeats_of(left_out: list[Student], others: dict[int, Student]) -> dict[int, Student]:
    """Map the key of each of `others` who is the same person as one of `left_out` to that person."""
    originals = {}
    for key_of in (_id_key, _address_key):
        left_out_by_key = {key_of(student): student for student in left_out if key_of(student)}
        for index, student in others.items():
            original = left_out_by_key.get(key_of(student))
            if original and _are_one_person([original, student]):
                originals[index] = original
    return originals


def _address_key(student: Student) -> str:
    return student.email


def _id_key(student: Student) -> str:
    return student.id.casefold()


def _indexes_sharing(students: list[Student], key_of: Callable[[Student], str]) -> list[list[int]]:
    """Return the indexes of each set of students who have the same key. An empty key is shared with nobody."""
    indexes_by_key = defaultdict(list)
    for index, student in enumerate(students):
        indexes_by_key[key_of(student)].append(index)
    return [indexes for key, indexes in indexes_by_key.items() if key and len(indexes) > 1]


def _are_one_person(people: list[Student]) -> bool:
    """Return whether the rows can all be one person's.

    One person may have two addresses, and a name in another order or without its middle, but only one ID.
    """
    ids = {_id_key(person) for person in people if person.id}
    names = [_name_words(person.name) for person in people]
    fullest_name = max(names, key=len)
    return len(ids) <= 1 and all(name <= fullest_name for name in names)


def _name_words(name: str) -> set[str]:
    return {comparison_key(word) for word in re.split("[ -]", name)} - {""}


def _fill_from_repeat(first: Student, repeat: Student) -> Student:
    return Student(
        first.row,
        first.name or repeat.name,
        first.email or repeat.email,
        first.id or repeat.id,
        first.group or repeat.group,
    )


def _row_numbers(people: list[Student]) -> str:
    numbers = list(dict.fromkeys(str(person.row) for person in people))
    text = ", ".join(numbers[:_MOST_ROWS_LISTED])
    if len(numbers) > _MOST_ROWS_LISTED:
        text += "…"
    return text
