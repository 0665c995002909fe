"""Put a worked solution together: each question with the steps that it is the first to need, and then the checks."""

from collections.abc import Mapping, Sequence
from functools import partial
from itertools import groupby

from grader import text
from grader.drawing.structure.figure import problem_figure
from grader.errors import refusal
from grader.explanation.answers import Answers
from grader.explanation.arithmetic import in_a_row
from grader.explanation.figures import Figures
from grader.explanation.lines import Lines
from grader.explanation.outline import Outline, Passage
from grader.explanation.page import Page
from grader.explanation.steps import StepPrinter
from grader.i18n import gettext as _
from grader.marking.marker import Marker
from grader.marking.reader import AnswerReader, as_texts
from grader.problem.variant import Variant
from grader.questions.critical_factor import CriticalFactor
from grader.questions.indeterminacy import Indeterminacy
from grader.questions.question import Question
from grader.working.algebra.steps import Step
from grader.working.answers import Working
from grader.working.beam_columns.effective_lengths import effective_lengths
from grader.working.beam_columns.state import frame_under
from grader.working.checks import ending, is_about_all_loads
from grader.working.displacement_method.state import BalancedState
from grader.working.statics.degree import degree_step
from grader.working.statics.determinate import DeterminateState
from grader.working.statics.state import State
from solver import SolverError


def explain(variant: Variant, answers: Mapping[str, object] | None = None) -> str:
    """Return the worked solution of a variant, as HTML.

    It needs the CSS in `grader.explanation.STYLE`, and KaTeX for any maths that the problem's author wrote.

    Args:
        variant: The problem with its numbers, from `make_variant`.
        answers: A student's answers by part, as for `grade`. Only their primary systems are used, and only those
            that are stable and determinate.

    Returns:
        An `<article>` element in the current language, with its figures as inline SVG.

    Raises:
        ProblemError: The variant cannot be solved.

    Example:
        The prop of a cantilever under a uniform load carries 3ql/8.

        >>> from grader import explain, make_variant, parse_problem
        >>> problem = parse_problem('''
        ... format: 1
        ... title: Propped cantilever
        ... statement: Find the reaction of the prop.
        ... structure:
        ...   nodes: {A: [0, 0], B: [4, 0]}
        ...   members: {AB: {from: A, to: B, EI: 9000}}
        ...   supports: {A: fixed, B: roller}
        ...   loads: [{member: AB, qy: -10}]
        ... questions: {R: {ask: reaction, node: B, along: y}}
        ... ''')
        >>> html = explain(make_variant(problem))
        >>> "<h3>Canonical equations</h3>" in html
        True
        >>> html.partition('<strong class="answer">')[2].partition("</strong>")[0].split()
        ['15', 'kN']
    """
    variant.solve()
    reader = AnswerReader(variant, as_texts(variant, answers or {}))
    try:
        return _write(Marker(reader))
    except SolverError as error:
        raise refusal(error, variant.problem.structure.line) from None


def _write(marker: Marker) -> str:
    working = marker.working
    variant = working.variant
    questions = [list(parts) for _group, parts in groupby(working.questions.values(), lambda part: part.group)]
    last = ending(working)
    results = [_results(working, parts) for parts in questions]
    outline = Outline([_counting(working, last.state), *results, last.forces, last.checks])
    page = Page()
    lines = Lines(working, outline.descriptions)
    printer = StepPrinter(page, outline, lines)
    figures = Figures(page, working, last.state)
    answers = Answers(page, marker, lines.symbols)

    def write_passages(passages: Sequence[Passage]) -> None:
        for passage in passages:
            page.stage(passage.stage.title())
            figures.before_stage(passage.stage)
            printer.write(passage)
            if passage.ends_stage:
                figures.after_stage(passage.stage)

    _restate(page, variant)
    if any(step.has_value for step in outline.descriptions):
        page.say(_("The working is in kN, m, °C and rad. A result is used with more figures where a line needs them."))
    counting, *sections, forces, checks = outline.sections
    if counting:
        page.section(counting[0].stage.title())
        printer.write(counting[0])
    for parts, passages in zip(questions, sections, strict=True):
        answers.write_question(parts)
        figures.before_question(parts[0])
        write_passages(passages)
        page.stage("")
        figures.after_question(parts[0])
        answers.write_answers(parts)
    if is_about_all_loads(working):
        page.section(_("Final forces and checks"))
        write_passages(forces)
        figures.final_diagrams()
        write_passages(checks)
    return str(page)


def _results(working: Working, parts: Sequence[Question]) -> list[Step]:
    """Return the steps that answer some parts, and those that a textbook gives with them."""
    results = []
    for part in parts:
        if step := working.step_of(part.id):
            results.append(step)
            if isinstance(part.ask, CriticalFactor):
                results += effective_lengths(frame_under(working.context, working.context.case(part.load_filter)), step)
    return results


def _counting(working: Working, final_state: State | None) -> list[Step]:
    """Return the step for the degree of indeterminacy, if the method starts from it and no question asks for it."""
    is_asked = any(isinstance(part.ask, Indeterminacy) for part in working.questions.values())
    if is_asked or isinstance(final_state, BalancedState) or not isinstance(final_state, DeterminateState):
        return []
    return [working.context.once("degree", partial(degree_step, working.model))]


def _restate(page: Page, variant: Variant) -> None:
    page.html(text.statement_html(variant))
    if variant.problem.has_structure:
        page.figures([problem_figure(variant)])
    givens = (f'<span class="amount">{name} = {value}</span>' for name, value in text.givens(variant))
    page.html(f"<p>{in_a_row(givens)}</p>")
    for members, properties in text.member_properties(variant):
        page.html(f"<p>{members}: {properties}</p>")
