"""The words for the steps of the elastic centre."""

from grader.i18n import gettext as _
from grader.quantities.printing import Symbol
from grader.quantities.units import LENGTH, MOMENT, PURE
from grader.working.algebra.steps import Description

WEIGHT = PURE / MOMENT
_INERTIA = WEIGHT * LENGTH**2


def member_weight(member: str) -> Description:
    title = _("The elastic weight of {part}").format(part=member)
    return Description(f"F_{member}", Symbol("F", member), WEIGHT, title, _weight_hints())


def clamp_weight(node: str) -> Description:
    title = _("The elastic weight of the clamp at {node}").format(node=node)
    return Description(f"F_{node}", Symbol("F", node), WEIGHT, title, _weight_hints())


def whole_weight() -> Description:
    return Description("F", Symbol("F", ""), WEIGHT, _("The whole elastic weight"), _weight_hints())


def static_moment(letter: str, member: str) -> Description:
    axis = "y" if letter == "x" else "x"
    title = _("The static moment of the weight of {part} about {axis}").format(part=member, axis=axis)
    return Description(f"S{axis}_{member}", Symbol("S", f"{axis},{member}"), WEIGHT * LENGTH, title, _centre_hints())


def coordinate(letter: str) -> Description:
    title = _("The coordinate {coordinate} of the elastic centre").format(coordinate=letter)
    return Description(f"{letter}_c", Symbol(letter, "c"), LENGTH, title, _centre_hints())


def inertia_of(name: str, owner: str) -> Description:
    title = _("The share of {part} in {quantity}").format(part=owner, quantity=name)
    return Description(f"{name}_{owner}", Symbol("J", f"{name[1:]},{owner}"), _INERTIA, title, _inertia_hints())


def inertia(name: str) -> Description:
    title = _("{quantity} about the elastic centre").format(quantity=name)
    return Description(name, Symbol("J", name[1:]), _INERTIA, title, _inertia_hints())


def angle() -> Description:
    hints = (_("Turn the axes until the product of inertia is zero."), _("Use tan 2φ = 2Jxy/(Jy − Jx)."))
    return Description("phi_u", Symbol("φ", "u"), PURE, _("The angle from x to the principal axis u"), hints)


def radius() -> Description:
    return Description("J_r", Symbol("J", "r"), _INERTIA, _("The radius of Mohr's circle"), _principal_hints())


def principal_inertia(name: str) -> Description:
    return inertia(name)._replace(hints=_principal_hints())


def unturned(name: str) -> Description:
    """Describe the angle, Ju or Jv where x and y are the principal axes."""
    return angle() if name == "angle" else principal_inertia(name)


def core_stage(first: str, second: str) -> str:
    return _("The point of the core for the line {first}–{second}").format(first=first, second=second)


def intercept(line: str, letter: str) -> Description:
    title = _("Where the line cuts the axis {axis} through the elastic centre").format(axis=letter)
    hints = (
        _("Place the line relative to the elastic centre."),
        _("Measure from the centre along the axis to the line, with the sign."),
    )
    return Description(f"a{letter}_{line}", Symbol("a", f"{letter},{line}"), LENGTH, title, hints)


def core_point(line: str, letter: str) -> Description:
    title = _("The coordinate {coordinate} of the point of the core").format(coordinate=letter)
    hints = (
        _("Take the line as the neutral axis of a section under eccentric compression."),
        _(
            "If it cuts the axes at ax and ay, the point is −(Jy/ax + Jxy/ay)/F from the centre along x, and "
            "−(Jxy/ax + Jx/ay)/F along y."
        ),
    )
    return Description(f"{letter}_{line}", Symbol(letter, line), LENGTH, title, hints)


def _weight_hints() -> tuple[str, str]:
    return (
        _("Take each member as a heavy line, and add up the weights."),
        _("A member weighs ∫ds/EI, which is l/EI if EI is constant. An elastic clamp is a point weight 1/k."),
    )


def _centre_hints() -> tuple[str, str]:
    return (
        _("The elastic centre is the centroid of the elastic weights."),
        _("Add up each weight times its coordinate, and divide by the whole weight."),
    )


def _inertia_hints() -> tuple[str, str]:
    return (
        _("Measure x and y from the elastic centre, and add up y², x² or xy over the weights ds/EI."),
        _(
            "A straight member of weight F gives F·(y² + Δy²/12), F·(x² + Δx²/12) and F·(xy + Δx·Δy/12). Here x and y "
            "are those of its middle, and Δx and Δy are its projections."
        ),
    )


def _principal_hints() -> tuple[str, str]:
    return (
        _("Find the principal moments of inertia from Jx, Jy and Jxy."),
        _("They are (Jx + Jy)/2 ± √((Jy − Jx)²/4 + Jxy²). Ju is the one nearer to Jx."),
    )
