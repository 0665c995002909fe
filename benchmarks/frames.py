"""Builds and solves one frame in each solver.

Each function returns the reactions (x, y, rz) of the feet, from left to right. A node is named "i,j" for the i-th line
of columns and the j-th floor, both counted from 0.
"""

from itertools import pairwise

from solver import FIXED, Member, NodeLoad, SpreadLoad, Structure, solve

BAY = 6.0
STOREY = 4.0
EA = 2e6
EI = 4e4
GIRDER_LOAD = 10.0
SIDE_LOAD = 20.0


def by_epura(bays: int, storeys: int) -> list[float]:
    nodes = {}
    floors = []
    for j in range(storeys + 1):
        floor = [f"{i},{j}" for i in range(bays + 1)]
        floors.append(floor)
        for i, node in enumerate(floor):
            nodes[node] = (BAY * i, STOREY * j)
    members: dict[str, Member] = {}
    loads: list[NodeLoad | SpreadLoad] = []
    for below, floor in pairwise(floors):
        loads.append(NodeLoad(floor[0], Fx=SIDE_LOAD))
        for i, node in enumerate(floor):
            members[f"c{node}"] = Member(below[i], node, EI=EI, EA=EA)
            if i > 0:
                members[f"g{node}"] = Member(floor[i - 1], node, EI=EI, EA=EA)
                loads.append(SpreadLoad(f"g{node}", qy=(-GIRDER_LOAD, -GIRDER_LOAD)))
    feet = floors[0]
    solution = solve(Structure(nodes=nodes, members=members, supports=dict.fromkeys(feet, FIXED), loads=tuple(loads)))
    reactions: list[float] = []
    for foot in feet:
        reactions.extend(solution.reaction(foot))
    return reactions


def by_pynite(bays: int, storeys: int) -> list[float]:
    from Pynite import FEModel3D

    model = FEModel3D()
    model.add_material("unit", E=1, G=1, nu=0.3, rho=0)
    model.add_section("all", A=EA, Iy=EI, Iz=EI, J=EI)
    for j in range(storeys + 1):
        for i in range(bays + 1):
            node = model.add_node(f"{i},{j}", BAY * i, STOREY * j, 0)
            # The feet are fixed, and every node is held in the plane.
            is_foot = j == 0
            model.def_support(node, is_foot, is_foot, True, True, True, is_foot)
            if j > 0:
                model.add_member(f"c{node}", f"{i},{j - 1}", node, "unit", "all")
            if i > 0 and j > 0:
                model.add_member(f"g{node}", f"{i - 1},{j}", node, "unit", "all")
                model.add_member_dist_load(f"g{node}", "FY", -GIRDER_LOAD, -GIRDER_LOAD)
        if j > 0:
            model.add_node_load(f"0,{j}", "FX", SIDE_LOAD)
    # Its dense solver is the faster one on the small frames.
    model.analyze_linear(check_stability=True, sparse=bays > 3)
    reactions = []
    for i in range(bays + 1):
        foot = model.nodes[f"{i},0"]
        reactions += [forces["Combo 1"] for forces in (foot.RxnFX, foot.RxnFY, foot.RxnMZ)]
    return reactions


def by_anastruct(bays: int, storeys: int) -> list[float]:
    from anastruct import SystemElements

    model = SystemElements(EA=EA, EI=EI)
    for j in range(1, storeys + 1):
        for i in range(bays + 1):
            model.add_element([[BAY * i, STOREY * (j - 1)], [BAY * i, STOREY * j]])
            if i > 0:
                girder = model.add_element([[BAY * (i - 1), STOREY * j], [BAY * i, STOREY * j]])
                model.q_load(-GIRDER_LOAD, girder, "y")
        model.point_load(model.find_node_id([0, STOREY * j]), Fx=SIDE_LOAD)
    feet = [model.find_node_id([BAY * i, 0]) for i in range(bays + 1)]
    model.add_support_fixed(feet)
    model.solve()
    reactions = []
    for foot in feet:
        reactions += [-model.get_node_results_system(foot)[key] for key in ("Fx", "Fy", "Tz")]
    return reactions
