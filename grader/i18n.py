"""The language in which the grader words its messages, without any tie to a web framework."""

import gettext as catalogues
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path

# The name of each language is written in that language.
LANGUAGES = {"en": "English", "uk": "Українська", "pl": "Polski"}

_language = ContextVar("language", default="en")


@contextmanager
def language(code: str) -> Iterator[None]:
    """Within the block, write messages and numbers in a language, and read typed answers as its speakers write them.

    Args:
        code: "en", "uk" or "pl". A region, as in "pl-PL", is ignored. Any other language gets English.

    >>> with language("pl"):
    ...     decimal("2.5")
    '2,5'
    """
    token = _language.set(code.partition("-")[0].lower())
    try:
        yield
    finally:
        _language.reset(token)


def current_language() -> str:
    return _language.get()


def gettext(message: str) -> str:
    return _catalogue(_language.get()).gettext(message)


def pgettext(context: str, message: str) -> str:
    return _catalogue(_language.get()).pgettext(context, message)


def ngettext(singular: str, plural: str, count: int) -> str:
    return _catalogue(_language.get()).ngettext(singular, plural, count)


def has_decimal_comma(code: str | None = None) -> bool:
    """Return whether a language, by default the current one, writes 2,5 for 2.5."""
    return (code or _language.get()) in ("uk", "pl")


def decimal(text: str) -> str:
    """Return a number with the decimal mark of the current language.

    Args:
        text: The number, written with a point.

    >>> with language("uk"):
    ...     decimal("-0.25")
    '-0,25'
    """
    return text.replace(".", ",") if has_decimal_comma() else text


@cache
def _catalogue(code: str) -> catalogues.NullTranslations:
    return catalogues.translation("grader", Path(__file__).parent / "locale", [code], fallback=True)
