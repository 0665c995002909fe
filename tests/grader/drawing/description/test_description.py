import copy
import json
import re
from contextlib import suppress
from pathlib import Path
from typing import assert_never
from xml.etree import ElementTree

import pytest
from ruamel.yaml import YAML

from grader import ProblemError, draw, load_problem, make_variant, parse_problem
from grader.bank import bank_files
from grader.drawing import DIAGRAMS, draw_described, draw_setting, sense_words
from grader.drawing.pads import diagram_pad, primary_pad
from grader.drawing.pictures import picture
from solver import Misfit, NodeLoad, PointLoad, Settlement, SpreadLoad, Temperature
from solver.axes import Circular, Parabolic
from tests.grader.drawing.description.listener import Listener
from tests.grader.drawing.figures import variant
from tests.grader.files import CASES, PROBLEMS, beam_asking, problem_variant

AWKWARD = YAML(typ="safe").load((Path(__file__).parents[1] / "awkward.yaml").read_text())
FILES = [*bank_files().values(), *CASES.glob("*.yaml"), *PROBLEMS.glob("*.yaml")]
FILES = [path for path in FILES if re.search(r"^structure:", path.read_text(encoding="utf-8"), re.MULTILINE)]


def described(svg):
    return ElementTree.fromstring(svg).findtext("{*}desc").replace("\u00a0", " ").splitlines()


def close(value):
    """Match a value to the four significant figures that a picture shows."""
    return pytest.approx(value, rel=6e-4, abs=1e-9)


def place(structure, member, at, written=None):
    ends = structure.members[member]
    share = at / structure.axis(member).length
    if not 1e-6 < share < 1 - 1e-6:
        return ends.start if share < 0.5 else ends.end
    return close(1j * structure.axis(member).point(at)[0] if written and written.is_x else at)


def components(shown):
    """Yield the solver's loads, in the form of `Listener.loads`."""
    structure = shown.structure
    for spec, load in zip(shown.problem.structure.loads, structure.loads, strict=True):
        for key in spec.sizes:
            field = {"T": "Fx", "mt": "qx", "twist": "dx", "misfit": "excess", "t": "top"}.get(key, key)
            size = getattr(load, field.removeprefix("t_"))
            axis = 1j if key[-1] == "y" else 1
            if size in (0, (0, 0)) and not isinstance(load, Temperature):
                continue
            match load:
                case Temperature() | Misfit():
                    yield key, load.member, close(size)
                case Settlement():
                    yield "turns" if key == "rz" else "moves", load.node, close(size * axis)
                case NodeLoad():
                    yield "couple" if key == "M" else "force", load.node, close(size * axis)
                case PointLoad():
                    at = place(structure, load.member, load.at, spec.places["at"])
                    yield "couple" if key == "M" else "force", load.member, at, close(size * axis)
                case SpreadLoad():
                    line = structure.axis(load.member)
                    start = place(structure, load.member, load.start, spec.places.get("from"))
                    end = place(structure, load.member, load.end or line.length, spec.places.get("to"))
                    yield spread_kind(load, key, line), load.member, start, end, *(close(q * axis) for q in size)
                case _:
                    assert_never(load)


def spread_kind(load, key, line):
    if key in ("qn", "qt"):
        return key
    is_square = not isinstance(line, Circular | Parabolic) and not (line.sin if key == "qy" else line.cos)
    return "q per plan" if load.projected and not is_square else "q"


