"""The question `ask: formula`."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

from grader.errors import ProblemError, quoted
from grader.file_format.entries import Entry
from grader.file_format.formulas import Formula, Values, read_formula
from grader.i18n import gettext as _
from grader.quantities.dimensions import Measure
from grader.quantities.evaluation import CONSTANTS, evaluate
from grader.quantities.expressions import Call, Expression, names
from grader.quantities.units import Unit, base_unit
from grader.questions.case import ZERO_BAND, Case, Value
from grader.questions.kind import Definitions, QuestionKind
from solver import Structure


@dataclass(frozen=True)
class Calculation(QuestionKind, names=("formula",)):
    """The value of a formula in the parameters and the earlier answers."""

    required = ("value",)
    has_causes = False
    needs_structure = False

    answer_form = "number"
    figure = "none"

    name: str
    formula: Formula

    @classmethod
    def read(cls, fields: Mapping[str, Entry], definitions: Definitions) -> Self:
        formula = read_formula(fields["value"], {**definitions.earlier, **definitions.parameters})
        for name in names(formula.tree):
            if name in definitions.earlier and name in definitions.parameters:
                raise fields["value"].error(
                    _("{name} is both a parameter and an earlier question. Rename one.").format(name=quoted(name))
                )
            if name in definitions.earlier and name in CONSTANTS:
                raise fields["value"].error(
                    _("{name} is both a constant and an earlier question. Rename the question.").format(
                        name=quoted(name)
                    )
                )
        return cls(definitions.entry.key, formula)

    @property
    def unit(self) -> Unit:
        return base_unit(self.formula.measure.dimension)

    @property
    def measure(self) -> Measure:
        return self.formula.measure

    def reference(self, case: Case) -> Value:
        used = [name for name in names(self.formula.tree) if name not in CONSTANTS and name not in case.values]
        for name in used:
            if name not in case.earlier:
                raise ProblemError(_("It follows from {name}, which has no formula.").format(name=quoted(name)))
        earlier = {name: case.earlier[name] for name in used}
        values = {name: answer.value for name, answer in earlier.items()} | dict(case.values)
        value = self.formula.value(values)
        if value or not case.solve_cache.needs_bands:
            return Value(value)
        # Zero comes from terms that cancel, or from an earlier zero, whose own band then carries through.
        nudged = {name: answer.value or answer.zero_band / ZERO_BAND for name, answer in earlier.items()}
        try:
            return Value(0.0, ZERO_BAND * _largest_term(self.formula.tree, nudged | dict(case.values)))
        except (ArithmeticError, ValueError):
            return Value(0.0)

    def wording(self, structure: Structure, values: Values) -> str:
        # The formula itself would give the answer away.
        return _("Find {name}.").format(name=self.name)


def _largest_term(tree: Expression, values: Values) -> float:
    """Return the size that the expression would have if nothing in it cancelled."""
    if isinstance(tree, Call):
        if tree.function in ("+", "-", "neg", "abs"):
            return max(_largest_term(argument, values) for argument in tree.arguments)
        if tree.function == "*":
            return _largest_term(tree.arguments[0], values) * _largest_term(tree.arguments[1], values)
        if tree.function == "/":
            return _largest_term(tree.arguments[0], values) / abs(evaluate(tree.arguments[1], values))
    return abs(evaluate(tree, values))
