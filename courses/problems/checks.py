"""Check a revision's variants once, and keep the report."""

from dataclasses import asdict, replace

from django.conf import settings

import grader
from courses.models import Check, Course, Revision
from grader.i18n import current_language
from grader.variants.fairness.report import COUNTED, STUDENTS, TRIES, too_few

# Its problems are checked before each release, so this is mainly to count their variants.
_TRIES_FOR_THE_BANK = 15


def check(problem: grader.Problem, most_tries: int = TRIES) -> grader.Report:
    """Whether there are enough variants depends on the class, so `for_class` adds that."""
    return grader.check(
        problem, tries=min(most_tries, settings.CHECK_TRIES), students=0, seconds=settings.CHECK_SECONDS
    )


def for_class(report: grader.Report, problem: grader.Problem, course: Course) -> grader.Report:
    """Students may yet join, so a small class counts as one of the usual size."""
    if not report.fair or report.distinct >= COUNTED:
        return report
    students = max(course.students().count(), STUDENTS)
    return replace(report, concerns=(*report.concerns, *too_few(problem, report.distinct, students)))


def report_for(revision: Revision, course: Course) -> grader.Report:
    if (report := stored_report(revision, course)) is None:
        found = check(revision.parsed, _TRIES_FOR_THE_BANK if revision.problem.bank_name else TRIES)
        revision.checks.get_or_create(language=current_language(), defaults={"report": asdict(found)})
        report = for_class(found, revision.parsed, course)
    return report


def stored_report(revision: Revision, course: Course) -> grader.Report | None:
    stored = revision.checks.filter(language=current_language()).first()
    return for_class(_restored(stored), revision.parsed, course) if stored else None


def _restored(stored: Check) -> grader.Report:
    concerns = tuple(grader.Concern(**each) for each in stored.report["concerns"])
    return grader.Report(**stored.report | {"concerns": concerns})