def assert_can_be_rebuilt(shown):
    canvas = picture(shown, None)
    structure = shown.structure
    heard = Listener(canvas.description)
    assert heard.nodes == {name: close(complex(*point)) for name, point in structure.nodes.items()}
    assert heard.members == {name: (member.start, member.end) for name, member in structure.members.items()}
    assert heard.curves.keys() == {name for name, member in structure.members.items() if member.arc or member.parabola}
    for name, (point, curvature) in heard.curves.items():
        if isinstance(axis := structure.axis(name), Circular):
            assert (point, curvature) == (close(complex(*axis.centre)), close(axis.curvature))
        else:
            [vertex] = axis.places_at(point.real)
            assert (axis.point(vertex)[1], axis.direction(vertex)[1]) == pytest.approx((point.imag, 0), abs=2e-3)
    for name, ends in heard.members.items():
        assert tuple(heard.released[name, node] for node in ends) == structure.releases(name)
    assert heard.supports == {
        node: (support.hold, close(dict(support.springs)), close(support.angle))
        for node, support in structure.supports.items()
    }
    assert heard.loads == list(components(shown))
    for written in (section for question in shown.problem.questions.values() for section in question.ask.sections):
        at = place(structure, written.member, written.distance(structure, shown.values), written)
        assert isinstance(at, str) or (written.member, at) in heard.sections
    # A formula question needs every symbol that the figure has.
    words = " ".join(item for topic in canvas.description for item in topic.items)
    symbols = {run.text for text in canvas.texts for run in text.runs if run.style == "italic"}
    missing = {
        symbol for symbol in symbols if not re.search(rf"(?<![a-z]{{2}}){re.escape(symbol)}(?![a-z]{{2}})", words)
    }
    assert missing == set()


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_a_listener_can_rebuild_every_structure(path):
    assert_can_be_rebuilt(make_variant(load_problem(path)))


@pytest.mark.parametrize("name", AWKWARD)
def test_a_listener_can_rebuild_an_awkward_structure(name):
    assert_can_be_rebuilt(variant(**AWKWARD[name]))


def test_a_listener_can_rebuild_a_shaft():
    structure = {
        "kind": "shaft",
        "nodes": {"A": [0, 0], "B": [2, 0]},
        "members": {"BA": {"from": "B", "to": "A", "GJ": 800}},
        "supports": {"A": "fixed", "B": {"springs": {"x": 500}}},
        "loads": [
            {"member": "BA", "at": 0.5, "T": -3},
            {"member": "BA", "mt": [2, -1], "from": 1},
            {"member": "BA", "mt": -4},
            {"member": "BA", "misfit": -0.002},
            {"support": "A", "twist": 0.001},
        ],
    }
    assert_can_be_rebuilt(variant(structure=structure))


FRAME = {
    "nodes": {"A": [0, 0], "B": [0, "h"], "C": ["l", "h + 1"]},
    "members": {"post": {"from": "A", "to": "B", "EI": "2*EI"}, "CB": {"from": "C", "to": "B", "EI": "EI"}},
    "supports": {"A": {"hold": ["x", "y"], "springs": {"rz": "k"}}, "C": {"hold": ["y"], "angle": "-30*deg"}},
    "loads": [
        {"member": "post", "at": "a", "Fx": "-P"},
        {"member": "CB", "qy": [0, "-q"], "projected": True},
        {"node": "B", "M": -8},
    ],
}
GIVENS = {"h": "3 m", "l": "5 m", "a": "1.25 m", "P": "37 kN", "q": "11 kN/m", "k": "930 kN*m/rad", "EI": "7100 kN*m^2"}


def test_a_frame_in_words():
    assert described(draw(variant(structure=FRAME, parameters=GIVENS))) == [
        "Axes:",
        "The x axis points to the right and the y axis upwards.",
        "Nodes:",
        "A: x = 0, y = 0.",
        "B: x = 0, y = h = 3 m.",
        "C: x = l = 5 m, y = h + 1 = 4 m.",
        "Members:",
        "Member post goes from A to B. It runs straight, h = 3 m upwards. Its stiffness is marked “2EI”. "
        "Its dashed face is on the right.",
        "Member CB goes from C to B. It runs straight, l = 5 m to the left and 1 m downwards. "
        "Its stiffness is marked “EI”. Its dashed face is on the upper left.",
        "Joints:",
        "At B these members are joined rigidly: post, CB.",
        "Supports:",
        "At A, a pin prevents all movement but allows rotation. At A, a spring resists rotation. "
        "Its stiffness is k = 930 kN·m/rad.",
        "At C, a roller prevents only movement along y′. "
        "The support's own axes x′ and y′ are x and y turned clockwise by 30°.",
        "What acts on the structure:",
        "A force P = 37 kN acts to the left on member post, a = 1.25 m from A.",
        "A load on member CB varies linearly. It starts at C at zero. It ends at B at q = 11 kN/m, downwards. "
        "It is given per unit of horizontal length.",
        "A couple 8 kN·m acts clockwise at node B.",
    ]


