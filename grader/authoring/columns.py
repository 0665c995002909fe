"""The tables of the editor's forms: their kinds of row, and the columns of each."""

from dataclasses import dataclass, field, replace
from typing import Literal, TypeAlias, get_args

from grader.i18n import gettext as _
from grader.problem.file import LEVELS
from grader.questions.kind import KINDS, MultipartKind
from solver.force_method.states import TermKind

# A `list` is typed with commas, a `ramp` is a list that may be one value, and `lines` has an item on each line. A
# `value` may be a list or a map, written as in the file; `prose` never is.
Style: TypeAlias = Literal["value", "prose", "long", "list", "ramp", "lines", "flag", "select"]


@dataclass(frozen=True)
class Column:
    """A key with a dot reaches into a map. A column that `is_rare` shows only on request, or when it is filled."""

    key: str
    label: str
    style: Style = "value"
    example: str = ""
    options: dict[str, str] = field(default_factory=dict)
    suggests: str = ""
    is_rare: bool = False


@dataclass(frozen=True)
class Kind:
    label: str
    columns: list[Column]


@dataclass(frozen=True)
class Table:
    """A table with no `add` has exactly one row."""

    title: str
    kinds: dict[str, Kind]
    add: str = ""
    hint: str = ""


def _rare(*columns: Column) -> list[Column]:
    return [replace(each, is_rare=True) for each in columns]


def _select(key: str, label: str, **options: str) -> Column:
    return Column(key, label, "select", options=options)


def _only(*columns: Column) -> dict[str, Kind]:
    return {"": Kind("", list(columns))}


def _name() -> Column:
    return Column("name", _("Name"), "prose")


def _node(key: str = "node", label: str = "") -> Column:
    return Column(key, label or _("Node"), "prose", suggests="nodes")


def _member(key: str = "member", label: str = "") -> Column:
    return Column(key, label or _("Member"), "prose", suggests="members")


def level_titles() -> dict[str, str]:
    return dict(zip(LEVELS, (_("Basic"), _("Intermediate"), _("Advanced")), strict=True))


def tables() -> dict[str, Table]:
    about = _only(
        Column("title", _("Title"), "prose"),
        _select("level", _("Level"), **level_titles()),
        Column("topics", _("Topics"), "list", "temperature, force-method"),
        Column("statement", _("Statement"), "long"),
        *_rare(Column("source", _("Source"), "prose")),
    )
    nodes = _only(_name(), Column("x", "x"), Column("y", "y"), Column("hinge", _("Hinge"), "flag"))
    ends = _name(), _node("from", _("From")), _node("to", _("To"))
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
            _only(Column("condition", _("Every variant meets"), "prose", "a <= l/2")),
            _("Add a condition"),
        ),
        "nodes": Table(
            _("Nodes"), nodes, _("Add a node"), _("x runs to the right and y upwards. A bare number is in m.")
        ),
        "members": Table(_("Members"), _only(*ends, *_of_a_member(("EI",))), _("Add a member")),
        "defaults": Table(
            _("For all members"),
            _only(*_of_a_member(("EI", "EA", "alpha", "depth")), *_of_the_analysis()),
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


def _parameters() -> dict[str, Kind]:
    own = {
        "from": (_("Range"), [Column("from", _("From")), Column("to", _("To")), Column("step", _("Step"))]),
        "choose": (_("List"), [Column("choose", _("Values"), "list", "2, 2.5, 3")]),
        "value": (_("Fixed"), [Column("value", _("Value"))]),
        "formula": (_("Formula"), [Column("formula", _("Formula"), example="l - a")]),
    }
    last = Column("unit", _("Unit")), *_rare(Column("hidden", _("Hidden"), "flag"))
    return {kind: Kind(label, [_name(), *columns, *last]) for kind, (label, columns) in own.items()}


def _of_a_member(usual: tuple[str, ...]) -> list[Column]:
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
    is_shared = len(usual) > 1
    kept = (each for each in columns if not (is_shared and each.key.startswith("release")))
    return [replace(each, is_rare=each.key not in usual) for each in kept]


def _of_the_analysis() -> list[Column]:
    return _rare(
        _select("analysis", _("Analysis"), first_order=_("First order"), second_order=_("Second order")),
        _select("kind", _("Structure"), plane=_("Plane"), shaft=_("Shaft")),
    )


def _supports() -> dict[str, Kind]:
    node = _node("name")
    springs = (Column(f"springs.{along}", _("Spring along {along}").format(along=along)) for along in ("x", "y", "rz"))
    other = [
        node,
        Column("hold", _("Holds"), "list", "x, y, rz"),
        *springs,
        Column("angle", _("Angle"), example="30*deg"),
    ]
    named = {"pin": _("Pin"), "roller": _("Roller"), "fixed": _("Clamp")}
    return {kind: Kind(label, [node]) for kind, label in named.items()} | {"other": Kind(_("Elastic or other"), other)}


def _loads() -> dict[str, Kind]:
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
        "spread": Kind(_("Spread load"), [_member(), *spread]),
        "node": Kind(_("On a node"), [_node(), *forces]),
        "point": Kind(_("Point load"), [_member(), Column("at", _("At"), example="l/2"), *forces]),
        "temperature": Kind(_("Temperature"), [_member(), *heat]),
        "settlement": Kind(_("Support movement"), [_node("support", _("Support")), *moves]),
        "misfit": Kind(_("Misfit"), [_member(), Column("misfit", _("Too long by"))]),
    }


