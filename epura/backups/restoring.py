"""Restore a backup: migrate to its state, load it, and migrate on to this release's."""

from typing import BinaryIO, NamedTuple

from django.apps import apps
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder

from epura.backups.archive import BackupError, Header, Reader
from epura.backups.loading import Loader
from epura.backups.schema import Table, columns_of, is_backed_up, tables_after, unknown_migrations
from grader.i18n import gettext as _


class RestoreResult(NamedTuple):
    """The header of a restored backup, and the counts of its `Loader`."""

    header: Header
    rows: int
    replaced: int


def restore(file: BinaryIO) -> RestoreResult:
    """Restore a backup into an empty database. A failure leaves the database empty."""
    reader = Reader(file)
    tables = _tables_of(reader.header)
    _require_empty()
    try:
        # Tables without rows may be at a later migration than the backup, and not every migration can be undone.
        _drop_tables()
        _migrate_to(reader.header)
        loader = _load(reader, tables)
        call_command("migrate", interactive=False, verbosity=0)
    except BaseException:
        # A new connection, because the failure may have left this one in the middle of a statement.
        connection.close()
        _drop_tables()
        raise
    return RestoreResult(reader.header, loader.rows, loader.replaced)


def _tables_of(header: Header) -> dict[str, Table]:
    """Return the historical model for each of a backup's tables. Raise `BackupError` if this release lacks one."""
    loader = MigrationLoader(None)
    if unknown := unknown_migrations(loader, header.migrations):
        message = _("This backup comes from a newer Epura ({release}, with the migration {migration}). Upgrade Epura.")
        raise BackupError(message.format(release=header.release, migration=unknown[0]))
    tables = tables_after(loader, header.migrations)
    for label, names in header.tables.items():
        if label not in tables or set(names) != set(columns_of(tables[label])):
            message = _("The table {table} in this backup differs from what this release's migrations make.")
            raise BackupError(message.format(table=label))
    return {label: tables[label] for label in header.tables}


def _epura_tables() -> dict[str, bool]:
    """Return the names that Epura's tables can have in this database, and whether each holds a site's data."""
    loader = MigrationLoader(connection)
    current_tables = apps.get_models(include_auto_created=True)
    migrated_tables = tables_after(loader, loader.applied_migrations).values()
    holds_site_data = {table._meta.db_table: is_backed_up(table) for table in (*current_tables, *migrated_tables)}
    holds_site_data[MigrationRecorder.Migration._meta.db_table] = False
    return holds_site_data


def _require_empty() -> None:
    """Raise `BackupError` unless the database is empty. A site that has been migrated but never used is empty too."""
    holds_site_data = _epura_tables()
    for name in connection.introspection.table_names():
        if name not in holds_site_data or (holds_site_data[name] and _has_rows(name)):
            message = _(
                "The database is not empty (see its table {table}), so nothing was changed."
                " Name a new one with --data or DATABASE_URL."
            )
            raise BackupError(message.format(table=name))


def _has_rows(name: str) -> bool:
    with connection.cursor() as cursor:
        cursor.execute(f"SELECT 1 FROM {connection.ops.quote_name(name)} LIMIT 1")
        return cursor.fetchone() is not None


def _drop_tables() -> None:
    names = _epura_tables().keys() & connection.introspection.table_names()
    with connection.schema_editor() as editor:
        for name in sorted(names):
            editor.execute(editor.sql_delete_table % {"table": editor.quote_name(name)})


def _migrate_to(header: Header) -> None:
    """Apply the migrations that the backup's database had, and no later ones."""
    executor = MigrationExecutor(connection)
    full_plan = executor.migration_plan(executor.loader.graph.leaf_nodes())
    plan = [
        (migration, backwards)
        for migration, backwards in full_plan
        if (migration.app_label, migration.name) in header.migrations
    ]
    executor.migrate(None, plan)


@transaction.atomic
def _load(reader: Reader, tables: dict[str, Table]) -> Loader:
    """Load all the rows in one transaction.

    Foreign keys are checked at the commit, so the order of the tables is free, and cycles do no harm.
    """
    loader = Loader()
    with connection.cursor() as cursor:
        for table in tables.values():
            # Rows that a migration has made are in the backup too.
            cursor.execute(f"DELETE FROM {connection.ops.quote_name(table._meta.db_table)}")
        for label, table in tables.items():
            loader.load(table, reader.header.tables[label], reader.rows(label))
        reader.finish()
        for statement in connection.ops.sequence_reset_sql(no_style(), list(tables.values())):
            cursor.execute(statement)
        # Without statistics, the first queries on a large site would be planned as for empty tables.
        if connection.vendor == "postgresql":
            for table in tables.values():
                cursor.execute(f"ANALYZE {connection.ops.quote_name(table._meta.db_table)}")
    return loader
