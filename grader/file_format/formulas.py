"""An expression at its place in a file."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from grader.errors import ProblemError, quoted
from grader.file_format.entries import Entry
from grader.i18n import gettext as _
from grader.quantities.dimensions import Measure, measure
from grader.quantities.evaluation import evaluate
from grader.quantities.expressions import Call, Expression, Number, parse
from grader.quantities.units import Dimension, describe

# The parameters that a formula may use: their measures when it is read, and their values when it is evaluated.
Scope = Mapping[str, Measure]
Values = Mapping[str, float]


@dataclass(frozen=True)
class Formula:
    """An expression in the parameters, with the text and the line that an error will quote."""

    text: str
    line: int
    tree: Expression
    measure: Measure
    # The dimension that its place in the file calls for, if that is known.
    place: Dimension | None = None

    def value(self, values: Values) -> float:
        """Return the value in kN, m, degC and rad, from parameters in the same units."""
        try:
            return evaluate(self.tree, values)
        except ZeroDivisionError:
            message = _("{formula} divides by zero. Exclude those values with “require”.")
        except OverflowError:
            message = _("{formula} is too large to compute.")
        except ValueError:
            message = _("{formula} has no real value. Exclude those values with “require”.")
        raise ProblemError(message.format(formula=quoted(self.text)), self.line)

    def reciprocal(self) -> "Formula":
        """Return one over the formula."""
        one = Number(Fraction(1))
        tree: Expression = Call("/", (one, self.tree))
        if isinstance(self.tree, Call) and self.tree.function == "/" and self.tree.arguments[0] == one:
            tree = self.tree.arguments[1]
        inverse = self.measure._replace(dimension=self.measure.dimension**-1)
        return Formula(f"1/({self.text})", self.line, tree, inverse)


def read_formula(entry: Entry, scope: Scope, place: Dimension | None = None) -> Formula:
    """Read an expression, and check that it has the dimension of its place if there is one."""
    with entry.locate_errors():
        tree = parse(entry.text())
        formula_measure = measure(tree, scope)
    comma_between_digits = re.search(r"\d+,\d+", entry.text())
    if comma_between_digits and re.search(r",\s", entry.text()):
        message = _("{text} could be one number or two. Write a decimal point, or a space after the comma.")
        raise entry.error(message.format(text=quoted(comma_between_digits[0])))
    if place is not None and not formula_measure.fits(place):
        raise entry.error(
            _("{key} takes {wanted}, but {formula} is {found}. Check the units of its parameters.").format(
                key=quoted(entry.key),
                wanted=describe(place),
                formula=quoted(entry.text()),
                found=describe(formula_measure.dimension),
            )
        )
    return Formula(entry.text(), entry.line, tree, formula_measure, place)
