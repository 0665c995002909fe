"""The degree of indeterminacy, reactions by statics, the final diagrams, and the check of equilibrium."""

from collections.abc import Iterable, Iterator
from html import escape
from itertools import pairwise
from typing import NamedTuple, assert_never

import numpy as np

from grader.explanation.arithmetic import Worked, factor, in_a_row, product, symbol
from grader.explanation.letters import force_name
from grader.explanation.page import Page
from grader.explanation.rounding import settled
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


class Force(NamedTuple):
    """A force and a couple that stand for a load or a reaction, and the node or the member that they act on."""

    owner: tuple[str, str]
    point: Point
    x: float
    y: float
    couple: float


def degree(page: Page, structure: Structure, needed: int) -> None:
    page.section(_("Degree of indeterminacy"))
    members, nodes = len(structure.members), len(structure.nodes)
    directions = DIRECTIONS[:1] if structure.kind == "shaft" else DIRECTIONS
    reactions = sum(support.restrains(along) for support in structure.supports.values() for along in directions)
    released = sum(len(each) for name in structure.members for each in structure.releases(name))
    pins, count = len(structure.pin_joints()), indeterminacy(structure)
    terms = [
        Worked(product(3, members), 3 * members),
        Worked("", reactions),
        Worked("", -released),
        Worked("−" + product(3, nodes), -3 * nodes),
        Worked("", pins),
    ]
    words = _(
        "Each member has three unknown forces, each reaction adds one and each hinged or sliding end takes one away. "
        "Each node has three equations of equilibrium, or two if all its members are hinged there."
    )
    if structure.kind == "shaft":
        terms = [Worked("", members), Worked("", reactions), Worked("", -nodes)]
        words = _("Each member and each support has one unknown torque, and each node one equation of equilibrium.")
    elif all(member.bar for member in structure.members.values()) and pins == nodes:
        terms = [Worked("", members), Worked("", reactions), Worked("−" + product(2, nodes), -2 * nodes)]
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


def of_loads(structure: Structure, loads: Iterable[Load]) -> Iterator[Force]:
    for load in loads:
        match load:
            case NodeLoad():
                yield Force(("node", load.node), structure.nodes[load.node], load.Fx, load.Fy, load.M)
            case PointLoad():
                point = structure.axis(load.member).point(load.at)
                yield Force(("member", load.member), point, load.Fx, load.Fy, load.M)
            case SpreadLoad():
                yield from _resultant(structure, load)
            case Temperature() | Misfit() | Settlement():
                pass
            case _:
                assert_never(load)


def _resultant(structure: Structure, load: SpreadLoad) -> Iterator[Force]:
    """A horizontal and a vertical force, each on its own line of action; a couple for one that adds up to nothing."""
    axis = structure.axis(load.member)
    end = axis.length if load.end is None else load.end
    pieces: list[tuple[float, float, float, float]] = []
    for first, last in pairwise([load.start, *(at for at in axis.extremes() if load.start < at < end), end]):
        for place, weight in (
            zip(*(each.tolist() for each in np.polynomial.legendre.leggauss(40)), strict=True) if last > first else ()
        ):
            at = (first + last + place * (last - first)) / 2
            share, (cos, sin) = (at - load.start) / (end - load.start), axis.direction(at)
            qx, qy, qn, qt = (
                weight * (last - first) / 2 * (a + share * (b - a)) for a, b in (load.qx, load.qy, load.qn, load.qt)
            )
            qx, qy = (qx * abs(sin), qy * abs(cos)) if load.projected else (qx, qy)
            along, across = turned(qt, qn, cos, sin)
            pieces.append((*axis.point(at), qx + along, qy + across))
    x, y, owner = net(*(each[2] for each in pieces)), net(*(each[3] for each in pieces)), ("member", load.member)
    of_x, of_y = net(*(each[1] * each[2] for each in pieces)), net(*(each[0] * each[3] for each in pieces))
    yield Force(owner, (of_y / y if y else 0, of_x / x if x else 0), x, y, (0 if y else of_y) - (0 if x else of_x))


def balance(forces: Iterable[Force], along: Direction, pole: Point) -> list[Worked]:
    terms = []
    for _owner, point, x, y, couple in forces:
        if along != "rz":
            terms.append(Worked("", x if along == "x" else y))
            continue
        run, rise = net(point[0], -pole[0]), net(pole[1], -point[1])
        terms += Worked(product(y, run), y * run), Worked(product(x, rise), x * rise), Worked("", couple)
    return [term for term in terms if term.value]


def _sum_name(along: Direction, node: str, structure: Structure) -> str:
    if structure.kind == "shaft":
        return "Σ" + force_name(structure, "torque")
    return "Σ" + (symbol("M", escape(node)) if along == "rz" else symbol("F", along))


