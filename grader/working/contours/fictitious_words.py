"""The words for the steps of fictitious loads and of the eccentric-compression formula."""

from grader.i18n import gettext as _
from grader.quantities.printing import Symbol, print_number
from grader.quantities.units import FORCE, LENGTH, MOMENT, PURE, Dimension
from grader.questions.place_words import distance_in_words
from grader.working.algebra.steps import Description
from grader.working.contours.closure import closing_hints
from grader.working.model.curves.pieces import Piece
from grader.working.model.loads import LoadCase
from grader.working.model.structure import Model
from grader.working.model.symbols import name_in, stretch_in_words, stretch_indices, symbol_in
from grader.working.mohr import words as mohr_words
from grader.working.mohr.diagrams import Shape, StretchDiagram
from grader.working.statics.sections import Section, Stretch, node_at
from grader.working.statics.words import Way

_THETA = Symbol("θ", "")
_LAMBDA = Symbol("λ", "")


def described(
    case: LoadCase, name: str, letter: Symbol, indices: list[str], dimension: Dimension, title: str, *hints: str
) -> Description:
    """Describe a step under a load case."""
    return Description(name_in(case, name, *indices), symbol_in(case, letter, *indices), dimension, title, hints)


def titled(title: str, case: LoadCase) -> str:
    """Return a stage's title, with the load case unless that is the whole load."""
    return f"{title}. {case.title()}" if case.mark else title


def shape_weight(case: LoadCase, diagram: StretchDiagram, shape: Shape) -> Description:
    area = mohr_words.area(diagram, shape)
    title = _("A fictitious weight. {area}, over EI").format(area=area.title)
    indices = [index for index in area.symbol.subscript.split(",") if index != diagram.state.case.mark]
    return described(case, "W", _THETA, indices, PURE, title, _weight_hint(), area.hints[-1])


def twist(case: LoadCase, stretch: Stretch) -> Description:
    title = _("The fictitious couple of the varying load on {member}").format(member=stretch.member)
    rule = _("A load that changes by Δq adds a cubic with no area to M. It shifts what follows by Δq·l⁴/720EI.")
    indices = ["q", stretch.member, print_number(stretch.start.value)]
    return described(case, "lambda", _LAMBDA, indices, LENGTH, title, _shift_hint(), rule)


def heat_weight(case: LoadCase, member: str) -> Description:
    title = _("The fictitious weight of the temperature in {member}").format(member=member)
    rule = _("A difference Δt between the faces gives the weight α·Δt·l/h, at the middle of the member.")
    return described(case, "W", _THETA, ["Δt", member], PURE, title, _weight_hint(), rule)


def support_weight(case: LoadCase, node: str) -> Description:
    title = _("The fictitious weight of the turn of the support at {node}").format(node=node)
    rule = _("A counter-clockwise turn of a support is positive where the contour starts, and negative where it ends.")
    return described(case, "W", _THETA, ["c", node], PURE, title, _weight_hint(), rule)


def lengthening(case: LoadCase, member: str) -> Description:
    title = _("The lengthening of {member}").format(member=member)
    rule = _("Add up α·t₀·l, the misfit and the area of N over EA.")
    return described(case, "lambda", _LAMBDA, [member], LENGTH, title, _shift_hint(), rule)


def shear(case: LoadCase, member: str) -> Description:
    title = _("The shift across {member} from its shear strain").format(member=member)
    rule = _("Take the area of the shear force's diagram, times η/GA.")
    return described(case, "gamma", Symbol("γ", ""), [member], LENGTH, title, _shift_hint(), rule)


def integrated(case: LoadCase, piece: Piece, model: Model, name: str) -> Description:
    """Describe the weight of a curved or haunched piece, or its moment about "x" or "y" through the piece's origin."""
    where = stretch_in_words(model, *piece.stretch)
    indices = stretch_indices(model, *piece.stretch)
    rule = _("The member is curved or its stiffness varies, so integrate M/EI and the other strains along it.")
    if name == "theta":
        title = _("The fictitious weight of {stretch}").format(stretch=where)
        return described(case, "W", _THETA, indices, PURE, title, _weight_hint(), rule)
    point = "; ".join(map(print_number, piece.origin.values))
    title = _("The moment of the fictitious load of {stretch} about {axis} through the point ({point})")
    title = title.format(stretch=where, axis=name, point=point)
    return described(case, f"S{name}", Symbol("S", f"{name}θ"), indices, LENGTH, title, moment_rule(), rule)


