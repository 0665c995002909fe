"""Mirror images of loads and of sections, as formulas."""

import math
from collections.abc import Iterator, Sequence
from typing import assert_never

from grader.working.algebra.formulas import ONE, ZERO, Expr, difference
from grader.working.algebra.steps import NoWorkingError
from grader.working.model.geometry import ALONG_X, ALONG_Y, Vector
from grader.working.model.loads import Excess, Force, Heat, Load, Movement, Spread
from grader.working.model.structure import Model
from grader.working.statics.sections import Section
from solver.model import Release
from solver.symmetry import find_mirror


class Reflection:
    """The reflection of a structure in its axis of symmetry. It raises `NoWorkingError` if there is none."""

    def __init__(self, model: Model) -> None:
        mirror = find_mirror(model.structure)
        if mirror is None:
            raise NoWorkingError
        self._model = model
        self.nodes = mirror.nodes
        self.members = mirror.members
        self.is_square = abs(math.sin(2 * mirror.angle)) < 1e-9
        # The cosine and the sine of twice the axis's angle.
        self._twice = Vector(ONE * round(math.cos(2 * mirror.angle)), ZERO)
        if not self.is_square:
            node = next(node for node, twin in mirror.nodes.items() if node != twin)
            x, y = model.nodes[mirror.nodes[node]].measured_from(model.nodes[node])
            self._twice = Vector(y**2 - x**2, -2 * x * y).times(1 / (x**2 + y**2))

    def vector(self, vector: Vector) -> Vector:
        cos, sin = self._twice
        return Vector(vector.x * cos + vector.y * sin, vector.x * sin - vector.y * cos)

    def place(self, member: str, at: Expr) -> tuple[str, Expr]:
        twin, is_reversed = self.members[member]
        axis = self._model.axes[twin]
        return twin, axis.snap(difference(axis.length, at) if is_reversed else at)

    def section(self, section: Section, force: Release) -> tuple[Section, int]:
        """Return the image of a section, and the sign of its force there under a symmetric load."""
        is_reversed = self.members[section.member][1]
        side = section.side
        if is_reversed:
            side = "after" if side == "before" else "before"
        sign = {"axial": 1, "shear": -1, "moment": 1 if is_reversed else -1}[force]
        return Section(*self.place(section.member, section.at), side), sign

    def part_of(self, loads: Sequence[Load], parity: int) -> tuple[Load, ...]:
        """Return half of each load, with half of its image for a parity of 1, or less that half for -1."""
        halves = [_times(load, 1 / 2) for load in loads]
        return (*halves, *(_times(image, parity) for half in halves for image in self._images(half)))

    def _images(self, load: Load) -> Iterator[Load]:
        match load:
            case Force():
                target, at = (self.nodes[load.target], None) if load.at is None else self.place(load.target, load.at)
                if load.direction:
                    yield load._replace(target=target, at=at, direction=self.vector(load.direction))
                else:
                    yield load._replace(target=target, at=at, size=-load.size)
            case Spread():
                yield from self._spread_images(load)
            case Heat():
                twin, is_reversed = self.members[load.member]
                yield Heat(twin, load.top, load.bottom) if is_reversed else Heat(twin, load.bottom, load.top)
            case Excess():
                yield Excess(self.members[load.member][0], load.length)
            case Movement() if self.nodes[load.node] not in self._model.structure.supports:
                pass
            case Movement(node, "rz", size):
                yield Movement(self.nodes[node], "rz", -size)
            case Movement():
                x, y = self.vector(ALONG_X if load.along == "x" else ALONG_Y)
                yield Movement(self.nodes[load.node], "x", load.size * x)
                yield Movement(self.nodes[load.node], "y", load.size * y)
            case _:
                assert_never(load)

    def _spread_images(self, load: Spread) -> Iterator[Load]:
        twin, is_reversed = self.members[load.member]
        start = self.place(load.member, load.start)[1]
        end = self.place(load.member, load.end)[1]
        image = load._replace(member=twin, start=start, end=end)
        if is_reversed:
            image = image._replace(start=end, end=start, first=load.last, last=load.first)
        if load.component in ("qn", "qt"):
            # A mirror swaps top and bottom, and so does reversing the member.
            yield _times(image, 1 if is_reversed == (load.component == "qn") else -1)
            return
        x, y = self.vector(ALONG_X if load.component == "qx" else ALONG_Y)
        if x.value:
            yield _times(image._replace(component="qx"), x)
        if y.value:
            yield _times(image._replace(component="qy"), y)


def reflection_of(model: Model) -> Reflection:
    return model.once("reflection", lambda: Reflection(model))


def _times(load: Load, factor: Expr | float) -> Load:
    match load:
        case Force() | Movement():
            return load._replace(size=load.size * factor)
        case Spread():
            first = load.first * factor
            return load._replace(first=first, last=first if load.first is load.last else load.last * factor)
        case Heat():
            top = load.top * factor
            return Heat(load.member, top, top if load.top is load.bottom else load.bottom * factor)
        case Excess():
            return Excess(load.member, load.length * factor)
        case _:
            assert_never(load)
