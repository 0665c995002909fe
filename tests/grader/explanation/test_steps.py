"""The steps of each method, against the closed forms of the textbooks."""

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from grader import explain
from grader.errors import ProblemError
from grader.explanation.rounding import adding_up
from tests.grader.explanation.worked import bank_variant, of_class, parsed, text_of
from tests.grader.files import problem_variant
from tests.solver.random_structures import randoms, seeded


@pytest.mark.parametrize(
    ("values", "terms", "total"),
    [
        ([1 / 2400, 1 / 2400], ["0.00041667", "0.00041667"], "0.00083334"),
        ([0.032 / 3, 0.032 / 3, 0.0025], ["0.010667", "0.010667", "0.0025"], "0.023834"),
        ([34.375 - 1e-13], ["34.38"], "34.38"),
        ([-107.25], ["−107.3"], "−107.3"),
        ([1 / 3, 1 / 3, -2 / 3], ["0.33333", "0.33333", "−0.66666"], "0"),
    ],
)
def test_equal_terms_print_alike_and_ties_go_away_from_zero(values, terms, total):
    assert adding_up(values, sum(values)) == (terms, total)


def test_a_term_of_mohrs_integral_has_only_its_own_rows_and_no_row_is_repeated():
    variant = bank_variant("portal-on-a-pin-and-a-roller")
    rows = ["".join(row.itertext()) for body in parsed(explain(variant)).iter("tbody") for row in body]
    assert len(rows) == len(set(rows))
    column = text_of(variant).partition("Question 2")[2].partition("Question 3")[0]
    assert "AB: M" in column
    assert "BC: M" not in column


def test_a_support_movement_names_its_component():
    assert "A, rotation" in text_of(bank_variant("pier-and-span-on-moving-footings"))


def test_the_displacement_method_has_the_slope_deflection_coefficients():
    text = text_of(bank_variant("released/swaying-frame-on-a-slope", h1=4, h2=3, l=5, q=18, w=3, EI=18000, k=1.5))
    # 4EI/h₁ + 3kEI/l, 6EI/h₁² and ql²/8 − wh₁²/12; then 12EI/h₁³ + 3EI/h₂³ and −wh₁/2.
    assert "34200·Z1 + 6750·Z2 + 52.25 = 0" in text
    assert "6750·Z1 + 5375·Z2 − 6 = 0" in text
    assert all(rule in text for rule in ("4EI/l", "3EI/l³", "ql²/8"))
    assert "Canonical" not in text


@settings(seeded, max_examples=30)
@given(randoms, st.sampled_from(["first_order", "second_order"]))
def test_the_end_forces_add_up_in_any_portal(random, analysis):
    def size():
        return random.randint(-9, 9)

    def member(start, end):
        return {"from": start, "to": end, "EI": 9e3} | random.choice([{}, {}, {"EA": 1e5}])

    places = [{"node": node, "along": along} for node in "BC" for along in ("x", "rz")]
    directions = random.sample([*places, {"member": "BC", "at": 2, "along": "y"}], random.randint(1, 3))
    variant = problem_variant(
        "marking-problem",
        {"K": {"ask": "stiffness", "directions": directions}, "M": {"ask": "moment", "member": "BC", "at": 3}},
        analysis=analysis,
        nodes={"A": [random.choice([0, -3]), 0], "B": [0, 4], "C": [5, 4], "D": [5, 1]},
        members={name: member(*name) for name in ("AB", "BC", random.choice(["CD", "DC"]))},
        supports={"A": "fixed", "D": random.choice(["pin", {"hold": ["y"], "springs": {"x": 900, "rz": 4e3}}])},
        loads=[
            {"node": "B", "Fx": size(), "Fy": -90, "M": size()},
            {"member": "BC", "at": random.choice([0, 1, 5]), "Fx": size(), "Fy": size(), "M": size()},
            {"member": "BC", "qy": [size(), size()]},
            {"support": "A", "dy": size() / 1000},
        ],
    )
    try:
        variant.solve()
    except ProblemError:
        assume(False)
    assert ("Conditions" in text_of(variant)) == (analysis == "second_order")


def test_a_matrix_is_inverted_or_condensed_from_one_found_before():
    assert text_of(bank_variant("stepped-mast")).count("Put a unit load") == 1
    text = text_of(bank_variant("two-storey-frame-with-rigid-floors", h1=4, h2=4, EI1=40000, EI2=18000))
    # The storeys, 24EI/h³ = 15000 and 6750, act in series.
    assert f"= {15000 * 6750 / 21750:.0f} kN/m" in text
    assert "Vereshchagin" not in text


def test_a_beam_column_has_its_conditions_and_its_characteristic_equation():
    text = text_of(bank_variant("column-that-braces-a-leaning-post", h=5, EI=24000, S1=350, S2=500, H=4))
    assert all(condition in text for condition in ("wAB = 0", "φAB = 0", "MAB = 0", "QAB + QDC = 4"))
    # tan αl/αl = 1 + S₁/S₂
    assert "(500/5)) = 1.7" in text
    assert "sin αl = 0" in text_of(bank_variant("column-loaded-off-its-axis"))


def test_a_formula_says_where_its_values_come_from():
    text = text_of(bank_variant("stepped-shaft-clamped-at-both-ends"))
    assert "fm." not in text
    assert "the answer to question 3" in text
    assert "A = πd2/4 = " in text_of(bank_variant("chain-link"))


def test_the_force_in_a_tie_comes_from_the_moments_about_the_crown():
    # H = (ql²/8 + Pl/8)/f
    assert "NAB = ((592)/(5)) = 118.4 kN" in text_of(bank_variant("tied-parabolic-arch", l=16, f=5, q=16, P=40))


def test_a_diagram_of_other_loads_is_not_pointed_to():
    assert "diagrams above" not in text_of(bank_variant("closed-frame-in-the-wind"))


def test_a_hinge_names_its_whole_side_and_a_peak_comes_from_zero_shear():
    text = text_of(bank_variant("gerber-footbridge", l=12, a=2, b=8, q=10, P=30))
    assert "ΣMC (on CD, DE, EF)" in text
    # ql/2 − (qa²/2 + Pa/2)/l
    assert "V = 55.833 − 10·s = 0" in text


def test_an_influence_ordinate_has_its_working():
    assert "Cut there" in text_of(bank_variant("girder-with-a-suspended-span"))


@pytest.mark.parametrize(
    ("name", "needless"),
    [
        ("two-hinged-arch-in-a-frost", "Δt/h"),
        ("hoist-jib-on-a-tie-rod", "for a part of the actions"),
        ("cranked-stair-beam", "lastic centre"),
    ],
)
def test_what_the_problem_does_not_need_is_left_out(name, needless):
    assert needless not in text_of(bank_variant(name))


def test_no_symbol_has_two_meanings():
    page = parsed(explain(bank_variant("floor-beam-in-elastic-clamps")))
    lines = ["".join(equation.itertext()) for equation in of_class(page, "equation")]
    assert sum("MA =" in line for line in lines) == 1
    assert not any("kA =" in line for line in lines)
