"""A frame of one contour, solved as a section under eccentric compression.

The strains of a primary system are a fictitious load on the contour. The redundants add a moment that is linear in x
and y, and whose own strains M/EI must balance that load: just as the stress in a section balances an eccentric force.
"""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from solver.arithmetic.linear import independent, solve_square
from solver.arithmetic.round_off import net
from solver.axes import Point, turned
from solver.contours.centre import ElasticCentre, elastic_centre
from solver.contours.closure import FictitiousLoad, resultant
from solver.contours.path import Path, find_path
from solver.errors import SolverError, sentence
from solver.force_method.method import ForceMethod
from solver.force_method.redundants import Redundant
from solver.force_method.states import member_gap
from solver.loads import Cause, Load, Settlement
from solver.model import DIRECTIONS, RELEASES, Side, Structure
from solver.preconditions import indeterminacy


class EccentricMoment(NamedTuple):
    """The moment of the primary system, what the redundants add to it, and their sum, in the member's own sign."""

    primary: float
    added: float
    total: float


def single_contour(structure: Structure) -> tuple[Path, list[FictitiousLoad]]:
    """The path, and a unit kink or shift for each hinge, release and free direction of an end support."""
    degree, path = indeterminacy(structure), find_path(structure)
    freedoms = list(_freedoms(structure, path)) if path else []
    if path is None or structure.kind == "shaft" or degree != 3 - len(freedoms):
        raise SolverError(
            sentence(
                "This needs a single contour: one chain between two supports, or one ring on determinate supports."
            )
        )
    return path, freedoms


def _unit(point: Point, index: int, direction: Point) -> FictitiousLoad:
    if index == 2:
        return FictitiousLoad((*point, 0), rotation=(0, 0, 1))
    return FictitiousLoad((*point, 0), shift=(*turned(1 - index, index, *direction), 0))


def _freedoms(structure: Structure, path: Path) -> Iterator[FictitiousLoad]:
    hinged = dict.fromkeys(path.nodes, 0)
    for name in path.members:
        member, axis = structure.members[name], structure.axis(name)
        for node, at, released in zip(
            (member.start, member.end), (0, axis.length), structure.releases(name), strict=True
        ):
            hinged[node] += "moment" in released
            yield from (_unit(structure.nodes[node], k, axis.direction(at)) for k in (0, 1) if RELEASES[k] in released)
    for node in () if path.is_ring else (path.nodes[0], path.nodes[-1]):
        free = [k for k, along in enumerate(DIRECTIONS) if not structure.supports[node].restrains(along)]
        hinged[node] += 2 in free
        yield from (_unit(structure.nodes[node], k, structure.node_axes(node)) for k in free if k < 2)
    yield from (_unit(structure.nodes[node], 2, (1, 0)) for node, count in hinged.items() if count)


