"""Tells what the title of a column means, and whether a row is a header."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from courses.rosters.cells import addresses_in, looks_like_id
from courses.rosters.titles import (
    GROUP_HINTS,
    ID_HINTS,
    OTHER_HINTS,
    OTHER_LANGUAGES,
    STATUS_HINTS,
    STEMS,
    TITLES,
    ColumnRole,
)


class Meaning(NamedTuple):
    role: ColumnRole
    rank: int  # Of several columns with one role, the lowest is read


_ABOUT_PEOPLE = {
    ColumnRole.FULL_NAME,
    ColumnRole.NAME,
    ColumnRole.GIVEN,
    ColumnRole.MIDDLE,
    ColumnRole.FAMILY,
    ColumnRole.EMAIL,
    ColumnRole.ID,
    ColumnRole.LOGIN,
}
_FILLERS = {"student", "students", "your", "of", "and", "studenta", "i", "та", "і", "и", "студента", "студентів"}
_FILLERS |= {"студентов", "здобувача", "обучающегося", "ваше", "ваша", "ваш", "вищої", "освіти"}
# Ukrainian is often typed with a Latin i, and "е-mail" with a Cyrillic е.
_LOOKALIKES = str.maketrans("асеіорхуł", "aceiopxyl", "ʼ")


def comparison_key(text: str) -> str:
    """Text without its case, accents, spaces and punctuation."""
    letters = unicodedata.normalize("NFKD", text.replace("#", "№")).casefold().translate(_LOOKALIKES)
    return "".join(filter(str.isalnum, letters))


_MEANINGS = {
    comparison_key(title): Meaning(role, rank)
    for role, ranks in (*OTHER_LANGUAGES.items(), *TITLES.items())
    for rank, titles in enumerate(ranks)
    for title in titles.split(",")
    if title
}
_STARTS_WITH_SURNAME = (
    "піб, піп, фи, прізвище, фамилия, nazwisko, surname, last, apellidos, nom et prénom, nom prénom, name vorname,"
    "nachname, cognome, nume și prenume, numele și prenumele, příjmení, név, teljes név, 姓名, 氏名"
)
_SURNAME_FIRST = tuple(map(comparison_key, _STARTS_WITH_SURNAME.split(",")))
# Canvas and Moodle title a column of marks as "Group (1234)" or "Quiz: Email".
# Blackboard's ends in "|1234", and Brightspace's in "<Numeric MaxPoints:10>".
_OF_MARKS = re.compile(r"\(\d+\)|: \S|\|\d+$|<.*:.*>$")
_HINTS = {ColumnRole.STATUS: STATUS_HINTS, ColumnRole.ID: ID_HINTS, ColumnRole.GROUP: GROUP_HINTS}
_STEM_KEYS = [(comparison_key(stem), role) for role, stems in STEMS for stem in stems.split()]


@lru_cache(maxsize=4096)
def title_meaning(title: str) -> Meaning | None:
    if not title or len(title) > 100 or "@" in title:
        return None
    # Moodle's column is group1, while "Group 1" is somebody's group.
    if title in ("group1", "cohort1"):
        return Meaning(ColumnRole.GROUP, 0 if title == "group1" else 2)
    if _OF_MARKS.search(title):
        return None
    plain = re.sub(r"\(.*?\)|\[.*?\]", "", title)
    return _listed(title) or _listed(plain) or _in_two_languages(plain) or _by_stem(plain)


def _listed(title: str) -> Meaning | None:
    words = [word for word in re.split("[ _]", title) if word.casefold().replace("'", "") not in _FILLERS]
    return _MEANINGS.get(comparison_key(title)) or _MEANINGS.get(comparison_key("".join(words)))


def _in_two_languages(title: str) -> Meaning | None:
    return next(filter(None, map(_listed, title.split("/"))), None) if "/" in title else None


def _by_stem(title: str) -> Meaning | None:
    letters = comparison_key(title)
    if re.search(r"\d\d|[;|]", title):
        return None
    return next((Meaning(role, 2) for stem, role in _STEM_KEYS if stem in letters), None)


def is_listed(title: str) -> bool:
    """Return whether a title is known as a whole, and not only by a part of it."""
    return title_meaning(title) is not None and title_meaning(title) != _by_stem(title)


def is_about_something_else(title: str) -> bool:
    """Return whether a title that is not known shows that its column has no ID, group or enrolment in it."""
    return bool(_OF_MARKS.search(title) or re.search(OTHER_HINTS, title.replace("_", " ").casefold()))


def hinted_role(title: str) -> ColumnRole | None:
    """Return what a freely worded title, such as a question in a form, seems to be about."""
    words = title.replace("_", " ").casefold()
    if is_about_something_else(title):
        return None
    return next((role for role, hints in _HINTS.items() if re.search(hints, words)), None)


def says_surname_first(title: str) -> bool:
    """Return whether the title of a column of whole names puts the surname first, as ПІБ does."""
    return comparison_key(title).startswith(_SURNAME_FIRST)


def is_header(cells: list[str]) -> bool:
    if any(map(addresses_in, cells)):
        return False
    roles = {found.role for found in map(title_meaning, cells) if found}
    about_people = roles & _ABOUT_PEOPLE
    if len(roles) < 2 or not about_people:
        return False
    # A student called Mark, with the role Student, also has two cells that read as titles.
    identifies = not roles.isdisjoint({ColumnRole.EMAIL, ColumnRole.ID, ColumnRole.LOGIN})
    if identifies:
        return True
    # So has any row with the role Student and the status Active.
    return len(roles - {ColumnRole.ACTIVE, ColumnRole.LEFT}) > 1 and not any(
        cell.isdigit() or looks_like_id(cell) for cell in cells
    )
