"""Sets up a published exam of three bank problems, with marks shown at once, and its signed-in students."""

from datetime import timedelta

from django.conf import settings
from django.core.management import call_command
from django.db import connections
from django.db.models import Count
from django.test import Client
from django.utils import timezone

from benchmarks.load.students import Exam, Student
from courses.assignments.publishing import save_assignment
from courses.assignments.variants import generate_variants
from courses.models import Assignment, Course, Membership, Revision, Role, Submission, User, Variant
from courses.problems.bank import store_revision
from grader.bank import bank_files

PROBLEMS = "combined/heated-frame-on-sinking-support", "trusses-and-arches/warren-truss", "mohr-integral/hinged-beam"
HOMEWORK = "statics/beam-with-a-couple"


def set_up(size: int, *, returning: bool = False) -> Exam:
    """Create the course, its exam and `size` students.

    Students who are `returning` have seen a homework problem, and so have its files in their caches.
    """
    call_command("migrate", verbosity=0)
    course = Course.objects.create(title="Load")
    now = timezone.now()
    users = User.objects.bulk_create(User(username=f"{n}@example.org", name=f"Student {n}") for n in range(size))
    Membership.objects.bulk_create(Membership(course=course, user=user, role=Role.STUDENT) for user in users)
    exam = Assignment(
        course=course, title="Exam", kind="exam", minutes=90, attempts=10, deadline=now + timedelta(hours=3)
    )
    save_assignment(exam, [_store_bank_problem(name) for name in PROBLEMS])
    Assignment.objects.update(published_at=now)
    students = []
    for user in users:
        generate_variants(exam.pk, user.pk)
        client = Client()
        client.force_login(user)
        variants = Variant.objects.filter(student=user).order_by("item__position")
        answers = []
        for variant in variants:
            answers.append({part: reference.value for part, reference in variant.references.items()})
        students.append(Student(client.cookies[settings.SESSION_COOKIE_NAME].value, answers))
    # Signing in ends on the list of courses.
    page_before = _publish_homework(course, users) if returning else "/"
    return Exam(exam.get_absolute_url(), students, page_before)


def _publish_homework(course: Course, users: list[User]) -> str:
    """Publish a set of one problem, and return the problem's path."""
    homework = Assignment(course=course, title="Homework", deadline=timezone.now() + timedelta(days=1))
    save_assignment(homework, [_store_bank_problem(HOMEWORK)])
    Assignment.objects.filter(pk=homework.pk).update(published_at=timezone.now())
    for user in users:
        generate_variants(homework.pk, user.pk)
    return homework.items.get().get_absolute_url()


def _store_bank_problem(name: str) -> Revision:
    return store_revision(name, bank_files()[name].read_text("utf-8"))


def count_marked_once() -> int:
    return Submission.objects.annotate(times=Count("grades")).filter(state=Submission.State.MARKED, times=1).count()


def disconnect() -> None:
    connections.close_all()
