"""The first release kept no record of who had seen a key, so the migration decides from each set's rules."""

from importlib import import_module

import pytest
from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.utils import timezone

from courses.models import Course, Sitting, Submission, Tally, User
from courses.people.enrolment import join
from courses.submissions.submit import submit
from tests.courses.sample import moment, published

NAME = "0003_keys_seen_before"
DEADLINE = moment("03-21 12:00")
NOW = moment("03-22 12:00")
EXAM = {"kind": "exam", "minutes": 60}


@pytest.fixture
def student(transactional_db, time_machine):
    time_machine.move_to(moment("03-20 12:00"), tick=False)
    student = User.objects.create_user("student@example.org", "Student", None)
    join(Course.objects.create(title="Statics"), student)
    return student


@pytest.fixture
def migrate(time_machine):
    def migrate():
        time_machine.move_to(NOW, tick=False)
        apps = MigrationLoader(connection).project_state(("courses", NAME)).apps
        for operation in import_module(f"courses.migrations.{NAME}").Migration.operations:
            operation.code(apps, None)

    return migrate


def test_whoever_could_see_a_key_is_taken_to_have_seen_it(student, migrate, time_machine):
    later = moment("03-25 12:00")
    cases = {
        "closed": ({}, DEADLINE),
        "withheld": ({"release": "withheld"}, None),
        "practice": ({"kind": "practice"}, None),
        "late period": ({"late_until": later}, None),
        "extended": ({}, None),
        "reopened": ({}, NOW),
        "open": ({"deadline": later}, None),
        "open, with answers": ({"deadline": later, "release": "now"}, NOW),
        "finished": ({"deadline": later, "release": "when_done", "attempts": 1}, NOW),
        "unfinished": ({"deadline": later, "release": "when_done", "attempts": 2}, None),
        "sat": (EXAM, DEADLINE),
        "missed": (EXAM, None),
        "missed, with answers": (EXAM | {"release": "now"}, DEADLINE),
    }
    course = Course.objects.get()
    sets = {title: published(course, title=title, **{"deadline": DEADLINE} | case[0]) for title, case in cases.items()}
    sets["extended"].extensions.create(student=student, deadline=later, author=student)
    Sitting.objects.create(assignment=sets["sat"], student=student, started_at=timezone.now())
    for title in "finished", "unfinished":
        submit(student.variants.get(item__assignment=sets[title]), {"M": "1", "v": "1"}, timezone.now())
    time_machine.move_to(moment("03-21 13:00"), tick=False)
    sets["reopened"].extensions.create(student=student, deadline=later, author=student)
    migrate()
    found = dict(student.variants.values_list("item__assignment__title", "key_seen_at"))
    assert found == {title: seen_at for title, (_rules, seen_at) in cases.items()}


def test_only_scores_with_submissions_out_of_order_are_added_up_again(student, migrate):
    for title in "in order", "overtaken":
        variant = published(Course.objects.get(), title=title).items.get().variants.get()
        submit(variant, {"M": "1"}, moment("03-20 12:02"))
        last = submit(variant, {"M": "2"}, moment("03-20 12:03"))
    Submission.objects.filter(pk=last.pk).update(received_at=moment("03-20 12:01"))
    migrate()
    assert Tally.objects.get(is_stale=True).variant == variant
