"""The three questions of the displacement method, on a frame that is solved here by the slope-deflection equations."""

import numpy as np
import pytest

from grader import ProblemError, grade, text
from grader.drawing import draw_own_system, draw_sense, draw_setting
from grader.marking.reader import AnswerReader, as_texts
from tests.grader.files import problem_variant

EI = 12_000
GROWTH = 1.2e-5 * 20 * 6
R11 = 4 * EI / 4 + 3 * 2 * EI / 6
R12 = 6 * EI / 4**2
R22 = 12 * EI / 4**3 + 3 * EI / 3**3
FIXED_BC = 14 * 6**2 / 8 - 1.5 * 2 * EI * 1.2e-5 * 20 / 0.5
LOAD_1 = FIXED_BC - 3 * 4**2 / 12
LOAD_2 = -3 * 4 / 2 + 3 * EI * GROWTH / 3**3
TURN, SWAY = np.linalg.solve([[R11, R12], [R12, R22]], [-LOAD_1, -LOAD_2])
EQUATIONS = {"r11": R11, "r12": R12, "r22": R22, "R1": LOAD_1, "R2": LOAD_2, "Z1": TURN, "Z2": SWAY}
CLAMP = {"node": "B", "along": "rz"}
LINK = {"node": "B", "along": "x"}
PINNED_FOOT = {"A": "fixed", "D": "pin"}


def asking(ask, structure=None, **keys):
    variant = problem_variant("warm-girder", {"x": {"ask": ask} | keys}, **(structure or {}))
    variant.verify()
    return variant


def answers(variant):
    return {part.removeprefix("x."): reference.value for part, reference in variant.answers.items()}


def test_the_equations_take_in_load_and_temperature():
    assert answers(asking("displacement_method")) == pytest.approx(EQUATIONS)


def test_one_cause_can_be_asked():
    found = answers(asking("displacement_method", cause="load", parts=["R1", "R2"]))
    assert found == pytest.approx({"R1": 59, "R2": -6})


def test_clockwise_turns_the_rotation_and_its_moment_only():
    variant = asking("displacement_method", positive="clockwise")
    assert answers(variant) == pytest.approx(EQUATIONS | {"r12": -R12, "R1": -LOAD_1, "Z1": -TURN})
    question = variant.problem.questions["x.r11"]
    assert "the rotation of node B, positive clockwise" in text.introduction_html(question, variant)
    assert "positive clockwise" in draw_setting(variant, question)
    senses = [variant.problem.questions[part].ask.sense(variant.structure, {}) for part in ("x.Z1", "x.Z2")]
    assert [sense.kind for sense in senses] == ["clockwise", "x"]
    assert draw_sense(senses[0]) != draw_sense(senses[0]._replace(kind="rz"))


def test_times_divides_the_coefficients_and_multiplies_the_unknowns():
    variant = asking("displacement_method", times="EI")
    expected = {part: value * {"r": 1 / EI, "R": 1, "Z": EI}[part[0]] for part, value in EQUATIONS.items()}
    assert answers(variant) == pytest.approx(expected)
    questions = variant.problem.questions
    assert "divided by" in text.question_html(questions["x.r11"], variant)
    assert "multiplied by" in text.question_html(questions["x.Z1"], variant)
    assert grade(variant, {"x.r11": "2"}).parts["x.r11"].status == "correct"


def test_an_author_may_leave_the_sway_free():
    found = answers(asking("displacement_method", unknowns=[CLAMP]))
    assert found == pytest.approx({"r11": R11 - R12**2 / R22, "R1": LOAD_1 - R12 * LOAD_2 / R22, "Z1": TURN})


def test_end_moments_leave_out_the_hinge():
    expected = {
        "AB_A": 4 + 2 * EI * TURN / 4 + R12 * SWAY,
        "AB_B": -4 + 4 * EI * TURN / 4 + R12 * SWAY,
        "BC_B": FIXED_BC + EI * TURN,
        "CD_D": 3 * EI * (SWAY + GROWTH) / 3**2,
    }
    assert answers(asking("end_moments")) == pytest.approx(expected)
    assert answers(asking("end_moments", members=["BC"], positive="clockwise")) == pytest.approx(
        {"BC_B": -expected["BC_B"]}
    )


def test_fixed_end_moments_are_those_of_the_restrained_structure():
    expected = {"AB_A": 4, "AB_B": -4, "BC_B": FIXED_BC, "CD_D": 3 * EI * GROWTH / 3**2}
    assert answers(asking("end_moments", stage="fixed")) == pytest.approx(expected)


def test_a_pinned_end_has_a_moment_only_while_it_is_clamped():
    pinned = {"supports": PINNED_FOOT}
    assert "CD_D" not in answers(asking("end_moments", pinned, stage="fixed"))
    unknowns = [CLAMP, LINK, {"node": "D", "along": "rz"}]
    clamped = answers(asking("end_moments", pinned, stage="fixed", unknowns=unknowns))
    assert clamped["CD_D"] == pytest.approx(3 * EI * GROWTH / 3**2)


