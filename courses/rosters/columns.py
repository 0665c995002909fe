"""Decides which column holds what: by the header, by the content if there is none, or by the instructor's choice.

Throughout, `columns` has a sample of each column's values, and `unknown` is the part of it whose titles are not known.
`titled` has the others, by their roles.
"""

from itertools import combinations
from statistics import median_high

from courses.names.surnames import are_surname_first
from courses.rosters import statuses
from courses.rosters.cells import (
    clean_id,
    has_digit,
    is_date,
    looks_like_id,
    looks_like_name,
    split_address,
)
from courses.rosters.column_values import (
    Columns,
    are_distinct,
    are_groups,
    are_ids,
    guess_email,
    guess_id,
    guess_names,
    guess_statuses,
    mostly,
    sample_columns,
)
from courses.rosters.headers import (
    hinted_role,
    is_about_something_else,
    is_listed,
    says_surname_first,
    title_meaning,
)
from courses.rosters.layouts import Layout
from courses.rosters.records import ColumnUse, RosterError, SheetRow
from courses.rosters.titled_columns import (
    ColumnsByRole,
    columns_by_role,
    first_or_none,
    join_name_columns,
    titled_email,
    titled_group,
    titled_id,
    titled_names,
    titled_surnames,
)
from courses.rosters.titles import ColumnRole
from grader.errors import quoted
from grader.i18n import gettext as _

_STATUS_USES = {
    ColumnRole.STATUS: ColumnUse.STATUS,
    ColumnRole.POSITION: ColumnUse.STATUS,
    ColumnRole.PERMISSION: ColumnUse.STATUS,
    ColumnRole.NOTE: ColumnUse.STATUS,
    ColumnRole.ACTIVE: ColumnUse.ACTIVE,
    ColumnRole.LEFT: ColumnUse.DROPPED,
}
_NO_HEADER = SheetRow(0, [])


def layout_by_header(header: SheetRow, rows: list[SheetRow]) -> Layout:
    """Return the layout that a header's titles give, completed from the content of the rows under it."""
    columns = sample_columns(rows)
    meanings = {}
    for column, title in enumerate(header.cells):
        if meaning := title_meaning(title):
            meanings[column] = meaning
    titled = columns_by_role(meanings, columns)
    name_columns = titled[ColumnRole.FULL_NAME] + titled[ColumnRole.NAME] + titled[ColumnRole.FAMILY]
    _refuse_lists_side_by_side(header, name_columns, columns)

    roles = {column: meaning.role for column, meaning in meanings.items()}
    layout = Layout(roles=roles, width=len(header.cells))
    unknown = {column: cells for column, cells in columns.items() if column not in meanings}
    _set_statuses(layout, _status_uses(header, titled, unknown), columns)
    unknown = {column: cells for column, cells in unknown.items() if column not in layout.statuses}

    layout.names = titled_names(titled, columns)
    layout.surnames = titled_surnames(titled)
    layout.email = titled_email(titled, columns, unknown)
    layout.id = titled_id(titled, columns, with_logins=layout.email is None)
    layout.group = titled_group(titled, columns, header)

    _follow_hints(layout, header, unknown, columns)
    _guess_missing_columns(layout, header, unknown)
    _complete_name(layout, header, unknown, columns)
    _find_surnames(layout, header, columns)
    _note_uncertain_columns(layout, header, titled)
    layout.ids_have_digits = layout.id is not None and mostly(has_digit, columns[layout.id])
    return layout


