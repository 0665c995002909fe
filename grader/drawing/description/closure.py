"""A contour with its given kinks and shifts and its unknowns."""

from collections.abc import Iterator

from grader.drawing.canvas.formula_text import runs_text
from grader.drawing.canvas.outline import Topic
from grader.drawing.description.directions import turn
from grader.drawing.description.places import metres, point_in_words
from grader.drawing.labels.lengths import Lengths
from grader.drawing.labels.shown_gaps import shown_gaps
from grader.file_format.formulas import Values
from grader.i18n import gettext as _
from grader.quantities.notation import listed
from grader.quantities.printing import print_number
from grader.questions.closure import Closure


def contour_in_words(ask: Closure, values: Values, lengths: Lengths | None) -> list[Topic]:
    """Describe a contour. With `lengths`, it is in the file's symbols, and tells no hidden value."""
    if ask.is_plane:
        axes = _("The x axis points to the right and the y axis upwards.")
    else:
        axes = _("The x axis points to the right, the y axis upwards and the z axis towards the reader.")
    return [
        Topic(_("Axes"), [axes]),
        Topic(_("Points of the contour"), list(_corners(ask, values, lengths))),
        Topic(_("Kinks and shifts"), list(_gaps(ask, values, lengths))),
        Topic(_("Unknowns"), list(_unknowns(ask, values))),
    ]


def _corners(ask: Closure, values: Values, lengths: Lengths | None) -> Iterator[str]:
    for name, formulas in ask.corners.items():
        if lengths:
            coordinates = [runs_text(lengths.coordinate_runs(formula)) for formula in formulas]
        else:
            coordinates = [metres(formula.value(values)) for formula in formulas]
        yield f"{name}: {point_in_words(*coordinates)}."
    names = list(ask.corners)
    yield _("Straight sides join the points in this order: {points}.").format(points=", ".join(names + names[:1]))


def _gaps(ask: Closure, values: Values, lengths: Lengths | None) -> Iterator[str]:
    for gap in shown_gaps(ask, values, lengths):
        if not gap.is_turn:
            words = _("At {point} there is a shift along {axis}: {size}.")
        elif ask.is_plane:
            words = _("At {point} there is a kink, {turn}: {size}.")
        else:
            words = _("At {point} there is a kink about {axis}, by the right-hand rule: {size}.")
        yield words.format(point=gap.point, axis=gap.axis, turn=turn(gap.sign), size=runs_text(gap.caption))


def _unknowns(ask: Closure, values: Values) -> Iterator[str]:
    dimensions = 2 if ask.is_plane else 3
    for (name, unknown), load in zip(ask.unknowns.items(), ask.freedoms(values), strict=True):
        vector = load.rotation if unknown.is_hinge else load.shift
        if not unknown.is_hinge:
            words = _("{name} is the shift along {axis} at a slide at {point}.")
        elif ask.is_plane:
            words = _("{name} is the counter-clockwise turn at a hinge at {point}.")
        else:
            words = _("{name} is the turn about {axis} at a hinge at {point}.")
        yield words.format(name=name, axis=_axis_in_words(vector[:dimensions]), point=unknown.point)


def _axis_in_words(unit_vector: tuple[float, ...]) -> str:
    """Return the letter of the axis that the vector points along, or else its components."""
    if 1 in unit_vector:
        return "xyz"[unit_vector.index(1)]
    return f"({listed(map(print_number, unit_vector))})"
