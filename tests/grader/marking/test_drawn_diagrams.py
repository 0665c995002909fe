"""The propped cantilever has M = -33.33, 17.78 and 0, and V = 25.56 and -4.444."""

import pytest

from grader import grade
from tests.grader.files import problem_variant


def drawn(**members):
    keys = "start", "end", "shape", "middle"
    return {name: [dict(zip(keys, stretch, strict=False)) for stretch in own] for name, own in members.items()}


def mark(name, force, drawing, answers=None, **structure):
    questions = {"fm": {"ask": "force_method"}} if answers else {}
    variant = problem_variant(name, questions | {"x": {"ask": "diagram", "of": force}}, **structure)
    return grade(variant, (answers or {}) | {"x": drawing}).parts["x"]


@pytest.mark.parametrize(
    ("force", "stretches", "credit", "rule"),
    [
        ("moment", [(-33.3, 17.8), (17.8, 0)], 1, None),
        ("moment", [("-33,1 kNm", 18), (18, "")], 1, None),
        ("moment", [(-33.3, 17.8), (17.8, 5)], 0.5, "moment_at_hinge"),
        ("moment", [(33.3, -17.8), (-17.8, 0)], 0, "wrong_side"),
        ("moment", [(-33.3, -22.2), (-22.2, 0)], 0, "missing_kink"),
        ("moment", [(-33.3, 17.8), (10, 0)], 0.5, "false_jump"),
        ("moment", [(-33.3, 17.8), (17.8, 0, "curved_bottom")], 0.5, "should_be_straight"),
        ("moment", [(-30, 17.8), (17.8, 0)], 0.5, "ordinate"),
        ("shear", [(25.6, 25.6), (-4.4, -4.4)], 1, None),
        ("shear", [(25.6, 25.6), (25.6, 25.6)], 0.5, "missing_jump"),
        ("axial", [(0, 0), (0, 0)], 1, None),
    ],
)
def test_each_stretch_earns_its_share_and_the_broken_rule_is_named(force, stretches, credit, rule):
    found = mark("marking-problem", force, drawn(AB=stretches))
    assert (found.status, found.credit, found.diagnosis) == ("wrong" if rule else "correct", credit, rule)


@pytest.mark.parametrize(
    ("girder", "rule"),
    [
        ((-42.67, -42.67, "curved_bottom"), None),
        ((-42.67, -42.67), "should_curve"),
        ((-42.67, -42.67, "curved_top"), "wrong_bulge"),
        ((-30, -42.67, "curved_bottom"), "joint_balance"),
    ],
)
def test_the_girder_of_a_portal(girder, rule):
    found = mark(
        "symmetric-portal", "moment", drawn(AB=[(21.33, -42.67)], BC=[girder], CD=[(-42.67, 21.33)])
    )  # ql²/36, ql²/18
    assert (found.diagnosis, found.stretches) == (rule, (True, not rule, True))
    assert rule != "joint_balance" or "joint B" in found.message


@pytest.mark.parametrize(
    ("shape", "middle", "rule"),
    [
        ("curved_bottom", 53.33, None),
        ("curved_bottom", "53,3 kNm", None),
        ("curved_bottom", " ", None),
        ("straight", 53.33, None),
        ("curved_top", 53.33, None),
        ("curved_bottom", 52, "middle_ordinate"),
        ("curved_bottom", 0, "middle_ordinate"),
        ("curved_bottom", -90, "wrong_bulge"),
        ("straight", -42.67, "should_curve"),
    ],
)
def test_a_middle_ordinate_is_marked_if_it_is_given(shape, middle, rule):
    """The girder has ql²/8 - ql²/18 = 53.33 at its middle."""
    drawing = drawn(AB=[(21.33, -42.67)], BC=[(-42.67, -42.67, shape, middle)], CD=[(-42.67, 21.33)])
    found = mark("symmetric-portal", "moment", drawing)
    assert (found.diagnosis, found.stretches) == (rule, (True, not rule, True))
    assert "53" not in found.message


@pytest.mark.parametrize(
    ("load", "stretch", "status", "rule"),
    [
        (-10, ("", "", "straight", 45), "correct", None),
        (-10, ("", "", "straight", -45), "wrong", "wrong_side"),
        (-10, (0, 0, "curved_bottom", "x"), "unreadable", None),
        ([-10, 10], (0, 0, "curved_top", 0), "correct", None),
        ([-10, 10], (0, 0, "straight", 0), "wrong", "should_curve"),
    ],
)
def test_the_middle_of_a_simple_beam(load, stretch, status, rule):
    """It has ql²/8 = 45 under an even load, and 0 in the S that an antisymmetric load makes."""
    beam = {"supports": {"A": "pin", "B": "roller"}, "loads": [{"member": "AB", "qy": load}]}
    found = mark("marking-problem", "moment", drawn(AB=[stretch]), **beam)
    assert (found.status, found.diagnosis) == (status, rule)


def test_three_ordinates_within_the_tolerance_are_right_on_a_straight_stretch():
    """The middle is -7.778. It and the ends err opposite ways, which looks like a slight curve."""
    assert mark("marking-problem", "moment", drawn(AB=[(-33.6, 17.5, "straight", -7.5), (17.8, 0)])).credit == 1


def test_a_new_middle_is_a_new_answer_and_one_without_reads_as_it_was_stored():
    texts = [
        mark("marking-problem", "moment", drawn(AB=[(-33.3, 17.8, "curved_top", *middle), (17.8, 0)])).read_as
        for middle in ([], [""], [-20])
    ]
    assert texts[0] == texts[1] == "-33.3 … 17.8, curved_top; 17.8 … 0, straight"
    assert texts[2] == "-33.3 … -20 … 17.8, curved_top; 17.8 … 0, straight"


def test_a_joint_of_a_truss_out_of_balance():
    assert (
        mark("three-bar-truss", "axial", drawn(AB=[(13.4, 13.4)], AD=[(20, 20)], AC=[(13.4, 13.4)])).diagnosis
        == "joint_balance"
    )


def test_a_diagram_follows_from_the_students_redundant():
    found = mark("marking-problem", "moment", drawn(AB=[(-42, 12), (12, 0)]), {"fm.d11": "0.006", "fm.X1": "3"})
    assert (found.status, found.credit) == ("carried", 1)


def test_empty_stretches_alone_earn_nothing():
    assert mark("twice-indeterminate-frame", "moment", drawn(DA=[(0, 0), (0, 0)])).credit == 0
    assert mark("l-frame-rotation", "shear", drawn(AB=[(0, 0)], BK=[(1, 1)])).credit == 0


@pytest.mark.parametrize(
    ("drawing", "status"),
    [
        ({}, "blank"),
        (drawn(AB=[("", ""), ("", "")]), "blank"),
        (drawn(AB=[(1, 2)]), "unreadable"),
        (drawn(AC=[]), "unreadable"),
        (drawn(AB=[("x", 1), (1, 0)]), "unreadable"),
        (drawn(AB=[(1, 1, "wavy"), (1, 0)]), "unreadable"),
        ("12", "unreadable"),
    ],
)
def test_a_drawing_that_is_empty_or_malformed_costs_no_attempt(drawing, status):
    assert mark("marking-problem", "moment", drawing).status == status
