import math

import pytest

from grader import ProblemError, make_variant
from tests.grader.files import calculation

PARAMETERS = {"l": "400 cm", "P": "3000 N", "E": "2 MPa", "I": "5 m^4", "beta": "60 deg", "k": "2", "t": "10 K"}


def compute_answers(problem):
    return make_variant(problem).answers


@pytest.mark.parametrize(
    ("text", "value", "unit"),
    [
        ("-2^2", -4, ""),
        ("2^3^2", 512, ""),
        ("2**-1", 0.5, ""),
        ("8/4/2 - 3 - 1", -3, ""),
        ("P/2*l", 6, "kN*m"),
        ("−P·l²", -48, "kN*m^2"),
        ("P*l^3/(E*I)", 0.0192, "m"),
        ("l + 1", 5, "m"),
        ("l + 3*cos(beta)", 5.5, "m"),
        ("sqrt(l^2 + 9)", 5, "m"),
        ("(l^3)^(1/3)", 4, "m"),
        ("sqrt(l)", 2, "m^(1/2)"),
        ("max(l, k, 3) - min(l, k) + abs(-l)", 6, "m"),
        ("atan(l/l)/deg", 45, ""),
        ("ln(exp(k)) + cosh(k)^2 - sinh(k)^2 + tanh(0)", 3, ""),
        ("tan(beta)^k", 3, ""),
        ("sin(pi)", 0, ""),
        ("sin(1e-14)", 1e-14, ""),
        ("pi/t", math.pi / 10, "1/degC"),
    ],
)
def test_an_expression_has_its_value_and_dimension(text, value, unit):
    variant = make_variant(calculation(PARAMETERS, value=text))
    assert variant.answers["x"].value == pytest.approx(value, rel=1e-12, abs=0)
    assert str(variant.problem.questions["x"].unit) == unit


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("P + l", "adds or compares a value in kN and a value in m"),
        ("max(l, l^2)", "adds or compares"),
        ("l + beta", "adds or compares"),
        ("sin(l)", "takes a pure number"),
        ("2^l", "takes a pure number"),
        ("l^k", "small fixed number"),
        ("2l", r"Write \* for each product"),
        ("P(l + 1)", "not a function"),
        ("1,5*l", "decimal point"),
        ("sqrt(1,5)", "decimal point"),
        ("(l + 1", "brackets do not match"),
        ("l +", "ends too early"),
        ("L", "Did you mean “l”"),
        ("__import__('os')", "Cannot read"),
        ("-" * 100 + "1", "nested too deeply"),
        ("1+" * 300 + "1", "too long"),
        ("1/(k - 2)", "divides by zero"),
        ("tan(90*deg)", "divides by zero"),
        ("sqrt(-k)", "no real value"),
        ("(-8)^(1/3)", "no real value"),
        ("9^9^9", "too large"),
        ("1e99*1e99", "out of range"),
    ],
)
def test_a_faulty_expression_is_refused_with_its_cause(text, cause):
    with pytest.raises(ProblemError, match=cause):
        compute_answers(calculation(PARAMETERS, value=text))
