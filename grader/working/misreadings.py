"""The structure that a student has in effect solved, under each usual misreading of the problem."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from grader.working.algebra.formulas import Mistake
from grader.working.misread_loads import misread_forces, misread_strains, with_resultants
from solver import FIXED, PIN, Member, Structure
from solver.model import HINGED

# So many stiffnesses, hinges or supports are tried.
_MOST_TRIED = 4


class Misreading(NamedTuple):
    """A mistake, and the structure that it amounts to.

    Unless it `reshapes` the problem, only sizes have changed, and the steps give its answers with no new solution.
    """

    mistake: Mistake
    structure: Structure
    reshapes: bool = False


def misreadings(structure: Structure) -> Iterator[Misreading]:
    """Yield the misreadings that change something."""
    is_curved = any(member.arc or member.parabola for member in structure.members.values())
    varies = any(callable(member.EI) for member in structure.members.values())
    for mistake, changed in *misread_forces(structure), *misread_strains(structure):
        if changed.loads != structure.loads or changed.members is not structure.members:
            yield Misreading(mistake, changed, is_curved and mistake.code == "projection")
    for code, members in _misread_stiffnesses(structure):
        if members != structure.members:
            yield Misreading(Mistake(code), replace(structure, members=members), varies or is_curved)
    for mistake, changed in *with_resultants(structure), *_misread_joints(structure):
        yield Misreading(mistake, changed, reshapes=True)
    if structure.analysis == "second_order":
        yield Misreading(Mistake("first_order"), replace(structure, analysis="first_order"), reshapes=True)


def _misread_joints(structure: Structure) -> Iterator[tuple[Mistake, Structure]]:
    """Yield the structure without each hinge, and with a clamp for each pin or a pin for each clamp."""
    for node in sorted(structure.hinges)[:_MOST_TRIED]:
        yield Mistake("hinge_ignored", f"node:{node}"), replace(structure, hinges=structure.hinges - {node})
    released = [
        (name, key, node)
        for name, member in structure.members.items()
        for key, node in (("start_release", member.start), ("end_release", member.end))
        if "moment" in getattr(member, key) and not member.bar
    ]
    for name, key, node in released[:_MOST_TRIED]:
        changes: dict[str, Any] = {key: getattr(structure.members[name], key) - HINGED}
        members = {**structure.members, name: replace(structure.members[name], **changes)}
        yield Mistake("hinge_ignored", f"node:{node}"), replace(structure, members=members)
    if structure.kind == "shaft":
        return
    bent = {node for member in structure.members.values() if not member.bar for node in (member.start, member.end)}
    others = {FIXED.hold: PIN.hold, PIN.hold: FIXED.hold}
    nodes = [node for node, support in structure.supports.items() if node in bent and support.hold in others]
    for node in nodes[:_MOST_TRIED]:
        support = replace(structure.supports[node], hold=others[structure.supports[node].hold], springs={})
        yield (
            Mistake("support_kind", f"node:{node}"),
            replace(structure, supports={**structure.supports, node: support}),
        )


def _misread_stiffnesses(structure: Structure) -> Iterator[tuple[str, dict[str, Member]]]:
    members = structure.members

    def changed(*changes: Callable[[Member], Member]) -> dict[str, Member]:
        result = dict(members)
        for change in changes:
            result = {name: change(member) for name, member in result.items()}
        return result

    is_bent = any(member.EI is not None and not member.bar for member in members.values())
    key = "EI" if is_bent else "EA"
    values: set[float] = set()
    for member in members.values():
        stiffness = None if is_bent and member.bar else getattr(member, key)
        if callable(stiffness):
            values.update((stiffness(0), stiffness(1)))
        elif stiffness is not None:
            values.add(stiffness)
    for value in sorted(values)[:_MOST_TRIED] if len(values) > 1 else ():
        yield "uniform_stiffness", changed(partial(_with_stiffness, key, value))
        yield "stiffness_inverted", changed(partial(_with_ratio_inverted, key, value))
    stretches = any(member.EA is not None for member in members.values())
    shears = any(member.GA is not None for member in members.values())
    unstretched = partial(_with_stiffness, "EA", None)
    unsheared = partial(_with_stiffness, "GA", None)
    if is_bent and stretches:
        yield "no_axial_strain", changed(unstretched)
        if any(member.bar for member in members.values()):
            yield "no_axial_strain", changed(_inextensible_unless_bar)
    if is_bent and shears:
        yield "no_shear_strain", changed(unsheared)
    if is_bent and stretches and shears:
        yield "bending_only", changed(unstretched, unsheared)


def _with_ratio_inverted(key: str, base: float, member: Member) -> Member:
    """Return the member with base/k for a stiffness of k·base."""
    stiffness = getattr(member, key)
    if stiffness is None or callable(stiffness):
        return member
    return _with_stiffness(key, base**2 / stiffness, member)


def _inextensible_unless_bar(member: Member) -> Member:
    return member if member.bar else replace(member, EA=None)


def _with_stiffness(key: str, value: float | None, member: Member) -> Member:
    """Return the member with another EI, EA or GA. What is rigid stays rigid."""
    if getattr(member, key) is None:
        return member
    changes: dict[str, Any] = {key: value}
    return replace(member, **changes)
