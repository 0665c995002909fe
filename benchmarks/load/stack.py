"""The site's processes, started as docker-compose.yml starts them, and their memory. Linux only."""

import os
import re
import secrets
import socket
import subprocess
import sys
import threading
import time
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from urllib.parse import urlsplit

import psycopg
import yaml

COMPOSE = Path(__file__).parents[2] / "docker-compose.yml"


def _free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])


def _start(context: ExitStack, command: list[str], folder: Path, variables: Mapping[str, str] = {}) -> None:
    path = {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    log = context.enter_context((folder / "log").open("a"))
    process = subprocess.Popen(command, cwd=folder, env={**os.environ, **path, **variables}, stdout=log, stderr=log)
    context.callback(process.wait)
    context.callback(process.terminate)


def _await(port: int) -> None:
    for _try in range(600):
        with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
            return
        time.sleep(0.1)
    raise TimeoutError(f"Nothing listens on port {port}.")


def start_servers(context: ExitStack, folder: Path, postgres: str) -> dict[str, str]:
    """A new database and a new Redis. Returns the settings that name them."""
    name, port, server = f"epura_load_{secrets.token_hex(4)}", _free_port(), urlsplit(postgres)
    admin = context.enter_context(psycopg.connect(postgres, autocommit=True))
    admin.execute(f"CREATE DATABASE {name}".encode())
    context.callback(admin.execute, f"DROP DATABASE {name} WITH (FORCE)".encode())
    _start(context, ["redis-server", "--bind", "127.0.0.1", "--port", str(port), "--save", ""], folder)
    _await(port)
    return {"DATABASE_URL": f"postgresql://{server.netloc}/{name}", "REDIS_URL": f"redis://127.0.0.1:{port}/0"}


def start_site(context: ExitStack, folder: Path, *, is_single: bool) -> int:
    port = _free_port()
    if is_single:
        _start(context, ["epura", "serve", "--port", str(port)], folder)
    for service in () if is_single else ("worker", "bulk-worker", "lms-worker", "beat", "web"):
        given = yaml.safe_load(COMPOSE.read_text("utf-8"))["services"][service]
        # Outside a container, `nice` gives about the same share of the processor.
        command = ["nice", *given["command"]] if "cpu_shares" in given else given["command"]
        _start(context, command, folder, {"EPURA_BIND": f"127.0.0.1:{port}", "EPURA_LOG": "json"})
    _await(port)
    return port


def _megabytes(*, with_postgres: bool) -> float:
    """The proportional set size of all that this process has started, and of every PostgreSQL process."""
    parents, names = {}, {}
    for path in Path("/proc").glob("[0-9]*/stat"):
        with suppress(OSError):
            head, _bracket, tail = path.read_text().rpartition(")")
            pid, _bracket, name = head.partition(" (")
            parents[int(pid)], names[int(pid)] = int(tail.split()[1]), name
    children = {pid for pid, parent in parents.items() if parent == os.getpid()}
    counted = children | {pid for pid, parent in parents.items() if parent in children}
    counted |= {pid for pid, name in names.items() if with_postgres and name == "postgres"}
    total = 0
    for each in counted:
        with suppress(OSError):
            total += sum(map(int, re.findall(r"(?m)^Pss: +(\d+)", Path(f"/proc/{each}/smaps_rollup").read_text())))
    return total / 1024


@contextmanager
def watching_memory(*, with_postgres: bool) -> Iterator[list[float]]:
    samples, done = [0.0], threading.Event()

    def watch() -> None:
        while not done.wait(5):
            samples.append(_megabytes(with_postgres=with_postgres))

    threading.Thread(target=watch, daemon=True).start()
    try:
        yield samples
    finally:
        done.set()
