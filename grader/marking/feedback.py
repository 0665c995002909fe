"""The sentences of a verdict, in the current language. None of them gives a value away."""

from grader.i18n import gettext as _
from grader.marking.marks import Finding, Mark
from grader.marking.mistake_words import MISTAKES, where_in_words
from grader.marking.reader import AnswerReader

_MOST_FINDINGS = 4


def message_for(mark: Mark, reader: AnswerReader) -> str:
    """Return the message for a verdict. `reader` has the questions, which a note may point to."""
    if mark.status == "correct":
        return _("Correct.")
    if mark.status == "carried":
        return _("This is not the true value, but it follows from your own earlier values.")
    if mark.status == "blank":
        return _("No answer was given.")
    note = _note(mark.note, reader) if mark.note else ""
    if mark.stretches:
        return f"{_diagram_feedback(mark)} {note}".strip()
    if len(mark.findings) > 1:
        return _("This is not the right value, and more than one mistake could explain it. Check each step.")
    if mark.findings:
        return _mistake(mark.findings[0], is_tentative=mark.is_tentative)
    return note or _("This is not the right value.")


def _mistake(finding: Finding, *, is_tentative: bool) -> str:
    words = MISTAKES[finding.code]()
    sentences = [words.question if is_tentative else words.statement, where_in_words(finding.where), words.advice]
    return " ".join(filter(None, sentences))


def _diagram_feedback(mark: Mark) -> str:
    """Count the right stretches, and name the mistake or the broken rules. Wrong ordinates share one sentence."""
    stretches = mark.stretches
    count = _("Stretches right: {right} of {all}.").format(right=stretches.count(True), all=len(stretches))
    if mark.findings and mark.findings[0].code in MISTAKES:
        return f"{count} {_mistake(mark.findings[0], is_tentative=False)}"
    wrong_members = [where for code, where in mark.findings if code == "ordinate"]
    named = [finding for finding in mark.findings if finding.code != "ordinate" or len(wrong_members) == 1]
    sentences = [_rules()[code].format(where=where) for code, where in named[:_MOST_FINDINGS]]
    if len(wrong_members) > 1:
        members = ", ".join(wrong_members)
        sentences.append(_("These members have a wrong ordinate: {members}.").format(members=members))
    return " ".join([count, *sentences])


def _note(note: Finding, reader: AnswerReader) -> str:
    if note.code == "breaks_equilibrium":
        return _broken_equation(*note.where.split("\n"))
    sentences = {
        "wrong_dimension": _("This formula has not the dimension of the answer. Check the power of each length."),
        "slip_is_here": _("The answers that this one rests on are right, so the slip is in the steps from them to it."),
        "first_wrong": _("In the order of the working, this is the first of your answers that is wrong. Start here."),
        "does_not_follow": _("This is wrong, and it does not follow from your own earlier values either."),
        "from_zero": _("This follows from your own values, but nothing is carried from a zero that is wrong."),
        "from_wrong_sign": _("This follows from your own values, but one of them has a sign that it can never have."),
        "from_blank_steps": _(
            "This follows from a wrong value of yours whose own steps are blank. Fill those in, and it can be carried."
        ),
        "from_far_off": _("This follows from your own values, but one of them is too far off to be a slip."),
        "from_many_errors": _(
            "This follows from your own values, but too many of them are wrong for it to be carried."
        ),
    }
    # After a regrade, the part that a stored note names may be gone.
    if note.where not in reader.questions:
        return sentences[note.code]
    variant = reader.variant
    task = reader.questions[note.where].ask.wording(variant.structure, variant.values)
    return sentences[note.code] + " " + _("Go back to this part first: “{task}”").format(task=task)


def _broken_equation(kind: str, nodes: str) -> str:
    sums = {
        "x": _("With your values, the horizontal forces do not add up to zero."),
        "y": _("With your values, the vertical forces do not add up to zero."),
        "torque": _("With your values, the torques do not add up to zero."),
    }
    moments = _("With your values, the moments about {node} do not add up to zero.")
    first = sums.get(kind) or moments.format(node=kind.removeprefix("about "))
    if not nodes:
        return first + " " + _("Check the equilibrium of the whole structure.")
    if ", " not in nodes:
        return first + " " + _("Check the equilibrium of joint {node}.").format(node=nodes)
    return first + " " + _("Check the equilibrium of the part with the nodes {nodes}.").format(nodes=nodes)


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
        "load_left_out": _("Load left out"),
        "load_reversed": _("Load reversed"),
        "faces_swapped": _("Temperatures of the faces exchanged"),
        "hinge_ignored": _("Hinge ignored"),
        "support_kind": _("Pin and clamp confused"),
        "far_end": _("Wrong far end of a member"),
        "member_left_out": _("Member left out"),
        "curve_as_straight": _("Curved diagram taken as straight"),
        "stiffness_factor": _("Factor EI or EA misplaced"),
        "sign_and_scale": _("Wrong sign and unit"),
        "lever_arm": _("Wrong lever arm"),
        "q_as_total": _("Intensity taken as the whole load"),
        "wrong_area": _("Wrong area of a diagram"),
        "wrong_centroid": _("Wrong centroid of a diagram"),
        "mid_ordinates": _("Middle ordinates multiplied"),
        "stiffness_inverted": _("Ratio of stiffnesses inverted"),
        "mean_not_halved": _("Mean temperature not halved"),
        "depth_unit": _("Depth not in metres"),
        "settlement_unit": _("Support movement not in metres"),
        "misfit_unit": _("Misfit not in metres"),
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
