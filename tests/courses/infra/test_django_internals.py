"""What `courses.infra.fast_sql` relies on in Django, which any release of Django may change.

The name of a test that fails says what has changed. Then read how the ORM now does it, and make `fast_sql` do the same.
"""

import ast
import inspect
from datetime import UTC, datetime, timedelta
from pathlib import Path

import pytest
from django.contrib.sessions.backends.db import SessionStore
from django.db import DEFAULT_DB_ALIAS, connection, connections, models
from django.db.backends.postgresql.base import DatabaseWrapper as PostgreSQL
from django.db.backends.sqlite3.base import DatabaseWrapper as SQLite
from django.db.backends.utils import CursorWrapper
from django.db.models.expressions import Col
from django.test.utils import CaptureQueriesContext

from courses.infra import fast_sql
from courses.models import Autosave, Failure, Grade

NOON = datetime(2027, 3, 20, 12, tzinfo=UTC)
FIELDS = [models.Field, models.JSONField, models.DateTimeField, models.ForeignKey, models.BigAutoField]
OPERATIONS = [SQLite.ops_class, PostgreSQL.ops_class]

# Each method, the classes that it is called on, and its signature there.
METHODS = [
    ("get_col", FIELDS, "(self, alias, output_field=None)"),
    ("pre_save", FIELDS, "(self, model_instance, add)"),
    ("get_db_prep_save", FIELDS, "(self, value, connection)"),
    ("get_db_converters", [Col], "(self, connection)"),
    ("get_db_converters", OPERATIONS, "(self, expression)"),
    ("quote_name", OPERATIONS, "(self, name)"),
    ("from_db", [models.Model], "(db, field_names, values)"),
    ("close_if_health_check_failed", [SQLite, PostgreSQL], "(self)"),
    ("cursor", [SQLite, PostgreSQL], "(self)"),
    ("execute", [CursorWrapper], "(self, sql, params=None)"),
    ("_get_session_from_db", [SessionStore], "(self)"),
]

# Each attribute, by the object that it is read from.
ATTRIBUTES = {
    "Model": ["_meta", "_state"],
    "Model._meta": ["concrete_fields", "db_table", "get_field", "pk"],
    "Model._state": ["adding", "db"],
    "ForeignKey": ["attname", "column", "model", "primary_key", "target_field"],
    "connection": ["connection", "features", "ops", "queries_logged"],
    "connection.features": ["can_return_columns_from_insert", "has_select_for_no_key_update"],
    "cursor": ["fetchall", "lastrowid", "rowcount"],
    "SessionStore": ["_session_key", "model", "session_key"],
}
OWNERS = {
    "Model": Autosave,
    "Model._meta": lambda: Autosave._meta,
    "Model._state": lambda: Autosave()._state,
    "ForeignKey": lambda: field_of(Autosave, "variant"),
    "connection": lambda: connection,
    "connection.features": lambda: connection.features,
    "cursor": lambda: connection.cursor(),
    "SessionStore": SessionStore,
}


def field_of(model, name):
    return model._meta.get_field(name)


def method_cases():
    for name, owners, signature in METHODS:
        for owner in owners:
            yield pytest.param(owner, name, signature, id=f"{owner.__module__}.{owner.__name__}.{name}")


def attribute_cases():
    for owner, names in ATTRIBUTES.items():
        for name in names:
            yield pytest.param(owner, name, id=f"{owner}.{name}")


@pytest.fixture
def scratch_connection(tmp_path):
    """A connection that can really be closed, which the one to the tests' database in memory cannot."""
    settings = connection.settings_dict | {"NAME": tmp_path / "scratch.sqlite3", "CONN_HEALTH_CHECKS": True}
    scratch = SQLite(settings | {"CONN_MAX_AGE": None}, alias="scratch")
    scratch.ensure_connection()
    yield scratch
    scratch.close()


@pytest.mark.parametrize(("owner", "name", "signature"), list(method_cases()))
def test_the_method_has_its_signature(owner, name, signature):
    assert str(inspect.signature(getattr(owner, name))) == signature


@pytest.mark.parametrize(("owner", "name"), list(attribute_cases()))
def test_the_attribute_exists(owner, name):
    assert hasattr(OWNERS[owner](), name)


def test_these_tables_have_everything_that_fast_sql_uses():
    tree = ast.parse(Path(fast_sql.__file__).read_text("utf-8"))
    used = {node.attr for node in ast.walk(tree) if isinstance(node, ast.Attribute)}
    listed = {name for name, _owners, _signature in METHODS}.union(*ATTRIBUTES.values())
    of_python = {*dir(dict), *dir(list), *dir(str), "__name__"}
    public = {"Field", "ForeignKey", "Model", "SessionStore", "expire_date", "now"}
    assert used - listed - of_python - public == set()


def test_concrete_fields_are_the_columns_of_the_table():
    with connection.cursor() as cursor:
        description = connection.introspection.get_table_description(cursor, Autosave._meta.db_table)
    assert {field.column for field in Autosave._meta.concrete_fields} == {column.name for column in description}


def test_a_foreign_key_has_its_attname_column_and_target_field():
    field = field_of(Grade, "submission")
    assert (field.attname, field.column) == ("submission_id", "submission_id")
    assert field.target_field.model._meta.db_table == "courses_submission"


def test_get_col_gives_the_expression_that_the_orm_selects():
    compiler = Autosave.objects.all().query.get_compiler(DEFAULT_DB_ALIAS)
    compiler.setup_query()
    selected = [expression for expression, _sql, _alias in compiler.select]
    assert [field.get_col("courses_autosave") for field in Autosave._meta.concrete_fields] == selected


