"""The sections of a loaded structure: which are key sections, and which must have the same force."""

from collections.abc import Hashable, Iterator
from functools import partial
from itertools import pairwise
from typing import Literal, NamedTuple

from grader.working.algebra.formulas import ZERO, Expr, total
from grader.working.model.axes import Line
from grader.working.model.geometry import Action, Vector
from grader.working.model.loads import LoadCase, Spread
from grader.working.model.structure import Model
from grader.working.statics.bodies import AT_A_SECTION, Position
from solver.model import Release, Side

_NEGLIGIBLE = 1e-9


class Section(NamedTuple):
    """A section of a member, just before or just after any load at that place."""

    member: str
    at: Expr
    side: Side

    @property
    def position(self) -> Position:
        return Position(self.at, -AT_A_SECTION if self.side == "before" else AT_A_SECTION)


class Stretch(NamedTuple):
    """The part of a member between two key sections."""

    member: str
    start: Expr
    end: Expr

    @property
    def first(self) -> Section:
        return Section(self.member, self.start, "after")

    @property
    def last(self) -> Section:
        return Section(self.member, self.end, "before")

    @property
    def length(self) -> Expr:
        return self.end - self.start

    @property
    def middle(self) -> Section:
        return Section(self.member, (self.start + self.end) / 2, "before")


def ends_at(model: Model, node: str) -> list[Section]:
    """Return the sections of the members that meet at a node, each between the node and any load on that end."""
    return model.once("member ends", partial(_member_ends, model))[node]


def node_at(model: Model, section: Section) -> str | None:
    """Return the node at a section, or None if it is inside its member."""
    member = model.structure.members[section.member]
    if section.at is ZERO:
        return member.start
    return member.end if section.at is model.axes[section.member].length else None


def stretches(model: Model, member: str, *cases: LoadCase) -> list[Stretch]:
    """Return the stretches of a member between the places where a load of any of these cases acts, starts or stops."""
    axis = model.axes[member]
    places = [ZERO, axis.length]
    for case in cases:
        for load in case.on_members.get(member, ()):
            for at in (load.start, load.end) if isinstance(load, Spread) else (load.at,):
                if at is not None and not any(axis.is_at(at, place) for place in places):
                    places.append(at)
    places.sort(key=lambda place: place.value)
    return [Stretch(member, start, end) for start, end in pairwise(places)]


