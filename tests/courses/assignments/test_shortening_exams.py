"""A change that takes time from running exams is saved only after a question. The exam has 60 minutes."""

import pytest

from courses.models import Assignment
from tests.courses.sample import edit, moment, published


@pytest.fixture
def exam(clock, course, student, as_student, enrol, browser_of):
    """At 12:40, one student has been writing for 40 minutes, one for 10, and one has handed in."""
    exam = published(course, kind="exam", minutes=60, deadline=moment("03-20 15:00"))
    start = exam.get_absolute_url() + "start/"
    as_student.post(start)
    finished = browser_of(enrol("finished"))
    finished.post(start)
    finished.post(exam.get_absolute_url() + "hand-in/")
    clock("03-20 12:30")
    browser_of(enrol("second")).post(start)
    clock("03-20 12:40")
    return exam


def confirm(client, question):
    fields = {}
    for name, value in question.context["fields"]:
        fields.setdefault(name, []).append(value)
    return client.post(question.request["PATH_INFO"], fields | {question.context["confirmed"]: ""}, follow=True)


def test_lowering_the_time_allowed_says_how_many_exams_end_and_asks(exam, as_instructor):
    question = edit(as_instructor, exam, minutes=30, title='"Quiz" <1>')
    assert "ends 1 running exam at once" in question.text
    assert "shortens 1 running exam." in question.text
    assert "Sat 20 Mar 2027, 15:00 (Europe/Kyiv)" in question.text
    assert 'value="&quot;Quiz&quot; &lt;1&gt;"' in question.text
    assert Assignment.objects.values_list("minutes", "title").get() == (60, "Week 1")
    confirm(as_instructor, question)
    assert Assignment.objects.values_list("minutes", "title").get() == (30, '"Quiz" <1>')


def test_an_earlier_deadline_asks_too(exam, as_instructor):
    assert "ends 2 running exams at once" in edit(as_instructor, exam, deadline="2027-03-20T14:35").text
    assert Assignment.objects.get().deadline == moment("03-20 15:00")


@pytest.mark.parametrize("change", [{"minutes": 90}, {"deadline": "2027-03-20T16:00"}, {"title": "Quiz"}])
def test_a_change_that_takes_no_time_away_is_saved_at_once(exam, as_instructor, change):
    assert edit(as_instructor, exam, **change).redirect_chain == [(exam.get_absolute_url(), 302)]


def test_less_extra_time_asks_too(exam, student, as_instructor):
    url = exam.get_absolute_url() + "extensions/"
    as_instructor.post(url, {"who": f"student:{student.pk}", "extra_minutes": 30}, follow=True)
    for fields in {"who": f"student:{student.pk}", "extra_minutes": 10}, {"withdraw": exam.extensions.get().pk}:
        page = as_instructor.post(url, fields).text
        assert "shortens 1 running exam." in page
        assert "The extension is given" not in page + as_instructor.get(url).text
    assert exam.extensions.count() == 1


def test_moving_a_student_out_of_a_group_with_extra_time_asks_too(exam, student, as_instructor, course):
    move = f"/courses/{course.pk}/people/group/"
    as_instructor.post(move, {"students": [student.pk], "group": "Extra"})
    as_instructor.post(exam.get_absolute_url() + "extensions/", {"who": "group:Extra", "extra_minutes": 30})
    question = as_instructor.post(move, {"students": [student.pk], "group": "B"})
    assert "shortens 1 running exam." in question.text
    assert course.groups() == ["Extra"]
    confirm(as_instructor, question)
    assert course.groups() == ["B"]


def test_saving_a_draft_tells_the_page_when_the_exam_ends(exam, as_student, as_instructor):
    confirm(as_instructor, edit(as_instructor, exam, minutes=50))
    response = as_student.post(exam.items.get().get_absolute_url() + "autosave/", {"answer-M": "1"})
    assert int(response["X-Exam-Ends"]) == 1000 * moment("03-20 12:50").timestamp()


def test_someone_who_hands_in_meanwhile_is_not_counted(exam, student, as_instructor, monkeypatch):
    def hand_in(*arguments):
        exam.sittings.filter(student=student).update(handed_in_at=moment("03-20 12:39:59"))

    monkeypatch.setattr("courses.views.assignments.tell_of_new_numbers", hand_in)
    assert edit(as_instructor, exam, title="Quiz").redirect_chain == [(exam.get_absolute_url(), 302)]
