"""A 60-minute exam that may be sat from 09:00 to 12:00 UTC on 21 March."""

from collections import Counter

import pytest

from courses import tasks
from courses.assignments.publishing import publish, save_assignment
from courses.models import Assignment, Sitting, Submission, Variant
from courses.problems.bank import store_revision
from tests.courses.grading.test_carried_slips_and_solutions import HINGE, PROBLEM, PROP
from tests.courses.sample import CANTILEVER, earned, moment, published, right_answers, send

RULES = {"kind": "exam", "minutes": 60, "opens_at": moment("03-21 09:00"), "deadline": moment("03-21 12:00")}


@pytest.fixture(params=["at_once", "after_deadline"])
def assignment(request, clock, course, student):
    return published(course, feedback=request.param, **RULES)


@pytest.fixture
def start(as_student, assignment, clock):
    def start(time):
        clock(time)
        return (
            as_student.post(assignment.get_absolute_url() + "start/", follow=True).text
            + as_student.get(assignment.get_absolute_url()).text
        )

    return start


def type_in(client, variant, **answers):
    data = {f"answer-{part.replace('_', '.')}": str(text) for part, text in answers.items()}
    return client.post(variant.item.get_absolute_url() + "autosave/", data).json()["saved"]


def test_the_problems_are_hidden_until_the_student_starts_and_the_clock_starts_once(as_student, variant, start, clock):
    url = variant.item.get_absolute_url()
    assert "cannot be started" in start("03-21 08:59")
    clock("03-21 09:30")
    assert {as_student.get(url + tail).status_code for tail in ("", "solution/", "reading/?part=M")} == {404}
    assert "Cantilever" in start("03-21 09:30")
    assert "until Sun 21 Mar 2027, 12:30 (Europe/Kyiv)" in start("03-21 09:50")
    assert as_student.get(url).status_code == 200


@pytest.mark.parametrize(
    ("started", "sent", "points"),
    [("09:30", "10:30", 4), ("09:30", "10:30:01", 0), ("11:30", "12:00", 4), ("11:30", "12:00:01", 0)],
)
def test_it_ends_after_its_time_or_at_the_deadline(as_student, variant, start, clock, started, sent, points):
    start(f"03-21 {started}")
    clock(f"03-21 {sent}")
    send(as_student, variant, **right_answers(variant))
    assert earned(variant) == points


def test_after_the_end_the_page_shows_the_text_that_was_marked(as_student, variant, start, clock):
    start("03-21 09:30")
    for text in "47.11", "47.11 +":
        type_in(as_student, variant, M=text)
    clock("03-21 10:31")
    page = as_student.get(variant.item.get_absolute_url()).text
    assert ('value="47.11"' in page, "Not read" in page) == (True, False)


def test_the_last_readable_answers_are_marked_with_the_page_closed(as_student, variant, start, clock):
    start("03-21 09:00")
    right = right_answers(variant)
    type_in(as_student, variant, M=1, v=right["v"])
    clock("03-21 09:59")
    type_in(as_student, variant, M=right["M"], v=f"{right['v']}e")
    tasks.sweep()
    assert not Submission.objects.exists()
    clock("03-21 10:00:01")
    assert not type_in(as_student, variant, M=2, v=2)
    tasks.sweep()
    tasks.submit_what_was_typed(variant.pk)
    assert earned(variant) == 4
    assert (Submission.objects.get().is_automatic, Submission.objects.get().received_at) == (
        True,
        moment("03-21 09:59"),
    )


def test_what_was_submitted_is_not_submitted_again_at_the_end(as_student, variant, start, clock):
    start("03-21 09:00")
    send(as_student, variant, M=right_answers(variant)["M"], v=1)
    clock("03-21 10:01")
    tasks.sweep()
    assert (Submission.objects.count(), earned(variant)) == (1, 1)


def test_handing_in_marks_what_was_typed_and_an_extension_reopens(as_student, as_instructor, variant, start, clock):
    start("03-21 09:00")
    url = variant.item.assignment.get_absolute_url()
    type_in(as_student, variant, M=right_answers(variant)["M"])
    as_student.post(url + "hand-in/")
    clock("03-21 09:11")
    assert "has ended" in as_student.get(url).text
    send(as_student, variant, **right_answers(variant))
    assert earned(variant) == 1
    as_instructor.post(url + "extensions/", {"who": f"student:{variant.student_id}", "extra_minutes": 1})
    send(as_student, variant, **right_answers(variant))
    assert earned(variant) == 4


def test_extra_time_runs_past_the_deadline_and_holds_back_everyones_answers(
    as_student, as_instructor, variant, enrol, browser_of, start, clock
):
    other = browser_of(enrol("other"))
    url = variant.item.assignment.get_absolute_url()
    as_instructor.post(url + "extensions/", {"who": f"student:{variant.student_id}", "extra_minutes": 30})
    assert "90 minutes" in start("03-21 11:00")
    other.post(url + "start/")
    clock("03-21 12:30")
    send(as_student, variant, **right_answers(variant))
    assert earned(variant) == 4
    solution = variant.item.get_absolute_url() + "solution/"
    assert other.get(solution).status_code == 403
    clock("03-21 12:31")
    assert other.get(solution).status_code == 200


