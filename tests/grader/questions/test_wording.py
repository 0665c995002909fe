"""The default wordings of questions, and how formulas are set."""

import pytest

from grader import text
from grader.drawing.canvas.formula_text import formula_runs
from grader.i18n import language
from grader.quantities.expressions import parse
from tests.grader.explanation.worked import bank_variant
from tests.grader.files import problem_variant


def asked(variant):
    questions = variant.problem.questions.values()
    return {
        question.id: text.introduction_html(question, variant) + text.question_html(question, variant)
        for question in questions
    }


@pytest.mark.parametrize(
    ("source", "printed"),
    [
        ("E*area*offset*r", "E·area·offset·r"),
        ("P*MK", "P·MK"),
        ("2*area", "2area"),
        ("q*l^2*EI", "ql2EI"),
        ("E*A1", "EA1"),
        ("-(q*l^2 - 4*P*a)/8", "−(ql2 − 4Pa)/8"),
        ("(-(q*l^2 - 4*P*a))/8", "−(ql2 − 4Pa)/8"),
        ("abs(a - b)", "|a − b|"),
    ],
)
def test_names_of_several_letters_are_kept_apart(source, printed):
    assert "".join(run.text for run in formula_runs(parse(source))) == printed


@pytest.mark.parametrize(("load", "is_constant"), [({"node": "B", "Fx": 1}, True), ({"member": "AB", "qx": 1}, False)])
def test_the_place_on_a_bar_is_named_only_if_it_matters(load, is_constant):
    questions = {end: {"ask": "axial", "member": "AB", "at": end} for end in "AB"}
    bar = {"AB": {"from": "A", "to": "B", "type": "bar", "EA": 1e5}}
    supports = {"A": "pin", "B": "roller"}
    words = asked(problem_variant("marking-problem", questions, members=bar, supports=supports, loads=[load]))
    assert (words["A"] == words["B"] == "<p>Find the axial force in member AB.</p>") == is_constant
    assert (words["A"] == words["B"]) == is_constant


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("stepped-strut-cut-at-its-step", "the axial-force term for member AB"),
        ("pier-and-span-on-moving-footings", "the support-movement term for support A"),
        ("released/three-members-at-one-joint", "the stiffness for one direction"),
        ("stepped-shaft-clamped-at-both-ends", "the reaction torque at D"),
        ("pipe-run-in-space", "the turn about z at"),
        # Tension pulls each face towards the other, and a positive shear turns each piece clockwise.
        ("stepped-strut-cut-at-its-step", "the face that stays with node C, positive to the right"),
        ("stepped-strut-cut-at-its-step", "end C of member CD, positive to the left"),
        ("propped-beam-freed-in-shear", "end B of member AB, positive downwards"),
    ],
)
def test_default_wordings(name, words):
    assert words in "".join(asked(bank_variant(name)).values())


@pytest.mark.parametrize(("parts", "is_stated"), [(["before1", "after1"], False), (["before1", "D1"], True)])
def test_the_canonical_equations_are_stated_only_for_a_coefficient(parts, is_stated):
    cut = [{"member": "AB", "at": 3, "force": "moment"}]
    question = {"ask": "force_method", "redundants": cut, "sides": True, "parts": parts}
    assert ("canonical" in asked(problem_variant("marking-problem", {"f": question}))["f.before1"]) == is_stated


@pytest.mark.parametrize(
    ("code", "force", "movement", "load"),
    [
        ("en", "moment in member AB, 2.5 m", "displacement of member AB, 2.5 m", "force on member AB, 2.5 m"),
        ("uk", "момент у стержні AB", "переміщення перерізу стержня AB", "до стержня AB на відстані 2,5 м"),
        ("pl", "zginający w pręcie AB", "pionowe przekroju pręta AB", "do pręta AB w odległości 2,5 m"),
    ],
)
def test_a_place_takes_the_case_that_its_sentence_needs(code, force, movement, load):
    place = {"member": "AB", "at": 2.5}
    questions = {
        "M": {"ask": "moment", **place},
        "w": {"ask": "displacement", "along": "y", **place},
        "line": {"ask": "influence", "of": {"ask": "reaction", "node": "B", "along": "y"}, "load": place},
    }
    with language(code):
        words = asked(problem_variant("marking-problem", questions))
    for part, phrase in zip(questions, (force, movement, load), strict=True):
        assert phrase in words[part].replace("\u00a0", " ")
