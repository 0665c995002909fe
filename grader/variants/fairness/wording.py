"""A report in sentences."""

from grader.i18n import gettext as _
from grader.variants.fairness.report import COUNTED, Concern, Report


def headline(report: Report) -> str:
    verdict = _("Passes.") if report.passes else _("Cannot be used.") if report.blocks else _("Needs attention.")
    counts = (
        _("Fair variants: {fair} of {tried} tried. With different answers: at least {distinct}.")
        if report.distinct >= COUNTED
        else _("Fair variants: {fair} of {tried} tried. With different answers: {distinct}.")
        if report.fair == report.tried
        else _("Fair variants: {fair} of {tried} tried. With different answers: about {distinct}.")
    )
    return f"{verdict} {counts.format(fair=report.fair, tried=report.tried, distinct=report.distinct)}"


def in_words(concern: Concern, report: Report) -> str:
    sentences = [_("Warning:")] if concern.severity == "warning" else []
    if concern.line:
        sentences.append(_("Line {line}:").format(line=concern.line))
    sentences.append(concern.message)
    if concern.seed is not None:
        extent = (
            _("Seen in {count} of {tried} variants, such as seed {seed}; students do not get those.")
            if concern.severity == "fault"
            else _("Seen in {count} of {tried} variants, such as seed {seed}.")
        )
        sentences.append(extent.format(count=concern.count, tried=report.tried, seed=concern.seed))
    return " ".join(sentences)
