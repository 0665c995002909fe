"""What a load balancer or a container's health check asks."""

from collections.abc import Callable

from django.db import Error, connection
from django.db.migrations.executor import MigrationExecutor
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.views.decorators.cache import never_cache

from courses.infra.queue import queue_depths

Handler = Callable[[HttpRequest], HttpResponse]


def health_checks(get_response: Handler) -> Handler:
    """Return middleware that answers `/healthz` and `/readyz`.

    It must be the first, since a probe may come by any host name or scheme, and while the database is down.
    """
    checks = {"/healthz": _alive, "/readyz": _ready}

    def middleware(request: HttpRequest) -> HttpResponse:
        handler = checks.get(request.path, get_response)
        return handler(request)

    return middleware


def _alive(request: HttpRequest) -> HttpResponse:
    return HttpResponse("ok\n", content_type="text/plain")


@never_cache
def _ready(request: HttpRequest) -> HttpResponse:
    """Report on the database and the queue. The site takes submissions without its queue, so the database decides."""
    database = _database_state()
    queue = "down" if queue_depths() is None else "ok"
    status = 200 if database == "ok" else 503
    return JsonResponse({"database": database, "queue": queue}, status=status)


def _database_state() -> str:
    try:
        executor = MigrationExecutor(connection)
        unapplied_migrations = executor.migration_plan(executor.loader.graph.leaf_nodes())
    except Error:
        return "down"
    return "not migrated" if unapplied_migrations else "ok"
