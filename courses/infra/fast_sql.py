"""Read and write rows with plain SQL, in the requests that a whole class makes at once.

Building a query, even a raw one, takes the ORM longer than the database takes to answer it. This module builds each
query once; docs/architecture.md has what that saves. Anywhere else, use the ORM.

The price is that this relies on parts of Django that are not public. So it is the only module that writes SQL for
speed or touches those parts, and its callers name only models, columns and values. tests/courses/infra checks both:
`test_django_internals.py` names the part of Django that has changed, and `test_fast_sql_fence.py` the module that
goes round this one.

Unlike the ORM, it sends no signal on saving, and takes columns (`variant_id`) where the ORM takes fields (`variant`).
"""

from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import TYPE_CHECKING, Any, NamedTuple, NoReturn, TypeVar

from django.contrib.sessions.backends import db as database_sessions
from django.db import DEFAULT_DB_ALIAS, connections, models
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.backends.utils import CursorWrapper
from django.utils import timezone

if TYPE_CHECKING:
    from django.contrib.sessions.base_session import AbstractBaseSession

Instance = TypeVar("Instance", bound=models.Model)

# No column holds a larger integer, and SQLite raises an error if it is asked for one.
_LARGEST_INTEGER = 2**63 - 1


def select_all(model: type[Instance], *, lock: bool = False, **equal: int | str) -> list[Instance]:
    """Return the rows whose columns have these values, in the order of their primary keys.

    With `lock`, they are locked until the transaction ends. SQLite has no row locks, and takes one writer at a time.
    """
    if any(isinstance(value, int) and value > _LARGEST_INTEGER for value in equal.values()):
        return []
    return _fetch(model, _select_sql(model, tuple(equal), lock), tuple(equal.values()))


def select_last(model: type[Instance], *, lock: bool = False, **equal: int | str) -> Instance | None:
    """Return the matching row with the highest primary key, or None."""
    rows = select_all(model, lock=lock, **equal)
    return rows[-1] if rows else None


def select_by_parent(
    model: type[Instance], foreign_key: str, parent_equal: Mapping[str, int | str], **equal: int | str
) -> list[Instance]:
    """Return the matching rows whose foreign key points to a row that matches `parent_equal`, by primary key.

    So `select_by_parent(Grade, "submission", {"variant_id": 7})` is `Grade.objects.filter(submission__variant=7)`.
    """
    sql = _select_by_parent_sql(model, foreign_key, tuple(parent_equal), tuple(equal))
    return _fetch(model, sql, (*equal.values(), *parent_equal.values()))


def insert(instance: Instance) -> Instance:
    """Store an instance that has no primary key yet, as `Model.save` would, and return it with its key."""
    connection = connections[DEFAULT_DB_ALIAS]
    model = type(instance)
    values = []
    for field in _writable_fields(model).values():
        value = field.pre_save(instance, add=True)
        values.append(field.get_db_prep_save(value, connection))
    cursor = _execute(connection, _insert_sql(model), values)
    if connection.features.can_return_columns_from_insert:
        instance.pk = cursor.fetchall()[0][0]
    else:
        instance.pk = cursor.lastrowid
    instance._state.adding = False
    instance._state.db = DEFAULT_DB_ALIAS
    return instance


def update(model: type[models.Model], changes: Mapping[str, object], **equal: int | str) -> int:
    """Change the matching rows, and return their number. An append-only model is refused."""
    if getattr(model, "is_append_only", False):
        refuse_change(model)
    connection = connections[DEFAULT_DB_ALIAS]
    sql = _update_sql(model, tuple(changes), tuple(equal))
    fields = _writable_fields(model)
    values = [fields[column].get_db_prep_save(value, connection) for column, value in changes.items()]
    cursor = _execute(connection, sql, [*values, *equal.values()])
    return int(cursor.rowcount)


def save(instance: models.Model) -> None:
    """Insert a new instance, or write every field of one that is stored."""
    if instance.pk is None:
        insert(instance)
        return
    model = type(instance)
    values = {column: field.pre_save(instance, add=False) for column, field in _writable_fields(model).items()}
    update(model, values, id=instance.pk)


def refuse_change(model: type[models.Model]) -> NoReturn:
    """Raise the error for changing or deleting a row of an append-only model."""
    raise TypeError(f"A {model.__name__} is never changed or deleted; add a new one.")


class FastSessionStore(database_sessions.SessionStore):
    """Django's store of sessions in the database, which here reads a session without the ORM."""

    def _get_session_from_db(self) -> "AbstractBaseSession | None":
        # The key comes from a cookie, so it may hold anything.
        if self.session_key and self.session_key.isalnum():
            session = select_last(self.model, session_key=self.session_key)
            if session and session.expire_date > timezone.now():
                return session
        self._session_key = None
        return None


# Running a query


