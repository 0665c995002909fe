from contextlib import suppress
from pathlib import Path
from xml.etree import ElementTree

import pytest
from ruamel.yaml import YAML

from grader import ProblemError, draw, load_problem, make_variant
from grader.drawing import DIAGRAMS
from grader.drawing.canvas.formula_text import formula_runs
from grader.drawing.canvas.shapes import HEAT, LOAD, MOVED
from grader.drawing.pictures import picture
from grader.quantities.expressions import parse
from grader.quantities.printing import print_number
from tests.grader.drawing.clarity import assert_clear
from tests.grader.drawing.figures import labels, variant
from tests.grader.files import CASES, PROBLEMS, problem_variant

AWKWARD = YAML(typ="safe").load((Path(__file__).parent / "awkward.yaml").read_text())


def beam(*loads, start="A", end="B", supports=None, **parameters):
    structure = {
        "nodes": {"A": [0, 0], "B": ["l", 0]},
        "members": {"AB": {"from": start, "to": end, "EI": 5000}},
        "supports": supports or {"A": "pin", "B": "roller"},
        "loads": list(loads),
    }
    return variant(structure=structure, parameters={"l": "6 m", "q": "10 kN/m"} | parameters)


@pytest.mark.parametrize("name", AWKWARD)
def test_labels_stay_clear_on_awkward_structures(name):
    assert_clear(variant(**AWKWARD[name]))


@pytest.mark.parametrize(("start", "end"), ["AB", "BA"])
def test_the_moment_is_drawn_on_the_stretched_side_with_its_peak(start, end):
    sagging = beam({"member": "AB", "qy": "-q"}, start=start, end=end)
    heights = [point.imag for s in picture(sagging, "moment").strokes if s.colour == LOAD for point in s.points]
    assert max(heights) == pytest.approx(0, abs=1e-9)
    assert min(heights) < -40
    assert "45" in labels(sagging, "moment")  # ql²/8


def test_shear_and_deflection_carry_their_values():
    assert {"+20", "−10"} <= set(labels(beam({"member": "AB", "at": 2, "Fy": -30}), "shear"))  # Pb/l and -Pa/l
    assert "36 mm" in labels(beam({"member": "AB", "at": 3, "Fy": -40}), "deflection")  # Pl³/48EI
    assert "N is zero everywhere" in labels(beam({"member": "AB", "qy": "-q"}), "axial")


@pytest.mark.parametrize(
    ("load", "colour", "way"),
    [
        ({"member": "AB", "at": 2, "Fy": -5}, LOAD, -1j),
        ({"member": "AB", "qy": "q"}, LOAD, 1j),
        ({"member": "AB", "qn": "-q"}, LOAD, -1j),
        ({"member": "AB", "qt": "-q"}, LOAD, -1),
        ({"node": "B", "Fx": 5}, LOAD, 1),
        ({"node": "B", "Fx": -5}, LOAD, -1),
        ({"support": "B", "dy": -0.01}, MOVED, -1j),
    ],
)
def test_arrows_point_the_way_that_the_load_acts(load, colour, way):
    heads = [s.points for s in picture(beam(load), None).strokes if s.fill == colour and len(s.points) == 4]
    assert heads
    for tip, left, right, _tip in heads:
        pointing = tip - (left + right) / 2
        assert pointing / abs(pointing) == pytest.approx(way)


@pytest.mark.parametrize("sign", [1, -1])
def test_a_positive_couple_turns_counter_clockwise(sign):
    strokes = picture(beam({"member": "AB", "at": 3, "M": 5 * sign}), None).strokes
    first, second, *_rest = next(stroke for stroke in strokes if stroke.colour == LOAD).points
    assert (second / first).imag * sign > 0  # the middle of the beam is the origin


def test_loads_and_dimensions_show_symbols_and_values():
    shown = labels(beam({"member": "AB", "at": "a", "Fy": "-2*P"}, P="1500 N", a="3 m"))
    # The second distance equals a and l/2 only by chance, so it is named after neither.
    assert {"2P = 3000 N", "a = 3 m", "3 m"} <= set(shown)


def test_a_hidden_parameter_shows_only_its_symbol():
    hidden = {name: {"value": value, "hidden": True} for name, value in (("P", "17 kN"), ("l", "7 m"))}
    assert set(labels(beam({"node": "B", "Fx": "P"}, **hidden))) == {"A", "B", "P", "l"}


def test_the_figure_of_a_mechanism_is_drawn_but_its_diagram_is_refused():
    loose = beam(supports={"A": "pin"})
    assert "l = 6 m" in labels(loose)
    with pytest.raises(ProblemError, match="mechanism"):
        draw(loose, "moment")


