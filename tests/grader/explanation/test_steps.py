"""The steps of each method, against the closed forms of the textbooks."""

import re

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from grader import explain
from grader.errors import ProblemError
from grader.explanation.rounding import numbers_for, numbers_for_equations, result_text
from grader.quantities.evaluation import evaluate
from grader.quantities.expressions import parse
from grader.working.algebra.steps import NoWorkingError
from tests.grader.explanation.worked import assert_arithmetic_holds, bank_variant, plain_text, text_of
from tests.grader.files import problem_variant
from tests.solver.random_structures import randoms, seeded


@pytest.mark.parametrize(
    ("formula", "values", "numbers", "result"),
    [
        ("a + b", [1 / 2400, 1 / 2400], [0.00041667, 0.00041667], "0.0008333"),
        ("a + b", [5e-5 / 3, 1e-4 / 3], [1.667e-5, 3.333e-5], "5×10⁻⁵"),
        ("a - b", [1000 / 3, 333.3], [333.33333, 333.3], "0.03333"),
        ("a * b", [34.375 / 3, 3], [11.4583, 3], "34.375"),
        ("a * b", [-107.25, 1], [-107.25, 1], "−107.25"),
    ],
)
def test_numbers_take_the_figures_that_their_result_needs_and_no_result_is_a_tie(formula, values, numbers, result):
    given = dict(zip("ab", values, strict=True))
    exact = evaluate(parse(formula), given)
    assert numbers_for(parse(formula), given, exact) == (dict(zip("ab", numbers, strict=True)), True)
    assert result_text(exact) == result


def test_thirds_that_make_zero_keep_their_true_figures():
    thirds = {"a": 1 / 3, "b": 1 / 3, "c": -2 / 3}
    assert numbers_for(parse("a + b + c"), thirds, 0) == ({"a": 0.33333, "b": 0.33333, "c": -0.66667}, False)


def test_equations_take_the_figures_that_their_solution_needs():
    # x = 1/(1/3 − 0.3333) = 30 000, and four figures of a third would leave no equation at all.
    numbers = numbers_for_equations([parse("(a - b)*x - 1")], {"a": 1 / 3, "b": 0.3333}, {"x": 30000})
    assert round(1 / (numbers["a"] - numbers["b"])) == 30000


def test_a_term_of_mohrs_integral_has_only_its_own_lines():
    text = text_of(bank_variant("portal-on-a-pin-and-a-roller"))
    column = text.partition("Question 2")[2].partition("Question 3")[0]
    assert "The bending term of member AB" in column
    assert "The bending term of member BC" not in column


def test_a_support_movement_has_a_term_with_the_reaction_that_works_on_it():
    text = text_of(bank_variant("pier-and-span-on-moving-footings"))
    assert re.search(r"The term of the movement of support A .{0,80}M̄R,u\d?,A", text)


def test_bar_terms_are_a_table():
    page = assert_arithmetic_holds(explain(bank_variant("braced-panel-with-a-short-diagonal")))
    heads = [plain_text(head) for head in next(page.iter("thead")).iter("th")]
    assert heads == ["Member", "l, m", "N̄1", "N̄1", "EA, kN", "N̄1·N̄1·l/EA, m/kN"]
    assert "Vereshchagin" not in plain_text(page)


def test_a_line_has_the_rule_in_symbols_and_in_numbers_and_a_rule_is_said_once():
    text = text_of(bank_variant("corner-frame", h=3, l=5, a=2, P=60, EI=8000, k=1.5))
    # h³/3EI, and P·(l − a)/l
    assert "δ11 = ((ω̄1,AB·y\u03041,AB)/(EI)) = (((−4.5)·(−2))/(8000)) = 0.001125 m/kN" in text
    assert "ΣMC = 0: −l·R0,A − P·(a − l) = 0; −5·R0,A − 60·(2 − 5) = 0 ⇒ R0,A = 36 kN" in text
    assert text.count("A triangle has the area") == 1


def test_a_curved_member_has_its_functions_and_its_limits():
    text = text_of(bank_variant("curved-davit", h=1.5, r=1.5, P=6))
    # −P·r·cos φ
    assert "M = −9·cos φ" in text
    assert "The integral of cos² φ over φ from 0° to 90°" in text


def test_a_part_without_working_says_so(monkeypatch):
    def no_working(*_arguments):
        raise NoWorkingError

    monkeypatch.setattr("grader.working.answers.quantity", no_working)
    text = text_of(problem_variant("marking-problem", {"M": {"ask": "moment", "member": "AB"}}))
    assert "No hand method is given for this question. Answer: −33.33 kN·m" in text


