"""What stands for each given and each step in print: a symbol that nothing else in the solution has, or its number."""

import math
import re
from collections.abc import Mapping

from grader.explanation.arithmetic import Piece, number_piece, symbol_html
from grader.explanation.outline import is_of_question
from grader.file_format.formulas import Formula
from grader.problem.variant import Variant
from grader.quantities.evaluation import CONSTANTS
from grader.quantities.expressions import Expression, names
from grader.quantities.printing import Symbol, print_number, symbol
from grader.working.algebra.formulas import Expr, Given
from grader.working.algebra.printing import as_expression
from grader.working.algebra.steps import Description, Step

_PRIMES = ("", "′", "″", "‴")
_ANGLE_FIGURES = 10
_WORD = re.compile("[a-z]{3}(?<!max)(?<!min)")


class Symbols:
    """The names in the formulas of one solution. A bare number of the file has no symbol, and is put in directly."""

    def __init__(self, variant: Variant, descriptions: Mapping[Step, Description]) -> None:
        self._parameters = variant.problem.parameters
        self._parts = list(variant.problem.questions)
        self._descriptions = descriptions
        self._values = {**CONSTANTS, **variant.values}
        self._symbols = {name: symbol(name) for name in self._parameters}
        self._taken = set(self._symbols.values())
        self._names: dict[Step, str] = {}
        self._steps: dict[str, Step] = {}
        for step in descriptions:
            # No parameter has a name that starts like this.
            name = f"#{step.serial}"
            self._steps[name] = step
            self._names[step] = name
            self._values[name] = step.value
        for step in descriptions:
            if repeated := repeats(step):
                self._names[step] = self._names[repeated]

    def tree(self, formula: Expr) -> Expression:
        """Return a formula, simplified, in the names that the other methods take."""
        waiting = [formula]
        while waiting:
            part = waiting.pop()
            if isinstance(part, Given):
                self._values[part.name] = part.value
            waiting += part.operands
        return as_expression(formula, self._names)

    def name(self, step: Step) -> str:
        return self._names[step]

    def of_step(self, step: Step) -> str:
        """Return a step's symbol as HTML."""
        return self.in_symbols(self._names[step]).html

    def values(self, tree: Expression) -> dict[str, float]:
        """Return the true value of each name in a formula, but for the constants."""
        return {name: self._values[name] for name in names(tree) if name not in CONSTANTS}

    def hidden_formula(self, name: str) -> Formula | None:
        """Return the formula of a parameter that the student was not given, or None."""
        parameter = self._parameters.get(name)
        if parameter and parameter.hidden and isinstance(parameter.source, Formula):
            return parameter.source
        return None

    def in_symbols(self, name: str) -> Piece:
        if name in self._steps and name not in self._symbols:
            self._symbols[name] = self._new_symbol(self._wanted(self._steps[name]))
        if name in self._symbols:
            return Piece(symbol_html(self._symbols[name]))
        if name in CONSTANTS:
            return Piece("π" if name == "pi" else "1°")
        return self.in_numbers(self._values, name)

    def in_numbers(self, numbers: Mapping[str, float], name: str) -> Piece:
        """Return a name's number, or its symbol if it has none among these."""
        if name not in numbers:
            return self.in_symbols(name)
        piece = number_piece(numbers[name])
        parameter = self._parameters.get(name)
        if parameter and parameter.unit.printed == "°":
            return piece._replace(as_angle=print_number(math.degrees(self._values[name]), _ANGLE_FIGURES) + "°")
        return piece

    def _wanted(self, step: Step) -> Symbol:
        """Return a step's own symbol. A part that its author named by a word is x with the part's number."""
        description = self._descriptions[step]
        is_word = any(_WORD.search(letters) for letters in description.symbol)
        if is_word and is_of_question(step.stage) and description.name in self._parts:
            return Symbol("x", str(self._parts.index(description.name) + 1))
        return description.symbol

    def _new_symbol(self, wanted: Symbol) -> Symbol:
        """Return a symbol that is not taken, and take it. Namesakes get primes, and then numbers."""
        candidate = wanted
        count = 0
        while candidate in self._taken:
            count += 1
            if count < len(_PRIMES):
                candidate = wanted._replace(stem=wanted.stem + _PRIMES[count])
            else:
                candidate = wanted._replace(subscript=f"{wanted.subscript}({count + 1})")
        self._taken.add(candidate)
        return candidate


def repeats(step: Step) -> Step | None:
    """Return the earlier step that a question's answer only repeats, or None."""
    return step.formula if is_of_question(step.stage) and isinstance(step.formula, Step) else None
