"""Put a report into sentences."""

from grader.i18n import gettext as _
from grader.variants.fairness.report import COUNTED, Concern, Report


def headline(report: Report) -> str:
    """Return the verdict, and the counts of variants."""
    if report.passes:
        verdict = _("Passes.")
    elif report.blocks:
        verdict = _("Cannot be used.")
    else:
        verdict = _("Needs attention.")
    if report.distinct >= COUNTED:
        counts = _("Fair variants: {fair} of {tried} tried. With different answers: at least {distinct}.")
    elif report.fair == report.tried:
        counts = _("Fair variants: {fair} of {tried} tried. With different answers: {distinct}.")
    else:
        counts = _("Fair variants: {fair} of {tried} tried. With different answers: about {distinct}.")
    return f"{verdict} {counts.format(fair=report.fair, tried=report.tried, distinct=report.distinct)}"


def in_words(concern: Concern, report: Report) -> str:
    """Return a concern's message, with its line and how often it was seen."""
    sentences = [_("Warning:")] if concern.severity == "warning" else []
    if concern.line:
        sentences.append(_("Line {line}:").format(line=concern.line))
    sentences.append(concern.message)
    if concern.seed is not None:
        if concern.severity == "fault":
            extent = _("Seen in {count} of {tried} variants, such as seed {seed}; students do not get those.")
        else:
            extent = _("Seen in {count} of {tried} variants, such as seed {seed}.")
        sentences.append(extent.format(count=concern.count, tried=report.tried, seed=concern.seed))
    return " ".join(sentences)
