"""Draw the values of the parameters from a seed."""

import hashlib
import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from random import Random

from grader.errors import NoVariantError, ProblemError, quoted
from grader.file_format.formulas import Formula
from grader.file_format.parameters import Parameter, Requirement
from grader.i18n import gettext as _
from grader.quantities.evaluation import CONSTANTS
from grader.quantities.expressions import names

_MOST_TRIES = 10_000
# A try takes a step for each character of its formulas and requirements, and these for each parameter.
_STEPS_FOR_A_PARAMETER = 10
_MOST_STEPS = 4_000_000
# A walk through all values may fail as often as this many searches for one variant.
_MOST_SEARCHES = 10


def in_base_units(parameters: Mapping[str, Parameter], own: Mapping[str, float]) -> dict[str, float]:
    return {name: value * parameters[name].unit.factor for name, value in own.items()}


def drawn_values(
    parameters: Mapping[str, Parameter], requirements: Sequence[Requirement], seed: int, given: Mapping[str, float]
) -> dict[str, float]:
    """In the parameters' own units, like `given`."""
    varying = [parameter for name, parameter in parameters.items() if parameter.count > 1 and name not in given]
    possible = math.prod(parameter.count for parameter in varying)
    tried: set[tuple[int, ...]] = set()
    failures: Counter[Requirement] = Counter()
    tries = _most_tries(parameters, requirements)
    for attempt in range(tries):
        picks = {parameter.name: _pick(seed, attempt, parameter.name, parameter.count) for parameter in varying}
        if (key := tuple(picks.values())) in tried:
            continue
        tried.add(key)
        outcome = _try(parameters, requirements, picks, given)
        if not isinstance(outcome, Requirement):
            return outcome
        failures[outcome] += 1
        if len(tried) == possible:
            break
    [(worst, _count)] = failures.most_common(1)
    if tries < _MOST_TRIES and len(tried) < possible:
        message = _(
            "No values were found in {count} tries, the limit for so many parameters and such long formulas; {text} "
            "fails most. Loosen it or shorten the formulas."
        )
        raise NoVariantError(message.format(count=tries, text=quoted(worst.text)), worst.line, "limit")
    raise NoVariantError(
        _("No values were found that meet every requirement; {text} fails most. Loosen it or widen the ranges.").format(
            text=quoted(worst.text)
        ),
        worst.line,
        "no_variant",
    )


def all_values(
    parameters: Mapping[str, Parameter], requirements: Sequence[Requirement], seed: int
) -> Iterator[dict[str, float]]:
    """Each set of values that meets the requirements, once, in an order that the seed shuffles.

    It ends early after as many failures in a row as `drawn_values` allows, or a few times as many in all.
    """
    counts = {name: parameter.count for name, parameter in parameters.items() if parameter.count > 1}
    possible, random = math.prod(counts.values()), Random(seed)
    # A stride that shares no factor with the number of combinations visits them all.
    index, stride, failures = random.randrange(possible), 0, 0
    while math.gcd(stride, possible) != 1:
        stride = random.randrange(possible)
    tries, found = _most_tries(parameters, requirements), 0
    for visit in range(1, possible + 1):
        index = rest = (index + stride) % possible
        picks = {}
        for name, count in counts.items():
            rest, picks[name] = divmod(rest, count)
        failures += 1
        with suppress(ProblemError):
            if not isinstance(outcome := _try(parameters, requirements, picks, {}), Requirement):
                failures, found = 0, found + 1
                yield outcome
        if failures == tries or visit - found == _MOST_SEARCHES * tries:
            return


def _most_tries(parameters: Mapping[str, Parameter], requirements: Sequence[Requirement]) -> int:
    """Counted, not timed, so that every machine gives the same variant or the same refusal."""
    formulas = [each.source for each in parameters.values() if isinstance(each.source, Formula)]
    formulas += (term for each in requirements for term in each.terms)
    steps = _STEPS_FOR_A_PARAMETER * len(parameters) + sum(len(each.text) for each in formulas)
    return min(_MOST_TRIES, _MOST_STEPS // max(steps, 1))


def _pick(seed: int, attempt: int, name: str, count: int) -> int:
    """Part of the file format: a change here would give every seed another variant."""
    return int.from_bytes(hashlib.sha256(f"{seed}:{attempt}:{name}".encode()).digest(), "big") % count


def _try(
    parameters: Mapping[str, Parameter],
    requirements: Sequence[Requirement],
    picks: Mapping[str, int],
    given: Mapping[str, float],
) -> dict[str, float] | Requirement:
    """The values, or a requirement that it fails. A formula may break on values that a requirement excludes."""
    own: dict[str, float] = {}
    values: dict[str, float] = {}
    errors: list[ProblemError] = []

    def computable(*formulas: Formula) -> bool:
        return not errors or all(name in values or name in CONSTANTS for f in formulas for name in names(f.tree))

    for name, parameter in parameters.items():
        if isinstance(parameter.source, Formula) and not computable(parameter.source):
            continue
        try:
            own[name] = given[name] if name in given else parameter.value(picks.get(name, 0), values)
            values[name] = own[name] * parameter.unit.factor
        except ProblemError as error:
            errors.append(error)
    for requirement in requirements:
        try:
            if computable(*requirement.terms) and not requirement.holds(values):
                return requirement
        except ProblemError as error:
            errors.append(error)
    if errors:
        raise errors[0]
    return own
