"""`ask: closure`: a contour in the plane or in space with given kinks and shifts. It needs no structure."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Self

from grader.errors import ProblemError, quoted
from grader.file_format.entries import Entry
from grader.file_format.formulas import Formula, Scope, Values, read_formula
from grader.file_format.limits import MOST_LOADS, items_up_to, mapping_up_to
from grader.file_format.structure import check_name
from grader.i18n import gettext as _
from grader.quantities.notation import listed
from grader.quantities.printing import print_quantity
from grader.quantities.units import LENGTH, PURE, RADIAN, Dimension, Unit, base_unit
from grader.questions.case import Case, Value
from grader.questions.kind import (
    Definitions,
    MultipartKind,
)
from solver import Structure
from solver.arithmetic import scalars
from solver.contours import FictitiousLoad, close_contour, resultant
from solver.model import Triple

_Vector = tuple[Formula, ...]
_GAPS = {"dx": LENGTH, "dy": LENGTH, "dz": LENGTH, "rx": PURE, "ry": PURE, "rz": PURE}
_IN_THE_PLANE = ("dx", "dy", "rz")
_MOST_POINTS = 100
_MOST_UNKNOWNS = 20


def _evaluate_vector(vector: _Vector, values: Values) -> Triple:
    x, y, z = (*(component.value(values) for component in vector), 0)[:3]
    return x, y, z


@dataclass(frozen=True)
class Given:
    """A kink and a shift at a point, by their components."""

    point: str
    sizes: Mapping[str, Formula]


@dataclass(frozen=True)
class Unknown:
    """A hinge that turns about `direction`, or a slide that moves along it. In the plane a hinge needs none."""

    point: str
    is_hinge: bool
    direction: _Vector


@dataclass(frozen=True)
class Closure(MultipartKind, names=("closure",)):
    """The movements of hinges and slides that keep a contour closed.

    Without `unknowns`, the contour is cut at its first point and the parts are the gap there.
    """

    required = ("contour", "loads")
    optional = ("unknowns",)
    has_causes = False
    needs_structure = False

    answer_form = "number"
    figure = "contour"

    corners: Mapping[str, _Vector]
    given: tuple[Given, ...]
    unknowns: Mapping[str, Unknown]

    @classmethod
    def read(cls, fields: Mapping[str, Entry], definitions: Definitions) -> Self:
        scope = definitions.parameters
        entries = mapping_up_to(_MOST_POINTS, fields["contour"])
        size = len(next(iter(entries.values())).items()) if entries else 0
        if len(entries) < 2 or size not in (2, 3):
            message = _("List 2 to {count} points in order, each as [x, y] or as [x, y, z].")
            raise fields["contour"].error(message.format(count=_MOST_POINTS))
        unknowns = mapping_up_to(_MOST_UNKNOWNS, fields["unknowns"]) if "unknowns" in fields else {}
        for name, entry in (*entries.items(), *unknowns.items()):
            check_name(name, entry)
        corners = {name: _read_vector(entry, size, scope, LENGTH) for name, entry in entries.items()}
        given = []
        for item in items_up_to(MOST_LOADS, fields["loads"]):
            load_fields = item.fields(("at",), _GAPS if size == 3 else _IN_THE_PLANE)
            sizes = {
                key: read_formula(load_fields[key], scope, dimension)
                for key, dimension in _GAPS.items()
                if key in load_fields
            }
            given.append(Given(load_fields["at"].word(corners), sizes))
        return cls(
            corners,
            tuple(given),
            {name: _read_unknown(entry, corners, size, scope) for name, entry in unknowns.items()},
        )

    @property
    def is_plane(self) -> bool:
        return len(next(iter(self.corners.values()))) == 2

    def units(self) -> Mapping[str, Unit]:
        if self.unknowns:
            is_angle = {name: unknown.is_hinge for name, unknown in self.unknowns.items()}
        else:
            keys = _IN_THE_PLANE if self.is_plane else _GAPS
            is_angle = {key: key[0] == "r" for key in keys}
        return {name: RADIAN if angle else base_unit(LENGTH) for name, angle in is_angle.items()}

    def points(self, values: Values) -> dict[str, Triple]:
        return {name: _evaluate_vector(vector, values) for name, vector in self.corners.items()}

    def loads(self, values: Values) -> list[FictitiousLoad]:
        points = self.points(values)
        loads = []
        for load in self.given:
            x, y, z, rx, ry, rz = (load.sizes[key].value(values) if key in load.sizes else 0 for key in _GAPS)
            loads.append(FictitiousLoad(points[load.point], rotation=(rx, ry, rz), shift=(x, y, z)))
        return loads

    def freedoms(self, values: Values) -> list[FictitiousLoad]:
        """Return a unit turn or shift for each unknown."""
        points = self.points(values)
        freedoms = []
        for unknown in self.unknowns.values():
            x, y, z = _evaluate_vector(unknown.direction, values) if unknown.direction else (0, 0, 1)
            if (length := scalars.hypot(scalars.hypot(x, y), z)) == 0:
                raise ProblemError(_("A direction cannot be all zeros."), unknown.direction[0].line)
            way = (x / length, y / length, z / length)
            point = points[unknown.point]
            if unknown.is_hinge:
                freedoms.append(FictitiousLoad(point, rotation=way))
            else:
                freedoms.append(FictitiousLoad(point, shift=way))
        return freedoms

    def reference(self, case: Case) -> Value:
        loads = self.loads(case.values)
        points = list(self.points(case.values).values())
        if self.unknowns:
            answers = dict(zip(self.unknowns, close_contour(loads, self.freedoms(case.values)), strict=True))
        else:
            gap = resultant(loads, points[0])
            answers = dict(zip(_GAPS, (*gap.shift, *gap.rotation), strict=True))

        def largest() -> float:
            size = max(math.dist(points[0], point) for point in points) or 1
            angle = max((max(math.hypot(*load.rotation), math.hypot(*load.shift) / size) for load in loads), default=0)
            return angle if self.unit == RADIAN else angle * size

        return case.with_zero_band(answers[self.part], largest)

    def introduction(self, structure: Structure, values: Values) -> str:
        def amount(value: float, unit: Unit) -> str:
            return print_quantity(value, unit, figures=6)

        metre = base_unit(LENGTH)
        count = 2 if self.is_plane else 3
        points = (
            f"{name} ({'; '.join(amount(coordinate, metre) for coordinate in point[:count])})"
            for name, point in self.points(values).items()
        )
        sentences = [_("A contour runs through {points} and back.").format(points=", ".join(points))]
        for load in self.given:
            sizes = (
                f"{key} = {amount(size.value(values), RADIAN if key[0] == 'r' else metre)}"
                for key, size in load.sizes.items()
            )
            sentences.append(
                _("At {point}, all that follows moves by {sizes}.").format(point=load.point, sizes=listed(sizes))
            )
        return " ".join([*sentences, _("Here d is a shift along an axis, and r a right-handed turn about it.")])

    def wording(self, structure: Structure, values: Values) -> str:
        if not self.unknowns:
            return _("Find {name} of the contour's end at {point}, relative to its start.").format(
                name=self.part, point=next(iter(self.corners))
            )
        unknown = self.unknowns[self.part]
        vector = [part.value(values) for part in unknown.direction] or [0, 0, 1]
        direction = "(" + "; ".join(print_quantity(part, Unit()) for part in vector) + ")"
        if max(vector) > 0 and len([component for component in vector if component]) == 1:
            direction = "xyz"[vector.index(max(vector))]
        if unknown.is_hinge:
            words = _("Find the turn about {direction} at the hinge at {point} that keeps the contour closed.")
        else:
            words = _("Find the shift along {direction} at the slide at {point} that keeps the contour closed.")
        return words.format(direction=direction, point=unknown.point)


def _read_vector(entry: Entry, size: int, scope: Scope, dimension: Dimension | None) -> _Vector:
    if isinstance(entry.content, str) and dimension is None:
        axis = entry.word(tuple("xyz"[:size]))
        components = ["1" if name == axis else "0" for name in "xyz"[:size]]
        entry = replace(entry, content=[replace(entry, content=component) for component in components])
    if len(entry.items()) != size:
        raise entry.error(_("{key} takes a list of {count} values here.").format(key=quoted(entry.key), count=size))
    return tuple(read_formula(item, scope, dimension) for item in entry.items())


def _read_unknown(entry: Entry, corners: Mapping[str, _Vector], size: int, scope: Scope) -> Unknown:
    fields = entry.fields(("at",), ("about", "along") if size == 3 else ("along",))
    if len(fields) > 2 or (size == 3 and len(fields) < 2):
        raise entry.error(_("Give either “about” for a hinge or “along” for a slide."))
    way = fields.get("about") or fields.get("along")
    return Unknown(
        fields["at"].word(corners), "along" not in fields, _read_vector(way, size, scope, None) if way else ()
    )
