"""People are listed by surname everywhere."""

import pytest
from django.core.paginator import Paginator

from courses.models import Membership, Role, User
from courses.people.enrolment import join
from tests.courses.sample import published

NAMES = ["Яна Гуща", "Ґава Юрій Ілліч", "Ада Євтух", "Івко Б. В.", "Богдан Їжак", "Антон Кіт"]


@pytest.fixture
def joined(course):
    for number in (3, 5, 1, 0, 4, 2):
        join(course, User.objects.create_user(f"s{number}@example.org", NAMES[number], None))


def is_in_order(text):
    return sorted(NAMES, key=text.index) == NAMES


@pytest.mark.usefixtures("joined")
def test_lists_exports_and_printouts(as_instructor, course):
    assignment = published(course).get_absolute_url()
    home = course.get_absolute_url()
    paths = [home + path for path in ("people/", "people/links/", "people/links/?csv", "grades/")]
    paths += [f"{home}grades/{layout}.csv" for layout in ("plain", "moodle", "canvas")]
    paths += [assignment + path for path in ("", "extensions/", "sheets/", "key/")]
    assert [path for path in paths if not is_in_order(as_instructor.get(path).text)] == []


@pytest.mark.usefixtures("joined")
@pytest.mark.parametrize("change", [{"role": Role.ASSISTANT}, {"is_active": False}])
def test_staff_and_removed_people(as_instructor, course, change):
    course.students().update(**change)
    assert is_in_order(as_instructor.get(f"/courses/{course.pk}/people/").text)


@pytest.mark.usefixtures("joined")
def test_the_order_survives_filters_and_pages_and_follows_any_change_of_name(course):
    students = course.students().exclude(user__name=NAMES[0])
    assert [member.name for member in Paginator(students, 2).page(2)] == NAMES[3:5]
    User.objects.filter(name=NAMES[5]).update(name="Антон Авдій")
    Membership.objects.filter(user__name=NAMES[1]).update(roster_name="Юрій Яр")
    assert (students.first().name, students.last().name) == ("Антон Авдій", "Юрій Яр")


@pytest.mark.usefixtures("joined")
def test_a_count_does_not_read_the_names(course, django_assert_num_queries):
    with django_assert_num_queries(2):
        assert course.students().count() == 6
        assert User.objects.filter(pk__in=course.students().values("user")).count() == 6


@pytest.mark.usefixtures("joined")
def test_an_instructor_corrects_a_guessed_surname(as_instructor, course):
    path = f"/courses/{course.pk}/people/{course.students().first().user_id}/"
    fields = {"role": "student", "is_active": "on"}
    assert "must be a part of the name" in as_instructor.post(path, fields | {"surname": "Інша"}).text
    as_instructor.post(path, fields | {"surname": "Яна"})
    assert course.students().last().name == "Яна Гуща"
    as_instructor.post(path, fields | {"surname": "Яна", "roster_name": "Ія Авдій"})
    assert course.students().first().name == "Ія Авдій"
