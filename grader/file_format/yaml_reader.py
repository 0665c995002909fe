"""Build entries from the YAML parser's events, which keep line numbers and let us refuse repeated keys."""

import json
import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from ruamel.yaml.error import MarkedYAMLError
from ruamel.yaml.events import (
    AliasEvent,
    CollectionEndEvent,
    DocumentStartEvent,
    Event,
    ScalarEvent,
    SequenceStartEvent,
)
from ruamel.yaml.reader import ReaderError

from grader.errors import ProblemError, quoted
from grader.file_format.decoding import LARGEST_FILE, too_large
from grader.file_format.entries import Entry
from grader.file_format.yaml_syntax import describe_problem, parse_events
from grader.i18n import gettext as _

_DEEPEST = 20
_MOST_VALUES = 50_000
_LONGEST_VALUE = 10_000
_MOST_CHARACTERS = 200_000


def read_yaml(text: str) -> Entry:
    if len(text) > LARGEST_FILE:
        raise too_large()
    text = _without_json_tabs(text.removeprefix("\ufeff").rstrip("\x1a"))
    # Text copied from a web page has no-break spaces where YAML needs plain ones.
    text = re.sub(r"(?m)(?:^|(?<=[:,-]))[ \u00a0]+", lambda run: " " * len(run[0]), text)
    try:
        return _Reader(parse_events(text)).document()
    except ReaderError as error:
        raise _control_character(text.count("\n", 0, error.position) + 1) from None
    except MarkedYAMLError as error:
        raise _syntax_error(error) from None
    except (ValueError, OverflowError):
        line = text.count("\n", 0, text.find("\\U")) + 1
        message = _("A \\U escape does not name a character. Put text with \\ in single quotes.")
        raise ProblemError(message, line) from None


def _without_json_tabs(text: str) -> str:
    """JSON may be indented with tabs, which YAML forbids."""
    if "\t" not in text:
        return text
    try:
        json.loads(text)
    except (ValueError, RecursionError):
        return text
    return text.replace("\t", " ")


def _control_character(line: int) -> ProblemError:
    return ProblemError(
        _("There is a control character here. Delete it, and put text that has a backslash in single quotes."), line
    )


def _syntax_error(error: MarkedYAMLError) -> ProblemError:
    problem, context = describe_problem(error.problem or ""), error.context or ""
    mark = error.problem_mark
    if "\\t" in problem:
        fix = _("Use spaces, not tabs.")
    elif "escape" in problem:
        fix = _("Put text that has a backslash in single quotes.")
    elif "flow" in context or "quoted scalar" in context:
        mark, fix = error.context_mark or mark, _("Close the bracket or quote that opens here, or add a missing comma.")
    elif "simple key" in context:
        mark, fix = error.context_mark, _("Write “key: value”, with a space after the colon.")
    elif "mapping values" in problem:
        fix = _("Check the indentation, and put quotes around text that has a colon.")
    else:
        fix = _("Check the indentation and the brackets, and put quotes around text that starts with a sign.")
    message = _("This is not valid YAML ({problem}). {fix}").format(problem=problem, fix=fix)
    return ProblemError(message, mark.line + 1 if mark else None)


def _line(event: Event) -> int:
    return event.start_mark.line + 1 if event.start_mark else 1


class _Anchored(NamedTuple):
    """An entry, and what an alias of it adds to the file."""

    entry: Entry
    values: int
    characters: int
    levels: int


def _levels(entry: Entry) -> int:
    content = entry.content
    children = content.values() if isinstance(content, dict) else content if isinstance(content, list) else ()
    return max((1 + _levels(each) for each in children), default=0)


