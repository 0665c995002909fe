"""What the two files promise. `test_stack.py` runs their commands."""

import re

import pytest

from courses import tasks
from tests.end_to_end.stack import COMPOSE, ROOT, SERVICES

DOCKERFILE = (ROOT / "Dockerfile").read_text()
OURS = "web", "worker", "bulk-worker", "lms-worker", "beat"


def test_one_service_builds_the_image_and_none_pulls_it():
    assert [name for name, service in SERVICES.items() if "build" in service] == ["migrate"]
    assert {(SERVICES[name]["image"], SERVICES[name]["pull_policy"]) for name in ("migrate", *OURS)} == {
        ("epura", "never")
    }


def test_a_stuck_marking_task_is_stopped_before_the_sweep_can_send_it_to_another_process(settings):
    for task in (tasks.mark_submission, tasks.submit_what_was_typed):
        assert task.soft_time_limit < task.time_limit < settings.SWEEP_SECONDS


def test_nothing_runs_as_root():
    [user] = re.findall(r"^USER (\S+)", DOCKERFILE, re.MULTILINE)
    assert re.search(rf"useradd --uid [1-9]\d* .*\b{user}\b", DOCKERFILE)
    assert not any({"user", "privileged"} & service.keys() for service in SERVICES.values())


def test_no_secret_has_a_default():
    assert not re.search("SECRET|PASSWORD", DOCKERFILE)
    assert SERVICES["postgres"]["environment"]["POSTGRES_PASSWORD"].startswith("${POSTGRES_PASSWORD:?")
    for name in ("migrate", *OURS):
        assert SERVICES[name]["environment"]["SECRET_KEY"].startswith("${SECRET_KEY:?")
        assert SERVICES[name]["environment"]["DATABASE_URL"].startswith("postgres://epura:${POSTGRES_PASSWORD:?")


def test_the_database_and_the_backups_are_in_volumes():
    mounts = dict(volume.split(":") for service in SERVICES.values() for volume in service.get("volumes", []))
    assert mounts == {"database": "/var/lib/postgresql/data", "backups": "/backups"}
    assert mounts.keys() == COMPOSE["volumes"].keys()


@pytest.mark.parametrize("name", [*OURS, "postgres", "redis"])
def test_a_lasting_service_has_a_health_check_and_restarts(name):
    assert SERVICES[name]["healthcheck"]["test"]
    assert SERVICES[name]["restart"] == "unless-stopped"


def test_the_migration_runs_once_before_the_rest():
    assert SERVICES["migrate"]["restart"] == "no"
    assert SERVICES["migrate"]["depends_on"] == {"postgres": {"condition": "service_healthy"}}
    for name in OURS:
        assert SERVICES[name]["depends_on"]["migrate"] == {"condition": "service_completed_successfully"}


def test_only_the_proxy_on_this_machine_can_reach_a_port():
    assert [port for service in SERVICES.values() for port in service.get("ports", [])] == ["127.0.0.1:8000:8000"]
