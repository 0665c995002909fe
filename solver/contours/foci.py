"""Focal points: where the moment in an unloaded span is zero, whatever acts beyond its other end."""

from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from solver.arithmetic.round_off import net
from solver.axes import SAME_PLACE, Straight
from solver.contours.path import find_path
from solver.errors import SolverError, sentence
from solver.members.places import Places
from solver.members.rod import Rod
from solver.model import HINGED, PIN, Structure
from solver.validation import validate

# How far the direction of a member may differ from that of the beam.
_IN_LINE = 1e-6


class Foci(NamedTuple):
    """The two focal points of a span. Left is towards -x, or else -y.

    Attributes:
        start: The span's left node.
        end: Its right node.
        left: The distance of the left focal point from the left end.
        right: The distance of the right focal point from the right end.
        rotations: τAA, τAB and τBB: the end rotations of the simply supported span under unit end moments.
        clamps: The flexibility (radians per moment) of what holds each end against turning, or None at a hinge.
    """

    start: str
    end: str
    left: float
    right: float
    rotations: tuple[float, float, float]
    clamps: tuple[float | None, float | None]


class _Span(NamedTuple):
    """The end rotations of the simply supported span under unit end moments, and whether each end is hinged."""

    length: float
    near: float
    across: float
    far: float
    hinges: tuple[bool, bool]

    def reversed(self) -> "_Span":
        return _Span(self.length, self.far, self.across, self.near, self.hinges[::-1])


def foci(structure: Structure) -> list[Foci]:
    """Return the focal points of each span of a beam, from left to right.

    Args:
        structure: A straight beam on supports that do not sink, with no hinge in a span, in first order. Its stiffness
            may vary, and its clamps may be elastic.

    Raises:
        SolverError: The structure is not such a beam.

    Example:
        A focal point is l/3 from a clamp, and at a pinned end.

        >>> from solver import FIXED, ROLLER, Member
        >>> beam = Structure(
        ...     nodes={"A": (0, 0), "B": (6, 0)},
        ...     members={"AB": Member("A", "B", EI=9000)},
        ...     supports={"A": FIXED, "B": ROLLER},
        ... )
        >>> [span] = foci(beam)
        >>> round(span.left, 9), span.right
        (2.0, 0.0)
    """
    validate(structure.in_floats())
    if structure.analysis != "first_order":
        raise SolverError(sentence("Focal points are a first-order method. Take out “analysis: second_order”."))
    nodes, members = in_line(structure)
    line = Straight.between(structure.nodes[nodes[0]], structure.nodes[nodes[-1]])
    piers = [index for index, node in enumerate(nodes) if _holds_across(structure, node, line)]
    if piers[:1] != [0] or piers[-1] != len(nodes) - 1:
        raise _not_a_beam()
    spans = [_span(structure, nodes[first : last + 1], members[first:last]) for first, last in pairwise(piers)]
    names = [nodes[index] for index in piers]
    lefts = _from_one_end(structure, names, spans)
    rights = _from_one_end(structure, names[::-1], [span.reversed() for span in spans[::-1]])[::-1]
    results = []
    for (start, end), span, left_end, right_end in zip(pairwise(names), spans, lefts, rights, strict=True):
        left, left_clamp = left_end
        right, right_clamp = right_end
        results.append(Foci(start, end, left, right, (span.near, span.across, span.far), (left_clamp, right_clamp)))
    return results


def _not_a_beam() -> SolverError:
    return SolverError(
        sentence(
            "Focal points need a straight beam that bends, on supports that do not sink, with no hinge in a span. "
            "Give a column that clamps it as a spring."
        )
    )


