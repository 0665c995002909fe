"""Problem files, variants, marking and figures.

The names in `__all__` are the public interface; the modules behind them may change.
"""

from grader.drawing import draw
from grader.errors import ProblemError
from grader.exact import ClosedForm, closed_forms
from grader.explanation import explain
from grader.i18n import language
from grader.marking import Grade, Mark, grade
from grader.problem.file import Problem, load_problem, parse_problem
from grader.problem.variant import Variant, make_variant
from grader.variants.fairness import Concern, Report, check, fair_variant

__all__ = [
    "ClosedForm",
    "Concern",
    "Grade",
    "Mark",
    "Problem",
    "ProblemError",
    "Report",
    "Variant",
    "check",
    "closed_forms",
    "draw",
    "explain",
    "fair_variant",
    "grade",
    "language",
    "load_problem",
    "make_variant",
    "parse_problem",
]
