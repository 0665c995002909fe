"""A primary system: where each redundant acts, and what is left to hold the structure."""

from collections.abc import Iterator, Sequence

from grader.drawing.canvas.outline import join_sentences
from grader.drawing.description.directions import direction, face_side, turn
from grader.drawing.description.loads import at_node, point_load
from grader.drawing.description.places import Places
from grader.i18n import gettext as _
from grader.questions.kind import subscript
from solver.force_method import Cut, FreedSupport, Redundant


def redundants_in_words(places: Places, each: Sequence[Redundant]) -> Iterator[str]:
    for count, one in enumerate(each, 1):
        name = f"X{subscript(count)}"
        yield _pair(places, one, name) if isinstance(one, Cut) else _reaction(places, one, name)


def _reaction(places: Places, freed: FreedSupport, name: str) -> str:
    structure, node = places.layout.structure, freed.node
    if structure.kind == "shaft":
        return point_load("T", name, direction(1), at_node(node))
    if freed.along == "rz":
        return point_load("M", name, turn(1), at_node(node))
    way = complex(*structure.node_axes(node)) * (1 if freed.along == "x" else 1j)
    skew = _("It acts along the support's own axis {axis}′.") if structure.supports[node].angle else ""
    return join_sentences(point_load("F", name, direction(way), at_node(node)), skew.format(axis=freed.along))


def _pair(places: Places, cut: Cut, name: str) -> str:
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