def _execute(connection: BaseDatabaseWrapper, sql: str, values: Sequence[Any]) -> CursorWrapper:
    """Run a query, and return its cursor.

    Each query keeps its cursor: psycopg prepares the conversions only once, as long as it gets the very same string.
    """
    connection.close_if_health_check_failed()
    # For each query: the driver's connection that its cursor was opened on, and the cursor.
    cursors: dict[str, tuple[object, CursorWrapper]] = vars(connection).setdefault("kept_cursors", {})
    if connection.queries_logged:
        # Only a cursor that is opened now logs its queries, and it must not be used once the logging ends.
        cursors = {}
    opened_on, cursor = cursors.get(sql, (None, None))
    if cursor is None or opened_on is not connection.connection:
        cursor = connection.cursor()
        cursors[sql] = (connection.connection, cursor)
    cursor.execute(sql, values)
    return cursor


def _fetch(model: type[Instance], sql: str, values: Sequence[int | str]) -> list[Instance]:
    """Run a query that selects every column of the model, and return its rows as instances."""
    connection = connections[DEFAULT_DB_ALIAS]
    attnames, converters = _row_format(model)
    instances = []
    for row in _execute(connection, sql, values).fetchall():
        cells = list(row)
        for index, column, convert in converters:
            cells[index] = convert(cells[index], column, connection)
        instances.append(model.from_db(DEFAULT_DB_ALIAS, attnames, cells))
    return instances


class _RowFormat(NamedTuple):
    """What it takes to turn a model's row into an instance.

    Attributes:
        attnames: The attribute that each column is stored in.
        converters: Each converter, such as that from text to JSON, after the index and the expression of its column.
    """

    attnames: list[str]
    converters: list[tuple[int, Any, Callable[..., Any]]]


@cache
def _row_format(model: type[models.Model]) -> _RowFormat:
    connection = connections[DEFAULT_DB_ALIAS]
    fields = model._meta.concrete_fields
    converters = []
    for index, field in enumerate(fields):
        column = field.get_col(model._meta.db_table)
        for convert in (*connection.ops.get_db_converters(column), *column.get_db_converters(connection)):
            converters.append((index, column, convert))
    return _RowFormat([field.attname for field in fields], converters)


@cache
def _writable_fields(model: type[models.Model]) -> "dict[str, models.Field[Any, Any]]":
    """Return all fields but the primary key, by column."""
    return {str(field.column): field for field in model._meta.concrete_fields if not field.primary_key}


# Building a query, once for each shape


@cache
def _select_sql(model: type[models.Model], columns: tuple[str, ...], lock: bool) -> str:
    sql = _select_where(model, _match_all(columns))
    if lock and connections[DEFAULT_DB_ALIAS].features.has_select_for_no_key_update:
        return f"{sql} FOR NO KEY UPDATE"
    return sql


@cache
def _select_by_parent_sql(
    model: type[models.Model], foreign_key: str, parent_columns: tuple[str, ...], columns: tuple[str, ...]
) -> str:
    field = model._meta.get_field(foreign_key)
    assert isinstance(field, models.ForeignKey)
    parent = field.target_field.model
    parent_keys = f"SELECT {_primary_key(parent)} FROM {_table(parent)} WHERE {_match_all(parent_columns)}"
    conditions = [*_equalities(columns), f"{_quote(str(field.column))} IN ({parent_keys})"]
    return _select_where(model, " AND ".join(conditions))


@cache
def _insert_sql(model: type[models.Model]) -> str:
    columns = [_quote(column) for column in _writable_fields(model)]
    placeholders = ["%s"] * len(columns)
    sql = f"INSERT INTO {_table(model)} ({', '.join(columns)}) VALUES ({', '.join(placeholders)})"
    if connections[DEFAULT_DB_ALIAS].features.can_return_columns_from_insert:
        return f"{sql} RETURNING {_primary_key(model)}"
    return sql


@cache
def _update_sql(model: type[models.Model], changed_columns: tuple[str, ...], columns: tuple[str, ...]) -> str:
    assignments = ", ".join(_equalities(changed_columns))
    return f"UPDATE {_table(model)} SET {assignments} WHERE {_match_all(columns)}"


def _select_where(model: type[models.Model], condition: str) -> str:
    columns = ", ".join(_quote(str(field.column)) for field in model._meta.concrete_fields)
    return f"SELECT {columns} FROM {_table(model)} WHERE {condition} ORDER BY {_primary_key(model)}"


def _match_all(columns: tuple[str, ...]) -> str:
    return " AND ".join(_equalities(columns))


def _equalities(columns: tuple[str, ...]) -> list[str]:
    return [f"{_quote(column)} = %s" for column in columns]


def _table(model: type[models.Model]) -> str:
    return _quote(model._meta.db_table)


def _primary_key(model: type[models.Model]) -> str:
    return _quote(model._meta.pk.attname)


def _quote(name: str) -> str:
    return connections[DEFAULT_DB_ALIAS].ops.quote_name(name)
