"""The words of a variant as HTML: its statement, its questions and its givens. An author's text stays text."""

import re
from collections.abc import Callable
from html import escape
from typing import NamedTuple

from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin

from grader.drawing.canvas.formula_text import formula_html, runs_html, symbol_runs
from grader.file_format.curves import ArcSpec
from grader.file_format.formulas import Formula
from grader.file_format.members import PROPERTIES, MemberSpec
from grader.file_format.prose import PLACEHOLDER, Prose
from grader.i18n import gettext as _
from grader.problem.variant import Variant
from grader.quantities.characters import plain
from grader.quantities.expressions import names
from grader.quantities.printing import AS_TYPED, print_number, print_quantity
from grader.quantities.units import base_unit
from grader.questions.case import LoadFilter
from grader.questions.methods import methods_in_words
from grader.questions.question import Question
from grader.questions.states import state_in_words

# Images are off, because one would make each student's browser call another site.
_MARKDOWN = (
    MarkdownIt("commonmark", {"html": False})
    .enable("table")
    .disable("image")
    .use(dollarmath_plugin, allow_labels=False, double_inline=True, allow_digits=False)
)
# A symbol and its value, which stay on one line.
_GIVEN = re.compile(r'<span class="math inline">[^<]{1,20}</span>[ \n]=[ \n]−?\d[^ \n<]{0,30}(?=[ \n<])')
_COMPUTED_FIGURES = 6
_DEFAULT_SHEAR_FACTOR = 1.2
# From the private-use area of Unicode.
_TIMES = "\ue000"


class LabelledValue(NamedTuple):
    """A line in the table of givens or of member properties. Both cells are HTML."""

    name: str
    value: str


def title(variant: Variant) -> str:
    """Return the title as plain text, with the values filled in."""
    return _fill_placeholders(str(variant.problem.title), variant, str)


def statement_html(variant: Variant) -> str:
    """Return the author's statement, or else the sentences that name the methods prescribed for the whole problem."""
    problem = variant.problem
    if problem.statement:
        return _markdown(problem.statement, variant)
    if problem.methods:
        return f"<p>{escape(' '.join(methods_in_words(problem.methods)))}</p>"
    return ""


def introduction_html(question: Question, variant: Variant) -> str:
    """Return the text above the first part of a question that has several. The author's text comes before ours."""
    if not question.ask.is_multipart or not question.opens:
        return ""
    asks = [question.ask]
    if question.ask.has_varying_introduction:
        # The first part may not be the one with the longest introduction.
        asks += (part.ask for part in variant.problem.questions.values() if part.group == question.group)
    fullest = max((ask.introduction(variant.structure, variant.values) for ask in asks), key=len)
    sentences = [
        *_state_html(question, variant),
        escape(fullest),
        *_load_filter_html(question),
        *_methods_html(question, variant),
    ]
    instructions = " ".join(filter(None, sentences))
    html = ""
    if question.text:
        html += _markdown(question.text, variant)
    if instructions:
        html += f"<p>{instructions}</p>"
    return html


def options_html(question: Question, variant: Variant) -> list[str]:
    return [_markdown(option, variant) for option in question.ask.option_texts]


def question_html(question: Question, variant: Variant) -> str:
    """Return the author's text for a question, or else the default wording of its kind."""
    is_part = question.ask.is_multipart
    if question.text and not is_part:
        return _markdown(question.text, variant)
    sentences = [escape(question.ask.wording(variant.structure, variant.values))]
    if not is_part:
        sentences = [*_state_html(question, variant), *sentences, *_load_filter_html(question)]
        sentences += _methods_html(question, variant)
    if question.is_expression:
        sentences.append(escape(_("Give a formula in the given symbols.")))
    if question.times and question.ask.divides_by_times:
        divisor = formula_html(question.times.reciprocal())
        sentences.append(escape(_("Give it divided by {factor}.")).format(factor=divisor))
    elif question.times:
        sentences.append(escape(_("Give it multiplied by {factor}.")).format(factor=formula_html(question.times)))
    return f"<p>{' '.join(sentences)}</p>"


def answer_html(question: Question, variant: Variant, value: float) -> str:
    """Return an answer with enough figures to be marked correct, however tight the tolerance."""
    if options := options_html(question, variant):
        return options[round(value) - 1]
    # Round-off must not decide which way a tie goes.
    value = float(f"{value:.{AS_TYPED}g}")
    allowed = question.tolerance.around(value) / 10
    figures = next((n for n in range(4, AS_TYPED) if abs(float(f"{value:.{n}g}") - value) <= allowed), AS_TYPED)
    return escape(print_quantity(value, question.unit, figures))


def _state_html(question: Question, variant: Variant) -> list[str]:
    state = question.load_filter.state
    if state is None:
        return []
    is_first = variant.problem.starts_a_state(question)
    return list(map(escape, state_in_words(state, variant.structure, variant.values, lists_redundants=is_first)))


def _methods_html(question: Question, variant: Variant) -> list[str]:
    """Return the sentences that name the methods prescribed for this question alone, unless the author words it."""
    if question.text:
        return []
    return list(map(escape, methods_in_words(question.methods - variant.problem.methods)))


def _load_filter_html(question: Question) -> list[str]:
    return list(map(escape, load_filter_in_words(question.load_filter)))


