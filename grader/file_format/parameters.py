"""Parameters, and the conditions that a variant's values must meet."""

import math
import operator
import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import pairwise

from grader.errors import ProblemError, UnreadableError, quoted
from grader.file_format.entries import Entry
from grader.file_format.formulas import Formula, Scope, Values, read_formula
from grader.file_format.limits import (
    MOST_LISTED_VALUES,
    MOST_PARAMETERS,
    MOST_VALUES_IN_A_RANGE,
    items_up_to,
    mapping_up_to,
)
from grader.i18n import gettext as _
from grader.quantities.characters import plain
from grader.quantities.dimensions import BARE, Measure, common_measure
from grader.quantities.evaluation import CONSTANTS, FUNCTIONS
from grader.quantities.expressions import check_length
from grader.quantities.typed import check_range, read_number
from grader.quantities.units import Unit, base_unit, describe, read_unit

_COMPARISONS: dict[str, Callable[[float, float], bool]] = {
    "<=": operator.le,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    ">": operator.gt,
    "=": operator.eq,
    "≤": operator.le,
    "≥": operator.ge,
    "≠": operator.ne,
}


@dataclass(frozen=True)
class Range:
    first: Fraction
    step: Fraction
    count: int


@dataclass(frozen=True)
class Parameter:
    """Its source is in its own unit, except a formula, which is in base units. A fixed value is a list of one."""

    name: str
    line: int
    unit: Unit
    measure: Measure
    source: Range | tuple[float, ...] | Formula
    hidden: bool = False

    @property
    def count(self) -> int:
        source = self.source
        return 1 if isinstance(source, Formula) else source.count if isinstance(source, Range) else len(source)

    def value(self, index: int, earlier: Values) -> float:
        """Its choice number `index`, in its own unit."""
        if isinstance(self.source, Formula):
            value = self.source.value(earlier) / self.unit.factor
            if math.isinf(value):
                message = _("{formula} is too large to work out.").format(formula=quoted(self.source.text))
                raise ProblemError(message, self.source.line)
            return value
        if isinstance(self.source, Range):
            return float(self.source.first + index * self.source.step)
        return self.source[index]


@dataclass(frozen=True)
class Requirement:
    text: str
    line: int
    terms: tuple[Formula, ...]
    signs: tuple[str, ...]

    def holds(self, values: Values) -> bool:
        numbers = [term.value(values) for term in self.terms]
        # Values that differ by round-off are equal, so that every machine gives the same variant.
        return all(
            _COMPARISONS[sign](left, left if math.isclose(left, right, rel_tol=1e-10) else right)
            for sign, (left, right) in zip(self.signs, pairwise(numbers), strict=True)
        )


def read_parameters(section: Entry) -> dict[str, Parameter]:
    parameters: dict[str, Parameter] = {}
    scope: dict[str, Measure] = {}
    for name, entry in mapping_up_to(MOST_PARAMETERS, section).items():
        if not re.fullmatch(r"[^\W\d]\w{0,39}", name) or plain(name) != name:
            raise entry.error(
                _("{name} cannot name a parameter. Use letters, digits and _, and put a space after the colon.").format(
                    name=quoted(name)
                )
            )
        if name in CONSTANTS or name in FUNCTIONS:
            raise entry.error(_("{name} has a meaning in expressions. Rename the parameter.").format(name=quoted(name)))
        parameters[name] = _read_parameter(entry, scope)
        scope[name] = parameters[name].measure
    return parameters


def read_requirement(entry: Entry, scope: Scope) -> Requirement:
    with entry.blamed():
        check_length(entry.text())
    pieces = re.split(f"({'|'.join(_COMPARISONS)})", entry.text())
    if len(pieces) < 3 or re.search(r"\b(and|or)\b", entry.text()):
        raise entry.error(
            _("{text} is not one comparison, such as a <= l/2. Put quotes around one that has a comma.").format(
                text=quoted(entry.text())
            )
        )
    terms = tuple(read_formula(replace(entry, content=piece.strip()), scope) for piece in pieces[::2])
    with entry.blamed():
        common_measure([term.measure for term in terms])
    return Requirement(entry.text(), entry.line, terms, tuple(pieces[1::2]))


