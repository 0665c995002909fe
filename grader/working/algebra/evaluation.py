"""Evaluate the steps on a student's own values."""

import math
from collections.abc import Mapping, Sequence

from grader.working.algebra.formulas import SCALAR_FUNCTIONS, Datum, Expr, Numeric, Slippable
from grader.working.algebra.steps import Equations, Step, leaves_of


class WorkedThrough:
    """The values that follow when some steps have other values than their true ones.

    Args:
        own_values: The value of each of those steps.
        substitutes: Whether the other unknowns of a system are found again once one of them is changed.
    """

    def __init__(self, own_values: Mapping[Step, float], *, substitutes: bool = False) -> None:
        self._own_values = own_values
        self._substitutes = substitutes
        self._earliest = min((step.serial for step in own_values), default=math.inf)
        # None for a step that keeps its true value.
        self._values: dict[Step, float | None] = dict(own_values)
        self._solutions: dict[Equations, Sequence[float]] = {}

    def value(self, formula: Expr) -> float:
        """Return the value of a formula, or NaN if the changed values leave it none."""
        try:
            for step in leaves_of([formula]).steps:
                self._compute(step)
            return float(formula.evaluate(self))
        except (ArithmeticError, ValueError):
            return math.nan

    def of_step(self, step: Step) -> float:
        value = self._values.get(step)
        return step.value if value is None else value

    def of_datum(self, datum: Datum) -> float:
        return datum.value

    def of_slippable(self, slippable: Slippable) -> Numeric:
        return slippable.operands[0].evaluate(self)

    def apply(self, name: str, arguments: Sequence[float]) -> float:
        return SCALAR_FUNCTIONS[name](*arguments)

    def _compute(self, last: Step) -> None:
        """Compute a step after all that it needs. A chain of steps may be too long for recursion."""
        values = self._values
        waiting = [last]
        while waiting:
            step = waiting[-1]
            if step not in values:
                is_too_early = step.serial < self._earliest and not step.equations
                missing = [] if is_too_early else [earlier for earlier in step.inputs if earlier not in values]
                if missing:
                    waiting += missing
                    continue
                values[step] = None if is_too_early else self._by_rule(step)
            waiting.pop()

    def _by_rule(self, step: Step) -> float | None:
        is_changed = any(self._values[earlier] is not None for earlier in step.inputs)
        equations = step.equations
        if equations is None:
            return step.formula.evaluate(self) if is_changed and step.formula else None
        known = {}
        if self._substitutes:
            known = {other: self._own_values[other] for other in equations.unknowns if other in self._own_values}
        if not (is_changed or known):
            return None
        if equations not in self._solutions:
            self._solutions[equations] = equations.solve(self, known)
        return self._solutions[equations][equations.unknowns.index(step)]
