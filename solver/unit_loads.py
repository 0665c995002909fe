"""Flexibility and stiffness matrices and influence lines, all found by solving under unit loads."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from solver.analysis import solve
from solver.arithmetic.linear import independent, solve_square
from solver.errors import SolverError, sentence
from solver.loads import NodeLoad, PointLoad
from solver.model import DIRECTIONS, Direction, Structure, first_coordinate
from solver.solution import Solution

Matrix = tuple[tuple[float, ...], ...]

_LOAD_FIELDS: dict[Direction, str] = {"x": "Fx", "y": "Fy", "rz": "M"}
# The tolerance of the rank of a flexibility matrix that is scaled to a diagonal of ones.
_RANK_TOLERANCE = 1e-10


@dataclass(frozen=True, slots=True)
class Freedom:
    """A degree of freedom: a global direction at a node or at a place on a member.

    Attributes:
        name: The name of the node, or with `at`, of the member.
        along: "x" (to the right), "y" (upwards) or "rz" (counter-clockwise).
        at: The distance from the member's start, or None for a node.
    """

    name: str
    along: Direction
    at: float | None = None

    def unit_load(self, structure: Structure) -> NodeLoad | PointLoad:
        """Return a unit force or couple along this freedom.

        A pin joint takes no couple, so where it ends a single member, the couple goes on that member.
        """
        if self.along not in DIRECTIONS:
            raise SolverError(sentence("A direction is x, y or rz, not {direction}.", direction=self.along))
        size = {_LOAD_FIELDS[self.along]: 1}
        if self.at is not None:
            return PointLoad(self.name, self.at, **size)
        meeting = [name for name, member in structure.members.items() if self.name in (member.start, member.end)]
        if self.along == "rz" and len(meeting) == 1 and self.name in structure.pin_joints():
            is_start = structure.members[meeting[0]].start == self.name
            at = 0 if is_start else structure.axis(meeting[0]).length
            return PointLoad(meeting[0], at, **size)
        return NodeLoad(self.name, **size)

    def displacement(self, solution: Solution) -> float:
        """Return the displacement or the rotation along this freedom."""
        index = DIRECTIONS.index(self.along)
        if self.at is not None:
            return solution.displacement(self.name, self.at)[index]
        if self.along == "rz":
            return solution.rotation(self.name)
        return solution.translation(self.name)[index]


def flexibility_matrix(structure: Structure, freedoms: Sequence[Freedom]) -> Matrix:
    """Return the displacements that unit loads cause.

    Args:
        structure: Its own loads play no part, except for their axial forces in second order.
        freedoms: The directions of the unit loads and of the displacements.

    Returns:
        In row i and column j, the displacement along freedom i under a unit load along freedom j.

    Example:
        At the tip of a cantilever they are l³/3EI, l²/2EI and l/EI.

        >>> from solver import FIXED, Member
        >>> cantilever = Structure(
        ...     nodes={"A": (0, 0), "B": (3, 0)}, members={"AB": Member("A", "B", EI=1)}, supports={"A": FIXED}
        ... )
        >>> np.round(flexibility_matrix(cantilever, [Freedom("B", "y"), Freedom("B", "rz")]), 9).tolist()
        [[9.0, 4.5], [4.5, 3.0]]
    """
    # Reading each displacement once refuses a freedom that the structure lacks, before a load is put on it.
    unloaded = solve(structure, loads=())
    for freedom in freedoms:
        freedom.displacement(unloaded)
    solutions = [solve(structure, loads=[freedom.unit_load(structure)]) for freedom in freedoms]
    return tuple(tuple(freedom.displacement(solution) for solution in solutions) for freedom in freedoms)


def stiffness_matrix(structure: Structure, freedoms: Sequence[Freedom]) -> Matrix:
    """Return the inverse of the flexibility matrix. All other displacements are left free.

    Args:
        structure: As for `flexibility_matrix`.
        freedoms: The directions of the unit displacements and of the forces.

    Returns:
        In row i and column j, the force along freedom i when freedom j moves by 1 and the other given ones are held.

    Raises:
        SolverError: A freedom cannot move, or not without those before it.

    Example:
        Turning the pinned end of a propped cantilever takes 4EI/l.

        >>> from solver import FIXED, PIN, Member
        >>> beam = Structure(
        ...     nodes={"A": (0, 0), "B": (4, 0)},
        ...     members={"AB": Member("A", "B", EI=9000)},
        ...     supports={"A": FIXED, "B": PIN},
        ... )
        >>> round(stiffness_matrix(beam, [Freedom("B", "rz")])[0][0], 6)
        9000.0
    """
    flexibility = np.array(flexibility_matrix(structure, freedoms), dtype=object if structure.is_exact else float)
    floats = flexibility.astype(float).reshape(len(freedoms), len(freedoms))
    scale = np.sqrt(np.abs(floats.diagonal()))
    scale[scale == 0] = 1
    movable = independent(floats / scale / scale[:, None], _RANK_TOLERANCE)
    dependent = [index for index in range(len(freedoms)) if index not in movable]
    if dependent:
        raise SolverError(
            sentence(
                "There is no stiffness matrix: direction {number} cannot move, or not without those before it. "
                "Take it out, or give the members a finite EA.",
                number=str(dependent[0] + 1),
            )
        )
    identity = np.eye(len(freedoms), dtype=flexibility.dtype)
    inverse = solve_square(flexibility, identity, first_coordinate(structure))
    return tuple(map(tuple, inverse.tolist()))


def influence_line(
    structure: Structure, response: Callable[[Solution], float], member: str, places: Iterable[float]
) -> list[float]:
    """Return the response under a unit downward force at each place on a member, with no other load.

    Args:
        structure: As for `flexibility_matrix`.
        response: A function that reads the wanted quantity from a solution.
        member: The name of the member that the force travels along.
        places: The force's distances from the member's start.

    Example:
        The left reaction of a simple beam is 1 - x/l.

        >>> from solver import PIN, ROLLER, Member
        >>> beam = Structure(
        ...     nodes={"A": (0, 0), "B": (4, 0)},
        ...     members={"AB": Member("A", "B", EI=9000)},
        ...     supports={"A": PIN, "B": ROLLER},
        ... )
        >>> ordinates = influence_line(beam, lambda solution: solution.reaction("A").y, "AB", [0, 1, 2])
        >>> [round(ordinate, 9) for ordinate in ordinates]
        [1.0, 0.75, 0.5]
    """
    return [response(solve(structure, loads=[PointLoad(member, at, Fy=-1)])) for at in places]
