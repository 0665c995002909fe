import io
import json
import subprocess
import sys
import zipfile
from datetime import date

import pytest
from openpyxl import Workbook

from courses.rosters import ENCODINGS, RosterError, read_roster
from epura.cli import main

POLISH = ["Łucja Zmyślona", "Błażej Fikcyjny", "Jaś Udawański"]
UKRAINIAN = ["Вигаданко Їжак", "Прикладна Євгенія", "Уявний Ілля"]
RUSSIAN = ["Выдумкин Пётр", "Примерова Юлия", "Тестов Эдуард"]
WESTERN = ["Søren Påhitt", "Irène Fictive", "Iñigo Inventão"]
HEADER = ["Name", "Email", "ID", "Group"]
ADA = ["Ada Sample", "ada@example.org", "123", "A"]


def listing(names):
    return "Name;Email\n" + "".join(f"{name};s{n}@example.org\n" for n, name in enumerate(names))


def names(roster):
    return [student.name for student in roster.students]


@pytest.mark.parametrize(
    ("codec", "people"),
    [
        *[(codec, POLISH) for codec in ("cp1250", "iso8859-2")],
        *[(codec, UKRAINIAN) for codec in ("cp1251", "koi8-u")],
        *[(codec, RUSSIAN) for codec in ("cp1251", "koi8-r", "cp866")],
        ("cp1252", WESTERN),
        ("cp1250", ["Jiří Smyšlený", "Zdeněk Příkladný", "Anička Vzorová"]),
        ("cp1250", ["Róża Testowa"]),
        *[
            (codec, POLISH + UKRAINIAN)
            for codec in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")
        ],
    ],
)
@pytest.mark.parametrize("case", [str, str.upper])
def test_the_encoding_is_told_from_three_names_or_one(codec, people, case):
    for chosen in [people, *([name] for name in people)]:
        chosen = list(map(case, chosen))
        assert names(read_roster(listing(chosen).encode(codec))) == chosen


def test_only_a_guess_is_noted():
    guessed = read_roster(listing(POLISH).encode("cp1250"))
    assert guessed.encoding == "cp1250"
    assert "Windows-1250" in guessed.notes[0]
    assert read_roster(listing(POLISH).encode("cp1250"), "windows-1250").notes == []
    assert read_roster(listing(POLISH).encode()).notes == []


@pytest.mark.parametrize("codec", ENCODINGS)
def test_each_offered_encoding_can_be_chosen(codec):
    name = "Уявная Яна" if "Русский" in ENCODINGS[codec] else "Zoë Exémple"
    name = {"cp1257": "Ģirts Ķēniņš", "gb18030": "示例 名", "cp932": "見本 花子", "cp949": "보기 이름"}.get(codec, name)
    assert names(read_roster(listing([name]).encode(codec), codec)) == [name]


@pytest.mark.parametrize(("codec", "message"), [("utf-8", "Line 2 is not in UTF-8"), ("rot13", "not known")])
def test_a_wrong_encoding_is_refused(codec, message):
    with pytest.raises(RosterError, match=message):
        read_roster(listing(POLISH).encode("cp1250"), codec)


def test_one_damaged_letter_spoils_one_row():
    roster = read_roster(listing(UKRAINIAN).encode() + b"Zo\xeb Sample;zoe@example.org")
    assert (names(roster), [row.row for row in roster.skipped]) == (UKRAINIAN, [5])


def test_text_encoded_twice_is_restored():
    assert names(read_roster(listing(WESTERN).encode().decode("cp1252").encode())) == WESTERN


def workbook(**sheets):
    book = Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    return book


def saved(book, old=b"", new=b""):
    source, target = io.BytesIO(), io.BytesIO()
    book.save(source)
    with zipfile.ZipFile(source) as before, zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as after:
        for name in before.namelist():
            after.writestr(name, before.read(name).replace(old, new) if "sheet1" in name else before.read(name))
    return target.getvalue()


