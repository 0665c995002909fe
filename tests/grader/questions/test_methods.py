"""The key `method`, at the top of a file and on a question."""

import pytest

from grader import ProblemError, make_variant, parse_problem, text
from grader.authoring.columns import tables
from grader.authoring.filled import FilledTables
from grader.authoring.rows import to_rows
from grader.authoring.trees import read_tree
from grader.i18n import language
from grader.questions.methods import METHODS, methods_in_words


def file_with(top="", on_question=""):
    return f"""
format: 1
title: A propped cantilever
{top}
structure:
  nodes: {{A: [0, 0], B: [4, 0]}}
  members: {{AB: {{from: A, to: B, EI: 10000}}}}
  supports: {{A: fixed, B: roller}}
  loads: [{{member: AB, qy: -10}}]
questions:
  R: {{ask: reaction, node: B, along: y, {on_question}}}
  M: {{ask: max_moment, member: AB, {on_question}}}
"""


def variant_with(top="", on_question=""):
    return make_variant(parse_problem(file_with(top, on_question)))


@pytest.mark.parametrize("method", METHODS)
def test_a_method_changes_no_answer(method):
    assert variant_with(f"method: {method}").answers["R"].value == pytest.approx(3 * 10 * 4 / 8)


def test_a_question_replaces_only_the_method_that_does_the_same_job():
    problem = variant_with("method: [force_method, simpson]", "method: vereshchagin").problem
    assert problem.methods == {"force_method", "simpson"}
    assert {question.methods for question in problem.questions.values()} == {
        frozenset({"force_method", "vereshchagin"})
    }


@pytest.mark.parametrize(
    ("written", "message"),
    [("[joints, sections]", "joints and sections do the same job"), ("simson", "simpson")],
)
def test_a_bad_method_is_refused_at_its_line(written, message):
    with pytest.raises(ProblemError, match=message) as raised:
        variant_with(f"method: {written}")
    assert raised.value.line == 4


def test_the_methods_of_a_file_are_named_unless_it_has_a_statement():
    variant = variant_with("method: [simpson, force_method]")
    assert text.statement_html(variant).startswith("<p>Use the force method. Multiply diagrams by Simpson")
    assert "Use" not in text.question_html(variant.problem.questions["R"], variant)
    assert text.statement_html(variant_with("method: simpson\nstatement: Mine.")).strip() == "<p>Mine.</p>"


@pytest.mark.parametrize(("keys", "count"), [("method: three_moments", 1), ("method: three_moments, text: Mine", 0)])
def test_the_method_of_a_question_is_named_once_unless_it_has_a_text(keys, count):
    variant = variant_with(on_question=keys)
    for group in "R", "M":
        parts = [part for part in variant.problem.questions.values() if part.group == group]
        html = "".join(text.introduction_html(part, variant) + text.question_html(part, variant) for part in parts)
        assert html.count("Use the three-moment equation.") == count


def test_each_method_has_its_own_sentence_in_each_language():
    sentences = set()
    for code in "en", "uk", "pl":
        with language(code):
            sentences.update(methods_in_words(frozenset(METHODS)))
    assert len(sentences) == 3 * len(METHODS)


@pytest.mark.parametrize("written", ["simpson", "[simpson]", "[force_method, simpson]"])
def test_the_editor_keeps_a_method_as_it_was_written(written):
    tree = read_tree(file_with(f"method: {written}", f"method: {written}"))
    edited = FilledTables(to_rows(tree)).tree
    assert edited["method"] == tree["method"]
    assert edited["questions"] == tree["questions"]


def test_the_editor_folds_the_method_away_in_every_row_that_takes_it():
    for table in "about", "questions":
        for kind in tables()[table].kinds.values():
            assert [column.is_rare for column in kind.columns if column.key == "method"] == [True]
