"""What the instructor's plots and a student's overview show."""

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
    """`length` runs from 0 to 100, and `students` is how many it stands for."""

    label: str
    length: int
    students: int


class Statistics:
    """Of the students who are in the course and have a mark in the set."""

    def __init__(self, assignment: Assignment, student_ids: list[int]) -> None:
        variants = Variant.objects.filter(item__assignment=assignment, student__in=student_ids)
        self._assignment, scores = assignment, Scores(variants)
        marked = (each for each in student_ids if scores.has_marks(each, assignment.pool))
        self.percents = [scores.in_set(each, assignment).percent for each in marked]
        rows = Tally.objects.filter(variant__in=variants)
        self._rows = list(rows.values_list("variant__student", "variant__item", "credits", "mistakes"))

    def median(self) -> float:
        return statistics.median(self.percents)

    def spread(self) -> list[Bar]:
        width = 100 // _BINS
        counts = Counter(min(math.floor(round(each, 6) / width), _BINS - 1) for each in self.percents)
        tallest = max(counts.values(), default=1)
        return [
            Bar(f"{n * width}–{(n + 1) * width}", round(100 * counts[n] / tallest), counts[n]) for n in range(_BINS)
        ]

    def parts(self) -> list[tuple[Item, list[Bar]]]:
        """The mean of each student's best credit, before penalties. Parts are worded as in a sample variant."""
        best: dict[tuple[int, str], dict[int, float]] = defaultdict(dict)
        for student, item_id, credits, _mistakes in self._rows:
            for part, credit in credits.items():
                best[item_id, part][student] = max(best[item_id, part].get(student, 0), credit)
        found = []
        for item in (each for each in self._assignment.pool if not each.error):
            sample, bars = sample_variant(item.revision.parsed), []
            for number, (part, question) in enumerate(sample.problem.questions.items(), 1):
                own = best[item.pk, part].values()
                words = text.question_html(question, sample).replace("<p>", f"<p>{number}. ", 1)
                if question.points:
                    bars.append(Bar(mark_safe(words), round(100 * sum(own) / (len(own) or 1)), len(own)))
            found.append((item, bars))
        return found

    def mistakes(self) -> list[Bar]:
        counts = Counter(code for _student, code in {(row[0], code) for row in self._rows for code in row[3]})
        common = sorted(counts.items(), key=lambda each: (-each[1], each[0]))[:_MOST_MISTAKES]
        return [
            Bar(mistake_titles().get(code, code), round(100 * count / len(self.percents)), count)
            for code, count in common
        ]
