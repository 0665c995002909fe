"""The key `state`: the load state and the unit states of a primary system, against closed forms."""

import json

import pytest

from grader import ProblemError, explain, grade, make_variant, parse_problem, text
from grader.authoring.filled import FilledTables
from grader.authoring.rows import to_rows
from grader.authoring.trees import read_tree
from grader.drawing.pictures import draw, draw_setting
from tests.grader.working.printed import derived_parts, names_in, printed_steps

L = 4
Q = 10
EI = 10000
PROP = [{"support": "B", "along": "y"}]
CLAMP = [{"support": "A", "along": "rz"}]
END_HINGE = [{"member": "AB", "at": "A", "force": "moment"}]
INNER_HINGE = [{"member": "AB", "at": 1, "force": "moment"}]
AT_A = {"ask": "moment", "member": "AB", "at": "A"}
TIP = {"ask": "displacement", "node": "B", "along": "y"}
TURN = {"ask": "displacement", "member": "AB", "at": "A", "along": "rz"}
METHOD = {"ask": "force_method", "redundants": PROP}
SPREAD = {"member": "AB", "qy": "-q"}


def file_asking(questions, **changes):
    structure = {
        "nodes": {"A": [0, 0], "B": ["l", 0]},
        "members": {"AB": {"from": "A", "to": "B", "EI": "EI", "alpha": 1e-5, "depth": 0.5}},
        "supports": {"A": "fixed", "B": "roller"},
        "loads": [SPREAD],
    }
    parameters = {"l": f"{L} m", "q": f"{Q} kN/m", "EI": f"{EI} kN*m^2"}
    tree = {"format": 1, "title": "A beam", "parameters": parameters, "structure": structure | changes}
    return json.dumps(tree | {"questions": questions}, indent=1)


def asking(questions, **changes):
    variant = make_variant(parse_problem(file_asking(questions, **changes)))
    variant.verify()
    return variant


@pytest.mark.parametrize(
    ("question", "state", "redundants", "value", "unit"),
    [
        (AT_A, "load", PROP, -Q * L**2 / 2, "kN*m"),
        (AT_A, 1, PROP, L, "m"),
        (AT_A | {"ask": "shear"}, 1, PROP, -1, ""),
        (AT_A | {"at": 2}, 1, CLAMP, -0.5, ""),
        (AT_A, "load", INNER_HINGE, -(Q * 3 / 2 + Q / 2), "kN*m"),
        ({"ask": "reaction", "node": "B", "along": "y"}, 1, CLAMP, -1 / L, "1/m"),
        ({"ask": "reaction", "node": "B", "along": "y"}, "load", CLAMP, Q * L / 2, "kN"),
        ({"ask": "max_moment"}, "load", CLAMP, Q * L**2 / 8, "kN*m"),
        ({"ask": "max_moment"}, 1, PROP, L, "m"),
        (TIP, "load", PROP, -Q * L**4 / (8 * EI), "m"),
        (TIP, 1, PROP, L**3 / (3 * EI), "m/kN"),
        (TIP | {"times": "EI"}, 1, PROP, L**3 / 3, "m^3"),
        (TURN, "load", END_HINGE, -Q * L**3 / (24 * EI), "rad"),
        (TURN, 1, CLAMP, L / (3 * EI), "1/(kN*m)"),
    ],
)
def test_a_state_has_its_closed_form_its_unit_and_its_steps(question, state, redundants, value, unit):
    variant = asking({"x": question | {"state": state, "redundants": redundants}})
    [(part, answer)] = variant.answers.items()
    assert answer.value == pytest.approx(value)
    assert str(variant.problem.questions[part].unit) == unit
    assert part in derived_parts(variant)
    assert "No hand method" not in explain(variant)


