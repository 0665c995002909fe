"""Print the steps of a passage: each with its title, and with its rule the first time that it is used."""

import math
from collections.abc import Iterator, Sequence
from html import escape

from grader.explanation.arithmetic import in_a_row, symbol_html, words_html
from grader.explanation.functions import write_functions
from grader.explanation.lines import Lines, side_by_side, unit_html
from grader.explanation.outline import Outline, Passage, is_of_question
from grader.explanation.page import Page
from grader.explanation.rounding import numbers_for, result_text
from grader.explanation.symbols import repeats
from grader.i18n import gettext as _
from grader.quantities.expressions import parse
from grader.quantities.printing import AS_TYPED, print_number
from grader.quantities.units import FORCE, LENGTH, MOMENT
from grader.working.algebra.steps import Description, Equations, Step
from grader.working.model.symbols import force_dimension, force_letter, symbol_in
from grader.working.mohr.diagrams import Shape
from grader.working.mohr.integral import Integral
from grader.working.mohr.products import DiagramProduct
from grader.working.mohr.words import shape_name
from grader.working.statics.determinate import CutOff, FreeBody
from grader.working.statics.state import State
from grader.working.statics.words import body_in_words

# The numbers of steps in a solution up to which its load and unit states, and its products, are worked in full.
_MOST_WITH_STATES = 150
_MOST_WITH_PRODUCTS = 200
_BAR_TERM = parse("unit * actual * length / stiffness")


