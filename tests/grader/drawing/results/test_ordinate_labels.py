"""A reader takes a number to name the ordinate that its leader points at, or else the nearest one."""

from itertools import pairwise
from pathlib import Path

import pytest
from ruamel.yaml import YAML

from grader import load_problem, make_variant
from grader.bank import bank_files
from grader.drawing.canvas.layout import Layout
from grader.drawing.canvas.shapes import HEAT, LOAD
from grader.drawing.results.diagrams import force_diagram, positive_side, print_ordinate
from tests.grader.drawing.clarity import assert_clear
from tests.grader.drawing.figures import variant

FOLDER = Path(__file__).parents[1]
STRUCTURES = YAML(typ="safe").load((FOLDER / "awkward.yaml").read_text()) | YAML(typ="safe").load(
    (FOLDER / "joints.yaml").read_text()
)
FORCES = ("moment", "shear", "axial")
TALLEST = 46


def ordinate_tips(solution, force):
    """Return the text of each ordinate, its tip, and that tip moved a little into its own stretch."""
    layout = Layout(solution.structure)
    ordinates = []
    largest = 0
    for member in solution.structure.members:
        for start, end in pairwise(solution.key_sections(member)):
            places = layout.steps(start, end, 6)
            values = [getattr(solution.forces(member, at, "before" if at == end else "after"), force) for at in places]
            largest = max(largest, *map(abs, values))
            if max(values) - min(values) <= 1e-9 * abs(values[0]):
                ordinates.append((member, (start + end) / 2, values[0], 0))
            ordinates += [(member, start, values[0], 1), (member, end, values[-1], -1)]
        if force == "moment":
            ordinates += [(member, at, solution.forces(member, at).moment, 0) for at in solution.moment_peaks(member)]
    tips = []
    for member, at, value, inwards in ordinates:
        if value:
            height = positive_side(layout, member, force) * TALLEST * value / largest
            tip = layout.at(member, at) + height * layout.top(member, at)
            tips.append(
                (print_ordinate(value, signed=force != "moment"), tip, tip + 5 * inwards * layout.along(member, at))
            )
    return tips


def distance(box, point):
    across = max(box.left - point.real, point.real - box.right, 0)
    up = max(box.bottom - point.imag, point.imag - box.top, 0)
    return abs(complex(across, up))


def misplaced(solution, force):
    canvas = force_diagram(solution, force)
    tips = ordinate_tips(solution, force)
    leaders = [stroke.points for stroke in canvas.strokes if stroke.width == 0.7 and stroke.colour in (LOAD, HEAT)]
    labels = [text for text in canvas.texts if text.colour in (LOAD, HEAT)]
    faults = [f"{text} is not written" for text in {tip[0] for tip in tips} - set(map(str, labels))]
    for label in labels:
        pointed_at = [start for start, end in leaders if distance(label.box, end) < 1.5]
        if pointed_at:
            if not any(text == str(label) and abs(tip - pointed_at[0]) < 0.5 for text, tip, _inside in tips):
                faults.append(f"{label} points at another ordinate")
            continue
        gap, nearest = min((distance(label.box, inside), text) for text, _tip, inside in tips)
        if nearest != str(label) or gap > 25:
            faults.append(f"{label} stands {gap:.0f} px from {nearest}")
    return faults


def forces_with_ordinates(structure):
    """Return the forces to check. A bar's axial force is written beside the bar, with no ordinate."""
    if structure.kind == "shaft":
        return ["axial"]
    has_bars = any(member.bar for member in structure.members.values())
    return FORCES[:2] if has_bars else FORCES


@pytest.mark.parametrize("name", STRUCTURES)
def test_each_label_stands_by_its_ordinate_on_awkward_structures(name):
    shown = variant(**STRUCTURES[name])
    assert_clear(shown, FORCES)
    for force in forces_with_ordinates(shown.structure):
        assert misplaced(shown.solution(), force) == [], force


@pytest.mark.parametrize("name", [name for name in bank_files() if not name.endswith("/theory")])
def test_each_label_stands_by_its_ordinate_in_the_bank(name):
    problem = load_problem(bank_files()[name])
    for seed in range(2 if problem.has_structure else 0):
        shown = make_variant(problem, seed)
        for force in forces_with_ordinates(shown.structure):
            assert misplaced(shown.solution(), force) == [], (seed, force)


def test_at_a_couple_each_value_is_on_its_own_side():
    """By statics the left reaction is 28.5 kN, so M falls from 37 to 34 at 2 m, and rises from 24 to 36 at 4.5 m."""
    canvas = force_diagram(variant(**STRUCTURES["a small couple"]).solution(), "moment")
    metres = {str(text): 3 + text.box.centre.real / 60 for text in canvas.texts}
    assert metres["37"] < 2 < metres["34"]
    assert metres["24"] < 4.5 < metres["36"]
