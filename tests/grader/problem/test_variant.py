import hashlib
from itertools import count

import pytest

from grader import ProblemError, Variant, make_variant, parse_problem
from tests.grader.files import BEAM, calculation

PROBLEM = parse_problem(BEAM)
DIGIT = {"from": 1, "to": 9, "step": 1}


def drawn(parameters, require=()):
    """Every value that the parameter a takes."""
    problem = calculation(parameters, require, value="a")
    return {make_variant(problem, seed).parameters["a"] for seed in range(120)}


@pytest.mark.parametrize("seed", [0, 1, 2, 7, 42, -3, 2**70])
def test_a_seed_picks_by_the_sha_256_of_seed_attempt_and_name(seed):
    choices = {"l": [4 + index / 2 for index in range(9)], "a": [1, 1.5, 2, 3], "P": range(10, 41, 5)}
    for attempt in count():
        digests = {name: hashlib.sha256(b"%d:%d:%s" % (seed, attempt, name.encode())).hexdigest() for name in choices}
        picked = {name: values[int(digests[name], 16) % len(values)] for name, values in choices.items()}
        if picked["a"] <= picked["l"] / 2:
            break
    assert make_variant(PROBLEM, seed).parameters == picked | {"b": picked["l"] - picked["a"], "c": 10, "EI": 12000}


def test_the_pick_is_the_last_digits_of_a_known_digest():
    # printf '0:0:a' | sha256sum
    digest = 0x5AFC6A95B792CABAD9CE4E1515D8F50C370363C2ECDBDB739F1084C777D49656
    problem = calculation({"a": {"from": 0, "to": 2**32 - 1, "step": 1}}, value="a")
    assert make_variant(problem, 0).parameters["a"] == digest % 2**32


@pytest.mark.parametrize(
    ("parameter", "values"),
    [
        ({"from": 0.1, "to": 0.3, "step": 0.1}, {0.1, 0.2, 0.3}),
        ({"from": 1, "to": 2, "step": 0.4}, {1, 1.4, 1.8}),
        ({"from": -5, "to": -15, "step": -5}, {-5, -10, -15}),
        ({"from": "1 m", "to": "150 cm", "step": "250 mm"}, {1, 1.25, 1.5}),
        ({"choose": ["1,5", "−2", "30 mm"], "unit": "cm"}, {1.5, -2, 3}),
        ({"formula": "0.00125", "unit": "mm"}, {1.25}),
    ],
)
def test_a_parameter_takes_exactly_the_values_that_were_written(parameter, values):
    assert drawn({"a": parameter}) == values


@pytest.mark.parametrize(
    ("require", "values"),
    [
        (["3 < a <= 5"], {4, 5}),
        (["a ≥ 7", "a != 8"], {7, 9}),
        (["0.1*a == 0.3"], {3}),
        (["0.1*a > 0.7"], {8, 9}),
        (["a != 5", "1/(a - 5) >= 0.5"], {6, 7}),
    ],
)
def test_a_variant_meets_every_requirement(require, values):
    assert drawn({"a": DIGIT}, require) == values


def test_a_requirement_compares_quantities_not_their_digits():
    assert drawn({"a": DIGIT | {"unit": "cm"}, "b": "25 mm"}, ["a < b"]) == {1, 2}


def test_a_requirement_can_exclude_the_values_that_break_a_formula():
    assert drawn({"a": DIGIT, "b": {"formula": "sqrt(a - 7)"}}, ["b < 1.2", "a >= 7"]) == {7, 8}


def test_a_requirement_that_nothing_meets_is_named():
    with pytest.raises(ProblemError, match="“a > 9” fails most") as refusal:
        drawn({"a": DIGIT}, ["a > 1", "a > 9"])
    assert refusal.value.code == "no_variant"


def test_a_computed_parameter_cannot_be_infinite():
    with pytest.raises(ProblemError, match="too large"):
        drawn({"a": {"formula": "1e99^3*1e9", "unit": "mm"}})


@pytest.mark.parametrize("given", [6.25, "6.25", "6,25", "625 cm"])
def test_a_fixed_value_is_in_the_unit_of_its_parameter_and_the_rest_follow(given):
    variant = make_variant(PROBLEM, 3, {"l": given, "c": 7})
    assert variant.parameters["b"] == 6.25 - variant.parameters["a"]
    assert (variant.values["l"], variant.values["c"]) == (6.25, 0.007)


@pytest.mark.parametrize(
    ("fixed", "cause"),
    [
        ({"L": 6}, "Did you mean “l”"),
        ({"b": 2}, "computed as “l - a”"),
        ({"l": "6 kN"}, "a value in m is needed"),
        ({"l": float("nan")}, "not a number"),
        ({"l": 4, "a": 3}, "“a <= l/2” fails most"),
    ],
)
def test_a_faulty_fixed_value_is_refused(fixed, cause):
    with pytest.raises(ProblemError, match=cause):
        make_variant(PROBLEM, 0, fixed)


def test_stored_parameters_restore_the_same_answers():
    variant = make_variant(PROBLEM, 11)
    assert Variant(parse_problem(BEAM), dict(variant.parameters)).answers == variant.answers
