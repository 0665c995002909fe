"""Questions of several parts, and the kinds for arcs, shafts, contours and theory. Each value is a closed form."""

import math

import pytest

from grader import ProblemError, grade, make_variant, parse_problem, text
from grader.i18n import LANGUAGES, language
from tests.grader.files import beam_asking, problem_variant, verdict


def values(variant):
    return {part: reference.value for part, reference in variant.answers.items()}


def assert_values(variant, expected):
    assert {part: values(variant)[part] for part in expected} == pytest.approx(expected, rel=1e-9, abs=0)
    variant.verify()


def test_a_parabolic_arch_takes_places_by_their_x():
    thrust = 6 * 16**2 / (8 * 4) + 5 * 40 * 16 / (8 * 4) * (1 / 4 - 2 / 4**3 + 1 / 4**4)
    expected = {"H": thrust, "fm.X1": -thrust, "M": 6 * 16**2 / 8 + 40 * 2 - 4 * thrust, "eta": 25 * 16 / (128 * 4)}
    assert_values(problem_variant("parabolic-arch"), expected | {"fm.d11": 8 * 4**2 * 16 / (15 * 50000)})


def test_three_spans_get_the_three_moment_equation_and_times_leaves_the_redundants_alone():
    beam = problem_variant("continuous-beam")
    assert_values(beam, {"fm.d11": 10 / 3, "fm.d12": 5 / 6, "fm.D1": 125, "fm.X2": -30, "foci.left": 1, "eta": 1 / 8})
    assert [str(beam.problem.questions[f"fm.{part}"].unit) for part in ("d11", "D1", "X1")] == ["m", "kN*m^2", "kN*m"]


def test_a_question_shares_its_points_among_its_parts():
    assert grade(problem_variant("continuous-beam"), {"foci.left": "1", "eta": "1/8"}).score == pytest.approx(1.5 / 4)


def test_any_of_tied_answers_is_right():
    beam = problem_variant("continuous-beam")
    assert [verdict(beam, typed, "peak.at") for typed in ("0", "5", "4.97", "2.5")] == ["correct"] * 3 + ["wrong"]
    loads = [{"member": "AB", "at": at, "Fy": -9} for at in (2, 4)]
    peak = {"x": {"ask": "max_moment", "member": "AB"}}
    level = problem_variant("propped-cantilever", peak, supports={"A": "pin", "B": "roller"}, loads=loads)
    assert [verdict(level, typed, "x.at") for typed in ("2", "3.1", "4", "4.2")] == ["correct"] * 3 + ["wrong"]
    turned = problem_variant(
        "propped-cantilever", peak, supports={"A": "pin", "B": "roller"}, loads=[{"member": "AB", "at": 3, "M": 8}]
    )
    assert [verdict(turned, typed, "x.value") for typed in ("4", "-4", "8")] == ["correct", "correct", "wrong"]


def test_a_shaft_on_a_spring():
    torque = 0.003 / (3 * 2 / (2 * 800) + 1 / 400)
    assert_values(
        problem_variant("tube-on-a-shaft"), {"TC": torque, "fm.X1": torque, "phi": -torque * (2 / 800 + 1 / 400)}
    )


def test_the_eccentric_formula_and_mohrs_terms_give_what_the_solver_gives():
    found = values(problem_variant("lopsided-frame"))
    assert (found["by56.total"], found["column"]) == pytest.approx((found["MC"], found["sway"]))


def test_the_parts_of_a_semicircle():
    arch = problem_variant("circular-arch")
    assert_values(
        arch, {"axes.angle": 0, "axes.Ju": 4**3 / 9000 * (math.pi / 2 - 4 / math.pi), "axes.Jv": math.pi * 4**3 / 18000}
    )
    found = values(arch)
    assert (found["load.theta"], found["sym"], found["fm.before3"]) == pytest.approx(
        (found["fm.D1"], found["fm.X2"], -found["fm.after3"])
    )


def test_a_contour_in_space_and_one_in_the_plane():
    gap = {"gap.dx": 0, "gap.dy": 5 - 2 * 2, "gap.dz": 2 * (4 + 3), "gap.rx": -0.002, "gap.ry": 0.002, "gap.rz": 0}
    assert_values(
        problem_variant("contour-in-space"), gap | {"hinges.p": 0.005 / 3, "hinges.q": 0, "hinges.r": -0.005 / 3}
    )


def test_a_choice_is_answered_by_number_or_by_words():
    theory = problem_variant("contour-in-space")
    found = [verdict(theory, typed, "why") for typed in ("3", "#3", " six ", "1", "7", "")]
    assert found == ["correct", "correct", "correct", "wrong", "unreadable", "blank"]


