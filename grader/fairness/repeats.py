"""Find the answers that new numbers leave as they were, so that the key to one variant gives away another's."""

import math
from functools import lru_cache

from grader.errors import ProblemError
from grader.fairness.issuing import sample_variant
from grader.fairness.nudging import observed
from grader.marking.closeness import matches
from grader.problem.file import Problem
from grader.variants import Variant

_SAMPLES = 6


def repeated_answers(seen: Variant, other: Variant) -> list[str]:
    """Return the parts of `other` in which the answer from the key to `seen` would earn points."""
    shared = seen.problem.questions
    return [
        part
        for part, question in other.problem.questions.items()
        if question.points and part in shared and _is_repeated(part, seen, other)
    ]


def _is_repeated(part: str, seen: Variant, other: Variant) -> bool:
    question = other.problem.questions[part]
    if question.is_expression:
        return True
    if part in seen.answers and part in other.answers:
        return matches(question, other.answers[part], seen.answers[part].value)
    # A diagram has no single reference value.
    seen_size = observed(seen.problem, seen.workings, [part])[part]
    other_size = observed(other.problem, other.workings, [part])[part]
    return math.isclose(seen_size, other_size, rel_tol=question.tolerance.relative or 1e-9)


@lru_cache(maxsize=512)
def fixed_answers(problem: Problem) -> tuple[str, ...]:
    """Return the parts whose answer is the same in every sample variant, such as a choice, a count or a formula."""
    try:
        first, *others = (sample_variant(problem, number) for number in range(_SAMPLES))
    except ProblemError:
        return ()
    repeats = [repeated_answers(first, other) for other in others]
    return tuple(part for part in problem.questions if all(part in repeated for repeated in repeats))
