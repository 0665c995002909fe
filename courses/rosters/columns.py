"""Decides which column holds what: by the header, by the content if there is none, or by the instructor's choice.

Throughout, `columns` has a sample of each column's values, and `unknown` is the part of it whose titles are not known.
`titled` lists for each role the columns with such a title and any values, the most trusted title first.
"""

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
    guess_email,
    guess_id,
    guess_names,
    guess_statuses,
    mostly,
    sample_columns,
)
from courses.rosters.headers import (
    Meaning,
    hinted_role,
    is_about_something_else,
    is_listed,
    says_surname_first,
    title_meaning,
)
from courses.rosters.layouts import Layout
from courses.rosters.records import ColumnUse, RosterError, SheetRow
from courses.rosters.titles import ColumnRole
from grader.errors import quoted
from grader.i18n import gettext as _

# Banner's "Class" is the year of study.
_YEAR_OF_STUDY = re.compile(r"fresh|sophomore|junior|senior|graduate|year\b|^(?:fr|so|jr|sr|gr)$", re.IGNORECASE)
_STATUS_USES = {
    ColumnRole.STATUS: ColumnUse.STATUS,
    ColumnRole.POSITION: ColumnUse.STATUS,
    ColumnRole.PERMISSION: ColumnUse.STATUS,
    ColumnRole.NOTE: ColumnUse.STATUS,
    ColumnRole.ACTIVE: ColumnUse.ACTIVE,
    ColumnRole.LEFT: ColumnUse.DROPPED,
}
_NO_HEADER = SheetRow(0, [])

ColumnsByRole = dict[ColumnRole, list[int]]


def layout_by_header(header: SheetRow, rows: list[SheetRow]) -> Layout:
    """Return the layout that a header's titles give, completed from the content of the rows under it."""
    columns = sample_columns(rows)
    meanings = {}
    for column, title in enumerate(header.cells):
        if meaning := title_meaning(title):
            meanings[column] = meaning
    titled = _columns_by_role(meanings, columns)
    name_columns = titled[ColumnRole.FULL_NAME] + titled[ColumnRole.NAME] + titled[ColumnRole.FAMILY]
    _refuse_lists_side_by_side(header, name_columns, columns)

    roles = {column: meaning.role for column, meaning in meanings.items()}
    layout = Layout(roles=roles, width=len(header.cells))
    unknown = {column: cells for column, cells in columns.items() if column not in meanings}
    _set_statuses(layout, _status_uses(header, titled, unknown), columns)
    unknown = {column: cells for column, cells in unknown.items() if column not in layout.statuses}

    layout.names = _titled_names(titled, columns)
    layout.surnames = _titled_surnames(titled)
    layout.email = _titled_email(titled, columns, unknown)
    layout.id = _titled_id(titled, columns, with_logins=layout.email is None)
    layout.group = _titled_group(titled, columns, header)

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
        names=_name_columns(whole_name, chosen[ColumnUse.GIVEN], chosen[ColumnUse.MIDDLE], surnames, columns),
        surnames=surnames,
        surname_first=bool(chosen[ColumnUse.NAME_SURNAME_FIRST]),
        email=_first(chosen[ColumnUse.EMAIL]),
        id=_first(chosen[ColumnUse.ID]),
        group=_first(chosen[ColumnUse.GROUP]),
        roles=guessed.roles,
        width=guessed.width,
    )
    status_uses: dict[int, ColumnUse] = {}
    for use in _STATUS_USES.values():
        status_uses |= dict.fromkeys(chosen[use], use)
    _set_statuses(layout, status_uses, columns)
    layout.ids_have_digits = layout.id is not None and mostly(has_digit, columns[layout.id])
    return layout


def _first(candidates: list[int]) -> int | None:
    return candidates[0] if candidates else None


def _columns_by_role(meanings: dict[int, Meaning], columns: Columns) -> ColumnsByRole:
    titled: ColumnsByRole = {role: [] for role in ColumnRole}
    for column in sorted(meanings, key=lambda column: meanings[column].rank):
        if column in columns:
            titled[meanings[column].role].append(column)
    return titled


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


def _are_years_of_study(title: str, cells: list[str]) -> bool:
    return title.casefold() == "class" and mostly(_YEAR_OF_STUDY.search, cells)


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


def _titled_names(titled: ColumnsByRole, columns: Columns) -> list[int]:
    full_name = titled[ColumnRole.FULL_NAME][:1]
    given_name = titled[ColumnRole.GIVEN][:1]
    surnames = _titled_surnames(titled)
    if full_name and not (given_name and surnames):
        return full_name
    return _name_columns(titled[ColumnRole.NAME][:1], given_name, titled[ColumnRole.MIDDLE][:1], surnames, columns)


def _titled_surnames(titled: ColumnsByRole) -> list[int]:
    return titled[ColumnRole.FAMILY][:1] + titled[ColumnRole.SECOND_FAMILY][:1]


def _name_columns(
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


def _titled_email(titled: ColumnsByRole, columns: Columns, unknown: Columns) -> int | None:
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
    return _first(titled[ColumnRole.EMAIL])


def _titled_id(titled: ColumnsByRole, columns: Columns, with_logins: bool) -> int | None:
    for column in titled[ColumnRole.ID]:
        # A table saved from a program may number its rows under the title "index".
        numbers_rows = columns[column][:2] == ["0", "1"]
        if not numbers_rows and not mostly(PARTICIPANT_NUMBER.fullmatch, columns[column]):
            return column
    for column in titled[ColumnRole.NUMBER]:
        if are_ids(columns[column]):
            return column
    if with_logins:
        return _first(titled[ColumnRole.LOGIN])
    return None


def _titled_group(titled: ColumnsByRole, columns: Columns, header: SheetRow) -> int | None:
    for column in titled[ColumnRole.GROUP]:
        if not _are_years_of_study(header.cell(column), columns[column]):
            return column
    return None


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
        layout.group = _first(groups)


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
    layout.group = _first([column for column in columns if column not in used_columns and are_groups(columns[column])])
    if len(columns) > 1:
        layout.notes.append(_("No header was recognised, so the columns were told by what they hold."))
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
