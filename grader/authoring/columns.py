"""The tables of the editor's forms: their kinds of row, and the columns of each."""

from dataclasses import dataclass, field, replace
from typing import Literal, TypeAlias, get_args

from grader.i18n import gettext as _
from grader.problem.file import LEVELS
from grader.questions.kind import KINDS
from grader.questions.response import Response
from solver.force_method.states import TermKind

# A `list` is typed with commas, a `ramp` is a list that may be one value, and `lines` has an item on each line. A
# `value` may be a list or a map, written as in the file; `prose` never is.
Style: TypeAlias = Literal["value", "prose", "long", "list", "ramp", "lines", "flag", "select"]


@dataclass(frozen=True)
class Column:
    """A field of a row.

    A key with a dot reaches into a map. `options` are the labels of a select's values. `suggests` names the table whose
    names are offered while typing. A column that `is_rare` shows only on request, or when it is filled.
    """

    key: str
    label: str
    style: Style = "value"
    example: str = ""
    options: dict[str, str] = field(default_factory=dict)
    suggests: str = ""
    is_rare: bool = False


@dataclass(frozen=True)
class RowKind:
    """A kind of row, such as a point load among the loads, with its columns."""

    label: str
    columns: list[Column]


@dataclass(frozen=True)
class Table:
    """A table of the editor.

    `add` is the label of the button that adds a row. A table without one has exactly one row.
    """

    title: str
    kinds: dict[str, RowKind]
    add: str = ""
    hint: str = ""


def _rare(*columns: Column) -> list[Column]:
    return [replace(column, is_rare=True) for column in columns]


def _select(key: str, label: str, **options: str) -> Column:
    return Column(key, label, "select", options=options)


def _one_kind(*columns: Column) -> dict[str, RowKind]:
    """Return the kinds of a table whose rows are all alike."""
    return {"": RowKind("", list(columns))}


def _name() -> Column:
    return Column("name", _("Name"), "prose")


def _node(key: str = "node", label: str = "") -> Column:
    return Column(key, label or _("Node"), "prose", suggests="nodes")


def _member(key: str = "member", label: str = "") -> Column:
    return Column(key, label or _("Member"), "prose", suggests="members")


def _method() -> Column:
    return Column("method", _("Prescribed method"), "ramp", "force_method, simpson")


def level_titles() -> dict[str, str]:
    """Return the translated title of each level of difficulty."""
    return dict(zip(LEVELS, (_("Basic"), _("Intermediate"), _("Advanced")), strict=True))


def tables() -> dict[str, Table]:
    """Return the tables by name, in the order of the page and in the current language."""
    about = _one_kind(
        Column("title", _("Title"), "prose"),
        _select("level", _("Level"), **level_titles()),
        Column("topics", _("Topics"), "list", "temperature, force-method"),
        Column("statement", _("Statement"), "long"),
        *_rare(Column("source", _("Source"), "prose"), _method()),
    )
    nodes = _one_kind(_name(), Column("x", "x"), Column("y", "y"), Column("hinge", _("Hinge"), "flag"))
    members = _one_kind(_name(), _node("from", _("From")), _node("to", _("To")), *_member_columns(usual=("EI",)))
    shared_columns = _member_columns(usual=("EI", "EA", "alpha", "depth"))
    defaults = _one_kind(
        *(column for column in shared_columns if not column.key.startswith("release")),
        *_analysis_columns(),
    )
    return {
        "about": Table(_("About"), about, hint=_("In the statement, {{ q }} prints a parameter and $q$ is maths.")),
        "parameters": Table(
            _("Parameters"),
            _parameters(),
            _("Add a parameter"),
            _("Each student gets their own values. The tables below take formulas of these, such as l/2."),
        ),
        "require": Table(
            _("Conditions"),
            _one_kind(Column("condition", _("Every variant meets"), "prose", "a <= l/2")),
            _("Add a condition"),
        ),
        "nodes": Table(
            _("Nodes"), nodes, _("Add a node"), _("x runs to the right and y upwards. A bare number is in m.")
        ),
        "members": Table(_("Members"), members, _("Add a member")),
        "defaults": Table(
            _("For all members"),
            defaults,
            hint=_("For members that give no value of their own. Without EA, a member does not stretch under force."),
        ),
        "supports": Table(_("Supports"), _supports(), _("Add a support")),
        "loads": Table(
            _("Loads"),
            _loads(),
            _("Add a load"),
            _("A downward load is negative. A member's bottom is its dashed face in the figure."),
        ),
        "questions": Table(_("Questions"), _questions(), _("Add a question")),
    }


def _parameters() -> dict[str, RowKind]:
    def kind(label: str, *columns: Column) -> RowKind:
        hidden = Column("hidden", _("Hidden"), "flag", is_rare=True)
        return RowKind(label, [_name(), *columns, Column("unit", _("Unit")), hidden])

    return {
        "from": kind(_("Range"), Column("from", _("From")), Column("to", _("To")), Column("step", _("Step"))),
        "choose": kind(_("List"), Column("choose", _("Values"), "list", "2, 2.5, 3")),
        "value": kind(_("Fixed"), Column("value", _("Value"))),
        "formula": kind(_("Formula"), Column("formula", _("Formula"), example="l - a")),
    }


