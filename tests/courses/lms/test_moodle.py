"""Activities, roles and grades, as Moodle handles them."""

from datetime import timedelta

import pytest
from django.utils import timezone

from courses import tasks
from courses.assignments.copying import copy_course
from courses.assignments.publishing import publish
from courses.grading import overrides
from courses.lms import columns, syncing
from courses.models import Delivery, Membership, Override, User, Variant
from tests.courses.lms.answering import answer
from tests.courses.lms.browser import Browser
from tests.courses.lms.loopback import CLAIM, INSTRUCTOR, LEARNER
from tests.courses.lms.moodle import Moodle
from tests.courses.sample import CANTILEVER, draft, published

pytestmark = pytest.mark.usefixtures("two_students")
MINUTE = timedelta(minutes=1)
DAY = timedelta(days=1)
SWITCHED = {CLAIM + "roles": [LEARNER]}


@pytest.fixture
def product():
    return Moodle


@pytest.fixture
def page(link, as_instructor):
    """The course's LMS page, after an action if one is given."""

    def page(**action):
        address = f"/courses/{link.course_id}/lms/"
        if action:
            as_instructor.post(address, action)
        return as_instructor.get(address).text

    return page


@pytest.fixture
def weeks(lms, link, browser):
    """Week 1 with its activity and two grades, and Week 2 with neither."""
    first = published(link.course)
    second = published(link.course, title="Week 2")
    activity = browser.pick("teacher", first.pk)
    answer("ann", first, M=1)
    answer("bob", first, v=1)
    tasks.sweep()
    assert lms.gradebook() == {"Week 1": {"ann": 1, "bob": 3}}
    return first, second, activity


def test_an_activity_pointed_at_another_set_loses_the_old_scores_and_they_get_a_column(
    lms, browser, weeks, later, page
):
    _first, second, activity = weeks
    lms.editing = activity
    browser.pick("teacher", second.pk)
    answer("ann", second, M=1, v=1)
    browser.launch("teacher", activity)
    tasks.sweep()
    assert lms.gradebook() == {"Week 2": {"ann": 4}}
    assert "given to another set" in page()
    later(columns.GRACE)
    assert lms.gradebook() == {"Week 2": {"ann": 4}, "Week 1": {"ann": 1, "bob": 3}}


def test_that_is_noticed_though_nobody_opens_the_activity(lms, browser, weeks, later):
    _first, second, activity = weeks
    lms.editing = activity
    browser.pick("teacher", second.pk)
    later(2 * MINUTE)
    assert lms.gradebook() == {"Week 2": {}}


def test_a_duplicate_that_is_pointed_at_another_set_keeps_none_of_the_old_scores(lms, browser, weeks, later, page):
    first, second, activity = weeks
    copy = lms.duplicate(activity)
    browser.launch("teacher", copy)
    assert lms.gradebook()["Week 1 (copy)"] == {"ann": 1, "bob": 3}
    assert "may count twice" in page()
    lms.editing = copy
    browser.pick("teacher", second.pk)
    later(2 * MINUTE)
    answer("ann", first, v=1)
    later(columns.GRACE)
    assert lms.gradebook() == {"Week 1": {"ann": 4, "bob": 3}, "Week 2": {}}
    assert "may count twice" not in page()


def test_pointing_it_back_before_anything_was_cleared_loses_nothing(lms, browser, weeks, later, page):
    first, second, activity = weeks
    lms.before = lambda path, request: path.endswith("/scores") and (500, "", {})
    for assignment in second, first:
        lms.editing = activity
        browser.pick("teacher", assignment.pk)
        browser.launch("teacher", activity)
        assert "no longer has: 2." in page()
    lms.before = lambda path, request: None
    later(DAY / 2)
    assert lms.gradebook() == {"Week 1": {"ann": 1, "bob": 3}}
    assert "no longer has" not in page()


def test_an_activity_pointed_at_a_draft_or_the_whole_course(lms, link, browser, weeks, later):
    first, _second, activity = weeks
    unpublished = draft(link.course, title="Draft")
    lms.editing = activity
    browser.pick("teacher", unpublished.pk)
    later(2 * MINUTE)
    assert lms.gradebook() == {"Draft": {}}
    unpublished.delete()
    lms.editing = activity
    browser.pick("teacher", "course")
    landing = Browser(lms).launch("ann", activity)
    assert landing.url.endswith(link.course.get_absolute_url())
    assert "has not been published" not in landing.text
    later(columns.GRACE)
    assert lms.gradebook() == {first.title: {"ann": 1, "bob": 3}}


def test_selecting_the_same_set_again_keeps_the_column(lms, browser, weeks):
    first, _second, activity = weeks
    lms.editing = activity
    browser.pick("teacher", first.pk)
    assert lms.gradebook() == {"Week 1": {"ann": 1, "bob": 3}}


