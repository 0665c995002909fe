"""The questions `ask: fictitious_load` and `eccentric_moment`."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

from grader.file_format.entries import Entry
from grader.file_format.formulas import Values
from grader.file_format.places import Place
from grader.i18n import gettext as _
from grader.quantities.units import LENGTH, MOMENT, RADIAN, Unit, base_unit
from grader.questions.case import Case, Value
from grader.questions.kind import (
    Definitions,
    MultipartKind,
    Sense,
)
from grader.questions.place_words import place_in_words, side_in_words
from grader.questions.redundants import Redundants, read_redundants
from grader.questions.section_force import SIDES, SectionForce
from solver import Structure
from solver.contours import Contour


def contour_of(redundants: Redundants, case: Case) -> Contour:
    """Return the contour on these redundants, built once for all parts."""
    built = redundants.build(case.structure, case.values)
    return case.once(("contour", built), lambda: Contour(case.structure, built, loads=case.loads))


@dataclass(frozen=True)
class FictitiousResultant(MultipartKind, names=("fictitious_load",)):
    """The sum of the fictitious weights, and its moments about the elastic centre."""

    optional = ("redundants",)
    suits = ("plane",)
    has_varying_introduction = True

    answer_form = "number"
    figure = "primary_system"

    redundants: Redundants

    @classmethod
    def read(cls, fields: Mapping[str, Entry], definitions: Definitions) -> Self:
        return cls(read_redundants(fields.get("redundants"), definitions))

    def units(self) -> Mapping[str, Unit]:
        return {"theta": RADIAN, "Mx": base_unit(LENGTH), "My": base_unit(LENGTH)}

    @property
    def listed_redundants(self) -> Redundants:
        return self.redundants

    @property
    def sections(self) -> tuple[Place, ...]:
        return self.redundants.sections

    def reference(self, case: Case) -> Value:
        contour = contour_of(self.redundants, case)
        total = contour.resultant()
        is_angle = self.part == "theta"

        def largest() -> float:
            loads = [total, *contour.fictitious_loads.values()]
            size = case.structure.size()
            angle = max(max(abs(load.rotation[2]), math.hypot(*load.shift) / size) for load in loads)
            return angle if is_angle else angle * size

        if is_angle:
            return case.with_zero_band(total.rotation[2], largest)
        axis = 1 if self.part == "My" else 0
        return case.with_zero_band(total.shift[axis], largest)

    def introduction(self, structure: Structure, values: Values) -> str:
        rule = _("A fictitious weight is positive where the inside of the contour grows longer.")
        if self.part != "theta":
            rule += " " + _("The origin of x and y is at the elastic centre.")
        return f"{self.redundants.in_words(structure, values)} {rule}".strip()

    def wording(self, structure: Structure, values: Values) -> str:
        return {
            "theta": _("Find the sum θ of the fictitious weights."),
            "Mx": _("Find the moment of the fictitious load about x: Σθ·y, plus the shifts along x going clockwise."),
            "My": _("Find the moment of the fictitious load about y: −Σθ·x, plus the shifts along y going clockwise."),
        }[self.part]


@dataclass(frozen=True)
class EccentricMoment(MultipartKind, names=("eccentric_moment",)):
    """The moment at a section, by the eccentric-compression formula."""

    required = ("member",)
    optional = ("at", "side", "redundants")
    suits = ("plane",)

    answer_form = "number"
    figure = "primary_system"

    section: SectionForce
    redundants: Redundants

    @classmethod
    def read(cls, fields: Mapping[str, Entry], definitions: Definitions) -> Self:
        side = fields["side"].word(SIDES) if "side" in fields else None
        section = SectionForce(definitions.entry.line, "moment", definitions.place(fields), side)
        return cls(section, read_redundants(fields.get("redundants"), definitions))

    def units(self) -> Mapping[str, Unit]:
        return dict.fromkeys(("primary", "added", "total"), base_unit(MOMENT))

    @property
    def listed_redundants(self) -> Redundants:
        return self.redundants

    @property
    def sections(self) -> tuple[Place, ...]:
        return self.section.sections + self.redundants.sections

    def reference(self, case: Case) -> Value:
        # It refuses a section where the moment jumps and no side is given.
        self.section.reference(case)
        place = self.section.place
        moment = contour_of(self.redundants, case).moment(
            place.member, place.distance(case.structure, case.values), self.section.side
        )
        return case.of_kind(getattr(moment, self.part), "moment")

    def introduction(self, structure: Structure, values: Values) -> str:
        member = structure.members[self.section.place.member]
        place = side_in_words(place_in_words("in", self.section.place, structure, values), member, self.section.side)
        task = _("Use the eccentric-compression formula for the moment {in_place}.").format(in_place=place)
        return f"{self.redundants.in_words(structure, values)} {task}".strip()

    def wording(self, structure: Structure, values: Values) -> str:
        return {
            "primary": _("Find the moment in the primary system."),
            "added": _("Find the moment that the redundants add."),
            "total": _("Find the whole moment."),
        }[self.part]

    def sense(self, structure: Structure, values: Values) -> Sense:
        return self.section.sense(structure, values)
