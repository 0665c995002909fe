"""The YAML syntax of problem files: version 1.1, as PyYAML reads it.

Format 1 was released with PyYAML as its parser, and stored files must always read the same. The editor needs
ruamel.yaml, which keeps comments. That is a fork of PyYAML, so only the few rules that it changed are put back here.
`tests/grader/file_format/test_yaml_syntax.py` has a case for each, and fails if a new release changes another.
"""

import re
from collections.abc import Iterator
from typing import Any

from ruamel.yaml.docinfo import DocInfo
from ruamel.yaml.events import Event
from ruamel.yaml.parser import Parser
from ruamel.yaml.reader import Reader
from ruamel.yaml.scanner import Scanner, ScannerError
from ruamel.yaml.tokens import ScalarToken, TagToken, Token

_VERSION = (1, 1)
_LINE_BREAKS = "\r\n\x85\u2028\u2029"
# The library puts \0 at the end of the text.
_BLANKS = f"\0 \t{_LINE_BREAKS}"

_SPACES_AND_COMMENT = re.compile(f" *(?:#[^\0{_LINE_BREAKS}]*)?")
# No possessive repeats here: before Python 3.11.5 they match wrongly around a look-ahead.
_WORD = re.compile(f"(?:[^{_BLANKS}:]|:(?![{_BLANKS}]))*")
_WORD_IN_BRACKETS = re.compile(rf"(?:[^{_BLANKS}:,?\[\]{{}}]|:(?![{_BLANKS},\[\]{{}}]))*")
_ANCHOR_NAME = re.compile("[-0-9A-Za-z_]*")
_AFTER_ANCHOR_NAME = _BLANKS + "?:,]}%@`"


def parse_events(text: str) -> Iterator[Event]:
    """Yield the events of a text, each with its place. Nothing past the latest event has been parsed."""
    parser = _Loader(text).parser
    while parser.check_event():
        yield parser.get_event()


def describe_problem(problem: str) -> str:
    """Return the words of one of the library's errors without their misprints."""
    problem = problem.replace("hexdecimal", "hexadecimal").replace("' but found", "', but found")
    return re.sub(r"but found \(('.*'),\)$", r"but found \1", problem)


class _Loader:
    """The stages of parsing one text, and the settings that they look up. A %YAML directive changes none of them."""

    processing_version = _VERSION
    comment_handling = None
    top_level_block_style_scalar_no_indent_error_1_1 = True

    def __init__(self, text: str) -> None:
        self.doc_infos = [DocInfo()]
        self._resolver = self
        self.parser = _Parser(self, _Scanner(self, _Reader(text)))


class _Reader(Reader):
    """A cursor in the text, for which U+0085, U+2028 and U+2029 end a line too."""

    forward = Reader.forward_1_1

    def take(self, pattern: re.Pattern[str]) -> str:
        """Move past the text that the pattern matches here, and return it."""
        match = pattern.match(self.buffer, self.pointer)
        if not match or not match[0]:
            return ""
        self.forward(len(match[0]))
        return match[0]


class _Parser(Parser):
    # A plain attribute, for speed: the library's property searches for the scanner at each token.
    scanner: Any = None

    def __init__(self, loader: _Loader, scanner: Scanner) -> None:
        self.scanner = scanner
        super().__init__(loader)


class _Scanner(Scanner):
    # Plain attributes, for speed, as in `_Parser`.
    reader: Any = None
    scanner_processing_version = _VERSION

    def __init__(self, loader: _Loader, reader: _Reader) -> None:
        self.reader = reader
        super().__init__(loader)

    def scan_to_next_token(self) -> None:
        """Skip spaces, comments and line breaks. A tab is not skipped, even inside brackets."""
        if self.reader.index == 0 and self.reader.peek() == "\ufeff":
            self.reader.forward()
        self.reader.take(_SPACES_AND_COMMENT)
        while self.scan_line_break():
            if not self.flow_level:
                self.allow_simple_key = True
            self.reader.take(_SPACES_AND_COMMENT)

    def scan_plain(self) -> Token:
        """Read text without quotes. Inside brackets, a colon before a bracket or a comma ends it: {A:[0, 0]}."""
        pattern = _WORD_IN_BRACKETS if self.flow_level else _WORD
        start = end = self.reader.get_mark()
        pieces: list[str] = []
        spaces: list[str] = []
        while word := self.reader.take(pattern):
            self.allow_simple_key = False
            pieces += [*spaces, word]
            end = self.reader.get_mark()
            spaces = self.scan_plain_spaces(self.indent + 1, start)
            if not spaces or self.reader.peek() == "#":
                break
            if not self.flow_level and self.reader.column <= self.indent:
                break
        return ScalarToken("".join(pieces), True, start, end)

    def scan_anchor(self, token_class: Any) -> Any:
        """Read an anchor or an alias. Its name has only ASCII letters, digits, - and _, so *bold* is neither."""
        start = self.reader.get_mark()
        self.reader.forward()
        name = self.reader.take(_ANCHOR_NAME)
        end = self.reader.get_mark()
        following = self.reader.peek()
        if not name or following not in _AFTER_ANCHOR_NAME:
            problem = f"expected alphabetic or numeric character, but found {following!r}"
            raise ScannerError("while scanning an anchor or an alias", start, problem, end)
        return token_class(name, start, end)

    def scan_tag(self) -> Token:
        """Read a tag. All that follows !! is its suffix, even another !."""
        start = self.reader.get_mark()
        if self.reader.prefix(2) == "!!":
            self.reader.forward(2)
            handle = "!!"
            suffix = self.scan_tag_uri("tag", start)
            following = self.reader.peek()
            if following not in f"\0 {_LINE_BREAKS}":
                problem = f"expected ' ', but found {following!r}"
                raise ScannerError("while scanning a tag", start, problem, self.reader.get_mark())
        else:
            handle, suffix = super().scan_tag().value
        # The library's parser would decode escapes such as %25 a second time.
        return TagToken((handle, suffix.replace("%", "%25")), start, self.reader.get_mark())

    def scan_block_scalar_indentation(self) -> Any:
        """Skip the blank lines after | or >. They may hold fewer spaces than the text is indented by."""
        line_breaks = []
        indent = 0
        end = self.reader.get_mark()
        while self.reader.peek() in f" {_LINE_BREAKS}":
            if self.reader.peek() == " ":
                self.reader.forward()
                indent = max(indent, self.reader.column)
            else:
                line_breaks.append(self.scan_line_break())
                end = self.reader.get_mark()
        return line_breaks, indent, end
