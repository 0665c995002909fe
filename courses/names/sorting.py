"""Sorts names by the Ukrainian, Polish and English alphabets.

A database's collation would not do: SQLite has none for any language, and one class may mix several.
"""

import re
import unicodedata
from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import TypeVar

from courses.names.surnames import surname_of
from grader.i18n import current_language

Item = TypeVar("Item")

_POLISH_ALPHABET = "aąbcćdeęfghijklłmnńoópqrsśtuvwxyzźż"
# Ukrainian, with the letters of Russian and Belarusian in their places.
_CYRILLIC_ALPHABET = "абвгґдеєжзиіїйклмнопрстуўфхцчшщъыьэюя"
# Letters that Unicode does not split into a plain one and an accent.
_WITHOUT_ACCENTS = str.maketrans({"ł": "l", "ø": "o", "đ": "d", "ð": "d", "ı": "i", "æ": "ae", "œ": "oe", "þ": "th"})
_AS_CYRILLIC = str.maketrans("aceiopxyï", "асеіорхуї")
_LOOKS_POLISH = re.compile(r"[ąęłńśźż]|[crs]z|(?:[sc]k[ia]|ak)\b|ó[jwrb]|kr?ó")
# A key's characters: 1 ends a word, 2 starts a number, then come these two alphabets, then all other letters.
_FIRST_ALPHABET = 0x40
_SECOND_ALPHABET = 0x80


def sorted_by_surname(people: Iterable[Item], names_of: Callable[[Item], tuple[str, str]]) -> list[Item]:
    """Sort people by surname, then by the rest of the name. Namesakes keep their order.

    `names_of` returns a person's whole name and their surname, which may be empty if it is not known.
    """
    people = list(people)
    names = [names_of(person) for person in people]
    is_polish = _uses_polish_order([name for name, _surname in names])
    cyrillic_first = current_language() == "uk"
    keys = [_person_key(name, surname, is_polish, cyrillic_first) for name, surname in names]
    return [people[index] for index in sorted(range(len(people)), key=keys.__getitem__)]


def sorted_labels(labels: Iterable[str]) -> list[str]:
    """Sort names of groups, with "A-2" before "A-10"."""
    cyrillic_first = current_language() == "uk"
    return sorted(labels, key=lambda label: (_sort_key(label, is_polish=True, cyrillic_first=cyrillic_first), label))


def _uses_polish_order(names: list[str]) -> bool:
    """Return whether ą, ć, ł, ó and the like are letters of their own. In English they are only accented."""
    if current_language() == "pl":
        return True
    latin_names = [name.lower() for name in names if not _has_cyrillic(name)]
    polish_names = [name for name in latin_names if _LOOKS_POLISH.search(name)]
    return 3 * len(polish_names) >= len(latin_names)


def _has_cyrillic(text: str) -> bool:
    return re.search("[\u0400-\u04ff]", text) is not None


@lru_cache(maxsize=32_768)
def _person_key(name: str, stated_surname: str, is_polish: bool, cyrillic_first: bool) -> tuple[str, str, str]:
    surname = surname_of(name, stated_surname).casefold()
    before, _surname, after = name.casefold().rpartition(surname or " ")
    rest = f"{before} {after}"
    return _sort_key(surname, is_polish, cyrillic_first), _sort_key(rest, is_polish, cyrillic_first), name.casefold()


def _sort_key(text: str, is_polish: bool, cyrillic_first: bool) -> str:
    """Return a string that sorts as the text should, whatever its case and apostrophes."""
    text = re.sub("['’ʼ`\u0300-\u036f]", "", unicodedata.normalize("NFC", text.casefold()))
    words = []
    for word in re.findall(r"\d+|[^\W\d_]+", text):
        if word.isdecimal():
            digits = word.lstrip("0")
            words.append(f"\x02{len(digits):03}{digits}")
            continue
        # Ukrainian is often typed with a Latin i.
        letters = word.translate(_AS_CYRILLIC) if _has_cyrillic(word) else word
        words.append("".join(_letter_key(letter, is_polish, cyrillic_first) for letter in letters))
    return "\x01".join(words)


@lru_cache(maxsize=4096)
def _letter_key(letter: str, is_polish: bool, cyrillic_first: bool) -> str:
    if cyrillic_first:
        cyrillic_start = _FIRST_ALPHABET
        latin_start = _SECOND_ALPHABET
    else:
        latin_start = _FIRST_ALPHABET
        cyrillic_start = _SECOND_ALPHABET
    has_own_place = letter in _CYRILLIC_ALPHABET or (is_polish and letter in _POLISH_ALPHABET)
    characters = letter
    if not has_own_place:
        characters = unicodedata.normalize("NFKD", letter).translate(_WITHOUT_ACCENTS)
    key = ""
    for character in characters:
        if character in _POLISH_ALPHABET:
            key += chr(latin_start + _POLISH_ALPHABET.index(character))
        elif character in _CYRILLIC_ALPHABET:
            key += chr(cyrillic_start + _CYRILLIC_ALPHABET.index(character))
        elif not unicodedata.combining(character):
            key += character
    return key
