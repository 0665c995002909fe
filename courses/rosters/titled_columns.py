"""Picks the name, address, ID and group from among the columns whose titles are known."""

import re

from courses.rosters.cells import (
    addresses_in,
)
from courses.rosters.column_values import (
    PARTICIPANT_NUMBER,
    Columns,
    are_distinct,
    are_ids,
    mostly,
)
from courses.rosters.headers import (
    Meaning,
)
from courses.rosters.records import SheetRow
from courses.rosters.titles import ColumnRole

# Banner's "Class" is the year of study.
_YEAR_OF_STUDY = re.compile(r"fresh|sophomore|junior|senior|graduate|year\b|^(?:fr|so|jr|sr|gr)$", re.IGNORECASE)

# For each role, the columns with such a title and any values, the most trusted title first.
ColumnsByRole = dict[ColumnRole, list[int]]


def columns_by_role(meanings: dict[int, Meaning], columns: Columns) -> ColumnsByRole:
    """Group the columns that have any values by the role that their titles give them."""
    titled: ColumnsByRole = {role: [] for role in ColumnRole}
    for column in sorted(meanings, key=lambda column: meanings[column].rank):
        if column in columns:
            titled[meanings[column].role].append(column)
    return titled


def titled_names(titled: ColumnsByRole, columns: Columns) -> list[int]:
    """Return the columns of the name. A given name and a surname together win over a column of full names."""
    full_name = titled[ColumnRole.FULL_NAME][:1]
    given_name = titled[ColumnRole.GIVEN][:1]
    surnames = titled_surnames(titled)
    if full_name and not (given_name and surnames):
        return full_name
    return join_name_columns(titled[ColumnRole.NAME][:1], given_name, titled[ColumnRole.MIDDLE][:1], surnames, columns)


def titled_surnames(titled: ColumnsByRole) -> list[int]:
    return titled[ColumnRole.FAMILY][:1] + titled[ColumnRole.SECOND_FAMILY][:1]


def join_name_columns(
    name: list[int], given_name: list[int], middle_name: list[int], surname: list[int], columns: Columns
) -> list[int]:
    """Return the columns that make up a name. `name` holds all of it, or else the part that no other column has."""
    if not name or (given_name and surname):
        return given_name + middle_name + surname
    if given_name and not _names_include(columns[name[0]], columns[given_name[0]]):
        return given_name + middle_name + name
    if surname and not _names_include(columns[name[0]], columns[surname[0]]):
        return name + middle_name + surname
    return name


def _names_include(names: list[str], parts: list[str]) -> bool:
    """Return whether most of the names have several words, one of which is among the parts in another column."""
    part_words = set(" ".join(parts).split())

    def includes_a_part(name: str) -> bool:
        words = name.replace(",", " ").split()
        return len(words) > 1 and not part_words.isdisjoint(words)

    return mostly(includes_a_part, names)


def titled_email(titled: ColumnsByRole, columns: Columns, unknown: Columns) -> int | None:
    """Return the column of addresses, which may have another title if the one titled so has none."""
    for column in titled[ColumnRole.EMAIL]:
        if any("@" in cell for cell in columns[column]):
            return column
    logins = titled[ColumnRole.LOGIN]
    for column in (*logins, *titled[ColumnRole.FULL_NAME], *titled[ColumnRole.NAME], *titled[ColumnRole.ID], *unknown):
        if mostly(addresses_in, columns[column]) and are_distinct(columns[column]):
            return column
    if titled[ColumnRole.ID]:
        for column in logins:
            if any(map(addresses_in, columns[column])):
                return column
    return first_or_none(titled[ColumnRole.EMAIL])


def titled_id(titled: ColumnsByRole, columns: Columns, with_logins: bool) -> int | None:
    """Return the column of IDs: one titled so, else a "number" that is not the row's, else perhaps a login."""
    for column in titled[ColumnRole.ID]:
        # A table saved from a program may number its rows under the title "index".
        numbers_rows = columns[column][:2] == ["0", "1"]
        if not numbers_rows and not mostly(PARTICIPANT_NUMBER.fullmatch, columns[column]):
            return column
    for column in titled[ColumnRole.NUMBER]:
        if are_ids(columns[column]):
            return column
    if with_logins:
        return first_or_none(titled[ColumnRole.LOGIN])
    return None


def titled_group(titled: ColumnsByRole, columns: Columns, header: SheetRow) -> int | None:
    """Return the first column with a group's title that does not hold years of study."""
    for column in titled[ColumnRole.GROUP]:
        if not _are_years_of_study(header.cell(column), columns[column]):
            return column
    return None


def _are_years_of_study(title: str, cells: list[str]) -> bool:
    return title.casefold() == "class" and mostly(_YEAR_OF_STUDY.search, cells)


def first_or_none(candidates: list[int]) -> int | None:
    return candidates[0] if candidates else None