def load_filter_in_words(load_filter: LoadFilter) -> list[str]:
    """Return the sentences that tell a student which part of the loads to count."""
    sentences = {
        "load": _("Count only the load."),
        "temperature": _("Count only the change of temperature."),
        "settlement": _("Count only the movement of the supports."),
        "misfit": _("Count only the misfit."),
        "symmetric": _("Count only the symmetric part of what acts on the structure."),
        "antisymmetric": _("Count only the antisymmetric part of what acts on the structure."),
    }
    return [sentences[key] for key in (load_filter.cause, load_filter.symmetry) if key]


def givens(variant: Variant) -> list[LabelledValue]:
    """Return the symbol and the value of each parameter that is not hidden."""
    rows = []
    for name, parameter in variant.problem.parameters.items():
        if not parameter.hidden:
            rows.append(LabelledValue(runs_html(symbol_runs(name)), escape(_print_parameter(name, variant))))
    return rows


def member_properties(variant: Variant) -> list[LabelledValue]:
    """Return one line for each set of members that are alike."""
    alike: dict[str, list[str]] = {}
    for name, member in variant.problem.structure.members.items():
        alike.setdefault(_properties_html(member, variant), []).append(name)
    rows = [LabelledValue(escape(", ".join(members)), text) for text, members in alike.items()]
    if variant.problem.structure.analysis == "second_order":
        rows.append(
            LabelledValue(escape(_("Second order")), escape(_("the axial forces act on the deflected members")))
        )
    return rows


def _properties_html(member: MemberSpec, variant: Variant) -> str:
    labels = {
        "EI": _("bending stiffness {value}"),
        "EA": _("axial stiffness {value}"),
        "GA": _("shear stiffness {value}"),
        "GJ": _("torsional stiffness {value}"),
        "eta": _("shear factor {value}"),
        "alpha": _("thermal expansion {value}"),
        "depth": _("depth {value}"),
        "centroid": _("axis {value} from the dashed face"),
    }
    phrases = [escape(_("hinged at both ends"))] if member.bar else []
    for key, formula in member.properties.items():
        if any(names(formula.tree)):
            value = formula_html(formula)
        else:
            value = escape(print_quantity(formula.value(variant.values), base_unit(PROPERTIES[key]), AS_TYPED))
        phrases.append(escape(labels[key]).format(value=value))
    if variant.problem.structure.kind == "shaft":
        return phrases[0] if phrases else escape(_("does not twist"))
    if member.varies:
        phrases.append(escape(_("ξ runs from 0 at {start} to 1 at {end}").format(start=member.start, end=member.end)))
    phrases += map(escape, _curve_phrases(member))
    if "GA" in member.properties and "eta" not in member.properties:
        phrases.append(escape(labels["eta"]).format(value=print_number(_DEFAULT_SHEAR_FACTOR)))
    if "EI" not in member.properties and not member.bar:
        phrases.append(escape(_("rigid in bending")))
    if "EA" not in member.properties:
        phrases.append(escape(_("does not stretch under force")))
    return "; ".join(phrases)


def _curve_phrases(member: MemberSpec) -> list[str]:
    if isinstance(member.curve, ArcSpec):
        if member.curve.thick:
            return [_("a sharply curved circular arc, whose EI stands for E·A·e·r")]
        return [_("a circular arc")]
    if not member.curve:
        return []
    if member.curve.secant:
        return [_("a parabola, whose EI is that at the vertex and grows as 1/cos of the slope")]
    return [_("a parabola")]


def _print_parameter(name: str, variant: Variant) -> str:
    parameter = variant.problem.parameters[name]
    figures = _COMPUTED_FIGURES if isinstance(parameter.source, Formula) else AS_TYPED
    return print_quantity(variant.parameters[name], parameter.unit, figures)


def _fill_placeholders(text: str, variant: Variant, style: Callable[[str], str]) -> str:
    parameters = variant.problem.parameters
    return PLACEHOLDER.sub(
        lambda match: style(_print_parameter(match[1], variant)) if match[1] in parameters else match[0], text
    )


def _markdown(prose: Prose, variant: Variant) -> str:
    """Render an author's Markdown as HTML.

    Values go in after parsing, so that neither can change how the other is read.
    """
    # A star between two operands multiplies; it does not begin italics.
    blocks = _MARKDOWN.parse(re.sub(r"(?<=[\w)}])\*(?=[\w({])", _TIMES, str(prose)))
    for block in blocks:
        for token in block.children or [block]:
            style = _tex if token.type.startswith("math") else str
            token.content = _fill_placeholders(token.content.replace(_TIMES, "*"), variant, style)
    return _GIVEN.sub(r'<span class="given">\g<0></span>', _MARKDOWN.renderer.render(blocks, _MARKDOWN.options, {}))


def _tex(quantity: str) -> str:
    """Convert a printed quantity to TeX, for use inside a formula."""
    number, _space, unit = quantity.partition("\u00a0")

    def powers(text: str) -> str:
        return re.sub(r"\^(-?\d+)", r"^{\1}", plain(text)).replace("°", r"{}^\circ ")

    number = powers(number.replace(",", "{,}").replace("\u202f", r"\,")).replace("*", r"\times ")
    unit = powers(unit).replace("*", r"{\cdot}").replace("%", r"\%").replace("μ", r"\mu ")
    return rf"{{{number}\,\mathrm{{{unit}}}}}" if unit else f"{{{number}}}"
