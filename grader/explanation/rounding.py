"""Choose the figures of the numbers on a line, so that as printed they give its printed result.

Every number is its true value, rounded. None is ever moved to make a sum come out.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from decimal import ROUND_HALF_UP, Context

import numpy as np

from grader.quantities.evaluation import evaluate
from grader.quantities.expressions import Expression
from grader.quantities.printing import AS_TYPED, print_number

_USUAL_FIGURES = 4
# A number with no more figures than this, such as 107.25, is printed whole. So no result is a tie.
_EXACT_FIGURES = 5
_MOST_FIGURES_FOR_ZERO = 5
_WHOLE_BELOW = 1e6
_NUDGE = 1e-6


def rounded(value: float, figures: int) -> float:
    """Return the number that is printed for a value when the line has so many figures."""
    exact = float(f"{value:.{AS_TYPED}g}")
    if float(f"{exact:.{_EXACT_FIGURES}g}") == exact:
        return exact
    if abs(exact) < _WHOLE_BELOW:
        figures = max(figures, len(str(int(abs(exact)))))
    return float(Context(prec=figures, rounding=ROUND_HALF_UP).create_decimal(repr(exact)))


def result_text(value: float) -> str:
    """Print the result of a line."""
    return print_number(rounded(value, _USUAL_FIGURES), AS_TYPED)


def numbers_for(tree: Expression, values: Mapping[str, float], result: float) -> tuple[dict[str, float], bool]:
    """Return the numbers to put into a formula, and whether they give its result.

    They do not where rounded terms must cancel, as thirds that make zero.
    """
    return _fewest_figures(values, [result], lambda numbers: [evaluate(tree, numbers)])


def numbers_for_equations(
    trees: Sequence[Expression], values: Mapping[str, float], unknowns: Mapping[str, float]
) -> dict[str, float]:
    """Return the numbers to put into equations, so that solving them gives the printed unknowns."""

    def solution(numbers: Mapping[str, float]) -> list[float]:
        """Take one step of Newton's method from the true solution."""

        def residuals(changed: Mapping[str, float]) -> np.ndarray:
            return np.array([evaluate(tree, {**numbers, **unknowns, **changed}) for tree in trees])

        here = residuals({})
        nudges = {name: _NUDGE * (abs(value) or 1) for name, value in unknowns.items()}
        slopes = [(residuals({name: unknowns[name] + nudge}) - here) / nudge for name, nudge in nudges.items()]
        return list(np.array(list(unknowns.values())) - np.linalg.solve(np.array(slopes).T, here))

    return _fewest_figures(values, list(unknowns.values()), solution)[0]


def _fewest_figures(
    values: Mapping[str, float], results: Sequence[float], compute: Callable[[Mapping[str, float]], Sequence[float]]
) -> tuple[dict[str, float], bool]:
    has_size = any(results)
    for figures in range(_USUAL_FIGURES, (AS_TYPED if has_size else _MOST_FIGURES_FOR_ZERO) + 1):
        numbers = {name: rounded(value, figures) for name, value in values.items()}
        try:
            pairs = zip(compute(numbers), results, strict=True)
        except (ArithmeticError, ValueError):
            continue
        if all(_gives(computed, result) for computed, result in pairs if result or not has_size):
            return numbers, True
    return {name: rounded(value, _MOST_FIGURES_FOR_ZERO) for name, value in values.items()}, False


def _gives(computed: float, result: float) -> bool:
    """Return whether a computed value rounds to the printed result, in all the figures that it shows."""
    if not result:
        return not computed
    printed = rounded(result, _USUAL_FIGURES)
    is_longer = float(f"{printed:.{_USUAL_FIGURES}g}") != printed
    last_place = math.floor(math.log10(abs(result))) + 1 - (_EXACT_FIGURES if is_longer else _USUAL_FIGURES)
    if abs(result) < _WHOLE_BELOW:
        last_place = min(last_place, 0)
    return bool(abs(computed - printed) < 0.4999999 * 10.0**last_place)
