"""The page that prints each student's problems, or the instructor's key to them."""

from datetime import datetime

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone

from courses.access import for_staff, published_assignment
from courses.assignments.new_numbers import renew_if_key_seen
from courses.deadlines import StudentSchedule, course_schedule_of
from courses.models import Membership, Variant
from courses.problem_page.page import PrintedPage
from courses.views.grades import chosen_students

_STUDENTS_AT_A_TIME = 30


@for_staff
def sheets(request: HttpRequest, member: Membership, assignment_id: int, is_key: bool = False) -> HttpResponse:
    """Show the problems of a page of students for printing, or with `is_key` their answers."""
    assignment = published_assignment(member, assignment_id)
    page = Paginator(chosen_students(request, member), _STUDENTS_AT_A_TIME).get_page(request.GET.get("page"))
    variants = Variant.objects.filter(item__assignment=assignment, student__in=[student.user_id for student in page])
    if assignment.is_practice:
        variants = variants.filter(round=1)
    variants = variants.select_related("item__assignment", "revision", "correction__regrade__revision")
    # A later round overwrites an earlier one.
    latest_variants = {(variant.student_id, variant.item_id): variant for variant in variants.order_by("round")}
    course_schedule = course_schedule_of([assignment])
    now = timezone.now()
    papers = []
    for student in page:
        schedule = course_schedule.for_student(assignment, student.user_id)
        problems = []
        for item in assignment.items_of(student.user_id):
            latest = latest_variants.get((student.user_id, item.pk))
            problems.append(_page_to_print(latest, schedule, now))
        papers.append((student, schedule, problems))
    context = {"course": member.course, "assignment": assignment, "page": page, "papers": papers, "is_key": is_key}
    return render(request, "grades/paper.html", context)


def _page_to_print(latest: Variant | None, schedule: StudentSchedule, now: datetime) -> PrintedPage | None:
    """Return the page of the variant that the student should work on, or None if it is not ready.

    This makes new numbers if the student needs them.
    """
    if latest is None:
        return None
    variant = renew_if_key_seen(latest, schedule, now)
    if variant is None:
        return None
    return PrintedPage(variant.grader_variant, references=variant.references)
