"""The closed-form solution on a stretch of a beam-column: M = μ + A·cos αs + B·sin αs, and what follows from it."""

import math
from dataclasses import dataclass, replace
from itertools import pairwise

from grader.explanation.arithmetic import Term, factor, over, product
from grader.explanation.letters import function_name
from grader.quantities.printing import print_number
from grader.questions.case import Case
from solver import Solution, solve
from solver.arithmetic.round_off import net
from solver.loads import SortedLoads
from solver.members.free_strains import free_strains
from solver.model import Side

# Past this αl, cosh and sinh agree in more figures than are printed.
_TAUT = 8
_FIGURES_OF_ANGLE = 6


@dataclass(frozen=True)
class Wave:
    """The constants of a stretch's closed form.

    `force` is N, negative in compression, and `stiffness` is EI. μ = `mu` + `rise`·s, `curvature` is that from
    temperature, and `a` and `b` are A and B.
    """

    force: float
    stiffness: float
    q: float
    mu: float
    rise: float
    curvature: float
    a: float
    b: float

    @property
    def alpha(self) -> float:
        return math.sqrt(abs(self.force) / self.stiffness)

    @property
    def functions(self) -> tuple[str, str]:
        """The names of the two functions: circular in compression, hyperbolic in tension."""
        return ("cos", "sin") if self.force < 0 else ("cosh", "sinh")

    def _cos_and_sin(self, s: float) -> tuple[Term, Term]:
        angle = self.alpha * s
        printed = print_number(angle, _FIGURES_OF_ANGLE)
        cos, sin = (Term(f"{function_name(name)}({printed})", getattr(math, name)(angle)) for name in self.functions)
        return cos, sin

    def _versine(self, s: float) -> Term:
        """Return 1 − cos αs, or cosh αs − 1."""
        cos, _sin = self._cos_and_sin(s)
        if self.force < 0:
            return Term(f"(1 − {cos.working})", 1 - cos.value)
        return Term(f"({cos.working} − 1)", cos.value - 1)

    def moment(self, s: float) -> list[Term]:
        cos, sin = self._cos_and_sin(s)
        return [Term("", net(self.mu, self.rise * s)), _times(cos, self.a), _times(sin, self.b)]

    def shear(self, s: float) -> list[Term]:
        cos, sin = self._cos_and_sin(s)
        a = -self.a if self.force < 0 else self.a
        return [Term("", self.rise), _times(sin, self.alpha, a), _times(cos, self.alpha, self.b)]

    def turn(self, s: float) -> list[Term]:
        """Return the terms of the change of slope from the start, which is the integral of the curvature."""
        _cos, sin = self._cos_and_sin(s)
        polynomial = net(self.mu * s / self.stiffness, self.rise * s**2 / 2 / self.stiffness, self.curvature * s)
        below = product(self.alpha, self.stiffness)
        terms = [Term("", polynomial)]
        for term in _times(sin, self.a), _times(self._versine(s), self.b):
            terms.append(Term(over(term.working, below), term.value / self.alpha / self.stiffness))
        return terms

    def deflection(self, s: float) -> list[Term]:
        """Return the terms of the deflection from the tangent at the start."""
        _cos, sin = self._cos_and_sin(s)
        angle = print_number(self.alpha * s, _FIGURES_OF_ANGLE)
        working = f"({angle} − {sin.working})" if self.force < 0 else f"({sin.working} − {angle})"
        difference = Term(working, abs(sin.value - self.alpha * s))
        polynomial = net(self.mu / 2 / self.stiffness, self.rise * s / 6 / self.stiffness, self.curvature / 2) * s**2
        force = abs(self.force)
        terms = [Term("", polynomial)]
        for term in _times(self._versine(s), self.a), _times(difference, self.b):
            terms.append(Term(over(term.working, force), term.value / force))
        return terms


def _times(term: Term, *sizes: float) -> Term:
    return Term(product(*map(factor, sizes), term.working), math.prod(sizes) * term.value)


@dataclass(frozen=True)
class Stretch:
    """A length of a member between key sections. It has no `wave` if the closed form fails or it `is_taut`."""

    member: str
    start: float
    end: float
    wave: Wave | None = None
    is_taut: bool = False


def stretches(case: Case) -> list[Stretch]:
    """Return the stretches that bend under an axial force."""
    linear = replace(case.structure, analysis="first_order")
    axial = solve(linear)
    first_order = solve(linear, loads=case.loads)
    bent_stretches = []
    for member in linear.members:
        sections = sorted({*axial.key_sections(member), *first_order.key_sections(member)})
        for start, end in pairwise(sections):
            if stretch := _stretch(case.solution, axial, first_order, member, start, end):
                bent_stretches.append(stretch)
    return bent_stretches


def wave_at(case: Case, member: str, at: float) -> tuple[Wave, float] | None:
    """Return the closed form that holds at a section and the distance from the start of its stretch, or None."""
    if case.structure.analysis != "second_order":
        return None
    for stretch in stretches(case):
        if stretch.member == member and stretch.wave and stretch.start < at < stretch.end:
            return stretch.wave, at - stretch.start
    return None


def _stretch(
    bent: Solution, axial: Solution, first_order: Solution, name: str, start: float, end: float
) -> Stretch | None:
    """Return a stretch with its constants, or None unless it bends under an axial force.

    `bent` is the second-order solution, `axial` gives the axial forces, and `first_order` the load across the member.
    """
    member = bent.structure.members[name]
    length = end - start
    places: list[tuple[float, Side]] = [(start, "after"), ((start + end) / 2, "after"), (end, "before")]
    forces = [axial.forces(name, *place).axial for place in places]
    if not any(forces) or member.EI is None or not any(bent.forces(name, *place).moment for place in places):
        return None
    force = forces[0]
    force_varies = any(net(other, -force) for other in forces)
    if member.arc or member.parabola or member.GA or callable(member.EI) or force_varies:
        return Stretch(name, start, end)
    alpha = math.sqrt(abs(force) / member.EI)
    sign = 1 if force < 0 else -1
    if sign < 0 and alpha * length > _TAUT:
        return Stretch(name, start, end, is_taut=True)
    first_shear, middle_shear, last_shear = (first_order.forces(name, *place).shear for place in places)
    q = net(4 * middle_shear, -3 * first_shear, -last_shear) / length
    q_slope = 4 * net(first_shear, -2 * middle_shear, last_shear) / length**2
    _strain, curvature = free_strains(member, bent.structure.axis(name).length, SortedLoads(bent.loads).on(name))
    mu = net(sign * q / alpha**2, -member.EI * curvature)
    rise = sign * q_slope / alpha**2
    _axial, shear, moment = bent.forces(name, start, "after")
    wave = Wave(force, member.EI, q, mu, rise, curvature, net(moment, -mu), net(shear, -rise) / alpha)
    return Stretch(name, start, end, wave)
