"""The titles and the hints of the steps of Mohr's integral."""

from typing import TYPE_CHECKING

from grader.i18n import gettext as _
from grader.i18n import pgettext
from grader.quantities.notation import force_symbol, unit_name
from grader.quantities.printing import Symbol, print_number
from grader.quantities.units import LENGTH, Dimension
from grader.working.algebra.formulas import ZERO
from grader.working.algebra.steps import Describe, Description
from grader.working.model.axes import Line
from grader.working.model.structure import Model
from grader.working.model.symbols import force_dimension, force_letter, force_stem, name_in, symbol_in
from grader.working.mohr.diagrams import Shape, ShapeName, StretchDiagram
from grader.working.mohr.integration import integration_hints
from grader.working.statics.sections import Stretch
from grader.working.statics.state import State
from solver.force_method.states import TermKind
from solver.model import Release

if TYPE_CHECKING:
    from grader.working.mohr.products import DiagramProduct

# What a term's id and its symbol get, to tell it from the others of its owner.
_MARKS: dict[TermKind, str] = {
    "bending": "",
    "axial": "N",
    "shear": "V",
    "temperature": "t",
    "misfit": "e",
    "spring": "k",
    "settlement": "c",
}


def area(diagram: StretchDiagram, shape: Shape) -> Description:
    rules: dict[ShapeName, str] = {
        "rectangle": _("A rectangle has the area length × height, and its centroid is at the middle."),
        "triangle": _("A triangle has the area ½ × length × height, and its centroid is a third from its high end."),
        "segment": _(
            "The parabola of a spread load has the area ⅔ × length × ql²/8, and its centroid is at the middle."
        ),
        "spandrel": _(
            "A parabola that starts flat has the area ⅓ × length × height, and its centroid is a quarter from its "
            "high end."
        ),
    }
    title = _("The area of {diagram} on {stretch}: {shape}")
    return Description(
        name_in(diagram.state.case, "A", diagram.stretch.member),
        symbol_in(diagram.state.case, Symbol("ω", ""), *_indices(diagram, shape)),
        _dimension(diagram) * LENGTH,
        title.format(diagram=_name(diagram), stretch=_where(diagram), shape=shape_name(shape)),
        (_("Find the area of this part of the diagram, with its sign."), rules[shape.name]),
        figure=(diagram, shape),
    )


def ordinate(shaped: StretchDiagram, shape: Shape, other: StretchDiagram) -> Description:
    title = _("The ordinate of {other} under the centroid of {diagram} on {stretch}: {shape}")
    return Description(
        name_in(other.state.case, "y", other.stretch.member),
        symbol_in(other.state.case, Symbol("y", ""), *_indices(shaped, shape)),
        _dimension(other),
        title.format(other=_name(other), diagram=_name(shaped), stretch=_where(shaped), shape=shape_name(shape)),
        (
            _("Find the ordinate of the straight diagram under the centroid of the area."),
            _("Interpolate between its two end ordinates. The ordinate is always taken from a straight diagram."),
        ),
        figure=(shaped, shape, other),
    )


def middle(diagram: StretchDiagram) -> Description:
    model = diagram.state.model
    rule = _("On a straight diagram it is the mean of the two ends.")
    if not diagram.is_straight:
        rule = _("Take the mean of the two ends, and add the bulge of the spread load, which for M is ql²/8.")
    return Description(
        name_in(diagram.state.case, force_stem(model, diagram.force), diagram.stretch.member, "mid"),
        symbol_in(diagram.state.case, force_letter(model, diagram.force), *_indices(diagram), "½"),
        _dimension(diagram),
        _("The middle ordinate of {diagram} on {stretch}").format(diagram=_name(diagram), stretch=_where(diagram)),
        (_("Simpson's rule needs the ordinate at the middle of the stretch."), rule),
        figure=(diagram,),
    )


