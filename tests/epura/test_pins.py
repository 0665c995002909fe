"""What `requirements.txt` asks for where a package has no wheel. `.ci/wheels` checks all pins against the index."""

import subprocess
from pathlib import Path

import pytest
from packaging.requirements import Requirement

from tests.end_to_end.processes import EPURA, environment

REQUIREMENTS = Path(__file__).parents[2] / "requirements.txt"


def pins_for(system, machine):
    pins = {}
    for line in REQUIREMENTS.read_text().splitlines():
        pin = Requirement(line)
        if pin.marker is None or pin.marker.evaluate({"sys_platform": system, "platform_machine": machine}):
            assert pin.name not in pins
            pins[pin.name] = str(pin.specifier)
    return pins


def test_only_intel_macs_stay_on_the_last_cryptography_with_a_wheel_for_them():
    assert pins_for("darwin", "x86_64")["cryptography"].startswith("==48.")
    assert not pins_for("darwin", "arm64")["cryptography"].startswith("==48.")


@pytest.mark.parametrize(("machine", "has_wheel"), [("AMD64", True), ("ARM64", False)])
def test_windows_asks_for_binary_psycopg_only_where_it_exists(machine, has_wheel):
    pins = pins_for("win32", machine)
    assert "psycopg" in pins
    assert ("psycopg-binary" in pins) == has_wheel


def test_a_site_on_sqlite_needs_no_libpq(tmp_path):
    (tmp_path / "psycopg.py").write_text("raise ImportError('no pq wrapper available')")
    settings = environment(PYTHONPATH=str(tmp_path), EPURA_DATA="data")
    done = subprocess.run([*EPURA, "migrate"], cwd=tmp_path, env=settings, capture_output=True, text=True)
    assert done.stdout == "The database is up to date.\n", done.stderr
