"""Random frames of irregular shape against PyNite, on what both can model."""

import random

import numpy as np
import pytest
from Pynite import FEModel3D

from solver import FIXED, PIN, Member, NodeLoad, PointLoad, Settlement, SpreadLoad, Structure, solve


def irregular_frame(source):
    bays = source.randint(1, 3)
    storeys = source.randint(1, 3)
    nodes = {
        f"{i},{j}": (5 * i + source.uniform(-1, 1), 4 * j + source.uniform(-1, 1))
        for i in range(bays + 1)
        for j in range(storeys + 1)
    }

    def member(*ends, may_hinge=False):
        first, second = (frozenset({"moment"} if may_hinge and source.random() < 0.3 else ()) for _ in ends)
        stiffness = {"EI": source.uniform(5e3, 8e4), "EA": source.uniform(2e5, 4e6)}
        return Member(*source.sample(ends, 2), **stiffness, start_release=first, end_release=second)

    def size():
        return source.uniform(-20, 20)

    members = {f"c{i},{j}": member(f"{i},{j}", f"{i},{j + 1}") for i in range(bays + 1) for j in range(storeys)}
    for i, j in np.ndindex(bays, storeys):
        members[f"g{i},{j}"] = member(f"{i},{j + 1}", f"{i + 1},{j + 1}", may_hinge=True)
    supports = {f"{i},0": source.choice([FIXED, PIN]) if i else FIXED for i in range(bays + 1)}
    loads = [NodeLoad(node, Fx=size(), Fy=size(), M=size()) for node in source.sample(list(nodes), 2)]
    loads.append(Settlement("0,0", dx=size() / 2000, dy=size() / 2000, rz=size() / 9000))
    for name in members:
        start = source.uniform(0, 0.9)
        end = source.uniform(1, 2)
        loads.append(PointLoad(name, source.uniform(0.1, 1.9), Fx=size(), Fy=size(), M=size()))
        loads.append(SpreadLoad(name, qx=(size(), size()), qy=(size(), size()), start=start, end=end))
    return Structure(nodes=nodes, members=members, supports=supports, loads=tuple(loads))


def solved_by_pynite(structure):
    model = FEModel3D()
    model.add_material("unit", E=1, G=1, nu=0.3, rho=0)
    for node, (x, y) in structure.nodes.items():
        model.add_node(node, x, y, 0)
        hold = structure.supports[node].hold if node in structure.supports else ()
        model.def_support(node, "x" in hold, "y" in hold, True, True, True, "rz" in hold)
    for name, member in structure.members.items():
        model.add_section(name, A=member.EA, Iy=member.EI, Iz=member.EI, J=member.EI)
        model.add_member(name, member.start, member.end, "unit", name)
        model.def_releases(name, Rzi=bool(member.start_release), Rzj=bool(member.end_release))
    for load in structure.loads:
        if isinstance(load, Settlement):
            for direction, size in {"DX": load.dx, "DY": load.dy, "RZ": load.rz}.items():
                model.def_node_disp(load.node, direction, size)
        elif isinstance(load, SpreadLoad):
            for direction, ramp in {"FX": load.qx, "FY": load.qy}.items():
                model.add_member_dist_load(load.member, direction, *ramp, load.start, load.end)
        else:
            for direction, size in {"FX": load.Fx, "FY": load.Fy, "MZ": load.M}.items():
                if isinstance(load, NodeLoad):
                    model.add_node_load(load.node, direction, size)
                else:
                    model.add_member_pt_load(load.member, direction, size, load.at)
    model.analyze_linear(check_stability=False, sparse=False)
    return model


def differences(seed):
    """For each kind of value, the largest difference as a share of the largest value."""
    structure = irregular_frame(random.Random(seed))
    solution = solve(structure)
    pynite = solved_by_pynite(structure)

    def at_node(node, *keys):
        return [getattr(pynite.nodes[node], key)["Combo 1"] for key in keys]

    def in_member(name):
        member = pynite.members[name]
        # PyNite takes compression as positive, and turns its y axis upwards whichever way the member runs.
        flip = member.T()[2, 2]
        return -member.axial(1.95), flip * member.shear("Fy", 1.95), -flip * member.moment("Mz", 1.95)

    pairs = {
        "reactions": [(solution.reaction(n), at_node(n, "RxnFX", "RxnFY", "RxnMZ")) for n in structure.supports],
        "movements": [
            ((*solution.translation(n), solution.rotation(n)), at_node(n, "DX", "DY", "RZ")) for n in structure.nodes
        ],
        "sections": [(solution.forces(name, 1.95), in_member(name)) for name in structure.members],
    }
    return {kind: np.abs(np.diff(values, axis=1)).max() / np.abs(values).max() for kind, values in pairs.items()}


@pytest.mark.parametrize("seed", range(20))
def test_a_random_frame_agrees_with_pynite(seed):
    assert max(differences(seed).values()) < 1e-9
