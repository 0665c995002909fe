"""The titles and the hints of the steps of statics."""

from collections.abc import Callable
from typing import NamedTuple, TypeAlias

from grader.i18n import gettext as _
from grader.quantities.printing import Symbol, print_number
from grader.questions.place_words import distance_in_words, side_in_words
from grader.working.algebra.formulas import ZERO
from grader.working.algebra.steps import Description
from grader.working.model.loads import LoadCase
from grader.working.model.structure import Model
from grader.working.model.symbols import force_dimension, force_letter, force_stem, name_in, symbol_in
from grader.working.statics.bodies import Assembly, Constraint, ForceAtRelease, ForceInBar, ReactionOf
from grader.working.statics.plan import Equilibrium
from grader.working.statics.sections import Section, Sections, ends_at, node_at
from grader.working.statics.sums import FORCES_ALONG_X, FORCES_ALONG_Y, Balance
from solver.model import Direction, Release


class Way(NamedTuple):
    """How a force is found: the hints, the rule's short name and the figure of its `Description`."""

    hints: tuple[str, ...]
    rule: str = ""
    figure: object = None


How: TypeAlias = Callable[[], Way]


def reaction(model: Model, case: LoadCase, node: str, along: Direction, how: How) -> Description:
    """Describe a reaction along one of its support's own axes."""
    is_skew = along != "rz" and bool(model.structure.supports[node].angle)
    description = _reaction(model, case, node, along, how())
    if not is_skew:
        return description
    title = _("The reaction at {node} along the support's own {axis} axis").format(node=node, axis=along)
    symbol = description.symbol._replace(stem=description.symbol.stem + "′")
    return description._replace(name=description.name + "_own", symbol=symbol, title=title)


def global_reaction(model: Model, case: LoadCase, node: str, along: Direction) -> Description:
    hints = (_("Resolve the reaction of the skew support."), _("Add its components along the global axis."))
    return _reaction(model, case, node, along, Way(hints))


def _reaction(model: Model, case: LoadCase, node: str, along: Direction, way: Way) -> Description:
    stem = {"x": "H", "y": "R", "rz": "MR"}[along]
    letter = Symbol("M", "R") if along == "rz" else Symbol(stem, "")
    title = {
        "x": _("The horizontal reaction at {node}"),
        "y": _("The vertical reaction at {node}"),
        "rz": _("The reaction moment at {node}"),
    }[along]
    if model.is_shaft:
        stem = "TR"
        letter = Symbol(force_letter(model, "axial").stem, "R")
        title = _("The reaction torque at {node}")
    dimension = force_dimension(model, case, is_moment=along == "rz")
    return Description(
        name_in(case, stem, node), symbol_in(case, letter, node), dimension, title.format(node=node), *way
    )


def section_force(model: Model, case: LoadCase, section: Section, force: Release, how: How) -> Description:
    """Describe N, V or M at a section."""
    structure = model.structure
    sections = Sections(model, case)
    place = distance_in_words("in", section.member, section.at.value, structure)
    indices = _indices(model, sections, section, force)
    marks = indices
    if sections.jumps(section.member, section.at, force):
        place = side_in_words(place, structure.members[section.member], section.side)
        marks = [*indices[:-1], indices[-1] + ("−" if section.side == "before" else "+")]
        indices = [*indices, section.side]
    return Description(
        name_in(case, force_stem(model, force), *indices),
        symbol_in(case, force_letter(model, force), *marks),
        force_dimension(model, case, is_moment=force == "moment"),
        _force_title(model, force).format(in_place=place),
        *how(),
    )


def _indices(model: Model, sections: Sections, section: Section, force: Release) -> list[str]:
    """Return what tells a section from the others: its node if that is enough, or its member and its place."""
    node = node_at(model, section)
    if node is None:
        return [section.member, print_number(section.at.value).replace(",", ".")]
    is_one_moment = force == "moment" and len(sections.alike(section, force)) == 2
    if is_one_moment or len(ends_at(model, node)) == 1:
        return [node]
    return [section.member, node]


def _force_title(model: Model, force: Release) -> str:
    if model.is_shaft:
        return _("The torque {in_place}")
    return {
        "moment": _("The bending moment {in_place}"),
        "shear": _("The shear force {in_place}"),
        "axial": _("The axial force {in_place}"),
    }[force]


