"""The diagram pad in a real browser, with no server: its labels, its sketched curves and its table on a phone."""

import json
from itertools import combinations, pairwise
from pathlib import Path

import pytest
from ruamel.yaml import YAML

from grader import load_problem, make_variant
from grader.bank import bank_files
from grader.drawing.canvas.shapes import Box
from grader.questions.diagram import Diagram
from tests.grader.drawing.figures import variant
from tests.pages.browsing import opener
from tests.pages.problem_page import problem_page

JOINTS = YAML(typ="safe").load((Path(__file__).parents[1] / "grader" / "drawing" / "joints.yaml").read_text())
MOMENT = {"M": {"ask": "diagram", "of": "moment"}}
# In the drawing's own coordinates. The box of a text is that of its digits.
MEASURE = """pad => {
  const points = (line) => Array.from(line.points, ({ x, y }) => [x, y]);
  const text = (element) => {
    const { width, height } = element.getBBox();
    const { x, y } = DOMPoint.fromPoint(element.getBBox()).matrixTransform(element.transform.baseVal[0]?.matrix);
    return { text: element.textContent, box: [x, y + 0.15 * height, x + width, y + 0.85 * height] };
  };
  return {
    labels: [...pad.querySelectorAll(".overlay text")].map(text),
    names: [...pad.querySelectorAll(".drawing svg:not(.overlay) text")].map(text),
    leaders: [...pad.querySelectorAll(".leader")].map(points),
    outlines: [...pad.querySelectorAll(".outline")].map(points),
    lines: [...pad.querySelectorAll(".outline, .sketch")].map(points),
    stretches: JSON.parse(pad.dataset.pad).stretches,
  };
}"""


def true_drawings(shown):
    """Return each diagram of the problem as the solver has it, to the four figures that the pad prints."""
    drawings = {}
    for part, question in shown.problem.questions.items():
        if not isinstance(question.ask, Diagram):
            continue
        case = question.case(shown.solve_cache, {})
        for member, start, end in question.ask.stretches(case):
            places = [(start, "after"), ((start + end) / 2, "after"), (end, "before")]
            forces = [case.solution.forces(member, *place) for place in places]
            first, middle, last = (round(getattr(section, question.ask.force), 8) for section in forces)
            stretch = {"start": f"{first:.4g}", "end": f"{last:.4g}"}
            if abs(2 * middle - first - last) > 1e-6:
                stretch["middle"] = f"{middle:.4g}"
            drawings.setdefault(part, {}).setdefault(member, []).append(stretch)
    return drawings


