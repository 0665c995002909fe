"""The forms and the text are two views of one problem."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader import ProblemError, check, make_variant, parse_problem
from grader.authoring.columns import tables
from grader.authoring.filled import Cell, FilledTables, RowError
from grader.authoring.rows import EditorRow, to_rows
from grader.authoring.starters import starter, starter_titles
from grader.authoring.trees import parse_tree, path_at, read_tree, write_tree
from grader.bank import bank_files
from grader.i18n import language
from grader.questions.kind import KINDS
from tests.grader.files import CASES, PROBLEMS
from tests.solver.random_structures import seeded

FILES = [
    *bank_files().values(),
    *PROBLEMS.glob("*.yaml"),
    *(p for p in CASES.glob("*.yaml") if "refused" not in p.stem),
]


def rows_of(text):
    return to_rows(read_tree(text))


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_a_problem_comes_back_from_the_forms_as_it_went_in(path):
    text = path.read_text(encoding="utf-8")
    tree = FilledTables(rows_of(text)).tree
    before, after = (make_variant(parse_problem(source)) for source in (text, write_tree(tree, text)))
    assert (after.parameters, after.answers) == (before.parameters, before.answers)
    assert list(after.problem.questions) == list(before.problem.questions)
    assert after.problem.statement == before.problem.statement
    assert read_tree(write_tree(tree)) == tree


@pytest.mark.parametrize("name", starter_titles())
def test_each_starter_passes_the_check_and_is_written_back_unchanged(name):
    assert check(parse_problem(starter(name)), tries=10).concerns == ()
    assert write_tree(FilledTables(rows_of(starter(name))).tree, starter(name)) == starter(name)


def test_options_in_several_languages_are_a_list_for_each():
    options = "[{en: Force, pl: Siła}, {en: Moment, pl: Moment}]"
    rows = rows_of(starter("theory").replace("[An axial force, A bending moment, A shear force]", options))
    cells = rows["questions"][0].cells
    assert (cells["options.en"], cells["options.pl"]) == ("Force\nMoment", "Siła\nMoment")
    assert FilledTables(rows).tree["questions"]["q1"]["options"] == read_tree(options)
    cells["options.en"] += "\nShear"
    with pytest.raises(RowError, match="the same number of options"):
        FilledTables(rows)
    cells["options.pl"] = ""
    assert FilledTables(rows).tree["questions"]["q1"]["options"] == [{"en": "Force"}, {"en": "Moment"}, {"en": "Shear"}]


@pytest.mark.parametrize(
    ("typed", "in_english", "in_polish"),
    [
        ("0,5*l", "0.5*l", "0.5*l"),
        ("-1,250 m", "-1,250 m", "-1.250 m"),
        ("(l + 1,2e-1)/2,5", "(l + 1.2e-1)/2.5", "(l + 1.2e-1)/2.5"),
        ("max(1,5)", "max(1,5)", "max(1,5)"),
        ("1,25,3", "1,25,3", "1,25,3"),
    ],
)
def test_a_decimal_comma_in_a_form_is_a_point_in_the_file(typed, in_english, in_polish):
    rows = rows_of(starter("beam"))
    rows["nodes"][1].cells["x"] = typed
    for code, written in ("en", in_english), ("pl", in_polish):
        with language(code):
            assert FilledTables(rows).tree["structure"]["nodes"]["B"][0] == written


def test_every_kind_of_question_has_a_label_for_itself_and_its_keys():
    kinds = tables()["questions"].kinds
    assert kinds.keys() == KINDS.keys()
    assert not [column.key for kind in kinds.values() for column in kind.columns if column.label == column.key]


def edited(table, index, text=None, **cells):
    rows = rows_of(text or starter("frame"))
    rows[table][index].cells.update(cells)
    return rows


def test_an_edit_in_the_forms_keeps_the_comments_of_the_text():
    text = "# For week 3\n" + starter("frame").replace("B: [0, h]", "B: [0, h]  # the eaves")
    assert write_tree(FilledTables(edited("nodes", 2, text, y="2*h")).tree, text) == text.replace("[l, h]", "[l, 2*h]")


def test_an_edit_does_not_spread_through_an_anchor():
    text = starter("frame").replace("A: [0, 0]", "A: [0, &y 0]").replace("[l, 0]", "[l, *y]")
    text = text.replace("l: {from", "l: &same {from").replace("h: {from: 3, to: 5, step: 0.5, unit: m}", "h: *same")
    written = read_tree(write_tree(FilledTables(edited("parameters", 1, text, to="9")).tree, text))
    assert [written["parameters"][name]["to"] for name in "lh"] == ["8", "9"]


@seeded
@given(
    st.text(st.characters(exclude_categories=["Cs", "Cc", "Cn"], include_characters="\n\t"), max_size=40).filter(
        str.strip
    )
)
def test_any_words_stay_the_same_words(words):
    rows = rows_of(starter("frame")) | {"about": [EditorRow("", {"title": words, "statement": words})]}
    rows["questions"][0].cells["text"] = words
    written = read_tree(write_tree(FilledTables(rows).tree, starter("frame")))
    assert (written["title"], written["statement"], written["questions"]["M"]["text"]) == (words.strip(), words, words)


@pytest.mark.parametrize(
    ("typed", "values"),
    [("1,5; 2,5", (1.5, 2.5)), ("1,5, 2", (1.5, 2)), ("1, 5, 2", (1, 5, 2)), ("−1.5, 2", (-1.5, 2)), ("1,5", (1.5,))],
)
def test_a_decimal_comma_in_a_list_is_never_two_values(typed, values):
    assert parse_tree(FilledTables(edited("parameters", 3, choose=typed)).tree).parameters["EI"].source == values


@pytest.mark.parametrize(
    ("table", "index", "cells", "key", "cause"),
    [
        ("nodes", 1, {"y": "hh"}, "y", "not defined"),
        ("nodes", 1, {"x": ""}, "x", "Fill in"),
        ("nodes", 1, {"name": "A"}, "name", "earlier row"),
        ("members", 2, {"to": "E"}, "to", "no node"),
        ("members", 2, {"release.end": "moments"}, "release.end", "Did you mean"),
        ("members", 0, {"arc.centre": "0", "arc.turn": "cw"}, "arc.centre", "exactly two"),
        ("parameters", 0, {"unit": "metres"}, "unit", "metres"),
        ("parameters", 3, {"choose": "1,2,3"}, "choose", "1,2,3"),
        ("defaults", 0, {"EI": "q"}, "EI", "Check the units"),
        ("defaults", 0, {"analysis": "third"}, "analysis", "not valid"),
        ("loads", 0, {"qy": "-q, h"}, "qy", "Check the units"),
        ("loads", 0, {"qy": "[1"}, "qy", "Close the bracket"),
        ("loads", 0, {"qy": ""}, "", "no size"),
        ("questions", 0, {"unit": "mm"}, "unit", "cannot be given"),
        ("about", 0, {"statement": "{{ P }}"}, "statement", "not a parameter"),
    ],
)
def test_an_error_is_placed_at_its_field(table, index, cells, key, cause):
    with pytest.raises((RowError, ProblemError), match=cause) as raised:
        parse_tree((filled := FilledTables(edited(table, index, **cells))).tree)
    error = raised.value
    cell = error.cell if isinstance(error, RowError) else filled.cell_at(path_at(filled.tree, error.line))
    assert cell == Cell(table, index, key)


def test_unknown_keys_and_other_languages_get_cells_of_their_own():
    text = (
        starter("beam").replace("title: Simple beam", "title: {en: Beam, pl: Belka}").replace("to: B", "to: B, El: 5")
    )
    rows = rows_of(text)
    assert (rows["about"][0].cells["title.pl"], rows["members"][0].cells["El"]) == ("Belka", "5")
    assert FilledTables(rows).tree == read_tree(text)


@pytest.mark.parametrize(("old", "new"), [("[l, 0]", "[l]"), ("B: roller", "B: rocker"), ("  loads:", "  lods:")])
def test_what_the_forms_could_not_give_back_is_refused(old, new):
    with pytest.raises(ProblemError, match="Fix it in the text"):
        rows_of(starter("beam").replace(old, new))


def test_the_number_of_the_right_option_is_its_number_even_among_numbers():
    rows = edited("questions", 0, starter("theory"), options="0\n1\n2\n3", correct="2")
    assert make_variant(parse_tree(FilledTables(rows).tree)).answers["q1"].value == 2
