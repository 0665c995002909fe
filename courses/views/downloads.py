"""Send a file for the browser to save."""

from django.http import HttpResponse
from django.utils.http import content_disposition_header
from django.utils.text import slugify

_LONGEST_STEM = 60


def file_stem(title: object, otherwise: str) -> str:
    """Return a file name without its suffix, made from a title. It is `otherwise` if nothing of the title is usable.

    >>> file_stem("Week 1: Beams", "grades")
    'week-1-beams'
    >>> file_stem("???", "grades")
    'grades'
    """
    return slugify(str(title), allow_unicode=True)[:_LONGEST_STEM] or otherwise


def attachment(data: bytes, name: str, kind: str) -> HttpResponse:
    """Return a response that the browser saves under `name`. `kind` is its content type."""
    disposition = content_disposition_header(as_attachment=True, filename=name)
    return HttpResponse(data, content_type=kind, headers={"Content-Disposition": disposition})
