"""The four reciprocal theorems, on random frames."""

from dataclasses import replace

import pytest
from hypothesis import given

from solver import Freedom, PointLoad, Settlement, solve
from tests.solver.random_structures import frames, randoms, seeded

DIRECTIONS = ("x", "y", "rz")


def elastic(structure):
    """So that no support movement meets a rigid part."""
    members = {
        name: replace(member, EI=member.EI or 9e3, EA=member.EA or 7e5) for name, member in structure.members.items()
    }
    return replace(structure, members=members)


def a_freedom(random, structure):
    member = random.choice(list(structure.members))
    return Freedom(member, random.choice(DIRECTIONS), random.choice([0, 0.5, 0.8, 1]) * structure.axis(member).length)


def a_movement(random, structure):
    """A unit movement of a support, and how to read the reaction that works on it."""
    node = random.choice(list(structure.supports))
    index = random.randrange(3)
    return Settlement(node, **{("dx", "dy", "rz")[index]: 1}), lambda solution: solution.reaction(node)[index]


def equal(value, scale):
    return pytest.approx(value, rel=1e-8, abs=1e-9 * scale)


@seeded
@given(frames, randoms)
def test_betti_the_works_are_reciprocal(structure, random):
    def loads():
        places = (a_freedom(random, structure) for _ in range(3))
        return [
            PointLoad(freedom.name, freedom.at, **{key: random.uniform(-9, 9) for key in ("Fx", "Fy", "M")})
            for freedom in places
        ]

    def work(forces, solution):
        moved = (solution.displacement(force.member, force.at) for force in forces)
        return sum(force.Fx * x + force.Fy * y + force.M * rz for force, (x, y, rz) in zip(forces, moved, strict=True))

    first = loads()
    second = loads()
    one = solve(structure, loads=first)
    other = solve(structure, loads=second)
    assert work(first, other) == equal(work(second, one), work(first, one) + work(second, other))
    assert one.energy() == equal(work(first, one) / 2, 0)  # Clapeyron


@seeded
@given(frames, randoms)
def test_maxwell_the_displacements_are_reciprocal(structure, random):
    first = a_freedom(random, structure)
    second = a_freedom(random, structure)
    one, other = (solve(structure, loads=[freedom.unit_load(structure)]) for freedom in (first, second))
    assert first.displacement(other) == equal(second.displacement(one), one.energy() + other.energy())


@seeded
@given(frames.map(elastic), randoms)
def test_rayleigh_the_reactions_are_reciprocal(structure, random):
    first, read_first = a_movement(random, structure)
    second, read_second = a_movement(random, structure)
    one = solve(structure, loads=[first])
    other = solve(structure, loads=[second])
    assert read_first(other) == equal(read_second(one), one.energy() + other.energy())


@seeded
@given(frames.map(elastic), randoms)
def test_gvozdev_a_reaction_is_minus_a_displacement(structure, random):
    freedom = a_freedom(random, structure)
    movement, read = a_movement(random, structure)
    loaded = solve(structure, loads=[freedom.unit_load(structure)])
    moved = solve(structure, loads=[movement])
    assert read(loaded) == equal(-freedom.displacement(moved), 1)
