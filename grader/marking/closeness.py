"""Whether a value is right."""

from grader.problem.variant import Reference
from grader.questions.question import Question

# The edge of a tolerance is inside it, whichever way the last bit was rounded.
_FLOAT_ERROR = 1e-9


def matches(question: Question, reference: Reference, value: float, slack: float = 0) -> bool:
    """`slack` is allowed on top of the tolerance."""
    for low, high in (reference.value, reference.value), *reference.ties:
        right = min(max(value, low), high)
        allowed = max(question.tolerance.around(right), 0 if right else reference.zero_band) + slack
        if abs(value - right) <= allowed + _FLOAT_ERROR * max(abs(right), allowed):
            return True
    return False
