"""An address alone opens no account, in either direction."""

import pytest
from django.test import Client

from courses import tasks
from courses.lms import syncing
from courses.models import Identity, Platform, User
from courses.people.enrolment import is_unclaimed, may_reset_password, welcome_code
from tests.courses.lms.browser import Browser


def account_of(sub):
    return Identity.objects.get(sub=sub).user


@pytest.fixture
def listed(course):
    """From an imported roster."""
    user = User.objects.create_user("ann@example.org", "Ann Listed", None)
    return course.memberships.create(user=user, role="student", number="0042")


def test_the_address_of_an_account_does_not_open_it(lms, link, browser, outsider):
    lms.enrol("mallory", email=outsider.email.upper())
    syncing.ask_for_roster(link)
    page = browser.launch("mallory")
    assert "give its password to link it" in page.text
    assert "do not match" in browser.submit(page, username=outsider.email, password="a guess").text
    assert not browser.is_signed_in
    assert "Signed in as <strong>Mallory</strong>" in browser.submit(page, separate="").text
    assert not outsider.identities.exists()
    assert not link.course.memberships.filter(user=outsider).exists()


def test_being_signed_in_does_not_link_without_the_password(lms, link, browser, student):
    lms.enrol("next")
    signing_in = browser.get(lms.tool["keys"].replace("lti/keys", "accounts/sign-in"))
    browser.submit(signing_in, username=student.email, password="correct horse")
    browser.submit(browser.launch("next"), username=student.email, password="")
    assert not student.identities.exists()


def test_the_password_links_once_and_a_later_address_changes_nothing(lms, link, browser, student, instructor):
    lms.enrol("ann", email=student.email)
    browser.submit(browser.launch("ann"), username=student.email, password="correct horse")
    lms.enrol("ann", email=instructor.email)
    assert "Signed in as <strong>student</strong>" in Browser(lms).launch("ann").text
    assert link.course.students().get().user == student
    assert not may_reset_password(instructor, student)
    lms.enrol("twin", email=student.email)
    page = browser.launch("twin")
    assert "already linked" in browser.submit(page, username=student.email, password="correct horse").text


def test_a_student_with_another_address_keeps_their_work(lms, link, browser, student):
    lms.enrol("ann")
    syncing.ask_for_roster(link)
    assert link.course.students().count() == 2
    browser.submit(browser.launch("ann"), username=student.email, password="correct horse")
    syncing.ask_for_roster(link)
    assert link.course.students().get().user == account_of("ann") == student


def test_people_without_an_address_or_a_name_stay_apart(lms, link):
    for sub in "one", "two":
        lms.enrol(sub, email="", name="")
        assert f"Signed in as <strong>{sub}</strong>" in Browser(lms).launch(sub).text
    assert link.course.students().count() == 2


def test_the_same_sub_on_another_platform_is_another_person(lms, link, browser, instructor):
    other = Platform.objects.create(**lms.details | {"client_id": "other"})
    other.identities.create(sub="ann", user=instructor)
    lms.enrol("ann")
    assert "Signed in as <strong>Ann</strong>" in browser.launch("ann").text


def test_an_account_from_the_lms_cannot_be_had_by_its_address_or_a_link(lms, link, instructor, mailoutbox):
    lms.enrol("ann")
    syncing.ask_for_roster(link)
    member = link.course.students().get()
    assert Client().get(f"/welcome/{member.pk}/{welcome_code(member)}/").status_code == 404
    Client().post("/accounts/reset/", {"email": member.user.email})
    assert mailoutbox == []
    assert not may_reset_password(instructor, member.user)


def test_a_closed_account_is_not_signed_in(link, browser):
    User.objects.update(is_active=False)
    assert "has been closed" in browser.launch("teacher").text


@pytest.mark.parametrize("match", [{"email": "Ann@example.org"}, {"lis_person_sourcedid": "0042"}])
def test_the_instructor_vouches_for_a_student_from_an_imported_roster(lms, link, listed, browser, as_instructor, match):
    lms.enrol("ann", **match)
    syncing.ask_for_roster(link)
    assert "Do you have an account" in browser.launch("ann").text
    assert is_unclaimed(link.course.students().get().user)
    page = f"/courses/{link.course_id}/lms/"
    old_link = f"/welcome/{listed.pk}/{welcome_code(listed)}/"
    assert "Same person as Ann Listed" in as_instructor.get(page).text
    pair = f"{link.participants.get(identity__sub='ann').pk}:{listed.pk}"
    as_instructor.post(page, {"action": "vouch", "pairs": pair})
    assert "Signed in as <strong>Ann Listed</strong>" in browser.launch("ann").text
    assert Client().get(old_link).status_code == 404


def test_a_student_who_launches_before_any_sync_can_be_vouched_for(lms, link, listed, browser, as_instructor):
    lms.enrol("ann", email=listed.user.email)
    assert "Ask your instructor to confirm" in browser.launch("ann").text
    assert "Same person as Ann Listed" in as_instructor.get(f"/courses/{link.course_id}/lms/").text


def test_the_instructor_cannot_vouch_for_more_than_is_theirs(lms, link, listed, student, outsider, as_instructor):
    outsider.memberships.get().course.memberships.create(user=listed.user, role="student")
    lms.enrol("ann", email=listed.user.email)
    lms.enrol("used", email=student.email)
    link.roster_is_asked_for = True
    link.save()
    tasks.sweep()
    pairs = [
        f"{participant.pk}:{member.pk}" for participant in link.participants.all() for member in link.course.students()
    ]
    as_instructor.post(f"/courses/{link.course_id}/lms/", {"action": "vouch", "pairs": pairs})
    assert (account_of("ann"), account_of("used")) == (None, None)
