"""Name the mistake that explains a wrong value, by solving again under each one."""

import math
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from functools import cached_property

from grader.errors import ProblemError
from grader.file_format.formulas import Formula
from grader.marking.closeness import matches
from grader.marking.mistakes import mistaken_structures
from grader.marking.routes import Routes
from grader.problem.variant import Reference, Variant
from grader.quantities.units import PURE
from grader.questions.case import SolveCache
from grader.questions.question import Question, ReferenceValues
from solver import SolverError

_MOST_POWERS_OF_TEN = 12
# Where the first of a pair fits, the second fits too if the rest of its kind has no effect. They are one mistake then.
_SAME_AS = {
    "no_temperature": ("no_gradient", "no_mean_temperature"),
    "no_axial_strain": ("bending_only",),
    "no_shear_strain": ("bending_only",),
}


def rounded(value: float, figures: int) -> float:
    """Round a value to so many significant figures."""
    return float(f"{value:.{figures}g}")


class Diagnoser:
    """A finder of the mistakes that would explain wrong answers to one variant."""

    def __init__(
        self, variant: Variant, questions: Mapping[str, Question], routes: Routes, true: Callable[[str], float]
    ) -> None:
        self._variant = variant
        self._questions = questions
        self._routes = routes
        self._true_value = true

    def explanations(self, question: Question, reference: Reference, value: float) -> list[str]:
        """Return the code of every mistake that would give this value."""
        if question.ask.is_count:
            return []
        codes = []
        for code, mistaken in (*_numeric_slips(question, reference, value), *self._solve_with_mistakes(question)):
            if not matches(question, reference, mistaken) and matches(question, Reference(mistaken), value):
                codes.append(code)
        duplicates = {other for code in codes for other in _SAME_AS.get(code, ())}
        return [code for code in dict.fromkeys(codes) if code not in duplicates]

    @cached_property
    def _chains(self) -> list[tuple[str, ReferenceValues]]:
        """The code of each mistake, with the answers that it leads to."""
        variant = self._variant
        solve_cache = variant.solve_cache
        chains = []
        if variant.problem.has_structure:
            for code, structure in mistaken_structures(variant.structure):
                chains.append((code, ReferenceValues(self._questions, solve_cache.auxiliary(structure))))
        with suppress(ProblemError):
            values = _with_rounded_formulas(variant)
            if values != variant.values:
                rounded_cache = SolveCache(variant.problem.structure, values, is_auxiliary=True)
                chains.append(("rounding", ReferenceValues(self._questions, rounded_cache)))
        return chains

    def _solve_with_mistakes(self, question: Question) -> Iterator[tuple[str, float]]:
        for code, chain in self._chains:
            with suppress(ProblemError, SolverError):
                yield code, chain[question.id].value / question.unit.factor
        for route in self._routes.to(question, any_system=False):
            if not route.parts:
                continue
            for figures in 2, 3:
                answer = route.follow({part: rounded(self._true_value(part), figures) for part in route.parts})
                if answer is not None:
                    yield "rounding", answer


def _numeric_slips(question: Question, reference: Reference, value: float) -> Iterator[tuple[str, float]]:
    """Yield the mistakes that need no new solution, each with the value that it gives."""
    right = reference.value
    if not value or not right:
        return
    yield "sign", -right
    power = round(math.log10(abs(value)) - math.log10(abs(right)))
    if 0 < abs(power) <= _MOST_POWERS_OF_TEN:
        yield "scale", right * 10.0**power
    if question.unit.angle_power and question.unit.dimension == PURE:
        # Radians for degrees, or degrees for radians.
        for factor in 1, 180 / math.pi:
            yield "scale", right * question.unit.factor * factor
    if value in (rounded(right, 2), rounded(right, 3)):
        yield "rounding", value


def _with_rounded_formulas(variant: Variant) -> dict[str, float]:
    """Return the values with each derived given, such as the length of a rafter, taken to two figures."""
    values = dict(variant.values)
    for name, parameter in variant.problem.parameters.items():
        if isinstance(parameter.source, Formula) and rounded(values[name], 4) != rounded(values[name], 12):
            values[name] = rounded(variant.parameters[name], 2) * parameter.unit.factor
    return values
