"""Which movements of the nodes are unknowns, decided by rank."""

from collections.abc import Sequence

import numpy as np

from solver.arithmetic.linear import INDEPENDENT, independent, null_space, spanning_rows
from solver.arithmetic.round_off import Array
from solver.axes import Straight, turned
from solver.direct.assembly import Assembly
from solver.displacement_method.restraints import Restraint, RestraintError
from solver.errors import SolverError, sentence
from solver.model import DIRECTIONS, Direction, Structure
from solver.preconditions import indeterminacy
from solver.validation import get_node

_TRANSLATIONS: tuple[Direction, ...] = ("x", "y")


def choose_restraints(structure: Structure) -> tuple[Restraint, ...]:
    """Return the unknowns that a textbook takes: the rotations of the rigid joints, and then the independent sways.

    A pinned or sliding far end has none, nor has an overhang, because the tables of standard members cover them.

    Args:
        structure: Only its shape counts, and which of its stiffnesses are rigid.

    Example:
        A portal frame on pins has two rotations and one sway.

        >>> from solver import PIN, Member
        >>> portal = Structure(
        ...     nodes={"A": (0, 0), "B": (0, 3), "C": (5, 3), "D": (5, 0)},
        ...     members={name: Member(*name, EI=1) for name in ("AB", "BC", "CD")},
        ...     supports={"A": PIN, "D": PIN},
        ... )
        >>> [(restraint.node, restraint.along) for restraint in choose_restraints(portal)]
        [('B', 'rz'), ('C', 'rz'), ('B', 'x')]
    """
    return missing_restraints(structure, ())


def missing_restraints(structure: Structure, restraints: Sequence[Restraint]) -> tuple[Restraint, ...]:
    """Return the restraints to add to these, so that no joint can turn and nothing can sway.

    Args:
        structure: As for `choose_restraints`.
        restraints: Those that are there already.

    Raises:
        RestraintError: As from `check_restraints`.
    """
    floats = structure.in_floats()
    movements = _Movements(floats)
    held = movements.checked_rows(restraints)
    wanted = _joint_movements(floats)
    if not wanted or not movements.count:
        return ()
    chosen = sorted(spanning_rows(movements.rows(wanted), after=held))
    return tuple(wanted[index] for index in chosen)


def check_restraints(structure: Structure, restraints: Sequence[Restraint]) -> None:
    """Refuse restraints that cannot each be moved by a unit while the others stay still.

    Args:
        structure: As for `choose_restraints`.
        restraints: They may be too few to hold every joint.

    Raises:
        RestraintError: A node has no rotation of its own, or a restraint holds nothing new.
    """
    _Movements(structure.in_floats()).checked_rows(restraints)


class _Movements:
    """All the small movements that the supports and the rigid parts of members allow.

    Attributes:
        count: How many of them are independent.
    """

    def __init__(self, structure: Structure) -> None:
        indeterminacy(structure)  # Refuses an invalid or unstable structure.
        self._structure = structure
        assembly = Assembly(structure, ())
        self._node_dof = assembly.node_dof
        width = len(assembly.load)
        rigid = [force for force in assembly.basic_forces if not force.compliance]
        matrix = np.zeros((len(rigid), width))
        for row, force in enumerate(rigid):
            matrix[row, list(force.coefficients)] = list(force.coefficients.values())
        # A rotation is measured by the movement that it gives at the structure's size.
        matrix[:, assembly.rotations] /= structure.size()
        matrix /= np.abs(matrix).max(axis=1, keepdims=True)
        self._basis = null_space(np.vstack([matrix, np.eye(width)[list(assembly.held)]]))
        self.count = self._basis.shape[1]

    def rows(self, restraints: Sequence[Restraint]) -> Array:
        """Return, for each restraint, how far each independent movement goes along it."""
        rows = np.zeros((len(restraints), self.count))
        for index, restraint in enumerate(restraints):
            cos, sin = self._structure.node_axes(restraint.node)
            x, y, rz = np.eye(3)[DIRECTIONS.index(restraint.along)]
            dof = self._node_dof[restraint.node]
            rows[index] = np.array([*turned(x, y, cos, -sin), rz]) @ self._basis[dof : dof + 3]
        return rows

    def checked_rows(self, restraints: Sequence[Restraint]) -> Array:
        """Return `rows`, or raise a `RestraintError` unless they are independent."""
        for restraint in restraints:
            _require_direction(self._structure, restraint)
        rows = self.rows(restraints)
        holding = independent(rows)
        for index, restraint in enumerate(restraints):
            if index in holding:
                continue
            number = str(index + 1)
            if np.linalg.norm(rows[index]) > INDEPENDENT:
                words = sentence(
                    "Restraint {number}, at {node}, holds nothing new: those before it already stop that movement.",
                    number=number,
                    node=restraint.node,
                )
            else:
                words = sentence(
                    "Restraint {number}, at {node}, holds nothing new: the supports and the members, which keep their "
                    "length or are rigid, already stop that movement.",
                    number=number,
                    node=restraint.node,
                )
            raise RestraintError(words, fault="dependent")
        return rows