def layout_by_choice(uses: dict[int, ColumnUse], guessed: Layout, rows: list[SheetRow]) -> Layout:
    """Return the layout that the instructor has chosen in place of the guessed one."""
    if uses == guessed.uses:
        return guessed
    columns = sample_columns(rows)
    chosen: dict[ColumnUse, list[int]] = {}
    for use in ColumnUse:
        chosen[use] = [column for column in columns if uses.get(column) is use]
    whole_name = (chosen[ColumnUse.NAME] + chosen[ColumnUse.NAME_SURNAME_FIRST])[:1]
    surnames = chosen[ColumnUse.SURNAME]
    layout = Layout(
        names=join_name_columns(whole_name, chosen[ColumnUse.GIVEN], chosen[ColumnUse.MIDDLE], surnames, columns),
        surnames=surnames,
        surname_first=bool(chosen[ColumnUse.NAME_SURNAME_FIRST]),
        email=first_or_none(chosen[ColumnUse.EMAIL]),
        id=first_or_none(chosen[ColumnUse.ID]),
        group=first_or_none(chosen[ColumnUse.GROUP]),
        roles=guessed.roles,
        width=guessed.width,
    )
    status_uses: dict[int, ColumnUse] = {}
    for use in _STATUS_USES.values():
        status_uses |= dict.fromkeys(chosen[use], use)
    _set_statuses(layout, status_uses, columns)
    layout.ids_have_digits = layout.id is not None and mostly(has_digit, columns[layout.id])
    return layout


def _status_uses(header: SheetRow, titled: ColumnsByRole, unknown: Columns) -> dict[int, ColumnUse]:
    """Return the columns that can show that someone is not a student: by title, then by hint, then by content."""
    uses: dict[int, ColumnUse] = {}
    for role, use in _STATUS_USES.items():
        uses |= dict.fromkeys(titled[role], use)
    uses |= dict.fromkeys(_hinted_columns(ColumnRole.STATUS, header, unknown), ColumnUse.STATUS)
    candidates = {
        column: cells for column, cells in unknown.items() if not is_about_something_else(header.cell(column))
    }
    for column, cells in candidates.items():
        if statuses.show_both_kinds(cells):
            uses[column] = ColumnUse.STATUS
    return uses | guess_statuses(candidates)


def _set_statuses(layout: Layout, uses: dict[int, ColumnUse], columns: Columns) -> None:
    layout.statuses = uses
    layout.codes = {column: statuses.codes_in(columns[column], layout.roles.get(column)) for column in uses}


def _find_surnames(layout: Layout, header: SheetRow, columns: Columns) -> None:
    """Record which column has the surname or, for one column of whole names, whether it comes first."""
    if len(layout.names) > 1:
        layout.surnames = layout.surnames or layout.names[-1:]
    elif layout.names and not layout.surnames:
        names = [name for name in columns[layout.names[0]] if "," not in name]
        layout.surname_first = says_surname_first(header.cell(layout.names[0])) or are_surname_first(names)


def _refuse_lists_side_by_side(header: SheetRow, name_columns: list[int], columns: Columns) -> None:
    for first, second in combinations(name_columns, 2):
        if header.cell(first) == header.cell(second) and set(columns[first]).isdisjoint(columns[second]):
            message = _("Two columns are titled {title}. If they are two lists, put one below the other.")
            raise RosterError(message.format(title=_column_label(first, header)))


def _hinted_columns(role: ColumnRole, header: SheetRow, unknown: Columns) -> list[int]:
    return [column for column in unknown if hinted_role(header.cell(column)) is role]


def _follow_hints(layout: Layout, header: SheetRow, unknown: Columns, columns: Columns) -> None:
    """Take the ID and the group from columns with freely worded titles, where no known title gave them."""
    ids = [column for column in _hinted_columns(ColumnRole.ID, header, unknown) if are_ids(unknown[column])]
    if layout.id is not None and layout.email is not None and _counts_responses(layout.id, columns):
        layout.id = None
    if layout.id is None and ids:
        layout.id = ids[0]
    if layout.group is None:
        groups = [column for column in _hinted_columns(ColumnRole.GROUP, header, unknown) if column != layout.email]
        layout.group = first_or_none(groups)


def _counts_responses(column: int, columns: Columns) -> bool:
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
            if ColumnRole.GIVEN in roles:
                layout.names = [*layout.names, column]
            else:
                layout.names = [column, *layout.names]
            break
    layout.notes.append(_source_note(ColumnRole.NAME, layout.names, header))


