import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from courses.rosters import LARGEST_ROSTER, RosterError, read_pasted, read_roster

ADA = ("Ada Sample", "ada@example.org", "00123", "CE-21")
BO = ("Bo Madeup", "bo@example.org", "00456", "CE-22")
TABLE = [("Name", "Email", "ID", "Group"), ADA, BO]


def people(text):
    return [tuple(student)[1:] for student in read_pasted(text).students]


def reasons(text):
    return {row.row: row.reason for row in read_pasted(text).skipped}


def written(rows, separator=","):
    return "".join(separator.join(row) + "\n" for row in rows)


@pytest.mark.parametrize("separator", [",", ";", "\t", "|", ", ", " | ", "   ", ":", "^"])
@pytest.mark.parametrize("header", [True, False])
def test_any_separator(separator, header):
    assert people(written(TABLE if header else TABLE[1:], separator)) == [ADA, BO]


@pytest.mark.parametrize(
    "text",
    [
        "sep=!\n" + written(TABLE, "!"),
        written(TABLE).replace("\n", "\r"),
        written(TABLE).replace("\n", "\r\r\n") + "\x1a",
        written([f'"{cell}"' for cell in row] for row in TABLE),
        written([[f'"{",".join(row)}"', "", ""] for row in TABLE], ";"),
        written(("", row[0], "", *row[1:], "") for row in TABLE),
        "Statics, autumn, 2026, list, of, all\nGroup:;CE;Name:;Statics\n;;;\n\n" + written(TABLE, ";"),
        written([*TABLE[:2], ("", "", "", ""), TABLE[0], BO]),
        written(TABLE[:2]) + written([TABLE[0][::-1], BO[::-1]]),
        written(TABLE).replace("00123", '="00123"').replace("00456", "'00456"),
        written(TABLE).replace("ada@", "MAILTO:Ada@").replace("Bo M", " Bo\xa0\u200b M"),
        written(TABLE).replace("Ada Sample", '"Ada\nSample"'),
        written(TABLE).replace("Ada Sample", '"Ada Sample'),
        "| Name | Email | ID | Group |\n|---|---|---|---|\n" + written([("", *ADA, ""), ("", *BO, "")], "|"),
        "1. Ada Sample - ada@example.org 00123 CE-21\n2. Bo Madeup (bo@example.org) 00456 CE-22",
        "1;Ada;Sample;00123;01.02.2005;CE-21;ada@example.org\n2;Bo;Madeup;00456;03.04.2005;CE-22;bo@example.org",
    ],
)
def test_untidy_text(text):
    roster = read_pasted(text)
    assert [tuple(student)[1:] for student in roster.students] == [ADA, BO]
    assert roster.skipped == []


@pytest.mark.parametrize(
    "header",
    [
        "First name;Last name;ID number;Institution;Email address;Groups",
        "First name;Surname;ID number;Department;Email address;Group",
        "firstname;lastname;idnumber;username;email;group1",
        "Name;Surname;Student No.;Phone;E-mail;Section",
        "Imię;Nazwisko;Numer ID;Instytucja;E-mail;Grupy",
        "imie;nazwisko;indeks;os_id;email;grupa",
        "Imię / First name;Nazwisko / Surname;Nr albumu;Lp.;Adres e-mail;Grupa",
        "Ім'я;Прізвище;Індивідуальний номер;Заклад;Електронна пошта;Групи",
        "Ім’я;Прізвище;№ залікової книжки;№ з/п;Е-mail;Група",
        "Iм`я;Прiзвище;Номер студентського квитка;№;Ел. пошта;Академічна група",
        "Імʼя студента;ПРІЗВИЩЕ;№ зал. кн.;Телефон;Адреса електронної пошти;Шифр групи",
        "Имя;Фамилия;Индивидуальный номер;Учреждение;Адрес электронной почты;Группы",
        "Имя;Фамилия;№ зачётной книжки;№ п/п;Эл. почта;Группа",
    ],
)
def test_titles_of_columns(header):
    assert people(f"{header}\nAda;Sample;00123;1;ada@example.org;CE-21") == [ADA]


@pytest.mark.parametrize(
    "title", ["ПІБ", "П.І.Б.", "ПIБ студента", "Прізвище, ім'я, по батькові", "ФИО", "Ф. И. О.", "Nazwisko i imię"]
)
def test_a_name_in_one_column_is_kept_as_written(title):
    text = f"№ з/п;{title};№ залікової книжки\n1;Вигаданко Іван Петрович;БД-001"
    assert people(text) == [("Вигаданко Іван Петрович", "", "БД-001", "")]


@pytest.mark.parametrize("header", ["Прізвище;Ім'я;По батькові;ID\n", "ПІБ;;;ID\nПрізвище;Ім'я;По батькові;\n", ""])
def test_a_patronymic_stands_in_the_middle(header):
    assert people(header + "Вигаданко;Іван;Петрович;12345") == [("Іван Петрович Вигаданко", "", "12345", "")]


