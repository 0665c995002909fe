from dataclasses import replace
from pathlib import Path
from random import Random

import pytest

import grader
from grader import ProblemError, make_variant, parse_problem
from grader.marking.marker import Marker
from grader.marking.reader import AnswerReader, as_texts
from grader.working.algebra.evaluation import WorkedThrough
from grader.working.algebra.formulas import Mistake, as_expr
from solver import SolverError, indeterminacy
from tests.grader.working.printed import derived_parts, numeric_parts
from tests.grader.working.random_problems import as_file
from tests.solver import random_structures

BANK = Path(grader.__file__).parent / "bank"
PROBLEMS = sorted(
    path
    for topic in ("displacement-method", "matrices")
    for path in (BANK / topic).glob("*.yaml")
    if path.stem != "theory"
)
JOINT = """
format: 1
title: Three members at one joint
structure:
  nodes: {A: [0, 4], B: [6, 4], C: [10, 4], D: [6, 0]}
  members: {AB: {from: A, to: B, EI: 6000}, BC: {from: B, to: C, EI: 6000}, DB: {from: D, to: B, EI: 4000}}
  supports: {A: fixed, C: roller, D: fixed}
  loads: [{member: AB, qy: -16}]
questions:
"""
CANTILEVER = """
format: 1
title: A cantilever
structure:
  nodes: {A: [0, 0], B: [2, 0]}
  members: {AB: {from: A, to: B, EI: 8000}}
  supports: {A: fixed}
  loads: [{node: B, Fy: -3}]
questions:
  B: {ask: flexibility, directions: [{node: B, along: y}, {node: B, along: rz}]}
  v: {ask: displacement, node: B, along: y}
  K: {ask: stiffness, directions: [{node: B, along: y}, {node: B, along: rz}]}
"""
BY_STIFFNESS = """
  K: {ask: stiffness, directions: [{node: B, along: rz}]}
  phi: {ask: displacement, node: B, along: rz}
  MA: {ask: moment, member: AB, at: A}
"""


def steps_of(text):
    variant = make_variant(parse_problem(text))
    working = Marker(AnswerReader(variant, as_texts(variant, {}))).working
    assert not working.without_working
    return {part: answer.step for part, answer in working.answers.items()}


def random_frame(seed):
    """A frame of prismatic members without shear strain or slides, with every question of the method."""
    random = Random(seed)
    while True:
        structure = random_structures.frame(random, most=5)
        members = {
            name: replace(
                member,
                GA=None,
                EI=member.EI if member.bar else member.EI or 5000,
                start_release=member.start_release & {"moment"},
                end_release=member.end_release & {"moment"},
            )
            for name, member in structure.members.items()
        }
        positive = random.choice(["clockwise", "counter-clockwise"])
        questions = {
            "first": random.choice(
                [{"ask": "displacement_method", "positive": positive}, {"ask": "distribution_factors"}]
            ),
            "F": {"ask": "end_moments", "stage": "fixed", "positive": positive},
            "M": {"ask": "end_moments"},
        }
        for force in "shear", "axial":
            questions[force] = {"ask": force, "member": random.choice(list(members)), "at": "end", "side": "before"}
        try:
            structure = replace(structure, members=members)
            if indeterminacy(structure) > 5:
                continue
            structure = random_structures.with_simple_loads(random, structure)
            structure = random_structures.with_member_loads(random, structure)
            variant = make_variant(parse_problem(as_file(structure, questions)))
            variant.verify()
        except (ProblemError, SolverError):
            continue
        return variant


@pytest.mark.parametrize("path", PROBLEMS, ids=lambda path: path.stem)
def test_bank_problems_are_derived(path):
    variant = make_variant(parse_problem(path.read_text(encoding="utf-8")))
    assert set(derived_parts(variant)) == set(numeric_parts(variant))


@pytest.mark.parametrize("seed", range(8))
def test_random_frames_are_derived(seed):
    variant = random_frame(seed)
    assert set(derived_parts(variant)) == set(numeric_parts(variant))


def test_a_wrong_stiffness_carries_into_the_rotation_and_the_moment():
    steps = steps_of(JOINT + BY_STIFFNESS)
    assert steps["K.k11"].value == pytest.approx(4 * 6000 / 6 + 3 * 6000 / 4 + 4 * 4000 / 4)
    slipped = WorkedThrough({steps["K.k11"]: 14000})
    assert slipped.value(steps["phi"]) == pytest.approx(48 / 14000)
    assert slipped.value(steps["MA"]) == pytest.approx(-48 - 2000 * 48 / 14000)
    assert WorkedThrough({steps["phi"]: 0.01}).value(steps["MA"]) == pytest.approx(-68)


def test_the_far_end_may_be_mistaken_either_way():
    slips = {
        mistake: as_expr(wrong).value
        for moment in steps_of(JOINT + BY_STIFFNESS)["K.k11"].inputs
        for part in moment.leaves.slippables
        for mistake, wrong in part.slips()
    }
    assert slips[Mistake("far_end", "BC")] == pytest.approx(4 * 6000 / 4)
    assert slips[Mistake("far_end", "AB")] == pytest.approx(3 * 6000 / 6)


def test_a_wrong_distribution_factor_carries_over_by_half():
    steps = steps_of(JOINT + "  mu: {ask: distribution_factors}\n  M: {ask: end_moments}\n")
    slipped = WorkedThrough({steps["mu.AB_B"]: 0.5})
    assert slipped.value(steps["M.AB_B"]) == pytest.approx(-48 + 24)
    assert slipped.value(steps["M.AB_A"]) == pytest.approx(48 + 12)


def test_a_wrong_flexibility_carries_into_the_displacement_and_the_inverse():
    steps = steps_of(CANTILEVER)
    assert steps["K.k11"].value == pytest.approx(12 * 8000 / 2**3)
    slipped = WorkedThrough({steps["B.d11"]: 0.001})
    assert slipped.value(steps["v"]) == pytest.approx(-0.003)
    assert slipped.value(steps["K.k11"]) == pytest.approx(1 / (0.001 - 0.00025))


def test_a_sliding_far_end_gives_a_quarter_of_the_stiffness():
    steps = steps_of(JOINT.replace("C: roller", "C: {hold: [x, rz]}") + "  dm: {ask: displacement_method}\n")
    assert steps["dm.r11"].value == pytest.approx(4 * 6000 / 6 + 6000 / 4 + 4 * 4000 / 4)


def test_members_with_shear_strain_go_by_the_flexibilities():
    text = JOINT.replace("EI: 4000", "EI: 4000, GA: 9000") + "  dm: {ask: displacement_method}\n"
    assert set(derived_parts(make_variant(parse_problem(text)))) == {"dm.r11", "dm.R1", "dm.Z1"}
