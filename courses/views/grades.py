"""The gradebook, its files and its plots."""

from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils import timezone
from django.utils.safestring import SafeString, mark_safe

from courses.access import for_staff, published_assignment
from courses.infra.formatting import points
from courses.models import Membership, Tally
from courses.models.ordering import sort_members
from courses.reports.exports import FORMATS, LAYOUTS, left_out_for_moodle
from courses.reports.gradebook import Gradebook, GradebookRow
from courses.reports.statistics import Statistics
from courses.views.downloads import attachment, file_stem

_ROWS_ON_A_PAGE = 500


def chosen_students(request: HttpRequest, member: Membership) -> list[Membership]:
    """Return the students of the group in the query string, or all of them, by surname."""
    students = sort_members(member.course.students().order_by())
    group = request.GET.get("group", "").replace("\0", "")
    if group:
        return [student for student in students if student.group == group]
    return students


def _search(students: list[Membership], query: str) -> list[Membership]:
    """Return those whose name, address or ID holds the query. SQLite would know the cases of Latin letters only."""
    query = query.casefold().strip()
    return [
        student for student in students if query in f"{student.name} {student.user.email} {student.number}".casefold()
    ]


@for_staff
def gradebook(request: HttpRequest, member: Membership) -> HttpResponse:
    """Show one page of the course's students, with their points in each graded set."""
    course = member.course
    book = Gradebook(course, timezone.now())
    students = chosen_students(request, member)
    matching = _search(students, request.GET.get("q", ""))
    page = Paginator(matching, _ROWS_ON_A_PAGE).get_page(request.GET.get("page"))
    url_prefixes = [
        reverse("student_in_set", args=[course.pk, assignment.pk, 0]).removesuffix("0/")
        for assignment in book.assignments
    ]
    context = {
        "course": course,
        "assignments": book.assignments,
        "page": page,
        "rows": [(row, _cells_html(row, url_prefixes)) for row in book.rows(page)],
        "is_stale": Tally.objects.filter(is_stale=True, variant__item__assignment__course=course).exists(),
        "left_out_for_moodle": left_out_for_moodle(students),
    }
    return render(request, "grades/book.html", context)


def _cells_html(row: GradebookRow, url_prefixes: list[str]) -> SafeString:
    """Return the cells of one row as HTML.

    A template takes over a second for the cells of a large class. These hold only our own numbers and addresses.
    """
    cells = []
    for cell, prefix in zip(row.cells, url_prefixes, strict=True):
        text = points(cell.score.earned) if cell.counts else "–"
        cells.append(f'<td><a href="{prefix}{row.student.user_id}/">{text}</a></td>')
    return mark_safe("".join(cells))


@for_staff
def export(request: HttpRequest, member: Membership, layout: str, suffix: str) -> HttpResponse:
    """Send the gradebook as a file, in one of the `LAYOUTS` and `FORMATS`."""
    if layout not in LAYOUTS or suffix not in FORMATS:
        raise Http404
    course = member.course
    book = Gradebook(course, timezone.now())
    lines = LAYOUTS[layout](book.assignments, book.rows(chosen_students(request, member)))
    write, content_type = FORMATS[suffix]
    return attachment(write(lines), f"{file_stem(course, 'grades')}-{layout}.{suffix}", content_type)


@for_staff
def plots(request: HttpRequest, member: Membership, assignment_id: int) -> HttpResponse:
    """Show how the class did in one set: its scores, its parts and its mistakes."""
    assignment = published_assignment(member, assignment_id)
    students = chosen_students(request, member)
    context = {
        "course": member.course,
        "assignment": assignment,
        "statistics": Statistics(assignment, [student.user_id for student in students]),
        "class_size": len(students),
    }
    return render(request, "grades/plots.html", context)
