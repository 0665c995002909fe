"""Names, addresses and student IDs that the LMS shares or changes later."""

import pytest

from courses.lms import syncing
from courses.models import Membership
from tests.lms.browser import Browser
from tests.lms.loopback import CLAIM


@pytest.fixture(params=["launch", "roster"])
def after(request, lms, link):
    """Let the LMS say this of Ann, and return what Epura then has."""

    def after(name="", email="", number=""):
        lms.enrol("ann", name=name, email=email, lis_person_sourcedid=number)
        if request.param == "launch":
            Browser(lms).launch("ann", claims={CLAIM + "lis": {"person_sourcedid": number}})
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
