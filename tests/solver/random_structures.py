"""Random frames on a grid of 4 × 3 m cells, where members in line, parallel supports and exact zeros are common."""

import math
from dataclasses import replace

from hypothesis import settings
from hypothesis import strategies as st

from solver import (
    FIXED,
    PIN,
    ROLLER,
    Arc,
    Member,
    Misfit,
    NodeLoad,
    Parabola,
    PointLoad,
    Settlement,
    SolverError,
    SpreadLoad,
    Structure,
    Support,
    Temperature,
    solve,
)
from solver.force_method import Cut, FreedSupport
from solver.force_method.choice import first_admissible
from solver.force_method.statics import Statics, make_rods

USUAL = {"EI": [5e3, 2e4, 8e4, 3e4, None], "EA": [4e5, 2e6, None], "GA": [None, None, 3e5], "spring": [2e3, 5e4]}
EXTREME = {
    "EI": [1, 5e3, 2e4, 1e12, 1e15, None],
    "EA": [2e6, 1e12, 1e15, 1e15, 1e20, None],
    "GA": [None, None, None, 3e5, 1e15],
    "spring": [0.1, 5e4, 1e15],
}
_STEPS = [(1, 0), (-1, 0), (0, 1), (0, -1), (1, 1), (-1, 1), (1, -1), (-1, -1)]
_RELEASES = [()] * 14 + [("moment",)] * 3 + [("shear",), ("axial",), ("axial", "moment")]
# Their sines and cosines are short decimals.
_ANGLES = [0, 0, 0, math.pi / 2, math.atan2(3, 4), math.atan2(-4, 3)]


def frame(random, stiffness=USUAL, most=7):
    """It may be a mechanism."""
    cells = [(0, 0)]
    pairs = []
    for _ in range(random.randint(1, most)):
        first = random.choice(cells)
        step = random.choice(_STEPS)
        second = first[0] + step[0], first[1] + step[1]
        if second not in cells:
            cells.append(second)
        if {first, second} not in map(set, pairs):
            pairs.append(random.sample([first, second], 2))
    names = dict(zip(cells, "ABCDEFGH", strict=False))
    members = {
        names[start] + names[end]: Member(
            names[start],
            names[end],
            **{key: random.choice(stiffness[key]) for key in ("EI", "EA", "GA")},
            bar=random.random() < 0.08,
            start_release=frozenset(random.choice(_RELEASES)),
            end_release=frozenset(random.choice(_RELEASES)),
            alpha=1.2e-5,
            depth=0.4,
        )
        for start, end in pairs
    }
    supported = random.sample(list(names.values()), random.randint(1, min(4, len(names))))
    return Structure(
        nodes={name: (4 * x, 3 * y) for (x, y), name in names.items()},
        members=members,
        supports={node: _support(random, stiffness) for node in supported},
        hinges=frozenset(node for node in names.values() if random.random() < 0.08),
    )


def _support(random, stiffness):
    hold = random.choice([FIXED, FIXED, PIN, PIN, ROLLER, Support(frozenset({"y", "rz"}))]).hold
    loose = [along for along in ("x", "y", "rz") if along not in hold and random.random() < 0.2]
    springs = {along: random.choice(stiffness["spring"]) for along in loose}
    return Support(hold, springs=springs, angle=random.choice(_ANGLES))


def with_simple_loads(random, structure):
    """One to three loads, of the kinds that `stiffness_method` takes."""

    def load():
        node = random.choice(list(structure.nodes))
        member = random.choice(list(structure.members))
        size = random.choice([-17, -6, 5, 11, 23])
        return random.choice(
            [
                NodeLoad(node, **{random.choice(["Fx", "Fy", "M"]): size}),
                NodeLoad(node, Fx=4 * size, Fy=3 * size),
                SpreadLoad(member, qn=(size, size)),
                Temperature(member, top=size, bottom=random.choice([size, -size, 30])),
                Misfit(member, size / 1000),
                Settlement(random.choice(list(structure.supports)), **{random.choice(["dx", "dy", "rz"]): size / 1000}),
            ]
        )

    return replace(structure, loads=tuple(load() for _ in range(random.randint(1, 3))))


def with_member_loads(random, structure):
    """Adds point and partial loads, often exactly at an end or at the middle."""
    loads = []

    def size():
        return random.uniform(-20, 20)

    for name in structure.members:
        length = structure.axis(name).length
        start, end = sorted(random.sample([0, length / 2, length, random.uniform(0.1, 0.9) * length], 2))
        ramps = {key: (size(), size()) for key in random.sample(["qx", "qy", "qn", "qt"], 2)}
        ramps["projected"] = random.random() < 0.25
        loads += random.sample(
            [
                PointLoad(name, random.choice([start, end]), Fx=size(), Fy=size(), M=size()),
                SpreadLoad(name, start=start, end=end, **ramps),
            ],
            random.randint(1, 2),
        )
    return replace(structure, loads=(*structure.loads, *loads))


def with_shapes(random, structure, kinds=("arc", "thick", "parabola", "haunch")):
    """Makes about half of the members curved or haunched."""

    def shaped(member):
        start, end = (complex(*structure.nodes[node]) for node in (member.start, member.end))
        kind = random.choice([None, random.choice(kinds)])
        if kind in ("arc", "thick"):
            centre = (start + end) / 2 + (end - start) * 1j * random.choice([0, 0.5, -0.5, 1.5])
            is_thick = kind == "thick" and member.EI is not None
            return replace(member, arc=Arc((centre.real, centre.imag), random.choice(["cw", "ccw"]), thick=is_thick))
        if kind == "parabola" and start.real != end.real:
            return replace(member, parabola=Parabola(rise=random.choice([-1, 0.5, 3]), secant=random.random() < 0.5))
        if kind == "haunch" and member.EI:
            return replace(member, EI=lambda xi: member.EI * (1 + xi) ** 3)
        return member

    return replace(structure, members={name: shaped(member) for name, member in structure.members.items()})


def stable_frame(random, stiffness=USUAL, *, shapes=False):
    """A stable frame, under every kind of load."""
    for _ in range(500):
        bare = with_shapes(random, frame(random, stiffness)) if shapes else frame(random, stiffness)
        structure = with_member_loads(random, with_simple_loads(random, bare))
        try:
            solve(structure)
        except SolverError:
            continue
        return structure
    raise AssertionError("every frame was refused")


def random_redundants(random, structure):
    """A valid set, with cuts at ends, at middles (where loads often sit) and elsewhere."""
    candidates = [
        FreedSupport(node, along)
        for node, support in structure.supports.items()
        for along in sorted({*support.hold, *support.springs})
    ]
    for name in structure.members:
        places = [share * structure.axis(name).length for share in (0, 0.29, 0.5, 1)]
        candidates += (Cut(name, at, force) for at in places for force in ("axial", "shear", "moment"))
    random.shuffle(candidates)
    return [candidates[index] for index in first_admissible(Statics(structure, make_rods(structure, ())), candidates)]


randoms = st.randoms(use_true_random=True)
frames = randoms.map(lambda random: stable_frame(random, shapes=random.random() < 0.5))
seeded = settings(derandomize=True, deadline=None, max_examples=60, database=None)
