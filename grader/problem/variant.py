"""A problem with numbers: drawn from a seed, or restored from stored values."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from grader.errors import ProblemError, UnreadableError, quoted, refusal, suggestion
from grader.file_format.formulas import Formula
from grader.file_format.parameters import number_in
from grader.file_format.sampling import drawn_values, in_base_units
from grader.i18n import gettext as _
from grader.problem.file import Problem
from grader.questions.case import LoadFilter, SolveCache, Value
from solver import Solution, SolverError, Structure
from solver.force_method.check import cross_check, cross_check_all
from solver.loads import Cause


class Reference(NamedTuple):
    """A reference answer in its question's unit, and how far from it an answer may lie if it is zero.

    `ties` are the ranges, from low to high, of other values that are just as right.
    """

    value: float
    zero_band: float = 0
    ties: tuple[tuple[float, float], ...] = ()


@dataclass(frozen=True, eq=False)
class Variant:
    """`parameters` are in their own units. Nothing is solved until `answers` or `solution` is used."""

    problem: Problem
    parameters: Mapping[str, float]

    @cached_property
    def values(self) -> dict[str, float]:
        """The parameters in kN, m, degC and rad."""
        return in_base_units(self.problem.parameters, self.parameters)

    @cached_property
    def solve_cache(self) -> SolveCache:
        return SolveCache(self.problem.structure, self.values)

    @property
    def workings(self) -> SolveCache:
        """The released name of `solve_cache`."""
        return self.solve_cache

    @property
    def structure(self) -> Structure:
        return self.solve_cache.structure

    def solution(self, cause: Cause | None = None) -> Solution:
        try:
            return self.solve_cache.solution(LoadFilter(cause))
        except SolverError as error:
            raise refusal(error, self.problem.structure.line) from None

    @cached_property
    def answers(self) -> dict[str, Reference]:
        if self.problem.has_structure:
            self.solution()
        found: dict[str, Value] = {}
        answers = {}
        for name, question in self.problem.questions.items():
            try:
                found[name] = question.reference(self.solve_cache, found)
            except SolverError as error:
                raise refusal(error, question.line) from None
            if not question.ask.is_numeric:
                continue
            answers[name] = Reference(*found[name].over(question.unit.factor))
            if found[name].value and not 1e-90 < abs(answers[name].value) < 1e90:
                raise ProblemError(_("The answer is out of range. Check the sizes of the parameters."), question.line)
        return answers

    def solve(self) -> dict[str, Reference]:
        """Compute `answers` now, and return them. Raise ProblemError if the variant cannot be solved."""
        return self.answers

    def verify(self) -> None:
        """Refuse a variant that is unfit to give to a student: one on which the two routes disagree, above all."""
        self.solve()
        try:
            solutions = self.solve_cache.solutions()
            cross_check_all([each for each in solutions if each.structure is self.structure])
            for solution in (each for each in solutions if each.structure is not self.structure):
                cross_check(solution)
            for question in self.problem.questions.values():
                question.ask.verify(question.case(self.solve_cache, {}))
        except SolverError as error:
            raise refusal(error, self.problem.structure.line) from None


def make_variant(problem: Problem, seed: int = 0, fixed: Mapping[str, str | float] | None = None) -> Variant:
    """The variant of a seed. `fixed` sets parameters, in their own units, and the rest are drawn around them."""
    given = {name: _given(problem, name, value) for name, value in (fixed or {}).items()}
    return Variant(problem, drawn_values(problem.parameters, problem.requirements, seed, given))


def _given(problem: Problem, name: str, value: str | float) -> float:
    if name not in problem.parameters:
        cause = _("There is no parameter {name} to set.").format(name=quoted(name))
        raise ProblemError(f"{cause} {suggestion(name, problem.parameters)}")
    parameter = problem.parameters[name]
    if isinstance(parameter.source, Formula):
        raise ProblemError(
            _("{name} is worked out as {formula}. Set the parameters in that formula.").format(
                name=quoted(name), formula=quoted(parameter.source.text)
            ),
            parameter.source.line,
        )
    try:
        return float(number_in(str(value), parameter.unit))
    except UnreadableError as error:
        raise ProblemError(f"{name}: {error}") from None
