"""The products of two states along a curved or haunched member, by integrating their functions."""

from collections.abc import Iterator
from functools import partial

from grader.i18n import gettext as _
from grader.quantities.printing import Symbol
from grader.quantities.units import LENGTH, MOMENT
from grader.working.algebra.formulas import ONE, ZERO, Expr, difference, total
from grader.working.algebra.steps import Describe, Description, Stage, step_for
from grader.working.model.curves.curve import Curve
from grader.working.model.curves.pieces import Piece
from grader.working.model.curves.series import VARIABLE, Series, constant
from grader.working.model.symbols import force_dimension, stretch_in_words, stretch_indices
from grader.working.mohr.diagrams import diagram_on
from grader.working.mohr.flexibility import along, over_stiffness, straight_piece
from grader.working.statics.functions import ForceFunction, curved_pieces, force_function
from grader.working.statics.sections import Stretch, stretches
from grader.working.statics.state import State
from solver.model import Release


class MemberProducts:
    """The integrals of products of a unit state and an actual one along a member.

    Args:
        whole: Describes the integral that they are terms of.
    """

    def __init__(self, unit: State, actual: State, member: str, whole: Describe, stage: Stage) -> None:
        self._model = unit.model
        self._unit = unit
        self._actual = actual
        self._member = member
        self._whole = whole
        self._stage = stage

    def bending(self) -> Expr:
        """Return ∫M̄·M ds/EI."""
        return self._sum("moment", "moment", has_stiffness=True)

    def product(self, unit_force: Release, actual_force: Release) -> Expr:
        """Return the integral of the product of two forces over ds."""
        return self._sum(unit_force, actual_force, has_stiffness=False)

    def _sum(self, unit_force: Release, actual_force: Release, *, has_stiffness: bool) -> Expr:
        products = []
        for piece in self._pieces():
            unit = function_on(self._unit, piece, unit_force)
            if not unit.plain.terms:
                continue
            actual = function_on(self._actual, piece, actual_force)
            series = unit.series * actual.series
            formula = over_stiffness(self._model, piece, series) if has_stiffness else along(piece, series)
            if formula is not ZERO:
                products.append((formula, partial(self._describe, unit, actual, has_stiffness)))
        if len(products) == 1:
            return products[0][0]
        return total(step_for(formula, describe, self._stage) for formula, describe in products)

    def _pieces(self) -> Iterator[Piece]:
        model = self._model
        cases = (self._actual.case, self._unit.case)
        if isinstance(model.axes[self._member], Curve):
            yield from curved_pieces(model, self._member, *cases)
        else:
            yield from (straight_piece(model, *stretch) for stretch in stretches(model, self._member, *cases))

    def _describe(self, unit: ForceFunction, actual: ForceFunction, has_stiffness: bool) -> Description:
        piece = unit.piece
        dimension = LENGTH / (MOMENT * LENGTH) if has_stiffness else LENGTH
        for function in unit, actual:
            dimension *= force_dimension(self._model, function.state.case, is_moment=function.force == "moment")
        title = _("The product of {first} and {second} on {stretch}")
        if has_stiffness:
            title = _("The product of {first} and {second} on {stretch}, over EI")
        return Description(
            f"I_{self._whole().name}_{piece.member}",
            Symbol("I", ",".join(stretch_indices(self._model, *piece.stretch))),
            dimension,
            title.format(first=unit.name, second=actual.name, stretch=stretch_in_words(self._model, *piece.stretch)),
            integration_hints(),
            figure=(unit, actual),
        )


def integration_hints() -> tuple[str, str]:
    return (
        _("The member is curved or its stiffness varies, so integrate the product of the two functions."),
        _("Multiply them term by term, and use the integral of each product of basic functions."),
    )


def curved_area(state: State, member: str, force: Release) -> Expr:
    """Return the integral of a force along a curved member."""
    pieces = curved_pieces(state.model, member, state.case)
    return total(along(piece, force_function(state, piece, force).series) for piece in pieces)


def function_on(state: State, piece: Piece, force: Release) -> ForceFunction:
    """Return a state's section force as a function on a straight or a curved piece."""
    if isinstance(piece.axis, Curve):
        return force_function(state, piece, force)
    return state.model.once(
        (state, piece, force), lambda: ForceFunction(state, piece, force, _polynomial(state, piece, force))
    )


def _polynomial(state: State, piece: Piece, force: Release) -> Series:
    """Return the diagram on a straight piece in powers of ξ, from its end ordinates and its load."""
    diagram = diagram_on(state, Stretch(*piece.stretch), force)
    if diagram.is_constant:
        return constant(diagram.first)
    rising = (VARIABLE - constant(piece.first)) * (1 / difference(piece.last, piece.first))
    falling = constant(ONE) - rising
    series = falling.without_zeros() * diagram.first + rising * diagram.last
    if diagram.bulge is not ZERO:
        series += (rising * falling).without_zeros() * (4 * diagram.bulge)
    if diagram.twist is not ZERO:
        series += (rising * falling * (falling - rising)).without_zeros() * diagram.twist
    return series
