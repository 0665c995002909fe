"""Keep the problems that ship with Epura in the database."""

from django.db import transaction
from django.db.models import Max

from courses.infra.queue import enqueue
from courses.models import Problem, Revision, User
from grader.bank import bank_files
from grader.exact.whole_problem import formula_parts
from grader.file_format.decoding import read_text


def current_bank() -> list[Revision]:
    """Return the revision of each bank problem that matches its file, storing first any file that is new or changed."""
    stored = {
        (revision.problem.bank_name, revision.source): revision
        for revision in Revision.objects.exclude(problem__bank_name="").select_related("problem")
    }
    sources = {name: read_text(path) for name, path in bank_files().items()}
    return [stored.get((name, source)) or store_revision(name, source) for name, source in sources.items()]


@transaction.atomic
def store_revision(bank_name: str, source: str) -> Revision:
    """Return the revision of a bank problem that has this text, creating the problem and the revision if need be."""
    problem, _created = Problem.objects.select_for_update().get_or_create(bank_name=bank_name)
    return problem.revisions.filter(source=source).first() or add_revision(problem, source)


def add_revision(problem: Problem, source: str, author: User | None = None) -> Revision:
    """Store the problem's next revision, and queue the derivation of its formulas if it asks for any.

    The caller holds the problem's lock.
    """
    last_number = problem.revisions.aggregate(last=Max("number"))["last"] or 0
    revision = Revision(problem=problem, number=last_number + 1, source=source, author=author)
    revision.points = sum(question.points for question in revision.parsed.questions.values())
    revision.save()
    if formula_parts(revision.parsed):
        enqueue("derive_formulas")
    return revision
