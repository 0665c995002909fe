"""Problem files for random structures, with questions of every usual kind."""

import json
from dataclasses import replace
from random import Random

from grader import ProblemError, make_variant, parse_problem
from solver import Misfit, NodeLoad, PointLoad, Settlement, SolverError, SpreadLoad, Temperature, indeterminacy
from solver.force_method import Cut, choose_redundants
from tests.solver import random_structures

# Past this, nobody works by hand.
MOST_REDUNDANTS = 4


def random_variant(seed, *, shapes=False, more_questions=None):
    """A solved variant. `more_questions(random, structure)` may add questions, which come first."""
    random = Random(seed)
    while True:
        try:
            structure = _structure(random, shapes)
            questions = (more_questions(random, structure) if more_questions else {}) | _questions(random, structure)
            variant = make_variant(parse_problem(as_file(structure, questions)))
            variant.verify()
        except (ProblemError, SolverError):
            continue
        return variant


def _structure(random, shapes):
    while True:
        structure = random_structures.frame(random, most=5)
        if shapes:
            structure = random_structures.with_shapes(random, structure)
        if indeterminacy(structure) > MOST_REDUNDANTS:
            continue
        structure = random_structures.with_member_loads(random, random_structures.with_simple_loads(random, structure))
        return replace(structure, loads=tuple(random.sample(structure.loads, min(4, len(structure.loads)))))


def _questions(random, structure):
    def place():
        member = random.choice(list(structure.members))
        return {"member": member, "at": random.choice(["start", "end", round(0.4 * structure.axis(member).length, 2)])}

    def reaction():
        node = random.choice(list(structure.supports))
        return {"ask": "reaction", "node": node, "along": random.choice(sorted(structure.supports[node].hold))}

    questions = {}
    if choose_redundants(structure) and random.random() < 0.5:
        redundants = random_structures.random_redundants(random, structure)
        questions["fm"] = {"ask": "force_method", "redundants": list(map(_redundant, redundants))}
    questions |= {"R1": reaction(), "R2": reaction()}
    for force in "moment", "shear", "axial":
        questions[force] = {"ask": force, **place(), "side": random.choice(["before", "after"])}
    questions["peak"] = {"ask": "max_moment", "member": place()["member"]}
    questions["w"] = {"ask": "displacement", **place(), "along": random.choice(["x", "y", "rz"])}
    questions["gap"] = {"ask": "distance_change", "between": random.sample(list(structure.nodes), 2)}
    return questions


def _redundant(redundant):
    if isinstance(redundant, Cut):
        return {"member": redundant.member, "at": redundant.at, "force": redundant.force}
    return {"support": redundant.node, "along": redundant.along}


def as_file(structure, questions):
    """The text of a problem file for one of the solver's structures."""
    supports = {
        node: {"hold": sorted(support.hold), "springs": dict(support.springs), "angle": support.angle}
        for node, support in structure.supports.items()
    }
    written = {
        "nodes": structure.nodes,
        "members": {name: _member(member) for name, member in structure.members.items()},
        "hinges": sorted(structure.hinges),
        "supports": supports,
        "loads": list(map(_load, structure.loads)),
        "analysis": structure.analysis,
    }
    haunches = {member.EI(0) for member in structure.members.values() if callable(member.EI)}
    parameters = {f"EI{stiffness:.0f}": f"{stiffness} kN*m^2" for stiffness in haunches}
    file = {"format": 1, "title": "Random", "parameters": parameters, "structure": written, "questions": questions}
    return json.dumps(file)


def _member(member):
    written = {"from": member.start, "to": member.end, "EI": member.EI or "rigid"}
    if callable(member.EI):
        written["EI"] = f"EI{member.EI(0):.0f}*(1 + xi)^3"
    written |= {key: getattr(member, key) for key in ("EA", "GA", "alpha", "depth") if getattr(member, key)}
    written["release"] = {member.start: sorted(member.start_release), member.end: sorted(member.end_release)}
    if member.bar:
        written["type"] = "bar"
    if member.arc:
        written["arc"] = {"centre": member.arc.centre, "turn": member.arc.turn, "thick": member.arc.thick}
    if member.parabola:
        written["parabola"] = {"rise": member.parabola.rise, "secant": member.parabola.secant}
    return written


def _load(load):
    def sizes(*keys):
        return {key: getattr(load, key) for key in keys if getattr(load, key) not in (0, (0, 0))}

    match load:
        case NodeLoad():
            return {"node": load.node, **sizes("Fx", "Fy", "M")}
        case PointLoad():
            return {"member": load.member, "at": load.at, **sizes("Fx", "Fy", "M")}
        case SpreadLoad():
            extent = {"from": load.start, "to": "end" if load.end is None else load.end}
            return {"member": load.member, **sizes("qx", "qy", "qn", "qt"), **extent, "projected": load.projected}
        case Temperature():
            return {"member": load.member, "t_top": load.top, "t_bottom": load.bottom}
        case Misfit():
            return {"member": load.member, "misfit": load.excess}
        case Settlement():
            return {"support": load.node, **sizes("dx", "dy", "rz")}
