"""Put a backup's rows into their tables.

Plain INSERTs are made from the historical models, so that no `auto_now`, default or `save` has a say.
"""

import json
import re
from collections.abc import Iterator
from itertools import islice
from typing import Any

from django.db import connection
from django.db.models import CharField, JSONField

from epura.backups.archive import BackupError, FieldValues
from epura.backups.schema import Column, Table, columns_of
from grader.i18n import gettext as _

_BATCH_SIZE = 500
# PostgreSQL cannot store NUL, or half of a surrogate pair.
_UNSTORABLE = re.compile("[\0\ud800-\udfff]")
_MAYBE_UNSTORABLE_IN_JSON = re.compile(r"\\u(0000|d[89a-f])", re.IGNORECASE)


class Loader:
    """The loading of one backup's rows into the database.

    Attributes:
        rows: How many rows have been loaded.
        replaced: How many characters were replaced because SQLite stored them and PostgreSQL cannot.
    """

    def __init__(self) -> None:
        self.rows = 0
        self.replaced = 0
        self._is_postgresql = connection.vendor == "postgresql"

    def load(self, table: Table, field_names: list[str], rows: Iterator[FieldValues]) -> None:
        """Insert the rows into an empty table. Their values are in the order of `field_names`."""
        columns = [columns_of(table)[name] for name in field_names]
        statement = _insert_statement(table, columns)
        count = 0
        with connection.cursor() as cursor:
            while batch := list(islice(rows, _BATCH_SIZE)):
                cursor.executemany(statement, [list(map(self.prepare_value, columns, row)) for row in batch])
                count += len(batch)
        count_in_table = table._base_manager.count()
        if count_in_table != count:
            message = _("The table {table} has {found} rows, where the backup has {count}.")
            raise BackupError(message.format(table=table._meta.db_table, found=count_in_table, count=count))
        self.rows += count

    def prepare_value(self, column: Column, value: Any) -> Any:
        """Return a value from the backup in the form in which the database takes it."""
        if value is None:
            return None
        if isinstance(column, JSONField):
            if self._is_postgresql and _MAYBE_UNSTORABLE_IN_JSON.search(value):
                return json.dumps(self._replace_unstorable(json.loads(value)))
            return value
        if self._is_postgresql and isinstance(value, str):
            value = self._replace_unstorable(value)
            _require_room(column, value)
        return column.get_db_prep_save(column.to_python(value), connection)

    def _replace_unstorable(self, value: Any) -> Any:
        """Return the value with U+FFFD for each character that PostgreSQL cannot store, at any depth."""
        if isinstance(value, dict):
            return {self._replace_unstorable(key): self._replace_unstorable(item) for key, item in value.items()}
        if isinstance(value, list):
            return list(map(self._replace_unstorable, value))
        if isinstance(value, str):
            value, count = _UNSTORABLE.subn("\ufffd", value)
            self.replaced += count
        return value


def _insert_statement(table: Table, columns: list[Column]) -> str:
    quote = connection.ops.quote_name
    names = ", ".join(quote(str(column.column)) for column in columns)
    placeholders = ", ".join(["%s"] * len(columns))
    return f"INSERT INTO {quote(table._meta.db_table)} ({names}) VALUES ({placeholders})"


def _require_room(column: Column, text: str) -> None:
    """Raise `BackupError` if the text is too long for the column.

    SQLite ignores a column's length, and PostgreSQL's own refusal does not say which column it is.
    """
    if isinstance(column, CharField) and column.max_length and len(text) > column.max_length:
        message = _("{column} takes {length} characters in PostgreSQL. Shorten “{text}…” and back up again.")
        raise BackupError(message.format(column=column, length=column.max_length, text=text[:40]))