def constraint(assembly: Assembly, case: LoadCase, unknown: Constraint, how: How) -> Description:
    """Describe a reaction, a bar's force or a force at a release."""
    model = assembly.model
    match unknown.subject:
        case ReactionOf(node, along):
            return reaction(model, case, node, along, how)
        case ForceInBar(member):
            return bar_force(model, case, member, how)
        case ForceAtRelease(member, at, "x" | "y" as axis):
            section = Section(member, at, "after" if at is ZERO else "before")
            index = node_at(model, section) or member
            title = _("The horizontal force on the hinge {in_place}")
            if axis == "y":
                title = _("The vertical force on the hinge {in_place}")
            return Description(
                name_in(case, f"F{axis}", index),
                symbol_in(case, Symbol("F", axis), index),
                force_dimension(model, case, is_moment=False),
                title.format(in_place=distance_in_words("in", member, at.value, model.structure)),
                *how(),
            )
        case ForceAtRelease(member, at, "axial" | "shear" | "moment" as force):
            return section_force(model, case, Section(member, at, "after" if at is ZERO else "before"), force, how)
    raise AssertionError(unknown.subject)


def bar_force(model: Model, case: LoadCase, member: str, how: How) -> Description:
    return Description(
        name_in(case, "N", member),
        symbol_in(case, force_letter(model, "axial"), member),
        force_dimension(model, case, is_moment=False),
        _("The force in bar {member}").format(member=member),
        *how(),
    )


def by_equilibrium(assembly: Assembly, equation: Equilibrium, count: int, figure: object) -> Way:
    """Say how an equation gives an unknown, which is one of `count` that are found together."""
    body = body_in_words(assembly, equation.sites)
    first = _("Take {body} as a free body, and draw all that acts on it.").format(body=body)
    name, rule = balance_in_words(assembly.model, equation.balance)
    if count > 1:
        rule += " " + _("Solve it together with the equations for the other unknowns in it.")
    return Way((first, rule), f"{name} = 0", figure)


def body_in_words(assembly: Assembly, sites: int) -> str:
    if sites == assembly.everything:
        return _("the whole structure")
    nodes = [node for node, site in assembly.node_sites.items() if site & sites]
    members = [member for member, pieces in assembly.pieces.items() if any(piece & sites for piece in pieces)]
    if (
        len(nodes) == 1
        and all(len(assembly.pieces[member]) > 1 for member in members)
        and not _has_length(assembly, sites)
    ):
        return _("joint {node}").format(node=nodes[0])
    if sites not in assembly.bodies:
        return _("the part with joints {nodes}, cut off by a section").format(nodes=", ".join(nodes))
    long_members = [member for member in members if _has_length(assembly, sites, member)]
    return _("the part {members}").format(members=", ".join(long_members))


def _has_length(assembly: Assembly, sites: int, member: str | None = None) -> bool:
    """Return whether a free body holds more of a member, or of any, than its very end."""
    for name in assembly.pieces if member is None else [member]:
        axis = assembly.model.axes[name]
        places = [ZERO, *(joint.position.at for joint in assembly.joints[name]), axis.length]
        for index, piece in enumerate(assembly.pieces[name]):
            if piece & sites and not axis.is_at(places[index], places[index + 1]):
                return True
    return False


def balance_in_words(model: Model, balance: Balance) -> tuple[str, str]:
    """Return the short name of a sum, such as ΣFy, and a sentence that asks for it."""
    if model.is_shaft:
        return "Σ" + "_".join(filter(None, force_letter(model, "axial"))), _("The torques add up to zero.")
    if balance == FORCES_ALONG_X:
        return "ΣF_x", _("The horizontal forces add up to zero.")
    if balance == FORCES_ALONG_Y:
        return "ΣF_y", _("The vertical forces add up to zero.")
    if balance.pole is None:
        return "ΣF_n", _("Add up the forces at right angles to the other unknown force, which leaves that one out.")
    for node, point in model.nodes.items():
        if balance.pole.measured_from(point) == (ZERO, ZERO):
            return f"ΣM_{node}", _("The moments about {node} add up to zero.").format(node=node)
    return "ΣM", _("Take moments about the point where the lines of the other unknown forces meet.")


def by_section(model: Model, section: Section, force: Release, is_before: bool, figure: object) -> Way:
    member = model.structure.members[section.member]
    first = _("Cut member {member} there, and take the part on the side of {node} as a free body.")
    rules = {
        "moment": _(
            "M balances the moments of all that acts on that part. It is positive if it stretches the dashed side."
        ),
        "shear": _(
            "The shear force balances the forces across the member. It is positive if it turns the part clockwise."
        ),
        "axial": _("N balances the forces along the member. It is positive in tension."),
    }
    rule = _("The torque balances those on that part.") if model.is_shaft else rules[force]
    return Way((first.format(member=section.member, node=member.start if is_before else member.end), rule), "", figure)


def by_shares() -> Way:
    return Way((_("Use the shares that you have found."), _("The structure is linear, so the shares add up.")))
