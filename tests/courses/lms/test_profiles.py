"""Names, addresses and student IDs that the LMS shares or changes later."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from courses.lms import accounts, syncing
from courses.models import Membership, User
from tests.courses.lms.browser import Browser
from tests.courses.lms.loopback import CLAIM


@pytest.fixture(params=["launch", "roster"])
def after(request, lms, link):
    """Let the LMS say this of Ann, and return what Epura then has."""

    def after(name="", email="", number="", surname=""):
        lms.enrol("ann", name=name, email=email, lis_person_sourcedid=number, family_name=surname)
        if request.param == "launch":
            Browser(lms).launch("ann", claims={CLAIM + "lis": {"person_sourcedid": number}, "family_name": surname})
        else:
            syncing.ask_for_roster(link)
        member = Membership.objects.get(user__identities__sub="ann")
        return member.name, member.user.email, member.number

    return after


def test_they_arrive_late_follow_changes_and_are_not_taken_back(after):
    assert after() == ("ann", "", "")
    assert after(email="a.lee@example.org") == ("a.lee", "a.lee@example.org", "")
    for details in ("Ann Lee", "a.lee@example.org", "0042"), ("Ann Ray", "a.ray@example.org", "0043"):
        assert after(*details) == details
    assert after() == details


def test_what_the_instructor_typed_stays(after):
    after("Ann Lee", number="0042")
    Membership.objects.filter(role="student").update(roster_name="Lee, Ann", number="7")
    assert after("Ann Ray", number="0043") == ("Lee, Ann", "", "7")


def test_an_account_with_a_password_gets_only_the_id(after, link, student):
    link.platform.identities.create(sub="ann", user=student)
    assert after("Ann Lee", "a.lee@example.org", "0042") == ("student", "student@example.org", "0042")


def test_details_that_were_stored_but_never_passed_on_arrive(after, link):
    after()
    details = {"name": "Ann Lee", "email": "a.lee@example.org", "number": "0042"}
    link.participants.filter(identity__sub="ann").update(**details)
    assert after(**details) == tuple(details.values())


def test_a_change_made_before_the_course_was_linked_arrives(after, link):
    after("Ann Lee", "a.lee@example.org")
    link.participants.all().delete()
    assert after() == ("Ann Lee", "a.lee@example.org", "")
    link.participants.all().delete()
    assert after("Ann Ray", "a.ray@example.org") == ("Ann Ray", "a.ray@example.org", "")


def test_an_imported_name_outlasts_linking_the_course_again(lms, link, instructor):
    imported = User.objects.create_user("ann@lms.example.org", "Ann Maria Lee", None)
    member = link.course.memberships.create(user=imported, role="student")
    lms.enrol("ann")
    syncing.ask_for_roster(link)
    assert accounts.vouch(link, [f"{link.participants.get(identity__sub='ann').pk}:{member.pk}"], instructor) == 1
    link.participants.all().delete()
    syncing.ask_for_roster(link)
    assert link.course.students().get().name == "Ann Maria Lee"


@pytest.mark.parametrize("is_shared_late", [False, True])
def test_the_family_name_sorts_the_list_unless_one_was_typed(after, lms, link, is_shared_late):
    def surname_after(name, surname):
        after(name, surname=surname)
        return Membership.objects.get(user__identities__sub="ann").surname

    lms.enrol("bob", name="Bob Moss")
    syncing.ask_for_roster(link)
    if is_shared_late:
        assert surname_after("Ann Lee Young", "") == ""
    assert surname_after("Ann Lee Young", "Lee Young") == "Lee Young"
    assert [member.name for member in link.course.students()] == ["Ann Lee Young", "Bob Moss"]
    assert surname_after("Ann Ray Young", "Ray Young") == "Ray Young"
    assert surname_after("Ann Ray Young", "") == "Ray Young"
    Membership.objects.filter(user__identities__sub="ann").update(surname="Young")
    assert surname_after("Ann Fox Young", "Fox Young") == "Young"


def test_people_who_have_not_changed_cost_a_roster_no_queries(lms, link):
    def queries_with(*subs):
        for sub in subs:
            lms.enrol(sub, name=f"{sub} Lee", family_name="Lee")
        syncing.ask_for_roster(link)
        with CaptureQueriesContext(connection) as queries:
            syncing.ask_for_roster(link)
        return len(queries)

    assert queries_with("ann") == queries_with("bob", "cat", "dan")
