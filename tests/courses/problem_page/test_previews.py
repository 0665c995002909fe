"""What a check that uses no attempt may tell."""

import pytest

from tests.courses.grading.test_carried_slips_and_solutions import HINGE, PROBLEM
from tests.courses.sample import earned, published, send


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
        reading = as_student.get(url + "reading/", {"part": part, "text": text}).text
        # A preview repeats what was typed, and may differ in nothing else.
        return update, reading.replace("+", "-").replace("44.44", "33.33")

    assert seen(right) == seen(wrong)


def test_a_number_is_previewed_under_the_student_s_own_system_and_never_the_model_s(course, student, as_student):
    url = published(course, PROBLEM).items.get().get_absolute_url() + "reading/"
    query = {"part": "fm.X1", "text": "12*3/8"}
    assert "4.5" not in as_student.get(url, query).text
    assert "4.5\N{NO-BREAK SPACE}kN·m" in as_student.get(url, query | {"system": HINGE}).text


@pytest.mark.parametrize("feedback", ["at_once", "after_deadline"])
def test_the_check_of_a_primary_system_waits_until_the_degree_is_closed(course, student, as_student, feedback):
    item = published(course, PROBLEM + "  n: {ask: indeterminacy}\n", feedback=feedback).items.get()
    variant = item.variants.get()
    check = {"part": "fm.redundants", "text": HINGE}
    pages = [
        send(as_student, variant, **{"fm.redundants": HINGE, "fm.X1": "33.33"}),
        as_student.get(item.get_absolute_url()),
    ]
    assert not any(words in page.text for page in pages for words in ("is stable", "X₁", "Correct."))
    for part in "fm.redundants", "fm.X1", "fm.X2":
        assert as_student.get(item.get_absolute_url() + "reading/", {"part": part}).status_code == 403
    assert pages[1].text.count("<th>Part ") == len(pages[1].context["problem_page"].parts())
    listed = [part.question.id for part in pages[1].context["problem_page"].parts()]
    assert listed == ["fm.redundants", "MA", "RB", "M", "why", "n"]
    for degree in (2, 1) if feedback == "at_once" else (2,):
        assert "X₁" not in as_student.get(item.get_absolute_url()).text
        send(as_student, variant, n=degree)
    assert "is stable" in as_student.get(item.get_absolute_url() + "reading/", check).text
    send(as_student, variant, n=1)
    assert earned(variant) == (feedback == "at_once")


def test_a_state_of_a_primary_system_waits_for_the_degree_as_the_students_own_system_does(course, student, as_student):
    state = "  R1: {ask: reaction, node: A, along: y, state: 1, redundants: [{support: B, along: y}]}\n"
    item = published(course, PROBLEM + state + "  n: {ask: indeterminacy}\n").items.get()
    assert "X₁" not in as_student.get(item.get_absolute_url()).text
    send(as_student, item.variants.get(), n=1)
    assert "Primary system, unit state 1" in as_student.get(item.get_absolute_url()).text
