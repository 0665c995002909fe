"""The question `ask: energy`."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

from grader.file_format.entries import Entry
from grader.file_format.formulas import Values
from grader.i18n import gettext as _
from grader.quantities.units import MOMENT, Unit, base_unit
from grader.questions.case import Case, LoadFilter, Value
from grader.questions.kind import (
    Definitions,
    QuestionKind,
)
from solver import Structure


@dataclass(frozen=True)
class Energy(QuestionKind, names=("energy",)):
    answer_form = "number"
    figure = "none"

    @classmethod
    def read(cls, fields: Mapping[str, Entry], definitions: Definitions) -> Self:
        return cls()

    @property
    def unit(self) -> Unit:
        return base_unit(MOMENT)

    def reference(self, case: Case) -> Value:
        return case.with_zero_band(case.solution.energy(), lambda: case.solve_cache.solution(LoadFilter()).energy())

    def wording(self, structure: Structure, values: Values) -> str:
        if any(support.springs for support in structure.supports.values()):
            return _("Find the strain energy of the structure, its springs included.")
        return _("Find the strain energy of the structure.")
