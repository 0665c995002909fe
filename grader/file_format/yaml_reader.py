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
_TEXT_TAG = "tag:yaml.org,2002:str"


def read_yaml(text: str) -> Entry:
    """Return the root entry of a YAML or JSON text.

    Raises:
        ProblemError: The text is not valid YAML, is past a limit, or has a likely slip such as a repeated key.
    """
    if len(text) > LARGEST_FILE:
        raise too_large()
    # Some Windows tools put a byte-order mark at the start, or Ctrl+Z at the end.
    text = text.removeprefix("\ufeff").rstrip("\x1a")
    text = _without_json_tabs(text)
    # Text copied from a web page has no-break spaces where YAML needs plain ones.
    text = re.sub(r"(?m)(?:^|(?<=[:,-]))[ \u00a0]+", lambda run: " " * len(run[0]), text)
    try:
        return _EntryBuilder(parse_events(text)).read_document()
    except ReaderError as error:
        raise _control_character(text.count("\n", 0, error.position) + 1) from None
    except MarkedYAMLError as error:
        raise _syntax_error(error) from None
    except (ValueError, OverflowError):
        line = text.count("\n", 0, text.find("\\U")) + 1
        message = _("A \\U escape does not name a character. Put text with \\ in single quotes.")
        raise ProblemError(message, line) from None


def _without_json_tabs(text: str) -> str:
    """Replace the tabs in JSON, which may be indented with them. YAML forbids that."""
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
    """Return the parser's error with a likely fix, at the line where the fix belongs."""
    problem = describe_problem(error.problem or "")
    context = error.context or ""
    mark = error.problem_mark
    if "\\t" in problem:
        fix = _("Use spaces, not tabs.")
    elif "escape" in problem:
        fix = _("Put text that has a backslash in single quotes.")
    elif "flow" in context or "quoted scalar" in context:
        mark = error.context_mark or mark
        fix = _("Close the bracket or quote that opens here, or add a missing comma.")
    elif "simple key" in context:
        mark = error.context_mark
        fix = _("Write “key: value”, with a space after the colon.")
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
    """Return how many levels of lists and maps lie below an entry."""
    if isinstance(entry.content, dict):
        children = list(entry.content.values())
    elif isinstance(entry.content, list):
        children = entry.content
    else:
        return 0
    return max((1 + _levels(child) for child in children), default=0)


