"""From text to rows. Each way of splitting the lines is tried, and the one that reads best is kept."""

import csv
import re
from collections.abc import Callable, Iterator
from functools import partial
from itertools import groupby, islice

from courses.rosters.cells import has_digit, tidy
from courses.rosters.records import LONGEST_CELL, MOST_COLUMNS, MOST_ROWS, SheetRow, too_many_rows
from courses.rosters.tables import read_table
from courses.rosters.webwork import add_webwork_header

_SAMPLE = 200
_SEPARATORS = "\t;,|"
_RARE_SEPARATORS = ":^~¦\x1f"
_RECIPIENT_END = re.compile(r"@[^\s,;<>@\"]*+ ?+(?:>|(?![\"<]))")

Lines = list[tuple[int, str]]
Splitter = Callable[[Lines], Iterator[SheetRow]]


def split_text(text: str) -> list[SheetRow]:
    return split_lines(_lines(text))


def split_lines(lines: Lines) -> list[SheetRow]:
    if lines and (declared := re.fullmatch(r'"?sep=(.)"?[;,\t]*', lines[0][1], re.IGNORECASE)):
        return _tidied(_separated(declared[1], lines[1:]))
    sample = lines[:_SAMPLE]
    tables = [(read_table(_tidied(split(sample))), split) for split in _splitters(sample)]
    if not any(table.header for table, _split in tables):
        spaced = read_table(_tidied(_spaced(sample)))
        if spaced.usable:
            tables.append((spaced, _spaced))
    _table, split = max(tables, key=lambda pair: pair[0].quality)
    return _tidied(split(lines))


def _lines(text: str) -> Lines:
    """The numbered lines that hold more than separators."""
    numbered = enumerate(re.split("\r{0,2}\n|[\r\x85\u2028]", text.replace("\ufeff", "")), 1)
    filled = ((number, line) for number, line in numbered if line.strip(" \t;,|\0\x1a"))
    lines = list(islice(filled, MOST_ROWS + 1))
    if len(lines) > MOST_ROWS:
        raise too_many_rows()
    return lines


def _splitters(sample: Lines) -> list[Splitter]:
    text = "\n".join(line for _number, line in sample)
    splitters: list[Splitter] = [partial(_separated, sign) for sign in _SEPARATORS if sign in text]
    splitters += [partial(_separated, sign) for sign in _RARE_SEPARATORS if 2 * text.count(sign) > len(sample) > 1]
    if splitters and '"' in text:
        splitters += [partial(_wrapped, sign) for sign in ",;" if sign in text]
    splitters.append(_aligned)
    # First, so that it wins a tie: the comma in "Family, Given <address>" separates nothing.
    is_list = all(_is_list(line) for _number, line in sample if "@" in line)
    return [_recipients, *splitters] if is_list else splitters


def _tidied(rows: Iterator[SheetRow]) -> list[SheetRow]:
    tidied = (row._replace(cells=[tidy(cell) if cell else "" for cell in row.cells[:MOST_COLUMNS]]) for row in rows)
    filled = list(islice((row for row in tidied if any(cell.strip("-=+:") for cell in row.cells)), MOST_ROWS + 1))
    if len(filled) > MOST_ROWS:
        raise too_many_rows()
    return add_webwork_header(filled)


def _separated(separator: str, lines: Lines) -> Iterator[SheetRow]:
    start = 0
    while start < len(lines):
        cells, taken = _record(separator, lines, start)
        yield SheetRow(lines[start][0], cells, may_shift=separator != "\t")
        start += taken


def _record(separator: str, lines: Lines, start: int) -> tuple[list[str], int]:
    """The cells of the record that begins at a line, and how many lines it takes."""
    line = lines[start][1]
    if '"' not in line or separator == '"':
        return line.split(separator, MOST_COLUMNS), 1
    following = (text + "\n" for _number, text in lines[start : start + 20])
    reader = csv.reader(following, delimiter=separator, skipinitialspace=separator != " ", strict=True)
    try:
        return next(reader), reader.line_num
    except csv.Error:
        # A stray quote spoils its own line at most, and never swallows the students below it.
        if line.count('"') % 2 or len(line) > csv.field_size_limit():
            return line.split(separator, MOST_COLUMNS), 1
        return next(csv.reader([line], delimiter=separator, skipinitialspace=separator != " ")), 1


def _wrapped(separator: str, lines: Lines) -> Iterator[SheetRow]:
    """A spreadsheet that did not know the separator has saved each whole line as one quoted cell."""
    inner = [(number, line.rstrip(";,\t")) for number, line in lines]
    return _separated(
        separator,
        [(number, line[1:-1].replace('""', '"') if line[:1] == line[-1:] == '"' else line) for number, line in inner],
    )


def _aligned(lines: Lines) -> Iterator[SheetRow]:
    return (SheetRow(number, re.split(r"\s{2,}", line.strip()), may_shift=True) for number, line in lines)


def _spaced(lines: Lines) -> Iterator[SheetRow]:
    """Typed lines such as "1. Ada Sample - ada@example.org", put in columns by what each word looks like."""
    for number, line in lines:
        words = re.split(r"[\s;|]+", re.sub(r"^\s*\d{1,3}[.)]?\s|^\s*\d{1,3}[.)]", "", line[:LONGEST_CELL]))
        words = [word for word in words if word.strip("-–—•*,:")]
        emails = [word.strip("()[]<>,") for word in words if "@" in word]
        codes = [word.strip("(),") for word in words if "@" not in word and has_digit(word)]
        runs = groupby(words, key=lambda word: "@" in word or has_digit(word))
        name = next((" ".join(run) for coded, run in runs if not coded), "")
        yield SheetRow(number, [name, " ".join(emails), *codes])


def _is_list(line: str) -> bool:
    """Whether the line is recipients as a mail program writes them, and not a row of a table."""
    return all(
        "@" in entry and not re.search(r"[\t;|]" if entry.endswith(">") else r"[\s,;|]", entry)
        for entry in islice(_entries(line), _SAMPLE)
    )


def _entries(line: str) -> Iterator[str]:
    line, start = re.sub(r"(?i)^(?:to|cc|bcc):", "", line), 0
    for end in _RECIPIENT_END.finditer(line):
        yield line[start : end.end()].strip(" ,;\t")
        start = end.end()
    if rest := line[start:].strip(" ,;\t."):
        yield rest


def _recipients(lines: Lines) -> Iterator[SheetRow]:
    return (SheetRow(number, [entry]) for number, line in lines for entry in _entries(line))
