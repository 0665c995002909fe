"""Decide which equation of which free body gives each unknown force. The loads play no part in that."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

import numpy as np

from grader.questions.methods import Method
from grader.working.algebra.steps import NoWorkingError
from grader.working.statics.bodies import Assembly, Constraint, ForceInBar, ReactionOf, Subject
from grader.working.statics.sums import FORCES_ALONG_X, FORCES_ALONG_Y, Balance, balance_without
from solver.arithmetic.linear import independent


class Equilibrium(NamedTuple):
    """One equation: a sum for the free body with these sites."""

    sites: int
    balance: Balance


class Move(NamedTuple):
    """Some unknowns, and as many equations that hold only them and forces that are found earlier."""

    number: int
    unknowns: Sequence[Constraint]
    equations: Sequence[Equilibrium]


class Plan:
    """The order in which a person would find the unknown forces of an assembly.

    What is asked is found as early as it can be, in the order of the page, so that the later of two reactions
    follows from the earlier.

    Args:
        assembly: The bodies and the forces between them.
        asked: The forces that the questions ask for, each with its prescribed methods. "joints" and "sections" count.
    """

    def __init__(self, assembly: Assembly, asked: Mapping[Subject, Collection[Method]]) -> None:
        self.assembly = assembly
        self._methods = asked
        self._moves: dict[Constraint, Move] = {}
        self._needed: dict[int, list[Constraint]] = {}
        unknowns = [constraint for constraint in assembly.constraints if constraint.redundant is None]
        by_subject = {constraint.subject: constraint for constraint in unknowns}
        self._asked = [by_subject[subject] for subject in asked if subject in by_subject]
        self._unknown = dict.fromkeys(unknowns)

    def move_for(self, constraint: Constraint) -> Move:
        """Return the move that gives an unknown. The plan is made only as far as that."""
        while constraint not in self._moves:
            unknowns, equations = self._next_move()
            move = Move(len(self._moves), unknowns, equations)
            for unknown in unknowns:
                self._moves[unknown] = move
                del self._unknown[unknown]
        return self._moves[constraint]

    def needed_by(self, move: Move) -> list[Constraint]:
        """Return the unknowns that must be found before a move."""
        if move.number not in self._needed:
            self._needed[move.number] = [
                other
                for sites, balance in move.equations
                for other, _sign in self.assembly.acting_on(sites)
                if other.redundant is None and other not in move.unknowns and balance.holds(other)
            ]
        return self._needed[move.number]

    def other_equations(self, constraint: Constraint) -> Iterator[Equilibrium]:
        """Yield the equations from which a person might also find a force, once they know all the others."""
        for sites in self._plain_bodies(constraint):
            yield Equilibrium(sites, FORCES_ALONG_X)
            yield Equilibrium(sites, FORCES_ALONG_Y)
            if isinstance(constraint.subject, ForceInBar) and sites.bit_count() == 1:
                continue
            points = {other.points[0].values: other.points[0] for other, _sign in self.assembly.acting_on(sites)}
            yield from (Equilibrium(sites, Balance(None, pole)) for pole in points.values())

    def _next_move(self) -> tuple[Sequence[Constraint], Sequence[Equilibrium]]:
        asked = [constraint for constraint in self._asked if constraint in self._unknown]
        for constraint, bodies in self._attempts(asked):
            for sites in bodies:
                if balance := self._balance(sites, [constraint]):
                    return [constraint], [Equilibrium(sites, balance)]
        for pair in combinations(dict.fromkeys([*asked, *self._unknown]), 2):
            if pair[0].points == pair[1].points and (equations := self._pair_equations(pair)):
                return pair, equations
        return self._all_together()

    def _attempts(self, asked: list[Constraint]) -> Iterator[tuple[Constraint, Iterable[int]]]:
        """Yield each unknown with the free bodies to try for it, the most wanted first."""
        others = [constraint for constraint in self._unknown if constraint not in asked]
        for constraint in asked[:1]:
            yield constraint, self._bodies_for_asked(constraint)
        for constraint in others:
            if isinstance(constraint.subject, ReactionOf):
                yield constraint, self._plain_bodies(constraint)
        # An asked reaction comes before a joint that would only lead round to it.
        for constraint in asked[1:]:
            if isinstance(constraint.subject, ReactionOf) and isinstance(asked[0].subject, ForceInBar):
                yield constraint, self._plain_bodies(constraint)
        for constraint in others:
            if not isinstance(constraint.subject, ReactionOf):
                yield constraint, self._plain_bodies(constraint)
        for constraint in asked[1:]:
            yield constraint, self._bodies_for_asked(constraint)
        for constraint in self._unknown:
            yield constraint, self._sections_through(constraint)

    def _bodies_for_asked(self, constraint: Constraint) -> Iterator[int]:
        methods = self._methods[constraint.subject]
        if "sections" in methods:
            yield from self._sections_through(constraint)
        yield from self._plain_bodies(constraint)
        if "joints" not in methods:
            yield from self._sections_through(constraint)

    def _plain_bodies(self, constraint: Constraint) -> list[int]:
        """Return the whole structure for a reaction, and the bodies that a force acts on, the least loaded first."""
        assembly = self.assembly
        bodies = [body for body in assembly.bodies if constraint.sign_on(body)]
        if constraint.minus:
            return sorted(bodies, key=lambda body: len(assembly.acting_on(body)))
        return list(dict.fromkeys([assembly.everything, *bodies]))

    def _balance(self, sites: int, wanted: Sequence[Constraint]) -> Balance | None:
        acting = [constraint for constraint, _sign in self.assembly.acting_on(sites)]
        others = [constraint for constraint in acting if constraint in self._unknown and constraint not in wanted]
        present = [constraint for constraint in wanted if constraint in acting]
        return balance_without(self.assembly.model, others, present) if present else None

    def _pair_equations(self, pair: Sequence[Constraint]) -> list[Equilibrium]:
        """Return two equations for the two forces at a pin or a hinge, as in a frame with its feet at two levels."""
        equations = []
        for sites in self._plain_bodies(pair[0]):
            if balance := self._balance(sites, pair):
                equations.append(Equilibrium(sites, balance))
        chosen = self._independent(equations, pair)
        return chosen if len(chosen) == len(pair) else []

    def _all_together(self) -> tuple[list[Constraint], list[Equilibrium]]:
        """Return all the remaining unknowns as one system, as a complex truss needs."""
        unknowns = list(self._unknown)
        equations = []
        for body in self.assembly.bodies:
            for constraint, _sign in self.assembly.acting_on(body)[:1]:
                balances = (FORCES_ALONG_X, FORCES_ALONG_Y, Balance(None, constraint.points[0]))
                equations += [Equilibrium(body, balance) for balance in balances]
        chosen = self._independent(equations, unknowns)
        if len(chosen) < len(unknowns):
            raise NoWorkingError
        return unknowns, chosen

    def _independent(self, equations: list[Equilibrium], unknowns: Sequence[Constraint]) -> list[Equilibrium]:
        rows = (
            np.array([unknown.sign_on(sites) * balance.of_constraint(unknown).value for unknown in unknowns])
            for sites, balance in equations
        )
        return [equations[index] for index in independent(rows)]

    @cached_property
    def _loops(self) -> dict[tuple[int, int], int]:
        """For each bar or joint, the independent loops that pass through it, one bit for each.

        Some of them part the structure in two exactly when each loop passes through an even number of them.
        """
        assembly = self.assembly
        edges = dict.fromkeys((force.plus, force.minus) for force in assembly.constraints if force.minus)
        loops = dict.fromkeys(edges, 0)
        # The edges on the way from the first body to each site, along a spanning tree.
        paths = {assembly.bodies[0]: frozenset[tuple[int, int]]()}
        body_of = {site: next(body for body in assembly.bodies if body & site) for edge in edges for site in edge}
        waiting = list(edges)
        while ready := [edge for edge in waiting if body_of[edge[0]] in paths or body_of[edge[1]] in paths]:
            for edge in ready:
                waiting.remove(edge)
                first, second = sorted((body_of[site] for site in edge), key=lambda body: body not in paths)
                if second not in paths:
                    paths[second] = paths[first] | {edge}
                    continue
                for passed in (paths[first] ^ paths[second]) | {edge}:
                    loops[passed] |= 1 << len(waiting)
        return loops

    def _sections_through(self, constraint: Constraint) -> Iterator[int]:
        """Yield both sides of each section through a bar or a joint and at most two more, the smaller sides first."""
        if not constraint.minus:
            return
        loops = self._loops
        edge = (constraint.plus, constraint.minus)
        others = [other for other in loops if other != edge]
        cuts: list[Sequence[tuple[int, int]]] = [(edge,)] if not loops[edge] else []
        cuts += [(edge, other) for other in others if loops[other] == loops[edge] != 0]
        cuts += [(edge, *pair) for pair in combinations(others, 2) if loops[pair[0]] ^ loops[pair[1]] == loops[edge]]
        sides = {self._side(site, cut) for cut in cuts for site in edge}
        yield from sorted(
            (side for side in sides if constraint.sign_on(side)), key=lambda side: (side.bit_count(), side)
        )

    def _side(self, site: int, cut: Sequence[tuple[int, int]]) -> int:
        side = self.assembly.reach(site)
        kept = [plus | minus for plus, minus in self._loops if (plus, minus) not in cut]
        while crossing := [ends for ends in kept if ends & side and ends & ~side]:
            for ends in crossing:
                if ends & ~side:
                    side |= self.assembly.reach(ends & ~side)
        return side
