"""Nobody sees the key to a variant on which they can still earn points. M is worth 1 point and v 3."""

import pytest

from courses import tasks
from courses.assignments.copying import copy_course
from courses.models import Assignment, Submission, Variant
from tests.courses.sample import CANTILEVER, draft, edit, moment, published, right_answers, send, set_points

pytestmark = pytest.mark.usefixtures("clock")
KEY = "Reference answers"
CHOICE = CANTILEVER + "  why: {ask: choice, options: [a, b, c, d], correct: b}\n"
EXAM = {"kind": "exam", "minutes": 60, "deadline": moment("03-21 12:00"), "feedback": "after_deadline"}


def homework(course, source=CANTILEVER, **rules):
    return published(course, source, **{"deadline": moment("03-22 12:00")} | rules)


def extend(client, assignment, student, **fields):
    fields = {"who": f"student:{student.pk}", "deadline": "2027-03-25T14:00"} | fields
    return client.post(assignment.get_absolute_url() + "extensions/", fields, follow=True)


def problem(assignment):
    return assignment.items.get().get_absolute_url()


def latest(student, assignment):
    return student.variants.filter(item__assignment=assignment).latest("round")


def shows_key(client, assignment, query=""):
    on_the_page = KEY in client.get(problem(assignment) + query).text
    assert on_the_page == (client.get(f"{problem(assignment)}solution/{query}").status_code == 200)
    return on_the_page


class TestAnExamWithOneAbsentStudent:
    @pytest.fixture
    def absent(self, enrol):
        return enrol("absent")

    @pytest.fixture
    def exam(self, course, student, absent, as_student, clock):
        exam = published(course, **EXAM)
        as_student.post(exam.get_absolute_url() + "start/")
        send(as_student, latest(student, exam), **right_answers(latest(student, exam)))
        clock("03-22 09:00")
        return exam

    def test_her_extension_takes_nothing_back_from_the_class(self, exam, absent, as_student, as_instructor, course):
        extend(as_instructor, exam, absent)
        for url in problem(exam), exam.get_absolute_url(), course.get_absolute_url():
            assert "4 of 4" in as_student.get(url).text
        assert shows_key(as_student, exam)

    @pytest.mark.parametrize("release", ["now", "after_deadline", "when_done"])
    def test_she_sees_neither_key_nor_marks_while_her_clock_runs(
        self, exam, absent, browser_of, as_instructor, clock, release
    ):
        extend(as_instructor, exam, absent)
        edit(as_instructor, exam, release=release, feedback="now")
        client = browser_of(absent)
        assert client.get(problem(exam)).status_code == 404
        client.post(exam.get_absolute_url() + "start/")
        assert "Wrong." not in send(client, latest(absent, exam), M=1).text
        assert not shows_key(client, exam)
        clock("03-22 10:01")
        assert "Wrong." in client.get(problem(exam)).text
        assert shows_key(client, exam) == (release == "now")
        clock("03-25 12:01")
        assert shows_key(client, exam)

    def test_a_later_deadline_for_her_sake_takes_nothing_back_either(self, exam, as_student, as_instructor):
        edit(as_instructor, exam, deadline="2027-03-25T14:00")
        assert "4 of 4" in as_student.get(problem(exam)).text
        assert shows_key(as_student, exam)

    def test_two_who_sit_it_later_wait_for_each_other(self, exam, absent, enrol, browser_of, as_instructor, clock):
        extend(as_instructor, exam, absent)
        extend(as_instructor, exam, enrol("also absent"), extra_minutes=30)
        client = browser_of(absent)
        client.post(exam.get_absolute_url() + "start/")
        clock("03-25 12:30")
        assert not shows_key(client, exam)
        clock("03-25 12:31")
        assert shows_key(client, exam)

    def test_she_starts_with_new_numbers_if_she_was_shown_the_key(self, exam, absent, browser_of, as_instructor):
        edit(as_instructor, exam, release="now")
        client = browser_of(absent)
        seen = latest(absent, exam)
        assert shows_key(client, exam)
        extend(as_instructor, exam, absent)
        client.post(exam.get_absolute_url() + "start/")
        assert right_answers(latest(absent, exam))["M"] != pytest.approx(right_answers(seen)["M"], rel=0.01)
        assert not shows_key(client, exam, "?round=1")


