"""The question `ask: force_method`."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

from grader.file_format.entries import Entry
from grader.file_format.formulas import Values
from grader.file_format.places import Place
from grader.i18n import gettext as _
from grader.i18n import pgettext
from grader.quantities.units import LENGTH, MOMENT, RADIAN, Unit, base_unit
from grader.questions.case import Case, Value
from grader.questions.kind import (
    Definitions,
    MultipartKind,
    QuestionKind,
    Sense,
    direction_angle,
    greek_cell,
    subscript,
    upper_cells,
)
from grader.questions.place_words import place_in_words
from grader.questions.redundants import CutSpec, Redundants, read_redundants
from solver import Structure
from solver.arithmetic.round_off import net
from solver.axes import SAME_PLACE
from solver.force_method import ForceMethod, cross_check


@dataclass(frozen=True)
class CanonicalEquations(MultipartKind, names=("force_method",)):
    """The coefficients, load terms and redundants of the canonical equations.

    With `has_sides`, each inner cut also has the displacements of its two faces: `before1` and `after1`.
    """

    optional = ("redundants", "student_chooses", "sides")
    has_varying_introduction = True

    answer_form = "number"
    figure = "primary_system"

    redundants: Redundants
    student_chooses: bool
    has_sides: bool

    @classmethod
    def read(cls, fields: Mapping[str, Entry], definitions: Definitions) -> Self:
        redundants = read_redundants(fields.get("redundants"), definitions)
        if not redundants.specs:
            raise definitions.entry.error(
                _("There is no redundant to find. The force method needs an indeterminate structure.")
            )
        student_chooses = "student_chooses" in fields and fields["student_chooses"].flag()
        has_sides = "sides" in fields and fields["sides"].flag()
        if has_sides and not any(isinstance(redundant, CutSpec) for redundant in redundants.specs):
            raise fields["sides"].error(
                _("“sides” needs a redundant at a cut in a member. Add one, or remove the key.")
            )
        if has_sides and student_chooses:
            raise fields["sides"].error(_("“sides” needs the cuts to be given. Remove “student_chooses”."))
        return cls(redundants, student_chooses, has_sides)

    def preliminaries(self) -> Mapping[str, QuestionKind]:
        return {"redundants": PrimarySystem(self.redundants)} if self.student_chooses else {}

    @property
    def listed_redundants(self) -> Redundants:
        return self.redundants

    @property
    def follows_own_system(self) -> bool:
        return self.student_chooses

    def with_redundants(self, redundants: Redundants) -> Self:
        return replace(self, redundants=redundants)

    @property
    def has_fixed_sign(self) -> bool:
        """Whether this is a δᵢᵢ. A unit force always does positive work on its own displacement."""
        letters, row, column = self.cells[self.part]
        return letters == "d" and row == column

    def symbol_name(self, name: str) -> str:
        return greek_cell(name)

    @cached_property
    def cells(self) -> dict[str, tuple[str, int, int]]:
        """For each part: its letters, and its row and column from 0."""
        count = len(self.redundants.specs)
        cells = {name: ("d", *cell) for name, cell in upper_cells("d", count).items()}
        cells |= {f"{letter}{i + 1}": (letter, i, i) for letter in "DX" for i in range(count)}
        cuts = (
            i for i, redundant in enumerate(self.redundants.specs) if self.has_sides and isinstance(redundant, CutSpec)
        )
        return cells | {f"{side}{i + 1}": (side, i, i) for i in cuts for side in ("before", "after")}

    def units(self) -> Mapping[str, Unit]:
        return {name: self._unit(*cell) for name, cell in self.cells.items()}

    @property
    def unit(self) -> Unit:
        return self._unit(*self.cells[self.part])

    def _unit(self, letters: str, i: int, j: int) -> Unit:
        force = self.redundants.dimension
        if letters in "dX":
            return base_unit(force(i) if letters == "X" else MOMENT / force(i) / force(j))
        return RADIAN if self.redundants.is_moment(i) else base_unit(LENGTH)

    @property
    def takes_times(self) -> bool:
        return not self.part.startswith("X")

    @property
    def sections(self) -> tuple[Place, ...]:
        return () if self.student_chooses else self.redundants.sections

    def method(self, case: Case) -> ForceMethod:
        return case.solve_cache.force_method(self.redundants, case.load_filter)

    def reference(self, case: Case) -> Value:
        method = self.method(case)
        letters, i, j = self.cells[self.part]
        is_moment = self.redundants.is_moment(i) and not self.redundants.on_shaft
        if letters == "X":
            return case.of_kind(method.values[i], "moment" if is_moment else "force")
        d = method.flexibility
        if letters == "d":
            return case.with_zero_band(d[i][j], lambda: math.sqrt(abs(d[i][i] * d[j][j])))
        if letters == "D":
            gaps = method.load_displacements

            def largest() -> float:
                # The other load terms, scaled to the dimension of this one.
                scaled = [abs(gap) * math.sqrt(abs(d[i][i] / d[k][k])) for k, gap in enumerate(gaps) if d[k][k]]
                return max([*scaled, *(abs(term.value) for term in method.load_terms(i))], default=0)

            return case.with_zero_band(gaps[i], largest)
        before, after = method.side_terms(i)
        terms = after if letters == "after" else before
        return case.of_kind(net(*(term.value for term in terms)), "rotation" if is_moment else "translation")

    def verify(self, case: Case) -> None:
        case.once(
            ("verified", self.redundants),
            lambda: cross_check(case.solve_cache.solution(case.load_filter), self.method(case)),
        )

    def introduction(self, structure: Structure, values: Values) -> str:
        listed = self.redundants.in_words(structure, values)
        return f"{listed} {_equations()}" if self.part[:1] in "dD" else listed

    def wording(self, structure: Structure, values: Values) -> str:
        letters, i, j = self.cells[self.part]
        if letters == "d":
            return _("Find {name}.").format(name="δ" + subscript(i + 1, j + 1))
        if letters in "DX":
            return _("Find {name}.").format(name=letters.replace("D", "Δ") + subscript(i + 1))
        cut = self.redundants.specs[i]
        assert isinstance(cut, CutSpec)
        if self.redundants.is_moment(i):
            words = _("At the cut for {name}, find the rotation of {face}, positive {way}, as {name} acts on it.")
        else:
            words = _("At the cut for {name}, find the displacement of {face}, positive {way}, as {name} acts on it.")
        is_before = letters == "before"
        return words.format(
            name="X" + subscript(i + 1),
            face=_face(cut, structure, values, is_before=is_before),
            way=_way(cut, structure, values, sign=1 if is_before else -1),
        )

    def sense(self, structure: Structure, values: Values) -> Sense | None:
        letters, i, _j = self.cells[self.part]
        if self.student_chooses:
            return None
        return self.redundants.sense(i, structure, values) if letters == "X" else None


@dataclass(frozen=True)
class PrimarySystem(MultipartKind):
    """The part in which a student gives their own redundants. `model` are those of the model solution."""

    answer_form = "primary_system"
    figure = "none"

    model: Redundants

    @classmethod
    def read(cls, fields: Mapping[str, Entry], definitions: Definitions) -> Self:
        return cls(read_redundants(fields.get("redundants"), definitions))

    def units(self) -> Mapping[str, Unit]:
        return {self.part: Unit()}

    def reference(self, case: Case) -> Value:
        return Value(len(self.model.specs))

    def introduction(self, structure: Structure, values: Values) -> str:
        return _equations()

    def wording(self, structure: Structure, values: Values) -> str:
        return _("Choose a primary system: free supports, or put hinges and releases into members.")


def _face(cut: CutSpec, structure: Structure, values: Values, *, is_before: bool) -> str:
    """Name one of the two faces of a cut."""
    name = cut.place.member
    member = structure.members[cut.place.member]
    fraction = cut.place.distance(structure, values) / structure.axis(name).length
    if SAME_PLACE < fraction < 1 - SAME_PLACE:
        return _("the face {in_place}, on the side of {node}").format(
            in_place=place_in_words("in", cut.place, structure, values), node=member.start if is_before else member.end
        )
    at_start = fraction < 0.5
    words = _("the face that stays with node {node}") if is_before == at_start else _("end {node} of member {member}")
    return words.format(node=member.start if at_start else member.end, member=name)


def _way(cut: CutSpec, structure: Structure, values: Values, sign: int) -> str:
    """Name the direction of a positive section force on the face before a cut, or with a `sign` of −1 after it."""
    if cut.force == "moment":
        return pgettext("positive way", "counter-clockwise") if sign > 0 else pgettext("positive way", "clockwise")
    angle = direction_angle(cut.place, structure, values) - (math.pi / 2 if cut.force == "shear" else 0)
    x = round(sign * math.cos(angle), 9)
    y = round(sign * math.sin(angle), 9)
    if structure.kind == "shaft":
        if x > 0:
            return pgettext("positive way", "when its vector points to the right")
        return pgettext("positive way", "when its vector points to the left")
    square = {
        (1, 0): pgettext("positive way", "to the right"),
        (-1, 0): pgettext("positive way", "to the left"),
        (0, 1): pgettext("positive way", "upwards"),
        (0, -1): pgettext("positive way", "downwards"),
    }
    if not (x and y):
        return square[round(x), round(y)]
    if cut.force == "shear":
        if sign > 0:
            return pgettext("positive way", "towards the dashed side")
        return pgettext("positive way", "away from the dashed side")
    member = structure.members[cut.place.member]
    first = member.start if sign > 0 else member.end
    last = member.end if sign > 0 else member.start
    return pgettext("positive way", "along the member from {first} to {last}").format(first=first, last=last)


def _equations() -> str:
    return _("The canonical equations are Σ δᵢⱼ·Xⱼ + Δᵢ = 0, where Δᵢ takes in every cause and every support movement.")
