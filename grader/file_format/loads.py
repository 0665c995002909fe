"""The entries under `loads`."""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from grader.errors import ProblemError, quoted, suggestion
from grader.file_format.entries import Entry
from grader.file_format.formulas import Formula, Scope, Values, read_formula
from grader.file_format.members import MemberSpec, known_node
from grader.file_format.places import Place, read_place
from grader.i18n import gettext as _
from grader.quantities.units import FORCE, LENGTH, MOMENT, PURE, TEMPERATURE, Dimension
from solver import Misfit, NodeLoad, PointLoad, Settlement, SpreadLoad, Structure, Temperature
from solver.axes import turned
from solver.loads import Load

Kind: TypeAlias = Literal["node", "point", "spread", "temperature", "misfit", "settlement"]

_FORCES = {"Fx": FORCE, "Fy": FORCE, "M": MOMENT}
SIZES: dict[Kind, dict[str, Dimension]] = {
    "node": _FORCES,
    "point": _FORCES,
    "spread": dict.fromkeys(("qx", "qy", "qn", "qt"), FORCE / LENGTH),
    "temperature": dict.fromkeys(("t", "t_top", "t_bottom"), TEMPERATURE),
    "misfit": {"misfit": LENGTH},
    "settlement": {"dx": LENGTH, "dy": LENGTH, "rz": PURE},
}
SHAFT_SIZES: dict[Kind, dict[str, Dimension]] = {
    "node": {"T": MOMENT},
    "point": {"T": MOMENT},
    "spread": {"mt": FORCE},
    "temperature": {},
    "misfit": {"misfit": PURE},
    "settlement": {"twist": PURE},
}
# The solver takes a shaft as a bar.
AS_FOR_A_BAR = {"T": "Fx", "mt": "qx", "twist": "dx"}
_ON_MEMBER: dict[Kind, tuple[str, ...]] = {
    "point": ("at",),
    "spread": ("from", "to", "projected"),
    "temperature": (),
    "misfit": (),
}
_PLACING = ("node", "member", "support", "at", "from", "to", "projected")


@dataclass(frozen=True)
class LoadSpec:
    """One load of the solver. Each size is one formula, or two for a load that varies along the member."""

    line: int
    kind: Kind
    target: str
    sizes: Mapping[str, tuple[Formula, ...]]
    dimensions: Mapping[str, Dimension]
    places: Mapping[str, Place] = field(default_factory=dict)
    projected: bool = False

    def build(self, structure: Structure, values: Values) -> Load:
        ramps = {
            AS_FOR_A_BAR.get(key, key): (size[0].value(values), size[-1].value(values))
            for key, size in self.sizes.items()
        }
        sizes = {key: ramp[0] for key, ramp in ramps.items()}
        places = {key: place.distance(structure, values) for key, place in self.places.items()}
        match self.kind:
            case "node":
                return NodeLoad(self.target, **sizes)
            case "point":
                return PointLoad(self.target, places["at"], **sizes)
            case "spread":
                start, end = places.get("from", 0), places.get("to")
                return SpreadLoad(self.target, start=start, end=end, projected=self.projected, **ramps)
            case "temperature":
                top, bottom = (sizes["t"], sizes["t"]) if "t" in sizes else (sizes["t_top"], sizes["t_bottom"])
                return Temperature(self.target, top=top, bottom=bottom)
            case "misfit":
                return Misfit(self.target, sizes["misfit"])
            case "settlement":
                return self._felt(Settlement(self.target, **sizes), structure)

    def _felt(self, movement: Settlement, structure: Structure) -> Settlement:
        """Refuse a movement that the support cannot pass on, which is a slip more often than not."""
        support = structure.supports[self.target]
        along = turned(float(movement.dx), float(movement.dy), math.cos(support.angle), -math.sin(support.angle))
        felt = math.hypot(along[0] * support.restrains("x"), along[1] * support.restrains("y"))
        if felt < 1e-9 * math.hypot(*along) or (movement.rz and not support.restrains("rz")):
            raise ProblemError(
                _(
                    "Support {name} is moved in a direction that it does not hold, which would have no effect. "
                    "Change the direction or the support."
                ).format(name=self.target),
                self.line,
            )
        return movement


