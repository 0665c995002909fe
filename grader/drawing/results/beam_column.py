"""The arc diagram of a beam-column: M against V/α, at one scale on both axes so that its arcs are circles."""

from grader.drawing.canvas.canvas import Anchor, Canvas, add_caption
from grader.drawing.canvas.formula_text import Run, force_runs, runs_text
from grader.drawing.canvas.layout import Layout
from grader.drawing.canvas.shapes import GREY, HEAT, INK, LOAD, Box
from grader.drawing.description.places import metres, pair, stretch_in_words
from grader.i18n import gettext as _
from grader.quantities.notation import unit_name
from grader.quantities.printing import print_number
from grader.questions.kind import subscript
from solver import Structure, arc_diagram
from solver.beam_column_arcs import DiagramArc

_SIZE = 300


def arcs_figure(structure: Structure) -> Canvas:
    arcs, canvas, layout = arc_diagram(structure), Canvas(_("Arc diagram")), Layout(structure)
    centres = [1j * each.centre for each in arcs if each.centre is not None]
    box = Box.around(0, *centres, *(complex(*point) for each in arcs for point in each.points))
    scale = _SIZE / max(box.right - box.left, box.top - box.bottom)
    axes = (
        (box.left * scale - 24, box.right * scale + 40),
        (1j * (box.bottom * scale - 24), 1j * (box.top * scale + 40)),
    )
    across = [*force_runs("shear"), Run("/"), Run("α", "italic")]
    for (tail, tip), runs in zip(axes, (across, force_runs("moment")), strict=True):
        canvas.arrow(tail, tip, colour=INK, width=0.9, head=8)
        canvas.label(runs, [Anchor(tip, tip - tail)], swing=2)
    marked: list[complex] = []
    last: tuple[tuple[str, str | None], complex] | None = None
    for count, each in enumerate(arcs, 1):
        points, member = [complex(*point) * scale for point in each.points], structure.members[each.member]
        first_node, last_node = (layout.node_at(each.member, at) for at in (each.start, each.end))
        if last and (last[0][1] == first_node if first_node else last[0][0] == each.member):
            canvas.line(last[1], points[0], width=0.9, colour=LOAD, dashes="3 3")
        last = (each.member, last_node), points[-1]
        canvas.line(*points, width=2.2, colour=LOAD)
        centre = 0 if each.centre is None else 1j * each.centre * scale
        if each.centre is not None:
            canvas.line(points[0], centre, points[-1], width=0.6, colour=GREY, dashes="5 4")
            canvas.circle(centre, 2.4, 0.6, HEAT, HEAT)
            if all(abs(centre - other) > 1 for other in marked):
                marked.append(centre)
                canvas.label(
                    [Run("O", "italic"), Run(str(count), "sub"), Run(f" {print_number(each.centre)}")],
                    [Anchor(centre, -1), Anchor(centre, 1)],
                    HEAT,
                )
        for index, node, at in (0, first_node, each.start), (-1, last_node, each.end):
            if all(abs(points[index] - other) > 1 for other in marked):
                marked.append(points[index])
                canvas.circle(points[index], 2.4, 0.6, LOAD, LOAD)
                place = [Run(node, "italic")] if node else [Run(member.start, "italic"), Run(f" + {metres(at)}")]
                values = Run(f" {pair(*each.points[index])}")
                canvas.label([*place, values], [Anchor(points[index], points[index] - centre or 1)], LOAD, swing=3)
    axes_words = _("The horizontal axis is {across} and the vertical axis is M.").format(across=runs_text(across))
    words = _("Arc diagram, {unit}; α² = |N|/EI").format(unit=unit_name("kN*m"))
    said = (_in_words(structure, each, count) for count, each in enumerate(arcs, 1))
    return add_caption(canvas, [Run(words)], [axes_words, *said])


def _in_words(structure: Structure, each: DiagramArc, count: int) -> str:
    words = (
        _("{stretch}: a curve from {first} to {last}.")
        if each.centre is None
        else _("{stretch}: a circular arc from {first} to {last}, about the centre {name} at {centre}.")
    )
    return words.format(
        stretch=stretch_in_words(structure, each.member, each.start, each.end),
        first=pair(*each.points[0]),
        last=pair(*each.points[-1]),
        name=f"O{subscript(count)}",
        centre=pair(0, each.centre or 0),
    )
