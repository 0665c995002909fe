"""The pages that read a roster, preview what it would change, and import it.

The page carries the file's cells and the choices made so far, signed. So nothing is stored before the import, and what
is imported is exactly what was shown.
"""

from collections import Counter
from typing import NamedTuple

from django.contrib import messages
from django.core import signing
from django.core.exceptions import BadRequest, ValidationError
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from courses.access import for_instructors
from courses.forms.people import RosterForm
from courses.forms.rosters import ROWS_ON_A_PAGE, ColumnsForm, changed_ticks
from courses.models import Course, Membership
from courses.people import roster_import
from courses.people.roster_import import ImportStep
from courses.rosters import RosterError
from courses.rosters.drafts import Draft
from courses.rosters.records import Entry
from courses.views.confirming import asks_before_shortening_exams
from courses.views.notices import tell_of_regrouping

_SALT = "roster draft"
# Django takes a form of up to 2.5 MB.
_LARGEST_DRAFT = 2_000_000


class PreviewRow(NamedTuple):
    """A row of the preview. It has no step if the reader skips it or the instructor has unticked it."""

    row_index: int
    entry: Entry
    step: ImportStep | None


@for_instructors
@asks_before_shortening_exams
def roster(request: HttpRequest, member: Membership) -> HttpResponse:
    """Show the upload form, or the preview of the uploaded list. The preview posts back to this view too."""
    if "previewed" in request.POST:
        return _handle_preview_form(request, member.course)
    form = RosterForm(request.POST, request.FILES) if request.method == "POST" else RosterForm()
    if form.is_valid():
        try:
            return _render_preview(request, member.course, _shrink_to_fit(form.cleaned_data["draft"]))
        except RosterError as error:
            form.add_error(None, str(error))
    return render(request, "people/roster.html", {"course": member.course, "form": form})


def _sign(data: object) -> str:
    return signing.dumps(data, salt=_SALT, compress=True)


def _shrink_to_fit(draft: Draft) -> Draft:
    """Return a draft that the page can carry, without the unread cells if need be, or raise RosterError."""
    if len(_sign(draft.as_json())) <= _LARGEST_DRAFT:
        return draft
    if draft.table.usable:
        draft = draft.without_unread_cells()
        if len(_sign(draft.as_json())) <= _LARGEST_DRAFT:
            return draft
    raise RosterError(_("The list is too large to preview. Keep only the names, addresses, IDs and groups."))


def _steps_by_row(course: Course, draft: Draft) -> dict[int, ImportStep]:
    """Return the step of each row that is not skipped, by the row's index."""
    indexes = [index for index, entry in draft.table.entries.items() if not entry.reason]
    steps = roster_import.plan_import(course, draft.table.students, draft.surnames)
    return dict(zip(indexes, steps, strict=True))


def _urgency(row: PreviewRow) -> int:
    """Rank skipped rows first and changes next. A row keeps its rank when its tick changes."""
    if row.entry.is_doubtful or row.entry.is_repeat or (row.step and row.step.outcome == "skipped"):
        return 0
    if row.step and row.step.outcome == "changed":
        return 1
    return 2


def _render_preview(
    request: HttpRequest, course: Course, draft: Draft, form: ColumnsForm | None = None
) -> HttpResponse:
    table = draft.table
    steps = _steps_by_row(course, draft)
    rows = [PreviewRow(index, entry, steps.get(index)) for index, entry in table.entries.items()]
    rows.sort(key=_urgency)
    page = Paginator(rows, ROWS_ON_A_PAGE).get_page(request.POST.get("go") or request.POST.get("page"))
    counts: Counter[str] = Counter(row.step.outcome if row.step else "skipped" for row in rows)
    listed_member_ids = {step.member.pk for step in steps.values() if step.member}
    shown_indexes = [row.row_index for row in page if row.entry.student]
    form = form or ColumnsForm(draft)
    student_ids = set(course.students().order_by().values_list("pk", flat=True))
    context = {
        "course": course,
        "notes": draft.notes,
        "form": form,
        "is_usable": table.usable,
        "shows_columns": not steps or table.header is None or "columns" in request.POST or bool(form.errors),
        "page": page,
        "counts": counts,
        "unlisted": len(student_ids - listed_member_ids),
        "previewed": _sign([draft.as_json(), shown_indexes, roster_import.fingerprint(steps.values())]),
    }
    return render(request, "people/roster_preview.html", context)


def _handle_preview_form(request: HttpRequest, course: Course) -> HttpResponse:
    """Apply the changes made in the preview, then import, or show the preview again."""
    try:
        data, shown_indexes, fingerprint = signing.loads(request.POST["previewed"], salt=_SALT)
    except signing.BadSignature:
        raise BadRequest("This is no preview of a roster.") from None
    previewed_draft = Draft.from_json(data)
    # A request with none of the page's other fields changes nothing, though it ticks no row.
    if "page" not in request.POST:
        return _import(request, course, previewed_draft, fingerprint)
    ticks = changed_ticks(request.POST, previewed_draft, shown_indexes)
    form = ColumnsForm(previewed_draft, request.POST)
    if not form.is_valid():
        draft = previewed_draft.with_choices({}, ticks)
        return _render_preview(request, course, draft, ColumnsForm(draft, request.POST))
    draft = form.updated_draft(ticks)
    if "import" not in request.POST:
        return _render_preview(request, course, draft)
    if draft is previewed_draft:
        return _import(request, course, draft, fingerprint)
    before = _steps_by_row(course, previewed_draft)
    after = _steps_by_row(course, draft)
    course_has_changed = roster_import.fingerprint(before.values()) != fingerprint
    if form.has_changed() or course_has_changed or _has_side_effects(before, after, ticks):
        messages.warning(request, _("Nothing is imported yet. Check what your changes do, then import."))
        return _render_preview(request, course, draft)
    return _import(request, course, draft, roster_import.fingerprint(after.values()))


def _has_side_effects(before: dict[int, ImportStep], after: dict[int, ImportStep], ticks: dict[int, bool]) -> bool:
    """Return whether the changed ticks do more than leave out the unticked rows and add the ticked ones."""
    for index in before.keys() | after.keys():
        step = after.get(index)
        if index not in ticks:
            is_expected = step == before.get(index)
        elif ticks[index]:
            is_expected = step is not None and step.outcome == "added" and not step.notes
        else:
            is_expected = True
        if not is_expected:
            return True
    return False


def _import(request: HttpRequest, course: Course, draft: Draft, fingerprint: str) -> HttpResponse:
    """Import the draft if its steps still have this fingerprint, and otherwise show the preview again."""
    try:
        steps = roster_import.import_students(course, draft.table.students, fingerprint, draft.surnames)
    except ValidationError as error:
        messages.error(request, error.message)
        return _render_preview(request, course, draft)
    counts = Counter(step.outcome for step in steps)
    message = _("Imported. Added: {added}. Changed: {changed}.")
    messages.success(request, message.format(added=counts["added"], changed=counts["changed"]))
    changed_user_ids = [step.member.user_id for step in steps if step.member and step.outcome == "changed"]
    tell_of_regrouping(request, course, changed_user_ids)
    return redirect("people", course.pk)
