"""Opening times, deadlines, late work, attempts and extensions, on a frozen clock. M is worth 1 point and v 3."""

import pytest

from courses import tasks
from courses.assignments.publishing import save_assignment
from courses.models import Assignment, Variant
from tests.courses.sample import CANTILEVER, earned, moment, published, right_answers, send

pytestmark = pytest.mark.usefixtures("clock")
LATE = {"late_until": moment("03-24 12:00"), "late_penalty": 25}


@pytest.fixture
def set_up(course, student):
    def set_up(source=CANTILEVER, **rules):
        assignment = published(course, source, **{"deadline": moment("03-22 12:00")} | rules)
        return Variant.objects.get(item__assignment=assignment, student=student)

    return set_up


def extend(client, variant, who, deadline):
    return client.post(variant.item.assignment.get_absolute_url() + "extensions/", {"who": who, "deadline": deadline})


def test_nothing_of_a_problem_is_shown_or_taken_before_the_opening_time(set_up, as_student, clock):
    variant = set_up(opens_at=moment("03-21 08:00"), release="now")
    url = variant.item.get_absolute_url()
    assert {as_student.get(url + tail).status_code for tail in ("", "solution/", "reading/?part=M")} == {404}
    assert send(as_student, variant, M=1).status_code == 404
    page = as_student.get(variant.item.assignment.get_absolute_url()).text
    assert ("Opens: Sun 21 Mar 2027, 10:00 (Europe/Kyiv)" in page, "Cantilever" in page) == (True, False)
    clock("03-21 08:00")
    assert as_student.get(url).status_code == 200


@pytest.mark.parametrize(
    ("time", "points"),
    [("03-22 12:00", 4), ("03-22 12:00:00.000001", 3), ("03-24 12:00", 3), ("03-24 12:00:00.000001", 0)],
)
def test_the_time_of_receipt_decides_however_late_the_marking(set_up, as_student, clock, broker_down, time, points):
    broker_down.undo()
    variant = set_up(**LATE)
    broker_down.setattr(tasks.mark_submission, "delay", lambda pk: None)
    clock(time)
    send(as_student, variant, **right_answers(variant))
    clock("03-30 12:00")
    broker_down.undo()
    tasks.sweep()
    assert earned(variant) == points


def test_a_part_that_was_right_in_time_loses_nothing_by_late_work_on_another(set_up, as_student, clock):
    variant = set_up(**LATE)
    send(as_student, variant, M=right_answers(variant)["M"])
    clock("03-23 12:00")
    assert "Less 25% for lateness" in send(as_student, variant, **right_answers(variant)).text
    assert earned(variant) == 1 + 3 * 0.75


def test_each_attempt_loses_credit_and_lateness_takes_its_share_of_the_rest(set_up, as_student, clock):
    variant = set_up(attempts=3, attempt_penalty=20, **LATE)
    send(as_student, variant, M=1, v="unreadable")
    send(as_student, variant, M=2, v=1)
    clock("03-23 12:00")
    send(as_student, variant, **right_answers(variant))
    assert earned(variant) == pytest.approx((0.6 + 3 * 0.8) * 0.75)


def test_a_choice_cannot_be_guessed_by_trying_each_option(set_up, as_student):
    variant = set_up(CANTILEVER + "  why: {ask: choice, options: [a, b, c, d], correct: b}", attempts=3)
    for option in "#1", "#2":
        send(as_student, variant, why=option)
    assert earned(variant) == 0


def test_a_change_of_the_penalty_reaches_the_scores_even_if_the_queue_is_lost(set_up, as_student, clock, monkeypatch):
    variant = set_up(**LATE)
    clock("03-23 12:00")
    send(as_student, variant, **right_answers(variant))
    monkeypatch.setattr(tasks.refresh_tallies, "delay", lambda: None)
    assignment = Assignment.objects.get()
    assignment.late_penalty = 50
    save_assignment(assignment, None)
    monkeypatch.undo()
    tasks.sweep()
    assert earned(variant) == 2


def test_an_extension_lifts_the_penalty_and_moves_the_late_period(set_up, as_student, as_instructor, clock):
    variant = set_up(**LATE)
    clock("03-23 12:00")
    send(as_student, variant, M=right_answers(variant)["M"])
    extend(as_instructor, variant, f"student:{variant.student_id}", "2027-03-25T14:00")
    assert earned(variant) == 1
    clock("03-27 12:00")
    page = as_student.get(variant.item.get_absolute_url()).text
    assert ("Extended deadline: Thu 25 Mar 2027, 14:00" in page, "Reference answers" in page) == (True, False)
    send(as_student, variant, **right_answers(variant))
    assert earned(variant) == 1 + 2.25
    url = variant.item.assignment.get_absolute_url() + "extensions/"
    as_instructor.post(url, {"withdraw": variant.item.assignment.extensions.get().pk})
    assert earned(variant) == 3


