"""The page that tells the staff how the background work is going."""

from tests.courses.sample import send


def test_the_status_page_shows_the_oldest_waiting_submission(
    clock, as_student, as_instructor, variant, course, request
):
    send(as_student, variant, M=1)
    request.getfixturevalue("broker_down")
    clock("03-20 12:01:00")
    send(as_student, variant, M=2)
    clock("03-20 12:02:00")
    send(as_student, variant, v=1)
    clock("03-20 12:02:30")
    assert "90 s ago" in as_instructor.get(f"/courses/{course.pk}/status/").text
