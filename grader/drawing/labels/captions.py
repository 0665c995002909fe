"""The words on a load or a stiffness: its symbol and its value."""

from grader.drawing.canvas.formula_text import Run, formula_runs
from grader.file_format.formulas import Formula
from grader.file_format.parameters import Parameter
from grader.problem.variant import Variant
from grader.quantities.expressions import Call, Expression, Number, names
from grader.quantities.printing import AS_TYPED, print_quantity
from grader.quantities.units import LENGTH, RADIAN, Dimension, Unit, base_unit, read_unit

_ROUNDED_FIGURES = 4
# In m: a shorter length is written in mm.
_SHORT_LENGTH = 0.1


def print_amount(value: float, unit: Unit) -> str:
    """Print in `unit` a value that is in base units. It is not rounded if it is a short decimal in `unit`."""
    value /= unit.factor
    is_short = abs(float(f"{value:.8g}") - value) <= 1e-13 * abs(value)
    figures = AS_TYPED if is_short else _ROUNDED_FIGURES
    return print_quantity(value, unit, figures)


def caption(
    variant: Variant, formula: Formula, dimension: Dimension, *, signed: bool = False, default: Unit | None = None
) -> list[Run]:
    """Return a label such as "P = 30 kN", or only the symbols if one of them is hidden.

    Unless `signed`, an arrow shows the direction and this gives the size. `default` is the unit to use if no
    parameter in the formula has a suitable one.
    """
    value = formula.value(variant.values)
    tree = formula.tree
    parameters = _parameters_in(variant, formula)
    unit = _unit_among(parameters, dimension) or default or _usual_unit(dimension, value)
    if value < 0 and not signed:
        value = -value
        tree = _negated(tree)
    printed = print_amount(value, unit)
    if signed and value > 0:
        printed = f"+{printed}"
    if not parameters:
        return [Run(printed)]
    if any(parameter.hidden for parameter in parameters):
        return formula_runs(tree)
    return [*formula_runs(tree), Run(f" = {printed}")]


def angle_caption(variant: Variant, formula: Formula) -> list[Run]:
    """Return the label for the size of the angle of a skew support."""
    angle = formula.value(variant.values)
    if not any(parameter.hidden for parameter in _parameters_in(variant, formula)):
        return [Run(print_amount(abs(angle), read_unit("deg")))]
    if angle < 0:
        return formula_runs(_negated(formula.tree))
    return formula_runs(formula.tree)


def _parameters_in(variant: Variant, formula: Formula) -> list[Parameter]:
    parameters = variant.problem.parameters
    return [parameters[name] for name in names(formula.tree) if name in parameters]


def _unit_among(parameters: list[Parameter], dimension: Dimension) -> Unit | None:
    """Return the unit of the first parameter that has one of this dimension."""
    for parameter in parameters:
        if parameter.unit.powers and parameter.unit.dimension == dimension:
            return parameter.unit
    return None


def _usual_unit(dimension: Dimension, value: float) -> Unit:
    if dimension == LENGTH and abs(value) < _SHORT_LENGTH:
        return read_unit("mm")
    return base_unit_or_radian(dimension)


def base_unit_or_radian(dimension: Dimension) -> Unit:
    """Return the base unit of a dimension, taking a quantity without one for an angle."""
    unit = base_unit(dimension)
    return unit if unit.powers else RADIAN


def _negated(tree: Expression) -> Expression:
    """Return the negative of an expression, cancelling a minus sign in it where there is one."""
    if isinstance(tree, Number):
        return Number(-tree.value)
    if isinstance(tree, Call):
        first = tree.arguments[0]
        last = tree.arguments[-1]
        match tree.function:
            case "neg":
                return first
            case "*" | "/" if isinstance(last, Call) and last.function == "neg":
                return Call(tree.function, (first, _negated(last)))
            case "*" | "/":
                return Call(tree.function, (_negated(first), last))
            case "+":
                return Call("-", (_negated(first), last))
            case "-":
                return Call("+", (_negated(first), last))
    return Call("neg", (tree,))
