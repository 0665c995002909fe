"""Each wrong value is worked out here by hand, under its mistake."""

import re

import pytest

from grader import grade
from tests.grader.files import problem_variant, verdict

# The tip of full-mohr-formula, in mm, term by term.
BENDING, AXIAL, SHEAR, MEAN, GRADIENT, TURN = -10.6875, -0.02667, -0.0288, 0.57, 12.6, 3
DEEP = {
    "members": {"AB": {"from": "A", "to": "B", "EI": 1000, "EA": 4000, "GA": 1200}},
    "nodes": {"A": [0, 0], "B": [3, 4]},
    "supports": {"A": "fixed"},
    "loads": [{"node": "B", "Fy": -1}],
}
TIP = {"x": {"ask": "displacement", "node": "B", "along": "y", "unit": "mm"}}


@pytest.mark.parametrize(
    ("value", "expected"),
    [
        (BENDING + AXIAL + SHEAR + MEAN + TURN, "no_gradient"),
        (BENDING + AXIAL + SHEAR + GRADIENT + TURN, "no_mean_temperature"),
        (BENDING + AXIAL + SHEAR + TURN, "no_temperature"),
    ],
)
def test_parts_of_the_temperature(value, expected):
    assert verdict(problem_variant("full-mohr-formula"), str(value), "v") == f"wrong:{expected}"


@pytest.mark.parametrize(
    ("value", "expected"), [(-15 - 1.8, "no_axial_strain"), (-15 - 0.8, "no_shear_strain"), (-15, "bending_only")]
)
def test_strains_left_out(value, expected):
    # 0.6²·5³/3EI, 0.8²·5/EA and 1.2·0.6²·5/GA.
    assert verdict(problem_variant("marking-problem", TIP, **DEEP), str(value)) == f"wrong:{expected}"


def test_a_misfit_left_out_and_a_stiffness_ratio_ignored_in_a_truss():
    loads = [{"node": "A", "Fx": "-P"}, {"member": "AD", "misfit": 0.0005}]
    assert verdict(problem_variant("three-bar-truss", loads=loads), "26.79", "N2") == "wrong:no_misfit"
    assert verdict(problem_variant("three-bar-truss"), str(50 / (1 + 2 * 0.75**1.5)), "N2") == "wrong:uniform_stiffness"


def test_a_coefficient_is_diagnosed_on_the_students_own_primary_system():
    questions = {"fm": {"ask": "force_method", "student_chooses": True}}
    beam = problem_variant("marking-problem", questions, loads=[{"member": "AB", "qy": -10}])
    answers = {"fm.redundants": [{"support": "A", "along": "rz"}], "fm.D1": -60 * 6**2 / (16 * 12000)}  # Pl²/16EI
    assert grade(beam, answers).parts["fm.D1"].diagnosis == "resultant"


def test_rounding_too_early():
    assert verdict(problem_variant("marking-problem"), "-33", "MA") == "correct"
    assert verdict(problem_variant("propped-cantilever"), "26", "Vleft") == "wrong:rounding"
    # X = 0.027/0.006 from two figures, so M = 4.5·4 where 17.78 is right.
    questions = {"fm": {"ask": "force_method"}, "x": {"ask": "moment", "member": "AB", "at": "a", "tolerance": "0.5%"}}
    assert verdict(problem_variant("marking-problem", questions), "18.02") == "wrong:rounding"


def test_when_two_mistakes_fit_neither_is_claimed():
    mark = grade(problem_variant("settling-cantilever-frame"), {"v": "16"}).parts["v"]
    assert (mark.diagnosis, {finding.code for finding in mark.findings}) == (None, {"sign", "settlement_sign"})
    assert "more than one mistake" in mark.message


def test_no_sentence_holds_a_number():
    for part, text in ("v", "-7.743"), ("v", "2.427"), ("v", "-0.573"), ("vP", "10.74"), ("vP", "-0.01074"):
        mark = grade(problem_variant("full-mohr-formula"), {part: text}).parts[part]
        assert mark.diagnosis
        assert not re.search(r"\d", mark.message)
