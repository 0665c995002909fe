"""Work the later parts out from earlier answers that are rounded to four figures."""

import math
from collections.abc import Collection, Iterator
from contextlib import suppress

from grader.errors import ProblemError
from grader.marking.closeness import rounded
from grader.problem.variant import Variant
from grader.quantities.expressions import names
from grader.questions.case import Value
from grader.questions.force_method import CanonicalEquations
from grader.questions.formula import Calculation
from grader.questions.mohr_term import MohrTerm
from grader.questions.question import Question
from grader.working.algebra.evaluation import WorkedThrough
from grader.working.answers import Working

_FIGURES = 4


def from_rounded_answers(variant: Variant, parts: Collection[str]) -> Iterator[tuple[str, float]]:
    """Yield some parts with what they come to from the answers in their formula, their shares or the force method."""
    questions = variant.problem.questions
    for part in parts:
        if isinstance(questions[part].ask, Calculation):
            yield from _by_formula(variant, questions[part])
    outcomes = _by_steps(variant, [part for part in parts if not isinstance(questions[part].ask, Calculation)])
    yield from ((part, value) for part, value in outcomes if math.isfinite(value))


def _by_formula(variant: Variant, question: Question) -> Iterator[tuple[str, float]]:
    assert isinstance(question.ask, Calculation)
    questions = variant.problem.questions
    earlier = {
        name: Value(rounded(variant.answers[name].value, _FIGURES) * questions[name].unit.factor)
        for name in names(question.ask.formula.tree)
        if name in questions and name not in variant.values
    }
    if earlier:
        with suppress(ProblemError):
            yield question.id, question.reference(variant.solve_cache, earlier).value / question.unit.factor


def _by_steps(variant: Variant, parts: list[str]) -> Iterator[tuple[str, float]]:
    questions = variant.problem.questions
    sources = {part: list(_sources(variant, questions[part])) for part in parts}
    if not any(sources.values()):
        return
    answers = Working(variant, questions, variant.answers.__getitem__).answers
    worked: dict[tuple[str, ...], WorkedThrough] = {}
    for part in parts:
        for earlier in sources[part]:
            if earlier not in worked:
                typed = {answers[other]: rounded(variant.answers[other].value, _FIGURES) for other in earlier}
                values = {answer.origin: value / answer.scale / answer.sign for answer, value in typed.items()}
                worked[earlier] = WorkedThrough(values)
            yield part, worked[earlier].value(answers[part].step) * answers[part].scale


def _sources(variant: Variant, question: Question) -> Iterator[tuple[str, ...]]:
    """Yield the sets of earlier parts that a student must work on from: coefficients, redundants, or shares."""
    by_letter: dict[tuple[str, bool], list[str]] = {}
    shares = []
    for other in variant.problem.questions.values():
        if isinstance(other.ask, CanonicalEquations) and other.load_filter == question.load_filter:
            if other.ask.part[0] in "dDX":
                by_letter.setdefault((other.group, other.ask.part[0] == "X"), []).append(other.id)
        elif _is_share_of(variant, other, question):
            shares.append(other.id)
    if shares:
        yield tuple(shares)
    for (group, are_redundants), parts in by_letter.items():
        if isinstance(question.ask, CanonicalEquations):
            if group == question.group and question.ask.part[0] == "X" and not are_redundants:
                yield tuple(parts)
        elif not isinstance(question.ask, MohrTerm):
            yield tuple(parts)


def _is_share_of(variant: Variant, share: Question, whole: Question) -> bool:
    """Return whether a part asks for the same as another, under only some of its loads."""
    wider = (share.load_filter._replace(cause=None), share.load_filter._replace(symmetry=None))
    if share.load_filter == whole.load_filter or whole.load_filter not in wider or not share.ask.is_numeric:
        return False
    return share.ask.wording(variant.structure, variant.values) == whole.ask.wording(variant.structure, variant.values)
