import gzip
import io
import json
import sqlite3
import subprocess
import sys
from contextlib import closing
from datetime import UTC, datetime
from pathlib import Path

import psycopg
import pytest
from django.apps import apps

from epura.backups import archive
from epura.backups.archive import BackupError
from epura.backups.loading import Loader
from epura.backups.restoring import restore
from epura.backups.saving import back_up
from epura.cli import main
from tests.end_to_end.processes import environment, site
from tests.releases.opening import epura, finish_the_open_set, gradebook_file, signed_in

ROOT = Path(__file__).parents[2]
FIXTURE = ROOT / "tests" / "releases" / "0.1.0.backup"


def run(module, folder, *arguments):
    command = [sys.executable, "-m", module, *arguments]
    subprocess.run(command, cwd=folder, env=environment(PYTHONPATH=str(ROOT)), check=True)


def sqlite_in(folder):
    return closing(sqlite3.connect(folder / "data" / "epura.sqlite3"))


def every_row(database):
    """Read by the database's own driver. SQLite has times and JSON as text."""
    readers = {"JSONField": json.loads, "DateTimeField": lambda text: datetime.fromisoformat(text).replace(tzinfo=UTC)}
    readers, found = readers if isinstance(database, sqlite3.Connection) else {}, {}
    for model in apps.get_app_config("courses").get_models(include_auto_created=True):
        if not getattr(model, "is_a_cache", False):
            for field in model._meta.local_fields:
                read = readers.get(field.get_internal_type(), lambda value: value)
                rows = database.execute(
                    f'SELECT "{model._meta.pk.column}", "{field.column}" FROM {model._meta.db_table}'
                )
                found[str(field)] = {key: value and read(value) for key, value in rows}
    assert all(found.values())
    return found


def test_a_site_moves_to_postgresql_and_back(tmp_path, database_url):
    first, second, third = folders = [tmp_path / name for name in ("first", "second", "third")]
    for folder in folders:
        folder.mkdir()
    run("tests.releases.make_dump", first, "--out", ".", "--site", "data")
    expected = json.loads(next(first.glob("*.json")).read_text())
    student, postgresql = next(iter(expected["students"])), {"DATABASE_URL": database_url}

    grades = (first / "data" / "grades.csv").read_bytes().decode()
    epura(first, "backup", second / "site.backup")
    with sqlite_in(first) as database:
        rows = every_row(database)
    assert (second / "site.backup").stat().st_mode & 0o777 == 0o600
    with (second / "site.backup").open("rb") as file:
        kept = archive.Reader(file).header.tables
    assert {label.partition(".")[0] for label in kept} == {"courses"}
    assert not any(getattr(apps.get_model(label), "is_a_cache", False) for label in kept)

    # As a deployment does before anything else.
    epura(second, "migrate", **postgresql)
    epura(second, "restore", "site.backup", **postgresql)
    with site("serve", second, **postgresql) as server, psycopg.connect(database_url, autocommit=True) as database:
        assert every_row(database) == rows
        assert gradebook_file(signed_in(server, expected, expected["instructor"]), expected) == grades
        finish_the_open_set(signed_in(server, expected, student), student, expected)
        epura(second, "backup", third / "site.backup", **postgresql)
        rows = every_row(database)

    epura(third, "restore", "site.backup")
    with sqlite_in(third) as database:
        assert every_row(database) == rows


@pytest.mark.parametrize("database", ["sqlite", "postgresql"])
def test_a_snapshot_is_restored_across_a_migration_after_failed_tries(database, tmp_path, request):
    url = "sqlite:///notes.sqlite3" if database == "sqlite" else request.getfixturevalue("database_url")
    run("tests.releases.notes.story", tmp_path, url)


def edited(old, new):
    return lambda packed: gzip.compress(gzip.decompress(packed).replace(old, new, 1))


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda packed: b"", "not an Epura backup"),
        (lambda packed: gzip.compress(b"CREATE TABLE"), "not an Epura backup"),
        (lambda packed: packed[: len(packed) // 2], "cut short"),
        (lambda packed: packed[:-1], "cut short"),
        (lambda packed: packed[:-8] + bytes(8), "damaged"),
        (lambda packed: packed + packed, "damaged"),
        (lambda packed: gzip.compress(gzip.decompress(packed).rsplit(b"\n", 2)[0]), "damaged"),
        (edited(b"Homework", b"Homeworm"), "damaged"),
        (edited(b'"tables"', b'"fables"'), "damaged"),
        (edited(b"epura backup 1", b"epura backup 99"), "newer format"),
    ],
)
def test_a_faulty_file_is_refused_before_anything_is_made(spoil, message, tmp_path, capsys):
    (tmp_path / "file").write_bytes(spoil(FIXTURE.read_bytes()))
    assert main(["restore", str(tmp_path / "file"), "--data", str(tmp_path / "data")]) == 1
    assert message in capsys.readouterr().err
    assert not (tmp_path / "data").exists()


@pytest.mark.parametrize(("command", "message"), [("backup", "There is no site in"), ("restore", "Cannot read")])
def test_a_mistyped_path_makes_nothing(command, message, tmp_path, capsys):
    assert main([command, str(tmp_path / "file"), "--data", str(tmp_path / "data")]) == 1
    assert message in capsys.readouterr().err
    assert not any(tmp_path.iterdir())


def test_a_backup_from_a_newer_release_is_refused():
    header = archive.Header("9.0.0", "", [("courses", "0001_initial"), ("courses", "9999_later")], {})
    archive.write(file := io.BytesIO(), header, list)
    with pytest.raises(BackupError, match=r"newer Epura \(9\.0\.0.*9999_later"):
        restore(file)


def test_a_database_with_another_program_s_table_is_left_alone(tmp_path):
    (tmp_path / "data").mkdir()
    with sqlite_in(tmp_path) as database:
        database.execute("CREATE TABLE recipes (name)")
        assert "not empty (see its table recipes)" in epura(tmp_path, "restore", FIXTURE, status=1)
        assert database.execute("SELECT name FROM sqlite_master").fetchall() == [("recipes",)]


def test_a_backup_replaces_no_file(tmp_path):
    (path := tmp_path / "file").write_text("precious")
    with pytest.raises(BackupError, match="exists already"):
        back_up(path)
    assert path.read_text() == "precious"


def test_a_failed_backup_leaves_no_file(tmp_path, transactional_db, monkeypatch):
    monkeypatch.setattr(archive, "write", lambda *arguments: sys.exit())
    with pytest.raises(SystemExit):
        back_up(tmp_path / "file")
    assert not any(tmp_path.iterdir())


def test_what_postgresql_cannot_store_is_replaced_or_named(monkeypatch):
    monkeypatch.setattr("django.db.connection.vendor", "postgresql")
    loader, name = Loader(), apps.get_model("courses.User")._meta.get_field("name")
    typed = apps.get_model("courses.Submission")._meta.get_field("typed")
    assert loader.prepare_value(name, "a\0b") == "a\ufffdb"
    stored = loader.prepare_value(typed, json.dumps({"M\0": ["\ud800", "🙂", "\\u0000", 1.5]}))
    assert json.loads(stored) == {"M\ufffd": ["\ufffd", "🙂", "\\u0000", 1.5]}
    assert loader.replaced == 3
    with pytest.raises(BackupError, match=r"User\.name takes 200 characters"):
        loader.prepare_value(name, "x" * 201)