class Sections:
    """The sections of a structure under one load case."""

    def __init__(self, model: Model, case: LoadCase) -> None:
        self._model = model
        self._case = case

    def key(self, section: Section, force: Release) -> Hashable:
        """Return what is equal for two ways of writing one section."""
        share = section.at.value / self._model.axes[section.member].length.value
        return section.member, round(share, 9), section.side, force

    def jumps(self, member: str, at: Expr, force: Release) -> bool:
        """Return whether a load at a place makes a section force jump."""
        axis = self._model.axes[member]
        for place, load in self._case.points_on(member):
            if axis.is_at(place, at) and _enters(load.direction, axis.direction(at), force):
                return True
        return False

    def is_released(self, section: Section, force: Release) -> bool:
        """Return whether a hinge, a slide or a pinned end makes the force zero."""
        node = self._node_beside(section, force)
        if node is None:
            return False
        if force in self._model.structure.releases(section.member)[0 if section.at is ZERO else 1]:
            return True
        return force == "moment" and self._passes_moment(node) and len(self._rigid_ends(node)) == 1

    def alike(self, section: Section, force: Release) -> list[tuple[Section, int]]:
        """Return sections that must have the same force, each with its sign. The last stands for them all."""
        section = self._plain(section, force)
        found = [(section, 1)]
        if force == "moment":
            return self._round_the_corner(section) or found
        while earlier := self._just_before(found[-1][0], force):
            found.append((earlier, 1))
        return found

    def intensities(self, stretch: Stretch, way: Literal["across", "along"]) -> tuple[Expr, Expr]:
        """Return the load per length at both ends of a straight stretch: towards the top, or towards the end."""
        axis = self._model.axes[stretch.member]
        assert isinstance(axis, Line)
        wanted = axis.tangent.normal if way == "across" else axis.tangent
        loads = []
        for load in self._covering(stretch):
            part = axis.load_direction(load).dot(wanted)
            if part.value:
                loads.append((load, axis.loaded_share(load) * part))
        first = total(load.intensity(stretch.start) * part for load, part in loads)
        if all(load.first is load.last for load, _part in loads):
            return first, first
        return first, total(load.intensity(stretch.end) * part for load, part in loads)

    def loads_between(self, member: str, first: Position, last: Position) -> Iterator[Action]:
        """Yield the loads on a member between two positions, with each spread load as its resultants."""
        axis = self._model.axes[member]
        for load in self._case.on_members.get(member, ()):
            if isinstance(load, Spread):
                start = load.start if load.start.value > first.at.value else first.at
                end = load.end if load.end.value < last.at.value else last.at
                if start.value < end.value and not axis.is_at(start, end):
                    yield from axis.resultants(load, start, end)
                continue
            assert load.at is not None
            is_past_first = load.rank > first.rank if axis.is_at(load.at, first.at) else load.at.value > first.at.value
            is_short_of_last = load.rank < last.rank if axis.is_at(load.at, last.at) else load.at.value < last.at.value
            if is_past_first and is_short_of_last:
                yield Action(load.size, load.direction, axis.point(load.at), load.name)

    def _covering(self, stretch: Stretch) -> list[Spread]:
        middle = (stretch.start.value + stretch.end.value) / 2
        return [load for load in self._case.spread_on(stretch.member) if load.start.value < middle < load.end.value]

    def _plain(self, section: Section, force: Release) -> Section:
        """Return the section with one fixed side, unless the side matters."""
        at = self._model.axes[section.member].snap(section.at)
        if self.jumps(section.member, at, force):
            return Section(section.member, at, section.side)
        return Section(section.member, at, "after" if at is ZERO else "before")

    def _node_beside(self, section: Section, force: Release) -> str | None:
        """Return the node at a section, unless a load between them changes the force."""
        node = node_at(self._model, section)
        is_outer = (section.side == "before") == (section.at is ZERO)
        if node is None or is_outer or not self.jumps(section.member, section.at, force):
            return node
        return None

    def _rigid_ends(self, node: str) -> list[Section]:
        model = self._model
        return model.once(("rigid ends", node), partial(_rigid_ends, model, node))

    def _passes_moment(self, node: str) -> bool:
        """Return whether no couple acts on a node, from a load or from a support."""
        support = self._model.structure.supports.get(node)
        if support and support.restrains("rz"):
            return False
        return not any(load.target == node and load.direction is None for load in self._case.on_nodes)

    def _round_the_corner(self, section: Section) -> list[tuple[Section, int]]:
        """Return the two sections at a joint of two members, which have one moment."""
        node = self._node_beside(section, "moment")
        if node is None or not self._passes_moment(node):
            return []
        ends = self._rigid_ends(node)
        if len(ends) != 2 or section.member not in (end.member for end in ends):
            return []
        sign = -1 if ends[0].side == ends[1].side else 1
        return [(self._plain(end, "moment"), 1 if end.member == section.member else sign) for end in reversed(ends)]

    def _just_before(self, section: Section, force: Release) -> Section | None:
        """Return the previous key section if N or V cannot change on the way from it."""
        member = section.member
        axis = self._model.axes[member]
        if not isinstance(axis, Line) or (section.side == "after" and self.jumps(member, section.at, force)):
            return None
        if section.at is ZERO:
            return self._across_node(member, axis, force)
        near = _NEGLIGIBLE * axis.length.value
        all_stretches = stretches(self._model, member, self._case)
        start = [stretch.start for stretch in all_stretches if stretch.start.value < section.at.value - near][-1]
        for load in self._covering(Stretch(member, start, section.at)):
            if _enters(axis.load_direction(load), axis.tangent, force):
                return None
        return self._plain(Section(member, start, "after"), force)

    def _across_node(self, member: str, axis: Line, force: Release) -> Section | None:
        model = self._model
        node = model.structure.members[member].start
        ends = ends_at(model, node)
        if len(ends) != 2 or node in model.structure.supports or ends[0].member == member or ends[0].at is ZERO:
            return None
        tangent = model.axes[ends[0].member].direction(ends[0].at)
        if _enters(tangent, axis.tangent, "shear") or tangent.dot(axis.tangent).value < 0:
            return None
        if any(load.target == node and _enters(load.direction, tangent, force) for load in self._case.on_nodes):
            return None
        return self._plain(ends[0], force)


def _enters(direction: Vector | None, tangent: Vector, force: Release) -> bool:
    """Return whether a force with this direction, or a couple, is a term of a section force at its own place."""
    if direction is None or force == "moment":
        return direction is None and force == "moment"
    x, y = direction.values
    cos, sin = tangent.values
    return abs(x * cos + y * sin if force == "axial" else y * cos - x * sin) > _NEGLIGIBLE


def _member_ends(model: Model) -> dict[str, list[Section]]:
    ends: dict[str, list[Section]] = {node: [] for node in model.structure.nodes}
    for name, member in model.structure.members.items():
        ends[member.start].append(Section(name, ZERO, "before"))
        ends[member.end].append(Section(name, model.axes[name].length, "after"))
    return ends


def _rigid_ends(model: Model, node: str) -> list[Section]:
    releases = model.structure.releases
    return [end for end in ends_at(model, node) if "moment" not in releases(end.member)[0 if end.at is ZERO else 1]]
