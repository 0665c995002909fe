"""The axes, nodes and members of a problem, and the dimensions between them."""

from collections.abc import Iterable, Iterator, Mapping

from grader.drawing.canvas.formula_text import runs_text
from grader.drawing.canvas.outline import join_sentences
from grader.drawing.description.directions import direction, face_side, join_components, turn
from grader.drawing.description.given_places import GivenPlaces
from grader.drawing.description.places import point_in_words
from grader.drawing.labels.chains import DimensionChain, Station
from grader.drawing.labels.lengths import between, magnitude
from grader.file_format.curves import ArcSpec
from grader.file_format.formulas import Formula
from grader.file_format.structure import StructureSpec
from grader.i18n import gettext as _


def axes_in_words(spec: StructureSpec) -> str:
    if spec.kind == "shaft":
        return _(
            "The shaft lies along x, which points to the right. "
            "A torque or a twist is given by its vector, by the right-hand rule."
        )
    return _("The x axis points to the right and the y axis upwards.")


def nodes_in_words(spec: StructureSpec, places: GivenPlaces) -> Iterator[str]:
    """Yield each node's coordinates. A node of a shaft has only its x."""
    for node, formulas in spec.nodes.items():
        coordinates = formulas[:1] if spec.kind == "shaft" else formulas
        yield f"{node}: {_point(places, coordinates)}."


def members_in_words(spec: StructureSpec, places: GivenPlaces, marks: Mapping[str, str]) -> Iterator[str]:
    """Yield a paragraph for each member. `marks` has the stiffness that the figure writes beside a member."""
    # The faces of a bar matter only if something acts on it between its ends.
    loaded = {load.target for load in spec.loads if load.kind in ("point", "spread") or "t_top" in load.sizes}
    for name, member in spec.members.items():
        if member.bar:
            ends = _("Member {member}, from {start} to {end}, is a bar, hinged at both ends.")
            dashed_face = _("Its bottom face, which counts as the dashed one, is {side}.")
        else:
            ends = _("Member {member} goes from {start} to {end}.")
            dashed_face = _("Its dashed face is {side}.")
        sentences = [ends.format(member=name, start=member.start, end=member.end), *_shape(spec, places, name)]
        is_rigid = spec.kind != "shaft" and not member.bar and "EI" not in member.properties
        if is_rigid:
            sentences.append(_("It is rigid in bending."))
        if name in marks and (not is_rigid or "EA" in member.properties):
            sentences.append(_("Its stiffness is marked “{mark}”.").format(mark=marks[name]))
        if member.varies:
            sentences.append(_("Its section varies along it."))
        if spec.kind != "shaft" and (not member.bar or name in loaded):
            sentences.append(dashed_face.format(side=face_side(places.layout, name, -1)))
        yield join_sentences(*sentences)


def _point(places: GivenPlaces, formulas: Iterable[Formula]) -> str:
    return point_in_words(*(runs_text(places.lengths.coordinate_runs(formula)) for formula in formulas))


def _shape(spec: StructureSpec, places: GivenPlaces, name: str) -> Iterator[str]:
    """Yield the sentences that say how a member runs from its start to its end."""
    chord = _chord(spec, places, name)
    if not places.layout.is_curved(name):
        yield _("It runs straight, {way}.").format(way=chord)
        return
    curve = spec.members[name].curve
    if isinstance(curve, ArcSpec):
        yield _("It is a circular arc of radius {radius} that runs {turn} about the centre {point}.").format(
            radius=places.mention_length(places.measures.radius(name), "r"),
            turn=turn(1 if curve.turn == "ccw" else -1),
            point=_point(places, curve.centre),
        )
    else:
        coordinates = (places.measures.vertex(name, index) for index in (0, 1))
        vertex = point_in_words(*(runs_text(places.lengths.signed_runs(coordinate)) for coordinate in coordinates))
        yield _("It is part of a parabola with a vertical axis, whose vertex has {point}.").format(point=vertex)
    yield _("From its start, its end lies {way}.").format(way=chord)


def _chord(spec: StructureSpec, places: GivenPlaces, name: str) -> str:
    """Return the way from a member's start to its end, such as "5 m to the left and 1 m downwards"."""
    member = spec.members[name]
    components = []
    for axis, start, end in zip((1, 1j), spec.nodes[member.start], spec.nodes[member.end], strict=True):
        run = between(places.lengths.of(start), places.lengths.of(end))
        if abs(run.actual) > 1e-9 * places.layout.length(name):
            length = places.mention_length(magnitude(run))
            components.append(_("{length} {direction}").format(length=length, direction=direction(axis * run.actual)))
    return join_components(components)


def dimensions_in_words(places: GivenPlaces, below: DimensionChain, beside: DimensionChain) -> Iterator[str]:
    """Yield the dimensions that are named after a given that no member or place has mentioned."""
    yield from _new_dimensions(places, below, 0, _("{length}: horizontally, from {start} to {end}."))
    yield from _new_dimensions(places, beside, 1, _("{length}: vertically, from {start} to {end}."))


def _new_dimensions(places: GivenPlaces, chain: DimensionChain, index: int, words: str) -> Iterator[str]:
    # Choose them all first: once one is mentioned, the others with the same given are no longer new.
    new_spans = [span for span in chain.spans if places.is_new(span.distance)]
    for span in new_spans:
        start = _station(places, span.first, index)
        end = _station(places, span.last, index)
        yield words.format(length=places.mention_length(span.distance), start=start, end=end)


def _station(places: GivenPlaces, station: Station, index: int) -> str:
    """Return the name of a node that has the station's x (0) or y (1), or else that coordinate."""
    structure = places.layout.structure
    for node, coordinates in structure.nodes.items():
        if abs(coordinates[index] - station.coordinate.actual) <= 1e-9 * structure.size():
            return node
    return f"{'xy'[index]} = {runs_text(places.lengths.signed_runs(station.coordinate))}"
