"""The canonical equations Σ dij·Xj + Di = 0, and displacements by Mohr's integral."""

from collections.abc import Iterable, Sequence
from functools import cached_property

import numpy as np

from solver.arithmetic.round_off import Array, cleaned, net_product, net_sum
from solver.arithmetic.scalars import Symbolic
from solver.axes import turned
from solver.errors import SolverError, sentence
from solver.force_method.bent import BentPrimary
from solver.force_method.choice import choose_redundants
from solver.force_method.primary import Primary
from solver.force_method.redundants import Cut, Redundant, check_redundant
from solver.force_method.states import State, Term, product
from solver.force_method.statics import NO_ACTION, Action, Statics, make_rods
from solver.force_method.trial import Trial
from solver.force_state import ForceState
from solver.loads import Cause, Load, PointLoad, SpreadLoad
from solver.members.beam_column import require_below_critical
from solver.members.rod import Tier
from solver.model import DIRECTIONS, Structure, mapped
from solver.preconditions import checked_loads


class ForceMethod:
    """Without `redundants`, `choose_redundants` picks them. `cause` and `loads` are as in `solve`.

    Redundants are numbered from 0 here. In second order, every state but the unit states that stand first in a product
    is bent by the structure's axial forces, and a redundant shear is the force across the unbent axis.
    """

    def __init__(
        self,
        structure: Structure,
        redundants: Sequence[Redundant] | None = None,
        *,
        cause: Cause | None = None,
        loads: Iterable[Load] | None = None,
    ) -> None:
        self.structure, self.loads = structure, checked_loads(structure, cause, loads)
        self.redundants = tuple(choose_redundants(structure) if redundants is None else redundants)
        for redundant in self.redundants:
            check_redundant(structure, redundant)
        like = next(iter(structure.nodes.values()))[0]
        if isinstance(like, Symbolic):
            self.redundants = mapped(self.redundants, like.constant)
        self._build(())

    def _build(self, further: Sequence[Load]) -> None:
        """`further` loads only add their places."""
        structure = self.structure
        is_bent = structure.analysis == "second_order"
        rods = make_rods(structure, (*self.loads, *further, *(structure.loads if is_bent else ())), self.redundants)
        self._primary = Primary(Statics(structure, rods), self.redundants)
        self._bent = BentPrimary(self._primary, self.redundants) if is_bent else None
        if self._bent:
            require_below_critical(self._bent.critical_factor)
            self._primary = self._bent.primary
        self._statics = self._primary.statics
        self._action = self._statics.action(self.loads)
        self._primary.refuse_conflict(self._action)
        self._units = self._primary.unit_states[:, : len(self.redundants)]

    def _actual(self, unknowns: Array, action: Action, *, is_closed: bool = False) -> tuple[Array, Action]:
        return self._bent.amplified(unknowns, action, is_closed=is_closed) if self._bent else (unknowns, action)

    @cached_property
    def _balanced(self) -> Array:
        return self._primary.state(self._action)

    @cached_property
    def _loaded(self) -> tuple[Array, Action]:
        return self._actual(self._balanced, self._action)

    @cached_property
    def _actual_units(self) -> list[tuple[Array, Action]]:
        return [self._actual(unknowns, NO_ACTION) for unknowns in self._units.T]

    @cached_property
    def _final(self) -> tuple[Array, Action]:
        return self._actual(self._primary.final(self._action), self._action, is_closed=True)

    def _gaps(self, unknowns: Array, action: Action) -> tuple[float, ...]:
        statics = self._statics
        deformed = net_sum(
            statics.deformed(unknowns[:, None], Tier.ELASTIC)[:, 0], statics.imposed(action, Tier.ELASTIC)
        )
        return tuple(net_product(self._units.T, deformed).tolist())

    @cached_property
    def flexibility(self) -> tuple[tuple[float, ...], ...]:
        """dij"""
        rows = [self._gaps(*state) for state in self._actual_units]
        if self._bent and rows:
            roots = np.sqrt(np.abs(np.diagonal(rows)))
            rows = list(map(tuple, cleaned(np.array(rows), np.outer(roots, roots)).tolist()))
        return tuple(rows)

    @cached_property
    def load_displacements(self) -> tuple[float, ...]:
        """Di, from load, temperature, misfit and every support movement, the freed support's own included."""
        return self._gaps(*self._loaded)

    @cached_property
    def _all_values(self) -> list[float]:
        statics, (unknowns, action), redundants = self._statics, self._final, self._primary.redundants
        from_loads = statics.known(action, redundants)[len(statics.matrix) :]
        values: list[float] = net_sum(net_product(statics.rows(redundants), unknowns), -from_loads).tolist()
        return values

    @property
    def values(self) -> tuple[float, ...]:
        """Xi"""
        return tuple(self._all_values[: len(self.redundants)])

    def trial(self, values: Sequence[float]) -> Trial:
        """What follows from these values of the redundants, right or wrong."""
        sizes = np.array([*values, *self._all_values[len(self.redundants) :]], dtype=self._units.dtype)
        unknowns = net_sum(self._balanced, net_product(self._primary.unit_states, sizes))
        return Trial(self._primary, *self._actual(unknowns, self._action))

    def trial_like(self, other: ForceState) -> Trial:
        """The same forces as in a first-order state of this structure and these loads, on this primary system."""
        values = []
        for each in self.redundants:
            if isinstance(each, Cut):
                at_end = each.at == self.structure.axis(each.member).length
                values.append(
                    getattr(
                        other.forces(each.member, each.at, each.side or ("before" if at_end else "after")), each.force
                    )
                )
            else:
                (x, y, rz), (cos, sin) = other.reaction(each.node), self.structure.node_axes(each.node)
                values.append((*turned(x, y, cos, -sin), rz)[DIRECTIONS.index(each.along)])
        return self.trial(values)

    @property
    def load_state(self) -> State:
        return State(self._statics, *self._loaded)

    def unit_state(self, index: int) -> State:
        return State(self._statics, self._units[:, index], NO_ACTION)

    def bent_unit_state(self, index: int) -> State:
        """With what the axial forces add in second order; otherwise it is the unit state."""
        return State(self._statics, *self._actual_units[index])

    @property
    def final_state(self) -> State:
        return State(self._statics, *self._final)

    def flexibility_terms(self, first: int, second: int) -> tuple[Term, ...]:
        return product(self.unit_state(first), self.bent_unit_state(second))

    def load_terms(self, index: int) -> tuple[Term, ...]:
        return product(self.unit_state(index), self.load_state)

    def one_sided_states(self, index: int) -> tuple[State, State]:
        """The unit state of an inner cut in halves: with only the face before the cut loaded, then the other."""
        cut = self.redundants[index]
        if not isinstance(cut, Cut):
            raise SolverError(sentence("X{number} is a reaction, so it has no two sides.", number=str(index + 1)))
        statics, axis = self._statics, self._statics.rods[cut.member].axis
        along, across, couple = {"axial": (1, 0, 0), "shear": (0, -1, 0), "moment": (0, 0, 1)}[cut.force]
        x, y = turned(along, across, *axis.direction(cut.at))
        states = []
        # A load on the face before the cut has acted by the time that the freed force is zero.
        for sign, side in (
            (1, Cut(cut.member, cut.at, cut.force, "after")),
            (-1, Cut(cut.member, cut.at, cut.force, "before")),
        ):
            action = statics.action([PointLoad(cut.member, cut.at, Fx=sign * x, Fy=sign * y, M=sign * couple)])
            redundants = [side if number == index else each for number, each in enumerate(self._primary.redundants)]
            unknowns = self._primary.balanced(statics.known(action, redundants)[:, np.newaxis])[:, 0]
            states.append(State(statics, unknowns, action))
        return states[0], states[1]

    def side_terms(self, index: int) -> tuple[tuple[Term, ...], tuple[Term, ...]]:
        """The displacement of each face of an inner cut along its own unit force. Together they make zero."""
        before, after = self.one_sided_states(index)
        return product(before, self.final_state), product(after, self.final_state)


def mohr_integral(
    structure: Structure,
    unit_loads: Iterable[Load],
    redundants: Sequence[Redundant] | None = None,
    *,
    cause: Cause | None = None,
    loads: Iterable[Load] | None = None,
) -> tuple[Term, ...]:
    """The displacement that `unit_loads` work on, term by term. They act on the primary system."""
    return product(*mohr_states(ForceMethod(structure, redundants, cause=cause, loads=loads), unit_loads))


def mohr_states(given: ForceMethod, unit_loads: Iterable[Load]) -> tuple[State, State]:
    """The unit state and the final state, on the same stretches."""
    unit, method = checked_loads(given.structure, "load", unit_loads), given
    if any(isinstance(load, PointLoad | SpreadLoad) for load in unit):
        method = ForceMethod(given.structure, given.redundants, loads=given.loads)
        method._build(unit)
    action = method._statics.action(unit)
    return State(method._statics, method._primary.state(action), action), method.final_state
