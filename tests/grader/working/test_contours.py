import math
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from random import Random

import pytest

import grader
from grader import ProblemError, load_problem, make_variant, parse_problem
from grader.marking.marker import Marker
from grader.marking.reader import AnswerReader, as_texts
from grader.working.algebra.steps import with_ancestors
from solver import FIXED, PIN, ROLLER, Member, SolverError, Structure, Support
from tests.grader.working.printed import derived_parts, numeric_parts, printed_steps, worked_through
from tests.grader.working.random_problems import as_file
from tests.solver import random_structures

BANK = Path(grader.__file__).parent / "bank"
PROBLEMS = {
    path.stem: path
    for topic in ("closed-contours", "elastic-centre", "focal-points")
    for path in sorted((BANK / topic).glob("*.yaml"))
    if path.stem != "theory"
}
TWO_SPANS = """
format: 1
title: Two spans of one metre
method: focal_points
structure:
  defaults: {EI: 100}
  nodes: {A: [0, 0], B: [1, 0], C: [2, 0]}
  members: {AB: {from: A, to: B}, BC: {from: B, to: C}}
  supports: {A: pin, B: roller, C: roller}
  loads: [{member: AB, qy: -16}]
questions:
  foci: {ask: foci, span: [A, B]}
  MB: {ask: moment, member: AB, at: B}
"""
CLAMPS = [FIXED, FIXED, Support(frozenset("xy"), springs={"rz": 3000})]


def working_of(variant):
    return Marker(AnswerReader(variant, as_texts(variant, {}))).working


def titles_of(variant):
    return {
        step.stage.title() for answer in working_of(variant).answers.values() for step in with_ancestors([answer.step])
    }


def random_variant(seed, make):
    """A loaded structure of `make`, with its questions and with every force at the start of two members."""
    random = Random(seed)
    while True:
        try:
            structure, questions = make(random)
            structure = random_structures.with_member_loads(
                random, random_structures.with_simple_loads(random, structure)
            )
            structure = replace(structure, loads=tuple(random.sample(structure.loads, min(4, len(structure.loads)))))
            for name in random.sample(list(structure.members), min(2, len(structure.members))):
                for force in "moment", "shear", "axial":
                    questions[force + name] = {"ask": force, "member": name, "at": 0, "side": "after"}
            variant = make_variant(parse_problem(as_file(structure, questions)))
            variant.verify()
        except (ProblemError, SolverError):
            continue
        return variant


def chain(random, names, **properties):
    members = {}
    for pair in pairwise(names):
        start, end = random.sample(pair, 2)
        members[start + end] = Member(start, end, EI=random.choice([2000, 5000]), alpha=1e-5, depth=0.4, **properties)
    return members


def contour(random, **properties):
    nodes = {
        "A": (0, 0),
        "B": (random.choice([0, 1]), 3),
        "C": (4, random.choice([3, 5])),
        "D": (random.choice([4, 6]), 0),
    }
    is_ring = random.random() < 0.3
    supports = {"A": PIN, "D": ROLLER}
    if not is_ring:
        supports = {"A": random.choice(CLAMPS), "D": random.choice([*CLAMPS, PIN, ROLLER])}
    members = chain(random, "ABCDA" if is_ring else "ABCD", **properties)
    structure = Structure(
        nodes=nodes, members=members, supports=supports, hinges=frozenset(random.choice(["", "", "C"]))
    )
    if random.random() < 0.4:
        structure = random_structures.with_shapes(random, structure)
    questions = {"centre": {"ask": "elastic_centre"}, "load": {"ask": "fictitious_load"}}
    if random.random() < 0.5:
        questions["axes"] = {"ask": "principal_axes"}
    return structure, questions


def bending_contour(random):
    structure, questions = contour(random)
    questions["e"] = {"ask": "eccentric_moment", "member": random.choice(list(structure.members)), "at": 1.3}
    if random.random() < 0.3:
        questions["core"] = {"ask": "core", "line": random.sample("ABCD", 2)}
    return structure, questions


def yielding_contour(random):
    return contour(random, EA=40000, GA=30000)


