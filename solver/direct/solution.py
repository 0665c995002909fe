"""Read a solution from the solved equations."""

from collections.abc import Sequence

from solver.axes import turned
from solver.direct.results import Results
from solver.force_state import Components
from solver.loads import Load, SortedLoads
from solver.members.general import GeneralSpan
from solver.members.places import Places
from solver.members.rod import Rod
from solver.model import Structure, Triple
from solver.solution import Solution


class DirectSolution(Solution):
    """A solution found by the direct route."""

    def __init__(self, structure: Structure, loads: Sequence[Load], results: Results) -> None:
        self.structure = structure
        self.loads = loads
        self._results = results

    def _places(self, member: str) -> Places:
        return self._results.span(member).places

    def _section(self, member: str, at: float, *, before: bool) -> Triple:
        return self._results.span(member).forces(self._results.modes(member), at, before=before)

    def _support_forces(self, node: str) -> Sequence[float]:
        return self._results.reaction(node)

    def displacement(self, member: str, at: float) -> Components:
        at = self._locate(member, at)
        span = self._results.span(member)
        ends = self._results.ends(member)
        # An exact place is the end only if its formula agrees too, so that the difference is false.
        if at == span.axis.length and not at - span.axis.length:
            return Components(*turned(ends[3], ends[4], *span.axis.direction(at)), ends[5])
        along, across, rotation = span.displacement(self._results.modes(member), (ends[0], ends[1], ends[2]), at)
        return Components(*turned(along, across, span.axis.cos, span.axis.sin), rotation)

    def _node_movement(self, node: str) -> Sequence[float]:
        return self._results.displacement(node)

    def _member_energy(self, member: str) -> float:
        span = self._results.span(member)
        if isinstance(span, GeneralSpan):
            rod = span.rod
            loading = span.loading
        else:
            rod = Rod(member, span.member, span.axis, span.places)
            loading = rod.loading(SortedLoads(self.loads).on(member))
        forces = rod.fields(span.start_forces(self._results.modes(member)), loading)
        return forces.work(rod.strains(forces)) / 2

    def _member_rotation(self, member: str, *, at_end: bool) -> float:
        return self._results.ends(member)[5 if at_end else 2]
