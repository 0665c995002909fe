"""Who may see the key to a variant, and which answers new numbers cannot protect.

Outside practice, nobody sees the key to a part in which they can still earn points.
"""

from collections import defaultdict
from collections.abc import Collection
from datetime import datetime
from typing import Literal, NamedTuple, TypeAlias

from django.db.models import Exists, F, OuterRef, Q

from courses.deadlines import StudentSchedule, course_schedule_of, schedule_of
from courses.models import Assignment, Item, Membership, Variant
from courses.submissions.history import History
from grader import Problem
from grader.variants.fairness.repeats import fixed_answers, repeated_answers

KeyState: TypeAlias = Literal["shown", "not_released", "joined_late", "open_elsewhere"]


def key_state(history: History, schedule: StudentSchedule, member: Membership, now: datetime) -> KeyState:
    """Return whether the student is shown the key to this variant, or else why not."""
    assignment = schedule.assignment
    if not schedule.shows_solutions(now, is_done=history.is_done):
        return "not_released"
    if assignment.is_practice:
        return "shown"
    if _joined_late(member, schedule) and assignment.release != Assignment.Release.NOW:
        return "joined_late"
    if _is_open_elsewhere(history.variant, now):
        return "open_elsewhere"
    return "shown"


def _joined_late(member: Membership, schedule: StudentSchedule) -> bool:
    """Return whether the student came after the set had closed. They may yet be given an extension."""
    published_at = schedule.assignment.published_at
    if published_at is None:
        return False
    return member.created_at > published_at and schedule.has_closed(member.created_at)


def variants_in_other_sets(item: Item, student_id: int) -> list[Variant]:
    """Return the student's latest variant of the same problem in each other graded set of their courses."""
    problems = {item.revision.problem_id}
    # A regrade may have put another problem in the item's place.
    problems.update(item.regrades.values_list("earlier_revision__problem", flat=True))
    others = Variant.objects.filter(
        Q(revision__problem__in=problems) | Q(item__revision__problem__in=problems),
        student=student_id,
        item__assignment__course__memberships__user=F("student"),
        item__assignment__course__memberships__is_active=True,
    )
    others = others.exclude(item=item).exclude(item__assignment__kind=Assignment.Kind.PRACTICE)
    latest = {other.item_id: other for other in others.select_related("item__assignment").order_by("round")}
    return list(latest.values())


def _is_open_elsewhere(variant: Variant, now: datetime) -> bool:
    """Return whether this key would earn points in another set that has opened."""
    for other in variants_in_other_sets(variant.item, variant.student_id):
        schedule = schedule_of(other.item.assignment, other.student_id)
        if not schedule.has_opened(now) or schedule.has_closed(now):
            continue
        repeated_parts = repeated_answers(variant.grader_variant, other.grader_variant)
        if set(repeated_parts) & set(History(other).open_parts):
            return True
    return False


class Repeat(NamedTuple):
    """The parts of a problem whose answers can be known from another key.

    Attributes:
        item: The problem in its set.
        parts: The numbers of the parts on the page, as in "1, 3".
        where: The titles of the other sets that have the problem, if those are the cause.
    """

    item: Item
    parts: str
    where: str = ""


def part_numbers(problem: Problem, parts: Collection[str]) -> str:
    """Return the numbers that these parts have on the page, as in "1, 3"."""
    return ", ".join(str(number) for number, part in enumerate(problem.questions, 1) if part in parts)


def fixed_answers_in(assignment: Assignment) -> list[Repeat]:
    """Return the parts of a graded set whose answers are the same for all numbers."""
    if assignment.is_practice:
        return []
    repeats = []
    for item in assignment.pool:
        if parts := fixed_answers(item.revision.parsed):
            repeats.append(Repeat(item, part_numbers(item.revision.parsed, parts)))
    return repeats


def reused_answers_in(assignment: Assignment) -> list[Repeat]:
    """Return the parts of a graded set whose answers are the same in another published set of the course."""
    if assignment.is_practice:
        return []
    published = Item.objects.filter(assignment__course=assignment.course_id, assignment__published_at__isnull=False)
    repeats = []
    for item in assignment.pool:
        others = published.filter(revision__problem=item.revision.problem_id).exclude(assignment=assignment)
        titles = list(others.order_by("assignment").values_list("assignment__title", flat=True))
        if not titles:
            continue
        if parts := fixed_answers(item.revision.parsed):
            repeats.append(Repeat(item, part_numbers(item.revision.parsed, parts), ", ".join(titles)))
    return repeats


def repeated_for_students(assignment: Assignment) -> list[tuple[Membership, Variant, str]]:
    """Return the new numbers that left an answer as it was, each with its student and the numbers of those parts."""
    later_rounds = Variant.objects.filter(item__assignment=assignment, round__gt=1).exclude(repeated_parts=[])
    by_student: dict[int, list[Variant]] = defaultdict(list)
    for variant in later_rounds.select_related("item").order_by("item__position", "round"):
        by_student[variant.student_id].append(variant)
    repeats = []
    for student in assignment.course.students().filter(user__in=list(by_student)):
        for variant in by_student[student.user_id]:
            numbers = part_numbers(variant.grader_variant.problem, variant.repeated_parts)
            repeats.append((student, variant, numbers))
    return repeats


def awaiting_new_numbers(
    assignment: Assignment, now: datetime, student_ids: Collection[int] | None = None
) -> list[Variant]:
    """Return the variants whose keys were seen, and whose students get new numbers when they next need them."""
    later = Variant.objects.filter(item=OuterRef("item"), student=OuterRef("student"), round__gt=OuterRef("round"))
    seen = Variant.objects.filter(~Exists(later), item__assignment=assignment, key_seen_at__isnull=False)
    if student_ids is not None:
        seen = seen.filter(student__in=student_ids)
    course_schedule = course_schedule_of([assignment])
    awaiting = []
    for variant in seen.select_related("item__assignment"):
        schedule = course_schedule.for_student(assignment, variant.student_id)
        if needs_new_numbers(variant, schedule, now):
            awaiting.append(variant)
    return awaiting


def needs_new_numbers(latest: Variant, schedule: StudentSchedule, now: datetime) -> bool:
    """Return whether the student has seen the key to their latest round, and can earn points again."""
    if latest.key_seen_at is None or schedule.has_closed(now):
        return False
    return bool(History(latest).open_parts)
