"""Own primary systems, carried slips, diagrams and worked solutions on the site. P = 30 kN, a = 2 m and l = 6 m."""

import json

import pytest

from courses.models import Assignment
from courses.submissions.history import History
from tests.courses.sample import close, earned, published, send
from tests.grader.files import CASES

PROBLEM = (CASES / "marking" / "marking-problem.yaml").read_text(encoding="utf-8") + (
    "  M: {ask: diagram, of: moment}\n  why: {ask: choice, options: [One, Two], correct: One}\n"
)
PROP = json.dumps([{"support": "B", "along": "y"}])
HINGE = json.dumps([{"support": "A", "along": "rz"}])


@pytest.fixture
def assignment(course, student):
    return published(course, PROBLEM, carried_credit=60)


def post(client, variant, **answers):
    return send(client, variant, **{part.replace("_", "."): text for part, text in answers.items()}).content.decode()


def statuses(variant):
    return {
        part: [attempt.status for attempt in history.attempts]
        for part, history in History(variant).parts.items()
        if history.attempts
    }


def test_a_slip_is_carried_at_the_credit_that_the_instructor_set(as_student, variant):
    post(as_student, variant, fm_redundants=PROP, fm_d11="0.009", fm_D1="-0.02667", fm_X1="2.963", MA="-42.22")
    assert statuses(variant) == {"fm.d11": ["wrong"], "fm.D1": ["correct"], "fm.X1": ["carried"], "MA": ["carried"]}
    assert earned(variant) == pytest.approx((1 + 0.6) / 3 + 0.6)
    assert "follows from your own" in as_student.get(variant.item.get_absolute_url()).content.decode()


def test_an_answer_is_carried_when_its_working_comes_in_later(as_student, variant):
    post(as_student, variant, fm_redundants=PROP, MA="-42.22")
    post(as_student, variant, fm_redundants=PROP, fm_X1="2.963", MA="-42.22")
    assert statuses(variant) == {"fm.X1": ["wrong"], "MA": ["wrong"]}
    post(as_student, variant, fm_redundants=PROP, fm_d11="0.009", fm_X1="2.963", MA="-42.22")
    assert statuses(variant) == {"fm.d11": ["wrong"], "fm.X1": ["carried"], "MA": ["carried"]}


def test_a_value_that_cost_no_attempt_carries_nothing(as_student, variant):
    post(as_student, variant, fm_redundants=PROP, fm_X1="4.444")
    post(as_student, variant, fm_redundants=PROP, fm_X1="2.963", MA="-42.22")
    assert statuses(variant) == {"fm.X1": ["correct"], "MA": ["wrong"]}


def test_a_primary_system_can_change_until_it_has_earned_credit(as_student, variant):
    assert "choose a stable, determinate one first" in post(as_student, variant, fm_X1="33.33")
    post(as_student, variant, fm_redundants=PROP, fm_X1="33.33")
    post(as_student, variant, fm_redundants=HINGE, fm_X1="33.33")
    page = post(as_student, variant, fm_redundants=PROP, fm_d11="0.0001667")
    assert statuses(variant) == {"fm.X1": ["wrong", "correct"], "fm.d11": ["correct"]}
    assert "so it stays" in page


def test_a_diagram_earns_partial_credit_and_a_choice_is_a_radio_button(as_student, variant):
    drawing = {"AB": [{"start": "-33.3", "end": "17.8"}, {"start": "17.8", "end": "4"}]}
    page = post(as_student, variant, M=json.dumps(drawing), why="#1")
    assert earned(variant) == 1.5
    assert all(words in page for words in ("Partly right", "A hinge or a free end", "Look again at: AB, 2 m to B"))
    assert 'type="radio"' in as_student.get(variant.item.get_absolute_url()).text


@pytest.mark.parametrize(
    ("part", "text", "shown"),
    [
        ("RB", "Pa²/2l", r"\dfrac"),
        ("RB", "<b>", "has no meaning"),
        ("fm.redundants", HINGE, "is stable"),
        ("fm.redundants", '[{"support": "A", "along": "x"}]', "mechanism"),
    ],
)
def test_a_preview_stores_nothing(as_student, variant, part, text, shown):
    assert (
        shown
        in as_student.get(variant.item.get_absolute_url() + "reading/", {"part": part, "text": text}).content.decode()
    )
    assert not variant.submissions.exists()


def test_nothing_of_the_solution_is_on_the_page_before_its_release(as_student, variant):
    page = as_student.get(variant.item.get_absolute_url()).content.decode()
    assert not any(number in page for number in ("33.33", "17.78", "4.444", "solution/", "X₁, the"))


def test_the_worked_solution_is_released_when_the_instructor_chooses(as_student, variant, assignment):
    url = variant.item.get_absolute_url() + "solution/"
    post(as_student, variant, fm_redundants=HINGE, fm_X1="33.33")
    assert as_student.get(url).status_code == 403
    Assignment.objects.update(release=Assignment.Release.NOW)
    assert as_student.get(url).status_code == 403
    close(assignment)
    assert "X₁, the reaction moment at A" in as_student.get(url).content.decode()
    Assignment.objects.update(release=Assignment.Release.WITHHELD)
    assert as_student.get(url).status_code == 403
    Assignment.objects.update(release=Assignment.Release.AFTER_DEADLINE)
    assert url in as_student.get(variant.item.get_absolute_url()).content.decode()


def test_a_fault_in_the_reader_loses_no_text(as_student, variant, monkeypatch):
    monkeypatch.setattr("courses.submissions.counting.canonical_answer", lambda *_: 1 / 0)
    post(as_student, variant, MA="-33.33")
    assert variant.submissions.get().typed["MA"] == "-33.33"