@pytest.mark.parametrize(
    ("member", "change", "words"),
    [
        ("post", {"EI": "rigid"}, "It is rigid in bending."),
        ("post", {"EI": "3*EI"}, "Its stiffness is marked “3EI”."),
        ("post", {"EI": "EI*(1 + xi)"}, "Its section varies along it."),
        ("post", {"from": "B", "to": "A"}, "Its dashed face is on the left."),
        ("post", {"type": "bar"}, "Its bottom face, which counts as the dashed one, is on the right."),
        ("post", {"arc": {"centre": [1, "h/2"], "turn": "cw"}}, "Its dashed face is on the concave side."),
        ("post", {"arc": {"centre": [-1, "h/2"], "turn": "ccw"}}, "Its dashed face is on the convex side."),
        ("CB", {"parabola": {"rise": 1}}, "Its dashed face is on the convex side."),
    ],
)
def test_what_the_listener_does_not_rebuild_is_said_too(member, change, words):
    changed = copy.deepcopy(FRAME)
    changed["members"][member] |= change
    lines = described(draw(variant(structure=changed, parameters=GIVENS)))
    assert words in next(line for line in lines if line.startswith(f"Member {member}"))


def test_hidden_values_leave_no_trace():
    def words(factor):
        given = GIVENS | {"theta": "25 deg"}
        hidden = {
            name: {"value": f"{factor * float(text.split()[0])} {text.split()[1]}", "hidden": True}
            for name, text in given.items()
        }
        structure = FRAME | {"supports": FRAME["supports"] | {"C": {"hold": ["x", "y"], "angle": "-theta"}}}
        redundants = [{"member": "post", "at": "h/3", "force": "moment"}, {"support": "C", "along": "x"}]
        shown = variant(
            structure=structure, parameters=hidden, questions={"fm": {"ask": "force_method", "redundants": redundants}}
        )
        return described(draw(shown)) + described(draw_setting(shown, shown.problem.questions["fm.X1"]))

    assert words(1) == words(1.1)
    assert {"C: x = l, y = h + 1.", "A force P acts to the left on member post, a from A."} <= set(words(1))
    assert any(line.endswith("turned clockwise by θ.") for line in words(1))


def test_the_author_s_working_is_not_told():
    structure = FRAME | {"loads": [{"member": "post", "at": "P/q/2", "Fx": 1}, {"member": "post", "at": "c", "Fx": 2}]}
    lines = described(
        draw(variant(structure=structure, parameters=GIVENS | {"c": {"formula": "h/l*a", "hidden": True}}))
    )
    assert "A force 1 kN acts to the right on member post, 1.682 m from A." in lines
    assert "A force 2 kN acts to the right on member post, c = 0.75 m from A." in lines


def test_round_off_is_not_read_out():
    nodes = {"A": ["h*cos(90*deg)", "0.1*l + 0.2*l - 0.3*l"]}
    lines = described(
        draw(variant(structure=FRAME | {"nodes": FRAME["nodes"] | nodes}, parameters=GIVENS | {"l": "1 m"}))
    )
    assert "A: x = 0, y = 0.1l + 0.2l − 0.3l = 0 m." in lines


