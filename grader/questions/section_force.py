"""The questions `ask: moment`, `shear`, `axial` and `torque`."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

from grader.errors import ProblemError
from grader.file_format.entries import Entry
from grader.file_format.formulas import Values
from grader.file_format.places import Place
from grader.i18n import gettext as _
from grader.i18n import language
from grader.quantities.notation import force_symbol
from grader.quantities.printing import symbol
from grader.quantities.units import FORCE, MOMENT, Unit, base_unit
from grader.questions.case import Case, Value
from grader.questions.kind import Definitions, Sense, direction_angle, has_one_force
from grader.questions.place_words import place_in_words, side_in_words
from grader.questions.response import Response
from solver import Structure
from solver.axes import SAME_PLACE
from solver.model import RELEASES, Release, Side

SIDES: tuple[Side, ...] = ("before", "after")


def read_force(entry: Entry, definitions: Definitions) -> Release:
    """Read the name of a section force. The solver takes the torque in a shaft as an axial force."""
    word = entry.word((*RELEASES, "torque"))
    if definitions.is_shaft and word not in ("torque", "axial"):
        raise entry.error(_("A shaft carries only a torque. Write “torque”."))
    if word == "torque" and not definitions.is_shaft:
        raise entry.error(_("Only a shaft has a torque. Add “kind: shaft” to the structure, or write “moment”."))
    return "axial" if word == "torque" else entry.word(RELEASES)


@dataclass(frozen=True)
class SectionForce(Response, names=(*RELEASES, "torque")):
    """A moment, shear, axial force or torque at a section of a member."""

    required = ("member",)
    optional = ("at", "side")

    answer_form = "number"
    figure = "none"

    line: int
    force: Release
    place: Place
    side: Side | None
    on_shaft: bool = False

    @classmethod
    def read(cls, fields: Mapping[str, Entry], definitions: Definitions) -> Self:
        side = fields["side"].word(SIDES) if "side" in fields else None
        return cls(
            definitions.entry.line,
            read_force(fields["ask"], definitions),
            definitions.place(fields),
            side,
            definitions.is_shaft,
        )

    @property
    def unit(self) -> Unit:
        return self.in_state(base_unit(MOMENT if self.force == "moment" or self.on_shaft else FORCE))

    @property
    def sections(self) -> tuple[Place, ...]:
        return (self.place,)

    def symbol_name(self, name: str) -> str:
        """Return the name with the reader's letter, if the author used the English one, as in VA."""
        force = "torque" if self.on_shaft else self.force
        stem, index = symbol(name)
        with language("en"):
            english = force_symbol(force)
        translated = force_symbol(force)
        if stem != english.stem or translated == english:
            return name
        subscripts = ",".join(filter(None, (translated.subscript, index)))
        return f"{translated.stem}_{subscripts}".removesuffix("_")

    def reference(self, case: Case) -> Value:
        solution = case.solution
        member = self.place.member
        at = self.place.distance(solution.structure, case.values)
        value = getattr(solution.forces(member, at, self.side), self.force)
        if self.side is None and _is_inside(at, solution.structure.axis(member).length):
            before = getattr(solution.forces(member, at, "before"), self.force)
            if not math.isclose(before, value, rel_tol=1e-7):
                raise ProblemError(
                    _("A load acts at this section, so the value jumps there. Add “side: before” or “side: after”."),
                    self.line,
                )
        return case.of_kind(value, "moment" if self.force == "moment" else "force")

    def wording(self, structure: Structure, values: Values) -> str:
        member = structure.members[self.place.member]
        place = side_in_words(place_in_words("in", self.place, structure, values), member, self.side)
        if self.force == "axial" and has_one_force(self.place.member, structure):
            place = _("in member {member}").format(member=self.place.member)
        if self.on_shaft:
            return _("Find the torque {in_place}.").format(in_place=place)
        return {
            "moment": _("Find the bending moment {in_place}."),
            "shear": _("Find the shear force {in_place}."),
            "axial": _("Find the axial force {in_place}."),
        }[self.force].format(in_place=place)

    def sense(self, structure: Structure, values: Values) -> Sense:
        return section_sense(self.force, self.place, structure, values)


def _is_inside(at: float, length: float) -> bool:
    return SAME_PLACE < float(at) / float(length) < 1 - SAME_PLACE


def section_sense(force: Release, place: Place, structure: Structure, values: Values) -> Sense:
    """Return the positive direction of a section force at a place."""
    if structure.kind == "shaft":
        return Sense("torque", _("positive when its vector points out of the section"))
    words = {
        "moment": _("positive when it stretches the dashed side"),
        "shear": _("positive when it turns the element clockwise"),
        "axial": _("positive in tension"),
    }
    return Sense(force, words[force], direction_angle(place, structure, values))
