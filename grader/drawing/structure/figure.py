"""The figure of a problem. It never solves the structure, so it cannot give an answer away."""

from grader.drawing.canvas.canvas import Anchor, Canvas
from grader.drawing.canvas.formula_text import Run, formula_runs, runs_text
from grader.drawing.canvas.layout import Layout
from grader.drawing.canvas.shapes import GREY
from grader.drawing.description import geometry, restraints
from grader.drawing.description.given_places import GivenPlaces
from grader.drawing.description.loads import actions_in_words
from grader.drawing.labels.captions import angle_caption, caption, print_amount
from grader.drawing.labels.measures import Measures
from grader.drawing.labels.shown_loads import loads_as_written
from grader.drawing.structure.actions import Actions, rigid_misfits
from grader.drawing.structure.dimension_lines import Dimensions
from grader.drawing.structure.skeleton import Skeleton
from grader.file_format.members import PROPERTIES, MemberSpec
from grader.i18n import gettext as _
from grader.problem.variant import Variant
from grader.quantities.expressions import names
from grader.quantities.units import base_unit, read_unit
from solver.model import Direction
from solver.validation import on_member


def problem_figure(variant: Variant) -> Canvas:
    canvas, layout = Canvas(_("The structure, its supports and its loads")), Layout(variant.structure)
    skeleton = Skeleton(canvas, layout)
    skeleton.dash_bottom_fibres()
    loads, measures = list(loads_as_written(variant)), Measures(variant)
    Actions(canvas, layout, skeleton.ground).draw(loads)
    skeleton.name_nodes()
    springs, angles = _label_supports(canvas, layout, variant, skeleton)
    marks = _label_members(canvas, layout, variant)
    places = GivenPlaces(layout, measures)
    sections = _mark_sections(canvas, variant, places)
    dimensions = Dimensions(canvas, layout, variant, measures)
    dimensions.draw_along_slopes()
    dimensions.draw_on_curves()
    canvas.place_labels()
    chains = dimensions.draw_outside()
    canvas.place_labels()

    spec = variant.problem.structure
    canvas.describe(_("Axes"), [geometry.axes(spec)])
    canvas.describe(_("Nodes"), geometry.nodes(spec, places))
    canvas.describe(_("Members"), geometry.members(spec, places, marks))
    canvas.describe(_("Joints"), restraints.joints(layout))
    canvas.describe(_("Supports"), restraints.supports(variant.structure, springs, angles))
    canvas.describe(_("What acts on the structure"), actions_in_words(places, loads))
    canvas.describe(_("Marked sections"), sections)
    canvas.describe(_("Other dimensions"), geometry.dimensions(places, *chains))
    return canvas


def _mark_sections(canvas: Canvas, variant: Variant, places: GivenPlaces) -> list[str]:
    """Returns the words for them."""
    layout, said = places.layout, []
    for place in dict.fromkeys(place for each in variant.problem.questions.values() for place in each.ask.sections):
        at = place.distance(variant.structure, variant.values)
        on_member(place.member, at, layout.length(place.member))
        if not layout.node_at(place.member, at):
            point, top = layout.at(place.member, at), layout.top(place.member, at)
            canvas.line(point + 7 * top, point - 10 * top, width=1.6)
            said.append(_("A section is marked {place}.").format(place=places.on(place.member, at, place)))
    return list(dict.fromkeys(said))


def _label_supports(
    canvas: Canvas, layout: Layout, variant: Variant, skeleton: Skeleton
) -> tuple[dict[tuple[str, Direction], str], dict[str, str]]:
    """Returns what it writes at the springs and at the skew supports."""
    springs, angles = {}, {}
    for node, support in variant.problem.structure.supports.items():
        for along, formula in support.springs.items():
            direction = "rz" if variant.problem.structure.kind == "shaft" else along
            unit = read_unit("kN*m/rad" if direction == "rz" else "kN/m")
            runs = caption(variant, formula, unit.dimension, default=unit)
            canvas.label(runs, [skeleton.springs[node, direction]], swing=2)
            springs[node, along] = runs_text(runs)
        if support.angle and support.angle.value(variant.values):
            down, runs = skeleton.ground[node], angle_caption(variant, support.angle)
            canvas.label(runs, [Anchor(layout.node(node) + 28 * down, down)], swing=2)
            angles[node] = runs_text(runs)
    return springs, angles


def _label_members(canvas: Canvas, layout: Layout, variant: Variant) -> dict[str, str]:
    """Returns the stiffnesses that it writes."""
    members = variant.problem.structure.members
    stiffness = {name: _stiffness(member, variant) for name, member in members.items()}
    differ = len({tuple(runs) for runs in stiffness.values()}) > 1
    said = rigid_misfits(variant.structure)
    for name, member in members.items():
        runs = [] if name in (member.start + member.end, member.end + member.start) else [Run(name)]
        if differ and stiffness[name]:
            runs += [Run(": "), *stiffness[name]] if runs else stiffness[name]
        if runs and name not in said:
            canvas.label(runs, layout.beside(name, -1, 1), GREY, swing=0, leader=layout.is_crossed(name))
    return {name: runs_text(runs) for name, runs in stiffness.items() if differ}


def _stiffness(member: MemberSpec, variant: Variant) -> list[Run]:
    key = "EA" if member.bar or "EI" not in member.properties else "EI"
    key = "GJ" if "GJ" in member.properties else key
    if key not in member.properties:
        return [Run(_("rigid"))]
    formula = member.properties[key]
    if any(names(formula.tree)):
        return formula_runs(formula.tree)
    return [Run(key, "italic"), Run(" = " + print_amount(formula.value(variant.values), base_unit(PROPERTIES[key])))]
