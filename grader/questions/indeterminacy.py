"""The question `ask: indeterminacy`."""

from collections.abc import Mapping
from typing import Self

from grader.file_format.entries import Entry
from grader.file_format.formulas import Values
from grader.i18n import gettext as _
from grader.quantities.units import Unit
from grader.questions.case import Case, Value
from grader.questions.kind import Definitions, QuestionKind
from solver import Structure, indeterminacy


class Indeterminacy(QuestionKind, names=("indeterminacy",)):
    has_causes = False
    is_count = True
    is_told_by_primary_system = True

    answer_form = "number"
    figure = "none"

    @classmethod
    def read(cls, fields: Mapping[str, Entry], definitions: Definitions) -> Self:
        return cls()

    @property
    def unit(self) -> Unit:
        return Unit()

    def reference(self, case: Case) -> Value:
        return Value(indeterminacy(case.structure))

    def wording(self, structure: Structure, values: Values) -> str:
        return _("Find the degree of static indeterminacy.")
