"""A beam was set with a clamp at A and a roller at B, and the clamp should have been a pin."""

import pytest

from courses import tasks
from courses.models import Regrade, Variant
from courses.problems.bank import store_revision
from courses.submissions.history import History
from tests.courses.sample import edit, moment, published, send, set_points

pytestmark = pytest.mark.usefixtures("clock")
CLAMPED = """
format: 1
title: Beam
statement: Find the reactions.
parameters:
  l: {from: 3, to: 8, step: 0.5, unit: m}
  q: {from: 10, to: 40, step: 1, unit: kN/m}
  EI: 7000 kN*m^2
structure:
  nodes: {A: [0, 0], B: [l, 0]}
  members: {AB: {from: A, to: B, EI: EI}}
  supports: {A: fixed, B: roller}
  loads: [{member: AB, qy: -q}]
questions:
  RA: {ask: reaction, node: A, along: y}
  RB: {ask: reaction, node: B, along: y}
"""
PINNED = CLAMPED.replace("A: fixed", "A: pin")
NEW_QUESTION = "  n: {ask: indeterminacy, points: 2}\n"


def clamped(variant):
    load = variant.parameters["q"] * variant.parameters["l"]
    return {"RA": 5 * load / 8, "RB": 3 * load / 8}


def pinned(variant):
    load = variant.parameters["q"] * variant.parameters["l"]
    return {"RA": load / 2, "RB": load / 2}


@pytest.fixture
def set_up(course, student):
    def set_up(**rules):
        # One reaction follows from the other on either beam. With no credit for that, each is right or wrong alone.
        usual = {"deadline": moment("03-22 12:00"), "attempts": 1, "carried_credit": 0}
        published(course, CLAMPED, **usual | rules)
        return student.variants.get()

    return set_up


@pytest.fixture
def preview(as_instructor):
    def preview(variant, source=PINNED):
        fields = {"revision": store_revision("tests/cantilever", source).pk, "reason": "A is a pin"}
        return as_instructor.post(variant.item.get_absolute_url() + "regrade/", fields, follow=True).text

    return preview


@pytest.fixture
def regrade(preview, as_instructor, course):
    def regrade(variant, source=PINNED, ticked=("keep_points",)):
        preview(variant, source)
        url = f"/courses/{course.pk}/regrades/{Regrade.objects.last().pk}/"
        return as_instructor.post(url, dict.fromkeys(("apply", *ticked), "on"), follow=True).text

    return regrade


def points(variant):
    return set_points(variant.student, variant.item.assignment)


def left(variant):
    return [part.attempts_left for part in History(Variant.objects.get(pk=variant.pk)).parts.values()]


def test_the_preview_warns_and_offers_that_nobody_goes_down(set_up, preview, as_student):
    variant = set_up()
    send(as_student, variant, **clamped(variant))
    page = preview(variant)
    for words in "changes what students saw: the figure.", "are given back", "↓ 0 / 2", '"keep_points" checked':
        assert words in page


@pytest.mark.parametrize(
    ("old", "new", "changed", "attempts_left"),
    [
        ("Find the reactions.", "Find both reactions.", "the statement", [1, 1]),
        ("Find the reactions.", "{en: Find the reactions., pl: Znajdź reakcje.}", "the statement", [1, 1]),
        ("EI: EI}", "EI: 2*EI}", "the given values", [1, 1]),
        ("qy: -q", "qy: q", "the figure", [1, 1]),
        ("node: B, along: y}", "node: B, along: y, text: Find R.}", "the questions", [0, 1]),
        ("node: B, along: y}", "node: B, along: y, tolerance: 3%, points: 2}", None, [0, 0]),
        ("title: Beam", "title: Propped beam", None, [0, 0]),
    ],
)
def test_attempts_come_back_for_the_parts_that_look_different(
    set_up, regrade, as_student, old, new, changed, attempts_left
):
    variant = set_up()
    send(as_student, variant, RA=1, RB=1)
    page = regrade(variant, CLAMPED.replace(old, new))
    assert (changed in page) if changed else ("changes what students saw" not in page)
    assert left(variant) == attempts_left


def test_work_that_was_right_keeps_its_points_and_is_not_called_wrong(set_up, regrade, as_student):
    variant = set_up()
    send(as_student, variant, **clamped(variant))
    assert "Going down: 0" in regrade(variant)
    page = as_student.get(variant.item.get_absolute_url()).text
    assert points(variant) == 2
    for words in "Your points: 2 of 2", "and keeps it", "so read it again: A is a pin":
        assert words in page
    assert "Wrong." not in page


def test_an_attempt_that_is_given_back_is_a_first_attempt(set_up, regrade, as_student):
    variant = set_up(attempts=2, attempt_penalty=50)
    send(as_student, variant, RA=1, RB=1)
    send(as_student, variant, **clamped(variant))
    regrade(variant, ticked=())
    assert points(variant) == 0
    assert left(variant) == [2, 2]
    send(as_student, variant, RA=pinned(variant)["RA"], RB=2)
    send(as_student, variant, **pinned(variant))
    assert points(variant) == 1.5


def test_the_instructor_can_leave_the_attempts_used(set_up, regrade, as_student):
    variant = set_up()
    send(as_student, variant, RA=1, RB=1)
    regrade(variant, ticked=["keep_attempts"])
    assert left(variant) == [0, 0]


