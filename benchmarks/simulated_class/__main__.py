"""Mark a simulated class on the whole bank: `python -m benchmarks.simulated_class [SEED]`.

Each submission is marked from a variant's stored parameters and answers, as a worker does.
"""

import statistics
import sys
import time
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from random import Random

from benchmarks.simulated_class import students
from benchmarks.simulated_class.students import Slipped, Texts
from grader import Mark, Variant, fair_variant, load_problem
from grader.bank import bank_files
from grader.marking.marker import Marker
from grader.marking.mistake_words import MISTAKES
from grader.marking.reader import AnswerReader
from grader.working.misreadings import misreadings

# Each code is drawn so often for a variant, so that one with many places counts no more than the others.
PER_CODE = 2
RANDOM_SUBMISSIONS = 4
# One student in four types three figures, and the others four.
FIGURES = (4, 4, 4, 3)


@dataclass
class Tally:
    outcomes: dict[str, Counter[str]] = field(default_factory=lambda: defaultdict(Counter))
    random_answers: Counter[str] = field(default_factory=Counter)
    invented_scores: list[float] = field(default_factory=list)
    whole_times: list[float] = field(default_factory=list)
    right_times: list[float] = field(default_factory=list)


def mark(stored: Variant, texts: Texts) -> tuple[dict[str, Mark], float]:
    """Return the marks of a submission, and the milliseconds that they took."""
    references = stored.answers
    started = time.perf_counter()
    marker = Marker(AnswerReader(Variant(stored.problem, stored.parameters), texts), references)
    marks = {part: marker.mark(part) for part in texts}
    return marks, 1000 * (time.perf_counter() - started)


def with_one_mistake(variant: Variant, random: Random) -> Iterator[tuple[Slipped, set[str]]]:
    """Yield submissions with one mistake, each with the codes of all the mistakes that give those very answers."""
    figures = random.choice(FIGURES)
    submissions = list(students.slips_in_one_answer(variant, random, figures))
    submissions += students.slips_in_steps(students.working_of(variant), figures)
    for misreading in misreadings(variant.structure) if variant.problem.has_structure else ():
        submissions += students.misread(variant, misreading.mistake.code, misreading.structure, figures)
    by_code = defaultdict(list)
    for submission in submissions:
        by_code[submission.code].append(submission)
    for alike in by_code.values():
        for submission in random.sample(alike, min(PER_CODE, len(alike))):
            codes = {other.code for other in submissions if _are_same(variant, other.texts, submission.texts)}
            yield submission, codes | _codes_of_factor(variant, submission.texts)


def _are_same(variant: Variant, first: Texts, second: Texts) -> bool:
    pairs = [(float(first[part]), float(second[part])) for part in students.numeric_parts(variant)]
    return all(abs(one - other) <= 2e-3 * abs(one) for one, other in pairs)


def _codes_of_factor(variant: Variant, texts: Texts) -> set[str]:
    """Return "sign" or "scale" if the mistake only turns a sign or moves a point, since that is then its name."""
    codes = set()
    for part in students.numeric_parts(variant):
        true = variant.answers[part].value
        ratio = float(f"{float(texts[part]) / true:.2g}") if true else 1
        if ratio == -1:
            codes.add("sign")
        elif ratio in (1e-3, 1e-2, 1e2, 1e3):
            codes.add("scale")
    return codes


def try_mistakes(variant: Variant, random: Random, tally: Tally) -> None:
    for submission, codes in with_one_mistake(variant, random):
        marks, elapsed = mark(variant, submission.texts)
        wrong = [mark for mark in marks.values() if mark.status == "wrong"]
        # A mistake that moves no answer past its tolerance has nothing to be named by.
        if not wrong:
            continue
        tally.whole_times.append(elapsed)
        named = {mark.diagnosis for mark in wrong if mark.diagnosis in MISTAKES}
        outcome = "named" if named else "unnamed"
        if named - codes:
            outcome = "misnamed"
        tally.outcomes[submission.code][outcome] += 1


def try_guesses(variant: Variant, random: Random, tally: Tally) -> None:
    parts = [part for part in students.numeric_parts(variant) if variant.answers[part].value]
    right = students.right_texts(variant)
    for _submission in range(RANDOM_SUBMISSIONS):
        figures = random.choice(FIGURES)
        guesses = {part: f"{students.random_value(random, variant.answers[part].value):.{figures}g}" for part in parts}
        one = random.choice(parts)
        for texts, guessed in (guesses, parts), ({one: guesses[one]}, [one]), (right | {one: guesses[one]}, [one]):
            marks, _elapsed = mark(variant, texts)
            for part in guessed:
                is_explained = marks[part].status == "carried" or bool(marks[part].diagnosis)
                tally.random_answers["explained" if is_explained else "not"] += 1
        if texts_invented := students.invented(students.working_of(variant), random):
            marks, _elapsed = mark(variant, texts_invented)
            points = {part: variant.problem.questions[part].points for part in marks}
            tally.invented_scores.append(
                sum(points[part] * marks[part].credit for part in marks) / sum(points.values())
            )
        tally.right_times.append(mark(variant, {one: right[one]})[1])


def report(tally: Tally) -> bool:
    """Print the results, and return whether they meet the targets."""
    print("| Mistake | Submissions | Named | Misnamed |\n|---|---|---|---|")
    for code, counts in sorted(tally.outcomes.items()):
        print(f"| {code} | {counts.total()} | {counts['named']} | {counts['misnamed']} |")
    outcomes = sum(tally.outcomes.values(), Counter[str]())
    rows = [
        (f"Of {outcomes.total()} mistakes, named, %", 100 * outcomes["named"] / outcomes.total(), "at least", 80),
        ("Misnamed, %", 100 * outcomes["misnamed"] / outcomes.total(), "at most", 3),
        (
            f"Of {tally.random_answers.total()} random answers, explained or carried, %",
            100 * tally.random_answers["explained"] / tally.random_answers.total(),
            "at most",
            2,
        ),
        (
            f"Mean score of {len(tally.invented_scores)} invented workings, %",
            100 * statistics.mean(tally.invented_scores),
            "under",
            25,
        ),
        ("A whole submission with its diagnosis, median ms", statistics.median(tally.whole_times), "under", 15),
        ("A right number, median ms", statistics.median(tally.right_times), "under", 1),
    ]
    print("\n| Measure | Result | Target |\n|---|---|---|")
    for name, value, relation, target in rows:
        print(f"| {name} | {value:.3g} | {relation} {target} |")
    print(f"| The slowest tenth of submissions, from ms | {statistics.quantiles(tally.whole_times, n=10)[-1]:.3g} | |")
    return all(
        value >= target if relation == "at least" else value <= target for _name, value, relation, target in rows
    )


def main() -> int:
    seed = int(sys.argv[1]) if len(sys.argv) > 1 else 0
    tally = Tally()
    for name, file in bank_files().items():
        variant = fair_variant(load_problem(file), seed)
        if students.numeric_parts(variant):
            random = Random(f"{name}:{seed}")
            try_mistakes(variant, random, tally)
            try_guesses(variant, random, tally)
    return 0 if report(tally) else 1


if __name__ == "__main__":
    sys.exit(main())
