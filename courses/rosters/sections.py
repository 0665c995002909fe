"""Divides the rows of a sheet by their headers and headings. A row is known by its place in the list of rows."""

import re
from itertools import zip_longest
from typing import NamedTuple

from courses.rosters.columns import layout_by_content, layout_by_header
from courses.rosters.headers import is_header, title_meaning
from courses.rosters.layouts import Layout
from courses.rosters.records import SheetRow
from courses.rosters.statuses import heading_reason

_GROUP_HEADING = re.compile(r"(?:.* )?(?:group|grup[ay]|груп[аи]|групп[аы])[ :№]+(\S*\d\S*|\w)", re.IGNORECASE)


class Section(NamedTuple):
    """All the rows under one kind of header, which may be repeated."""

    header: SheetRow | None
    rows: dict[int, SheetRow]
    layout: Layout


def find_sections(rows: list[SheetRow]) -> tuple[dict[int, SheetRow], list[Section]]:
    """Return the rows above the list of students, and its sections."""
    above, blocks = _blocks(rows)
    if not blocks:
        body = {index: row for index, row in above.items() if not _is_lone_title(row)}
        return {}, [Section(None, body, layout_by_content(list(body.values())))]
    sections = [Section(header, body, layout_by_header(header, list(body.values()))) for header, body in blocks]
    first = next((index for index, section in enumerate(sections) if section.layout.usable), 0)
    for section in sections[:first]:
        above |= section.rows
    return above, sections[first:]


def _is_lone_title(row: SheetRow) -> bool:
    filled = list(filter(None, row.cells))
    return len(filled) == 1 and title_meaning(filled[0]) is not None and not _GROUP_HEADING.fullmatch(filled[0])


def _blocks(rows: list[SheetRow]) -> tuple[dict[int, SheetRow], list[tuple[SheetRow, dict[int, SheetRow]]]]:
    """Return the rows above the first header, and each different header with all the rows under it."""
    above: dict[int, SheetRow] = {}
    blocks: dict[tuple[object, ...], tuple[SheetRow, dict[int, SheetRow]]] = {}
    body = above
    header = None
    for index, row in enumerate(rows):
        if is_header(row.cells):
            header = _joined(header, row) if header and header.number + 1 == row.number else row
            continue
        if header:
            _first_header, body = blocks.setdefault(tuple(map(title_meaning, header.cells)), (header, {}))
            header = None
        body[index] = row
    if header and not blocks:
        return above, [(header, {})]
    return above, list(blocks.values())


def _joined(upper: SheetRow, lower: SheetRow) -> SheetRow:
    """A header of two rows, as when "Name" spans "Family" and "Given"."""
    return lower._replace(cells=[low or up for up, low in zip_longest(upper.cells, lower.cells, fillvalue="")])


def group_headings(rows: list[SheetRow]) -> dict[int, str]:
    """Return the group named by each row such as "Group CE-21", when they divide the list. One is only a title."""
    headings = {}
    for index, row in enumerate(rows):
        filled = list(filter(None, row.cells))
        pattern = _GROUP_HEADING.fullmatch(" ".join(filled)) if len(filled) == 1 or title_meaning(filled[0]) else None
        if pattern and len(filled) < 3 and "@" not in pattern[0]:
            headings[index] = pattern[1]
    return headings if len(set(headings.values())) > 1 else {}


def reasons_from_headings(rows: list[SheetRow], groups: dict[int, str]) -> dict[int, str]:
    """Return the reason to skip each row under a heading such as "Wait List" or "Teachers".

    The heading holds until the next one, or until a header that starts another table.
    """
    reasons = {}
    reason = ""
    heading_place = 0
    for index, row in enumerate(rows):
        if (found := heading_reason(row)) is not None:
            reason = found
            heading_place = index
        elif reason and (index in groups or (index > heading_place + 1 and is_header(row.cells))):
            reason = ""
        elif reason:
            reasons[index] = reason
    return reasons
