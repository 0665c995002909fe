"""Picking a language, and changing it in the middle of the work."""

import json

import pytest
from django.test import Client

from courses import tasks
from courses.models import Rendering, Submission, User
from tests.courses.grading.test_carried_slips_and_solutions import HINGE, PROBLEM
from tests.courses.sample import earned, published, send

# The reaction is P.
SMALL_LOAD = """
format: 1
title: {en: Cantilever, uk: Консоль, pl: Wspornik}
parameters: {P: 1.25 kN, l: {from: 2.1, to: 3.9, step: 0.2, unit: m}}
structure:
  nodes: {A: [0, 0], B: [l, 0]}
  members: {AB: {from: A, to: B, EI: 7000}}
  supports: {A: fixed}
  loads: [{node: B, Fy: -P}]
questions:
  R: {ask: reaction, node: A, along: y}
  M: {ask: moment, member: AB, at: A}
"""


def pick(client, code, **more):
    return client.post("/accounts/language/", {"language": code, **more})


def language_of(client, path="/accounts/reset/", **headers):
    return client.get(path, headers=headers)["Content-Language"]


@pytest.fixture
def assignment(course, student):
    return published(course, SMALL_LOAD)


def test_the_browsers_language_holds_until_one_is_picked():
    client = Client(headers={"Accept-Language": "de, uk-UA;q=0.8, en;q=0.5"})
    assert language_of(client) == "uk"
    assert pick(client, "pl", next="/accounts/reset/").url == "/accounts/reset/"
    assert language_of(client) == "pl"
    assert language_of(Client(headers={"Accept-Language": "de"})) == "en"


def test_a_pick_follows_the_account_and_leads_to_no_other_site(as_student, student, browser_of, as_instructor):
    assert pick(as_student, "uk", next="https://example.org/").url == "/"
    assert pick(as_student, "ru").status_code == 400
    assert [language_of(client) for client in (browser_of(student), as_instructor)] == ["uk", "en"]


@pytest.mark.parametrize(("code", "load", "moment"), [("uk", "1,25\u00a0кН", "кН·м"), ("pl", "1,25\u00a0kN", "kN·m")])
def test_numbers_and_units_follow_the_language(as_student, variant, code, load, moment):
    url = variant.item.get_absolute_url()
    assert "1.25\u00a0kN" in as_student.get(url).text
    pick(as_student, code)
    page = as_student.get(url).text
    assert (load in page, f">{moment}<" in page, "1.25\u00a0" in page) == (True, True, False)


@pytest.mark.parametrize(("code", "points"), [("en", 0), ("uk", 1), ("pl", 1)])
def test_three_digits_after_a_comma_are_decimals_only_where_the_comma_is_the_mark(as_student, variant, code, points):
    pick(as_student, code)
    send(as_student, variant, R="1,250")
    assert (earned(variant), Submission.objects.get().attempted) == (points, {"R": "1.25 kN"} if points else {})


def test_an_answer_stays_readable_after_a_change_of_language(as_student, as_instructor, variant, broker_down):
    pick(as_student, "uk")
    send(as_student, variant, R="1,250")
    pick(as_student, "en")
    send(as_student, variant, R="1,250", M="7")
    broker_down.undo()
    tasks.sweep()
    url = variant.item.get_absolute_url()
    pages = as_student.get(url).text, as_instructor.get(f"{url}students/{variant.student_id}/").text
    assert earned(variant) == 1
    assert all("Read as 1.25" in page and "Not read" not in page for page in pages)


def test_what_was_refused_in_english_counts_when_it_is_sent_again_in_polish(as_student, variant):
    send(as_student, variant, R="1,250")
    pick(as_student, "pl")
    assert "not_counted" not in as_student.get(variant.item.get_absolute_url()).text
    send(as_student, variant, R="1,250")
    assert earned(variant) == 1


def test_an_exam_marks_what_was_typed_in_an_earlier_language(clock, course, student, as_student):
    exam = published(course, SMALL_LOAD, kind="exam", minutes=10)
    variant = student.variants.get()
    as_student.post(exam.get_absolute_url() + "start/")
    for code, typed in ("pl", {"answer-R": "1,250"}), ("en", {"answer-M": "7"}):
        pick(as_student, code)
        as_student.post(variant.item.get_absolute_url() + "autosave/", typed)
    clock("03-20 12:11")
    tasks.sweep()
    assert earned(variant) == 1


def test_what_is_stored_is_the_same_in_every_language(course, enrol, browser_of):
    students = {code: enrol(code) for code in ("en", "uk", "pl")}
    published(course, PROBLEM)
    stored = set()
    for code, student in students.items():
        pick(client := browser_of(student), code)
        send(client, variant := student.variants.get(), **{"fm.redundants": HINGE, "fm.X1": "-33,33", "MA": "1,5"})
        submission = variant.submissions.get()
        stored.add(json.dumps([submission.attempted, submission.working, submission.grades.get().parts]))
    assert len(stored) == 1


def test_an_exam_is_prepared_in_the_language_that_each_student_is_likely_to_use(course, instructor, enrol):
    picked, signed_in, listed = map(enrol, ("picked", "signed-in", "listed"))
    for person, code in (instructor, "uk"), (picked, "en"):
        User.objects.filter(pk=person.pk).update(language=code)
    credentials = {"username": signed_in.email, "password": "correct horse"}
    Client(headers={"Accept-Language": "pl"}).post("/accounts/sign-in/", credentials)
    published(course, SMALL_LOAD, kind="exam", minutes=10)
    keys = [Rendering.objects.get(variant__student=user).key for user in (picked, signed_in, listed)]
    assert [key.split()[1] for key in keys] == ["en", "pl", "uk"]


@pytest.mark.parametrize(("code", "word"), [("uk", "парол"), ("pl", "hasł")])
def test_an_email_is_in_the_readers_language(student, mailoutbox, code, word):
    Client(headers={"Accept-Language": code}).post("/accounts/reset/", {"email": student.email})
    User.objects.update(language=code)
    Client(headers={"Accept-Language": "en"}).post("/accounts/reset/", {"email": student.email})
    assert [(word in email.subject.lower(), word in email.body) for email in mailoutbox] == [(True, True)] * 2
