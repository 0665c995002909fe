"""The services of docker-compose.yml as plain processes, with ports, a PostgreSQL and a Redis of their own."""

import os
import re
import secrets
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

import psycopg
import pytest
import redis
from ruamel.yaml import YAML

from tests.end_to_end import seed
from tests.end_to_end.processes import Process, lasting_port, wait_for
from tests.end_to_end.visitor import Visitor

ROOT = Path(__file__).resolve().parents[2]
COMPOSE = YAML(typ="safe").load((ROOT / "docker-compose.yml").read_text())
SERVICES = COMPOSE["services"]
HOST = "epura.example.org"
PROXY = {"Host": HOST, "X-Forwarded-Proto": "https", "X-Forwarded-For": "192.0.2.1", "Origin": f"https://{HOST}"}
SEED = [sys.executable, "-m", "tests.end_to_end.seed"]
SEED_ENVIRONMENT = {"PYTHONPATH": str(ROOT), "DJANGO_SETTINGS_MODULE": "epura.settings"}
_READY = {"postgres": "ready to accept connections", "redis": "Ready to accept connections", "web": "Listening at"}


def interpolated(text, variables):
    """Compose's `$$`, `${NAME:-default}` and `${NAME:?message}`."""

    def value(found):
        if found[0] == "$$":
            return "$"
        return variables[found[1]] if found[2] == "?" else variables.get(found[1], found[3])

    return re.sub(r"\$\$|\$\{(\w+):([-?])([^}]*)\}", value, text)


