import pytest

from grader import ProblemError, grade, make_variant
from tests.grader.files import beam_asking, calculation, verdict


@pytest.mark.parametrize(
    ("question", "verdicts"),
    [
        ({"value": "0.3"}, {"correct": ["0.297", "0.303"], "wrong": ["0.2969999", "0.3030001"]}),
        ({"value": "-7e-9"}, {"correct": ["-6.93e-9", "-7.07e-9"], "wrong": ["-6.9299e-9", "0"]}),
        ({"value": "200", "tolerance": "2,5 %"}, {"correct": ["195", "205"], "wrong": ["194.999", "205.001"]}),
        ({"value": "0.1 + 0.2", "tolerance": "0"}, {"correct": ["0.3"], "wrong": ["0.300001"]}),
        (
            {"value": "0.012", "unit": "mm", "tolerance": "0.05 cm"},
            {"correct": ["11.5", "12.5", "1.25 cm"], "wrong": ["11.49", "12.51"]},
        ),
        (
            {"value": "-40", "unit": "kN"},
            {
                "wrong:sign": ["40", "40.04", "40000 N"],
                "wrong:scale": ["-4", "-40020", "-0.04", "-40 N", "-40 MN"],
                "wrong:sign_and_scale": ["40000", "0.04"],
                "wrong": ["41", "40.4", "-40200", "-41000", "-4e90"],
            },
        ),
        ({"value": "0.01", "unit": "rad"}, {"correct": ["0.573°"], "wrong:scale": ["0.573", "10"]}),
        ({"value": "0.01", "unit": "deg"}, {"correct": ["0.573", "0.01 rad"], "wrong:scale": ["0.01"]}),
        ({"value": "0.01", "unit": "mrad"}, {"correct": ["10"], "wrong:scale": ["0.01", "0.573"]}),
        ({"value": "0.25", "unit": "%"}, {"correct": ["25", "25%"], "wrong:scale": ["0.25"], "wrong": ["14.32"]}),
        ({"value": "0.1 + 0.2 - 0.3"}, {"correct": ["0", "0.0003", "-0.0003"], "wrong": ["0.00031"]}),
        ({"value": "5*cos(90*deg)"}, {"correct": ["0"], "wrong": ["1"]}),
    ],
)
def test_the_edge_of_the_tolerance_is_inside_and_a_slip_is_named(question, verdicts):
    variant = make_variant(calculation(**question))
    expected = {text: status for status, texts in verdicts.items() for text in texts}
    assert {text: verdict(variant, text) for text in expected} == expected


# In the propped cantilever the load gives RA = 23 kN and MA = -30 kN·m; the settlement 5/3 kN and -10 kN·m.
@pytest.mark.parametrize(
    ("question", "band"),
    [
        ({"ask": "reaction", "node": "A", "along": "x"}, (23 + 5 / 3) / 1000),
        ({"ask": "axial", "member": "AB", "unit": "N"}, 23 + 5 / 3),
        ({"ask": "moment", "member": "AB", "at": "B"}, 0.04),
        ({"ask": "moment", "member": "AB", "at": "A", "cause": "temperature"}, 0.04),
        ({"ask": "moment", "member": "AB", "at": "B", "times": "-l"}, 0.24),
        ({"ask": "displacement", "node": "B", "along": "x", "unit": "mm"}, 0.01),
    ],
)
def test_a_zero_accepts_a_thousandth_of_the_largest_value_of_its_kind(question, band):
    variant = beam_asking(x=question)
    found = [verdict(variant, repr(share * band)) for share in (0, 1, -1, 1.001, -1000)]
    assert found == ["correct", "correct", "correct", "wrong", "wrong"]


def test_the_band_of_a_zero_carries_into_a_formula():
    variant = beam_asking(M={"ask": "moment", "member": "AB", "at": "B"}, x={"ask": "formula", "value": "M/a"})
    assert [verdict(variant, text) for text in ("0.02", "0.021")] == ["correct", "wrong"]


def test_a_small_answer_that_is_not_zero_has_no_band():
    variant = beam_asking(x={"ask": "moment", "member": "AB", "at": "l - 0.001"})
    assert [verdict(variant, text) for text in ("0.002333", "0")] == ["correct", "wrong"]


def test_a_count_is_exact_and_has_no_diagnosis():
    variant = beam_asking(x={"ask": "indeterminacy"})
    found = [verdict(variant, text) for text in ("1", "1.0", "-1", "10", "1.005")]
    assert found == ["correct", "correct", "wrong", "wrong", "unreadable"]


def test_the_score_weighs_each_part_by_its_points():
    moment = {"ask": "moment", "member": "AB"}
    variant = beam_asking(p=moment | {"points": 3}, q=moment, r=moment, s=moment | {"points": 5})
    result = grade(variant, {"p": "-40000 Nm", "q": "40", "r": "forty"})
    assert result.score == pytest.approx(0.3)
    assert [(mark.status, mark.value) for mark in result.parts.values()] == [
        ("correct", -40),
        ("wrong", 40),
        ("unreadable", None),
        ("blank", None),
    ]


def test_an_answer_to_an_unknown_part_is_refused():
    with pytest.raises(ProblemError, match="Did you mean “MA”"):
        grade(beam_asking(MA={"ask": "moment", "member": "AB"}), {"ma": "1"})
