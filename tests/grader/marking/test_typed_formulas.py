import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader import grade, make_variant, parse_problem
from grader.errors import UnreadableError
from grader.quantities.typed_formulas import read_typed_formula
from grader.quantities.typesetting import as_tex, as_text
from grader.quantities.units import MOMENT, PURE
from tests.grader.files import calculation, problem_variant, verdict
from tests.solver.random_structures import seeded

PARAMETERS = {
    "P": "3 kN",
    "q": "2 kN/m",
    "q1": "1 kN/m",
    "a": "2 m",
    "b": "4 m",
    "l": "6 m",
    "EI": "9 kN*m^2",
    "E": "5 GPa",
    "I": "1 m^4",
}
PARAMETERS |= {"alpha": "1e-5 1/K", "dt": "20 K", "beta": "30 deg", "kA": "7 kN*m", "t_top": "3 K"}
KNOWN = {name: each.measure for name, each in calculation(PARAMETERS, value="1").parameters.items()}


@pytest.mark.parametrize(
    ("typed", "read"),
    [
        ("Pab(l+b)/2l²", "P*a*b*(l + b)/(2*l^2)"),
        ("M = −5ql⁴/384EI", "-5*q*l^4/(384*EI)"),
        ("1/8ql^2", "1/8*q*l^2"),
        ("1/2EI", "1/(2*EI)"),
        ("ql³/2(4l+3a)", "q*l^3/(2*(4*l + 3*a))"),
        ("ql³/2 (4l+3a)", "q*l^3/(2*(4*l + 3*a))"),
        ("1/a (Pl² + ql³)", "1/a*(P*l^2 + q*l^3)"),
        ("l²/2a(8P+3ql)", "l^2/(2*a)*(8*P + 3*q*l)"),
        ("-1/3 Pl²/a - 1/8ql²", "-1/3*P*l^2/a - 1/8*q*l^2"),
        ("Pb/2 (1-b²/l²)", "P*b/2*(1 - b^2/l^2)"),
        ("Pb/2(1+cosβ)", "P*b/(2*(1 + cos(beta)))"),
        ("Pa/2π", "P*a/(2*pi)"),
        ("ql²/8 = 45", "q*l^2/8"),
        ("M = ql²/8 = 45 kN·m", "q*l^2/8"),
        ("M = 0", "0"),
        ("q₁l + q_1 a", "q1*l + q1*a"),
        ("αΔt·l/b", "alpha*dt*l/b"),
        ("alphadtl", "alpha*dt*l"),
        ("k_A + kA + t_top", "kA + kA + t_top"),
        ("Р[а + {b}]", "P*(a + b)"),
        ("√3ql²/27", "sqrt(3)*q*l^2/27"),
        ("P/(1+2cos³β)", "P/(1 + 2*cos(beta)^3)"),
        ("sin2β tg(β) π", "sin(2*beta)*tan(beta)*pi"),
        ("0,5Pl^-1", "0.5*P*l^(-1)"),
        ("2E I + 1e-3a", "2*E*I + 0.001*a"),
        ("a/b*l - a*-b", "a/b*l - a*(-b)"),
        ("qL²/8", "q*l^2/8"),
        ("3EJ/L", "3*EI/l"),
        ("l^2a(a-b)(a+b)", "l^2*a*(a - b)*(a + b)"),
    ],
)
def test_a_formula_is_read_as_a_textbook_means_it(typed, read):
    tree = read_typed_formula(typed, KNOWN, MOMENT)
    assert as_text(tree) == read
    assert as_text(read_typed_formula(read, KNOWN, PURE)) == read


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("Pl2", r"Write \^"),
        ("P 2", "before the number"),
        ("pl", "no symbol"),
        ("P(a", "do not match"),
        ("P+", "too early"),
        ("Pb/2(1-b²/l²)", "unclear whether a bracket"),
        ("P)(a", "not expected"),
        ("P@a", "no meaning"),
        ("l^99", "at most"),
        ("(" * 30 + "a" + ")" * 30, "too deeply"),
        ("a" * 201, "too long"),
    ],
)
def test_what_cannot_be_read_says_why(typed, cause):
    with pytest.raises(UnreadableError, match=cause):
        read_typed_formula(typed, KNOWN, MOMENT)


