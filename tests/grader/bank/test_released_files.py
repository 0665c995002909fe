"""Earlier texts of bank problems, which sites still hold, give the answers that they gave."""

import pytest

from grader import load_problem, make_variant
from tests.grader.bank import displacement_method as closed_forms
from tests.grader.bank.units import MM, MRAD
from tests.grader.files import CASES


def released(name):
    """The answers of the file, its parameters, and the closed forms of today's problem."""
    variant = make_variant(load_problem(CASES / "released" / f"{name}.yaml"))
    answers = {part: reference.value for part, reference in variant.answers.items()}
    return answers, variant.values, getattr(closed_forms, name.replace("-", "_"))(**variant.values)


def test_three_members_at_one_joint():
    answers, _values, today = released("three-members-at-one-joint")
    renamed = {"K.k11": "dm.r11", "R": "dm.R1", "phi": "dm.Z1", "MA": "MA", "MBC": "MBC"}
    assert answers == pytest.approx({part: today[new_part] for part, new_part in renamed.items()})


def test_beam_with_two_unknown_rotations():
    answers, values, today = released("beam-with-two-unknown-rotations")
    expected = {f"K.k{cell}": today[f"dm.r{cell}"] * values["EI"] for cell in (11, 12, 22)}
    expected |= {"phiB": today["dm.Z1"] / values["EI"] * MRAD, "phiC": today["dm.Z2"] / values["EI"] * MRAD}
    assert answers == pytest.approx(expected | {"R1": today["dm.R1"], "MB": today["MB"], "MD": today["MD"]})


def test_swaying_frame_on_a_slope():
    answers, _values, today = released("swaying-frame-on-a-slope")
    expected = {f"K.k{cell}": today[f"dm.r{cell}"] for cell in (11, 12, 22)}
    expected |= {"phi": today["dm.Z1"] * MRAD, "u": today["dm.Z2"] * MM}
    assert answers == pytest.approx(expected | {"R1": today["dm.R1"], "MB": today["MB"], "MD": today["MD"]})
