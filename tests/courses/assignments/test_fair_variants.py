"""The check before publishing, and the variants that a class is given."""

from collections import Counter

from courses.models import Assignment, Variant
from tests.courses.sample import CANTILEVER, draft, published

SIX = CANTILEVER.replace("to: 3.9", "to: 2.3").replace("to: 49", "to: 15")


def publish(client, assignment, **fields):
    return client.post(assignment.get_absolute_url() + "publish/", fields, follow=True).text


def test_a_concern_stops_publishing_until_the_instructor_has_read_it(as_instructor, course):
    assignment = draft(course, SIX)
    page = publish(as_instructor, assignment)
    assert "Too few distinct variants: 6" in page
    assert "Publish anyway" in page
    assert Assignment.objects.get().published_at is None
    assert "Published." in publish(as_instructor, assignment, anyway="")


def test_a_problem_with_no_fair_variant_cannot_be_published(as_instructor, course):
    page = publish(as_instructor, draft(course, CANTILEVER.replace("A: fixed", "A: pin")), anyway="")
    assert "is a mechanism" in page
    assert Assignment.objects.get().published_at is None


def test_the_page_of_a_draft_fetches_its_checks(as_instructor, course):
    url = draft(course).get_absolute_url()
    assert "data-pending" in as_instructor.get(url).text
    assert "Passes." in as_instructor.get(url, headers={"X-Requested-With": "fetch"}).text


def uses():
    return sorted(Counter(tuple(sorted(variant.parameters.items())) for variant in Variant.objects.all()).values())


def test_no_variant_is_shared_in_a_course_while_one_is_unused(course, enrol):
    for number in range(3):
        enrol(f"student{number}")
    published(course, SIX)
    published(course, SIX)
    assert uses() == [1] * 6
    enrol("late")
    assert uses() == [1, 1, 1, 1, 2, 2]


def test_when_they_run_out_a_set_still_has_no_two_alike(course, enrol):
    for number in range(5):
        enrol(f"student{number}")
    for assignment in (published(course, SIX) for _set in range(3)):
        assert len({str(variant.parameters) for variant in Variant.objects.filter(item__assignment=assignment)}) == 5


def test_students_do_not_get_the_bad_variants(course, enrol):
    for number in range(8):
        enrol(f"student{number}")
    # M = -Pl + 27.3 is zero for P = 13 kN and l = 2.1 m, and nearly so for two more.
    published(course, SIX.replace("Fy: -P}", "Fy: -P, M: 27.3}"))
    moments = [variant.parameters["P"] * variant.parameters["l"] - 27.3 for variant in Variant.objects.all()]
    assert len(moments) == 8
    assert min(map(abs, moments)) > 1.5
