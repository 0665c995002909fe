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
    point: str
    is_turn: bool
    axis: str
    sign: float
    caption: list[Run]


def shown_gaps(ask: Closure, values: Values, lengths: Lengths | None) -> Iterator[Gap]:
    """With `lengths`, a hidden size is shown by its symbol."""
    for given in ask.given:
        for key, formula in given.sizes.items():
            size, is_turn = formula.value(values), key[0] == "r"
            shown = [Run(print_amount(size, read_unit("mrad" if is_turn else "mm")))]
            if lengths and is_hidden(lengths.of(formula)):
                shown = formula_runs(formula.tree)
            caption = [Run(key[0], "italic"), Run(key[1], "sub"), Run(" = "), *shown]
            yield Gap(given.point, is_turn, key[1], math.copysign(1, size), caption)
