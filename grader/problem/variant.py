"""A problem with numbers: drawn from a seed, or restored from stored values."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from grader.errors import ProblemError, UnreadableError, quoted, refusal, suggestion
from grader.file_format.formulas import Formula
from grader.file_format.parameters import number_in
from grader.file_format.sampling import draw_values, in_base_units
from grader.i18n import gettext as _
from grader.problem.file import Problem
from grader.questions.case import LoadFilter, SolveCache, Value
from solver import Solution, SolverError, Structure
from solver.force_method.check import cross_check, cross_check_all
from solver.loads import Cause

_SMALLEST_ANSWER = 1e-90
_LARGEST_ANSWER = 1e90


class Reference(NamedTuple):
    """A reference answer in its question's unit, and how far from it an answer may lie if it is zero.

    `ties` are the ranges, from low to high, of other values that are just as right.
    """

    value: float
    zero_band: float = 0
    ties: tuple[tuple[float, float], ...] = ()


@dataclass(frozen=True, eq=False)
class Variant:
    """A problem with a value for each parameter.

    Nothing is solved until `answers` or `solution` is used.

    Attributes:
        problem: The problem that this is a variant of.
        parameters: The value of each parameter, in that parameter's own unit.
    """

    problem: Problem
    parameters: Mapping[str, float]

    @cached_property
    def values(self) -> dict[str, float]:
        """The parameters in kN, m, degC and rad."""
        return in_base_units(self.problem.parameters, self.parameters)

    @cached_property
    def solve_cache(self) -> SolveCache:
        """What has been solved for this variant so far. It is not part of the public interface."""
        return SolveCache(self.problem.structure, self.values)

    @property
    def workings(self) -> SolveCache:
        """The released name of `solve_cache`."""
        return self.solve_cache

    @property
    def structure(self) -> Structure:
        """The solver's structure, with this variant's numbers."""
        return self.solve_cache.structure

    def solution(self, cause: Cause | None = None) -> Solution:
        """Return the solved structure, under all its loads or only under those of one `cause`."""
        try:
            return self.solve_cache.solution(LoadFilter(cause))
        except SolverError as error:
            raise refusal(error, self.problem.structure.line) from None

    @cached_property
    def answers(self) -> dict[str, Reference]:
        """The reference of each numeric answer, by the id of its question."""
        if self.problem.has_structure:
            self.solution()
        base_values: dict[str, Value] = {}
        answers = {}
        for name, question in self.problem.questions.items():
            try:
                base_values[name] = question.reference(self.solve_cache, base_values)
            except SolverError as error:
                raise refusal(error, question.line) from None
            if not question.ask.is_numeric:
                continue
            answers[name] = Reference(*base_values[name].over(question.unit.factor))
            if base_values[name].value and not _SMALLEST_ANSWER < abs(answers[name].value) < _LARGEST_ANSWER:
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
            cross_check_all([solution for solution in solutions if solution.structure is self.structure])
            for solution in solutions:
                if solution.structure is not self.structure:
                    cross_check(solution)
            for question in self.problem.questions.values():
                question.verify(self.solve_cache)
        except SolverError as error:
            raise refusal(error, self.problem.structure.line) from None


def make_variant(problem: Problem, seed: int = 0, fixed: Mapping[str, str | float] | None = None) -> Variant:
    """Draw the variant of a problem that belongs to a seed.

    Args:
        problem: The problem to draw values for.
        seed: The same seed always gives the same values.
        fixed: Values to set, in the parameters' own units. The rest are drawn around them.

    Returns:
        The variant, not yet solved.

    Raises:
        ProblemError: If a fixed value cannot be used, or no draw meets the requirements.

    >>> from grader import parse_problem
    >>> problem = parse_problem('''
    ... format: 1
    ... title: A square
    ... parameters: {a: 3 m}
    ... questions: {area: {ask: formula, value: a^2}}
    ... ''')
    >>> make_variant(problem, fixed={"a": 4}).answers["area"].value
    16.0
    """
    fixed_values = {name: _read_fixed_value(problem, name, value) for name, value in (fixed or {}).items()}
    return Variant(problem, draw_values(problem.parameters, problem.requirements, seed, fixed_values))


def _read_fixed_value(problem: Problem, name: str, value: str | float) -> float:
    if name not in problem.parameters:
        cause = _("There is no parameter {name} to set.").format(name=quoted(name))
        raise ProblemError(f"{cause} {suggestion(name, problem.parameters)}")
    parameter = problem.parameters[name]
    if isinstance(parameter.source, Formula):
        raise ProblemError(
            _("{name} is computed as {formula}. Set the parameters in that formula.").format(
                name=quoted(name), formula=quoted(parameter.source.text)
            ),
            parameter.source.line,
        )
    try:
        return float(number_in(str(value), parameter.unit))
    except UnreadableError as error:
        raise ProblemError(f"{name}: {error}") from None
