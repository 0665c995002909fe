"""The loads on a structure. x points right, y up; couples and rotations are positive counter-clockwise."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from typing import Any, ClassVar, Literal, TypeAlias, assert_never

from solver.arithmetic.round_off import net

Cause: TypeAlias = Literal["load", "temperature", "settlement", "misfit"]
# The intensity of a spread load where it starts and where it ends.
Ramp: TypeAlias = tuple[float, float]


@dataclass(frozen=True, slots=True)
class NodeLoad:
    """Forces and a couple on a node.

    Attributes:
        node: The node's name.
        Fx: The force to the right. On a shaft, the torque whose vector points that way.
        Fy: The force upwards.
        M: The couple, counter-clockwise.
    """

    cause: ClassVar[Cause] = "load"
    node: str
    _: KW_ONLY
    Fx: float = 0
    Fy: float = 0
    M: float = 0


@dataclass(frozen=True, slots=True)
class PointLoad:
    """Forces and a couple on a member. At an end they act on the member's side of a release.

    Attributes:
        member: The member's name.
        at: The distance from the member's start, along its axis.
        Fx: The force to the right.
        Fy: The force upwards.
        M: The couple, counter-clockwise.
    """

    cause: ClassVar[Cause] = "load"
    member: str
    at: float
    _: KW_ONLY
    Fx: float = 0
    Fy: float = 0
    M: float = 0


@dataclass(frozen=True, slots=True)
class SpreadLoad:
    """A force per unit length that varies linearly along a member.

    Each intensity is a pair: its value at `start` and at `end`.

    Attributes:
        member: The member's name.
        qx: The intensity to the right.
        qy: The intensity upwards, so a weight is negative.
        qn: The intensity across the member, towards its top.
        qt: The intensity along the member, towards its end.
        start: Where the load starts, as a distance from the member's start along its axis.
        end: Where it ends, or None for the member's end.
        projected: Whether `qy` is per horizontal length and `qx` per vertical length.
    """

    cause: ClassVar[Cause] = "load"
    member: str
    _: KW_ONLY
    qx: Ramp = (0, 0)
    qy: Ramp = (0, 0)
    qn: Ramp = (0, 0)
    qt: Ramp = (0, 0)
    start: float = 0
    end: float | None = None
    projected: bool = False


@dataclass(frozen=True, slots=True)
class Temperature:
    """A change of temperature in a member, linear through its depth.

    The member needs `alpha`, and also `depth` if the two faces differ.

    Attributes:
        member: The member's name.
        top: The rise in temperature of the top face, in the degrees that `alpha` is per.
        bottom: That of the bottom face.
    """

    cause: ClassVar[Cause] = "temperature"
    member: str
    _: KW_ONLY
    top: float
    bottom: float


@dataclass(frozen=True, slots=True)
class Misfit:
    """An error in the length of a member, spread evenly along it.

    Attributes:
        member: The member's name.
        excess: The length by which it was made too long; negative if too short.
    """

    cause: ClassVar[Cause] = "misfit"
    member: str
    excess: float


@dataclass(frozen=True, slots=True)
class Settlement:
    """A movement of a support, in global axes. Only the part along a held or sprung direction reaches the structure.

    Attributes:
        node: The name of the support's node.
        dx: The movement to the right.
        dy: The movement upwards, so a support that sinks has a negative one.
        rz: The rotation in radians, counter-clockwise.
    """

    cause: ClassVar[Cause] = "settlement"
    node: str
    _: KW_ONLY
    dx: float = 0
    dy: float = 0
    rz: float = 0


MemberForce: TypeAlias = PointLoad | SpreadLoad
MemberStrain: TypeAlias = Temperature | Misfit
MemberLoad: TypeAlias = MemberForce | MemberStrain
Load: TypeAlias = NodeLoad | Settlement | MemberLoad

# The fields of each kind of load that grow with it.
SIZES: dict[type, tuple[str, ...]] = {
    NodeLoad: ("Fx", "Fy", "M"),
    PointLoad: ("Fx", "Fy", "M"),
    SpreadLoad: ("qx", "qy", "qn", "qt"),
    Temperature: ("top", "bottom"),
    Misfit: ("excess",),
    Settlement: ("dx", "dy", "rz"),
}


def sizes(load: Load) -> dict[str, tuple[float, ...]]:
    """Return the fields that grow with the load, each as one value or as the two ends of a ramp."""
    fields = {key: getattr(load, key) for key in SIZES[type(load)]}
    if isinstance(load, SpreadLoad):
        return fields
    return {key: (value,) for key, value in fields.items()}


def _with_sizes(load: Load, new_sizes: Mapping[str, tuple[float, ...]]) -> Load:
    changes: dict[str, Any] = {}
    for key, values in new_sizes.items():
        changes[key] = values if isinstance(load, SpreadLoad) else values[0]
    return replace(load, **changes)


def scaled(load: Load, factor: float) -> Load:
    """Return the load multiplied by a factor."""
    return _with_sizes(load, {key: tuple(value * factor for value in values) for key, values in sizes(load).items()})


def add_loads(load: Load, other: Load) -> Load:
    """Return the sum of two loads of one kind at one place."""
    return _with_sizes(load, {key: tuple(map(net, values, sizes(other)[key])) for key, values in sizes(load).items()})


class SortedLoads:
    """Loads grouped by what they act on."""

    def __init__(self, loads: Iterable[Load]) -> None:
        self.on_nodes: list[NodeLoad] = []
        self.settlements: list[Settlement] = []
        self.on_members: dict[str, list[MemberLoad]] = {}
        for load in loads:
            if isinstance(load, NodeLoad):
                self.on_nodes.append(load)
            elif isinstance(load, MemberLoad):
                self.on_members.setdefault(load.member, []).append(load)
            elif isinstance(load, Settlement):
                self.settlements.append(load)
            else:
                assert_never(load)

    def on(self, member: str) -> Sequence[MemberLoad]:
        """Return the loads on a member."""
        return self.on_members.get(member, ())
