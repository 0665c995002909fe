"""Write, keep, save, import and share problems."""

import codecs
import io
import json
import zipfile

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from courses.assignments.publishing import save_assignment
from courses.models import Assignment, Draft, Membership, Problem, Revision, Role
from grader.bank import bank_files
from grader.bank.topics import topic_titles
from tests.courses.sample import CANTILEVER, draft


@pytest.fixture
def bank(course):
    return f"{course.get_absolute_url()}bank/"


@pytest.fixture
def editor(as_instructor, bank):
    return as_instructor.post(bank + "new/", {"starter": "beam"}).url


def write(client, editor, source=CANTILEVER, **fields):
    return client.post(editor, {"source": source, "seed": 0, "version": 0, "writer": "tab"} | fields).json()


@pytest.fixture
def saved(as_instructor, editor):
    return write(as_instructor, editor, action="save")["saved"]


def test_the_editor_shows_the_figure_the_answers_and_the_diagrams_of_any_variant(as_instructor, editor):
    fixed = CANTILEVER.replace("{from: 2.1, to: 3.9, step: 0.2, unit: m}", "3 m")
    fixed = fixed.replace("{from: 11, to: 49, step: 2, unit: kN}", "14 kN")
    sample = write(as_instructor, editor, fixed)["sample"]
    assert "−42\u00a0kN·m" in sample  # -Pl
    assert sample.count("<svg") == 5
    assert write(as_instructor, editor)["sample"] != write(as_instructor, editor, seed=1)["sample"]


def test_a_faulty_text_is_kept_with_its_line_but_not_saved(as_instructor, editor):
    faulty = CANTILEVER.replace("to: B", "to: C")
    answer = write(as_instructor, editor, faulty, action="save")
    assert (answer["line"], "saved" in answer) == (11, False)
    assert (Draft.objects.get().source, Revision.objects.count()) == (faulty, 0)


def test_a_mechanism_is_drawn_moving_and_not_saved(as_instructor, editor):
    answer = write(as_instructor, editor, CANTILEVER.replace("A: fixed", "A: pin"), action="save")
    assert "moves without straining" in answer["sample"]
    assert "mechanism" in answer["error"]
    assert not Revision.objects.exists()


def test_forms_that_make_no_text_are_kept_as_they_are(as_instructor, editor):
    rows = write(as_instructor, editor)["rows"]
    rows["nodes"].append(["", {"name": "A", "x": "4711", "y": "0"}])
    assert write(as_instructor, editor, rows=json.dumps(rows), action="save")["cell"] == ["nodes", 2, "name"]
    assert "4711" in as_instructor.get(editor).text
    assert not Revision.objects.exists()


@pytest.mark.parametrize("rows", ["[]", "{", '{"about": 5}', "[" * 5000])
def test_what_is_not_the_editors_tables_is_refused(as_instructor, editor, rows):
    assert as_instructor.post(editor, {"source": "", "rows": rows, "seed": 0, "version": 0}).status_code == 400
    assert "Simple beam" in Draft.objects.get().source


def test_two_tabs_do_not_overwrite_each_other(as_instructor, editor):
    write(as_instructor, editor, "first\0", writer="one")
    assert write(as_instructor, editor, "first, more", writer="one")["url"] == editor
    assert write(as_instructor, editor, "second", writer="two")["url"] != editor
    assert {stored.source for stored in Draft.objects.all()} == {"first, more", "second"}


def test_a_tab_whose_draft_is_gone_gets_a_new_one(as_instructor, editor, saved):
    write(as_instructor, editor, "still typing")
    assert Draft.objects.get().source == "still typing"


def test_saving_again_makes_a_revision_that_only_unpublished_sets_take(as_instructor, course, saved):
    sets = [draft(course), draft(course)]
    for assignment in sets:
        save_assignment(assignment, [course.problems.get().revisions.get()])
    as_instructor.post(sets[0].get_absolute_url() + "publish/")
    editor = as_instructor.post(saved + "edit/").url
    assert as_instructor.post(saved + "edit/").url == editor
    page = as_instructor.get(write(as_instructor, editor, CANTILEVER + "level: basic", action="save")["saved"])
    assert "Saved as revision 2" in page.text
    assert [assignment.items.get().revision.number for assignment in sets] == [1, 2]
    assert not Draft.objects.exists()


def test_an_edit_in_a_second_tab_is_a_revision_too(as_instructor, course, saved):
    editor = as_instructor.post(saved + "edit/").url
    base = Revision.objects.get().pk
    for level in "basic", "advanced":
        reply = write(as_instructor, editor, f"{CANTILEVER}level: {level}", action="save", base=base, writer=level)
        url = reply["saved"]
    assert "You began from revision 1" in as_instructor.get(url).text
    assert course.problems.get().revisions.count() == 3


