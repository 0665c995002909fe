"""Tell whether a typed formula has the wrong dimension. This needs no reference answer.

Where a problem gives a length as the number 4, the right formula for a moment may be 4P. So a dimension in which any
given is a bare number is left out of the comparison.
"""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import astuple, fields, is_dataclass
from fractions import Fraction

from grader.errors import UnreadableError
from grader.file_format.formulas import Formula, Scope
from grader.problem.file import Problem
from grader.quantities.dimensions import measure
from grader.quantities.expressions import Call, Expression, Number, names
from grader.quantities.typed_calculations import nodes
from grader.quantities.typed_formulas import has_dimension
from grader.quantities.units import LENGTH, PURE, Dimension
from grader.questions.question import Question

_ZERO = Number(Fraction(0))


def is_of_wrong_dimension(tree: Expression, question: Question, problem: Problem, *, has_bare_place: bool) -> bool:
    """Return whether a formula cannot be right by its dimension. `has_bare_place` is for a cut placed by a number."""
    shown = problem.shown
    measures = [shown[name] for name in names(tree) if name in shown]
    if not measures or any(symbol.is_bare for symbol in measures) or question.ask.measure.is_bare:
        return False
    wanted = question.unit.dimension
    if has_dimension(tree, shown, wanted):
        return False
    scope = {name: parameter.measure for name, parameter in problem.parameters.items()}
    givens = (problem.structure, problem.parameters, [part.ask for part in problem.questions.values()])
    bare = [dimension for formula in _formulas_in(givens) for dimension in _bare_dimensions(formula, scope)]
    if has_bare_place:
        bare.append(LENGTH)
    if question.times and question.times.measure.is_bare:
        bare.append(wanted / question.ask.unit.dimension)
    basis: list[Dimension] = []
    for dimension in bare:
        if (rest := _without(dimension, basis)) != PURE:
            basis.append(rest)
    reduced = {name: symbol._replace(dimension=_without(symbol.dimension, basis)) for name, symbol in shown.items()}
    return not has_dimension(tree, reduced, _without(wanted, basis))


def _formulas_in(value: object) -> Iterator[Formula]:
    """Yield the formulas anywhere in a part of a problem."""
    if isinstance(value, Formula):
        yield value
    elif is_dataclass(value):
        yield from _formulas_in([getattr(value, field.name) for field in fields(value)])
    elif isinstance(value, Mapping):
        yield from _formulas_in(list(value.values()))
    elif isinstance(value, list | tuple):
        for item in value:
            yield from _formulas_in(item)


def _bare_dimensions(formula: Formula, scope: Scope) -> Iterator[Dimension]:
    """Yield the dimension of each number in a formula that stands for a quantity, as in 4 or l + 2 for a length."""
    if formula.place and formula.measure.is_bare and formula.tree != _ZERO:
        yield formula.place
    for node in nodes(formula.tree):
        if isinstance(node, Call) and node.function in ("+", "-", "min", "max"):
            # A formula that names an earlier answer cannot be measured by the parameters alone.
            with suppress(UnreadableError):
                if any(term != _ZERO and measure(term, scope).is_bare for term in node.arguments):
                    yield measure(node, scope).dimension


def _without(dimension: Dimension, basis: Iterable[Dimension]) -> Dimension:
    """Return what is left of a dimension when powers of the others are divided out, by Gaussian elimination."""
    for other in basis:
        pairs = zip(astuple(dimension), astuple(other), strict=True)
        power, pivot = next(pair for pair in pairs if pair[1])
        dimension /= other ** Fraction(power, pivot)
    return dimension
