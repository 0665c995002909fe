"""The givens: a problem's parameters, and its bare numbers under names of ours."""

import math
from collections.abc import Iterable, Mapping
from itertools import pairwise

from grader.file_format.formulas import Formula, Values
from grader.quantities.expressions import Expression, Name, Number, names
from grader.working.algebra.formulas import PI, ZERO, Expr, Function, Given, as_expr, total


class Givens:
    """The maker of formulas from the expressions of a file."""

    def __init__(self, values: Values) -> None:
        self._values = values
        self._parameters = {name: Given(name, value) for name, value in values.items()}
        self._bare: dict[tuple[str, float], Given] = {}
        self._names = set(values)

    @property
    def all(self) -> list[Given]:
        """The parameters, and then the bare numbers that have been named so far."""
        return [*self._parameters.values(), *self._bare.values()]

    def convert(self, formula: Formula, stem: str) -> Expr:
        """Return a formula of the file. A bare number becomes a given, named after `stem`."""
        if is_bare(formula):
            return self.bare(formula.value(self._values), stem)
        return self.of_tree(formula.tree)

    def bare(self, value: float, stem: str) -> Expr:
        """Return a bare number as a given, or as minus one. Equal numbers of one kind share a name."""
        if not value:
            return ZERO
        key = (stem, abs(value))
        if key not in self._bare:
            name = stem
            number = 1
            while name in self._names:
                number += 1
                name = f"{stem}{number}"
            self._names.add(name)
            self._bare[key] = Given(name, abs(value))
        return self._bare[key] if value > 0 else -self._bare[key]

    def coordinates(self, formulas: Iterable[Formula], stem: str) -> list[Expr]:
        """Return coordinates along one axis. Bare ones become sums of the gaps between them, as a figure gives them."""
        listed = list(formulas)
        stops = sorted({0.0, *(formula.value(self._values) for formula in listed if is_bare(formula))})
        gaps = [self.bare(float(f"{high - low:.14g}"), stem) for low, high in pairwise(stops)]
        origin = stops.index(0.0)
        coordinates = []
        for formula in listed:
            if is_bare(formula):
                stop = stops.index(formula.value(self._values))
                coordinates.append(total(gaps[origin:stop]) - total(gaps[stop:origin]))
            else:
                coordinates.append(self.of_tree(formula.tree))
        return coordinates

    def of_tree(self, tree: Expression, others: Mapping[str, Expr] | None = None) -> Expr:
        """Return an expression as a formula. `others` has what its names mean, besides parameters and constants."""
        if isinstance(tree, Number):
            return as_expr(float(tree.value))
        if isinstance(tree, Name):
            if tree.name in self._parameters:
                return self._parameters[tree.name]
            if others and tree.name in others:
                return others[tree.name]
            return {"pi": PI, "deg": PI / 180}[tree.name]
        first, *rest = (self.of_tree(argument, others) for argument in tree.arguments)
        match tree.function:
            case "neg":
                return -first
            case "+":
                return first + rest[0]
            case "-":
                return first - rest[0]
            case "*":
                return first * rest[0]
            case "/":
                return first / rest[0]
            case "^" if isinstance(tree.arguments[1], Number) and rest[0].value == math.floor(rest[0].value) > 0:
                return first ** rest[0].value
        return Function(tree.function, first, *rest)


def is_bare(formula: Formula) -> bool:
    """Return whether a formula names nothing, not even pi."""
    return not any(names(formula.tree))
