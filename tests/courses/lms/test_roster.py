"""The LMS gives two people on a page."""

import time

import pytest

from courses import tasks
from courses.lms import syncing
from tests.courses.lms.browser import Browser
from tests.courses.lms.loopback import ASSISTANT, CLAIM, INSTRUCTOR, LEARNER, VOCABULARY
from tests.courses.sample import published

STUDENTS = ["Ann", "Bob", "Cat", "Dan"]


@pytest.fixture
def synced(lms, link):
    for name in STUDENTS:
        lms.enrol(name.lower())
    syncing.ask_for_roster(link)
    return link


def names(link):
    return [student.name for student in link.course.students()]


def page_of(link, client):
    return client.get(f"/courses/{link.course_id}/lms/").text


def test_every_page_is_read(lms, link, as_instructor):
    assignment = published(link.course)
    for name in STUDENTS:
        lms.enrol(name.lower(), lis_person_sourcedid=f"id-{name}")
    lms.enrol("tom", INSTRUCTOR, ASSISTANT, name=None, given_name="Tom", family_name="Tutor")
    lms.enrol("parent", f"{VOCABULARY}membership#Mentor")
    lms.enrol("away", status="Inactive")
    lms.requests.clear()
    as_instructor.post(f"/courses/{link.course_id}/lms/", {"action": "roster"})
    assert [request["get_data"].get("page") for request in lms.asked("/members")] == [None, 2, 3, 4]
    names_and_numbers = [(student.name, student.number) for student in link.course.students()]
    assert names_and_numbers == [(name, f"id-{name}") for name in STUDENTS]
    assert link.course.memberships.get(role="assistant").name == "Tom Tutor"
    assert assignment.items.get().variants.count() == 4
    assert "Signed in as <strong>Dan</strong>" in Browser(lms).launch("dan").text
    assert names(link) == STUDENTS


def test_leavers_are_removed_by_the_sweep_and_can_come_back(lms, synced, student, time_machine):
    del lms.members["bob"]
    tasks.sweep()
    assert "Bob" in names(synced)
    time_machine.move_to(time.time() + 6 * 3600 + 1)
    tasks.sweep()
    assert names(synced) == ["Ann", "Cat", "Dan", "student"]
    lms.enrol("bob")
    syncing.ask_for_roster(synced)
    assert names(synced) == [*STUDENTS, "student"]


def test_a_roster_that_disagrees_with_launches_counts_only_when_it_changes(lms, link, browser):
    """Moodle lists a non-editing teacher as a Learner."""

    def after(source, name):
        if source == "launch":
            browser.launch("tom", claims={CLAIM + "roles": [name]})
        else:
            lms.enrol("tom", name)
            syncing.ask_for_roster(link)
        return link.course.memberships.get(user__identities__sub="tom", is_active=True).role

    lms.enrol("tom")
    assert [after("launch", INSTRUCTOR), after("roster", LEARNER), after("roster", LEARNER)] == ["instructor"] * 3
    assert [after("roster", INSTRUCTOR), after("roster", LEARNER)] == ["instructor", "student"]
    link.course.memberships.filter(role="student").update(role="assistant")
    assert [after("launch", INSTRUCTOR), after("roster", LEARNER)] == ["assistant"] * 2


def test_staff_leave_only_a_roster_that_has_listed_them(lms, link):
    lms.enrol("tom", INSTRUCTOR)
    syncing.ask_for_roster(link)
    lms.enrol("admin", INSTRUCTOR)
    lms.enrol("ann")
    for sub in "admin", "ann":
        Browser(lms).launch(sub)
    for sub in "admin", "ann", "tom":
        del lms.members[sub]
    syncing.ask_for_roster(link)
    staying = link.course.memberships.filter(is_active=True).values_list("user__identities__sub", flat=True)
    assert sorted(staying) == ["admin", "teacher"]


def test_a_course_that_empties_is_left_until_the_instructor_asks(lms, synced, as_instructor, time_machine):
    lms.members.clear()
    time_machine.move_to(time.time() + 6 * 3600 + 1)
    tasks.sweep()
    assert names(synced) == STUDENTS
    assert "More than half" in page_of(synced, as_instructor)
    syncing.ask_for_roster(synced)
    assert [member.role for member in synced.course.memberships.filter(is_active=True)] == ["instructor"]


def test_a_roster_that_is_not_whole_changes_nothing(lms, synced, as_instructor):
    lms.enrol("ann", status="Deleted")
    other_site = lms.url.replace("127.0.0.1", "localhost")
    for second_page, cause in [
        ((500, "down", {}), "HTTP 500: down"),
        ((200, {"members": [{"roles": []}]}, {}), "user_id"),
        ((200, {"context": {"id": "another"}, "members": []}, {}), "context"),
        ((200, {"members": []}, {"Link": f'<{lms.url}/members?limit=200>; rel="next"'}), "next: "),
        ((200, {"members": []}, {"Link": f'<{other_site}/elsewhere>; rel="next"'}), f"next: {other_site}"),
    ]:
        lms.before = lambda path, request, answer=second_page: request["get_data"].get("page") == 2 and answer
        syncing.ask_for_roster(synced)
        assert names(synced) == STUDENTS
        assert f'<code class="breakable">{cause}' in page_of(synced, as_instructor)
    assert lms.asked("/elsewhere") == []


def test_someone_who_launches_while_it_is_read_is_not_removed(lms, synced):
    def launch_meanwhile(path, request):
        if path == "/members" and request["get_data"].get("page") == 3:
            answer = lms.usual_answer(path, request)
            lms.enrol("eve")
            Browser(lms).launch("eve")
            return answer
        return None

    lms.before = launch_meanwhile
    syncing.ask_for_roster(synced)
    assert names(synced) == [*STUDENTS, "Eve"]