def _member_columns(usual: tuple[str, ...]) -> list[Column]:
    """Return the columns for the properties of a member. All but the `usual` ones are rare."""
    columns = [
        _select("type", _("Type"), beam=_("Beam"), bar=_("Bar, hinged at both ends")),
        Column("EI", "EI"),
        Column("EA", "EA"),
        Column("alpha", _("Expansion α")),
        Column("depth", _("Depth")),
        Column("centroid", _("Axis above the bottom")),
        Column("GA", "GA"),
        Column("eta", _("Shear factor")),
        Column("GJ", "GJ"),
        Column("release.start", _("Released at the start"), "list", "moment"),
        Column("release.end", _("Released at the end"), "list", "moment"),
        Column("parabola.rise", _("Rise of a parabola")),
        Column("parabola.vertex", _("Vertex of a parabola"), "list", "l/2, f"),
        Column("parabola.secant", _("EI grows as 1/cos"), "flag"),
        Column("arc.centre", _("Centre of an arc"), "list", "0, 0"),
        _select("arc.turn", _("The arc turns"), cw=_("Clockwise"), ccw=_("Anticlockwise")),
        Column("arc.thick", _("Sharply curved"), "flag"),
    ]
    return [replace(column, is_rare=column.key not in usual) for column in columns]


def _analysis_columns() -> list[Column]:
    return _rare(
        _select("analysis", _("Analysis"), first_order=_("First order"), second_order=_("Second order")),
        _select("kind", _("Structure"), plane=_("Plane"), shaft=_("Shaft")),
    )


def _supports() -> dict[str, RowKind]:
    node = _node("name")
    springs = (Column(f"springs.{along}", _("Spring along {along}").format(along=along)) for along in ("x", "y", "rz"))
    other = [
        node,
        Column("hold", _("Holds"), "list", "x, y, rz"),
        *springs,
        Column("angle", _("Angle"), example="30*deg"),
    ]
    return {
        "pin": RowKind(_("Pin"), [node]),
        "roller": RowKind(_("Roller"), [node]),
        "fixed": RowKind(_("Clamp"), [node]),
        "other": RowKind(_("Elastic or other"), other),
    }


def _loads() -> dict[str, RowKind]:
    forces = [Column("Fx", "Fx"), Column("Fy", "Fy"), Column("M", _("Couple")), *_rare(Column("T", _("Torque")))]
    spread = [
        Column("qy", "qy", "ramp", "-q"),
        Column("qx", "qx", "ramp"),
        *_rare(
            Column("qn", _("Towards the top"), "ramp"),
            Column("qt", _("Along the member"), "ramp"),
            Column("mt", _("Torque per length"), "ramp"),
            Column("from", _("From")),
            Column("to", _("To")),
            Column("projected", _("Per length of plan"), "flag"),
        ),
    ]
    heat = Column("t_top", _("Top face")), Column("t_bottom", _("Bottom face")), Column("t", _("Or throughout"))
    moves = Column("dx", "dx"), Column("dy", "dy"), Column("rz", _("Rotation")), *_rare(Column("twist", _("Twist")))
    return {
        "spread": RowKind(_("Spread load"), [_member(), *spread]),
        "node": RowKind(_("On a node"), [_node(), *forces]),
        "point": RowKind(_("Point load"), [_member(), Column("at", _("At"), example="l/2"), *forces]),
        "temperature": RowKind(_("Temperature"), [_member(), *heat]),
        "settlement": RowKind(_("Support movement"), [_node("support", _("Support")), *moves]),
        "misfit": RowKind(_("Misfit"), [_member(), Column("misfit", _("Too long by"))]),
    }


def _question_labels() -> dict[str, str]:
    return {
        "reaction": _("Reaction"),
        "moment": _("Bending moment"),
        "shear": _("Shear force"),
        "axial": _("Axial force"),
        "displacement": _("Displacement"),
        "diagram": _("Diagram to draw"),
        "force_method": _("Force method"),
        "displacement_method": _("Displacement method"),
        "end_moments": _("End moments"),
        "distribution_factors": _("Distribution factors"),
        "max_moment": _("Largest moment"),
        "indeterminacy": _("Degree of indeterminacy"),
        "formula": _("Value of a formula"),
        "choice": _("Multiple choice"),
        "distance_change": _("Change of a distance"),
        "relative_rotation": _("Relative rotation"),
        "mohr_term": _("Term of Mohr's integral"),
        "energy": _("Strain energy"),
        "flexibility": _("Flexibility matrix"),
        "stiffness": _("Stiffness matrix"),
        "influence": _("Influence line"),
        "critical_factor": _("Critical factor"),
        "torque": _("Torque"),
        "twist": _("Twist"),
        "elastic_centre": _("Elastic centre"),
        "principal_axes": _("Principal axes"),
        "fictitious_load": _("Fictitious load"),
        "eccentric_moment": _("Eccentric compression"),
        "core": _("Core"),
        "foci": _("Focal points"),
        "closure": _("Closure of a contour"),
    }


