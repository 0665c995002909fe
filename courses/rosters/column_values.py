"""Samples the values in the columns of a table, and tells what they look like."""

import re
from collections.abc import Callable

from courses.rosters import statuses
from courses.rosters.cells import (
    addresses_in,
    has_digit,
    is_date,
    is_rounded,
    looks_like_id,
    looks_like_name,
    value_or_empty,
)
from courses.rosters.records import ColumnUse, SheetRow

_SAMPLE_SIZE = 300
_PATRONYMIC = re.compile(r".*(?:[ое]вич|ьич|ліч|[ії]вна|[ое]вна|[иі]чна)", re.IGNORECASE)
_SURNAME = re.compile(r".*(?:[scz]k[ia]|wicz|[yai]k|нко|[ую]к|[оеє]ва?|[сцз]ь?к(?:ий|а|ая))", re.IGNORECASE)
# Moodle's grading worksheet numbers its participants anew for each assignment.
PARTICIPANT_NUMBER = re.compile(
    r"(?:part[ie]cipant|teilnehmer|uczestnik|учасник|участник|deelnemer|účastník)\D*\d+", re.I
)

_LONGEST_GROUP_CODE = 20

# A sample of the values in each column that has any, by the column's index.
Columns = dict[int, list[str]]


def sample_columns(rows: list[SheetRow]) -> Columns:
    """Return a sample of the values in each column that has any, from left to right."""
    columns: Columns = {}
    for row in rows:
        for column, cell in enumerate(row.cells):
            if cell and len(columns.get(column, ())) < _SAMPLE_SIZE and value_or_empty(cell):
                columns.setdefault(column, []).append(cell)
    return dict(sorted(columns.items()))


def mostly(test: Callable[[str], object], cells: list[str]) -> bool:
    """Return whether more than half of the cells pass the test."""
    passing = [cell for cell in cells if test(cell)]
    return 2 * len(passing) > len(cells)


def are_distinct(cells: list[str]) -> bool:
    """Return whether there are more than half as many different values as cells."""
    return 2 * len(set(cells)) > len(cells)


def guess_names(columns: Columns) -> list[int]:
    """Return the columns that seem to make up a name, in the order given name, patronymic, surname."""
    name_like = [column for column, cells in columns.items() if mostly(looks_like_name, cells)]
    first = next((column for column in name_like if are_distinct(columns[column])), None)
    if first is None:
        return []
    has_whole_names = mostly(lambda cell: " " in cell, columns[first])
    if has_whole_names:
        return [first]
    if first + 1 not in name_like and first - 1 in name_like:
        first -= 1
    second = first + 1
    third = first + 2
    if second not in name_like:
        return [first]
    if third in name_like and mostly(_PATRONYMIC.fullmatch, columns[third]):
        return [second, third, first]
    if third in name_like and mostly(_PATRONYMIC.fullmatch, columns[second]):
        return [first, second, third]
    if mostly(_SURNAME.fullmatch, columns[first]) and not mostly(_SURNAME.fullmatch, columns[second]):
        return [second, first]
    return [first, second]


def guess_email(columns: Columns) -> int | None:
    """Return the column with the most different addresses, or None if there are no addresses."""
    counts = {column: len(set(filter(addresses_in, cells))) for column, cells in columns.items()}
    if not any(counts.values()):
        return None
    return max(counts, key=lambda column: counts[column])


def guess_id(columns: Columns) -> int | None:
    """Return the column with the most different values among those that look like IDs, or None."""
    candidates = [column for column, cells in columns.items() if are_ids(cells)]
    return max(candidates, key=lambda column: len(set(columns[column])), default=None)


def guess_statuses(columns: Columns) -> dict[int, ColumnUse]:
    """Return the columns that hold mostly known statuses or roles, each with its use."""
    return {column: ColumnUse.STATUS for column, cells in columns.items() if mostly(statuses.is_status, cells)}


def are_ids(cells: list[str]) -> bool:
    """Return whether a column looks like IDs, and not like years or a numbering of the rows."""
    are_years = all(re.fullmatch(r"(?:19|20)\d\d", cell) for cell in cells)
    return (
        mostly(lambda cell: looks_like_id(cell) or is_rounded(cell), cells)
        and are_distinct(cells)
        and not are_years
        and not mostly(PARTICIPANT_NUMBER.fullmatch, cells)
        and cells[:2] != ["1", "2"]
    )


def are_groups(cells: list[str]) -> bool:
    """Return whether a column looks like names of groups, such as "CE-21", "Group A" or "A"."""
    return mostly(_is_group_code, cells)


def _is_group_code(cell: str) -> bool:
    if len(cell) > _LONGEST_GROUP_CODE:
        return False
    if re.fullmatch(r"(?i:group |grupa |група |группа )?[^\W\d]", cell):
        return True
    return any(map(str.isalpha, cell)) and has_digit(cell) and "@" not in cell and not is_date(cell)