def _require_direction(structure: Structure, restraint: Restraint) -> None:
    """Refuse a restraint along a direction that its node does not have."""
    get_node(structure, restraint.node)
    directions = DIRECTIONS[:1] if structure.kind == "shaft" else DIRECTIONS
    if restraint.along not in directions:
        raise SolverError(
            sentence(
                "A restraint cannot be along {along}. Choose from: {directions}.",
                along=str(restraint.along),
                directions=", ".join(directions),
            )
        )
    if restraint.along == "rz" and restraint.node in structure.pin_joints():
        words = sentence("Node {node} is a hinge, so it has no rotation of its own to hold.", node=restraint.node)
        raise RestraintError(words, fault="no_rotation")


def rigidly_joined(structure: Structure, node: str) -> list[str]:
    """Return the members whose ends turn with a node."""
    joined = []
    for name, member in structure.members.items():
        for end, released in zip((member.start, member.end), structure.releases(name), strict=True):
            if end == node and "moment" not in released:
                joined.append(name)
    return joined


def _joint_movements(structure: Structure) -> list[Restraint]:
    """Return the movements that must be held to leave only standard members, in the order in which they are chosen."""
    meeting = _without_overhangs(structure)
    sways = []
    for along in _TRANSLATIONS:
        for node, members in meeting.items():
            support = structure.supports.get(node)
            is_sprung = support is not None and any(direction in support.springs for direction in _TRANSLATIONS)
            if len(members) > 1 or is_sprung:
                sways.append(Restraint(node, along))
    if structure.kind == "shaft":
        return [sway for sway in sways if sway.along == "x"]

    rotations = []
    # A joint on a rigid member turns as that member's ends move, so the sways are tried first.
    on_rigid_members = []
    for node, members in meeting.items():
        joined = [name for name in rigidly_joined(structure, node) if name in members]
        resisting = [name for name in joined if not _swings_freely(structure, name, node, meeting)]
        has_spring = node in structure.supports and "rz" in structure.supports[node].springs
        if len(resisting) < (1 if has_spring else 2):
            continue
        if any(structure.members[name].EI is None for name in resisting):
            on_rigid_members.append(Restraint(node, "rz"))
        else:
            rotations.append(Restraint(node, "rz"))
    return [*rotations, *sways, *on_rigid_members]


def _without_overhangs(structure: Structure) -> dict[str, list[str]]:
    """Return the members at each node, leaving out the nodes and members of branches that end free."""
    meeting: dict[str, list[str]] = {node: [] for node in structure.nodes}
    for name, member in structure.members.items():
        meeting[member.start].append(name)
        meeting[member.end].append(name)
    waiting = list(meeting)
    while waiting:
        node = waiting.pop()
        if node in structure.supports or len(meeting.get(node, ())) != 1:
            continue
        [name] = meeting.pop(node)
        root = _other_end(structure, name, node)
        meeting[root].remove(name)
        waiting.append(root)
    return meeting


def _swings_freely(structure: Structure, member: str, node: str, meeting: dict[str, list[str]]) -> bool:
    """Return whether a member's far end is held only along its axis, so that it bends as an overhang does."""
    far = _other_end(structure, member, node)
    axis = structure.axis(member)
    if len(meeting[far]) > 1 or not isinstance(axis, Straight):
        return False
    support = structure.supports[far]
    cos, sin = structure.node_axes(far)
    along_x, along_y = turned(axis.cos, axis.sin, cos, -sin)
    across = {"x": along_y, "y": along_x, "rz": 1}
    return not any(support.restrains(along) and abs(across[along]) > INDEPENDENT for along in DIRECTIONS)


def _other_end(structure: Structure, name: str, node: str) -> str:
    member = structure.members[name]
    return member.end if member.start == node else member.start
