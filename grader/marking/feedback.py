"""The sentences of a verdict, in the current language. None of them gives a value away."""

from collections.abc import Sequence

from grader.i18n import gettext as _
from grader.marking.marks import Finding

_MOST_FINDINGS = 4


def feedback(status: str, findings: Sequence[Finding] = (), stretches: Sequence[bool] = ()) -> str:
    """Return the message for a verdict. `stretches` says which of a diagram's stretches are right."""
    if status != "wrong":
        return {
            "correct": _("Correct."),
            "carried": _("This is not the true value, but it follows from your own earlier values."),
            "blank": _("No answer was given."),
        }[status]
    if stretches:
        return _diagram_feedback(findings, stretches)
    if not findings:
        return _("This is not the right value.")
    if len(findings) > 1:
        return _("This is not the right value, and more than one mistake could explain it. Check each step.")
    return _mistakes()[findings[0].code]


def _diagram_feedback(findings: Sequence[Finding], stretches: Sequence[bool]) -> str:
    """Count the right stretches and name the broken rules. Several wrong ordinates share one sentence."""
    count = _("Stretches right: {right} of {all}.").format(right=stretches.count(True), all=len(stretches))
    wrong_members = [where for code, where in findings if code == "ordinate"]
    named = [finding for finding in findings if finding.code != "ordinate" or len(wrong_members) == 1]
    sentences = [_rules()[code].format(where=where) for code, where in named[:_MOST_FINDINGS]]
    if len(wrong_members) > 1:
        members = ", ".join(wrong_members)
        sentences.append(_("These members have a wrong ordinate: {members}.").format(members=members))
    return " ".join([count, *sentences])


def _mistakes() -> dict[str, str]:
    return {
        "sign": _("The size is right, but the sign is not. Check the positive direction."),
        "scale": _("The digits are right, but the scale is not. Check your units and powers of ten."),
        "no_temperature": _("The change of temperature is missing. It strains the members even where no force acts."),
        "no_gradient": _(
            "You have only the mean temperature. The difference between the faces also curves the member."
        ),
        "no_mean_temperature": _(
            "You have only the temperature gradient. The change at the axis also stretches the member."
        ),
        "no_settlement": _("The movement of the supports is missing. Each reaction of the unit state does work on it."),
        "settlement_sign": _(
            "The support movement has the wrong sign. Its term is minus the work of the unit state's reactions."
        ),
        "no_misfit": _("The misfit is missing. The axial force of the unit state does work on it."),
        "uniform_stiffness": _("You have given all members one stiffness. Divide each member's product by its own."),
        "resultant": _(
            "You have replaced a spread load by its resultant. That keeps the balance of the whole, but changes the "
            "forces along the loaded member, and so its deformation."
        ),
        "projection": _("Check what length the spread load is given for: that of the member, or that of its plan."),
        "no_axial_strain": _("The strain from axial force is missing. Here the members have a finite EA."),
        "no_shear_strain": _("The strain from shear force is missing. Here the members have a finite GA."),
        "bending_only": _("You have counted bending alone. Here axial and shear force strain the members too."),
        "first_order": _(
            "This is the first-order value. The axial force acts on the deflected member and changes its moments."
        ),
        "rounding": _("It looks as if you rounded too early. Keep four figures in every step."),
        "special_case": _("This formula fits these numbers, but not others. Keep every given as a symbol."),
    }


def _rules() -> dict[str, str]:
    return {
        "wrong_side": _("On {where} the sizes are right, but the diagram is on the wrong side."),
        "moment_at_hinge": _("A hinge or a free end passes on no moment: look at {where}."),
        "joint_balance": _("The forces that you drew leave joint {where} out of balance."),
        "missing_jump": _("On {where} a point force makes V or N jump, and a couple M, by exactly its own size."),
        "false_jump": _("On {where} your diagram jumps where no load could make it."),
        "missing_kink": _(
            "Under a point force on {where}, the moment diagram has a kink that points the way of the force."
        ),
        "should_curve": _("On {where} the diagram is curved, not straight."),
        "should_be_straight": _("On {where} nothing curves the diagram, so it is straight."),
        "wrong_bulge": _("On {where} the curve bulges the other way."),
        "middle_ordinate": _("On {where} the middle ordinate has the wrong value. Correct it, or leave it empty."),
        "ordinate": _("On {where} an ordinate has the wrong value."),
    }


def mistake_titles() -> dict[str, str]:
    """Return every diagnosis in a few words, for a list of what a class got wrong."""
    return {
        "sign": _("Wrong sign"),
        "scale": _("Wrong unit or power of ten"),
        "no_temperature": _("Temperature left out"),
        "no_gradient": _("Temperature gradient left out"),
        "no_mean_temperature": _("Mean temperature left out"),
        "no_settlement": _("Support movement left out"),
        "settlement_sign": _("Support movement with the wrong sign"),
        "no_misfit": _("Misfit left out"),
        "uniform_stiffness": _("Ratio of stiffnesses ignored"),
        "resultant": _("Spread load replaced by its resultant"),
        "projection": _("Load per length and per plan confused"),
        "no_axial_strain": _("Axial strain left out"),
        "no_shear_strain": _("Shear strain left out"),
        "bending_only": _("Axial and shear strain left out"),
        "first_order": _("Second order ignored"),
        "rounding": _("Rounded too early"),
        "special_case": _("Formula that fits only these numbers"),
        "wrong_side": _("Diagram on the wrong side"),
        "moment_at_hinge": _("Moment at a hinge"),
        "joint_balance": _("Joint out of balance"),
        "missing_jump": _("Missing jump"),
        "false_jump": _("Jump without a load"),
        "missing_kink": _("Missing kink"),
        "should_curve": _("Straight where it curves"),
        "should_be_straight": _("Curved where it is straight"),
        "wrong_bulge": _("Curve that bulges the wrong way"),
        "middle_ordinate": _("Wrong middle ordinate"),
        "ordinate": _("Wrong ordinate"),
    }
