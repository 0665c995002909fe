"""The values of a file, each with its line, and the checks on their shape."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import TypeVar

from grader.errors import ProblemError, TooLargeError, UnreadableError, quoted, suggestion
from grader.i18n import gettext as _

Word = TypeVar("Word", bound=str)

_FLAGS = {"true": True, "yes": True, "false": False, "no": False}


@dataclass(frozen=True)
class Entry:
    """A value of a file, with its key and its line.

    Scalars stay text, so that `y`, `no` and `1e-5` mean what they say. The methods that return the content in some
    shape raise ProblemError if it has another.
    """

    key: str
    line: int
    content: "str | list[Entry] | dict[str, Entry] | None"

    def error(self, message: str, code: str = "invalid") -> ProblemError:
        """Return an error at this entry's line."""
        return ProblemError(message, self.line, code)

    @contextmanager
    def locate_errors(self) -> Iterator[None]:
        """Within the block, turn an UnreadableError into a ProblemError at this entry's line."""
        try:
            yield
        except UnreadableError as error:
            code = "limit" if isinstance(error, TooLargeError) else "invalid"
            raise self.error(f"{self.key}: {error}", code) from None

    def text(self) -> str:
        """Return the one value, which must be there."""
        if self.content is None:
            raise self.error(_("{key} has no value.").format(key=quoted(self.key)))
        if not isinstance(self.content, str):
            raise self.error(
                _(
                    "{key} takes one value, not a list or a map. Put quotes around text that starts with a bracket."
                ).format(key=quoted(self.key))
            )
        return self.content

    def word(self, valid: Collection[Word]) -> Word:
        """Return the value, which must be one of the valid words."""
        text = self.text()
        for word in valid:
            if word == text:
                return word
        cause = _("{value} is not valid for {key}.").format(value=quoted(text), key=quoted(self.key))
        raise self.error(f"{cause} {suggestion(text, valid)}")

    def flag(self) -> bool:
        """Return the value of true, false, yes or no, in any case."""
        lower_case = replace(self, content=self.text().lower())
        return _FLAGS[lower_case.word(_FLAGS)]

    def items(self) -> list["Entry"]:
        """Return the items of a list. One value by itself counts as a list of one."""
        if isinstance(self.content, dict):
            raise self.error(_("{key} takes a list: start each item with a dash.").format(key=quoted(self.key)))
        if self.content is None:
            return []
        if isinstance(self.content, str):
            return [self]
        return self.content

    def pair(self) -> tuple["Entry", "Entry"]:
        """Return the items of a list of exactly two."""
        if not isinstance(self.content, list) or len(self.content) != 2:
            raise self.error(
                _("{key} takes a list of exactly two values, as in [1.5, 0]. A decimal needs a point.").format(
                    key=quoted(self.key)
                )
            )
        return self.content[0], self.content[1]

    def mapping(self) -> dict[str, "Entry"]:
        """Return the entries of a map, whatever their keys. No value counts as an empty map."""
        if self.content is not None and not isinstance(self.content, dict):
            raise self.error(_("{key} takes a map, written as “name: value” pairs.").format(key=quoted(self.key)))
        return self.content or {}

    def fields(self, required: Collection[str], optional: Collection[str] = ()) -> dict[str, "Entry"]:
        """Return the entries of a map that has all the required keys and no unknown one."""
        entries = self.mapping()
        for key, entry in entries.items():
            if key not in required and key not in optional:
                cause = _("Unknown key {key} in {owner}.").format(key=quoted(key), owner=quoted(self.key))
                fix = _("Put a space after the colon.") if ":" in key else suggestion(key, [*required, *optional])
                raise entry.error(f"{cause} {fix}")
        for key in required:
            if key not in entries:
                raise self.missing(key)
        return entries

    def missing(self, key: str) -> ProblemError:
        """Return the error for a key that this map lacks."""
        return self.error(_("{owner} needs the key {key}. Add it.").format(owner=quoted(self.key), key=quoted(key)))
