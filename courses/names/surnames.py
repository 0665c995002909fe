"""Finds the surname in a whole name."""

import re
from collections.abc import Iterable
from functools import lru_cache

from courses.names.given_names import GIVEN_NAMES

_PARTICLES = {"al", "bin", "da", "das", "de", "del", "della", "den", "der", "di", "do", "dos", "du", "el", "la", "le"}
_PARTICLES |= {"mac", "ní", "ó", "st.", "ten", "ter", "van", "vom", "von", "zu"}
# Given names that are common as surnames too.
_ALSO_SURNAMES = {"adam", "adrian", "daniel", "gabriel", "hubert", "julian", "leon", "marcel", "robert", "sebastian"}
_TITLE = re.compile(r"(?:dr|prof|mr|mrs|ms|mgr|inż|hab|доц|проф)\.?", re.IGNORECASE)
_SUFFIX = re.compile(r"(?:jr|sr|ii|iii|iv|ph\.?d)\.?", re.IGNORECASE)
_INITIALS = re.compile(r"(?:[^\W\d_]\.-?)+[^\W\d_]?|[^\W\d_]")
_PATRONYMIC = re.compile(r".{2,}(?:[оеє]вич|ьич|ліч|[іїое]вна|[иі]чна|ovych|evych|ovich|evich|[ioe]vna)")
_CYRILLIC_SURNAME = re.compile(r".{2,}(?:ко|[уюая]к|ик|[оеєії]ва?|[иії]н|[иі]ч|ець|[иы]й|[сцз]ь?ка|ая|их|ых)")
_LATIN_SURNAME = re.compile(r".{2,}(?:[scz]k[ia]|[sz]kyi|wicz|czyk|[ai]ak|enko|[ci]huk|iuk)")


def surname_of(name: str, stated: str = "") -> str:
    """Return the stated surname while the name still has it, and otherwise a guess."""
    if stated and is_part_of(stated, name):
        return stated
    return guess_surname(name)


def is_part_of(surname: str, name: str) -> bool:
    return surname.casefold() in name.casefold()


@lru_cache(maxsize=32_768)
def guess_surname(name: str, surname_first: bool = False) -> str:
    """Guess the surname. `surname_first` says which way round to read a name that gives no sign of its own.

    >>> [guess_surname(name) for name in ("Ada van Sample Jr.", "Вигаданко Іван", "Іван Вигаданко")]
    ['van Sample', 'Вигаданко', 'Вигаданко']
    """
    before_comma, _comma, after_comma = name.partition(",")
    if _words(before_comma) and _words(after_comma):
        return before_comma.strip()
    words = _words(name)
    if len(words) < 2:
        return "".join(words) or name
    starts_with_surname = _starts_with_surname(words, trusts_endings=not surname_first)
    if starts_with_surname is None:
        starts_with_surname = surname_first
    if starts_with_surname:
        return _leading_surname(words)
    return _trailing_surname(words)


def _leading_surname(words: list[str]) -> str:
    """Return the first word, with those that follow a particle such as "van". One word is left for the given name."""
    end = 1
    while end < len(words) - 1 and words[end - 1].lower() in _PARTICLES:
        end += 1
    return " ".join(words[:end])


def _trailing_surname(words: list[str]) -> str:
    """Return the last word, with any particles before it. One word is left for the given name."""
    start = len(words) - 1
    while start > 1 and words[start - 1].lower() in _PARTICLES:
        start -= 1
    return " ".join(words[start:])


def are_surname_first(names: Iterable[str]) -> bool:
    """Return whether most names of a list clearly start with the surname."""
    orders = [_starts_with_surname(words) for words in map(_words, names) if len(words) > 1]
    return orders.count(True) > max(orders.count(False), len(orders) / 3)


def _words(name: str) -> list[str]:
    """Split a name into words, leaving out titles, suffixes, numbers and remarks in brackets."""
    name = re.sub(r"\([^()]*\)", " ", name)
    # Initials are often typed with no space after them: І.П.Вигаданко.
    name = re.sub(r"(?<=\b\w\.)(?=\w\w)", " ", name)
    words = [word for word in name.replace(",", " ").split() if _is_word(word) and not _TITLE.fullmatch(word)]
    return [word for word in words if not _SUFFIX.fullmatch(word)]


def _is_word(text: str) -> bool:
    return any(map(str.isalpha, text)) and not any(map(str.isdigit, text))


def _starts_with_surname(words: list[str], trusts_endings: bool = True) -> bool | None:
    """Return whether the surname comes first, or None if the name does not show which way round it is written."""
    plain_words = [re.sub("['’ʼ`]", "", word.lower().replace("ё", "е")) for word in words]
    first = plain_words[0]
    last = plain_words[-1]
    starts_with_initials = _INITIALS.fullmatch(first) is not None
    ends_with_initials = _INITIALS.fullmatch(last) is not None
    if starts_with_initials != ends_with_initials:
        return ends_with_initials and first not in GIVEN_NAMES
    if len(plain_words) == 3 and _PATRONYMIC.fullmatch(plain_words[1]):
        return False
    if len(plain_words) == 3 and _PATRONYMIC.fullmatch(last):
        return True
    # French and other lists write the surname alone in capitals. Two or three capitals may be initials.
    if words[0].isupper() and len(words[0]) > 3 and not words[-1].isupper():
        return True
    if words[-1].isupper() and len(words[-1]) > 3 and not words[0].isupper():
        return False
    if first in GIVEN_NAMES and last not in GIVEN_NAMES:
        return False
    if last in GIVEN_NAMES and first not in GIVEN_NAMES and last not in _ALSO_SURNAMES:
        return True
    if trusts_endings and _ends_like_surname(first) != _ends_like_surname(last):
        return _ends_like_surname(first)
    return None


def _ends_like_surname(word: str) -> bool:
    return bool(_CYRILLIC_SURNAME.fullmatch(word) or _LATIN_SURNAME.fullmatch(word))
