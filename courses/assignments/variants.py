"""Make and store variants. All of this is safe to run twice, and in several workers at once."""

import random
import secrets
from typing import NamedTuple

from django.db import transaction
from django.db.models import Count, F

import grader
from courses.models import Assignment, Item, Membership, Problem, Revision, Role, Variant
from courses.models.variants import stored_answers
from courses.problem_page.cache import prepare_page
from courses.submissions.answer_keys import variants_in_other_sets
from courses.submissions.history import History
from grader import ProblemError, fair_variant
from grader.variants.fairness.issuing import Parameters
from grader.variants.fairness.repeats import unlike_variant

_STUDENTS_AT_A_TIME = 4
# Once all numbers are used, some must repeat. Each earlier use weighs 1, and more if it was in the same set or for the
# same student, where a repeat is the worst.
_EXTRA_WEIGHT_IN_THIS_SET = 4
_EXTRA_WEIGHT_FOR_THIS_STUDENT = 2


class Progress(NamedTuple):
    """How many of a set's variants are made, and how many its students need."""

    ready: int
    wanted: int


def _missing_variants(assignment: Assignment) -> list[tuple[int, Item]]:
    """Return the student's ID and the item of each first round that is not made yet."""
    existing = set(Variant.objects.filter(item__assignment=assignment, round=1).values_list("student", "item"))
    missing = []
    for student_id in assignment.course.students().order_by().values_list("user", flat=True):
        for item in assignment.items_of(student_id):
            if (student_id, item.pk) not in existing:
                missing.append((student_id, item))
    return missing


def progress(assignment: Assignment) -> Progress:
    """Return how far the making of a set's variants has come."""
    wanted = assignment.course.students().count() * assignment.count_each
    return Progress(wanted - len(_missing_variants(assignment)), wanted)


def students_waiting(assignment: Assignment) -> set[int]:
    """Return the IDs of the students who lack a variant that can be made."""
    return {student_id for student_id, item in _missing_variants(assignment) if not item.error}


def assignments_waiting() -> set[int]:
    """Return the IDs of the published sets that have fewer variants than their students need."""
    students = Membership.objects.filter(role=Role.STUDENT, is_active=True)
    students_by_course = dict(students.values_list("course").annotate(Count("pk")))
    first_rounds = Variant.objects.filter(
        round=1,
        student__memberships__course=F("item__assignment__course"),
        student__memberships__role=Role.STUDENT,
        student__memberships__is_active=True,
    )
    variants_by_assignment = dict(first_rounds.values_list("item__assignment").annotate(Count("pk")))
    published = Assignment.objects.filter(published_at__isnull=False).order_by().annotate(size=Count("items"))
    waiting = set()
    for assignment_id, course_id, draw, pool_size in published.values_list("pk", "course", "draw", "size"):
        problems_each = min(draw or pool_size, pool_size)
        wanted = students_by_course.get(course_id, 0) * problems_each
        if variants_by_assignment.get(assignment_id, 0) < wanted:
            waiting.add(assignment_id)
    return waiting


def generate_some(assignment_id: int) -> bool:
    """Make the variants of a few students, and return whether more are waiting."""
    waiting = list(students_waiting(Assignment.objects.get(pk=assignment_id)))
    # At random, so that two workers seldom take the same student.
    for student_id in random.sample(waiting, min(len(waiting), _STUDENTS_AT_A_TIME)):
        generate_variants(assignment_id, student_id)
    return len(waiting) > _STUDENTS_AT_A_TIME


def generate_variants(assignment_id: int, student_id: int) -> None:
    """Make the variants that one student lacks in a set."""
    existing = Variant.objects.filter(item__assignment=assignment_id, student=student_id)
    done_item_ids = set(existing.values_list("item", flat=True))
    for item in Assignment.objects.get(pk=assignment_id).items_of(student_id):
        if not item.error and item.pk not in done_item_ids:
            generate(item, student_id)


def generate(item: Item, student_id: int, round_number: int = 1, after: History | None = None) -> None:
    """Make and store one variant, unless it exists. If none can be made, store the reason in the item.

    The numbers are drawn outside the transaction, which on SQLite would keep every submission and mark waiting.
    So the taken numbers are read twice: before the draw, to avoid them, and again under the lock, to see whether
    another worker has given out the drawn ones meanwhile. If it has, or a regrade has come, the draw is repeated.

    Args:
        item: The problem in its set.
        student_id: The student whom the variant is for.
        round_number: The round to make.
        after: The history of the round before, if the student has seen its key.
    """
    stored = item.variants.filter(student_id=student_id, round=round_number)
    while not stored.exists():
        revision = Item.objects.select_related("revision").get(pk=item.pk).revision
        unchanged_item = Item.objects.filter(pk=item.pk, revision=revision)
        taken_before_draw = _taken_numbers(item, revision, student_id)
        elsewhere = variants_in_other_sets(item, student_id)
        try:
            drawn, repeated_parts = _draw(revision, taken_before_draw, after, elsewhere)
        except ProblemError as error:
            unchanged_item.update(error=str(error))
            return
        parameters = dict(drawn.parameters)
        with transaction.atomic():
            # The lock keeps two workers from giving the same numbers to two students, in this set or another.
            Problem.objects.select_for_update(no_key=True).get(pk=revision.problem_id)
            taken_under_lock = _taken_numbers(item, revision, student_id)
            # The uses are counted, because once all numbers are taken the draw repeats some on purpose.
            is_taken_meanwhile = taken_under_lock.count(parameters) > taken_before_draw.count(parameters)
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
        seen = [variant.grader_variant for variant in (*elsewhere, *after.rounds) if variant.key_seen_at]
        return unlike_variant(problem, seed, taken, seen, after.open_parts)
    if elsewhere:
        others = [other.grader_variant for other in elsewhere]
        drawn, _repeated = unlike_variant(problem, seed, taken, others, list(problem.questions))
        return drawn, []
    return fair_variant(problem, seed, taken), []


def _taken_numbers(item: Item, revision: Revision, student_id: int) -> list[Parameters]:
    """Return the numbers that the course has had for this problem, each as often as repeating it would hurt."""
    variants = Variant.objects.filter(
        item__assignment__course=item.assignment.course_id, revision__problem=revision.problem_id
    )
    taken = []
    for parameters, other_item_id, other_student_id in variants.values_list("parameters", "item", "student"):
        weight = 1
        if other_item_id == item.pk:
            weight += _EXTRA_WEIGHT_IN_THIS_SET
        if other_student_id == student_id:
            weight += _EXTRA_WEIGHT_FOR_THIS_STUDENT
        taken += [parameters] * weight
    return taken
