"""The gradebook, overrides, queries, files, plots and paper. M is worth 1 point and v 3."""

import csv
import io

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from openpyxl import load_workbook

from courses.models import Membership, Override, Submission
from grader.marking.feedback import _rules, mistake_titles
from grader.marking.mistake_words import MISTAKES
from tests.courses.sample import CANTILEVER, earned, moment, published, right_answers, send


@pytest.fixture
def assignment(clock, course, student):
    return published(course, deadline=moment("03-22 12:00"), late_until=moment("03-24 12:00"), late_penalty=25)


def work(variant):
    return f"{variant.item.get_absolute_url()}students/{variant.student_id}/"


def override(client, variant, **fields):
    return client.post(work(variant), {"override": "", "part": "v", "reason": "Right on paper"} | fields, follow=True)


def test_a_cell_leads_to_the_variant_the_typing_and_the_marks_but_to_no_answer_form(
    as_student, as_instructor, variant, course
):
    send(as_student, variant, M="4711 kNm", v=right_answers(variant)["v"])
    cell = f"{variant.item.assignment.get_absolute_url()}students/{variant.student_id}/"
    assert f'<a href="{cell}">3</a>' in as_instructor.get(f"/courses/{course.pk}/grades/").text
    assert work(variant) in as_instructor.get(cell).text
    page = as_instructor.get(work(variant)).text
    assert all(words in page for words in ("4711 kNm", "Wrong.", "Marked 100% right", "<svg"))
    assert 'name="answer-' not in page
    as_instructor.post(work(variant), {"answer-M": right_answers(variant)["M"]})
    assert Submission.objects.count() == 1


@pytest.mark.parametrize("tail", ["", "plain.csv"])
def test_the_queries_of_the_gradebook_grow_with_neither_students_nor_sets(
    as_instructor, assignment, course, enrol, browser_of, tail
):
    def count():
        with CaptureQueriesContext(connection) as queries:
            assert as_instructor.get(f"/courses/{course.pk}/grades/{tail}").status_code == 200
        return len(queries)

    few = count()
    for student in (enrol(f"other{number}") for number in range(5)):
        send(browser_of(student), student.variants.get(), M=1)
    published(course)
    assert count() == few


def test_an_override_needs_a_reason_is_shown_and_can_be_withdrawn(as_student, as_instructor, variant, clock):
    send(as_student, variant, v=1)
    clock("03-20 13:00")
    assert "required" in override(as_instructor, variant, points="2", reason="").text
    assert "from 0 to 3" in override(as_instructor, variant, points="4").text
    override(as_instructor, variant, points="1,5")
    assert earned(variant) == 1.5
    assert "Set to 1.5 by The Instructor: Right on paper" in as_student.get(variant.item.get_absolute_url()).text
    assert "withdrew the override" in override(as_instructor, variant, points="").text
    assert (earned(variant), Override.objects.count()) == (0, 2)


def test_an_override_can_lower_a_mark_but_not_what_is_earned_afterwards(as_student, as_instructor, variant, clock):
    send(as_student, variant, M=right_answers(variant)["M"], v=1)
    clock("03-20 13:00")
    override(as_instructor, variant, part="M", points="0")
    override(as_instructor, variant, points="1")
    assert earned(variant) == 1
    clock("03-20 14:00")
    send(as_student, variant, **right_answers(variant))
    assert earned(variant) == 3


@pytest.mark.parametrize(
    ("sent", "choice", "points"),
    [("03-21 12:00", "", 3), ("03-23 12:00", "", 2.25), ("03-25 12:00", "", 0), ("03-23 12:00", "none", 3)],
)
def test_late_rules_apply_to_an_override(as_student, as_instructor, variant, clock, sent, choice, points):
    clock(sent)
    send(as_student, variant, v=1)
    clock("03-26 12:00")
    override(as_instructor, variant, points="3", submission=choice)
    assert earned(variant) == points


def test_a_stray_submission_after_the_close_does_not_void_an_override(as_student, as_instructor, variant, clock):
    for time, text in ("03-21 12:00", 1), ("03-25 12:00", 2):
        clock(time)
        send(as_student, variant, v=text)
    assert "now has 2 of 4" in override(as_instructor, variant, points="2").text


def test_a_query_waits_for_the_staff_and_its_reply_reaches_the_student(
    as_student, assistant, browser_of, variant, course
):
    staff, inbox = browser_of(assistant), f"/courses/{course.pk}/queries/"
    as_student.post(variant.item.get_absolute_url() + "query/", {"text": "Why is <b>M</b> wrong?"})
    assert "Why is &lt;b&gt;M" in staff.get(inbox).text
    staff.post(work(variant), {"reply": "", "text": "Look at the sign."})
    assert "No query is waiting" in staff.get(inbox).text
    assert "Look at the sign." in as_student.get(variant.item.get_absolute_url()).text


