"""M is worth 1 point and v 3. The LMS refuses a score whose timestamp is not at least a second later than its own."""

import time
from datetime import datetime, timedelta
from threading import Event

import jwt
import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from courses import tasks
from courses.assignments import exams
from courses.deadlines import schedule_of
from courses.grading import extensions, overrides, regrading
from courses.lms import columns, deliveries, leases, sending, syncing, transport
from courses.models import Assignment, Delivery, Extension, Override, User, Variant
from courses.problems.bank import store_revision
from courses.submissions import submit
from tests.courses.lms.answering import answer
from tests.courses.lms.browser import Browser
from tests.courses.lms.loopback import CLIENT
from tests.courses.sample import CANTILEVER, published

CANVAS = "https://canvas.instructure.com/lti/submission"
HOUR = timedelta(hours=1)
DAY = timedelta(days=1)


pytestmark = pytest.mark.usefixtures("two_students")


def swept(lms, sub="ann"):
    tasks.sweep()
    return lms.score_of(sub)


def for_scores(reply):
    return lambda path, request: path.endswith("/scores") and reply(path, request)


def test_marks_overrides_and_wrong_answers_reach_the_column_of_the_deep_link(lms, link, browser, instructor):
    for other in "abc":
        lms.add_column({"label": other})
    homework = published(link.course)
    browser.pick("teacher", homework.pk)
    variant = answer("ann", homework, M=1)
    answer("bob", homework, M=77)
    assert (swept(lms), lms.score_of("bob"), len(lms.columns)) == ((1, 4), (0, 4), 4)
    overrides.add_override(Override(variant=variant, part="v", credit=0.5, reason="The method", author=instructor))
    assert swept(lms) == (2.5, 4)
    overrides.add_override(Override(variant=variant, part="M", credit=0, reason="Copied", author=instructor))
    assert swept(lms) == (1.5, 4)
    tasks.sweep()
    assert len(lms.asked("/scores")) == 4
    assert {request["json"]["gradingProgress"] for request in lms.asked("/scores")} == {"FullyGraded"}


def test_the_request_for_a_token_names_us_and_the_platform(lms):
    [request] = lms.asked("/token")
    claims = jwt.decode(request["form_data"]["client_assertion"], options={"verify_signature": False})
    assert (claims["iss"], claims["sub"], claims["aud"]) == (CLIENT, CLIENT, f"{lms.url}/token")
    assert claims["jti"]


def test_a_regrade_is_sent(lms, link, instructor):
    faulty = published(link.course, CANTILEVER.replace("Fy: -P", "Fy: P"))
    answer("ann", faulty, M=1, v=1)
    # The deflection is carried from the moment.
    assert swept(lms) == (3, 4)
    corrected = store_revision("tests/cantilever", CANTILEVER)
    regrading.apply(regrading.begin(faulty.items.get(), corrected, "The load pointed up", instructor), instructor)
    assert swept(lms) == (4, 4)


def test_lateness_a_zero_at_the_close_and_an_extension(lms, link, later, instructor):
    homework = published(link.course, late_until=timezone.now() + 2 * DAY, late_penalty=25)
    later(DAY + HOUR)
    answer("ann", homework, M=1, v=1)
    assert (swept(lms), lms.score_of("bob")) == ((3, 4), None)
    later(DAY)
    assert lms.score_of("bob") == (0, 4)
    for student in User.objects.filter(identities__sub__in=["ann", "bob"]):
        extension = Extension(assignment=homework, student=student, deadline=timezone.now() + HOUR, author=instructor)
        extensions.add_extension(extension)
    assert (swept(lms), lms.score_of("bob")) == ((4, 4), None)
    later(2 * DAY)
    assert lms.score_of("bob") == (0, 4)


def test_hidden_marks_wait_for_their_release_and_practice_is_never_sent(lms, link, later):
    exam = published(link.course, kind="exam", minutes=60, feedback="with_solutions", release="withheld")
    answer("ann", published(link.course, title="Drill", kind="practice"), M=1)
    ann = User.objects.get(identities__sub="ann")
    exams.start(schedule_of(exam, ann.pk), ann.pk, timezone.now())
    answer("ann", exam, M=1)
    later(2 * DAY)
    assert (lms.asked("/scores"), lms.columns) == ([], {})
    Assignment.objects.filter(pk=exam.pk).update(release="now")
    assert (swept(lms), lms.score_of("bob"), len(lms.columns)) == ((1, 4), (0, 4), 1)


