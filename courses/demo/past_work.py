"""Add past work to the sample course. The answers are made up, and the real grader marks them."""

from datetime import datetime, timedelta
from random import Random

from django.utils.translation import gettext as _

from courses.assignments.variants import generate_variants
from courses.grading.marking import mark_submission
from courses.models import Assignment, Variant
from courses.submissions.submit import submit
from grader import ProblemError
from grader.questions.question import ReferenceValues
from grader.working.misreadings import misreadings
from solver import SolverError


def add_past_work(assignment: Assignment) -> None:
    """Submit and mark work for every student in a set whose deadline has passed, and add one query about a mark."""
    assert assignment.deadline is not None
    student_ids = list(assignment.course.students().values_list("user", flat=True))
    for index, student_id in enumerate(student_ids):
        generate_variants(assignment.pk, student_id)
        random = Random(f"{assignment.title} {index}")
        # The chance that an answer is right at the first attempt.
        skill = random.uniform(0.35, 1)
        # Every fifth student is late, if the set takes late work.
        if assignment.late_until is not None and index % 5 == 4:
            began_at = assignment.deadline + timedelta(hours=3)
        else:
            began_at = assignment.deadline - timedelta(hours=random.randint(3, 90))
        for variant in Variant.objects.filter(item__assignment=assignment, student=student_id):
            _submit_twice(variant, began_at, skill, random)
    variant_to_query = Variant.objects.filter(item__assignment=assignment, student=student_ids[-1]).first()
    if variant_to_query:
        text = _("Which way is positive in part 2?")
        variant_to_query.messages.create(author=variant_to_query.student, is_reply=False, text=text)


def _submit_twice(variant: Variant, began_at: datetime, skill: float, random: Random) -> None:
    """Submit first answers, and some minutes later the same with a few of them corrected."""
    typed = _first_answers(variant, skill, random)
    mark_submission(submit(variant, typed, began_at).pk)
    for part, reference in variant.references.items():
        if random.random() < skill / 2:
            typed[part] = f"{reference.value:.4g}"
    corrected_at = began_at + timedelta(minutes=random.randint(5, 50))
    mark_submission(submit(variant, typed, corrected_at).pk)


def _first_answers(variant: Variant, skill: float, random: Random) -> dict[str, str]:
    """Return the text typed for each part that has a reference answer.

    A wrong answer comes from a mistake about the structure, has the wrong sign or unit, or is simply off.
    """
    grader_variant = variant.grader_variant
    questions = grader_variant.problem.questions
    structures = [misreading.structure for misreading in misreadings(grader_variant.structure)]
    mistaken_structure = random.choice(structures or [grader_variant.structure])
    mistaken_answers = ReferenceValues(questions, grader_variant.solve_cache.auxiliary(mistaken_structure))
    typed = {}
    for part, reference in variant.references.items():
        try:
            mistaken = mistaken_answers[part].value / questions[part].unit.factor
        except (ProblemError, SolverError):
            mistaken = 0
        right = reference.value
        wrong = random.choice([mistaken, mistaken, -right, -right, right / 1000, right * 1.23])
        value = right if random.random() < skill else wrong
        typed[part] = f"{value:.4g}"
    return typed
