"""Find the one contour of a structure."""

from itertools import pairwise
from typing import NamedTuple

from solver.model import Structure


class Path(NamedTuple):
    """The members in order, each with 1 if it runs along the path and -1 if against it, and the nodes passed.

    The path goes clockwise, or along x if it is straight. An open one is closed by the ground.
    """

    members: dict[str, int]
    nodes: list[str]

    @property
    def is_ring(self) -> bool:
        return self.nodes[0] == self.nodes[-1]


def find_path(structure: Structure) -> Path | None:
    """Return the one ring, or the one chain between two supports, or None if the structure is neither.

    Overhangs carry no redundant force, and are left out.
    """
    at_node = _members_without_overhangs(structure)
    if not at_node or any(len(names) > 2 for names in at_node.values()):
        return None
    ends = [node for node, names in at_node.items() if len(names) == 1]
    if ends and set(ends) != set(structure.supports):
        return None
    first_node = ends[0] if ends else next(iter(at_node))
    path = Path({}, [first_node])
    while following := [name for name in at_node[path.nodes[-1]] if name not in path.members]:
        name = following[0]
        member = structure.members[name]
        if member.start == path.nodes[-1]:
            path.members[name] = 1
            path.nodes.append(member.end)
        else:
            path.members[name] = -1
            path.nodes.append(member.start)
    if set(path.nodes) != set(at_node):
        return None
    if _is_clockwise(structure.in_floats(), path):
        return path
    return Path({name: -sign for name, sign in reversed(path.members.items())}, path.nodes[::-1])


def _members_without_overhangs(structure: Structure) -> dict[str, list[str]]:
    """Return the members at each node, once those with a free tip are taken away one by one."""
    at_node: dict[str, list[str]] = {node: [] for node in structure.nodes}
    for name, member in structure.members.items():
        at_node[member.start].append(name)
        at_node[member.end].append(name)
    while tips := [node for node, names in at_node.items() if len(names) == 1 and node not in structure.supports]:
        [name] = at_node[tips[0]]
        member = structure.members[name]
        at_node[member.start].remove(name)
        at_node[member.end].remove(name)
    return {node: names for node, names in at_node.items() if names}


def outline(structure: Structure, path: Path, steps: int = 16) -> list[tuple[float, float]]:
    """Return points along the path: its nodes, and `steps` to each curved member."""
    points = [structure.nodes[path.nodes[0]]]
    for (name, sign), node in zip(path.members.items(), path.nodes[1:], strict=True):
        member = structure.members[name]
        if member.arc or member.parabola:
            axis = structure.axis(name)
            points += [axis.point(axis.length * step / steps) for step in range(1, steps)[::sign]]
        points.append(structure.nodes[node])
    return points


def _is_clockwise(structure: Structure, path: Path) -> bool:
    (x0, y0), *points = outline(structure, path)
    area = sum((x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0) for (x1, y1), (x2, y2) in pairwise(points))
    if abs(area) > 1e-9 * structure.size() ** 2:
        return area < 0
    # A straight path goes along x, or along y if it is vertical.
    run = points[-1][0] - x0
    rise = points[-1][1] - y0
    if abs(run) > 1e-9 * abs(rise):
        return run > 0
    return rise > 0