def member_area(unit: State, member: str, force: Release) -> Description:
    model = unit.model
    letter = symbol_in(unit.case, force_letter(model, force))
    rule = _("Add up its rectangles and triangles, with their signs.")
    if not isinstance(model.axes[member], Line):
        rule = _("Integrate its function along the curve.")
    return Description(
        name_in(unit.case, "A" + force_stem(model, force), member),
        Symbol("ω", f"{letter.stem}{letter.subscript},{member}"),
        force_dimension(model, unit.case, is_moment=force == "moment") * LENGTH,
        _("The area of {diagram} on {stretch}").format(diagram=_printed(letter), stretch=member),
        (
            _("A strain that is the same all along the member works on the area of the unit diagram."),
            rule,
        ),
    )


def stretch_product(whole: Describe, stretch: Stretch, force: Release, product: "DiagramProduct") -> Description:
    assert product.shaped is not None
    assert product.other is not None
    integral = whole()
    hints, rule = _product_rule(product)
    return Description(
        f"I_{integral.name}_{stretch.member}",
        Symbol("I", ",".join(_indices(product.shaped))),
        _dimension(product.shaped) * _dimension(product.other) * LENGTH,
        _("The product of {first} and {second} on {stretch}").format(
            first=_name(product.shaped), second=_name(product.other), stretch=_where(product.shaped)
        ),
        hints,
        rule,
        product,
    )


def term(model: Model, whole: Describe, owner: str, kind: TermKind, product: "DiagramProduct | None") -> Description:
    integral = whole()
    hints, rule = _term_rule(kind)
    if product:
        (first, how), rule = _product_rule(product)
        hints = (first, f"{how} {hints[1]}")
    titles: dict[TermKind, str] = {
        "bending": _("The bending term of member {owner}"),
        "axial": _("The torsion term of member {owner}") if model.is_shaft else _("The axial term of member {owner}"),
        "shear": _("The shear term of member {owner}"),
        "temperature": _("The temperature term of member {owner}"),
        "misfit": _("The misfit term of member {owner}"),
        "spring": _("The term of the spring at {owner}"),
        "settlement": _("The term of the movement of support {owner}"),
    }
    return _part_of(integral, owner, _MARKS[kind], titles[kind].format(owner=owner), hints)._replace(
        rule=rule, figure=product
    )


def coupling(whole: Describe, member: str, unit_force: Release) -> Description:
    product = "N̄·M" if unit_force == "axial" else "M̄·N"
    title = _("The coupling term {product} of the thick arc {member}").format(product=product, member=member)
    hints = (
        _("In a thick arc, M also stretches the axis, and N also bends it."),
        _("Integrate the product over ds/(EA·r). It has a minus if a positive M stretches the inner fibre."),
    )
    return _part_of(whole(), member, "NM" if unit_force == "axial" else "MN", title, hints)


def some_terms(whole: Describe, owner: str | None, kind: TermKind | None) -> Description:
    title = _("The terms of member {owner}").format(owner=owner) if owner else _("The terms of this kind")
    hints = (_("Collect the terms that are asked for."), _("Add them up, with their signs."))
    return _part_of(whole(), owner or "", _MARKS[kind] or "M" if kind else "Σ", title, hints)


def whole_hints() -> tuple[str, str]:
    """Return the hints for the sum of an integral's terms."""
    return (
        _("Add up Mohr's integral."),
        _("It has a term for each member that both states strain, and for each spring and support that moves."),
    )


def beam_column_rule() -> str:
    return _(
        "Under an axial force a stretch gives l/6 × (2ψ × the products at the same ends + φ × those at opposite ends). "
        "The particular solution adds the same, with 1 − ψ and 1 − φ."
    )


def _part_of(integral: Description, owner: str, mark: str, title: str, hints: tuple[str, ...]) -> Description:
    name = "_".join(filter(None, (integral.name, mark.replace("Σ", "sum"), owner)))
    letter = force_symbol("shear").stem if mark == _MARKS["shear"] else mark
    subscript = ",".join(filter(None, (integral.symbol.subscript, letter, owner)))
    return Description(name, Symbol(integral.symbol.stem, subscript), integral.dimension, title, hints)


