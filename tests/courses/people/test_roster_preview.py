"""The instructor corrects the preview of a roster: columns, ticks, sheets and pages."""

import random
from html.parser import HTMLParser

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from courses.models import Membership
from courses.views import rosters
from tests.courses.rosters.test_encodings_and_workbooks import saved, workbook

LIST = """Name,Email,Status
Ada Sample,ada@example.org,Enrolled
Bo Madeup,bo@example.org,Enrolled
Cy Notreal,cy@example.org,Dropped
"""


class Page(HTMLParser):
    """The preview's form, sent as a browser with no JavaScript would send it."""

    def __init__(self, response):
        super().__init__()
        self.response = response
        self.text = response.text
        self.fields = {}
        self.ticked = set()
        self.buttons = []
        self.feed(self.text.partition('class="roster"')[2].partition("</form>")[0])

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        if attributes.get("type") == "hidden":
            self.fields[attributes["name"]] = attributes["value"]
        elif "checked" in attributes:
            self.ticked.add(int(attributes["value"]))
        elif tag == "select":
            self.menu = attributes["name"]
        elif "selected" in attributes:
            self.fields[self.menu] = attributes["value"]
        elif tag == "button":
            self.buttons.append((attributes["name"], attributes.get("value", "")))

    def press(self, button, value="", *, toggle=(), columns=None, **fields):
        """Press a button of the preview. `toggle` has the places of rows, where the header's is 0."""
        assert (button, value) in self.buttons
        fields |= {f"column-0-{column}": use for column, use in (columns or {}).items()}
        data = self.fields | fields | {"rows": sorted(self.ticked ^ set(toggle)), button: value}
        return Page(self.response.client.post(self.response.request["PATH_INFO"], data, follow=True))


@pytest.fixture
def preview(as_instructor, course):
    def preview(content):
        data = {"text": content} if isinstance(content, str) else {"file": SimpleUploadedFile("list", content)}
        return Page(as_instructor.post(f"/courses/{course.pk}/people/roster/", data))

    return preview


def names(course):
    return [member.name for member in course.students()]


def test_a_dropped_student_is_shown_unticked_and_left_out(preview, course):
    page = preview(LIST)
    assert page.ticked == {1, 2}
    assert "The status is “Dropped”." in page.text
    page.press("import")
    assert names(course) == ["Bo Madeup", "Ada Sample"]


def test_ticks_are_changed_and_imported_in_one_step(preview, course):
    assert "Added: 2" in preview(LIST).press("import", toggle=[1, 3]).text
    assert names(course) == ["Bo Madeup", "Cy Notreal"]


def test_all_rows_are_unticked_and_one_is_ticked_back(preview, course):
    page = preview(LIST).press("all", "untick")
    assert "There is nothing to import." in page.text
    page.press("update", toggle=[2]).press("import")
    assert names(course) == ["Bo Madeup"]


def test_a_tick_that_changes_someone_in_the_course_is_previewed_first(preview, course, enrol):
    enrol("cy")
    page = preview(LIST).press("import", toggle=[3])
    assert "Nothing is imported yet" in page.text
    assert "Name: cy → Cy Notreal" in page.text
    assert names(course) == ["cy"]
    page.press("import")
    assert len(names(course)) == 3


def test_unticking_one_of_two_people_with_one_id_lets_the_other_in(preview, course):
    page = preview("Name,ID\nAda Sample,1001\nBo Madeup,1001\nCy Notreal,1002").press("import", toggle=[2])
    assert "To add: 2." in page.text
    page.press("import")
    assert names(course) == ["Cy Notreal", "Ada Sample"]


def test_someone_unticked_does_not_come_in_by_a_repeated_row(preview, course):
    preview(LIST + "Ada Sample,ada@example.org,Enrolled").press("update", toggle=[1]).press("import")
    assert names(course) == ["Bo Madeup"]


def test_columns_are_named_when_nothing_was_guessed(preview, course):
    page = preview("Cognomen;Praenomen;Signum;Cohors\nTeste Lima;Ana;a1;I\nUtopia;Bo;b2;II\nAlibi;Cy;c3;II")
    assert "Say below what each column is" in page.text
    assert ("import", "") not in page.buttons
    page = page.press("columns", columns={0: "surname", 1: "given", 2: "id", 3: "group"})
    assert "To add: 3." in page.text
    page.press("import")
    assert [(member.name, member.number, member.group) for member in course.students()] == [
        ("Cy Alibi", "c3", "II"),
        ("Ana Teste Lima", "a1", "I"),
        ("Bo Utopia", "b2", "II"),
    ]


