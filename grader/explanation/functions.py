"""The section forces that an integral multiplies along curved members, written out as functions."""

from html import escape

from grader.explanation.arithmetic import words_html
from grader.explanation.page import Page
from grader.explanation.rounding import result_text
from grader.i18n import gettext as _
from grader.working.model.curves.curve import Curve
from grader.working.model.curves.series import Basic
from grader.working.model.symbols import stretch_in_words
from grader.working.mohr.integral import ELASTIC_TERMS, Integral
from grader.working.statics.functions import ForceFunction, curved_pieces, force_function

_FORCES = {kind: force for force, kind in ELASTIC_TERMS.items()}


def write_functions(page: Page, integral: Integral) -> None:
    """Write each function of an integral that has not been written."""
    model = integral.model
    states = (integral.unit, integral.actual)
    for term in integral.terms:
        if term.kind not in _FORCES or not isinstance(model.axes[term.owner], Curve):
            continue
        for piece in curved_pieces(model, term.owner, *(state.case for state in states)):
            functions = (force_function(state, piece, _FORCES[term.kind]) for state in states)
            lines = [_function_html(function) for function in functions if page.show_once(function)]
            if not lines:
                continue
            if page.show_once(("rule", piece.meaning())):
                page.rule(piece.meaning())
            stretch = stretch_in_words(model, piece.member, piece.start, piece.end)
            page.step(escape(_("Along {stretch}").format(stretch=stretch)), lines)


def _function_html(function: ForceFunction) -> str:
    text = ""
    for basic, coefficient in function.series.terms.items():
        if not coefficient.value:
            continue
        if text:
            text += " −\u00a0" if coefficient.value < 0 else " +\u00a0"
        elif coefficient.value < 0:
            text = "−"
        text += result_text(abs(coefficient.value))
        if basic != Basic():
            text += "·" + escape(function.piece.name(basic))
    return f"{words_html(function.name)} = {text or 0}"