def test_a_long_solution_gives_only_the_results_of_its_states(monkeypatch):
    monkeypatch.setattr("grader.explanation.steps._MOST_WITH_STATES", 0)
    text = text_of(bank_variant("corner-frame", h=3, l=5, a=2, P=60))
    assert "R0,A = 36 kN" in text
    assert "⇒ R0,A" not in text
    assert "⇒ X1" in text


def test_the_displacement_method_has_the_slope_deflection_coefficients():
    text = text_of(bank_variant("released/swaying-frame-on-a-slope", h1=4, h2=3, l=5, q=18, w=3, EI=18000, k=1.5))
    # 4EI/h₁ + 3kEI/l, 6EI/h₁² and ql²/8 − wh₁²/12; then 12EI/h₁³ + 3EI/h₂³ and −wh₁/2.
    assert "34200·Z1 + 6750·Z2 + 52.25 = 0" in text
    assert "6750·Z1 + 5375·Z2 + (−6) = 0" in text
    assert all(rule in text for rule in ("((4·EI)/(h1))", "((3·EI)/(h2^(2)))", "q·l^(2)/8", "added restraints"))
    assert "Canonical" not in text
    assert all(caption in text for caption in ("MZ1, kN·m", "MZ2, kN", "MF, kN·m"))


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
    assert ("The axial forces of the first order" in text_of(variant)) == (analysis == "second_order")


def test_a_matrix_is_inverted_or_condensed_from_one_found_before():
    assert "k11 = ((δ22)/(δ11·δ22 − δ12^(2)))" in text_of(bank_variant("stepped-mast"))
    text = text_of(bank_variant("two-storey-frame-with-rigid-floors", h1=4, h2=4, EI1=40000, EI2=18000))
    # The storeys, 24EI/h³ = 15000 and 6750, act in series.
    assert f"= {15000 * 6750 / 21750:.0f} kN/m" in text
    assert "Vereshchagin" not in text


def test_a_beam_column_has_its_conditions_and_its_characteristic_equation():
    text = text_of(bank_variant("column-that-braces-a-leaning-post", h=5, EI=24000, S1=350, S2=500, H=4))
    assert "The conditions on the deflected shape" in text
    # The lowest root of tan ν/ν = 1 + S₁/S₂ = 1.7
    assert "⇒ νAB,cr = 1.067" in text
    assert "Buckled shape" in text
    # π·h/ν
    assert re.search("lef,AB = [^⇒]* = 14.72 m", text)
    assert re.search(r"sin\(\S+\) = 0", text_of(bank_variant("column-loaded-off-its-axis")))


def test_a_formula_says_where_its_values_come_from():
    text = text_of(bank_variant("stepped-shaft-clamped-at-both-ends"))
    assert "fm." not in text
    assert "A = π·d^(2)/4 = " in text_of(bank_variant("chain-link"))


def test_the_force_in_a_tie_comes_from_the_moments_about_the_crown():
    # H = (ql²/8 + Pl/8)/f
    assert re.search(
        "ΣMC = 0: [^⇒]*⇒ NAB = 118.4 kN", text_of(bank_variant("tied-parabolic-arch", l=16, f=5, q=16, P=40))
    )


def test_the_parts_of_a_split_load_are_drawn():
    text = text_of(bank_variant("closed-frame-in-the-wind"))
    assert "Symmetric part" in text
    assert "Antisymmetric part" in text


def test_a_hinge_names_its_free_body_and_a_peak_comes_from_zero_shear():
    text = text_of(bank_variant("gerber-footbridge", l=12, a=2, b=8, q=10, P=30))
    assert "(the part CD) ΣMD = 0" in text
    # ql/2 − (qa²/2 + Pa/2)/l
    assert "x0,AB = ((VA)/(q)) = ((55.83)/(10)) = 5.583 m" in text


def test_an_influence_ordinate_has_its_working():
    text = text_of(bank_variant("girder-with-a-suspended-span", l=16, c=5))
    # (l + c)/l
    assert "⇒ R̄u,B = 1.3125" in text
    assert "Influence line" in text


@pytest.mark.parametrize(
    ("name", "needless"),
    [
        ("two-hinged-arch-in-a-frost", "The primary system under the load"),
        ("hoist-jib-on-a-tie-rod", "Under the load alone"),
        ("cranked-stair-beam", "lastic centre"),
    ],
)
def test_what_the_problem_does_not_need_is_left_out(name, needless):
    assert needless not in text_of(bank_variant(name))