def known_member(entry: Entry, members: Collection[str]) -> str:
    name = entry.text()
    if name not in members:
        cause = _("There is no member {name}.").format(name=quoted(name))
        raise entry.error(f"{cause} {suggestion(name, members)}")
    return name


def known_support(entry: Entry, supports: Collection[str]) -> str:
    name = entry.text()
    if name not in supports:
        cause = _("There is no support at {name}.").format(name=quoted(name))
        raise entry.error(f"{cause} {suggestion(name, supports)}")
    return name


def read_loads(
    entry: Entry,
    nodes: Collection[str],
    members: Mapping[str, MemberSpec],
    supports: Collection[str],
    scope: Scope,
    *,
    is_shaft: bool,
) -> list[LoadSpec]:
    """The loads of one entry: more than one where it names a member and, say, both qy and t."""
    if not is_shaft and entry.mapping().keys() & {"T", "mt"}:
        raise entry.error(
            _("“T” and “mt” are torques on a shaft. Add “kind: shaft”, or write M for a couple or t for heat.")
        )
    known = SHAFT_SIZES if is_shaft else SIZES
    fields = entry.fields((), (*_PLACING, *dict.fromkeys(key for keys in known.values() for key in keys)))
    if len(fields.keys() & {"node", "member", "support"}) != 1:
        raise entry.error(_("A load acts on one thing. Give exactly one of “node”, “member” and “support”."))
    if "node" in fields:
        entry.fields(("node",), known["node"])
        node = known_node(fields["node"].text(), fields["node"], nodes)
        return [LoadSpec(entry.line, "node", node, _sizes(entry, "node", known["node"], scope), known["node"])]
    if "support" in fields:
        entry.fields(("support",), known["settlement"])
        node = known_support(fields["support"], supports)
        return [
            LoadSpec(
                entry.line,
                "settlement",
                node,
                _sizes(entry, "settlement", known["settlement"], scope),
                known["settlement"],
            )
        ]

    member = known_member(fields["member"], members)
    kinds = [kind for kind in _ON_MEMBER if fields.keys() & known[kind].keys()]
    if not kinds:
        raise _no_size(entry, [key for kind in _ON_MEMBER for key in known[kind]])
    required = ("member", "at") if "point" in kinds else ("member",)
    entry.fields(required, [key for kind in kinds for key in (*known[kind], *_ON_MEMBER[kind])])
    if "temperature" in kinds and fields.keys() & known["temperature"].keys() not in ({"t"}, {"t_top", "t_bottom"}):
        raise entry.error(_("Give either “t”, or both “t_top” and “t_bottom”. A face that stays as it was gets 0."))
    projected = "projected" in fields and fields["projected"].flag()
    if projected and not fields.keys() & {"qx", "qy"}:
        raise entry.error(_("“projected” applies to qx and qy only. Remove it, or use one of those."))
    ends = members[member].start, members[member].end
    loads = []
    for kind in kinds:
        keys = [key for key in _ON_MEMBER[kind] if key in fields and key != "projected"]
        places = {key: read_place(fields[key], member, ends, scope) for key in keys}
        loads.append(
            LoadSpec(entry.line, kind, member, _sizes(entry, kind, known[kind], scope), known[kind], places, projected)
        )
    return loads


def _sizes(entry: Entry, kind: Kind, known: Mapping[str, Dimension], scope: Scope) -> dict[str, tuple[Formula, ...]]:
    sizes = {}
    for key, size in entry.mapping().items():
        if key in known:
            ends = size.pair() if kind == "spread" and isinstance(size.content, list) else (size,)
            sizes[key] = tuple(read_formula(end, scope, known[key]) for end in ends)
    if not sizes:
        raise _no_size(entry, known)
    return sizes


def _no_size(entry: Entry, keys: Collection[str]) -> ProblemError:
    return entry.error(_("This load has no size. Give one of: {keys}.").format(keys=", ".join(keys)))
