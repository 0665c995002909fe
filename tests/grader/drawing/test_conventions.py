"""What a textbook's figure does. The centre of a structure is at 0 on the page."""

import math
from itertools import pairwise

import pytest

from grader import load_problem, make_variant
from grader.bank import bank_files
from grader.drawing.canvas.layout import Layout
from grader.drawing.canvas.shapes import HEAT, INK, LOAD, MOVED
from grader.drawing.pictures import picture
from grader.drawing.structure.weights import line_widths
from tests.grader.drawing.figures import labels, variant
from tests.grader.files import problem_variant


def bank_variant(stem):
    [path] = [path for name, path in bank_files().items() if name.endswith(f"/{stem}")]
    return make_variant(load_problem(path))


def beam(xs, *loads, members=None, supports=None, **sections):
    names = "ABCDEFGH"[: len(xs)]
    structure = {
        "defaults": {"EI": 5000, "alpha": 1e-5, "depth": 0.3},
        "nodes": {name: [x, 0] for name, x in zip(names, xs, strict=True)},
        "members": {a + b: {"from": a, "to": b} | (members or {}).get(a + b, {}) for a, b in pairwise(names)},
        "supports": supports or {"A": "pin", names[-1]: "roller"},
        "loads": list(loads),
    }
    return variant(structure=structure, **sections)


def strokes(shown, **like):
    """Return the strokes of the problem's figure that have these attributes."""
    return [stroke for stroke in picture(shown, None).strokes if all(getattr(stroke, key) == like[key] for key in like)]


def force_arrow(shown):
    """Return the tail and the tip of the only point load."""
    drawn = strokes(shown, colour=LOAD)
    [index] = [index for index, stroke in enumerate(drawn) if stroke.width == 2.2]
    return drawn[index].points[0], drawn[index + 1].points[0]


def labels_starting_with(shown, prefix, diagram=None):
    return [text for text in labels(shown, diagram) if text.startswith(prefix)]


@pytest.mark.parametrize(
    ("stem", "counts"),
    [
        ("gerber-footbridge", {"q": 1}),
        ("three-hinged-frame-on-a-hillside", {"q": 1}),
        ("tied-parabolic-arch", {"q": 1}),
        ("buried-pipe", {"q": 2, "p": 2}),  # one on each side
    ],
)
def test_a_load_that_runs_on_is_labelled_once(stem, counts):
    assert {symbol: len(labels_starting_with(bank_variant(stem), f"{symbol} = ")) for symbol in counts} == counts


@pytest.mark.parametrize("other", [{"member": "CD", "qy": -4}, {"member": "BC", "qy": 4}, {"member": "BC", "qy": -5}])
def test_loads_that_are_apart_opposed_or_unequal_keep_their_labels(other):
    shown = beam([0, 3, 6, 9], {"member": "AB", "qy": -4}, other)
    assert sum(text.endswith("kN/m") for text in labels(shown)) == 2


def test_a_beam_with_more_nodes_is_drawn_wider_up_to_a_limit():
    widths = [12 * Layout(beam([12 * k / n for k in range(n + 1)]).structure).scale for n in (2, 4, 5, 6)]
    assert widths[0] + 100 < widths[1] < widths[2] == pytest.approx(widths[3])


@pytest.mark.parametrize(
    ("stem", "givens"),
    [
        ("three-spans-with-one-end-loaded", ["a", "b"]),
        ("girder-with-a-suspended-span", ["l", "b"]),
        ("three-hinged-workshop-in-winter", ["h1", "h2"]),
        ("raised-tie-truss-under-a-hot-roof", ["l", "h", "f"]),
    ],
)
def test_a_given_length_is_dimensioned_even_where_it_is_cut_up(stem, givens):
    shown = bank_variant(stem)
    assert {f"{name} = {shown.values[name]:g} m" for name in givens} <= set(labels(shown))


def test_a_given_length_keeps_its_symbol_in_a_narrow_space():
    assert {"a", "0.7 m"} <= set(labels(beam([0, "l", "l + a"], parameters={"l": "6 m", "a": "0.7 m"})))


def test_a_second_chain_does_not_tell_a_hidden_length():
    shown = beam([0, "a", "l"], parameters={"a": "2 m", "l": {"value": "7 m", "hidden": True}})
    assert set(labels(shown)) == {"A", "B", "C", "a = 2 m", "?", "l"}


def test_a_hidden_formula_gets_no_chain():
    parameters = {"a": "2 m", "b": "3 m", "l": {"formula": "a + b", "unit": "m", "hidden": True}}
    assert set(labels(beam([0, "a", "l"], parameters=parameters))) == {"A", "B", "C", "a = 2 m", "b = 3 m"}


def test_a_link_of_one_section_has_one_weight():
    assert len(set(line_widths(Layout(bank_variant("chain-link").structure)).values())) == 1


def test_a_node_in_a_straight_run_is_ticked_unless_it_has_a_mark_of_its_own():
    def ticks(shown):
        pairs = (stroke.points for stroke in strokes(shown, colour=INK) if len(stroke.points) == 2)
        return [pair for pair in pairs if abs(sum(pair)) < 1e-6 and abs(pair[0].real) < 1e-6]

    assert len(ticks(beam([0, 3, 6]))) == 1
    assert not ticks(beam([0, 3, 6], members={"AB": {"release": {"B": ["moment"]}}}))


