"""Solve an assembly in floating point.

The stiffest modes that hold the structure are its basis, and each other mode closes a state of self-stress with modes
that are no softer than itself. Stiffnesses of different orders then never meet in one elimination, so a rigid mode is
an exact constraint and a very stiff one costs no accuracy.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver.arithmetic.round_off import ROUND_OFF, Array, drop_round_off, net_product, net_sum
from solver.direct.assembly import Assembly, BasicForce
from solver.errors import MechanismError, RigidConflictError, forced_on_rigid, sentence
from solver.members.rod import Tier
from solver.stability import SINGULAR, SLIP, SUSPECT

Indices = NDArray[np.intp]

# A message names the members whose forces are above this share of the largest.
_WORTH_NAMING = 1e-3


class Unknowns(NamedTuple):
    """The solution of an assembly: q, u and Bᵀq - p, which at held directions is the reactions."""

    forces: list[float]
    displacements: list[float]
    reactions: list[float]


class Equations:
    """The equations of an assembly, factorised once for any loads."""

    def __init__(self, assembly: Assembly) -> None:
        forces = assembly.basic_forces
        matrix, self._lever, self._norm = _scaled_matrix(assembly)
        tier = np.array([force.tier for force in forces])
        self._weight = np.array([force.compliance or force.weight for force in forces]) / self._norm**2
        free = np.ones(len(assembly.load), dtype=bool)
        free[list(assembly.held)] = False
        _refuse_locking(assembly, matrix, free, np.flatnonzero(tier != Tier.ELASTIC))
        basis = _stiffest_basis(matrix[:, free], tier, self._weight)
        redundant = np.delete(np.arange(len(forces)), basis)
        self._inverse = _clean_geometry(np.asarray(np.linalg.inv(matrix[basis][:, free]), dtype=float))
        # A state of self-stress for each redundant force.
        states = np.zeros((len(redundant), len(forces)))
        states[:, basis] = _clean_geometry(-matrix[redundant][:, free] @ self._inverse)
        states[np.arange(len(redundant)), redundant] = 1
        states[tier[redundant, None] < tier] = 0
        self._matrix = matrix
        self._tier = tier
        self._free = free
        self._basis = basis
        self._states = states
        self._compliance = np.where(tier == Tier.ELASTIC, self._weight, 0)
        self._closing_tier = tier[redundant]
        # The rows whose forces no strain settles.
        self.left_open: list[int] = redundant[self._closing_tier != Tier.ELASTIC].tolist()

    def solve(self, assembly: Assembly) -> Unknowns:
        """Solve under the loads of any assembly with the same rows and held directions."""
        matrix = self._matrix
        states = self._states
        inverse = self._inverse
        load = np.array(assembly.load) / self._lever
        u = np.zeros(len(load))
        u[list(assembly.held)] = list(assembly.held.values())
        u *= self._lever
        imposed_gap = np.array([force.gap for force in assembly.basic_forces]) / self._norm
        gap = net_sum(imposed_gap, -net_product(matrix, u))
        opening = net_product(states, gap)
        rigid = self._closing_tier != Tier.ELASTIC
        conflict = rigid & (np.abs(opening) > SINGULAR * max(np.abs(imposed_gap).max(), np.abs(u).max()))
        if conflict.any():
            raise forced_on_rigid(_list_owners(assembly.basic_forces, np.abs(states[conflict]).max(axis=0)))
        opening[rigid] = 0

        q = np.zeros(len(gap))
        q[self._basis] = net_product(inverse.T, load[self._free])
        reactions = net_sum(net_product(matrix.T, q), -load)
        for tier in reversed(Tier):
            in_tier = self._closing_tier == tier
            if in_tier.any():
                tier_states = states[in_tier]
                compliance = np.where(self._tier == tier, self._weight, 0)
                sizes = _self_stress_sizes(tier_states, compliance, q, opening[in_tier])
                q = net_sum(q, net_product(tier_states.T, sizes))
                reactions = net_sum(reactions, net_product(_clean_geometry(tier_states @ matrix).T, sizes))
        strain = (q * self._compliance)[self._basis]
        # The strains lack whatever the steps before took for round-off, and along a chain of members that adds up.
        elastic = drop_round_off(inverse @ strain, 100 * np.abs(inverse) @ np.abs(strain))
        u[self._free] = net_sum(elastic, net_product(inverse, gap[self._basis]))
        return Unknowns((q / self._norm).tolist(), (u / self._lever).tolist(), (reactions * self._lever).tolist())

    def flexibility_root(self) -> Array:
        """Return R, with a column for each of u, such that RᵀR is the flexibility matrix."""
        root = np.sqrt(self._compliance)
        forces = np.zeros(self._matrix.shape)
        forces[np.ix_(self._basis, self._free)] = self._inverse.T
        self_stress = np.linalg.qr((self._states[self._closing_tier == Tier.ELASTIC] * root).T).Q
        forces *= root[:, None] / self._lever
        return net_sum(forces, -self_stress @ (self_stress.T @ forces))


def _scaled_matrix(assembly: Assembly) -> tuple[Array, Array, Array]:
    """Return B as pure numbers of size 1 whatever the units, each column's lever arm, and each row's divisor."""
    matrix = np.zeros((len(assembly.basic_forces), len(assembly.load)))
    for row, force in enumerate(assembly.basic_forces):
        matrix[row, list(force.coefficients)] = list(force.coefficients.values())
    lever = np.ones(len(assembly.load))
    lever[assembly.rotations] = np.abs(matrix[: 3 * len(assembly.spans), assembly.rotations]).max(axis=0)
    lever[lever == 0] = assembly.structure.size()
    matrix /= lever
    norm = np.abs(matrix).max(axis=1)
    return matrix / norm[:, None], lever, norm


def _clean_geometry(matrix: Array) -> Array:
    """Drop the round-off from a matrix of pure geometry, whose entries are of size 1 or more unless they are zero."""
    return drop_round_off(matrix, min(np.abs(matrix).max(initial=1), SINGULAR / ROUND_OFF))


def _stiffest_basis(matrix: Array, tier: Indices, weight: Array) -> Indices:
    """Choose independent rows, by elimination with complete pivoting in which a row counts as much as it is stiff."""
    rest = matrix.copy()
    stiffness = weight**-0.5
    basis = []
    largest = np.abs(rest).max(axis=1, initial=0)
    for level in Tier:
        tier_stiffness = np.where(tier == level, stiffness, 0)
        while True:
            merit = np.where(largest > SINGULAR, tier_stiffness * largest, 0)
            if not merit.any():
                break
            row = merit.argmax()
            column = np.abs(rest[row]).argmax()
            touched = rest[:, column].nonzero()[0]
            rest[touched] -= rest[touched, column, None] * (rest[row] / rest[row, column])
            largest[touched] = np.abs(rest[touched]).max(axis=1)
            rest[row] = 0
            largest[row] = 0
            basis.append(row)
    if len(basis) < matrix.shape[1]:
        raise MechanismError(sentence("The structure is so close to a mechanism that its forces would be meaningless."))
    return np.array(basis, dtype=np.intp)


def _self_stress_sizes(states: Array, compliance: Array, q: Array, opening: Array) -> Array:
    """Return how much of each state of self-stress makes the strains fit together."""
    flexibility = net_product(states * compliance, states.T)
    scale = flexibility.diagonal() ** -0.5
    flexibility *= np.outer(scale, scale)
    right_side = -net_sum(net_product(states, compliance * q), opening) * scale
    inverse = np.linalg.inv(flexibility)
    sizes = inverse @ right_side
    sizes += inverse @ (right_side - flexibility @ sizes)
    # Skeel's bound on the error of a linear solution. It is a worst case, so it needs less margin than a plain sum.
    return drop_round_off(sizes, np.abs(inverse) @ (np.abs(flexibility) @ np.abs(sizes)) / 100) * scale


def _refuse_locking(assembly: Assembly, matrix: Array, free: NDArray[np.bool_], rigid: Indices) -> None:
    """Refuse rigid modes that would hold a state of self-stress if their members were turned by a hair."""
    if not len(rigid) or not free.any():
        return
    rigid_forces = [assembly.basic_forces[row] for row in rigid]
    forces, values, motions = np.linalg.svd(matrix[rigid][:, free], full_matrices=False)
    for index in np.flatnonzero((values > SINGULAR) & (values < SUSPECT)):
        u = np.zeros(len(free))
        u[free] = motions[index]
        swing = [assembly.swing(force.owner, u.tolist()) for force in rigid_forces]
        if values[index] < SLIP * np.abs(forces[:, index]) @ swing:
            raise RigidConflictError(
                sentence(
                    "These rigid members are almost, but not exactly, in line, so they would lock with enormous "
                    "forces: {members}. Put their nodes exactly in line, or give them EA.",
                    members=_list_owners(rigid_forces, forces[:, index]),
                )
            )


def _list_owners(forces: list[BasicForce], sizes: Array) -> str:
    """Return the names of the members whose forces are large, each once, for a message."""
    large = np.abs(sizes) > _WORTH_NAMING * np.abs(sizes).max()
    owners = [force.owner for force, is_large in zip(forces, large, strict=True) if is_large]
    return ", ".join(dict.fromkeys(owners))
