"""A step of the working, and the stage that it belongs to."""

import itertools
import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol, TypeAlias

from grader.errors import ProblemError
from grader.quantities.printing import Symbol
from grader.quantities.units import Dimension
from grader.working.algebra.formulas import ZERO, Datum, Environment, Expr, Numeric, Scaled, Slippable
from solver import SolverError

_serial_numbers = itertools.count()


class NoWorkingError(Exception):
    """No hand method leads to this answer."""


# What building steps may raise where no hand method fits.
FAILURES = (NoWorkingError, SolverError, ProblemError, ArithmeticError, ValueError, RecursionError)


class Description(NamedTuple):
    """What a person is told about a step, in the current language.

    Attributes:
        name: The start of its id, the same in every language.
        symbol: Its symbol in print.
        dimension: That of its value.
        title: What is found, as a phrase.
        hints: What to do next, and then the rule. Neither holds a value.
        rule: The rule's short name, such as ΣM_B = 0 or "Simpson's rule".
        figure: What a figure for it would show, as a record of the method's own.
    """

    name: str
    symbol: Symbol
    dimension: Dimension
    title: str
    hints: tuple[str, ...]
    rule: str = ""
    figure: object = None


# Words are made only when they are shown, since marking needs none.
Describe: TypeAlias = Callable[[], Description]
Routes: TypeAlias = Callable[[], Iterable[Expr]]


@dataclass(eq=False)
class Stage:
    """Steps that stand under one heading, such as those of one unit state.

    `subject` is what the stage is about, such as a state or an integral, for a solution to draw.
    """

    title: Callable[[], str]
    subject: object = None


class Equations(Protocol):
    """Equations that give some steps together."""

    @property
    def unknowns(self) -> Sequence["Step"]: ...

    @property
    def operands(self) -> Sequence[Expr]:
        """Their formulas besides the unknowns."""

    def equation(self, unknown: "Step") -> Expr:
        """Return the equation that is listed with an unknown. It equals zero."""

    def solve(self, environment: Environment, known: Mapping["Step", Numeric]) -> Sequence[Numeric]:
        """Return the unknowns. Those in `known` keep their values, and their equations are left out."""


class Step(Expr):
    """One line of the working. In later formulas it stands for its value.

    Its rule is a `formula` or one of some `equations`. With neither, it is a numerical integral, which has only a
    value, or a drawing or a choice, which has none.

    Attributes:
        serial: A number that is larger than that of every step that it rests on.
        routes: Gives other usual formulas for it, from which a slip carries too.
        follows: Steps that are shown before it, though its rule does not name them.
    """

    __slots__ = ("_leaves", "describe", "equations", "follows", "formula", "has_value", "routes", "serial", "stage")

    def __init__(
        self,
        rule: Expr | float | None,
        describe: Describe,
        stage: Stage,
        *,
        routes: Routes | None = None,
        follows: Sequence["Step"] = (),
    ) -> None:
        self.formula = rule if isinstance(rule, Expr) else None
        self.value = rule.value if isinstance(rule, Expr) else rule or 0.0
        self.has_value = rule is not None
        self.equations: Equations | None = None
        self.describe = describe
        self.stage = stage
        self.routes = routes
        self.follows = follows
        self.serial = next(_serial_numbers)
        self.is_fixed = False
        self.operands = ()
        self._leaves: Leaves | None = None

    def evaluate(self, environment: Environment) -> Numeric:
        return environment.of_step(self)

    def become_unknown(self, equations: Equations, stage: Stage) -> None:
        """Make it an unknown of equations that were written after it."""
        self.formula = None
        self.equations = equations
        self.stage = stage
        self.serial = next(_serial_numbers)
        self._leaves = None

    @property
    def leaves(self) -> "Leaves":
        """What its rule is made of."""
        if self._leaves is None:
            if self.equations:
                self._leaves = leaves_of(self.equations.operands)
            else:
                self._leaves = leaves_of([self.formula] if self.formula else [])
        return self._leaves

    @property
    def inputs(self) -> list["Step"]:
        """The earlier steps that its rule names."""
        return self.leaves.steps

    @property
    def is_numerical(self) -> bool:
        """Whether it has a value and no rule that gives it."""
        return self.has_value and self.formula is None and self.equations is None


class Leaves(NamedTuple):
    steps: list[Step]
    slippables: list[Slippable]


def leaves_of(formulas: Iterable[Expr]) -> Leaves:
    """Return the steps that the formulas name, each once, and their parts that may slip."""
    steps: dict[Step, None] = {}
    slippables = []
    waiting = list(formulas)
    while waiting:
        formula = waiting.pop()
        if formula.is_fixed or type(formula) is Datum:
            continue
        if type(formula) is Step:
            steps[formula] = None
            continue
        if type(formula) is Slippable:
            slippables.append(formula)
        waiting += formula.operands
    return Leaves(list(reversed(steps)), slippables)


def with_ancestors(steps: Iterable[Step]) -> list[Step]:
    """Return the steps and all that they rest on, each after those that it needs."""
    found = set(steps)
    waiting = list(found)
    while waiting:
        for earlier in waiting.pop().inputs:
            if earlier not in found:
                found.add(earlier)
                waiting.append(earlier)
    return sorted(found, key=lambda step: step.serial)


def step_for(formula: Expr, describe: Describe, stage: Stage, routes: Routes | None = None) -> Expr:
    """Return a step with this formula, or `ZERO` if there is nothing to compute."""
    return ZERO if formula is ZERO else Step(formula, describe, stage, routes=routes)


def as_multiple(formula: Expr) -> tuple[Step, float] | None:
    """Return the step and the factor if the formula is a constant times one step."""
    if type(formula) is Step:
        return formula, 1.0
    if type(formula) is Scaled and type(formula.operands[0]) is Step:
        return formula.operands[0], formula.factor
    return None


def usual_routes(step: Step) -> Iterator[Expr]:
    """Yield the other formulas for a step. One that cannot be built, or does not give its value, is left out."""
    try:
        for formula in step.routes() if step.routes else ():
            if math.isclose(formula.value, step.value, rel_tol=1e-6, abs_tol=1e-9):
                yield formula
    except FAILURES:
        return