def drawn_ordinates(measured, drawing):
    """Return the value of each ordinate, and its tip, moved as far into its stretch as its handle is."""
    ordinates = []
    typed = [stretch for stretches in drawing.values() for stretch in stretches]
    for index, stretch in enumerate(typed):
        tips = [complex(*point) for point in measured["outlines"][3 * index + 2]]
        feet = [complex(*point) for point in measured["stretches"][index]["feet"]]
        for name, at, towards in ("start", 0, 1), ("end", -1, -2):
            inwards = feet[towards] - feet[at]
            if float(stretch[name]):
                ordinates.append((float(stretch[name]), tips[at] + 8 * inwards / abs(inwards)))
        if "middle" in stretch:
            ordinates.append((float(stretch["middle"]), tips[len(tips) // 2]))
        elif stretch["start"] == stretch["end"] and float(stretch["start"]):
            ordinates[-2:] = [(float(stretch["start"]), tips[len(tips) // 2])]
    return ordinates


def misplaced(measured, drawing):
    ordinates = drawn_ordinates(measured, drawing)
    labels = [(float(label["text"].replace("−", "-")), Box(*label["box"])) for label in measured["labels"]]
    faults = [f"{value} is not written" for value in dict(ordinates).keys() - dict(labels).keys()]
    names = [(name["text"], Box(*name["box"])) for name in measured["names"]]
    for (first, box), (second, other) in combinations(labels + names, 2):
        if box.overlaps(other):
            faults.append(f"{first} is on {second}")
    lines = [segment for line in measured["lines"] for segment in pairwise(complex(*point) for point in line)]
    for value, box in labels:
        if any(box.is_crossed_by(*segment) for segment in lines):
            faults.append(f"{value} is on a line")
        starts = [complex(*start) for start, end in measured["leaders"] if box.distance_to(complex(*end)) < 3]
        place = Box.around(starts[0]) if starts else box
        gap, nearest = min((place.distance_to(point), named) for named, point in ordinates)
        if nearest != value or gap > 28:
            faults.append(f"{value} stands {gap:.0f} px from {nearest}")
    return faults


def test_each_label_stands_by_its_ordinate(new_page):
    variants = {name: variant(**structure, questions=MOMENT) for name, structure in JOINTS.items()}
    for name, path in bank_files().items():
        if "ask: diagram" in path.read_text(encoding="utf-8"):
            variants[name] = make_variant(load_problem(path), 0)
    page = new_page()
    open_page = opener(page, {})
    faults = []
    for name, shown in variants.items():
        drawings = true_drawings(shown)
        page.set_viewport_size({"width": 1280, "height": 900})
        open_page(problem_page(shown, {part: json.dumps(drawing) for part, drawing in drawings.items()}))
        for width in 1280, 360:
            page.set_viewport_size({"width": width, "height": 900})
            page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")
            for pad, drawing in zip(page.locator(".pad.diagram").all(), drawings.values(), strict=True):
                faults += (f"{name}, {width}: {fault}" for fault in misplaced(pad.evaluate(MEASURE), drawing))
    assert not faults, "\n".join(faults)


def beam(supports, load=-10):
    structure = {
        "nodes": {"A": [0, 0], "B": [6, 0]},
        "members": {"AB": {"from": "A", "to": "B", "EI": 9000}},
        "supports": supports,
        "loads": [{"member": "AB", "qy": load}],
    }
    return variant(structure=structure, questions=MOMENT)


@pytest.mark.parametrize("width", [1280, 390])
def test_at_a_large_jump_each_label_is_over_its_own_stretch(new_page, width):
    page = new_page(viewport={"width": width, "height": 900})
    shown = make_variant(load_problem(bank_files()["statics/beam-with-a-couple"]), 0)
    *_others, part = true_drawings(shown)
    drawing = {
        "AC": [{"start": 0, "end": 13.14, "middle": 22.57}],
        "CD": [{"start": 13.14, "end": 0.4286}],
        "DB": [{"start": 25.43, "end": 0}],
    }
    opener(page, {})(problem_page(shown, {part: json.dumps(drawing)}))
    page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")
    measured = page.locator(".pad.diagram").last.evaluate(MEASURE)
    couple = measured["stretches"][2]["feet"][0][0]
    boxes = {label["text"]: label["box"] for label in measured["labels"]}
    for text, side in ("0.4286", -1), ("25.43", 1):
        left, _top, right, _bottom = boxes[text]
        assert side * ((left + right) / 2 - couple) > 0, text


def drawn_heights(page):
    """Return the points of the drawn line as (share of the span, pixels below the beam)."""
    measured = page.locator(".pad").evaluate(MEASURE)
    (left, level), *_between, (right, _level) = measured["stretches"][0]["feet"]
    return [((x - left) / (right - left), y - level) for line in measured["lines"] for x, y in line]


@pytest.mark.parametrize(
    ("supports", "start", "end", "true_moment"),
    [
        ({"A": "fixed", "B": "fixed"}, -30, -30, lambda share: 180 * share * (1 - share) - 30),
        ({"A": "fixed", "B": "roller"}, -45, 0, lambda share: (180 * share - 45) * (1 - share)),
        ({"A": "fixed"}, -180, 0, lambda share: -180 * (1 - share) ** 2),
        ({"A": "pin", "B": "roller"}, 0, 0, lambda share: 180 * share * (1 - share)),
    ],
    ids=["clamped", "propped", "cantilever", "simple"],
)
def test_a_right_curve_is_never_drawn_on_the_wrong_side(new_page, supports, start, end, true_moment):
    page = new_page()
    stretch = {"start": start, "end": end, "shape": "curved_bottom"}
    opener(page, {})(problem_page(beam(supports), {"M": json.dumps({"AB": [stretch]})}))
    sketched = drawn_heights(page)
    assert len(sketched) > 6
    assert all(height * true_moment(share) >= -1e-6 for share, height in sketched)
    assert "?" in page.locator(".overlay text").all_text_contents()

    page.get_by_role("textbox", name="AB Middle").fill(str(true_moment(0.5)))
    heights = [(share, height) for share, height in drawn_heights(page) if 0.01 < share < 0.99]
    scale = dict(heights)[0.5] / true_moment(0.5)
    assert scale > 0
    assert [height for _share, height in heights] == pytest.approx(
        [scale * true_moment(share) for share, _height in heights], abs=0.01
    )


def test_the_pad_is_the_same_whatever_the_answer():
    """A stiffer spring changes every ordinate, and nothing in the pad."""
    pads = []
    for stiffness in 100, 5000:
        html = problem_page(beam({"A": "fixed", "B": {"springs": {"y": stiffness}}}), {}).html
        pads.append(html[html.index("<fieldset") : html.index("</fieldset>")])
    assert pads[0] == pads[1]


def test_the_middle_and_the_menu_agree(new_page):
    page = new_page()
    opener(page, {})(problem_page(beam({"A": "pin", "B": "roller"}), {}))
    menu = page.get_by_role("combobox")
    middle = page.get_by_role("textbox", name="AB Middle")

    def stored():
        return json.loads(page.locator("[name=answer-M]").input_value())["AB"][0]

    assert not middle.is_visible()
    menu.select_option(label="Curved to +")
    middle.fill("-45")
    assert stored() == {"start": "", "end": "", "shape": "curved_top", "middle": "-45"}
    middle.press("ArrowUp")
    assert -45 < float(stored()["middle"]) < -43
    menu.select_option(label="Curved to +")
    assert stored() == {"start": "", "end": "", "shape": "curved_bottom"}
    middle.fill("45")
    menu.select_option(label="Straight")
    assert stored() == {"start": "", "end": "", "shape": "straight"}


@pytest.mark.parametrize("language", ["en", "uk", "pl"])
def test_the_table_shows_all_of_its_text_on_a_phone(new_page, language):
    page = new_page()
    drawing = {"AB": [{"start": "-123.4", "end": "-123.4", "middle": "-1234.5"}] * 3}
    shown = variant(**JOINTS["a small couple"], questions=MOMENT)
    opener(page, {})(problem_page(shown, {"M": json.dumps(drawing)}, language))
    for width in 360, 390, 600, 930:
        page.set_viewport_size({"width": width, "height": 800})
        cut_off = page.locator(".ordinates").evaluate("""table => {
          const menu = table.querySelector("select");
          const free = table.appendChild(menu.cloneNode(true));
          free.style.cssText = "position: absolute; width: max-content; min-width: 0";
          const missing = free.offsetWidth - menu.offsetWidth;
          free.remove();
          const inputs = [...table.querySelectorAll("input")].map((input) => input.scrollWidth - input.clientWidth);
          const beyond = menu.getBoundingClientRect().right - table.closest("li").getBoundingClientRect().right;
          return [missing, beyond, ...inputs, document.documentElement.scrollWidth - innerWidth];
        }""")
        assert max(cut_off) <= 0.5, width
