"""Find an answer that careful work with four figures could miss."""

import statistics
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import lru_cache

from grader.errors import ProblemError, quoted
from grader.i18n import gettext as _
from grader.marking.closeness import matches
from grader.problem.file import Problem
from grader.problem.variant import Variant, make_variant
from grader.quantities.printing import print_quantity
from grader.quantities.units import LENGTH
from grader.questions.question import Question
from grader.variants.fairness.nudging import gentler_slopes, independent, slopes
from grader.variants.fairness.rounded_answers import from_rounded_answers

# The largest share of a value that rounding to four figures changes.
FOUR_FIGURES = 5e-4
# An answer is the sum of terms. Until a term is this many times the answer, nothing cancels, whatever the tolerance.
_LEAST_CANCELLING = 4
# A length appears in a term to as much as the fourth power, which is no sign of cancelling.
_POWER_OF_A_LENGTH = 4
_SAMPLES = 12
# An answer is nearly zero below this share of its usual size.
_SMALL = 0.1
# Multiples of these irrational numbers mix the nudges of the parameters, the same way on every machine.
_MIXERS = 0.6180339887, 0.4142135624


def measured(problem: Problem) -> dict[str, Question]:
    """Return the parts whose answer is computed, not counted, chosen or drawn."""
    return {
        part: question
        for part, question in problem.questions.items()
        if question.ask.answer_form == "number" and not question.ask.is_count and not question.is_expression
    }


@lru_cache(maxsize=512)
def _usual_sizes(problem: Problem) -> dict[str, float]:
    """Return the median size of each answer. It is zero for a part that is zero in every sample, and so by design."""
    samples = []
    for seed in range(_SAMPLES):
        with suppress(ProblemError):
            samples.append(make_variant(problem, seed).answers)
    medians = {}
    for part in measured(problem):
        sizes = [abs(answers[part].value) for answers in samples if answers[part].value]
        medians[part] = statistics.median(sizes) if sizes else 0.0
    return medians


def refuse_fragile_answers(variant: Variant) -> None:
    """Raise ProblemError if an answer is nearly zero by accident, or is a small difference of large terms."""
    usual = _usual_sizes(variant.problem)
    values = {
        part: variant.answers[part].value for part, size in usual.items() if size and not variant.answers[part].ties
    }
    if not values:
        return
    suspects = _suspects(variant, values, usual)
    fragile = [*_cancelling(variant, suspects), *_ill_conditioned(variant, values)]
    if not fragile:
        return
    part = fragile[0]
    question = variant.problem.questions[part]
    if abs(values[part]) < _SMALL * usual[part]:
        code = "near_zero"
        message = _("The answer to {part} is {value}: nearly zero by accident. Exclude such values with “require”.")
    else:
        code = "sensitive"
        message = _(
            "The answer to {part}, {value}, is a small difference of large terms, so work with four figures could "
            "miss it. Widen its tolerance, or exclude such values with “require”."
        )
    value = print_quantity(values[part], question.unit)
    raise ProblemError(message.format(part=quoted(part), value=value), question.line, code)


def _largest_term(variant: Variant, part: str) -> float:
    """Return how large a term of this answer may be, before its rounding uses up the tolerance."""
    value = variant.answers[part].value
    tolerance = variant.problem.questions[part].tolerance
    return max(tolerance.around(value) / FOUR_FIGURES, _LEAST_CANCELLING * abs(value))


def _weights(variant: Variant) -> dict[str, float]:
    parameters = variant.problem.parameters
    return {
        name: 1 / _POWER_OF_A_LENGTH if parameters[name].unit.dimension == LENGTH else 1
        for name in independent(variant.problem)
        if variant.values[name]
    }


def _suspects(variant: Variant, values: Mapping[str, float], usual: Mapping[str, float]) -> dict[str, float]:
    """Return the small answers, and those that two mixed nudges move.

    This screen solves twice, not twice for each parameter.
    """
    suspects = {part for part, value in values.items() if abs(value) < _SMALL * usual[part]}
    weights = _weights(variant)
    for mixer in _MIXERS:
        shares = {}
        for index, (name, weight) in enumerate(weights.items(), 1):
            shares[name] = weight * (2 * (index * mixer % 1) - 1)
        slope = slopes(variant, shares, values)
        suspects |= {part for part in values if not slope or abs(slope[part]) > _largest_term(variant, part) / 8}
    return {part: value for part, value in values.items() if part in suspects}


def _cancelling(variant: Variant, values: Mapping[str, float]) -> Iterator[str]:
    """Yield the parts whose answer is a small difference of large terms.

    A parameter times the answer's derivative by it is the size of the terms that hold that parameter.
    """
    if not values:
        return
    for name, weight in _weights(variant).items():
        upwards = slopes(variant, {name: 1}, values)
        if upwards is None or _too_steep(variant, upwards, weight):
            yield from _too_steep(variant, gentler_slopes(variant, name, values), weight)


def _too_steep(variant: Variant, slope: Mapping[str, float] | None, weight: float) -> list[str]:
    if slope is None:
        return []
    return [part for part in slope if abs(slope[part]) * weight > _largest_term(variant, part)]


def _ill_conditioned(variant: Variant, values: Mapping[str, float]) -> Iterator[str]:
    """Yield the parts that do not follow from the earlier answers, once these are rounded."""
    questions = variant.problem.questions
    for part, outcome in from_rounded_answers(variant, [part for part, value in values.items() if value]):
        slack = _LEAST_CANCELLING * FOUR_FIGURES * abs(values[part])
        if not matches(questions[part], variant.answers[part], outcome) and abs(outcome - values[part]) > slack:
            yield part
