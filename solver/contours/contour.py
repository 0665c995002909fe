"""A frame of one contour, solved as a section under eccentric compression.

The strains of a primary system are a fictitious load on the contour. The redundants add a moment that is linear in x
and y, and whose own strains M/EI must balance that load: just as the stress in a section balances an eccentric force.
"""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from solver.arithmetic.linear import independent, solve_square
from solver.arithmetic.round_off import Array, net
from solver.axes import Point, turned
from solver.contours.centre import ElasticCentre, elastic_centre
from solver.contours.closure import FictitiousLoad, resultant
from solver.contours.path import Path, find_path
from solver.errors import SolverError, sentence
from solver.force_method.method import ForceMethod
from solver.force_method.redundants import Redundant
from solver.force_method.states import member_gap
from solver.loads import Cause, Load, Settlement
from solver.model import DIRECTIONS, Side, Structure, first_coordinate
from solver.preconditions import indeterminacy

# The tolerance of the rank of the equations for the added moment, once they are scaled to a size of 1.
_RANK_TOLERANCE = 1e-11


class EccentricMoment(NamedTuple):
    """The bending moment at a section in two parts, each positive when it stretches the member's bottom.

    Attributes:
        primary: The moment in the primary system.
        added: What the redundants add to it.
        total: Their sum.
    """

    primary: float
    added: float
    total: float


def single_contour(structure: Structure) -> tuple[Path, list[FictitiousLoad]]:
    """Return the path, and a unit kink or shift for each hinge, release and free direction of an end support."""
    degree = indeterminacy(structure)
    path = find_path(structure)
    freedoms = list(_freedoms(structure, path)) if path else []
    if path is None or structure.kind == "shaft" or degree != 3 - len(freedoms):
        raise SolverError(
            sentence(
                "This needs a single contour: one chain between two supports, or one ring on determinate supports."
            )
        )
    return path, freedoms


def _unit_shift(point: Point, vector: Point, axes: Point) -> FictitiousLoad:
    """Return a shift by a vector that is given in turned axes, which `axes` gives by their cosine and sine."""
    return FictitiousLoad((*point, 0), shift=(*turned(*vector, *axes), 0))


def _freedoms(structure: Structure, path: Path) -> Iterator[FictitiousLoad]:
    """Yield the shifts in members, the shifts at the end supports, and then one kink for each hinged node."""
    hinged = set()
    for name in path.members:
        member = structure.members[name]
        axis = structure.axis(name)
        ends = zip((member.start, member.end), (0, axis.length), structure.releases(name), strict=True)
        for node, at, released in ends:
            if "axial" in released:
                yield _unit_shift(structure.nodes[node], (1, 0), axis.direction(at))
            if "shear" in released:
                yield _unit_shift(structure.nodes[node], (0, 1), axis.direction(at))
            if "moment" in released:
                hinged.add(node)
    if not path.is_ring:
        for node in path.nodes[0], path.nodes[-1]:
            support = structure.supports[node]
            if not support.restrains("x"):
                yield _unit_shift(structure.nodes[node], (1, 0), structure.node_axes(node))
            if not support.restrains("y"):
                yield _unit_shift(structure.nodes[node], (0, 1), structure.node_axes(node))
            if not support.restrains("rz"):
                hinged.add(node)
    for node in dict.fromkeys(path.nodes):
        if node in hinged:
            yield FictitiousLoad((*structure.nodes[node], 0), rotation=(0, 0, 1))


def _in_plane(load: FictitiousLoad) -> list[float]:
    """Return the rotation about z and the shifts along x and y."""
    return [load.rotation[2], *load.shift[:2]]


