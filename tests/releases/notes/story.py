"""Back up at the first migration, and restore at the second. It needs a process of its own, in an empty folder.

Its argument is the URL of an empty database.
"""

import sys
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from decimal import Decimal
from pathlib import Path
from unittest.mock import patch
from uuid import UUID

import django
import environ
import pytest
from django.conf import settings
from django.core.management import call_command
from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.models import JSONField, Value

from epura.backups import saving
from epura.backups.archive import BackupError
from epura.backups.restoring import restore

BACKUP = Path("notes.backup")
VALUES = {
    "extra": {"b": [0.1 + 0.2, None], "a": "Ґ🙂\\u0000"},
    "lasts": timedelta(days=-1, microseconds=7),
    "picture": b"\0\xff",
    "price": Decimal("12.30"),
    "token": UUID(int=5),
}


def model(name, migration):
    return MigrationLoader(None).project_state(("notes", migration)).apps.get_model("notes", name)


def back_up_while_another_writes():
    call_command("migrate", "notes", "0001", verbosity=0)
    notes = model("Note", "0001_initial").objects
    tags = model("Tag", "0001_initial").objects
    first = notes.create(pk=40, text="first", **VALUES)
    notes.create(pk=41, text="null", extra=Value(None, JSONField()))
    tags.create().notes.add(first.pk)
    rows = saving._rows

    def write():
        tags.create()
        connection.close()

    def rows_after_a_write(table):
        with ThreadPoolExecutor() as another:
            another.submit(write).result()
        return rows(table)

    with patch.object(saving, "_rows", rows_after_a_write):
        assert saving.back_up(BACKUP) == 3 + 1 + 1
    assert tags.count() == 1 + 3
    tags.all().delete()
    notes.all().delete()
    return first.changed_at


def main():
    database = environ.Env.db_url_config(sys.argv[1])
    if "sqlite" in database["ENGINE"]:
        database["OPTIONS"] = {"transaction_mode": "IMMEDIATE", "init_command": "PRAGMA journal_mode=WAL"}
    settings.configure(DATABASES={"default": database}, INSTALLED_APPS=["tests.releases.notes"])
    django.setup()
    changed_at = back_up_while_another_writes()

    with BACKUP.open("rb") as file:
        for step in "loading.Loader.prepare_value", "restoring.call_command":
            with patch(f"epura.backups.{step}", side_effect=KeyboardInterrupt), pytest.raises(KeyboardInterrupt):
                restore(file)
            assert connection.introspection.table_names() == []
        restore(file)
        with pytest.raises(BackupError, match="not empty"):
            restore(file)

    notes = model("Note", "0002_shout").objects
    assert dict(notes.values_list("pk", "words")) == {1: "MADE BY A MIGRATION", 40: "FIRST", 41: "NULL"}
    assert notes.values(*VALUES, "changed_at").get(pk=40) == VALUES | {"changed_at": changed_at}
    assert notes.get(extra__isnull=True).pk == 1
    assert notes.get(tag=1).pk == 40
    assert notes.create(words="next").pk == 42


if __name__ == "__main__":
    main()
