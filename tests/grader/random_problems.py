"""Problem files for the solver's random frames."""

import json

from grader import make_variant, parse_problem
from solver import Misfit, NodeLoad, PointLoad, Settlement, SpreadLoad
from solver.force_method import Cut, choose_redundants
from solver.loads import sizes
from tests.solver.random_structures import stable_frame


def _load(load):
    if isinstance(load, Misfit):
        return {"member": load.member, "misfit": load.excess}
    fields = {}
    for key, values in sizes(load).items():
        name = {"top": "t_top", "bottom": "t_bottom"}.get(key, key)
        fields[name] = list(values) if len(values) > 1 else values[0]
    if isinstance(load, NodeLoad | Settlement):
        return {"node" if isinstance(load, NodeLoad) else "support": load.node} | fields
    if isinstance(load, SpreadLoad):
        fields |= {"from": load.start, "to": "end" if load.end is None else load.end, "projected": load.projected}
    return {"member": load.member} | fields | ({"at": load.at} if isinstance(load, PointLoad) else {})


def _member(member):
    numbers = {key: getattr(member, key) for key in ("EA", "GA", "alpha", "depth") if getattr(member, key)}
    release = {member.start: sorted(member.start_release), member.end: sorted(member.end_release)}
    return numbers | {
        "from": member.start,
        "to": member.end,
        "EI": member.EI or "rigid",
        "type": "bar" if member.bar else "beam",
        "release": release,
    }


def _redundant(redundant):
    if isinstance(redundant, Cut):
        return {"member": redundant.member, "at": redundant.at, "force": redundant.force}
    return {"support": redundant.node, "along": redundant.along}


def as_written(redundants):
    return [_redundant(redundant) for redundant in redundants]


def as_variant(structure, questions):
    """Only clamps move, since a file may not move a support in a direction that it does not hold."""
    held = [
        load
        for load in structure.loads
        if not isinstance(load, Settlement) or len(structure.supports[load.node].hold) == 3
    ]
    section = {
        "nodes": structure.nodes,
        "members": {name: _member(member) for name, member in structure.members.items()},
        "supports": {
            node: {"hold": sorted(support.hold), "springs": support.springs, "angle": support.angle}
            for node, support in structure.supports.items()
        },
        "hinges": sorted(structure.hinges),
        "loads": list(map(_load, held)),
    }
    return make_variant(
        parse_problem(json.dumps({"format": 1, "title": "Random", "structure": section, "questions": questions}))
    )


def indeterminate_variant(random, most=3):
    """It asks for the force method by the student's own primary system, and then for a moment and a displacement."""
    while not 0 < len(choose_redundants(structure := stable_frame(random))) <= most:
        pass
    member = random.choice(list(structure.members))
    questions = {
        "fm": {"ask": "force_method", "student_chooses": True},
        "M": {"ask": "moment", "member": member, "at": 0.37},
        "v": {"ask": "displacement", "member": member, "at": 1.41, "along": "y"},
    }
    return as_variant(structure, questions)
