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
    """The role that a title gives its column, and how far the title is trusted."""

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
    """Return the text without its case, accents, spaces and punctuation."""
    letters = unicodedata.normalize("NFKD", text.replace("#", "№")).casefold().translate(_LOOKALIKES)
    return "".join(filter(str.isalnum, letters))


def _index_titles() -> dict[str, Meaning]:
    """Return the meaning of each known title, by its key. `TITLES` wins over `OTHER_LANGUAGES`."""
    meanings = {}
    for role, ranks in (*OTHER_LANGUAGES.items(), *TITLES.items()):
        for rank, titles in enumerate(ranks):
            for title in filter(None, titles.split(",")):
                meanings[comparison_key(title)] = Meaning(role, rank)
    return meanings


def _index_stems() -> list[tuple[str, ColumnRole]]:
    stem_keys = []
    for role, stems in STEMS:
        for stem in stems.split():
            stem_keys.append((comparison_key(stem), role))
    return stem_keys


_MEANINGS = _index_titles()
_STARTS_WITH_SURNAME = (
    "піб, піп, фи, прізвище, фамилия, nazwisko, surname, last, apellidos, nom et prénom, nom prénom, name vorname,"
    "nachname, cognome, nume și prenume, numele și prenumele, příjmení, név, teljes név, 姓名, 氏名"
)
_SURNAME_FIRST = tuple(map(comparison_key, _STARTS_WITH_SURNAME.split(",")))
# Canvas and Moodle title a column of marks as "Group (1234)" or "Quiz: Email".
# Blackboard's ends in "|1234", and Brightspace's in "<Numeric MaxPoints:10>".
_MARKS_TITLE = re.compile(r"\(\d+\)|: \S|\|\d+$|<.*:.*>$")
_HINTS = {ColumnRole.STATUS: STATUS_HINTS, ColumnRole.ID: ID_HINTS, ColumnRole.GROUP: GROUP_HINTS}
_STEM_KEYS = _index_stems()
_STEM_RANK = 2
_LONGEST_TITLE = 100


@lru_cache(maxsize=4096)
def title_meaning(title: str) -> Meaning | None:
    """Return what a column with this title holds, or None if the title is not known."""
    if not title or len(title) > _LONGEST_TITLE or "@" in title:
        return None
    # Moodle's column is group1, while "Group 1" is somebody's group.
    if title == "group1":
        return Meaning(ColumnRole.GROUP, rank=0)
    if title == "cohort1":
        return Meaning(ColumnRole.GROUP, rank=2)
    if _MARKS_TITLE.search(title):
        return None
    if meaning := _look_up(title):
        return meaning
    without_brackets = re.sub(r"\(.*?\)|\[.*?\]", "", title)
    for look_up in (_look_up, _look_up_bilingual, _look_up_stem):
        if meaning := look_up(without_brackets):
            return meaning
    return None


def _look_up(title: str) -> Meaning | None:
    """Look up a whole title, as it is or else without words such as "student" and "your"."""
    words = [word for word in re.split("[ _]", title) if word.casefold().replace("'", "") not in _FILLERS]
    return _MEANINGS.get(comparison_key(title)) or _MEANINGS.get(comparison_key("".join(words)))


def _look_up_bilingual(title: str) -> Meaning | None:
    """Look up each part of a title in two languages, such as "Nazwisko / Surname"."""
    if "/" not in title:
        return None
    for part in title.split("/"):
        if meaning := _look_up(part):
            return meaning
    return None


def _look_up_stem(title: str) -> Meaning | None:
    if re.search(r"\d\d|[;|]", title):
        return None
    title_key = comparison_key(title)
    for stem, role in _STEM_KEYS:
        if stem in title_key:
            return Meaning(role, _STEM_RANK)
    return None


def is_listed(title: str) -> bool:
    """Return whether a title is known as a whole, and not only by a part of it."""
    meaning = title_meaning(title)
    return meaning is not None and meaning != _look_up_stem(title)


def is_about_something_else(title: str) -> bool:
    """Return whether a title that is not known shows that its column has no ID, group or enrolment in it."""
    return bool(_MARKS_TITLE.search(title) or re.search(OTHER_HINTS, title.replace("_", " ").casefold()))


def hinted_role(title: str) -> ColumnRole | None:
    """Return what a freely worded title, such as a question in a form, seems to be about."""
    if is_about_something_else(title):
        return None
    words = title.replace("_", " ").casefold()
    for role, hints in _HINTS.items():
        if re.search(hints, words):
            return role
    return None


def says_surname_first(title: str) -> bool:
    """Return whether the title of a column of whole names puts the surname first, as ПІБ does."""
    return comparison_key(title).startswith(_SURNAME_FIRST)


def is_header(cells: list[str]) -> bool:
    """Return whether a row is the titles of a list of people."""
    if any(map(addresses_in, cells)):
        return False
    roles = {meaning.role for meaning in map(title_meaning, cells) if meaning}
    if len(roles) < 2 or roles.isdisjoint(_ABOUT_PEOPLE):
        return False
    if not roles.isdisjoint({ColumnRole.EMAIL, ColumnRole.ID, ColumnRole.LOGIN}):
        return True
    # Any row with the role Student and the status Active has two cells that read as titles.
    if len(roles - {ColumnRole.ACTIVE, ColumnRole.LEFT}) < 2:
        return False
    # So has a student called Mark, with the role Student.
    return not any(cell.isdigit() or looks_like_id(cell) for cell in cells)
