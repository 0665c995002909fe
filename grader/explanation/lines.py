"""A step as the line of a textbook: its symbol, its rule in symbols and in numbers, and its result."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from html import escape
from itertools import groupby

from grader.explanation.arithmetic import formula_html, in_a_row, words_html
from grader.explanation.rounding import numbers_for, numbers_for_equations, result_text
from grader.explanation.symbols import Symbols
from grader.quantities.expressions import Call, Expression, Name, names
from grader.quantities.units import MOMENT, PURE, RADIAN, Dimension, base_unit
from grader.working.algebra.roots import Root
from grader.working.algebra.steps import Description, Equations, Step
from grader.working.answers import Working
from grader.working.mohr.integral import Integral

# A sum of more earlier results than this is given in numbers only.
_MOST_NAMED_ADDENDS = 5


class Lines:
    """The maker of lines, as HTML. They must be asked for in the order of print."""

    def __init__(self, working: Working, descriptions: Mapping[Step, Description]) -> None:
        self.symbols = Symbols(working.variant, descriptions)
        self._variant = working.variant
        self._angles = {
            answer.origin for part, answer in working.answers.items() if working.questions[part].ask.unit == RADIAN
        }
        self._descriptions = descriptions
        self._defined: set[str] = set()

    def of_formula(self, step: Step) -> list[str]:
        """Return the line of a step, after those of any hidden parameters that it is the first to name."""
        symbol = self.symbols.of_step(step)
        if step.formula is None:
            return [self.result(step)]
        tree = self.symbols.tree(step.formula)
        is_long_sum = len(step.formula.operands) > _MOST_NAMED_ADDENDS and all(
            other.stage is step.stage for other in step.inputs
        )
        line = self._line(symbol, tree, step.value, self._unit(step), has_symbols=not (is_long_sum and step.inputs))
        return [*self._hidden_parameters(tree), line]

    def of_equations(self, equations: Equations) -> list[str]:
        """Return a line for each equation: its name, and the equation in symbols and in numbers."""
        symbols = self.symbols
        unknowns = {symbols.name(step): step.value for step in equations.unknowns}
        trees = [symbols.tree(equations.equation(step)) for step in equations.unknowns]
        values = {name: value for tree in trees for name, value in symbols.values(tree).items() if name not in unknowns}
        in_numbers = partial(symbols.in_numbers, numbers_for_equations(trees, values, unknowns))
        definitions = equations.definitions if isinstance(equations, Root) else {}
        lines = [line for tree in trees for line in self._hidden_parameters(tree)]
        for step, tree in zip(equations.unknowns, trees, strict=True):
            if step in definitions:
                definition = symbols.tree(definitions[step])
                sides = [formula_html(definition, spell) for spell in (symbols.in_symbols, in_numbers)]
                lines.append(" = ".join(dict.fromkeys([symbols.of_step(step), *sides])))
                continue
            *in_symbols, last = dict.fromkeys(formula_html(tree, spell) for spell in (symbols.in_symbols, in_numbers))
            forms = [f"{side}\u00a0=\u00a00" for side in (*in_symbols, f'<span class="balance">{last}</span>')]
            rule = self._descriptions[step].rule
            name = f'<span class="name">{words_html(rule)}:</span> ' if rule else ""
            lines.append(name + side_by_side(forms))
        return lines

    def solution(self, unknowns: Sequence[Step]) -> str:
        """Return the values of the unknowns of some equations."""
        return _side("⇒\u00a0" + in_a_row(map(self.result, unknowns)))

    def result(self, step: Step) -> str:
        """Return a step's symbol and its value."""
        value = _result(step.value, self._unit(step))
        return f'<span class="found">{self.symbols.of_step(step)} = {value}</span>'

    def _line(self, symbol: str, tree: Expression, value: float, unit: str, *, has_symbols: bool) -> str:
        numbers, gives_result = numbers_for(tree, self.symbols.values(tree), value)
        in_symbols = formula_html(tree, self.symbols.in_symbols)
        in_numbers = formula_html(tree, partial(self.symbols.in_numbers, numbers))
        sides = [symbol]
        if has_symbols and in_symbols != in_numbers:
            sides.append(in_symbols)
        if not isinstance(tree, Name) and in_numbers != result_text(value) and not _is_negated_name(tree):
            sides.append(f'<span class="working">{in_numbers}</span>')
        equals = "=" if gives_result else "≈"
        first, *others = (side for side, _repeats in groupby(sides))
        second, *later = [*(f"=\u00a0{side}" for side in others), f"{equals}\u00a0{_result(value, unit)}"]
        return f'<span class="line">{" ".join([first, second, *map(_side, later)])}</span>'

    def _hidden_parameters(self, tree: Expression) -> Iterator[str]:
        """Yield a line for each parameter in a formula that the student was not given, and has not met yet."""
        for name in names(tree):
            parameter = self._variant.problem.parameters.get(name)
            if not parameter or not parameter.hidden or name in self._defined:
                continue
            self._defined.add(name)
            formula = self.symbols.hidden_formula(name)
            definition = formula.tree if formula else Name(name)
            if formula:
                yield from self._hidden_parameters(definition)
            symbol = self.symbols.in_symbols(name).html
            unit = unit_html(parameter.unit.dimension)
            yield self._line(symbol, definition, self._variant.values[name], unit, has_symbols=True)

    def _unit(self, step: Step) -> str:
        """Return the unit of a step. A rotation has no dimension, and is told by its question or by its unit couple."""
        description = self._descriptions[step]
        integral = step.stage.subject
        is_work_of_couple = isinstance(integral, Integral) and integral.unit.case.per == MOMENT
        is_angle = step in self._angles or (is_work_of_couple and type(description.figure) is not tuple)
        if is_angle and description.dimension == PURE:
            return escape(RADIAN.printed)
        return unit_html(description.dimension)


def side_by_side(lines: Sequence[str]) -> str:
    """Join short lines into one. On a narrow page it breaks between them first."""
    *others, last = lines
    return " ".join(map(_side, [*(f"{line};\u00a0" for line in others), last]))


def _side(html: str) -> str:
    return f'<span class="side">{html}</span>'


def unit_html(dimension: Dimension) -> str:
    """Return the unit of the working for a dimension, or nothing for a pure number."""
    return escape(base_unit(dimension).printed)


def _result(value: float, unit: str) -> str:
    space = "\u00a0" if unit else ""
    return f'<span class="amount"><span class="result">{result_text(value)}</span>{space}{unit}</span>'


def _is_negated_name(tree: Expression) -> bool:
    return isinstance(tree, Call) and tree.function == "neg" and isinstance(tree.arguments[0], Name)