@pytest.mark.parametrize(
    ("name", "stored", "value"),
    [("typed", '{"M": "2"}', {"M": "2"}), ("saved_at", "2027-03-20 12:00:00", NOON), ("awaits_the_end", 1, True)],
)
def test_get_db_converters_turn_a_cell_into_its_value(name, stored, value):
    column = field_of(Autosave, name).get_col("courses_autosave")
    cell = stored
    for convert in (*connection.ops.get_db_converters(column), *column.get_db_converters(connection)):
        cell = convert(cell, column, connection)
    assert repr(cell) == repr(value)


def test_from_db_makes_a_stored_instance_from_values_in_the_order_of_concrete_fields():
    values = {"id": 3, "created_at": NOON, "submission_id": 7, "parts": {}, "regrade_id": None}
    assert [field.attname for field in Grade._meta.concrete_fields] == list(values)
    grade = Grade.from_db(DEFAULT_DB_ALIAS, list(values), list(values.values()))
    assert {name: getattr(grade, name) for name in values} == values
    assert (grade._state.adding, grade._state.db) == (False, DEFAULT_DB_ALIAS)


def test_saving_changes_only_adding_and_db_in_the_state(course):
    failure = Failure(work="tally", target=1, course_id=course.pk)
    assert (failure._state.adding, failure._state.db) == (True, None)
    failure.save()
    state = dict(vars(failure._state))
    state.pop("fields_cache", None)
    assert state == {"adding": False, "db": DEFAULT_DB_ALIAS}


def test_pre_save_gives_the_value_and_fills_automatic_times(clock):
    grade = Grade(submission_id=7)
    assert field_of(Grade, "submission").pre_save(grade, add=True) == 7
    assert field_of(Grade, "created_at").pre_save(grade, add=False) is None
    assert field_of(Grade, "created_at").pre_save(grade, add=True) == NOON
    assert grade.created_at == NOON


@pytest.mark.parametrize(
    ("name", "value", "stored"),
    [("typed", {"M": "2"}, '{"M": "2"}'), ("saved_at", NOON, "2027-03-20 12:00:00"), ("variant", 7, 7)],
)
def test_get_db_prep_save_gives_what_the_driver_takes(name, value, stored):
    assert field_of(Autosave, name).get_db_prep_save(value, connection) == stored


@pytest.mark.parametrize("operations", OPERATIONS, ids=["sqlite", "postgresql"])
def test_quote_name_quotes(operations):
    assert operations(connection).quote_name("round") == '"round"'


def test_has_select_for_no_key_update_is_true_for_postgresql_alone():
    assert PostgreSQL.features_class.has_select_for_no_key_update is True
    assert connection.features.has_select_for_no_key_update is False


def test_can_return_columns_from_insert_says_that_returning_works(scratch_connection):
    assert PostgreSQL.features_class.can_return_columns_from_insert is True
    cursor = scratch_connection.cursor()
    cursor.execute("CREATE TABLE numbers (id INTEGER PRIMARY KEY)")
    if scratch_connection.features.can_return_columns_from_insert:
        cursor.execute("INSERT INTO numbers VALUES (%s) RETURNING id", [7])
        assert cursor.fetchall() == [(7,)]


def test_a_cursor_runs_again_and_has_lastrowid_and_rowcount(scratch_connection):
    cursor = scratch_connection.cursor()
    cursor.execute("CREATE TABLE numbers (id INTEGER PRIMARY KEY, value)")
    for row_id in (1, 2):
        cursor.execute("INSERT INTO numbers (value) VALUES (%s)", [0])
        assert cursor.lastrowid == row_id
    cursor.execute("UPDATE numbers SET value = %s", [1])
    assert cursor.rowcount == 2


def test_connection_connection_is_a_new_object_after_reconnecting(scratch_connection):
    first = scratch_connection.connection
    scratch_connection.cursor()
    assert scratch_connection.connection is first
    scratch_connection.close()
    assert scratch_connection.connection is None
    scratch_connection.cursor()
    assert scratch_connection.connection not in (first, None)


@pytest.mark.parametrize("is_usable", [True, False])
def test_close_if_health_check_failed_closes_only_a_broken_connection(scratch_connection, monkeypatch, is_usable):
    monkeypatch.setattr(scratch_connection, "is_usable", lambda: is_usable)
    # Django calls this as each request begins, and so asks for a new check.
    scratch_connection.close_if_unusable_or_obsolete()
    scratch_connection.close_if_health_check_failed()
    assert (scratch_connection.connection is not None) == is_usable


def test_queries_logged_says_whether_a_new_cursor_logs():
    assert not connection.queries_logged
    silent_cursor = connection.cursor()
    with CaptureQueriesContext(connection) as queries:
        assert connection.queries_logged
        silent_cursor.execute("SELECT 1")
        connection.cursor().execute("SELECT 2")
    assert [query["sql"] for query in queries] == ["SELECT 2"]


def test_a_connection_has_room_for_kept_cursors(scratch_connection):
    assert not hasattr(scratch_connection, "kept_cursors")
    assert connections[DEFAULT_DB_ALIAS] is connections[DEFAULT_DB_ALIAS]


def test_a_session_is_loaded_through_get_session_from_db(monkeypatch):
    store = SessionStore("abcd1234")
    session = store.model(session_data=store.encode({"user": 7}))
    monkeypatch.setattr(store, "_get_session_from_db", lambda: session)
    assert store.load() == {"user": 7}


def test_get_session_from_db_forgets_the_session_key_of_an_expired_session(clock):
    store = SessionStore("abcd1234")
    store.model.objects.create(session_key="abcd1234", expire_date=NOON - timedelta(seconds=1))
    assert store._get_session_from_db() is None
    assert store.session_key is None


def test_setting_the_private_session_key_sets_the_public_one():
    store = SessionStore("abcd1234")
    store._session_key = None
    assert store.session_key is None
