"""Browse and export the problems that an instructor can choose from."""

from collections import Counter

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from courses.access import for_staff, visible_revision
from courses.forms.bank import SearchForm
from courses.models import Membership, Revision
from courses.problems.catalogue import catalogue, on_shelves
from courses.views.downloads import attachment, file_stem
from grader.authoring.archives import pack
from grader.bank.topics import topic_titles


@for_staff
def browse(request: HttpRequest, member: Membership) -> HttpResponse:
    entries = catalogue(member)
    form, sizes = SearchForm(request.GET, entries=entries), Counter(entry.folder for entry in entries)
    found = form.found()
    context = {
        "course": member.course,
        "form": form,
        "count": len(found),
        "shelves": on_shelves(found).items(),
        "drafts": member.course.drafts.filter(author=member.user),
        "sets": [(topic, title, sizes[topic]) for topic, title in topic_titles().items()],
    }
    return render(request, "bank/browse.html", context)


@for_staff
def export(request: HttpRequest, member: Membership) -> HttpResponse:
    found = SearchForm(request.GET, entries=catalogue(member)).found()
    archive = pack((entry.problem.bank_name or _stem(entry.revision), entry.revision.source) for entry in found)
    return attachment(archive, "problems.zip", "application/zip")


@for_staff
def download(request: HttpRequest, member: Membership, revision_id: int) -> HttpResponse:
    revision = visible_revision(member, revision_id)
    return attachment(revision.source.encode(), f"{_stem(revision)}.yaml", "application/yaml")


def _stem(revision: Revision) -> str:
    return file_stem(revision, "problem")
