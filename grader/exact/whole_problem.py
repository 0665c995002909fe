"""Derive the formulas for a problem's variants. A part may need several, as when a load can be on either span."""

import math
import time
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice
from typing import NamedTuple, TypeAlias

from grader.errors import ProblemError, UnreadableError
from grader.exact.time_limit import forms_found_in_time
from grader.file_format.formulas import Values
from grader.file_format.sampling import all_values
from grader.marking.formulas import value_of
from grader.problem.file import Problem
from grader.problem.variant import Variant
from grader.quantities.expressions import Expression, parse
from grader.questions.question import Question, ReferenceValues
from solver import SolverError

# The texts of each part's formulas.
Formulas: TypeAlias = Mapping[str, Sequence[str]]

# For each part. One that has no closed form would otherwise be derived for every variant.
_MOST_DERIVATIONS = 12


class Derived(NamedTuple):
    """The formulas of each part so far.

    `is_finished` is False if time ran out or the child process died, so that another try may find more.
    """

    formulas: dict[str, list[str]]
    is_finished: bool


def formula_parts(problem: Problem) -> list[str]:
    """Return the parts that ask for a formula."""
    return [part for part, question in problem.questions.items() if question.is_expression]


def fitting_formula(texts: Iterable[str], question: Question, values: Values, answer: float) -> Expression | None:
    """Return the first formula that gives `answer` at these values, or None."""
    for text in texts:
        # One that is too long to be read is too long to be shown.
        with suppress(UnreadableError):
            tree = parse(text)
            if math.isclose(value_of(tree, values, question), answer, rel_tol=1e-9):
                return tree
    return None


def derive_formulas(problem: Problem, known: Formulas, *, variants: int, seconds: float) -> Derived:
    """Try up to `variants` variants, and derive for each that the formulas so far do not fit."""
    deadline = time.monotonic() + seconds
    formulas = {part: list(known.get(part, ())) for part in formula_parts(problem)}
    if not formulas:
        return Derived(formulas, is_finished=True)
    derivations: Counter[str] = Counter()
    for parameters in islice(all_values(problem.parameters, problem.requirements, 0), variants):
        variant = Variant(problem, parameters)
        missing = [part for part in _parts_without_formula(variant, formulas) if derivations[part] < _MOST_DERIVATIONS]
        seconds_left = deadline - time.monotonic()
        if seconds_left <= 0:
            return Derived(formulas, is_finished=False)
        if missing and not add_formulas(variant, missing, formulas, seconds_left):
            return Derived(formulas, is_finished=False)
        derivations.update(missing)
    return Derived(formulas, is_finished=True)


def add_formulas(variant: Variant, parts: Sequence[str], formulas: dict[str, list[str]], seconds: float) -> bool:
    """Derive `parts`, which are in the problem's order, and add them to `formulas`. Return whether that finished.

    A part that was found to have no formula gets an empty list. One that was not reached gets nothing.
    """
    forms = forms_found_in_time(_up_to(variant, parts[-1]), seconds)
    for part in parts:
        if part not in forms:
            return False
        texts = formulas.setdefault(part, [])
        text = forms[part].formula
        if text and text not in texts:
            texts.append(text)
    return True


def _parts_without_formula(variant: Variant, formulas: Formulas) -> list[str]:
    """Return the parts that no formula fits. A variant that cannot be solved needs none."""
    questions = variant.problem.questions
    # Only these parts are solved, which is faster than solving all.
    solved = ReferenceValues(questions, variant.solve_cache)
    missing = []
    try:
        for part, texts in formulas.items():
            answer = solved[part].value / questions[part].unit.factor
            if not fitting_formula(texts, questions[part], variant.values, answer):
                missing.append(part)
        if missing:
            # The child process solves the other parts too, and must not fail on one.
            variant.solve()
    except (ProblemError, SolverError):
        return []
    return missing


def _up_to(variant: Variant, last: str) -> Variant:
    """Return the variant without the parts after `last`. A part can only depend on earlier ones."""
    questions = variant.problem.questions
    count = list(questions).index(last) + 1
    return Variant(replace(variant.problem, questions=dict(islice(questions.items(), count))), variant.parameters)
