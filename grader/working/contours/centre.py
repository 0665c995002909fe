"""The elastic centre, the moments of inertia about it, its principal axes and the points of the core."""

from collections.abc import Callable, Iterator
from functools import cached_property, partial
from typing import NamedTuple

from grader.i18n import gettext as _
from grader.working.algebra.formulas import PI, ZERO, Expr, Function, Mistake, Slip, difference, slippable, sqrt, total
from grader.working.algebra.steps import Describe, Stage, Step, step_for
from grader.working.contours import centre_words as words
from grader.working.model.axes import Line
from grader.working.model.geometry import NOWHERE, Vector
from grader.working.model.structure import Model
from grader.working.mohr.flexibility import weight_moment
from solver.contours.path import find_path

# The coordinates whose product each moment of inertia sums, by their indices.
_FACTORS = {"Jx": (1, 1), "Jy": (0, 0), "Jxy": (0, 1)}
# A product of inertia below this share of Jx + Jy is zero.
_ROUND_OFF = 1e-10


class Weight(NamedTuple):
    """The elastic weight of a member or of an elastic clamp.

    One that is even along a straight line has a `middle`, and the `reach` from one end to the other.
    """

    owner: str
    size: Expr
    middle: Vector | None
    reach: Vector = NOWHERE
    is_member: bool = True