def _columns_by_key(ask: str) -> dict[str, list[Column]]:
    """Return the columns for each key that a kind of question may have."""
    forces = {
        "moment": _("Bending moment"),
        "shear": _("Shear force"),
        "axial": _("Axial force"),
        "torque": _("Torque"),
    }
    is_diagram = ask == "diagram"
    if is_diagram:
        of_column = _select("of", _("Of"), **forces)
    else:
        of_column = Column("of", _("Of the question"), suggests="questions")
    if ask == "closure":
        unknowns = Column("unknowns", _("Unknowns"), example="{a: {at: A}, b: {at: B}, c: {at: C}}")
    else:
        unknowns = Column("unknowns", _("Unknowns"), example="[{node: B, along: rz}]", is_rare=True)
    turns = {"counter-clockwise": _("Counter-clockwise"), "clockwise": _("Clockwise")}
    columns = [
        _node(),
        _member(),
        Column("at", _("At"), example="l/2", suggests="nodes"),
        _select("along", _("Along"), x="x", y="y", rz=_("Rotation")),
        *_rare(_select("side", _("Side"), before=_("Just before"), after=_("Just after"))),
        of_column,
        Column("members", _("Members"), "list", "AB, BC", is_rare=is_diagram),
        Column("between", _("Between the nodes"), "list", "A, C"),
        Column("line", _("Line through the nodes"), "list", "B, C"),
        Column("span", _("Span between the nodes"), "list", "A, B"),
        Column("value", _("Formula")),
        Column("options", _("Options, one on each line"), "lines"),
        Column("correct", _("Number of the right one"), "prose"),
        Column("student_chooses", _("The student chooses the primary system"), "flag"),
        Column("directions", _("Directions"), example="[{node: B, along: x}, {node: B, along: rz}]"),
        _select("term", _("Term"), **_term_titles()),
        _member("in", _("In the member")),
        Column("contour", _("Contour"), example="{A: [0, 0], B: [4, 0], C: [0, 3]}"),
        Column("loads", _("Kinks and shifts"), example="[{at: A, dx: 0.006}]"),
        unknowns,
        Column("nodes", _("Nodes"), "list", "B, C"),
        _select("stage", _("Stage"), final=_("Final moments"), fixed=_("Fixed-end moments")),
        _select("positive", _("Positive moments"), **turns),
        *_rare(
            Column("redundants", _("Redundants"), example="[{support: B, along: y}]"),
            Column("sides", _("Ask both sides of each cut"), "flag"),
        ),
    ]
    load = [_member("load.member", _("Unit force on")), Column("load.at", _("At")), *_rare(_node("load.node"))]
    return {column.key: [column] for column in columns} | {"load": load}


def _term_titles() -> dict[str, str]:
    titles: dict[TermKind, str] = {
        "bending": _("Bending"),
        "axial": _("Axial force"),
        "shear": _("Shear force"),
        "temperature": _("Temperature"),
        "misfit": _("Misfit"),
        "spring": _("Springs"),
        "settlement": _("Settlement"),
    }
    return {term: titles[term] for term in get_args(TermKind)}


def _questions() -> dict[str, RowKind]:
    """Return a kind of row for each kind of question: those with a label first, in the order of the labels."""
    labels = _question_labels()
    return {ask: RowKind(labels.get(ask, ask), _columns_of_question(ask)) for ask in dict.fromkeys([*labels, *KINDS])}


def _columns_of_question(ask: str) -> list[Column]:
    kind = KINDS[ask]
    columns_by_key = _columns_by_key(ask)
    columns = [_name()]
    for key in (*kind.required, *kind.optional):
        columns += columns_by_key.get(key, [Column(key, key)])
    if not kind.is_count:
        columns.append(Column("unit", _("Unit")))
    columns.append(Column("text", _("Your own wording"), "long", is_rare=ask not in ("choice", "formula")))
    columns += _rare(
        Column("points", _("Points"), example="1"),
        Column("tolerance", _("Tolerance"), example="1%"),
        Column("times", _("Times"), example="EI"),
        _select("answer", _("Answer as"), number=_("Number"), expression=_("Formula")),
        _method(),
    )
    if kind.has_causes:
        columns += _load_filter_columns()
    if issubclass(kind, Response):
        columns.append(Column("state", _("State of the primary system"), example="load, 1, 2", is_rare=True))
        columns += columns_by_key["redundants"]
    if kind.is_multipart:
        columns.append(Column("parts", _("Only the parts"), "list", is_rare=True))
    return columns


def _load_filter_columns() -> list[Column]:
    causes = {"load": _("Load"), "temperature": _("Temperature"), "settlement": _("Settlement"), "misfit": _("Misfit")}
    return _rare(
        _select("cause", _("Only from"), **causes),
        _select("symmetry", _("Only the part"), symmetric=_("Symmetric"), antisymmetric=_("Antisymmetric")),
    )
