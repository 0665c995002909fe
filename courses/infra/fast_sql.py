"""Plain reads and writes for the requests that a whole class makes at once.

Building a query, even a raw one, takes the ORM longer than the database takes to answer it. Here that is done once.
"""

from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple, NoReturn, TypeVar

from django.db import DEFAULT_DB_ALIAS, connections, models
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.backends.utils import CursorWrapper

Instance = TypeVar("Instance", bound=models.Model)


class _Table(NamedTuple):
    """Each converter, such as that from text to JSON, comes with its column and the place of that."""

    select: str
    names: list[str]
    converters: list[tuple[int, Any, Callable[..., Any]]]


@cache
def _table(model: type[models.Model]) -> _Table:
    connection, meta = connections[DEFAULT_DB_ALIAS], model._meta
    quote, columns = connection.ops.quote_name, [each.get_col(meta.db_table) for each in meta.concrete_fields]
    return _Table(
        f"SELECT {', '.join(quote(str(each.column)) for each in meta.concrete_fields)} FROM {quote(meta.db_table)}",
        [each.attname for each in meta.concrete_fields],
        [
            (place, column, convert)
            for place, column in enumerate(columns)
            for convert in (*connection.ops.get_db_converters(column), *column.get_db_converters(connection))
        ],
    )


def _executed(connection: BaseDatabaseWrapper, query: str, values: Sequence[Any]) -> CursorWrapper:
    """Each query keeps its cursor: psycopg works out the conversions once, while it gets the very same string."""
    connection.close_if_health_check_failed()
    kept: dict[str, tuple[object, CursorWrapper]] = vars(connection).setdefault("kept_cursors", {})
    if connection.queries_logged:
        kept = {}
    if query not in kept or kept[query][0] is not connection.connection:
        cursor = connection.cursor()
        kept[query] = connection.connection, cursor
    _opened_on, cursor = kept[query]
    cursor.execute(query, values)
    return cursor


@cache
def _select(model: type[models.Model], condition: str) -> str:
    return f"{_table(model).select} WHERE {condition}"


def select_where(model: type[Instance], condition: str, *values: int | str) -> list[Instance]:
    """`condition` is SQL of ours, with %s for each value."""
    connection, table, found = connections[DEFAULT_DB_ALIAS], _table(model), []
    for cells in map(list, _executed(connection, _select(model, condition), values).fetchall()):
        for place, column, convert in table.converters:
            cells[place] = convert(cells[place], column, connection)
        found.append(model.from_db(DEFAULT_DB_ALIAS, table.names, cells))
    return found


def _each_equal(columns: tuple[str, ...], between: str) -> str:
    return between.join(f"{connections[DEFAULT_DB_ALIAS].ops.quote_name(column)} = %s" for column in columns)


@cache
def _equal(model: type[models.Model], columns: tuple[str, ...], lock: bool) -> str:
    connection = connections[DEFAULT_DB_ALIAS]
    quote, wanted = connection.ops.quote_name, _each_equal(columns, " AND ")
    locking = " FOR NO KEY UPDATE" if lock and connection.features.has_select_for_no_key_update else ""
    return f"{wanted} ORDER BY {quote(model._meta.pk.attname)}{locking}"


def select_all(model: type[Instance], *, lock: bool = False, **equal: int | str) -> list[Instance]:
    """In the order of their keys. `equal` names columns. SQLite has no row locks, and takes one writer at a time."""
    if any(isinstance(each, int) and each >= 2**63 for each in equal.values()):
        return []
    return select_where(model, _equal(model, tuple(equal), lock), *equal.values())


def select_last(model: type[Instance], *, lock: bool = False, **equal: int | str) -> Instance | None:
    """The last."""
    return next(reversed(select_all(model, lock=lock, **equal)), None)


@cache
def _written(model: type[models.Model]) -> "dict[str, models.Field[Any, Any]]":
    """All fields but the key, by column."""
    return {str(each.column): each for each in model._meta.concrete_fields if not each.primary_key}


@cache
def _insert(model: type[models.Model]) -> str:
    connection, meta, columns = connections[DEFAULT_DB_ALIAS], model._meta, _written(model)
    quote, places = connection.ops.quote_name, ", ".join(["%s"] * len(columns))
    returning = f" RETURNING {quote(meta.pk.attname)}" if connection.features.can_return_columns_from_insert else ""
    return f"INSERT INTO {quote(meta.db_table)} ({', '.join(map(quote, columns))}) VALUES ({places}){returning}"


def insert(new: Instance) -> Instance:
    """As `Model.save` does for a row with no key yet, but with no signal."""
    connection, model = connections[DEFAULT_DB_ALIAS], type(new)
    values = [each.get_db_prep_save(each.pre_save(new, True), connection) for each in _written(model).values()]
    cursor = _executed(connection, _insert(model), values)
    new.pk = cursor.fetchall()[0][0] if connection.features.can_return_columns_from_insert else cursor.lastrowid
    new._state.adding, new._state.db = False, DEFAULT_DB_ALIAS
    return new


@cache
def _update(model: type[models.Model], changed: tuple[str, ...], equal: tuple[str, ...]) -> str:
    table = connections[DEFAULT_DB_ALIAS].ops.quote_name(model._meta.db_table)
    return f"UPDATE {table} SET {_each_equal(changed, ', ')} WHERE {_each_equal(equal, ' AND ')}"


def refuse_change(model: type[models.Model]) -> NoReturn:
    """Raise the error for an attempt to change or delete a row of an append-only model."""
    raise TypeError(f"A {model.__name__} is never changed or deleted; add a new one.")


def update(model: type[models.Model], changes: Mapping[str, object], **equal: int | str) -> int:
    """Change the matching rows, and return their number. An append-only model is refused."""
    if getattr(model, "is_append_only", False):
        refuse_change(model)
    connection, query = connections[DEFAULT_DB_ALIAS], _update(model, tuple(changes), tuple(equal))
    values = [_written(model)[column].get_db_prep_save(value, connection) for column, value in changes.items()]
    return int(_executed(connection, query, [*values, *equal.values()]).rowcount)


def save(changed: models.Model) -> None:
    """A new row, or all of one that is stored."""
    if changed.pk is None:
        insert(changed)
    else:
        values = {column: each.pre_save(changed, False) for column, each in _written(type(changed)).items()}
        update(type(changed), values, id=changed.pk)