class _EntryBuilder:
    """A reader of the parser's events, which stops as soon as a file is past a limit."""

    def __init__(self, events: Iterator[Event]) -> None:
        self._events = events
        self._anchors: dict[str, _Anchored] = {}
        self._values = 0
        self._characters = 0

    def read_document(self) -> Entry:
        """Return the one document of the file that is not empty."""
        documents = []
        for event in self._events:
            if isinstance(event, DocumentStartEvent):
                entry = self._read_entry(next(self._events), _("the file"), 0)
                if entry.content is not None:
                    documents.append(entry)
        if not documents:
            raise ProblemError(_("The file is empty. A problem needs format, title and questions."), 1)
        if len(documents) > 1:
            raise documents[1].error(_("A second problem starts here. Keep one problem in each file."))
        return documents[0]

    def _read_entry(self, event: Event, key: str, depth: int) -> Entry:
        """Read the value that starts with this event."""
        if isinstance(event, AliasEvent):
            return self._expand_alias(event, key, depth)
        line = _line(event)
        values_before = self._values
        characters_before = self._characters
        self._count(line, values=1, depth=depth)
        if getattr(event, "tag", None) not in (None, _TEXT_TAG):
            raise ProblemError(_("YAML tags are not used here. Put quotes around text that starts with “!”."), line)
        if isinstance(event, ScalarEvent):
            entry = Entry(key, line, self._read_text(event))
        elif isinstance(event, SequenceStartEvent):
            entry = Entry(key, line, self._read_list(key, depth))
        else:
            entry = Entry(key, line, self._read_map(depth))
        if anchor := getattr(event, "anchor", None):
            values = self._values - values_before
            characters = self._characters - characters_before
            self._anchors[anchor] = _Anchored(entry, values, characters, _levels(entry))
        return entry

    def _expand_alias(self, event: AliasEvent, key: str, depth: int) -> Entry:
        line = _line(event)
        if event.anchor not in self._anchors:
            raise ProblemError(_("No anchor &{name} comes before this alias.").format(name=event.anchor), line)
        anchored = self._anchors[event.anchor]
        self._count(line, values=anchored.values, characters=anchored.characters, depth=depth + anchored.levels)
        return replace(anchored.entry, key=key)

    def _count(self, line: int, *, values: int = 0, characters: int = 0, depth: int = 0) -> None:
        """Add to the size of the file, and refuse it if it is now past a limit."""
        self._values += values
        self._characters += characters
        if depth > _DEEPEST:
            message = _("The file is nested too deeply: {count} levels at most.")
            raise ProblemError(message.format(count=_DEEPEST), line, "limit")
        if self._values > _MOST_VALUES:
            message = _("The file holds more than {count} values, with aliases expanded.")
            raise ProblemError(message.format(count=_MOST_VALUES), line, "limit")
        if self._characters > _MOST_CHARACTERS:
            message = _("The file holds more than {count} characters of text, with aliases expanded.")
            raise ProblemError(message.format(count=_MOST_CHARACTERS), line, "limit")

    def _read_text(self, event: ScalarEvent) -> str | None:
        line = _line(event)
        if len(event.value) > _LONGEST_VALUE:
            message = _("This text is too long: {count} characters at most.").format(count=_LONGEST_VALUE)
            raise ProblemError(message, line, "limit")
        self._count(line, characters=len(event.value))
        if event.style is None and event.value in ("", "~", "null"):
            return None
        if re.search("[\0-\x08\x0b-\x1f\ufffe\uffff]", event.value):
            raise _control_character(line)
        # JSON writes a character beyond the basic plane as two escapes.
        return str(event.value).encode("utf-16", "surrogatepass").decode("utf-16", "replace")

    def _child_events(self) -> Iterator[Event]:
        """Yield the first event of each item or key, up to the end of the list or the map."""
        for event in self._events:
            if isinstance(event, CollectionEndEvent):
                return
            yield event

    def _read_list(self, key: str, depth: int) -> list[Entry]:
        events = []
        items = []
        for event in self._child_events():
            events.append(event)
            items.append(self._read_entry(event, key, depth + 1))
        # Nobody lists one choice twice without spaces, so [1,5,2,5] is probably 1,5 and 2,5.
        has_repeats = key == "choose" and len({str(item.content) for item in items}) < len(items)
        _refuse_decimal_commas(events, is_suspect=has_repeats)
        return items

    def _read_map(self, depth: int) -> dict[str, Entry]:
        """Read a map. Its own keys win over those merged in with <<, and an earlier merge wins over a later one."""
        merged: dict[str, Entry] = {}
        entries: dict[str, Entry] = {}
        for event in self._child_events():
            line = _line(event)
            if not isinstance(event, ScalarEvent):
                raise ProblemError(_("A key must be a plain name. Put quotes around text that starts with {{."), line)
            key = self._read_text(event) or event.value
            entry = self._read_entry(next(self._events), key, depth + 1)
            if key == "<<":
                sources = entry.content if isinstance(entry.content, list) else [entry]
                for source in sources:
                    merged = source.mapping() | merged
            elif key in entries:
                message = _("The key {key} is repeated; it is also on line {line}. Remove or rename one.")
                raise ProblemError(message.format(key=quoted(key), line=entries[key].line), line)
            elif entry.content is None and re.match(r"\d|.*\)", key):
                # As in {step: 0,5} or {formula: max(l, a)}.
                message = _("A comma splits a value before {rest}. Write a decimal point, or put the value in quotes.")
                raise ProblemError(message.format(rest=quoted(key)), line)
            else:
                entries[key] = replace(entry, line=line)
        return merged | entries


def _refuse_decimal_commas(events: list[Event], *, is_suspect: bool) -> None:
    """Refuse a list in which a comma between two digits is probably a decimal comma.

    In [1,5, 2] one comma has a space after it and one has not, so 1,5 is probably meant as one number. A list that
    `is_suspect` is refused even if no comma has a space.
    """
    doubtful = []
    has_spaces = False
    for first, second in pairwise(events):
        if not isinstance(first, ScalarEvent) or not isinstance(second, ScalarEvent):
            continue
        if second.start_mark.index - first.end_mark.index != len(","):
            has_spaces = True
        elif not first.style and not second.style:
            text = f"{first.value},{second.value}"
            if re.search(r"\d,\d", text):
                doubtful.append((text, _line(first)))
    if doubtful and (has_spaces or is_suspect):
        text, line = doubtful[0]
        message = _("{text} could be one number or two. Write a decimal point, or a space after the comma.")
        raise ProblemError(message.format(text=quoted(text)), line)
