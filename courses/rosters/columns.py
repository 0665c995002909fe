"""Which column holds what: by the header where there is one, and else by the content."""

import re
from itertools import combinations
from statistics import median_high

from courses.names.surnames import are_surname_first
from courses.rosters import statuses
from courses.rosters.cells import (
    addresses_in,
    clean_id,
    has_digit,
    is_date,
    looks_like_id,
    looks_like_name,
    split_address,
)
from courses.rosters.column_values import (
    PARTICIPANT_NUMBER,
    Columns,
    are_distinct,
    are_groups,
    are_ids,
    guess_id,
    guess_names,
    guess_statuses,
    mostly,
    sample_columns,
)
from courses.rosters.headers import hinted_role, is_about_something_else, is_listed, says_surname_first, title_meaning
from courses.rosters.layouts import Layout
from courses.rosters.records import ColumnUse, RosterError, SheetRow
from courses.rosters.titles import ColumnRole
from grader.errors import quoted
from grader.i18n import gettext as _

# Banner's "Class" is the year of study.
_STANDING = re.compile(r"fresh|sophomore|junior|senior|graduate|year\b|^(?:fr|so|jr|sr|gr)$", re.IGNORECASE)
_STATUS_USES = {
    ColumnRole.STATUS: ColumnUse.STATUS,
    ColumnRole.POSITION: ColumnUse.STATUS,
    ColumnRole.PERMISSION: ColumnUse.STATUS,
    ColumnRole.NOTE: ColumnUse.STATUS,
    ColumnRole.ACTIVE: ColumnUse.ACTIVE,
    ColumnRole.LEFT: ColumnUse.DROPPED,
}


def layout_by_header(header: SheetRow, rows: list[SheetRow]) -> Layout:
    columns = sample_columns(rows)
    meanings = {column: found for column, title in enumerate(header.cells) if (found := title_meaning(title))}
    layout = Layout(roles={column: found.role for column, found in meanings.items()}, width=len(header.cells))
    titled = {
        role: sorted(
            (column for column in meanings if meanings[column].role is role and column in columns),
            key=lambda column: meanings[column].rank,
        )
        for role in ColumnRole
    }
    _refuse_lists_side_by_side(
        header, [*titled[ColumnRole.FULL_NAME], *titled[ColumnRole.NAME], *titled[ColumnRole.FAMILY]], columns
    )
    unknown = {column: cells for column, cells in columns.items() if column not in meanings}
    uses = {column: use for role, use in _STATUS_USES.items() for column in titled[role]}
    uses |= dict.fromkeys(_hinted(ColumnRole.STATUS, header, unknown), ColumnUse.STATUS)
    possible = {column: cells for column, cells in unknown.items() if not is_about_something_else(header.cell(column))}
    uses |= {column: ColumnUse.STATUS for column, cells in possible.items() if statuses.show_both_kinds(cells)}
    _set_statuses(layout, uses | guess_statuses(possible), columns)
    unknown = {column: cells for column, cells in unknown.items() if column not in layout.statuses}
    layout.names = _titled_names(titled, columns)
    layout.surnames = titled[ColumnRole.FAMILY][:1] + titled[ColumnRole.SECOND_FAMILY][:1]
    layout.email = _titled_email(titled, columns, unknown)
    layout.id = _titled_id(titled, columns, with_logins=layout.email is None)
    groups = [column for column in titled[ColumnRole.GROUP] if not _are_standings(header.cell(column), columns[column])]
    layout.group = next(iter(groups), None)
    _follow_hints(layout, header, unknown, columns)
    _complete(layout, header, unknown, has_id_title=ColumnRole.ID in layout.roles.values())
    _complete_name(layout, header, unknown, columns)
    _find_surnames(layout, header, columns)
    for column, role in (
        (layout.email, ColumnRole.EMAIL),
        (layout.id, ColumnRole.ID),
        (layout.group, ColumnRole.GROUP),
    ):
        if column is None:
            continue
        # A freely worded title may be that of someone else's address.
        if titled[role] != [column] or (role is ColumnRole.EMAIL and not is_listed(header.cell(column))):
            layout.notes.append(_source(role, [column], header))
    layout.ids_have_digits = layout.id is not None and mostly(has_digit, columns[layout.id])
    return layout


