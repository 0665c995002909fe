"""Views of a student's work as the staff see it. Nothing here can submit an answer."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _

from courses.access import for_staff, published_assignment, student_in, variant_of, visible_item
from courses.deadlines import schedule_of
from courses.forms.reviews import MessageForm, OverrideForm
from courses.grading.overrides import add_override
from courses.grading.queries import queries_waiting
from courses.grading.scores import Scores, out_of
from courses.models import Membership, Message, Variant
from courses.problem_page.key import answer_key
from courses.problem_page.page import ProblemPage
from courses.problem_page.score_breakdown import ScoreBreakdown
from courses.problem_page.verdicts import submission_rows
from courses.submissions.history import History


@for_staff
def student_in_set(request: HttpRequest, member: Membership, assignment_id: int, student_id: int) -> HttpResponse:
    """Show one student's times and scores in a set."""
    assignment = published_assignment(member, assignment_id)
    student = student_in(member, student_id)
    scores = Scores(Variant.objects.filter(item__assignment=assignment, student=student_id))
    context = {
        "course": member.course,
        "assignment": assignment,
        "student": student,
        "schedule": schedule_of(assignment, student_id),
        "rows": [(item, scores.of(student_id, [item])) for item in assignment.items_of(student_id)],
        "total": scores.of(student_id, assignment.items_of(student_id)),
        "scaled": scores.in_set(student_id, assignment),
        "now": timezone.now(),
    }
    return render(request, "grades/student.html", context)


@for_staff
def work(request: HttpRequest, member: Membership, assignment_id: int, position: int, student_id: int) -> HttpResponse:
    """Show one student's work on a problem, and take an override or a reply to their query."""
    item = visible_item(member, assignment_id, position)
    student = student_in(member, student_id)
    context: dict[str, object] = {
        "course": member.course,
        "assignment": item.assignment,
        "item": item,
        "student": student,
    }
    variant = variant_of(item, student_id, request.GET.get("round"))
    if variant is None:
        return render(request, "problems/waiting.html", context)
    history = History(variant)
    schedule = schedule_of(item.assignment, student_id)
    page_url = f"{request.path}?round={variant.round}"

    override_form = OverrideForm(request.POST if "override" in request.POST else None, history=history)
    if override_form.is_valid():
        add_override(override_form.build_override(member.user))
        score = out_of(ScoreBreakdown(history, schedule).score)
        messages.success(request, _("The override is recorded. The problem now has {score}.").format(score=score))
        return redirect(page_url)

    reply_form = MessageForm(request.POST if "reply" in request.POST else None)
    if reply_form.is_valid():
        variant.messages.create(author=member.user, is_reply=True, text=reply_form.cleaned_data["text"])
        messages.success(request, _("Your reply is on the student's page."))
        return redirect(page_url)

    solution_path = reverse("student_solution", args=[member.course_id, assignment_id, position, student_id])
    context |= {
        "variant": variant,
        "problem_page": ProblemPage(variant.grader_variant, history),
        "key": answer_key(variant.grader_variant, variant.references, history.current_answers().texts),
        "solution_url": f"{solution_path}?round={variant.round}",
        "submissions": submission_rows(history),
        "breakdown": ScoreBreakdown(history, schedule),
        "schedule": schedule,
        "rounds": item.variants.filter(student=student_id).order_by("round").values_list("round", flat=True),
        "thread": Message.objects.filter(variant__in=history.rounds).select_related("author"),
        "override_form": override_form,
        "message_form": reply_form,
    }
    return render(request, "problems/work.html", context)


@for_staff
def queries(request: HttpRequest, member: Membership) -> HttpResponse:
    """List the students' queries that have no reply yet."""
    waiting = queries_waiting(member.course).select_related(
        "author", "variant__item__assignment", "variant__item__revision"
    )
    return render(request, "grades/queries.html", {"course": member.course, "waiting": waiting})
