"""The quick way through the equations: when no mode is rigid, q drops out and BᵀkB·u = p is left.

It takes straight members of constant section, all at once in arrays. It measures its own round-off by solving for
made-up errors as well, and declines whenever the slower `Equations` could give a better answer.
"""

import math
from collections.abc import Sequence

import numpy as np

from solver.arithmetic.blocks import factorise, stack_blocks
from solver.arithmetic.round_off import ROUND_OFF, Array
from solver.axes import Straight, turned
from solver.loads import Load, MemberForce, SortedLoads
from solver.members.straight import StraightSpan, mode_compliances, mode_end_forces
from solver.model import DIRECTIONS, HINGED, Member, Structure, Triple

# A value's `noise` is the error that it would have if every term were wrong by its own size. Below the first share of
# its noise a value is round-off, and above the second it is clearly not.
_SURELY_ZERO = 1e-14
_SURELY_NOT_ZERO = 1e-9
# The limits of the largest noise over the largest value, and of the largest stiffness over the least.
_MOST_NOISE = 1e6
_WIDEST_SPREAD = 1e7
# Up to this many members, the slower way is quick enough to settle a value that lies between the two shares.
_FEW_MEMBERS = 60
# Four columns of made-up errors, which look random but never change.
_ERRORS = np.sin(np.arange(1.0, 40_001.0) ** 2).reshape(-1, 4)
_ADD_UP = np.ones(4)
_COMPONENTS = np.array([0, 1, 2, 0, 1, 2])
# The three gaps and six fixed-end forces of a member with no load.
_UNLOADED: tuple[float, ...] = (0.0,) * 9
# The end forces of the modes are linear in the length.
_AT_ZERO = np.array(mode_end_forces(0.0), dtype=float)
_PER_LENGTH = np.array(mode_end_forces(1.0), dtype=float) - _AT_ZERO
# The matrix that turns node displacements into end displacements is linear in the cosines and sines at the two ends.
_TURNING = np.zeros((5, 6, 6))
for _end in 0, 1:
    _TURNING[_end, [3 * _end, 3 * _end + 1], [3 * _end, 3 * _end + 1]] = 1
    _TURNING[2 + _end, [3 * _end, 3 * _end + 1], [3 * _end + 1, 3 * _end]] = 1, -1
_TURNING[4, [2, 5], [2, 5]] = 1


def solve_by_stiffness(structure: Structure, loads: Sequence[Load]) -> "_StiffnessMethod | None":
    """Return the results, or None if the structure does not suit this way or round-off would spoil them."""
    if structure.kind != "plane" or 3 * len(structure.nodes) + 2 * len(structure.members) > len(_ERRORS):
        return None
    acting = SortedLoads(loads)
    properties = []
    for name, member in structure.members.items():
        stiffness = member.EI
        if stiffness is None and member.bar and _carries_no_force(name, acting):
            stiffness = (member.EA or 0) * math.dist(structure.nodes[member.start], structure.nodes[member.end]) ** 2
        if stiffness is None or member.EA is None or callable(stiffness) or member.arc or member.parabola:
            return None
        if (member.start_release or member.end_release) and not member.start_release | member.end_release <= HINGED:
            return None
        properties.append((1 / member.EA, member.eta / member.GA if member.GA else 0, 1 / stiffness))
    method = _StiffnessMethod(structure, acting)
    return method if method.solve(np.array(properties).T) else None


def _carries_no_force(name: str, acting: SortedLoads) -> bool:
    """Return whether no force acts along a member.

    Such a bar carries no moment, so any EI gives the same answers as a rigid one.
    """
    return not any(isinstance(load, MemberForce) for load in acting.on(name))


