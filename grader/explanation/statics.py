"""The degree of indeterminacy, reactions by statics, the final diagrams, and the check of equilibrium."""

from collections.abc import Iterable, Iterator
from html import escape
from itertools import pairwise
from typing import NamedTuple, assert_never

import numpy as np

from grader.explanation.arithmetic import Term, factor, in_a_row, product, symbol
from grader.explanation.letters import force_name
from grader.explanation.page import Page
from grader.explanation.rounding import without_round_off
from grader.i18n import gettext as _
from grader.quantities.printing import print_quantity
from grader.quantities.units import FORCE, MOMENT, base_unit
from grader.questions.case import Case
from solver import Misfit, NodeLoad, PointLoad, Settlement, SpreadLoad, Structure, Temperature, indeterminacy
from solver.arithmetic.round_off import net
from solver.axes import Point, turned
from solver.force_state import ForceState
from solver.loads import Load
from solver.model import DIRECTIONS, Direction

_LETTERS: dict[Direction, str] = {"x": "H", "y": "V", "rz": "M"}
_UNIT_FORCES = {"x": (1, 0, 0), "y": (0, 1, 0), "rz": (0, 0, 1)}
_GAUSS_POINTS = 40

# Nodes and members, as ("node", name) and ("member", name), since the two may share a name.
FreeBody = set[tuple[str, str]]


class Force(NamedTuple):
    """A force and a couple that stand for a load or a reaction, and the node or the member that they act on."""

    owner: tuple[str, str]
    point: Point
    x: float
    y: float
    couple: float

    @property
    def is_zero(self) -> bool:
        return not (self.x or self.y or self.couple)

    def component(self, along: Direction) -> float:
        return (self.x, self.y, self.couple)[DIRECTIONS.index(along)]


def _directions(structure: Structure) -> tuple[Direction, ...]:
    """Return the directions in which a node is in equilibrium. A shaft has only one."""
    return DIRECTIONS[:1] if structure.kind == "shaft" else DIRECTIONS


def _restrained_directions(structure: Structure) -> Iterator[tuple[str, Direction]]:
    """Yield the node and the direction of each reaction."""
    for node, support in structure.supports.items():
        for along in _directions(structure):
            if support.restrains(along):
                yield node, along


def write_degree(page: Page, structure: Structure, needed: int) -> None:
    """Write the count of the degree of indeterminacy. `needed` is the number of redundants to be found."""
    page.section(_("Degree of indeterminacy"))
    members = len(structure.members)
    nodes = len(structure.nodes)
    reactions = len(list(_restrained_directions(structure)))
    released = 0
    for name in structure.members:
        at_start, at_end = structure.releases(name)
        released += len(at_start) + len(at_end)
    pins = len(structure.pin_joints())
    count = indeterminacy(structure)
    terms = [
        Term(product(3, members), 3 * members),
        Term("", reactions),
        Term("", -released),
        Term("−" + product(3, nodes), -3 * nodes),
        Term("", pins),
    ]
    words = _(
        "Each member has three unknown forces, each reaction adds one and each hinged or sliding end takes one away. "
        "Each node has three equations of equilibrium, or two if all its members are hinged there."
    )
    if structure.kind == "shaft":
        terms = [Term("", members), Term("", reactions), Term("", -nodes)]
        words = _("Each member and each support has one unknown torque, and each node one equation of equilibrium.")
    elif all(member.bar for member in structure.members.values()) and pins == nodes:
        terms = [Term("", members), Term("", reactions), Term("−" + product(2, nodes), -2 * nodes)]
        words = _("Each bar and each reaction is one unknown force, and each joint has two equations of equilibrium.")
    page.say(words)
    page.sum(symbol("n"), terms, total=count)
    if not count:
        page.say(_("The structure is stable and statically determinate."))
    elif needed < count:
        page.say(
            _("Redundants that strain only rigid parts are left out, so the number to be found is {count}.").format(
                count=needed
            )
        )


def load_resultants(structure: Structure, loads: Iterable[Load]) -> Iterator[Force]:
    """Yield the resultant of each load that is a force or a couple."""
    for load in loads:
        match load:
            case NodeLoad():
                yield Force(("node", load.node), structure.nodes[load.node], load.Fx, load.Fy, load.M)
            case PointLoad():
                point = structure.axis(load.member).point(load.at)
                yield Force(("member", load.member), point, load.Fx, load.Fy, load.M)
            case SpreadLoad():
                yield _resultant(structure, load)
            case Temperature() | Misfit() | Settlement():
                pass
            case _:
                assert_never(load)


