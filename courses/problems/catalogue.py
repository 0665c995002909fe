"""List the problems that an instructor can choose from: their own, those that others share, and the bank."""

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

# The places of these two sections. Those of the bank's topics follow, from 0.
_OWN_SECTION = -2
_SHARED_SECTION = -1


@dataclass(frozen=True)
class Entry:
    """One problem in the catalogue, with what its card shows.

    Attributes:
        revision: The revision that is offered.
        is_own: Whether the person who is looking may edit the problem.
    """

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
        """The folder of its file in the bank, or "" if it is not from the bank."""
        return self.problem.bank_name.partition("/")[0]

    @property
    def topics(self) -> list[str]:
        """The codes of its topics, each once: its folder in the bank, and then those that its file lists."""
        topics = list(self.revision.parsed.topics)
        if self.folder in topic_titles():
            topics.insert(0, self.folder)
        return list(dict.fromkeys(topics))

    @property
    def tags(self) -> list[str]:
        """The titles of the topics that its file lists. A topic that the author made up is shown as written."""
        titles = tag_titles()
        return [titles.get(topic, topic) for topic in self.revision.parsed.topics]

    @property
    def level(self) -> str:
        """The title of its level, or "" if it has none."""
        return level_titles().get(self.revision.parsed.level or "", "")

    @property
    def has_figure(self) -> bool:
        return has_figure(self.revision.parsed)

    @property
    def question_count(self) -> int:
        """The number of questions, where the parts of one question count once."""
        return len({question.group for question in self.revision.parsed.questions.values()})

    @property
    def section(self) -> str:
        """The heading under which it is listed."""
        outside_the_bank = _("Your problems") if self.is_own else _("Shared by others")
        return topic_titles().get(self.folder, outside_the_bank)

    def has_words(self, query: str) -> bool:
        """Return whether every word of a search occurs in the problem's texts."""
        parsed = self.revision.parsed
        texts = [self.title, self.section, *self.topics, *self.tags, parsed.statement or "", parsed.source]
        texts.extend(question.text or "" for question in parsed.questions.values())
        searched_text = _normalise(" ".join(map(str, texts)))
        return all(word in searched_text for word in _normalise(query).split())


def _normalise(text: str) -> str:
    """Remove what a search ignores: case, hyphens and the shape of an apostrophe."""
    return text.casefold().replace("-", " ").replace("’", "'")


def catalogue(member: Membership, also: Iterable[Revision] = ()) -> list[Entry]:
    """Return an entry for the newest revision of each problem that the member can choose, in the order of the list.

    A revision in `also` is listed only if its problem would otherwise be missing.
    """
    editable_ids = set(editable_problems(member).values_list("pk", flat=True))
    newest = Revision.objects.filter(problem=OuterRef("problem")).order_by("-number").values("pk")[:1]
    authored = Revision.objects.select_related("problem").filter(
        Q(problem__in=editable_ids) | Q(problem__course=member.course) | Q(problem__is_shared=True),
        problem__is_removed=False,
        pk=Subquery(newest),
    )
    # Of two revisions of one problem, the later in this sequence wins.
    revisions = {revision.problem_id: revision for revision in (*also, *authored, *current_bank())}
    entries = [Entry(revision, is_own=problem_id in editable_ids) for problem_id, revision in revisions.items()]
    return sorted(entries, key=_sort_key)


def _sort_key(entry: Entry) -> tuple[int, bool, int, str]:
    """Put the instructor's own problems first, then shared ones, and then the bank by topic.

    A topic is also a ready-made set. So it opens with theory, which has no figure, and its problems grow harder.
    """
    folders = list(topic_titles())
    if entry.folder not in folders:
        section = _OWN_SECTION if entry.is_own else _SHARED_SECTION
        return section, False, 0, entry.title.casefold()
    level = entry.revision.parsed.level
    difficulty = LEVELS.index(level) if level else 0
    return folders.index(entry.folder), entry.has_figure, difficulty, entry.title


def group_by_section(entries: Iterable[Entry]) -> dict[str, list[Entry]]:
    """Return the entries under each heading, in the order in which they came."""
    sections: dict[str, list[Entry]] = {}
    for entry in entries:
        sections.setdefault(entry.section, []).append(entry)
    return sections


def newest_revisions(revisions: list[Revision], course: Course) -> list[Revision]:
    """Return the newest revision in place of each, if its problem is the bank's or the course's own.

    Another course's problem stays at the revision that was set.
    """
    bank = {revision.problem_id: revision for revision in current_bank()}
    newest = []
    for revision in revisions:
        if revision.problem.course_id == course.pk:
            newest.append(revision.problem.revisions.latest("number"))
        else:
            newest.append(bank.get(revision.problem_id, revision))
    return newest


def revisions_for_regrade(revision: Revision, member: Membership) -> list[Revision]:
    """Return the revisions that a problem could be regraded by, newest first.

    They are the problem's own revisions, and the member's problems that have all its parts. The second kind is for a
    problem of the bank or of another course, which can be corrected only in a copy.
    """
    candidates = {revision}
    parts = revision.parsed.questions.keys()
    for entry in catalogue(member):
        if entry.is_own and parts <= entry.revision.parsed.questions.keys():
            candidates.add(entry.revision)
    problem = revision.problem
    if problem.course_id in (None, member.course_id) or problem.is_shared or problem in editable_problems(member):
        candidates.update(problem.revisions.all())
    return sorted(candidates, key=lambda candidate: candidate.pk, reverse=True)
