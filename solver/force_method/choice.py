"""Choose the redundants.

Stored variants hold answers for this choice, so a change to the order of preference changes what students were asked.
"""

from collections.abc import Iterator, Sequence

import numpy as np

from solver.arithmetic.linear import INDEPENDENT, null_space, well_apart
from solver.axes import SAME_PLACE
from solver.force_method.redundants import Cut, FreedSupport, Redundant
from solver.force_method.statics import Statics, make_rods
from solver.members.rod import Tier
from solver.model import DIRECTIONS, HINGED, Release, Structure
from solver.preconditions import indeterminacy
from solver.symmetry import find_mirror

_AT_A_CUT: tuple[Release, ...] = ("moment", "axial", "shear")


def choose_redundants(structure: Structure) -> tuple[Redundant, ...]:
    """As a teacher would, in this order of preference:

    1. in a beam of several spans, or with both ends clamped, the moments over the supports;
    2. in a symmetric frame that is clamped or closed, the forces where it crosses its axis;
    3. the reactions, from the weakest support on, keeping the strongest whole;
    4. the forces in ties and bars, the longest first;
    5. the forces at the hinges and then in the middle of a member.

    A redundant that would strain only rigid parts is left out. Places are always an end or the middle of a member.
    """
    indeterminacy(structure)
    floats = structure.in_floats()
    statics = Statics(floats, make_rods(floats, ()))
    wishes = [*_over_supports(floats), *_on_the_axis(floats), *_reactions(statics), *_in_members(floats)]
    chosen = first_sound(statics, [_placed(each, floats) for each in wishes])
    return tuple(_placed(wishes[index], structure) for index in chosen)


def usual_choices(structure: Structure) -> list[tuple[Redundant, ...]]:
    """A few primary systems that a person might put a unit load on: with hinges, or cut loose from either end."""
    statics = Statics(structure, make_rods(structure, ()))
    reactions, inner = list(_reactions(statics)), list(_in_members(structure))
    clamps = [each for each in reactions if isinstance(each, FreedSupport) and each.along == "rz"]
    hinges = [Cut(name, end, "moment") for name in structure.members for end in (0, 1)]
    orders: list[list[Redundant]] = [
        [*clamps, *hinges],
        [*clamps],
        [],
        [*statics.reactions],
        [*reversed(statics.reactions)],
    ]
    found = [choose_redundants(structure)]
    for first in orders:
        wishes = [_placed(each, structure) for each in dict.fromkeys([*first, *reactions, *inner])]
        found.append(tuple(wishes[index] for index in first_sound(statics, wishes)))
    return list({frozenset(each): each for each in found}.values())


def softest_first(statics: Statics) -> list[Redundant]:
    """The choice that loses the fewest digits: no unit state strains anything softer than its own redundant."""
    softness: dict[Redundant, float] = {}
    for reaction, index in statics.reactions.items():
        softness[reaction] = statics.springs.get(index, 0) * statics.units[index] ** 2
    for name, rod in statics.rods.items():
        (axial, *_), (_, shear, _), (*_, bending) = rod.compliance()
        length = rod.axis.length
        softness |= {Cut(name, 0, "axial"): axial, Cut(name, 0, "shear"): shear}
        softness[Cut(name, 0, "moment")] = min(bending * length**2, 0.99 * shear)
    wishes = sorted(softness, key=lambda each: -softness[each])
    return [wishes[index] for index in first_sound(statics, wishes)]


def first_sound(statics: Statics, wishes: Sequence[Redundant]) -> list[int]:
    states = statics.self_stress
    vectors = statics.pure(statics.rows(wishes)) @ states
    in_rigid_parts = vectors @ null_space(states[statics.strained(Tier.ELASTIC)])
    vectors[np.abs(in_rigid_parts).max(axis=1, initial=0) > INDEPENDENT] = 0
    return sorted(well_apart(vectors, after=vectors[:0]))


def _placed(wish: Redundant, structure: Structure) -> Redundant:
    """A wish gives its place as a share of the length."""
    if isinstance(wish, FreedSupport):
        return wish
    return Cut(wish.member, structure.axis(wish.member).length * wish.at if wish.at else 0, wish.force)


def _ends_at(structure: Structure, node: str) -> list[tuple[str, int]]:
    members = structure.members.items()
    return [(name, int(each.end == node)) for name, each in members if node in (each.start, each.end)]


def _over_supports(structure: Structure) -> Iterator[Redundant]:
    axes = [structure.axis(name) for name in structure.members]
    is_beam = not any(member.arc or member.parabola or member.bar for member in structure.members.values())
    is_beam &= all(abs(axis.cos * axes[0].sin - axis.sin * axes[0].cos) < SAME_PLACE for axis in axes)
    clamps = sum(support.restrains("rz") for support in structure.supports.values())
    if is_beam and structure.kind == "plane" and (len(structure.supports) > 2 or clamps > 1):
        for node in sorted(structure.supports, key=lambda node: structure.nodes[node]):
            ends = _ends_at(structure, node)
            for name, share in ends if structure.supports[node].restrains("rz") else ends[:1]:
                yield Cut(name, share, "moment")


def _on_the_axis(structure: Structure) -> Iterator[Redundant]:
    clamps = sum(support.restrains("rz") for support in structure.supports.values())
    is_closed = len(structure.members) >= len(structure.nodes) and not any(m.bar for m in structure.members.values())
    mirror = find_mirror(structure) if structure.kind == "plane" and (clamps > 1 or is_closed) else None
    if mirror is None:
        return
    crossings: list[tuple[str, float]] = [
        (name, 0.5) for name, (twin, is_reversed) in mirror.members.items() if twin == name and is_reversed
    ]
    for node in (node for node, twin in mirror.nodes.items() if twin == node and node not in structure.supports):
        ends = _ends_at(structure, node)
        crossings += ends[:1] if len(ends) == 2 and mirror.members[ends[0][0]][0] == ends[1][0] else ()

    def height(crossing: tuple[str, float]) -> float:
        axis = structure.axis(crossing[0])
        return round(axis.point(crossing[1] * axis.length)[1] / structure.size(), 6)

    for name, share in sorted(crossings, key=height, reverse=True):
        yield from (Cut(name, share, force) for force in _AT_A_CUT)


def _reactions(statics: Statics) -> Iterator[Redundant]:
    """Among equal supports, the last is freed first."""
    supports = statics.structure.supports
    strength = {node: sum(map(support.restrains, DIRECTIONS)) for node, support in supports.items()}
    for node in sorted(supports, key=strength.__getitem__, reverse=True)[::-1]:
        yield from (each for each in statics.reactions if each.node == node)


def _in_members(structure: Structure) -> Iterator[Redundant]:
    names = sorted(structure.members, key=lambda name: round(structure.axis(name).length, 9))[::-1]
    yield from (Cut(name, 0.5, "axial") for name in names if structure.releases(name) == (HINGED, HINGED))
    for name in names:
        for share in (share for share, released in enumerate(structure.releases(name)) if released):
            yield from (Cut(name, share, force) for force in _AT_A_CUT)
    for at in 0.5, 0:
        yield from (Cut(name, at, force) for name in names for force in _AT_A_CUT)