def test_a_groups_extension_follows_who_is_in_the_group(set_up, course, enrol, browser_of, as_instructor, clock):
    other = enrol("other")
    variant = set_up()
    as_instructor.post(f"/courses/{course.pk}/people/group/", {"students": [variant.student_id], "group": "B 1"})
    extend(as_instructor, variant, "group:B 1", "2027-03-25T14:00")
    clock("03-24 12:00")
    for answered in variant, other.variants.get():
        send(browser_of(answered.student), answered, **right_answers(answered))
    assert (earned(variant), earned(other.variants.get())) == (4, 0)


def test_an_extension_cannot_shorten_the_time(set_up, as_instructor):
    variant = set_up()
    assert "must end after" in extend(as_instructor, variant, f"student:{variant.student_id}", "2027-03-21T10:00").text


def test_a_deadline_is_one_instant_across_a_change_of_the_clocks(set_up, as_student, as_instructor, course, clock):
    variant = set_up()
    fields = {"title": "T", "release": "withheld", "deadline": "2027-03-28T02:30", "late_until": "2027-03-28T04:30"}
    as_instructor.post(variant.item.assignment.get_absolute_url() + "edit/", fields)
    assignment = Assignment.objects.get()
    assert (assignment.deadline, assignment.late_until) == (moment("03-28 00:30"), moment("03-28 01:30"))
    as_instructor.post(f"/courses/{course.pk}/settings/", {"title": "T", "time_zone": "America/New_York"})
    assert "Sat 27 Mar 2027, 20:30 (America/New York)" in as_student.get(assignment.get_absolute_url()).text


def test_an_hour_that_comes_twice_is_refused_when_typed_and_told_apart_when_shown(set_up, as_instructor):
    assignment = set_up(deadline=moment("10-31 01:30")).item.assignment
    assert "03:30 (Europe/Kyiv, UTC+02:00)" in as_instructor.get(assignment.get_absolute_url()).text
    fields = {"title": "T", "release": "withheld", "deadline": "2027-10-31T03:30"}
    assert "ambiguous" in as_instructor.post(assignment.get_absolute_url() + "edit/", fields).text


def test_without_feedback_nothing_tells_the_mark_and_the_last_answer_counts(set_up, as_student, course, clock):
    variant = set_up(feedback="after_deadline", attempts=1, attempt_penalty=50)
    right = right_answers(variant)
    item = variant.item
    send(as_student, variant, M=right["M"], v=1)
    send(as_student, variant, M=1, v=right["v"])
    pages = [send(as_student, variant, M=1, v="unreadable")]
    pages += map(
        as_student.get, (item.get_absolute_url(), item.assignment.get_absolute_url(), course.get_absolute_url())
    )
    for words in "Correct.", "Wrong.", " of 4", "readonly", "attempt left":
        assert not any(words in page.text for page in pages)
    assert earned(variant) == 3
    clock("03-22 12:01")
    assert "Your points: 3 of 4" in as_student.get(item.get_absolute_url()).text


def test_without_feedback_a_late_change_never_costs_what_was_in_on_time(set_up, as_student, clock):
    variant = set_up(feedback="with_solutions", release="withheld", **LATE)
    send(as_student, variant, M=right_answers(variant)["M"], v=1)
    clock("03-23 12:00")
    send(as_student, variant, **right_answers(variant))
    clock("03-25 12:00")
    assert earned(variant) == 1 + 2.25
    assert "Your points" not in as_student.get(variant.item.get_absolute_url()).text


def test_typing_survives_a_reload_uses_no_attempt_and_is_not_marked_in_homework(set_up, as_student, clock):
    variant = set_up()
    url = variant.item.get_absolute_url()
    assert as_student.post(url + "autosave/", {"answer-M": "-47.11"}).json() == {"saved": True}
    page = as_student.get(url).text
    assert all(words in page for words in ('value="-47.11"', "Not submitted.", "2 attempts left"))
    clock("03-22 12:01")
    assert as_student.post(url + "autosave/", {"answer-M": "1"}).json() == {"saved": False}
    tasks.sweep()
    assert (variant.submissions.count(), Variant.objects.get().autosave.typed["M"]) == (0, "-47.11")


