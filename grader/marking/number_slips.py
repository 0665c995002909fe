"""The mistakes that are made in the answer itself, or by rounding, and so need no step of their own."""

import math
from collections.abc import Iterator

from grader.marking.closeness import rounded
from grader.marking.submission import Submission
from grader.problem.variant import Variant
from grader.quantities.units import LENGTH, MOMENT, PURE
from grader.questions.question import Question
from grader.working.algebra.evaluation import WorkedThrough

_MOST_POWERS_OF_TEN = 12
_MOST_STIFFNESSES = 6
# Rounding is not tried for an answer that is further than this share from the true one.
_MOST_BY_ROUNDING = 0.25


def slips_in_answer(variant: Variant, question: Question, right: float, value: float) -> Iterator[tuple[str, float]]:
    """Yield the code of each slip of sign, unit or factor, with what it makes of the right value."""
    if not value or not right or not math.isfinite(right):
        return
    yield "sign", -right
    scaled = []
    power = round(math.log10(abs(value)) - math.log10(abs(right)))
    if 0 < abs(power) <= _MOST_POWERS_OF_TEN:
        scaled.append(right * 10.0**power)
    if question.unit.angle_power and question.unit.dimension == PURE:
        # Radians for degrees, or degrees for radians.
        scaled += [right * question.unit.factor * factor for factor in (1, 180 / math.pi)]
    for wrong in scaled:
        if not math.isclose(wrong, right):
            yield "scale", wrong
            yield "sign_and_scale", -wrong
    # A student who leaves out EI may also leave the number in metres.
    unit_factors = {1, question.unit.factor} if question.ask.unit.dimension in (LENGTH, PURE) else {1}
    for stiffness in _stiffnesses(variant, question):
        for unit_factor in unit_factors:
            yield "stiffness_factor", right * unit_factor * stiffness
            yield "stiffness_factor", right * unit_factor / stiffness


def rounding_slips(submission: Submission, part: str, right: float) -> Iterator[float]:
    """Yield the values that come of rounding the answer, or the asked parts that it rests on, to a few figures."""
    value = submission.entries[part].value
    if abs(value - right) > _MOST_BY_ROUNDING * abs(right):
        return
    if value in (rounded(right, 2), rounded(right, 3)):
        yield value
    answers = submission.working.answers
    answer = answers[part]
    earlier = [answers[other] for other in submission.rests_on(answer.origin.inputs) if other in answers]
    first = [other for other in earlier if not submission.rests_on(other.origin.inputs)]
    for chosen in (earlier, first) if earlier else ():
        for figures in 2, 3:
            values = {
                other.origin: rounded(other.step.value * other.scale, figures) / other.scale / other.sign
                for other in chosen
                if other.scale
            }
            yield WorkedThrough(values).value(answer.origin) * answer.sign * answer.scale


def _stiffnesses(variant: Variant, question: Question) -> list[float]:
    """Return the values of EI and EA that a student may have kept outside a sum."""
    values = [question.times.value(variant.values)] if question.times else []
    for name, parameter in variant.problem.parameters.items():
        if parameter.unit.dimension == MOMENT * LENGTH or name.startswith(("EI", "EA")):
            values.append(variant.values[name])
    for member in variant.structure.members.values():
        values += [stiffness for stiffness in (member.EI, member.EA) if stiffness and not callable(stiffness)]
    return [value for value in dict.fromkeys(values) if value not in (0, 1)][:_MOST_STIFFNESSES]
