"""The force method against the direct route and against itself, on random frames."""

from dataclasses import replace
from random import Random

import numpy as np
import pytest
from hypothesis import assume, given, settings

from solver import Freedom, SolverError, buckling, solve
from solver.arithmetic.round_off import net
from solver.direct.solution import DirectSolution
from solver.force_method import Cut, ForceMethod, RoutesDisagreeError, cross_check, mohr_integral
from solver.loads import scaled
from tests.solver.random_structures import frames, random_redundants, randoms, seeded, stable_frame


def all_forces(state):
    lengths = {name: state.structure.axis(name).length for name in state.structure.members}
    return np.array([state.forces(name, share * length) for name, length in lengths.items() for share in (0, 0.41, 1)])


def assert_same(actual, expected, scale=0):
    np.testing.assert_allclose(actual, expected, 0, 1e-7 * max(np.abs(expected).max(initial=0), scale))


@seeded
@given(frames)
def test_the_two_routes_agree(structure):
    assert cross_check(solve(structure)) < 1e-9


@settings(seeded, max_examples=15)
@given(frames)
def test_the_two_routes_agree_in_second_order(structure):
    try:
        factor = buckling(structure).factor
    except SolverError:
        assume(False)
    loads = tuple(scaled(load, factor / 2) for load in structure.loads)
    assert cross_check(solve(replace(structure, analysis="second_order", loads=loads))) < 1e-6


def test_the_check_notices_a_wrong_solution():
    structure = stable_frame(Random(1))
    other = solve(structure, loads=[scaled(load, 1.0001) for load in structure.loads])
    with pytest.raises(RoutesDisagreeError):
        cross_check(DirectSolution(structure, structure.loads, other._results))


@seeded
@given(frames, randoms)
def test_any_two_primary_systems_agree(structure, random):
    expected = all_forces(solve(structure))
    for redundants in None, random_redundants(random, structure), random_redundants(random, structure):
        method = ForceMethod(structure, redundants)
        assert_same(all_forces(method.final_state), expected)
        units = [value * all_forces(method.unit_state(index)) for index, value in enumerate(method.values)]
        # Forces that only rigid parts feel are no part of the sum, and they do no work on anything.
        elastic = [member.EI is not None for member in structure.members.values() for _place in range(3)]
        assert_same(sum(units, all_forces(method.load_state))[elastic, 2], expected[elastic, 2], np.abs(expected).max())


@seeded
@given(frames, randoms)
def test_the_terms_add_up_and_the_canonical_equations_hold(structure, random):
    method = ForceMethod(structure, random_redundants(random, structure))
    for i, row in enumerate(method.flexibility):
        terms = [term.value for term in method.load_terms(i)]
        assert_same(sum(terms), method.load_displacements[i], max(map(abs, terms), default=0))
        assert_same([sum(term.value for term in method.flexibility_terms(i, j)) for j in range(len(row))], row)
        products = np.multiply(row, method.values)
        assert_same(-products.sum(), method.load_displacements[i], np.abs(products).max())


@seeded
@given(frames, randoms)
def test_mohrs_integral_gives_any_displacement_on_any_primary_system(structure, random):
    member = random.choice(list(structure.members))
    freedom = Freedom(
        member, random.choice(["x", "y", "rz"]), random.choice([0, 0.3, 1]) * structure.axis(member).length
    )
    redundants = random_redundants(random, structure)
    terms = [term.value for term in mohr_integral(structure, [freedom.unit_load(structure)], redundants)]
    assert_same(sum(terms), freedom.displacement(solve(structure)), max(map(abs, terms), default=0))


@seeded
@given(frames, randoms)
def test_each_side_of_a_cut_gives_the_displacement_there(structure, random):
    method = ForceMethod(structure, random_redundants(random, structure))
    solution = solve(structure)
    for index, cut in enumerate(method.redundants):
        if isinstance(cut, Cut):
            x, y, rz = solution.displacement(cut.member, cut.at)
            cos, sin = structure.axis(cut.member).direction(cut.at)
            moved = {"axial": net(x * cos, y * sin), "shear": net(x * sin, -y * cos), "moment": rz}[cut.force]
            before, after = ([term.value for term in terms] for terms in method.side_terms(index))
            assert_same([sum(before), sum(after)], [moved, -moved], max(map(abs, before + after), default=0))


@seeded
@given(frames, randoms)
def test_a_trial_with_the_right_redundants_is_the_solution(structure, random):
    method = ForceMethod(structure, random_redundants(random, structure))
    solution = solve(structure)
    trial = method.trial(method.values)
    places = [(name, share * structure.axis(name).length) for name in structure.members for share in (0, 0.41, 1)]

    def movements(result):
        of_sections = [result.displacement(*place) for place in places]
        of_nodes = [(*result.translation(node), 0) for node in structure.nodes]
        return of_sections + of_nodes

    assert_same(movements(trial), movements(solution), 1e-6)
    assert_same(trial.energy(), solution.energy(), 1e-9)
