"""The conditions at the supports and the joints that fix the constants of a beam-column."""

import math
from collections.abc import Iterator
from html import escape
from typing import NamedTuple

from grader.explanation.arithmetic import Term, combination, number, product, symbol
from grader.explanation.end_forces import Body, End, body_of, ends_at
from grader.explanation.letters import transverse_letter
from grader.explanation.page import Page
from grader.i18n import gettext as _
from grader.i18n import pgettext
from solver import Solution, Structure, Support
from solver.arithmetic.round_off import net
from solver.model import Direction


class Condition(NamedTuple):
    """A condition at a support or a joint.

    `equation` is HTML. One that balances forces has `terms`, the solution's values, which make `total`.
    """

    where: str
    reason: str
    equation: str
    terms: tuple[Term, ...] = ()
    total: float = 0


def deflection_across(solution: Solution, member: str, at: float) -> float:
    """Return the deflection w, towards the side that is not dashed."""
    x, y, _rz = solution.displacement(member, at)
    cos, sin = solution.structure.axis(member).direction(at)
    return net(y * cos, -x * sin)


def find_conditions(bent: Solution, axial: Solution) -> list[Condition]:
    """Return the conditions at each node. `bent` is the second-order solution, and `axial` gives the axial forces.

    None are listed for curved members or with shear strain, where Q = V − N·φ does not hold.
    """
    structure = bent.structure
    if any(member.arc or member.parabola or member.GA for member in structure.members.values()):
        return []
    conditions: list[Condition] = []
    for node in structure.nodes:
        conditions += _deflections(bent, node)
        conditions += _slopes(bent, node)
        conditions += _moments(bent, node)
        for body in (body_of(structure, node, "x"), body_of(structure, node, "y")):
            first_node = next(name for name in structure.nodes if name in body.nodes)
            if node != first_node or _is_held(structure, body):
                continue
            if any(end.shares(structure, body.along).shear for end in _beams(structure, body.ends)):
                conditions.append(_balance(bent, axial, body))
    return conditions


def list_conditions(page: Page, conditions: list[Condition]) -> None:
    rows = ([escape(condition.where), escape(condition.reason), condition.equation] for condition in conditions)
    page.table([escape(_("Where")), escape(_("Why")), escape(_("Condition, in kN and m"))], rows)


def check_conditions(page: Page, conditions: list[Condition]) -> None:
    """Put the solution's values into each balance that has arithmetic to show."""
    page.say(_("These end values meet the conditions listed above."))
    for condition in conditions:
        if len(condition.terms) > 1 or any(term.working for term in condition.terms):
            left_side = condition.equation.partition(" = ")[0]
            page.sum(f"{escape(condition.where)}: {left_side}", condition.terms, total=condition.total)


def _name(letter: str, end: End) -> str:
    return symbol(letter, escape(end.member))


def _beams(structure: Structure, ends: list[End] | Iterator[End]) -> list[End]:
    return [end for end in ends if not structure.members[end.member].bar]


def _holds(structure: Structure, node: str, along: Direction) -> bool:
    support = structure.supports.get(node, Support())
    return along in support.hold or bool(along != "rz" and support.angle and support.hold - {"rz"})


def _is_held(structure: Structure, body: Body) -> bool:
    return any(_holds(structure, node, body.along) for node in body.nodes)


def _joined_ends(structure: Structure, node: str, force: str) -> list[End]:
    """Return the ends of beams that pass this section force to the node."""
    ends = []
    for end in _beams(structure, ends_at(structure, node)):
        at_start, at_end = structure.releases(end.member)
        released = at_end if end.sign > 0 else at_start
        if force not in released:
            ends.append(end)
    return ends


def _deflections(bent: Solution, node: str) -> Iterator[Condition]:
    structure = bent.structure
    free_ends = []
    for end in _joined_ends(structure, node, "shear"):
        directions: list[Direction] = [along for along in ("x", "y") if end.shares(structure, along).shear]
        if all(_is_held(structure, body_of(structure, node, along)) for along in directions):
            value = deflection_across(bent, end.member, end.at(structure))
            yield Condition(node, _("held across the member"), f"{_name('w', end)} = {number(value)}")
        else:
            free_ends.append(end)
    if not free_ends:
        return
    first, *others = free_ends
    cos, sin = structure.axis(first.member).direction(0)
    for other in others:
        other_cos, other_sin = structure.axis(other.member).direction(0)
        is_parallel = not net(cos * other_sin, -sin * other_cos)
        if is_parallel:
            same = combination([(cos * other_cos + sin * other_sin, _name("w", other))])
            yield Condition(node, _("the ends move together"), f"{_name('w', first)} = {same}")


def _slopes(bent: Solution, node: str) -> Iterator[Condition]:
    names = " = ".join(_name("φ", end) for end in _joined_ends(bent.structure, node, "moment"))
    if names and _holds(bent.structure, node, "rz"):
        yield Condition(node, pgettext("reason for a condition", "clamped"), f"{names} = {number(bent.rotation(node))}")
    elif " = " in names:
        yield Condition(node, _("rigid joint"), names)


def _moments(bent: Solution, node: str) -> Iterator[Condition]:
    structure = bent.structure
    joined = _joined_ends(structure, node, "moment")
    for end in _beams(structure, ends_at(structure, node)):
        if end not in joined:
            yield Condition(node, pgettext("reason for a condition", "hinge"), f"{_name('M', end)} = 0")
    if joined and not _holds(structure, node, "rz"):
        yield _balance(bent, bent, Body("rz", [node], set(), joined))


def _balance(bent: Solution, axial: Solution, body: Body) -> Condition:
    """Return the condition that the end forces of the members, less the forces of any springs, make up the load."""
    structure = bent.structure
    unknowns: list[tuple[float, str]] = []
    products: list[tuple[float, ...]] = []
    for end in body.ends:
        shares = end.shares(structure, body.along)
        forces = end.forces(bent)
        at = end.at(structure)
        unknowns += zip(shares, (_name(letter, end) for letter in ("N", transverse_letter(), "M")), strict=True)
        # The force that bends the member is the one inside it, whatever load acts on its very end.
        axial_force = axial.forces(end.member, at).axial
        slope = bent.displacement(end.member, at).rz
        products += ((share * force,) for share, force in zip(shares, forces, strict=True))
        products.append((-shares.shear * axial_force, slope))
    for node, force in body.reactions(bent).items():
        if force:
            unknowns.append((-1, symbol("R", escape(node))))
            products.append((-force,))
    load = net(*body.loads(bent))
    reasons = {"x": _("horizontal forces balance"), "y": _("vertical forces balance"), "rz": _("moments balance")}
    # The equation is written so that it starts with a plus.
    first_coefficient = next(size for size, _symbol in unknowns if size)
    sign = -1 if first_coefficient < 0 else 1
    equation = f"{combination((sign * size, name) for size, name in unknowns)} = {number(sign * load)}"
    terms = []
    for first, *rest in products:
        working = product(sign * first, *rest) if rest else ""
        value = sign * math.prod((first, *rest))
        if value:
            terms.append(Term(working, value))
    return Condition(", ".join(body.nodes), reasons[body.along], equation, tuple(terms), sign * load)