def _resultant(structure: Structure, load: SpreadLoad) -> Force:
    """Return a spread load as a horizontal and a vertical force, each on its own line of action.

    A component that adds up to nothing leaves a couple.
    """
    pieces = list(_point_forces(structure, load))
    x = net(*(piece.x for piece in pieces))
    y = net(*(piece.y for piece in pieces))
    moment_of_x = net(*(piece.point[1] * piece.x for piece in pieces))
    moment_of_y = net(*(piece.point[0] * piece.y for piece in pieces))
    point_x: float = 0
    point_y: float = 0
    couple: float = 0
    if y:
        point_x = moment_of_y / y
    else:
        couple = moment_of_y
    if x:
        point_y = moment_of_x / x
    else:
        couple -= moment_of_x
    return Force(("member", load.member), (point_x, point_y), x, y, couple)


def _point_forces(structure: Structure, load: SpreadLoad) -> Iterator[Force]:
    """Yield a spread load as forces at Gauss points, stretch by stretch between the extremes of the axis."""
    axis = structure.axis(load.member)
    end = axis.length if load.end is None else load.end
    extremes = [at for at in axis.extremes() if load.start < at < end]
    for first, last in pairwise([load.start, *extremes, end]):
        if last <= first:
            continue
        places, weights = np.polynomial.legendre.leggauss(_GAUSS_POINTS)
        for place, weight in zip(places.tolist(), weights.tolist(), strict=True):
            at = (first + last + place * (last - first)) / 2
            share = (at - load.start) / (end - load.start)
            cos, sin = axis.direction(at)
            ds = weight * (last - first) / 2
            qx, qy, qn, qt = (ds * (q0 + share * (q1 - q0)) for q0, q1 in (load.qx, load.qy, load.qn, load.qt))
            if load.projected:
                qx *= abs(sin)
                qy *= abs(cos)
            local_x, local_y = turned(qt, qn, cos, sin)
            yield Force(("member", load.member), axis.point(at), qx + local_x, qy + local_y, 0)


def balance(forces: Iterable[Force], along: Direction, pole: Point) -> list[Term]:
    """Return the non-zero terms of the sum of the forces along x or y, or of their moments about `pole`."""
    terms = []
    for force in forces:
        if along != "rz":
            terms.append(Term("", force.component(along)))
            continue
        run = net(force.point[0], -pole[0])
        rise = net(pole[1], -force.point[1])
        terms.append(Term(product(force.y, run), force.y * run))
        terms.append(Term(product(force.x, rise), force.x * rise))
        terms.append(Term("", force.couple))
    return [term for term in terms if term.value]


def _sum_name(along: Direction, node: str, structure: Structure) -> str:
    if structure.kind == "shaft":
        return "Σ" + force_name(structure, "torque")
    if along == "rz":
        return "Σ" + symbol("M", escape(node))
    return "Σ" + symbol("F", along)


def _unknowns(structure: Structure) -> Iterator[tuple[str, Force, Direction]]:
    """Yield each reaction's symbol, a unit of it, and its direction in the support's axes."""
    for node, along in _restrained_directions(structure):
        unit_x, unit_y, couple = _UNIT_FORCES[along]
        x, y = turned(unit_x, unit_y, *structure.node_axes(node))
        unit_force = Force(("node", node), structure.nodes[node], x, y, couple)
        yield _reaction_symbol(structure, node, along), unit_force, along


def _reaction_symbol(structure: Structure, node: str, along: Direction) -> str:
    if structure.kind == "shaft":
        return force_name(structure, "torque", escape(node))
    if along == "rz":
        # A reaction couple is set apart from the bending moment at the same node, whose sign may differ.
        return symbol(_LETTERS[along], "R," + escape(node))
    prime = "′" if structure.supports[node].angle else ""
    return symbol(_LETTERS[along] + prime, escape(node))


def side_of(structure: Structure, member: str, node: str) -> FreeBody:
    """Return a member, and all that can be reached from one of its nodes without passing along it."""
    reached = {("member", member)}
    waiting = [node]
    while waiting:
        here = waiting.pop()
        reached.add(("node", here))
        for name, other in structure.members.items():
            if here in (other.start, other.end) and ("member", name) not in reached:
                reached.add(("member", name))
                waiting.append(other.end if here == other.start else other.start)
    return reached