def layout_by_choice(uses: dict[int, ColumnUse], guessed: Layout, rows: list[SheetRow]) -> Layout:
    """Return the layout that the instructor has chosen in place of the guessed one."""
    if uses == guessed.uses:
        return guessed
    columns = sample_columns(rows)
    chosen = {use: [column for column in columns if uses.get(column) is use] for use in ColumnUse}
    whole = (chosen[ColumnUse.NAME] + chosen[ColumnUse.NAME_SURNAME_FIRST])[:1]
    given = chosen[ColumnUse.GIVEN]
    family = chosen[ColumnUse.SURNAME]
    layout = Layout(
        names=_joined_names(whole, given, chosen[ColumnUse.MIDDLE], family, columns),
        surnames=family,
        surname_first=bool(chosen[ColumnUse.NAME_SURNAME_FIRST]),
        email=next(iter(chosen[ColumnUse.EMAIL]), None),
        id=next(iter(chosen[ColumnUse.ID]), None),
        group=next(iter(chosen[ColumnUse.GROUP]), None),
        roles=guessed.roles,
        width=guessed.width,
    )
    _set_statuses(layout, {column: uses[column] for use in _STATUS_USES.values() for column in chosen[use]}, columns)
    layout.ids_have_digits = layout.id is not None and mostly(has_digit, columns[layout.id])
    return layout


def _set_statuses(layout: Layout, uses: dict[int, ColumnUse], columns: Columns) -> None:
    layout.statuses = uses
    layout.codes = {column: statuses.codes_in(columns[column], layout.roles.get(column)) for column in uses}


def _are_standings(title: str, cells: list[str]) -> bool:
    return title.casefold() == "class" and mostly(_STANDING.search, cells)


def _find_surnames(layout: Layout, header: SheetRow, columns: Columns) -> None:
    if len(layout.names) > 1:
        layout.surnames = layout.surnames or layout.names[-1:]
    elif layout.names and not layout.surnames:
        names = [name for name in columns[layout.names[0]] if "," not in name]
        layout.surname_first = says_surname_first(header.cell(layout.names[0])) or are_surname_first(names)


def _refuse_lists_side_by_side(header: SheetRow, of_names: list[int], columns: Columns) -> None:
    for first, second in combinations(of_names, 2):
        if header.cell(first) == header.cell(second) and set(columns[first]).isdisjoint(columns[second]):
            message = _("Two columns are titled {title}. If they are two lists, put one below the other.")
            raise RosterError(message.format(title=_title(first, header)))


def _titled_names(titled: dict[ColumnRole, list[int]], columns: Columns) -> list[int]:
    whole, name, given, middle, family = (
        titled[role][:1]
        for role in (ColumnRole.FULL_NAME, ColumnRole.NAME, ColumnRole.GIVEN, ColumnRole.MIDDLE, ColumnRole.FAMILY)
    )
    family += titled[ColumnRole.SECOND_FAMILY][:1]
    if whole and not (given and family):
        return whole
    return _joined_names(name, given, middle, family, columns)


def _joined_names(
    name: list[int], given: list[int], middle: list[int], family: list[int], columns: Columns
) -> list[int]:
    """Return the columns that make up a name. `name` holds all of it, or else the part that no other column has."""
    if given and family:
        return given + middle + family
    if name and (given or family) and not _repeats(columns[name[0]], columns[(given + family)[0]]):
        return (given or name) + middle + (family or name)
    return name or given + middle + family


def _repeats(names: list[str], parts: list[str]) -> bool:
    known = {word for part in parts for word in part.split()}
    words = [name.replace(",", " ").split() for name in names]
    return 2 * sum(len(name) > 1 and not known.isdisjoint(name) for name in words) > len(words)


def _titled_email(titled: dict[ColumnRole, list[int]], columns: Columns, unknown: Columns) -> int | None:
    others = [
        *titled[ColumnRole.LOGIN],
        *titled[ColumnRole.FULL_NAME],
        *titled[ColumnRole.NAME],
        *titled[ColumnRole.ID],
        *unknown,
    ]
    found = [column for column in titled[ColumnRole.EMAIL] if any("@" in cell for cell in columns[column])]
    found += [column for column in others if mostly(addresses_in, columns[column]) and are_distinct(columns[column])]
    if titled[ColumnRole.ID]:
        found += [column for column in titled[ColumnRole.LOGIN] if any(map(addresses_in, columns[column]))]
    return next(iter(found + titled[ColumnRole.EMAIL]), None)


def _titled_id(titled: dict[ColumnRole, list[int]], columns: Columns, with_logins: bool) -> int | None:
    # A table saved from a program may number its rows under the title "index".
    found = [column for column in titled[ColumnRole.ID] if columns[column][:2] != ["0", "1"]]
    found = [column for column in found if not mostly(PARTICIPANT_NUMBER.fullmatch, columns[column])]
    found += [column for column in titled[ColumnRole.NUMBER] if are_ids(columns[column])]
    return next(iter(found + (titled[ColumnRole.LOGIN] if with_logins else [])), None)


def _hinted(role: ColumnRole, header: SheetRow, unknown: Columns) -> list[int]:
    return [column for column in unknown if hinted_role(header.cell(column)) is role]


