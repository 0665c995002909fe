"""The question `ask: critical_factor`."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

from grader.file_format.entries import Entry
from grader.file_format.formulas import Values
from grader.i18n import gettext as _
from grader.quantities.units import Unit
from grader.questions.case import Case, Value
from grader.questions.kind import (
    Definitions,
    QuestionKind,
)
from solver import Structure, buckling
from solver.errors import sentence
from solver.exact import NoClosedFormError
from solver.force_method import cross_check_buckling


@dataclass(frozen=True)
class CriticalFactor(QuestionKind, names=("critical_factor",)):
    has_causes = False
    suits = ("plane",)

    answer_form = "number"
    figure = "none"

    @classmethod
    def read(cls, fields: Mapping[str, Entry], definitions: Definitions) -> Self:
        return cls()

    @property
    def unit(self) -> Unit:
        return Unit()

    def reference(self, case: Case) -> Value:
        if case.solve_cache.is_exact:
            raise NoClosedFormError(sentence("A critical factor is the root of a transcendental equation."))
        return Value(case.once("buckling", lambda: buckling(case.structure).factor))

    def verify(self, case: Case) -> None:
        cross_check_buckling(case.structure)

    def wording(self, structure: Structure, values: Values) -> str:
        return _("Find the factor on all axial forces at which the structure buckles.")
