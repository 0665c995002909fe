"""Two components of one Open edX course, each with a client ID of its own."""

from datetime import timedelta

import pytest

from courses import tasks
from courses.lms import syncing
from courses.models import Course, Platform, User
from tests.courses.lms.answering import answer
from tests.courses.lms.browser import Browser
from tests.courses.lms.loopback import ASSISTANT, LEARNER
from tests.courses.lms.open_edx import Component
from tests.courses.sample import published


@pytest.fixture
def product():
    return Component


@pytest.fixture
def second(lms, link, live_server, as_instructor):
    component = Component(live_server.url, "Second", lms)
    address = f"/lti/platforms/new/?part_of={link.platform_id}"
    assert address in as_instructor.get(f"/lti/platforms/{link.platform_id}/").text
    assert f'value="{lms.issuer}"' in as_instructor.get(address).text
    as_instructor.post(address, component.details | {"name": "Second", "part_of": link.platform_id})
    yield component
    component.close()


@pytest.fixture
def sets(lms, second, link):
    """Each component opens its own set, and Ann has opened both."""
    lms.enrol("ann")
    homework = []
    for component in lms, second:
        homework.append(published(link.course, title=component.column["label"]))
        item = Browser(component).pick("teacher", homework[-1].pk)
        assert Browser(component).launch("ann", item).url.endswith(homework[-1].get_absolute_url())
    return homework


def test_the_components_share_a_course_and_its_people_and_each_gets_its_scores(lms, second, link, sets, later):
    answer("ann", sets[0], M=1)
    answer("ann", sets[1], v=1)
    lms.enrol("bob")
    later(timedelta(hours=7))
    assert (lms.score_of("ann", "First"), second.score_of("ann", "Second")) == ((1, 4), (3, 4))
    assert (Course.objects.count(), User.objects.count(), link.course.students().count()) == (1, 3, 2)
    assert second.replies[0]["iss"] == second.client


def test_a_component_takes_one_set(lms, link, browser):
    assert 'type="radio" name="chosen"' in browser.launch("teacher", picks=True).text


def test_a_deleted_component_holds_up_no_other(lms, second, link, sets):
    lms.before = lambda path, request: (404, "", {})
    for homework in sets:
        answer("ann", homework, M=1)
    tasks.sweep()
    link.refresh_from_db()
    assert (second.score_of("ann", "Second"), link.is_resting) == ((1, 4), False)


def test_switching_off(lms, second, link, sets):
    Platform.objects.filter(name="Second").update(is_active=False)
    for homework in sets:
        answer("ann", homework, M=1)
    tasks.sweep()
    assert (lms.score_of("ann", "First"), second.score_of("ann", "Second")) == ((1, 4), None)
    Platform.objects.update(is_active=True)
    Platform.objects.filter(pk=link.platform_id).update(is_active=False)
    assert "switched off" in Browser(second).get(second.login_url("ann")).text


def test_a_registration_is_part_only_of_its_own_lms_and_keeps_no_courses(lms, link, as_instructor):
    other = Platform.objects.create(**lms.details | {"client_id": "other"})
    fields = lms.details | {"part_of": other.pk}
    assert "Unlink the courses" in as_instructor.post(f"/lti/platforms/{link.platform_id}/", fields).text
    fields |= {"client_id": "third", "issuer": "https://other.invalid"}
    assert "same platform ID" in as_instructor.post(f"/lti/platforms/new/?part_of={other.pk}", fields).text
    assert not Platform.objects.exclude(part_of=None).exists()


def test_a_forum_helper_is_a_student(lms, link, browser):
    lms.enrol("ann", LEARNER, ASSISTANT)
    lms.enrol("bob", LEARNER, ASSISTANT)
    browser.launch("ann")
    syncing.ask_for_roster(link)
    assert link.course.students().count() == 2
