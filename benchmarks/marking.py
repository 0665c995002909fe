"""Time marking: `python -m benchmarks.marking`.

Each turn starts from a variant's stored parameters and answers, as a worker does, so nothing is solved beforehand.
"""

import statistics
import sys
import time
from collections.abc import Mapping

from grader import Problem, Variant, load_problem, make_variant
from grader.bank import bank_files
from grader.marking.marker import Marker
from grader.marking.mistake_words import MISTAKES
from grader.marking.reader import AnswerReader

OWN_SYSTEM = '[{"support": "C", "along": "x"}, {"support": "C", "along": "y"}]'
VARIANT_COUNT = 200

# A mark's status and its diagnosis.
Verdict = tuple[str, str | None]


def answers_with_a_slip(variant: Variant) -> dict[str, str]:
    """Return what a student types who takes the load on the girder as its resultant, and makes no other slip.

    The primary system is a cantilever.
    """
    h = variant.values["h"]
    span = variant.values["l"]
    force = variant.values["q"] * span
    d11 = h**3 / 3
    d12 = -span * h**2 / 2
    d22 = span**3 / 3 + span**2 * h
    load_term_1 = force * span * h**2 / 4
    load_term_2 = -force * span**2 * (h / 2 + 5 * span / 48)
    determinant = d11 * d22 - d12**2
    x1 = (d12 * load_term_2 - d22 * load_term_1) / determinant
    x2 = (d12 * load_term_1 - d11 * load_term_2) / determinant
    parts = {"d11": d11, "d12": d12, "d22": d22, "D1": load_term_1, "D2": load_term_2, "X1": x1, "X2": x2}
    texts = {f"fm.{name}": f"{value:.4g}" for name, value in parts.items()}
    texts["fm.redundants"] = OWN_SYSTEM
    texts["VC"] = f"{x2:.4g}"
    return texts


def right_reaction(variant: Variant) -> dict[str, str]:
    return {"VC": f"{variant.answers['VC'].value:.4g}"}


def time_marking(problem: Problem, stored: Variant, texts: Mapping[str, str], expected: set[Verdict]) -> float:
    """Return the milliseconds that marking takes, and check that each verdict is an expected one."""
    references = stored.answers
    started = time.perf_counter()
    marker = Marker(AnswerReader(Variant(problem, stored.parameters), texts), references)
    marks = [marker.mark(part) for part in texts]
    elapsed = 1000 * (time.perf_counter() - started)
    assert {(mark.status, mark.diagnosis) for mark in marks} <= expected
    return elapsed


def main() -> int:
    problem = load_problem(bank_files()["force-method/frame-by-your-own-primary-system"])
    variants = [make_variant(problem, seed) for seed in range(VARIANT_COUNT)]
    right: set[Verdict] = {("correct", None)}
    slipped = right | {("carried", None), ("wrong", "resultant")}
    wrong: set[Verdict] = {("wrong", code) for code in (None, *MISTAKES)}
    slip_times = [time_marking(problem, variant, answers_with_a_slip(variant), slipped) for variant in variants]
    right_times = [time_marking(problem, variant, right_reaction(variant), right) for variant in variants]
    wrong_times = [time_marking(problem, variant, {"VC": "1234"}, wrong) for variant in variants]

    print("| Work | Median | Target |\n|---|---|---|")
    meets_targets = True
    for work, times, target in (
        ("Twice-indeterminate frame: own primary system, a diagnosed slip, and what follows from it", slip_times, 25),
        ("A plain number that is right", right_times, 1),
    ):
        median = statistics.median(times)
        print(f"| {work} | {median:.3g} ms | under {target} ms |")
        if median >= target:
            meets_targets = False
    print(f"| A plain number that is wrong, with every mistake tried | {statistics.median(wrong_times):.3g} ms | |")
    return 0 if meets_targets else 1


if __name__ == "__main__":
    sys.exit(main())
