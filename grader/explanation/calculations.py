"""A question that is answered by a formula in the givens and in earlier answers."""

from collections.abc import Mapping
from html import escape

from grader.drawing.canvas.formula_text import formula_html, formula_runs, runs_html
from grader.explanation.arithmetic import in_a_row
from grader.explanation.page import Page
from grader.file_format.formulas import Formula
from grader.i18n import gettext as _
from grader.marking.marker import Marker
from grader.marking.reader import AnswerReader
from grader.problem.variant import Variant
from grader.quantities.expressions import Call, Expression, Name, names
from grader.quantities.printing import print_quantity
from grader.quantities.units import Unit, base_unit
from grader.questions.formula import Calculation

_FIGURES = 5


def write_calculation(page: Page, marker: Marker, ask: Calculation) -> None:
    """Write the formula, and then the value of each name in it."""
    variant = marker.reader.variant
    tree = ask.formula.tree
    used_names = _used_names(tree, variant)
    symbols = _part_symbols(tree, marker.reader)
    lines = []
    givens = []
    for name in used_names:
        if name in variant.values:
            value = _amount(variant.values[name], variant.problem.parameters[name].unit)
            if formula := _hidden_formula(name, variant):
                lines.append(f"{_html(Name(name))} = {formula_html(formula)} = {value}")
            else:
                givens.append(f"{_html(Name(name))} = {value}")
        elif question := marker.reader.questions.get(name):
            value = _amount(marker.reference(name).value * question.unit.factor, question.unit)
            words = escape(_("{equality}, the answer to question {number}"))
            equality = f"{_html(Name(symbols.get(name, name)))} = {value}"
            lines.append(words.format(equality=equality, number=list(marker.reader.questions).index(name) + 1))
    if not (isinstance(tree, Name) and _hidden_formula(tree.name, variant)):
        lines.insert(0, _html(_rename(tree, symbols)))
    if givens:
        lines.append(in_a_row(givens))
    if len(lines) > 1:
        lines[1] = escape(_("where {equality}")).format(equality=lines[1])
    for line in lines:
        page.equation(line)


def _html(tree: Expression) -> str:
    return runs_html(formula_runs(tree))


def _amount(value: float, unit: Unit) -> str:
    return escape(print_quantity(value, base_unit(unit.dimension), _FIGURES))


def _hidden_formula(name: str, variant: Variant) -> Formula | None:
    parameter = variant.problem.parameters.get(name)
    if parameter and parameter.hidden and isinstance(parameter.source, Formula):
        return parameter.source
    return None


def _used_names(tree: Expression, variant: Variant) -> list[str]:
    """Return the names in a formula, and those behind each hidden parameter, which the student has not been given."""
    used = list(dict.fromkeys(names(tree)))
    # The list grows as it is read, so that hidden parameters are followed to any depth.
    for name in used:
        if formula := _hidden_formula(name, variant):
            used += [inner for inner in dict.fromkeys(names(formula.tree)) if inner not in used]
    return used


def _part_symbols(tree: Expression, reader: AnswerReader) -> dict[str, str]:
    """Return the symbol, such as X₁, of each part that a formula uses, with primes to keep it apart from a namesake."""
    used = dict.fromkeys(names(tree))
    taken = {*used, *reader.variant.values}
    symbols = {}
    for name in used:
        if "." in name:
            symbol = reader.questions[name].ask.symbol_name(name.partition(".")[2])
            while symbol in taken:
                symbol += "′"
            taken.add(symbol)
            symbols[name] = symbol
    for name in used:
        if name in reader.questions and name not in symbols:
            symbol = reader.questions[name].ask.symbol_name(name)
            if symbol not in taken:
                taken.add(symbol)
                symbols[name] = symbol
    return symbols


def _rename(tree: Expression, symbols: Mapping[str, str]) -> Expression:
    if isinstance(tree, Call):
        return Call(tree.function, tuple(_rename(argument, symbols) for argument in tree.arguments))
    if isinstance(tree, Name):
        return Name(symbols.get(tree.name, tree.name))
    return tree
