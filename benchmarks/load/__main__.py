"""Starts the site, has the students sit the exam, and prints the results beside their targets."""

import argparse
import asyncio
import os
import statistics
import sys
import tempfile
import time
from contextlib import ExitStack
from pathlib import Path

import django

from benchmarks.load import stack
from benchmarks.load.browser import CONNECTIONS_PER_HOST
from benchmarks.load.students import Timings, sit_the_exam
from epura.connections import allow_open_files

_TARGET_MEGABYTES = 1500


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description="Signed-in students open an exam within 10 s, and then submit answers."
    )
    parser.add_argument("--students", type=int, default=500)
    parser.add_argument("--rate", type=float, default=30, help="submissions a second (default: 30)")
    parser.add_argument("--seconds", type=float, default=120, help="how long they go on (default: 120)")
    parser.add_argument("--single", action="store_true", help="use `epura serve` alone, not the production stack")
    parser.add_argument("--returning", action="store_true", help="the browsers have a problem's files in their caches")
    parser.add_argument("--postgres", default="postgresql:///postgres", help="a local server to make a database on")
    return parser.parse_args()


def print_times(name: str, times: list[float], target: float) -> bool:
    """Print a row of the table, and return whether the 95th percentile is under the target."""
    if len(times) < 2:
        print(f"| {name} | too few to tell | p95 under {target} s |")
        return False
    p95 = statistics.quantiles(times, n=20, method="inclusive")[-1]
    figures = f"{statistics.median(times):.2f}, {p95:.2f}, {max(times):.2f} s"
    print(f"| {name}: median, p95, worst | {figures} | p95 under {target} s |")
    return p95 < target


def report(timings: Timings, marked: int, megabytes: float) -> bool:
    """Print the results, and return whether they meet every target."""
    print("| Measure | Result | Target |\n|---|---|---|")
    opens_in_time = print_times("Open the exam", timings.opening, target=1)
    marks_in_time = print_times("Submit to verdict", timings.verdicts, target=2)
    print(f"| Connections kept once the exam is open | {timings.connections} | |")
    print(f"| Errors | {len(timings.errors)} | 0 |")
    print(f"| Submissions accepted, and marked exactly once | {timings.accepted}, {marked} | equal |")
    print(f"| Peak memory | {megabytes:.0f} MB | under {_TARGET_MEGABYTES} MB |")
    print(*sorted(set(timings.errors)), sep="\n", file=sys.stderr)
    is_correct = not timings.errors and marked == timings.accepted
    return opens_in_time and marks_in_time and is_correct and megabytes < _TARGET_MEGABYTES


def main() -> int:
    options = parse_arguments()
    with ExitStack() as context:
        folder = Path(context.enter_context(tempfile.TemporaryDirectory()))
        for name in "DATABASE_URL", "REDIS_URL", "EPURA_URL":
            os.environ.pop(name, None)
        os.environ |= {"EPURA_DATA": str(folder), "DJANGO_SETTINGS_MODULE": "epura.settings"}
        if not options.single:
            os.environ |= stack.start_servers(context, folder, options.postgres)
        django.setup()
        from benchmarks.load import course

        context.callback(course.disconnect)
        exam = course.set_up(options.students, returning=options.returning)
        port = stack.start_site(context, folder, is_single=options.single)
        memory_samples = context.enter_context(stack.watching_memory(with_postgres=not options.single))
        time.sleep(3)
        # Only now, so that the site starts with the limit that it would have.
        allow_open_files(2 * CONNECTIONS_PER_HOST * options.students + 100)
        timings = asyncio.run(sit_the_exam(port, exam, options.rate, options.seconds))
        meets_targets = report(timings, course.count_marked_once(), max(memory_samples))
        return 0 if meets_targets else 1


if __name__ == "__main__":
    sys.exit(main())
