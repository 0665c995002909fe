"""Choose the redundants.

Stored variants hold answers for this choice, so a change to the order of preference changes what students were asked.

Until `_at_distance` converts it, the place of a candidate `Cut` is a share of the member's length.
"""

from collections.abc import Iterator, Sequence
from typing import assert_never

import numpy as np

from solver.arithmetic.linear import INDEPENDENT, null_space, spanning_rows
from solver.arithmetic.round_off import Array
from solver.axes import SAME_PLACE
from solver.force_method.primary import check_and_complete
from solver.force_method.redundants import Cut, FreedSupport, Redundant
from solver.force_method.statics import Statics, make_rods
from solver.members.rod import Tier
from solver.model import DIRECTIONS, HINGED, Release, Structure
from solver.preconditions import indeterminacy
from solver.symmetry import find_mirror

# The forces at a cut, in order of preference.
_AT_A_CUT: tuple[Release, ...] = ("moment", "axial", "shear")


def choose_redundants(structure: Structure) -> tuple[Redundant, ...]:
    """Choose the redundants as a teacher would.

    The order of preference is:

    1. in a beam of several spans, or with both ends clamped, the moments over the supports;
    2. in a symmetric frame that is clamped or closed, the forces where it crosses its axis;
    3. the reactions, from the weakest support on, keeping the strongest whole;
    4. the forces in ties and bars, the longest first;
    5. the forces at the hinges and then in the middle of a member.

    A redundant that would strain only rigid parts is left out. Places are always an end or the middle of a member.

    Args:
        structure: A valid and stable structure. Its loads do not affect the choice.

    Example:
        >>> from solver import FIXED, ROLLER, Member
        >>> beam = Structure(
        ...     nodes={"A": (0, 0), "B": (4, 0)},
        ...     members={"AB": Member("A", "B", EI=9000)},
        ...     supports={"A": FIXED, "B": ROLLER},
        ... )
        >>> choose_redundants(beam)
        (FreedSupport(node='B', along='y'),)
    """
    indeterminacy(structure)  # Refuses an invalid or unstable structure.
    floats = structure.in_floats()
    statics = Statics(floats, make_rods(floats, ()))
    candidates = _candidates(statics)
    chosen = first_admissible(statics, [_at_distance(candidate, floats) for candidate in candidates])
    return tuple(_at_distance(candidates[index], structure) for index in chosen)


def preferred_choice(structure: Structure, preferred: Sequence[Redundant]) -> list[Redundant]:
    """Return redundants for a stable structure in floats: those of `preferred` that will do, and then the usual."""
    statics = Statics(structure, make_rods(structure, (), preferred))
    if len(preferred) >= statics.self_stress.shape[1]:
        chosen = first_admissible(statics, preferred)
        if len(chosen) == statics.self_stress.shape[1]:
            return [preferred[index] for index in chosen]
    candidates = [*preferred, *(_at_distance(candidate, structure) for candidate in _candidates(statics))]
    return [candidates[index] for index in first_admissible(statics, candidates)]


def rigid_redundants(structure: Structure, redundants: Sequence[Redundant]) -> list[Redundant]:
    """Return the redundants that a valid choice leaves out, since they strain only rigid parts."""
    statics = Statics(structure, make_rods(structure, (), redundants))
    return check_and_complete(statics, redundants)[len(redundants) :]


def _candidates(statics: Statics) -> list[Redundant]:
    structure = statics.structure
    return [*_over_supports(structure), *_on_the_axis(structure), *_reactions(statics), *_in_members(structure)]


def usual_choices(structure: Structure) -> list[tuple[Redundant, ...]]:
    """Return a few primary systems that a person might put a unit load on: hinged, or cut loose from either end."""
    statics = Statics(structure, make_rods(structure, ()))
    reactions = list(_reactions(statics))
    inner_forces = list(_in_members(structure))
    clamps = [reaction for reaction in reactions if reaction.along == "rz"]
    hinges = []
    for name in structure.members:
        hinges += [Cut(name, 0, "moment"), Cut(name, 1, "moment")]
    preferences: list[list[Redundant]] = [
        [*clamps, *hinges],
        [*clamps],
        [],
        [*statics.reactions],
        [*reversed(statics.reactions)],
    ]
    choices = [choose_redundants(structure)]
    for preferred in preferences:
        distinct = dict.fromkeys([*preferred, *reactions, *inner_forces])
        candidates = [_at_distance(candidate, structure) for candidate in distinct]
        choices.append(tuple(candidates[index] for index in first_admissible(statics, candidates)))
    return list({frozenset(choice): choice for choice in choices}.values())


def softest_first(statics: Statics) -> list[Redundant]:
    """Return the choice that loses the fewest digits: no unit state strains anything softer than its own redundant."""
    softness: dict[Redundant, float] = {}
    for reaction, index in statics.reactions.items():
        softness[reaction] = statics.springs.get(index, 0) * statics.units[index] ** 2
    for name, rod in statics.rods.items():
        compliance = rod.compliance()
        axial, shear, bending = (compliance[i][i] for i in range(3))
        softness[Cut(name, 0, "axial")] = axial
        softness[Cut(name, 0, "shear")] = shear
        softness[Cut(name, 0, "moment")] = min(bending * rod.axis.length**2, 0.99 * shear)
    candidates = sorted(softness, key=lambda candidate: -softness[candidate])
    return [candidates[index] for index in first_admissible(statics, candidates)]


