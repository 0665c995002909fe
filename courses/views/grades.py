"""The gradebook, its files and its plots."""

from django.core.paginator import Paginator
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils import timezone
from django.utils.safestring import SafeString, mark_safe

from courses.access import for_staff, published_assignment
from courses.infra.formatting import points
from courses.models import Membership, Tally
from courses.reports.exports import FORMATS, LAYOUTS
from courses.reports.gradebook import Gradebook, GradebookRow
from courses.reports.statistics import Statistics
from courses.views.downloads import attachment, file_stem

_ROWS_ON_A_PAGE = 500


def chosen_students(request: HttpRequest, member: Membership) -> QuerySet[Membership]:
    students, group = member.course.students(), request.GET.get("group", "").replace("\0", "")
    return students.filter(group=group) if group else students


@for_staff
def gradebook(request: HttpRequest, member: Membership) -> HttpResponse:
    book, wanted = Gradebook(member.course, timezone.now()), request.GET.get("q", "").casefold().strip()
    # Here and not in SQL, because SQLite knows the cases of Latin letters only.
    found = [
        each
        for each in chosen_students(request, member)
        if wanted in f"{each.name} {each.user.email} {each.number}".casefold()
    ]
    page = Paginator(found, _ROWS_ON_A_PAGE).get_page(request.GET.get("page"))
    stems = [
        reverse("student_in_set", args=[member.course_id, each.pk, 0]).removesuffix("0/") for each in book.assignments
    ]
    context = {
        "course": member.course,
        "assignments": book.assignments,
        "page": page,
        "rows": [(row, _cells(row, stems)) for row in book.rows(page)],
        "is_stale": Tally.objects.filter(is_stale=True, variant__item__assignment__course=member.course).exists(),
    }
    return render(request, "grades/book.html", context)


def _cells(row: GradebookRow, stems: list[str]) -> SafeString:
    """A template takes over a second for the cells of a large class. These hold only our own numbers and addresses."""
    texts = (points(cell.score.earned) if cell.counts else "–" for cell in row.cells)
    student = row.student.user_id
    return mark_safe(
        "".join(f'<td><a href="{stem}{student}/">{text}</a></td>' for stem, text in zip(stems, texts, strict=True))
    )


@for_staff
def export(request: HttpRequest, member: Membership, layout: str, suffix: str) -> HttpResponse:
    if layout not in LAYOUTS or suffix not in FORMATS:
        raise Http404
    book, (write, kind) = Gradebook(member.course, timezone.now()), FORMATS[suffix]
    lines = LAYOUTS[layout](book.assignments, book.rows(chosen_students(request, member)))
    return attachment(write(lines), f"{file_stem(member.course, 'grades')}-{layout}.{suffix}", kind)


@for_staff
def plots(request: HttpRequest, member: Membership, assignment_id: int) -> HttpResponse:
    assignment, students = published_assignment(member, assignment_id), chosen_students(request, member)
    found = Statistics(assignment, list(students.values_list("user", flat=True)))
    context = {"course": member.course, "assignment": assignment, "statistics": found, "class_size": students.count()}
    return render(request, "grades/plots.html", context)