def test_a_copy_is_a_new_problem_and_the_bank_stays(as_instructor, bank):
    as_instructor.get(bank)
    original = Revision.objects.get(problem__bank_name="mohr-integral/hinged-beam")
    editor = as_instructor.post(f"{bank}{original.pk}/copy/").url
    write(as_instructor, editor, Draft.objects.get().source, action="save")
    copy = Revision.objects.get(problem__bank_name="")
    marks = ["(copy)", "(копія)", "(kopia)"]
    assert [title.split()[-1] for title in copy.parsed.title.by_language.values()] == marks
    assert [word for word in copy.source.split() if word not in marks] == original.source.split()
    assert original.problem.revisions.count() == 1


def test_an_own_problem_is_private_to_the_staff_until_it_is_shared(as_instructor, course, saved, outsider, browser_of):
    other = browser_of(outsider)
    home = outsider.memberships.get().course.get_absolute_url()
    url = saved.replace(course.get_absolute_url(), home)
    problem = course.problems.get()

    def sees():
        statuses = {other.get(url + tail).status_code for tail in ("", "file/", "figure.svg", "solution/", "try/0/")}
        statuses.add(200 if other.post(url + "copy/").status_code == 302 else 404)
        names = zipfile.ZipFile(io.BytesIO(other.get(home + "bank/export/?origin=shared").content)).namelist()
        return statuses, names, f'value="{problem.pk}"' in other.get(home + "sets/new/").text.partition("<legend>")[2]

    assert sees() == ({404}, [], False)
    as_instructor.post(saved + "share/", {"shared": "yes"})
    assert sees() == ({200}, ["cantilever.yaml"], True)
    assert {other.post(url + tail).status_code for tail in ("edit/", "share/", "remove/")} == {404}
    as_instructor.post(saved + "share/", {"shared": "no"})
    assert sees() == ({404}, [], False)
    Membership.objects.create(course=course, user=outsider, role=Role.INSTRUCTOR)
    assert other.post(saved + "edit/").status_code == 302


def test_a_removed_problem_leaves_the_list_and_can_come_back(as_instructor, bank, saved):
    for removed, count in ("yes", 0), ("no", 1):
        as_instructor.post(saved + "remove/", {"removed": removed})
        assert as_instructor.get(bank + "?origin=own").context["count"] == count


def test_the_bank_is_searched_and_filtered(as_instructor, bank):
    def search(query):
        sections = as_instructor.get(bank + query).context["sections"]
        return [entry for _title, entries in sections for entry in entries]

    assert len(search("")) == len(bank_files())
    assert [entry.problem.bank_name for entry in search("?q=WARREN+steel")] == ["trusses-and-arches/warren-truss"]
    basic = search("?topic=temperature&level=basic")
    assert "temperature/canopy-frame-in-the-sun" in [entry.problem.bank_name for entry in basic]
    assert all(entry.level == "Basic" and "temperature" in entry.topics for entry in basic)
    assert "No problem fits" in as_instructor.get(bank + "?q=xyzzy").text


@pytest.mark.parametrize("topic", ["symmetry", "temperature"])
def test_a_ready_made_set_needs_only_a_deadline(as_instructor, course, topic):
    url = f"{course.get_absolute_url()}sets/new/?topic={topic}"
    page = as_instructor.get(url)
    assert 'name="carried_credit"' in page.text
    fields = {field.name: field.value() or "" for field in page.context["form"]} | {"deadline": "2099-01-01T12:00"}
    as_instructor.post(url, fields)
    assignment = Assignment.objects.get()
    names = [item.revision.problem.bank_name for item in assignment.items.all()]
    assert (assignment.title, names[0]) == (topic_titles()[topic], f"{topic}/theory")
    assert sorted(names) == sorted(name for name in bank_files() if name.startswith(topic))


def test_trying_a_problem_marks_it_and_stores_nothing(as_instructor, editor):
    fixed = CANTILEVER.replace("{from: 2.1, to: 3.9, step: 0.2, unit: m}", "3 m")
    url = write(as_instructor, editor, fixed.replace("Fy: -P", "Fy: -14"), action="save")["saved"] + "try/0/"
    page = as_instructor.post(url, {"answer-M": "42", "answer-v": "-18"}).text  # -Pl and -Pl³/3EI
    assert "Is only the sign wrong?" in page
    assert "Your points: 3 of 4" in page
    assert "Your points: 0 of 4" in as_instructor.get(url).text


