"""Background work that keeps failing."""

from courses import tasks
from courses.models import Failure, Submission
from tests.courses.sample import earned, published, right_answers, send


def test_a_submission_that_always_fails_is_stopped_and_costs_nothing(
    as_student, as_instructor, variant, course, monkeypatch
):
    monkeypatch.setattr("courses.grading.marking.marks_for", lambda *given: 1 / 0)
    send(as_student, variant, M=1)
    for _sweep in range(5):
        tasks.sweep()
    assert (Submission.objects.get().state, Failure.objects.get().count) == ("failed", 3)
    page = as_student.get(variant.item.get_absolute_url()).text
    status = f"/courses/{course.pk}/status/"
    assert ("could not mark this" in page, page.count("2 attempts left")) == (True, 2)
    assert all(words in as_instructor.get(status).text for words in ("Stopped after 3 failures", "ZeroDivisionError"))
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


def test_a_set_whose_variants_fail_is_stopped_too(course, student, monkeypatch):
    monkeypatch.setattr("courses.assignments.variants.fair_variant", lambda *given: 1 / 0)
    published(course)
    for _sweep in range(4):
        tasks.sweep()
    assert (Failure.objects.get().work, Failure.objects.get().count) == ("variants", 3)