@pytest.mark.parametrize(
    ("feedback", "release", "has_marks", "has_key"),
    [
        ("now", "withheld", True, False),
        ("now", "after_deadline", True, False),
        ("withheld", "now", False, True),
        ("after_deadline", "after_deadline", False, False),
    ],
)
def test_marks_are_released_apart_from_solutions(
    course, student, enrol, as_student, as_instructor, clock, feedback, release, has_marks, has_key
):
    exam = published(course, **EXAM)
    extend(as_instructor, exam, enrol("slow"))
    as_student.post(exam.get_absolute_url() + "start/")
    send(as_student, latest(student, exam), M=1)
    clock("03-22 09:00")
    assert "An extension runs until" in edit(as_instructor, exam, feedback=feedback, release=release).text
    assert ("Your points" in as_student.get(problem(exam)).text) == has_marks
    assert shows_key(as_student, exam) == has_key


def test_now_shows_the_key_only_to_those_who_can_earn_no_more(course, student, as_student):
    assignment = homework(course, release="now")
    variant = latest(student, assignment)
    send(as_student, variant, M=right_answers(variant)["M"], v=1)
    assert not shows_key(as_student, assignment)
    send(as_student, variant, v=2)
    assert shows_key(as_student, assignment)


def test_practice_is_exempt(course, student, as_student):
    assignment = homework(course, kind="practice", release="now")
    assert shows_key(as_student, assignment)
    variant = latest(student, assignment)
    assert "Your points: 4 of 4" in send(as_student, variant, **right_answers(variant)).text
    assert student.variants.count() == 1


def test_a_late_joiner_sees_no_key_and_can_be_given_an_extension(course, enrol, browser_of, as_instructor, clock):
    assignment = homework(course)
    clock("03-23 12:00")
    joiner = enrol("joiner")
    client = browser_of(joiner)
    assert not shows_key(client, assignment)
    assert "closed before you joined" in client.get(problem(assignment)).text
    extend(as_instructor, assignment, joiner)
    send(client, joiner.variants.get(), **right_answers(joiner.variants.get()))
    assert set_points(joiner, assignment) == 4
    clock("03-26 12:00")
    assert shows_key(client, assignment)


