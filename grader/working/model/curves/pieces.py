"""A piece of a member with one variable along it, and the integrals of the basic functions over it."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable
from functools import partial
from typing import NamedTuple, Protocol, TypeVar

from grader.i18n import gettext as _
from grader.quantities.printing import Symbol, print_number
from grader.quantities.units import PURE, Dimension
from grader.working.algebra.formulas import ONE, ZERO, Expr, Numeric, difference, total
from grader.working.algebra.steps import Description, Stage, step_for
from grader.working.model.axes import Axis, Line
from grader.working.model.curves.series import UNITY, VARIABLE, Basic, Pair, Series, constant
from grader.working.model.geometry import Vector

Result = TypeVar("Result")

_ROUND_OFF = 1e-12
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


class Store(Protocol):
    """Where the steps of the geometry are kept."""

    geometry: Stage

    def once(self, key: Hashable, work: Callable[[], Result]) -> Result: ...


class Chart(NamedTuple):
    """The shape of a piece, as functions of its variable t.

    Attributes:
        offset: The vector to a point from the place where t is zero.
        tangent: The unit tangent.
        speed: ds/dt, which has one term.
        distance: The length along the axis from the place where t is zero.
    """

    offset: Pair
    tangent: Pair
    speed: Series
    distance: Series


class Piece(ABC):
    """A part of a member, between the places `start` and `end`.

    Attributes:
        first: The variable's value at the start.
        last: That at the end.
        origin: The point at which it is zero.
        heading: The first axis of the piece's `Pair`s.
        variable: The variable's letter.
        unit: Its dimension.
    """

    first: Expr = ZERO
    last: Expr
    origin: Vector
    heading: Vector
    chart: Chart
    variable: str
    unit: Dimension = PURE

    def __init__(self, store: Store, member: str, axis: Axis, start: Expr, end: Expr) -> None:
        self.store = store
        self.member = member
        self.axis = axis
        self.start = start
        self.end = end
        self.stretch = (member, start, end)

    @abstractmethod
    def primitive_of(self, basic: Basic) -> Series:
        """Return the integral of a basic function from 0 to t."""

    @abstractmethod
    def basic_at(self, basic: Basic, t: Expr) -> Expr:
        """Return a basic function's value.

        Raises:
            NoWorkingError: It has no closed form.
        """

    @abstractmethod
    def sample(self, basic: Basic, t: Numeric) -> Numeric:
        """Return a basic function's values as numbers."""

    @abstractmethod
    def meaning(self) -> str:
        """Return a sentence that says what the variable is."""

    def name(self, basic: Basic) -> str:
        """Return a basic function as it is printed."""
        return raised(self.variable, basic.power) or "1"

    def dimension(self, basic: Basic) -> Dimension:
        dimension = self.unit**basic.power
        for inner in basic.integrals:
            dimension = dimension * self.dimension(inner) * self.unit
        return dimension

    def limit(self, t: Expr) -> str:
        """Return a value of the variable as it is printed."""
        return print_number(t.value)

    def place(self, t: Expr) -> Expr:
        """Return the place on the member at which the variable has a value."""
        return self.start + self.at(self.chart.distance, t)

    def simplified(self, series: Series) -> Series:
        """Return a function in the fewest basic ones."""
        return series

    def components(self, vector: Vector) -> Pair:
        """Return a constant unit vector in the piece's own axes."""
        if vector is self.heading:
            return Pair(constant(ONE), Series())
        parts = (vector.dot(self.heading), vector.dot(self.heading.normal))
        if math.isclose(parts[1].value, 1, rel_tol=_ROUND_OFF) and not parts[0].value:
            return Pair(Series(), constant(ONE))
        return Pair(*(constant(part).without_zeros() for part in parts))

    def primitive(self, series: Series) -> Series:
        """Return the integral of a function from 0 to t."""
        return Series(
            (inner, coefficient * factor)
            for basic, coefficient in series.terms.items()
            for inner, factor in self.primitive_of(basic).terms.items()
        )

    def at(self, series: Series, t: Expr) -> Expr:
        return total(coefficient * self.basic_at(basic, t) for basic, coefficient in series.terms.items())

    def samples(self, series: Series, t: Numeric) -> Numeric:
        return sum((factor.value * self.sample(basic, t) for basic, factor in series.terms.items()), 0 * t)

    def integral(self, series: Series) -> Expr:
        """Return the integral of a function over the variable, with a step for that of each basic function."""
        return total(coefficient * self.integral_of(basic) for basic, coefficient in series.terms.items())

    def integral_of(self, basic: Basic) -> Expr:
        """Return the step for a basic function's integral. Pieces with the same limits share it."""
        if basic == UNITY:
            return difference(self.last, self.first)

        def make() -> Expr:
            formula = self.closed_integral(basic)
            return step_for(formula if formula.value else ZERO, partial(self.describe, basic), self.store.geometry)

        key = ("integral", self.variable, basic, round(self.first.value, 12), round(self.last.value, 12))
        return self.store.once(key, make)

    def closed_integral(self, basic: Basic) -> Expr:
        primitive = self.primitive_of(basic)
        return self.at(primitive, self.last) - self.at(primitive, self.first)

    def describe(self, basic: Basic, *, is_numerical: bool = False, over_stiffness: bool = False) -> Description:
        """Describe the integral of a basic function, or of it over a stiffness that varies."""
        function = self.name(basic)
        dimension = self.dimension(basic) * self.unit
        title = _("The integral of {function} over {variable} from {first} to {last}")
        if over_stiffness:
            function += "/EI"
        if over_stiffness or is_numerical:
            title = _("The integral of {function} over {variable} from {first} to {last}, in member {member}")
        first = _("Integrate it numerically, as by Simpson's rule.") if is_numerical else _("Integrate this function.")
        return Description(
            f"J_{self.member}" if over_stiffness or is_numerical else "J",
            Symbol("J", f"{function},{self.member}" if over_stiffness or is_numerical else function),
            dimension,
            title.format(
                function=function,
                variable=self.variable,
                first=self.limit(self.first),
                last=self.limit(self.last),
                member=self.member,
            ),
            (first, self.meaning()),
        )


class StraightPiece(Piece):
    """A piece of a straight member. Its variable runs from 0 to 1 along the whole member."""

    variable = "ξ"

    def __init__(self, store: Store, member: str, axis: Line, start: Expr, end: Expr) -> None:
        super().__init__(store, member, axis, start, end)
        self.first = start / axis.length
        self.last = ONE if end is axis.length else end / axis.length
        self.origin = axis.start
        self.heading = axis.tangent
        distance = VARIABLE * axis.length
        self.chart = Chart(Pair(distance, Series()), Pair(constant(ONE), Series()), constant(axis.length), distance)

    def primitive_of(self, basic: Basic) -> Series:
        return power_primitive(basic)

    def basic_at(self, basic: Basic, t: Expr) -> Expr:
        return power(t, basic.power)

    def sample(self, basic: Basic, t: Numeric) -> Numeric:
        return t**basic.power

    def meaning(self) -> str:
        return _("ξ is the distance from the member's start, divided by its length.")


def power_primitive(basic: Basic) -> Series:
    """Return the integral of a power of the variable."""
    return Series([(Basic(basic.power + 1), ONE / (basic.power + 1))])


def power(base: Expr, exponent: int) -> Expr:
    return base**exponent if exponent else ONE


def raised(letters: str, exponent: int) -> str:
    """Return a power as it is printed, or "" if the exponent is zero."""
    if exponent in (0, 1):
        return letters if exponent else ""
    return letters + str(exponent).translate(_SUPERSCRIPTS)