def test_the_kink_at_a_hinge_is_the_load_term_and_the_coefficient():
    kink = {"ask": "relative_rotation", "node": "B", "members": ["BC", "AB"]}
    variant = asking(
        {
            "kink0": kink | {"state": "load"},
            "kink1": kink | {"state": 1},
            "fm": {"ask": "force_method", "redundants": [{"member": "AB", "at": "B", "force": "moment"}]},
        },
        nodes={"A": [0, 0], "B": ["l", 0], "C": ["2*l", 0]},
        members={"AB": {"from": "A", "to": "B", "EI": "EI"}, "BC": {"from": "B", "to": "C", "EI": "EI"}},
        supports={"A": "pin", "B": "roller", "C": "roller"},
    )
    for part in "kink0", "fm.D1":
        assert variant.answers[part].value == pytest.approx(Q * L**3 / (24 * EI))
    for part in "kink1", "fm.d11":
        assert variant.answers[part].value == pytest.approx(2 * L / (3 * EI))
    assert {"kink0", "kink1"} <= set(derived_parts(variant))


def test_the_coefficient_and_the_load_term_rest_on_the_asked_ordinates():
    variant = asking({"M0": AT_A | {"state": "load"}, "M1": AT_A | {"state": 1}, "fm": METHOD})
    steps = {step["id"]: step for step in printed_steps(variant)["steps"]}

    def parts_behind(name):
        earlier = (names_in(steps[name]) & steps.keys()) - {name}
        return {steps[name].get("part")}.union(*map(parts_behind, earlier))

    assert parts_behind("d11") & {"M0", "M1"} == {"M1"}
    assert parts_behind("D1") >= {"M0", "M1"}


def test_a_slip_in_an_ordinate_carries_into_the_coefficient():
    variant = asking({"M1": AT_A | {"state": 1}, "fm": METHOD})
    marks = grade(variant, {"M1": "3", "fm.d11": str(L * 3**2 / (3 * EI))}).parts
    assert (marks["M1"].status, marks["fm.d11"].status) == ("wrong", "carried")


def test_a_cause_picks_a_share_of_the_load_state():
    loads = [SPREAD, {"member": "AB", "t_top": 0, "t_bottom": 20}, {"support": "A", "rz": 0.001}]
    causes = "load", "temperature", "settlement"
    questions = {f"by_{cause}": TIP | {"state": "load", "cause": cause} for cause in causes}
    heated = AT_A | {"state": "load", "cause": "temperature"}
    variant = asking(questions | {"all": TIP | {"state": "load"}, "M": heated, "fm": METHOD}, loads=loads)
    shares = [-Q * L**4 / (8 * EI), 1e-5 * 20 / 0.5 * L**2 / 2, 0.001 * L]
    assert [variant.answers[part].value for part in questions] == pytest.approx(shares)
    assert variant.answers["all"].value == pytest.approx(sum(shares))
    assert variant.answers["M"][:2] == pytest.approx((0, 1e-3 * Q * L**2 / 2))
    assert set(derived_parts(variant)) == set(variant.answers)


def test_a_freed_support_no_longer_moves_its_node():
    variant = asking({"v": TIP | {"state": "load"}, "fm": METHOD}, loads=[SPREAD, {"support": "B", "dy": -0.01}])
    assert variant.answers["v"].value == pytest.approx(-Q * L**4 / (8 * EI))
    assert variant.answers["fm.D1"].value == pytest.approx(variant.answers["v"].value + 0.01)
    assert "Support B moves" not in draw_setting(variant, variant.problem.questions["v"])
    assert "v" in derived_parts(variant)


def test_a_zero_in_a_unit_state_takes_its_band_from_that_state():
    variant = asking({"M": AT_A | {"at": "B", "state": 1}, "fm": METHOD})
    assert variant.answers["M"][:2] == pytest.approx((0, 1e-3 * L))


def test_a_support_that_strains_only_rigid_parts_still_holds():
    state = {"state": "load", "redundants": [*CLAMP, {"support": "B", "along": "rz"}]}
    variant = asking(
        {"H": {"ask": "reaction", "node": "B", "along": "x"} | state},
        supports={"A": "fixed", "B": "fixed"},
        loads=[SPREAD, {"member": "AB", "at": 1, "Fx": 8}],
    )
    assert variant.answers["H"].value == pytest.approx(-8 * 1 / L)


def test_without_a_force_method_the_solver_chooses_and_the_wording_says_what():
    variant = asking({"M": AT_A | {"state": 1}})
    html = text.question_html(variant.problem.questions["M"], variant)
    assert "Take as the redundant X₁" in html
    assert "under X₁ = 1 alone" in html


