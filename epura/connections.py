"""How many connections a web process holds, and for how long."""

import sys

# Longer than Caddy's two minutes. If we closed first, the proxy could be sending a POST, which it would not repeat.
KEEP_ALIVE_SECONDS = 150

# A browser keeps up to six.
_MOST_CONNECTIONS = 4000
# Windows has only select(), for which Python takes 512 sockets.
_MOST_CONNECTIONS_ON_WINDOWS = 500
# Its socket, and the static file that it is sending or the upload that it is receiving.
_FILES_PER_CONNECTION = 2
# For the database, the logs and the tasks.
_OTHER_FILES = 128
_FEWEST_CONNECTIONS = 16


def connection_limit() -> int:
    """Raise this process's limit of open files as far as needed and allowed, and return the connections that fit.

    A process starts with 256 files on macOS, and often with 1,024 on Linux.
    """
    if sys.platform == "win32":
        return _MOST_CONNECTIONS_ON_WINDOWS
    files = allow_open_files(_MOST_CONNECTIONS * _FILES_PER_CONNECTION + _OTHER_FILES)
    return max((files - _OTHER_FILES) // _FILES_PER_CONNECTION, _FEWEST_CONNECTIONS)


def allow_open_files(wanted: int) -> int:
    """Raise this process's limit of open files, and return how many of the wanted ones it may open. Not on Windows."""
    import resource

    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    if soft == resource.RLIM_INFINITY:
        return wanted
    if hard != resource.RLIM_INFINITY:
        wanted = min(wanted, hard)
    while wanted > soft:
        try:
            resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, hard))
        except (OSError, ValueError):
            # macOS reports no hard limit, and yet refuses what is above a limit of its kernel.
            wanted = max(wanted // 2, soft)
        else:
            break
    return wanted
