"""The student's newer answer counts, whatever fails or arrives out of turn. M is worth 1 point and v 3."""

import pytest

from courses import tasks
from courses.models import Submission
from courses.submissions.history import History
from courses.submissions.submit import submit
from tests.courses.grading.test_carried_slips_and_solutions import HINGE, PROBLEM, PROP
from tests.courses.sample import earned, moment, published, right_answers, send

pytestmark = pytest.mark.usefixtures("clock")


@pytest.fixture
def set_up(course, student):
    def set_up(*source, **rules):
        published(course, *source, **{"deadline": moment("03-22 12:00")} | rules)
        return student.variants.get()

    return set_up


@pytest.fixture
def send_and_fail(as_student, monkeypatch):
    def send_and_fail(variant, **answers):
        with monkeypatch.context() as patch:
            patch.setattr("courses.grading.marking.marks_for", lambda *given: 1 / 0)
            send(as_student, variant, **answers)
            for _sweep in range(2):
                tasks.sweep()
        assert Submission.objects.last().state == "failed"

    return send_and_fail


@pytest.fixture
def try_again(as_instructor, course):
    return lambda: as_instructor.post(f"/courses/{course.pk}/status/")


def attempts(variant):
    return {part: len(history.attempts) for part, history in History(variant).parts.items()}


def test_trying_a_failed_submission_again_does_not_lower_a_newer_answer(set_up, send_and_fail, try_again, as_student):
    variant = set_up(attempt_penalty=50)
    right = right_answers(variant)
    send_and_fail(variant, M=1, v=right["v"])
    send(as_student, variant, M=right["M"])
    try_again()
    assert earned(variant) == 4
    assert attempts(variant) == {"M": 1, "v": 1}
    page = as_student.get(variant.item.get_absolute_url()).text
    assert "Your points: 4 of 4" in page
    assert "a newer answer counts" in page


def test_trying_again_never_passes_the_attempt_limit(set_up, send_and_fail, try_again, as_student):
    variant = set_up(attempts=1)
    send_and_fail(variant, M=right_answers(variant)["M"])
    send(as_student, variant, M=1)
    try_again()
    assert attempts(variant) == {"M": 1, "v": 0}
    assert earned(variant) == 0


def test_of_two_failed_submissions_the_newer_is_marked(set_up, send_and_fail, try_again):
    variant = set_up(attempts=1)
    send_and_fail(variant, M=1)
    send_and_fail(variant, M=right_answers(variant)["M"])
    try_again()
    assert attempts(variant) == {"M": 1, "v": 0}
    assert earned(variant) == 1


def test_trying_again_does_not_undo_a_return_to_an_earlier_answer(set_up, send_and_fail, try_again, as_student):
    variant = set_up(feedback="after_deadline")
    right = right_answers(variant)["M"]
    send(as_student, variant, M=right)
    send_and_fail(variant, M=1)
    send(as_student, variant, M=right)
    try_again()
    assert earned(variant) == 1


def test_trying_again_does_not_bring_back_another_primary_system(set_up, send_and_fail, try_again, as_student):
    variant = set_up(PROBLEM)
    send_and_fail(variant, **{"fm.redundants": PROP, "fm.d11": "0.0036"})
    send(as_student, variant, **{"fm.redundants": HINGE, "fm.X1": "33.33"})
    try_again()
    assert History(variant).settled == {"fm.redundants": HINGE}
    assert attempts(variant)["fm.d11"] == 0


def test_a_failure_gives_its_attempt_back_to_an_answer_that_was_marked_meanwhile(set_up, as_student, monkeypatch):
    variant = set_up(attempt_penalty=50)
    with monkeypatch.context() as patch:
        patch.setattr(tasks.mark_submission, "delay", lambda pk: None)
        send(as_student, variant, M=1)
    send(as_student, variant, M=right_answers(variant)["M"])
    assert earned(variant) == 0.5
    Submission.objects.filter(state="pending").update(tries=6)
    tasks.sweep()
    assert earned(variant) == 1


@pytest.mark.parametrize("is_later_right", [True, False])
def test_with_marks_hidden_the_later_of_two_overlapping_submissions_counts(set_up, as_student, clock, is_later_right):
    variant = set_up(feedback="after_deadline")
    right = {part: str(value) for part, value in right_answers(variant).items()}
    later, earlier = (right["M"], "1") if is_later_right else ("1", right["M"])
    submit(variant, {"M": later}, moment("03-20 12:00:02"))
    submit(variant, {"M": earlier, "v": right["v"]}, moment("03-20 12:00:01"))
    assert earned(variant) == (4 if is_later_right else 3)
    clock("03-22 12:01")
    page = as_student.get(variant.item.get_absolute_url()).text
    assert f'value="{later}"' in page
    assert f"Your points: {earned(variant):g} of 4" in page


def test_a_repeat_of_the_last_answer_also_beats_one_that_it_overtook(set_up):
    variant = set_up(feedback="after_deadline")
    right = {"M": str(right_answers(variant)["M"])}
    submit(variant, right, moment("03-20 12:00:00"))
    submit(variant, right, moment("03-20 12:00:02"))
    submit(variant, {"M": "1"}, moment("03-20 12:00:01"))
    assert earned(variant) == 1


def test_a_late_answer_gains_nothing_from_overtaking_one_in_time(set_up):
    variant = set_up(feedback="after_deadline", late_until=moment("03-23 12:00"), late_penalty=50)
    submit(variant, {"M": str(right_answers(variant)["M"])}, moment("03-22 12:00:01"))
    submit(variant, {"M": "1"}, moment("03-22 12:00:00"))
    assert earned(variant) == 0.5


def test_a_tab_numbers_its_submissions_in_case_the_network_swaps_them(set_up, as_student, clock):
    variant = set_up(feedback="after_deadline")
    url = variant.item.get_absolute_url()
    as_student.post(url, {"answer-M": right_answers(variant)["M"], "sequence": "tab:10"})
    clock("03-20 12:00:01")
    as_student.post(url, {"answer-M": "1", "sequence": "tab:9"})
    assert earned(variant) == 1
    clock("03-20 12:01")
    for sequence in "other:1", "tab:nine", "tab:":
        as_student.post(url, {"answer-M": "2", "sequence": sequence})
        assert earned(variant) == 0


@pytest.mark.parametrize(
    ("rules", "time", "points"),
    [
        ({"feedback": "after_deadline"}, "03-22 12:01", 0),
        ({"feedback": "after_deadline", "late_until": moment("03-23 12:00"), "late_penalty": 50}, "03-22 12:01", 0.5),
        ({"attempt_penalty": 50}, "03-20 12:01", 0.5),
    ],
    ids=["closed", "late", "second attempt"],
)
def test_a_made_up_number_cannot_date_an_answer_back(set_up, as_student, clock, rules, time, points):
    variant = set_up(**rules)
    url = variant.item.get_absolute_url()
    as_student.post(url, {"answer-M": "1", "sequence": "tab:2"})
    clock(time)
    as_student.post(url, {"answer-M": right_answers(variant)["M"], "sequence": "tab:1"})
    assert earned(variant) == points
    assert Submission.objects.last().received_at == moment(time)


@pytest.mark.parametrize("feedback", ["at_once", "after_deadline"])
def test_a_double_click_that_is_stored_out_of_order_is_one_submission(set_up, feedback):
    variant = set_up(feedback=feedback)
    for second in 3, 1, 2:
        submit(variant, {"M": "1"}, moment(f"03-20 12:00:0{second}"))
    assert Submission.objects.count() == 1