def test_no_second_column_comes_of_a_second_link_or_beside_one_that_epura_made(lms, browser, weeks):
    first, second, _activity = weeks
    assert "This is a second link" in browser.launch("teacher", picks=True).text
    browser.pick("teacher", first.pk, second_link="on")
    answer("ann", second, M=1)
    tasks.sweep()
    browser.pick("teacher", second.pk)
    assert list(lms.gradebook()) == ["Week 1", "Week 2"]


@pytest.mark.parametrize(("points", "maximum"), [(1.5, 3), (149, 100)])
def test_the_maximum_is_one_that_moodle_takes(lms, link, browser, points, maximum):
    homework = published(link.course, CANTILEVER.replace("points: 3", f"points: {points}"))
    assert f"from {points + 1} to a maximum of {maximum}" in browser.launch("teacher", picks=True).text
    assert "error" not in browser.pick("teacher", homework.pk)
    answer("ann", homework, M=1, v=1)
    tasks.sweep()
    assert lms.gradebook() == {"Week 1": {"ann": maximum}}


def test_a_grade_edited_by_hand_stays_in_an_activity_and_is_replaced_in_a_column_of_epura(lms, weeks, later):
    first, second, _activity = weeks
    answer("ann", second, M=1)
    tasks.sweep()
    for assignment in first, second:
        lms.edit_by_hand(assignment.title, "ann", 2)
        answer("ann", assignment, v=1)
    later(MINUTE)
    assert [grades["ann"] for grades in lms.gradebook().values()] == [2, 4]


def test_a_score_that_changed_before_the_last_one_arrived_is_still_taken(lms, link, weeks, later, time_machine):
    """With the time of the change as its timestamp, Moodle would refuse it for ever."""
    first, _second, _activity = weeks

    def answer_meanwhile(path, request):
        if path.endswith("/scores"):
            lms.before = lambda path, request: None
            answer("ann", first, v=1)
            time_machine.shift(5)

    time_machine.shift(MINUTE)
    lms.before = answer_meanwhile
    variant = answer("bob", first, M=1)
    lms.grades.clear()
    syncing.send_again(link, everything=True)
    changed_at = Variant.objects.get(item=variant.item, student__identities__sub="ann").submissions.last().received_at
    assert lms.is_outdated("1", {"userId": "ann", "timestamp": changed_at.isoformat()})
    later(MINUTE)
    assert lms.gradebook() == {"Week 1": {"ann": 4, "bob": 4}}


def test_the_reason_is_shown_and_an_ungradable_student_is_not_tried_again(lms, link, weeks, later, page):
    first, _second, activity = weeks
    lms.before = lambda path, request: path == "/members" and (500, "", {})
    del lms.members["ann"]
    answer("ann", first, v=1)
    later(MINUTE)
    assert "HTTP 400: Incorrect score received" in page()
    assert "No more tries" in page()
    lms.requests.clear()
    later(DAY / 2)
    assert lms.asked("/scores") == []
    lms.enrol("ann")
    Browser(lms).launch("ann", activity)
    assert lms.gradebook()["Week 1"]["ann"] == 4


def test_after_a_reset_the_next_class_is_held_back_and_gets_no_zeros(lms, link, weeks, later, page):
    _first, _second, activity = weeks
    later(2 * DAY)
    lms.reset_course()
    for sub in "cat", "dan":
        lms.enrol(sub)
    later(200 * DAY)
    assert {member.name for member in link.course.students()} == {"Ann", "Bob"}
    Browser(lms).launch("cat", activity)
    later(DAY)
    assert lms.gradebook() == {"Week 1": {}, "Week 2": {}}
    link.refresh_from_db()
    assert link.roster_trouble["cause"] == "new_class"
    syncing.ask_for_roster(link)
    assert {member.name for member in link.course.students()} == {"Cat", "Dan"}
    assert lms.gradebook() == {"Week 1": {}, "Week 2": {}}


def test_a_student_who_is_enrolled_again_gets_the_grades_that_moodle_deleted(lms, weeks, later):
    lms.unenrol("ann")
    later(DAY / 3)
    lms.enrol("ann")
    later(DAY / 3)
    assert lms.gradebook() == {"Week 1": {"ann": 1, "bob": 3}}


def test_a_student_who_repeats_the_course_after_a_reset_gets_nothing_of_the_last_semester(lms, link, weeks, later):
    lms.unenrol("ann")
    syncing.ask_for_roster(link)
    later(2 * DAY)
    lms.reset_course()
    later(200 * DAY)
    lms.enrol("ann")
    syncing.ask_for_roster(link)
    later(DAY)
    assert [member.name for member in link.course.students()] == ["Ann"]
    assert lms.gradebook() == {"Week 1": {}, "Week 2": {}}