class Centre:
    """The members as heavy lines of weight ds/EI.

    Attributes:
        path: The structure's one contour, or None if it has none and all members count.
    """

    def __init__(self, model: Model) -> None:
        self.model = model
        self.path = find_path(model.structure)
        self.stage = Stage(lambda: _("Elastic centre"))

    @cached_property
    def weights(self) -> list[Weight]:
        structure = self.model.structure
        members = self.path.members if self.path else structure.members
        weights = [self._of_member(name) for name in members if structure.members[name].EI is not None]
        if self.path and self.path.is_ring:
            return weights
        for node, support in structure.supports.items():
            if "rz" in support.springs:
                size = Step(1 / self.model.spring(node, "rz"), partial(words.clamp_weight, node), self.stage)
                weights.append(Weight(node, size, self.model.nodes[node], is_member=False))
        return weights

    @cached_property
    def area(self) -> Expr:
        """F, the sum of the weights."""
        if len(self.weights) == 1:
            return self.weights[0].size
        return Step(self._sum(lambda weight: weight.size), words.whole_weight, self.stage)

    @cached_property
    def point(self) -> Vector:
        return Vector(self._coordinate(0), self._coordinate(1))

    def arm(self, point: Vector) -> Vector:
        """Return a point's coordinates from the centre. A zero stays in the formula, since a slip may move it."""
        arms = []
        for index, coordinate in enumerate(point):
            line = self._lines[index]
            arms.append(coordinate - self.point[index] if line is None else difference(coordinate, line))
        return Vector(*arms)

    def inertia(self, name: str) -> Expr:
        """Return Jx, Jy or Jxy."""
        return self.model.once((self, name), partial(self._inertia, name))

    @cached_property
    def is_skew(self) -> bool:
        """Whether x and y are not the principal axes."""
        return abs(self.inertia("Jxy").value) > _ROUND_OFF * (self.inertia("Jx").value + self.inertia("Jy").value)

    @cached_property
    def principal(self) -> dict[str, Expr]:
        """The angle of the principal axes, Ju and Jv."""
        stage = Stage(lambda: _("Principal axes"))
        jx, jy, jxy = map(self.inertia, _FACTORS)
        if not self.is_skew:
            formulas = {"angle": ZERO, "Ju": jx, "Jv": jy}
            return {name: Step(formulas[name], partial(words.unturned, name), stage) for name in formulas}
        excess = jy - jx
        turn = Function("atan", 2 * jxy / excess) / 2 if excess.value else PI / 4
        angle = Step(turn, words.angle, stage)
        cos = Function("cos", angle)
        sin = Function("sin", angle)
        product = jxy * Function("sin", 2 * angle)
        by_angle = {"Ju": jx * cos**2 + jy * sin**2 - product, "Jv": jx * sin**2 + jy * cos**2 + product}
        radius = Step(sqrt((excess / 2) ** 2 + jxy**2), words.radius, stage)
        steps: dict[str, Expr] = {"angle": angle}

        def routes(name: str) -> list[Expr]:
            return [by_angle[name], jx + jy - steps["Jv" if name == "Ju" else "Ju"]]

        for name, formula in by_angle.items():
            sign = 1 if formula.value > (jx.value + jy.value) / 2 else -1
            describe = partial(words.principal_inertia, name)
            steps[name] = Step((jx + jy) / 2 + sign * radius, describe, stage, routes=partial(routes, name))
        return steps

    def core_point(self, first: str, second: str) -> Vector:
        """Return the antipole of the line through two nodes."""
        stage = Stage(partial(words.core_stage, first, second))
        start = self.model.nodes[first]
        along = self.model.nodes[second].measured_from(start)
        arm = self.arm(start)
        # Each intercept is where the line cuts an axis through the centre. It has none on an axis parallel to it.
        intercepts: dict[int, Expr] = {}
        for index, other in (0, 1), (1, 0):
            if along[other] is not ZERO:
                formula = arm[index] - arm[other] * along[index] / along[other]
                intercepts[index] = Step(formula, partial(words.intercept, first + second, "xy"[index]), stage)
        product = self.inertia("Jxy") if self.is_skew else ZERO
        coordinates = []
        for index, name in enumerate(("Jy", "Jx")):
            shift = total((self.inertia(name) if axis == index else product) / cut for axis, cut in intercepts.items())
            describe = partial(words.core_point, first + second, "xy"[index])
            coordinates.append(Step(self.point[index] - shift / self.area, describe, stage))
        return Vector(*coordinates)

    def _of_member(self, name: str) -> Weight:
        model = self.model
        axis = model.axes[name]
        describe = partial(words.member_weight, name)
        if not isinstance(axis, Line) or model.spec.members[name].varies:
            return Weight(name, Step(weight_moment(model, name), describe, self.stage), None)
        stiffness = model.stiffness(name, "moment")
        assert stiffness is not None
        size = Step(axis.length / stiffness, describe, self.stage)
        return Weight(name, size, point_between(axis.start, axis.end, 1 / 2), axis.end.measured_from(axis.start))

    @cached_property
    def _lines(self) -> list[Expr | None]:
        """The x and the y that all weights share, each None if they do not."""
        points = []
        for weight in self.weights:
            if not weight.is_member:
                points.append(self.model.nodes[weight.owner])
            elif isinstance(axis := self.model.axes[weight.owner], Line):
                points += [axis.start, axis.end]
            else:
                return [None, None]
        columns = zip(*points, strict=True)
        return [column[0] if len({item.value for item in column}) == 1 else None for column in columns]

    def _coordinate(self, index: int) -> Expr:
        letter = "xy"[index]
        if (line := self._lines[index]) is not None:
            return step_for(line, partial(words.coordinate, letter), self.stage)

        def static_moment(weight: Weight) -> Expr:
            if weight.middle:
                return weight.size * weight.middle[index]
            formula = weight_moment(self.model, weight.owner, 1 - index, index)
            return step_for(formula, partial(words.static_moment, letter, weight.owner), self.stage)

        return step_for(self._sum(static_moment) / self.area, partial(words.coordinate, letter), self.stage)

    def _inertia(self, name: str) -> Expr:
        first, second = _FACTORS[name]
        if self._lines[first] is not None or self._lines[second] is not None:
            return ZERO
        whole: Describe = partial(words.inertia, name)

        def of_weight(weight: Weight) -> Expr:
            if weight.middle:
                spread = _product(weight.reach, first, second) / 12
                formula = weight.size * (_product(self.arm(weight.middle), first, second) + spread)
            else:
                formula = weight_moment(self.model, weight.owner, 2 - first - second, first + second, self.point)
            if len(self.weights) == 1:
                return formula
            return step_for(formula, partial(words.inertia_of, name, weight.owner), self.stage)

        return step_for(self._sum(of_weight), whole, self.stage)

    def _sum(self, term: Callable[[Weight], Expr]) -> Expr:
        terms = []
        for weight in self.weights:
            may_be_left_out = weight.is_member and len(self.weights) > 1
            formula = term(weight)
            terms.append(slippable(formula, partial(left_out, weight.owner, term)) if may_be_left_out else formula)
        return total(terms)


def centre_of(model: Model) -> Centre:
    return model.once("elastic centre", partial(Centre, model))


def point_between(start: Vector, end: Vector, share: float) -> Vector:
    """Return the point at a share of the way from one point to another."""
    return start.plus(end.measured_from(start).times(share))


def left_out(member: str, scope: object) -> Iterator[Slip]:
    """Yield the slip of leaving a member out: of one sum, and of all."""
    yield Mistake("member_left_out", member, scope), 0
    yield Mistake("member_left_out", member), 0


def _product(vector: Vector, first: int, second: int) -> Expr:
    return vector[first] ** 2 if first == second else vector[first] * vector[second]