def number_in(text: str, unit: Unit, *, decimal_comma: bool = False) -> Fraction:
    """A typed value in `unit`, which it is taken to be in unless it names another."""
    number, own = read_number(text, decimal_comma=decimal_comma)
    if own is None or own == unit:
        return number
    if own.dimension != unit.dimension:
        raise UnreadableError(
            _("{text} is {found}, but {wanted} is needed.").format(
                text=quoted(text), found=describe(own.dimension), wanted=describe(unit.dimension)
            )
        )
    if not own.converts_to(unit):
        raise UnreadableError(
            _("{text} has an angle in its unit, but {wanted} is needed.").format(
                text=quoted(text), wanted=describe(unit.dimension)
            )
        )
    number *= Fraction(f"{own.factor / unit.factor:.15g}")
    check_range(number)
    return number


def _read_parameter(entry: Entry, scope: Scope) -> Parameter:
    if isinstance(entry.content, list):
        raise entry.error(_("Write a list of values as {choose: [1, 2, 3], unit: m}."))
    fields = entry.content if isinstance(entry.content, dict) else {"value": entry}
    if isinstance(entry.content, dict):
        entry.fields((), ("value", "from", "to", "step", "choose", "formula", "unit", "hidden"))
    kinds = [key for key in ("value", "from", "choose", "formula") if key in fields]
    if len(kinds) != 1 or (kinds != ["from"] and fields.keys() & {"to", "step"}):
        raise entry.error(
            _("Give {name} just one of these: a value; from, to and step; choose; formula.").format(
                name=quoted(entry.key)
            )
        )
    hidden = "hidden" in fields and fields["hidden"].flag()
    unit = None
    if "unit" in fields:
        with fields["unit"].blamed():
            unit = read_unit(fields["unit"].text())
    if "formula" in fields:
        formula = read_formula(fields["formula"], scope, unit.dimension if unit else None)
        if unit:
            return Parameter(entry.key, entry.line, unit, Measure(unit.dimension), formula, hidden)
        return Parameter(entry.key, entry.line, base_unit(formula.measure.dimension), formula.measure, formula, hidden)

    if "from" in fields:
        entry.fields(("from", "to", "step"), ("unit", "hidden"))
        given = [fields["from"], fields["to"], fields["step"]]
    else:
        given = items_up_to(MOST_LISTED_VALUES, fields["choose"]) if "choose" in fields else [fields["value"]]
    unit, numbers = _read_numbers(given, unit)
    if not numbers:
        raise entry.error(_("The list of {name} is empty. Give at least one value.").format(name=quoted(entry.key)))
    source = _range(entry, *numbers) if "from" in fields else tuple(map(float, numbers))
    return Parameter(entry.key, entry.line, unit, Measure(unit.dimension) if unit.powers else BARE, source, hidden)


def _read_numbers(entries: list[Entry], unit: Unit | None) -> tuple[Unit, list[Fraction]]:
    """Without a `unit` key, the first unit that is typed serves for all."""
    for entry in entries:
        if re.match(r"-?[^\W\d]|[\d.]+\s*[*/]\s*(pi|sqrt)", entry.text()):
            raise entry.error(
                _("{text} is not a number. For an expression, write {{formula: ...}}.").format(
                    text=quoted(entry.text())
                )
            )
        with entry.blamed():
            unit = unit or read_number(entry.text()).unit
    unit, numbers = unit or Unit(), []
    for entry in entries:
        with entry.blamed():
            numbers.append(number_in(entry.text(), unit))
    return unit, numbers


def _range(entry: Entry, first: Fraction, last: Fraction, step: Fraction) -> Range:
    if not step or (last - first) / step < 0:
        raise entry.error(
            _(
                "The step of {name} does not lead from “from” to “to”. Put the smaller first, with a step above 0."
            ).format(name=quoted(entry.key))
        )
    if (count := (last - first) // step + 1) > MOST_VALUES_IN_A_RANGE:
        message = _("The range of {name} has more than {count} values. Take a larger step.")
        raise entry.error(message.format(name=quoted(entry.key), count=MOST_VALUES_IN_A_RANGE), "limit")
    return Range(first, step, count)
