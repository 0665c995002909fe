"""The words on a load or a stiffness: its symbol and its value."""

from grader.drawing.canvas.formula_text import Run, formula_runs
from grader.file_format.formulas import Formula
from grader.problem.variant import Variant
from grader.quantities.expressions import Call, Expression, Number, names
from grader.quantities.printing import AS_TYPED, print_quantity
from grader.quantities.units import LENGTH, RADIAN, Dimension, Unit, base_unit, read_unit


def print_amount(value: float, unit: Unit) -> str:
    """A value in base units, unrounded if it is a short decimal in `unit`."""
    value /= unit.factor
    is_short = abs(float(f"{value:.8g}") - value) <= 1e-13 * abs(value)
    return print_quantity(value, unit, AS_TYPED if is_short else 4)


def caption(
    variant: Variant, formula: Formula, dimension: Dimension, *, signed: bool = False, default: Unit | None = None
) -> list[Run]:
    """Such as "P = 30 kN". Unless `signed`, an arrow shows the direction and this gives the size."""
    value, tree = formula.value(variant.values), formula.tree
    used = [variant.problem.parameters[name] for name in names(tree) if name in variant.problem.parameters]
    unit = next((each.unit for each in used if each.unit.powers and each.unit.dimension == dimension), default)
    if unit is None:
        unit = read_unit("mm") if dimension == LENGTH and abs(value) < 0.1 else base_unit(dimension)
        unit = unit if unit.powers else RADIAN
    if value < 0 and not signed:
        value, tree = -value, _negated(tree)
    shown = ("+" if signed and value > 0 else "") + print_amount(value, unit)
    if any(parameter.hidden for parameter in used):
        return formula_runs(tree)
    return [*formula_runs(tree), Run(f" = {shown}")] if used else [Run(shown)]


def angle_caption(variant: Variant, formula: Formula) -> list[Run]:
    """The size of the angle of a skew support."""
    angle, used = formula.value(variant.values), map(variant.problem.parameters.get, names(formula.tree))
    if any(parameter and parameter.hidden for parameter in used):
        return formula_runs(_negated(formula.tree) if angle < 0 else formula.tree)
    return [Run(print_amount(abs(angle), read_unit("deg")))]


def _negated(tree: Expression) -> Expression:
    if isinstance(tree, Call):
        first, last = tree.arguments[0], tree.arguments[-1]
        if tree.function == "neg":
            return first
        if tree.function in ("*", "/"):
            if isinstance(last, Call) and last.function == "neg":
                return Call(tree.function, (first, _negated(last)))
            return Call(tree.function, (_negated(first), last))
        if tree.function in ("+", "-"):
            return Call("-" if tree.function == "+" else "+", (_negated(first), last))
    return Number(-tree.value) if isinstance(tree, Number) else Call("neg", (tree,))
