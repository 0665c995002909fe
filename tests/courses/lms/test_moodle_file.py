"""The CSV for Moodle, as its importer reads it."""

import re

import pytest
from django.utils import timezone

from courses.models import Membership, User
from courses.submissions import submit
from tests.courses.lms.moodle import imported
from tests.courses.sample import published, right_answers


@pytest.fixture
def file(course, enrol, as_instructor):
    """Ann has 4 of 4, Bob 1 of 4, and Cat nothing yet."""
    students = [enrol(name) for name in ("ann", "bob", "cat")]
    published(course)
    for student, parts in zip(students, ("Mv", "M"), strict=False):
        variant = student.variants.get()
        submit.submit(variant, {part: f"{right_answers(variant)[part]:.6g}" for part in parts}, timezone.now())
    [link] = re.findall('href="([^"]*)">CSV for Moodle', as_instructor.get(f"/courses/{course.pk}/grades/").text)
    return lambda: as_instructor.get(link).content


def give_ids(*names):
    for name in names:
        Membership.objects.filter(user__name=name).update(number=f"id-{name}")


def test_full_marks_are_full_marks_and_no_key_is_blank(file):
    give_ids("ann")
    assert imported(file(), "Email address") == {
        "ann@example.org": [1],
        "bob@example.org": [0.25],
        "cat@example.org": [None],
    }
    assert b"ID number" not in file()
    give_ids("bob", "cat")
    assert len(imported(file(), "Email address")) == len(imported(file(), "ID number")) == 3
    User.objects.filter(name="bob").update(email="")
    assert imported(file(), "ID number") == {"id-ann": [1], "id-bob": [0.25], "id-cat": [None]}
    assert b"Email address" not in file()


def test_a_student_who_cannot_be_named_is_left_out_and_the_gradebook_says_so(file, course, as_instructor):
    assert "left out" not in as_instructor.get(f"/courses/{course.pk}/grades/").text
    User.objects.filter(name="bob").update(email="")
    assert imported(file(), "Email address") == {"ann@example.org": [1], "cat@example.org": [None]}
    page = as_instructor.get(f"/courses/{course.pk}/grades/").text
    assert "left out of the CSV for Moodle: 1" in page
    assert "<p>bob</p>" in page
