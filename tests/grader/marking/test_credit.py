"""Which answers that follow from wrong ones earn credit. Each value is worked out here by hand."""

import json

import pytest

from grader import grade, make_variant, parse_problem
from grader.i18n import language


def variant_of(structure, **questions):
    return make_variant(
        parse_problem(json.dumps({"format": 1, "title": "T", "structure": structure, "questions": questions}))
    )


def marks(variant, **answers):
    typed = {
        part.replace("_", "."): value if isinstance(value, dict) else f"{value:.5g}" for part, value in answers.items()
    }
    found = grade(variant, typed).parts
    return {part: found[part.replace("_", ".")] for part in answers}


def statuses(variant, **answers):
    return [mark.status for mark in marks(variant, **answers).values()]


# 30 kN at 2 m of 6, so the reactions are 20 and 10.
BEAM = {
    "nodes": {"A": [0, 0], "B": [6, 0]},
    "members": {"AB": {"from": "A", "to": "B", "EI": 9000}},
    "supports": {"A": "pin", "B": "roller"},
    "loads": [{"member": "AB", "at": 2, "Fy": -30}],
}
RA = {"ask": "reaction", "node": "A", "along": "y"}
RB = {"ask": "reaction", "node": "B", "along": "y"}
# With the prop freed: EI·δ = 125/3, EI·Δ = -1875 and X = 45.
PROPPED = {
    "nodes": {"A": [0, 0], "B": [5, 0]},
    "members": {"AB": {"from": "A", "to": "B", "EI": 6000}},
    "supports": {"A": "fixed", "B": "roller"},
    "loads": [{"member": "AB", "qy": -24}],
}
FORCE_METHOD = {"ask": "force_method", "redundants": [{"support": "B", "along": "y"}], "times": 6000}


def propped(d11, D1):
    X = -D1 / d11
    return marks(variant_of(PROPPED, fm=FORCE_METHOD, RA=RA), fm_d11=d11, fm_D1=D1, fm_X1=X, RA=120 - X)


def test_of_two_reactions_the_first_on_the_page_is_the_earlier():
    assert statuses(variant_of(BEAM, RA=RA, RB=RB), RA=23.3, RB=6.7) == ["wrong", "carried"]
    assert statuses(variant_of(BEAM, RB=RB, RA=RA), RA=23.3, RB=6.7) == ["carried", "wrong"]


@pytest.mark.parametrize("moment", [23.3 * 4 - 30 * 2, 6.7 * 2], ids=["from the left", "from the right"])
def test_a_moment_follows_from_either_side(moment):
    beam = variant_of(BEAM, RA=RA, RB=RB, M={"ask": "moment", "member": "AB", "at": 4})
    assert statuses(beam, RA=23.3, RB=6.7, M=moment)[2] == "carried"


def test_the_moment_diagram_follows_from_the_students_shear_diagram():
    beam = variant_of(BEAM, V={"ask": "diagram", "of": "shear"}, M={"ask": "diagram", "of": "moment"})

    def drawn(*pairs):
        return {"AB": [{"start": start, "end": end, "shape": "straight"} for start, end in pairs]}

    assert statuses(beam, V=drawn((23, 23), (-7, -7)), M=drawn((0, 46), (46, 0))) == ["wrong", "carried"]


def test_invented_coefficients_carry_nothing():
    found = propped(10, -100)
    assert [mark.credit for mark in found.values()] == [0, 0, 0, 0]
    assert found["fm_X1"].note == ("from_many_errors", "fm.d11")


def test_one_slip_in_an_ordinate_that_spoils_both_coefficients_costs_only_those():
    assert [mark.status for mark in propped(125 / 3 * 1.3**2, -1875 * 1.3).values()] == ["wrong"] * 2 + ["carried"] * 2


def test_a_value_far_off_carries_only_if_a_mistake_explains_it():
    assert propped(125 / 3, -1875e3)["fm_X1"].status == "carried"
    assert propped(125 / 3, -1234e3)["fm_X1"].note.code == "from_far_off"


def test_an_unrelated_wrong_part_takes_nothing_away():
    loaded = BEAM | {"loads": [*BEAM["loads"], {"node": "B", "Fx": 8}]}
    beam = variant_of(loaded, HA=RA | {"along": "x"}, RA=RA, RB=RB)
    assert statuses(beam, HA=-13.7, RA=23.3, RB=6.7) == ["wrong", "wrong", "carried"]


def test_a_total_follows_from_the_mirror_image_of_its_parts():
    spans = {
        "defaults": {"EI": 10000},
        "nodes": {"A": [0, 0], "B": [6, 0], "C": [10, 0], "D": [16, 0]},
        "members": {name: {"from": name[0], "to": name[1]} for name in ("AB", "BC", "CD")},
        "supports": {"A": "pin", "B": "roller", "C": "roller", "D": "roller"},
        "loads": [{"member": "AB", "qy": -12}],
    }
    at_b = {"ask": "moment", "member": "BC", "at": "B"}
    beam = variant_of(
        spans, Ms=at_b | {"symmetry": "symmetric"}, Ma=at_b | {"symmetry": "antisymmetric"}, MC=at_b | {"at": "C"}
    )
    # The antisymmetric part is -(6·6³/24)/(6/3 + 2/3).
    assert statuses(beam, Ms=-17, Ma=-20.25, MC=3.25) == ["wrong", "correct", "carried"]


def test_where_no_mistake_fits_the_broken_equation_is_named():
    mark = marks(variant_of(BEAM, RA=RA, RB=RB), RA=20, RB=12.34)["RB"]
    assert (mark.diagnosis, mark.findings) == (None, ())
    assert mark.message.startswith("With your values, the vertical forces do not add up to zero.")
    with language("pl"):
        assert "pionowych" in marks(variant_of(BEAM, RA=RA, RB=RB), RA=20, RB=12.34)["RB"].message


def test_an_answer_that_does_not_follow_points_to_the_first_wrong_step():
    beam = variant_of(PROPPED, fm=FORCE_METHOD)
    assert "“Find Δ₁.”" in marks(beam, fm_d11=41.667, fm_D1=-2137, fm_X1=61.23)["fm_X1"].message
    assert marks(beam, fm_d11=41.667, fm_D1=-1875, fm_X1=61.23)["fm_X1"].note.code == "slip_is_here"
