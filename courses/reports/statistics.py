"""Compute the bars of the instructor's plots of one problem set."""

import math
import statistics
from collections import Counter, defaultdict
from typing import NamedTuple

from django.utils.safestring import mark_safe

from courses.grading.scores import Scores
from courses.models import Assignment, Item, Tally, Variant
from grader import text
from grader.marking.feedback import mistake_titles
from grader.variants.fairness import sample_variant

_BINS = 10
_MOST_MISTAKES = 10


class Bar(NamedTuple):
    """One bar of a plot. `length` runs from 0 to 100, and `students` is how many it counts."""

    label: str
    length: int
    students: int


class Statistics:
    """The results of the students who are in the course and have a mark in the set."""

    def __init__(self, assignment: Assignment, student_ids: list[int]) -> None:
        self._assignment = assignment
        variants = Variant.objects.filter(item__assignment=assignment, student__in=student_ids)
        scores = Scores(variants)
        self.percents = [
            scores.in_set(student_id, assignment).percent
            for student_id in student_ids
            if scores.has_marks(student_id, assignment.pool)
        ]
        tallies = Tally.objects.filter(variant__in=variants)
        self._tallies = list(tallies.values_list("variant__student", "variant__item", "credits", "mistakes"))

    def median(self) -> float:
        return statistics.median(self.percents)

    def spread(self) -> list[Bar]:
        """Return the histogram of the students' percentages. Full marks fall in the last bin."""
        width = 100 // _BINS
        counts = Counter(min(math.floor(round(percent, 6) / width), _BINS - 1) for percent in self.percents)
        tallest = max(counts.values(), default=1)
        bars = []
        for index in range(_BINS):
            label = f"{index * width}–{(index + 1) * width}"
            bars.append(Bar(label, round(100 * counts[index] / tallest), counts[index]))
        return bars

    def parts(self) -> list[tuple[Item, list[Bar]]]:
        """Return, for each problem, the mean of the students' best credit in each part, before penalties."""
        return [(item, self._part_bars(item)) for item in self._assignment.pool if not item.error]

    def _part_bars(self, item: Item) -> list[Bar]:
        """Return a bar for each part that earns points, worded as in a sample variant."""
        best_credits = self._best_credits(item)
        sample = sample_variant(item.revision.parsed)
        bars = []
        for number, (part, question) in enumerate(sample.problem.questions.items(), 1):
            if not question.points:
                continue
            credits = best_credits[part].values()
            label = text.question_html(question, sample).replace("<p>", f"<p>{number}. ", 1)
            mean_percent = 100 * sum(credits) / len(credits) if credits else 0
            bars.append(Bar(mark_safe(label), round(mean_percent), len(credits)))
        return bars

    def _best_credits(self, item: Item) -> dict[str, dict[int, float]]:
        """Return the best credit of all rounds, by part and then by student."""
        best: dict[str, dict[int, float]] = defaultdict(dict)
        for student_id, item_id, credits, _mistakes in self._tallies:
            if item_id != item.pk:
                continue
            for part, credit in credits.items():
                best[part][student_id] = max(best[part].get(student_id, 0), credit)
        return best

    def mistakes(self) -> list[Bar]:
        """Return the commonest mistakes, each with the number of students who made it."""
        students_by_code: dict[str, set[int]] = defaultdict(set)
        for student_id, _item_id, _credits, codes in self._tallies:
            for code in codes:
                students_by_code[code].add(student_id)
        commonest = sorted(students_by_code, key=lambda code: (-len(students_by_code[code]), code))
        bars = []
        for code in commonest[:_MOST_MISTAKES]:
            count = len(students_by_code[code])
            bars.append(Bar(mistake_titles().get(code, code), round(100 * count / len(self.percents)), count))
        return bars