def first_admissible(statics: Statics, candidates: Sequence[Redundant]) -> list[int]:
    """Return the indices of the first candidates that leave a stable, determinate primary system.

    Those that would strain only rigid parts are left out.
    """
    vectors = _vectors(statics, candidates)
    return sorted(spanning_rows(vectors, after=vectors[:0]))


def usual_candidates(structure: Structure) -> list[Redundant]:
    """Return the forces of a structure in floats that `choose_redundants` chooses from, in its order."""
    statics = Statics(structure, make_rods(structure, ()))
    return [_at_distance(candidate, structure) for candidate in _candidates(statics)]


def admissible_vectors(structure: Structure, candidates: Sequence[Redundant]) -> Array:
    """Return a row for each candidate. Those with independent rows can be redundants together."""
    return _vectors(Statics(structure, make_rods(structure, (), candidates)), candidates)


def _vectors(statics: Statics, candidates: Sequence[Redundant]) -> Array:
    """Return each candidate's value in the states of self-stress, or zeros if it strains only rigid parts."""
    states = statics.self_stress
    vectors: Array = statics.normalise(statics.rows(candidates)) @ states
    in_rigid_parts = vectors @ null_space(states[statics.strained_by(Tier.ELASTIC)])
    vectors[np.abs(in_rigid_parts).max(axis=1, initial=0) > INDEPENDENT] = 0
    return vectors


def _at_distance(candidate: Redundant, structure: Structure) -> Redundant:
    """Return a candidate with its place as a distance, in place of a share of the length."""
    if isinstance(candidate, FreedSupport):
        return candidate
    if isinstance(candidate, Cut):
        at = structure.axis(candidate.member).length * candidate.at if candidate.at else 0
        return Cut(candidate.member, at, candidate.force)
    assert_never(candidate)


def _ends_at(structure: Structure, node: str) -> list[tuple[str, int]]:
    """Return the members that meet at a node, each with the share of its length there: 0 or 1."""
    ends = []
    for name, member in structure.members.items():
        if member.end == node:
            ends.append((name, 1))
        elif member.start == node:
            ends.append((name, 0))
    return ends


def _count_clamps(structure: Structure) -> int:
    return len([support for support in structure.supports.values() if support.restrains("rz")])


def is_beam(structure: Structure) -> bool:
    """Return whether all members are straight and parallel, and none is a bar."""
    if any(member.arc or member.parabola or member.bar for member in structure.members.values()):
        return False
    axes = [structure.axis(name) for name in structure.members]
    return all(abs(axis.cos * axes[0].sin - axis.sin * axes[0].cos) < SAME_PLACE for axis in axes)


def _over_supports(structure: Structure) -> Iterator[Cut]:
    """Yield the moments over the supports of a beam that has several spans or two clamps."""
    if structure.kind != "plane" or not is_beam(structure):
        return
    if len(structure.supports) <= 2 and _count_clamps(structure) <= 1:
        return
    for node in sorted(structure.supports, key=lambda node: structure.nodes[node]):
        ends = _ends_at(structure, node)
        if not structure.supports[node].restrains("rz"):
            ends = ends[:1]
        for name, share in ends:
            yield Cut(name, share, "moment")


def _on_the_axis(structure: Structure) -> Iterator[Cut]:
    """Yield the forces where a clamped or closed frame crosses its axis of symmetry, the highest crossing first."""
    has_bars = any(member.bar for member in structure.members.values())
    is_closed = len(structure.members) >= len(structure.nodes) and not has_bars
    if structure.kind != "plane" or not (_count_clamps(structure) > 1 or is_closed):
        return
    mirror = find_mirror(structure)
    if mirror is None:
        return
    crossings: list[tuple[str, float]] = []
    for name, (image, is_reversed) in mirror.members.items():
        if image == name and is_reversed:
            crossings.append((name, 0.5))
    for node, image in mirror.nodes.items():
        if image != node or node in structure.supports:
            continue
        ends = _ends_at(structure, node)
        names = [name for name, _share in ends]
        if len(names) == 2 and mirror.members[names[0]][0] == names[1]:
            crossings.append(ends[0])

    def height(crossing: tuple[str, float]) -> float:
        name, share = crossing
        axis = structure.axis(name)
        _x, y = axis.point(share * axis.length)
        return round(y / structure.size(), 6)

    for name, share in sorted(crossings, key=height, reverse=True):
        for force in _AT_A_CUT:
            yield Cut(name, share, force)


def _reactions(statics: Statics) -> Iterator[FreedSupport]:
    """Yield the reactions from the weakest support on. Among equal supports, the last is freed first."""
    strength = {}
    for node, support in statics.structure.supports.items():
        strength[node] = len([along for along in DIRECTIONS if support.restrains(along)])
    strongest_first = sorted(strength, key=strength.__getitem__, reverse=True)
    for node in reversed(strongest_first):
        yield from (reaction for reaction in statics.reactions if reaction.node == node)


def _in_members(structure: Structure) -> Iterator[Cut]:
    """Yield the forces in bars, then at releases, at middles and at starts, each time the longest member first."""
    names = sorted(structure.members, key=lambda name: round(structure.axis(name).length, 9))[::-1]
    for name in names:
        if structure.releases(name) == (HINGED, HINGED):
            yield Cut(name, 0.5, "axial")
    for name in names:
        for end_share, released in zip((0, 1), structure.releases(name), strict=True):
            if released:
                yield from (Cut(name, end_share, force) for force in _AT_A_CUT)
    for share in 0.5, 0:
        for name in names:
            yield from (Cut(name, share, force) for force in _AT_A_CUT)