def test_ids_stored_as_numbers():
    ids = [123, 456, 789, 12345678901234, 12345678901234567, date(2026, 5, 12)]
    book = workbook(List=[["Statics"], [], ["Name", "ID"], *(["Ada Sample", value] for value in ids)])
    book["List"]["B6"].number_format = "000000"
    roster = read_roster(saved(book, b"<v>456</v>", b"<v>456.0</v>"))
    expected = [(4, "123"), (5, "456"), (6, "000789"), (7, "12345678901234")]
    assert [(student.row, student.id) for student in roster.students] == expected
    assert [row.row for row in roster.skipped] == [8, 9]


def test_formulas_give_their_saved_results():
    rows = [["Ada Sample", "=E2", "1"], ["Bo Madeup", "=E3", "2"], ["Cy", '=HYPERLINK("mailto:cy@example.org")']]
    data = saved(workbook(List=[HEADER, *rows]), b"><f>E2</f><v />", b' t="str"><f>E2</f><v>ada@example.org</v>')
    roster = read_roster(data)
    assert [student.email for student in roster.students] == ["ada@example.org", "cy@example.org"]
    assert "no saved result" in roster.skipped[0].reason


def test_the_sheet_with_the_students_is_chosen_and_named():
    other = ["Bo Madeup", "bo@example.org"]
    book = workbook(Cover=[["Statics"]], Staff=[HEADER, other], List=[HEADER, ADA, other], Old=[HEADER, ADA, other])
    book["Old"].append(["Cy Fake", "cy@example.org"])
    book["Old"].sheet_state = "hidden"
    roster = read_roster(saved(book))
    assert names(roster) == ["Ada Sample", "Bo Madeup"]
    assert ["“List” was read" in roster.notes[0], "“Staff” was not read" in roster.notes[1]] == [True, True]


def test_a_merged_group_and_a_wrong_declared_size():
    book = workbook(List=[HEADER, ADA, ["Bo Madeup", "bo@example.org"]])
    book["List"].merge_cells("D2:D3")
    assert [student.group for student in read_roster(saved(book, b'ref="A1:D3"', b'ref="A1"')).students] == ["A", "A"]


def test_a_csv_file_opened_into_one_column():
    roster = read_roster(saved(workbook(List=[[], [",".join(HEADER)], [",".join(ADA)]])))
    assert roster.students == [(3, *ADA)]


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(500), "damaged"),
        (lambda: b"\r\n<html><p>ada@example.org</p>", "no table"),
        (lambda: b"%PDF-1.7 ada@example.org", "neither plain text"),
        (lambda: saved(workbook(List=[HEADER]))[:900], "damaged"),
        (lambda: saved(workbook(List=[HEADER]), b"<worksheet", b'<!DOCTYPE a [<!ENTITY a "a">]><worksheet'), "damaged"),
        (lambda: saved(workbook(List=[HEADER]), b"<sheetData>", b"<sheetData>" + b" " * 50_000_000), "unpacks"),
        (lambda: saved(workbook(List=[[1]] * 20_001)), "more than 20000 rows"),
        (lambda: saved(workbook(List=[])), "no visible sheet"),
    ],
)
def test_other_files_are_refused(make, message):
    with pytest.raises(RosterError, match=message):
        read_roster(make())


def test_the_command(tmp_path, capsys):
    file = tmp_path / "list.csv"
    file.write_text("Name,Email,ID,Group\nAda Sample,ada@example.org,123,A\nBo Madeup,,,A\n")
    assert main(["roster", str(file), "--json"]) == 0
    line = json.loads(capsys.readouterr().out)
    assert line["students"] == [{"name": "Ada Sample", "email": "ada@example.org", "id": "123", "group": "A"}]
    assert [(row["row"], row["text"]) for row in line["skipped"]] == [(3, "Bo Madeup | A")]
    assert main(["roster", str(file)]) == 0
    assert "Students: 1. Skipped: 1." in capsys.readouterr().out
    for arguments in ([str(tmp_path / "missing.csv")], [str(file), "--encoding", "klingon"]):
        assert main(["roster", *arguments, "--json"]) == 1
        assert json.loads(capsys.readouterr().out)["error"]["code"] == "invalid"


def test_reading_text_loads_neither_django_nor_openpyxl():
    code = (
        "import sys, courses.rosters as rosters; rosters.read_roster(b'ada@example.org');"
        "assert not {'django', 'openpyxl'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", code], check=True)
