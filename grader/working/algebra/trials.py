"""Evaluate the steps under many mistakes at once. Each value is an array with one entry for each trial."""

from collections.abc import Callable, Iterable, Mapping, Sequence

import numpy as np

from grader.working.algebra.formulas import Datum, Expr, Numeric, Slippable
from grader.working.algebra.steps import Equations, Step
from solver import Structure

_FUNCTIONS: dict[str, Callable[..., Numeric]] = {
    "sqrt": np.sqrt,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "atan": np.arctan,
    "ln": np.log,
    "exp": np.exp,
    "sinh": np.sinh,
    "cosh": np.cosh,
    "tanh": np.tanh,
    "abs": np.abs,
    "min": lambda *values: np.min(np.broadcast_arrays(*values), axis=0),
    "max": lambda *values: np.max(np.broadcast_arrays(*values), axis=0),
    "^": np.power,
}


class Trials:
    """Some trials of a working. A value that none of them changes stays a float.

    Args:
        count: The number of trials. The first should have no mistake.

    Attributes:
        structures: The misread structure of each trial that has one.
        slips: For a formula that slips, the trials in which it does, each with a factor and then a shift.
        changes: For a step, a function from what its rule gives to what later steps use.
    """

    def __init__(self, count: int) -> None:
        self.count = count
        self.structures: list[tuple[Sequence[int], Structure]] = []
        self.slips: dict[Slippable, list[tuple[int, float, float]]] = {}
        self.changes: dict[Step, Callable[[Numeric], Numeric]] = {}
        self._by_rule: dict[Step, Numeric] = {}
        self._used: dict[Step, Numeric] = {}
        self._data: dict[Datum, Numeric] = {}

    def run(self, steps: Iterable[Step]) -> None:
        """Compute steps, which must each come after all that they rest on. A trial that fails gives NaN."""
        solutions: dict[Equations, Mapping[Step, Numeric]] = {}
        with np.errstate(all="ignore"):
            for step in steps:
                try:
                    if step.equations:
                        if step.equations not in solutions:
                            values = step.equations.solve(self, {})
                            solutions[step.equations] = dict(zip(step.equations.unknowns, values, strict=True))
                        value = solutions[step.equations][step]
                    else:
                        value = step.formula.evaluate(self) if step.formula else step.value
                except ArithmeticError:
                    value = np.nan
                self._by_rule[step] = value
                self._used[step] = self.changes[step](value) if step in self.changes else value

    def by_rule(self, step: Step) -> Numeric:
        """Return what a step's own rule gives in each trial, as an array."""
        return np.broadcast_to(self._by_rule[step], self.count)

    def value(self, formula: Expr) -> Numeric:
        """Return a formula in steps that have been run, as an array."""
        with np.errstate(all="ignore"):
            return np.broadcast_to(formula.evaluate(self), self.count)

    def of_step(self, step: Step) -> Numeric:
        return self._used[step]

    def of_datum(self, datum: Datum) -> Numeric:
        if datum not in self._data:
            values: Numeric = datum.value
            for trials, structure in self.structures:
                misread = datum.read(structure)
                if misread != datum.value:
                    if values is datum.value:
                        values = np.full(self.count, datum.value)
                    for trial in trials:
                        values[trial] = misread
            self._data[datum] = values
        return self._data[datum]

    def of_slippable(self, slippable: Slippable) -> Numeric:
        value = slippable.operands[0].evaluate(self)
        if slippable not in self.slips:
            return value
        values = value.copy() if isinstance(value, np.ndarray) else np.full(self.count, value)
        for trial, factor, shift in self.slips[slippable]:
            values[trial] = values[trial] * factor + shift
        return values

    def apply(self, name: str, arguments: Sequence[Numeric]) -> Numeric:
        return _FUNCTIONS[name](*arguments)
