"""The questions `ask: flexibility` and `stiffness`."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Self

from grader.file_format.entries import Entry
from grader.file_format.formulas import Values
from grader.file_format.limits import items_up_to
from grader.file_format.places import Place
from grader.i18n import gettext as _
from grader.quantities.units import FORCE, MOMENT, Unit, base_unit
from grader.questions.case import Case, Value
from grader.questions.displacement import Displacement
from grader.questions.kind import (
    Definitions,
    MultipartKind,
    greek_cell,
    subscript,
    upper_cells,
)
from solver import Structure, flexibility_matrix, stiffness_matrix

_MOST_DIRECTIONS = 20


@dataclass(frozen=True)
class Matrix(MultipartKind, names=("flexibility", "stiffness")):
    """The flexibility or stiffness matrix for some directions. Its parts are the cells of the upper triangle."""

    required = ("directions",)
    has_causes = False

    answer_form = "number"
    figure = "directions"

    directions: tuple[Displacement, ...]
    is_stiffness: bool

    @classmethod
    def read(cls, fields: Mapping[str, Entry], definitions: Definitions) -> Self:
        items = items_up_to(_MOST_DIRECTIONS, fields["directions"])
        if not items:
            message = _("Give from 1 to {count} directions, such as {{node: C, along: y}}.")
            raise fields["directions"].error(message.format(count=_MOST_DIRECTIONS))
        directions = (
            Displacement.read(item.fields((), Displacement.optional), replace(definitions, entry=item))
            for item in items
        )
        return cls(tuple(directions), fields["ask"].text() == "stiffness")

    @property
    def cells(self) -> dict[str, tuple[int, int]]:
        """The row and the column of each part, from 0."""
        return upper_cells("k" if self.is_stiffness else "d", len(self.directions))

    def units(self) -> Mapping[str, Unit]:
        forces = [MOMENT if direction.is_angle else FORCE for direction in self.directions]
        power = -1 if self.is_stiffness else 1
        return {name: base_unit((MOMENT / forces[i] / forces[j]) ** power) for name, (i, j) in self.cells.items()}

    @property
    def sections(self) -> tuple[Place, ...]:
        return tuple(place for direction in self.directions for place in direction.sections)

    @property
    def asks_stiffness(self) -> bool:
        return self.is_stiffness

    @property
    def has_fixed_sign(self) -> bool:
        """Whether this is on the diagonal. A force always does positive work on its own displacement."""
        row, column = self.cells[self.part]
        return row == column

    def symbol_name(self, name: str) -> str:
        return greek_cell(name)

    def reference(self, case: Case) -> Value:
        freedoms = tuple(direction.freedom(case.structure, case.values) for direction in self.directions)
        work = stiffness_matrix if self.is_stiffness else flexibility_matrix
        matrix = case.once((self.is_stiffness, freedoms), lambda: work(case.structure, freedoms))
        i, j = self.cells[self.part]
        return case.with_zero_band(matrix[i][j], lambda: math.sqrt(abs(matrix[i][i] * matrix[j][j])))

    def introduction(self, structure: Structure, values: Values) -> str:
        if len(self.directions) == 1:
            [only] = self.directions
            if self.is_stiffness:
                words = _("Find the stiffness for one direction: {direction}, {sense}.")
            else:
                words = _("Find the flexibility for one direction: {direction}, {sense}.")
            return words.format(direction=only.in_words(structure, values), sense=only.sense(structure, values).words)
        listed = "; ".join(self.numbered_directions(structure, values))
        if self.is_stiffness:
            return _("Find the stiffness matrix for these directions. {directions}.").format(directions=listed)
        return _("Find the flexibility matrix for these directions. {directions}.").format(directions=listed)

    def numbered_directions(self, structure: Structure, values: Values) -> list[str]:
        """Return each direction in words, after its number."""
        return [
            _("{number}: {direction}, {sense}").format(
                number=number,
                direction=direction.in_words(structure, values),
                sense=direction.sense(structure, values).words,
            )
            for number, direction in enumerate(self.directions, 1)
        ]

    def wording(self, structure: Structure, values: Values) -> str:
        i, j = self.cells[self.part]
        return _("Find {name}.").format(name=("k" if self.is_stiffness else "δ") + subscript(i + 1, j + 1))