class _Reader:
    def __init__(self, events: Iterator[Event]) -> None:
        self._events = events
        self._anchors: dict[str | None, _Anchored] = {}
        self._values = self._characters = 0

    def document(self) -> Entry:
        found = []
        for event in self._events:
            if isinstance(event, DocumentStartEvent):
                entry = self._entry(next(self._events), _("the file"), 0)
                if entry.content is not None:
                    found.append(entry)
        if not found:
            raise ProblemError(_("The file is empty. A problem needs format, title and questions."), 1)
        if len(found) > 1:
            raise found[1].error(_("A second problem starts here. Keep one problem in each file."))
        return found[0]

    def _entry(self, event: Event, key: str, depth: int) -> Entry:
        line, values_before, characters_before = _line(event), self._values, self._characters
        if isinstance(event, AliasEvent):
            if event.anchor not in self._anchors:
                raise ProblemError(_("No anchor &{name} comes before this alias.").format(name=event.anchor), line)
            entry, values, characters, levels = self._anchors[event.anchor]
            self._count(line, values, characters, depth + levels)
            return replace(entry, key=key)
        self._count(line, 1, 0, depth)
        if getattr(event, "tag", None) not in (None, "tag:yaml.org,2002:str"):
            raise ProblemError(_("YAML tags are not used here. Put quotes around text that starts with “!”."), line)
        if isinstance(event, ScalarEvent):
            entry = Entry(key, line, self._text(event))
        elif isinstance(event, SequenceStartEvent):
            entry = Entry(key, line, self._list(key, depth))
        else:
            entry = Entry(key, line, self._map(depth))
        if anchor := getattr(event, "anchor", None):
            values, characters = self._values - values_before, self._characters - characters_before
            self._anchors[anchor] = _Anchored(entry, values, characters, _levels(entry))
        return entry

    def _count(self, line: int, values: int, characters: int, depth: int) -> None:
        self._values += values
        self._characters += characters
        if depth > _DEEPEST:
            message = _("The file is nested too deeply: {count} levels at most.").format(count=_DEEPEST)
        elif self._values > _MOST_VALUES:
            message = _("The file holds more than {count} values, with aliases expanded.").format(count=_MOST_VALUES)
        elif self._characters > _MOST_CHARACTERS:
            message = _("The file holds more than {count} characters of text, with aliases expanded.")
            message = message.format(count=_MOST_CHARACTERS)
        else:
            return
        raise ProblemError(message, line, "limit")

    def _text(self, event: ScalarEvent) -> str | None:
        if len(event.value) > _LONGEST_VALUE:
            message = _("This text is too long: {count} characters at most.").format(count=_LONGEST_VALUE)
            raise ProblemError(message, _line(event), "limit")
        self._count(_line(event), 0, len(event.value), 0)
        return _scalar(event)

    def _children(self) -> Iterator[Event]:
        while not isinstance(event := next(self._events), CollectionEndEvent):
            yield event

    def _list(self, key: str, depth: int) -> list[Entry]:
        children = [(event, self._entry(event, key, depth + 1)) for event in self._children()]
        # Nobody lists one choice twice without spaces, so [1,5,2,5] is probably 1,5 and 2,5.
        has_repeats = key == "choose" and len({str(entry.content) for _event, entry in children}) < len(children)
        _refuse_decimal_commas([event for event, _entry in children], is_suspect=has_repeats)
        return [entry for _event, entry in children]

    def _map(self, depth: int) -> dict[str, Entry]:
        merged: dict[str, Entry] = {}
        own: dict[str, Entry] = {}
        for event in self._children():
            line = _line(event)
            if not isinstance(event, ScalarEvent):
                raise ProblemError(_("A key must be a plain name. Put quotes around text that starts with {{."), line)
            key = self._text(event) or event.value
            entry = self._entry(next(self._events), key, depth + 1)
            if key == "<<":
                for source in entry.content if isinstance(entry.content, list) else [entry]:
                    merged = source.mapping() | merged
            elif key in own:
                raise ProblemError(
                    _("The key {key} is repeated; it is also on line {line}. Remove or rename one.").format(
                        key=quoted(key), line=own[key].line
                    ),
                    line,
                )
            elif entry.content is None and re.match(r"\d|.*\)", key):
                raise ProblemError(
                    _(
                        "A comma splits a value before {rest}. Write a decimal point, or put the value in quotes."
                    ).format(rest=quoted(key)),
                    line,
                )
            else:
                own[key] = replace(entry, line=line)
        return merged | own


def _scalar(event: ScalarEvent) -> str | None:
    if event.style is None and event.value in ("", "~", "null"):
        return None
    if re.search("[\0-\x08\x0b-\x1f\ufffe\uffff]", event.value):
        raise _control_character(_line(event))
    # JSON writes a character beyond the basic plane as two escapes.
    return str(event.value).encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def _refuse_decimal_commas(events: list[Event], *, is_suspect: bool) -> None:
    """In [1,5, 2] one comma has a space after it and one has not, so 1,5 is probably meant as one number."""
    tight, spaced = [], False
    for first, second in pairwise(events):
        if isinstance(first, ScalarEvent) and isinstance(second, ScalarEvent):
            touching = first.end_mark and second.start_mark and second.start_mark.index - first.end_mark.index == 1
            spaced = spaced or not touching
            if (
                touching
                and not first.style
                and not second.style
                and re.search(r"\d,\d", f"{first.value},{second.value}")
            ):
                tight.append((first, second))
    if tight and (spaced or is_suspect):
        first, second = tight[0]
        raise ProblemError(
            _("{text} could be one number or two. Write a decimal point, or a space after the comma.").format(
                text=quoted(f"{first.value},{second.value}")
            ),
            _line(first),
        )