def test_staff_who_become_students_get_no_zero_for_what_closed_before(lms, link, later):
    published(link.course)
    published(link.course, title="Week 2", deadline=timezone.now() + 3 * DAY)
    lms.enrol("tom", INSTRUCTOR)
    syncing.ask_for_roster(link)
    later(2 * DAY)
    lms.enrol("tom", LEARNER)
    syncing.ask_for_roster(link)
    later(2 * DAY)
    assert {label: "tom" in grades for label, grades in lms.gradebook().items()} == {"Week 1": False, "Week 2": True}


def test_a_student_who_was_just_made_a_teacher_can_switch_role(lms):
    lms.enrol("bob", INSTRUCTOR)
    Browser(lms).launch("bob")
    assert "Your role here has not changed" in Browser(lms).launch("bob", claims=SWITCHED).text
    assert Membership.objects.get(user__identities__sub="bob").role == "instructor"


@pytest.mark.parametrize("is_opened", [True, False])
def test_an_activity_pointed_at_a_draft_that_is_then_deleted(lms, link, browser, weeks, later, is_opened):
    _first, _second, activity = weeks
    unpublished = draft(link.course, title="Draft")
    lms.editing = activity
    browser.pick("teacher", unpublished.pk)
    if is_opened:
        lms.before = lambda path, request: path.endswith("/scores") and (500, "", {})
        browser.launch("teacher", activity)
        lms.before = lambda path, request: None
    unpublished.delete()
    later(2 * MINUTE)
    later(columns.GRACE)
    assert lms.gradebook() == {"Draft": {}, "Week 1": {"ann": 1, "bob": 3}}


@pytest.mark.parametrize("deletes_items", [False, True])
def test_after_a_reset_a_copy_of_the_course_takes_over_the_columns(
    lms, link, weeks, instructor, later, monkeypatch, deletes_items
):
    monkeypatch.setattr("courses.problems.catalogue.current_bank", list)
    _first, _second, activity = weeks
    lms.reset_course(deletes_items=deletes_items)
    lms.enrol("cat")
    copied = copy_course(link.course, "Next year", 365, instructor)
    homework = copied.assignments.get(title="Week 1")
    publish(homework)
    link.delete()
    teacher = Browser(lms)
    teacher.submit(teacher.launch("teacher"), link="", course=copied.pk)
    answer("cat", homework, v=1)
    later(MINUTE)
    assert lms.gradebook() == {"Week 1": {"cat": 3}}
    assert Browser(lms).launch("cat", activity).url.endswith(homework.get_absolute_url())


def test_a_late_joiner_gets_a_zero_only_from_the_instructor_or_a_later_deadline(lms, link, instructor, later):
    closed = published(link.course)
    published(link.course, title="Week 2", deadline=timezone.now() + 3 * DAY)
    later(2 * DAY)
    lms.enrol("cat")
    syncing.ask_for_roster(link)
    later(2 * DAY)
    assert {label: "cat" in grades for label, grades in lms.gradebook().items()} == {"Week 1": False, "Week 2": True}
    variant = Variant.objects.get(item__assignment=closed, student__identities__sub="cat")
    overrides.add_override(Override(variant=variant, part="M", credit=0, reason="Missed", author=instructor))
    later(DAY)
    assert lms.gradebook()["Week 1"] == {"ann": 0, "bob": 0, "cat": 0}


@pytest.mark.parametrize("is_listed", [True, False])
def test_switching_role_to_student_demotes_nobody(lms, link, later, is_listed):
    published(link.course)
    lms.enrol("tom", INSTRUCTOR)
    if not is_listed:
        lms.before = lambda path, request: path == "/members" and (500, "", {})
    Browser(lms).launch("tom")
    syncing.ask_for_roster(link)
    switched = Browser(lms)
    assert "Your role here has not changed" in switched.launch("tom", claims=SWITCHED).text
    assert not switched.is_signed_in
    later(2 * DAY)
    assert Membership.objects.get(user__identities__sub="tom").role == "instructor"
    assert {request["json"]["userId"] for request in lms.asked("/scores")} == {"ann", "bob"}


def test_nor_does_a_first_visit_with_a_switched_role(lms, link, browser):
    colleague = User.objects.create_user("tom@lms.example.org", "Tom", "correct horse")
    member = link.course.memberships.create(user=colleague, role="instructor")
    lms.enrol("tom", INSTRUCTOR)
    asked = browser.launch("tom", claims=SWITCHED)
    assert "has not changed" in browser.submit(asked, username=colleague.email, password="correct horse").text
    member.refresh_from_db()
    assert (member.role, Delivery.objects.count()) == ("instructor", 0)


def test_staff_who_are_students_now_get_in_once_an_instructor_says_so(lms, link, browser):
    lms.before = lambda path, request: path == "/members" and (500, "", {})
    lms.enrol("tom", INSTRUCTOR)
    Browser(lms).launch("tom")
    lms.enrol("tom", LEARNER)
    assert "ask an instructor" in browser.launch("tom").text
    Membership.objects.filter(user__identities__sub="tom").update(role="student")
    assert browser.launch("tom").url.endswith(link.course.get_absolute_url())
