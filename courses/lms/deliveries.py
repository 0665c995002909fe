"""What the platform should have: the gradebook's scores, as far as their students may see them.

They are compared with the gradebook by the sweep. So marking does no work for an LMS, and nothing that changes a score,
even the mere passing of a deadline, can be missed.
"""

import hashlib
from collections.abc import Iterator
from datetime import datetime, timedelta
from typing import NamedTuple

from django.db.models import Count, F, FloatField, Max, QuerySet, Sum
from django.utils import timezone

from courses.deadlines import StudentSchedule, course_schedule_of
from courses.lms import leases
from courses.models import (
    Assignment,
    Autosave,
    CourseLink,
    Delivery,
    Extension,
    Identity,
    Membership,
    Override,
    Role,
    Submission,
    Tally,
)
from courses.reports.gradebook import Cell, Gradebook

# Even if the fingerprint is the same. It does not show one student's own time running out.
AT_LEAST_EVERY = timedelta(minutes=10)
# So long after its last deadline, a course's term is taken to have ended.
_TERM_ENDS_AFTER = timedelta(days=30)


class Wanted(NamedTuple):
    earned: float | None
    possible: float
    is_final: bool
    submitted_at: datetime | None = None


def of_students(link: CourseLink) -> QuerySet[Delivery]:
    """Nothing is sent for someone who has left, on either side."""
    students = link.course.memberships.filter(role=Role.STUDENT, is_active=True).values("user")
    return Delivery.objects.filter(
        participant__link=link, participant__role=Role.STUDENT, participant__identity__user__in=students
    )


def send_anew(deliveries: QuerySet[Delivery], **changes: object) -> int:
    fresh = {"is_sent": False, "is_stopped": False, "tries": 0, "trouble": {}, "due_at": timezone.now()}
    return deliveries.update(version=F("version") + 1, **fresh | changes)


def resume(link: CourseLink, identity: Identity) -> bool:
    """Try again the scores of one person that were refused for good. Return whether there were any."""
    stopped = Delivery.objects.filter(participant__link=link, participant__identity=identity, is_stopped=True)
    return stopped.exists() and send_anew(stopped) > 0


def restore(link: CourseLink, identity: Identity) -> None:
    """Send the scores of a student who has come back, since Moodle deletes the grades of anyone it unenrols.

    After the term nothing is sent again: whoever comes back then repeats the course, in a gradebook that was reset.
    """
    scores = Delivery.objects.filter(participant__link=link, participant__identity=identity)
    if link.course.assignments.filter(deadline__gt=timezone.now() - _TERM_ENDS_AFTER).exists():
        send_anew(scores.exclude(is_sent=True, earned=None))
    else:
        # That a set closed while they were away must not count as a change of its score.
        scores.exclude(earned=None).update(is_final=True)


def compare(link: CourseLink) -> None:
    """By the holder of the lease."""
    now = timezone.now()
    places = dict(link.participants.filter(role=Role.STUDENT).order_by("pk").values_list("identity__user", "pk"))
    students = [each for each in link.course.students() if each.user_id in places]
    fingerprint = _fingerprint(link, [(each.user_id, places[each.user_id], each.group) for each in students], now)
    if fingerprint == link.fingerprint and link.compared_at and now < link.compared_at + AT_LEAST_EVERY:
        return
    stored = Delivery.objects.filter(participant__link=link)
    rows = stored.values_list("participant", "assignment", *Wanted._fields)
    before = {row[:2]: Wanted(*row[2:]) for row in rows}
    added, changed = [], []
    scored = {key for key, values in before.items() if values.earned is not None}
    for student_id, assignment, wanted, closed_before_joining in _wanted(link, students, now):
        key = places[student_id], assignment.pk
        # No zero for a set that the student never could work on. One that the platform has already is left there.
        if closed_before_joining and key not in scored:
            continue
        if wanted is None:
            fingerprint = ""
        elif key not in before and wanted.earned is not None:
            added.append(Delivery(participant_id=key[0], assignment=assignment, **wanted._asdict()))
        elif before.get(key, wanted) != wanted:
            changed.append((key, wanted))
    with leases.holding(link):
        Delivery.objects.bulk_create(added, batch_size=500)
        for (place, assignment_id), values in changed:
            send_anew(Delivery.objects.filter(participant=place, assignment=assignment_id), **values._asdict())
        CourseLink.objects.filter(pk=link.pk).update(fingerprint=fingerprint, compared_at=now)


