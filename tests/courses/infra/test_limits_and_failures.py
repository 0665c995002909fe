"""Limits on tries, what a free check may tell, and work that fails."""

import pytest
from django.test import Client

from courses import tasks
from courses.infra.rate_limits import RATES
from courses.models import Failure, Rendering, Submission
from courses.submissions.history import History
from tests.courses.grading.test_carried_slips_and_solutions import HINGE, PROBLEM
from tests.courses.sample import CANTILEVER, earned, published, right_answers, send


def sign_in(address, password, **more):
    return Client(**more).post("/accounts/sign-in/", {"username": address, "password": password}).status_code


def test_wrong_passwords_lock_one_account_from_one_address_for_five_minutes(clock, student, enrol):
    spellings = ["student@example.org", "STUDENT@example.org "] * 5
    assert [sign_in(each, "wrong") for each in spellings] == [200] * 9 + [429]
    assert sign_in(student.email, "correct horse") == 429
    assert sign_in(enrol("classmate").email, "correct horse") == 302
    assert sign_in(student.email, "correct horse", REMOTE_ADDR="192.0.2.7") == 302
    clock("03-20 12:04:59")
    assert sign_in(student.email, "correct horse") == 429
    clock("03-20 12:05:01")
    assert sign_in(student.email, "correct horse") == 302


def test_a_locked_account_says_when_to_try_again(student):
    responses = [Client().post("/accounts/sign-in/", {"username": student.email, "password": "no"}) for _ in range(10)]
    assert responses[-1]["Retry-After"] == "300"


def test_reset_links_and_tries_at_the_old_password_are_limited(clock, as_student, mailoutbox):
    spellings = "student@example.org", "Student@example.org", " STUDENT@example.org", "other@example.org"
    assert [Client().post("/accounts/reset/", {"email": each}).status_code for each in spellings] == [
        302,
        302,
        429,
        302,
    ]
    assert len(mailoutbox) == 2
    tries = [as_student.post("/accounts/password/", {"old_password": "no"}).status_code for _each in range(11)]
    assert tries == [200] * 10 + [429]


def test_the_health_checks_need_no_session_or_known_host(as_student, monkeypatch):
    monkeypatch.setattr("courses.sessions.row", lambda *given, **more: 1 / 0)
    assert [as_student.get(path, HTTP_HOST="192.0.2.1:8000").status_code for path in ("/healthz", "/readyz")] == [
        200
    ] * 2


def test_a_link_that_lets_a_person_in_is_not_logged(caplog):
    Client(enforce_csrf_checks=True).post("/invitation/the-secret/")
    assert "/invitation/<slug:code>/" in caplog.text
    assert "the-secret" not in caplog.text


def test_the_solution_waits_until_the_last_attempt_is_marked(course, student, as_student, request):
    variant = published(course, attempts=1, release="when_done").items.get().variants.get()
    broker_down, solution = request.getfixturevalue("broker_down"), variant.item.get_absolute_url() + "solution/"
    send(as_student, variant, M=1, v=1)
    assert as_student.get(solution).status_code == 403
    broker_down.undo()
    tasks.sweep()
    assert as_student.get(solution).status_code == 200


def test_a_whole_class_can_mistype_behind_one_address(enrol):
    # All mistype before anyone succeeds, because a success clears the count.
    students = [enrol(f"student{number}") for number in range(15)]
    assert [sign_in(student.email, "wrong") for student in students] == [200] * 15
    assert [sign_in(student.email, "correct horse") for student in students] == [302] * 15


def test_behind_a_proxy_the_address_is_the_one_that_the_proxy_added(student, settings):
    settings.SITE_URL = "https://epura.example.org"
    for number in range(10):
        sign_in(student.email, "wrong", HTTP_X_FORWARDED_FOR=f"198.51.100.{number}, 192.0.2.1")
    addresses = "192.0.2.1", "192.0.2.2"
    assert [sign_in(student.email, "correct horse", HTTP_X_FORWARDED_FOR=each) for each in addresses] == [429, 302]


def test_too_many_submissions_or_previews_wait_a_minute_and_cost_nothing(clock, as_student, variant, monkeypatch):
    for kind in "submission", "preview":
        monkeypatch.setitem(RATES, kind, 2)
    url = variant.item.get_absolute_url() + "reading/?part=M"
    assert [as_student.get(url).status_code for _each in range(3)] == [200, 200, 429]
    assert [send(as_student, variant, M=text).status_code for text in ("a", "b", 1)] == [200, 200, 429]
    assert History(variant).parts["M"].left == 2
    clock("03-20 12:01")
    assert send(as_student, variant, M=1).status_code == 200


