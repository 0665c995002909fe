"""A problem file as the rows of the editor's tables."""

from typing import NamedTuple, TypeAlias

from grader.authoring.cells import to_cells
from grader.authoring.columns import tables
from grader.authoring.trees import Tree
from grader.errors import ProblemError, quoted
from grader.file_format.loads import SHAFT_SIZES, SIZES
from grader.i18n import gettext as _


class EditorRow(NamedTuple):
    """A row of one of the editor's tables: which of the table's kinds it is, and the text of each cell by its key."""

    kind: str
    cells: dict[str, str]


# The rows of each table, by the table's name.
EditorRows: TypeAlias = dict[str, list[EditorRow]]
Fields: TypeAlias = dict[str, Tree]


def to_rows(tree: Tree) -> EditorRows:
    """Return the rows of each table.

    Raises:
        ProblemError: The forms could not give back all that the file has.
    """
    entries = _entries_by_table(tree)
    rows: EditorRows = {}
    for name, table in tables().items():
        for kind, _fields in entries[name]:
            if kind not in table.kinds:
                raise _cannot_show(kind or name)
        rows[name] = [EditorRow(kind, to_cells(fields, table.kinds[kind].columns)) for kind, fields in entries[name]]
    return rows


def _entries_by_table(tree: Tree) -> dict[str, list[tuple[str, Fields]]]:
    """Return the kind and the fields of each row.

    Each section is popped as it is read. What remains of the file goes in "about", and nothing may remain of the
    structure.
    """
    file = _as_map(tree, _("the file"))
    if file.pop("format", "1") != "1":
        raise _cannot_show("format")
    structure = _pop_map(file, "structure")
    hinges = _pop_list(structure, "hinges")
    nodes = _pop_map(structure, "nodes")
    analysis = {key: structure.pop(key) for key in ("analysis", "kind") if key in structure}
    entries = {
        "parameters": [_parameter(name, value) for name, value in _pop_map(file, "parameters").items()],
        "require": [("", {"condition": condition}) for condition in _pop_list(file, "require")],
        "nodes": [_node(name, point, hinges) for name, point in nodes.items()],
        "members": [_member(name, value) for name, value in _pop_map(structure, "members").items()],
        "defaults": [("", _pop_map(structure, "defaults") | analysis)],
        "supports": [_support(name, value) for name, value in _pop_map(structure, "supports").items()],
        "loads": [_load(_as_map(load, "loads")) for load in _pop_list(structure, "loads")],
        "questions": [_question(name, value) for name, value in _pop_map(file, "questions").items()],
        "about": [("", file)],
    }
    if structure:
        raise _cannot_show(next(iter(structure)))
    for hinge in hinges:
        if not isinstance(hinge, str) or hinge not in nodes:
            raise _cannot_show("hinges")
    return entries


def _cannot_show(key: str) -> ProblemError:
    return ProblemError(_("The forms cannot show {key} as it is written. Fix it in the text.").format(key=quoted(key)))


def _as_map(value: Tree, key: str) -> Fields:
    """Return a copy of the map that is under `key`. No value counts as an empty map."""
    if not isinstance(value, dict | None):
        raise _cannot_show(key)
    return dict(value or {})


def _pop_map(fields: Fields, key: str) -> Fields:
    return _as_map(fields.pop(key, None), key)


def _pop_list(fields: Fields, key: str) -> list[Tree]:
    value = fields.pop(key, None)
    if value is None:
        return []
    if isinstance(value, list):
        return value
    return [value]


def _with_name(name: str, value: Tree) -> Fields:
    fields = _as_map(value, name)
    if "name" in fields:
        raise _cannot_show(name)
    return {"name": name, **fields}


def _parameter(name: str, value: Tree) -> tuple[str, Fields]:
    if isinstance(value, str):
        value = {"value": value}
    fields = _with_name(name, value)
    for kind in "from", "choose", "formula":
        if kind in fields:
            return kind, fields
    return "value", fields


def _node(name: str, point: Tree, hinges: list[Tree]) -> tuple[str, Fields]:
    if not isinstance(point, list) or len(point) != 2:
        raise _cannot_show(name)
    hinge = "true" if name in hinges else ""
    return "", {"name": name, "x": point[0], "y": point[1], "hinge": hinge}


def _member(name: str, value: Tree) -> tuple[str, Fields]:
    fields = _with_name(name, value)
    release = fields.get("release")
    if isinstance(release, dict):
        ends = {str(fields.get("from")): "start", str(fields.get("to")): "end"}
        fields["release"] = {ends.get(node, node): forces for node, forces in release.items()}
    return "", fields


def _support(name: str, value: Tree) -> tuple[str, Fields]:
    if isinstance(value, str):
        return value, {"name": name}
    return "other", _with_name(name, value)


def _load(fields: Fields) -> tuple[str, Fields]:
    if "node" in fields:
        return "node", fields
    if "support" in fields:
        return "settlement", fields
    for kind in SIZES:
        is_on_member = kind not in ("node", "settlement")
        if is_on_member and fields.keys() & {*SIZES[kind], *SHAFT_SIZES[kind]}:
            return kind, fields
    return "spread", fields


def _question(name: str, value: Tree) -> tuple[str, Fields]:
    fields = _with_name(name, value)
    ask = fields.pop("ask", None)
    kind = ask if isinstance(ask, str) else ""
    return kind, fields
