"""The words for a distance. It is named after a parameter only if the two stay equal when the parameters are nudged."""

import math
from collections.abc import Callable, Iterable, Sequence
from itertools import product

from grader.drawing.canvas.formula_text import Run, formula_runs, symbol_runs
from grader.drawing.labels.captions import print_amount
from grader.errors import ProblemError
from grader.file_format.formulas import Formula, Values
from grader.file_format.parameters import Parameter
from grader.problem.variant import Variant
from grader.quantities.expressions import Expression, Name, Number
from grader.quantities.units import LENGTH, base_unit

_MULTIPLES = (("", 1, ""), ("", 1 / 2, "/2"), ("2", 2, ""), ("", 1 / 3, "/3"), ("", 1 / 4, "/4"), ("3", 3, ""))
# In m: what round-off leaves of a zero, as in r·cos 90°.
_DUST = 1e-12

# A measure in the variant, with every parameter nudged, and with only the hidden ones nudged.
ProbedValue = Sequence[float]


class Lengths:
    def __init__(self, variant: Variant) -> None:
        self._probes = [
            variant.values,
            _nudged(variant, lambda _each: True),
            _nudged(variant, lambda each: each.hidden),
        ]
        self._givens = [each for each in variant.problem.parameters.values() if each.unit.dimension == LENGTH]

    def probed(self, measure: Callable[[Values], float]) -> ProbedValue:
        found = []
        for values in self._probes:
            try:
                found.append(measure(values))
            except ProblemError:
                found.append(math.nan)
        return found

    def of(self, formula: Formula | None) -> ProbedValue:
        return self.probed(formula.value) if formula else (0, 0, 0)

    def given(self, distance: ProbedValue) -> str | None:
        """The parameter that the distance is, if any."""
        givens = (each for each in self._givens if not _is_working(each))
        return next((each.name for each in givens if self._is_multiple(distance, 1, each)), None)

    def words(self, distance: ProbedValue) -> tuple[list[Run], list[Run]]:
        """The symbol for a distance, if it has one, and its value, unless that would tell a hidden parameter."""
        name: list[Run] = []
        shown_in = base_unit(LENGTH)
        if found := self.multiple(distance):
            before, given, after = found
            name = [run for run in (Run(before), *symbol_runs(given.name), Run(after)) if run.text]
            shown_in = given.unit
        return name, [] if is_hidden(distance) else [Run(print_amount(distance[0], shown_in))]

    def multiple(self, distance: ProbedValue) -> tuple[str, Parameter, str] | None:
        """The given that the distance is a simple multiple of, with what is written before and after it."""
        for (before, factor, after), given in product(_MULTIPLES, self._givens):
            if self._is_multiple(distance, factor, given):
                return before, given, after
        return None

    def runs(self, distance: ProbedValue, letter: str = "") -> list[Run]:
        """Such as "l/2 = 3 m". `letter` stands in for a missing symbol."""
        name, value = self.words(distance)
        name = name or (symbol_runs(letter) if letter and letter not in self._probes[0] else [])
        return _equated(name, value)

    def signed(self, coordinate: ProbedValue) -> list[Run]:
        if abs(coordinate[0]) < _DUST and abs(coordinate[2]) < _DUST:
            return [Run("0")]
        if coordinate[0] > 0:
            return self.runs(coordinate)
        name, value = ([Run("−"), *each] if each else [] for each in self.words([-each for each in coordinate]))
        return _equated(name, value)

    def coordinate(self, formula: Formula) -> list[Run]:
        """As it is written, if that is a sum of given lengths, which a chain of dimensions shows as well."""
        found, used = self.of(formula), self._summed(formula.tree)
        if not used:
            return self.signed(found)
        if not math.isclose(found[0], found[2], abs_tol=_DUST):
            return formula_runs(formula.tree)
        return _equated(
            formula_runs(formula.tree), [Run(print_amount(found[0] * (abs(found[0]) >= _DUST), used[0].unit))]
        )

    def hides(self, formulas: Iterable[Formula | None]) -> bool:
        return any(is_hidden(self.of(formula)) for formula in formulas)

    def _summed(self, tree: Expression) -> list[Parameter] | None:
        """The givens in a sum of their multiples, and None for any other expression."""
        if isinstance(tree, Number):
            return []
        if isinstance(tree, Name):
            return [each for each in self._givens if each.name == tree.name and not _is_working(each)] or None
        terms = [term for term in map(self._summed, tree.arguments) if term is not None]
        if len(terms) < len(tree.arguments):
            return None
        is_multiple = (tree.function == "*" and not all(terms)) or (tree.function == "/" and not terms[1])
        return [each for term in terms for each in term] if is_multiple or tree.function in ("+", "-", "neg") else None

    def _is_multiple(self, distance: ProbedValue, factor: float, given: Parameter) -> bool:
        return all(map(math.isclose, distance, (factor * values[given.name] for values in self._probes)))


def _is_working(parameter: Parameter) -> bool:
    """A hidden formula is the author's own working, and no given."""
    return parameter.hidden and isinstance(parameter.source, Formula)


def _equated(name: list[Run], value: list[Run]) -> list[Run]:
    return [*name, Run(" = "), *value] if name and value else name or value or [Run("?")]


def between(first: ProbedValue, last: ProbedValue) -> ProbedValue:
    return [b - a for a, b in zip(first, last, strict=True)]


def is_hidden(measure: ProbedValue) -> bool:
    return not math.isclose(measure[0], measure[2])


def _nudged(variant: Variant, chosen: Callable[[Parameter], bool]) -> dict[str, float]:
    values: dict[str, float] = {}
    for index, (name, parameter) in enumerate(variant.problem.parameters.items()):
        values[name] = variant.values[name]
        if isinstance(parameter.source, Formula):
            try:
                values[name] = parameter.source.value(values)
            except ProblemError:
                continue
        elif chosen(parameter):
            values[name] *= 1 + 1e-4 * math.sqrt(index + 2)
    return values