@pytest.mark.parametrize(
    ("part", "right", "wrong"), [("RB", "Pa²(3l-a)/2l³", "Pa²(3l+a)/2l³"), ("MA", "-33.33", "-44.44")]
)
def test_a_preview_or_a_draft_looks_the_same_for_a_right_and_a_wrong_answer(
    course, student, as_student, part, right, wrong
):
    url = published(course, PROBLEM).items.get().get_absolute_url()

    def seen(text):
        as_student.post(url + "autosave/", {f"answer-{part}": text})
        update = as_student.get(url, headers={"X-Requested-With": "fetch"}).text
        return update, as_student.get(url + "reading/", {"part": part, "text": text}).text.replace("+", "-")

    assert seen(right) == seen(wrong)


@pytest.mark.parametrize("feedback", ["at_once", "after_deadline"])
def test_the_check_of_a_primary_system_waits_until_the_degree_is_closed(course, student, as_student, feedback):
    item = published(course, PROBLEM + "  n: {ask: indeterminacy}\n", feedback=feedback).items.get()
    variant, check = item.variants.get(), {"part": "fm.redundants", "text": HINGE}
    pages = [
        send(as_student, variant, **{"fm.redundants": HINGE, "fm.X1": "33.33"}),
        as_student.get(item.get_absolute_url()),
    ]
    assert not any(words in page.text for page in pages for words in ("sound", "X₁", "Correct."))
    for part in "fm.redundants", "fm.X1", "fm.X2":
        assert as_student.get(item.get_absolute_url() + "reading/", {"part": part}).status_code == 403
    assert pages[1].text.count("<th>Part ") == len(pages[1].context["problem_page"].parts())
    listed = [part.question.id for part in pages[1].context["problem_page"].parts()]
    assert listed == ["fm.redundants", "MA", "RB", "M", "why", "n"]
    for degree in (2, 1) if feedback == "at_once" else (2,):
        assert "X₁" not in as_student.get(item.get_absolute_url()).text
        send(as_student, variant, n=degree)
    assert "sound" in as_student.get(item.get_absolute_url() + "reading/", check).text
    send(as_student, variant, n=1)
    assert earned(variant) == (feedback == "at_once")


def test_a_submission_that_always_fails_is_set_aside_and_costs_nothing(
    as_student, as_instructor, variant, course, monkeypatch
):
    monkeypatch.setattr("courses.grading.marking.marks_for", lambda *given: 1 / 0)
    send(as_student, variant, M=1)
    for _sweep in range(5):
        tasks.sweep()
    assert (Submission.objects.get().state, Failure.objects.get().count) == ("failed", 3)
    page, status = as_student.get(variant.item.get_absolute_url()).text, f"/courses/{course.pk}/status/"
    assert ("could not mark this" in page, page.count("2 attempts left")) == (True, 2)
    assert all(words in as_instructor.get(status).text for words in ("Set aside", "ZeroDivisionError"))
    monkeypatch.undo()
    as_instructor.post(status)
    assert (Submission.objects.get().state, Failure.objects.exists()) == ("marked", False)


def test_after_a_failure_the_next_answer_is_a_first_attempt(course, student, as_student):
    variant = published(course, attempt_penalty=50).items.get().variants.get()
    send(as_student, variant, M="unreadable")
    Submission.objects.update(state="pending", attempted={"M": "1 kN*m"}, tries=6)
    tasks.sweep()
    assert "stopped each time" in Failure.objects.get().error
    send(as_student, variant, **right_answers(variant))
    assert earned(variant) == 4


def test_a_set_whose_variants_fail_is_set_aside_too(course, student, monkeypatch):
    monkeypatch.setattr("courses.assignments.variants.fair_variant", lambda *given: 1 / 0)
    published(course)
    for _sweep in range(4):
        tasks.sweep()
    assert (Failure.objects.get().work, Failure.objects.get().count) == ("variants", 3)


def test_the_status_page_shows_the_oldest_waiting_submission(
    clock, as_student, as_instructor, variant, course, request
):
    send(as_student, variant, M=1)
    request.getfixturevalue("broker_down")
    clock("03-20 12:01:00")
    send(as_student, variant, M=2)
    clock("03-20 12:02:00")
    send(as_student, variant, v=1)
    clock("03-20 12:02:30")
    assert "90 s ago" in as_instructor.get(f"/courses/{course.pk}/status/").text


def test_an_exams_page_is_drawn_beforehand_and_again_after_an_upgrade(
    course, student, as_student, settings, monkeypatch
):
    exam = published(course, CANTILEVER, kind="exam", minutes=5)
    url = exam.items.get().get_absolute_url()
    assert "<svg" in Rendering.objects.get().pieces["described figure"][0]
    # From here on, a figure tells when it was drawn.
    monkeypatch.setattr(
        "courses.problem_page.page.draw_described", lambda variant: ("<svg>drawn for a request</svg>", "")
    )
    as_student.post(exam.get_absolute_url() + "start/")
    page = as_student.get(url).text
    assert Rendering.objects.get().pieces["described figure"][0] in page
    assert "drawn for a request" not in page
    settings.RELEASE_STAMP = "newer"
    assert "drawn for a request" in as_student.get(url).text