def test_kept_credit_follows_extensions_overrides_and_a_later_regrade(
    set_up, regrade, as_student, as_instructor, clock
):
    variant = set_up(late_until=moment("03-24 12:00"), late_penalty=50)
    clock("03-23 12:00")
    send(as_student, variant, **clamped(variant))
    regrade(variant)
    regrade(variant, PINNED.replace("Beam", "Simple beam"))
    assert points(variant) == 1
    edit(as_instructor, variant.item.assignment, late_penalty=0)
    assert points(variant) == 2
    work = f"{variant.item.get_absolute_url()}students/{variant.student_id}/"
    as_instructor.post(work, {"override": "", "part": "RA", "points": "0", "reason": "Copied"})
    assert points(variant) == 1
    regrade(variant, ticked=())
    assert points(variant) == 0


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (CLAMPED + NEW_QUESTION, 2),
        (CLAMPED.replace("  RA: {ask: reaction, node: A, along: y}\n", ""), 0.5),
        (CLAMPED.replace("node: B, along: y}", "node: B, along: y, points: 9}"), 5),
    ],
    ids=["added", "dropped", "reweighted"],
)
def test_nobody_loses_their_share_when_the_questions_change(set_up, regrade, as_student, source, expected):
    variant = set_up()
    send(as_student, variant, RA=clamped(variant)["RA"])
    regrade(variant, source)
    assert points(variant) == pytest.approx(expected)
    assert f"Your points: {expected:g} of" in as_student.get(variant.item.get_absolute_url()).text


def test_an_override_takes_the_place_of_a_kept_share(set_up, regrade, as_student, as_instructor):
    variant = set_up()
    send(as_student, variant, **clamped(variant))
    regrade(variant, CLAMPED + NEW_QUESTION)
    assert points(variant) == 4
    work = f"{variant.item.get_absolute_url()}students/{variant.student_id}/"
    as_instructor.post(work, {"override": "", "part": "n", "points": "0", "reason": "Copied"})
    assert points(variant) == 2
    as_instructor.post(work, {"override": "", "part": "n", "points": "", "reason": "Not copied"})
    assert points(variant) == 4


def test_a_variant_that_cannot_be_solved_keeps_its_share_of_the_new_points(set_up, regrade, as_student):
    variant = set_up()
    send(as_student, variant, RA=clamped(variant)["RA"])
    mechanism = CLAMPED.replace("{A: fixed, B: roller}", "{A: pin}").replace(
        "  RB: {ask: reaction, node: B, along: y}\n", ""
    )
    assert "cannot be solved: 1" in regrade(variant, mechanism.replace("along: y}", "along: y, points: 4}"))
    assert points(variant) == 2
    assert "Your points: 2 of 4" in as_student.get(variant.item.get_absolute_url()).text


def test_credit_that_is_kept_with_a_penalty_can_be_bettered(set_up, regrade, as_student):
    variant = set_up(attempts=2, attempt_penalty=50, release="when_done")
    send(as_student, variant, RA=1, RB=1)
    send(as_student, variant, **clamped(variant))
    regrade(variant)
    assert "Reference answers" not in as_student.get(variant.item.get_absolute_url()).text
    send(as_student, variant, **pinned(variant))
    assert points(variant) == 2


def test_a_submission_that_waited_through_the_regrade_keeps_its_credit(set_up, regrade, as_student, monkeypatch):
    variant = set_up()
    with monkeypatch.context() as patch:
        patch.setattr(tasks.mark_submission, "delay", lambda pk: None)
        send(as_student, variant, **clamped(variant))
        regrade(variant)
    tasks.sweep()
    assert points(variant) == 2


def test_what_was_only_typed_in_an_exam_keeps_its_credit(set_up, regrade, as_student, clock):
    variant = set_up(kind="exam", minutes=60, feedback="after_deadline")
    as_student.post(variant.item.assignment.get_absolute_url() + "start/")
    as_student.post(variant.item.get_absolute_url() + "autosave/", {"answer-RA": clamped(variant)["RA"]})
    clock("03-20 12:30")
    regrade(variant)
    assert "so read it again" in as_student.get(variant.item.get_absolute_url()).text
    clock("03-20 13:01")
    tasks.sweep()
    assert points(variant) == 1


def test_with_marks_hidden_a_later_answer_to_another_part_loses_no_kept_credit(set_up, regrade, as_student):
    variant = set_up(feedback="after_deadline")
    send(as_student, variant, RA=clamped(variant)["RA"], RB=clamped(variant)["RB"])
    send(as_student, variant, RA=clamped(variant)["RA"], RB=1)
    regrade(variant)
    assert points(variant) == 1
    send(as_student, variant, RA=clamped(variant)["RA"], RB=pinned(variant)["RB"])
    assert points(variant) == 2


def test_a_page_from_before_the_correction_uses_no_attempt(set_up, regrade, as_student):
    variant = set_up()
    url = variant.item.get_absolute_url()
    regrade(variant)
    fields = {"correction": 0, "answer-RA": "47.11"}
    assert as_student.post(url + "autosave/", fields).has_header("X-Corrected")
    page = as_student.post(url, fields, follow=True)
    assert "corrected after you opened it" in page.text
    assert 'value="47.11"' in page.text
    assert left(variant) == [1, 1]
    as_student.post(url, fields | {"correction": page.context["variant"].correction_id})
    assert left(variant) == [0, 1]


def test_attempts_that_come_back_after_the_key_come_with_new_numbers(set_up, preview, regrade, as_student, student):
    variant = set_up(release="when_done")
    send(as_student, variant, RA=1, RB=1)
    assert "Reference answers" in as_student.get(variant.item.get_absolute_url()).text
    assert "get new numbers if they can earn points again: 1" in preview(variant)
    regrade(variant)
    assert "Reference answers" not in as_student.get(variant.item.get_absolute_url()).text
    second = student.variants.get(round=2)
    send(as_student, second, **pinned(second))
    assert points(variant) == 2
    assert "Unchanged: 1." in regrade(variant, CLAMPED)
    assert points(variant) == 2
