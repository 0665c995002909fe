"""Divides the rows of a sheet by their headers and headings.

A header is a row of column titles. A heading is a line such as "Group CE-21" or "Wait List" between the students.
A row is known by its index in the sheet's list of rows, which is not its number in the file.
"""

import re
from itertools import zip_longest
from typing import NamedTuple

from courses.rosters.columns import layout_by_content, layout_by_header
from courses.rosters.headers import is_header, title_meaning
from courses.rosters.layouts import Layout
from courses.rosters.records import SheetRow
from courses.rosters.statuses import heading_reason

_GROUP_HEADING = re.compile(r"(?:.* )?(?:group|grup[ay]|груп[аи]|групп[аы])[ :№]+(\S*\d\S*|\w)", re.IGNORECASE)

RowsByIndex = dict[int, SheetRow]


class Section(NamedTuple):
    """All the rows under one kind of header, which may be repeated."""

    header: SheetRow | None
    rows: RowsByIndex
    layout: Layout


def find_sections(rows: list[SheetRow]) -> tuple[RowsByIndex, list[Section]]:
    """Return the rows above the list of students, and its sections."""
    above, blocks = _split_at_headers(rows)
    if not blocks:
        body = {index: row for index, row in above.items() if not _is_lone_title(row)}
        return {}, [Section(None, body, layout_by_content(list(body.values())))]
    sections = [Section(header, body, layout_by_header(header, list(body.values()))) for header, body in blocks]
    first_usable = next((index for index, section in enumerate(sections) if section.layout.usable), 0)
    for section in sections[:first_usable]:
        above |= section.rows
    return above, sections[first_usable:]


def _is_lone_title(row: SheetRow) -> bool:
    cells = row.filled_cells
    return len(cells) == 1 and title_meaning(cells[0]) is not None and not _GROUP_HEADING.fullmatch(cells[0])


def _split_at_headers(rows: list[SheetRow]) -> tuple[RowsByIndex, list[tuple[SheetRow, RowsByIndex]]]:
    """Return the rows above the first header, and each different header with all the rows under it."""
    above: RowsByIndex = {}
    # Headers whose titles mean the same share one block.
    blocks: dict[tuple[object, ...], tuple[SheetRow, RowsByIndex]] = {}
    body = above
    new_header = None
    for index, row in enumerate(rows):
        if is_header(row.cells):
            if new_header and new_header.number + 1 == row.number:
                row = _join_headers(new_header, row)
            new_header = row
            continue
        if new_header:
            meanings = tuple(map(title_meaning, new_header.cells))
            _first_header, body = blocks.setdefault(meanings, (new_header, {}))
            new_header = None
        body[index] = row
    if new_header and not blocks:
        return above, [(new_header, {})]
    return above, list(blocks.values())


def _join_headers(upper: SheetRow, lower: SheetRow) -> SheetRow:
    """Return one header for two rows, as when "Name" spans "Family" and "Given"."""
    pairs = zip_longest(upper.cells, lower.cells, fillvalue="")
    return lower._replace(cells=[lower_title or upper_title for upper_title, lower_title in pairs])


def group_headings(rows: list[SheetRow]) -> dict[int, str]:
    """Return the group named by each row such as "Group CE-21", when they divide the list. One is only a title."""
    groups = {}
    for index, row in enumerate(rows):
        cells = row.filled_cells
        # The word "Group" and the group's name may have a cell each.
        may_be_heading = len(cells) == 1 or (title_meaning(cells[0]) is not None and len(cells) == 2)
        if not may_be_heading:
            continue
        match = _GROUP_HEADING.fullmatch(" ".join(cells))
        if match and "@" not in match[0]:
            groups[index] = match[1]
    if len(set(groups.values())) < 2:
        return {}
    return groups


def reasons_from_headings(rows: list[SheetRow], groups: dict[int, str]) -> dict[int, str]:
    """Return the reason to skip each row under a heading such as "Wait List" or "Teachers".

    The heading holds until the next one, or until a header that starts another table.
    """
    reasons = {}
    reason = ""
    heading_index = 0
    for index, row in enumerate(rows):
        new_reason = heading_reason(row)
        if new_reason is not None:
            reason = new_reason
            heading_index = index
        elif reason and (index in groups or (index > heading_index + 1 and is_header(row.cells))):
            reason = ""
        elif reason:
            reasons[index] = reason
    return reasons
