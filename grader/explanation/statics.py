"""The degree of indeterminacy, reactions by statics, and the check of equilibrium."""

from collections.abc import Iterator
from html import escape

from grader.explanation.arithmetic import Term, factor, in_a_row, product, symbol
from grader.explanation.free_bodies import Force, FreeBody, balance, free_bodies_at_hinges, load_resultants
from grader.explanation.letters import force_name
from grader.explanation.page import Page
from grader.explanation.rounding import without_round_off
from grader.i18n import gettext as _
from grader.quantities.printing import print_quantity
from grader.quantities.units import FORCE, MOMENT, base_unit
from grader.questions.case import Case
from solver import SpreadLoad, Structure, indeterminacy
from solver.arithmetic.round_off import net
from solver.axes import Point, turned
from solver.force_state import ForceState
from solver.model import DIRECTIONS, Direction

_LETTERS: dict[Direction, str] = {"x": "H", "y": "V", "rz": "M"}
_UNIT_FORCES = {"x": (1, 0, 0), "y": (0, 1, 0), "rz": (0, 0, 1)}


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