def test_canvas_gradebook():
    roster = read_pasted(
        "Student,ID,SIS User ID,SIS Login ID,Section,Group (77),Current Score\n"
        ",,,,,Manual Posting,\n"
        "    Points Possible,,,,,10.00,(read only)\n"
        '"Sample, Ada",11,00123,ada@example.org,CE-21,9,90\n'
        '"Madeup, Bo, Jr.",12,00456,bo@example.org,CE-22,8,80\n'
        '"Student, Test",13,,5f3a9c0d,CE-21 and CE-22,,\n'
    )
    assert roster.students == [(4, *ADA), (5, "Bo Madeup, Jr.", *BO[1:])]
    assert [row.row for row in roster.skipped] == [2, 3, 6]
    assert "IDs were taken from column “SIS User ID”." in roster.notes


def test_canvas_without_sis_ids():
    text = 'Student,ID,SIS User ID,SIS Login ID,Section\n"Sample, Ada",11,,asample,A\n"Student, Test",13,,5f3a,A'
    assert people(text) == [("Ada Sample", "", "11", "A")]


@pytest.mark.parametrize(
    "text",
    [
        "name,canvas_user_id,user_id,login_id,sections,group_name,canvas_group_id,group_id\n"
        '"Sample, Ada",11,00123,ada@example.org,Statics,CE-21,5,6',
        "Student Name,Student ID,Student SIS ID,Email,Section Name\nAda Sample,11,00123,ada@example.org,CE-21",
    ],
)
def test_canvas_groups_and_roster(text):
    assert people(text) == [ADA]


def test_usos_leaves_out_those_who_left():
    text = (
        "nazwisko;imie;imie2;skreslony;rezygnacja;login_office365;grupy\n"
        'Zmyślona;Anna;Ewa;0;0;anna@example.org;"CWI101, WYK1"\n'
        "Fikcyjny;Jan;;1;0;jan@example.org;WYK1\n"
        "Testowy;Piotr;;0;1;piotr@example.org;WYK1\n"
    )
    assert people(text) == [("Anna Ewa Zmyślona", "anna@example.org", "", "CWI101, WYK1")]
    assert list(reasons(text)) == [3, 4]


def test_staff_are_not_students():
    text = "Name,Email,Roles\nAda Sample,ada@example.org,Student\nBo Madeup,bo@example.org,Teacher\nCy,cy@example.org,"
    assert [person[0] for person in people(text)] == ["Ada Sample", "Cy"]


def test_a_deans_list_in_groups():
    header = "№ з/п;ПІБ;№ залікової книжки\n"
    roster = read_pasted(
        f"Список студентів групи БД-21\n{header}1;2;3\n1;Вигаданко Іван;21001\n;Всього;1\n"
        f"Група БД-22\n{header}1;Прикладна Ія;22001\nРазом:;;2\n;Заступник декана;І. І. Уявний\n"
    )
    assert roster.students == [(4, "Вигаданко Іван", "", "21001", "БД-21"), (8, "Прикладна Ія", "", "22001", "БД-22")]
    assert [row.row for row in roster.skipped] == [3, 5, 9, 10]


def test_names_that_are_also_labels_are_students():
    text = "Nazwisko;Imię;Indeks\nSuma;Jan;12345\nBrak;Dean;12346\n"
    assert [person[0] for person in people(text)] == ["Jan Suma", "Dean Brak"]


@pytest.mark.parametrize(
    "text",
    [
        "Ada Sample <ada@example.org>\nBo Madeup <bo@example.org>",
        "Ada Sample <ada@example.org>, Bo Madeup <bo@example.org>",
        'To: "Sample, Ada" <ada@example.org>; Madeup, Bo <mailto:bo@example.org>;',
        "Sample, Ada <ada@example.org>\nMadeup, Bo <bo@example.org>",
        "Ada Sample ada@example.org\nBo Madeup\tbo@example.org",
        "Ada Sample, ada@example.org\nBo Madeup; bo@example.org",
        "Ada Sample,ada@example.org,ada2@example.org\nBo Madeup,bo@example.org,bo2@example.org",
        "Nom;Courriel\nAda Sample;ada@example.org\nBo Madeup;bo@example.org",
    ],
)
def test_lists_of_recipients(text):
    assert people(text) == [(*ADA[:2], "", ""), (*BO[:2], "", "")]


@pytest.mark.parametrize("separator", ["\n", ",", "; ", " ", "\t"])
def test_bare_addresses_give_names(separator):
    assert people(f"Ada@example.org{separator}bo@example.org") == [("ada", ADA[1], "", ""), ("bo", BO[1], "", "")]


@pytest.mark.parametrize("title", ["Email\n", "Name\tEmail\n"])
def test_a_header_is_not_skipped(title):
    assert reasons(title + "\t" * title.count("\t") + "ada@example.org") == {}