def test_a_changed_column_is_previewed_before_it_is_imported(preview, course):
    page = preview(LIST).press("import", columns={2: "group"}, toggle=[2])
    assert "Nothing is imported yet" in page.text
    assert names(course) == []
    page.press("import")
    assert [(member.name, member.group) for member in course.students()] == [
        ("Cy Notreal", "Dropped"),
        ("Ada Sample", "Enrolled"),
    ]


@pytest.mark.parametrize(("use", "kept"), [("active", "Ada Sample"), ("dropped", "Bo Madeup")])
def test_a_column_of_yes_and_no_is_read_either_way(preview, course, use, kept):
    page = preview("Name,Email,Flag\nAda Sample,ada@example.org,Y\nBo Madeup,bo@example.org,N")
    page.press("columns", columns={2: use}).press("import")
    assert names(course) == [kept]


def test_two_columns_of_addresses_are_refused_and_the_ticks_are_kept(preview, course):
    page = preview(LIST).press("import", columns={2: "email"}, toggle=[1])
    assert "“Email” is already chosen for this" in page.text
    assert (page.ticked, names(course)) == ({2}, [])


def test_enter_never_imports(preview):
    assert preview(LIST).buttons[0] == ("columns", "")


def test_another_sheet_is_chosen(preview, course):
    first = [["Name", "Email"], ["Ada Sample", "ada@example.org"], ["Bo Madeup", "bo@example.org"]]
    page = preview(saved(workbook(First=first, Second=[["ID", "Name"], [1001, "Cy Notreal"]])))
    page.press("columns", sheet=1, toggle=[1]).press("import")
    assert names(course) == ["Cy Notreal"]


def test_ticks_are_kept_over_the_pages_of_a_long_wide_list(preview, course):
    marks = ",1" * 98
    lines = [f"Student {number},s{number}@example.org{marks}" for number in range(1, 1201)]
    page = preview("\n".join(["Name,Email" + ",Mark" * 98, *lines]))
    page = page.press("go", "2", toggle=[7]).press("go", "1", toggle=[207])
    assert 7 not in page.ticked
    page.press("import", toggle=[8])
    assert names(course) == [f"Student {number}" for number in range(1, 1201) if number not in (7, 8, 207)]


def test_a_file_too_large_for_the_page_keeps_the_columns_that_are_read(preview, course, monkeypatch):
    monkeypatch.setattr(rosters, "_LARGEST_DRAFT", 600)
    noise = random.Random(1).randbytes(450).hex()
    page = preview(f"Name,Essay,Email\nAda Sample,{noise},ada@example.org")
    assert "The file is large" in page.text
    page.press("import")
    assert names(course) == ["Ada Sample"]
    assert "too large to preview" in preview(f"Name,Email,Group\nAda Sample,ada@example.org,{noise}").text


def test_changed_ticks_import_nothing_if_the_course_has_changed(preview, course, enrol):
    page = preview(LIST)
    enrol("ada")
    assert "Nothing is imported yet" in page.press("import", toggle=[2]).text
    assert names(course) == ["ada"]


def test_cells_stay_text(preview):
    page = preview("Name\tEmail\t<i>Title\n<i>Ada\tada@example.org\t<i>Value")
    assert "&lt;i&gt;Title" in page.text
    assert "<i>" not in page.text


def test_a_second_import_supplies_a_surname_that_was_guessed_wrong(preview, course):
    preview("Name,Email\nAna Teste Lima,ana@example.org\nBo Madeup,bo@example.org").press("import")
    page = preview('Name,Email\n"Teste Lima, Ana",ana@example.org\n"Madeup, Bo",bo@example.org')
    assert "To change: 1. Unchanged: 1." in page.text
    page.press("import")
    assert names(course) == ["Bo Madeup", "Ana Teste Lima"]


def test_an_id_stored_with_its_hash_sign_is_the_same_student(preview, course, student):
    Membership.objects.filter(user=student).update(number="#00123")
    preview("Name,OrgDefinedId\nAda Sample,#00123").press("import")
    assert [(member.user, member.number) for member in course.students()] == [(student, "00123")]
