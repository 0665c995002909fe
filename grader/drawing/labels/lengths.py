"""The words for a distance. It is named after a parameter only if the two stay equal when the parameters are nudged."""

import math
from collections.abc import Callable, Iterable
from itertools import product
from typing import NamedTuple

from grader.drawing.canvas.formula_text import Run, formula_runs, symbol_runs
from grader.drawing.labels.captions import print_amount
from grader.errors import ProblemError
from grader.file_format.formulas import Formula, Values
from grader.file_format.parameters import Parameter
from grader.problem.variant import Variant
from grader.quantities.expressions import Expression, Name, Number
from grader.quantities.units import LENGTH, base_unit

# The multiples of a given that a distance may be named as: the prefix, the factor and the suffix.
_MULTIPLES = (("", 1, ""), ("", 1 / 2, "/2"), ("2", 2, ""), ("", 1 / 3, "/3"), ("", 1 / 4, "/4"), ("3", 3, ""))
# In m: what round-off leaves of a zero, as in r·cos 90°.
_ROUND_OFF = 1e-12


class ProbedValue(NamedTuple):
    """A measure in the variant, with every parameter nudged, and with only the hidden ones nudged.

    The nudged values show which parameters it depends on. A value is NaN if it cannot be computed.
    """

    actual: float
    all_nudged: float
    hidden_nudged: float


PROBED_ZERO = ProbedValue(0, 0, 0)


class Multiple(NamedTuple):
    """A simple multiple of a given length, with what is written before and after its symbol, as in 2a and l/2."""

    prefix: str
    given: Parameter
    suffix: str


class Lengths:
    """The given lengths of a variant, and the labels that they give to other distances."""

    def __init__(self, variant: Variant) -> None:
        self._values = variant.values
        # In the order of the fields of ProbedValue.
        self._probes = [
            variant.values,
            _nudged_values(variant, only_hidden=False),
            _nudged_values(variant, only_hidden=True),
        ]
        parameters = variant.problem.parameters.values()
        self._givens = [parameter for parameter in parameters if parameter.unit.dimension == LENGTH]

    def probe(self, measure: Callable[[Values], float]) -> ProbedValue:
        """Take a measure with the variant's values and with the nudged ones."""
        results = []
        for values in self._probes:
            try:
                results.append(measure(values))
            except ProblemError:
                results.append(math.nan)
        return ProbedValue(*results)

    def of(self, formula: Formula | None) -> ProbedValue:
        """Probe a formula. A missing one is zero."""
        if formula is None:
            return PROBED_ZERO
        return self.probe(formula.value)

    def given_name(self, distance: ProbedValue) -> str | None:
        """Return the name of the given that the distance is, if any."""
        for given in self._givens:
            if not _is_hidden_formula(given) and self._is_multiple(distance, 1, given):
                return given.name
        return None

    def multiple(self, distance: ProbedValue) -> Multiple | None:
        """Return the distance as a simple multiple of a given, if it is one."""
        for (prefix, factor, suffix), given in product(_MULTIPLES, self._givens):
            if self._is_multiple(distance, factor, given):
                return Multiple(prefix, given, suffix)
        return None

    def symbol_and_value(self, distance: ProbedValue) -> tuple[list[Run], list[Run]]:
        """Return the symbol for a distance, if it has one, and its value, unless that would tell a hidden parameter."""
        symbol: list[Run] = []
        unit = base_unit(LENGTH)
        if multiple := self.multiple(distance):
            runs = [Run(multiple.prefix), *symbol_runs(multiple.given.name), Run(multiple.suffix)]
            symbol = [run for run in runs if run.text]
            unit = multiple.given.unit
        if is_hidden(distance):
            return symbol, []
        return symbol, [Run(print_amount(distance.actual, unit))]

    def runs(self, distance: ProbedValue, letter: str = "") -> list[Run]:
        """Return a label such as "l/2 = 3 m". `letter` replaces a missing symbol, unless a parameter has that name."""
        symbol, value = self.symbol_and_value(distance)
        if not symbol and letter and letter not in self._values:
            symbol = symbol_runs(letter)
        return _equation(symbol, value)

    def signed_runs(self, coordinate: ProbedValue) -> list[Run]:
        """Return the label for a coordinate, which may be zero or negative."""
        if abs(coordinate.actual) < _ROUND_OFF and abs(coordinate.hidden_nudged) < _ROUND_OFF:
            return [Run("0")]
        if coordinate.actual > 0:
            return self.runs(coordinate)
        symbol, value = self.symbol_and_value(ProbedValue(*(-number for number in coordinate)))
        if symbol:
            symbol = [Run("−"), *symbol]
        if value:
            value = [Run("−"), *value]
        return _equation(symbol, value)

    def coordinate_runs(self, formula: Formula) -> list[Run]:
        """Return the label for a coordinate that the file gives.

        It keeps its formula if that is a sum of given lengths, which a chain of dimensions shows as well.
        """
        coordinate = self.of(formula)
        givens = self._givens_in_sum(formula.tree)
        if not givens:
            return self.signed_runs(coordinate)
        if not math.isclose(coordinate.actual, coordinate.hidden_nudged, abs_tol=_ROUND_OFF):
            return formula_runs(formula.tree)
        value = coordinate.actual
        if abs(value) < _ROUND_OFF:
            value = 0.0
        return _equation(formula_runs(formula.tree), [Run(print_amount(value, givens[0].unit))])

    def hides(self, formulas: Iterable[Formula | None]) -> bool:
        """Return whether any of the formulas depends on a hidden parameter."""
        return any(is_hidden(self.of(formula)) for formula in formulas)

    def _givens_in_sum(self, tree: Expression) -> list[Parameter] | None:
        """Return the givens in a sum of their multiples, and None for any other expression."""
        if isinstance(tree, Number):
            return []
        if isinstance(tree, Name):
            for given in self._givens:
                if given.name == tree.name and not _is_hidden_formula(given):
                    return [given]
            return None
        givens_by_argument = []
        for argument in tree.arguments:
            givens = self._givens_in_sum(argument)
            if givens is None:
                return None
            givens_by_argument.append(givens)
        is_sum = tree.function in ("+", "-", "neg")
        is_times_number = tree.function == "*" and not all(givens_by_argument)
        is_over_number = tree.function == "/" and not givens_by_argument[1]
        if is_sum or is_times_number or is_over_number:
            return [given for givens in givens_by_argument for given in givens]
        return None

    def _is_multiple(self, distance: ProbedValue, factor: float, given: Parameter) -> bool:
        multiples = (factor * values[given.name] for values in self._probes)
        return all(map(math.isclose, distance, multiples))


