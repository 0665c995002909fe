"""The axes, nodes and members of a problem, and the dimensions between them."""

from collections.abc import Iterator, Mapping

from grader.drawing.canvas.formula_text import runs_text
from grader.drawing.canvas.outline import join_sentences
from grader.drawing.description.directions import direction, face_side, turn
from grader.drawing.description.given_places import GivenPlaces
from grader.drawing.description.places import point_in_words
from grader.drawing.labels.chains import Chain, Station
from grader.drawing.labels.lengths import between
from grader.file_format.curves import ArcSpec
from grader.file_format.structure import StructureSpec
from grader.i18n import gettext as _


def axes(spec: StructureSpec) -> str:
    if spec.kind == "shaft":
        return _(
            "The shaft lies along x, which points to the right. "
            "A torque or a twist is given by its vector, by the right-hand rule."
        )
    return _("The x axis points to the right and the y axis upwards.")


def nodes(spec: StructureSpec, places: GivenPlaces) -> Iterator[str]:
    for node, formulas in spec.nodes.items():
        shown = formulas[:1] if spec.kind == "shaft" else formulas
        yield f"{node}: {point_in_words(*(runs_text(places.lengths.coordinate(each)) for each in shown))}."


def members(spec: StructureSpec, places: GivenPlaces, marks: Mapping[str, str]) -> Iterator[str]:
    """`marks` has the stiffness that the figure writes beside a member."""
    loaded = {load.target for load in spec.loads if load.kind in ("point", "spread") or "t_top" in load.sizes}
    for name, member in spec.members.items():
        words = (
            _("Member {member}, from {start} to {end}, is a bar, hinged at both ends.")
            if member.bar
            else _("Member {member} goes from {start} to {end}.")
        )
        said = [words.format(member=name, start=member.start, end=member.end), *_course(spec, places, name)]
        is_rigid = spec.kind != "shaft" and not member.bar and "EI" not in member.properties
        if is_rigid:
            said.append(_("It is rigid in bending."))
        if name in marks and (not is_rigid or "EA" in member.properties):
            said.append(_("Its stiffness is marked “{mark}”.").format(mark=marks[name]))
        if member.varies:
            said.append(_("Its section varies along it."))
        if spec.kind != "shaft" and (not member.bar or name in loaded):
            words = (
                _("Its bottom face, which counts as the dashed one, is {side}.")
                if member.bar
                else _("Its dashed face is {side}.")
            )
            said.append(words.format(side=face_side(places.layout, name, -1)))
        yield join_sentences(*said)


def _course(spec: StructureSpec, places: GivenPlaces, name: str) -> Iterator[str]:
    member, lengths, measures = spec.members[name], places.lengths, places.measures
    legs = []
    for axis, start, end in zip((1, 1j), spec.nodes[member.start], spec.nodes[member.end], strict=True):
        run = between(lengths.of(start), lengths.of(end))
        if abs(run[0]) > 1e-9 * places.layout.length(name):
            length = places.length([abs(each) for each in run])
            legs.append(_("{length} {direction}").format(length=length, direction=direction(axis * run[0])))
    way = _("{first} and {second}").format(first=legs[0], second=legs[1]) if len(legs) == 2 else "".join(legs)
    if not places.layout.is_curved(name):
        yield _("It runs straight, {way}.").format(way=way)
        return
    if isinstance(member.curve, ArcSpec):
        yield _("It is a circular arc of radius {radius} that runs {turn} about the centre {point}.").format(
            radius=places.length(measures.radius(name), "r"),
            turn=turn(1 if member.curve.turn == "ccw" else -1),
            point=point_in_words(*(runs_text(lengths.coordinate(each)) for each in member.curve.centre)),
        )
    else:
        vertex = point_in_words(*(runs_text(lengths.signed(measures.vertex(name, index))) for index in (0, 1)))
        yield _("It is part of a parabola with a vertical axis, whose vertex has {point}.").format(point=vertex)
    yield _("From its start, its end lies {way}.").format(way=way)


def dimensions(places: GivenPlaces, below: Chain, beside: Chain) -> Iterator[str]:
    """Those named after a given that no member or place has been named after."""
    for index, chain in enumerate((below, beside)):
        words = (
            _("{length}: vertically, from {start} to {end}.")
            if index
            else _("{length}: horizontally, from {start} to {end}.")
        )
        for span in [span for span in chain.spans if places.is_new(span.distance)]:
            start, end = (_station(places, each, index) for each in span)
            yield words.format(length=places.length(span.distance), start=start, end=end)


def _station(places: GivenPlaces, station: Station, index: int) -> str:
    structure = places.layout.structure
    for node, coordinates in structure.nodes.items():
        if abs(coordinates[index] - station.coordinates[0]) <= 1e-9 * structure.size():
            return node
    return f"{'xy'[index]} = {runs_text(places.lengths.signed(station.coordinates))}"
