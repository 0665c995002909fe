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
from grader.questions.question import Chain, Question
from solver import SolverError

_MOST_POWERS_OF_TEN = 12
# Where the first of a pair fits, the second fits too if the rest of its kind has no effect. They are one mistake then.
_SAME_AS = {
    "no_temperature": ("no_gradient", "no_mean_temperature"),
    "no_axial_strain": ("bending_only",),
    "no_shear_strain": ("bending_only",),
}


def rounded(value: float, figures: int) -> float:
    return float(f"{value:.{figures}g}")


class Diagnoser:
    def __init__(
        self, variant: Variant, questions: Mapping[str, Question], routes: Routes, true: Callable[[str], float]
    ) -> None:
        self._variant, self._questions, self._routes, self._true = variant, questions, routes, true

    def explanations(self, question: Question, reference: Reference, value: float) -> list[str]:
        """Every mistake that fits."""
        if question.ask.is_count:
            return []
        found = []
        for code, mistaken in (*_of_the_number(question, reference, value), *self._solved_again(question)):
            if not matches(question, reference, mistaken) and matches(question, Reference(mistaken), value):
                found.append(code)
        same = {other for code in found for other in _SAME_AS.get(code, ())}
        return [code for code in dict.fromkeys(found) if code not in same]

    @cached_property
    def _chains(self) -> list[tuple[str, Chain]]:
        variant, solve_cache = self._variant, self._variant.solve_cache
        structures = mistaken_structures(variant.structure) if variant.problem.has_structure else ()
        chains = [(code, Chain(self._questions, solve_cache.aside(structure))) for code, structure in structures]
        with suppress(ProblemError):
            if (values := _with_rounded_formulas(variant)) != variant.values:
                chains.append(
                    ("rounding", Chain(self._questions, SolveCache(variant.problem.structure, values, is_aside=True)))
                )
        return chains

    def _solved_again(self, question: Question) -> Iterator[tuple[str, float]]:
        for code, chain in self._chains:
            with suppress(ProblemError, SolverError):
                yield code, chain[question.id].value / question.unit.factor
        for route in self._routes.to(question, any_system=False):
            for figures in (2, 3) if route.parts else ():
                found = route.follow({name: rounded(self._true(name), figures) for name in route.parts})
                if found is not None:
                    yield "rounding", found


def _of_the_number(question: Question, reference: Reference, value: float) -> Iterator[tuple[str, float]]:
    right = reference.value
    if not value or not right:
        return
    yield "sign", -right
    if 0 < abs(power := round(math.log10(abs(value)) - math.log10(abs(right)))) <= _MOST_POWERS_OF_TEN:
        yield "scale", right * 10.0**power
    if question.unit.angle_power and question.unit.dimension == PURE:
        # Radians for degrees, or degrees for radians.
        yield from (("scale", right * question.unit.factor * factor) for factor in (1, 180 / math.pi))
    if value in (rounded(right, 2), rounded(right, 3)):
        yield "rounding", value


def _with_rounded_formulas(variant: Variant) -> dict[str, float]:
    """A derived given, such as the length of a rafter, taken to two figures."""
    values = dict(variant.values)
    for name, parameter in variant.problem.parameters.items():
        if isinstance(parameter.source, Formula) and rounded(values[name], 4) != rounded(values[name], 12):
            values[name] = rounded(variant.parameters[name], 2) * parameter.unit.factor
    return values