def test_a_contour_in_space_with_a_hidden_kink():
    question = {
        "ask": "closure",
        "contour": {"A": [0, 0, 0], "B": ["a", 0, 0], "C": ["a", 0, -2]},
        "loads": [{"at": "B", "ry": "phi"}, {"at": "C", "dz": -0.004}],
        "unknowns": {"u": {"at": "A", "along": [3, 4, 0]}, "w": {"at": "B", "about": "x"}},
    }
    parameters = {"a": "3 m", "phi": {"value": "7 mrad", "hidden": True}}
    file = {"format": 1, "title": "T", "parameters": parameters, "questions": {"c": question}}
    assert described(draw(make_variant(parse_problem(json.dumps(file)))))[1:] == [
        "The x axis points to the right, the y axis upwards and the z axis towards the reader.",
        "Points of the contour:",
        "A: x = 0, y = 0, z = 0.",
        "B: x = a = 3 m, y = 0, z = 0.",
        "C: x = a = 3 m, y = 0, z = −2 m.",
        "Straight sides join the points in this order: A, B, C, A.",
        "Kinks and shifts:",
        "At B there is a kink about y, by the right-hand rule: r_y = φ.",
        "At C there is a shift along z: d_z = −4 mm.",
        "Unknowns:",
        "u is the shift along (0.6, 0.8, 0) at a slide at A.",
        "w is the turn about x at a hinge at B.",
    ]


def test_names_stay_text_and_the_page_says_it_once():
    name = '<b x="&">{0}'
    members = {"</desc>": {"from": name, "to": "B", "EI": 1}}
    shown = variant(structure={"nodes": {name: [0, 0], "B": [1, 0]}, "members": members, "supports": {name: "fixed"}})
    svg, html = draw_described(shown)
    items = [item.text.replace("\u00a0", " ") for item in ElementTree.fromstring(f"<div>{html}</div>").iter("li")]
    assert f"Member </desc> goes from {name} to B. It runs straight, 1 m to the right." in items[3]
    assert items == [line for line in described(draw(shown)) if not line.endswith(":")]
    assert described(svg) == ["A description in words follows the figure."]


def span(*loads, start="A", end="B", supports=None, **sections):
    structure = {
        "nodes": {"A": [0, 0], "B": [6, 0]},
        "members": {"AB": {"from": start, "to": end, "EI": 5000}},
        "supports": supports or {"A": "pin", "B": "roller"},
        "loads": list(loads),
    }
    return variant(structure=structure, **sections)


UNIFORM = {"member": "AB", "qy": -10}
FORCE = {"member": "AB", "at": 2, "Fy": -30}


@pytest.mark.parametrize(
    ("shown", "diagram", "line"),
    [
        # ql²/8
        (
            span(UNIFORM),
            "moment",
            "AB: a curve from 0 to 0, bulging towards positive values. It has a peak of +45 (below), 3 m from A.",
        ),
        (
            span(UNIFORM, start="B", end="A"),
            "moment",
            "AB, B to A: a curve from 0 to 0, bulging towards negative values. "
            "It has a peak of −45 (below), 3 m from B.",
        ),
        (span(UNIFORM), "shear", "AB: a straight line from +30 (above) to −30 (below)."),
        (span(UNIFORM), "axial", "N is zero everywhere"),
        (span(FORCE), "shear", "AB, 2 m to B: −10 (below) throughout."),  # -Pa/l
        (span(FORCE, FORCE | {"at": 4}), "moment", "AB, 2 m to 4 m from A: +60 (below) throughout."),  # Pa
        (span(UNIFORM), "deflection", "Member AB bows downwards."),
        (span(UNIFORM, supports={"A": "fixed"}), "deflection", "Node B moves 324 mm downwards."),  # ql⁴/8EI
        (
            span(FORCE, FORCE | {"at": 4, "Fy": 30}),
            "deflection",
            "Member AB bows in waves, from A on: downwards; upwards.",
        ),
        (span(supports={"A": "pin"}), "mechanism", "Node B moves 1 "),
        (span(FORCE), "symmetry", "A force 15 kN acts upwards on member AB, 4 m from A."),
    ],
)
def test_a_span_s_diagram_in_words(shown, diagram, line):
    assert any(item.startswith(line) for item in described(draw(shown, diagram)))


