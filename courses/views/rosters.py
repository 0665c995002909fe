"""Read a roster, preview what it would change, and import it.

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
    index: int
    entry: Entry
    step: ImportStep | None


@for_instructors
@asks_before_shortening_exams
def roster(request: HttpRequest, member: Membership) -> HttpResponse:
    if "previewed" in request.POST:
        return _answer_preview(request, member.course)
    form = RosterForm(request.POST, request.FILES) if request.method == "POST" else RosterForm()
    if form.is_valid():
        try:
            return _preview(request, member.course, _small_enough(form.cleaned_data["draft"]))
        except RosterError as error:
            form.add_error(None, str(error))
    return render(request, "people/roster.html", {"course": member.course, "form": form})


def _signed(data: object) -> str:
    return signing.dumps(data, salt=_SALT, compress=True)


def _small_enough(draft: Draft) -> Draft:
    if len(_signed(draft.as_json())) <= _LARGEST_DRAFT:
        return draft
    if draft.table.usable:
        draft = draft.trimmed()
        if len(_signed(draft.as_json())) <= _LARGEST_DRAFT:
            return draft
    raise RosterError(_("The list is too large to preview. Keep only the names, addresses, IDs and groups."))


def _plan(course: Course, draft: Draft) -> dict[int, ImportStep]:
    """Return the step of each row that is not skipped, by its place."""
    indexes = [index for index, entry in draft.table.entries.items() if not entry.reason]
    return dict(zip(indexes, roster_import.plan_import(course, draft.table.students, draft.surnames), strict=True))


def _urgency(row: PreviewRow) -> int:
    """Rank skipped rows first and changes next. A row keeps its rank when its tick changes."""
    if row.entry.is_doubtful or row.entry.is_repeat or (row.step and row.step.outcome == "skipped"):
        return 0
    return 1 if row.step and row.step.outcome == "changed" else 2


def _preview(request: HttpRequest, course: Course, draft: Draft, form: ColumnsForm | None = None) -> HttpResponse:
    table = draft.table
    steps = _plan(course, draft)
    rows = sorted((PreviewRow(index, entry, steps.get(index)) for index, entry in table.entries.items()), key=_urgency)
    page = Paginator(rows, ROWS_ON_A_PAGE).get_page(request.POST.get("go") or request.POST.get("page"))
    counts = Counter[str](row.step.outcome if row.step else "skipped" for row in rows)
    listed = {step.member.pk for step in steps.values() if step.member}
    shown = [row.index for row in page if row.entry.student]
    form = form or ColumnsForm(draft)
    context = {
        "course": course,
        "notes": draft.notes,
        "form": form,
        "is_usable": table.usable,
        "shows_columns": not steps or table.header is None or "columns" in request.POST or bool(form.errors),
        "page": page,
        "counts": counts,
        "unlisted": len(set(course.students().order_by().values_list("pk", flat=True)) - listed),
        "previewed": _signed([draft.as_json(), shown, roster_import.fingerprint(steps.values())]),
    }
    return render(request, "people/roster_preview.html", context)


def _answer_preview(request: HttpRequest, course: Course) -> HttpResponse:
    try:
        data, shown, fingerprint = signing.loads(request.POST["previewed"], salt=_SALT)
    except signing.BadSignature:
        raise BadRequest("This is no preview of a roster.") from None
    previewed = Draft.from_json(data)
    # A request with none of the page's other fields changes nothing, though it ticks no row.
    if "page" not in request.POST:
        return _import(request, course, previewed, fingerprint)
    ticks = changed_ticks(request.POST, previewed, shown)
    form = ColumnsForm(previewed, request.POST)
    if not form.is_valid():
        draft = previewed.with_choices({}, ticks)
        return _preview(request, course, draft, ColumnsForm(draft, request.POST))
    draft = form.revised(ticks)
    if "import" not in request.POST:
        return _preview(request, course, draft)
    if draft is previewed:
        return _import(request, course, draft, fingerprint)
    before = _plan(course, previewed)
    after = _plan(course, draft)
    if form.has_changed() or roster_import.fingerprint(before.values()) != fingerprint or _is_new(before, after, ticks):
        messages.warning(request, _("Nothing is imported yet. Check what your changes do, then import."))
        return _preview(request, course, draft)
    return _import(request, course, draft, roster_import.fingerprint(after.values()))


def _is_new(before: dict[int, ImportStep], after: dict[int, ImportStep], ticks: dict[int, bool]) -> bool:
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
    try:
        steps = roster_import.import_students(course, draft.table.students, fingerprint, draft.surnames)
    except ValidationError as error:
        messages.error(request, error.message)
        return _preview(request, course, draft)
    counts = Counter(step.outcome for step in steps)
    message = _("Imported. Added: {added}. Changed: {changed}.")
    messages.success(request, message.format(added=counts["added"], changed=counts["changed"]))
    changed = [step.member.user_id for step in steps if step.member and step.outcome == "changed"]
    tell_of_regrouping(request, course, changed)
    return redirect("people", course.pk)
