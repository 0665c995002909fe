"""Decide whether a value is right."""

import math

from grader.problem.variant import Reference
from grader.questions.question import Question

# The edge of a tolerance is inside it, whichever way the last bit was rounded.
_FLOAT_ERROR = 1e-9


def matches(question: Question, reference: Reference, value: float, slack: float = 0) -> bool:
    """Return whether a value is within the question's tolerance of the reference, or of one of its ties.

    `slack` is allowed on top of the tolerance.
    """
    for low, high in (reference.value, reference.value), *reference.ties:
        right = min(max(value, low), high)
        zero_band = 0 if right else reference.zero_band
        allowed = max(question.tolerance.around(right), zero_band) + slack
        if abs(value - right) <= allowed + _FLOAT_ERROR * max(abs(right), allowed):
            return True
    return False


def half_unit(value: float, figures: int) -> float:
    """Return the most by which rounding to so many significant figures can have changed a value."""
    if not value:
        return 0.0
    return 0.5 * 10.0 ** (math.floor(math.log10(abs(value))) + 1 - figures)


def rounded(value: float, figures: int) -> float:
    """Round a value to so many significant figures."""
    return float(f"{value:.{figures}g}")
