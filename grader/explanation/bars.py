"""The forces in bars by statics: from the joints of a truss, and for a tie from the moments about a hinge."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from html import escape

from grader.explanation.arithmetic import NEGLIGIBLE_COSINE, factor, in_a_row, over, product, symbol
from grader.explanation.free_bodies import Force, balance, free_bodies_at_hinges, load_resultants
from grader.explanation.page import Page
from grader.explanation.statics import moments_on
from grader.i18n import gettext as _
from grader.quantities.printing import print_quantity
from grader.quantities.units import FORCE, base_unit
from solver import PointLoad, Solution, SpreadLoad, Structure
from solver.arithmetic.round_off import net
from solver.loads import Load


def outer_forces(solution: Solution, loads: list[Load]) -> list[Force]:
    """Return the reactions and the resultants of `loads`."""
    structure = solution.structure
    reactions = (Force(("node", node), structure.nodes[node], *solution.reaction(node)) for node in structure.supports)
    return [*reactions, *load_resultants(structure, loads)]


def plain_bars(solution: Solution) -> set[str]:
    """Return the straight bars with no load on them, each of which has a single force."""
    loaded = {load.member for load in solution.loads if isinstance(load, PointLoad | SpreadLoad)}
    members = solution.structure.members
    return {name for name, member in members.items() if member.bar and not (member.arc or member.parabola)} - loaded


def without_members(structure: Structure, names: Collection[str]) -> Structure:
    members = {name: member for name, member in structure.members.items() if name not in names}
    return replace(structure, members=members)


def pulls_of(structure: Structure, bar: str, force: float) -> Iterator[Force]:
    """Yield the forces that a bar with this tension puts on its two nodes."""
    member = structure.members[bar]
    cos, sin = structure.axis(bar).direction(0)
    for node, sign in (member.start, 1), (member.end, -1):
        yield Force(("node", node), structure.nodes[node], sign * force * cos, sign * force * sin, 0)


def write_bar_forces(page: Page, solution: Solution) -> None:
    """Find the forces in the bars of a determinate structure.

    Each bar is marked as shown, with its solution, for questions to refer to.
    """
    outer = outer_forces(solution, list(solution.loads))
    if all(force.is_zero for force in outer):
        return
    _write_joints(page, solution, outer)
    for bar in sorted(plain_bars(solution)):
        if not page.shown_in((solution, bar)):
            _write_tie(page, solution, bar, outer)


def _write_tie(page: Page, solution: Solution, bar: str, outer: list[Force]) -> None:
    """Cut a bar, and find its force from a part that only a hinge then holds to the rest, if there is one."""
    structure = solution.structure
    for hinge, side in free_bodies_at_hinges(without_members(structure, [bar])):
        pole = structure.nodes[hinge]
        pulls = [pull for pull in pulls_of(structure, bar, 1) if pull.owner in side]
        arm = net(*(term.value for term in balance(pulls, "rz", pole)))
        if not arm:
            continue
        page.mark_shown((solution, bar))
        name = symbol("N", escape(bar))
        terms = balance([force for force in outer if force.owner in side], "rz", pole)
        words = _("Cut {bar}, and take the moments about the hinge {hinge} of all that acts on one side of it.")
        page.say(words.format(bar=bar, hinge=hinge))
        equation = " + ".join([product(arm, name), *(term.working or factor(term.value) for term in terms)])
        page.equation(f"{moments_on(structure, hinge, side)}: {equation} = 0")
        working = over(-net(*(term.value for term in terms)), arm)
        page.value(name, working, solution.forces(bar, 0).axial, base_unit(FORCE))
        return


def _next_joint(bars_at: dict[str, list[str]], solved: set[str]) -> str | None:
    """Return the first joint with one or two unknown forces, or None."""
    for node, bars in bars_at.items():
        if 0 < len(set(bars) - solved) <= 2:
            return node
    return None


def _write_joints(page: Page, solution: Solution, outer: list[Force]) -> None:
    """Solve the joints where only unloaded bars meet, in an order that leaves at most two unknown forces at each."""
    structure = solution.structure
    bars = plain_bars(solution)
    bars_at = {}
    for node in structure.nodes:
        meeting = [name for name, member in structure.members.items() if node in (member.start, member.end)]
        if set(meeting) <= bars:
            bars_at[node] = meeting
    solved: set[str] = set()
    while joint := _next_joint(bars_at, solved):
        if not solved:
            page.step(_("Equilibrium of the joints"))
            page.say(_("Each bar pulls on its joints when its force is positive. The values are in kN."))
        _write_joint_equations(page, solution, joint, bars_at[joint], solved, outer)
        equalities = []
        for bar in bars_at[joint]:
            if bar not in solved:
                value = print_quantity(solution.forces(bar, 0).axial, base_unit(FORCE))
                equalities.append(f"{symbol('N', escape(bar))} = <b>{escape(value)}</b>")
                solved.add(bar)
                page.mark_shown((solution, bar))
        page.equation(in_a_row(equalities))


def _write_joint_equations(
    page: Page, solution: Solution, joint: str, bars: list[str], solved: set[str], outer: list[Force]
) -> None:
    """Write ΣFx = 0 and ΣFy = 0, with numbers for the bars that are solved and symbols for the others."""
    structure = solution.structure
    for index, along in enumerate("xy"):
        terms = []
        for bar in bars:
            cosine = structure.axis(bar).direction(0)[index]
            if structure.members[bar].start != joint:
                cosine = -cosine
            size: float | str = symbol("N", escape(bar))
            if bar in solved:
                size = solution.forces(bar, 0).axial
            if abs(cosine) > NEGLIGIBLE_COSINE and size:
                terms.append(product(size) if cosine == 1 else product(cosine, size))
        total = net(*((force.x, force.y)[index] for force in outer if force.owner == ("node", joint)))
        if total:
            terms.append(factor(total))
        if terms:
            page.equation(f"{escape(joint)}, Σ{symbol('F', along)}: {' + '.join(terms)} = 0")
