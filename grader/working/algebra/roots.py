"""A step that is the root of one equation which is not linear."""

from collections.abc import Callable, Mapping, Sequence

import numpy as np

from grader.working.algebra.formulas import Datum, Environment, Expr, Numeric, Slippable
from grader.working.algebra.steps import Describe, Stage, Step

_MOST_ITERATIONS = 30
# As shares of the true root: the step of the numerical derivative, and the change at which the search stops.
_NUDGE = 1e-7
_CLOSE_ENOUGH = 1e-11


class Root:
    """The equation `left_side(unknown) = 0`. With other values in it, the root is sought from the true one."""

    def __init__(self, left_side: Callable[[Expr], Expr], unknown: Step) -> None:
        self.unknowns = [unknown]
        self.operands = [left_side(_StandIn(unknown.value))]
        self._left_side = left_side

    def equation(self, unknown: Step) -> Expr:
        return self._left_side(unknown)

    def solve(self, environment: Environment, known: Mapping[Step, Numeric]) -> list[Numeric]:
        [unknown] = self.unknowns
        if unknown in known:
            return [known[unknown]]
        equation = self.equation(unknown)
        size = abs(unknown.value) or 1.0
        guess: Numeric = unknown.value
        for _iteration in range(_MOST_ITERATIONS):
            here = equation.evaluate(_Trial(environment, unknown, guess))
            beside = equation.evaluate(_Trial(environment, unknown, guess + _NUDGE * size))
            change = here * _NUDGE * size / (beside - here)
            guess = guess - change
            if not np.any(abs(change) > _CLOSE_ENOUGH * size):
                break
        return [guess + np.where(abs(change) > _NUDGE * size, np.nan, 0.0)]


def root_step(left_side: Callable[[Expr], Expr], value: float, describe: Describe, stage: Stage) -> Step:
    """Return the step for which `left_side` is zero. `value` says which root is meant."""
    step = Step(value, describe, stage)
    step.equations = Root(left_side, step)
    return step


class _StandIn(Expr):
    """The unknown in an equation's operands, which must not name its step."""

    __slots__ = ()

    def __init__(self, value: float) -> None:
        self.value = value
        self.is_fixed = False
        self.operands = ()


class _Trial:
    """An environment in which one step has a trial value."""

    def __init__(self, environment: Environment, unknown: Step, value: Numeric) -> None:
        self._environment = environment
        self._unknown = unknown
        self._value = value

    def of_step(self, step: Step) -> Numeric:
        return self._value if step is self._unknown else self._environment.of_step(step)

    def of_datum(self, datum: Datum) -> Numeric:
        return self._environment.of_datum(datum)

    def of_slippable(self, slippable: Slippable) -> Numeric:
        return self._environment.of_slippable(slippable)

    def apply(self, name: str, arguments: Sequence[Numeric]) -> Numeric:
        return self._environment.apply(name, arguments)
