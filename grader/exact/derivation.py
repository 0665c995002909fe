"""Work the questions through in exact arithmetic. Nothing here limits the time that it takes."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from grader.errors import ProblemError, solver_message
from grader.file_format.formulas import Formula
from grader.file_format.parameters import Parameter
from grader.i18n import gettext as _
from grader.problem.variant import Variant
from grader.quantities.expressions import names
from grader.quantities.units import LENGTH, MOMENT, PURE
from grader.questions.case import SolveCache, Value
from grader.questions.question import Question
from solver import SolverError
from solver.arithmetic.scalars import pi
from solver.errors import special_case
from solver.exact import formula, symbols

_LONGEST = 20_000


class ClosedForm(NamedTuple):
    """An answer as a formula, or else the reason why there is none.

    Attributes:
        formula: The formula, which gives the answer in kN, m and rad, or None.
        reason: Why there is no formula, in the current language.
    """

    formula: str | None
    reason: str = ""


def derive(variant: Variant) -> Iterator[tuple[str, ClosedForm]]:
    """Yield each part's name with its closed form, in the problem's order."""
    problem = variant.problem
    questions = {name: problem.questions[name] for name in variant.answers}
    stiffnesses: set[str] = set()
    for member in problem.structure.members.values():
        for key, member_property in member.properties.items():
            if key[0] in "EG":
                stiffnesses.update(names(member_property.tree))
    free = [parameter for parameter in problem.parameters.values() if not isinstance(parameter.source, Formula)]
    free.sort(key=lambda parameter: _rank(parameter, stiffnesses))
    free_values = {parameter.name: variant.values[parameter.name] for parameter in free}
    # The last symbol is there only so that a problem without parameters has exact numbers too.
    *free_symbols, spare_symbol = symbols(**free_values, pi=1)
    values = dict(zip(free_values, free_symbols, strict=True))
    values["pi"] = pi(spare_symbol)
    values["deg"] = pi(spare_symbol) / 180
    abbreviations = {}
    try:
        for name, parameter in problem.parameters.items():
            if isinstance(parameter.source, Formula):
                values[name] = parameter.source.value(values)
                abbreviations[name] = values[name]
    except SolverError as error:
        yield from ((name, ClosedForm(None, solver_message(error))) for name in questions)
        return
    solve_cache = SolveCache(problem.structure, values)
    answers: dict[str, Value] = {}
    for name, question in questions.items():
        try:
            answers[name] = question.reference(solve_cache, answers)
            _require_same(answers[name].value, question, variant)
            text = formula(answers[name].value, abbreviations)
            if len(text) <= _LONGEST:
                yield name, ClosedForm(text)
            else:
                too_long = _("The formula is too long to be of any use. Fix some parameters as plain numbers.")
                yield name, ClosedForm(None, too_long)
        except SolverError as error:
            yield name, ClosedForm(None, solver_message(error))
        except ProblemError as error:
            yield name, ClosedForm(None, error.message)


def _rank(parameter: Parameter, stiffnesses: set[str]) -> int:
    """Return a factor's place in a textbook's order: pure numbers, loads, α, temperatures, lengths, stiffnesses."""
    dimension = parameter.unit.dimension
    if parameter.name in stiffnesses or dimension == MOMENT * LENGTH:
        return 5
    if dimension == PURE:
        return 0
    if dimension.force:
        return 1
    if dimension.temperature < 0:
        return 2
    if dimension.temperature:
        return 3
    return 4


def _require_same(exact: float, question: Question, variant: Variant) -> None:
    """Raise unless the exact value is the number that floating-point arithmetic gave. Only then is a formula shown."""
    value, band, _ties = variant.answers[question.id]
    if not math.isclose(float(exact) / question.unit.factor, value, rel_tol=1e-7, abs_tol=1e-7 * band):
        raise special_case()
