"""Refusals that an author or a student can act on."""

import re
from collections.abc import Iterable
from difflib import get_close_matches

from grader.i18n import decimal
from grader.i18n import gettext as _
from solver import SolverError

# Cyrillic letters, and the Latin ones that look the same.
LOOKALIKES = str.maketrans("АВСЕНІКМОРТХасеіорху", "ABCEHIKMOPTXaceiopxy")

_LONGEST_QUOTE = 60
_MOST_CHOICES_LISTED = 30


class ProblemError(Exception):
    """The reason why a problem file, or a variant of it, is refused.

    Attributes:
        message: The cause and a likely fix, in the language that was current when it was raised.
        line: The line of the file, counted from 1, or None if no one line is at fault.
        code: One of the codes that docs/command-line.md lists, such as "invalid" or "limit".

    >>> print(ProblemError("There is no node C.", line=12))
    Line 12: There is no node C.
    """

    def __init__(self, message: str, line: int | None = None, code: str = "invalid") -> None:
        super().__init__(message, line, code)
        self.message = message
        self.line = line
        self.code = code

    def __str__(self) -> str:
        if self.line is None:
            return self.message
        return _("Line {line}: {message}").format(line=self.line, message=self.message)


class NoVariantError(ProblemError):
    """A search for values that gave up.

    It is slow to fail, and another seed is unlikely to do better.
    """


class UnreadableError(ValueError):
    """Text that is not a number, a unit or an expression, or that could be read in two ways."""


class TooLargeError(UnreadableError):
    """Text that is past a limit on its length or its depth."""


def solver_message(error: SolverError) -> str:
    """Return the message of a solver's error in the current language."""
    return error.render(_, _localise_number)


def _localise_number(value: str) -> str:
    return decimal(value) if re.fullmatch(r"[-+.e\d]+", value) else value


def refusal(error: SolverError, line: int | None) -> ProblemError:
    """Return a solver's error as an error at a line of the problem file."""
    return ProblemError(solver_message(error), line, error.code)


def quoted(text: str) -> str:
    """Return a user's text in the language's quotation marks, cut short and without unprintable characters."""
    shown = "".join(letter if letter.isprintable() else " " for letter in text[:_LONGEST_QUOTE])
    if len(text) > _LONGEST_QUOTE:
        shown += "…"
    return _("“{text}”").format(text=shown)


def suggestion(word: str, valid: Iterable[str]) -> str:
    """Return a sentence that offers the nearest valid word, or the whole list when none is near."""
    choices = list(valid)
    for choice in choices:
        if choice != word and choice.translate(LOOKALIKES) == word.translate(LOOKALIKES):
            message = _("{word} looks the same, but one of the two is in Cyrillic letters. Retype it.")
            return message.format(word=quoted(choice))
    by_lower_case = {choice.casefold(): choice for choice in reversed(choices)}
    # A short list is more help than a doubtful guess, such as rz for z.
    cutoff = 0.6 if len(choices) > 3 else 0.7
    nearest = get_close_matches(word[:_LONGEST_QUOTE].casefold(), by_lower_case, n=1, cutoff=cutoff)
    if nearest:
        return _("Did you mean {word}?").format(word=quoted(by_lower_case[nearest[0]]))
    if not choices:
        return _("None is defined.")
    return _("Choose from: {words}.").format(words=", ".join(choices[:_MOST_CHOICES_LISTED]))