def _asks() -> dict[str, str]:
    return {
        "reaction": _("Reaction"),
        "moment": _("Bending moment"),
        "shear": _("Shear force"),
        "axial": _("Axial force"),
        "displacement": _("Displacement"),
        "diagram": _("Diagram to draw"),
        "force_method": _("Force method"),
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


def _keys_of_questions(ask: str) -> dict[str, list[Column]]:
    forces = {
        "moment": _("Bending moment"),
        "shear": _("Shear force"),
        "axial": _("Axial force"),
        "torque": _("Torque"),
    }
    is_diagram = ask == "diagram"
    columns = [
        _node(),
        _member(),
        Column("at", _("At"), example="l/2", suggests="nodes"),
        _select("along", _("Along"), x="x", y="y", rz=_("Rotation")),
        *_rare(_select("side", _("Side"), before=_("Just before"), after=_("Just after"))),
        _select("of", _("Of"), **forces) if is_diagram else Column("of", _("Of the question"), suggests="questions"),
        Column("members", _("Members"), "list", "AB, BC", is_rare=is_diagram),
        Column("between", _("Between the nodes"), "list", "A, C"),
        Column("line", _("Line through the nodes"), "list", "B, C"),
        Column("span", _("Span between the nodes"), "list", "A, B"),
        Column("value", _("Formula")),
        Column("options", _("Options, one on each line"), "lines"),
        Column("correct", _("Number of the right one"), "prose"),
        Column("student_chooses", _("The student chooses the primary system"), "flag"),
        Column("directions", _("Directions"), example="[{node: B, along: x}, {node: B, along: rz}]"),
        _select("term", _("Term"), **_terms()),
        _member("in", _("In the member")),
        Column("contour", _("Contour"), example="{A: [0, 0], B: [4, 0], C: [0, 3]}"),
        Column("loads", _("Kinks and shifts"), example="[{at: A, dx: 0.006}]"),
        Column("unknowns", _("Unknowns"), example="{a: {at: A}, b: {at: B}, c: {at: C}}"),
        *_rare(
            Column("redundants", _("Redundants"), example="[{support: B, along: y}]"),
            Column("sides", _("Ask both sides of each cut"), "flag"),
        ),
    ]
    load = [_member("load.member", _("Unit force on")), Column("load.at", _("At")), *_rare(_node("load.node"))]
    return {each.key: [each] for each in columns} | {"load": load}


def _terms() -> dict[str, str]:
    titles: dict[TermKind, str] = {
        "bending": _("Bending"),
        "axial": _("Axial force"),
        "shear": _("Shear force"),
        "temperature": _("Temperature"),
        "misfit": _("Misfit"),
        "spring": _("Springs"),
        "settlement": _("Settlement"),
    }
    return {each: titles[each] for each in get_args(TermKind)}


def _questions() -> dict[str, Kind]:
    causes = {"load": _("Load"), "temperature": _("Temperature"), "settlement": _("Settlement"), "misfit": _("Misfit")}
    shares = _rare(
        _select("cause", _("Only from"), **causes),
        _select("symmetry", _("Only the part"), symmetric=_("Symmetric"), antisymmetric=_("Antisymmetric")),
    )
    labels, kinds = _asks(), {}
    for ask in dict.fromkeys([*labels, *KINDS]):
        kind, known = KINDS[ask], _keys_of_questions(ask)
        columns = [each for key in (*kind.required, *kind.optional) for each in known.get(key, [Column(key, key)])]
        columns += [] if ask in ("choice", "indeterminacy") else [Column("unit", _("Unit"))]
        columns.append(Column("text", _("Your own wording"), "long", is_rare=ask not in ("choice", "formula")))
        columns += _rare(
            Column("points", _("Points"), example="1"),
            Column("tolerance", _("Tolerance"), example="1%"),
            Column("times", _("Times"), example="EI"),
            _select("answer", _("Answer as"), number=_("Number"), expression=_("Formula")),
            *(shares if kind.has_causes else ()),
            *([Column("parts", _("Only the parts"), "list")] if issubclass(kind, MultipartKind) else ()),
        )
        kinds[ask] = Kind(labels.get(ask, ask), [_name(), *columns])
    return kinds
