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
    """Raise if the variant is unfit to give to a student."""
    variant.verify()
    refuse_fragile_answers(variant)


def sample_variant(problem: Problem, number: int = 0) -> Variant:
    """One to look at: fair if one is found soon, and otherwise at least solved."""
    solved, refusal = None, None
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
    """One that passes `vet` and is not `taken`; when none is left, the one that has been taken least often."""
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
    varying = [name for name, parameter in problem.parameters.items() if parameter.count > 1]
    mattering = parameters_that_matter(problem) if taken else ()

    def key(parameters: Parameters, names: Iterable[str]) -> tuple[float | None, ...]:
        return tuple(map(parameters.get, names))

    uses, answers = Counter(key(each, varying) for each in taken), {key(each, mattering) for each in taken}
    fresh, waiting, used = 0, list[Parameters](), list[Parameters]()
    for index, parameters in enumerate(all_values(problem.parameters, problem.requirements, seed)):
        if uses[key(parameters, varying)]:
            used.append(parameters)
        else:
            waiting.append(parameters)
        while waiting and (index >= _PREFERRED_AMONG or key(waiting[-1], mattering) not in answers):
            yield waiting.pop()
            fresh += 1
        # The rest of the tries are kept for variants that are known to be fair.
        if fresh >= _MOST_REFUSED - 1 and used:
            break
    yield from waiting[: _MOST_REFUSED - 1 - fresh]
    yield from sorted(used, key=lambda each: uses[key(each, varying)])
