"""The flexibility and the stiffness matrix, and the displacements that follow from them."""

from collections.abc import Sequence
from functools import partial
from typing import TypeAlias

from grader.i18n import gettext as _
from grader.quantities.printing import Symbol
from grader.quantities.units import FORCE, MOMENT
from grader.questions.displacement import Displacement
from grader.questions.kind import subscript
from grader.questions.matrices import Matrix
from grader.working import displacements, forces
from grader.working.algebra.equations import solve_steps
from grader.working.algebra.formulas import ONE, ZERO, Expr, total
from grader.working.algebra.steps import Description, NoWorkingError, Stage, Step, step_for
from grader.working.context import Context
from grader.working.displacement_method import questions
from grader.working.model.loads import Force, LoadCase
from grader.working.mohr.integral import Integral
from grader.working.mohr.words import whole_hints
from grader.working.statics.degree import degree
from solver.displacement_method import Restraint

Directions: TypeAlias = tuple[Displacement, ...]
Cells: TypeAlias = list[list[Expr]]


def cell(context: Context, ask: Matrix) -> Expr:
    """Return the step for one part of a matrix."""
    row, column = ask.cells[ask.part]
    return _matrix(context, ask.directions, is_stiffness=ask.is_stiffness)[row][column]


def inverse_flexibility(context: Context, directions: Directions, row: int, column: int) -> Expr:
    """Return a stiffness from the flexibilities along the same directions."""

    def make() -> Cells:
        return _inverse(_by_mohr(context, directions), directions, is_stiffness=True)

    return context.once(("inverse flexibility", _keys(context, directions)), make)[row][column]


def displacement(context: Context, ask: Displacement, case: LoadCase) -> Expr | None:
    """Return a displacement from the last matrix asked before it, or None unless all loads act along that matrix."""
    [key] = _keys(context, (ask,))
    earlier = []
    for question in context.questions.values():
        if isinstance(question.ask, Displacement) and _keys(context, (question.ask,)) == (key,):
            break
        if isinstance(question.ask, Matrix) and key in _keys(context, question.ask.directions):
            earlier.append(question.ask)
    for matrix in reversed(earlier):
        keys = _keys(context, matrix.directions)
        found = context.once(("along", keys, matrix.is_stiffness, case), partial(_movements, context, matrix, case))
        if found is not None:
            return found[keys.index(key)]
    return None


def restraints_of(directions: Directions) -> tuple[Restraint, ...]:
    """Return the directions as restraints, or nothing if one of them is inside a member."""
    restraints = tuple(Restraint(ask.where, ask.along) for ask in directions if isinstance(ask.where, str))
    return restraints if len(restraints) == len(directions) else ()


def directions_of(context: Context, restraints: Sequence[Restraint]) -> Directions:
    return tuple(Displacement(restraint.node, restraint.along, context.model.is_shaft) for restraint in restraints)


def _keys(context: Context, directions: Directions) -> tuple[object, ...]:
    return tuple(ask.freedom(context.model.structure, context.solve_cache.values) for ask in directions)


def _matrix(context: Context, directions: Directions, *, is_stiffness: bool) -> Cells:
    if context.model.structure.analysis != "first_order":
        raise NoWorkingError
    work = _stiffness if is_stiffness else _flexibility
    return context.once(("matrix", is_stiffness, _keys(context, directions)), partial(work, context, directions))


def _earlier(context: Context, directions: Directions, *, is_stiffness: bool) -> Matrix | None:
    """Return the last matrix on the page before this one that has all its directions."""
    keys = _keys(context, directions)
    found = None
    for question in context.questions.values():
        if isinstance(question.ask, Matrix):
            other_keys = _keys(context, question.ask.directions)
            if other_keys == keys and question.ask.is_stiffness == is_stiffness:
                break
            if set(keys) <= set(other_keys):
                found = question.ask
    return found


def _flexibility(context: Context, directions: Directions) -> Cells:
    source = _earlier(context, directions, is_stiffness=False)
    return _flexibility_from(context, source, directions) if source else _by_mohr(context, directions)


def _flexibility_from(context: Context, source: Matrix, directions: Directions) -> Cells:
    cells = _matrix(context, source.directions, is_stiffness=source.is_stiffness)
    keys = _keys(context, source.directions)
    if source.is_stiffness:
        cells = context.once(("inverse", keys), partial(_inverse, cells, source.directions, is_stiffness=False))
    indices = [keys.index(key) for key in _keys(context, directions)]
    return [[cells[row][column] for column in indices] for row in indices]


