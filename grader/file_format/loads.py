"""The entries under `loads`."""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from itertools import chain
from typing import Literal, TypeAlias, assert_never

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
# The keys that give the size of each kind of load, with their dimensions.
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
# The kinds of load on a member, each with the keys that place it there.
_ON_MEMBER: dict[Kind, tuple[str, ...]] = {
    "point": ("at",),
    "spread": ("from", "to", "projected"),
    "temperature": (),
    "misfit": (),
}
_PLACING = ("node", "member", "support", "at", "from", "to", "projected")
# A support is not moved if it holds less than this share of the movement.
_NEGLIGIBLE_SHARE = 1e-9


@dataclass(frozen=True)
class LoadSpec:
    """A load, with formulas where the solver has numbers.

    Each size is one formula, or two for a load that varies along the member. `target` names its node or its member.
    """

    line: int
    kind: Kind
    target: str
    sizes: Mapping[str, tuple[Formula, ...]]
    dimensions: Mapping[str, Dimension]
    places: Mapping[str, Place] = field(default_factory=dict)
    projected: bool = False

    def build(self, structure: Structure, values: Values) -> Load:
        """Return the solver's load for a set of values."""
        at_both_ends = {
            AS_FOR_A_BAR.get(key, key): (formulas[0].value(values), formulas[-1].value(values))
            for key, formulas in self.sizes.items()
        }
        sizes = {key: at_start for key, (at_start, _at_end) in at_both_ends.items()}
        places = {key: place.distance(structure, values) for key, place in self.places.items()}
        match self.kind:
            case "node":
                return NodeLoad(self.target, **sizes)
            case "point":
                return PointLoad(self.target, places["at"], **sizes)
            case "spread":
                start = places.get("from", 0)
                end = places.get("to")
                return SpreadLoad(self.target, start=start, end=end, projected=self.projected, **at_both_ends)
            case "temperature":
                if "t" in sizes:
                    return Temperature(self.target, top=sizes["t"], bottom=sizes["t"])
                return Temperature(self.target, top=sizes["t_top"], bottom=sizes["t_bottom"])
            case "misfit":
                return Misfit(self.target, sizes["misfit"])
            case "settlement":
                movement = Settlement(self.target, **sizes)
                self._check_movement(movement, structure)
                return movement
            case _:
                assert_never(self.kind)

    def _check_movement(self, movement: Settlement, structure: Structure) -> None:
        """Refuse a movement that the support cannot pass on, which is a slip more often than not."""
        support = structure.supports[self.target]
        dx, dy = turned(float(movement.dx), float(movement.dy), math.cos(support.angle), -math.sin(support.angle))
        held_dx = dx if support.restrains("x") else 0
        held_dy = dy if support.restrains("y") else 0
        shifts_freely = math.hypot(held_dx, held_dy) < _NEGLIGIBLE_SHARE * math.hypot(dx, dy)
        if shifts_freely or (movement.rz and not support.restrains("rz")):
            raise ProblemError(
                _(
                    "Support {name} is moved in a direction that it does not hold, which would have no effect. "
                    "Change the direction or the support."
                ).format(name=self.target),
                self.line,
            )


def known_member(entry: Entry, members: Collection[str]) -> str:
    """Return the name in an entry, which must be that of a member."""
    name = entry.text()
    if name not in members:
        cause = _("There is no member {name}.").format(name=quoted(name))
        raise entry.error(f"{cause} {suggestion(name, members)}")
    return name


def known_support(entry: Entry, supports: Collection[str]) -> str:
    """Return the name in an entry, which must be that of a node with a support."""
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
    """Return the loads of one entry: more than one where it names a member and, say, both qy and t."""
    if not is_shaft and entry.mapping().keys() & {"T", "mt"}:
        raise entry.error(
            _("“T” and “mt” are torques on a shaft. Add “kind: shaft”, or write M for a couple or t for heat.")
        )
    dimensions = SHAFT_SIZES if is_shaft else SIZES
    size_keys = dict.fromkeys(chain.from_iterable(dimensions.values()))
    fields = entry.fields((), (*_PLACING, *size_keys))
    if len(fields.keys() & {"node", "member", "support"}) != 1:
        raise entry.error(_("A load acts on one thing. Give exactly one of “node”, “member” and “support”."))
    if "member" in fields:
        return _read_member_loads(entry, members, dimensions, scope)
    kind: Kind
    if "node" in fields:
        kind = "node"
        entry.fields(("node",), dimensions[kind])
        node = known_node(fields["node"].text(), fields["node"], nodes)
    else:
        kind = "settlement"
        entry.fields(("support",), dimensions[kind])
        node = known_support(fields["support"], supports)
    sizes = _read_sizes(entry, kind, dimensions[kind], scope)
    return [LoadSpec(entry.line, kind, node, sizes, dimensions[kind])]


def _read_member_loads(
    entry: Entry, members: Mapping[str, MemberSpec], dimensions: Mapping[Kind, Mapping[str, Dimension]], scope: Scope
) -> list[LoadSpec]:
    fields = entry.mapping()
    member = known_member(fields["member"], members)
    kinds = [kind for kind in _ON_MEMBER if fields.keys() & dimensions[kind].keys()]
    if not kinds:
        raise _no_size(entry, list(chain.from_iterable(dimensions[kind] for kind in _ON_MEMBER)))

    required = ("member", "at") if "point" in kinds else ("member",)
    optional: list[str] = []
    for kind in kinds:
        optional += [*dimensions[kind], *_ON_MEMBER[kind]]
    entry.fields(required, optional)
    temperature_keys = fields.keys() & dimensions["temperature"].keys()
    if temperature_keys and temperature_keys not in ({"t"}, {"t_top", "t_bottom"}):
        raise entry.error(_("Give either “t”, or both “t_top” and “t_bottom”. A face that stays as it was gets 0."))
    projected = "projected" in fields and fields["projected"].flag()
    if projected and not fields.keys() & {"qx", "qy"}:
        raise entry.error(_("“projected” applies to qx and qy only. Remove it, or use one of those."))

    ends = (members[member].start, members[member].end)
    loads = []
    for kind in kinds:
        place_keys = [key for key in _ON_MEMBER[kind] if key in fields and key != "projected"]
        places = {key: read_place(fields[key], member, ends, scope) for key in place_keys}
        sizes = _read_sizes(entry, kind, dimensions[kind], scope)
        loads.append(LoadSpec(entry.line, kind, member, sizes, dimensions[kind], places, projected))
    return loads


def _read_sizes(
    entry: Entry, kind: Kind, dimensions: Mapping[str, Dimension], scope: Scope
) -> dict[str, tuple[Formula, ...]]:
    sizes = {}
    for key, size in entry.mapping().items():
        if key not in dimensions:
            continue
        varies = kind == "spread" and isinstance(size.content, list)
        ends = size.pair() if varies else (size,)
        sizes[key] = tuple(read_formula(end, scope, dimensions[key]) for end in ends)
    if not sizes:
        raise _no_size(entry, dimensions)
    return sizes


def _no_size(entry: Entry, keys: Collection[str]) -> ProblemError:
    return entry.error(_("This load has no size. Give one of: {keys}.").format(keys=", ".join(keys)))