def test_a_second_tab_changes_only_the_fields_that_were_edited_in_it(as_student, variant, start, clock):
    start("03-21 09:00")
    right = right_answers(variant)
    type_in(as_student, variant, M=right["M"])
    send(as_student, variant, M="", v=right["v"])
    stranger = {"answer-M": "1", "variant": variant.pk + 1}
    assert not as_student.post(variant.item.get_absolute_url() + "autosave/", stranger).json()["saved"]
    clock("03-21 10:01")
    tasks.sweep()
    assert earned(variant) == 4


def test_someone_who_missed_the_exam_sees_no_answer_and_can_sit_it_later(
    as_student, as_instructor, variant, start, clock
):
    clock("03-22 09:00")
    assert as_student.get(variant.item.get_absolute_url()).status_code == 404
    url = variant.item.assignment.get_absolute_url() + "extensions/"
    who = f"student:{variant.student_id}"
    as_instructor.post(url, {"who": who, "extra_minutes": 30})
    as_instructor.post(url, {"who": who, "deadline": "2027-03-23T12:00"})
    assert "90 minutes" in start("03-22 09:00")
    clock("03-22 14:00")
    assert "300 minutes ago" in as_instructor.post(url, {"who": who, "extra_minutes": 60}, follow=True).text


def test_unequal_draws_count_alike_in_the_gradebook(course, enrol, browser_of, as_instructor, clock):
    assignment = Assignment(course=course, title="Pool", deadline=moment("03-22 12:00"), draw=1)
    heavy = CANTILEVER.replace("points: 3", "points: 9")
    save_assignment(assignment, [store_revision("tests/light", CANTILEVER), store_revision("tests/heavy", heavy)])
    publish(assignment)
    for variant in (enrol(f"student{number}").variants.get() for number in range(6)):
        send(browser_of(variant.student), variant, **right_answers(variant))
    assert as_instructor.get(f"/courses/{course.pk}/grades/").text.count("<strong>7 of 7</strong>") == 6


def test_an_hour_is_sixty_minutes_when_the_clocks_go_forward(course, student, as_student, clock):
    exam = published(course, **RULES | {"opens_at": None, "deadline": moment("03-28 12:00")})
    clock("03-28 00:30")  # 02:30 in Kyiv
    assert "28 Mar 2027, 04:30 (Europe/Kyiv)" in as_student.post(exam.get_absolute_url() + "start/", follow=True).text
    assert Sitting.objects.get().started_at == moment("03-28 00:30")


def test_without_feedback_a_primary_system_can_change_and_the_last_valid_one_counts(course, student, as_student, clock):
    exam = published(course, PROBLEM, feedback="after_deadline", **RULES | {"opens_at": None})
    as_student.post(exam.get_absolute_url() + "start/")
    variant = student.variants.get()
    send(as_student, variant, **{"fm.redundants": PROP, "fm.X1": "4.444"})
    type_in(as_student, variant, fm_redundants=HINGE, fm_X1="33.33")
    type_in(as_student, variant, fm_redundants="[]", fm_X1="33.33")
    clock("03-20 13:01")
    tasks.sweep()
    assert Submission.objects.last().working["fm.redundants"] == HINGE
    assert earned(variant) == pytest.approx(1 / 3)


def test_each_student_draws_their_own_problems_from_a_pool(course, enrol, browser_of, as_instructor):
    students = [enrol(f"student{number}") for number in range(12)]
    assignment = Assignment(course=course, title="Pool", deadline=moment("12-31 12:00").replace(year=2099), draw=2)
    save_assignment(assignment, [store_revision(f"tests/{name}", CANTILEVER) for name in "abcd"])
    publish(assignment)
    drawn = [tuple(sorted(student.variants.values_list("item__position", flat=True))) for student in students]
    assert (set(map(len, drawn)), len(Counter(drawn)) > 1) == ({2}, True)
    client = browser_of(students[0])
    url = assignment.get_absolute_url()
    assert tuple(n for n in range(1, 5) if client.get(f"{url}problems/{n}/").status_code == 200) == drawn[0]
    assert "0 of 8" in client.get(url).text
    tasks.sweep()
    assert Variant.objects.count() == 24
    assert "Variants ready: 24 of 24" in as_instructor.get(url).text


def test_withdrawing_an_extension_closes_the_exam_that_it_reopened(as_student, as_instructor, variant, start, clock):
    start("03-21 09:00")
    assignment = variant.item.assignment
    as_student.post(assignment.get_absolute_url() + "hand-in/")
    clock("03-21 09:11")
    url = assignment.get_absolute_url() + "extensions/"
    for minutes in 5, 10:
        as_instructor.post(url, {"who": f"student:{variant.student_id}", "extra_minutes": minutes})
    withdraw = {"withdraw": assignment.extensions.last().pk}
    assert "ends 1 running exam" in as_instructor.post(url, withdraw).text
    as_instructor.post(url, withdraw | {"shorten_exams": ""})
    send(as_student, variant, **right_answers(variant))
    assert earned(variant) == 0


def test_marks_from_paper_are_on_the_exams_page(as_student, as_instructor, variant, clock):
    clock("03-22 09:00")
    work = f"{variant.item.get_absolute_url()}students/{variant.student_id}/"
    as_instructor.post(work, {"override": "", "part": "v", "points": "3", "reason": "On paper"})
    page = as_student.get(variant.item.assignment.get_absolute_url()).text
    assert "Your points: 3 of 4" in page
    assert "did not start" not in page
