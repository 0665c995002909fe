"""Find the answers that new numbers leave as they were, so that the key to one variant gives away another's."""

import math
from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import lru_cache
from operator import itemgetter

from grader.errors import ProblemError
from grader.marking.closeness import matches
from grader.problem.file import Problem
from grader.problem.variant import Variant, make_variant
from grader.variants.fairness.issuing import Parameters, fair_variant
from grader.variants.fairness.nudging import observed

_SAMPLES = 10
# So many draws look for new answers, and the first few of them for new values as well.
_DRAWS = 12
_DRAWS_FOR_VALUES = 4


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
    if question.ask.is_numeric:
        return part in seen.answers and matches(question, other.answers[part], seen.answers[part].value)
    # A diagram has no single reference value.
    seen_size = observed(seen.problem, seen.solve_cache, [part])[part]
    other_size = observed(other.problem, other.solve_cache, [part])[part]
    return math.isclose(seen_size, other_size, rel_tol=question.tolerance.relative or 1e-9)


@lru_cache(maxsize=512)
def fixed_answers(problem: Problem) -> tuple[str, ...]:
    """Return the parts whose answer is the same in every sample variant, such as a choice, a count or a formula."""
    samples = []
    for seed in range(_SAMPLES):
        with suppress(ProblemError):
            sample = make_variant(problem, seed)
            sample.solve()
            samples.append(sample)
    if not samples:
        return ()
    first, *others = samples
    repeats = [repeated_answers(first, other) for other in others or samples]
    return tuple(part for part in problem.questions if all(part in repeated for repeated in repeats))


def unlike_variant(
    problem: Problem, seed: int, taken: Iterable[Parameters], seen: Sequence[Variant], parts: Sequence[str]
) -> tuple[Variant, list[str]]:
    """Return a fair variant for someone who has `seen` some keys, and those of `parts` whose answers it repeats.

    Of several draws, it repeats the fewest answers, and then the fewest values: on a student's own primary system, an
    answer may depend on just one of them.
    """
    taken = list(taken)
    varying = [name for name, parameter in problem.parameters.items() if parameter.count > 1]
    draws = []
    for number in range(_DRAWS):
        variant = fair_variant(problem, seed + number, taken)
        repeated = {part for earlier in seen for part in repeated_answers(earlier, variant)}
        repeated_parts = [part for part in parts if part in repeated]
        same_values = [name for name in varying if variant.parameters[name] == seen[-1].parameters.get(name)]
        draws.append(((len(repeated_parts), len(same_values)), variant, repeated_parts))
        values_will_do = not same_values or len(draws) >= _DRAWS_FOR_VALUES
        if values_will_do and set(repeated_parts) <= set(fixed_answers(problem)):
            break
    _likeness, variant, repeated_parts = min(draws, key=itemgetter(0))
    return variant, repeated_parts
