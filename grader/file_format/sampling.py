"""Draw the values of the parameters from a seed."""

import hashlib
import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from random import Random

from grader.errors import NoVariantError, ProblemError, quoted
from grader.file_format.formulas import Formula
from grader.file_format.parameters import Parameter, Requirement
from grader.i18n import gettext as _
from grader.quantities.evaluation import CONSTANTS
from grader.quantities.expressions import names

_MOST_DRAWS = 10_000
# A draw takes a step for each character of its formulas and requirements, and these for each parameter.
_STEPS_FOR_A_PARAMETER = 10
_MOST_STEPS = 4_000_000
# A walk through all values may fail as often as this many searches for one variant.
_MOST_SEARCHES = 10


def in_base_units(parameters: Mapping[str, Parameter], values: Mapping[str, float]) -> dict[str, float]:
    """Convert values from their parameters' own units to kN, m, degC and rad."""
    return {name: value * parameters[name].unit.factor for name, value in values.items()}


def draw_values(
    parameters: Mapping[str, Parameter], requirements: Sequence[Requirement], seed: int, fixed: Mapping[str, float]
) -> dict[str, float]:
    """Draw values until they meet the requirements, and return them. The `fixed` ones are not drawn.

    Both are in the parameters' own units.

    Raises:
        NoVariantError: No draw met the requirements.
    """
    varying = [parameter for name, parameter in parameters.items() if parameter.count > 1 and name not in fixed]
    combinations = math.prod(parameter.count for parameter in varying)
    tried: set[tuple[int, ...]] = set()
    failures: Counter[Requirement] = Counter()
    most_draws = _most_draws(parameters, requirements)
    for draw in range(most_draws):
        picks = {parameter.name: _pick(seed, draw, parameter.name, parameter.count) for parameter in varying}
        combination = tuple(picks.values())
        if combination in tried:
            continue
        tried.add(combination)
        outcome = _evaluate_draw(parameters, requirements, picks, fixed)
        if not isinstance(outcome, Requirement):
            return outcome
        failures[outcome] += 1
        if len(tried) == combinations:
            break
    [(worst, _count)] = failures.most_common(1)
    if most_draws < _MOST_DRAWS and len(tried) < combinations:
        message = _(
            "No values were found in {count} tries, the limit for so many parameters and such long formulas; {text} "
            "fails most. Loosen it or shorten the formulas."
        )
        raise NoVariantError(message.format(count=most_draws, text=quoted(worst.text)), worst.line, "limit")
    message = _("No values were found that meet every requirement; {text} fails most. Loosen it or widen the ranges.")
    raise NoVariantError(message.format(text=quoted(worst.text)), worst.line, "no_variant")


def all_values(
    parameters: Mapping[str, Parameter], requirements: Sequence[Requirement], seed: int
) -> Iterator[dict[str, float]]:
    """Yield each set of values that meets the requirements, once, in an order that the seed shuffles.

    It ends early after as many failures in a row as `draw_values` allows, or a few times as many in all.
    """
    most_draws = _most_draws(parameters, requirements)
    failures = 0
    failures_in_a_row = 0
    for picks in _all_picks(parameters, seed):
        try:
            outcome = _evaluate_draw(parameters, requirements, picks, {})
        except ProblemError:
            outcome = None
        if isinstance(outcome, dict):
            failures_in_a_row = 0
            yield outcome
        else:
            failures += 1
            failures_in_a_row += 1
        if failures_in_a_row == most_draws or failures == _MOST_SEARCHES * most_draws:
            return


def _all_picks(parameters: Mapping[str, Parameter], seed: int) -> Iterator[dict[str, int]]:
    """Yield each combination of choices once, as the index of a value for each parameter that varies."""
    counts = {name: parameter.count for name, parameter in parameters.items() if parameter.count > 1}
    combinations = math.prod(counts.values())
    random = Random(seed)
    index = random.randrange(combinations)
    # A stride that shares no factor with the number of combinations visits them all.
    stride = 0
    while math.gcd(stride, combinations) != 1:
        stride = random.randrange(combinations)
    for _visit in range(combinations):
        index = (index + stride) % combinations
        picks = {}
        rest = index
        for name, count in counts.items():
            rest, picks[name] = divmod(rest, count)
        yield picks


def _most_draws(parameters: Mapping[str, Parameter], requirements: Sequence[Requirement]) -> int:
    """Return how many draws a search may take.

    The work is counted, not timed, so that every machine gives the same variant or the same refusal.
    """
    formulas = [parameter.source for parameter in parameters.values() if isinstance(parameter.source, Formula)]
    for requirement in requirements:
        formulas += requirement.sides
    steps = _STEPS_FOR_A_PARAMETER * len(parameters) + sum(len(formula.text) for formula in formulas)
    return min(_MOST_DRAWS, _MOST_STEPS // max(steps, 1))


def _pick(seed: int, draw: int, name: str, count: int) -> int:
    """Return the index of a parameter's value in one draw.

    This is part of the file format: a change here would give every seed another variant.
    """
    digest = hashlib.sha256(f"{seed}:{draw}:{name}".encode()).digest()
    return int.from_bytes(digest, "big") % count


def _evaluate_draw(
    parameters: Mapping[str, Parameter],
    requirements: Sequence[Requirement],
    picks: Mapping[str, int],
    fixed: Mapping[str, float],
) -> dict[str, float] | Requirement:
    """Return the values of one draw in their own units, or a requirement that they fail.

    A formula may break on values that a requirement excludes, so its error is raised only if no requirement fails.
    """
    values: dict[str, float] = {}
    base_values: dict[str, float] = {}
    errors: list[ProblemError] = []
    for name, parameter in parameters.items():
        if errors and isinstance(parameter.source, Formula) and not _is_computable(parameter.source, base_values):
            continue
        try:
            values[name] = fixed[name] if name in fixed else parameter.value(picks.get(name, 0), base_values)
            base_values[name] = values[name] * parameter.unit.factor
        except ProblemError as error:
            errors.append(error)
    for requirement in requirements:
        if errors and not all(_is_computable(side, base_values) for side in requirement.sides):
            continue
        try:
            if not requirement.holds(base_values):
                return requirement
        except ProblemError as error:
            errors.append(error)
    if errors:
        raise errors[0]
    return values


def _is_computable(formula: Formula, values: Mapping[str, float]) -> bool:
    return all(name in values or name in CONSTANTS for name in names(formula.tree))
