"""A variant's structure, as formulas in its givens."""

import math
from collections.abc import Callable, Hashable, Iterator
from functools import cached_property, partial
from typing import Any, TypeVar, assert_never

from grader.file_format.curves import ArcSpec, ParabolaSpec
from grader.file_format.formulas import Formula, Values
from grader.file_format.loads import AS_FOR_A_BAR, LoadSpec
from grader.file_format.places import Place
from grader.file_format.structure import StructureSpec
from grader.i18n import gettext as _
from grader.quantities.printing import Symbol
from grader.quantities.units import LENGTH
from grader.working.algebra.formulas import ZERO, Datum, Expr, Function, magnitude, sqrt
from grader.working.algebra.steps import Description, NoWorkingError, Stage, Step
from grader.working.model.axes import Axis, Line
from grader.working.model.curves.circles import Circle
from grader.working.model.curves.parabolas import Parabola
from grader.working.model.geometry import ALONG_X, ALONG_Y, Vector
from grader.working.model.givens import Givens, is_bare
from grader.working.model.loads import Component, Excess, Force, Heat, Load, Movement, Spread, load_name
from solver import Structure
from solver.axes import Straight
from solver.model import Direction, Release

Result = TypeVar("Result")

_STIFFNESSES: dict[Release, str] = {"moment": "EI", "axial": "EA", "shear": "GA"}
_FORCE_DIRECTIONS = {"Fx": ALONG_X, "Fy": ALONG_Y, "M": None}
_MOVEMENTS: dict[str, Direction] = {"dx": "x", "dy": "y", "rz": "rz"}
_COMPONENTS: dict[str, Component] = {"qx": "qx", "qy": "qy", "qn": "qn", "qt": "qt"}


