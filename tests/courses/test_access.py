import re

import pytest
from django.test import Client

from courses.models import Assignment, Course, Submission, User
from courses.people.enrolment import join
from grader.quantities.typed import read_number
from tests.courses.sample import close, right_answers, send


def test_a_role_holds_only_in_its_own_course(course, variant, outsider, browser_of):
    join(course, outsider)
    client = browser_of(outsider)
    taught_course = outsider.memberships.get(role="instructor").course
    work = f"sets/{variant.item.assignment_id}/problems/1/students/{variant.student_id}/"
    assert client.get(course.get_absolute_url() + work).status_code == 403
    assert client.get(taught_course.get_absolute_url() + work).status_code == 404


def test_a_student_cannot_create_a_course(as_student):
    assert as_student.post("/courses/new/", {"title": "Mine", "time_zone": "UTC"}).status_code == 403


def test_a_student_sees_and_changes_only_their_own_work(as_student, variant, enrol, browser_of):
    send(as_student, variant, M="4711", v=right_answers(variant)["v"])
    other = browser_of(enrol("other"))
    for url in variant.item.get_absolute_url(), variant.item.assignment.get_absolute_url():
        page = other.get(url).text
        assert "4711" not in page
        assert "0 of 4" in page
    send(other, variant, M=1)
    assert Submission.objects.filter(variant=variant).count() == 1


def shows_an_answer(page, variant):
    """Whether any number in the text, coordinates of drawings aside, is a reference answer to four figures."""
    text = re.sub(r"<svg.*?</svg>", lambda svg: re.sub("<[^>]*>", " ", svg[0]), page.text, flags=re.DOTALL)
    numbers = [float(read_number(number).number) for number in re.findall(r"\d+\.\d+", text)]
    answers = map(abs, right_answers(variant).values())
    return any(number == pytest.approx(answer, rel=5e-4) for answer in answers for number in numbers)


def test_no_reference_answer_reaches_the_browser_before_its_release(as_student, variant):
    url = variant.item.get_absolute_url()
    for page in as_student.get(url), send(as_student, variant, M=1, v=1), send(as_student, variant, M=2, v=2):
        assert not shows_an_answer(page, variant)
    assert not shows_an_answer(as_student.get(url), variant)
    close(variant.item.assignment)
    assert shows_an_answer(as_student.get(url), variant)


def test_withheld_answers_stay_hidden_after_the_deadline(as_student, variant):
    close(variant.item.assignment)
    Assignment.objects.update(release="withheld")
    assert not shows_an_answer(as_student.get(variant.item.get_absolute_url()), variant)


def test_names_and_titles_stay_text(course, assignment, as_instructor, as_student):
    Course.objects.update(title="<b>course</b>")
    Assignment.objects.update(title="<b>set</b>")
    User.objects.update(name="<b>name</b>")
    problem = assignment.items.get().get_absolute_url()
    pages = [Client().get(f"/join/{course.join_code}/"), as_student.get(problem)]
    pages.append(as_instructor.get(f"{problem}students/{course.students().get().user_id}/"))
    for url in "/", course.get_absolute_url(), assignment.get_absolute_url():
        pages += as_instructor.get(url), as_student.get(url)
    for page in pages:
        assert "&lt;b&gt;" in page.text
        assert "<b>" not in page.text
