"""Time the gradebook and its files.

Run it as `python -m benchmarks.gradebook [STUDENTS]`.
The course has 30 sets of 4 problems, and every student has a mark for each. It is made in a new SQLite database.
"""

import os
import statistics
import sys
import tempfile
import time
from datetime import timedelta
from random import Random

import django

SETS = 30
PROBLEMS = 4
TURNS = 5


def make_course(size: int) -> tuple[int, int]:
    """Create the course, and return its ID and that of its instructor."""
    from django.utils import timezone

    from courses.assignments.publishing import save_assignment
    from courses.models import Assignment, Course, Membership, Role, Tally, User, Variant
    from courses.people.enrolment import create_course
    from courses.problems.bank import current_bank

    instructor = User.objects.create_user("instructor@example.org", "Instructor", None)
    course = Course(title="Large")
    create_course(course, instructor)
    students = User.objects.bulk_create(User(username=f"{n}", name=f"Student {n}") for n in range(size))
    Membership.objects.bulk_create(Membership(course=course, user=student, role=Role.STUDENT) for student in students)
    bank = current_bank()
    now = timezone.now()
    random = Random(0)
    for number in range(SETS):
        assignment = Assignment(course=course, title=f"Set {number}", deadline=now - timedelta(days=number))
        save_assignment(assignment, random.sample(bank, PROBLEMS))
        Assignment.objects.filter(pk=assignment.pk).update(published_at=now)
        for item in assignment.pool:
            common = {"item": item, "revision": item.revision, "parameters": {}, "answers": {}}
            variants = Variant.objects.bulk_create(Variant(student=student, **common) for student in students)
            tallies = []
            for variant in variants:
                earned = round(random.random() * item.revision.points, 1)
                tallies.append(Tally(variant=variant, earned=earned, credits={}, mistakes=[]))
            Tally.objects.bulk_create(tallies)
    return course.pk, instructor.pk


def measure(size: int) -> None:
    """Print the median time and the number of queries of the page and of each file."""
    from django.core.management import call_command
    from django.db import connection
    from django.test import Client
    from django.test.utils import CaptureQueriesContext

    from courses.models import User

    call_command("migrate", verbosity=0)
    course, instructor = make_course(size)
    client = Client(headers={"host": "localhost"})
    client.force_login(User.objects.get(pk=instructor))
    print(f"| {size} students, {SETS} sets | Median | Queries |\n|---|---|---|")
    for title, tail in ("The page", ""), ("CSV", "plain.csv"), ("XLSX", "plain.xlsx"):
        times = []
        for _turn in range(TURNS):
            with CaptureQueriesContext(connection) as queries:
                started = time.perf_counter()
                assert client.get(f"/courses/{course}/grades/{tail}").status_code == 200
                times.append(time.perf_counter() - started)
        print(f"| {title} | {statistics.median(times):.2f} s | {len(queries)} |")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        os.environ.pop("DATABASE_URL", None)
        os.environ |= {"EPURA_DATA": folder, "DJANGO_SETTINGS_MODULE": "epura.settings"}
        django.setup()
        measure(int(sys.argv[1]) if sys.argv[1:] else 500)


if __name__ == "__main__":
    main()
