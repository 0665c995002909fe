"""How the nodes of a structure with added restraints move: its hinged scheme."""

from collections.abc import Iterator, Sequence
from typing import TypeAlias

from grader.working.algebra.formulas import ONE, ZERO, Expr, total
from grader.working.algebra.steps import NoWorkingError
from grader.working.displacement_method.members import free_curvature, free_lengthening, line_of
from grader.working.model.geometry import ALONG_X, ALONG_Y, Vector
from grader.working.model.loads import LoadCase, Movement
from grader.working.model.structure import Model
from solver.displacement_method import Restraint
from solver.displacement_method.choice import rigidly_joined
from solver.model import DIRECTIONS

# A sum of the nodes' movements, each with its factor.
Form: TypeAlias = dict[Restraint, Expr]
Movements: TypeAlias = dict[Restraint, Expr]

_NEGLIGIBLE = 1e-10


class Scheme:
    """The conditions that the supports, the restraints and the rigid parts put on the movements of the nodes.

    Attributes:
        overhangs: The member and the inner node of each node of a branch that ends free, from the tips inwards.
        members: The other members.
        pins: The nodes that turn freely at the end of one member, each with that member.
        loose: The movements that nothing prescribes. They are found anew in each state.

    Raises:
        NoWorkingError: A member is not standard, or a restraint holds nothing new.
    """

    def __init__(self, model: Model, restraints: Sequence[Restraint]) -> None:
        self.model = model
        self.restraints = restraints
        structure = model.structure
        if model.is_shaft or structure.analysis != "first_order":
            raise NoWorkingError
        self.members = list(structure.members)
        self.overhangs: dict[str, tuple[str, str]] = {}
        while self._cut_off_a_tip():
            pass
        self.pins: dict[str, str] = {}
        self._joined: dict[str, list[str]] = {}
        self._freedoms: list[Restraint] = []
        for node in structure.nodes:
            if node not in self.overhangs:
                self._add_node(node)
        # Each movement in terms of the loose ones, and of the right sides of the conditions by their numbers.
        self._solved: dict[Restraint, dict[Restraint | int, Expr]] = {}
        conditions = [form for form, _size in self._conditions(LoadCase(()))]
        self._first_restraint = len(conditions)
        for number, form in enumerate(conditions):
            self._eliminate(form, number)
        for number, restraint in enumerate(restraints, len(conditions)):
            if restraint not in self._freedoms or not self._eliminate({restraint: ONE}, number):
                raise NoWorkingError
        self.loose = [freedom for freedom in self._freedoms if freedom not in self._solved]

    def ends(self, member: str) -> tuple[str, str]:
        properties = self.model.structure.members[member]
        return properties.start, properties.end

    def far_node(self, member: str, node: str) -> str:
        start, end = self.ends(member)
        return end if node == start else start

    def is_clamped(self, member: str, node: str) -> bool:
        """Return whether a member's end turns with a joint that resists it."""
        return member in self._joined[node] and node not in self.pins

    def lengthening(self, member: str) -> Form:
        return self._relative(member, line_of(self.model, member).tangent)

    def chord_rotation(self, member: str) -> Form:
        line = line_of(self.model, member)
        return self._relative(member, line.tangent.normal.times(1 / line.length))

    def along_support(self, node: str) -> Iterator[tuple[Restraint, Form]]:
        """Yield each of a support's own directions, with the node's movement along it."""
        for along in DIRECTIONS:
            direction = self.model.support_direction(node, along)
            yield Restraint(node, along), _along(node, direction) if direction else {Restraint(node, "rz"): ONE}

    def unit_movements(self, moved: Restraint) -> Movements:
        """Return the movements when one restraint or one loose movement is 1."""
        if moved in self.loose:
            return self._movements({moved: ONE})
        return self._movements({self._first_restraint + self.restraints.index(moved): ONE})

    def forced_movements(self, case: LoadCase) -> Movements:
        """Return the movements from settlement, temperature and misfit."""
        return self._movements({number: size for number, (_form, size) in enumerate(self._conditions(case))})

    def with_overhangs(self, movements: Movements) -> Movements:
        """Add the movements of the overhangs, each of which moves with its root as one body."""
        moved = dict(movements)
        for tip, (_member, root) in reversed(self.overhangs.items()):
            turn = moved.get(Restraint(root, "rz"), ZERO)
            arm = self.model.nodes[tip].measured_from(self.model.nodes[root])
            moved[Restraint(tip, "x")] = moved.get(Restraint(root, "x"), ZERO) - turn * arm.y
            moved[Restraint(tip, "y")] = moved.get(Restraint(root, "y"), ZERO) + turn * arm.x
            moved[Restraint(tip, "rz")] = turn
        return moved

    def _cut_off_a_tip(self) -> bool:
        structure = self.model.structure
        held = {*structure.supports, *(restraint.node for restraint in self.restraints)}
        for node in structure.nodes:
            meeting = [member for member in self.members if node in self.ends(member)]
            if node not in held and len(meeting) == 1:
                self.overhangs[node] = (meeting[0], self.far_node(meeting[0], node))
                self.members.remove(meeting[0])
                return True
        return False

    def _add_node(self, node: str) -> None:
        structure = self.model.structure
        joined = [member for member in rigidly_joined(structure, node) if member in self.members]
        self._joined[node] = joined
        self._freedoms += [Restraint(node, "x"), Restraint(node, "y")]
        rotation = Restraint(node, "rz")
        is_held = rotation in self.restraints or (
            node in structure.supports and structure.supports[node].restrains("rz")
        )
        if is_held or len(joined) > 1:
            self._freedoms.append(rotation)
        elif joined:
            self.pins[node] = joined[0]

    def _relative(self, member: str, direction: Vector) -> Form:
        start, end = self.ends(member)
        return _along(end, direction) | _along(start, direction.times(-1))

    def _conditions(self, case: LoadCase) -> Iterator[tuple[Form, Expr]]:
        """Yield each sum of movements that is prescribed, with its size under a case."""
        model = self.model
        for node, support in model.structure.supports.items():
            for direction, form in self.along_support(node):
                if support.restrains(direction.along) and direction.along not in support.springs:
                    yield form, measure(form, settlements(case))
        for member in self.members:
            properties = model.structure.members[member]
            if properties.EA is None:
                yield self.lengthening(member), free_lengthening(model, member, case)
            if properties.EI is not None:
                continue
            for node, sign in zip(self.ends(member), (-1, 1), strict=True):
                if self.is_clamped(member, node):
                    form = {freedom: -factor for freedom, factor in self.chord_rotation(member).items()}
                    angle = sign * free_curvature(model, member, case) * model.axes[member].length / 2
                    yield form | {Restraint(node, "rz"): ONE}, angle

    def _eliminate(self, form: Form, number: int) -> bool:
        """Solve a condition for one movement. Return False if it says nothing new."""
        row: dict[Restraint | int, Expr] = {number: -ONE}
        for freedom, factor in form.items():
            _add(row, self._solved.get(freedom, {freedom: ONE}), factor)
        pivots = [key for key in row if isinstance(key, Restraint)]
        if not pivots:
            return False
        pivot = max(pivots, key=lambda key: (key.along == "rz", abs(row[key].value)))
        divisor = row.pop(pivot)
        solution = {key: -factor / divisor for key, factor in row.items()}
        for other in self._solved.values():
            if pivot in other:
                _add(other, solution, other.pop(pivot))
        self._solved[pivot] = solution
        return True

    def _movements(self, sizes: dict[Restraint | int, Expr]) -> Movements:
        movements = {}
        for freedom in self._freedoms:
            factors = self._solved.get(freedom, {freedom: ONE})
            movements[freedom] = total(factor * sizes[key] for key, factor in factors.items() if key in sizes)
        return movements


def measure(form: Form, movements: Movements) -> Expr:
    """Return a sum of movements. One that cancels by geometry alone is `ZERO`."""
    result = total(factor * movements.get(freedom, ZERO) for freedom, factor in form.items())
    return ZERO if result.is_fixed and not result.value else result


def settlements(case: LoadCase) -> Movements:
    """Return the movements of the supports, along the global axes."""
    movements: Movements = {}
    for load in case.loads:
        if isinstance(load, Movement):
            freedom = Restraint(load.node, load.along)
            movements[freedom] = movements.get(freedom, ZERO) + load.size
    return movements


def _along(node: str, direction: Vector) -> Form:
    form = {Restraint(node, "x"): direction.dot(ALONG_X), Restraint(node, "y"): direction.dot(ALONG_Y)}
    return {freedom: factor for freedom, factor in form.items() if factor is not ZERO}


def _add(row: dict[Restraint | int, Expr], other: dict[Restraint | int, Expr], times: Expr) -> None:
    for key, factor in other.items():
        row[key] = row.get(key, ZERO) + factor * times
        if abs(row[key].value) < _NEGLIGIBLE:
            del row[key]