def _wanted(
    link: CourseLink, students: list[Membership], now: datetime
) -> Iterator[tuple[int, Assignment, Wanted | None, bool]]:
    """Yield each student's score in each set, and whether it closed before they joined and has no mark.

    The score is None while it is still being worked out, so that no passing zero is sent.
    """
    course, pair = (
        {"variant__item__assignment__course": link.course_id},
        ("variant__student", "variant__item__assignment"),
    )
    # In the order in which work moves, so that none slips between two of the queries.
    typed = set(Autosave.objects.filter(awaits_the_end=True, **course).values_list(*pair))
    busy = set(Submission.objects.filter(state=Submission.State.PENDING, **course).values_list(*pair))
    busy |= set(Tally.objects.filter(is_stale=True, **course).values_list(*pair))
    counted = Submission.objects.filter(**course).exclude(state=Submission.State.NOT_COUNTED)
    last = {row[:2]: row[2] for row in counted.values_list(*pair).annotate(Max("received_at")).order_by()}
    marked = last.keys() | set(Override.objects.filter(**course).values_list(*pair))
    rejoined = dict(link.participants.exclude(rejoined_at=None).values_list("identity__user", "rejoined_at"))
    book = Gradebook(link.course, now)
    course_schedule = course_schedule_of(book.assignments)
    for row in book.rows(students):
        joined_at = rejoined.get(row.student.user_id) or row.student.created_at
        for cell in row.cells:
            key = row.student.user_id, cell.assignment.pk
            schedule = course_schedule.for_student(cell.assignment, row.student.user_id)
            wanted = _shown(cell, schedule, now, last.get(key))
            is_busy = wanted.earned is not None and (key in busy or (key in typed and schedule.has_closed(now)))
            closed_before_joining = key not in marked and schedule.has_closed(joined_at)
            yield row.student.user_id, cell.assignment, None if is_busy else wanted, closed_before_joining


def _shown(cell: Cell, schedule: StudentSchedule, now: datetime, submitted_at: datetime | None) -> Wanted:
    is_shown = schedule.shows_marks(now) and (schedule.shows_problems(now) or schedule.is_over(now))
    if not (cell.counts and is_shown and cell.score.possible):
        return Wanted(None, 0, False)
    return Wanted(round(cell.score.earned, 4), round(cell.score.possible, 4), schedule.has_closed(now), submitted_at)


def _fingerprint(link: CourseLink, students: object, now: datetime) -> str:
    """Far cheaper than the gradebook, and nearly always changes when that does."""
    weighted = Sum(F("earned") * F("variant"), output_field=FloatField())
    tallies = Tally.objects.filter(variant__item__assignment__course=link.course_id).aggregate(
        Count("pk"), sum=weighted
    )
    extensions = Extension.objects.filter(assignment__course=link.course_id).aggregate(Max("pk"))
    sets = link.course.assignments.exclude(published_at=None).order_by("pk", "items__position")
    rules = list(sets.values_list("deadline", "late_until", "opens_at", "feedback", "release", "items__revision"))
    passed = [moment and moment < now for rule in rules for moment in rule[:3]]
    facts = students, tallies["pk__count"], round(tallies["sum"] or 0, 3), extensions, rules, passed
    return hashlib.sha256(repr(facts).encode()).hexdigest()
