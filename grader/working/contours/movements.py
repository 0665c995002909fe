"""The movements of a determinate chain's nodes, as the reactions and the moments of its fictitious load."""

from functools import cached_property, partial

from grader.i18n import gettext as _
from grader.quantities.printing import Symbol
from grader.quantities.units import LENGTH
from grader.working.algebra.formulas import ZERO, Expr, total
from grader.working.algebra.steps import Describe, Description, Stage, as_multiple, step_for
from grader.working.contours import fictitious_words as words
from grader.working.contours.closure import close, closing_hints
from grader.working.contours.fictitious import Fictitious, moments_about
from grader.working.contours.resultant import ContourLoad, freedoms
from grader.working.model.loads import LoadCase
from solver import SolverError, Structure
from solver.contours.contour import single_contour
from solver.model import HINGED, Direction


def suits_fictitious_loads(structure: Structure, node: str, along: Direction) -> bool:
    """Return whether a node lies on a determinate chain between two supports, which moves there as one piece."""
    try:
        path, supports = single_contour(structure)
    except SolverError:
        return False
    if path.is_ring or len(supports) != 3 or node not in path.nodes or structure.analysis != "first_order":
        return False
    allowed = frozenset() if along == "rz" else HINGED
    for name in path.members:
        member = structure.members[name]
        ends = dict(zip((member.start, member.end), structure.releases(name), strict=True))
        if not ends.get(node, allowed) <= allowed:
            return False
    return True


class Movements:
    """A chain under its fictitious load, which its hinges and slides support."""

    def __init__(self, load: ContourLoad) -> None:
        self._load = load
        self._stage = Stage(lambda: words.titled(_("Fictitious reactions and moments"), load.case))

    def at(self, node: str, along: Direction, describe: Describe) -> Expr:
        """Return a node's movement from the loads on its simpler side. Those on the other are a second route."""
        index = self._load.path.nodes.index(node)
        before = [load for loads in self._in_order[: 2 * index + 1] for load in loads]
        after = [load for loads in self._in_order[2 * index + 1 :] for load in loads]
        if index == len(self._load.path.nodes) - 1:
            before = [load for loads in self._in_order[:-1] for load in loads]
            after = self._in_order[-1]
        formulas = [self._effect(before, node, along), -self._effect(after, node, along)]
        if len(after) < len(before):
            formulas.reverse()
        if as_multiple(formulas[0]):
            return formulas[0]
        return step_for(formulas[0], partial(_by_moments, describe), self._stage, lambda: formulas[1:])

    def _effect(self, loads: list[Fictitious], node: str, along: Direction) -> Expr:
        if along == "rz":
            return total(load.weight for load in loads)
        return moments_about(loads, self._load.model.nodes[node])["xy".index(along)]

    @cached_property
    def _in_order(self) -> list[list[Fictitious]]:
        """The loads and the reactions along the chain: those at a node, those of the next member, and so on."""
        contour = self._load
        groups = []
        for node, member in zip(contour.path.nodes, [*contour.path.members, None], strict=True):
            reactions = [reaction for owner, reaction in self._reactions if owner == node]
            groups.append([*contour.loads.get((node, False), ()), *reactions])
            if member:
                groups.append(contour.loads[member, True])
        return groups

    @cached_property
    def _reactions(self) -> list[tuple[str, Fictitious]]:
        """The turn at each hinge and the shift at each slide, with its node."""
        contour = self._load
        case = contour.case
        last = contour.path.nodes[-1]
        pole = contour.model.nodes[last]
        moments = moments_about((load for loads in contour.loads.values() for load in loads), pole)
        gaps = [contour.resultant("theta")]
        for axis, moment in zip("xy", moments, strict=True):
            gaps.append(step_for(moment, partial(_describe_moment, case, axis, last), self._stage))
        units = list(freedoms(contour.model, contour.path))
        columns = [[unit.weight, *moments_about([unit], pole)] for _node, unit in units]
        describes = [partial(words.fictitious_reaction, case, node, unit.weight is not ZERO) for node, unit in units]
        sizes = close(list(zip(*columns, strict=True)), gaps, describes, self._stage)
        return [
            (node, Fictitious(unit.point, unit.weight * size, unit.shift.times(size)))
            for (node, unit), size in zip(units, sizes, strict=True)
        ]


def _describe_moment(case: LoadCase, axis: str, node: str) -> Description:
    title = _("The moment of the fictitious load about {axis} through {node}").format(axis=axis, node=node)
    hints = (closing_hints()[0], words.moment_rule())
    return words.described(case, f"M{axis}_theta", Symbol("M", f"{axis}θ"), [f"({node})"], LENGTH, title, *hints)


def _by_moments(describe: Describe) -> Description:
    hints = (
        _("Take the fictitious loads and reactions on the contour before this node."),
        _("Their sum is the node's rotation, and their moments about it are its displacements."),
    )
    return describe()._replace(hints=hints)
