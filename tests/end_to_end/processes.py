"""Real servers, each on a loopback port of its own."""

import os
import re
import secrets
import shutil
import socket
import subprocess
import sys
import time
from contextlib import contextmanager, suppress

import pytest

# CI names the command of an installed wheel here.
EPURA = [os.environ["EPURA_TEST_COMMAND"]] if "EPURA_TEST_COMMAND" in os.environ else [sys.executable, "-m", "epura"]


def wait_for(condition, what, seconds=90):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.05)
    return found


def find_chromium(preferred=None):
    """Return the path of a browser, or skip the test."""
    for name in os.environ.get("EPURA_TEST_BROWSER"), preferred, "chromium", "chromium-browser", "google-chrome":
        if name and (path := shutil.which(name)):
            return path
    return pytest.skip("no Chromium on PATH; install it, or name one in EPURA_TEST_BROWSER")


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def lasting_port():
    """Below those that the system hands out, so that nothing takes it while its server is down."""
    while True:
        with suppress(OSError), socket.create_server(("127.0.0.1", 20_000 + secrets.randbelow(12_000))) as probe:
            return probe.getsockname()[1]


class Process:
    def __init__(self, popen, log):
        self.popen, self.log = popen, log

    @property
    def output(self):
        return self.log.read_text()

    def prints(self, pattern):
        def found():
            assert self.popen.poll() is None, self.output
            return re.search(pattern, self.output)

        return wait_for(found, pattern)


def environment(**variables):
    return {name: value for name, value in os.environ.items() if name != "DJANGO_SETTINGS_MODULE"} | variables


@contextmanager
def running(command, folder, name, **variables):
    log = folder / f"{name}.log"
    with log.open("w") as output:
        popen = subprocess.Popen(command, cwd=folder, env=environment(**variables), stdout=output, stderr=output)
    try:
        yield Process(popen, log)
    finally:
        popen.terminate()
        try:
            popen.wait(20)
        finally:
            popen.kill()
            print(log.read_text())


def with_ulimit(options):
    """Return the `epura` command, run after the shell's `ulimit` with these options."""
    return ["sh", "-c", f'ulimit {options} && exec "$@"', "sh", *EPURA]


@contextmanager
def site(subcommand, folder, port=0, command=EPURA, **variables):
    with running([*command, subcommand, "--port", str(port), "--data", "data"], folder, "site", **variables) as server:
        server.url = server.prints(r"running at (http://\S+)/")[1]
        server.passwords = dict(re.findall(r"(\S+@example\.org) +(\S+)", server.output))
        yield server