def test_a_word_with_two_readings_is_refused():
    known = dict.fromkeys(("a", "ab", "bc", "c"), KNOWN["a"])
    with pytest.raises(UnreadableError, match="two ways"):
        read_typed_formula("abc", known, MOMENT)


def test_the_preview_sets_a_fraction():
    assert (
        as_tex(read_typed_formula("-q1l²/8α", KNOWN, PURE))
        == r"-\dfrac{\mathit{q}_{1}\,{\mathit{l}}^{2}}{8\,\mathit{α}}"
    )


def asking(name, question, **structure):
    return problem_variant(name, {"x": question | {"answer": "expression"}}, **structure)


def test_a_rounded_coefficient_is_right_and_a_coincidence_is_not():
    ring = asking("pinched-ring", {"ask": "moment", "member": "BC", "at": "C"})
    texts = "Pr(1/π - 1/2)", "-0.182Pr", "0.318Pr - 0.5Pr", "-0.182P/2", "-0.7268", "0.182Pr", "1/0"
    assert [verdict(ring, text) for text in texts] == [
        *["correct"] * 3,
        *["wrong:special_case"] * 2,
        "wrong:sign",
        "wrong",
    ]


def test_where_a_load_happens_to_stand_on_the_section_either_side_s_formula_is_right():
    file = """{format: 1, title: T, parameters: {P: 10 kN, a: 3 m, l: 6 m},
      structure: {nodes: {A: [0, 0], B: [l, 0]}, members: {AB: {from: A, to: B, EI: 9000}},
        supports: {A: pin, B: roller}, loads: [{member: AB, at: a, Fy: -P}]},
      questions: {x: {ask: moment, member: AB, at: l/2, answer: expression},
        y: {ask: moment, member: AB, at: a, answer: expression}}}"""
    beam = make_variant(parse_problem(file))
    assert [verdict(beam, text) for text in ("Pa/2", "P(l-a)/2", "Pl/4")] == [
        "correct",
        "correct",
        "wrong:special_case",
    ]
    assert [verdict(beam, text, "y") for text in ("Pa(l-a)/l", "Pl/4")] == ["correct", "wrong:special_case"]


def test_a_formula_is_in_symbols_whatever_unit_the_number_would_have_and_zero_is_a_formula():
    sag = asking("l-frame-rotation", {"ask": "displacement", "node": "K", "along": "y", "unit": "mm"})
    assert [verdict(sag, text) for text in ("-Pa²(b + a/6)/EI", "-Pa²(b + a/3)/EI")] == [
        "correct",
        "wrong:uniform_stiffness",
    ]
    assert verdict(asking("l-frame-rotation", {"ask": "reaction", "node": "A", "along": "x"}), "0") == "correct"


SCRAPS = [
    *"Pabl q1EI()[]^*/+-.,=√²³⁻αΔπe0123456789",
    "sin",
    "sqrt",
    "exp",
    "ln",
    "^30",
    "9e99",
    '{"AB":',
    '"start":',
    "[{",
    "}]",
    "\0",
    "\ud800",
]
EVERY_KIND = problem_variant(
    "marking-problem",
    {
        "fm": {"ask": "force_method", "student_chooses": True},
        "RB": {"ask": "reaction", "node": "B", "along": "y", "answer": "expression"},
        "M": {"ask": "diagram", "of": "moment"},
        "MA": {"ask": "moment", "member": "AB"},
    },
)


@settings(seeded, max_examples=1500)
@given(
    st.sampled_from(["fm.redundants", "RB", "M", "MA"]),
    st.text(max_size=300) | st.lists(st.sampled_from(SCRAPS), max_size=60).map("".join),
)
def test_the_reader_never_raises_or_stalls_on_any_text(part, text):
    assert grade(EVERY_KIND, {part: text}).parts[part].message


@pytest.mark.parametrize(
    "text",
    [
        "exp(" * 9 + "9" + ")" * 9,
        "(l^30)^30" + "*l^30" * 30,
        "l^(9e99)",
        "+".join("a" * 100),
        "sin" * 60 + "a",
        "a" * 200,
    ],
)
def test_a_huge_formula_is_only_wrong_or_unreadable(text):
    assert grade(EVERY_KIND, {"RB": text}).parts["RB"].status in ("wrong", "unreadable")
