"""The problem was published with its load the wrong way up."""

import pytest

from courses import tasks
from courses.models import Grade, Regrade, Variant
from courses.problems.bank import store_revision
from tests.courses.sample import CANTILEVER, earned, published, right_answers, send

FAULTY = CANTILEVER.replace("Fy: -P", "Fy: P")


@pytest.fixture
def assignment(course, student):
    return published(course, FAULTY)


def preview(client, variant, source=CANTILEVER):
    fields = {"revision": store_revision("tests/cantilever", source).pk, "reason": "The load pointed up"}
    return client.post(variant.item.get_absolute_url() + "regrade/", fields, follow=True)


def apply(client, course):
    return client.post(f"/courses/{course.pk}/regrades/{Regrade.objects.last().pk}/", {"apply": ""}, follow=True)


def test_the_preview_says_who_moves_and_applying_overwrites_nothing(
    as_instructor, as_student, variant, course, enrol, browser_of
):
    lucky = enrol("lucky").variants.get()
    _idle = enrol("idle")
    send(as_student, variant, **right_answers(variant))
    send(browser_of(lucky.student), lucky, M=-right_answers(lucky)["M"])
    grades = list(Grade.objects.values())
    assert "Going up: 1. Going down: 1. Unchanged: 1." in preview(as_instructor, variant).text
    # The deflection follows from the moment that has the other sign, so it was carried.
    assert (earned(variant), earned(lucky), list(Grade.objects.values())) == (3, 1, grades)
    assert "Applied by The Instructor" in apply(as_instructor, course).text
    assert (earned(variant), earned(lucky), list(Grade.objects.values())[:2]) == (4, 0, grades)
    stored = Variant.objects.get(pk=variant.pk)
    assert (stored.revision, stored.parameters, stored.answers) == (
        variant.revision,
        variant.parameters,
        variant.answers,
    )
    page = as_student.get(variant.item.get_absolute_url()).text
    assert "The Instructor regraded this problem, from 3 to 4 points: The load pointed up" in page
    assert "Wrong." not in page


def test_the_preview_lists_students_by_surname(as_instructor, course, enrol, browser_of):
    item = published(course, FAULTY).items.get()
    for name in ("Ada Zed", "Zoe Able"):
        variant = enrol(name).variants.get()
        send(browser_of(variant.student), variant, **right_answers(variant))
    page = preview(as_instructor, item.variants.first()).text
    assert page.index("Zoe Able") < page.index("Ada Zed")


def test_later_answers_and_later_students_get_the_correction(as_instructor, as_student, variant, course, enrol):
    preview(as_instructor, variant)
    between = enrol("between").variants.get()
    apply(as_instructor, course)
    send(as_student, variant, **right_answers(variant))
    assert earned(variant) == 4
    for corrected in Variant.objects.get(pk=between.pk), enrol("late").variants.get():
        assert corrected.references["M"].value == pytest.approx(right_answers(corrected)["M"])


def test_a_wider_tolerance_counts_the_attempt_that_was_close(as_instructor, as_student, course, student):
    variant = published(course, attempt_penalty=50).items.get().variants.get()
    for factor in 1.03, 2:
        send(as_student, variant, M=factor * right_answers(variant)["M"])
    preview(as_instructor, variant, CANTILEVER.replace("at: A}", "at: A, tolerance: 5%}"))
    apply(as_instructor, course)
    assert earned(variant) == 1


def test_students_keep_their_values_when_ranges_or_units_change(as_instructor, as_student, variant, course):
    send(as_student, variant, **right_answers(variant))
    changed = CANTILEVER.replace("{from: 2.1, to: 3.9, step: 0.2, unit: m}", "{choose: [500, 600], unit: cm}")
    preview(as_instructor, variant, changed.replace("7000", "9000"))
    apply(as_instructor, course)
    assert earned(variant) == 4


def test_a_question_can_be_dropped(as_instructor, as_student, variant, course):
    send(as_student, variant, **right_answers(variant))
    preview(as_instructor, variant, CANTILEVER.replace("  M: {ask: moment, member: AB, at: A}\n", ""))
    apply(as_instructor, course)
    assert "Your points: 3 of 3" in as_student.get(variant.item.get_absolute_url()).text
    assert as_instructor.get(f"{variant.item.get_absolute_url()}students/{variant.student_id}/").status_code == 200


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [("unit: mm", "unit: cm", "Keep the unit"), ("  EI: 7000", "  k: {choose: [1, 2]}\n  EI: 7000", "no value for it")],
)
def test_a_correction_that_stored_answers_do_not_fit_is_refused(as_instructor, variant, old, new, cause):
    assert cause in preview(as_instructor, variant, CANTILEVER.replace(old, new)).text
    assert not Regrade.objects.exists()


@pytest.mark.parametrize(("options", "is_refused"), [("a, c, d", True), ("b, a, c, d", True), ("a, B, c, d, e", False)])
def test_an_option_may_be_reworded_but_not_moved(as_instructor, course, student, options, is_refused):
    source = CANTILEVER + "  why: {ask: choice, options: [%s], correct: c}"
    variant = published(course, source % "a, b, c, d").items.get().variants.get()
    assert ("options in their places" in preview(as_instructor, variant, source % options).text) == is_refused


def test_the_preview_shows_a_loss_from_a_new_question_and_names_overrides(as_instructor, as_student, variant):
    send(as_student, variant, M=-right_answers(variant)["M"])
    work = f"{variant.item.get_absolute_url()}students/{variant.student_id}/"
    as_instructor.post(work, {"override": "", "part": "v", "points": "1", "reason": "Half"})
    page = preview(as_instructor, variant, FAULTY + "  n: {ask: indeterminacy, points: 4}").text
    assert all(words in page for words in ("Going down: 1", "↓ 2 / 8", "Overrides stay in force"))


def test_a_variant_that_the_correction_cannot_solve_stays_as_it_was(as_instructor, as_student, variant, course):
    send(as_student, variant, M=-right_answers(variant)["M"])
    assert "is a mechanism" in preview(as_instructor, variant, CANTILEVER.replace("A: fixed", "A: pin")).text
    apply(as_instructor, course)
    assert earned(variant) == 1


def test_it_goes_on_in_the_background_after_a_lost_queue_and_is_done_once(
    as_instructor, as_student, variant, course, enrol, monkeypatch
):
    for number in range(11):
        enrol(f"other{number}")
    send(as_student, variant, M=right_answers(variant)["M"])
    preview(as_instructor, variant)
    for task in tasks.continue_regrade, tasks.mark_submission:
        monkeypatch.setattr(task, "delay", lambda pk: None)
    send(as_student, variant, **right_answers(variant))
    assert "Left: 12" in apply(as_instructor, course).text
    monkeypatch.undo()
    for _delivery in range(2):
        tasks.continue_regrade(Regrade.objects.get().pk)
    tasks.sweep()
    assert (earned(variant), Grade.objects.count(), Regrade.objects.get().state) == (4, 3, "applied")
