"""A student's problem page, and the requests that the page makes."""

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
from courses.assignments.new_numbers import renew_if_key_seen
from courses.deadlines import StudentSchedule
from courses.forms.reviews import MessageForm
from courses.infra.fast_sql import select_all
from courses.infra.formatting import milliseconds
from courses.infra.rate_limits import check_rate_limit
from courses.infra.request_data import is_fetch
from courses.models import Item, Membership, Submission, Variant
from courses.problem_page import previews
from courses.problem_page.answer_fields import posted_answers
from courses.submissions import drafts
from courses.submissions.history import History
from courses.submissions.submit import submit, takes_answers
from courses.views.problem_rendering import last_visible_correction, render_no_variant, render_page, render_update
from grader.marking.reader import AnswerReader

_SIGNER = Signer(salt="waiting")
# A browser tab and its number for a submission, as in "k3f9:2".
_SEQUENCE = re.compile("[0-9a-z]{1,20}:[0-9]{1,9}")
_CORRECTION_ID = re.compile("[0-9]{1,18}")


@for_members
def problem(request: HttpRequest, member: Membership, assignment_id: int, position: int) -> HttpResponse:
    """Show a student their variant of a problem, and take the answers that they post."""
    now = timezone.now()
    if member.is_staff:
        return _redirect_to_preview(request, member, assignment_id, position)
    item, schedule = own_item(member, assignment_id, position, now)
    variant = _variant_to_show(request, member, item, schedule, now)
    if variant is None:
        return render_no_variant(request, member, item, schedule, now)
    if item.assignment.is_exam and schedule.has_closed(now):
        exams.collect(item.assignment, member.user_id)

    # The page's JavaScript fetches the verdicts alone, so that typing and focus stay as they are.
    if request.method != "POST":
        if is_fetch(request):
            return render_update(request, member, variant, schedule, now)
        return render_page(request, member, variant, schedule, now)

    notice = _submit_answers(request, variant, schedule, now)
    if not is_fetch(request):
        return _redirect_to_page(request, item, notice)
    if not notice and schedule.shows_marks(now) and _is_pending(variant.pk):
        return _render_receipt(request, variant)
    return render_update(request, member, variant, schedule, now, notice)


def _redirect_to_preview(request: HttpRequest, member: Membership, assignment_id: int, position: int) -> HttpResponse:
    """Send one of the staff, who has no variant and cannot answer, to the problem's preview."""
    if request.method == "POST":
        raise PermissionDenied
    item = visible_item(member, assignment_id, position)
    return redirect("preview", member.course_id, item.revision_id)


def _redirect_to_page(request: HttpRequest, item: Item, notice: str) -> HttpResponse:
    """Send a browser that posted the form without JavaScript back to the page."""
    if notice:
        messages.warning(request, notice)
    return redirect(item)


def _render_receipt(request: HttpRequest, variant: Variant) -> HttpResponse:
    """Tell the page's JavaScript that the answers are stored, and where to ask whether they are marked."""
    return render(request, "problems/_received.html", {"waiting_url": _waiting_url(variant)})


def _requested_round(request: HttpRequest) -> str | None:
    """Return the round that the request names. A form does, so that a tab with earlier numbers answers those."""
    return request.POST.get("round") or request.GET.get("round")


def _variant_to_show(
    request: HttpRequest, member: Membership, item: Item, schedule: StudentSchedule, now: datetime
) -> Variant | None:
    """Return the round that is asked for, or else the latest. Only opening the page itself can bring new numbers."""
    round_number = _requested_round(request)
    variant = variant_of(item, member.user_id, round_number)
    if variant and not round_number and request.method != "POST" and not is_fetch(request):
        return renew_if_key_seen(variant, schedule, now)
    return variant


def _submit_answers(request: HttpRequest, variant: Variant, schedule: StudentSchedule, now: datetime) -> str:
    """Store the posted answers, and return the notice for the student, which is empty if all is well."""
    check_rate_limit(request, "submission")
    typed = _posted_answers(request, variant)
    if schedule.is_open(now) and _is_outdated(request, variant):
        drafts.autosave(variant, typed, now)
        return _(
            "The problem was corrected after you opened it. Your answers are kept as a draft, and used no attempt. "
            "Reload the page, read it again, and submit."
        )
    sequence = request.POST.get("sequence", "")
    if not _SEQUENCE.fullmatch(sequence):
        sequence = ""
    submit(variant, typed, now, schedule, sequence)
    if not schedule.is_open(now):
        return _("This arrived after the deadline. It is kept, but it does not count.")
    if variant.key_was_seen_by(now):
        return _("You have seen the answers for these numbers, so this does not count. Open the problem again.")
    if not any(text.strip() for text in typed.values()):
        return _("Type an answer to at least one part.")
    return ""


