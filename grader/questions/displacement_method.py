"""The question `ask: displacement_method`."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

from grader.file_format.entries import Entry
from grader.file_format.formulas import Values
from grader.i18n import gettext as _
from grader.quantities.units import LENGTH, MOMENT, RADIAN, Unit, base_unit
from grader.questions.case import Case, Value
from grader.questions.kind import Definitions, MultipartKind, QuestionKind, Sense, subscript, upper_cells
from grader.questions.unknowns import Unknowns, read_unknowns
from solver import Structure
from solver.displacement_method import require_complete


@dataclass(frozen=True)
class RestraintEquations(MultipartKind, names=("displacement_method",)):
    """The coefficients, load terms and unknowns of Σ rij·Zj + Ri = 0.

    A `times` multiplies each Z and divides each r, so that the equations hold for the answers as they are typed.
    """

    optional = ("unknowns", "student_chooses", "positive")

    answer_form = "number"
    figure = "restraints"

    unknowns: Unknowns
    student_chooses: bool

    @classmethod
    def read(cls, fields: Mapping[str, Entry], definitions: Definitions) -> Self:
        unknowns = read_unknowns(fields, definitions)
        if not unknowns.restraints:
            raise definitions.entry.error(
                _("There is no unknown to find, as no joint can turn or sway. List a movement under “unknowns”.")
            )
        return cls(unknowns, "student_chooses" in fields and fields["student_chooses"].flag())

    def preliminaries(self) -> Mapping[str, QuestionKind]:
        return {"unknowns": ChosenRestraints(self.unknowns)} if self.student_chooses else {}

    @property
    def listed_unknowns(self) -> Unknowns:
        return self.unknowns

    @property
    def follows_own_system(self) -> bool:
        return self.student_chooses

    def with_unknowns(self, unknowns: Unknowns) -> Self:
        """Return the same part on a student's own restraints."""
        return replace(self, unknowns=unknowns)

    @cached_property
    def cells(self) -> dict[str, tuple[str, int, int]]:
        """For each part: its letter, and its row and column from 0."""
        count = len(self.unknowns.restraints)
        cells = {name: ("r", *cell) for name, cell in upper_cells("r", count).items()}
        return cells | {f"{letter}{i + 1}": (letter, i, i) for letter in "RZ" for i in range(count)}

    @property
    def asks_stiffness(self) -> bool:
        return True

    @property
    def has_fixed_sign(self) -> bool:
        """Whether this is an rᵢᵢ. A restraint always does positive work on its own movement."""
        letter, row, column = self.cells[self.part]
        return letter == "r" and row == column

    @property
    def takes_times(self) -> bool:
        return not self.part.startswith("R")

    @property
    def divides_by_times(self) -> bool:
        return self.part.startswith("r")

    def units(self) -> Mapping[str, Unit]:
        return {name: self._unit(*cell) for name, cell in self.cells.items()}

    @property
    def unit(self) -> Unit:
        return self._unit(*self.cells[self.part])

    def _unit(self, letter: str, i: int, j: int) -> Unit:
        force = self.unknowns.dimension
        if letter == "r":
            return base_unit(force(i) * force(j) / MOMENT)
        if letter == "R":
            return base_unit(force(i))
        return RADIAN if self.unknowns.is_rotation(i) else base_unit(LENGTH)

    def reference(self, case: Case) -> Value:
        method = self.unknowns.method(case)
        letter, i, j = self.cells[self.part]
        sign = self.unknowns.sign
        is_turn = self.unknowns.restraints[i].along == "rz"
        if letter == "r":
            r = method.stiffness
            return case.with_zero_band(sign(i) * sign(j) * r[i][j], lambda: math.sqrt(abs(r[i][i] * r[j][j])))
        if letter == "Z":
            return case.of_kind(sign(i) * method.values[i], "rotation" if is_turn else "translation")

        def largest() -> float:
            # A load on a joint goes straight into its restraint, so the restrained members may carry nothing.
            states = (method.load_state.largest, case.solution.largest)
            force = max(state.force for state in states)
            moment = max(state.moment for state in states)
            size = case.structure.size()
            return (moment or force * size) if is_turn else (force or moment / size)

        return case.with_zero_band(sign(i) * method.load_reactions[i], largest)

    def verify(self, case: Case) -> None:
        self.unknowns.verify(case)
        restraints = self.unknowns.restraints
        if self.student_chooses:
            # The student must hold every joint with as many restraints, so the author's must do that too.
            case.once(("complete", restraints), lambda: require_complete(case.structure, restraints))
        letter, i, _j = self.cells[self.part]
        if letter == "Z":
            kind = "rotation" if self.unknowns.is_rotation(i) else "translation"
            case.require_small(self.reference(case).value, kind, times=1)

    def introduction(self, structure: Structure, values: Values) -> str:
        if len(self.unknowns.restraints) == 1:
            words = _("Take as the unknown {unknowns}.")
        else:
            words = _("Take these unknowns: {unknowns}.")
        return f"{words.format(unknowns=self.unknowns.listed(structure, values))} {_equations()}"

    def wording(self, structure: Structure, values: Values) -> str:
        letter, i, j = self.cells[self.part]
        indices = subscript(i + 1, j + 1) if letter == "r" else subscript(i + 1)
        return _("Find {name}.").format(name=letter + indices)

    def sense(self, structure: Structure, values: Values) -> Sense | None:
        letter, i, _j = self.cells[self.part]
        if self.student_chooses or letter == "r":
            return None
        return self.unknowns.sense(i, structure)


@dataclass(frozen=True)
class ChosenRestraints(MultipartKind):
    """The part in which a student gives their own added restraints. `model` are those of the model solution."""

    answer_form = "primary_system"
    figure = "none"

    model: Unknowns

    @classmethod
    def read(cls, fields: Mapping[str, Entry], definitions: Definitions) -> Self:
        return cls(read_unknowns(fields, definitions))

    def units(self) -> Mapping[str, Unit]:
        return {self.part: Unit()}

    def reference(self, case: Case) -> Value:
        return Value(len(self.model.restraints))

    def introduction(self, structure: Structure, values: Values) -> str:
        if self.model.on_shaft:
            senses = _("A twist is positive when its vector points to the right.")
        elif self.model.is_clockwise:
            senses = _("Movements are positive to the right, upwards and clockwise.")
        else:
            senses = _("Movements are positive to the right, upwards and counter-clockwise.")
        return f"{_equations()} {senses}"

    def wording(self, structure: Structure, values: Values) -> str:
        return _("Choose the unknowns: add restraints until no joint can turn or sway.")


def _equations() -> str:
    return _(
        "The equations are Σ rᵢⱼ·Zⱼ + Rᵢ = 0. The reaction of added restraint i, positive along Zᵢ, is rᵢⱼ when "
        "Zⱼ = 1, and Rᵢ under all that acts on the structure."
    )