def between(first: ProbedValue, last: ProbedValue) -> ProbedValue:
    """Return the signed distance from one coordinate to another."""
    return ProbedValue(*(end - start for start, end in zip(first, last, strict=True)))


def magnitude(measure: ProbedValue) -> ProbedValue:
    """Return the measure without its sign."""
    return ProbedValue(*map(abs, measure))


def is_hidden(measure: ProbedValue) -> bool:
    """Return whether the measure depends on a hidden parameter, so that its value must not be shown."""
    return not math.isclose(measure.actual, measure.hidden_nudged)


def _is_hidden_formula(parameter: Parameter) -> bool:
    """Return whether the parameter is a hidden formula, which is the author's own working, and no given."""
    return parameter.hidden and isinstance(parameter.source, Formula)


def _equation(symbol: list[Run], value: list[Run]) -> list[Run]:
    """Return "symbol = value", or whichever of the two there is, or else a question mark."""
    if symbol and value:
        return [*symbol, Run(" = "), *value]
    if symbol:
        return symbol
    if value:
        return value
    return [Run("?")]


def _nudged_values(variant: Variant, *, only_hidden: bool) -> dict[str, float]:
    """Return the parameters' values, each changed by a small share of its own, with the formulas computed anew."""
    values: dict[str, float] = {}
    for index, (name, parameter) in enumerate(variant.problem.parameters.items()):
        values[name] = variant.values[name]
        if isinstance(parameter.source, Formula):
            try:
                values[name] = parameter.source.value(values)
            except ProblemError:
                continue
        elif parameter.hidden or not only_hidden:
            values[name] *= 1 + 1e-4 * math.sqrt(index + 2)
    return values
