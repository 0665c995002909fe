import pytest

from courses.rosters import RosterError, read_pasted


def test_two_lists_side_by_side_are_refused_and_not_half_read():
    with pytest.raises(RosterError, match="one below the other"):
        read_pasted("№;ПІБ;Email;№;ПІБ;Email\n1;Перший Тест;a@example.org;2;Другий Тест;b@example.org")


def test_initials_tell_namesakes_apart():
    found = read_pasted("Прізвище;Ініціали;ID\nТестенко;А.Б.;201\nТестенко;В.Г.;202").students
    assert [student.name for student in found] == ["А.Б. Тестенко", "В.Г. Тестенко"]
