"""What a student is told about each mistake, in the current language."""

from collections.abc import Callable
from typing import NamedTuple

from grader.i18n import gettext as _


class MistakeWords(NamedTuple):
    """A mistake as a statement, and as a question for when it rests on one number. `advice` follows either."""

    statement: str
    question: str
    advice: str


def where_in_words(where: str) -> str:
    """Return a sentence that points to the load, the node or the member of a mistake, or "" if it has none."""
    sentences = {
        "force:node:": _("Look at the force at {name}."),
        "force:member:": _("Look at the force on {name}."),
        "couple:node:": _("Look at the couple at {name}."),
        "couple:member:": _("Look at the couple on {name}."),
        "spread:member:": _("Look at the spread load on {name}."),
        "node:": _("Look at node {name}."),
        "": _("Look at member {name}."),
    }
    prefix = next(prefix for prefix in sentences if where.startswith(prefix))
    return sentences[prefix].format(name=where.removeprefix(prefix)) if where else ""


MISTAKES: dict[str, Callable[[], MistakeWords]] = {
    "sign": lambda: MistakeWords(
        _("The size is right, but the sign is not."),
        _("Is only the sign wrong?"),
        _("Check the positive direction."),
    ),
    "scale": lambda: MistakeWords(
        _("The digits are right, but the scale is not."),
        _("Is only the scale wrong?"),
        _("Check your units and powers of ten."),
    ),
    "sign_and_scale": lambda: MistakeWords(
        _("The digits are right, but the sign and the scale are not."),
        _("Are the sign and the scale both wrong?"),
        _("Check the positive direction, and your units."),
    ),
    "stiffness_factor": lambda: MistakeWords(
        _("Your answer is out by a factor EI or EA."),
        _("Is your answer out by a factor EI or EA?"),
        _("See whether the question asks for the value itself or for a multiple of it."),
    ),
    "rounding": lambda: MistakeWords(
        _("You have rounded too early."),
        _("Did you round too early?"),
        _("Keep four figures in every step."),
    ),
    "special_case": lambda: MistakeWords(
        _("This formula fits these numbers, but not others."),
        _("Does this formula fit only these numbers?"),
        _("Keep every given as a symbol."),
    ),
    "load_left_out": lambda: MistakeWords(
        _("You have left out a load."),
        _("Did you leave out a load?"),
        _("Every load on a free body enters its equations."),
    ),
    "load_reversed": lambda: MistakeWords(
        _("You have taken a load the other way."),
        _("Did you take a load the other way?"),
        _("Check its direction on the figure."),
    ),
    "lever_arm": lambda: MistakeWords(
        _("A load has the wrong lever arm."),
        _("Does a load have the wrong lever arm?"),
        _("The arm runs from the point that you take moments about to the line of the resultant."),
    ),
    "q_as_total": lambda: MistakeWords(
        _("You have taken the intensity of a spread load as the whole load."),
        _("Did you take the intensity of a spread load as the whole load?"),
        _("Multiply it by the length that it acts on."),
    ),
    "resultant": lambda: MistakeWords(
        _("You have replaced a spread load by its resultant."),
        _("Did you replace a spread load by its resultant?"),
        _(
            "That keeps the balance of the whole, but changes the forces along the loaded member, and so its "
            "deformation."
        ),
    ),
    "projection": lambda: MistakeWords(
        _("You have spread a load over the wrong length."),
        _("Did you spread a load over the wrong length?"),
        _("Check what length the spread load is given for: that of the member, or that of its plan."),
    ),
    "hinge_ignored": lambda: MistakeWords(
        _("You have ignored a hinge."),
        _("Did you ignore a hinge?"),
        _("It passes on no moment."),
    ),
    "support_kind": lambda: MistakeWords(
        _("You have confused a pin with a clamp."),
        _("Did you confuse a pin with a clamp?"),
        _("Only a clamp takes a moment."),
    ),
    "far_end": lambda: MistakeWords(
        _("You have used the formula for the other kind of far end."),
        _("Did you use the formula for the other kind of far end?"),
        _("A member whose far end is hinged has other factors than one whose far end is clamped."),
    ),
    "member_left_out": lambda: MistakeWords(
        _("You have left out a member."),
        _("Did you leave out a member?"),
        _("Each member that takes part has a term in the sum."),
    ),
    "curve_as_straight": lambda: MistakeWords(
        _("You have taken a curved diagram as straight."),
        _("Did you take a curved diagram as straight?"),
        _("Under a spread load the moment diagram is a parabola."),
    ),
    "wrong_area": lambda: MistakeWords(
        _("The area of a diagram is wrong."),
        _("Is the area of a diagram wrong?"),
        _("Check which fraction of length × height its shape has."),
    ),
    "wrong_centroid": lambda: MistakeWords(
        _("The centroid of a diagram is in the wrong place."),
        _("Is the centroid of a diagram in the wrong place?"),
        _("It lies nearer to the high end."),
    ),
    "mid_ordinates": lambda: MistakeWords(
        _("You have multiplied the middle ordinates of two diagrams."),
        _("Did you multiply the middle ordinates of two diagrams?"),
        _("Multiply the area of one by the other's ordinate under its centroid, or use Simpson's rule."),
    ),
    "uniform_stiffness": lambda: MistakeWords(
        _("You have given all members one stiffness."),
        _("Did you give all members one stiffness?"),
        _("Divide each member's product by its own."),
    ),
    "stiffness_inverted": lambda: MistakeWords(
        _("You have inverted a ratio of stiffnesses."),
        _("Did you invert a ratio of stiffnesses?"),
        _("The stiffer member bends less."),
    ),
    "no_axial_strain": lambda: MistakeWords(
        _("The strain from axial force is missing."),
        _("Did you leave out the strain from axial force?"),
        _("Here the members have a finite EA."),
    ),
    "no_shear_strain": lambda: MistakeWords(
        _("The strain from shear force is missing."),
        _("Did you leave out the strain from shear force?"),
        _("Here the members have a finite GA."),
    ),
    "bending_only": lambda: MistakeWords(
        _("You have counted bending alone."),
        _("Did you count bending alone?"),
        _("Here axial and shear force strain the members too."),
    ),
    "first_order": lambda: MistakeWords(
        _("This is the first-order value."),
        _("Is this the first-order value?"),
        _("The axial force acts on the deflected member and changes its moments."),
    ),
    "no_temperature": lambda: MistakeWords(
        _("The change of temperature is missing."),
        _("Did you leave out the change of temperature?"),
        _("It strains the members even where no force acts."),
    ),
    "no_gradient": lambda: MistakeWords(
        _("You have only the mean temperature."),
        _("Did you count only the mean temperature?"),
        _("The difference between the faces also curves the member."),
    ),
    "no_mean_temperature": lambda: MistakeWords(
        _("You have only the temperature gradient."),
        _("Did you count only the temperature gradient?"),
        _("The change at the axis also stretches the member."),
    ),
    "faces_swapped": lambda: MistakeWords(
        _("You have exchanged the temperatures of the two faces."),
        _("Did you exchange the temperatures of the two faces?"),
        _("The warmer face grows longer."),
    ),
    "mean_not_halved": lambda: MistakeWords(
        _("You have added the temperatures of the faces without halving the sum."),
        _("Did you add the temperatures of the faces without halving the sum?"),
        _("The axis takes their mean."),
    ),
    "depth_unit": lambda: MistakeWords(
        _("You have left the depth of a section in centimetres or millimetres."),
        _("Did you leave the depth of a section in centimetres or millimetres?"),
        _("Take all lengths in one unit."),
    ),
    "no_settlement": lambda: MistakeWords(
        _("The movement of the supports is missing."),
        _("Did you leave out the movement of the supports?"),
        _("Each reaction of the unit state does work on it."),
    ),
    "settlement_sign": lambda: MistakeWords(
        _("The support movement has the wrong sign."),
        _("Does the support movement have the wrong sign?"),
        _("Its term is minus the work of the unit state's reactions."),
    ),
    "settlement_unit": lambda: MistakeWords(
        _("You have left a support movement in centimetres or millimetres."),
        _("Did you leave a support movement in centimetres or millimetres?"),
        _("Take all lengths in one unit."),
    ),
    "no_misfit": lambda: MistakeWords(
        _("The misfit is missing."),
        _("Did you leave out the misfit?"),
        _("The axial force of the unit state does work on it."),
    ),
    "misfit_unit": lambda: MistakeWords(
        _("You have left a misfit in centimetres or millimetres."),
        _("Did you leave a misfit in centimetres or millimetres?"),
        _("Take all lengths in one unit."),
    ),
}
