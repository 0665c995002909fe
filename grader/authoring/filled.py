"""The problem file that the rows of the editor's tables make, and the cell that each of its values came from."""

from collections.abc import Iterator
from typing import NamedTuple

from grader.authoring.cells import CellError, from_cells
from grader.authoring.columns import tables
from grader.authoring.rows import EditorRows, Fields
from grader.authoring.trees import Path, Tree
from grader.errors import quoted
from grader.i18n import gettext as _


class Cell(NamedTuple):
    """A place in the editor's tables. With no `key` it is a whole row, and with no `row` a whole table."""

    table: str
    row: int | None = None
    key: str = ""


class RowError(Exception):
    """A row that no file could hold, such as the second of one name."""

    def __init__(self, cell: Cell, message: str) -> None:
        super().__init__(cell, message)
        self.cell = cell
        self.message = message


class FilledTables:
    """The editor's tables, read into the `tree` of a problem file. A row that is wholly empty is left out.

    Raises:
        RowError: The rows make no file.
    """

    def __init__(self, rows: EditorRows) -> None:
        self._rows = rows
        self._tables = tables()
        self._origins: dict[Path, Cell] = {}
        self._hinges: list[Tree] = []
        about = self._read_single("about", ())
        structure = self._read_structure()
        sections: Fields = {
            "parameters": self._read_named("parameters", ("parameters",)),
            "require": [fields.get("condition") for fields in self._read_listed("require", ("require",))],
            "structure": structure,
        }
        questions = self._read_named("questions", ("questions",))
        self.tree: Tree = {"format": "1", **about, **_without_empty(sections), "questions": questions}

    def cell_at(self, path: Path) -> Cell:
        """Return the cell that the value at a path of the tree came from, or else its row or its table."""
        origin = path
        while origin not in self._origins:
            origin = origin[:-1]
        cell = self._origins[origin]
        if cell.row is None or cell.key or cell.row >= len(self._rows.get(cell.table, ())):
            return cell
        cells = self._rows[cell.table][cell.row].cells
        inner_path = [str(step) for step in path[len(origin) :]]
        for key in _possible_keys(cell.table, cells, inner_path):
            if cells.get(key, "").strip():
                return cell._replace(key=key)
        return cell

    def _read_structure(self) -> Fields:
        defaults = self._read_single("defaults", ("structure", "defaults"))
        structure: Fields = {}
        # These share a table with the defaults of the members.
        for key in "kind", "analysis":
            if key in defaults:
                structure[key] = defaults.pop(key)
                self._origins["structure", key] = Cell("defaults", 0, key)
        self._origins[("structure",)] = Cell("supports")
        structure["defaults"] = defaults
        structure["nodes"] = self._read_named("nodes", ("structure", "nodes"))
        structure["members"] = self._read_named("members", ("structure", "members"))
        structure["hinges"] = self._hinges
        structure["supports"] = self._read_named("supports", ("structure", "supports"))
        structure["loads"] = list(self._read_listed("loads", ("structure", "loads")))
        return _without_empty(structure)

    def _read_rows(self, table: str) -> Iterator[tuple[int, str, Fields]]:
        """Yield the index, the kind and the fields of each row that is not empty."""
        for index, (kind, cells) in enumerate(self._rows.get(table, ())):
            try:
                fields = from_cells(cells, self._tables[table].kinds[kind].columns)
            except CellError as error:
                raise RowError(Cell(table, index, error.key), error.message) from None
            if fields:
                yield index, kind, fields

    def _read_single(self, table: str, path: Path) -> Fields:
        """Read a table of one row, whose fields go at `path` in the file."""
        self._origins[path] = Cell(table, 0)
        return next((fields for _index, _kind, fields in self._read_rows(table)), {})

    def _read_listed(self, table: str, path: Path) -> Iterator[Fields]:
        """Read a table whose rows make a list at `path`."""
        self._origins[path] = Cell(table)
        for position, (index, _kind, fields) in enumerate(self._read_rows(table)):
            self._origins[*path, position] = Cell(table, index)
            yield fields

    def _read_named(self, table: str, path: Path) -> Fields:
        """Read a table whose rows make a map by name at `path`. A member or a question without a name is given one."""
        self._origins[path] = Cell(table)
        entries: Fields = {}
        typed_names = {row.cells.get("name", "").strip() for row in self._rows.get(table, ())}
        for index, kind, fields in self._read_rows(table):
            name = fields.pop("name", "")
            if not name and table == "members":
                name = f"{fields.get('from', '')}{fields.get('to', '')}"
            elif not name and table == "questions":
                name = _free_question_name(index + 1, typed_names | entries.keys())
            if not name or not isinstance(name, str):
                raise _blank_cell(Cell(table, index, "name"))
            if name in entries:
                message = _("{name} is in an earlier row too. Rename or remove one.").format(name=quoted(name))
                raise RowError(Cell(table, index, "name"), message)
            self._origins[*path, name] = Cell(table, index)
            entries[name] = self._make_entry(Cell(table, index), name, kind, fields)
        return entries

    def _make_entry(self, row: Cell, name: str, kind: str, fields: Fields) -> Tree:
        """Return what the file has under the name of a row. A node that is a hinge is also added to the hinges."""
        if row.table == "nodes":
            for key in "x", "y":
                if key not in fields:
                    raise _blank_cell(row._replace(key=key))
            if fields.get("hinge"):
                self._hinges.append(name)
            return [fields["x"], fields["y"]]
        if row.table == "supports" and kind != "other":
            return kind
        if row.table == "parameters" and list(fields) == ["value"]:
            return fields["value"]
        if row.table == "members":
            _key_releases_by_node(fields)
        _mark_option_number(fields)
        if row.table == "questions":
            return {"ask": kind, **fields}
        return fields


def _without_empty(fields: Fields) -> Fields:
    return {key: value for key, value in fields.items() if value}


def _blank_cell(cell: Cell) -> RowError:
    return RowError(cell, _("Fill in this field, or remove the row."))


def _free_question_name(number: int, taken: set[str]) -> str:
    while f"q{number}" in taken:
        number += 1
    return f"q{number}"


def _key_releases_by_node(fields: Fields) -> None:
    """Put the names of a member's nodes, which the file needs, in place of "start" and "end" in its releases."""
    release = fields.get("release")
    if isinstance(release, dict):
        nodes = {"start": str(fields.get("from")), "end": str(fields.get("to"))}
        fields["release"] = {nodes.get(end, end): forces for end, forces in release.items()}


def _mark_option_number(fields: Fields) -> None:
    """Write the number of the right option as #2 where 2 is also the text of an option, and would be read as that."""
    options = fields.get("options")
    correct = fields.get("correct")
    if not isinstance(options, list) or not isinstance(correct, str):
        return
    # `int` refuses a very long text.
    if correct.isdecimal() and correct in options and 1 <= int(correct[:9]) <= len(options):
        fields["correct"] = f"#{correct}"


def _possible_keys(table: str, cells: dict[str, str], inner_path: list[str]) -> list[str]:
    """Return the keys of the cells that may hold the value at a path inside a row's entry, the likeliest first."""
    cell_keys = {"0": "x", "1": "y"} if table == "nodes" else {}
    cell_keys[f"release.{cells.get('from')}"] = "release.start"
    cell_keys[f"release.{cells.get('to')}"] = "release.end"
    file_keys = [".".join(inner_path[:2]), ".".join(inner_path[:1])]
    keys = [cell_keys.get(key, key) for key in file_keys]
    if not inner_path and table in ("require", "parameters"):
        # The whole entry is the text of one cell.
        keys += ["condition", "value"]
    return keys
