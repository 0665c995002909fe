"""Run the whole site in one process: the HTTP server, the workers and the sweep."""

import signal
import socket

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
    """Serve until interrupted. With `demo`, set up the sample course first."""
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
        greeting = _greeting(url)
        if demo:
            greeting += _set_up_demo()
        elif notice := first_account_notice(url):
            greeting.append(notice)
    connection.close()
    if not settings.REDIS_URL:
        background.start_worker()
    background.start_sweeping()
    # A handler that raises can be lost: Python ignores an exception in a finaliser, such as a closed connection's.
    for stop_signal in signal.SIGTERM, signal.SIGINT:
        if signal.getsignal(stop_signal) != signal.SIG_IGN:
            signal.signal(stop_signal, lambda *_arguments: server.stop())
    print("\n".join(greeting))
    server.run()


def _greeting(url: str) -> list[str]:
    """Return the lines that say where the site runs."""
    lines = [
        _("Epura is running at {url}/ (Ctrl+C stops it).").format(url=url),
        _("Database: {name}").format(name=settings.DATABASES["default"]["NAME"]),
    ]
    if settings.REDIS_URL:
        lines.append(_("Tasks go through Redis. Start a worker with: celery -A epura worker"))
    return lines


def _set_up_demo() -> list[str]:
    """Set up the sample course, and return the lines that say how to sign in to it."""
    lines = [_("Sign in with one of these; the passwords are new at each start.")]
    for login in set_up_demo():
        lines.append(f"  {login.role.label!s:<11} {login.email:<24} {login.password}")
    return lines
