from datetime import timedelta

import pytest
from django.db import connection

from courses import tasks
from courses.grading.scores import Scores
from courses.grading.tallies import retally
from courses.models import Grade, Submission, Variant
from courses.submissions.history import History
from courses.submissions.submit import submit
from tests.courses.sample import close, right_answers, send


def left(variant):
    return {part: history.attempts_left for part, history in History(variant).parts.items()}


def score(variant):
    return Scores(Variant.objects.all()).of(variant.student_id, [variant.item])


def test_each_part_gets_its_own_verdict_and_points(as_student, variant):
    right = right_answers(variant)
    page = send(as_student, variant, M=-right["M"], v=right["v"]).text
    assert "Is only the sign wrong?" in page
    assert "Correct." in page
    assert "Your points: 3 of 4" in page
    assert score(variant) == (3, 4)


def test_a_double_click_counts_once(as_student, variant):
    send(as_student, variant, M=1, v=2)
    send(as_student, variant, M=1, v=2)
    assert Submission.objects.count() == Grade.objects.count() == 1
    assert left(variant) == {"M": 1, "v": 1}


def test_a_value_that_was_tried_before_costs_nothing_in_any_spelling(as_student, variant):
    send(as_student, variant, M="1.5")
    assert "Wrong." in send(as_student, variant, M="3/2 kNm", v=2).text
    assert left(variant) == {"M": 1, "v": 1}


def test_unreadable_text_says_why_and_is_kept_and_costs_no_attempt(as_student, variant):
    page = send(as_student, variant, M="-12,500", v="").text
    assert "could mean 12.500 or 12500" in page
    assert left(variant) == {"M": 2, "v": 2}
    assert Submission.objects.get().typed == {"M": "-12,500", "v": ""}


def test_an_unreadable_part_does_not_hold_up_the_others(as_student, variant):
    send(as_student, variant, M="twelve", v=right_answers(variant)["v"])
    assert left(variant) == {"M": 2, "v": 1}
    assert score(variant).earned == 3


def test_a_right_answer_after_the_last_attempt_earns_nothing(as_student, variant):
    for text in (1, 2, right_answers(variant)["M"]):
        page = send(as_student, variant, M=text).text
    assert "Correct." not in page
    assert "0 attempts left" in page
    assert score(variant).earned == 0


def test_a_solved_part_keeps_its_points(as_student, variant):
    send(as_student, variant, M=right_answers(variant)["M"])
    assert "Wrong." not in send(as_student, variant, M=1).text
    assert score(variant).earned == 1


def test_a_late_submission_is_kept_but_not_counted(as_student, variant):
    close(variant.item.assignment)
    assert "after the deadline" in send(as_student, variant, **right_answers(variant)).text
    assert Submission.objects.get().state == "not_counted"
    assert score(variant).earned == 0


def test_the_time_of_receipt_decides_not_the_time_of_marking(variant, broker_down):
    deadline = variant.item.assignment.deadline
    right = {part: str(value) for part, value in right_answers(variant).items()}
    on_time = submit(variant, {"M": right["M"]}, deadline)
    assert not submit(variant, right, deadline + timedelta(microseconds=1)).attempted
    close(variant.item.assignment)
    tasks.mark_submission(on_time.pk)
    assert score(variant).earned == 1


def test_the_task_is_queued_only_after_the_commit(as_student, variant, monkeypatch):
    seen = []
    monkeypatch.setattr(tasks.mark_submission, "delay", lambda pk: seen.append((pk, connection.in_atomic_block)))
    assert "Being marked" in send(as_student, variant, M=1).text
    assert seen == [(Submission.objects.get().pk, False)]


def test_a_submission_survives_a_broker_that_is_down(as_student, variant, broker_down):
    assert send(as_student, variant, **right_answers(variant)).status_code == 200
    assert score(variant).earned == 0
    broker_down.undo()
    tasks.sweep()
    assert score(variant) == (4, 4)


def test_a_task_delivered_twice_marks_once(as_student, variant):
    send(as_student, variant, M=1)
    tasks.mark_submission(Submission.objects.get().pk)
    assert Grade.objects.count() == 1


def test_the_form_works_without_scripts(as_student, variant):
    page = as_student.post(variant.item.get_absolute_url(), {"answer-M": right_answers(variant)["M"]}, follow=True)
    assert "Your points: 1 of 4" in page.text


def test_typed_text_stays_text(as_student, as_instructor, variant):
    url = variant.item.get_absolute_url()
    pages = send(as_student, variant, M='"><b>bold\0'), as_instructor.get(f"{url}students/{variant.student_id}/")
    for page in pages:
        assert "&quot;&gt;&lt;b&gt;bold" in page.text
        assert "<b>" not in page.text


def test_grades_cannot_be_changed_or_deleted(as_student, variant):
    send(as_student, variant, M=1)
    grade = Grade.objects.get()
    for change in (grade.save, grade.delete, Grade.objects.all().delete, lambda: Grade.objects.update(parts={})):
        with pytest.raises(TypeError, match="never changed"):
            change()


def test_the_newest_grade_of_a_submission_counts(as_student, variant):
    send(as_student, variant, M=right_answers(variant)["M"])
    Submission.objects.get().grades.create(parts={"M": {"status": "wrong", "diagnosis": None, "credit": 0}})
    retally(variant)
    assert score(variant).earned == 0


def test_the_history_shows_a_part_that_was_left_alone_as_unchanged(as_student, variant):
    send(as_student, variant, M=right_answers(variant)["M"], v=1)
    page = send(as_student, variant, M=right_answers(variant)["M"], v=2).text
    assert page.count("As before.") == 1
    assert "Not counted." not in page