def test_no_zero_is_sent_for_work_that_waits_to_be_marked(lms, link, later, monkeypatch):
    homework = published(link.course)
    with monkeypatch.context() as patch:
        patch.setattr(tasks.mark_submission, "delay", lambda *arguments: None)
        answer("ann", homework, v=1)
        later(2 * DAY)
    assert (lms.score_of("ann"), lms.score_of("bob")) == (None, (0, 4))
    assert swept(lms) == (3, 4)


def test_an_outage_is_retried_ever_more_slowly_and_shown(lms, link, later, as_instructor):
    homework = published(link.course)
    lms.before = for_scores(lambda path, request: (503, "<b>maintenance</b>", {}))
    answer("ann", homework, M=1)
    tries = []
    for seconds in 0, 20, 20, 40, 30:
        later(timedelta(seconds=seconds))
        tries.append(len(lms.asked("/scores")))
    assert tries == [1, 1, 2, 2, 3]
    page = as_instructor.get(f"/courses/{link.course_id}/lms/").text
    assert all(text in page for text in ("Not sent yet: 1.", "Ann</a> · Week 1", "1 of 4", "&lt;b&gt;maintenance"))
    assert 'LMS <span class="tag late">1</span>' in as_instructor.get(link.course.get_absolute_url()).text
    answer("ann", homework, v=1)
    tasks.sweep()
    page = as_instructor.get(f"/courses/{link.course_id}/lms/").text
    assert all(text in page for text in ("4 of 4", "&lt;b&gt;maintenance", "Next try: "))
    lms.before = lambda path, request: None
    later(HOUR)
    assert [request["json"]["scoreGiven"] for request in lms.asked("/scores")] == [1, 1, 1, 4]


def test_one_refused_score_holds_up_no_other_and_is_sent_again_by_hand(lms, link, as_instructor):
    homework = published(link.course)
    page = f"/courses/{link.course_id}/lms/"
    lms.before = for_scores(lambda path, request: request["json"]["userId"] == "ann" and (404, "no such user", {}))
    answer("ann", homework, M=1)
    answer("bob", homework, v=1)
    assert (swept(lms), lms.score_of("bob")) == (None, (3, 4))
    lms.before = lambda path, request: None
    assert "Sent: 2. Not sent yet: 0." in as_instructor.post(page, {"action": "unsent"}, follow=True).text
    assert (lms.score_of("ann"), len(lms.asked("/scores"))) == ((1, 4), 3)
    lms.scores.clear()
    as_instructor.post(page, {"action": "everything"})
    assert (lms.score_of("ann"), lms.score_of("bob")) == ((1, 4), (3, 4))


def test_locked_grades_hold_up_no_others_and_are_repeated_sparingly(lms, link, later):
    for sub in "cat", "dan", "eve":
        lms.enrol(sub)
    syncing.ask_for_roster(link)
    for title in "Week 1", "Week 2":
        published(link.course, title=title)

    def locked(path, request):
        return "/lineitems/1/" in path and request["json"]["userId"] != "eve" and (500, "", {})

    lms.before = for_scores(locked)
    later(2 * DAY)
    assert (lms.score_of("eve"), len(lms.scores), len(lms.asked("/scores"))) == ((0, 4), 6, 10)
    later(timedelta(seconds=40))
    assert len(lms.asked("/scores")) == 10
    later(timedelta(seconds=40))
    assert len(lms.asked("/scores")) == 13
    lms.before = lambda path, request: None
    later(timedelta(seconds=70))
    assert len(lms.scores) == 10

    lms.before = lambda path, request: (500, "", {})
    lms.requests.clear()
    syncing.send_again(link, everything=True)
    tasks.sweep()
    assert len(lms.asked("/scores")) <= 5
    link.refresh_from_db()
    assert (link.is_resting, link.trouble["cause"]) == (True, "no_token")