def test_names_stay_text():
    name = '<b x="&">'
    members = {"</svg>": {"from": name, "to": "B", "EI": 1}}
    shown = variant(structure={"nodes": {name: [0, 0], "B": [1, 0]}, "members": members, "supports": {name: "fixed"}})
    assert {name, "</svg>"} <= set(ElementTree.fromstring(draw(shown)).itertext())


@pytest.mark.parametrize(
    ("source", "printed"),
    [("2*EI", "2EI"), ("a - (b - c)", "a − (b − c)"), ("a/(2*b)", "a/(2b)"), ("l/2*q", "l/2·q"), ("alpha*2", "α·2")],
)
def test_formulas_are_set_without_changing_their_meaning(source, printed):
    assert "".join(run.text for run in formula_runs(parse(source))) == printed


def test_equal_forces_are_rounded_alike():
    assert {print_number(143.75 + dust) for dust in (-1e-13, 0, 1e-13)} == {"143.8"}


@pytest.mark.parametrize("path", [*PROBLEMS.glob("*.yaml"), *CASES.glob("*.yaml")], ids=lambda path: path.stem)
def test_every_diagram_of_every_file_is_clear_or_refused_in_words(path):
    shown = make_variant(load_problem(path))
    drawn = []
    for diagram in (None, *DIAGRAMS):
        with suppress(ProblemError):
            assert_clear(shown, [diagram])
            drawn.append(diagram)
    assert None in drawn


@pytest.mark.parametrize(
    ("name", "diagram", "expected"),
    [
        ("pinched-ring", None, {"r = 0.5 m"}),
        ("parabolic-arch", None, {"f = 4 m", "l/4 = 4 m"}),
        ("clamped-shaft", "torque", {"+3.333", "−6.667"}),  # T/3 and -2T/3
        ("clamped-shaft", "twist", {"+4.167", "−4.167"}),  # Ta/3GJ
        ("twice-indeterminate-frame", "primary", {"X1", "X2"}),
        ("shear-release-beam", "states", {"M1", "6"}),  # 3l
        ("shear-release-beam", "sides", {"M1, the face on the side of C", "2", "4"}),
        ("closed-frame", "symmetry", {"9 kN", "Antisymmetric part"}),
        ("parabolic-arch", "influence", {"+0.781"}),  # 25l/128f
        ("symmetric-portal", "elastic_centre", {"(4, 2.667)"}),
        ("symmetric-portal", "core", {"(4, 3.333)"}),  # (Jx/F) / (8/3) above the centre
        ("fixed-beam-stepped", "foci", {"L 2.4", "R 1.714"}),
        ("gable-beam", "fictitious", {"+5", "+3"}),  # 5ql²s/96EI and ql²s/32EI
        ("beam-column", "arcs", {"O1 −37.5"}),  # qEI/S
        ("beam-column", "buckling", {"Buckled shape, at 2.056 times the axial forces"}),
        ("refused-three-hinges-in-line", "mechanism", {"A mechanism: it moves without straining any member"}),
        ("contour-in-space", None, {"ry = 2 mrad", "z"}),
    ],
)
def test_a_diagram_carries_its_values(name, diagram, expected):
    assert expected <= set(labels(problem_variant(name), diagram))


def test_a_primary_system_that_is_a_mechanism_shows_its_motion():
    sliding = problem_variant(
        "propped-cantilever", {"fm": {"ask": "force_method", "redundants": [{"support": "A", "along": "x"}]}}
    )
    [moved, *_arrows] = [stroke.points for stroke in picture(sliding, "mechanism").strokes if stroke.colour == HEAT]
    assert [abs(point.real) - 180 for point in moved] in (
        [pytest.approx(-28), pytest.approx(28)],
        [pytest.approx(28), pytest.approx(-28)],
    )
    assert [point.imag for point in moved] == pytest.approx([0, 0])


def test_the_temperature_of_a_face_stays_on_its_side_under_a_load():
    loads = [{"member": "AB", "qy": -5}, {"member": "AB", "t_top": 10, "t_bottom": -20}]
    heated = problem_variant(
        "propped-cantilever",
        members={"AB": {"from": "A", "to": "B", "EI": 1e4, "alpha": 1e-5, "depth": 0.3}},
        loads=loads,
    )
    heights = {str(text)[0]: text.box.centre.imag for text in picture(heated, None).texts if text.colour == HEAT}
    assert heights["+"] > 0 > heights["−"]