def upload(client, bank, **files):
    sent = [SimpleUploadedFile(name.replace("_", "."), data) for name, data in files.items()]
    return client.post(bank + "import/", {"files": sent}).context["results"]


def zipped(files):
    with zipfile.ZipFile(output := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return output.getvalue()


def test_files_from_windows_are_the_same_problem(as_instructor, bank):
    windows = CANTILEVER.replace("\n", "\r\n")
    files = {
        "a_yaml": CANTILEVER.encode(),
        "b_yaml": codecs.BOM_UTF8 + windows.encode(),
        "c_yaml": windows.encode("utf-16"),
    }
    assert [result.outcome for result in upload(as_instructor, bank, **files)] == ["added", "known", "known"]


def test_each_file_of_a_zip_gets_its_own_result_and_a_faulty_one_is_kept(as_instructor, bank):
    files = {
        "week 1/good.yaml": CANTILEVER,
        "comma.yaml": CANTILEVER.replace("[l, 0]", "[1,5, 0]"),
        "legacy.yaml": CANTILEVER.replace("Cantilever", "Консоль").encode("cp1251"),
        "huge.yaml": "#" * 5_000_000,
        "notes.pdf": "%PDF",
        "__MACOSX/._good.yaml": "\0",
    }
    results = upload(as_instructor, bank, all_zip=zipped(files), cut_zip=zipped(files)[:90])
    assert [result.outcome for result in results] == ["added", "draft", "refused", "refused", "refused", "refused"]
    causes = "one number or two", "code page", "larger than", "not a problem file", "damaged"
    assert all(cause in result.cause for cause, result in zip(causes, results[1:], strict=True))
    assert Draft.objects.get().source == files["comma.yaml"]


def test_what_is_exported_can_be_imported_elsewhere(as_instructor, bank, outsider, browser_of):
    twins = {"a_yaml": CANTILEVER.encode(), "b_yaml": CANTILEVER.replace("7000", "8000").encode()}
    first, _second = upload(as_instructor, bank, **twins)
    assert as_instructor.get(f"{bank}{first.stored.pk}/file/").content == CANTILEVER.encode()
    archive = as_instructor.get(bank + "export/?origin=own").content
    other_course = outsider.memberships.get().course
    upload(browser_of(outsider), other_course.get_absolute_url() + "bank/", all_zip=archive)
    imported = Revision.objects.filter(problem__course=other_course)
    assert {revision.source.encode() for revision in imported} == set(twins.values())


def test_an_authors_text_stays_text(as_instructor, as_student, student, course, bank, editor):
    mark = "</script><u>"
    file = {
        "format": 1,
        "title": f'"{mark}\t{{% x %}}',
        "topics": [mark],
        "statement": f"{mark} ![a](http://localhost/a.png) [b](javascript:x) ${mark}$",
        "structure": {
            "nodes": {mark: [0, 0], "B": [3, 0]},
            "members": {mark: {"from": mark, "to": "B", "EI": 9000}},
            "supports": {mark: "fixed", "B": "roller"},
            "loads": [{"member": mark, "qy": -2}],
        },
        "questions": {
            mark: {"ask": "force_method", "student_chooses": True, "text": mark},
            "d": {"ask": "diagram", "of": "moment"},
            "c": {"ask": "choice", "options": [mark, "b"], "correct": 1},
            "m": {"ask": "moment", "member": mark},
        },
    }
    answer = write(as_instructor, editor, json.dumps(file), action="check")
    pages = [answer["sample"], as_instructor.get(editor).text, as_instructor.get(bank).text]
    saved = write(as_instructor, editor, json.dumps(file), action="save")["saved"]
    pages += (as_instructor.get(saved + tail).text for tail in ("", "figure.svg", "solution/", "try/0/"))
    save_assignment(assignment := draft(course), [course.problems.get().revisions.get()])
    pages += (
        as_instructor.get(url).text
        for url in (bank, assignment.get_absolute_url(), assignment.get_absolute_url() + "edit/")
    )
    as_instructor.post(assignment.get_absolute_url() + "publish/", {"anyway": ""})
    pages.append(as_student.get(assignment.items.get().get_absolute_url()).text)
    for page in pages:
        assert "&lt;u&gt;" in page or "\\u003Cu\\u003E" in page
        assert not any(markup in page for markup in ("<u>", 'src="http://localhost', 'href="javascript'))
    assert as_instructor.get(saved + "file/")["Content-Disposition"] == 'attachment; filename="scriptu-x.yaml"'
    assert Problem.objects.filter(course=course).count() == 1
