"""Drafts, and the revisions that saving and importing make of them."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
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


def storable(text: str) -> str:
    """With one kind of line end, and without what PostgreSQL cannot store."""
    return re.sub("[\0\ud800-\udfff]", "\ufffd", re.sub("\r\n?", "\n", text.removeprefix("\ufeff").rstrip("\x1a")))


def title_in(source: str) -> str:
    """Of a text that need not be a valid problem."""
    with suppress(ProblemError):
        title = tree.get("title") if isinstance(tree := read_tree(source), dict) else None
        title = title.get(current_language()) or next(iter(title.values()), None) if isinstance(title, dict) else title
        return title[:200] if isinstance(title, str) else ""
    return ""


def new_draft(member: Membership, source: str, base: Revision | None = None, title: str = "") -> Draft:
    title = title_in(source) or storable(title)[:200]
    return member.course.drafts.create(author=member.user, source=storable(source), base=base, title=title)


def draft_of_copy(member: Membership, revision: Revision) -> Draft:
    tree = read_tree(revision.source)
    assert isinstance(tree, dict)

    def marked(title: object, code: str) -> str:
        with speaking(code):
            return _("{title} (copy)").format(title=title)

    title = tree["title"]
    tree["title"] = (
        {code: marked(each, code) for code, each in title.items()}
        if isinstance(title, dict)
        else marked(title, current_language())
    )
    return new_draft(member, write_tree(tree, revision.source))


def draft_of_edit(member: Membership, revision: Revision) -> Draft:
    """The one that the author has already begun from this revision, if any."""
    begun = member.course.drafts.filter(author=member.user, base=revision).first()
    return begun or new_draft(member, revision.source, revision)


class Write(NamedTuple):
    """`version` is the one that the browser tab `writer` last saw."""

    source: str
    rows: str
    version: int
    writer: str
    base: Revision | None = None


@transaction.atomic
def keep(member: Membership, draft_id: int, write: Write) -> Draft:
    """If another tab has changed the draft, or saved or discarded it, this tab's work becomes a draft of its own."""
    draft = member.course.drafts.select_for_update().filter(author=member.user, pk=draft_id).first()
    content = storable(write.source), storable(write.rows)
    if draft and content == (draft.source, draft.rows):
        return draft
    if draft is None or (draft.version != write.version and draft.writer != write.writer):
        draft = Draft(course=member.course, author=member.user, base=draft.base if draft else write.base)
    draft.source, draft.rows = content
    draft.title, draft.writer = title_in(draft.source) or draft.title, storable(write.writer)[:40]
    draft.version += 1
    draft.save()
    return draft


def _require_usable(source: str) -> None:
    sample_variant(parse_problem(source))


def save(draft: Draft) -> Revision:
    """Raises unless a variant can be solved. The course's unpublished sets take the new revision."""
    _require_usable(draft.source)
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


class Imported(NamedTuple):
    name: str
    outcome: Literal["added", "known", "draft", "refused"]
    kept: Revision | Draft | None = None
    cause: str = ""


def import_files(member: Membership, files: Iterable[tuple[str, bytes]]) -> Iterator[Imported]:
    """A faulty file that can be read at all is kept as a draft. One that the author has already is not added again."""
    listed = {entry.revision.source: entry.revision for entry in catalogue(member) if entry.is_own or entry.folder}
    for name, text in (each for file in files for each in unpack(*file)):
        if isinstance(text, ProblemError):
            yield Imported(name, "refused", cause=str(text))
            continue
        source = storable(text)
        try:
            _require_usable(text)
        except ProblemError as error:
            begun = member.course.drafts.filter(author=member.user, source=source).first()
            yield Imported(name, "draft", begun or new_draft(member, source, title=name), str(error))
            continue
        if known := listed.get(source):
            yield Imported(name, "known", known)
            continue
        with transaction.atomic():
            revision = add_revision(Problem.objects.create(course=member.course), source, member.user)
        listed[source] = revision
        yield Imported(name, "added", revision)
