"""Finds the reactions of three equal spans under a uniform load, as formulas in q, l and EI.

Each function returns their values at q = l = 1.
"""

from solver import PIN, ROLLER, Member, SpreadLoad, Structure, solve
from solver.exact import exactly, formula, symbols


def by_epura() -> list[float]:
    q, span, stiffness = symbols(q=1, l=1, EI=1)
    members = {name: Member(name[0], name[1], EI=stiffness) for name in ("AB", "BC", "CD")}
    beam = Structure(
        nodes={name: (index * span, 0) for index, name in enumerate("ABCD")},
        members=members,
        supports={"A": PIN, "B": ROLLER, "C": ROLLER, "D": ROLLER},
        loads=tuple(SpreadLoad(name, qy=(-q, -q)) for name in members),
    )
    solution = solve(exactly(beam))
    reactions = [solution.reaction(node).y for node in "ABCD"]
    assert all("q*l" in formula(reaction) for reaction in reactions)
    return list(map(float, reactions))


def by_sympy() -> list[float]:
    import sympy
    from sympy.core.cache import clear_cache
    from sympy.physics.continuum_mechanics.beam import Beam

    clear_cache()
    q, span, modulus, inertia = sympy.symbols("q l E I", positive=True)
    beam = Beam(3 * span, modulus, inertia)
    reactions = [beam.apply_support(index * span, "roller" if index else "pin") for index in range(4)]
    beam.apply_load(-q, 0, 0)
    beam.solve_for_reaction_loads(*reactions)
    return [float(beam.reaction_loads[reaction].subs({q: 1, span: 1})) for reaction in reactions]