class TestAfterSeeingTheKey:
    @pytest.fixture
    def assignment(self, course, student, as_student, clock):
        """M is right, and v has used one of three attempts."""
        assignment = homework(course, CHOICE, attempts=3, attempt_penalty=20)
        variant = latest(student, assignment)
        send(as_student, variant, M=right_answers(variant)["M"], v=1)
        clock("03-23 12:00")
        assert shows_key(as_student, assignment)
        return assignment

    @pytest.mark.parametrize("way", ["extension", "deadline", "late period", "group"])
    def test_every_way_of_reopening_gives_new_numbers(
        self, assignment, student, as_student, as_instructor, way, course
    ):
        seen = latest(student, assignment)
        if way == "extension":
            extend(as_instructor, assignment, student)
        elif way == "deadline":
            edit(as_instructor, assignment, deadline="2027-03-25T14:00")
        elif way == "late period":
            edit(as_instructor, assignment, late_until="2027-03-25T14:00")
        else:
            assignment.extensions.create(group="B", deadline=moment("03-25 12:00"), author=student)
            fields = {"students": [student.pk], "group": "B"}
            page = as_instructor.post(f"/courses/{course.pk}/people/group/", fields, follow=True).text
            assert "Week 1. Students who have seen their answers, and so get new numbers: 1" in page
            assert "as they were: 3." in page
        page = as_student.get(problem(assignment)).text
        assert "You have new numbers" in page
        assert KEY not in page
        assert not shows_key(as_student, assignment, "?round=1")
        assert right_answers(latest(student, assignment))["v"] != pytest.approx(right_answers(seen)["v"], rel=0.01)

    def test_points_and_attempts_carry_over(self, assignment, student, as_student, as_instructor):
        extend(as_instructor, assignment, student)
        page = as_student.get(problem(assignment)).text
        for words in "Answered correctly with your other numbers", "2 attempts left", "Your points: 1 of 5":
            assert words in page
        variant = latest(student, assignment)
        assert "Your points: 3.4 of 5" in send(as_student, variant, v=right_answers(variant)["v"]).text
        assert set_points(student, assignment) == pytest.approx(1 + 3 * 0.8)

    def test_an_override_reaches_what_was_earned_with_the_earlier_numbers(
        self, assignment, student, as_student, as_instructor
    ):
        extend(as_instructor, assignment, student)
        as_student.get(problem(assignment))
        fields = {"override": "", "part": "M", "points": "0", "reason": "Copied"}
        as_instructor.post(f"{problem(assignment)}students/{student.pk}/", fields)
        assert set_points(student, assignment) == 0

    def test_a_tab_with_the_old_numbers_earns_nothing(self, assignment, student, as_student, as_instructor):
        seen = latest(student, assignment)
        extend(as_instructor, assignment, student)
        fields = {"round": 1, "answer-v": right_answers(seen)["v"]}
        assert not as_student.post(problem(assignment) + "autosave/", fields).json()["saved"]
        assert "so this does not count" in as_student.post(problem(assignment), fields, follow=True).text
        assert set_points(student, assignment) == 1
        assert Submission.objects.last().typed["v"] == str(right_answers(seen)["v"])

    def test_an_extension_does_not_mark_a_late_copy_of_the_key(self, assignment, student, as_student, as_instructor):
        seen = latest(student, assignment)
        send(as_student, seen, **right_answers(seen))
        extend(as_instructor, assignment, student)
        assert set_points(student, assignment) == 1

    def test_an_extension_that_is_withdrawn_in_time_changes_nothing(
        self, assignment, student, as_student, as_instructor
    ):
        extend(as_instructor, assignment, student)
        as_instructor.post(assignment.get_absolute_url() + "extensions/", {"withdraw": assignment.extensions.get().pk})
        assert shows_key(as_student, assignment)
        assert student.variants.count() == 1

    def test_the_instructor_is_warned_of_answers_that_stay(self, assignment, student, as_student, as_instructor):
        assert "“Cantilever”. Parts: 3" in as_instructor.get(assignment.get_absolute_url() + "extensions/").text
        page = extend(as_instructor, assignment, student).text
        assert "and so get new numbers: 1" in page
        assert "as they were: 3." in page
        as_student.get(problem(assignment))
        page = as_instructor.get(assignment.get_absolute_url()).text
        assert "these students had seen them" in page
        assert "“Cantilever”. Parts: 3" in page

    def test_the_printed_sheet_has_the_new_numbers(self, assignment, student, as_instructor):
        extend(as_instructor, assignment, student)
        [(_student, _schedule, [problem_page])] = as_instructor.get(assignment.get_absolute_url() + "sheets/").context[
            "papers"
        ]
        assert problem_page.variant.parameters == student.variants.get(round=2).parameters

    def test_a_query_about_the_earlier_numbers_can_be_answered_on_the_new(
        self, assignment, student, as_student, as_instructor, course
    ):
        as_student.post(problem(assignment) + "query/", {"text": "Why is v wrong?"})
        extend(as_instructor, assignment, student)
        assert "Why is v wrong?" in as_student.get(problem(assignment)).text
        as_instructor.post(f"{problem(assignment)}students/{student.pk}/", {"reply": "", "text": "The sign"})
        assert not as_instructor.get(f"/courses/{course.pk}/queries/").context["waiting"]


def test_someone_who_has_not_looked_at_the_key_keeps_their_numbers(course, student, as_student, as_instructor, clock):
    assignment = homework(course)
    clock("03-23 12:00")
    as_student.get(assignment.get_absolute_url())
    extend(as_instructor, assignment, student)
    as_student.get(problem(assignment))
    assert student.variants.count() == 1


def test_the_worked_solution_counts_as_the_key(course, student, as_student, as_instructor, clock):
    assignment = homework(course)
    clock("03-23 12:00")
    as_student.get(problem(assignment) + "solution/")
    extend(as_instructor, assignment, student)
    assert "You have new numbers" in as_student.get(problem(assignment)).text


def test_late_work_from_before_the_key_is_marked_once_an_extension_covers_it(
    course, student, as_student, as_instructor, clock
):
    assignment = homework(course)
    variant = latest(student, assignment)
    clock("03-22 12:05")
    send(as_student, variant, M=right_answers(variant)["M"])
    clock("03-22 12:06")
    assert shows_key(as_student, assignment)
    send(as_student, variant, **right_answers(variant))
    for deadline in "2027-03-22T14:10", "2027-03-22T14:20":
        extend(as_instructor, assignment, student, deadline=deadline)
        assert set_points(student, assignment) == 1
    assert variant.submissions.count() == 3


def test_more_attempts_after_a_finished_problem_bring_new_numbers(course, student, as_student, as_instructor):
    assignment = homework(course, attempts=1, release="when_done")
    send(as_student, latest(student, assignment), M=1, v=1)
    assert shows_key(as_student, assignment)
    assert "and so get new numbers: 1" in edit(as_instructor, assignment, attempts=2).text
    assert as_student.get(problem(assignment)).text.count("1 attempt left") == 2
    assert latest(student, assignment).round == 2


