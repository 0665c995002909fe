"""A student's problem page."""

import re
from datetime import datetime

from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.core.exceptions import PermissionDenied
from django.core.signing import BadSignature, Signer
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

import grader
from courses.access import for_members, for_students, own_item, variant_of, visible_item
from courses.assignments import exams, variants
from courses.assignments.new_numbers import renewed
from courses.deadlines import StudentSchedule
from courses.forms.reviews import MessageForm
from courses.infra.fast_sql import select_all
from courses.infra.formatting import milliseconds
from courses.infra.rate_limits import check_rate_limit
from courses.models import Item, Membership, Submission, Variant
from courses.problem_page import previews
from courses.problem_page.answer_fields import posted_answers
from courses.submissions import drafts, submit
from courses.submissions.history import History
from courses.views.problem_rendering import _is_in_place, _last_visible_correction, _page, _place
from grader.marking import Script

_SIGNER = Signer(salt="waiting")
_SEQUENCE = re.compile("[0-9a-z]{1,20}:[0-9]{1,9}")


@for_members
def problem(request: HttpRequest, member: Membership, assignment_id: int, position: int) -> HttpResponse:
    now = timezone.now()
    if member.is_staff:
        if request.method == "POST":
            raise PermissionDenied
        return redirect("preview", member.course_id, visible_item(member, assignment_id, position).revision_id)
    item, schedule = own_item(member, assignment_id, position, now)
    variant = _variant_to_show(request, item, schedule, member, now)
    context = _place(item, schedule, member, now)
    if variant is None:
        return render(request, "problems/waiting.html", context, status=409 if request.method == "POST" else 200)
    if item.assignment.is_exam and schedule.has_closed(now):
        exams.collect(item.assignment, member.user_id)
    if request.method == "POST":
        notice = _submit(request, variant, schedule, now)
        if not _is_in_place(request):
            if notice:
                messages.warning(request, notice)
            return redirect(item)
        if not notice and schedule.shows_marks(now) and _is_pending(variant.pk):
            return render(request, "problems/_received.html", {"waiting_url": _waiting_url(variant)})
        context["notice"] = notice
    return _page(request, member, History(variant, shows_marks=schedule.shows_marks(now)), context)


def _variant_to_show(
    request: HttpRequest, item: Item, schedule: StudentSchedule, member: Membership, now: datetime
) -> Variant | None:
    # A form names its round, so that a tab with earlier numbers answers those.
    number = request.POST.get("round") or request.GET.get("round")
    variant = variant_of(item, member.user_id, number)
    if variant and not number and request.method != "POST" and not _is_in_place(request):
        return renewed(variant, schedule, now)
    return variant


def _is_pending(variant_id: int) -> bool:
    return bool(select_all(Submission, variant_id=variant_id, state=Submission.State.PENDING))


def _waiting_url(variant: Variant) -> str:
    return reverse("waiting", args=[_SIGNER.sign(str(variant.pk))])


@never_cache
@login_not_required
def waiting(request: HttpRequest, token: str) -> HttpResponse:
    """Whether marks are still to come. A whole class asks this while the workers are behind, so it reads no session."""
    try:
        return JsonResponse({"pending": _is_pending(int(_SIGNER.unsign(token)))})
    except BadSignature:
        raise Http404 from None


def _typed(request: HttpRequest, variant: Variant) -> dict[str, str]:
    return posted_answers(request.POST, variant.restored.problem.questions)


def _submit(request: HttpRequest, variant: Variant, schedule: StudentSchedule, now: datetime) -> str:
    """Returns what to tell the student, if anything."""
    check_rate_limit(request, "submission")
    typed = _typed(request, variant)
    if schedule.is_open(now) and _is_outdated(request, variant):
        drafts.autosave(variant, typed, now)
        return _(
            "The problem was corrected after you opened it. Your answers are kept as a draft, and used no attempt. "
            "Reload the page, read it again, and submit."
        )
    sequence = request.POST.get("sequence", "")
    submit.submit(variant, typed, now, schedule, sequence if _SEQUENCE.fullmatch(sequence) else "")
    if not schedule.is_open(now):
        return _("This arrived after the deadline. It is kept, but it does not count.")
    if variant.is_spoiled(now):
        return _("You have seen the answers for these numbers, so this does not count. Open the problem again.")
    return "" if any(text.strip() for text in typed.values()) else _("Type an answer to at least one part.")


