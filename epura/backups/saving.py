"""Write a backup of a site that may be running."""

import os
import tempfile
from base64 import b64encode
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, time, timedelta
from decimal import Decimal
from importlib.metadata import version
from pathlib import Path
from typing import BinaryIO
from uuid import UUID

from django.db import connection, transaction
from django.db.migrations.loader import MigrationLoader
from django.db.models import JSONField, TextField
from django.db.models.functions import Cast
from django.utils import timezone
from django.utils.duration import duration_iso_string

from epura.backups import archive
from epura.backups.archive import BackupError, FieldValues, Header
from epura.backups.schema import Table, columns_of, is_backed_up, tables_after, unknown_migrations
from grader.i18n import gettext as _

_BATCH_SIZE = 500


def back_up(path: Path) -> int:
    """Write the whole site to a new file, and return the number of rows."""
    with _new_file(path) as file, _snapshot():
        loader = MigrationLoader(connection)
        migrations = sorted(loader.applied_migrations)
        tables = _tables_to_back_up(loader, migrations)
        columns = {label: list(columns_of(table)) for label, table in tables.items()}
        made_at = timezone.now().isoformat(timespec="seconds")
        header = Header(version("epura"), made_at, migrations, columns)
        return archive.write(file, header, lambda label: _rows(tables[label]))


def _tables_to_back_up(loader: MigrationLoader, migrations: list[tuple[str, str]]) -> dict[str, Table]:
    """Return the tables that go into the backup, by label. Raise an error if it could not be restored."""
    if unknown := unknown_migrations(loader, migrations):
        message = _("A newer release has migrated this database ({migration}). Back it up with that release.")
        raise BackupError(message.format(migration=unknown[0]))
    tables = {label: table for label, table in sorted(tables_after(loader, migrations).items()) if is_backed_up(table)}
    if not tables:
        raise BackupError(_("The database holds no site. Check --data or DATABASE_URL."))
    for table in tables.values():
        for column in columns_of(table).values():
            if isinstance(column.related_model, type) and not is_backed_up(column.related_model):
                raise TypeError(f"{column} refers to a table that backups leave out, so none could be restored.")
    return tables


@contextmanager
def _snapshot() -> Iterator[None]:
    """Read every table as it was at one moment, while the site goes on writing."""
    if connection.vendor == "postgresql":
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY")
            yield
        return
    # `atomic` would begin an immediate transaction, and so hold up every writer.
    with connection.cursor() as cursor:
        cursor.execute("BEGIN DEFERRED")
        try:
            yield
        finally:
            connection.rollback()


def _rows(table: Table) -> Iterator[FieldValues]:
    selected: list[Cast | str] = []
    for name, column in columns_of(table).items():
        if isinstance(column, JSONField):
            # JSON goes as its text, which keeps JSON's null apart from SQL's.
            selected.append(Cast(name, TextField()))
        else:
            selected.append(column.attname)
    for row in table._base_manager.order_by("pk").values_list(*selected).iterator(_BATCH_SIZE):
        yield list(map(_to_json_value, row))


def _to_json_value(value: object) -> object:
    """Return the value in a form that JSON has, and that the field's `to_python` reads back."""
    match value:
        case date() | time():
            return value.isoformat()
        case timedelta():
            return duration_iso_string(value)
        case Decimal() | UUID():
            return str(value)
        case bytes() | memoryview():
            return b64encode(value).decode()
    return value


@contextmanager
def _new_file(path: Path) -> Iterator[BinaryIO]:
    """Open a file that takes its name only once it is whole and on the disk. Only its owner can read it."""
    _require_unused(path)
    handle, name = tempfile.mkstemp(dir=path.parent, prefix=".epura-", suffix=".partial")
    draft = Path(name)
    try:
        with os.fdopen(handle, "wb") as file:
            yield file
            file.flush()
            os.fsync(handle)
        try:
            # Unlike renaming, linking never replaces a file. Not every file system has links.
            path.hardlink_to(draft)
        except OSError:
            _require_unused(path)
            draft.rename(path)
    finally:
        draft.unlink(missing_ok=True)


def _require_unused(path: Path) -> None:
    if os.path.lexists(path):
        raise BackupError(_("{path} exists already. Choose another name, or remove it first.").format(path=path))
