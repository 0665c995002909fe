"""Only `courses.infra.fast_sql` writes SQL for speed, or touches the parts of Django that this needs."""

import ast
import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[3]
FAST_SQL = "courses/infra/fast_sql.py"
# A backup copies whole tables, which is another job.
BACKUPS = "epura/backups/"

RAW_SQL_CALLS = {"cursor", "execute", "executemany", "extra", "raw", "RawSQL"}
INTERNAL_NAMES = {
    "_get_session_from_db",
    "_session_key",
    "_state",
    "can_return_columns_from_insert",
    "close_if_health_check_failed",
    "from_db",
    "get_col",
    "get_db_converters",
    "get_db_prep_save",
    "has_select_for_no_key_update",
    "pre_save",
    "queries_logged",
    "quote_name",
}
# It asks whether an instance is new, to refuse a change. That has nothing to do with speed.
ALLOWED = {"courses/models/append_only.py": ["self._state"]}
SQL = re.compile(r"\b(SELECT .+ FROM|INSERT INTO|UPDATE .+ SET|DELETE FROM|WHERE|ORDER BY)\b|\w (=|IN) \(?%s")


def breaches(source):
    """Return each piece of a module that holds SQL, or names something that is for `fast_sql` alone."""
    nodes = list(ast.walk(ast.parse(source)))
    docstrings = {node.value for node in nodes if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)}
    return [ast.unparse(node) for node in nodes if node not in docstrings and is_breach(node)]


def is_breach(node):
    if isinstance(node, ast.Constant | ast.JoinedStr):
        return bool(SQL.search(ast.unparse(node)))
    if isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute):
        return node.func.attr in RAW_SQL_CALLS
    if isinstance(node, ast.Attribute):
        return node.attr in INTERNAL_NAMES or ast.unparse(node).startswith("fast_sql._")
    if isinstance(node, ast.FunctionDef):
        return node.name in INTERNAL_NAMES
    if isinstance(node, ast.ImportFrom):
        names = [alias.name for alias in node.names]
        is_private = node.module == "courses.infra.fast_sql" and any(name.startswith("_") for name in names)
        return is_private or "RawSQL" in names
    return False


def test_no_other_module_writes_sql_or_touches_the_internals():
    by_module = {}
    for path in [*ROOT.glob("courses/**/*.py"), *ROOT.glob("epura/**/*.py")]:
        name = path.relative_to(ROOT).as_posix()
        if name == FAST_SQL or name.startswith(BACKUPS) or "/migrations/" in name:
            continue
        if module_breaches := breaches(path.read_text("utf-8")):
            by_module[name] = module_breaches
    assert by_module == ALLOWED


@pytest.mark.parametrize(
    "source",
    [
        'CONDITION = "variant_id = %s"',
        'sql = f"SELECT {columns} FROM {table}"',
        "Grade.objects.raw(sql)",
        "Grade.objects.extra(where=conditions)",
        "from django.db.models.expressions import RawSQL",
        "connection.cursor()",
        "Grade.from_db(alias, names, cells)",
        "def _get_session_from_db(self): ...",
        "from courses.infra.fast_sql import _fetch",
        "fast_sql._fetch(Grade, sql, values)",
    ],
)
def test_each_way_round_it_is_noticed(source):
    assert breaches(source)