def free_bodies_at_hinges(structure: Structure) -> Iterator[tuple[str, FreeBody]]:
    """Yield the node of each hinged member end whose cut parts the structure in two, and the member's side of it."""
    for name, member in structure.members.items():
        ends = member.start, member.end
        for node, far_node, released in zip(ends, reversed(ends), structure.releases(name), strict=True):
            if "moment" not in released:
                continue
            side = side_of(structure, name, far_node)
            if ("node", node) not in side:
                yield node, side


def moments_on(structure: Structure, node: str, side: FreeBody) -> str:
    """Return the name of the sum of the moments about a node of all that acts on a free body."""
    members = ", ".join(name for name in structure.members if ("member", name) in side)
    return f"{_sum_name('rz', node, structure)} ({escape(_('on {members}').format(members=members))})"


def write_reactions(page: Page, case: Case) -> None:
    """Write the equations of equilibrium of a determinate structure, and the reactions that they give."""
    structure = case.structure
    solution = case.solution
    unknowns = list(_unknowns(structure))
    loads = list(load_resultants(structure, solution.loads))
    if all(load.is_zero for load in loads):
        page.say(
            _("A determinate structure follows temperature, misfit and support movement freely, so no force arises.")
        )
        return
    hinges = {}
    for node, side in free_bodies_at_hinges(structure):
        is_all_the_rest = len(side) >= len(structure.members) + len(structure.nodes) - 1
        if not (node in structure.supports and is_all_the_rest):
            hinges[node] = side
    sentences = [_("The reactions follow from equilibrium.")]
    if any(isinstance(load, SpreadLoad) for load in solution.loads):
        sentences.append(_("A spread load enters by its resultant."))
    if hinges:
        sentences.append(_("At a hinge, the moments on one side of it add up to zero."))
    page.say(*sentences)

    def write_equation(name: str, along: Direction, pole: Point, side: FreeBody | None = None) -> None:
        terms = []
        for letter, unit_force, _along in unknowns:
            if side is None or unit_force.owner in side:
                coefficient = net(*(term.value for term in balance([unit_force], along, pole)))
                if coefficient:
                    terms.append(letter if coefficient == 1 else product(coefficient, letter))
        if terms:
            acting = [load for load in loads if side is None or load.owner in side]
            terms += [term.working or factor(term.value) for term in balance(acting, along, pole)]
            page.equation(f"{name}: {' + '.join(terms)} = 0")

    first_support = next(iter(structure.supports))
    for along in _directions(structure):
        write_equation(_sum_name(along, first_support, structure), along, structure.nodes[first_support])
    for node, side in hinges.items():
        write_equation(moments_on(structure, node, side), "rz", structure.nodes[node], side)
    write_reaction_values(page, solution)


def write_reaction_values(page: Page, state: ForceState) -> None:
    """List the reactions, each in its support's axes."""
    equalities = []
    for letter, unit_force, along in _unknowns(state.structure):
        _kind, node = unit_force.owner
        reaction = state.reaction(node)
        unit = base_unit(MOMENT if along == "rz" or state.structure.kind == "shaft" else FORCE)
        value = net(reaction.x * unit_force.x, reaction.y * unit_force.y, reaction.rz * unit_force.couple)
        equalities.append(f"{letter}\u00a0=\u00a0{escape(print_quantity(without_round_off(value), unit))}")
    page.equation(escape(_("Reactions: {values}")).format(values=in_a_row(equalities)))


def check_equilibrium(page: Page, case: Case) -> None:
    """Show that the loads and the reactions balance. In second order the moments are left out."""
    structure = case.structure
    solution = case.solution
    forces = list(load_resultants(structure, solution.loads))
    forces += (Force(("node", node), structure.nodes[node], *solution.reaction(node)) for node in structure.supports)
    # About another point than the one that the reactions were found by.
    pole = list(structure.nodes)[-1]
    sums = {}
    for along in _directions(structure):
        if along == "rz" and structure.analysis == "second_order":
            continue
        if terms := balance(forces, along, structure.nodes[pole]):
            sums[along] = terms
    if sums:
        page.say(_("Equilibrium: the loads and the reactions balance."))
    for along, terms in sums.items():
        page.sum(_sum_name(along, pole, structure), terms)
