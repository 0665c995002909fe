"""The right answers to the parts that ask for a formula."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import replace
from functools import lru_cache

from grader.drawing.canvas.formula_text import formula_runs, runs_html
from grader.exact.whole_problem import Formulas, add_formulas, fitting_formula, formula_parts
from grader.marking.marker import Marker
from grader.marking.reader import AnswerReader
from grader.problem.file import Problem
from grader.problem.variant import Variant
from grader.quantities.expressions import Expression

_SECONDS_TO_DERIVE = 5
_look_up: ContextVar[Callable[[Problem], Formulas] | None] = ContextVar("look_up", default=None)


@contextmanager
def formulas_from(look_up: Callable[[Problem], Formulas]) -> Iterator[None]:
    """Derive nothing inside this block, and show only the formulas that `look_up` gives for a problem."""
    token = _look_up.set(look_up)
    try:
        yield
    finally:
        _look_up.reset(token)


def formula_answers(marker: Marker) -> dict[str, str]:
    """Return each part's formula as HTML that ends in “ = ”, for the number to follow.

    A part is left out if it has no short closed form that gives its number.
    """
    problem = marker.reader.variant.problem
    parts = formula_parts(problem)
    if not parts:
        return {}
    if look_up := _look_up.get():
        formulas = look_up(problem)
        parts = [part for part in parts if _is_as_the_author_asked(marker.reader, part)]
    else:
        formulas = _derive_missing(marker, parts)
    trees = {part: _formula_for(marker, part, formulas) for part in parts}
    return {part: runs_html(formula_runs(tree)) + " = " for part, tree in trees.items() if tree}


def _formula_for(marker: Marker, part: str, formulas: Formulas) -> Expression | None:
    """Return the formula of a part that gives its number in this variant, or None."""
    answer = marker.reference(part).value
    return fitting_formula(formulas.get(part, ()), marker.reader.questions[part], marker.reader.variant.values, answer)


def _is_as_the_author_asked(reader: AnswerReader, part: str) -> bool:
    """Return whether a part is on the author's primary system, or needs none.

    On another primary system, the author's formula is for another quantity, even where the numbers agree.
    """
    variant = reader.variant
    if reader.questions[part].ask.listed_unknowns != variant.problem.questions[part].ask.listed_unknowns:
        return False
    authors = variant.problem.questions[part].ask.listed_redundants
    students = reader.questions[part].ask.listed_redundants
    if authors is None or students is None:
        return True
    authors_system = authors.build(variant.structure, variant.values)
    return students.build(variant.structure, variant.values) == authors_system


def _derive_missing(marker: Marker, parts: list[str]) -> Formulas:
    """Derive what is missing, in a child process. A part that runs out of time is tried again by the next call."""
    variant = marker.reader.variant
    systems = tuple(
        text
        for part, text in marker.reader.texts.items()
        if marker.reader.questions[part].ask.answer_form == "primary_system"
    )
    formulas = _cached_formulas(variant.problem, systems)
    missing = [part for part in parts if formulas.get(part) != [] and not _formula_for(marker, part, formulas)]
    if missing:
        as_answered = Variant(replace(variant.problem, questions=marker.reader.questions), variant.parameters)
        add_formulas(as_answered, missing, formulas, _SECONDS_TO_DERIVE)
    return formulas


@lru_cache(maxsize=1024)
def _cached_formulas(_problem: Problem, _systems: tuple[str, ...]) -> dict[str, list[str]]:
    """Return the formulas derived so far for each part, for the caller to add to.

    Deriving takes a process, and one formula serves most variants.
    """
    return {}
