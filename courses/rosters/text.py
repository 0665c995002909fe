"""Splits text into rows of cells. Each way of splitting the lines is tried, and the one that reads best is kept."""

import csv
import re
from collections.abc import Callable, Iterator
from functools import partial
from itertools import groupby, islice

from courses.rosters.cells import has_digit, tidy
from courses.rosters.records import LONGEST_CELL, MOST_COLUMNS, MOST_ROWS, SheetRow, too_many_rows
from courses.rosters.tables import read_table
from courses.rosters.webwork import add_webwork_header

_SAMPLE_SIZE = 200
_MOST_LINES_IN_RECORD = 20
_SEPARATORS = "\t;,|"
_RARE_SEPARATORS = ":^~¦\x1f"
_RECIPIENT_END = re.compile(r"@[^\s,;<>@\"]*+ ?+(?:>|(?![\"<]))")

# Each line with its number in the file.
Lines = list[tuple[int, str]]
Splitter = Callable[[Lines], Iterator[SheetRow]]


def split_text(text: str) -> list[SheetRow]:
    return split_lines(_numbered_lines(text))


def split_lines(lines: Lines) -> list[SheetRow]:
    """Split lines at the separator that a `sep=` line declares, or else in the way that reads a sample best."""
    if lines:
        _number, first_line = lines[0]
        if declared := re.fullmatch(r'"?sep=(.)"?[;,\t]*', first_line, re.IGNORECASE):
            return _tidy_rows(_split_at_separator(declared[1], lines[1:]))
    sample = lines[:_SAMPLE_SIZE]
    tables = {split: read_table(_tidy_rows(split(sample))) for split in _possible_splitters(sample)}
    if not any(table.header for table in tables.values()):
        typed_table = read_table(_tidy_rows(_split_typed(sample)))
        if typed_table.usable:
            tables[_split_typed] = typed_table
    best_split = max(tables, key=lambda split: tables[split].quality)
    return _tidy_rows(best_split(lines))


def _numbered_lines(text: str) -> Lines:
    """Return the numbered lines that hold more than separators."""
    numbered = enumerate(re.split("\r{0,2}\n|[\r\x85\u2028]", text.replace("\ufeff", "")), 1)
    filled = ((number, line) for number, line in numbered if line.strip(" \t;,|\0\x1a"))
    lines = list(islice(filled, MOST_ROWS + 1))
    if len(lines) > MOST_ROWS:
        raise too_many_rows()
    return lines


def _possible_splitters(sample: Lines) -> list[Splitter]:
    """Return the ways of splitting that are worth trying. A tie goes to the earlier one."""
    text = "\n".join(line for _number, line in sample)
    separators = [separator for separator in _SEPARATORS if separator in text]
    if len(sample) > 1:
        separators += [separator for separator in _RARE_SEPARATORS if 2 * text.count(separator) > len(sample)]
    splitters: list[Splitter] = []
    # First, so that it wins a tie: the comma in "Family, Given <address>" separates nothing.
    if all(_is_recipient_list(line) for _number, line in sample if "@" in line):
        splitters.append(_split_recipients)
    splitters += [partial(_split_at_separator, separator) for separator in separators]
    if '"' in text:
        splitters += [partial(_split_quoted_lines, separator) for separator in ",;" if separator in text]
    splitters.append(_split_aligned)
    return splitters


def _tidy_rows(rows: Iterator[SheetRow]) -> list[SheetRow]:
    """Tidy the cells, and drop the rows that are empty or only draw a line."""
    tidy_rows = []
    for row in rows:
        cells = [tidy(cell) if cell else "" for cell in row.cells[:MOST_COLUMNS]]
        if any(cell.strip("-=+:") for cell in cells):
            tidy_rows.append(row._replace(cells=cells))
        if len(tidy_rows) > MOST_ROWS:
            raise too_many_rows()
    return add_webwork_header(tidy_rows)


def _split_at_separator(separator: str, lines: Lines) -> Iterator[SheetRow]:
    start = 0
    while start < len(lines):
        cells, line_count = _read_record(separator, lines, start)
        yield SheetRow(lines[start][0], cells, may_shift=separator != "\t")
        start += line_count


def _read_record(separator: str, lines: Lines, start: int) -> tuple[list[str], int]:
    """Return the cells of the CSV record that begins at a line, and how many lines it takes."""
    line = lines[start][1]
    if '"' not in line or separator == '"':
        return line.split(separator, MOST_COLUMNS), 1
    following = (text + "\n" for _number, text in lines[start : start + _MOST_LINES_IN_RECORD])
    reader = csv.reader(following, delimiter=separator, skipinitialspace=separator != " ", strict=True)
    try:
        return next(reader), reader.line_num
    except csv.Error:
        # A stray quote spoils its own line at most, and never swallows the students below it.
        if line.count('"') % 2 or len(line) > csv.field_size_limit():
            return line.split(separator, MOST_COLUMNS), 1
        return next(csv.reader([line], delimiter=separator, skipinitialspace=separator != " ")), 1


def _split_quoted_lines(separator: str, lines: Lines) -> Iterator[SheetRow]:
    """Split lines that a spreadsheet, not knowing the separator, has each saved as one quoted cell."""
    unquoted_lines = []
    for number, line in lines:
        text = line.rstrip(";,\t")
        if text.startswith('"') and text.endswith('"'):
            text = text[1:-1].replace('""', '"')
        unquoted_lines.append((number, text))
    return _split_at_separator(separator, unquoted_lines)


def _split_aligned(lines: Lines) -> Iterator[SheetRow]:
    """Split lines whose columns are lined up with two or more spaces."""
    return (SheetRow(number, re.split(r"\s{2,}", line.strip()), may_shift=True) for number, line in lines)


def _split_typed(lines: Lines) -> Iterator[SheetRow]:
    """Split typed lines such as "1. Ada Sample - ada@example.org" by what each word looks like."""
    for number, line in lines:
        unnumbered = re.sub(r"^\s*\d{1,3}[.)]?\s|^\s*\d{1,3}[.)]", "", line[:LONGEST_CELL])
        words = [word for word in re.split(r"[\s;|]+", unnumbered) if word.strip("-–—•*,:")]
        emails = [word.strip("()[]<>,") for word in words if "@" in word]
        codes = [word.strip("(),") for word in words if "@" not in word and has_digit(word)]
        # The name is the first run of words that are neither addresses nor codes.
        runs = groupby(words, key=lambda word: "@" in word or has_digit(word))
        name = next((" ".join(run) for is_address_or_code, run in runs if not is_address_or_code), "")
        yield SheetRow(number, [name, " ".join(emails), *codes])


def _is_recipient_list(line: str) -> bool:
    """Return whether the line is recipients as a mail program writes them, and not a row of a table."""
    for recipient in islice(_recipients_in(line), _SAMPLE_SIZE):
        # The name before "<address>" may have spaces and commas.
        separators = r"[\t;|]" if recipient.endswith(">") else r"[\s,;|]"
        if "@" not in recipient or re.search(separators, recipient):
            return False
    return True


def _recipients_in(line: str) -> Iterator[str]:
    line = re.sub(r"(?i)^(?:to|cc|bcc):", "", line)
    start = 0
    for end in _RECIPIENT_END.finditer(line):
        yield line[start : end.end()].strip(" ,;\t")
        start = end.end()
    if rest := line[start:].strip(" ,;\t."):
        yield rest


def _split_recipients(lines: Lines) -> Iterator[SheetRow]:
    """Give each recipient of a mail program's list a row of one cell."""
    for number, line in lines:
        for recipient in _recipients_in(line):
            yield SheetRow(number, [recipient])
