"""Time the making of checked variants: `python -m benchmarks.variants`.

Each is drawn as for a student: unlike all before it, solved by both routes, and tested for answers that cancel.
"""

import statistics
import sys
import time
from collections.abc import Mapping

from grader import fair_variant, load_problem
from grader.bank import bank_files

PORTAL_COUNT = 500
BANK_COUNT = 30
TARGET_SECONDS = 10
PORTAL = "combined/heated-frame-on-sinking-support"


def time_variants(name: str, count: int) -> float:
    """Return the seconds that it takes to read a bank problem and draw `count` different variants of it."""
    taken: list[Mapping[str, float]] = []
    started = time.perf_counter()
    problem = load_problem(bank_files()[name])
    for seed in range(count):
        taken.append(fair_variant(problem, seed, taken).parameters)
    elapsed = time.perf_counter() - started
    assert len({tuple(parameters.values()) for parameters in taken}) == count
    return elapsed


def main() -> int:
    portal_time = time_variants(PORTAL, PORTAL_COUNT)
    print("| Work | Time | Target |\n|---|---|---|")
    work = f"{PORTAL_COUNT} variants of the heated portal on a sinking support"
    print(f"| {work} | {portal_time:.1f} s | under {TARGET_SECONDS} s |")
    times = {name: time_variants(name, BANK_COUNT) for name in bank_files() if not name.endswith("/theory")}
    slowest = max(times, key=lambda name: times[name])
    print(f"| {BANK_COUNT} variants of a bank problem: the median | {statistics.median(times.values()):.2f} s | |")
    print(f"| The same: the slowest, `{slowest}` | {times[slowest]:.1f} s | |")
    return 0 if portal_time < TARGET_SECONDS else 1


if __name__ == "__main__":
    sys.exit(main())
