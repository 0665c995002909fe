"""The effective length of each strut. It answers no part, so only a worked solution builds it."""

from collections.abc import Iterator
from functools import partial

from grader.i18n import gettext as _
from grader.quantities.printing import Symbol
from grader.quantities.units import LENGTH, PURE
from grader.working.algebra.formulas import PI, sqrt
from grader.working.algebra.steps import Description, Stage, Step
from grader.working.beam_columns.frame import Frame
from grader.working.beam_columns.segments import Segment
from grader.working.model.symbols import stretch_in_words


def effective_lengths(frame: Frame, factor: Step) -> Iterator[Step]:
    """Yield the effective length of each compressed stretch that bends, at the critical factor."""
    stage = Stage(lambda: _("Effective lengths"))
    for segments in frame.segments.values():
        for strut in segments:
            if strut.stiffness is not None and not strut.in_tension:
                formula = PI / (strut.wave(strut.stretch).angle * sqrt(factor))
                ratio = Step(formula, partial(_describe_ratio, strut), stage)
                yield Step(ratio * strut.length, partial(_describe_length, strut), stage)


def _describe_ratio(strut: Segment) -> Description:
    title = _("The effective length factor of {stretch}").format(stretch=stretch_in_words(strut.model, *strut.stretch))
    return Description("mu", Symbol("μ", strut.stretch.member), PURE, title, ())


def _describe_length(strut: Segment) -> Description:
    title = _("The effective length of {stretch}").format(stretch=stretch_in_words(strut.model, *strut.stretch))
    return Description("effective_length", Symbol("l", f"ef,{strut.stretch.member}"), LENGTH, title, ())
