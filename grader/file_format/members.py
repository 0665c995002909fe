"""Members and supports, with expressions where the solver has numbers."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field

from grader.errors import quoted, suggestion
from grader.file_format.curves import ArcSpec, ParabolaSpec, read_curve
from grader.file_format.entries import Entry
from grader.file_format.formulas import Formula, Scope, Values, read_formula
from grader.i18n import gettext as _
from grader.quantities.dimensions import BARE
from grader.quantities.expressions import names
from grader.quantities.units import FORCE, LENGTH, MOMENT, PURE, TEMPERATURE
from solver import FIXED, PIN, ROLLER, Member, Support
from solver.model import DIRECTIONS, RELEASES, Direction, Release

PROPERTIES = {
    "EI": MOMENT * LENGTH,
    "EA": FORCE,
    "GA": FORCE,
    "GJ": MOMENT * LENGTH,
    "eta": PURE,
    "alpha": PURE / TEMPERATURE,
    "depth": LENGTH,
    "centroid": LENGTH,
}
MEMBER_KEYS = (*PROPERTIES, "type", "release", "arc", "parabola")
_NAMED_SUPPORTS = {"fixed": FIXED, "pin": PIN, "roller": ROLLER}
_STIFFNESSES = ("EI", "EA", "GA", "GJ")
# The shear factor of a rectangle.
_DEFAULT_ETA = 1.2


@dataclass(frozen=True)
class MemberSpec:
    """A member, with formulas where the solver has numbers.

    A stiffness that is missing from `properties` is rigid. It `varies` if its EI depends on xi, the place along it.
    """

    line: int
    start: str
    end: str
    properties: Mapping[str, Formula]
    bar: bool
    releases: Mapping[str, frozenset[Release]]
    curve: ArcSpec | ParabolaSpec | None = None
    varies: bool = False

    def build(self, values: Values) -> Member:
        """Return the solver's member for a set of values. The GJ of a shaft takes the place of EA."""
        numbers = {key: formula.value(values) for key, formula in self.properties.items() if key != "EI"}
        return Member(
            self.start,
            self.end,
            EI=self._bending_stiffness(values),
            EA=numbers.get("EA", numbers.get("GJ")),
            GA=numbers.get("GA"),
            eta=numbers.get("eta", _DEFAULT_ETA),
            bar=self.bar,
            start_release=self.releases.get(self.start, frozenset()),
            end_release=self.releases.get(self.end, frozenset()),
            alpha=numbers.get("alpha"),
            depth=numbers.get("depth"),
            centroid=numbers.get("centroid"),
            arc=self.curve.build(values) if isinstance(self.curve, ArcSpec) else None,
            parabola=self.curve.build(values) if isinstance(self.curve, ParabolaSpec) else None,
        )

    def _bending_stiffness(self, values: Values) -> float | Callable[[float], float] | None:
        stiffness = self.properties.get("EI")
        if stiffness is None:
            return None
        if self.varies:
            return lambda xi: stiffness.value({**values, "xi": xi})
        return stiffness.value(values)


@dataclass(frozen=True)
class SupportSpec:
    """A support, with formulas where the solver has numbers."""

    line: int
    hold: frozenset[Direction]
    springs: Mapping[Direction, Formula] = field(default_factory=dict)
    angle: Formula | None = None

    def build(self, values: Values) -> Support:
        springs = {direction: formula.value(values) for direction, formula in self.springs.items()}
        angle = self.angle.value(values) if self.angle else 0
        return Support(self.hold, springs=springs, angle=angle)


def known_node(name: str, entry: Entry, nodes: Collection[str]) -> str:
    """Return the name if it is that of a node, and otherwise raise at the entry's line."""
    if name not in nodes:
        cause = _("There is no node {name}.").format(name=quoted(name))
        raise entry.error(f"{cause} {suggestion(name, nodes)}")
    return name


