"""Keep the slow pieces of a student's page, such as its figure."""

from django.conf import settings
from django.utils.translation import get_language

from courses.infra.fast_sql import select_last
from courses.languages import likely_language, speaking
from courses.models import Rendering, Variant
from courses.problem_page.page import PrintedPage, ProblemPage
from courses.problem_page.parts import Pieces


def _key(variant: Variant) -> str:
    return f"{settings.RELEASE_STAMP} {get_language()} {variant.correction_id}"


def kept_pieces(variant: Variant) -> Pieces:
    rendering = select_last(Rendering, variant_id=variant.pk)
    return rendering.pieces if rendering and rendering.key == _key(variant) else {}


def keep_pieces(variant: Variant, problem_page: ProblemPage, kept: Pieces) -> None:
    """After the sheet has been shown, if it had to make any beyond those `kept`."""
    if not problem_page.pieces.keys() <= kept.keys():
        rendering = Rendering(variant_id=variant.pk, key=_key(variant), pieces=problem_page.pieces)
        Rendering.objects.bulk_create(
            [rendering], update_conflicts=True, update_fields=["key", "pieces"], unique_fields=["variant"]
        )


def prepare_page(variant: Variant) -> None:
    """In the student's language, so that a class that opens an exam together finds its pages made."""
    with speaking(likely_language(variant.student, variant.item.assignment.course)):
        _prepare(variant)


def _prepare(variant: Variant) -> None:
    problem_page = PrintedPage(variant.restored)
    for make in problem_page.statement, problem_page.figure, problem_page.givens, problem_page.members:
        make()
    for part in problem_page.parts():
        for make_own in (
            part.introduction,
            part.html,
            part.options,
            part.sense if part.question.ask.is_numeric else part.pad,
        ):
            make_own()
    keep_pieces(variant, problem_page, {})