def determinate_chain(random):
    structure, _questions = yielding_contour(random)
    is_three_hinged = random.random() < 0.5
    members = {name: member for name, member in structure.members.items() if set(name) != {"A", "D"}}
    supports = {"A": PIN, "D": PIN if is_three_hinged else ROLLER}
    structure = replace(structure, members=members, supports=supports, hinges=frozenset("C" if is_three_hinged else ""))
    places = random.sample([(node, along) for node in "ABD" for along in ("x", "y", "rz")], 4)
    asked = {"ask": "displacement", "method": "fictitious_loads"}
    return structure, {along + node: asked | {"node": node, "along": along} for node, along in places}


def beam(random):
    names = "ABCDE"[: random.randint(2, 5)]
    nodes = {name: (3 * index + random.choice([0, 1]), 0) for index, name in enumerate(names)}
    held = sorted(random.sample(names, random.randint(2, len(names))))
    supports = {name: random.choice([ROLLER, ROLLER, ROLLER, *CLAMPS]) for name in held}
    members = chain(random, names, GA=random.choice([None, None, 30000]))
    structure = Structure(nodes=nodes, members=members, supports=supports)
    if random.random() < 0.3:
        structure = random_structures.with_shapes(random, structure, ("haunch",))
    questions = {"centre": {"ask": "elastic_centre"}} if random.random() < 0.5 else {}
    return structure, questions | {"foci": {"ask": "foci", "span": list(random.choice(list(pairwise(held))))}}


@pytest.mark.parametrize("name", PROBLEMS)
def test_every_part_of_the_bank_is_derived(name):
    variant = make_variant(load_problem(PROBLEMS[name]), 3)
    assert set(derived_parts(variant)) == set(numeric_parts(variant))


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("make", [bending_contour, yielding_contour, determinate_chain, beam])
def test_every_part_of_a_random_structure_is_derived(make, seed):
    variant = random_variant(seed, make)
    assert set(derived_parts(variant)) == set(numeric_parts(variant))


@pytest.mark.parametrize(
    ("name", "earlier", "later"),
    [
        ("clamped-portal-in-the-wind", "centre.y", "centre.Jx"),
        ("clamped-portal-in-the-wind", "centre.y", "load.Mx"),
        ("clamped-portal-in-the-wind", "load.theta", "MA.added"),
        ("clamped-portal-in-the-wind", "MA.added", "MA.total"),
        ("clamped-portal-in-the-wind", "MA.primary", "MA.total"),
        ("clamped-portal-in-the-wind", "centre.Jy", "MD"),
        ("core-of-a-box-with-a-warm-roof", "centre.Jx", "floor.y"),
        ("core-of-a-box-with-a-warm-roof", "load.Mx", "MB"),
        ("lean-to-frame-in-principal-axes", "centre.Jxy", "axes.angle"),
        ("lean-to-frame-in-principal-axes", "axes.Ju", "MC.total"),
        ("one-loaded-span-of-four", "next.right", "foci.right"),
        ("one-loaded-span-of-four", "foci.left", "MB"),
        ("one-loaded-span-of-four", "MB", "MC"),
        ("stepped-beam-whose-clamp-turns", "centre.Jy", "foci.left"),
        ("stepped-beam-whose-clamp-turns", "foci.left", "MA"),
        ("floor-beam-in-elastic-clamps", "foci.right", "MA"),
        ("cranked-stair-beam", "weights.theta", "phiC"),
        ("cranked-stair-beam", "phiA", "vB"),
        ("pipe-run-in-space", "gap.dx", "joints.Cz"),
    ],
)
def test_a_slip_carries_into_a_later_part(name, earlier, later):
    printed = printed_steps(make_variant(load_problem(PROBLEMS[name]), 3))
    steps = {step["part"]: step for step in printed["steps"] if "part" in step}
    values = worked_through(printed, {steps[earlier]["id"]: 1.1 * steps[earlier]["value"]})
    assert not math.isclose(values[steps[later]["id"]], steps[later]["value"], rel_tol=1e-4)


def test_a_span_of_one_metre_is_solved_by_its_focal_points():
    variant = make_variant(parse_problem(TWO_SPANS))
    answers = working_of(variant).answers
    assert answers["foci.right"].step.value == pytest.approx(1 / 5)
    assert answers["MB"].step.value == pytest.approx(-16 / 16)
    assert answers["foci.right"].step in with_ancestors([answers["MB"].step])


def test_a_method_that_does_not_fit_gives_way_to_the_force_method():
    variant = make_variant(parse_problem(TWO_SPANS.replace("method: focal_points", "method: elastic_centre")))
    assert "MB" in derived_parts(variant)
    assert any("Canonical" in title for title in titles_of(variant))