def test_only_new_work_is_a_submission_and_it_has_its_own_time(lms, link, later):
    homework = published(link.course)
    variant = answer("ann", homework, M=1)
    later(HOUR)
    # Canvas, once the attempts that it allows are used up.
    lms.before = for_scores(lambda path, request: request["json"][CANVAS]["new_submission"] and (422, "", {}))
    answer("ann", homework, v=1)
    assert swept(lms) == (4, 4)
    later(2 * DAY)
    first, second = [
        submission.received_at.isoformat(timespec="milliseconds") for submission in variant.submissions.all()
    ]
    sent = [request["json"] for request in lms.asked("/scores")]
    told = [(score.get("submission", {}).get("submittedAt"), score[CANVAS]["new_submission"]) for score in sent]
    assert told == [(first, True), (second, True), (second, False), (second, False), (None, False)]
    assert (lms.score_of("bob"), Delivery.objects.filter(is_sent=False).count()) == ((0, 4), 0)


def test_a_request_that_timed_out_and_lands_late_does_not_undo_a_newer_score(lms, link, monkeypatch):
    homework = published(link.course)
    released = Event()
    answer("bob", homework, M=1)
    tasks.sweep()
    answer("ann", homework, M=1)
    lms.before = for_scores(lambda path, request: released.wait(30) and (504, "", {}))
    with monkeypatch.context() as patch:
        patch.setattr(transport, "TIMEOUT_SECONDS", 0.5)
        tasks.sweep()
    assert Delivery.objects.get(is_sent=False).trouble["cause"] == "unreachable"
    released.set()
    lms.before = lambda path, request: None
    held = lms.requests[-1]
    answer("ann", homework, v=1)
    syncing.send_again(link, everything=False)
    assert (held[1]["json"]["scoreGiven"], lms.usual_answer(*held)[0], lms.score_of("ann")) == (1, 409, (4, 4))


def test_a_second_worker_waits_and_a_stalled_one_loses(lms, link, later):
    homework = published(link.course)
    seen = []
    answer("ann", homework, M=1)

    def meanwhile(path, request):
        lms.before = lambda path, request: None
        answer("ann", homework, v=1)
        seen.append(swept(lms))
        later(leases.DURATION)
        seen.append(lms.score_of("ann"))

    lms.before = for_scores(meanwhile)
    assert (swept(lms), seen) == ((4, 4), [None, (4, 4)])
    assert Delivery.objects.values_list("earned", "is_sent", "tries").get() == (4, True, 0)


def test_a_worker_that_lost_its_lease_neither_stores_nor_sends(lms, link, later):
    answer("ann", published(link.course), M=1)
    lms.before = for_scores(lambda path, request: (400, "", {}))
    stalled = leases.acquire(link.pk)
    later(leases.DURATION)
    Delivery.objects.update(due_at=timezone.now())
    for work in deliveries.compare_with_gradebook, sending.send_some:
        with pytest.raises(leases.LeaseLostError):
            work(stalled)
    assert len(lms.asked("/scores")) == 1


def test_timestamps_rise_though_the_clock_stands_still(lms, link, time_machine):
    time_machine.move_to(time.time(), tick=False)
    answer("ann", published(link.course), M=1)
    for _time in range(3):
        syncing.send_again(link, everything=True)
    first, *others = [datetime.fromisoformat(request["json"]["timestamp"]) for request in lms.asked("/scores")]
    assert [(stamp - first).total_seconds() for stamp in others] == [1, 2]


def test_a_deleted_column_is_noticed_when_picking_and_with_the_roster(lms, link, browser, later, as_instructor):
    homework = published(link.course)
    answer("ann", homework, M=1)
    tasks.sweep()
    assert "Already has a column" in browser.launch("teacher", picks=True).text
    lms.columns.clear()
    assert "lineItem" in browser.pick("teacher", homework.pk)
    assert "Sent: 0. Not sent yet: 1." in as_instructor.get(f"/courses/{link.course_id}/lms/").text
    later(columns.GRACE)
    assert lms.score_of("ann") == (1, 4)
    lms.columns.clear()
    syncing.ask_for_roster(link)
    later(columns.GRACE)
    assert lms.score_of("ann") == (1, 4)


