"""The strain energy, and a displacement from it by Clapeyron's theorem."""

from collections.abc import Collection
from functools import partial

from grader.i18n import gettext as _
from grader.quantities.printing import Symbol
from grader.quantities.units import MOMENT
from grader.questions.methods import Method
from grader.working.algebra.formulas import Expr, Mistake, Slip, slippable, total
from grader.working.algebra.steps import Describe, Description, Step, step_for
from grader.working.context import Context
from grader.working.model.loads import Force, LoadCase
from grader.working.mohr.integral import Integral, Term
from grader.working.statics.state import State


def strain_energy(context: Context, state: State, methods: Collection[Method] = ()) -> Expr:
    """Return the step for the strain energy of a state: half the product of its diagrams with themselves."""

    def make() -> Expr:
        integral = Integral(state, state, None, partial(_describe_whole, state.case), methods)
        terms = []
        for term in integral.terms:
            step = step_for(term.formula / 2, partial(_describe_term, term), integral.stage)
            terms.append(slippable(step, partial(_left_out, term, integral)))
        return step_for(total(terms), integral.describe, integral.stage)

    return context.once(("energy", state), make)


def by_clapeyron(context: Context, state: State, case: LoadCase, unit: LoadCase, describe: Describe) -> Expr | None:
    """Return the displacement along the only load, as 2U/P. Return None unless the unit load stands where that does."""
    if len(case.loads) != 1 or len(unit.loads) != 1:
        return None
    load = case.loads[0]
    unit_load = unit.loads[0]
    if not isinstance(load, Force) or not isinstance(unit_load, Force) or _where(load) != _where(unit_load):
        return None
    energy = strain_energy(context, state)
    if not isinstance(energy, Step):
        return None

    def by_work() -> Description:
        hints = (
            _("Use Clapeyron's theorem."),
            _("The strain energy is half the product of the load and the displacement along it."),
        )
        return describe()._replace(hints=hints, rule=_("Clapeyron's theorem"))

    return context.once(("clapeyron", state), lambda: Step(2 * energy / load.size, by_work, energy.stage))


def _where(load: Force) -> object:
    return load.target, load.at and round(load.at.value, 9), load.direction and load.direction.values


def _left_out(term: Term, integral: Integral) -> list[Slip]:
    if term.kind == "spring" or len({other.owner for other in integral.terms}) == 1:
        return []
    return [(Mistake("member_left_out", term.owner, integral), 0)]


def _describe_whole(case: LoadCase) -> Description:
    hints = (
        _("Add up the energy of the members and the springs."),
        _("Each is half the product of its diagram with itself."),
    )
    return Description(f"U{case.mark}", Symbol("U", case.mark), MOMENT, _("The strain energy"), hints)


def _describe_term(term: Term) -> Description:
    description = term.describe()
    return description._replace(
        hints=(description.hints[0], description.hints[1] + " " + _("The energy is half of that."))
    )
