"""Choose the variant that a student gets."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from itertools import islice

from grader.errors import NoVariantError, ProblemError
from grader.file_format.sampling import all_values
from grader.problem.file import Problem
from grader.problem.variant import Variant, make_variant
from grader.variants.fairness.givens import parameters_that_matter
from grader.variants.fairness.rounding import refuse_fragile_answers

_MOST_REFUSED = 200
_SEEDS_FOR_A_SAMPLE = 20
# Among this many, one is sought whose answers are new too, and not just its numbers.
_PREFERRED_AMONG = 300

Parameters = Mapping[str, float]


def vet(variant: Variant) -> None:
    """Check that a variant is fit to give to a student.

    Args:
        variant: The variant to check.

    Raises:
        ProblemError: If it cannot be solved or verified, or if careful work with four figures could miss an answer.
    """
    variant.verify()
    refuse_fragile_answers(variant)


def sample_variant(problem: Problem, number: int = 0) -> Variant:
    """Return a variant to look at: a fair one if one is found soon, and otherwise one that is at least solved.

    Args:
        problem: The problem to draw from.
        number: Which sample to return. Each number tries seeds of its own.

    Raises:
        ProblemError: If none of the variants tried can be solved.
    """
    solved = None
    refusal = None
    for seed in range(number * _SEEDS_FOR_A_SAMPLE, (number + 1) * _SEEDS_FOR_A_SAMPLE):
        try:
            variant = make_variant(problem, seed)
            variant.solve()
            solved = solved or variant
            vet(variant)
        except ProblemError as error:
            refusal = refusal or error
            if isinstance(error, NoVariantError):
                break
        else:
            return variant
    if solved:
        return solved
    assert refusal is not None
    raise refusal


def fair_variant(problem: Problem, seed: int, taken: Iterable[Parameters] = ()) -> Variant:
    """Return a variant that passes `vet` and is not taken, or when none is left, the one taken least often.

    Args:
        problem: The problem to draw from.
        seed: Decides the order in which values are tried. The same arguments give the same variant.
        taken: The `parameters` of the variants that other students have.

    Raises:
        ProblemError: If no fair variant is found.

    Example:
        >>> from grader import parse_problem
        >>> problem = parse_problem('''
        ... format: 1
        ... title: Simple beam
        ... parameters: {l: 4 m, q: {choose: [10, 12], unit: kN/m}}
        ... structure:
        ...   nodes: {A: [0, 0], B: [l, 0]}
        ...   members: {AB: {from: A, to: B, EI: 5000}}
        ...   supports: {A: pin, B: roller}
        ...   loads: [{member: AB, qy: -q}]
        ... questions: {M: {ask: moment, member: AB, at: l/2}}
        ... ''')
        >>> fair_variant(problem, seed=0, taken=[{"l": 4, "q": 10}]).parameters["q"]
        12.0
    """
    refusal = None
    for parameters in islice(_candidates(problem, seed, list(taken)), _MOST_REFUSED):
        variant = Variant(problem, parameters)
        try:
            vet(variant)
        except ProblemError as error:
            refusal = refusal or error
        else:
            return variant
    if refusal:
        raise refusal
    # No values were found, and this says which requirement is to blame.
    variant = make_variant(problem, seed)
    vet(variant)
    return variant


def _candidates(problem: Problem, seed: int, taken: list[Parameters]) -> Iterator[Parameters]:
    """Yield the values to try, best first: with new answers, then with only new numbers, then the least used."""
    varying = [name for name, parameter in problem.parameters.items() if parameter.count > 1]
    mattering = parameters_that_matter(problem) if taken else ()

    def key(parameters: Parameters, names: Iterable[str]) -> tuple[float | None, ...]:
        return tuple(map(parameters.get, names))

    uses = Counter(key(parameters, varying) for parameters in taken)
    taken_answers = {key(parameters, mattering) for parameters in taken}
    fresh_count = 0
    waiting: list[Parameters] = []
    used: list[Parameters] = []
    for index, parameters in enumerate(all_values(problem.parameters, problem.requirements, seed)):
        if uses[key(parameters, varying)]:
            used.append(parameters)
        else:
            waiting.append(parameters)
        while waiting and (index >= _PREFERRED_AMONG or key(waiting[-1], mattering) not in taken_answers):
            yield waiting.pop()
            fresh_count += 1
        # The rest of the draws are kept for variants that are known to be fair.
        if fresh_count >= _MOST_REFUSED - 1 and used:
            break
    yield from waiting[: _MOST_REFUSED - 1 - fresh_count]
    yield from sorted(used, key=lambda parameters: uses[key(parameters, varying)])
