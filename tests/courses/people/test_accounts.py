import re

import pytest
from django.test import Client

from courses.models import Course, User
from courses.people.enrolment import create_course, join
from courses.views.accounts import setup_code

ACCOUNT = {"name": "New Person", "email": "New@Example.org", "password": "a long phrase"}


def signs_in(address, password):
    return Client().post("/accounts/sign-in/", {"username": address, "password": password}).status_code == 302


def choose_password(link, password):
    client = Client()
    form = client.get(link, follow=True).request["PATH_INFO"]
    client.post(form, {"new_password1": password, "new_password2": password})


def test_an_empty_site_guides_the_first_instructor_and_only_the_first():
    local = Client(headers={"host": "localhost"})
    assert local.get("/").url == "/setup/"
    assert "New course" in local.post("/setup/", ACCOUNT, follow=True).text
    Client(headers={"host": "localhost"}).post("/setup/", ACCOUNT | {"email": "second@example.org"})
    assert User.objects.get().can_create_courses


@pytest.mark.parametrize(("address", "site_url"), [("192.0.2.1", ""), ("127.0.0.1", "https://epura.example.org")])
def test_a_site_that_others_can_reach_is_claimed_only_with_the_printed_code(address, site_url, settings):
    settings.SITE_URL = site_url
    client = Client(headers={"host": "localhost"}, REMOTE_ADDR=address)
    assert client.post("/setup/", ACCOUNT).status_code == 403
    assert client.post(f"/setup/?code={setup_code()}", ACCOUNT).status_code == 302


def test_a_student_makes_an_account_by_the_link(client, course):
    page = client.post(f"/join/{course.join_code}/", ACCOUNT, follow=True)
    assert "Signed in as <strong>New Person</strong>" in page.text
    assert not course.students().get().user.can_create_courses
    assert signs_in("NEW@example.org", "a long phrase")


@pytest.mark.parametrize(
    ("change", "error"),
    [({"email": "INSTRUCTOR@example.org"}, "already an account"), ({"password": "short"}, "too short")],
)
def test_a_refused_account_says_why(client, course, change, error):
    assert error in client.post(f"/join/{course.join_code}/", ACCOUNT | change).text
    assert not course.students().exists()


def test_opening_the_link_alone_joins_nobody(course, browser_of):
    client = browser_of(User.objects.create_user("a@example.org", "A", None))
    client.get(f"/join/{course.join_code}/")
    assert not course.students().exists()
    client.post(f"/join/{course.join_code}/")
    assert course.students().count() == 1


def test_an_instructor_who_follows_the_link_stays_an_instructor(course, as_instructor):
    as_instructor.post(f"/join/{course.join_code}/")
    assert course.memberships.get().is_instructor


def test_a_wrong_link_says_what_to_do(client, course):
    page = client.get("/join/nothing/")
    assert (page.status_code, "ask your instructor" in page.text) == (404, True)


def test_signing_in_and_out(student, as_student):
    assert not signs_in(student.email, "wrong")
    assert signs_in(student.email, "correct horse")
    as_student.post("/accounts/sign-out/")
    assert as_student.get("/").url == "/accounts/sign-in/"


def test_a_password_is_reset_by_a_mailed_link_that_works_once(client, student, mailoutbox):
    assert client.post("/accounts/reset/", {"email": student.email}, follow=True).status_code == 200
    link = re.search(r"http://\S+", mailoutbox[0].body)[0]
    choose_password(link, "another phrase")
    choose_password(link, "a third phrase")
    assert signs_in(student.email, "another phrase")


def test_an_instructor_hands_out_a_reset_link(as_instructor, course, student):
    page = as_instructor.post(f"/courses/{course.pk}/people/{student.pk}/reset-link/")
    choose_password(re.search(r'value="(http://\S+)"', page.text)[1], "another phrase")
    assert signs_in(student.email, "another phrase")


def test_no_reset_link_opens_another_instructors_course(as_instructor, course, student):
    other = Course(title="Other")
    create_course(other, User.objects.create_user("other@example.org", "Other", None))
    join(other, student)
    page = as_instructor.post(f"/courses/{course.pk}/people/{student.pk}/reset-link/")
    assert (page.status_code, "/accounts/reset/" in page.text) == (403, False)