@pytest.mark.parametrize("code", LANGUAGES)
@pytest.mark.parametrize("correct", ["Clamp", "Utwierdzenie"])
def test_a_file_means_the_same_in_every_language(code, correct):
    options = [{"en": "Pin", "pl": "Przegub"}, {"en": "Clamp", "pl": "Utwierdzenie"}]
    with language(code):
        assert beam_asking(why={"ask": "choice", "options": options, "correct": correct}).answers["why"].value == 2


def test_parts_units_and_formulas_can_be_given_part_by_part():
    fm = {
        "ask": "force_method",
        "parts": ["D1", "X1"],
        "unit": {"X1": "N"},
        "cause": "settlement",
        "tolerance": "0.1 mm",
    }
    beam = beam_asking(fm=fm, twice={"ask": "formula", "value": "2*fm.X1"})
    assert values(beam) == pytest.approx({"fm.D1": 0.01, "fm.X1": -5000 / 3, "twice": -10 / 3})
    assert [question.tolerance.absolute for question in beam.problem.questions.values()] == [1e-4, 0, 0]


def test_a_zero_among_the_coefficients_has_a_band():
    arch = problem_variant("circular-arch")
    assert [verdict(arch, typed, "fm.d13") for typed in ("0", "1e-7", "0.001")] == ["correct", "correct", "wrong"]


@pytest.mark.parametrize(
    "name",
    [
        "circular-arch",
        "continuous-beam",
        "contour-in-space",
        "lopsided-frame",
        "parabolic-arch",
        "tube-on-a-shaft",
        "haunched-beam",
        "flexibility-matrix",
        "beam-column",
    ],
)
def test_every_part_has_its_own_words(name):
    variant = problem_variant(name)
    words = [(question.group, text.question_html(question, variant)) for question in variant.problem.questions.values()]
    assert len(set(words)) == len(words)
    introductions = [text.introduction_html(question, variant) for question in variant.problem.questions.values()]
    assert not any(
        "{" in html
        for html in (*introductions, *(html for _group, html in words), *map(str, text.member_properties(variant)))
    )


@pytest.mark.parametrize(
    ("name", "question", "words"),
    [
        (
            "propped-cantilever",
            {"ask": "force_method", "redundants": [{"support": "A", "along": "x"}]},
            "is a mechanism",
        ),
        ("closed-frame", {"ask": "force_method", "redundants": [{"member": "AB", "force": "moment"}]}, "Free 2 more"),
        ("l-frame-rotation", {"ask": "force_method"}, "no redundant"),
        ("propped-cantilever", {"ask": "torque", "member": "AB"}, "Only a shaft"),
        ("clamped-shaft", {"ask": "moment", "member": "AB"}, "only a torque"),
        ("clamped-shaft", {"ask": "foci"}, "only twists"),
        ("continuous-beam", {"ask": "foci"}, r"\[A, B\], \[B, C\]"),
        ("propped-cantilever", {"ask": "influence", "of": {"ask": "energy"}, "load": {"node": "B"}}, "one of these"),
        ("propped-cantilever", {"ask": "elastic_centre", "unit": "kN"}, "Change the unit"),
        ("propped-cantilever", {"ask": "reaction", "node": "B", "along": "y", "symmetry": "symmetric"}, "no axis"),
        ("propped-cantilever", {"ask": "critical_factor"}, "No factor"),
        ("propped-cantilever", {"ask": "choice", "options": [3, 2, 1], "correct": 1}, "more than one option"),
        ("parabolic-arch", {"ask": "moment", "member": "AB", "at": {"x": 17}}, "exactly once"),
    ],
)
def test_a_question_that_does_not_fit_is_refused_with_the_cause(name, question, words):
    with pytest.raises(ProblemError, match=words):
        values(problem_variant(name, {"x": question}))


def test_a_huge_movement_is_no_answer_unless_the_stiffness_is_nominal():
    def sag(stiffness, **keys):
        question = {"v": {"ask": "displacement", "node": "B", "along": "y"} | keys}
        members = {"AB": {"from": "A", "to": "B", "EI": stiffness}}
        return problem_variant(
            "propped-cantilever", question, members=members, supports={"A": "fixed"}, loads=[{"node": "B", "Fy": -100}]
        )

    assert values(sag(1)) == values(sag(0.5, times=0.5)) == pytest.approx({"v": -7200})
    with pytest.raises(ProblemError, match="far too large"):
        values(sag(0.5))
    with pytest.raises(ProblemError, match="far too large"):
        sag(1000).verify()


def test_a_name_in_cyrillic_that_looks_latin_is_pointed_out():
    with pytest.raises(ProblemError, match="Cyrillic"):
        make_variant(
            parse_problem("{format: 1, title: T, parameters: {Р: 2}, questions: {x: {ask: formula, value: P}}}")
        )