def test_an_extension_gives_no_new_numbers_to_someone_out_of_attempts(
    course, student, as_student, as_instructor, clock
):
    assignment = homework(course, attempts=1)
    send(as_student, latest(student, assignment), M=1, v=1)
    clock("03-23 12:00")
    assert shows_key(as_student, assignment)
    extend(as_instructor, assignment, student)
    assert "Submit answers" not in as_student.get(problem(assignment)).text
    assert student.variants.count() == 1


def test_fixed_numbers_are_reported_in_every_part(course, student, as_student, as_instructor, clock):
    fixed = CANTILEVER.replace("{from: 2.1, to: 3.9, step: 0.2, unit: m}", "3 m")
    assignment = homework(course, fixed.replace("{from: 11, to: 49, step: 2, unit: kN}", "20 kN"))
    clock("03-23 12:00")
    assert shows_key(as_student, assignment)
    assert "as they were: 1, 2." in extend(as_instructor, assignment, student).text
    as_student.get(problem(assignment))
    assert latest(student, assignment).repeated_parts == ["M", "v"]


@pytest.mark.parametrize(("source", "is_withheld"), [(CHOICE, True), (CANTILEVER, False)], ids=["choice", "numbers"])
def test_a_key_waits_while_it_would_earn_points_in_another_set(
    course, student, as_student, as_instructor, clock, source, is_withheld
):
    earlier = homework(course, source)
    clock("03-23 12:00")
    rules = EXAM | {"deadline": moment("03-24 12:00")}
    assert ("is also in: Week 1" in as_instructor.get(draft(course, source, **rules).get_absolute_url()).text) == (
        is_withheld
    )
    exam = published(course, source, opens_at=moment("03-23 12:30"), **rules)
    assert shows_key(as_student, earlier)
    clock("03-23 12:30")
    assert shows_key(as_student, earlier) != is_withheld
    as_student.post(exam.get_absolute_url() + "start/")
    assert shows_key(as_student, earlier) != is_withheld
    as_student.post(exam.get_absolute_url() + "hand-in/")
    clock("03-23 12:31")
    assert shows_key(as_student, earlier)


def test_a_copied_course_does_not_release_marks_early(course, instructor):
    published(course, **EXAM | {"feedback": "now"})
    copy_course(course, "Next term", 365, instructor)
    assert Assignment.objects.latest("pk").feedback == "after_deadline"


def test_a_key_waits_if_one_of_its_numbers_happens_to_fit_another_set(course, student, as_student, clock):
    earlier = homework(course)
    homework(course, deadline=moment("03-29 12:00"))
    for variant, force, span in zip(student.variants.order_by("pk"), (21, 31), (3.1, 2.1), strict=True):
        Variant.objects.filter(pk=variant.pk).update(parameters=variant.parameters | {"P": force, "l": span})
    clock("03-23 12:00")
    assert not shows_key(as_student, earlier)


def test_an_exam_that_the_deadline_cut_short_stays_shown_when_the_deadline_moves(
    course, student, enrol, as_student, as_instructor, clock
):
    exam = published(course, **EXAM)
    clock("03-21 11:10")
    as_student.post(exam.get_absolute_url() + "start/")
    clock("03-21 12:05")
    extend(as_instructor, exam, enrol("absent"))
    clock("03-22 09:00")
    edit(as_instructor, exam, deadline="2027-03-24T14:00")
    assert shows_key(as_student, exam)


def test_new_numbers_are_compared_with_a_key_from_another_set_too(course, student, as_student, as_instructor, clock):
    source = CANTILEVER.replace("{from: 2.1, to: 3.9, step: 0.2, unit: m}", "3 m")
    source = source.replace("{from: 11, to: 49, step: 2, unit: kN}", "{choose: [20, 30], unit: kN}")
    first = homework(course, source)
    second = homework(course, source)
    clock("03-23 12:00")
    assert shows_key(as_student, first)
    assert shows_key(as_student, second)
    extend(as_instructor, second, student)
    as_student.get(problem(second))
    assert latest(student, second).repeated_parts == ["M", "v"]


def test_the_solution_waits_until_the_last_attempt_is_marked(course, student, as_student, request):
    variant = published(course, attempts=1, release="when_done").items.get().variants.get()
    broker_down = request.getfixturevalue("broker_down")
    solution = variant.item.get_absolute_url() + "solution/"
    send(as_student, variant, M=1, v=1)
    assert as_student.get(solution).status_code == 403
    broker_down.undo()
    tasks.sweep()
    assert as_student.get(solution).status_code == 200
