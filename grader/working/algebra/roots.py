"""A step that is the root of one equation which is not linear."""

from collections.abc import Callable, Iterator, Mapping, Sequence

import numpy as np

from grader.working.algebra.formulas import Datum, Environment, Expr, Numeric, Slippable
from grader.working.algebra.steps import Describe, Stage, Step, leaves_of, with_ancestors

_MOST_ITERATIONS = 30
# As shares of the true root: the step of the numerical derivative, and the change at which the search stops.
_NUDGE = 1e-7
_CLOSE_ENOUGH = 1e-11
# The shares of a range at which a function's sign is tried. A zero nearer to an end is that end.
_SHARES = np.linspace(1e-6, 1 - 1e-6, 65)
# Each round narrows the place of a zero 64 times.
_ROUNDS = 7


class Root:
    """The equation `left_side = 0`. With other values in it, the root is sought from the true one.

    A step between the root and the left side is found together with it. Its equation says that it equals its formula.
    """

    def __init__(self, root: Step, left_side: Expr) -> None:
        self._root = root
        self._left_side = left_side
        self.definitions: dict[Step, Expr] = {}
        named = leaves_of([left_side]).steps
        for step in with_ancestors(step for step in named if step.serial > root.serial):
            if step.formula and any(other is root or other in self.definitions for other in step.inputs):
                self.definitions[step] = step.formula
        self.unknowns = [*self.definitions, root]
        named = leaves_of([left_side, *self.definitions.values()]).steps
        self.operands = [step for step in named if step not in self.unknowns]

    def equation(self, unknown: Step) -> Expr:
        return self._left_side if unknown is self._root else unknown - self.definitions[unknown]

    def solve(self, environment: Environment, known: Mapping[Step, Numeric]) -> list[Numeric]:
        root = known[self._root] if self._root in known else self._search(environment, known)
        trial = self._trial(environment, known, root)
        return [trial.of_step(unknown) for unknown in self.unknowns]

    def _search(self, environment: Environment, known: Mapping[Step, Numeric]) -> Numeric:
        """Return the root by Newton's method, or NaN if that does not settle."""
        size = abs(self._root.value) or 1.0
        guess: Numeric = self._root.value
        for _iteration in range(_MOST_ITERATIONS):
            here = self._left_side.evaluate(self._trial(environment, known, guess))
            beside = self._left_side.evaluate(self._trial(environment, known, guess + _NUDGE * size))
            change = here * _NUDGE * size / (beside - here)
            guess = guess - change
            if not np.any(abs(change) > _CLOSE_ENOUGH * size):
                break
        return guess + np.where(abs(change) > _NUDGE * size, np.nan, 0.0)

    def _trial(self, environment: Environment, known: Mapping[Step, Numeric], root: Numeric) -> "_Trial":
        values = {**known, self._root: root}
        trial = _Trial(environment, values)
        for step, formula in self.definitions.items():
            if step not in values:
                values[step] = formula.evaluate(trial)
        return trial


def root_step(left_side: Callable[[Step], Expr], value: float, describe: Describe, stage: Stage) -> Step:
    """Return the step for which `left_side` is zero. `value` says which root is meant."""
    root = Step(value, describe, stage)
    equations = Root(root, left_side(root))
    for unknown in equations.unknowns:
        unknown.become_unknown(equations, stage)
    return root


def sign_changes(function: Callable[[Numeric], Numeric], last: float, round_off: float) -> Iterator[float]:
    """Yield each place between 0 and `last` at which a function of arrays changes its sign, unless it is round-off."""
    trials = last * _SHARES
    values = function(trials)
    if np.abs(values).max() <= round_off:
        return
    for index in np.flatnonzero(np.diff(values > 0)):
        low = trials[index]
        high = trials[index + 1]
        for _round in range(_ROUNDS):
            closer = np.linspace(low, high, len(_SHARES))
            for change in np.flatnonzero(np.diff(function(closer) > 0))[:1]:
                low = closer[change]
                high = closer[change + 1]
        yield float(low + high) / 2


class _Trial:
    """An environment in which some steps have trial values."""

    def __init__(self, environment: Environment, values: Mapping[Step, Numeric]) -> None:
        self._environment = environment
        self._values = values

    def of_step(self, step: Step) -> Numeric:
        return self._values[step] if step in self._values else self._environment.of_step(step)

    def of_datum(self, datum: Datum) -> Numeric:
        return self._environment.of_datum(datum)

    def of_slippable(self, slippable: Slippable) -> Numeric:
        # A slip is tried only in the step that holds it, and the search holds none.
        return slippable.operands[0].evaluate(self)

    def apply(self, name: str, arguments: Sequence[Numeric]) -> Numeric:
        return self._environment.apply(name, arguments)
