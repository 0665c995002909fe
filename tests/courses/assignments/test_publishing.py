from datetime import UTC, datetime

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from courses import tasks
from courses.models import Assignment, Revision, Variant
from courses.problems.bank import current_bank, store_revision
from grader.bank import bank_files
from tests.courses.sample import CANTILEVER, close, draft, published, right_answers, send


def fields(**changes):
    problems = [revision.problem_id for revision in current_bank()[:2]]
    usual = {"title": "Week 2", "deadline": "2099-07-01T12:00", "attempts": 3, "release": "withheld"}
    return usual | {"problems": problems} | changes


def test_a_set_is_made_from_the_bank_with_a_deadline_in_the_course_zone(as_instructor, course):
    page = as_instructor.post(f"/courses/{course.pk}/sets/new/", fields(), follow=True)
    assignment = Assignment.objects.get()
    assert assignment.deadline == datetime(2099, 7, 1, 9, tzinfo=UTC)  # Kyiv is three hours ahead in summer
    assert assignment.items.count() == 2
    assert "12:00 (Europe/Kyiv)" in page.text


@pytest.mark.parametrize(
    ("change", "error"),
    [
        ({"problems": []}, "Choose at least one problem"),
        ({"problems": [99999]}, "Select a valid choice"),
        ({"attempts": 0}, "greater than or equal to 1"),
        ({"deadline": "2027-03-28T03:30"}, "may not exist"),
        ({"deadline": "9999-12-31T23:59"}, "Check the year"),
    ],
)
def test_a_bad_form_names_the_cause_and_keeps_the_rest(as_instructor, course, change, error):
    page = as_instructor.post(f"/courses/{course.pk}/sets/new/", fields(**change))
    assert error in page.text
    assert 'value="Week 2"' in page.text
    assert not Assignment.objects.exists()


def test_publishing_stores_a_different_variant_for_each_student(as_instructor, course, enrol):
    for number in range(40):
        enrol(f"student{number}")
    page = as_instructor.post(draft(course).get_absolute_url() + "publish/", follow=True)
    assert "Variants ready: 40 of 40" in page.text
    assert len({tuple(sorted(variant.parameters.items())) for variant in Variant.objects.all()}) == 40
    for variant in Variant.objects.all():
        assert {part: found.value for part, found in variant.references.items()} == pytest.approx(
            right_answers(variant)
        )


def test_progress_is_shown_and_a_sweep_makes_up_for_a_lost_queue(as_instructor, as_student, course, broker_down):
    assignment = published(course)
    assert "Variants ready: 0 of 1" in as_instructor.get(assignment.get_absolute_url()).text
    assert "being prepared" in as_student.get(assignment.items.get().get_absolute_url()).text
    broker_down.undo()
    tasks.sweep()
    assert "Variants ready: 1 of 1" in as_instructor.get(assignment.get_absolute_url()).text


def test_a_student_who_joins_later_gets_a_variant_but_none_of_a_draft(assignment, course, enrol):
    draft(course)
    late = enrol("late")
    tasks.sweep()
    assert [variant.item.assignment for variant in late.variants.all()] == [assignment]


def test_generating_again_changes_nothing(variant):
    tasks.generate_variants(variant.item.assignment_id, variant.student_id)
    assert Variant.objects.get().parameters == variant.parameters


def test_a_problem_without_variants_tells_the_instructor_why(as_instructor, as_student, course):
    assignment = published(course, CANTILEVER.replace("A: fixed", "A: pin"))
    assert "is a mechanism" in as_instructor.get(assignment.get_absolute_url()).text
    assert "No variant of this problem" in as_student.get(assignment.items.get().get_absolute_url()).text


def test_a_set_whose_deadline_has_passed_is_not_published(as_instructor, course):
    close(assignment := draft(course))
    assert "deadline has passed" in as_instructor.post(assignment.get_absolute_url() + "publish/", follow=True).text
    assert Assignment.objects.get().published_at is None


def test_a_published_set_keeps_its_problems_when_edited(as_instructor, assignment, variant):
    as_instructor.post(assignment.get_absolute_url() + "edit/", fields())
    assignment = Assignment.objects.get()
    assert (assignment.title, assignment.deadline.year) == ("Week 2", 2099)
    assert list(assignment.items.all()) == [variant.item]


def test_only_a_draft_can_be_deleted(as_instructor, assignment, course):
    for problem_set in (assignment, draft(course)):
        as_instructor.post(problem_set.get_absolute_url() + "delete/")
    assert list(Assignment.objects.all()) == [assignment]


def test_the_bank_is_stored_once():
    assert current_bank() == current_bank()
    assert Revision.objects.count() == len(bank_files())


def test_a_new_revision_does_not_change_what_a_student_was_given(as_student, variant):
    newer = store_revision("tests/cantilever", CANTILEVER.replace("Fy: -P", "Fy: -2*P").replace("Cantilever", "Newer"))
    assert (newer.problem, newer.number) == (variant.revision.problem, 2)
    assert "Newer" not in as_student.get(variant.item.get_absolute_url()).text
    assert "Your points: 4 of 4" in send(as_student, variant, **right_answers(variant)).text
    with pytest.raises(TypeError, match="never changed"):
        newer.save()


def test_the_instructor_sees_grades_with_no_more_queries_for_more_students(as_instructor, as_student, variant, enrol):
    def grades():
        with CaptureQueriesContext(connection) as queries:
            return as_instructor.get(variant.item.assignment.get_absolute_url()).text, len(queries)

    send(as_student, variant, v=right_answers(variant)["v"])
    page, few = grades()
    assert "<strong>3 of 4</strong> (75%)" in page
    for number in range(5):
        enrol(f"other{number}")
    assert grades()[1] == few