class Model:
    """The structure of one variant, and the store of what has been derived from it.

    Attributes:
        spec: The structure as the file gives it.
        structure: The solver's structure. Choices are made on its numbers, but no formula holds one.
        givens: The maker of formulas.
        geometry: The stage of lengths and other steps that no load changes.
    """

    def __init__(self, spec: StructureSpec, values: Values, structure: Structure) -> None:
        self.spec = spec
        self.structure = structure
        self.givens = Givens(values)
        self.geometry = Stage(lambda: _("Geometry"))
        self.is_shaft = spec.kind == "shaft"
        self._results: dict[Hashable, Any] = {}

    def once(self, key: Hashable, work: Callable[[], Result]) -> Result:
        """Return the result stored under `key`, calling `work` for it the first time."""
        if key not in self._results:
            self._results[key] = work()
        result: Result = self._results[key]
        return result

    @cached_property
    def nodes(self) -> dict[str, Vector]:
        xs = self.givens.coordinates((x for x, _y in self.spec.nodes.values()), "l")
        ys = self.givens.coordinates((y for _x, y in self.spec.nodes.values()), "h")
        return dict(zip(self.spec.nodes, map(Vector, xs, ys), strict=True))

    @cached_property
    def axes(self) -> dict[str, Axis]:
        return {name: self._axis(name) for name in self.spec.members}

    def place(self, place: Place) -> Expr:
        """Return the distance of a place from its member's start."""
        axis = self.axes[place.member]
        if place.formula is None:
            if place.at_middle:
                return axis.length / 2
            return axis.length if place.at_end else ZERO
        if place.is_x:
            return axis.snap(axis.place_at_x(self.givens.convert(place.formula, "x")))
        return axis.snap(self.givens.convert(place.formula, "a"))

    def member_property(self, member: str, key: str) -> Expr | None:
        """Return a member's EI, EA, GA, eta, alpha, depth or centroid, or None if the file gives none."""
        return self.once(("property", member, key), partial(self._property, member, key))

    def stiffness(self, member: str, force: Release) -> Expr | None:
        """Return the stiffness against a section force, which for shear is GA/η. Return None if it is rigid."""
        stiffness = self.member_property(member, _STIFFNESSES[force])
        if stiffness is None or force != "shear":
            return stiffness
        eta = self.member_property(member, "eta") or self.givens.bare(self.structure.members[member].eta, "eta")
        return stiffness / eta

    def spring(self, node: str, along: Direction) -> Expr:
        """Return the stiffness of a support's spring."""
        return self.givens.convert(self.spec.supports[node].springs[along], "k")

    def support_direction(self, node: str, along: Direction) -> Vector | None:
        """Return the direction of a reaction along one of the support's own axes, or None for its moment."""
        if along == "rz":
            return None
        direction = ALONG_X
        formula = self.spec.supports[node].angle
        if formula and self.structure.supports[node].angle:
            angle = self.givens.convert(formula, "beta")
            components = (Function(name, angle) for name in ("cos", "sin"))
            direction = Vector(*(component if component.value else ZERO for component in components))
        return direction if along == "x" else direction.normal

    @cached_property
    def loads(self) -> tuple[Load, ...]:
        """The structure's loads, with one entry for each component."""
        return tuple(load for index, spec in enumerate(self.spec.loads) for load in self._loads_of(index, spec))

    def _axis(self, name: str) -> Axis:
        member = self.spec.members[name]
        start = self.nodes[member.start]
        end = self.nodes[member.end]
        if isinstance(member.curve, ArcSpec):
            turn = 1 if member.curve.turn == "ccw" else -1
            return Circle(self, name, start, end, self._point(member.curve.centre), turn)
        if member.curve and not isinstance(self.structure.axis(name), Straight):
            return Parabola(self, name, start, end, self._bend(member.curve, start, end), self.structure.axis(name))
        run, rise = end.measured_from(start)
        if run is ZERO or rise is ZERO:
            return Line(start, end, magnitude(run + rise))
        length = sqrt(magnitude(run) ** 2 + magnitude(rise) ** 2)
        return Line(start, end, Step(length, partial(_describe_length, name), self.geometry))

    def _point(self, formulas: tuple[Formula, Formula]) -> Vector:
        """Return the centre or the vertex of a curve. A bare coordinate is written as a node's, if one has it."""
        coordinates = []
        for index, (formula, stem) in enumerate(zip(formulas, "xy", strict=True)):
            coordinate = self.givens.convert(formula, stem)
            same = (node[index] for node in self.nodes.values() if node[index].value == coordinate.value)
            coordinates.append(next(same, coordinate) if is_bare(formula) else coordinate)
        return Vector(*coordinates)

    def _bend(self, parabola: ParabolaSpec, start: Vector, end: Vector) -> Expr:
        """Return d²y/dx² of a parabola."""
        if parabola.rise:
            return -8 * self.givens.convert(parabola.rise, "f") / end.measured_from(start).x ** 2
        assert parabola.vertex is not None
        vertex = self._point(parabola.vertex)
        offsets = (point.measured_from(vertex) for point in (start, end))
        run, rise = max(offsets, key=lambda offset: abs(offset.x.value))
        return 2 * rise / run**2

    def _property(self, member: str, key: str) -> Expr | None:
        spec = self.spec.members[member]
        written = "GJ" if key == "EA" and self.is_shaft else key
        if written not in spec.properties:
            return None
        if key == "EI" and spec.varies:
            raise NoWorkingError
        formula = self.givens.convert(spec.properties[written], {"depth": "d", "centroid": "y"}.get(key, written))
        return Datum(formula, partial(_read_property, member, key))

    def _size(self, index: int, key: str, formula: Formula, stem: str, end: int | None = None) -> Expr:
        return Datum(self.givens.convert(formula, stem), partial(_read_size, index, key, end))

    def _loads_of(self, index: int, spec: LoadSpec) -> Iterator[Load]:
        target = spec.target
        sizes = {AS_FOR_A_BAR.get(key, key): formulas for key, formulas in spec.sizes.items()}
        match spec.kind:
            case "node" | "point":
                at = self.place(spec.places["at"]) if spec.kind == "point" else None
                for key, (formula, *_none) in sizes.items():
                    is_couple = key == "M" or self.is_shaft
                    size = self._size(index, key, formula, "M0" if is_couple else "P")
                    name = load_name("couple" if is_couple else "force", target, on_member=at is not None)
                    if size.value:
                        yield Force(target, at, size, _FORCE_DIRECTIONS[key], name)
            case "spread":
                yield from self._spread_loads(index, spec)
            case "temperature" if "t" in sizes:
                change = self._size(index, "top", sizes["t"][0], "t")
                yield Heat(target, change, change)
            case "temperature":
                top = self._size(index, "top", sizes["t_top"][0], "t")
                yield Heat(target, top, self._size(index, "bottom", sizes["t_bottom"][0], "t"))
            case "misfit":
                yield Excess(target, self._size(index, "excess", sizes["misfit"][0], "e"))
            case "settlement":
                for key, (formula, *_none) in sizes.items():
                    size = self._size(index, key, formula, "phi" if key == "rz" else "c")
                    if size.value:
                        yield Movement(target, _MOVEMENTS[key], size)
            case unknown:
                assert_never(unknown)

    def _spread_loads(self, index: int, spec: LoadSpec) -> Iterator[Spread]:
        member = spec.target
        start = self.place(spec.places["from"]) if "from" in spec.places else ZERO
        end = self.place(spec.places["to"]) if "to" in spec.places else self.axes[member].length
        name = load_name("spread", member, on_member=True)
        for written, formulas in spec.sizes.items():
            key = AS_FOR_A_BAR.get(written, written)
            sizes = [self._size(index, key, formula, "q", side) for side, formula in enumerate(formulas)]
            first, last = (size if size.value else ZERO for size in (sizes[0], sizes[-1]))
            if first.value == last.value:
                last = first
            if first is not ZERO or last is not ZERO:
                yield Spread(member, _COMPONENTS[key], start, end, first, last, spec.projected, index, name)


def _read_property(member: str, key: str, structure: Structure) -> float:
    value: float | None = getattr(structure.members[member], key)
    return math.inf if value is None else value


def _read_size(index: int, key: str, end: int | None, structure: Structure) -> float:
    size = getattr(structure.loads[index], key)
    value: float = size if end is None else size[end]
    return value


def _describe_length(member: str) -> Description:
    return Description(
        f"l_{member}",
        Symbol("l", member),
        LENGTH,
        _("The length of member {member}").format(member=member),
        (_("Find the length of the sloping member."), _("Use Pythagoras' theorem on its run and its rise.")),
    )