def read_member(
    entry: Entry, defaults: Mapping[str, Entry], nodes: Collection[str], scope: Scope, *, is_shaft: bool
) -> MemberSpec:
    """Return a member. Whatever its entry leaves out is taken from the defaults."""
    member_fields = entry.fields(("from", "to"), MEMBER_KEYS)
    fields = {**defaults, **member_fields}
    start = known_node(fields["from"].text(), fields["from"], nodes)
    end = known_node(fields["to"].text(), fields["to"], nodes)
    bar = "type" in fields and fields["type"].word(("bar", "beam")) == "bar"
    if is_shaft and "GJ" not in fields:
        raise entry.error(_("Member {name} needs GJ. Give it here or under “defaults”.").format(name=entry.key))
    if not is_shaft and not bar and "EI" not in fields:
        if "GJ" in fields:
            raise entry.error(_("“GJ” is for a shaft. Add “kind: shaft” to the structure, or give an EI."))
        raise entry.error(
            _("Member {name} needs EI. Give it here or under “defaults”, or write “type: bar”.").format(name=entry.key)
        )
    properties = _read_properties(fields, scope, is_shaft=is_shaft)
    varies = "EI" in properties and "xi" not in scope and "xi" in names(properties["EI"].tree)
    releases = {}
    if "release" in member_fields:
        releases = _read_releases(member_fields["release"], (start, end))
    elif "release" in defaults:
        # A default names nodes of the whole structure, and each member takes those that are its own.
        releases = _read_releases(defaults["release"], nodes)
    curve = read_curve(member_fields, defaults, scope)
    return MemberSpec(entry.line, start, end, properties, bar, releases, curve, varies)


def _read_properties(fields: Mapping[str, Entry], scope: Scope, *, is_shaft: bool) -> dict[str, Formula]:
    """Check every property, and return those that apply: GJ for a shaft, and all the others for a plane member."""
    properties = {}
    for key, dimension in PROPERTIES.items():
        if key not in fields:
            continue
        if key in _STIFFNESSES and fields[key].text() == "rigid":
            continue
        formula_scope = {"xi": BARE, **scope} if key == "EI" else scope
        formula = read_formula(fields[key], formula_scope, dimension)
        is_for_shafts = key == "GJ"
        if is_for_shafts == is_shaft:
            properties[key] = formula
    return properties


def _read_releases(entry: Entry, nodes: Collection[str]) -> dict[str, frozenset[Release]]:
    releases = {}
    for node, forces in entry.fields((), nodes).items():
        releases[node] = frozenset(force.word(RELEASES) for force in forces.items())
        if forces.content is None:
            raise forces.error(_("This releases nothing at {node}. Give moment, shear or axial.").format(node=node))
    return releases


def read_shaft_support(entry: Entry, scope: Scope) -> SupportSpec:
    """Return a support of a shaft, for which x is the turn about the shaft's axis."""
    if not isinstance(entry.content, dict):
        if entry.word(_NAMED_SUPPORTS) != "fixed":
            raise entry.error(
                _("A support of a shaft is “fixed” or has a spring. Leave out a bearing that lets it turn.")
            )
        return SupportSpec(entry.line, frozenset({"x"}))
    fields = entry.fields((), ("hold", "springs"))
    if fields.keys() == {"springs"}:
        spring = fields["springs"].fields(("x",))["x"]
        return SupportSpec(entry.line, frozenset(), {"x": read_formula(spring, scope, MOMENT)})
    if fields.keys() == {"hold"} and "x" in _read_directions(fields["hold"]):
        return SupportSpec(entry.line, frozenset({"x"}))
    raise entry.error(_("Give a support of a shaft either “hold: [x]” or “springs: {x: ...}”."))


def read_support(entry: Entry, scope: Scope) -> SupportSpec:
    """Return a support of a plane structure, given by its name or by what it holds."""
    if not isinstance(entry.content, dict):
        return SupportSpec(entry.line, _NAMED_SUPPORTS[entry.word(_NAMED_SUPPORTS)].hold)
    fields = entry.fields((), ("hold", "springs", "angle"))
    hold = _read_directions(fields["hold"]) if "hold" in fields else frozenset()
    springs = _read_springs(fields["springs"], scope) if "springs" in fields else {}
    if not hold and not springs:
        raise entry.error(_("Support {name} holds nothing. Give it “hold” or “springs”.").format(name=entry.key))
    angle = read_formula(fields["angle"], scope, PURE) if "angle" in fields else None
    return SupportSpec(entry.line, hold, springs, angle)


def _read_directions(entry: Entry) -> frozenset[Direction]:
    return frozenset(item.word(DIRECTIONS) for item in entry.items())


def _read_springs(entry: Entry, scope: Scope) -> dict[Direction, Formula]:
    fields = entry.fields((), DIRECTIONS)
    springs = {}
    for direction in DIRECTIONS:
        if direction in fields:
            dimension = MOMENT if direction == "rz" else FORCE / LENGTH
            springs[direction] = read_formula(fields[direction], scope, dimension)
    return springs