def test_distribution_factors_hold_the_sway():
    found = answers(asking("distribution_factors", {"hinges": []}))
    expected = {"AB_B": 1 / (1 + 4 / 3), "BC_B": 4 / 3 / (1 + 4 / 3), "BC_C": 0.5, "CD_C": 0.5}
    assert found == pytest.approx(expected)
    assert list(answers(asking("distribution_factors", {"hinges": []}, nodes=["C"]))) == ["BC_C", "CD_C"]


@pytest.mark.parametrize(
    ("ask", "structure", "keys", "words"),
    [
        ("displacement_method", {}, {"unknowns": []}, "no unknown"),
        ("displacement_method", {}, {"unknowns": [{"node": "C", "along": "rz"}]}, "C is a hinge"),
        ("displacement_method", {}, {"unknowns": [LINK, {"node": "C", "along": "x"}]}, "holds nothing new"),
        ("displacement_method", {}, {"unknowns": [CLAMP], "student_chooses": True}, "can still sway"),
        ("displacement_method", {}, {"unknowns": [CLAMP] * 21}, "20 unknowns at most"),
        ("displacement_method", {}, {"times": "EI", "parts": ["R1"]}, "does not apply"),
        ("displacement_method", {"analysis": "second_order"}, {}, "first-order"),
        ("end_moments", {"supports": PINNED_FOOT}, {"members": ["CD"]}, "no end moment"),
        ("distribution_factors", {}, {"nodes": ["C"]}, "not an unknown"),
        ("distribution_factors", {"hinges": ["B", "C"]}, {}, "No joint turns"),
    ],
)
def test_a_question_that_has_no_answer_is_refused(ask, structure, keys, words):
    with pytest.raises(ProblemError, match=words):
        asking(ask, structure, **keys)


def test_answers_are_marked_on_the_students_own_restraints():
    """The link is at C, so the girder's growth pushes B to the left."""
    typed = {
        "r11": R22,
        "r12": R12,
        "r22": R11,
        "R1": -6 - 12 * EI * GROWTH / 4**3,
        "R2": LOAD_1 - R12 * GROWTH,
        "Z1": SWAY + GROWTH,
        "Z2": TURN,
    }
    sent = {f"x.{part}": f"{value:.5g}" for part, value in typed.items()}
    sent["x.unknowns"] = [{"node": "C", "along": "x"}, CLAMP]
    assert grade(asking("displacement_method", student_chooses=True), sent).score == 1


@pytest.mark.parametrize(
    ("chosen", "status", "diagnosis"),
    [
        ([], "wrong", "too_few"),
        ([CLAMP], "wrong", "too_few"),
        ([CLAMP, LINK, {"node": "D", "along": "rz"}], "wrong", "too_many"),
        ([CLAMP, {"node": "B", "along": "y"}], "wrong", "dependent"),
        ([{"node": "C", "along": "rz"}, LINK], "wrong", "no_rotation"),
        ([{"node": "Q", "along": "rz"}], "unreadable", None),
        ([{"support": "A", "along": "rz"}], "unreadable", None),
        ("B, rz: [", "unreadable", None),
    ],
)
def test_no_value_is_read_under_an_unfit_choice(chosen, status, diagnosis):
    variant = asking("displacement_method", {"supports": PINNED_FOOT}, student_chooses=True)
    marks = grade(variant, {"x.unknowns": chosen, "x.r11": "24000"}).parts
    assert (marks["x.unknowns"].status, marks["x.unknowns"].diagnosis) == (status, diagnosis)
    assert marks["x.r11"].status == "unreadable"


def test_a_superfluous_unknown_of_the_author_must_be_matched():
    unknowns = [CLAMP, LINK, {"node": "D", "along": "rz"}]
    variant = asking("displacement_method", {"supports": PINNED_FOOT}, student_chooses=True, unknowns=unknowns)
    assert grade(variant, {"x.unknowns": unknowns[::-1]}).parts["x.unknowns"].status == "correct"
    assert grade(variant, {"x.unknowns": unknowns[:2]}).parts["x.unknowns"].diagnosis == "too_few"


def test_the_authors_restraints_are_not_shown_and_a_free_sway_is():
    variant = asking("displacement_method", student_chooses=True)
    first = variant.problem.questions["x.unknowns"]
    assert draw_setting(variant, first) == ""
    assert "node B" not in text.introduction_html(first, variant)
    reader = AnswerReader(variant, as_texts(variant, {"x.unknowns": [CLAMP]}))
    assert "A movement that is still free" in draw_own_system(variant.structure, reader.read("x.unknowns").system)


def test_a_formula_is_judged_on_the_students_own_restraints():
    variant = asking("displacement_method", student_chooses=True, answer="expression", parts=["r11", "r22"])
    marks = grade(variant, {"x.unknowns": [LINK, CLAMP], "x.r11": "12EI/64 + 3EI/27", "x.r22": "2EI"}).parts
    assert {mark.status for mark in marks.values()} == {"correct"}
