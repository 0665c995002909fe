"""The places inside a curved piece at which the shear force is zero, and the moments there."""

from collections.abc import Iterator
from functools import partial

from grader.i18n import gettext as _
from grader.quantities.printing import Symbol
from grader.working.algebra.formulas import Expr
from grader.working.algebra.roots import root_step, sign_changes
from grader.working.algebra.steps import Description, Stage
from grader.working.model.curves.pieces import Piece
from grader.working.model.curves.series import single
from grader.working.model.loads import Force, Spread
from grader.working.model.symbols import name_in
from grader.working.statics.functions import force_function
from grader.working.statics.sections import Section
from grader.working.statics.state import State

_ROUND_OFF = 1e-9


def zero_shears(state: State, piece: Piece, stage: Stage) -> Iterator[tuple[Expr, Expr]]:
    """Yield the moment and the place, as formulas, wherever V changes its sign inside a piece."""
    shear = force_function(state, piece, "shear")
    round_off = _ROUND_OFF * _usual_force(state, piece)
    for value in sign_changes(partial(piece.samples, shear.plain), piece.last.value, round_off):
        # On a parabola this takes out the factor cos θ, which is never zero.
        slope = shear.series * single(*piece.chart.speed.terms)
        root = root_step(partial(piece.at, slope), value, partial(_describe, state, piece), stage)
        at = piece.place(root)
        moment = force_function(state, piece, "moment")
        if any(basic.integrals for basic in moment.plain.terms):
            yield state.force(Section(piece.member, at, "before"), "moment"), at
        else:
            yield piece.at(moment.series, root), at


def _usual_force(state: State, piece: Piece) -> float:
    """Return the size of a force beside which round-off is small."""
    length = piece.axis.length.value
    sizes = [state.force(Section(piece.member, piece.start, "after"), "axial").value]
    for load in state.case.loads:
        if isinstance(load, Force):
            sizes.append(load.size.value if load.direction else load.size.value / length)
        elif isinstance(load, Spread):
            sizes += [load.first.value * length, load.last.value * length]
    return max(map(abs, sizes))


def _describe(state: State, piece: Piece) -> Description:
    title = _("The value of {variable} in {member} at which the shear force is zero")
    return Description(
        name_in(state.case, "root", piece.member),
        Symbol(piece.variable, f"0,{piece.member}"),
        piece.unit,
        title.format(variable=piece.variable, member=piece.member),
        (_("The moment has a peak where the shear force passes through zero."), piece.meaning()),
    )
