"""Closed forms: equal to the floats, also at other values of the symbols, and printed as a textbook would."""

import math
from dataclasses import replace
from random import Random

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.quantities.evaluation import evaluate
from grader.quantities.expressions import parse
from solver import (
    FIXED,
    PIN,
    ROLLER,
    Arc,
    Misfit,
    NodeLoad,
    PointLoad,
    Settlement,
    SolverError,
    SpreadLoad,
    Support,
    Temperature,
    solve,
)
from solver.arithmetic import scalars
from solver.exact import NoClosedFormError, exactly, formula, symbols
from solver.force_method import ForceMethod
from tests.solver.random_structures import frame, seeded
from tests.solver.shapes import structure

VALUES = {"q": 7, "t": 20, "a": 1.5, "EI": 9000, "EA": 400_000}


def small_frame(seed, q, t, a, EI, EA):
    """The same random frame for any values of the five, with loads on ends, hinges and supports too."""
    random = Random(seed)
    bare = frame(random, most=3)
    nodes = {name: (a * x, a * y) for name, (x, y) in bare.nodes.items()}
    members = {}
    for name, old in bare.members.items():
        x1, y1 = nodes[old.start]
        x2, y2 = nodes[old.end]
        arc = Arc(((x1 + x2) / 2, (y1 + y2) / 2), random.choice(["cw", "ccw"])) if random.random() < 0.2 else None
        members[name] = replace(
            old, EI=old.EI and EI * random.choice([1, 2]), EA=old.EA and EA, GA=old.GA and EA / 4, arc=arc
        )
    supports = {
        node: Support(
            old.hold,
            springs=dict.fromkeys(old.springs, EA / 100),
            angle=scalars.atan2(3 * a, 4 * a) if old.angle else 0,
        )
        for node, old in bare.supports.items()
    }
    built = replace(bare, nodes=nodes, members=members, supports=supports)
    name = random.choice(list(members))
    length = (exactly(built) if type(a) is not float else built).axis(name).length
    loads = [
        NodeLoad(random.choice(list(nodes)), Fx=q, Fy=-2 * q),
        PointLoad(name, length * random.choice([0, 1, 2]) / 2, Fx=q, Fy=3 * q, M=q * a),
        SpreadLoad(
            name,
            start=length * random.choice([0, 1]) / 2,
            projected=random.random() < 0.3,
            **{random.choice(["qx", "qy", "qn", "qt"]): (q, 2 * q)},
        ),
        Temperature(name, top=t, bottom=-2 * t),
        Misfit(name, t / 9000),
        Settlement(random.choice(list(supports)), dy=t / 2000, rz=t / 8000),
    ]
    return replace(built, loads=tuple(random.sample(loads, 3)))


def readings(built):
    solution = solve(built)
    name = next(iter(built.members))
    middle = built.axis(name).length / 2
    reactions = solution.reaction(next(iter(built.supports)))
    forces = [*reactions, *solution.forces(name, middle), *ForceMethod(built).values[:1]]
    return forces, list(solution.displacement(name, middle))


def is_stable(seed):
    try:
        solve(small_frame(seed, *map(float, VALUES.values())))
    except SolverError:
        return False
    return True


@settings(seeded, max_examples=40)
@given(st.integers(0, 10**6).map(lambda seed: next(filter(is_stable, range(seed, seed + 999)))))
def test_exact_equals_float_at_other_values_too(seed):
    others = {name: value * (1 + 0.03 * index) for index, (name, value) in enumerate(VALUES.items(), 1)}
    exact = readings(exactly(small_frame(seed, *symbols(**VALUES))))
    for values, expected in zip(exact, readings(small_frame(seed, **others)), strict=True):
        # A formula is too long for the grammar of problem files, which is bounded.
        actual = [eval(formula(value).replace("^", "**"), vars(math) | others) for value in values]
        np.testing.assert_allclose(actual, expected, 0, 1e-8 * np.abs(expected).max())
        assert [value == 0 for value in actual] == [value == 0 for value in expected]


def test_places_keep_their_order_and_their_own_formulas():
    def moment(a_value, side=None):
        force, a, span, stiffness = symbols(P=10, a=a_value, l=6, EI=1000)
        beam = structure(
            {"A": (0, 0), "B": (span, 0)}, "AB", {"A": PIN, "B": ROLLER}, PointLoad("AB", a, Fy=-force), EI=stiffness
        )
        return formula(solve(exactly(beam)).forces("AB", span / 2, side).moment)

    assert (moment(2), moment(4)) == ("P*a/2", "P*(l - a)/2")
    assert (moment(3, "after"), moment(3, "before")) == ("P*a/2", "P*(l - a)/2")


