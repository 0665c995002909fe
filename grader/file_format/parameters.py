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
_ROUND_OFF = 1e-10


@dataclass(frozen=True)
class Range:
    """Evenly spaced values, which are never listed."""

    first: Fraction
    step: Fraction
    count: int


@dataclass(frozen=True)
class Parameter:
    """A named value that may differ between variants.

    Its source is in its own unit, except a formula, which is in base units. A fixed value is a list of one.
    """

    name: str
    line: int
    unit: Unit
    measure: Measure
    source: Range | tuple[float, ...] | Formula
    hidden: bool = False

    @property
    def count(self) -> int:
        """The number of values to choose from."""
        if isinstance(self.source, Formula):
            return 1
        if isinstance(self.source, Range):
            return self.source.count
        return len(self.source)

    def value(self, index: int, earlier: Values) -> float:
        """Return choice number `index`, in its own unit. A formula uses the `earlier` parameters, in base units."""
        if isinstance(self.source, Formula):
            value = self.source.value(earlier) / self.unit.factor
            if math.isinf(value):
                message = _("{formula} is too large to compute.").format(formula=quoted(self.source.text))
                raise ProblemError(message, self.source.line)
            return value
        if isinstance(self.source, Range):
            return float(self.source.first + index * self.source.step)
        return self.source[index]


@dataclass(frozen=True)
class Requirement:
    """A comparison that every variant must meet, such as 0 < a <= l/2. A sign is between each two sides."""

    text: str
    line: int
    sides: tuple[Formula, ...]
    signs: tuple[str, ...]

    def holds(self, values: Values) -> bool:
        numbers = [side.value(values) for side in self.sides]
        for sign, (left, right) in zip(self.signs, pairwise(numbers), strict=True):
            # Values that differ by round-off are equal, so that every machine gives the same variant.
            if math.isclose(left, right, rel_tol=_ROUND_OFF):
                right = left
            if not _COMPARISONS[sign](left, right):
                return False
        return True


def read_parameters(section: Entry) -> dict[str, Parameter]:
    """Return the parameters by name. A formula may use those above it."""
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
    """Return a comparison, whose sides must have the same dimension."""
    with entry.locate_errors():
        check_length(entry.text())
    pieces = re.split(f"({'|'.join(_COMPARISONS)})", entry.text())
    if len(pieces) < 3 or re.search(r"\b(and|or)\b", entry.text()):
        raise entry.error(
            _("{text} is not one comparison, such as a <= l/2. Put quotes around one that has a comma.").format(
                text=quoted(entry.text())
            )
        )
    sides = tuple(read_formula(replace(entry, content=piece.strip()), scope) for piece in pieces[::2])
    signs = tuple(pieces[1::2])
    with entry.locate_errors():
        common_measure([side.measure for side in sides])
    return Requirement(entry.text(), entry.line, sides, signs)


def number_in(text: str, unit: Unit, *, decimal_comma: bool = False) -> Fraction:
    """Return a typed value in `unit`, which it is taken to be in unless it names another."""
    number, typed_unit = read_number(text, decimal_comma=decimal_comma)
    return converted(number, typed_unit, unit, text)


def converted(number: Fraction, typed_unit: Unit | None, unit: Unit, text: str) -> Fraction:
    """Return a number in `unit`, given the unit that was typed with it, if any. `text` is for messages."""
    if typed_unit is None or typed_unit == unit:
        return number
    if typed_unit.dimension != unit.dimension:
        raise UnreadableError(
            _("{text} is {found}, but {wanted} is needed.").format(
                text=quoted(text), found=describe(typed_unit.dimension), wanted=describe(unit.dimension)
            )
        )
    if not typed_unit.converts_to(unit):
        raise UnreadableError(
            _("{text} has an angle in its unit, but {wanted} is needed.").format(
                text=quoted(text), wanted=describe(unit.dimension)
            )
        )
    number *= Fraction(f"{typed_unit.factor / unit.factor:.15g}")
    check_range(number)
    return number


def _read_parameter(entry: Entry, scope: Scope) -> Parameter:
    if isinstance(entry.content, list):
        raise entry.error(_("Write a list of values as {choose: [1, 2, 3], unit: m}."))
    if isinstance(entry.content, dict):
        fields = entry.fields((), ("value", "from", "to", "step", "choose", "formula", "unit", "hidden"))
    else:
        fields = {"value": entry}
    kinds = [key for key in ("value", "from", "choose", "formula") if key in fields]
    has_stray_range_keys = "from" not in fields and ("to" in fields or "step" in fields)
    if len(kinds) != 1 or has_stray_range_keys:
        raise entry.error(
            _("Give {name} just one of these: a value; from, to and step; choose; formula.").format(
                name=quoted(entry.key)
            )
        )
    hidden = "hidden" in fields and fields["hidden"].flag()
    unit = None
    if "unit" in fields:
        with fields["unit"].locate_errors():
            unit = read_unit(fields["unit"].text())

    if "formula" in fields:
        if unit:
            formula = read_formula(fields["formula"], scope, unit.dimension)
            return Parameter(entry.key, entry.line, unit, Measure(unit.dimension), formula, hidden)
        formula = read_formula(fields["formula"], scope)
        return Parameter(entry.key, entry.line, base_unit(formula.measure.dimension), formula.measure, formula, hidden)

    if "from" in fields:
        entry.fields(("from", "to", "step"), ("unit", "hidden"))
        number_entries = [fields["from"], fields["to"], fields["step"]]
    elif "choose" in fields:
        number_entries = items_up_to(MOST_LISTED_VALUES, fields["choose"])
    else:
        number_entries = [fields["value"]]
    unit, numbers = _read_numbers(number_entries, unit)
    if not numbers:
        raise entry.error(_("The list of {name} is empty. Give at least one value.").format(name=quoted(entry.key)))
    source = _make_range(entry, *numbers) if "from" in fields else tuple(map(float, numbers))
    measure = Measure(unit.dimension) if unit.powers else BARE
    return Parameter(entry.key, entry.line, unit, measure, source, hidden)


def _read_numbers(entries: list[Entry], unit: Unit | None) -> tuple[Unit, list[Fraction]]:
    """Return the unit and the numbers in it. Without a `unit` key, the first unit that is typed serves for all."""
    for entry in entries:
        if re.match(r"-?[^\W\d]|[\d.]+\s*[*/]\s*(pi|sqrt)", entry.text()):
            raise entry.error(
                _("{text} is not a number. For an expression, write {{formula: ...}}.").format(
                    text=quoted(entry.text())
                )
            )
        with entry.locate_errors():
            unit = unit or read_number(entry.text()).unit
    unit = unit or Unit()
    numbers = []
    for entry in entries:
        with entry.locate_errors():
            numbers.append(number_in(entry.text(), unit))
    return unit, numbers


def _make_range(entry: Entry, first: Fraction, last: Fraction, step: Fraction) -> Range:
    if not step or (last - first) / step < 0:
        raise entry.error(
            _(
                "The step of {name} does not lead from “from” to “to”. Put the smaller first, with a step above 0."
            ).format(name=quoted(entry.key))
        )
    count = (last - first) // step + 1
    if count > MOST_VALUES_IN_A_RANGE:
        message = _("The range of {name} has more than {count} values. Take a larger step.")
        raise entry.error(message.format(name=quoted(entry.key), count=MOST_VALUES_IN_A_RANGE), "limit")
    return Range(first, step, count)
