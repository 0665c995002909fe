"""Lists whose titles and statuses are worded freely. What cannot be told is said in a note."""

import pytest

from courses.names.surnames import guess_surname
from courses.rosters import read_pasted
from courses.rosters.reading import open_pasted
from courses.rosters.tables import read_table


def two_rows(titles, first, second):
    return read_pasted(f"Name;Email;{titles}\nAda Sample;ada@example.org;{first}\nBo Madeup;bo@example.org;{second}")


def names(roster):
    return [student.name for student in roster.students]


@pytest.mark.parametrize(
    ("title", "stays", "left"),
    [
        ("Add/Drop Status", "New", "Dropped w/o Record"),
        ("Enrolment Status", "Current", "Interrupted"),
        ("État inscription", "Inscrit", "Démissionnaire"),
        ("Estado matrícula", "Matriculado", "No matriculado"),
        ("Anmeldestatus", "zugelassen", "nicht zugelassen"),
        ("Durumu", "Aktif", "Kayıt Dondurmuş"),
        ("Tillstånd", "Registrerad", "Avbrott"),
        ("学籍状态", "在读", "休学"),
        ("Стан", "навчається", "не навчається"),
        ("Uwagi", "", "skreślony z listy studentów"),
        ("Role", "Student", "Observing: Ada Sample"),
    ],
)
def test_those_who_are_not_students_are_skipped(title, stays, left):
    assert names(two_rows(title, stays, left)) == ["Ada Sample"]


def test_a_status_column_is_told_by_a_few_of_its_values():
    values = ["Active", "Withdrawn", "Repeat year", "Part time", "Exchange"]
    rows = [f"Ada Sample;ada{number}@example.org;{value}" for number, value in enumerate(values)]
    assert [row.row for row in read_pasted("\n".join(["Name;Email;Standing", *rows])).skipped] == [3]


def test_a_status_that_is_not_known_is_named():
    roster = two_rows("Status", "Enrolled", "Stood down")
    assert names(roster) == ["Ada Sample", "Bo Madeup"]
    assert roster.notes == [
        "Rows with these statuses or roles were not skipped: “Stood down”. Untick any that should be."
    ]


def test_a_status_that_everyone_has_needs_no_note():
    assert two_rows("Status", "AN", "AN").notes == []


@pytest.mark.parametrize(
    ("title", "first", "second"),
    [
        ("Visa status", "active", "expired"),
        ("Group project", "80", "90"),
        ("Group 1", "x", ""),
        ("Age group", "A", "B"),
    ],
)
def test_a_column_about_something_else_is_not_read(title, first, second):
    assert [student.group for student in two_rows(title, first, second).students] == ["", ""]


@pytest.mark.parametrize("title", ["Gr. ćw.", "Groupe TD", "Werkgroep", "Вкажіть вашу групу", "Lab Section"])
def test_a_freely_worded_title_gives_the_group(title):
    roster = two_rows(title, "L1", "L2")
    assert [student.group for student in roster.students] == ["L1", "L2"]
    assert roster.notes == [f"Groups were taken from column “{title}”."]


@pytest.mark.parametrize(("question", "ids"), [("What is your student number?", ["7701", "7702"]), ("PIN", ["", ""])])
def test_the_number_of_a_response_to_a_form_is_not_an_id(question, ids):
    roster = read_pasted(
        f"ID;Start time;Email;Name;{question}\n"
        "1;10/1/26 9:00;ada@example.org;Ada Sample;7701\n2;10/1/26 9:03;bo@example.org;Bo Madeup;7702"
    )
    assert [student.id for student in roster.students] == ids


@pytest.mark.parametrize(
    "titles", ["Nom de naissance;Prénom", "Achternaam;Roepnaam", "Sukunimi;Kutsumanimi", "Eftirnafn;First name"]
)
def test_half_a_name_is_not_taken_for_the_whole(titles):
    roster = read_pasted(f"{titles};Email\nSample;Ada;ada@example.org\nMadeup;Bo;bo@example.org")
    assert names(roster) == ["Ada Sample", "Bo Madeup"]


@pytest.mark.parametrize("title", ["Supervisor Email", "Tutor Email", "E-mail promotora", "Email керівника"])
def test_the_address_of_someone_else_is_not_the_students(title):
    roster = read_pasted(f"Name;ID;{title}\nAda Sample;1001;x@example.org\nBo Madeup;1002;y@example.org")
    assert [student.email for student in roster.students] == ["", ""]


def test_addresses_under_a_freely_worded_title_get_a_note():
    roster = read_pasted("Name;Coach email\nAda Sample;x@example.org")
    assert roster.notes == ["Addresses were taken from column “Coach email”."]


@pytest.mark.parametrize(
    ("written", "read"),
    [
        ("ASAda Sample", ["Ada Sample"]),
        ("ІВІван Вигаданко", ["Іван Вигаданко"]),
        ("ANA NOWAK", ["ANA NOWAK"]),
        ("AJ Adams Jones", ["AJ Adams Jones"]),
        ("Ada Sample pending", ["Ada Sample"]),
        ("Іван Вигаданко (староста)", ["Іван Вигаданко"]),
        ("Ada Sample inactive", []),
        ("Ada Sample (withdrawn)", []),
        ("Іван Вигаданко - відрахований", []),
    ],
)
def test_what_is_written_beside_a_name(written, read):
    assert names(read_pasted(f"Name;Email\n{written};ada@example.org")) == read


@pytest.mark.parametrize("title", ["Név", "Cognome e nome", "Nom et prénom", "Příjmení a jméno"])
def test_a_title_puts_the_surname_first(title):
    [sheet] = open_pasted(f"{title};Email\nMinta Ödön;a@example.org").sheets
    assert [entry.surname for entry in read_table(sheet.rows).entries.values()] == ["Minta"]


@pytest.mark.parametrize(
    ("name", "surname"),
    [("EXEMPLE Maëlle", "EXEMPLE"), ("Maëlle EXEMPLE", "EXEMPLE"), ("AJ Sample", "Sample"), ("BO SAMPLE", "SAMPLE")],
)
def test_a_word_in_capitals_is_the_surname(name, surname):
    assert guess_surname(name) == surname