def test_a_symbol_stays_when_its_value_is_zero():
    force, angle, span = symbols(P=0, beta=0, l=6)
    supports = {"A": PIN, "B": Support(ROLLER.hold, angle=angle)}
    beam = structure({"A": (0, 0), "B": (span, 0)}, "AB", supports, PointLoad("AB", span / 2, Fy=-force))
    assert formula(solve(exactly(beam)).reaction("A").x) == "P*sin(beta)/(2*cos(beta))"


def test_an_arc_of_any_angle_keeps_that_angle():
    couple, radius, angle, stiffness = symbols(C=5, r=2, beta=0.9, EI=1000)
    nodes = {"A": (radius, 0), "B": (radius * scalars.cos(angle), radius * scalars.sin(angle))}
    bent = solve(
        exactly(structure(nodes, "AB", {"A": FIXED}, NodeLoad("B", M=couple), EI=stiffness, arc=Arc((0, 0), "ccw")))
    )
    assert formula(bent.rotation("B")) == "C*r*beta/EI"


@pytest.mark.parametrize(
    "text",
    [
        "sqrt(6)*a/2",
        "a*sqrt(a^2 + b^2)",
        "-a^2*(3*b - a)/6",
        "atan(a/b)",
        "a*sin(b)^2",
        "exp(a)*ln(b)",
        "a^b",
        "pi*a/4",
    ],
)
def test_a_formula_prints_as_it_is_usually_written(text):
    a, b = symbols(a=2, b=3)
    assert formula(evaluate(parse(text), {"a": a, "b": b, "pi": scalars.pi(a)})) == text


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("sin(a)^2 + cos(a)^2", "1"),
        ("sqrt(a^2 + a^2*tan(b)^2)", "-a/cos(b)"),
        ("cos(pi/12)^2 - sin(pi/12)^2", "sqrt(3)/2"),
        ("atan(a/b) + atan(b/a)", "pi/2"),
        ("sin(atan(a/b))", "a/sqrt(a^2 + b^2)"),
        ("sin(2*a) - 2*sin(a)*cos(a)", "0"),
        ("sqrt(11)*sqrt(13) - sqrt(143)", "0"),
        ("abs(a - b) + max(a, b)", "2*b - a"),
        ("sqrt(8*a^3)/sqrt(a)", "2*sqrt(2)*a"),
    ],
)
def test_roots_and_angles_simplify(text, printed):
    a, b = symbols(a=2, b=3)
    assert formula(evaluate(parse(text), {"a": a, "b": b, "pi": scalars.pi(a)})) == printed


def test_a_formula_on_an_arc_of_any_angle_is_short():
    force, radius, angle, stiffness = symbols(P=10, r=4, t=0.9, EI=1000)
    x = radius * scalars.sin(angle)
    y = radius * scalars.cos(angle)
    nodes = {"A": (-x, y), "C": (0, radius), "B": (x, y)}
    arch = structure(
        nodes, "AC CB", {"A": PIN, "B": PIN}, NodeLoad("C", Fy=-force), EI=stiffness, arc=Arc((0, 0), "cw")
    )
    thrust = solve(exactly(arch)).reaction("A").x
    c = math.cos(0.9)
    s = math.sin(0.9)
    assert float(thrust) == pytest.approx(5 * (s * s - 2 * c * (0.9 * s + c - 1)) / (0.9 * (1 + 2 * c * c) - 3 * s * c))
    assert len(formula(thrust)) < 110


def test_members_that_are_in_line_only_for_these_values_have_no_formula():
    force, span, h, b = symbols(P=10, l=3, h=2, b=2)
    bent = structure(
        {"A": (0, b), "C": (span, h), "B": (2 * span, b)}, "AC CB", {"A": FIXED, "B": FIXED}, NodeLoad("C", Fy=-force)
    )
    with pytest.raises(NoClosedFormError, match="special case"):
        solve(exactly(bent))


def test_a_float_that_has_lost_its_formula_is_refused():
    (span,) = symbols(l=6)
    with pytest.raises(NoClosedFormError, match="no exact form"):
        exactly(structure({"A": (0, 0), "B": (span, math.sqrt(2))}, "AB", {"A": FIXED}))
