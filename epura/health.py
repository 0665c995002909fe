"""What a load balancer or a container's health check asks."""

from collections.abc import Callable

from django.db import Error, connection
from django.db.migrations.executor import MigrationExecutor
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.views.decorators.cache import never_cache

from courses.infra.queue import queue_depths

Handler = Callable[[HttpRequest], HttpResponse]


def health_checks(get_response: Handler) -> Handler:
    """The first middleware, since a probe may come by any host name or scheme, and while the database is down."""
    checks = {"/healthz": _alive, "/readyz": _ready}
    return lambda request: checks.get(request.path, get_response)(request)


def _alive(request: HttpRequest) -> HttpResponse:
    return HttpResponse("ok\n", content_type="text/plain")


@never_cache
def _ready(request: HttpRequest) -> HttpResponse:
    """The site takes submissions without its queue, so only the database decides."""
    try:
        executor = MigrationExecutor(connection)
        database = "not migrated" if executor.migration_plan(executor.loader.graph.leaf_nodes()) else "ok"
    except Error:
        database = "down"
    queue = "down" if queue_depths() is None else "ok"
    return JsonResponse({"database": database, "queue": queue}, status=200 if database == "ok" else 503)