def test_a_deleted_column_is_replaced_and_a_new_one_is_filled(lms, link, later, as_instructor):
    homework = published(link.course)
    answer("ann", homework, M=1)
    tasks.sweep()
    lms.columns.clear()
    answer("bob", homework, v=1)
    tasks.sweep()
    later(HOUR)
    assert (lms.score_of("ann"), lms.score_of("bob")) == ((1, 4), (3, 4))
    column = lms.add_column({"label": "Again"})["id"]
    Browser(lms).launch("teacher", {"custom": {"epura_set": f"epura-set-{homework.pk}"}, "column": column})
    assert lms.score_of("ann", "Again") == (1, 4)
    assert "<li>Week 1</li>" in as_instructor.get(f"/courses/{link.course_id}/lms/").text


def test_one_column_under_two_addresses_refuses_nothing(lms, link):
    homework = published(link.course)
    answer("ann", homework, M=1)
    tasks.sweep()
    alias = f"{lms.url}/lineitems/1/?type_id=3"
    Browser(lms).launch("teacher", {"custom": {"epura_set": f"epura-set-{homework.pk}"}, "column": alias})
    assert (link.columns.count(), len(lms.asked("/scores")), Delivery.objects.get().is_sent) == (2, 3, True)
    assert columns.counted_twice(link) == []


def test_a_token_that_is_no_longer_taken_is_replaced(lms, link):
    answer("ann", published(link.course), M=1)
    tasks.sweep()
    refusals = [(401, "", {})]
    tokens = len(lms.asked("/token"))
    lms.before = for_scores(lambda path, request: refusals and refusals.pop())
    syncing.send_again(link, everything=True)
    assert (Delivery.objects.get().is_sent, len(lms.asked("/token"))) == (True, tokens + 1)


def test_nothing_goes_to_a_leaver_or_after_unlinking(lms, link, student, later, as_instructor):
    homework = published(link.course)
    page = f"/courses/{link.course_id}/lms/"
    del lms.members["bob"]
    later(2 * DAY)
    assert [request["json"]["userId"] for request in lms.asked("/scores")] == ["ann"]
    assert "<li>student</li>" in as_instructor.get(page).text
    assert "is not linked" in as_instructor.post(page, {"action": "unlink"}, follow=True).text
    lms.requests.clear()
    later(DAY)
    assert (lms.requests, homework.course.students().count()) == ([], 2)


def test_a_large_class_is_sent_in_turns(lms, link, later, monkeypatch):
    monkeypatch.setattr(sending, "SCORES_AT_A_TIME", 1)
    published(link.course)
    later(2 * DAY)
    assert (lms.score_of("ann"), lms.score_of("bob")) == ((0, 4), (0, 4))


def test_marking_touches_no_table_of_the_lms(link):
    homework = published(link.course)
    variant = Variant.objects.first()
    with CaptureQueriesContext(connection) as queries:
        submit.submit(variant, {"M": "1"}, timezone.now())
    assert homework.items.filter(variants__tally__isnull=False).exists()
    tables = "courselink", "delivery", "participant", "identity"
    assert [query for query in queries if any(f"courses_{name}" in query["sql"] for name in tables)] == []


def test_where_no_column_may_be_added_the_instructor_is_told(lms, link, browser, as_instructor):
    homework = published(link.course)
    ags = "https://purl.imsglobal.org/spec/lti-ags/"
    only_scores = {"scope": [f"{ags}scope/score"]}
    browser.launch("teacher", claims={f"{ags}claim/endpoint": only_scores})
    answer("ann", homework, M=1)
    tasks.sweep()
    assert "has no column for this set" in as_instructor.get(f"/courses/{link.course_id}/lms/").text
    only_scores["lineitem"] = lms.add_column({"label": "Week 1"})["id"]
    item = {"custom": {"epura_set": f"epura-set-{homework.pk}"}}
    browser.launch("ann", item, claims={f"{ags}claim/endpoint": only_scores})
    assert lms.score_of("ann") == (1, 4)


def test_a_launch_without_the_score_scope_stops_nothing(lms, link, browser):
    ags = "https://purl.imsglobal.org/spec/lti-ags/"
    endpoint = {"scope": [f"{ags}scope/lineitem.readonly"], "lineitems": f"{lms.url}/lineitems"}
    browser.launch("teacher", claims={f"{ags}claim/endpoint": endpoint})
    answer("ann", published(link.course), M=1)
    assert swept(lms) == (1, 4)
