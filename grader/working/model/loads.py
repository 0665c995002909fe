"""The loads, as formulas, and the sets of them that a state is under."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias

from grader.quantities.units import PURE, Dimension
from grader.working.algebra.formulas import Expr, difference
from grader.working.model.geometry import Vector
from solver.loads import Cause
from solver.model import Direction

Component: TypeAlias = Literal["qx", "qy", "qn", "qt"]


class Force(NamedTuple):
    """A force, or a couple if it has no `direction`.

    Attributes:
        target: Its node, or its member if it has a place `at`.
        rank: Its order among the things at that place: loads have 0, and releases lie on either side of them.
        name: As `load_name` writes it.
    """

    target: str
    at: Expr | None
    size: Expr
    direction: Vector | None
    name: str = ""
    rank: float = 0


class Spread(NamedTuple):
    """One component of a spread load, which varies linearly from `first` at `start` to `last` at `end`.

    `number` is the load's place among the structure's loads.
    """

    member: str
    component: Component
    start: Expr
    end: Expr
    first: Expr
    last: Expr
    projected: bool
    number: int
    name: str = ""

    def intensity(self, at: Expr) -> Expr:
        """Return the intensity at a distance from the member's start."""
        covered = difference(at, self.start)
        if self.first is self.last or not covered.value:
            return self.first
        if not difference(self.end, at).value:
            return self.last
        return self.first + (self.last - self.first) * covered / (self.end - self.start)


class Heat(NamedTuple):
    """The changes of temperature of a member's faces. They are one formula if it is warmed evenly."""

    member: str
    top: Expr
    bottom: Expr


class Excess(NamedTuple):
    """The length by which a member was made too long."""

    member: str
    length: Expr


class Movement(NamedTuple):
    """A movement of a support along a global axis."""

    node: str
    along: Direction
    size: Expr


Load: TypeAlias = Force | Spread | Heat | Excess | Movement

CAUSES: dict[type, Cause] = {
    Force: "load",
    Spread: "load",
    Heat: "temperature",
    Excess: "misfit",
    Movement: "settlement",
}


def load_name(kind: Literal["force", "couple", "spread"], target: str, *, on_member: bool) -> str:
    """Return the name under which a mark stores a load, the same in every language."""
    return f"{kind}:{'member' if on_member else 'node'}:{target}"


@dataclass(eq=False)
class LoadCase:
    """Some loads that act together, and how the steps under them are named.

    Attributes:
        loads: The loads.
        mark: What the ids and the symbols of its steps get, such as 0, 1 or t. The whole load has none.
        title: Gives its name in words.
        per: The dimension of a unit load, by which all forces are divided. Real loads have `PURE`.
    """

    loads: tuple[Load, ...]
    mark: str = ""
    title: Callable[[], str] = field(default=str)
    per: Dimension = PURE

    @cached_property
    def is_unit(self) -> bool:
        return self.per != PURE

    @cached_property
    def on_members(self) -> dict[str, list[Force | Spread]]:
        """The forces on each member that has any."""
        loads: dict[str, list[Force | Spread]] = {}
        for load in self.loads:
            if isinstance(load, Spread):
                loads.setdefault(load.member, []).append(load)
            elif isinstance(load, Force) and load.at is not None:
                loads.setdefault(load.target, []).append(load)
        return loads

    @cached_property
    def on_nodes(self) -> list[Force]:
        return [load for load in self.loads if isinstance(load, Force) and load.at is None]

    def points_on(self, member: str) -> Iterator[tuple[Expr, Force]]:
        """Yield the place of each force or couple on a member, with it."""
        for load in self.on_members.get(member, ()):
            if isinstance(load, Force) and load.at is not None:
                yield load.at, load

    def spread_on(self, member: str) -> list[Spread]:
        return [load for load in self.on_members.get(member, ()) if isinstance(load, Spread)]
