"""Which tables a backup holds. They come from the migrations, because the database may be older than the code."""

from collections.abc import Collection
from typing import Any, TypeAlias

from django.apps import apps
from django.db.migrations.loader import MigrationLoader
from django.db.models import Field, Model

Table: TypeAlias = type[Model]
Column: TypeAlias = "Field[Any, Any]"

# Sessions and records of sign-ins expire. Migrating makes content types and permissions anew, with other keys.
LEFT_OUT_APPS = frozenset({"auth", "axes", "contenttypes", "sessions"})


def tables_after(loader: MigrationLoader, migrations: Collection[tuple[str, str]]) -> dict[str, Table]:
    """Return the historical models after these migrations, by label. Those that this release lacks are passed over."""
    known_migrations = [key for key in migrations if key in loader.graph.nodes]
    models = loader.project_state(known_migrations).apps.get_models(include_auto_created=True)
    return {model._meta.label_lower: model for model in models if model._meta.managed and not model._meta.proxy}


def is_backed_up(table: Table) -> bool:
    """Return whether backups hold this table. They leave out `LEFT_OUT_APPS`, and each model that `is_a_cache`."""
    # A historical model has none of its class's attributes.
    caches = {model._meta.label_lower for model in apps.get_models() if getattr(model, "is_a_cache", False)}
    return table._meta.app_label not in LEFT_OUT_APPS and table._meta.label_lower not in caches


def columns_of(table: Table) -> dict[str, Column]:
    """Return the fields that are written to this table, by name."""
    return {field.name: field for field in table._meta.local_fields if field.concrete and not field.generated}


def unknown_migrations(loader: MigrationLoader, migrations: Collection[tuple[str, str]]) -> list[str]:
    """Return the names of the migrations that this release lacks, if they can bear on a table that is backed up."""
    unknown = (key for key in migrations if key not in loader.graph.nodes)
    return sorted(f"{app}.{name}" for app, name in unknown if app not in LEFT_OUT_APPS)
