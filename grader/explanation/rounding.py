"""Round the terms of a sum so that, as printed, they add up to the printed total."""

import math
from collections import Counter
from collections.abc import Sequence
from decimal import ROUND_HALF_UP, Decimal

from grader.quantities.printing import AS_TYPED, print_number

_MOST_FIGURES = 9
_MORE_PLACES = 2
_TOTAL_FIGURES = 4
# Terms below this are never rounded to tens or coarser.
_WHOLE_BELOW = 1e6


def adding_up(values: Sequence[float], total: float) -> tuple[list[str], str]:
    """Return the printed terms and their printed total.

    They go to the decimal place that gives the total four figures, or to further ones if the terms need them to add up.
    A place is a power of ten, so −2 means hundredths.
    """
    largest = max(map(abs, values), default=0)
    if not largest:
        return ["0"] * len(values), "0"
    largest_place = math.floor(math.log10(largest))
    first_place = largest_place
    if total:
        first_place = min(math.floor(math.log10(abs(total))), largest_place)
    usual_place = max(first_place + 1 - _TOTAL_FIGURES, largest_place + 1 - _MOST_FIGURES)
    if largest < _WHOLE_BELOW:
        usual_place = min(usual_place, 0)
    for place in range(usual_place, usual_place - _MORE_PLACES - 1, -1):
        counts = [_count(value, place) for value in values]
        # In a further place the total may be a little off, as long as it still rounds to the answer.
        is_close = sum(counts) == _count(total, place) or place < usual_place
        if is_close and print_number(_value(sum(counts), place)) == print_number(without_round_off(total)):
            return _print_counts(counts, sum(counts), place)
    place = usual_place - 1
    total_count = _count(total, place)
    return _print_counts(_nudge_counts(values, total_count, place), total_count, place)


def without_round_off(value: float) -> float:
    """Return the value without the round-off that would decide which way a tie goes."""
    return float(f"{value:.{AS_TYPED}g}")


def _count(value: float, place: int) -> int:
    """Return the value as a whole number of units of a decimal place."""
    return int(Decimal(repr(without_round_off(value))).scaleb(-place).to_integral_value(ROUND_HALF_UP))


def _value(count: int, place: int) -> float:
    return float(Decimal(count).scaleb(place))


def _print_counts(counts: Sequence[int], total: int, place: int) -> tuple[list[str], str]:
    *terms, result = (print_number(_value(count, place), AS_TYPED + 1) for count in (*counts, total))
    return terms, result


def _nudge_counts(values: Sequence[float], wanted: int, place: int) -> list[int]:
    """Round the values, and move some by a unit of the last place so that their counts add up to `wanted`.

    This is for thirds that must make zero, which no number of places will do. Terms of one size move together.
    """
    counts = [_count(value, place) for value in values]
    terms_of_size = Counter(map(abs, counts))
    step = 1 if wanted > sum(counts) else -1
    errors = [(count - value / 10.0**place) * step for count, value in zip(counts, values, strict=True)]
    by_error = [count for _error, count in sorted(zip(errors, counts, strict=True))]
    for count in dict.fromkeys(by_error):
        missing = abs(wanted - sum(counts))
        if counts.count(count) == terms_of_size[abs(count)] <= missing:
            counts = [other + step if other == count else other for other in counts]
    missing = abs(wanted - sum(counts))
    for index in sorted(range(len(counts)), key=errors.__getitem__)[:missing]:
        counts[index] += step
    return counts