class StepPrinter:
    """The printer of all steps of one solution."""

    def __init__(self, page: Page, outline: Outline, lines: Lines) -> None:
        self._page = page
        self._outline = outline
        self._lines = lines
        self._printed: set[Step] = set()

    def write(self, passage: Passage) -> None:
        """Print a passage. In a long solution, one that only serves others has just its results."""
        if self._is_brief(passage.stage.subject):
            self._write_results(passage.steps)
            return
        if isinstance(passage.stage.subject, Integral) and passage.steps:
            write_functions(self._page, passage.stage.subject)
        bars = {step: row for step in passage.steps if (row := self._bar_row(step))}
        for step in passage.steps:
            if step in self._printed or not step.has_value or repeats(step):
                continue
            if step in bars and len(bars) > 1:
                assert isinstance(passage.stage.subject, Integral)
                self._write_bar_table(passage.stage.subject, bars)
            elif step.equations:
                self._write_equations(step.equations)
            else:
                self._write_formula(step)

    def _is_brief(self, subject: object) -> bool:
        count = len(self._outline.descriptions)
        if isinstance(subject, State) and (subject.case.is_unit or subject.case.mark):
            return count > _MOST_WITH_STATES
        return isinstance(subject, Integral) and count > _MOST_WITH_PRODUCTS

    def _write_results(self, steps: Sequence[Step]) -> None:
        results = [self._lines.result(step) for step in steps if step.has_value]
        if not results:
            return
        if self._page.show_once("brief"):
            self._page.rule(_("This solution is long, so some of its stages give only their results."))
        self._page.html(f'<p class="results">{in_a_row(results)}</p>')
        self._printed.update(steps)

    def _write_formula(self, step: Step) -> None:
        factors = self._new_factors([step])
        self._state_rules([*factors, step])
        self._page.step(self._title(step), [*self._factor_lines(factors), *self._lines.of_formula(step)])
        self._printed.add(step)

    def _write_equations(self, equations: Equations) -> None:
        unknowns = equations.unknowns
        factors = self._new_factors(unknowns)
        self._state_rules([*factors, *unknowns])
        lines = [*self._factor_lines(factors), *self._lines.of_equations(equations)]
        if len(unknowns) == 1:
            lines[-1] += " " + self._lines.solution(unknowns)
            self._page.step(self._title(unknowns[0]), lines, kind="equations")
        else:
            self._page.step(escape(_("The equations")), lines, kind="equations")
            for unknown in unknowns:
                self._page.step(self._title(unknown), [self._lines.solution([unknown])], kind="unknown")
        self._printed.update(unknowns)

    def _new_factors(self, steps: Sequence[Step]) -> list[Step]:
        """Return the areas and the ordinates in these steps that are not printed yet, and count them as printed."""
        inputs = {other for step in steps for other in step.inputs if self._outline.is_factor(other)}
        new = sorted(inputs - self._printed, key=lambda step: step.serial)
        self._printed.update(new)
        return [*self._new_factors(new), *new] if new else []

    def _factor_lines(self, factors: Sequence[Step]) -> list[str]:
        """Return a line for each shape, with its area and the ordinate under it, and one for the middle ordinates."""
        by_shape: dict[Shape | None, list[str]] = {}
        for step in factors:
            figure = self._outline.descriptions[step].figure
            assert isinstance(figure, tuple)
            shape = figure[1] if len(figure) > 1 else None
            by_shape.setdefault(shape, []).extend(self._lines.of_formula(step))
        lines = []
        for shape, parts in by_shape.items():
            name = shape_name(shape) if shape else _("at the middle")
            lines.append(f'<span class="name">{escape(name)}:</span> ' + side_by_side(parts))
        return lines

    def _title(self, step: Step) -> str:
        """Return what a step finds and how, unless its heading or its question has just said that."""
        if is_of_question(step.stage):
            return ""
        description = self._outline.descriptions[step]
        title = "" if description.title == step.stage.title() else description.title
        notes = [_free_body(description)]
        is_product = isinstance(description.figure, DiagramProduct)
        if not step.equations and (is_product or self._page.show_once(("name", description.rule))):
            notes.append(description.rule)
        if step.is_numerical:
            notes.append(_("found numerically"))
        note = "; ".join(filter(None, notes))
        return words_html(f"{title} ({note})" if title and note else title or note)

    def _state_rules(self, steps: Sequence[Step]) -> None:
        """Say the rule of each step, unless it has been said."""
        rules = []
        for step in steps:
            description = self._outline.descriptions[step]
            if len(description.hints) < 2 or is_of_question(step.stage):
                continue
            # The name of such an equation says all that its rule does.
            if description.rule.startswith(("ΣM_", "ΣF_x", "ΣF_y")):
                continue
            what, rule = description.hints[0], description.hints[-1]
            if self._page.show_once(("rule", rule)):
                is_plain = isinstance(description.figure, FreeBody | DiagramProduct)
                says_what = not is_plain and self._page.show_once(("rule", what))
                rules += [what, rule] if says_what else [rule]
        if rules:
            self._page.rule(" ".join(rules))

    def _bar_row(self, step: Step) -> tuple[str, dict[str, float]] | None:
        """Return the member and the factors of a term N̄·N·l/EA, or None for any other step."""
        product = self._outline.descriptions[step].figure
        if not (isinstance(product, DiagramProduct) and isinstance(step.stage.subject, Integral)):
            return None
        if product.rule != "constant" or not product.shaped or not product.other or product.shaped.force != "axial":
            return None
        member = product.shaped.stretch.member
        stiffness = product.shaped.state.model.stiffness(member, "axial")
        if stiffness is None or step.formula is product.formula:
            return None
        if not math.isclose(step.value, product.formula.value / stiffness.value):
            return None
        return member, {
            "length": product.shaped.length.value,
            "actual": product.shaped.first.value,
            "unit": product.other.first.value,
            "stiffness": stiffness.value,
        }

    def _write_bar_table(self, integral: Integral, bars: dict[Step, tuple[str, dict[str, float]]]) -> None:
        model = integral.model
        states = (integral.actual, integral.unit)
        actual, unit = (symbol_html(symbol_in(state.case, force_letter(model, "axial"))) for state in states)
        stiffness = "<i>GJ</i>" if model.is_shaft else "<i>EA</i>"
        columns = [
            ("<i>l</i>", LENGTH),
            (actual, force_dimension(model, integral.actual.case, is_moment=False)),
            (unit, force_dimension(model, integral.unit.case, is_moment=False)),
            (stiffness, MOMENT * LENGTH if model.is_shaft else FORCE),
            (f"{unit}·{actual}·<i>l</i>/{stiffness}", self._outline.descriptions[next(iter(bars))].dimension),
        ]
        heads = [", ".join(filter(None, (name, unit_html(dimension)))) for name, dimension in columns]
        self._page.table([escape(_("Member")), *heads], self._bar_rows(bars))
        self._printed.update(bars)

    def _bar_rows(self, bars: dict[Step, tuple[str, dict[str, float]]]) -> Iterator[list[str]]:
        for step, (member, values) in bars.items():
            numbers, _gives_result = numbers_for(_BAR_TERM, values, step.value)
            term = f'{self._lines.symbols.of_step(step)} = <span class="result">{result_text(step.value)}</span>'
            yield [escape(member), *(print_number(number, AS_TYPED) for number in numbers.values()), term]


def _free_body(description: Description) -> str:
    """Return the free body of a step of statics in words, or nothing if it is the whole structure."""
    if not isinstance(description.figure, FreeBody):
        return ""
    state, body = description.figure
    if isinstance(body, CutOff):
        member = state.model.structure.members[body.section.member]
        return _("from the side of {node}").format(node=member.start if body.side == "before" else member.end)
    return "" if body.sites == state.assembly.everything else body_in_words(state.assembly, body.sites)
