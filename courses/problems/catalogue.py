"""The problems that an instructor can choose from: their own, those that others share, and the bank."""

from collections.abc import Iterable
from dataclasses import dataclass

from django.db.models import OuterRef, Q, Subquery
from django.utils.translation import gettext as _

from courses.access import editable_problems
from courses.models import Course, Membership, Problem, Revision
from courses.problems.bank import current_bank
from grader.authoring.columns import level_titles
from grader.bank.topics import tag_titles, topic_titles
from grader.drawing import has_figure
from grader.problem.file import LEVELS


@dataclass(frozen=True)
class Entry:
    revision: Revision
    is_own: bool = False

    @property
    def problem(self) -> Problem:
        return self.revision.problem

    @property
    def title(self) -> str:
        return str(self.revision)

    @property
    def folder(self) -> str:
        return self.problem.bank_name.partition("/")[0]

    @property
    def topics(self) -> list[str]:
        return list(dict.fromkeys((*{self.folder} & topic_titles().keys(), *self.revision.parsed.topics)))

    @property
    def tags(self) -> list[str]:
        titles = tag_titles()
        return [titles.get(each, each) for each in self.revision.parsed.topics]

    @property
    def level(self) -> str:
        return level_titles().get(self.revision.parsed.level or "", "")

    @property
    def has_figure(self) -> bool:
        return has_figure(self.revision.parsed)

    @property
    def question_count(self) -> int:
        return len({question.group for question in self.revision.parsed.questions.values()})

    @property
    def shelf(self) -> str:
        others = _("Your problems") if self.is_own else _("Shared by others")
        return topic_titles().get(self.folder, others)

    def has_words(self, query: str) -> bool:
        parsed = self.revision.parsed
        words = [self.title, self.shelf, *self.topics, *self.tags, parsed.statement or "", parsed.source]
        words += (question.text or "" for question in parsed.questions.values())
        text = " ".join(map(str, words)).casefold().replace("-", " ").replace("’", "'")
        return all(word in text for word in query.casefold().replace("-", " ").replace("’", "'").split())


def catalogue(member: Membership, also: Iterable[Revision] = ()) -> list[Entry]:
    """The newest revision of each, and those of `also` whose problem would be missing."""
    own = set(editable_problems(member).values_list("pk", flat=True))
    newest = Revision.objects.filter(problem=OuterRef("problem")).order_by("-number").values("pk")[:1]
    written = Revision.objects.select_related("problem").filter(
        Q(problem__in=own) | Q(problem__course=member.course) | Q(problem__is_shared=True),
        problem__is_removed=False,
        pk=Subquery(newest),
    )
    found = {revision.problem_id: revision for revision in (*also, *written, *current_bank())}
    return sorted((Entry(revision, problem in own) for problem, revision in found.items()), key=_order)


def _order(entry: Entry) -> tuple[int, bool, int, str]:
    """Theory opens a ready-made set, and its problems grow harder."""
    folders, level = list(topic_titles()), entry.revision.parsed.level
    if entry.folder not in folders:
        return -1 - entry.is_own, False, 0, entry.title.casefold()
    return folders.index(entry.folder), entry.has_figure, LEVELS.index(level) if level else 0, entry.title


def on_shelves(entries: Iterable[Entry]) -> dict[str, list[Entry]]:
    shelves: dict[str, list[Entry]] = {}
    for entry in entries:
        shelves.setdefault(entry.shelf, []).append(entry)
    return shelves


def newest_revisions(revisions: list[Revision], course: Course) -> list[Revision]:
    """Of the bank's problems and the course's own. Another course's stays as it was set."""
    bank = {each.problem_id: each for each in current_bank()}
    return [
        each.problem.revisions.latest("number")
        if each.problem.course_id == course.pk
        else bank.get(each.problem_id, each)
        for each in revisions
    ]


def corrections_for(revision: Revision, member: Membership) -> list[Revision]:
    """What a problem could be regraded by, newest first: its own revisions, and own problems with all its questions.

    The second kind is for a problem of the bank or of another course, which can be corrected only in a copy.
    """
    parts = revision.parsed.questions.keys()
    copies = (
        each.revision for each in catalogue(member) if each.is_own and parts <= each.revision.parsed.questions.keys()
    )
    problem = revision.problem
    is_open = problem.course_id in (None, member.course_id) or problem.is_shared or problem in editable_problems(member)
    return sorted({revision, *copies, *(problem.revisions.all() if is_open else ())}, key=lambda each: -each.pk)
