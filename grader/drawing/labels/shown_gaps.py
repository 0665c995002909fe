"""Each component of the kinks and shifts of a contour, with the words that go beside it."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from grader.drawing.canvas.formula_text import Run, formula_runs
from grader.drawing.labels.captions import print_amount
from grader.drawing.labels.lengths import Lengths, is_hidden
from grader.file_format.formulas import Values
from grader.quantities.units import read_unit
from grader.questions.closure import Closure


class Gap(NamedTuple):
    """A kink about one axis, if `is_turn`, or else a shift along it."""

    point: str
    is_turn: bool
    axis: str
    sign: float
    caption: list[Run]


def shown_gaps(ask: Closure, values: Values, lengths: Lengths | None) -> Iterator[Gap]:
    """Yield the given kinks and shifts. With `lengths`, a hidden size is shown by its symbol."""
    for given in ask.given:
        for key, formula in given.sizes.items():
            # The key is such as "dx" for a shift, or "rz" for a kink.
            letter = key[0]
            axis = key[1]
            is_turn = letter == "r"
            size = formula.value(values)
            unit = read_unit("mrad" if is_turn else "mm")
            size_runs = [Run(print_amount(size, unit))]
            if lengths and is_hidden(lengths.of(formula)):
                size_runs = formula_runs(formula.tree)
            caption = [Run(letter, "italic"), Run(axis, "sub"), Run(" = "), *size_runs]
            yield Gap(given.point, is_turn, axis, math.copysign(1, size), caption)
