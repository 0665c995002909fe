"""The stored pieces of a student's page."""

from courses.models import Rendering
from tests.courses.sample import CANTILEVER, published


def test_an_exams_page_is_drawn_beforehand_and_again_after_an_upgrade(
    course, student, as_student, settings, monkeypatch
):
    exam = published(course, CANTILEVER, kind="exam", minutes=5)
    url = exam.items.get().get_absolute_url()
    assert "<svg" in Rendering.objects.get().pieces["described figure"][0]
    # From here on, a figure tells when it was drawn.
    monkeypatch.setattr(
        "courses.problem_page.page.draw_described", lambda variant: ("<svg>drawn for a request</svg>", "")
    )
    as_student.post(exam.get_absolute_url() + "start/")
    page = as_student.get(url).text
    assert Rendering.objects.get().pieces["described figure"][0] in page
    assert "drawn for a request" not in page
    settings.RELEASE_STAMP = "newer"
    assert "drawn for a request" in as_student.get(url).text