def resultant(case: LoadCase, name: str, owner: str | None = None) -> Description:
    """Describe θ, Mx or My of the fictitious load, or one member's or support's share of it."""
    indices = [owner] if owner else []
    if name == "theta":
        hints = (_weight_hint(), _("Add up the weights of all members and supports, with their signs."))
        return described(case, name, _THETA, indices, PURE, _("The sum of the fictitious weights"), *hints)
    title = _("The moment of the fictitious load about {axis}").format(axis=name[1])
    if owner:
        title = _("The share of {part} in {quantity}").format(part=owner, quantity=f"{name}θ")
    return described(case, f"{name}_theta", Symbol("M", f"{name[1]}θ"), indices, LENGTH, title, *_moment_hints())


def turned_resultant(case: LoadCase, name: str) -> Description:
    hints = (
        _("Turn the moments of the fictitious load to the principal axes."),
        _("They turn as a vector does: Mu = Mx·cos φ + My·sin φ, and Mv = My·cos φ − Mx·sin φ."),
    )
    return resultant(case, name)._replace(hints=hints)


def at_the_centre(case: LoadCase, axis: str, rule: str) -> Description:
    """Describe the couple that the redundants put at the elastic centre, or their force along an axis."""
    rules = {
        "principal": _("In principal axes, Z = −θ/F, and each force is minus a moment of the load over its J."),
        "skew": _("Z = −θ/F. The forces follow from Jx·X − Jxy·Y + Mxθ = 0 and Jy·Y − Jxy·X + Myθ = 0."),
        "hinged": _("Each hinge or slide takes a fictitious reaction, and holds its own force at zero."),
    }
    hints = (_("The strains that the redundants add must balance the fictitious load."), rules[rule])
    letter = axis.upper()
    if axis == "z":
        return described(case, letter, Symbol(letter, ""), [], MOMENT, _("The couple at the elastic centre"), *hints)
    title = _("The force along {axis} at the elastic centre").format(axis=axis)
    return described(case, letter, Symbol(letter, "c"), [], FORCE, title, *hints)


def fictitious_reaction(case: LoadCase, node: str, is_hinge: bool) -> Description:
    if is_hinge:
        title = _("The turn at the hinge at {point}").format(point=node)
        return described(case, "theta", _THETA, ["R", node], PURE, title, *closing_hints())
    title = _("The shift at the slide at {point}").format(point=node)
    return described(case, "lambda", _LAMBDA, ["R", node], LENGTH, title, *closing_hints())


def principal_coordinate(model: Model, section: Section, letter: str) -> Description:
    title = _("The coordinate {coordinate} of the section {in_place}")
    title = title.format(coordinate=letter, in_place=_place(model, section))
    hints = (
        _("Measure the section's place from the elastic centre, along the principal axes."),
        _("Use u = x·cos φ + y·sin φ and v = y·cos φ − x·sin φ."),
    )
    index = _index(model, section)
    return Description(f"{letter}_{index}", Symbol(letter + "′", index), LENGTH, title, hints)


def added_moment(model: Model, case: LoadCase, section: Section) -> Description:
    title = _("The moment that the redundants add {in_place}").format(in_place=_place(model, section))
    return described(case, "dM", Symbol("ΔM", ""), [_index(model, section)], MOMENT, title, *by_formula().hints)


def by_formula() -> Way:
    hints = (
        _("Use the eccentric-compression formula, and add the result to the moment in the primary system."),
        _(
            "The redundants add Z + X·y − Y·x, with x and y from the elastic centre, or the like in u and v. It is "
            "positive where it stretches the inside of the contour."
        ),
    )
    return Way(hints)


def from_the_centre() -> Way:
    hints = (
        _("Use the forces at the elastic centre."),
        _("They act on the end of the contour through a rigid arm. Carry them to this place."),
    )
    return Way(hints)


def moment_rule() -> str:
    return _("About x, add up θ·y and the shifts along x. About y, add up −θ·x and the shifts along y.")


def _place(model: Model, section: Section) -> str:
    return distance_in_words("in", section.member, section.at.value, model.structure)


def _index(model: Model, section: Section) -> str:
    return node_at(model, section) or f"{section.member},{print_number(section.at.value).replace(',', '.')}"


def _weight_hint() -> str:
    return _("Each kink is a fictitious weight. It is positive where the inside of the contour grows longer.")


def _shift_hint() -> str:
    return _("A strain that shifts the rest of the contour without turning it is a fictitious couple.")


def _moment_hints() -> tuple[str, str]:
    return (
        _("Put each fictitious weight at the centroid of its diagram, and measure x and y from the elastic centre."),
        moment_rule(),
    )