class _StiffnessMethod:
    """The stiffness equations of a structure. Once `solve` has succeeded, it serves as their `Results`."""

    def __init__(self, structure: Structure, acting: SortedLoads) -> None:
        self._structure = structure
        self._acting = acting
        self._dof = {node: 3 * index for index, node in enumerate(structure.nodes)}
        self._index = dict(zip(structure.members, range(len(structure.members)), strict=True))
        self._spans: dict[str, StraightSpan] = {}

    def solve(self, flexibilities: Array) -> bool:
        """Solve for the members' 1/EA, η/GA and 1/EI, a row of each. Return whether the results can be trusted."""
        dofs, lengths, count = self._place_members()
        load, springs, u, free = self._node_vectors(count)
        by_member = 1 / np.array(mode_compliances(lengths, *flexibilities)).T
        all_stiffnesses = [*by_member.ravel().tolist(), *filter(None, springs.tolist())]
        if max(all_stiffnesses) > _WIDEST_SPREAD * min(all_stiffnesses):
            return False
        blocks = (_AT_ZERO + lengths[:, None, None] * _PER_LENGTH) @ self._turning
        solver = factorise((blocks * by_member[:, :, None]).transpose(0, 2, 1) @ blocks, dofs, springs, free)
        if solver is None:
            return False

        matrix = stack_blocks(blocks, dofs, count)
        transposed = matrix.T
        absolute = abs(matrix)
        stiffness = by_member.ravel()
        gaps, fixed_end = self._member_loads()
        load_size = abs(load) + np.bincount(dofs.ravel(), abs(fixed_end), count)
        load -= np.bincount(dofs.ravel(), fixed_end, count)
        # From here on, a spring's pull counts as a load, and what is left over at a held direction is its reaction.
        ground = u.copy()
        u[free] = 0
        load += springs * ground
        u[free] = solver((load - transposed.dot(stiffness * (matrix.dot(u) - gaps)))[free])
        q = stiffness * (matrix.dot(u) - gaps)

        # A "size" is what a sum would be if none of its terms cancelled.
        q_size = stiffness * (absolute.dot(abs(u)) + abs(gaps))
        size = absolute.T.dot(q_size) + load_size + springs * abs(ground)
        # The first column restores equilibrium to the last digits; the others are the made-up errors.
        errors = size[:, None] * _ERRORS[:count]
        errors[:, 0] = load - springs * u - transposed.dot(q)
        changes = np.zeros((count, 4))
        changes[free] = solver(errors[free])
        q_changes = matrix.dot(changes)
        q += stiffness * q_changes[:, 0]
        u += changes[:, 0]
        q_noise = stiffness * abs(q_changes).dot(_ADD_UP) + q_size
        u_noise = abs(changes).dot(_ADD_UP)

        reactions = transposed.dot(q) - load
        reactions[free] = (springs * (ground - u))[free]
        reaction_noise = absolute.T.dot(q_noise) + size
        reaction_noise[free] = (springs * u_noise)[free]
        self._dofs = dofs
        self._first_u = len(q)
        self._first_reaction = len(q) + count
        return self._accept(np.concatenate([q, u, reactions]), np.concatenate([q_noise, u_noise, reaction_noise]))

    def _accept(self, values: Array, noise: Array) -> bool:
        """Store q, u and the reactions with zeros for their round-off, or return False if the noise forbids it."""
        sizes = abs(values)
        kind_starts = [0, self._first_u, self._first_reaction]
        most_noise = np.maximum.reduceat(noise, kind_starts).tolist()
        largest = np.maximum.reduceat(sizes, kind_starts).tolist()
        if not all(error <= _MOST_NOISE * size for error, size in zip(most_noise, largest, strict=True)):
            return False
        is_zero = sizes <= _SURELY_ZERO * noise
        if len(self._dofs) <= _FEW_MEMBERS:
            may_be_zero = sizes <= _SURELY_NOT_ZERO * noise
            if np.count_nonzero(may_be_zero) > np.count_nonzero(is_zero):
                return False
        values[is_zero] = 0
        self._values: list[float] = values.tolist()
        return True

    def _member_loads(self) -> tuple[Array, Array]:
        """Return the gaps of all modes, and the fixed-end forces of all members in the axes of their nodes."""
        rows = [_UNLOADED] * len(self._index)
        for name in self._acting.on_members:
            span = self.span(name)
            rows[self._index[name]] = span.gaps() + span.fixed_end_forces()
        table = np.array(rows, dtype=float)
        return table[:, :3].ravel(), (table[:, None, 3:] @ self._turning).ravel()

    def _place_members(self) -> tuple[Array, Array, int]:
        """Return each member's six unknowns and its length, and the number of unknowns.

        A hinged end has its own rotation. This also sets `_turning`, each member's matrix from node to end movements.
        """
        structure = self._structure
        dof = self._dof
        members = structure.members.values()
        count = 3 * len(dof)
        nodes = np.array([(dof[member.start], dof[member.end]) for member in members])
        dofs = nodes.repeat(3, axis=1) + _COMPONENTS
        self._has_hinges = bool(structure.hinges) or any(map(_is_hinged, members))
        if self._has_hinges:
            for index, name in enumerate(structure.members):
                for column, released in zip((2, 5), structure.releases(name), strict=True):
                    if released:
                        dofs[index, column] = count
                        count += 1
        nodes //= 3
        # Points and directions are complex numbers, x + iy.
        points = np.array(list(structure.nodes.values()), dtype=float).view(complex)[nodes, 0]
        chords = points[:, 1:] - points[:, :1]
        lengths = abs(chords)
        directions = chords / lengths
        if any(support.angle for support in structure.supports.values()):
            directions = directions / np.array([complex(*structure.node_axes(node)) for node in dof])[nodes]
        parts = np.empty((len(dofs), 5))
        parts[:, :2] = directions.real
        parts[:, 2:4] = directions.imag
        parts[:, 4] = 1
        parts[abs(parts) <= ROUND_OFF] = 0
        self._turning: Array = parts.dot(_TURNING.reshape(5, 36)).reshape(-1, 6, 6)
        return dofs, lengths[:, 0], count

    def _node_vectors(self, count: int) -> tuple[Array, Array, Array, Array]:
        """Return the loads, the springs, the movements of the ground, and the unknowns that are free."""
        structure = self._structure
        vectors = np.zeros((3, count))
        loads = vectors[0]
        springs = vectors[1]
        ground = vectors[2]
        free = [True] * count
        if self._has_hinges:
            for node in structure.pin_joints():
                free[self._dof[node] + 2] = False
        for node, support in structure.supports.items():
            for dof, direction in enumerate(DIRECTIONS, self._dof[node]):
                if direction in support.hold:
                    free[dof] = False
                elif direction in support.springs:
                    springs[dof] = support.springs[direction]
        acting = [(loads, force.node, force.Fx, force.Fy, force.M) for force in self._acting.on_nodes]
        acting += [(ground, move.node, move.dx, move.dy, move.rz) for move in self._acting.settlements]
        for vector, node, x, y, rz in acting:
            cos, sin = structure.node_axes(node)
            for dof, value in enumerate((*turned(x, y, cos, -sin), rz), self._dof[node]):
                if value:
                    total = vector[dof] + value
                    vector[dof] = total if abs(total) > ROUND_OFF * abs(value) else 0
        return loads, springs, ground, np.array(free).nonzero()[0]

    def span(self, member: str) -> StraightSpan:
        if member not in self._spans:
            properties = self._structure.members[member]
            nodes = self._structure.nodes
            axis = Straight.between(nodes[properties.start], nodes[properties.end])
            self._spans[member] = StraightSpan(properties, axis, self._acting.on(member))
        return self._spans[member]

    def modes(self, member: str) -> Triple:
        first = 3 * self._index[member]
        return self._values[first], self._values[first + 1], self._values[first + 2]

    def ends(self, member: str) -> Sequence[float]:
        index = self._index[member]
        x, y, rz, x_end, y_end, rz_end = (self._values[self._first_u + dof] for dof in self._dofs[index])
        rows = self._turning[index].tolist()
        return (*turned(x, y, rows[0][0], rows[1][0]), rz, *turned(x_end, y_end, rows[3][3], rows[4][3]), rz_end)

    def displacement(self, node: str) -> Sequence[float]:
        first = self._first_u + self._dof[node]
        return self._values[first : first + 3]

    def reaction(self, node: str) -> Sequence[float]:
        first = self._first_reaction + self._dof[node]
        return self._values[first : first + 3]


def _is_hinged(member: Member) -> bool:
    return bool(member.bar or member.start_release or member.end_release)
