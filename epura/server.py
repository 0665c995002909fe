"""The whole site in one process."""

import signal
import socket
from collections.abc import Iterator

from django.conf import settings
from django.db import connection

from courses.demo.course import set_up_demo
from courses.languages import speaking
from courses.views.accounts import first_account_notice
from epura import background
from epura.connections import connection_limit
from epura.http_server import HttpServer
from epura.static_cache import StaticCache
from epura.wsgi import application
from grader.i18n import current_language
from grader.i18n import gettext as _


def serve(listener: socket.socket, local_url: str, *, demo: bool) -> None:
    """Serve until interrupted."""
    url = settings.SITE_URL or local_url
    server = HttpServer(
        application,
        listener,
        is_instant=lambda path: isinstance(application, StaticCache) and application.has(path),
        connection_limit=connection_limit(),
        threads=8,
        url_scheme=url.partition(":")[0],
        # Behind a proxy, the limit on signing in needs the client's address.
        clear_untrusted_proxy_headers=not settings.SITE_URL,
    )
    with speaking(current_language()):
        greeting = "\n".join(_greeting(url, demo=demo))
    connection.close()
    if not settings.REDIS_URL:
        background.start_worker()
    background.start_sweeping()
    # A handler that raises can be lost: Python ignores an exception in a finaliser, such as a closed connection's.
    for number in signal.SIGTERM, signal.SIGINT:
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, lambda *_arguments: server.stop())
    print(greeting)
    server.run()


def _greeting(url: str, *, demo: bool) -> Iterator[str]:
    yield _("Epura is running at {url}/ (Ctrl+C stops it).").format(url=url)
    yield _("Database: {name}").format(name=settings.DATABASES["default"]["NAME"])
    if settings.REDIS_URL:
        yield _("Tasks go through Redis. Start a worker with: celery -A epura worker")
    if demo:
        yield _("Sign in with one of these; the passwords are new at each start.")
        for login in set_up_demo():
            yield f"  {login.role.label!s:<11} {login.email:<24} {login.password}"
    elif notice := first_account_notice(url):
        yield notice
