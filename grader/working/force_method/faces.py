"""The displacement of each face of an inner cut, along its own unit force."""

from collections.abc import Iterator
from functools import partial

from grader.quantities.units import FORCE, MOMENT
from grader.working.algebra.formulas import ONE, Expr
from grader.working.algebra.steps import Step
from grader.working.force_method import words
from grader.working.force_method.method import Solved
from grader.working.model.loads import Force, LoadCase
from grader.working.mohr.integral import Integral
from solver.force_method import Cut


def face_displacement(solved: Solved, index: int, *, is_before: bool) -> Expr:
    """Return how far one face of a redundant's cut moves. It is also minus the other face's movement."""
    value = _integral(solved, index, is_before=is_before).whole
    if isinstance(value, Step):
        value.routes = partial(_from_other_face, solved, index, is_before=is_before)
    return value


def _from_other_face(solved: Solved, index: int, *, is_before: bool) -> Iterator[Expr]:
    yield -_integral(solved, index, is_before=not is_before).whole


def _integral(solved: Solved, index: int, *, is_before: bool) -> Integral:
    system = solved.system
    context = system.context

    def make() -> Integral:
        unit = context.determinate_state(system.freed, _one_sided_case(solved, index, is_before=is_before))
        describe = partial(words.face, index, system.is_moment(index), is_before=is_before)
        return Integral(unit, solved.final_state, solved.case, describe, context.methods)

    return context.once((solved, "face", index, is_before), make)


def _one_sided_case(solved: Solved, index: int, *, is_before: bool) -> LoadCase:
    system = solved.system
    cut, at = system.freed[index]
    assert isinstance(cut, Cut)
    axis = system.model.axes[cut.member]
    at = axis.snap(at)
    tangent = axis.direction(at)
    direction = {"axial": tangent, "shear": tangent.normal.times(-1), "moment": None}[cut.force]
    # A bar has no joints until a load stands on it.
    loaded = LoadCase((Force(cut.member, at, ONE, direction),))
    joints = system.context.plan(system.freed, loaded).assembly.joints[cut.member]
    rank = next(joint.position.rank for joint in joints if index in joint.released.values())
    load = Force(cut.member, at, ONE if is_before else -ONE, direction, rank=rank + (-0.5 if is_before else 0.5))
    title = partial(words.one_sided_state, index, is_before=is_before)
    return LoadCase(
        (load,), f"{index + 1}{'b' if is_before else 'a'}", title, MOMENT if system.is_moment(index) else FORCE
    )
