"""Points, directions and forces, as formulas."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from grader.working.algebra.formulas import ONE, ZERO, Expr, difference


class Vector(NamedTuple):
    """A point, a direction or a force, in global axes."""

    x: Expr
    y: Expr

    @property
    def values(self) -> tuple[float, float]:
        return self.x.value, self.y.value

    @property
    def normal(self) -> "Vector":
        """The vector turned counter-clockwise by a right angle. For a member's direction, it points to the top."""
        return Vector(-self.y, self.x)

    def times(self, factor: Expr | float) -> "Vector":
        return Vector(self.x * factor, self.y * factor)

    def plus(self, other: "Vector") -> "Vector":
        return Vector(self.x + other.x, self.y + other.y)

    def measured_from(self, origin: "Vector") -> "Vector":
        """Return the vector from another point to this one."""
        return Vector(difference(self.x, origin.x), difference(self.y, origin.y))

    def dot(self, other: "Vector") -> Expr:
        return self.x * other.x + self.y * other.y

    def cross(self, other: "Vector") -> Expr:
        return self.x * other.y - self.y * other.x


NOWHERE = Vector(ZERO, ZERO)
ALONG_X = Vector(ONE, ZERO)
ALONG_Y = Vector(ZERO, ONE)


class Action(NamedTuple):
    """A force or a couple in an equation of equilibrium.

    Attributes:
        size: Its size, with a sign.
        direction: That of a positive force, or None for a couple, which is positive counter-clockwise.
        point: Where it acts.
        load: The load that it stands for, as `load_name` writes it, or "" for a reaction or an inner force.
        wrong_points: Gives the points at which students wrongly put it.
    """

    size: Expr
    direction: Vector | None
    point: Vector
    load: str = ""
    wrong_points: Callable[[], Iterable[Vector]] | None = None
