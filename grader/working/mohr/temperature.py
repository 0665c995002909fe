"""The change of temperature at a member's axis, and the difference between its faces."""

from functools import partial

from grader.i18n import gettext as _
from grader.quantities.printing import Symbol
from grader.quantities.units import TEMPERATURE
from grader.working.algebra.formulas import Expr
from grader.working.algebra.steps import Description, Stage, step_for
from grader.working.model.loads import Heat
from grader.working.model.structure import Model


def temperature_at_axis(model: Model, heat: Heat) -> Expr:
    """Return t₀, which lengthens the member."""
    if heat.top is heat.bottom:
        return heat.top
    centroid = model.member_property(heat.member, "centroid")
    depth = model.member_property(heat.member, "depth")
    if centroid is None or depth is None:
        formula = (heat.top + heat.bottom) / 2
    else:
        formula = heat.bottom + (heat.top - heat.bottom) * centroid / depth
    describe = partial(_describe_at_axis, heat.member)
    return model.once((heat, "at the axis"), partial(step_for, formula, describe, _stage(model)))


def temperature_difference(model: Model, heat: Heat) -> Expr:
    """Return Δt, the bottom's change less the top's, which curves the member as a positive moment would."""
    describe = partial(_describe_difference, heat.member)
    return model.once((heat, "difference"), partial(step_for, heat.bottom - heat.top, describe, _stage(model)))


def _stage(model: Model) -> Stage:
    return model.once("temperatures", lambda: Stage(lambda: _("Temperatures")))


def _describe_at_axis(member: str) -> Description:
    return Description(
        f"t0_{member}",
        Symbol("t", f"0,{member}"),
        TEMPERATURE,
        _("The change of temperature at the axis of {member}").format(member=member),
        (
            _("Find the change of temperature that makes the member longer."),
            _("It varies linearly through the depth. If the centroid is halfway, it is the mean of the two faces."),
        ),
    )


def _describe_difference(member: str) -> Description:
    return Description(
        f"dt_{member}",
        Symbol("Δt", member),
        TEMPERATURE,
        _("The difference between the faces of {member}").format(member=member),
        (
            _("Find the difference of temperature that curves the member."),
            _("Take the dashed side less the other. It is positive if it stretches the side that a positive M does."),
        ),
    )
