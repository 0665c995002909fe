"""The figure of a problem. It never solves the structure, so it cannot give an answer away."""

from grader.drawing.canvas.canvas import Canvas
from grader.drawing.canvas.formula_text import Run, formula_runs, runs_text
from grader.drawing.canvas.layout import Layout
from grader.drawing.canvas.shapes import GREY
from grader.drawing.canvas.spots import Anchor
from grader.drawing.description.geometry import axes_in_words, dimensions_in_words, members_in_words, nodes_in_words
from grader.drawing.description.given_places import GivenPlaces
from grader.drawing.description.loads import actions_in_words
from grader.drawing.description.restraints import joints_in_words, supports_in_words
from grader.drawing.labels.captions import angle_caption, caption, print_amount
from grader.drawing.labels.measures import Measures
from grader.drawing.labels.shown_loads import loads_as_written
from grader.drawing.structure.actions import Actions, rigid_misfits
from grader.drawing.structure.dimension_lines import Dimensions
from grader.drawing.structure.skeleton import Skeleton
from grader.file_format.members import PROPERTIES, MemberSpec
from grader.file_format.places import Place
from grader.i18n import gettext as _
from grader.problem.variant import Variant
from grader.quantities.expressions import names
from grader.quantities.units import base_unit, read_unit
from solver.model import Direction
from solver.validation import check_on_member


def problem_figure(variant: Variant) -> Canvas:
    """Draw and describe the structure, with its supports, loads, asked sections and dimensions."""
    canvas = Canvas(_("The structure, its supports and its loads"))
    layout = Layout(variant.structure)
    skeleton = Skeleton(canvas, layout)
    skeleton.dash_bottom_fibres()
    loads = list(loads_as_written(variant))
    measures = Measures(variant)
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
    below, beside = dimensions.draw_outside()
    canvas.place_labels()

    spec = variant.problem.structure
    canvas.describe(_("Axes"), [axes_in_words(spec)])
    canvas.describe(_("Nodes"), nodes_in_words(spec, places))
    canvas.describe(_("Members"), members_in_words(spec, places, marks))
    canvas.describe(_("Joints"), joints_in_words(layout))
    canvas.describe(_("Supports"), supports_in_words(variant.structure, springs, angles))
    canvas.describe(_("What acts on the structure"), actions_in_words(places, loads))
    canvas.describe(_("Marked sections"), sections)
    canvas.describe(_("Other dimensions"), dimensions_in_words(places, below, beside))
    return canvas


def _mark_sections(canvas: Canvas, variant: Variant, places: GivenPlaces) -> list[str]:
    """Draw a tick at each asked section that is not at a node, and return the words for them."""
    layout = places.layout
    sections: list[Place] = []
    for question in variant.problem.questions.values():
        sections += question.sections
    sentences = []
    for place in dict.fromkeys(sections):
        at = place.distance(variant.structure, variant.values)
        # This raises an error if the section is off its member.
        check_on_member(place.member, at, layout.length(place.member))
        if layout.node_at(place.member, at):
            continue
        point = layout.at(place.member, at)
        top = layout.top(place.member, at)
        canvas.line(point + 7 * top, point - 10 * top, width=1.6)
        sentences.append(_("A section is marked {place}.").format(place=places.on(place.member, at, place)))
    return list(dict.fromkeys(sentences))


def _label_supports(
    canvas: Canvas, layout: Layout, variant: Variant, skeleton: Skeleton
) -> tuple[dict[tuple[str, Direction], str], dict[str, str]]:
    """Write the stiffness of each spring and the angle of each skew support, and return the two as plain text."""
    spec = variant.problem.structure
    springs = {}
    angles = {}
    for node, support in spec.supports.items():
        for along, formula in support.springs.items():
            drawn_along = "rz" if spec.kind == "shaft" else along
            unit = read_unit("kN*m/rad" if drawn_along == "rz" else "kN/m")
            runs = caption(variant, formula, unit.dimension, default=unit)
            canvas.label(runs, [skeleton.spring_anchors[node, drawn_along]], swing=2)
            springs[node, along] = runs_text(runs)
        if support.angle and support.angle.value(variant.values):
            down = skeleton.ground[node]
            runs = angle_caption(variant, support.angle)
            canvas.label(runs, [Anchor(layout.node(node) + 28 * down, down)], swing=2)
            angles[node] = runs_text(runs)
    return springs, angles


def _label_members(canvas: Canvas, layout: Layout, variant: Variant) -> dict[str, str]:
    """Write the members' names and stiffnesses, and return the stiffnesses written.

    A name is left out if it only repeats the member's nodes, and the stiffnesses if they are all the same.
    """
    members = variant.problem.structure.members
    stiffnesses = {name: _stiffness(member, variant) for name, member in members.items()}
    stiffnesses_differ = len({tuple(runs) for runs in stiffnesses.values()}) > 1
    labelled_by_misfit = rigid_misfits(variant.structure)
    for name, member in members.items():
        runs = []
        if name not in (member.start + member.end, member.end + member.start):
            runs.append(Run(name))
        if stiffnesses_differ and stiffnesses[name]:
            if runs:
                runs.append(Run(": "))
            runs += stiffnesses[name]
        if runs and name not in labelled_by_misfit:
            canvas.label(runs, layout.beside(name, -1, 1), GREY, swing=0, leader=layout.is_crossed(name))
    if not stiffnesses_differ:
        return {}
    return {name: runs_text(runs) for name, runs in stiffnesses.items()}


def _stiffness(member: MemberSpec, variant: Variant) -> list[Run]:
    """Return the label for the stiffness that matters most in a member."""
    if "GJ" in member.properties:
        key = "GJ"
    elif "EI" in member.properties and not member.bar:
        key = "EI"
    elif "EA" in member.properties:
        key = "EA"
    else:
        return [Run(_("rigid"))]
    formula = member.properties[key]
    if any(names(formula.tree)):
        return formula_runs(formula.tree)
    value = print_amount(formula.value(variant.values), base_unit(PROPERTIES[key]))
    return [Run(key, "italic"), Run(f" = {value}")]
