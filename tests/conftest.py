import gc
import os

import pytest
from django.contrib.contenttypes.management import create_contenttypes
from django.db.models.signals import post_migrate


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    return _no_skips_in_ci((yield))


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report():
    return _no_skips_in_ci((yield))


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(config, items):
    """Deal out the slow files to the head of each process's share of the list, so that none is left to last."""
    processes = getattr(config, "workerinput", {}).get("workercount", 1)
    if processes == 1:
        return
    share = len(items) // processes
    slow = [item for item in items if _is_slow(item.path)]
    files = sorted({item.path for item in slow})
    items[:] = [item for item in items if not _is_slow(item.path)]
    for process in range(processes):
        start = process * share
        items[start:start] = [item for item in slow if item.path in files[process::processes]]


def _is_slow(path):
    return path.parent.name == "end_to_end" or path.name == "test_life_of_a_set.py"


def pytest_sessionstart():
    """Do not make Django's permissions again after each test has emptied the database. The site uses none."""
    post_migrate.disconnect(dispatch_uid="django.contrib.auth.management.create_permissions")
    post_migrate.disconnect(create_contenttypes)


def pytest_collection_finish():
    """Spare the garbage collector the modules and the collected tests, which live to the end."""
    gc.freeze()
    gc.set_threshold(20_000, 20, 20)


def _no_skips_in_ci(report):
    if report.skipped and os.environ.get("CI"):
        report.outcome = "failed"
        report.longrepr = f"A skip is a failure in CI: {report.longrepr}"
    return report