def test_an_influence_line_in_words():
    asked = {"ask": "influence", "of": {"ask": "shear", "member": "AB", "at": 2}, "load": {"member": "AB", "at": 3}}
    assert described(draw(span(questions={"i": asked}), "influence"))[-2:] == [
        "AB, A to 2 m: a straight line from 0 to −0.333.",  # -a/l
        "AB, 2 m to B: a straight line from +0.667 to 0.",  # b/l
    ]


def test_a_primary_system_in_words():
    redundants = [{"support": "B", "along": "rz"}, {"member": "AB", "at": 2, "force": "moment"}]
    supports = {"A": "fixed", "B": {"hold": ["y", "rz"]}}
    shown = span(supports=supports, questions={"fm": {"ask": "force_method", "redundants": redundants}})
    assert described(draw(shown, "primary")) == [
        "Primary system:",
        "A couple X₁ acts counter-clockwise at node B.",
        "A hinge is inserted on member AB, 2 m from A. The pair of couples X₂ there stretches the dashed face (below).",
        "Supports that remain:",
        "At A, a clamp prevents all movement and rotation.",
        "At B, a roller prevents only movement along y.",
    ]


@pytest.mark.parametrize(
    ("name", "diagram", "words"),
    [
        ("clamped-shaft", "torque", "+3.333 (above) throughout"),  # T/3
        ("clamped-shaft", "twist", "a straight line from +4.167 to −4.167"),  # Ta/3GJ
        ("symmetric-portal", "elastic_centre", "x = 4 m, y = 2.667 m"),
        ("symmetric-portal", "core", "(4, 3.333)"),  # (Jx/F) / (8/3) above the centre
        ("fixed-beam-stepped", "foci", "L lies 2.4 m from A and R lies 1.714 m from B"),
        ("gable-beam", "fictitious", "Member AC: A weight of +5 lies"),  # 5ql²s/96EI
        ("beam-column", "arcs", "about the centre O₁ at (0, −37.5)"),  # qEI/S
        ("beam-column", "buckling", "These nodes stay in place: A, C."),
    ],
)
def test_a_special_picture_tells_its_numbers(name, diagram, words):
    assert words in " ".join(described(draw(problem_variant(name), diagram)))


def test_every_kind_of_picture_says_more_than_its_caption():
    names = "shear-release-beam", "symmetric-portal", "clamped-shaft", "beam-column", "fixed-beam-stepped"
    names += ("flexibility-matrix",)
    left = set(DIAGRAMS)
    for shown in map(problem_variant, (*names, "gable-beam", "parabolic-arch", "refused-three-hinges-in-line")):
        for diagram in sorted(left):
            with suppress(ProblemError):
                left -= {diagram} if len(described(draw(shown, diagram))) > 1 else set()
    assert left == set()


def test_the_sense_of_a_skew_reaction_needs_no_sketch():
    supports = {"A": "fixed", "B": {"hold": ["y"], "angle": "30*deg"}}
    shown = span(
        supports=supports, questions={"fm": {"ask": "force_method", "redundants": [{"support": "B", "along": "y"}]}}
    )
    sense = shown.problem.questions["fm.X1"].ask.sense(shown.structure, shown.values)
    assert sense_words(sense) == "positive along the support's own y axis, up and to the left"


def test_the_pads_name_every_mark_and_stretch():
    shown = beam_asking(d={"ask": "diagram", "of": "moment"})
    question = shown.problem.questions["d"]
    pad = primary_pad(shown.structure).data
    assert [mark["label"] for mark in (*pad["supports"], *pad["members"][0]["spots"])] == [
        "Free the horizontal reaction at A",
        "Free the vertical reaction at A",
        "Free the reaction moment at A",
        "Free the vertical reaction at B",
        "Member AB at A",
        "Member AB at its middle",
        "Member AB at B",
    ]
    stretches = diagram_pad(question.ask, question.case(shown.solve_cache, {}), 1).data["stretches"]
    assert [stretch["name"] for stretch in stretches] == ["AB, A to 2 m", "AB, 2 m to B"]
