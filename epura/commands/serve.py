"""`epura serve` and `epura demo`."""

import argparse
import os
import signal
import socket
import sys
from ipaddress import ip_address

from epura.commands.migrate import migrate
from epura.commands.startup import add_data_option, fail, with_site
from grader.i18n import gettext as _

_LARGEST_PORT = 65535


def configure_serve(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--port", type=_port, default=8000, metavar="N", help=_("default: 8000; 0 takes a free one"))
    parser.add_argument("--host", default="127.0.0.1", help=_("the address to listen on (default: this machine only)"))
    add_data_option(parser)
    parser.set_defaults(run=run, demo=False)


def configure_demo(parser: argparse.ArgumentParser) -> None:
    configure_serve(parser)
    parser.set_defaults(demo=True)


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > _LARGEST_PORT:
        raise argparse.ArgumentTypeError(_("a port is a number from 0 to 65535"))
    return int(text)


def run(options: argparse.Namespace) -> int:
    # The port comes first: a second start must not touch the site that is already running there.
    try:
        family = socket.AF_INET6 if ":" in options.host else socket.AF_INET
        listener = socket.create_server((options.host, options.port), family=family, backlog=1024)
    except OSError as error:
        reason = os.strerror(error.errno) if error.errno and error.errno > 0 else error.strerror
        message = _("Cannot listen on {host}, port {port}: {reason}. Choose another with --host or --port.")
        return fail(message.format(host=options.host, port=options.port, reason=reason))
    host, port = listener.getsockname()[:2]
    url_host = _host_for_url(host)

    if not os.environ.get("EPURA_URL"):
        os.environ.setdefault("ALLOWED_HOSTS", url_host if ip_address(host).is_loopback else "*")
    if status := with_site(options.data, migrate):
        return status

    from epura.server import serve

    signal.signal(signal.SIGTERM, lambda *_arguments: sys.exit(0))
    serve(listener, f"http://{url_host}:{port}", demo=options.demo)
    return 0


def _host_for_url(host: str) -> str:
    """Return how to write, in a URL, the IP address on which the site listens."""
    address = ip_address(host)
    if address.is_unspecified:
        return socket.gethostname()
    if address.version == 6:
        return f"[{host}]"
    return host
