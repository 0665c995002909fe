"""A problem file as the rows of the editor's tables."""

from typing import NamedTuple, TypeAlias

from grader.authoring.cells import to_cells
from grader.authoring.columns import tables
from grader.authoring.trees import Tree
from grader.errors import ProblemError, quoted
from grader.file_format.loads import SHAFT_SIZES, SIZES
from grader.i18n import gettext as _


class Row(NamedTuple):
    kind: str
    cells: dict[str, str]


Rows: TypeAlias = dict[str, list[Row]]
Fields: TypeAlias = dict[str, Tree]


def _unfit(key: str) -> ProblemError:
    return ProblemError(_("The forms cannot show {key} as it is written. Mend it in the text.").format(key=quoted(key)))


def _map(value: Tree, key: str) -> Fields:
    if not isinstance(value, dict | None):
        raise _unfit(key)
    return dict(value or {})


def _list(value: Tree) -> list[Tree]:
    return value if isinstance(value, list) else [] if value is None else [value]


def to_rows(tree: Tree) -> Rows:
    """Raises if the forms could not give back all that the file has."""
    about = _map(tree, _("the file"))
    if about.pop("format", "1") != "1":
        raise _unfit("format")
    structure = _map(about.pop("structure", None), "structure")

    def named(owner: Fields, section: str) -> list[tuple[str, Tree]]:
        return list(_map(owner.pop(section, None), section).items())

    hinges, nodes = _list(structure.pop("hinges", None)), named(structure, "nodes")
    analysis = {key: structure.pop(key) for key in ("analysis", "kind") if key in structure}
    found = {
        "parameters": [_parameter(*each) for each in named(about, "parameters")],
        "require": [("", {"condition": each}) for each in _list(about.pop("require", None))],
        "nodes": [_node(name, point, hinges) for name, point in nodes],
        "members": [_member(*each) for each in named(structure, "members")],
        "defaults": [("", dict(named(structure, "defaults")) | analysis)],
        "supports": [_support(*each) for each in named(structure, "supports")],
        "loads": [_load(_map(each, "loads")) for each in _list(structure.pop("loads", None))],
        "questions": [_question(*each) for each in named(about, "questions")],
        "about": [("", about)],
    }
    for key in (*structure, *("hinges" for each in hinges if each not in [name for name, _point in nodes])):
        raise _unfit(key)
    rows: Rows = {}
    for name, table in tables().items():
        for kind in (kind for kind, _fields in found[name] if kind not in table.kinds):
            raise _unfit(kind or name)
        rows[name] = [Row(kind, to_cells(fields, table.kinds[kind].columns)) for kind, fields in found[name]]
    return rows


def _with_name(name: str, value: Tree) -> Fields:
    if "name" in (fields := _map(value, name)):
        raise _unfit(name)
    return {"name": name, **fields}


def _parameter(name: str, value: Tree) -> tuple[str, Fields]:
    fields = _with_name(name, {"value": value} if isinstance(value, str) else value)
    return next((key for key in ("from", "choose", "formula") if key in fields), "value"), fields


def _node(name: str, point: Tree, hinges: list[Tree]) -> tuple[str, Fields]:
    if not isinstance(point, list) or len(point) != 2:
        raise _unfit(name)
    return "", {"name": name, "x": point[0], "y": point[1], "hinge": "true" if name in hinges else ""}


def _member(name: str, value: Tree) -> tuple[str, Fields]:
    fields = _with_name(name, value)
    if isinstance(release := fields.get("release"), dict):
        ends = {str(fields.get("from")): "start", str(fields.get("to")): "end"}
        fields["release"] = {ends.get(node, node): forces for node, forces in release.items()}
    return "", fields


def _support(name: str, value: Tree) -> tuple[str, Fields]:
    return (value, {"name": name}) if isinstance(value, str) else ("other", _with_name(name, value))


def _load(fields: Fields) -> tuple[str, Fields]:
    if "node" in fields or "support" in fields:
        return "node" if "node" in fields else "settlement", fields
    on_members = (kind for kind in SIZES if kind not in ("node", "settlement"))
    return next((kind for kind in on_members if fields.keys() & {*SIZES[kind], *SHAFT_SIZES[kind]}), "spread"), fields


def _question(name: str, value: Tree) -> tuple[str, Fields]:
    fields = _with_name(name, value)
    ask = fields.pop("ask", None)
    return ask if isinstance(ask, str) else "", fields