def _posted_answers(request: HttpRequest, variant: Variant) -> dict[str, str]:
    return posted_answers(request.POST, variant.grader_variant.problem.questions)


def _is_outdated(request: HttpRequest, variant: Variant) -> bool:
    """Return whether the page that sent this shows the problem as it was before a regrade changed it."""
    posted_id = request.POST.get("correction", "")
    if variant.correction_id is None or not _CORRECTION_ID.fullmatch(posted_id):
        return False
    shown_id = int(posted_id)
    if shown_id == variant.correction_id:
        return False
    correction = last_visible_correction(variant)
    return correction is not None and correction.pk > shown_id


def _is_pending(variant_id: int) -> bool:
    return bool(select_all(Submission, variant_id=variant_id, state=Submission.State.PENDING))


def _waiting_url(variant: Variant) -> str:
    return reverse("waiting", args=[_SIGNER.sign(str(variant.pk))])


@never_cache
@login_not_required
def waiting(request: HttpRequest, token: str) -> HttpResponse:
    """Tell whether marks are still to come for the variant whose ID is signed in the token.

    A whole class asks this while the workers are behind, so it reads no session.
    """
    try:
        variant_id = int(_SIGNER.unsign(token))
    except BadSignature:
        raise Http404 from None
    return JsonResponse({"pending": _is_pending(variant_id)})


def own_variant(
    request: HttpRequest, member: Membership, assignment_id: int, position: int, now: datetime
) -> tuple[Variant, StudentSchedule]:
    """Return the student's variant in the round that is asked for, or else the latest, and their schedule."""
    item, schedule = own_item(member, assignment_id, position, now)
    variant = variant_of(item, member.user_id, _requested_round(request))
    if variant is None:
        raise Http404
    return variant, schedule


@require_POST
@for_students
def autosave(request: HttpRequest, member: Membership, assignment_id: int, position: int) -> HttpResponse:
    """Save the fields that were edited as a draft, and tell whether they were saved."""
    now = timezone.now()
    variant, schedule = own_variant(request, member, assignment_id, position, now)
    check_rate_limit(request, "autosave")
    # A shared browser may hold the unsent typing of another student.
    is_for_this_variant = request.POST.get("variant", str(variant.pk)) == str(variant.pk)
    is_saved = is_for_this_variant and takes_answers(variant, schedule, now)
    if is_saved:
        drafts.autosave(variant, _posted_answers(request, variant), now)
    response = JsonResponse({"saved": is_saved})
    # These tell an open page what has changed since it was loaded.
    if schedule.sitting:
        response["X-Exam-Ends"] = milliseconds(schedule.closes)
    if _is_outdated(request, variant):
        response["X-Corrected"] = "1"
    return response


@for_students
def reading(request: HttpRequest, member: Membership, assignment_id: int, position: int) -> HttpResponse:
    """Show how a text would be read. This stores nothing and uses no attempt."""
    variant, _schedule = own_variant(request, member, assignment_id, position, timezone.now())
    withheld = History(variant).withheld
    part = request.GET.get("part")
    # A part that does not exist is refused in the same way, or trying X1, X2 and so on would count the redundants.
    if withheld and (part in withheld or part not in variant.grader_variant.problem.questions):
        raise PermissionDenied
    return render_preview(request, variant.grader_variant)


def render_preview(request: HttpRequest, variant: grader.Variant) -> HttpResponse:
    """Render how the request's `text` is read as an answer to its `part`, under its primary `system` if any."""
    check_rate_limit(request, "preview")
    part = request.GET.get("part", "")
    if part not in variant.problem.questions:
        raise Http404
    group = variant.problem.questions[part].group
    texts = {
        question.id: request.GET.get("system", "")
        for question in variant.problem.questions.values()
        if question.group == group and question.ask.answer_form == "primary_system"
    }
    reader = AnswerReader(variant, texts | {part: request.GET.get("text", "")})
    return render(request, "problems/_preview.html", {"preview": previews.preview(reader, part)})


@require_POST
@for_students
def another(request: HttpRequest, member: Membership, assignment_id: int, position: int) -> HttpResponse:
    """Give the student a new variant to practise on.

    It is the round after the one that the page showed, so that a double click makes only one.
    """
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
    """Send the student's query about a mark to the staff."""
    variant, _schedule = own_variant(request, member, assignment_id, position, timezone.now())
    form = MessageForm(request.POST)
    if not form.is_valid():
        context = {"course": member.course, "variant": variant, "message_form": form}
        return render(request, "problems/query.html", context)
    check_rate_limit(request, "message")
    variant.messages.create(author=member.user, is_reply=False, text=form.cleaned_data["text"])
    messages.success(request, _("Your query is sent. The reply will appear on this page."))
    return redirect(variant)
