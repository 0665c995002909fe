"""Mistakes in a load, a member or a product. Each wrong value is worked out here by hand."""

import pytest

from tests.grader.marking.test_credit import RA, RB, marks, variant_of

# 10 kN/m over 5 m of 9, and a clockwise couple of 15 kN·m.
PART_LOADED = {
    "defaults": {"EI": 30000},
    "nodes": {"A": [0, 0], "C": [5, 0], "D": [7, 0], "B": [9, 0]},
    "members": {name: {"from": name[0], "to": name[1]} for name in ("AC", "CD", "DB")},
    "supports": {"A": "pin", "B": "roller"},
    "loads": [{"member": "AC", "qy": -10}, {"node": "D", "M": -15}],
}
# A column of 4 m, and an arm of 3 m that is 2.5 times as stiff, under 6 kN/m: M is 27 at the corner.
BRACKET = {
    "defaults": {"alpha": 1.2e-5, "depth": 0.3},
    "nodes": {"A": [0, 0], "B": [0, 4], "C": [3, 4]},
    "members": {"AB": {"from": "A", "to": "B", "EI": 7000}, "BC": {"from": "B", "to": "C", "EI": 17500}},
    "supports": {"A": "fixed"},
    "loads": [{"member": "BC", "qy": -6}],
}
TIP = {"ask": "displacement", "node": "C", "along": "y", "unit": "mm"}
COLUMN = -27 * 3 * 4 / 7


@pytest.mark.parametrize(
    ("value", "code", "where"),
    [
        (50 * 6.5 / 9, "load_left_out", "couple:node:D"),
        ((50 * 6.5 + 15) / 9, "load_reversed", "couple:node:D"),
        ((10 * 6.5 - 15) / 9, "q_as_total", "spread:member:AC"),
        ((50 * 9 - 15) / 9, "lever_arm", "spread:member:AC"),
    ],
)
def test_a_mistake_in_a_load_is_named_with_that_load(value, code, where):
    assert marks(variant_of(PART_LOADED, RA=RA), RA=value)["RA"].findings == ((code, where),)


@pytest.mark.parametrize(
    ("value", "code"),
    [
        (COLUMN, "member_left_out"),
        (COLUMN - 27 * 3 / 2 * 2 / 17.5, "curve_as_straight"),
        (COLUMN - 27 * 3 / 2 * 2.25 / 17.5, "wrong_area"),
        (COLUMN - 27 * 3 / 3 * 0.75 / 17.5, "wrong_centroid"),
        (COLUMN - 27 / 4 * 1.5 * 3 / 17.5, "mid_ordinates"),
        (COLUMN - 27 * 3 / 3 * 2.25 / 2.8, "stiffness_inverted"),
    ],
)
def test_a_mistake_in_a_product_is_named(value, code):
    assert marks(variant_of(BRACKET, v=TIP), v=value)["v"].diagnosis == code


@pytest.mark.parametrize(
    ("value", "code"),
    [
        # The column lengthens by α·25·4 and bends by α·30/0.3, on a unit moment of 3 over its 4 m.
        (1.2 + 14.4, "faces_swapped"),
        (2.4 - 14.4, "mean_not_halved"),
        (1.2 - 0.144, "depth_unit"),
    ],
)
def test_a_mistake_in_a_temperature_is_named(value, code):
    warm = BRACKET | {"loads": [{"member": "AB", "t_top": 40, "t_bottom": 10}]}
    assert marks(variant_of(warm, v=TIP), v=value)["v"].diagnosis == code


def test_a_settlement_left_in_millimetres_is_named():
    sinking = BRACKET | {"loads": [*BRACKET["loads"], {"support": "A", "dy": -0.004}]}
    assert marks(variant_of(sinking, v=TIP), v=COLUMN - 60.75 / 17.5 - 4000)["v"].diagnosis == "settlement_unit"


def test_a_clamp_taken_for_a_pin_is_named():
    propped = PART_LOADED | {"supports": {"A": "fixed", "B": "roller"}}
    assert marks(variant_of(propped, RA=RA), RA=(50 * 6.5 - 15) / 9)["RA"].findings == (("support_kind", "node:A"),)


def test_a_mistake_is_a_question_until_a_second_number_bears_it_out():
    loaded = BRACKET | {"loads": [*BRACKET["loads"], {"node": "B", "M": -15}]}
    bracket = variant_of(loaded, v=TIP, u=TIP | {"along": "x"})
    without_couple = {"v": COLUMN - 60.75 / 17.5, "u": 27 * 8 / 7}
    alone = marks(bracket, v=without_couple["v"])["v"]
    assert alone.message.startswith("Did you leave out a load? Look at the couple at B.")
    borne_out = marks(bracket, **without_couple)["v"]
    assert borne_out.message.startswith("You have left out a load.")


def test_a_mistake_that_a_right_answer_contradicts_is_not_claimed():
    beam = variant_of(PART_LOADED, RA=RA, RB=RB)
    assert marks(beam, RA=50 * 6.5 / 9, RB=(50 * 2.5 + 15) / 9)["RA"].diagnosis is None


def test_a_mistake_must_fit_the_figures_typed_and_not_only_the_tolerance():
    assert marks(variant_of(PART_LOADED, RA=RA), RA=1.006 * 50 * 6.5 / 9)["RA"].diagnosis is None