class Stack:
    passwords = seed.PASSWORDS

    def __init__(self, folder, postgres_programs):
        self.folder, self.postgres_programs, self.processes, self.logs = folder, postgres_programs, {}, []
        self.ports = {}
        while len(set(self.ports.values())) < 3:
            self.ports = {name: lasting_port() for name in ("web", "postgres", "redis")}
        self.url = f"http://127.0.0.1:{self.ports['web']}"
        self.variables = {
            "EPURA_URL": f"https://{HOST}",
            "SECRET_KEY": secrets.token_urlsafe(50),
            "POSTGRES_PASSWORD": secrets.token_hex(16),
        }
        self.redis = redis.Redis("127.0.0.1", self.ports["redis"])
        # PostgreSQL refuses to run as root.
        self.owner = {"user": "nobody", "extra_groups": []} if os.geteuid() == 0 else {}

    def local(self, text):
        """A text of the compose file, with our secrets and addresses."""
        text = interpolated(text, self.variables)
        text = text.replace("@postgres/", f"@127.0.0.1:{self.ports['postgres']}/")
        text = text.replace("//redis:6379/", f"//127.0.0.1:{self.ports['redis']}/")
        return re.sub(r"(0\.0\.0\.0|localhost):8000", f"127.0.0.1:{self.ports['web']}", text)

    def environment(self, name):
        """Nothing of the test's own environment gets in, as in a container."""
        path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
        container = {"PATH": path, "HOME": str(self.folder), "HOSTNAME": socket.gethostname(), "LANG": "C.UTF-8"}
        named = {key: self.local(text) for key, text in SERVICES[name].get("environment", {}).items()}
        return container | named | {"PYTHONUNBUFFERED": "1", "EPURA_SWEEP_SECONDS": "1"}

    def command(self, name):
        if name == "postgres":
            options = "listen_addresses=127.0.0.1", "unix_socket_directories=", "fsync=off", "shared_buffers=16MB"
            where = ["-D", "postgres/data", "-p", str(self.ports[name])]
            return [self.postgres_programs / "postgres", *where, *(f"--{option}" for option in options)]
        address = ["--bind", "127.0.0.1", "--port", str(self.ports[name])] if name == "redis" else []
        return [*map(self.local, SERVICES[name]["command"]), *address]

    def run(self, name, command=None, **variables):
        """To its end, in the service's environment; its own command, unless another is given."""
        done = subprocess.run(
            command or self.command(name),
            cwd=self.folder,
            env=self.environment(name) | variables,
            capture_output=True,
            text=True,
            timeout=120,
            **(self.owner if name == "postgres" else {}),
        )
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout + done.stderr

    def check_health(self, name):
        kind, *words = map(self.local, SERVICES[name]["healthcheck"]["test"])
        return self.run(name, {"CMD": words, "CMD-SHELL": ["sh", "-c", *words]}[kind])

    def start(self, *names):
        for name in names:
            assert name not in self.processes
            self.logs.append(log := self.folder / f"{name}.{len(self.logs)}.log")
            with log.open("w") as output:
                popen = subprocess.Popen(
                    self.command(name),
                    cwd=self.folder,
                    env=self.environment(name),
                    stdin=subprocess.DEVNULL,
                    stdout=output,
                    stderr=output,
                    process_group=0,
                    **(self.owner if name == "postgres" else {}),
                )
            self.processes[name] = Process(popen, log)
        for name in _READY.keys() & names:
            self.processes[name].prints(_READY[name])

    def signal(self, name, number):
        """To the service and all its children."""
        os.killpg(self.processes[name].popen.pid, number)

    def kill(self, name):
        # PostgreSQL's children leave its group. On SIGQUIT it ends them, and stops as in a crash.
        with suppress(ProcessLookupError):
            self.signal(name, signal.SIGQUIT if name == "postgres" else signal.SIGKILL)
        self.processes.pop(name).popen.wait(60)

    @contextmanager
    def frozen(self, name):
        self.signal(name, signal.SIGSTOP)
        try:
            yield
        finally:
            self.signal(name, signal.SIGCONT)

    def connect(self, **options):
        return psycopg.connect(self.environment("web")["DATABASE_URL"], **options)

    @contextmanager
    def holding(self, lock):
        connection = self.connect()
        try:
            connection.execute(lock)
            yield
        finally:
            connection.close()

    def query(self, text, *values):
        with self.connect(autocommit=True) as connection:
            cursor = connection.execute(text, values)
            return cursor.fetchall() if cursor.description else None

    def wait_until_blocked(self, count):
        waiting = "SELECT pid FROM pg_stat_activity WHERE wait_event_type = 'Lock'"
        wait_for(lambda: len(self.query(waiting)) >= count, f"{count} to wait for a lock")

    def visitor(self, address):
        return Visitor(self, address, PROXY)

    def create_database(self):
        """As the image of PostgreSQL does at its first start."""
        given, home = self.environment("postgres"), self.folder / "postgres"
        home.mkdir(mode=0o700)
        (home / "password").write_text(given["POSTGRES_PASSWORD"])
        for path in (home, home / "password") if self.owner else ():
            shutil.chown(path, self.owner["user"])
        user = given["POSTGRES_USER"]
        options = "--no-sync", "--auth=password", "--pwfile=postgres/password", f"--username={user}"
        self.run("postgres", [self.postgres_programs / "initdb", *options, "postgres/data"])
        self.start("postgres")
        with self.connect(dbname="postgres", autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {user}")

    def close(self):
        with ExitStack() as endings:
            # The servers go last, or every log would end in complaints about them.
            for name in sorted(self.processes, key=lambda name: name not in ("postgres", "redis")):
                endings.callback(self.kill, name)
        self.redis.close()
        for log in self.logs:
            print(f"--- {log.name}\n{log.read_text()[-6000:]}")


@contextmanager
def empty_stack():
    """With PostgreSQL and Redis running, and nothing in them."""
    initdb = shutil.which("initdb") or max(Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=None)
    if not initdb or not shutil.which("redis-server"):
        pytest.skip("needs redis-server on PATH, and initdb on PATH or in /usr/lib/postgresql")
    # Not pytest's folder, which PostgreSQL's user may not enter.
    with tempfile.TemporaryDirectory(prefix="epura-stack-") as name:
        Path(name).chmod(0o711)
        stack = Stack(Path(name), Path(initdb).resolve().parent)
        try:
            stack.create_database()
            stack.start("redis")
            yield stack
        finally:
            stack.close()
