"""The degree of static indeterminacy, by counting."""

from typing import NamedTuple

from grader.i18n import gettext as _
from grader.quantities.printing import Symbol
from grader.quantities.units import PURE
from grader.working.algebra.steps import Description, Stage, Step
from grader.working.model.structure import Model
from solver import Structure
from solver.model import DIRECTIONS

# Past this degree, a second way through a problem takes too long to build.
MOST_FOR_OTHER_WAYS = 8


class Counts(NamedTuple):
    members: int
    reactions: int
    releases: int
    nodes: int
    pins: int


def degree(structure: Structure) -> int:
    """Return the degree of a stable structure: its unknown forces less its equations."""
    counts = _count(structure)
    if structure.kind == "shaft":
        return counts.members + counts.reactions - counts.nodes
    return 3 * counts.members + counts.reactions - counts.releases - 3 * counts.nodes + counts.pins


def degree_step(model: Model) -> Step:
    """Return the step that counts the degree. The counts are givens, since the figure shows them."""
    structure = model.structure
    counts = _count(structure)
    members, reactions, releases, nodes, pins = map(model.givens.bare, counts, ("m", "r", "s", "j", "p"))
    is_truss = all(member.bar for member in structure.members.values()) and counts.pins == counts.nodes
    if model.is_shaft:
        formula = members + reactions - nodes
    elif is_truss and counts.releases == 2 * counts.members:
        formula = members + reactions - 2 * nodes
    else:
        is_truss = False
        formula = 3 * members + reactions - releases - 3 * nodes + pins

    def describe() -> Description:
        rule = _(
            "Each member has three unknown forces, each reaction adds one and each hinged or sliding end takes one "
            "away. Each node has three equations of equilibrium, or two if all its members are hinged there."
        )
        if model.is_shaft:
            rule = _("Each member and each support has one unknown torque, and each node one equation of equilibrium.")
        elif is_truss:
            rule = _(
                "Each bar and each reaction is one unknown force, and each joint has two equations of equilibrium."
            )
        hints = (_("Count the unknown forces and the equations of equilibrium."), rule)
        return Description("n", Symbol("n", ""), PURE, _("Degree of indeterminacy"), hints)

    return Step(formula, describe, Stage(lambda: _("Degree of indeterminacy")))


def _count(structure: Structure) -> Counts:
    directions = DIRECTIONS[:1] if structure.kind == "shaft" else DIRECTIONS
    reactions = [along for support in structure.supports.values() for along in directions if support.restrains(along)]
    releases = sum(len(released) for name in structure.members for released in structure.releases(name))
    return Counts(len(structure.members), len(reactions), releases, len(structure.nodes), len(structure.pin_joints()))
