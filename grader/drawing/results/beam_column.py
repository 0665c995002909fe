"""The arc diagram of a beam-column: M against V/α, at one scale on both axes so that its arcs are circles."""

from collections.abc import Sequence

from grader.drawing.canvas.canvas import Canvas, add_caption
from grader.drawing.canvas.formula_text import Run, force_runs, runs_text
from grader.drawing.canvas.layout import Layout
from grader.drawing.canvas.shapes import GREY, HEAT, INK, LOAD, Box
from grader.drawing.canvas.spots import Anchor
from grader.drawing.description.places import metres, pair, stretch_in_words
from grader.i18n import gettext as _
from grader.quantities.notation import unit_name
from grader.quantities.printing import print_number
from grader.questions.kind import subscript
from solver import Structure, arc_diagram
from solver.beam_column_arcs import DiagramArc

_SIZE = 300


def arcs_figure(structure: Structure) -> Canvas:
    """Draw and describe the arc diagram, with the values at the ends and at the centre of each arc."""
    arcs = arc_diagram(structure)
    canvas = Canvas(_("Arc diagram"))
    layout = Layout(structure)
    box = _bounds(arcs)
    scale = _SIZE / max(box.right - box.left, box.top - box.bottom)
    x_name = [*force_runs("shear"), Run("/"), Run("α", "italic")]
    _draw_axis(canvas, box.left * scale - 24, box.right * scale + 40, x_name)
    _draw_axis(canvas, 1j * (box.bottom * scale - 24), 1j * (box.top * scale + 40), force_runs("moment"))
    _draw_arcs(canvas, layout, arcs, scale)

    sentences = [_("The horizontal axis is {across} and the vertical axis is M.").format(across=runs_text(x_name))]
    sentences += [_arc_in_words(structure, arc, number) for number, arc in enumerate(arcs, 1)]
    caption = _("Arc diagram, {unit}; α² = |N|/EI").format(unit=unit_name("kN*m"))
    return add_caption(canvas, [Run(caption)], sentences)


def _bounds(arcs: Sequence[DiagramArc]) -> Box:
    """Return the box around the origin, the arcs and their centres, in the diagram's own units."""
    points = [1j * arc.centre for arc in arcs if arc.centre is not None]
    for arc in arcs:
        points += [complex(*point) for point in arc.points]
    return Box.around(0, *points)


def _draw_axis(canvas: Canvas, tail: complex, tip: complex, name: list[Run]) -> None:
    canvas.arrow(tail, tip, colour=INK, width=0.9, head=8)
    canvas.label(name, [Anchor(tip, tip - tail)], swing=2)


def _draw_arcs(canvas: Canvas, layout: Layout, arcs: Sequence[DiagramArc], scale: float) -> None:
    labelled_points: list[complex] = []

    def is_unlabelled(point: complex) -> bool:
        return all(abs(point - other) > 1 for other in labelled_points)

    previous = None
    for number, arc in enumerate(arcs, 1):
        points = [complex(*point) * scale for point in arc.points]
        if previous is not None and _continues(layout, previous, arc):
            previous_end = complex(*previous.points[-1]) * scale
            canvas.line(previous_end, points[0], width=0.9, colour=LOAD, dashes="3 3")
        previous = arc
        canvas.line(*points, width=2.2, colour=LOAD)

        centre: complex = 0
        if arc.centre is not None:
            centre = 1j * arc.centre * scale
            canvas.line(points[0], centre, points[-1], width=0.6, colour=GREY, dashes="5 4")
            canvas.circle(centre, 2.4, 0.6, HEAT, HEAT)
            if is_unlabelled(centre):
                labelled_points.append(centre)
                runs = [Run("O", "italic"), Run(str(number), "sub"), Run(f" {print_number(arc.centre)}")]
                canvas.label(runs, [Anchor(centre, -1), Anchor(centre, 1)], HEAT)

        for index, at in (0, arc.start), (-1, arc.end):
            point = points[index]
            if is_unlabelled(point):
                labelled_points.append(point)
                canvas.circle(point, 2.4, 0.6, LOAD, LOAD)
                runs = [*_place_runs(layout, arc.member, at), Run(f" {pair(*arc.points[index])}")]
                outwards = (point - centre) or 1
                canvas.label(runs, [Anchor(point, outwards)], LOAD, swing=3)


def _continues(layout: Layout, previous: DiagramArc, arc: DiagramArc) -> bool:
    """Return whether the arc starts at the place on the structure where the previous one ends."""
    if node := layout.node_at(arc.member, arc.start):
        return layout.node_at(previous.member, previous.end) == node
    return previous.member == arc.member


def _place_runs(layout: Layout, member: str, at: float) -> list[Run]:
    """Return the label for a place, such as "B" or "A + 2 m"."""
    if node := layout.node_at(member, at):
        return [Run(node, "italic")]
    return [Run(layout.structure.members[member].start, "italic"), Run(f" + {metres(at)}")]


def _arc_in_words(structure: Structure, arc: DiagramArc, number: int) -> str:
    if arc.centre is None:
        words = _("{stretch}: a curve from {first} to {last}.")
    else:
        words = _("{stretch}: a circular arc from {first} to {last}, about the centre {name} at {centre}.")
    return words.format(
        stretch=stretch_in_words(structure, arc.member, arc.start, arc.end),
        first=pair(*arc.points[0]),
        last=pair(*arc.points[-1]),
        name=f"O{subscript(number)}",
        centre=pair(0, arc.centre or 0),
    )