class Contour:
    """The contour is followed clockwise, so a positive kink opens its inner angle.

    The arguments are those of `ForceMethod`, which supplies only the load state.
    """

    def __init__(
        self,
        structure: Structure,
        redundants: Sequence[Redundant] | None = None,
        *,
        cause: Cause | None = None,
        loads: Iterable[Load] | None = None,
    ) -> None:
        self._path, freedoms = single_contour(structure)
        if structure.analysis != "first_order":
            raise SolverError(sentence("Fictitious loads are a first-order method. Take out “analysis: second_order”."))
        self.structure, self.freedoms = structure, tuple(freedoms)
        method = ForceMethod(structure, redundants, cause=cause, loads=loads)
        self.redundants = method.redundants
        self.load_state = method.load_state
        # One for each member of the contour, at its start, and one for each end support.
        self.fictitious_loads = {name: self._of_member(name, way) for name, way in self._path.members.items()}
        ends = {} if self._path.is_ring else {self._path.nodes[0]: 1, self._path.nodes[-1]: -1}
        settlements = [load for load in method.loads if isinstance(load, Settlement)]
        self.support_loads = {node: self._of_support(node, way, settlements) for node, way in ends.items()}

    def _of_member(self, name: str, way: int) -> FictitiousLoad:
        x, y, kink = member_gap(self.load_state, name)
        point = self.structure.nodes[self.structure.members[name].start]
        return FictitiousLoad((*point, 0), rotation=(0, 0, way * kink), shift=(way * x, way * y, 0))

    def _of_support(self, node: str, way: int, settlements: list[Settlement]) -> FictitiousLoad:
        support, (cos, sin) = self.structure.supports[node], self.structure.node_axes(node)
        own = [(*turned(each.dx, each.dy, cos, -sin), each.rz) for each in settlements if each.node == node]
        reaction = self.load_state.reaction(node)
        forces, moved = (*turned(reaction.x, reaction.y, cos, -sin), reaction.rz), []
        for k, along in enumerate(DIRECTIONS):
            give = -forces[k] / support.springs[along] if along in support.springs else 0
            moved.append(way * net(give, *(each[k] for each in own)) if support.restrains(along) else 0)
        shift = turned(moved[0], moved[1], cos, sin)
        return FictitiousLoad((*self.structure.nodes[node], 0), rotation=(0, 0, moved[2]), shift=(*shift, 0))

    @cached_property
    def _centre(self) -> ElasticCentre:
        return elastic_centre(self.structure)

    def resultant(self, pole: Point | None = None) -> FictitiousLoad:
        """About the elastic centre by default. Its rotation about z is θ, and its shift is (Mxθ, Myθ)."""
        x, y = pole or self._centre[:2]
        return resultant([*self.fictitious_loads.values(), *self.support_loads.values()], (x, y, 0))

    @cached_property
    def added_plane(self) -> list[float]:
        """The added moment Z + X·y - Y·x about the centre, as [Z, X, Y].

        In principal axes with no hinge this is Umansky's formula (56): Z = -θ/F, X = -Mxθ/Jx and Y = -Myθ/Jy. A hinge
        or a slide is a support of the section, which takes a fictitious reaction and holds the added force at zero.
        """
        structure, centre = self.structure, self._centre
        members = [structure.members[name] for name in self._path.members]
        is_sprung = any(structure.supports[node].springs.keys() - {"rz"} for node in self.support_loads)
        if is_sprung or any(member.EA is not None or member.GA is not None for member in members):
            raise SolverError(
                sentence(
                    "The eccentric-compression formula counts bending alone. Take out EA, GA and springs along x or y."
                )
            )
        pole = centre.x, centre.y, 0
        columns = [[centre.F, 0, 0], [0, centre.Jx, -centre.Jxy], [0, -centre.Jxy, centre.Jy]]
        *holds, load = (
            [each.rotation[2], *each.shift[:2]]
            for each in (*(resultant([f], pole) for f in self.freedoms), self.resultant())
        )
        rows = [[*row, *(hold[i] for hold in holds), -load[i]] for i, row in enumerate(columns)]
        rows += ([*hold, *(0 for _ in holds), 0] for hold in holds)
        system = np.array(rows, dtype=object if structure.is_exact else float)
        size, area = structure.size(), float(centre.F)
        units = np.array([1, size, size, *(1 if each.rotation[2] else 1 / size for each in self.freedoms)])
        units *= np.array([area**0.5] * 3 + [area**-0.5] * len(holds))
        sound = independent(system[:, :-1].astype(float) / units / units[:, None], 1e-11)
        if len(sound) < len(rows) and any(member.EI is None for member in members):
            raise SolverError(sentence("The members that bend lie on one line, so the formula leaves the others open."))
        found = dict(
            zip(sound, solve_square(system[np.ix_(sound, sound)], system[sound, -1:])[:, 0].tolist(), strict=True)
        )
        return [found.get(index, 0) for index in range(3)]

    def moment(self, member: str, at: float, side: Side | None = None) -> EccentricMoment:
        primary, centre = self.load_state.forces(member, at, side).moment, self._centre
        (x, y), (at_centre, along_x, along_y) = self.structure.axis(member).point(at), self.added_plane
        added = self._path.members.get(member, 0) * net(
            at_centre, along_x * net(y, -centre.y), -along_y * net(x, -centre.x)
        )
        return EccentricMoment(primary, added + 0, net(primary, added))
