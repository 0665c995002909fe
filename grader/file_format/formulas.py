"""An expression at its place in a file."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from grader.errors import ProblemError, quoted
from grader.file_format.entries import Entry
from grader.i18n import gettext as _
from grader.quantities.dimensions import Measure, measure
from grader.quantities.evaluation import evaluate
from grader.quantities.expressions import Expression, parse
from grader.quantities.units import Dimension, describe

Scope = Mapping[str, Measure]
Values = Mapping[str, float]


@dataclass(frozen=True)
class Formula:
    text: str
    line: int
    tree: Expression
    measure: Measure

    def value(self, values: Values) -> float:
        """In kN, m, degC and rad, from parameters in the same."""
        try:
            return evaluate(self.tree, values)
        except ZeroDivisionError:
            message = _("{formula} divides by zero. Exclude those values with “require”.")
        except OverflowError:
            message = _("{formula} is too large to work out.")
        except ValueError:
            message = _("{formula} has no real value. Exclude those values with “require”.")
        raise ProblemError(message.format(formula=quoted(self.text)), self.line)


def read_formula(entry: Entry, scope: Scope, place: Dimension | None = None) -> Formula:
    """Read an expression, and check that it has the dimension of its place if there is one."""
    with entry.blamed():
        tree = parse(entry.text())
        found = measure(tree, scope)
    if (tight := re.search(r"\d+,\d+", entry.text())) and re.search(r",\s", entry.text()):
        message = _("{text} could be one number or two. Write a decimal point, or a space after the comma.")
        raise entry.error(message.format(text=quoted(tight[0])))
    if place is not None and not found.fits(place):
        raise entry.error(
            _("{key} takes {wanted}, but {formula} is {found}. Check the units of its parameters.").format(
                key=quoted(entry.key),
                wanted=describe(place),
                formula=quoted(entry.text()),
                found=describe(found.dimension),
            )
        )
    return Formula(entry.text(), entry.line, tree, found)