def _follow_hints(layout: Layout, header: SheetRow, unknown: Columns, columns: Columns) -> None:
    """Take the ID and the group from columns with freely worded titles, where no known title gave them."""
    ids = [column for column in _hinted(ColumnRole.ID, header, unknown) if are_ids(unknown[column])]
    if layout.id is not None and layout.email is not None and _numbers_responses(layout.id, columns):
        layout.id = None
    if layout.id is None and ids:
        layout.id = ids[0]
    if layout.group is None:
        groups = [column for column in _hinted(ColumnRole.GROUP, header, unknown) if column != layout.email]
        layout.group = next(iter(groups), None)


def _numbers_responses(column: int, columns: Columns) -> bool:
    """Return whether a column is a form's count of its responses, which is titled "ID" and followed by their times."""
    is_count = all(cell.isdecimal() and len(cell) < 4 for cell in columns[column])
    return is_count and mostly(is_date, columns.get(column + 1, []))


def _complete_name(layout: Layout, header: SheetRow, unknown: Columns, columns: Columns) -> None:
    """Where the titles gave only a given name or only a surname, look beside it for the other part."""
    roles = {layout.roles.get(column) for column in layout.names} - {ColumnRole.MIDDLE, ColumnRole.SECOND_FAMILY}
    if roles not in ({ColumnRole.GIVEN}, {ColumnRole.FAMILY}):
        return
    if len(layout.names) == 1 and mostly(lambda cell: " " in cell, columns[layout.names[0]]):
        return
    for column in (min(layout.names) - 1, max(layout.names) + 1):
        cells = unknown.get(column, [])
        if column != layout.group and mostly(looks_like_name, cells) and are_distinct(cells):
            layout.names = [*layout.names, column] if ColumnRole.GIVEN in roles else [column, *layout.names]
            break
    layout.notes.append(_source(ColumnRole.NAME, layout.names, header))


def _complete(layout: Layout, header: SheetRow, unknown: Columns, has_id_title: bool) -> None:
    """Look for what no known title gave among the columns whose titles are not known."""
    named_in_addresses = any(split_address(cell)[0] for cell in unknown.get(layout.email or 0, ()))
    if not layout.names and not named_in_addresses and (names := guess_names(unknown)):
        layout.names = names
        layout.notes.append(_source(ColumnRole.NAME, names, header))
    if layout.id is None and not has_id_title and (column := guess_id(unknown)) is not None:
        if layout.email is None:
            layout.id = column
        else:
            note = _("Column {column} was not read. If it holds the students' IDs, give it the title “ID”.")
            layout.notes.append(note.format(column=_title(column, header)))


def layout_by_content(rows: list[SheetRow]) -> Layout:
    # Titles and totals would blur what the columns hold.
    columns = sample_columns([row for row in rows if any("@" in cell or looks_like_id(cell) for cell in row.cells)])
    counts = {column: len({cell for cell in cells if addresses_in(cell)}) for column, cells in columns.items()}
    email = max(counts, key=lambda column: counts[column]) if any(counts.values()) else None
    named = email is not None and mostly(lambda cell: split_address(cell)[0], columns[email])
    layout = Layout(email=email, id=guess_id(columns), ids_have_digits=True)
    _set_statuses(layout, guess_statuses(columns), columns)
    if not named:
        layout.names = guess_names({column: columns[column] for column in columns if column not in layout.statuses})
    _find_surnames(layout, SheetRow(0, []), columns)
    if layout.id is not None:
        # With no header to end the titles, "Autumn 2026" would pass for a name and an ID.
        layout.shortest_id = median_high(len(clean_id(cell)) for cell in columns[layout.id]) - 1
    taken = {*layout.names, layout.email, layout.id, *layout.statuses}
    layout.group = next((column for column in columns if column not in taken and are_groups(columns[column])), None)
    if len(columns) > 1:
        layout.notes.append(_("No header was recognised, so the columns were told by what they hold."))
        found = {ColumnRole.EMAIL: email, ColumnRole.ID: layout.id, ColumnRole.GROUP: layout.group}
        used = {ColumnRole.NAME: layout.names} | {
            role: [column] for role, column in found.items() if column is not None
        }
        layout.notes += [_source(role, chosen, SheetRow(0, [])) for role, chosen in used.items() if chosen]
    return layout


def _title(column: int, header: SheetRow) -> str:
    return quoted(header.cell(column)) if header.cell(column) else str(column + 1)


def _source(role: ColumnRole, columns: list[int], header: SheetRow) -> str:
    note = {
        ColumnRole.NAME: _("Names were taken from column {column}."),
        ColumnRole.EMAIL: _("Addresses were taken from column {column}."),
        ColumnRole.ID: _("IDs were taken from column {column}."),
        ColumnRole.GROUP: _("Groups were taken from column {column}."),
    }[role]
    return note.format(column=" + ".join(_title(column, header) for column in columns))