@pytest.mark.parametrize(
    ("row", "reason"),
    [
        ("Cy Fake,cy@example,789,A", "not an email address"),
        ("Cy Fake,сy@example.org,789,A", "not Latin"),
        ("Cy Fake,,,A", "neither an email address nor an ID"),
        (",,789,A", "neither a name nor"),
        ("Cy Fake,cy@example.org,1.23457E+11,A", "turned the ID"),
        ("Cy Fake,#N/A,789,A", "holds the error"),
        ("?????? ???,cy@example.org,789,A", "letters were lost"),
        ("Fake, Cy,cy@example.org,789,A", "more cells than the header"),
        ("Total,,2,", "a total"),
        ("Lecturer: Dr Fake,fake@example.org,,", "a total"),
        ("C" * 201 + ",cy@example.org,789,A", "longer than 200"),
        ("Cy,cy@example.org," + "7" * 101 + ",A", "longer than 100"),
        ("SAMPLE Ada,Ada@example.org,,B", "repeats the student in row 2"),
        ("Ada Sample,other@example.org,00123,A", "repeats the student in row 2"),
    ],
)
def test_a_row_is_skipped_with_its_reason(row, reason):
    assert people(written(TABLE) + row) == [ADA, BO]
    assert reason in reasons(written(TABLE) + row)[4]


@pytest.mark.parametrize("row", ["Cy Fake,ada@example.org,789", "Cy Fake,,00123", "Ada Sample,ada@example.org,789"])
def test_two_people_with_one_address_or_id_are_both_skipped(row):
    assert people(written(TABLE) + row) == [BO]
    assert ["rows 2, 4" in reason for reason in reasons(written(TABLE) + row).values()] == [True, True]


def test_a_repeat_fills_in_what_the_first_row_lacks():
    assert people("Name,Email,ID,Group\n,ada@example.org,,\nAda Sample,,00123,\n" + ",".join(ADA)) == [ADA]


@pytest.mark.parametrize("cell", ["123456.0", "1.23456E+05", "123,456", "123 456", "123.456,00", "１２３４５６"])
@pytest.mark.parametrize("header", ["Name\tID\n", ""])
def test_an_id_formatted_as_a_number(cell, header):
    assert people(f"{header}Ada Sample\t{cell}") == [("Ada Sample", "", "123456", "")]


def test_a_student_is_not_taken_for_a_header():
    text = "First name,Last name,ID,Role,Lab @ home\nMark,Sample,7,Student,"
    assert people(text) == [("Mark Sample", "", "7", "")]


def test_a_name_like_a_formula_stays_text():
    name = '=HYPERLINK("https://example.org","Ada")'
    assert people(f"Name\tEmail\n{name}\tada@example.org")[0][0] == name


@pytest.mark.parametrize("title", ["Autumn term;2026", "Список групи 1021"])
def test_a_title_over_a_list_with_no_header(title):
    assert [person[2] for person in people(f"{title}\nAda Sample;200123\nBo Madeup;200124")] == ["200123", "200124"]


def test_canvas_logins_that_are_not_all_addresses():
    text = "Student,SIS User ID,SIS Login ID\nAda,1,ada@example.org\nBo,2,bo\nCy,3,cy\nTest Student,,t@example.org"
    assert people(text) == [("Ada", "ada@example.org", "1", ""), ("Bo", "", "2", ""), ("Cy", "", "3", "")]


def test_namesakes_are_two_students():
    assert len(people("Name,ID\nAda Sample,1\nAda Sample,2")) == 2


@pytest.mark.parametrize(
    "text",
    ["", "Ada Sample\nBo Madeup", "Name,Email", "№;ПІБ;Група\n1;Вигаданко Іван;1021", "Name,Phone\nAda,5550100"],
)
def test_a_list_with_nothing_to_tell_students_by_is_refused(text):
    with pytest.raises(RosterError, match="Email"):
        read_pasted(text)


def test_limits():
    rows = [f"Student {n},s{n}@example.org" for n in range(20_000)]
    assert len(people("\n".join(["Name,Email", *rows[1:]]))) == 19_999
    with pytest.raises(RosterError, match="more than 20000 rows"):
        read_pasted("\n".join(["Name,Email", *rows]))
    with pytest.raises(RosterError, match="larger than"):
        read_roster(b" " * (LARGEST_ROSTER + 1))


PIECES = [*TABLE[0], *ADA, *BO, *',;\t"<>@ \n\n\r\0\x1b\ud800', "sep=", "Group 1", "Surname", "Łoś", "x" * 150]


@settings(deadline=None, max_examples=300)
@given(st.lists(st.sampled_from(PIECES), max_size=40).map("".join))
def test_whatever_is_read_keeps_the_promises(text):
    try:
        students = read_pasted(text).students
    except RosterError:
        return
    for student in students:
        assert 0 < len(student.name) <= 200
        assert student.email or student.id
        assert max(len(student.id), len(student.group)) <= 100
        assert "".join(student[1:]).isprintable()
    for values in ([student.email for student in students], [student.id for student in students]):
        assert all(values.count(value) == 1 for value in values if value)
