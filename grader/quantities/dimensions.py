"""The dimension of an expression, found once from the dimensions of its names."""

from collections.abc import Mapping
from fractions import Fraction
from typing import NamedTuple

from grader.errors import UnreadableError, quoted, suggestion
from grader.i18n import gettext as _
from grader.quantities.evaluation import CONSTANTS, FUNCTIONS, evaluate
from grader.quantities.expressions import Call, Expression, Name, Number, names
from grader.quantities.units import PURE, Dimension, describe

# A value with a unit may be raised to a fraction within these.
_LARGEST_EXPONENT = 12
_LARGEST_DENOMINATOR = 12


class Measure(NamedTuple):
    """A dimension, and whether a bare number is among the factors."""

    dimension: Dimension
    has_bare_factor: bool = False

    @property
    def is_bare(self) -> bool:
        """Whether this is a number without a unit, which takes the dimension of its place.

        It stays so when a ratio multiplies it, as in 3*cos(beta).
        """
        return self.has_bare_factor and self.dimension == PURE

    def fits(self, place: Dimension) -> bool:
        """Return whether the value may be used where one of this dimension is needed."""
        return self.is_bare or self.dimension == place


BARE = Measure(PURE, has_bare_factor=True)


def measure(tree: Expression, scope: Mapping[str, Measure]) -> Measure:
    """Return the measure of an expression, given those of the names that it may use.

    Raises:
        UnreadableError: A name or a function is unknown, or the dimensions do not agree.
    """
    if isinstance(tree, Number):
        return BARE
    if isinstance(tree, Name):
        if tree.name not in scope and tree.name not in CONSTANTS:
            cause = _("The name {name} is not defined at this point.").format(name=quoted(tree.name))
            raise UnreadableError(f"{cause} {suggestion(tree.name, scope)}")
        return scope.get(tree.name, BARE)
    _check_call(tree)
    operands = [measure(argument, scope) for argument in tree.arguments]
    first = operands[0]
    has_bare_factor = any(operand.has_bare_factor for operand in operands)
    match tree.function:
        case "+" | "-" | "min" | "max" | "neg" | "abs":
            return common_measure(operands)
        case "*":
            return Measure(first.dimension * operands[1].dimension, has_bare_factor)
        case "/":
            return Measure(first.dimension / operands[1].dimension, has_bare_factor)
        case "sqrt":
            return Measure(first.dimension ** Fraction(1, 2), has_bare_factor)
        case "^" if first.dimension != PURE:
            return Measure(first.dimension ** _exponent(tree.arguments[1]), first.has_bare_factor)
    for operand in operands:
        if operand.dimension != PURE:
            message = _("{function} takes a pure number or an angle, but is given {found}.")
            raise UnreadableError(message.format(function=quoted(tree.function), found=describe(operand.dimension)))
    return BARE


def common_measure(operands: list[Measure]) -> Measure:
    """Return the measure of values that are added or compared, and refuse them if their dimensions differ."""
    dimension = next((operand.dimension for operand in operands if not operand.is_bare), PURE)
    for operand in operands:
        if not operand.fits(dimension):
            message = _("This adds or compares {first} and {second}. Check the units of its parameters.")
            raise UnreadableError(message.format(first=describe(dimension), second=describe(operand.dimension)))
    return Measure(dimension, any(operand.has_bare_factor for operand in operands))


def _check_call(call: Call) -> None:
    """Refuse an unknown function, or the wrong number of arguments."""
    if call.function in ("+", "-", "*", "/", "^") or (call.function == "neg" and len(call.arguments) == 1):
        return
    if call.function not in FUNCTIONS:
        cause = _("{name} is not a function; a product needs *.").format(name=quoted(call.function))
        raise UnreadableError(f"{cause} {suggestion(call.function, FUNCTIONS)}")
    if call.function in ("min", "max"):
        if len(call.arguments) < 2:
            raise UnreadableError(_("{name} takes two values or more.").format(name=quoted(call.function)))
    elif len(call.arguments) > 1:
        raise UnreadableError(
            _("{name} takes one value. Write a decimal point, not a comma.").format(name=quoted(call.function))
        )


def _exponent(tree: Expression) -> Fraction:
    """Return the power to which a value with a unit is raised. It must be a small constant."""
    try:
        value = None if any(names(tree)) else evaluate(tree, {})
    except (ArithmeticError, ValueError):
        value = None
    if value is not None and abs(value) <= _LARGEST_EXPONENT:
        exponent = Fraction(value).limit_denominator(_LARGEST_DENOMINATOR)
        if abs(exponent - value) < 1e-9:
            return exponent
    raise UnreadableError(_("A value with a unit can only be raised to a small fixed number, such as 2 or (1/3)."))
