"""Samples the values in the columns of a table, and tells what they look like."""

import re
from collections.abc import Callable

from courses.rosters import statuses
from courses.rosters.cells import (
    has_digit,
    is_date,
    is_rounded,
    looks_like_id,
    looks_like_name,
    value_or_empty,
)
from courses.rosters.records import ColumnUse, SheetRow

_SAMPLE = 300
_PATRONYMIC = re.compile(r".*(?:[ое]вич|ьич|ліч|[ії]вна|[ое]вна|[иі]чна)", re.IGNORECASE)
_FAMILY = re.compile(r".*(?:[scz]k[ia]|wicz|[yai]k|нко|[ую]к|[оеє]ва?|[сцз]ь?к(?:ий|а|ая))", re.IGNORECASE)
# Moodle's grading worksheet numbers its participants anew for each assignment.
PARTICIPANT_NUMBER = re.compile(
    r"(?:part[ie]cipant|teilnehmer|uczestnik|учасник|участник|deelnemer|účastník)\D*\d+", re.I
)

Columns = dict[int, list[str]]


def sample_columns(rows: list[SheetRow]) -> Columns:
    """A sample of the values in each column that has any."""
    columns: Columns = {}
    for row in rows:
        for column, cell in enumerate(row.cells):
            if cell and len(columns.get(column, ())) < _SAMPLE and value_or_empty(cell):
                columns.setdefault(column, []).append(cell)
    return dict(sorted(columns.items()))


def mostly(test: Callable[[str], object], cells: list[str]) -> bool:
    return 2 * sum(bool(test(cell)) for cell in cells) > len(cells)


def are_distinct(cells: list[str]) -> bool:
    return 2 * len(set(cells)) > len(cells)


def guess_names(columns: Columns) -> list[int]:
    wordy = [column for column, cells in columns.items() if mostly(looks_like_name, cells)]
    first = next((column for column in wordy if are_distinct(columns[column])), None)
    if first is None:
        return []
    if mostly(lambda cell: " " in cell, columns[first]):
        return [first]
    if first + 1 not in wordy and first - 1 in wordy:
        first -= 1
    if first + 1 not in wordy:
        return [first]
    if first + 2 in wordy and mostly(_PATRONYMIC.fullmatch, columns[first + 2]):
        return [first + 1, first + 2, first]
    if first + 2 in wordy and mostly(_PATRONYMIC.fullmatch, columns[first + 1]):
        return [first, first + 1, first + 2]
    return sorted([first, first + 1], key=lambda column: mostly(_FAMILY.fullmatch, columns[column]))


def guess_id(columns: Columns) -> int | None:
    found = [column for column, cells in columns.items() if are_ids(cells)]
    return max(found, key=lambda column: len(set(columns[column])), default=None)


def guess_statuses(columns: Columns) -> dict[int, ColumnUse]:
    return {column: ColumnUse.STATUS for column, cells in columns.items() if mostly(statuses.is_status, cells)}


def are_ids(cells: list[str]) -> bool:
    years = all(re.fullmatch(r"(?:19|20)\d\d", cell) for cell in cells)
    return (
        mostly(lambda cell: looks_like_id(cell) or is_rounded(cell), cells)
        and are_distinct(cells)
        and not years
        and not mostly(PARTICIPANT_NUMBER.fullmatch, cells)
        and cells[:2] != ["1", "2"]
    )


def are_groups(cells: list[str]) -> bool:
    def is_code(cell: str) -> bool:
        lettered = any(map(str.isalpha, cell)) and has_digit(cell) and "@" not in cell and not is_date(cell)
        return len(cell) <= 20 and (
            lettered or re.fullmatch(r"(?i:group |grupa |група |группа )?[^\W\d]", cell) is not None
        )

    return mostly(is_code, cells)
