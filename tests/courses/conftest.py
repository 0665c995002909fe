import pytest
from django.core.cache import cache
from django.test import Client

from courses import tasks
from courses.models import Course, User
from courses.people.enrolment import create_course, join
from tests.courses.sample import moment, published


@pytest.fixture(autouse=True)
def _real_commits(transactional_db):
    """Tasks are queued on commit, so the tests must really commit."""
    cache.clear()


@pytest.fixture
def clock(time_machine):
    """Stands still at noon UTC on 20 March 2027, eight days before Kyiv's summer time begins, until it is set."""

    def clock(text):
        time_machine.move_to(moment(text), tick=False)

    clock("03-20 12:00")
    return clock


@pytest.fixture
def instructor():
    return User.objects.create_user(
        "instructor@example.org", "The Instructor", "correct horse", can_create_courses=True
    )


@pytest.fixture
def course(instructor):
    course = Course(title="Statics", time_zone="Europe/Kyiv")
    create_course(course, instructor)
    return course


@pytest.fixture
def enrol(course):
    def enrol(name):
        user = User.objects.create_user(f"{name}@example.org", name, "correct horse")
        join(course, user)
        return user

    return enrol


@pytest.fixture
def student(enrol):
    return enrol("student")


@pytest.fixture
def assignment(course, student):
    return published(course)


@pytest.fixture
def variant(assignment, student):
    return student.variants.get()


@pytest.fixture
def browser_of(request):
    # Set first, or the sign-in would have expired by the clock's date.
    if "clock" in request.fixturenames:
        request.getfixturevalue("clock")

    def browser_of(user):
        client = Client()
        client.force_login(user)
        return client

    return browser_of


@pytest.fixture
def as_student(browser_of, student):
    return browser_of(student)


@pytest.fixture
def as_instructor(browser_of, instructor):
    return browser_of(instructor)


@pytest.fixture
def broker_down(monkeypatch):
    """Until `.undo()`."""

    def refuse(*arguments):
        raise ConnectionError("the broker is down")

    for task in (
        tasks.mark_submission,
        tasks.generate_variants,
        tasks.generate_assignment,
        tasks.refresh_tallies,
        tasks.continue_regrade,
    ):
        monkeypatch.setattr(task, "delay", refuse)
    return monkeypatch


@pytest.fixture
def outsider():
    user = User.objects.create_user("other@example.org", "Other Instructor", None, can_create_courses=True)
    create_course(Course(title="Other course"), user)
    return user


@pytest.fixture
def assistant(course):
    user = User.objects.create_user("assistant@example.org", "The Assistant", None)
    course.memberships.create(user=user, role="assistant")
    return user