def _stiffness(context: Context, directions: Directions) -> Cells:
    if source := _earlier(context, directions, is_stiffness=True):
        return _inverse(_flexibility_from(context, source, directions), directions, is_stiffness=True)
    indices = range(len(directions))
    restraints = restraints_of(directions)
    system = questions.system_on(context, restraints) if restraints else None
    if system is None or (system.scheme.loose and not degree(context.model.structure)):
        return [[inverse_flexibility(context, directions, row, column) for column in indices] for row in indices]
    return [
        [system.sign(row) * system.sign(column) * system.stiffness(row, column) for column in indices]
        for row in indices
    ]


def _by_mohr(context: Context, directions: Directions) -> Cells:
    cases = [displacements.unit_case(context, direction) for direction in directions]
    freed = forces.main_system(context).freed
    cells = [[ZERO] * len(cases) for _case in cases]
    for row, case in enumerate(cases):
        for column in range(row, len(cases)):
            describe = partial(_describe, directions, row, column, is_stiffness=False, is_inverse=False)
            actual = forces.state_under(context, cases[column])
            integral = Integral(context.determinate_state(freed, case), actual, None, describe, context.methods)
            step = Step(ZERO, describe, integral.stage) if integral.whole is ZERO else integral.whole
            cells[row][column] = step
            cells[column][row] = step
    return cells


def _inverse(cells: Cells, directions: Directions, *, is_stiffness: bool) -> Cells:
    """Return the inverse of a symmetric matrix: by its determinant up to two rows, and else column by column."""
    stage = Stage(lambda: _("The inverse matrix"))
    describe = partial(_describe, directions, is_stiffness=is_stiffness, is_inverse=True)
    size = len(cells)
    if size == 1:
        return [[Step(1 / cells[0][0], partial(describe, 0, 0), stage)]]
    if size == 2:
        determinant = cells[0][0] * cells[1][1] - cells[0][1] ** 2
        first = Step(cells[1][1] / determinant, partial(describe, 0, 0), stage)
        mixed = Step(-cells[0][1] / determinant, partial(describe, 0, 1), stage)
        return [[first, mixed], [mixed, Step(cells[0][0] / determinant, partial(describe, 1, 1), stage)]]
    columns = []
    for column in range(size):
        constants = [-ONE if row == column else ZERO for row in range(size)]
        columns.append(solve_steps(cells, constants, [partial(describe, row, column) for row in range(size)], stage))
    return [[columns[max(row, column)][min(row, column)] for column in range(size)] for row in range(size)]


def _movements(context: Context, matrix: Matrix, case: LoadCase) -> list[Expr] | None:
    loads = _loads_along(matrix.directions, case)
    if loads is None:
        return None
    cells = _matrix(context, matrix.directions, is_stiffness=matrix.is_stiffness)
    stage = Stage(lambda: _("Displacements from the matrix"))
    describes = [partial(_describe_movement, context, direction, case) for direction in matrix.directions]
    if matrix.is_stiffness:
        return solve_steps(cells, [-load for load in loads], describes, stage)
    formulas = [total(factor * load for factor, load in zip(row, loads, strict=True)) for row in cells]
    return [step_for(formula, describe, stage) for formula, describe in zip(formulas, describes, strict=True)]


def _loads_along(directions: Directions, case: LoadCase) -> list[Expr] | None:
    """Return the load along each direction, or None if anything else acts."""
    places = [(direction.where, direction.along) for direction in directions]
    loads = [ZERO] * len(places)
    for load in case.loads:
        if not isinstance(load, Force) or load.at is not None:
            return None
        along = "rz"
        if load.direction is not None:
            along = "x" if load.direction.y is ZERO else "y"
        matching = [index for index, place in enumerate(places) if place == (load.target, along)]
        if not matching:
            return None
        loads[matching[0]] += load.size
    return loads


def _describe_movement(context: Context, ask: Displacement, case: LoadCase) -> Description:
    hints = (_("The loads act along the directions of the matrix, so use it."), _("u = δ·P, or K·u = P."))
    return displacements.describe_movement(context, ask, case)._replace(hints=hints)


def _describe(directions: Directions, row: int, column: int, *, is_stiffness: bool, is_inverse: bool) -> Description:
    first, second = (MOMENT if directions[index].is_angle else FORCE for index in (row, column))
    letter = "k" if is_stiffness else "δ"
    title = _("The stiffness {name}") if is_stiffness else _("The flexibility {name}")
    hints = whole_hints()
    if is_inverse:
        hints = (_("Invert the matrix that you have."), _("The stiffness matrix times the flexibility matrix is I."))
    return Description(
        f"{'k' if is_stiffness else 'd'}{row + 1}{column + 1}",
        Symbol(letter, f"{row + 1}{',' if max(row, column) >= 9 else ''}{column + 1}"),
        first * second / MOMENT if is_stiffness else MOMENT / first / second,
        title.format(name=letter + subscript(row + 1, column + 1)),
        hints,
    )
