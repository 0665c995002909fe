"""A section force along a piece of a curved member, as a function of the piece's variable."""

from functools import cached_property, partial

from grader.i18n import gettext as _
from grader.quantities.printing import Symbol
from grader.working.algebra.formulas import ZERO, Constant, Expr
from grader.working.algebra.steps import Description, as_multiple, step_for
from grader.working.model.curves.curve import Curve, load_parts
from grader.working.model.curves.pieces import Piece
from grader.working.model.curves.series import Basic, Pair, Series, constant
from grader.working.model.loads import LoadCase
from grader.working.model.structure import Model
from grader.working.model.symbols import (
    force_dimension,
    force_letter,
    force_stem,
    in_a_title,
    name_in,
    stretch_in_words,
    stretch_indices,
    symbol_in,
)
from grader.working.statics.sections import Section, stretches
from grader.working.statics.state import State
from solver.model import Release


def curved_pieces(model: Model, member: str, *cases: LoadCase) -> list[Piece]:
    """Return the pieces of a curved member on each of which the forces of these cases are smooth."""
    axis = model.axes[member]
    assert isinstance(axis, Curve)
    loads = [load for case in cases for load in case.spread_on(member)]
    all_stretches = stretches(model, member, *cases)
    return [piece for stretch in all_stretches for piece in axis.pieces(stretch.start, stretch.end, loads)]


class ForceFunction:
    """A section force of a state on a piece. It is the figure of the steps for its coefficients.

    Attributes:
        plain: The function, with a formula for each coefficient.
    """

    def __init__(self, state: State, piece: Piece, force: Release, plain: Series) -> None:
        self.state = state
        self.piece = piece
        self.force = force
        self.plain = plain.without_zeros() if state.case.is_unit else plain

    @cached_property
    def series(self) -> Series:
        """The function, with a step for each coefficient that is not one already."""
        return Series((basic, self._coefficient(basic)) for basic in sorted(self.plain.terms, key=_order))

    @property
    def name(self) -> str:
        """The force's symbol, as it stands in a title."""
        return in_a_title(symbol_in(self.state.case, force_letter(self.state.model, self.force)))

    def _coefficient(self, basic: Basic) -> Expr:
        formula = self.plain.terms[basic]
        if as_multiple(formula) or isinstance(formula, Constant):
            return formula
        return step_for(formula, partial(self._describe, basic), self.state.stage)

    def _describe(self, basic: Basic) -> Description:
        model = self.state.model
        case = self.state.case
        piece = self.piece
        number = str(list(self.series.terms).index(basic))
        title = _("The coefficient of {function} in {diagram} on {stretch}")
        if basic == Basic():
            title = _("The constant term of {diagram} on {stretch}")
        first = _("Write the force along the stretch as a function, from the forces at its ends and its load.")
        return Description(
            name_in(case, "a" + force_stem(model, self.force), piece.member, number),
            symbol_in(
                case, Symbol("a", force_letter(model, self.force).stem), *stretch_indices(model, *piece.stretch), number
            ),
            force_dimension(model, case, is_moment=self.force == "moment") / piece.dimension(basic),
            title.format(
                function=piece.name(basic), diagram=self.name, stretch=stretch_in_words(model, *piece.stretch)
            ),
            (first, piece.meaning()),
            figure=self,
        )


def force_function(state: State, piece: Piece, force: Release) -> ForceFunction:
    """Return a force on a curved piece, from those at its start. It is made once, so that its steps are shared."""
    return state.model.once(
        (state, piece, force), lambda: ForceFunction(state, piece, force, _sum(state, piece, force))
    )


def _order(basic: Basic) -> tuple[int, Basic]:
    return len(basic.integrals) + basic.power + basic.sines + abs(basic.cosines), basic


def _sum(state: State, piece: Piece, force: Release) -> Series:
    """Return the force as the sum of what each force at the start and each load adds."""
    first = Section(piece.member, piece.start, "after")
    along = piece.components(piece.axis.direction(piece.start))
    series = constant(state.force(first, "moment")) if force == "moment" else Series()
    pulls: dict[Release, Pair] = {"axial": along, "shear": Pair(along.across, along.along * -1)}
    for end_force, pull in pulls.items():
        size = state.force(first, end_force)
        if size is not ZERO:
            shape = state.model.once((piece, end_force, force), partial(_of_pull, piece, pull, force))
            series += shape * size
    middle = (piece.start.value + piece.end.value) / 2
    for load in state.case.spread_on(piece.member):
        if load.start.value < middle < load.end.value:
            for size, direction, shape in load_parts(load, piece):
                carried = piece.components(direction).times(piece.primitive(shape))
                series += _of_pull(piece, carried, force) * -size
    return series


def _of_pull(piece: Piece, pull: Pair, force: Release) -> Series:
    """Return what the force that passes each section, on the part before it, adds to a section force."""
    tangent = piece.chart.tangent
    series = pull.dot(tangent) if force == "axial" else pull.cross(tangent)
    if force == "moment":
        series = piece.primitive(series * piece.chart.speed)
    return piece.simplified(series).without_zeros()
