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


@dataclass(frozen=True)
class MemberSpec:
    """A stiffness that is missing from `properties` is rigid."""

    line: int
    start: str
    end: str
    properties: Mapping[str, Formula]
    bar: bool
    releases: Mapping[str, frozenset[Release]]
    curve: ArcSpec | ParabolaSpec | None = None
    varies: bool = False

    def build(self, values: Values) -> Member:
        given = {key: formula.value(values) for key, formula in self.properties.items() if key != "EI"}
        return Member(
            self.start,
            self.end,
            EI=self._bending(values),
            EA=given.get("EA", given.get("GJ")),
            GA=given.get("GA"),
            eta=given.get("eta", 1.2),
            bar=self.bar,
            start_release=self.releases.get(self.start, frozenset()),
            end_release=self.releases.get(self.end, frozenset()),
            alpha=given.get("alpha"),
            depth=given.get("depth"),
            centroid=given.get("centroid"),
            arc=self.curve.build(values) if isinstance(self.curve, ArcSpec) else None,
            parabola=self.curve.build(values) if isinstance(self.curve, ParabolaSpec) else None,
        )

    def _bending(self, values: Values) -> float | Callable[[float], float] | None:
        if (stiffness := self.properties.get("EI")) is None:
            return None
        return (lambda xi: stiffness.value({**values, "xi": xi})) if self.varies else stiffness.value(values)


@dataclass(frozen=True)
class SupportSpec:
    line: int
    hold: frozenset[Direction]
    springs: Mapping[Direction, Formula] = field(default_factory=dict)
    angle: Formula | None = None

    def build(self, values: Values) -> Support:
        springs = {direction: formula.value(values) for direction, formula in self.springs.items()}
        return Support(self.hold, springs=springs, angle=self.angle.value(values) if self.angle else 0)


def known_node(name: str, entry: Entry, nodes: Collection[str]) -> str:
    if name not in nodes:
        cause = _("There is no node {name}.").format(name=quoted(name))
        raise entry.error(f"{cause} {suggestion(name, nodes)}")
    return name


def read_member(
    entry: Entry, defaults: Mapping[str, Entry], nodes: Collection[str], scope: Scope, *, is_shaft: bool
) -> MemberSpec:
    own = entry.fields(("from", "to"), MEMBER_KEYS)
    fields = {**defaults, **own}
    start, end = (known_node(fields[key].text(), fields[key], nodes) for key in ("from", "to"))
    bar = "type" in fields and fields["type"].word(("bar", "beam")) == "bar"
    if is_shaft and "GJ" not in fields:
        raise entry.error(_("Member {name} needs GJ. Give it here or under “defaults”.").format(name=entry.key))
    if not is_shaft and not bar and "EI" not in fields:
        if "GJ" in fields:
            raise entry.error(_("“GJ” is for a shaft. Add “kind: shaft” to the structure, or give an EI."))
        raise entry.error(
            _("Member {name} needs EI. Give it here or under “defaults”, or write “type: bar”.").format(name=entry.key)
        )
    properties = {}
    for key, dimension in PROPERTIES.items():
        if key in fields and not (key in ("EI", "EA", "GA", "GJ") and fields[key].text() == "rigid"):
            formula = read_formula(fields[key], {"xi": BARE, **scope} if key == "EI" else scope, dimension)
            if is_shaft == (key == "GJ"):
                properties[key] = formula
    varies = "EI" in properties and "xi" not in scope and "xi" in names(properties["EI"].tree)
    releases = {}
    if "release" in fields:
        # A default names nodes of the whole structure, and each member takes those that are its own.
        for node, forces in fields["release"].fields((), (start, end) if "release" in own else nodes).items():
            releases[node] = frozenset(force.word(RELEASES) for force in forces.items())
            if forces.content is None:
                raise forces.error(_("This releases nothing at {node}. Give moment, shear or axial.").format(node=node))
    return MemberSpec(entry.line, start, end, properties, bar, releases, read_curve(own, defaults, scope), varies)


def read_shaft_support(entry: Entry, scope: Scope) -> SupportSpec:
    """x is the turn about the shaft's axis."""
    if not isinstance(entry.content, dict):
        if entry.word(_NAMED_SUPPORTS) != "fixed":
            raise entry.error(
                _("A support of a shaft is “fixed” or has a spring. Leave out a bearing that lets it turn.")
            )
        return SupportSpec(entry.line, frozenset({"x"}))
    fields = entry.fields((), ("hold", "springs"))
    if "springs" in fields and "hold" not in fields:
        return SupportSpec(
            entry.line, frozenset(), {"x": read_formula(fields["springs"].fields(("x",))["x"], scope, MOMENT)}
        )
    if (
        "springs" in fields
        or "hold" not in fields
        or "x" not in [item.word(DIRECTIONS) for item in fields["hold"].items()]
    ):
        raise entry.error(_("Give a support of a shaft either “hold: [x]” or “springs: {x: ...}”."))
    return SupportSpec(entry.line, frozenset({"x"}))


def read_support(entry: Entry, scope: Scope) -> SupportSpec:
    if not isinstance(entry.content, dict):
        return SupportSpec(entry.line, _NAMED_SUPPORTS[entry.word(_NAMED_SUPPORTS)].hold)
    fields = entry.fields((), ("hold", "springs", "angle"))
    hold = frozenset(item.word(DIRECTIONS) for item in fields["hold"].items()) if "hold" in fields else frozenset()
    sprung = fields["springs"].fields((), DIRECTIONS) if "springs" in fields else {}
    springs = {
        direction: read_formula(sprung[direction], scope, MOMENT if direction == "rz" else FORCE / LENGTH)
        for direction in DIRECTIONS
        if direction in sprung
    }
    if not hold and not springs:
        raise entry.error(_("Support {name} holds nothing. Give it “hold” or “springs”.").format(name=entry.key))
    angle = read_formula(fields["angle"], scope, PURE) if "angle" in fields else None
    return SupportSpec(entry.line, hold, springs, angle)
