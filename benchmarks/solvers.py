"""Time Epura beside other solvers, in one run: `python -m benchmarks.solvers`.

A frame's time covers building it, solving it with the solver's stability check, and reading the reactions. The solvers
take turns of 50 ms or one call, and each figure is the median over the turns of the time per call. The run stops if
their reactions differ.
"""

import gc
import platform
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Mapping
from functools import partial
from importlib.metadata import version
from pathlib import Path

import numpy as np

from benchmarks import frames, three_spans
from grader import closed_forms, load_problem, make_variant

CASES = Path(__file__).parents[1] / "tests" / "cases"
_TURN_SECONDS = 0.05
_TARGET_MEGABYTES = 200


def median_times(solvers: Mapping[str, Callable[[], list[float]]], turns: int) -> dict[str, float]:
    """Return each solver's median time for a call in milliseconds, after checking that their results agree."""
    first_result, *other_results = (solver() for solver in solvers.values())
    for result in other_results:
        np.testing.assert_allclose(result, first_result, rtol=1e-5, atol=1e-6)
    times: dict[str, list[float]] = {name: [] for name in solvers}
    for _turn in range(turns):
        for name, solver in solvers.items():
            gc.collect()
            calls = 0
            started = time.perf_counter()
            while (elapsed := time.perf_counter() - started) < _TURN_SECONDS:
                solver()
                calls += 1
            times[name].append(1000 * elapsed / calls)
    return {name: statistics.median(solver_times) for name, solver_times in times.items()}


def print_comparison(work: str, times: dict[str, float], target: int) -> bool:
    """Print a row of the table, and return whether Epura is `target` times faster than the better peer."""
    epura_time = times["Epura"]
    peer_times = {name: milliseconds for name, milliseconds in times.items() if name != "Epura"}
    ratio = min(peer_times.values()) / epura_time
    peers = ", ".join(f"{name} {milliseconds:.3g} ms" for name, milliseconds in peer_times.items())
    print(f"| {work} | {epura_time:.3g} ms | {peers} | {ratio:.1f} times | {target} times |")
    return ratio >= target


def peak_memory() -> float:
    """Return the peak memory of a whole Python process that solves the largest frame, in MB."""
    code = "from benchmarks.frames import by_epura; by_epura(10, 20); print(open('/proc/self/status').read())"
    status = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    peak_line = next(line for line in status.splitlines() if line.startswith("VmHWM"))
    kilobytes = int(peak_line.split()[1])
    return kilobytes / 1024


def slowest_case(work: Callable[[Path], object]) -> tuple[float, str]:
    """Return the seconds that the work takes on the slowest test case, as a median of three, and that case's name."""

    def seconds(path: Path) -> float:
        started = time.perf_counter()
        work(path)
        return time.perf_counter() - started

    solvable = (path for path in CASES.glob("*.yaml") if not path.stem.startswith("refused"))
    return max((statistics.median(seconds(path) for _turn in range(3)), path.stem) for path in solvable)


def solve_in_process(path: Path) -> None:
    closed_forms(make_variant(load_problem(path)))


def solve_by_command(path: Path) -> None:
    subprocess.run([sys.executable, "-m", "epura", "solve", "--exact", path], capture_output=True, check=True)


def main() -> int:
    versions = ", ".join(f"{name} {version(name)}" for name in ("anastruct", "pynitefea", "sympy"))
    print(f"Python {platform.python_version()} on {platform.machine()}; {versions}\n")
    print("| Work | Epura | Peers | Faster than the better peer | Target |\n|---|---|---|---|---|")
    frame_solvers = {"Epura": frames.by_epura, "PyNite": frames.by_pynite, "anaStruct": frames.by_anastruct}
    targets_met = []
    for work, bays, storeys, peers, turns, target in (
        ("Portal", 1, 1, ["PyNite", "anaStruct"], 41, 4),
        ("3 bays, 5 storeys", 3, 5, ["PyNite", "anaStruct"], 41, 10),
        ("10 bays, 20 storeys", 10, 20, ["PyNite"], 11, 25),
    ):
        solvers = {name: partial(frame_solvers[name], bays, storeys) for name in ["Epura", *peers]}
        targets_met.append(print_comparison(work, median_times(solvers, turns), target))

    symbolic_solvers = {"Epura": three_spans.by_epura, "SymPy's Beam": three_spans.by_sympy}
    symbolic_times = median_times(symbolic_solvers, turns=11)
    targets_met.append(print_comparison("Three spans in q, l, EI", symbolic_times, target=3))

    if sys.platform == "linux":
        memory = peak_memory()
        work = "10 bays, 20 storeys: peak memory of the process"
        print(f"| {work} | {memory:.0f} MB | | | under {_TARGET_MEGABYTES} MB |")
        targets_met.append(memory < _TARGET_MEGABYTES)

    for label, solve_case in (("from reading the file", solve_in_process), ("as a whole command", solve_by_command)):
        seconds, name = slowest_case(solve_case)
        print(f"| Slowest exact case, {label} (`{name}`) | {seconds:.2f} s | | | under 1 s |")
        targets_met.append(seconds < 1)
    return 0 if all(targets_met) else 1


if __name__ == "__main__":
    sys.exit(main())