def _unknowns(structure: Structure) -> Iterator[tuple[str, Force, Direction]]:
    """Each reaction's symbol and a unit of it."""
    for node, support in structure.supports.items():
        for index, along in enumerate(DIRECTIONS[:1] if structure.kind == "shaft" else DIRECTIONS):
            if support.restrains(along):
                x, y = turned(index == 0, index == 1, *structure.node_axes(node))
                letter = _LETTERS[along] + "′" * bool(support.angle and index < 2)
                # A reaction couple is set apart from the bending moment at the same node, whose sign may differ.
                place = "R," * (along == "rz") + escape(node)
                yield (
                    force_name(structure, "torque", place) if structure.kind == "shaft" else symbol(letter, place),
                    Force(("node", node), structure.nodes[node], x, y, index == 2),
                    along,
                )


def side_of(structure: Structure, member: str, node: str) -> set[tuple[str, str]]:
    """A member, and all that can be reached from one of its nodes without passing along it."""
    reached, waiting = {("member", member)}, [node]
    while waiting:
        reached.add(("node", here := waiting.pop()))
        for other, each in structure.members.items():
            if here in (each.start, each.end) and ("member", other) not in reached:
                reached.add(("member", other))
                waiting.append(each.end if here == each.start else each.start)
    return reached


def _free_bodies(structure: Structure) -> Iterator[tuple[str, str, set[tuple[str, str]]]]:
    """Each member end that is hinged, if cutting it parts the structure in two: its node, its member and that side."""
    for name, member in structure.members.items():
        ends = member.start, member.end
        for node, far, released in zip(ends, ends[::-1], structure.releases(name), strict=True):
            if "moment" in released and ("node", node) not in (side := side_of(structure, name, far)):
                yield node, name, side


def moments_on(structure: Structure, node: str, side: set[tuple[str, str]]) -> str:
    """The name of the sum of the moments about a node of all that acts on a part."""
    members = ", ".join(name for name in structure.members if ("member", name) in side)
    return f"{_sum_name('rz', node, structure)} ({escape(_('on {members}').format(members=members))})"


def reactions(page: Page, case: Case) -> None:
    structure, solution = case.structure, case.solution
    unknowns, loads = list(_unknowns(structure)), list(of_loads(structure, solution.loads))
    if not any(map(any, (each[2:] for each in loads))):
        page.say(
            _("A determinate structure follows temperature, misfit and support movement freely, so no force arises.")
        )
        return
    pole = next(iter(structure.supports))
    equations = [
        (_sum_name(along, pole, structure), along, pole, None)
        for along in (DIRECTIONS[:1] if structure.kind == "shaft" else DIRECTIONS)
    ]
    hinges: dict[str, tuple[str, Direction, str, set[tuple[str, str]]]] = {
        node: (moments_on(structure, node, side), "rz", node, side)
        for node, _member, side in _free_bodies(structure)
        if node not in structure.supports or len(side) < len(structure.members) + len(structure.nodes) - 1
    }
    page.say(
        _("The reactions follow from equilibrium."),
        _("A spread load enters by its resultant.")
        if any(isinstance(each, SpreadLoad) for each in solution.loads)
        else "",
        _("At a hinge, the moments on one side of it add up to zero.") if hinges else "",
    )
    for name, along, node, side in (*equations, *hinges.values()):
        on_it = [(letter, force) for letter, force, _along in unknowns if side is None or force.owner in side]
        arms = (
            (letter, net(*(term.value for term in balance([force], along, structure.nodes[node]))))
            for letter, force in on_it
        )
        terms = [letter if arm == 1 else product(arm, letter) for letter, arm in arms if arm]
        known = balance((each for each in loads if side is None or each.owner in side), along, structure.nodes[node])
        if terms:
            page.equation(
                f"{name}: {' + '.join([*terms, *(term.working or factor(term.value) for term in known)])} = 0"
            )
    reaction_values(page, solution)


def reaction_values(page: Page, state: ForceState) -> None:
    found = []
    for letter, (owner, _point, x, y, couple), along in _unknowns(state.structure):
        reaction = state.reaction(owner[1])
        unit = base_unit(MOMENT if along == "rz" or state.structure.kind == "shaft" else FORCE)
        value = net(reaction.x * x, reaction.y * y, reaction.rz * couple)
        found.append(f"{letter}\u00a0=\u00a0{escape(print_quantity(settled(value), unit))}")
    page.equation(escape(_("Reactions: {values}")).format(values=in_a_row(found)))


def equilibrium_check(page: Page, case: Case) -> None:
    structure, solution = case.structure, case.solution
    forces = list(of_loads(structure, solution.loads))
    forces += (Force(("node", node), structure.nodes[node], *solution.reaction(node)) for node in structure.supports)
    # About another point than the one that the reactions were found by.
    pole = next(reversed(list(structure.nodes)))
    directions = (
        DIRECTIONS[:1] if structure.kind == "shaft" else DIRECTIONS[: 2 if structure.analysis == "second_order" else 3]
    )
    sums = {along: terms for along in directions if (terms := balance(forces, along, structure.nodes[pole]))}
    if sums:
        page.say(_("Equilibrium: the loads and the reactions balance."))
    for along, terms in sums.items():
        page.sum(_sum_name(along, pole, structure), terms)
