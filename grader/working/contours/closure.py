"""The gap in a contour with given kinks and shifts, and the hinges and slides that close it."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import TypeAlias

import numpy as np

from grader.i18n import gettext as _
from grader.quantities.printing import Symbol
from grader.quantities.units import LENGTH, PURE
from grader.questions.closure import Closure, Unknown
from grader.working.algebra.equations import solve_steps
from grader.working.algebra.formulas import ONE, ZERO, Expr, difference, magnitude, sqrt, total
from grader.working.algebra.steps import Describe, Description, Stage, Step, step_for
from grader.working.context import Context

_Triple: TypeAlias = Sequence[Expr]
_GAPS = ("dx", "dy", "dz", "rx", "ry", "rz")
_NOTHING = (ZERO, ZERO, ZERO)


def closure_part(context: Context, ask: Closure) -> Expr:
    """Return a component of the gap, or a movement that closes it. Questions on one contour share their steps."""
    values = context.solve_cache.values
    key = ("closure", tuple(ask.points(values).items()), tuple(ask.loads(values)))
    contour = context.once(key, partial(_Contour, context, ask))
    if not ask.unknowns:
        return contour.gaps[_GAPS.index(ask.part)]
    return context.once((key, tuple(ask.unknowns.items())), partial(contour.closed_by, ask))[ask.part]


def close(
    matrix: Sequence[Sequence[Expr]], gaps: Sequence[Expr], describes: Sequence[Describe], stage: Stage
) -> list[Expr]:
    """Return the unknowns of Σ matrix[i][j]·unknown[j] + gaps[i] = 0, in which some rows may be spare.

    Each row that holds only one new unknown gives it. Those that are left are found together.
    """
    found: dict[int, Expr] = {}

    def known_part(row: int, without: int | None = None) -> Expr:
        return total(
            [*(matrix[row][column] * value for column, value in found.items() if column != without), gaps[row]]
        )

    def routes(column: int) -> Iterator[Expr]:
        for row, cells in enumerate(matrix):
            if cells[column].value:
                yield -known_part(row, column) / cells[column]

    while columns := [column for column in range(len(describes)) if column not in found]:
        held = ([column for column in columns if cells[column].value] for cells in matrix)
        alone = next(((row, unknowns) for row, unknowns in enumerate(held) if len(unknowns) == 1), None)
        if alone:
            rows = [alone[0]]
            columns = alone[1]
        else:
            rows = _pivot_rows([[cells[column].value for column in columns] for cells in matrix])
        square = [[matrix[row][column] for column in columns] for row in rows]
        values = solve_steps(square, list(map(known_part, rows)), [describes[column] for column in columns], stage)
        found.update(zip(columns, values, strict=True))
    for column, value in found.items():
        if isinstance(value, Step):
            value.routes = partial(routes, column)
    return [found[column] for column in range(len(describes))]


def closing_hints() -> tuple[str, str]:
    return (
        _("The contour stays closed, so the fictitious loads must be in equilibrium."),
        _("Take each unknown turn as a force and each unknown shift as a couple, and make every sum zero."),
    )


class _Contour:
    """A contour that is cut at its first point, with the six components of the gap there."""

    def __init__(self, context: Context, ask: Closure) -> None:
        self._givens = context.model.givens
        axes = zip(*ask.corners.values(), strict=True)
        columns = [self._givens.coordinates(formulas, stem) for formulas, stem in zip(axes, "lhb", strict=False)]
        points = [(*point, ZERO)[:3] for point in zip(*columns, strict=True)]
        self._arms = {
            name: list(map(difference, points[0], point)) for name, point in zip(ask.corners, points, strict=True)
        }
        effects = []
        for load in ask.given:
            sizes = [self._givens.convert(load.sizes[key], key) if key in load.sizes else ZERO for key in _GAPS]
            effects.append(self._at_the_cut(load.point, sizes[:3], sizes[3:]))
        stage = Stage(lambda: _("The gap in the contour"))
        pole = next(iter(ask.corners))
        self.gaps = [
            step_for(total(effect[index] for effect in effects), partial(_describe_gap, key, pole), stage)
            for index, key in enumerate(_GAPS)
        ]

    def closed_by(self, ask: Closure) -> dict[str, Expr]:
        """Return the turn or the shift of each unknown."""
        columns = []
        for unknown in ask.unknowns.values():
            way = self._direction(unknown)
            movement = (_NOTHING, way) if unknown.is_hinge else (way, _NOTHING)
            columns.append(self._at_the_cut(unknown.point, *movement))
        describes = [partial(_describe_unknown, name, unknown) for name, unknown in ask.unknowns.items()]
        stage = Stage(lambda: _("Closing the contour"))
        return dict(
            zip(ask.unknowns, close(list(zip(*columns, strict=True)), self.gaps, describes, stage), strict=True)
        )

    def _direction(self, unknown: Unknown) -> _Triple:
        if not unknown.direction:
            return ZERO, ZERO, ONE
        written = [self._givens.of_tree(formula.tree) for formula in unknown.direction]
        way = [component if component.value else ZERO for component in (*written, ZERO)[:3]]
        present = [component for component in way if component is not ZERO]
        if len(present) == 1:
            return [ZERO if component is ZERO else ONE * float(np.sign(component.value)) for component in way]
        length = sqrt(total(magnitude(component) ** 2 for component in present))
        return [component / length for component in way]

    def _at_the_cut(self, point: str, shift: _Triple, turn: _Triple) -> list[Expr]:
        """Return the gap that a shift and a turn at a point open."""
        arm = self._arms[point]
        moved = [shift[i] + turn[j] * arm[k] - turn[k] * arm[j] for i, j, k in ((0, 1, 2), (1, 2, 0), (2, 0, 1))]
        return [*moved, *turn]


def _pivot_rows(numbers: list[list[float]]) -> list[int]:
    """Return the row that Gauss's elimination takes for each column."""
    matrix = np.array(numbers)
    rows = []
    for column in range(matrix.shape[1]):
        row = int(np.abs(matrix[:, column]).argmax())
        rows.append(row)
        matrix = matrix - np.outer(matrix[:, column], matrix[row]) / matrix[row, column]
    return rows


def _describe_gap(key: str, pole: str) -> Description:
    is_turn = key[0] == "r"
    title = _("The turn about {axis} across the cut at {point}")
    if not is_turn:
        title = _("The shift along {axis} across the cut at {point}")
    hints = (
        _("Cut the contour, and take each kink as a force and each shift as a couple."),
        _("The turn across the cut is the sum of the forces, and the shift is their moment about the cut."),
    )
    dimension = PURE if is_turn else LENGTH
    return Description(key, Symbol(*key), dimension, title.format(axis=key[1], point=pole), hints)


def _describe_unknown(name: str, unknown: Unknown) -> Description:
    if unknown.is_hinge:
        title = _("The turn at the hinge at {point}").format(point=unknown.point)
        return Description(f"theta_{name}", Symbol("θ", name), PURE, title, closing_hints())
    title = _("The shift at the slide at {point}").format(point=unknown.point)
    return Description(f"lambda_{name}", Symbol("λ", name), LENGTH, title, closing_hints())
