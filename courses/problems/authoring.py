"""Store an author's drafts, and make revisions from drafts and from imported files."""

import re
from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from django.db import transaction
from django.utils.translation import gettext as _

from courses.languages import speaking
from courses.models import Draft, Item, Membership, Problem, Revision
from courses.problems.bank import add_revision
from courses.problems.catalogue import catalogue
from grader import ProblemError, parse_problem
from grader.authoring.archives import unpack
from grader.authoring.trees import read_tree, write_tree
from grader.i18n import current_language
from grader.variants.fairness import sample_variant

# The lengths of `Draft.title` and `Draft.writer`.
_LONGEST_TITLE = 200
_LONGEST_WRITER = 40
_BYTE_ORDER_MARK = "\ufeff"
_DOS_END_OF_FILE = "\x1a"


def storable_text(text: str) -> str:
    r"""Return the text with one kind of line end, and without the characters that PostgreSQL cannot store.

    >>> storable_text("one\r\ntwo\rthree")
    'one\ntwo\nthree'
    """
    text = text.removeprefix(_BYTE_ORDER_MARK).rstrip(_DOS_END_OF_FILE)
    text = re.sub("\r\n?", "\n", text)
    return re.sub("[\0\ud800-\udfff]", "\ufffd", text)


def title_in(source: str) -> str:
    """Return the title in a text that need not be a valid problem, or "" if none can be read.

    Of a title in several languages, it takes the current language, or else the first.
    """
    try:
        tree = read_tree(source)
    except ProblemError:
        return ""
    if not isinstance(tree, dict):
        return ""
    title = tree.get("title")
    if isinstance(title, dict):
        title = title.get(current_language()) or next(iter(title.values()), None)
    if not isinstance(title, str):
        return ""
    return title[:_LONGEST_TITLE]


def new_draft(member: Membership, source: str, base: Revision | None = None, title: str = "") -> Draft:
    """Create a draft with this text. `title` is used only if the text has none."""
    title = title_in(source) or storable_text(title)[:_LONGEST_TITLE]
    return member.course.drafts.create(author=member.user, source=storable_text(source), base=base, title=title)


def draft_of_copy(member: Membership, revision: Revision) -> Draft:
    """Create the draft of a new problem from a revision, with "(copy)" after its title in each language."""
    tree = read_tree(revision.source)
    assert isinstance(tree, dict)
    title = tree["title"]
    if isinstance(title, dict):
        tree["title"] = {language: _title_of_copy(text, language) for language, text in title.items()}
    else:
        tree["title"] = _title_of_copy(title, current_language())
    return new_draft(member, write_tree(tree, revision.source))


def _title_of_copy(title: object, language: str) -> str:
    with speaking(language):
        return _("{title} (copy)").format(title=title)


def draft_of_edit(member: Membership, revision: Revision) -> Draft:
    """Return the draft that the author has already begun from this revision, or else create one."""
    draft = member.course.drafts.filter(author=member.user, base=revision).first()
    return draft or new_draft(member, revision.source, revision)


class DraftUpdate(NamedTuple):
    """What one browser tab sends to be stored in a draft.

    Attributes:
        source: The text of the problem file.
        rows: The forms as JSON, or "" if the text says it all.
        version: The version of the draft that the tab last saw.
        writer: The name of the tab.
        base: The revision that the tab began from. It is used only if the draft is gone.
    """

    source: str
    rows: str
    version: int
    writer: str
    base: Revision | None = None


@transaction.atomic
def update_draft(member: Membership, draft_id: int, update: DraftUpdate) -> Draft:
    """Store a tab's work, and return the draft that holds it.

    If another tab has changed the draft, or saved or discarded it, this tab's work becomes a draft of its own.
    """
    draft = member.course.drafts.select_for_update().filter(author=member.user, pk=draft_id).first()
    source = storable_text(update.source)
    rows = storable_text(update.rows)
    if draft is None:
        draft = Draft(course=member.course, author=member.user, base=update.base)
    elif draft.source == source and draft.rows == rows:
        return draft
    elif draft.version != update.version and draft.writer != update.writer:
        draft = Draft(course=member.course, author=member.user, base=draft.base)
    draft.source = source
    draft.rows = rows
    draft.title = title_in(source) or draft.title
    draft.writer = storable_text(update.writer)[:_LONGEST_WRITER]
    draft.version += 1
    draft.save()
    return draft


def _require_solvable(source: str) -> None:
    """Raise `ProblemError` unless the text is a valid problem with a variant that can be solved."""
    sample_variant(parse_problem(source))


def save(draft: Draft) -> Revision:
    """Make a revision from a draft, and delete the draft unless it has changed meanwhile.

    A text that is the same as the newest revision's adds none. The course's unpublished sets take the revision.

    Raises:
        ProblemError: The text is not a valid problem, or no variant of it can be solved.
    """
    _require_solvable(draft.source)
    with transaction.atomic():
        if draft.base:
            problem = Problem.objects.select_for_update(no_key=True).get(pk=draft.base.problem_id)
        else:
            problem = Problem.objects.create(course=draft.course)
        revision = problem.revisions.order_by("number").last()
        if revision is None or revision.source != draft.source:
            revision = add_revision(problem, draft.source, draft.author)
        problem.is_removed = False
        problem.save(update_fields=["is_removed"])
        unpublished = Item.objects.filter(assignment__course=draft.course, assignment__published_at=None)
        unpublished.filter(revision__problem=problem).update(revision=revision)
        Draft.objects.filter(pk=draft.pk, version=draft.version).delete()
    return revision


class ImportResult(NamedTuple):
    """What became of one imported file.

    Attributes:
        name: The name of the file.
        outcome: "added" as a new problem, "known" already, stored as a "draft", or "refused".
        stored: The revision or the draft that has its text. None if it was refused.
        cause: The error for which it was refused or became a draft.
    """

    name: str
    outcome: Literal["added", "known", "draft", "refused"]
    stored: Revision | Draft | None = None
    cause: str = ""


def import_files(member: Membership, files: Iterable[tuple[str, bytes]]) -> Iterator[ImportResult]:
    """Import problem files and zip archives, given by name and content, and yield a result for each problem file.

    A faulty file that can be read at all becomes a draft. One that the author has already is not added again.
    """
    revisions_by_source = {
        entry.revision.source: entry.revision for entry in catalogue(member) if entry.is_own or entry.folder
    }
    for upload_name, content in files:
        for name, text in unpack(upload_name, content):
            if isinstance(text, ProblemError):
                yield ImportResult(name, "refused", cause=str(text))
            else:
                yield _import_text(member, name, text, revisions_by_source)


def _import_text(member: Membership, name: str, text: str, revisions_by_source: dict[str, Revision]) -> ImportResult:
    """Import one file. A new revision is added to `revisions_by_source`, so that a second copy is recognised."""
    source = storable_text(text)
    try:
        _require_solvable(text)
    except ProblemError as error:
        draft = member.course.drafts.filter(author=member.user, source=source).first()
        if draft is None:
            draft = new_draft(member, source, title=name)
        return ImportResult(name, "draft", draft, str(error))
    if source in revisions_by_source:
        return ImportResult(name, "known", revisions_by_source[source])
    with transaction.atomic():
        problem = Problem.objects.create(course=member.course)
        revision = add_revision(problem, source, member.user)
    revisions_by_source[source] = revision
    return ImportResult(name, "added", revision)