def test_practice_gives_new_variants_and_shows_a_finished_ones_solution(set_up, as_student, as_instructor, course):
    first = set_up(kind="practice", deadline=None, release="when_done")
    url = first.item.get_absolute_url()
    assert as_student.get(url + "solution/").status_code == 403
    assert "Worked solution" in send(as_student, first, **right_answers(first)).text
    for _double_click in range(2):
        as_student.post(url + "another/", {"round": 1})
    _first, second = Variant.objects.order_by("round")
    assert second.parameters != first.parameters
    assert [as_student.get(f"{url}solution/?round={number}").status_code for number in (1, 2)] == [200, 403]
    assert "Your points: 0 of 4" in send(as_student, second, M=1).text
    assert "4 of 4" in as_student.get(first.item.assignment.get_absolute_url()).text
    assert "Week 1" not in as_instructor.get(f"/courses/{course.pk}/grades/").text


def test_work_that_was_in_time_stays_so_when_the_student_changes_group(
    set_up, course, as_student, as_instructor, clock
):
    variant = set_up(**LATE)
    move = f"/courses/{course.pk}/people/group/"
    as_instructor.post(move, {"students": [variant.student_id], "group": "A"})
    extend(as_instructor, variant, "group:A", "2027-03-25T14:00")
    clock("03-23 12:00")
    send(as_student, variant, **right_answers(variant))
    as_instructor.post(move, {"students": [variant.student_id], "group": "A-1"})
    assert earned(variant) == 4


def test_an_extension_given_afterwards_marks_the_work_that_it_covers(set_up, as_student, as_instructor, clock):
    variant = set_up()
    clock("03-22 12:05")
    send(as_student, variant, **right_answers(variant))
    clock("03-23 09:00")
    for deadline, points in ("14:04", 0), ("14:10", 4), ("14:20", 4):
        extend(as_instructor, variant, f"student:{variant.student_id}", f"2027-03-22T{deadline}")
        assert earned(variant) == points
    assert variant.submissions.count() == 2


def test_withdrawing_an_extension_takes_back_the_late_work_that_it_covered(set_up, as_student, as_instructor, clock):
    variant = set_up()
    clock("03-22 12:05")
    send(as_student, variant, **right_answers(variant))
    url = variant.item.assignment.get_absolute_url() + "extensions/"
    for _again in range(2):
        extend(as_instructor, variant, f"student:{variant.student_id}", "2027-03-22T14:10")
        assert earned(variant) == 4
        as_instructor.post(url, {"withdraw": variant.item.assignment.extensions.last().pk})
        assert earned(variant) == 0


@pytest.mark.parametrize("rules", [{}, LATE], ids=["refused", "late period"])
def test_without_feedback_excusing_a_worse_late_answer_lowers_nothing(set_up, as_student, as_instructor, clock, rules):
    variant = set_up(feedback="after_deadline", **rules)
    send(as_student, variant, **right_answers(variant))
    clock("03-22 12:01")
    send(as_student, variant, v=1)
    extend(as_instructor, variant, f"student:{variant.student_id}", "2027-03-25T14:00")
    assert earned(variant) == 4


@pytest.mark.parametrize("rules", [{}, LATE], ids=["refused", "late period"])
def test_without_feedback_a_second_extension_lowers_nothing_either(set_up, as_student, as_instructor, clock, rules):
    variant = set_up(feedback="after_deadline", **rules)
    for time, answers, deadline in ("12:01", right_answers(variant), "14:10"), ("12:11", {"v": 1}, "14:20"):
        clock(f"03-22 {time}")
        send(as_student, variant, **answers)
        extend(as_instructor, variant, f"student:{variant.student_id}", f"2027-03-22T{deadline}")
        assert earned(variant) == 4


@pytest.mark.parametrize("feedback", ["at_once", "after_deadline"])
def test_late_work_that_is_sent_again_in_time_outlasts_the_extension(
    set_up, as_student, as_instructor, clock, feedback
):
    variant = set_up(feedback=feedback)
    clock("03-22 12:05")
    send(as_student, variant, **right_answers(variant))
    extend(as_instructor, variant, f"student:{variant.student_id}", "2027-03-25T14:00")
    clock("03-22 12:10")
    send(as_student, variant, **right_answers(variant))
    assignment = variant.item.assignment
    as_instructor.post(assignment.get_absolute_url() + "extensions/", {"withdraw": assignment.extensions.get().pk})
    assert earned(variant) == 4