class Contour:
    """A frame of one contour, with its fictitious loads and the moments that they give.

    The contour is followed clockwise, so a positive kink opens its inner angle. The arguments are those of
    `ForceMethod`, which supplies only the load state.

    Args:
        structure: One chain between two supports, or one ring on determinate supports, in first order.
        redundants: The forces to free in the primary system. Without them, `choose_redundants` picks them.
        cause: As in `solve`.
        loads: As in `solve`.

    Attributes:
        structure: The structure.
        redundants: The forces that are freed.
        load_state: The primary system under the loads.
        freedoms: A unit kink or shift for each hinge, release and free direction of an end support.
        fictitious_loads: The strains of each member of the contour, as one load at its start.
        support_loads: The movement of each end support, as a load at its node.

    Raises:
        SolverError: The structure is not such a contour, or `ForceMethod` refuses it.

    Example:
        The ends of a clamped beam under a uniform load have -ql²/12.

        >>> from solver import FIXED, Member, SpreadLoad
        >>> beam = Structure(
        ...     nodes={"A": (0, 0), "B": (6, 0)},
        ...     members={"AB": Member("A", "B", EI=9000)},
        ...     supports={"A": FIXED, "B": FIXED},
        ...     loads=(SpreadLoad("AB", qy=(-10, -10)),),
        ... )
        >>> round(Contour(beam).moment("AB", 0).total, 9)
        -30.0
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
        self.structure = structure
        self.freedoms = tuple(freedoms)
        method = ForceMethod(structure, redundants, cause=cause, loads=loads)
        self.redundants = method.redundants
        self.load_state = method.load_state
        self.fictitious_loads = {name: self._member_load(name, sign) for name, sign in self._path.members.items()}
        ends = {} if self._path.is_ring else {self._path.nodes[0]: 1, self._path.nodes[-1]: -1}
        settlements = [load for load in method.loads if isinstance(load, Settlement)]
        self.support_loads = {node: self._support_load(node, sign, settlements) for node, sign in ends.items()}

    def _member_load(self, name: str, sign: int) -> FictitiousLoad:
        x, y, kink = member_gap(self.load_state, name)
        point = self.structure.nodes[self.structure.members[name].start]
        return FictitiousLoad((*point, 0), rotation=(0, 0, sign * kink), shift=(sign * x, sign * y, 0))

    def _support_load(self, node: str, sign: int, settlements: list[Settlement]) -> FictitiousLoad:
        support = self.structure.supports[node]
        cos, sin = self.structure.node_axes(node)
        # These are in the axes of the support.
        imposed = [(*turned(load.dx, load.dy, cos, -sin), load.rz) for load in settlements if load.node == node]
        reaction = self.load_state.reaction(node)
        forces = *turned(reaction.x, reaction.y, cos, -sin), reaction.rz
        movement = []
        for k, along in enumerate(DIRECTIONS):
            if support.restrains(along):
                in_spring = -forces[k] / support.springs[along] if along in support.springs else 0
                movement.append(sign * net(in_spring, *(settlement[k] for settlement in imposed)))
            else:
                movement.append(0)
        shift = turned(movement[0], movement[1], cos, sin)
        return FictitiousLoad((*self.structure.nodes[node], 0), rotation=(0, 0, movement[2]), shift=(*shift, 0))

    @cached_property
    def _centre(self) -> ElasticCentre:
        return elastic_centre(self.structure)

    def resultant(self, pole: Point | None = None) -> FictitiousLoad:
        """Return the resultant of the fictitious loads about a pole, which is the elastic centre by default.

        Its rotation about z is θ, and its shift is (Mxθ, Myθ).
        """
        x, y = pole or self._centre[:2]
        return resultant([*self.fictitious_loads.values(), *self.support_loads.values()], (x, y, 0))

    @cached_property
    def added_plane(self) -> list[float]:
        """The added moment Z + X·y - Y·x about the centre, as [Z, X, Y].

        In principal axes with no hinge this is Umansky's formula (56): Z = -θ/F, X = -Mxθ/Jx and Y = -Myθ/Jy. A hinge
        or a slide is a support of the section, which takes a fictitious reaction and holds the added force at zero.
        """
        structure = self.structure
        centre = self._centre
        members = [structure.members[name] for name in self._path.members]
        is_sprung = any(structure.supports[node].springs.keys() - {"rz"} for node in self.support_loads)
        if is_sprung or any(member.EA is not None or member.GA is not None for member in members):
            raise SolverError(
                sentence(
                    "The eccentric-compression formula counts bending alone. Take out EA, GA and springs along x or y."
                )
            )
        system = self._section_equations()
        # For the rank, each unknown is taken in a unit that makes the entries of size 1.
        size = structure.size()
        area = float(centre.F)
        units = np.array([1, size, size, *(1 if freedom.rotation[2] else 1 / size for freedom in self.freedoms)])
        units *= np.array([area**0.5] * 3 + [area**-0.5] * len(self.freedoms))
        rows = independent(system[:, :-1].astype(float) / units / units[:, None], _RANK_TOLERANCE)
        if len(rows) < len(system) and any(member.EI is None for member in members):
            raise SolverError(sentence("The members that bend lie on one line, so the formula leaves the others open."))
        solution = solve_square(system[np.ix_(rows, rows)], system[rows, -1:], first_coordinate(structure))
        values = dict(zip(rows, solution[:, 0].tolist(), strict=True))
        return [values.get(index, 0) for index in range(3)]

    def _section_equations(self) -> Array:
        """Return the equations in Z, X, Y and the fictitious reactions, with the right-hand side as the last column."""
        centre = self._centre
        pole = centre.x, centre.y, 0
        inertia = [[centre.F, 0, 0], [0, centre.Jx, -centre.Jxy], [0, -centre.Jxy, centre.Jy]]
        supports = [_in_plane(resultant([freedom], pole)) for freedom in self.freedoms]
        load = _in_plane(self.resultant())
        rows = [[*inertia[i], *(support[i] for support in supports), -load[i]] for i in range(3)]
        rows += [[*support, *[0] * len(supports), 0] for support in supports]
        return np.array(rows, dtype=object if self.structure.is_exact else float)

    def moment(self, member: str, at: float, side: Side | None = None) -> EccentricMoment:
        """Return the bending moment at a section, which is given as for `Solution.forces`."""
        primary = self.load_state.forces(member, at, side).moment
        centre = self._centre
        x, y = self.structure.axis(member).point(at)
        at_centre, along_x, along_y = self.added_plane
        sign = self._path.members.get(member, 0)  # An overhang gets no added moment.
        added = sign * net(at_centre, along_x * net(y, -centre.y), -along_y * net(x, -centre.x))
        # Adding 0 turns -0.0 into 0.0.
        return EccentricMoment(primary, added + 0, net(primary, added))
