import fcntl
import json
import os
import secrets
import shutil
from contextlib import contextmanager
from urllib.parse import urlsplit

import psycopg
import pytest
from playwright.sync_api import expect, sync_playwright

from tests.end_to_end.processes import find_chromium, free_port, running, site

expect.set_options(timeout=30_000)


@pytest.fixture
def new_page():
    """Each page has cookies of its own. A script error, a breach of policy or a missing file fails the test."""
    # The headless shell has Chromium's renderer and network code, and spends no time on its windows and menus.
    path = find_chromium("chromium-headless-shell")
    faults = []
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=["--disable-gpu", "--disable-quic"])

        def new_page(**options):
            page = browser.new_context(**options).new_page()
            page.on("pageerror", lambda error: faults.append(error))
            page.on("console", lambda said: "Content Security Policy" in said.text and faults.append(said.text))
            page.on("response", lambda response: response.status in (404, 500) and faults.append(response.url))
            return page

        yield new_page
        browser.close()
    assert not faults


@pytest.fixture(scope="session")
def demo_copy(tmp_path_factory, worker_id):
    """Serves a copy of what `epura demo` made. That is slow, so all test processes of a run share one original."""
    run = tmp_path_factory.getbasetemp()
    original = (run if worker_id == "master" else run.parent) / "demo"
    original.mkdir(exist_ok=True)
    passwords = original / "passwords.json"
    with (original / "lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not passwords.exists():
            with site("demo", original) as server:
                made = server.passwords
            assert "Traceback" not in server.output
            passwords.write_text(json.dumps(made))

    @contextmanager
    def demo_copy(**options):
        folder = tmp_path_factory.mktemp("site")
        shutil.copytree(original / "data", folder / "data")
        with site("serve", folder, **options) as server:
            server.passwords = json.loads(passwords.read_text())
            yield server
        assert "Traceback" not in server.output

    return demo_copy


@pytest.fixture
def database_url():
    """A new database on the local PostgreSQL server, or on the one in EPURA_TEST_POSTGRES."""
    server = os.environ.get("EPURA_TEST_POSTGRES", "postgresql:///postgres")
    name = f"epura_test_{secrets.token_hex(6)}"
    try:
        admin = psycopg.connect(server, autocommit=True, connect_timeout=5)
        admin.execute(f"CREATE DATABASE {name}")
    except psycopg.Error as error:
        pytest.skip(f"cannot create a PostgreSQL database; name a server in EPURA_TEST_POSTGRES ({error})")
    with admin:
        parts = urlsplit(server)
        yield f"postgresql://{parts.netloc}/{name}?{parts.query}".rstrip("?")
        admin.execute(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture
def redis_url(tmp_path):
    if not shutil.which("redis-server"):
        pytest.skip("no redis-server on PATH")
    port = free_port()
    with running(
        ["redis-server", "--bind", "127.0.0.1", "--port", str(port), "--save", ""], tmp_path, "redis"
    ) as redis:
        redis.prints("Ready to accept connections")
        yield f"redis://127.0.0.1:{port}/0"