def in_line(structure: Structure) -> tuple[list[str], list[str]]:
    """Return the nodes and the members between the two outer supports, in order."""
    floats = structure.in_floats()

    def position(node: str) -> list[float]:
        return [round(coordinate / floats.size(), 9) for coordinate in floats.nodes[node]]

    order = sorted(floats.supports, key=position)
    outer_supports = dict.fromkeys((*order[:1], *order[-1:]), PIN)
    path = find_path(replace(structure, supports=outer_supports))
    if path is None or path.is_ring or structure.kind == "shaft" or not set(order) <= set(path.nodes):
        raise _not_a_beam()
    line = Straight.between(floats.nodes[path.nodes[0]], floats.nodes[path.nodes[-1]])
    for name, sign in path.members.items():
        axis = floats.axis(name)
        deviation = abs(axis.cos - sign * line.cos) + abs(axis.sin - sign * line.sin)
        if not isinstance(axis, Straight) or deviation > _IN_LINE:
            raise _not_a_beam()
    return path.nodes, list(path.members)


def _holds_across(structure: Structure, node: str, line: Straight) -> bool:
    """Return whether a node is held across the beam. Refuse one that is only sprung that way, or only clamped."""
    support = structure.supports.get(node)
    if support is None:
        return False
    cos, sin = map(float, structure.node_axes(node))
    along = cos * float(line.cos) + sin * float(line.sin)
    across = {"x": 1 - along**2 > SAME_PLACE, "y": along**2 > SAME_PLACE}
    if any(map(across.get, support.hold)):
        return True
    if support.restrains("rz") or any(map(across.get, support.springs)):
        raise _not_a_beam()
    return False


def _span(structure: Structure, nodes: list[str], members: list[str]) -> _Span:
    length = sum(structure.axis(name).length for name in members)
    near_terms = []
    across_terms = []
    far_terms = []
    releases = []
    passed: float = 0
    for name, node in zip(members, nodes, strict=False):
        member = structure.members[name]
        axis = structure.axis(name)
        rod = Rod(name, member, axis, Places(axis.length))
        at_start, at_end = (released - {"axial"} for released in structure.releases(name))
        # `share` is how far along the span the member starts, and `slope` how that share grows along the member.
        if member.start == node:
            releases += [at_start, at_end]
            share = passed / length
            slope = 1 / length
        else:
            releases += [at_end, at_start]
            share = (passed + axis.length) / length
            slope = -1 / length
        # The forces under a unit moment at each end of the span.
        near = rod.fields((0, -slope, net(1, -share)))
        far = rod.fields((0, slope, share))
        near_terms.append(near.work(rod.strains(near)))
        across_terms.append(near.work(rod.strains(far)))
        far_terms.append(far.work(rod.strains(far)))
        passed += axis.length
    hinges = bool(releases[0]), bool(releases[-1])
    span = _Span(length, net(*near_terms), net(*across_terms), net(*far_terms), hinges)
    has_only_end_hinges = not any(releases[1:-1]) and releases[0] | releases[-1] <= HINGED
    if not has_only_end_hinges or span.across <= 0:
        raise _not_a_beam()
    return span


def _from_one_end(structure: Structure, piers: list[str], spans: list[_Span]) -> list[tuple[float, float | None]]:
    """Return, for the near end of each span, the distance v of its focal point and the flexibility f of its clamp.

    Each span is clamped elastically by the spans before it: v = l·τAB / (τAA + τAB + f).
    """
    ends = []
    stiffness: float = 0
    for pier, span in zip(piers, spans, strict=False):
        support = structure.supports[pier]
        stiffness += support.springs.get("rz", 0)
        clamp: float | None
        if span.hinges[0]:
            clamp = None
        elif "rz" in support.hold:
            clamp = 0
        elif stiffness:
            clamp = 1 / stiffness
        else:
            clamp = None
        # The share of the far end's moment that is carried over to this end.
        carried = 0 if clamp is None else span.across / (span.near + clamp)
        ends.append((span.length * carried / (1 + carried), clamp))
        stiffness = 0 if span.hinges[1] else 1 / (span.far - span.across * carried)
    return ends
