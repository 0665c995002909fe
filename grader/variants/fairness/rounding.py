"""Find an answer that careful work with four figures could miss."""

import statistics
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import lru_cache

from grader.errors import ProblemError, quoted
from grader.i18n import gettext as _
from grader.marking.closeness import matches
from grader.marking.diagnosis import rounded
from grader.marking.routes import Routes
from grader.problem.file import Problem
from grader.problem.variant import Variant, make_variant
from grader.quantities.printing import print_quantity
from grader.quantities.units import LENGTH
from grader.questions.question import Question
from grader.variants.fairness.nudging import gentler_slopes, independent, slopes

# The largest share of a value that rounding to four figures changes.
FOUR_FIGURES = 5e-4
# An answer is the sum of terms. Until a term is this many times the answer, nothing cancels, whatever the tolerance.
_LEAST_CANCELLING = 4
# A length stands in a term to as much as the fourth power, which is no sign of cancelling.
_POWER_OF_A_LENGTH = 4
_SAMPLES = 12
# An answer is nearly zero below this share of its usual size.
_SMALL = 0.1


def measured(problem: Problem) -> dict[str, Question]:
    """The parts whose answer is worked out, not counted, chosen or drawn."""
    return {
        part: question
        for part, question in problem.questions.items()
        if question.ask.answer_form == "number" and not question.ask.is_count and not question.is_expression
    }


@lru_cache(maxsize=512)
def _usual_sizes(problem: Problem) -> dict[str, float]:
    """Zero for a part that is zero in every sample, and so by design."""
    samples = []
    for seed in range(_SAMPLES):
        with suppress(ProblemError):
            samples.append(make_variant(problem, seed).answers)
    sizes = {part: [abs(each[part].value) for each in samples if each[part].value] for part in measured(problem)}
    return {part: statistics.median(own) if own else 0.0 for part, own in sizes.items()}


def refuse_fragile_answers(variant: Variant) -> None:
    usual = _usual_sizes(variant.problem)
    values = {
        part: variant.answers[part].value for part, size in usual.items() if size and not variant.answers[part].ties
    }
    for part in (*_cancelling(variant, _suspects(variant, values, usual)), *_ill_conditioned(variant, values)):
        question = variant.problem.questions[part]
        is_small = abs(values[part]) < _SMALL * usual[part]
        message = (
            _("The answer to {part} is {value}: nearly zero by accident. Exclude such values with “require”.")
            if is_small
            else _(
                "The answer to {part}, {value}, is a small difference of large terms, so work with four figures could "
                "miss it. Widen its tolerance, or exclude such values with “require”."
            )
        )
        raise ProblemError(
            message.format(part=quoted(part), value=print_quantity(values[part], question.unit)),
            question.line,
            "near_zero" if is_small else "sensitive",
        )


def _largest_term(variant: Variant, part: str) -> float:
    """How large a term of this answer may be, before its rounding uses up the tolerance."""
    value, tolerance = variant.answers[part].value, variant.problem.questions[part].tolerance
    return max(tolerance.around(value) / FOUR_FIGURES, _LEAST_CANCELLING * abs(value))


def _weights(variant: Variant) -> dict[str, float]:
    parameters = variant.problem.parameters
    return {
        name: 1 / _POWER_OF_A_LENGTH if parameters[name].unit.dimension == LENGTH else 1
        for name in independent(variant.problem)
        if variant.values[name]
    }


def _suspects(variant: Variant, values: Mapping[str, float], usual: Mapping[str, float]) -> dict[str, float]:
    """A screen that solves twice, not twice for each parameter: small answers, and those that two mixed nudges move."""
    suspects = {part for part, value in values.items() if abs(value) < _SMALL * usual[part]}
    weights = _weights(variant)
    for irrational in (0.6180339887, 0.4142135624) if values else ():
        shares = {
            name: each * (2 * (index * irrational % 1) - 1) for index, (name, each) in enumerate(weights.items(), 1)
        }
        found = slopes(variant, shares, values)
        suspects |= {part for part in values if not found or abs(found[part]) > _largest_term(variant, part) / 8}
    return {part: value for part, value in values.items() if part in suspects}


def _cancelling(variant: Variant, values: Mapping[str, float]) -> Iterator[str]:
    """A parameter times the answer's derivative by it is the size of the terms that hold that parameter."""
    for name, weight in _weights(variant).items() if values else ():

        def too_steep(found: Mapping[str, float] | None, weight: float = weight) -> list[str]:
            return [part for part in found or () if found and abs(found[part]) * weight > _largest_term(variant, part)]

        if (upwards := slopes(variant, {name: 1}, values)) is None or too_steep(upwards):
            yield from too_steep(gentler_slopes(variant, name, values))


def _ill_conditioned(variant: Variant, values: Mapping[str, float]) -> Iterator[str]:
    """Those that do not follow from the earlier answers, once these are rounded."""
    questions, answers = variant.problem.questions, variant.answers
    routes = Routes(variant, questions, lambda part: answers[part].value)
    for part, value in values.items():
        for route in routes.to(questions[part], any_system=False) if value else ():
            found = (
                route.follow({each: rounded(answers[each].value, 4) for each in route.parts}) if route.parts else None
            )
            slack = _LEAST_CANCELLING * FOUR_FIGURES * abs(value)
            if found is not None and not matches(questions[part], answers[part], found) and abs(found - value) > slack:
                yield part
