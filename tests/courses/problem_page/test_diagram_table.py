"""A diagram sent as its table, as a browser without JavaScript does. M is -33.33, 17.78 and 0."""

import json

import pytest

from courses.submissions.history import History
from tests.courses.sample import earned, published, send
from tests.grader.files import CASES

PROBLEM = (CASES / "marking" / "marking-problem.yaml").read_text(encoding="utf-8") + "  M: {ask: diagram, of: moment}\n"
RIGHT = {
    "answer-M": "",
    "member-M": ["AB", "AB"],
    "start-M": ["-33,3", "17.8"],
    "end-M": ["17.8", ""],
    "shape-M": ["straight", "straight"],
    "middle-M": ["", ""],
}


@pytest.fixture
def assignment(course, student):
    return published(course, PROBLEM)


def post(client, variant, fields):
    return client.post(variant.item.get_absolute_url(), fields, follow=True).text


def attempts(variant):
    return [attempt.status for attempt in History(variant).parts["M"].attempts]


def test_the_table_is_marked_and_shown_again(as_student, variant):
    page = post(as_student, variant, RIGHT)
    assert earned(variant) == 1
    assert 'name="start-M" value="-33,3"' in page


def test_the_hidden_middle_of_a_straight_stretch_is_ignored(as_student, variant):
    post(as_student, variant, RIGHT | {"middle-M": ["99", ""]})
    assert attempts(variant) == ["correct"]


def test_a_middle_is_kept_and_is_in_the_history(as_student, variant):
    page = post(as_student, variant, RIGHT | {"shape-M": ["curved_bottom", "straight"], "middle-M": ["12.5", ""]})
    assert 'name="middle-M" value="12.5"' in page
    assert '<option value="curved_bottom" selected>' in page
    assert "(curved towards the dashed side, 12.5 at the middle)" in page


def test_the_table_and_the_script_give_the_same_answer(as_student, variant):
    send(as_student, variant, M=json.dumps({"AB": [{"start": "-30", "end": "17.8"}, {"start": "17.8"}]}))
    post(as_student, variant, RIGHT | {"start-M": ["-30", "17.8"]})
    assert attempts(variant) == ["wrong"]


@pytest.mark.parametrize(
    ("changed", "said"),
    [
        ({"start-M": ["", ""], "end-M": ["", " "]}, "Type an answer to at least one part"),
        ({"start-M": ['"><b>', "1"]}, 'value="&quot;&gt;&lt;b&gt;"'),
        ({"member-M": ["AB", "ZZ"]}, "The diagram has no member"),
        ({"shape-M": ["straight"]}, "Member AB takes a list of 2"),
    ],
)
def test_an_empty_or_faulty_table_uses_no_attempt(as_student, variant, changed, said):
    assert said in post(as_student, variant, RIGHT | changed)
    assert attempts(variant) == []


@pytest.mark.parametrize("text", ["{", "[1]", "null", '{"AB": "xy"}', '{"AB": {"0": 1}}', '{"AB": [{"start": [1]}]}'])
def test_a_stored_text_that_is_no_diagram_leaves_the_table_empty(as_student, variant, text):
    assert post(as_student, variant, {"answer-M": text}).count('name="start-M" value=""') == 2