def test_a_unit_diagram_has_no_stretch_for_a_load_and_is_marked():
    diagram = {"ask": "diagram", "of": "moment"}
    questions = {"M0": diagram | {"state": "load"}, "M1": diagram | {"state": 1}, "fm": METHOD}
    variant = asking(questions, loads=[{"member": "AB", "at": 1, "Fy": -6}])
    load_state = {"AB": [{"start": -6, "end": 0}, {"start": 0, "end": 0}]}
    drawings = {"M0": json.dumps(load_state), "M1": json.dumps({"AB": [{"start": L, "end": 0}]})}
    marks = grade(variant, drawings).parts
    assert [marks[part].status for part in drawings] == ["correct", "correct"]
    assert "No hand method" not in explain(variant)
    assert "kN" not in draw(variant, "moment", "M1")


def test_a_formula_is_marked_in_a_state():
    questions = {"M": AT_A | {"state": 1, "answer": "expression"}, "v": TIP | {"state": "load", "answer": "expression"}}
    variant = asking(questions | {"fm": METHOD})
    marks = grade(variant, {"M": "l", "v": "-q*l^4/(8*EI)"}).parts
    assert [marks[part].status for part in questions] == ["correct", "correct"]
    assert "No hand method" not in explain(variant)


def test_the_figure_shows_only_what_acts_in_the_state_and_is_not_repeated():
    questions = {"M0": AT_A | {"state": "load"}, "v0": TIP | {"state": "load"}, "M1": AT_A | {"state": 1}}
    variant = asking(questions | {"fm": METHOD})
    load, repeated, unit = (draw_setting(variant, variant.problem.questions[part]) for part in questions)
    assert "Every redundant is zero." in load
    assert "Only X₁ = 1 acts." in unit
    assert "kN/m" not in unit
    assert repeated == ""


@pytest.mark.parametrize(
    ("questions", "message"),
    [
        ({"x": AT_A | {"state": 2}}, "load"),
        ({"x": AT_A | {"redundants": PROP}}, "needs a “state”"),
        ({"x": AT_A | {"state": 1, "cause": "load"}}, "Remove “cause”"),
        ({"x": AT_A | {"state": "load", "symmetry": "symmetric"}}, "cannot be split"),
        ({"x": AT_A | {"state": 1, "unit": "kN*m", "redundants": PROP}}, "Change the unit"),
        ({"x": AT_A | {"state": 1}, "fm": METHOD | {"student_chooses": True}}, "The student chooses"),
        ({"x": AT_A | {"state": 1}, "fm": METHOD, "other": METHOD | {"redundants": CLAMP}}, "Several questions"),
        ({"x": AT_A | {"state": 1, "redundants": [{"support": "A", "along": "x"}]}}, "mechanism"),
        ({"x": AT_A | {"state": 1, "redundants": []}}, "no redundant"),
        ({"x": TURN | {"at": 1, "state": 1, "redundants": INNER_HINGE}}, "two faces"),
        ({"x": TIP | {"node": "A", "along": "rz", "state": 1, "redundants": END_HINGE}}, "two faces"),
        ({"x": AT_A | {"state": 1}, "line": {"ask": "influence", "of": "x", "load": {"node": "B"}}}, "influence line"),
        ({"x": {"ask": "energy", "state": 1}}, "state"),
    ],
)
def test_a_state_that_has_no_one_answer_is_refused(questions, message):
    with pytest.raises(ProblemError, match=message):
        asking(questions)


@pytest.mark.parametrize(
    ("changes", "message"),
    [({"analysis": "second_order"}, "first order"), ({"supports": {"A": "fixed"}}, "no primary system")],
)
def test_a_structure_without_such_states_is_refused(changes, message):
    with pytest.raises(ProblemError, match=message):
        asking({"x": AT_A | {"state": "load"}}, **changes)


def test_the_editor_keeps_a_state_and_its_redundants():
    tree = read_tree(file_asking({"x": AT_A | {"state": 1, "redundants": INNER_HINGE}}))
    assert FilledTables(to_rows(tree)).tree["questions"] == tree["questions"]