def _guess_missing_columns(layout: Layout, header: SheetRow, unknown: Columns) -> None:
    """Look among the columns whose titles are not known for the name and the ID, if no known title gave them."""
    addresses_have_names = any(split_address(cell)[0] for cell in unknown.get(layout.email or 0, ()))
    if not layout.names and not addresses_have_names:
        layout.names = guess_names(unknown)
        if layout.names:
            layout.notes.append(_source_note(ColumnRole.NAME, layout.names, header))
    if layout.id is not None or ColumnRole.ID in layout.roles.values():
        return
    id_column = guess_id(unknown)
    if id_column is None:
        return
    if layout.email is None:
        layout.id = id_column
    else:
        note = _("Column {column} was not read. If it holds the students' IDs, give it the title “ID”.")
        layout.notes.append(note.format(column=_column_label(id_column, header)))


def _note_uncertain_columns(layout: Layout, header: SheetRow, titled: ColumnsByRole) -> None:
    """Say where the addresses, IDs and groups came from, unless from the only column with such a title."""
    for role, column in _single_columns(layout).items():
        # A freely worded title may be that of someone else's address.
        if titled[role] != [column] or (role is ColumnRole.EMAIL and not is_listed(header.cell(column))):
            layout.notes.append(_source_note(role, [column], header))


def _single_columns(layout: Layout) -> dict[ColumnRole, int]:
    """Return those of the address, ID and group columns that the layout has."""
    by_role = {ColumnRole.EMAIL: layout.email, ColumnRole.ID: layout.id, ColumnRole.GROUP: layout.group}
    return {role: column for role, column in by_role.items() if column is not None}


def layout_by_content(rows: list[SheetRow]) -> Layout:
    """Return the layout of rows with no header, by what their columns hold."""
    # Titles and totals would blur what the columns hold.
    columns = sample_columns([row for row in rows if _may_be_student(row)])
    email = guess_email(columns)
    addresses_have_names = email is not None and mostly(lambda cell: split_address(cell)[0], columns[email])
    layout = Layout(email=email, id=guess_id(columns), ids_have_digits=True)
    _set_statuses(layout, guess_statuses(columns), columns)
    if not addresses_have_names:
        layout.names = guess_names({column: columns[column] for column in columns if column not in layout.statuses})
    _find_surnames(layout, _NO_HEADER, columns)
    if layout.id is not None:
        # With no header to end the titles, "Autumn 2026" would pass for a name and an ID.
        layout.shortest_id = median_high(len(clean_id(cell)) for cell in columns[layout.id]) - 1
    used_columns = {*layout.names, layout.email, layout.id, *layout.statuses}
    layout.group = first_or_none(
        [column for column in columns if column not in used_columns and are_groups(columns[column])]
    )
    if len(columns) > 1:
        layout.notes.append(_("No header was recognised, so the columns were identified by what they hold."))
        if layout.names:
            layout.notes.append(_source_note(ColumnRole.NAME, layout.names, _NO_HEADER))
        for role, column in _single_columns(layout).items():
            layout.notes.append(_source_note(role, [column], _NO_HEADER))
    return layout


def _may_be_student(row: SheetRow) -> bool:
    return any("@" in cell or looks_like_id(cell) for cell in row.cells)


def _column_label(column: int, header: SheetRow) -> str:
    """Return a column's title in quotation marks, or its number if it has none."""
    if title := header.cell(column):
        return quoted(title)
    return str(column + 1)


def _source_note(role: ColumnRole, columns: list[int], header: SheetRow) -> str:
    note = {
        ColumnRole.NAME: _("Names were taken from column {column}."),
        ColumnRole.EMAIL: _("Addresses were taken from column {column}."),
        ColumnRole.ID: _("IDs were taken from column {column}."),
        ColumnRole.GROUP: _("Groups were taken from column {column}."),
    }[role]
    return note.format(column=" + ".join(_column_label(column, header) for column in columns))
