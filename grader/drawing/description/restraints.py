"""Hinges, releases and supports."""

from collections.abc import Iterator, Mapping

from grader.drawing.canvas.layout import Layout
from grader.drawing.canvas.outline import join_sentences
from grader.drawing.description.directions import turn
from grader.i18n import gettext as _
from solver import Structure, Support
from solver.model import RELEASES, Direction


def joints_in_words(layout: Layout) -> Iterator[str]:
    """Yield how the members are joined. A bar's own hinges are left to the words for the bar."""
    structure = layout.structure
    released = {}
    for name, member in structure.members.items():
        at_start, at_end = structure.releases(name)
        released[name, member.start] = at_start
        released[name, member.end] = at_end
    joints = {node: members for node, members in layout.leaving.items() if len(members) > 1}
    hinges = [node for node, members in joints.items() if all("moment" in released[name, node] for name in members)]
    if hinges:
        yield _("At these nodes a hinge joins all the members: {nodes}.").format(nodes=", ".join(hinges))
    words = {
        "moment": _("Member {member} is hinged at {node}."),
        "shear": _("Member {member} has a shear release at {node}: there it slides across its axis."),
        "axial": _("Member {member} has an axial release at {node}: there it slides along its axis."),
    }
    for (name, node), forces in released.items():
        if node in hinges or name in layout.bars:
            # That hinge is described already.
            forces = forces - {"moment"}
        for force in reversed(RELEASES):
            if force in forces:
                yield words[force].format(member=name, node=node)
    for node, members in joints.items():
        joined = [name for name in members if not released[name, node]]
        if len(joined) > 1:
            rigid_joint = _("At {node} these members are joined rigidly: {members}.")
            yield rigid_joint.format(node=node, members=", ".join(joined))
    if any(map(layout.is_crossed, structure.members)):
        yield _("Members that cross without a node are not joined there.")


def supports_in_words(
    structure: Structure,
    stiffness: Mapping[tuple[str, Direction], str] | None = None,
    angles: Mapping[str, str] | None = None,
) -> Iterator[str]:
    """Yield what each support holds.

    `stiffness` and `angles` have the sizes that the figure writes at springs and at skew supports.
    """
    for node, support in structure.supports.items():
        sentences = [_held(node, support, structure)]
        for along in support.springs:
            sentences.append(_spring(node, support, along, structure))
            if stiffness:
                sentences.append(_("Its stiffness is {size}.").format(size=stiffness[node, along]))
        if support.angle and angles:
            words = _("The support's own axes x′ and y′ are x and y turned {turn} by {angle}.")
            sentences.append(words.format(turn=turn(support.angle), angle=angles[node]))
        elif support.angle:
            sentences.append(_("The support is skew, with its own axes x′ and y′."))
        yield join_sentences(*sentences)


def _axis(support: Support, along: str) -> str:
    """Return the name of an axis, with a prime if it is a skew support's own."""
    return f"{along}′" if support.angle else along


def _held(node: str, support: Support, structure: Structure) -> str:
    if not support.hold:
        return ""
    if structure.kind == "shaft":
        return _("At {node}, a clamp prevents twisting.").format(node=node)
    held_axes = sorted(support.hold - {"rz"})
    # By the number of axes held, and whether rotation is held too.
    words = {
        (2, True): _("At {node}, a clamp prevents all movement and rotation."),
        (2, False): _("At {node}, a pin prevents all movement but allows rotation."),
        (1, True): _("At {node}, a sliding clamp prevents rotation and movement along {axis}."),
        (1, False): _("At {node}, a roller prevents only movement along {axis}."),
        (0, True): _("At {node}, a support prevents only rotation."),
    }[len(held_axes), "rz" in support.hold]
    return words.format(node=node, axis=_axis(support, "".join(held_axes)))


def _spring(node: str, support: Support, along: Direction, structure: Structure) -> str:
    if structure.kind == "shaft":
        return _("At {node}, a spring resists twisting.").format(node=node)
    if along == "rz":
        return _("At {node}, a spring resists rotation.").format(node=node)
    return _("At {node}, a spring resists movement along {axis}.").format(node=node, axis=_axis(support, along))
