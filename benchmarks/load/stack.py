"""Starts the site's processes as docker-compose.yml does, and measures their memory. Linux only."""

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
from ruamel.yaml import YAML

COMPOSE = Path(__file__).parents[2] / "docker-compose.yml"
_SERVICES = ("worker", "bulk-worker", "lms-worker", "beat", "web")
_SECONDS_BETWEEN_SAMPLES = 5


def _free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])


def _start_process(context: ExitStack, command: list[str], folder: Path, variables: Mapping[str, str] = {}) -> None:
    """Start a process, which is stopped when the context closes."""
    path = {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    log = context.enter_context((folder / "log").open("a"))
    process = subprocess.Popen(command, cwd=folder, env={**os.environ, **path, **variables}, stdout=log, stderr=log)
    context.callback(process.wait)
    context.callback(process.terminate)


def _wait_for_port(port: int) -> None:
    for _try in range(600):
        with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
            return
        time.sleep(0.1)
    raise TimeoutError(f"Nothing listens on port {port}.")


def start_servers(context: ExitStack, folder: Path, postgres: str) -> dict[str, str]:
    """Create a database and start a Redis. Return the settings that name them."""
    name = f"epura_load_{secrets.token_hex(4)}"
    port = _free_port()
    server = urlsplit(postgres)
    admin = context.enter_context(psycopg.connect(postgres, autocommit=True))
    admin.execute(f"CREATE DATABASE {name}".encode())
    context.callback(admin.execute, f"DROP DATABASE {name} WITH (FORCE)".encode())
    _start_process(context, ["redis-server", "--bind", "127.0.0.1", "--port", str(port), "--save", ""], folder)
    _wait_for_port(port)
    return {"DATABASE_URL": f"postgresql://{server.netloc}/{name}", "REDIS_URL": f"redis://127.0.0.1:{port}/0"}


def start_site(context: ExitStack, folder: Path, *, is_single: bool) -> int:
    """Start `epura serve` alone, or else the production services. Return the site's port once it listens."""
    port = _free_port()
    if is_single:
        _start_process(context, ["epura", "serve", "--port", str(port)], folder)
    else:
        services = YAML(typ="safe").load(COMPOSE.read_text("utf-8"))["services"]
        for name in _SERVICES:
            command = services[name]["command"]
            # Outside a container, `nice` gives about the same share of the processor.
            if "cpu_shares" in services[name]:
                command = ["nice", *command]
            _start_process(context, command, folder, {"EPURA_BIND": f"127.0.0.1:{port}", "EPURA_LOG": "json"})
    _wait_for_port(port)
    return port


def _megabytes(*, with_postgres: bool) -> float:
    """Return the proportional set size of all that this process has started, and of PostgreSQL if asked."""
    parents = {}
    names = {}
    for path in Path("/proc").glob("[0-9]*/stat"):
        with suppress(OSError):
            # The file reads "pid (name) state parent ...", and the name may have brackets in it.
            head, _bracket, tail = path.read_text().rpartition(")")
            pid_text, _bracket, name = head.partition(" (")
            parents[int(pid_text)] = int(tail.split()[1])
            names[int(pid_text)] = name
    children = {pid for pid, parent in parents.items() if parent == os.getpid()}
    grandchildren = {pid for pid, parent in parents.items() if parent in children}
    pids = children | grandchildren
    if with_postgres:
        pids |= {pid for pid, name in names.items() if name == "postgres"}
    kilobytes = 0
    for pid in pids:
        with suppress(OSError):
            summary = Path(f"/proc/{pid}/smaps_rollup").read_text()
            kilobytes += sum(map(int, re.findall(r"(?m)^Pss: +(\d+)", summary)))
    return kilobytes / 1024


@contextmanager
def watching_memory(*, with_postgres: bool) -> Iterator[list[float]]:
    """Yield a list to which a thread adds the memory in use, in MB, until the block ends."""
    samples = [0.0]
    done = threading.Event()

    def watch() -> None:
        while not done.wait(_SECONDS_BETWEEN_SAMPLES):
            samples.append(_megabytes(with_postgres=with_postgres))

    threading.Thread(target=watch, daemon=True).start()
    try:
        yield samples
    finally:
        done.set()
