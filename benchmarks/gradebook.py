"""Time the gradebook and its files: python -m benchmarks.gradebook [STUDENTS]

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

SETS, PROBLEMS = 30, 4


def make_course(size: int) -> tuple[int, int]:
    """Returns the IDs of the course and of its instructor."""
    from django.utils import timezone

    from courses.assignments.publishing import save_assignment
    from courses.models import Assignment, Course, Membership, Role, Tally, User, Variant
    from courses.people.enrolment import create_course
    from courses.problems.bank import current_bank

    instructor, course = User.objects.create_user("instructor@example.org", "Instructor", None), Course(title="Large")
    create_course(course, instructor)
    students = User.objects.bulk_create(User(username=f"{n}", name=f"Student {n}") for n in range(size))
    Membership.objects.bulk_create(Membership(course=course, user=each, role=Role.STUDENT) for each in students)
    bank, now, random = current_bank(), timezone.now(), Random(0)
    for number in range(SETS):
        assignment = Assignment(course=course, title=f"Set {number}", deadline=now - timedelta(days=number))
        save_assignment(assignment, random.sample(bank, PROBLEMS))
        Assignment.objects.filter(pk=assignment.pk).update(published_at=now)
        for item in assignment.pool:
            common = {"item": item, "revision": item.revision, "parameters": {}, "answers": {}}
            variants = Variant.objects.bulk_create(Variant(student=each, **common) for each in students)
            points = (round(random.random() * item.revision.points, 1) for _each in variants)
            Tally.objects.bulk_create(
                Tally(variant=each, earned=own, credits={}, mistakes=[])
                for each, own in zip(variants, points, strict=True)
            )
    return course.pk, instructor.pk


def measure(size: int) -> None:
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
        for _turn in range(5):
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
