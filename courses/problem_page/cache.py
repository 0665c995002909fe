"""Store the pieces of a student's page that are slow to make, such as its figure."""

from django.conf import settings
from django.utils.translation import get_language

from courses.infra.fast_sql import select_last
from courses.languages import likely_language, speaking
from courses.models import Rendering, Variant
from courses.problem_page.page import PrintedPage, ProblemPage
from courses.problem_page.parts import Pieces


def _cache_key(variant: Variant) -> str:
    return f"{settings.RELEASE_STAMP} {get_language()} {variant.correction_id}"


def load_pieces(variant: Variant) -> Pieces:
    """Return the stored pieces of a variant's page, unless they are for another release, language or correction."""
    rendering = select_last(Rendering, variant_id=variant.pk)
    if rendering and rendering.key == _cache_key(variant):
        return dict(rendering.pieces)
    return {}


def store_pieces(variant: Variant, problem_page: ProblemPage, loaded: Pieces) -> None:
    """Store the pieces of a page that has been rendered, if it had to make any beyond those that were `loaded`."""
    if problem_page.pieces.keys() <= loaded.keys():
        return
    rendering = Rendering(variant_id=variant.pk, key=_cache_key(variant), pieces=problem_page.pieces)
    Rendering.objects.bulk_create(
        [rendering], update_conflicts=True, update_fields=["key", "pieces"], unique_fields=["variant"]
    )


def prepare_page(variant: Variant) -> None:
    """Make and store the pieces in the student's language, so that a class that opens an exam together finds them."""
    with speaking(likely_language(variant.student, variant.item.assignment.course)):
        problem_page = PrintedPage(variant.grader_variant)
        _make_pieces(problem_page)
        store_pieces(variant, problem_page, {})


def _make_pieces(problem_page: PrintedPage) -> None:
    """Fill the page's `pieces`, by calling each method that adds one."""
    problem_page.statement()
    problem_page.figure()
    problem_page.givens()
    problem_page.members()
    for part in problem_page.parts():
        part.introduction()
        part.html()
        part.options()
        if part.question.ask.is_numeric:
            part.sense()
        else:
            part.pad()
