"""Views that browse and export the problems that an instructor can choose from."""

from collections import Counter

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from courses.access import for_staff, visible_revision
from courses.forms.bank import SearchForm
from courses.models import Membership, Revision
from courses.problems.catalogue import catalogue, group_by_section
from courses.views.downloads import attachment, file_stem
from grader.authoring.archives import pack
from grader.bank.topics import topic_titles


@for_staff
def browse(request: HttpRequest, member: Membership) -> HttpResponse:
    """Show the problems that match the search, the member's drafts, and the ready-made sets."""
    entries = catalogue(member)
    form = SearchForm(request.GET, entries=entries)
    results = form.results()
    folder_sizes = Counter(entry.folder for entry in entries)
    context = {
        "course": member.course,
        "form": form,
        "count": len(results),
        "sections": group_by_section(results).items(),
        "drafts": member.course.drafts.filter(author=member.user),
        "sets": [(topic, title, folder_sizes[topic]) for topic, title in topic_titles().items()],
    }
    return render(request, "bank/browse.html", context)


@for_staff
def export(request: HttpRequest, member: Membership) -> HttpResponse:
    """Send the files of the problems that match the search, as a zip archive."""
    files = []
    for entry in SearchForm(request.GET, entries=catalogue(member)).results():
        name = entry.problem.bank_name or _file_stem_of(entry.revision)
        files.append((name, entry.revision.source))
    return attachment(pack(files), "problems.zip", "application/zip")


@for_staff
def download(request: HttpRequest, member: Membership, revision_id: int) -> HttpResponse:
    """Send the file of one revision."""
    revision = visible_revision(member, revision_id)
    return attachment(revision.source.encode(), f"{_file_stem_of(revision)}.yaml", "application/yaml")


def _file_stem_of(revision: Revision) -> str:
    return file_stem(revision, "problem")