def _is_outdated(request: HttpRequest, variant: Variant) -> bool:
    """Return whether the page that sent this shows the problem as it was before a regrade changed it."""
    shown = request.POST.get("correction", "")
    if variant.correction_id is None or not re.fullmatch("[0-9]{1,18}", shown) or int(shown) == variant.correction_id:
        return False
    correction = _last_visible_correction(variant)
    return correction is not None and correction.pk > int(shown)


def own_variant(
    request: HttpRequest, member: Membership, assignment_id: int, position: int, now: datetime
) -> tuple[Variant, StudentSchedule]:
    item, schedule = own_item(member, assignment_id, position, now)
    if (variant := variant_of(item, member.user_id, request.POST.get("round") or request.GET.get("round"))) is None:
        raise Http404
    return variant, schedule


@require_POST
@for_students
def autosave(request: HttpRequest, member: Membership, assignment_id: int, position: int) -> HttpResponse:
    now = timezone.now()
    variant, schedule = own_variant(request, member, assignment_id, position, now)
    check_rate_limit(request, "autosave")
    # A shared browser may hold the unsent typing of another student.
    is_own = request.POST.get("variant", str(variant.pk)) == str(variant.pk)
    is_saved = is_own and schedule.is_open(now) and not variant.is_spoiled(now)
    if is_saved:
        drafts.autosave(variant, _typed(request, variant), now)
    response = JsonResponse({"saved": is_saved})
    # These tell an open page what has changed since it was loaded.
    if schedule.sitting:
        response["X-Exam-Ends"] = milliseconds(schedule.closes)
    if _is_outdated(request, variant):
        response["X-Corrected"] = "1"
    return response


@for_students
def reading(request: HttpRequest, member: Membership, assignment_id: int, position: int) -> HttpResponse:
    """How a text would be read. It stores nothing and uses no attempt."""
    variant, _schedule = own_variant(request, member, assignment_id, position, timezone.now())
    withheld, part = History(variant).withheld, request.GET.get("part")
    # A part that does not exist is refused in the same way, or trying X1, X2 and so on would count the redundants.
    if withheld and (part in withheld or part not in variant.restored.problem.questions):
        raise PermissionDenied
    return as_read(request, variant.restored)


def as_read(request: HttpRequest, variant: grader.Variant) -> HttpResponse:
    check_rate_limit(request, "preview")
    part = request.GET.get("part", "")
    if part not in variant.problem.questions:
        raise Http404
    script = Script(variant, {part: request.GET.get("text", "")})
    return render(request, "problems/_preview.html", {"preview": previews.preview(script, part)})


@require_POST
@for_students
def another(request: HttpRequest, member: Membership, assignment_id: int, position: int) -> HttpResponse:
    """The round after the one that the page showed, so that a double click makes one."""
    now = timezone.now()
    variant, schedule = own_variant(request, member, assignment_id, position, now)
    if not (schedule.assignment.is_practice and schedule.is_open(now)):
        raise PermissionDenied
    check_rate_limit(request, "variant")
    variants.generate(variant.item, member.user_id, variant.round + 1)
    return redirect(variant.item)


@require_POST
@for_students
def query(request: HttpRequest, member: Membership, assignment_id: int, position: int) -> HttpResponse:
    variant, _schedule = own_variant(request, member, assignment_id, position, timezone.now())
    if (form := MessageForm(request.POST)).is_valid():
        check_rate_limit(request, "message")
        variant.messages.create(author=member.user, is_reply=False, text=form.cleaned_data["text"])
        messages.success(request, _("Your query is sent. The reply will appear on this page."))
        return redirect(variant)
    return render(request, "problems/query.html", {"course": member.course, "variant": variant, "message_form": form})