@pytest.mark.parametrize(
    "members", [{"AB": {"EI": 9000}}, {"AB": {"EI": "rigid"}}, {"AB": {"EA": 2e5}, "BC": {"EA": 1e5}}]
)
def test_the_stiffer_part_is_heavier(members):
    on_axis = [stroke for stroke in strokes(beam([0, 3, 6], members=members)) if not any(p.imag for p in stroke.points)]
    left, right = sorted(on_axis, key=lambda stroke: stroke.points[0].real)
    assert left.width > 1.5 * right.width


@pytest.mark.parametrize("node", "BC")
@pytest.mark.parametrize("end", [{"hold": ["y", "rz"]}, {"hold": ["x"]}, "roller"])
def test_an_axial_force_is_drawn_on_the_axis(node, end):
    tail, tip = force_arrow(beam([0, 3, 6], {"node": node, "Fx": 5}, supports={"A": "fixed", "C": end}))
    assert (tail.imag, tip.imag) == (0, 0)
    assert tail.real < tip.real


def test_a_force_stands_on_a_spread_load():
    shown = beam([0, 6], {"member": "AB", "qy": -4}, {"member": "AB", "at": 3, "Fy": -9})
    top = max(point.imag for stroke in strokes(shown, colour=LOAD, width=1) for point in stroke.points)
    assert force_arrow(shown)[1] == pytest.approx(top * 1j, abs=1.5)


def test_the_temperature_of_a_loaded_face_lies_between_the_face_and_the_load():
    shown = beam([0, 6], {"member": "AB", "qy": -4}, {"member": "AB", "t_top": 10, "t_bottom": -20})
    [box] = [text.box for text in picture(shown, None).texts if text.colour == HEAT and "+" in str(text)]
    assert (
        0 < box.bottom < box.top < min(point.imag for stroke in strokes(shown, colour=LOAD) for point in stroke.points)
    )


@pytest.mark.parametrize("stem", ["cantilever-truss", "strain-energy-of-a-wall-jib"])
def test_pins_one_above_the_other_are_on_a_wall(stem):
    triangles = [stroke.points for stroke in strokes(bank_variant(stem), fill="#fff") if len(stroke.points) == 4]
    assert len(triangles) == 2
    for apex, first, second, _apex in triangles:
        assert first.real == pytest.approx(second.real)
        assert first.real < apex.real


def test_a_support_along_the_tangent_of_a_ring_stays_outside_it():
    shown = problem_variant("pinched-ring")
    radius = abs(Layout(shown.structure).node("B"))
    hatching = [point for stroke in strokes(shown, colour=INK, width=0.8) for point in stroke.points]
    assert min(map(abs, hatching)) > radius + 5


def test_a_clamp_stands_clear_of_a_bar_whose_hinge_is_at_the_node():
    shown = bank_variant("concrete-filled-tube")
    node = Layout(shown.structure).node("D")
    [plate] = strokes(shown, colour=INK, width=2)
    assert min(point.real for point in plate.points) > node.real + 8
    below = [stroke.points for stroke in strokes(shown, fill="#fff") if abs(stroke.points[0].real - node.real) < 6]
    assert min(abs(point - node) for circle in below for point in circle) < 4


def test_a_contour_in_space_has_axes_lengths_and_a_box():
    shown = bank_variant("pipe-run-in-space")
    assert {"x", "y", "z", *(f"{name} = {shown.values[name]:g} m" for name in "abc")} <= set(labels(shown))
    assert len(strokes(shown, width=0.6, fill="none")) == 12  # the edges of a box
    assert len([stroke for stroke in strokes(shown) if stroke.dashes]) == 1  # from A back to B


def test_a_misfit_inside_a_truss_names_and_colours_its_bar():
    shown = bank_variant("cambered-pratt-truss")
    assert labels_starting_with(shown, "FD: ") == [f"FD: e2 = {1000 * shown.values['e2']:g} mm too short"]
    ways = [stroke.points[1] - stroke.points[0] for stroke in strokes(shown, colour=MOVED) if stroke.width > 2]
    assert sorted(way.imag / way.real for way in ways) == pytest.approx([-3 / 4, 0, 0])


def test_a_rigid_bar_with_a_misfit_has_one_label():
    [text] = labels_starting_with(bank_variant("trussed-beam-with-a-long-post"), "rigid")
    assert text.endswith("too long")


@pytest.mark.parametrize(
    ("at", "hidden", "expected"),
    [("pi*r/4", False, "45°"), (1, False, "1 m of arc from A"), ("s", False, "s = "), ("s/2", True, "s/2 of arc")],
)
def test_a_section_on_an_arc_is_given_by_a_round_angle_or_else_as_written(at, hidden, expected):
    structure = {
        "nodes": {"A": [0, 0], "B": ["r", "r"]},
        "members": {"AB": {"from": "A", "to": "B", "EI": 1, "arc": {"centre": ["r", 0], "turn": "cw"}}},
        "supports": {"A": "fixed"},
    }
    parameters = {"r": "2 m", "s": {"value": f"{math.pi / 2} m", "hidden": hidden}}
    questions = {"M": {"ask": "moment", "member": "AB", "at": at}}
    assert labels_starting_with(variant(structure=structure, parameters=parameters, questions=questions), expected)


def test_a_constant_that_runs_on_is_written_once():
    shown = beam([0, 4, 6, 8], {"member": "AB", "qy": -10})
    assert labels_starting_with(shown, "−", "shear") == ["−10"]  # qa²/2l


def test_equal_constants_with_another_between_them_are_both_written():
    shown = beam([0, 2, 4, 6], {"node": "B", "Fy": -9}, {"node": "C", "Fy": 9})
    assert labels_starting_with(shown, "+", "shear") == ["+3", "+3"]  # P/3
