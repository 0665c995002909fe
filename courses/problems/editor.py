"""What the editor makes of its text or its forms: the other view, a sample variant, and where an error is."""

import json
from contextlib import suppress
from dataclasses import dataclass

from django.core.exceptions import BadRequest

from grader import Problem, ProblemError, Variant, make_variant, parse_problem
from grader.authoring.columns import tables
from grader.authoring.filled import Cell, Filled, RowError
from grader.authoring.rows import Row, Rows, to_rows
from grader.authoring.trees import parse_tree, path_at, read_tree, write_tree
from grader.variants.fairness import vet


@dataclass
class Work:
    """`source` is the last text that could be made. `no_forms` says why there are no `rows`.

    An error has a `line` if it came from the text, and a `cell` if it came from the forms. `is_skipped` if the error is
    only that students would not get this variant.
    """

    source: str
    rows: Rows | None = None
    no_forms: str = ""
    has_text: bool = True
    problem: Problem | None = None
    variant: Variant | None = None
    error: str = ""
    line: int | None = None
    cell: Cell | None = None
    is_skipped: bool = False


def from_text(source: str, seed: int) -> Work:
    work = Work(source)
    try:
        work.rows = to_rows(read_tree(source))
    except ProblemError as error:
        work.no_forms = str(error)
    try:
        work.problem = parse_problem(source)
        _try(work, work.problem, seed)
    except ProblemError as error:
        work.error, work.line = str(error), error.line
    return work


def from_forms(posted: str, last_source: str, seed: int) -> Work:
    rows = read_rows(posted)
    try:
        filled = Filled(rows)
    except RowError as error:
        return Work(last_source, rows, has_text=False, error=error.message, cell=error.cell)
    work = Work(write_tree(filled.tree, last_source), rows)
    try:
        work.problem = parse_tree(filled.tree)
        _try(work, work.problem, seed)
    except ProblemError as error:
        work.error, work.cell = error.message, filled.cell_at(path_at(filled.tree, error.line)) if error.line else None
    return work


def _try(work: Work, problem: Problem, seed: int) -> None:
    work.variant = make_variant(problem, seed)
    _answers = work.variant.answers
    work.is_skipped = True
    vet(work.variant)
    work.is_skipped = False


def read_rows(posted: str) -> Rows:
    with suppress(ValueError, TypeError, KeyError, RecursionError):
        given, known = json.loads(posted), tables()
        rows = {name: [Row(kind, dict(cells)) for kind, cells in given[name]] for name in known}
        if all(
            row.kind in known[name].kinds and all(isinstance(text, str) for pair in row.cells.items() for text in pair)
            for name, own in rows.items()
            for row in own
        ):
            return rows
    raise BadRequest("These are not the editor's tables.")
