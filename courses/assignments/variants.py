"""Make and store variants. Safe to run twice, and in several workers at once."""

import random
import secrets
from typing import NamedTuple

from django.db import transaction
from django.db.models import Count, F

import grader
from courses.models import Assignment, Item, Membership, Problem, Revision, Role, Variant
from courses.models.variants import stored_answers
from courses.problem_page.cache import prepare_page
from courses.submissions.answer_keys import in_other_sets
from courses.submissions.history import History
from grader import ProblemError, fair_variant
from grader.variants.fairness.issuing import Parameters
from grader.variants.fairness.repeats import unlike_variant

_AT_A_TIME = 4


class Progress(NamedTuple):
    ready: int
    wanted: int


def _missing(assignment: Assignment) -> list[tuple[int, Item]]:
    made = set(Variant.objects.filter(item__assignment=assignment, round=1).values_list("student", "item"))
    students = assignment.course.students().order_by().values_list("user", flat=True)
    return [(each, item) for each in students for item in assignment.items_of(each) if (each, item.pk) not in made]


def progress(assignment: Assignment) -> Progress:
    wanted = assignment.course.students().count() * assignment.count_each
    return Progress(wanted - len(_missing(assignment)), wanted)


def students_waiting(assignment: Assignment) -> set[int]:
    return {student for student, item in _missing(assignment) if not item.error}


def assignments_waiting() -> set[int]:
    """Those with fewer variants than their students need."""
    students = Membership.objects.filter(role=Role.STUDENT, is_active=True)
    sizes = dict(students.values_list("course").annotate(Count("pk")))
    of_students = Variant.objects.filter(
        round=1,
        student__memberships__course=F("item__assignment__course"),
        student__memberships__role=Role.STUDENT,
        student__memberships__is_active=True,
    )
    made = dict(of_students.values_list("item__assignment").annotate(Count("pk")))
    published = Assignment.objects.filter(published_at__isnull=False).order_by().annotate(size=Count("items"))
    return {
        assignment
        for assignment, course, draw, size in published.values_list("pk", "course", "draw", "size")
        if made.get(assignment, 0) < sizes.get(course, 0) * min(draw or size, size)
    }


def generate_some(assignment_id: int) -> bool:
    """For a few students. Returns whether more are waiting."""
    waiting = list(students_waiting(Assignment.objects.get(pk=assignment_id)))
    # At random, so that two workers seldom take the same student.
    for student_id in random.sample(waiting, min(len(waiting), _AT_A_TIME)):
        generate_variants(assignment_id, student_id)
    return len(waiting) > _AT_A_TIME


def generate_variants(assignment_id: int, student_id: int) -> None:
    made = set(
        Variant.objects.filter(item__assignment=assignment_id, student=student_id).values_list("item", flat=True)
    )
    for item in Assignment.objects.get(pk=assignment_id).items_of(student_id):
        if not item.error and item.pk not in made:
            generate(item, student_id)


def generate(item: Item, student_id: int, round_number: int = 1, after: History | None = None) -> None:
    """Make and store one variant, unless it exists. `after` is the history of one whose key the student has seen.

    The numbers are drawn outside the transaction, which on SQLite would keep every submission and mark waiting.
    """
    stored = item.variants.filter(student_id=student_id, round=round_number)
    while not stored.exists():
        revision = Item.objects.select_related("revision").get(pk=item.pk).revision
        unchanged_item = Item.objects.filter(pk=item.pk, revision=revision)
        taken = _taken(item, revision, student_id)
        elsewhere = in_other_sets(item, student_id)
        try:
            drawn, repeated_parts = _draw(revision, taken, after, elsewhere)
        except ProblemError as error:
            unchanged_item.update(error=str(error))
            return
        parameters = dict(drawn.parameters)
        with transaction.atomic():
            # The lock keeps two workers from giving the same numbers to two students, in this set or another.
            Problem.objects.select_for_update(no_key=True).get(pk=revision.problem_id)
            is_taken_meanwhile = _taken(item, revision, student_id).count(parameters) > taken.count(parameters)
            if is_taken_meanwhile or stored.exists() or not unchanged_item.exists():
                continue
            variant = item.variants.create(
                student_id=student_id,
                round=round_number,
                revision=revision,
                parameters=parameters,
                answers=stored_answers(drawn),
                repeated_parts=repeated_parts,
            )
        if item.assignment.is_exam:
            prepare_page(variant)


def _draw(
    revision: Revision, taken: list[Parameters], after: History | None, elsewhere: list[Variant]
) -> tuple[grader.Variant, list[str]]:
    """Return a fair variant, and the open parts whose answers the student has seen in another key.

    Where it can, it has other answers than those keys, or in a first round than the student's variants in other sets.
    """
    problem = revision.parsed
    # Random, so that one student's numbers say nothing about another's.
    seed = secrets.randbits(128)
    if after:
        seen = [variant.restored for variant in (*elsewhere, *after.rounds) if variant.key_seen_at]
        return unlike_variant(problem, seed, taken, seen, after.open_parts)
    if elsewhere:
        others = [other.restored for other in elsewhere]
        drawn, _repeated = unlike_variant(problem, seed, taken, others, list(problem.questions))
        return drawn, []
    return fair_variant(problem, seed, taken), []


def _taken(item: Item, revision: Revision, student_id: int) -> list[Parameters]:
    """Return the numbers that the course has had for this problem, each as often as repeating it would hurt."""
    taken = Variant.objects.filter(
        item__assignment__course=item.assignment.course_id, revision__problem=revision.problem_id
    )
    # Once all are used, a repeat within this set, or for this student, is the worst.
    rows = taken.values_list("parameters", "item", "student")
    return [
        own for own, each, student in rows for _use in range(1 + 4 * (each == item.pk) + 2 * (student == student_id))
    ]
