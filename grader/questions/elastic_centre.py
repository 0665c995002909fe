"""The questions `ask: elastic_centre` and `principal_axes`."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

from grader.file_format.entries import Entry
from grader.file_format.formulas import Values
from grader.i18n import gettext as _
from grader.quantities.units import LENGTH, MOMENT, PURE, RADIAN, Unit, base_unit
from grader.questions.case import Case, Value
from grader.questions.kind import (
    Definitions,
    MultipartKind,
    Sense,
    global_sense,
    origin_in_words,
)
from solver import Structure
from solver.contours import elastic_centre
from solver.model import Direction

_WEIGHT = PURE / MOMENT
_INERTIA = base_unit(_WEIGHT * LENGTH**2)


@dataclass(frozen=True)
class ElasticCentre(MultipartKind, names=("elastic_centre", "principal_axes")):
    """The place of the elastic centre and the moments of inertia about it, or the principal axes."""

    has_causes = False
    suits = ("plane",)

    answer_form = "number"
    figure = "none"

    is_principal: bool

    @classmethod
    def read(cls, fields: Mapping[str, Entry], definitions: Definitions) -> Self:
        return cls(fields["ask"].text() == "principal_axes")

    def units(self) -> Mapping[str, Unit]:
        if self.is_principal:
            return {"angle": RADIAN, "Ju": _INERTIA, "Jv": _INERTIA}
        return (
            dict.fromkeys("xy", base_unit(LENGTH))
            | {"F": base_unit(_WEIGHT)}
            | dict.fromkeys(("Jx", "Jy", "Jxy"), _INERTIA)
        )

    @property
    def takes_times(self) -> bool:
        return self.part[0] in "FJ"

    def reference(self, case: Case) -> Value:
        centre = case.once("elastic centre", lambda: elastic_centre(case.structure))
        value = getattr(centre.principal_axes() if self.is_principal else centre, self.part)
        if self.part == "angle":
            return case.with_zero_band(value, lambda: math.pi / 4)
        if self.part in "xy":
            return case.with_zero_band(value, case.structure.size)
        return case.with_zero_band(value, lambda: max(centre.Jx, centre.Jy))

    def introduction(self, structure: Structure, values: Values) -> str:
        if self.is_principal:
            return _(
                "The principal axes u and v pass through the elastic centre. "
                "They are x and y turned by an angle above −45° and up to 45°."
            )
        return origin_in_words(structure)

    def wording(self, structure: Structure, values: Values) -> str:
        return {
            "x": _("Find x of the elastic centre."),
            "y": _("Find y of the elastic centre."),
            "F": _("Find the elastic weight F = ∫ds/EI."),
            "Jx": _("Find Jx = ∫y²ds/EI about the elastic centre."),
            "Jy": _("Find Jy = ∫x²ds/EI about the elastic centre."),
            "Jxy": _("Find Jxy = ∫xy·ds/EI about the elastic centre."),
            "angle": _("Find the angle from x to u."),
            "Ju": _("Find Ju = ∫v²ds/EI."),
            "Jv": _("Find Jv = ∫u²ds/EI."),
        }[self.part]

    def sense(self, structure: Structure, values: Values) -> Sense | None:
        senses: dict[str, Direction] = {"x": "x", "y": "y", "angle": "rz"}
        return global_sense(senses[self.part], structure) if self.part in senses else None
