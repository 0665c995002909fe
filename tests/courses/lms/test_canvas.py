"""Assignments, concluded courses and the test student, as Canvas handles them."""

from datetime import timedelta

import pytest

from courses import tasks
from courses.lms import columns, sending, syncing
from courses.models import Delivery, User
from tests.courses.lms.answering import answer
from tests.courses.lms.browser import Browser
from tests.courses.lms.canvas import Canvas
from tests.courses.lms.loopback import LEARNER, TEST_USER
from tests.courses.sample import CANTILEVER, published

pytestmark = pytest.mark.usefixtures("two_students")
HOUR = timedelta(hours=1)
DAY = timedelta(days=1)


@pytest.fixture
def product():
    return Canvas


@pytest.mark.parametrize("target", ["homework", "practice", "course"])
def test_an_assignment_pointed_elsewhere_is_cleared_though_its_resource_id_stays(lms, link, browser, later, target):
    first = published(link.course)
    assignment = browser.pick("teacher", first.pk)
    answer("ann", first, M=1)
    tasks.sweep()
    lms.columns["1"]["label"] = "Other"
    lms.editing = assignment
    browser.pick("teacher", "course" if target == "course" else published(link.course, title="Other", kind=target).pk)
    browser.launch("teacher", assignment)
    later(columns.GRACE)
    syncing.ask_for_roster(link)
    assert (lms.score_of("ann", "Other"), lms.score_of("ann"), len(lms.columns)) == (None, (1, 4), 2)


def test_a_maximum_need_not_be_whole(lms, link, browser):
    browser.pick("teacher", published(link.course, CANTILEVER.replace("points: 3", "points: 1.5")).pk)
    assert lms.columns["1"]["scoreMaximum"] == 2.5


@pytest.mark.parametrize("has_a_column", [True, False])
def test_a_concluded_course_is_left_alone_until_the_instructor_sends(lms, link, later, as_instructor, has_a_column):
    homework = published(link.course)
    if has_a_column:
        Browser(lms).pick("teacher", homework.pk)
        syncing.ask_for_roster(link)
    lms.is_concluded = True
    later(2 * DAY)
    assert len(lms.asked("/scores")) <= 1
    lms.requests.clear()
    later(7 * DAY)
    assert lms.requests == []
    address = f"/courses/{link.course_id}/lms/"
    assert "If you reopen it there" in as_instructor.get(address).text
    lms.is_concluded = False
    as_instructor.post(address, {"action": "unsent"})
    assert (lms.score_of("ann"), lms.score_of("bob")) == ((0, 4), (0, 4))


def test_a_course_that_answers_only_404_keeps_its_columns_and_is_given_up(lms, link, browser, later, monkeypatch):
    monkeypatch.setattr(sending, "MOST_TRIES", 3)
    homework = published(link.course)
    browser.launch("teacher", browser.pick("teacher", homework.pk))
    lms.is_concluded = True
    lms.says_concluded = False
    answer("ann", homework, M=1)
    for _hour in range(5):
        later(HOUR)
    assert (len(lms.asked("/scores")), link.columns.count(), Delivery.objects.get().is_stopped) == (3, 1, True)


def test_someone_who_is_no_student_there_is_tried_once_and_again_on_their_return(lms, link, later):
    homework = published(link.course)
    del lms.members["ann"]
    answer("ann", homework, M=1)
    answer("bob", homework, v=1)
    for _hour in range(3):
        later(HOUR)
    assert [request["json"]["userId"] for request in lms.asked("/scores")] == ["ann", "bob"]
    syncing.ask_for_roster(link)
    lms.enrol("ann")
    syncing.ask_for_roster(link)
    assert lms.score_of("ann") == (1, 4)


def test_the_test_student_enters_no_gradebook(lms, link, browser):
    lms.enrol("test", LEARNER, TEST_USER)
    syncing.ask_for_roster(link)
    page = browser.launch("test")
    assert (page.status_code, browser.is_signed_in) == (200, False)
    assert "test student" in page.text
    assert (link.course.students().count(), User.objects.count()) == (2, 3)


@pytest.mark.parametrize("source", ["launch", "roster"])
def test_a_test_student_who_got_in_is_removed(lms, link, browser, source):
    lms.enrol("bob", LEARNER, TEST_USER)
    if source == "launch":
        browser.launch("bob")
    else:
        syncing.ask_for_roster(link)
    assert [member.name for member in link.course.students()] == ["Ann"]
