"""Settings for `gunicorn -c python:epura.gunicorn`."""

import gc
import os

from gunicorn.glogging import Logger  # type: ignore[import-untyped]

from epura.connections import KEEP_ALIVE_SECONDS, connection_limit


class _Logger(Logger):  # type: ignore[misc]
    def access(self, *request: object) -> None:
        """Do nothing, since the site logs each request itself. gunicorn would compose a line that nothing prints."""


wsgi_app = "epura.wsgi:application"
bind = os.environ.get("EPURA_BIND", "127.0.0.1:8000")
workers = int(os.environ.get("WEB_CONCURRENCY") or os.cpu_count() or 2)
# Threads keep a slow page, such as a check of variants, from holding up the requests behind it.
worker_class = "gthread"
threads = 4
backlog = 2048
timeout = 120
keepalive = KEEP_ALIVE_SECONDS
worker_connections = connection_limit()
preload_app = True
control_socket_disable = True
logger_class = _Logger
# Without handlers of its own, gunicorn logs as the site does.
logconfig_dict = {
    "root": {"level": "WARNING", "handlers": ["error_console"]},
    "formatters": {"generic": {"()": "epura.logs.JsonFormatter"}},
    "loggers": {"gunicorn.error": {"level": "INFO", "propagate": True}},
}


def when_ready(server: object) -> None:
    """Load the views before the fork, so that the workers share the memory and no student waits for an import."""
    _load_urls()
    gc.freeze()


def _load_urls() -> object:
    """Import every view and return the table for reversing URLs, which Django otherwise builds on first use."""
    from django.urls import get_resolver

    return get_resolver().reverse_dict
