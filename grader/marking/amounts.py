"""What a typed calculation comes to in its field: by its unit, its symbols and the question's `times`."""

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from grader.errors import UnreadableError, quoted
from grader.file_format.formulas import Scope
from grader.file_format.parameters import converted
from grader.i18n import gettext as _
from grader.problem.variant import Variant
from grader.quantities.dimensions import measure
from grader.quantities.expressions import Call, Expression, Number, names
from grader.quantities.typed import after_number, check_range, significant_figures
from grader.quantities.typed_calculations import angle_marks, calculated, nodes
from grader.quantities.units import PURE, RADIAN, Dimension, Unit
from grader.questions.question import Question

_STIFFNESS = re.compile(r"(?:E[IJA]|G[AJI]).*|[EG]_?\d*")


class Amount(NamedTuple):
    """A typed value.

    Attributes:
        value: The value in the field's unit.
        figures: How many significant figures were typed, or None if it is exact.
        tree: The calculation, if it was one.
        unit: The unit that was typed, if the value was in one.
        is_without_times: Whether the quantity itself was typed, so that it has been multiplied by `times`.
    """

    value: float
    figures: int | None = None
    tree: Expression | None = None
    unit: Unit | None = None
    is_without_times: bool = False


@dataclass(frozen=True)
class Field:
    """The place where a number is typed. Without a variant, no parameter can be used in it."""

    question: Question
    variant: Variant | None
    decimal_comma: bool

    @property
    def unit(self) -> Unit:
        return self.question.unit

    @cached_property
    def known(self) -> Scope:
        """The parameters that the student can see."""
        return self.variant.problem.shown if self.variant else {}

    @cached_property
    def values(self) -> Mapping[str, float]:
        """The values of the parameters that the student can see, in base units."""
        return {name: self.variant.values[name] for name in self.known} if self.variant else {}

    @property
    def sign_of_times(self) -> int:
        times = self.question.times
        return -1 if times and self.variant and times.value(self.variant.values) < 0 else 1

    @cached_property
    def scales(self) -> set[str]:
        """The visible stiffnesses, and the other visible parameters in `times`."""
        in_times = set(names(self.question.times.tree)) if self.question.times else set()
        return {name for name in self.known if name in in_times or _STIFFNESS.fullmatch(name)}

    def dimension_of(self, tree: Expression) -> Dimension | None:
        """Return the dimension of a calculation's symbols, or None if its terms differ in it."""
        try:
            return measure(tree, self.known).dimension
        except UnreadableError:
            return None

    def preferences(self) -> list[Callable[[Expression], bool]]:
        """Return the tests, best first, that settle where a denominator ends, as in 1/8ql², 160/3EI and 3/4EI."""
        quantity = self.question.ask.unit.dimension

        def is_quantity(tree: Expression) -> bool:
            return self.dimension_of(tree) == quantity

        def fits_field(tree: Expression) -> bool:
            return self.dimension_of(tree) == self.unit.dimension and self.scales.isdisjoint(names(tree))

        def lacks_only_lengths(tree: Expression) -> bool:
            dimension = self.dimension_of(tree)
            return dimension is not None and dimension.force == quantity.force

        return [is_quantity, fits_field, lacks_only_lengths]


def amount_of(tree: Expression, source: str, unit: Unit | None, field: Field) -> Amount:
    """Return what a calculation comes to. `source` is its text, and `unit` the one that was typed with it.

    Raises:
        UnreadableError: It has no value, its unit does not suit, or it has two meanings.
    """
    value = calculated(tree, field.values)
    measures = [field.known[name] for name in names(tree) if name in field.known]
    # Angles and ratios, as in 10 cos β, leave a force or a length in the unit of its numbers.
    are_ratios = all(symbol.dimension == PURE and not symbol.is_bare for symbol in measures)
    if not measures or (are_ratios and field.unit.dimension != PURE):
        unit = _unit_of_numbers(tree, unit, field)
        return Amount(float(converted(Fraction(value), unit, field.unit, source)), None, tree, unit)
    is_without_times = _is_without_times(tree, field)
    if unit:
        value *= _factor_beside_symbols(tree, unit, field, is_without_times=is_without_times)
    if is_without_times:
        assert field.question.times
        value *= calculated(field.question.times.tree, field.values)
    in_unit = Fraction(value) / Fraction(field.unit.factor)
    check_range(in_unit)
    has_one_number = sum(isinstance(node, Number) for node in nodes(tree)) == 1
    starts_with_it = after_number(source) != source.lstrip("+- ")
    figures = significant_figures(source) if has_one_number and starts_with_it else None
    return Amount(float(in_unit), figures, tree, None, is_without_times)


def _unit_of_numbers(tree: Expression, typed: Unit | None, field: Field) -> Unit | None:
    """Return the unit that a calculation in numbers is in, or None for the field's. 90° − 30° comes out in radians."""
    marks = angle_marks(tree)
    unit = typed or field.unit
    is_scaled_angle = unit.dimension == PURE and bool(unit.angle_power) and unit != RADIAN
    unsigned = tree.arguments[0] if isinstance(tree, Call) and tree.function == "neg" else tree
    if is_scaled_angle and isinstance(unsigned, Call) and unsigned.function == "atan":
        return RADIAN
    if "deg" in marks and not typed:
        return RADIAN
    may_be_radians = "atan" in marks or ("pi" in marks and not typed)
    if "deg" in marks or (is_scaled_angle and may_be_radians):
        raise UnreadableError(_("This could be in degrees or in radians. Type its result, with its unit."))
    return typed


def _factor_beside_symbols(tree: Expression, unit: Unit, field: Field, *, is_without_times: bool) -> float:
    """Return the factor for a unit that is typed with symbols: that of the number, as in 45 kN·m³/EI, or of it all."""
    wanted = field.question.ask.unit.dimension if is_without_times else field.unit.dimension
    dimension = field.dimension_of(tree)
    if dimension is not None and dimension != PURE and dimension * unit.dimension == wanted:
        return unit.factor
    if unit.dimension == wanted and math.isclose(unit.factor, 1):
        return 1
    message = _("With symbols, all is worked out in kN and m and then converted. Leave out {unit}.")
    raise UnreadableError(message.format(unit=quoted(unit.printed)))


def _is_without_times(tree: Expression, field: Field) -> bool:
    """Return whether a calculation is the quantity itself, as 160/EI is where EI times a displacement is asked.

    It is if `times` cancels its stiffnesses. A `times` with a hidden parameter is never used: the result would show it.
    """
    times = field.question.times
    if times is None:
        return False
    if field.scales.isdisjoint(names(tree)):
        quantity = field.question.ask.unit.dimension
        if quantity in (PURE, field.unit.dimension) or field.dimension_of(tree) != quantity:
            return False
    elif all(name in field.known or name in ("pi", "deg") for name in names(times.tree)):
        growth = _growth(tree, field)
        growth_of_times = _growth(times.tree, field)
        if math.isclose(growth, 1):
            return False
        if math.isclose(growth * growth_of_times, 1):
            return True
        if math.isclose(growth, growth_of_times):
            return False
    raise UnreadableError(_("It is unclear whether this includes the factor that the question names. Type a number."))


def _growth(tree: Expression, field: Field) -> float:
    """Return how many times larger a calculation gets when the stiffnesses are doubled."""
    doubled = {name: 2 * value if name in field.scales else value for name, value in field.values.items()}
    value = calculated(tree, field.values)
    return calculated(tree, doubled) / value if value else 1
