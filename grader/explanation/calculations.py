"""A question that is answered by a formula in the givens and in earlier answers."""

from collections.abc import Iterator, Mapping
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


def calculation(page: Page, marker: Marker, ask: Calculation) -> None:
    variant, tree = marker.reader.variant, ask.formula.tree
    used, symbols = list(dict.fromkeys(_used(tree, variant))), _symbols(tree, marker.reader)
    lines, givens = [], []
    for name in used:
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
        lines.insert(0, _html(_renamed(tree, symbols)))
    lines += [in_a_row(givens)] if givens else []
    for index, line in enumerate(lines):
        page.equation(escape(_("where {equality}")).format(equality=line) if index == 1 else line)


def _html(tree: Expression) -> str:
    return runs_html(formula_runs(tree))


def _amount(value: float, unit: Unit) -> str:
    return escape(print_quantity(value, base_unit(unit.dimension), 5))


def _hidden_formula(name: str, variant: Variant) -> Formula | None:
    parameter = variant.problem.parameters.get(name)
    return parameter.source if parameter and parameter.hidden and isinstance(parameter.source, Formula) else None


def _used(tree: Expression, variant: Variant) -> Iterator[str]:
    """With the names behind each hidden parameter, which the student has not been given."""
    waiting = list(dict.fromkeys(names(tree)))
    for name in waiting:
        yield name
        if formula := _hidden_formula(name, variant):
            waiting += [each for each in dict.fromkeys(names(formula.tree)) if each not in waiting]


def _symbols(tree: Expression, reader: AnswerReader) -> dict[str, str]:
    """A part goes by its own symbol, such as X₁, with primes to keep it apart from a namesake."""
    taken, found = {*names(tree), *reader.variant.values}, {}
    for name in (name for name in dict.fromkeys(names(tree)) if "." in name):
        part = reader.questions[name].ask.symbol_name(name.partition(".")[2])
        while part in taken:
            part += "′"
        taken.add(part)
        found[name] = part
    for name in (name for name in dict.fromkeys(names(tree)) if name in reader.questions and name not in found):
        translated = reader.questions[name].ask.symbol_name(name)
        if translated not in taken:
            taken.add(translated)
            found[name] = translated
    return found


def _renamed(tree: Expression, symbols: Mapping[str, str]) -> Expression:
    if isinstance(tree, Call):
        return Call(tree.function, tuple(_renamed(each, symbols) for each in tree.arguments))
    return Name(symbols.get(tree.name, tree.name)) if isinstance(tree, Name) else tree
