"""A primary system: where each redundant acts, and what is left to hold the structure."""

from collections.abc import Iterator, Sequence

from grader.drawing.canvas.outline import join_sentences
from grader.drawing.canvas.shapes import AXES
from grader.drawing.description.directions import direction, face_side, turn
from grader.drawing.description.loads import at_node, point_load_in_words
from grader.drawing.description.places import Places
from grader.i18n import gettext as _
from grader.questions.kind import subscript
from solver.force_method import Cut, FreedSupport, Redundant


def redundants_in_words(places: Places, redundants: Sequence[Redundant]) -> Iterator[str]:
    """Yield where each of X₁, X₂, … acts, and which way it is positive."""
    for number, redundant in enumerate(redundants, 1):
        name = f"X{subscript(number)}"
        if isinstance(redundant, Cut):
            yield _cut(places, redundant, name)
        else:
            yield _reaction(places, redundant, name)


def _reaction(places: Places, freed: FreedSupport, name: str) -> str:
    structure = places.layout.structure
    place = at_node(freed.node)
    if structure.kind == "shaft":
        return point_load_in_words("T", name, direction(1), place)
    if freed.along == "rz":
        return point_load_in_words("M", name, turn(1), place)
    way = complex(*structure.node_axes(freed.node)) * AXES[freed.along]
    force = point_load_in_words("F", name, direction(way), place)
    if not structure.supports[freed.node].angle:
        return force
    return join_sentences(force, _("It acts along the support's own axis {axis}′.").format(axis=freed.along))


def _cut(places: Places, cut: Cut, name: str) -> str:
    words = {
        "moment": _(
            "A hinge is inserted {place}. The pair of couples {name} there stretches the dashed face ({side})."
        ),
        "shear": _("A shear release is inserted {place}. The pair of forces {name} there turns each part clockwise."),
        "axial": _("An axial release is inserted {place}. The pair of forces {name} there is positive in tension."),
    }[cut.force]
    if places.layout.structure.kind == "shaft":
        words = _("The shaft is cut {place}. The vectors of the pair of torques {name} point out of the sections.")
    return words.format(place=places.on(cut.member, cut.at), name=name, side=face_side(places.layout, cut.member, -1))
