import time
from functools import cache

import pytest

from courses import tasks
from courses.lms import keys, syncing
from courses.models import Platform, SigningKey
from tests.courses.lms.browser import Browser
from tests.courses.lms.loopback import CONTEXT, DEPLOYMENT, INSTRUCTOR, Lms

_first_pem = cache(keys._new_pem)


@pytest.fixture
def product():
    """The class of the LMS. A file about one product overrides it."""
    return Lms


@pytest.fixture
def lms(product, live_server, _real_commits, monkeypatch):
    """On 127.0.0.1, which to a browser is another site than Epura's localhost."""
    monkeypatch.setenv("NO_PROXY", "*")
    SigningKey.objects.create(private_pem=_first_pem())
    lms = product(live_server.url)
    lms.enrol("teacher", INSTRUCTOR)
    yield lms
    lms.close()


@pytest.fixture
def platform(lms):
    return Platform.objects.create(**lms.details)


@pytest.fixture
def browser(lms):
    with Browser(lms) as browser:
        yield browser


@pytest.fixture
def link(lms, platform, course, instructor):
    """The instructor has linked their account and their course, and has launched once."""
    platform.identities.create(sub="teacher", user=instructor)
    link = platform.links.create(course=course, deployment_id=DEPLOYMENT, context_id=CONTEXT)
    with Browser(lms) as browser:
        browser.launch("teacher")
    link.refresh_from_db()
    return link


@pytest.fixture
def two_students(lms, link):
    lms.enrol("ann")
    lms.enrol("bob")
    syncing.ask_for_roster(link)


@pytest.fixture
def later(time_machine):
    """Let time pass, and then sweep."""
    time_machine.move_to(time.time())

    def later(delay):
        time_machine.shift(delay)
        tasks.sweep()

    return later
