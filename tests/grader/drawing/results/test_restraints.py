"""The figures of added restraints and of numbered directions."""

import pytest

from grader import ProblemError, load_problem, make_variant
from grader.bank import bank_files
from grader.drawing import draw, draw_setting
from tests.grader.drawing.clarity import assert_clear
from tests.grader.files import problem_variant


@pytest.mark.parametrize("name", [name for name in bank_files() if name.startswith("displacement-method/")])
def test_the_labels_of_the_restraints_are_clear(name):
    problem = load_problem(bank_files()[name])
    for seed in range(3) if problem.has_structure else ():
        assert_clear(make_variant(problem, seed), ("restraints",))


def test_each_restraint_is_described():
    figure = draw(problem_variant("warm-girder"), "restraints")
    assert "An added clamp holds Z₁, the rotation of node B, positive counter-clockwise." in figure
    assert "An added link holds Z₂, the horizontal displacement of node B, positive to the right." in figure


@pytest.mark.parametrize(("stage", "is_drawn"), [("final", False), ("fixed", True)])
def test_end_moments_show_the_restraints_only_while_they_hold(stage, is_drawn):
    variant = problem_variant("warm-girder", {"M": {"ask": "end_moments", "stage": stage}})
    assert bool(draw_setting(variant, variant.problem.questions["M.AB_A"])) == is_drawn


def test_the_directions_of_a_matrix_are_numbered():
    directions = [{"member": "BC", "at": 2, "along": "y"}, {"node": "B", "along": "rz"}]
    variant = problem_variant("warm-girder", {"F": {"ask": "flexibility", "directions": directions}})
    assert "2: the rotation of node B" in draw_setting(variant, variant.problem.questions["F.d11"])
    assert_clear(variant, ("directions",))


def test_directions_need_a_matrix():
    with pytest.raises(ProblemError, match="ask: flexibility"):
        draw(problem_variant("warm-girder"), "directions")
