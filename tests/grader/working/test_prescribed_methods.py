"""A prescribed method decides what the steps rest on."""

import pytest

from tests.grader.marking.test_credit import BEAM, PROPPED, RB, statuses, variant_of
from tests.grader.working.printed import derived_parts, names_in, printed_steps

# Two spans of 4 m.
SPANS = {
    "defaults": {"EI": 7000},
    "nodes": {"A": [0, 0], "B": [4, 0], "C": [8, 0]},
    "members": {name: {"from": name[0], "to": name[1]} for name in ("AB", "BC")},
    "supports": {"A": "pin", "B": "roller", "C": "roller"},
    "loads": [{"member": "AB", "qy": -12}],
}


def step_of(variant, part):
    assert part in derived_parts(variant)
    return next(step for step in printed_steps(variant)["steps"] if step.get("part") == part)


def test_the_three_moment_equation_takes_the_moment_over_the_support():
    steps = printed_steps(variant_of(SPANS, RB=RB | {"method": "three_moments"}))["steps"]
    [redundant] = [step for step in steps if step["id"] == "X1"]
    assert redundant["value"] == pytest.approx(-12 * 4**2 / 16)
    assert "three-moment" in redundant["hints"][0]


def test_an_influence_ordinate_comes_from_the_shape_under_a_unit_kink():
    moment = {"ask": "moment", "member": "AB", "at": "B"}
    line = {"ask": "influence", "of": moment, "load": {"member": "AB", "at": 2}, "method": "kinematic"}
    step = step_of(variant_of(SPANS, M=line), "M")
    assert step["value"] == pytest.approx(-3 * 4 / 32)
    assert "Y1" in names_in(step)


def test_by_betti_a_reaction_follows_from_the_displacement_when_its_support_moves():
    jacked = SPANS | {"supports": {"A": "fixed", "C": "roller"}}
    jacked["loads"] = [{"support": "C", "dy": 0.016}, {"node": "B", "Fy": -32}]
    lift = {"ask": "displacement", "node": "B", "along": "y", "cause": "settlement", "unit": "mm"}
    beam = variant_of(jacked, v=lift, R=RB | {"node": "C", "cause": "load", "method": "betti"})
    # The middle rises by 5/16 of the prop's lift.
    assert step_of(beam, "R")["value"] == pytest.approx(10)
    assert statuses(beam, v=6.3, R=32 * 6.3 / 16) == ["wrong", "carried"]


def test_by_clapeyron_the_displacement_follows_from_the_energy():
    sag = {"ask": "displacement", "member": "AB", "at": 2, "along": "y", "method": "clapeyron"}
    beam = variant_of(BEAM, U={"ask": "energy"}, v=sag)
    assert step_of(beam, "U")["value"] == pytest.approx(30**2 * 2**2 * 4**2 / (6 * 9000 * 6))
    assert statuses(beam, U=0.231, v=-2 * 0.231 / 30) == ["wrong", "carried"]


@pytest.mark.parametrize("method", ["betti", "three_moments", "symmetry", "kinematic", "clapeyron"])
def test_a_method_that_does_not_fit_gives_way(method):
    assert step_of(variant_of(PROPPED, RB=RB | {"method": method}), "RB")["value"] == pytest.approx(45)