def _term_rule(kind: TermKind) -> tuple[tuple[str, str], str]:
    if kind == "temperature":
        rule = _("The axis gives α·t₀ times the area of N̄. The faces give α·Δt/h times the area of M̄.")
        return (_("Find the work of the unit state on the thermal strains."), rule), "α·t₀·ω(N̄) + α·Δt·ω(M̄)/h"
    if kind == "misfit":
        rule = _("It is N̄ times the excess length, which is negative for a member that is too short.")
        return (_("Find the work of the unit state on the misfit."), rule), "N̄·e"
    if kind == "spring":
        rule = _("It is the product of both states' reactions, divided by the spring's stiffness.")
        return (_("A spring is strained as a member is."), rule), "R̄·R/k"
    if kind == "settlement":
        rule = _("It is minus the work of the unit state's reactions on the movement.")
        return (_("Take the reactions of the unit state at the support that moves."), rule), "−R̄·c"
    return (_("Add up the products along the member."), _("Divide by the member's stiffness.")), ""


def _product_rule(product: "DiagramProduct") -> tuple[tuple[str, str], str]:
    first = _("Multiply the two diagrams.")
    if product.rule == "beam_column":
        return (first, beam_column_rule()), ""
    if product.rule == "integration":
        return integration_hints(), ""
    if product.rule == "constant":
        return (first, _("Both are constant, so multiply them by each other and by the length.")), ""
    if product.rule == "vereshchagin":
        how = _("Multiply each area by the other diagram's ordinate under its centroid.")
        return (first, how), _("Vereshchagin's rule")
    if product.rule == "simpson":
        how = _(
            "Add the products at both ends and four times that at the middle, and multiply by a sixth of the length."
        )
        if product.shaped and product.shaped.twist is not ZERO:
            how += " " + _("Under a load that varies, take off what that rule misses: Δq·ΔM̄·l³/720.")
        return (first, how), _("Simpson's rule")
    how = _("Both are curved, so split each into a trapezoid and a parabola, and multiply the parts in pairs.")
    return (first, how), ""


def shape_name(shape: Shape) -> str:
    return {
        "rectangle": pgettext("shape of a diagram", "rectangle"),
        "triangle": pgettext("shape of a diagram", "triangle"),
        "segment": pgettext("shape of a diagram", "parabola"),
        "spandrel": pgettext("shape of a diagram", "parabola"),
    }[shape.name]


def _dimension(diagram: StretchDiagram) -> Dimension:
    return force_dimension(diagram.state.model, diagram.state.case, is_moment=diagram.force == "moment")


def _printed(symbol: Symbol) -> str:
    return symbol.stem + (f"_{symbol.subscript}" if symbol.subscript else "")


def _name(diagram: StretchDiagram) -> str:
    return _printed(symbol_in(diagram.state.case, force_letter(diagram.state.model, diagram.force)))


def _is_whole_member(diagram: StretchDiagram) -> bool:
    stretch = diagram.stretch
    return stretch.start is ZERO and stretch.end is diagram.state.model.axes[stretch.member].length


def _span(stretch: Stretch) -> str:
    return f"{print_number(stretch.start.value)}–{print_number(stretch.end.value)}"


def _where(diagram: StretchDiagram) -> str:
    if _is_whole_member(diagram):
        return diagram.stretch.member
    return f"{diagram.stretch.member}, {_span(diagram.stretch)}\N{NO-BREAK SPACE}{unit_name('m')}"


def _indices(diagram: StretchDiagram, shape: Shape | None = None) -> list[str]:
    indices = [diagram.stretch.member]
    if not _is_whole_member(diagram):
        indices.append(_span(diagram.stretch))
    if shape and len(diagram.shapes) > 1:
        indices.append(str(diagram.shapes.index(shape) + 1))
    return indices