@pytest.fixture
def exported(as_instructor, as_student, variant, course, enrol):
    send(as_student, variant, v=right_answers(variant)["v"])
    Membership.objects.filter(user=variant.student).update(roster_name="=Żółć(1) Їжак", number="007", group="A")
    enrol("-absent")
    published(course, deadline=moment("03-30 12:00"))
    return lambda name: as_instructor.get(f"/courses/{course.pk}/grades/{name}").content


def lines(data):
    assert data.startswith(b"\xef\xbb\xbf")
    return list(csv.reader(io.StringIO(data.decode("utf-8-sig"))))


def test_the_plain_file_has_blanks_until_a_set_closes_and_zeros_after(exported, clock):
    assert lines(exported("plain.csv"))[1][4:6] == ["", ""]
    clock("03-25 12:00")
    assert lines(exported("plain.csv")) == [
        ["Name", "E-mail address", "ID", "Group", "Week 1 [4]", "Week 1 #2 [4]", "Total", "Out of", "Percent"],
        ["'-absent", "'-absent@example.org", "", "", "0.0", "", "0.0", "4.0", "0.0"],
        ["'=Żółć(1) Їжак", "student@example.org", "007", "A", "3.0", "", "3.0", "4.0", "75.0"],
    ]


def test_the_layouts_for_moodle_and_canvas(exported):
    moodle, canvas = lines(exported("moodle.csv")), lines(exported("canvas.csv"))
    assert (moodle[0][:2], moodle[2][:2], moodle[2][3:]) == (
        ["Email address", "ID number"],
        ["student@example.org", "007"],
        ["3.0", ""],
    )
    assert canvas[0] == ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Week 1", "Week 1 #2"]
    assert canvas[1] == ["Points Possible", "", "", "", "", "4.0", "4.0"]
    assert canvas[3][1:] == ["", "007", "student@example.org", "A", "3.0", ""]


def test_in_a_workbook_names_and_ids_are_text_and_points_are_numbers(exported):
    row = load_workbook(io.BytesIO(exported("plain.xlsx?group=A"))).active[2]
    assert [(cell.value, cell.data_type) for cell in (row[0], row[2], row[4])] == [
        ("=Żółć(1) Їжак", "s"),
        ("007", "s"),
        (3, "n"),
    ]


def test_the_plots_count_scores_parts_and_mistakes(as_instructor, assignment, enrol, browser_of):
    for name, (moment_factor, sag_factor) in zip("abc", ((1, 1), (-1, 1), (-1, 1000)), strict=True):
        variant = enrol(name).variants.get()
        right = right_answers(variant)
        send(browser_of(variant.student), variant, M=moment_factor * right["M"], v=sag_factor * right["v"])
    found = as_instructor.get(assignment.get_absolute_url() + "plots/").context["statistics"]
    assert [bar.students for bar in found.spread()] == [1, 0, 0, 0, 0, 0, 0, 1, 0, 1]
    assert [(bar.length, bar.students) for bar in found.parts()[0][1]] == [(33, 3), (67, 3)]
    assert [(bar.label, bar.students) for bar in found.mistakes()] == [
        ("Wrong sign", 2),
        ("Wrong unit or power of ten", 1),
    ]


def test_every_diagnosis_has_a_title():
    assert mistake_titles().keys() == MISTAKES.keys() | _rules().keys()


def test_a_student_sees_what_is_due_next_and_their_progress_by_topic(as_student, variant, course, clock):
    sooner = published(course, CANTILEVER + "topics: [temperature]", title="Sooner", deadline=moment("03-21 12:00"))

    def overview():
        return as_student.get(course.get_absolute_url()).context["overview"]

    assert [row.assignment for row in overview().due_next()] == [sooner, variant.item.assignment]
    send(as_student, variant, **right_answers(variant))
    assert overview().by_topic() == [("Temperature", (0, 4)), ("Week 1", (4, 4))]
    clock("03-21 12:01")
    assert overview().due_next() == []


def test_each_student_has_a_sheet_with_their_numbers_and_only_the_key_has_answers(
    as_instructor, assignment, variant, enrol
):
    enrol("other")
    sheets, key = (as_instructor.get(assignment.get_absolute_url() + tail).text for tail in ("sheets/", "key/"))
    answer = f"−{-right_answers(variant)['M']:.4g}\u00a0kN·m"
    assert [page.count('<article class="paper') for page in (sheets, key)] == [2, 2]
    assert f"{variant.parameters['P']:g}\u00a0kN" in sheets.partition("<h2>student")[2]
    assert (answer in sheets, answer in key.partition("<h2>student")[2]) == (False, True)
