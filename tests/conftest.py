import gc
import os

import pytest


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    return _no_skips_in_ci((yield))


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report():
    return _no_skips_in_ci((yield))


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(config, items):
    """Each process starts on an equal share of the list. Slow files head two shares, so that none is left to last."""
    processes = getattr(config, "workerinput", {}).get("workercount", 1)
    if processes > 1:
        slow = [item for item in items if item.path.parent.name == "end_to_end"]
        files, share = sorted({item.path for item in slow}), len(items) // processes
        items[:] = (item for item in items if item.path not in files)
        for start, own in (0, files[::2]), (share, files[1::2]):
            items[start:start] = [item for item in slow if item.path in own]


def pytest_collection_finish():
    """Spare the garbage collector the modules and the collected tests, which live to the end."""
    gc.freeze()
    gc.set_threshold(20_000, 20, 20)


def _no_skips_in_ci(report):
    if report.skipped and os.environ.get("CI"):
        report.outcome = "failed"
        report.longrepr = f"A skip is a failure in CI: {report.longrepr}"
    return report
