"""Compute what the editor shows from its text or its forms: the other view, a sample variant, and any error."""

import json
from contextlib import suppress
from dataclasses import dataclass

from django.core.exceptions import BadRequest

from grader import Problem, ProblemError, Variant, make_variant, parse_problem
from grader.authoring.columns import Table, tables
from grader.authoring.filled import Cell, FilledTables, RowError
from grader.authoring.rows import EditorRow, EditorRows, to_rows
from grader.authoring.trees import parse_tree, path_at, read_tree, write_tree
from grader.variants.fairness import vet


@dataclass
class EditorState:
    """Everything that the editor shows for a draft.

    Attributes:
        source: The last text that could be made.
        rows: The forms, or None if the text cannot be shown as forms.
        no_forms: Why there are no `rows`.
        has_text: False if the forms cannot be made into text, so that `source` is out of date.
        problem: The problem, if it is valid.
        variant: A sample variant, if one could be drawn. It may be one that cannot be solved.
        error: The message of the first error, or "".
        line: The line of the error, if it came from the text.
        cell: The cell of the error, if it came from the forms.
        is_skipped: Whether the error is only that students would not get this variant.
    """

    source: str
    rows: EditorRows | None = None
    no_forms: str = ""
    has_text: bool = True
    problem: Problem | None = None
    variant: Variant | None = None
    error: str = ""
    line: int | None = None
    cell: Cell | None = None
    is_skipped: bool = False


def state_from_text(source: str, seed: int) -> EditorState:
    """Return the editor's state for a text, with the sample variant that `seed` draws."""
    state = EditorState(source)
    try:
        state.rows = to_rows(read_tree(source))
    except ProblemError as error:
        state.no_forms = str(error)
    try:
        state.problem = parse_problem(source)
        _add_sample(state, state.problem, seed)
    except ProblemError as error:
        state.error = str(error)
        state.line = error.line
    return state


def state_from_forms(rows_json: str, last_source: str, seed: int) -> EditorState:
    """Return the editor's state for the posted forms, with the sample variant that `seed` draws."""
    rows = read_rows(rows_json)
    try:
        filled = FilledTables(rows)
    except RowError as error:
        return EditorState(last_source, rows, has_text=False, error=error.message, cell=error.cell)
    state = EditorState(write_tree(filled.tree, last_source), rows)
    try:
        state.problem = parse_tree(filled.tree)
        _add_sample(state, state.problem, seed)
    except ProblemError as error:
        state.error = error.message
        if error.line:
            state.cell = filled.cell_at(path_at(filled.tree, error.line))
    return state


def _add_sample(state: EditorState, problem: Problem, seed: int) -> None:
    """Put a variant in the state. Raise `ProblemError` if it cannot be solved, or if students would not get it."""
    state.variant = make_variant(problem, seed)
    state.variant.solve()
    try:
        vet(state.variant)
    except ProblemError:
        state.is_skipped = True
        raise


def read_rows(rows_json: str) -> EditorRows:
    """Return the rows of each of the editor's tables from the JSON that the page posts.

    Raises:
        BadRequest: The JSON does not have the shape of the editor's tables.
    """
    with suppress(ValueError, TypeError, KeyError, RecursionError):
        posted = json.loads(rows_json)
        editor_tables = tables()
        rows = {}
        for name in editor_tables:
            rows[name] = [EditorRow(kind, dict(cells)) for kind, cells in posted[name]]
        if _is_well_formed(rows, editor_tables):
            return rows
    raise BadRequest("These are not the editor's tables.")


def _is_well_formed(rows: EditorRows, editor_tables: dict[str, Table]) -> bool:
    """Return whether every row is of a kind that its table has, and holds only text."""
    for name, table in editor_tables.items():
        for row in rows[name]:
            if row.kind not in table.kinds:
                return False
            if not all(isinstance(column, str) and isinstance(text, str) for column, text in row.cells.items()):
                return False
    return True
