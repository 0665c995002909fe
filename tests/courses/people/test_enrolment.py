"""Links, staff, rosters and the next semester."""

import re
from html import unescape

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from courses.models import Course, Invitation, Membership, User, Variant
from tests.courses.people.test_accounts import ACCOUNT, signs_in
from tests.courses.sample import moment, published, send

ROSTER = """Список групи

ПІБ;E-mail;Номер залікової;Група
Перший Тест;one@example.org;001;А
Другий Тест;;002;Б
Без Даних;;;Б
"""


@pytest.fixture
def people(course):
    return f"/courses/{course.pk}/people/"


def test_a_revoked_link_lets_nobody_in_and_a_new_one_does(as_instructor, people, course):
    as_instructor.post(people + "join-link/")
    for code in course.join_code, Course.objects.get().join_code:
        assert Client().post(f"/join/{code}/", ACCOUNT).status_code == 404
    as_instructor.post(people + "join-link/", {"renew": ""})
    Client().post(f"/join/{Course.objects.get().join_code}/", ACCOUNT)
    assert course.students().count() == 1


@pytest.mark.parametrize(("role", "may_create"), [("instructor", True), ("assistant", False)])
def test_an_invitation_works_once_with_no_mail(as_instructor, people, mailoutbox, role, may_create):
    page = as_instructor.post(people + "invitations/", {"role": role}, follow=True).text
    link = re.search(r'"(http://\S+/invitation/\S+)"', page)[1]
    Client().post(link, ACCOUNT)
    member = Membership.objects.get(user__name="New Person")
    assert (member.role, member.user.can_create_courses, mailoutbox) == (role, may_create, [])
    assert Client().get(link).status_code == 404


def test_an_invitation_expires_and_can_be_revoked(clock, as_instructor, people):
    for _invitation in range(2):
        as_instructor.post(people + "invitations/", {"role": "assistant"})
    first, second = Invitation.objects.all()
    as_instructor.post(people + "invitations/", {"revoke": first.code})
    assert [Client().get(invitation.get_absolute_url()).status_code for invitation in (first, second)] == [404, 200]
    clock("04-03 12:01")
    assert Client().get(second.get_absolute_url()).status_code == 404


def test_a_removed_student_is_locked_out_keeps_their_work_and_can_come_back(
    as_instructor, as_student, people, course, variant
):
    send(as_student, variant, M=1)
    as_instructor.post(f"{people}{variant.student_id}/", {"role": "student"})
    assert as_student.get(course.get_absolute_url()).status_code == 404
    assert as_student.post(f"/join/{course.join_code}/").status_code == 403
    as_instructor.post(f"{people}{variant.student_id}/", {"role": "student", "is_active": "on"})
    assert "Wrong." in as_student.get(variant.item.get_absolute_url()).text


def test_the_last_instructor_cannot_leave(as_instructor, instructor, people):
    assert (
        "needs an instructor"
        in as_instructor.post(f"{people}{instructor.pk}/", {"role": "assistant", "is_active": "on"}).text
    )
    assert Membership.objects.get().is_instructor


def preview(client, people, text=ROSTER):
    return client.post(people + "roster/", {"file": SimpleUploadedFile("list.csv", text.encode("cp1251"))}).text


def confirm(client, people, page):
    previewed = unescape(re.search(r'name="previewed" value="([^"]+)"', page)[1])
    return client.post(people + "roster/", {"previewed": previewed}, follow=True).text


def test_a_roster_is_previewed_imported_and_changes_nothing_the_second_time(as_instructor, people, course):
    published(course)
    page = preview(as_instructor, people)
    assert "To add: 2. To change: 0. Unchanged: 0. Skipped: 1." in page
    assert not course.students().exists()
    assert "Added: 2" in confirm(as_instructor, people, page)
    assert [(student.name, student.number, student.group) for student in course.students()] == [
        ("Другий Тест", "002", "Б"),
        ("Перший Тест", "001", "А"),
    ]
    assert Variant.objects.count() == 2
    before = list(Membership.objects.values()), list(User.objects.values())
    again = preview(as_instructor, people)
    assert "To add: 0. To change: 0. Unchanged: 2." in again
    for previewed in again, page:
        confirm(as_instructor, people, previewed)
    assert (list(Membership.objects.values()), list(User.objects.values())) == before


def test_the_preview_says_what_changes_and_why_a_row_is_skipped(as_instructor, people, student):
    confirm(as_instructor, people, preview(as_instructor, people))
    pasted = "Name\tEmail\tID\tGroup\nA Student\tSTUDENT@example.org\t9\tC\n"
    pasted += "X\tinstructor@example.org\t\t\nY\tone@example.org\t002\t\n"
    page = as_instructor.post(people + "roster/", {"text": pasted}).text
    assert all(
        words in page for words in ("Group: — → C", "is on the course&#x27;s staff", "This ID belongs to Другий Тест")
    )
    confirm(as_instructor, people, page)
    assert (student.memberships.get().name, User.objects.get(pk=student.pk).name) == ("A Student", "student")


def test_a_list_without_names_or_leading_zeros_changes_nobody(as_instructor, people):
    confirm(as_instructor, people, preview(as_instructor, people))
    page = as_instructor.post(people + "roster/", {"text": "Name,Email,ID\n,one@example.org,1\nДругий Тест,,2"}).text
    assert "To add: 0. To change: 0. Unchanged: 2." in page


def test_an_import_is_all_or_nothing(as_instructor, people, monkeypatch):
    page = preview(as_instructor, people)
    monkeypatch.setattr(Membership.objects, "bulk_create", lambda *given, **options: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        confirm(as_instructor, people, page)
    assert User.objects.count() == 1


def test_nothing_is_imported_if_the_course_changed_since_the_preview(as_instructor, people, course, enrol):
    page = preview(as_instructor, people)
    enrol("one")
    assert "has changed since the preview" in confirm(as_instructor, people, page)
    assert course.students().count() == 1


def test_students_from_a_roster_get_in_by_personal_links_that_work_once(as_instructor, people, course):
    confirm(as_instructor, people, preview(as_instructor, people))
    assert "personal link" in Client().post(f"/join/{course.join_code}/", ACCOUNT | {"email": "one@example.org"}).text
    second, first = re.findall(r"http://\S+/welcome/[\w/]+", as_instructor.get(people + "links/?csv").text)
    assert Client().get(first[:-2] + "x/").status_code == 404
    Client().post(first, {"password": "a long phrase"})
    Client().post(second, {"password": "a long phrase", "email": "Two@example.org"})
    assert all(signs_in(f"{name}@example.org", "a long phrase") for name in ("one", "two"))
    assert Client().get(first).status_code == 404


def test_a_copy_has_drafts_at_the_same_time_of_day_and_no_people(clock, as_instructor, course, student):
    published(course, deadline=moment("03-22 21:59"), late_until=moment("03-23 21:59"), late_penalty=10, release="now")
    as_instructor.post(f"/courses/{course.pk}/copy/", {"title": "Autumn", "first_day": "2027-09-20"})
    copy = Course.objects.get(title="Autumn")
    assignment = copy.assignments.get()
    assert (assignment.deadline, assignment.late_until) == (
        moment("09-20 20:59"),
        moment("09-21 20:59"),
    )  # 23:59 in Kyiv
    assert (assignment.published_at, assignment.late_penalty, assignment.release) == (None, 10, "withheld")
    assert (assignment.items.count(), copy.memberships.count(), course.assignments.get().items.count()) == (1, 1, 1)
