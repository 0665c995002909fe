"""Work the questions through in exact arithmetic. Nothing here limits the time that it takes."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from grader.errors import ProblemError, worded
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
    """A formula that gives an answer in kN, m and rad, or else the reason why there is none."""

    formula: str | None
    reason: str = ""


def derive(variant: Variant) -> Iterator[tuple[str, ClosedForm]]:
    problem, questions = variant.problem, {name: variant.problem.questions[name] for name in variant.answers}
    stiffnesses = {
        name
        for member in problem.structure.members.values()
        for key, each in member.properties.items()
        if key[0] in "EG"
        for name in names(each.tree)
    }
    free = sorted(
        (each for each in problem.parameters.values() if not isinstance(each.source, Formula)),
        key=lambda each: _rank(each, stiffnesses),
    )
    # The last symbol is there only so that a problem without parameters has exact numbers too.
    *made, like = symbols(**{each.name: variant.values[each.name] for each in free}, pi=1)
    values = {each.name: symbol for each, symbol in zip(free, made, strict=True)} | {
        "pi": pi(like),
        "deg": pi(like) / 180,
    }
    abbreviations = {}
    try:
        for name, parameter in problem.parameters.items():
            if isinstance(parameter.source, Formula):
                values[name] = abbreviations[name] = parameter.source.value(values)
    except SolverError as error:
        yield from ((name, ClosedForm(None, worded(error))) for name in questions)
        return
    solve_cache, found = SolveCache(problem.structure, values), dict[str, Value]()
    for name, question in questions.items():
        try:
            found[name] = question.reference(solve_cache, found)
            _require_same(found[name].value, question, variant)
            text = formula(found[name].value, abbreviations)
            too_long = _("The formula is too long to be of any use. Fix some parameters as plain numbers.")
            yield name, ClosedForm(text) if len(text) <= _LONGEST else ClosedForm(None, too_long)
        except SolverError as error:
            yield name, ClosedForm(None, worded(error))
        except ProblemError as error:
            yield name, ClosedForm(None, error.message)


def _rank(parameter: Parameter, stiffnesses: set[str]) -> int:
    """The order of factors in a textbook: loads, α and temperatures, lengths, stiffnesses."""
    dimension = parameter.unit.dimension
    if parameter.name in stiffnesses or dimension == MOMENT * LENGTH:
        return 5
    if dimension.force or dimension == PURE:
        return 1 if dimension.force else 0
    return 2 if dimension.temperature < 0 else 3 if dimension.temperature else 4


def _require_same(exact: float, question: Question, variant: Variant) -> None:
    """A formula is shown only if it gives the number that the other arithmetic gave."""
    value, band, _ties = variant.answers[question.id]
    if not math.isclose(float(exact) / question.unit.factor, value, rel_tol=1e-7, abs_tol=1e-7 * band):
        raise special_case()
