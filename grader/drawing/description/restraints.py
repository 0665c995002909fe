"""Hinges, releases and supports."""

from collections.abc import Iterator, Mapping

from grader.drawing.canvas.layout import Layout
from grader.drawing.canvas.outline import join_sentences
from grader.drawing.description.directions import turn
from grader.i18n import gettext as _
from solver import Structure, Support
from solver.model import RELEASES, Direction


def joints(layout: Layout) -> Iterator[str]:
    """A bar's own hinges are left to the words for the bar."""
    structure = layout.structure
    released = {
        (name, node): forces
        for name, member in structure.members.items()
        for node, forces in zip((member.start, member.end), structure.releases(name), strict=True)
    }
    shared = {node: members for node, members in layout.leaving.items() if len(members) > 1}
    hinges = [node for node, members in shared.items() if all("moment" in released[name, node] for name in members)]
    if hinges:
        yield _("At these nodes a hinge joins all the members: {nodes}.").format(nodes=", ".join(hinges))
    words = {
        "moment": _("Member {member} is hinged at {node}."),
        "shear": _("Member {member} has a shear release at {node}: there it slides across its axis."),
        "axial": _("Member {member} has an axial release at {node}: there it slides along its axis."),
    }
    for (name, node), forces in released.items():
        is_said = node in hinges or name in layout.bars
        for force in RELEASES[::-1]:
            if force in forces and not (force == "moment" and is_said):
                yield words[force].format(member=name, node=node)
    for node, members in shared.items():
        joined = [name for name in members if not released[name, node]]
        if len(joined) > 1:
            yield _("At {node} these members are joined rigidly: {members}.").format(
                node=node, members=", ".join(joined)
            )
    if any(map(layout.is_crossed, structure.members)):
        yield _("Members that cross without a node are not joined there.")


def supports(
    structure: Structure,
    stiffness: Mapping[tuple[str, Direction], str] | None = None,
    angles: Mapping[str, str] | None = None,
) -> Iterator[str]:
    """`stiffness` and `angles` have the sizes that the figure writes at springs and at skew supports."""
    for node, support in structure.supports.items():
        said = [_held(node, support, structure)]
        for along in support.springs:
            said.append(_spring(node, support, along, structure))
            if stiffness:
                said.append(_("Its stiffness is {size}.").format(size=stiffness[node, along]))
        if support.angle and angles:
            words = _("The support's own axes x′ and y′ are x and y turned {turn} by {angle}.")
            said.append(words.format(turn=turn(support.angle), angle=angles[node]))
        elif support.angle:
            said.append(_("The support is skew, with its own axes x′ and y′."))
        yield join_sentences(*said)


def _axis(support: Support, along: str) -> str:
    return along + "′" * bool(support.angle)


def _held(node: str, support: Support, structure: Structure) -> str:
    if not support.hold:
        return ""
    if structure.kind == "shaft":
        return _("At {node}, a clamp prevents twisting.").format(node=node)
    moves = sorted(support.hold - {"rz"})
    words = {
        (2, True): _("At {node}, a clamp prevents all movement and rotation."),
        (2, False): _("At {node}, a pin prevents all movement but allows rotation."),
        (1, True): _("At {node}, a sliding clamp prevents rotation and movement along {axis}."),
        (1, False): _("At {node}, a roller prevents only movement along {axis}."),
        (0, True): _("At {node}, a support prevents only rotation."),
    }[len(moves), "rz" in support.hold]
    return words.format(node=node, axis=_axis(support, "".join(moves)))


def _spring(node: str, support: Support, along: Direction, structure: Structure) -> str:
    if structure.kind == "shaft":
        return _("At {node}, a spring resists twisting.").format(node=node)
    if along == "rz":
        return _("At {node}, a spring resists rotation.").format(node=node)
    return _("At {node}, a spring resists movement along {axis}.").format(node=node, axis=_axis(support, along))
