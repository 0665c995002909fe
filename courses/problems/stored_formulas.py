"""Give keys and solutions the formulas that a task has stored, so that no request derives one."""

from collections.abc import Callable
from functools import cache

from django.http import HttpRequest, HttpResponse

from courses.models import Derivation
from courses.models.problems import source_digests
from grader import Problem
from grader.exact.whole_problem import Formulas
from grader.explanation.formulas import formulas_from

Handler = Callable[[HttpRequest], HttpResponse]


def stored_formulas(problem: Problem) -> Formulas:
    """Return what has been derived so far. A problem that is not a revision's, such as a draft, has nothing."""
    if problem not in source_digests:
        return {}
    derivations = Derivation.objects.filter(digest=source_digests[problem]).order_by("-is_finished", "pk")
    return derivations.values_list("formulas", flat=True).first() or {}


def use_stored_formulas(get_response: Handler) -> Handler:
    """Return middleware under which the grader takes its formulas from the database.

    It reads a problem's formulas once in a request, however many keys the page has.
    """

    def respond(request: HttpRequest) -> HttpResponse:
        with formulas_from(cache(stored_formulas)):
            return get_response(request)

    return respond
