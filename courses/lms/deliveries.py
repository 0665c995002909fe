"""Keep a record of the scores that the platform should have: the gradebook's, as far as their students may see them.

The sweep compares the record with the gradebook. So marking does no work for an LMS, and nothing that changes a score,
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
_COMPARE_AT_LEAST_EVERY = timedelta(minutes=10)
# So long after its last deadline, a course's semester is taken to have ended.
_SEMESTER_ENDS_AFTER = timedelta(days=30)
_SCORE_DECIMALS = 4


class _WantedScore(NamedTuple):
    """What the platform should have for one student and set. The fields are those of `Delivery`."""

    earned: float | None
    possible: float
    is_final: bool
    submitted_at: datetime | None = None


def of_students(link: CourseLink) -> QuerySet[Delivery]:
    """Return the deliveries of the present students. Nothing is sent for someone who has left, on either side."""
    students = link.course.memberships.filter(role=Role.STUDENT, is_active=True).values("user")
    return Delivery.objects.filter(
        participant__link=link, participant__role=Role.STUDENT, participant__identity__user__in=students
    )


def mark_unsent(deliveries: QuerySet[Delivery], **changes: object) -> int:
    """Have these deliveries sent again as new ones, with any `changes` to their fields. Return how many there are."""
    unsent = {"is_sent": False, "is_stopped": False, "tries": 0, "trouble": {}, "due_at": timezone.now()}
    return deliveries.update(version=F("version") + 1, **(unsent | changes))


def retry_stopped(link: CourseLink, identity: Identity) -> bool:
    """Try again the scores of one person that were refused for good. Return whether there were any."""
    stopped = Delivery.objects.filter(participant__link=link, participant__identity=identity, is_stopped=True)
    return stopped.exists() and mark_unsent(stopped) > 0


def resend_after_rejoining(link: CourseLink, identity: Identity) -> None:
    """Send the scores of a student who has come back, since Moodle deletes the grades of anyone it unenrols.

    After the semester nothing is sent again: whoever comes back then repeats the course, in a gradebook that was reset.
    """
    scores = Delivery.objects.filter(participant__link=link, participant__identity=identity)
    if link.course.assignments.filter(deadline__gt=timezone.now() - _SEMESTER_ENDS_AFTER).exists():
        mark_unsent(scores.exclude(is_sent=True, earned=None))
    else:
        # That a set closed while they were away must not count as a change of its score.
        scores.exclude(earned=None).update(is_final=True)


def compare_with_gradebook(link: CourseLink) -> None:
    """Add a delivery for each new score, and mark as unsent each that has changed. The caller holds the lease."""
    now = timezone.now()
    participants = link.participants.filter(role=Role.STUDENT).order_by("pk")
    participant_ids = dict(participants.values_list("identity__user", "pk"))
    students = [student for student in link.course.students() if student.user_id in participant_ids]
    enrolment = [(student.user_id, participant_ids[student.user_id], student.group) for student in students]
    fingerprint = _fingerprint(link, enrolment, now)
    if fingerprint == link.fingerprint and link.compared_at and now < link.compared_at + _COMPARE_AT_LEAST_EVERY:
        return

    stored_scores = _stored_scores(link)
    added = []
    changed = []
    for student_id, assignment, wanted, closed_before_joining in _wanted_scores(link, students, now):
        participant_id = participant_ids[student_id]
        stored = stored_scores.get((participant_id, assignment.pk))
        has_score = stored is not None and stored.earned is not None
        # No zero for a set that the student never could work on. One that the platform has already is left there.
        if closed_before_joining and not has_score:
            continue
        if wanted is None:
            # The score is not ready, so the next sweep must compare again.
            fingerprint = ""
        elif stored is None and wanted.earned is not None:
            added.append(Delivery(participant_id=participant_id, assignment=assignment, **wanted._asdict()))
        elif stored is not None and stored != wanted:
            changed.append((participant_id, assignment.pk, wanted))

    with leases.holding(link):
        Delivery.objects.bulk_create(added, batch_size=500)
        for participant_id, assignment_id, score in changed:
            delivery = Delivery.objects.filter(participant=participant_id, assignment=assignment_id)
            mark_unsent(delivery, **score._asdict())
        CourseLink.objects.filter(pk=link.pk).update(fingerprint=fingerprint, compared_at=now)


def _stored_scores(link: CourseLink) -> dict[tuple[int, int], _WantedScore]:
    """Return what the deliveries hold, by the keys of the participant and the set."""
    deliveries = Delivery.objects.filter(participant__link=link)
    rows = deliveries.values_list("participant", "assignment", *_WantedScore._fields)
    return {(participant_id, assignment_id): _WantedScore(*score) for participant_id, assignment_id, *score in rows}


def _wanted_scores(
    link: CourseLink, students: list[Membership], now: datetime
) -> Iterator[tuple[int, Assignment, _WantedScore | None, bool]]:
    """Yield each student's ID, each set, their score in it, and whether it closed before they joined and has no mark.

    The score is None while it is still being computed, so that no temporary zero is sent.
    """
    in_course = {"variant__item__assignment__course": link.course_id}
    student_and_set = ("variant__student", "variant__item__assignment")
    # In the order in which work moves, so that none slips between two of the queries.
    autosaved = set(Autosave.objects.filter(awaits_the_end=True, **in_course).values_list(*student_and_set))
    pending = set(Submission.objects.filter(state=Submission.State.PENDING, **in_course).values_list(*student_and_set))
    pending |= set(Tally.objects.filter(is_stale=True, **in_course).values_list(*student_and_set))

    counted = Submission.objects.filter(**in_course).exclude(state=Submission.State.NOT_COUNTED)
    latest = counted.values_list(*student_and_set).annotate(Max("received_at")).order_by()
    last_submitted_at = {(student_id, set_id): received_at for student_id, set_id, received_at in latest}
    marked = last_submitted_at.keys() | set(Override.objects.filter(**in_course).values_list(*student_and_set))
    rejoined_at = dict(link.participants.exclude(rejoined_at=None).values_list("identity__user", "rejoined_at"))

    gradebook = Gradebook(link.course, now)
    course_schedule = course_schedule_of(gradebook.assignments)
    for row in gradebook.rows(students):
        student_id = row.student.user_id
        joined_at = rejoined_at.get(student_id) or row.student.created_at
        for cell in row.cells:
            key = student_id, cell.assignment.pk
            schedule = course_schedule.for_student(cell.assignment, student_id)
            wanted = _visible_score(cell, schedule, now, last_submitted_at.get(key))
            is_being_computed = wanted.earned is not None and (
                key in pending or (key in autosaved and schedule.has_closed(now))
            )
            closed_before_joining = key not in marked and schedule.has_closed(joined_at)
            yield student_id, cell.assignment, None if is_being_computed else wanted, closed_before_joining


def _visible_score(cell: Cell, schedule: StudentSchedule, now: datetime, submitted_at: datetime | None) -> _WantedScore:
    """Return the cell's score if it counts and its student may see it, and otherwise one with nothing earned."""
    is_shown = schedule.shows_marks(now) and (schedule.shows_problems(now) or schedule.is_over(now))
    if not (cell.counts and is_shown and cell.score.possible):
        return _WantedScore(earned=None, possible=0, is_final=False)
    return _WantedScore(
        earned=round(cell.score.earned, _SCORE_DECIMALS),
        possible=round(cell.score.possible, _SCORE_DECIMALS),
        is_final=schedule.has_closed(now),
        submitted_at=submitted_at,
    )


def _fingerprint(link: CourseLink, enrolment: object, now: datetime) -> str:
    """Return a hash that is far cheaper than the gradebook, and nearly always changes when that does."""
    weighted_points = Sum(F("earned") * F("variant"), output_field=FloatField())
    tallies = Tally.objects.filter(variant__item__assignment__course=link.course_id)
    totals = tallies.aggregate(Count("pk"), sum=weighted_points)
    last_extension = Extension.objects.filter(assignment__course=link.course_id).aggregate(Max("pk"))
    sets = link.course.assignments.exclude(published_at=None).order_by("pk", "items__position")
    rules = list(sets.values_list("deadline", "late_until", "opens_at", "feedback", "release", "items__revision"))
    have_passed = []
    for deadline, late_until, opens_at, *_other_rules in rules:
        for moment in deadline, late_until, opens_at:
            have_passed.append(None if moment is None else moment < now)
    facts = enrolment, totals["pk__count"], round(totals["sum"] or 0, 3), last_extension, rules, have_passed
    return hashlib.sha256(repr(facts).encode()).hexdigest()
