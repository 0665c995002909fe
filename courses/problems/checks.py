"""Check a revision's variants once, and store the report."""

from dataclasses import asdict, replace

from django.conf import settings

import grader
from courses.models import Check, Course, Revision
from grader.i18n import current_language
from grader.variants.fairness.report import COUNTED, STUDENTS, TRIES, too_few

# The bank's problems are checked before each release, so these draws are mainly to count their variants.
_DRAWS_FOR_THE_BANK = 15


def check(problem: grader.Problem, most_draws: int = TRIES) -> grader.Report:
    """Draw variants of a problem and report on them, within the site's limits on draws and time.

    Whether there are enough variants depends on the class, so `add_class_concerns` adds that.
    """
    draws = min(most_draws, settings.CHECK_TRIES)
    return grader.check(problem, tries=draws, students=0, seconds=settings.CHECK_SECONDS)


def add_class_concerns(report: grader.Report, problem: grader.Problem, course: Course) -> grader.Report:
    """Return the report, with one more concern if the problem has too few variants for the course's students.

    Students may yet join, so a small class counts as one of the usual size.
    """
    if not report.fair or report.distinct >= COUNTED:
        return report
    class_size = max(course.students().count(), STUDENTS)
    return replace(report, concerns=(*report.concerns, *too_few(problem, report.distinct, class_size)))


def report_for(revision: Revision, course: Course) -> grader.Report:
    """Return the revision's report in the current language. If none is stored, run the check and store it."""
    report = stored_report(revision, course)
    if report is not None:
        return report
    most_draws = _DRAWS_FOR_THE_BANK if revision.problem.bank_name else TRIES
    report = check(revision.parsed, most_draws)
    revision.checks.get_or_create(language=current_language(), defaults={"report": asdict(report)})
    return add_class_concerns(report, revision.parsed, course)


def stored_report(revision: Revision, course: Course) -> grader.Report | None:
    """Return the revision's report in the current language, or None if it has not been checked in that language."""
    stored = revision.checks.filter(language=current_language()).first()
    if stored is None:
        return None
    return add_class_concerns(_load_report(stored), revision.parsed, course)


def _load_report(stored: Check) -> grader.Report:
    concerns = tuple(grader.Concern(**concern) for concern in stored.report["concerns"])
    fields = stored.report | {"concerns": concerns}
    return grader.Report(**fields)
