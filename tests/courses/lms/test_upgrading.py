"""What version 0.1.0 stored goes on working."""

from datetime import timedelta

import pytest
from django.core.management import call_command
from django.db import connection
from django.db.migrations.loader import MigrationLoader

from courses import tasks
from courses.lms import syncing
from courses.models import Delivery, Membership, Platform
from tests.courses.lms.answering import answer
from tests.courses.lms.loopback import INSTRUCTOR
from tests.courses.lms.moodle import Moodle
from tests.courses.sample import published


@pytest.fixture
def product():
    return Moodle


def test_links_columns_and_deliveries_go_on_and_old_faults_are_undone(lms, link, two_students, browser, later):
    homework = published(link.course)
    activity = browser.pick("teacher", homework.pk)
    lms.enrol("tom", INSTRUCTOR)
    syncing.ask_for_roster(link)
    answer("ann", homework, M=1)
    answer("bob", homework, v=1)
    tasks.sweep()

    loader = MigrationLoader(connection)
    [ours] = [key for key in loader.graph.nodes if key[0] == "courses" and key[1].endswith("_lms")]
    [before] = loader.graph.node_map[ours].parents
    call_command("migrate", *before.key, verbosity=0)
    try:
        stored = loader.project_state(before.key).apps
        rows = {name: stored.get_model("courses", name).objects for name in ("Platform", "Participant", "Delivery")}
        rows["Platform"].create(issuer="https://developer.blackboard.com/", client_id="portal", is_active=False)
        rows["Participant"].filter(identity__sub="tom").update(role="student", given_role="student")
        stored.get_model("courses", "Membership").objects.filter(user__identities__sub="tom").update(role="student")
        rows["Delivery"].filter(participant__identity__sub="bob").update(is_sent=False, tries=2)
    finally:
        call_command("migrate", verbosity=0)

    del lms.grades["1", "bob"]
    lms.requests.clear()
    later(timedelta(hours=7))
    assert [request["json"]["userId"] for request in lms.asked("/scores")] == ["bob"]
    lms.editing = activity
    browser.pick("teacher", homework.pk)
    assert lms.gradebook() == {"Week 1": {"ann": 1, "bob": 3}}
    assert not Delivery.objects.filter(is_sent=False).exists()
    assert Membership.objects.get(user__identities__sub="tom").role == "instructor"
    assert Platform.objects.get(client_id="portal").issuer == "https://blackboard.com"
