"""A member as the equations of a structure see it.

Its section forces are the fixed-end state of its loads plus three modes, each of which is measured as a force. The
modes do no work on each other's strains, so each has one compliance, and a rigid mode is a compliance of zero.
"""

from typing import NamedTuple, Protocol, TypeAlias

from solver.axes import Axis
from solver.members.places import Places
from solver.model import Member, Triple

# Along the member, towards its top and counter-clockwise: at its start, then at its end.
EndForces: TypeAlias = tuple[float, float, float, float, float, float]


class Mode(NamedTuple):
    """One unknown force q, with `end_forces` · end displacements = `compliance` · q + `gap`.

    `weight` is its compliance for a stiffness of 1, which settles a force that rigid members leave open. If the mode is
    rigid, `bending` says whether that is in bending or axially.
    """

    end_forces: EndForces
    compliance: float
    gap: float
    weight: float
    bending: bool


class Span(Protocol):
    """A member with its loads. The argument `modes` of a method is the three forces q."""

    member: Member

    @property
    def axis(self) -> Axis: ...

    @property
    def places(self) -> Places: ...

    def modes(self) -> tuple[Mode, Mode, Mode]: ...

    def fixed_end_forces(self) -> EndForces:
        """Return what the two nodes exert on the member when all three modes are zero."""

    def forces(self, modes: Triple, s: float, *, before: bool) -> Triple:
        """Return N, V and M at s, just before or just after whatever acts there."""

    def displacement(self, modes: Triple, start: Triple, s: float) -> Triple:
        """Return the movement at s in the axes of the start, from the movement there."""

    def start_forces(self, modes: Triple) -> Triple:
        """Return what the start node transmits, as N, V and M."""


def on_nodes(start: Triple, end: Triple) -> EndForces:
    """Return the end forces that go with N, V and M at the two ends."""
    return -start[0], start[1], -start[2], end[0], -end[1], end[2]
