"""Past work for the sample course. The answers are made up, and the real grader marks them."""

from datetime import timedelta
from random import Random

from django.utils.translation import gettext as _

from courses.assignments.variants import generate_variants
from courses.grading.marking import mark_submission
from courses.models import Assignment, Variant
from courses.submissions.submit import submit
from grader import ProblemError
from grader.marking.mistakes import mistaken_structures
from grader.questions.question import Chain
from solver import SolverError


def add_past_work(assignment: Assignment) -> None:
    assert assignment.deadline is not None
    students = list(assignment.course.students().values_list("user", flat=True))
    for index, student in enumerate(students):
        generate_variants(assignment.pk, student)
        random = Random(f"{assignment.title} {index}")
        skill, is_late = random.uniform(0.35, 1), assignment.late_until is not None and index % 5 == 4
        began = assignment.deadline + timedelta(hours=3 if is_late else -random.randint(3, 90))
        for variant in Variant.objects.filter(item__assignment=assignment, student=student):
            typed = _first_try(variant, skill, random)
            mark_submission(submit(variant, typed, began).pk)
            typed |= {
                part: f"{each.value:.4g}" for part, each in variant.references.items() if random.random() < skill / 2
            }
            mark_submission(submit(variant, typed, began + timedelta(minutes=random.randint(5, 50))).pk)
    if last := Variant.objects.filter(item__assignment=assignment, student=students[-1]).first():
        last.messages.create(author=last.student, is_reply=False, text=_("Which way is positive in part 2?"))


def _first_try(variant: Variant, skill: float, random: Random) -> dict[str, str]:
    own, typed = variant.restored, {}
    _code, mistaken = random.choice([*mistaken_structures(own.structure)][:4] or [("", own.structure)])
    chain = Chain(own.problem.questions, own.solve_cache.aside(mistaken))
    for part, right in variant.references.items():
        try:
            slip = chain[part].value / own.problem.questions[part].unit.factor
        except (ProblemError, SolverError):
            slip = 0
        wrong = random.choice([slip, slip, -right.value, -right.value, right.value / 1000, right.value * 1.23])
        typed[part] = f"{right.value if random.random() < skill else wrong:.4g}"
    return typed
