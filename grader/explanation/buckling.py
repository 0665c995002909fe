"""The critical factor, with the characteristic equation where it is one of the classical ones."""

import math
from collections.abc import Iterator
from dataclasses import replace
from html import escape
from itertools import permutations
from typing import NamedTuple

from grader.drawing.results.movements import buckled_shape
from grader.explanation.arithmetic import factor, number, over, product, symbol
from grader.explanation.letters import function_name, with_unit
from grader.explanation.page import Page
from grader.i18n import gettext as _
from solver import Structure, buckling, solve

# The relative error within which the critical state satisfies an equation.
_TOLERANCE = 1e-7


class Strut(NamedTuple):
    """A compressed member. `force` is its size before the factor, and `angle` is αl at buckling, if EI is constant."""

    name: str
    length: float
    force: float
    stiffness: float
    angle: float


def write_critical_factor(page: Page, structure: Structure) -> None:
    """Write the critical factor, with the effective length of each compressed member and the buckled shape."""
    state = buckling(structure)
    struts = list(_struts(structure, state.factor))
    page.say(
        _(
            "Multiply all axial forces by λ and take away the other loads. The conditions on the constants of the "
            "stretches then have a solution other than zero only for certain λ; the lowest is the critical factor."
        )
    )
    if equation := next(_characteristic(struts), None):
        page.say(_("With α² = λ|N|/EI, their determinant vanishes when"))
        page.equation(equation)
    page.say(_("At the lowest root, each compressed member has:"))
    rows: list[list[str | float]] = []
    for name, length, force, _stiffness, angle in struts:
        if angle:
            rows.append([escape(name), -force, angle, math.pi * length / angle, math.pi / angle])
        else:
            rows.append([escape(name), -force, "", "", ""])
    heads = [escape(_("Member")), with_unit(symbol("N"), "kN"), symbol("αl"), escape(_("Effective length π/α, m"))]
    page.table([*heads, escape(_("Its ratio to l"))], rows)
    first = next((strut for strut in struts if strut.angle), None)
    if first:
        working = over(
            product(f"{factor(first.angle)}²", first.stiffness), product(f"{factor(first.length)}²", first.force)
        )
        formula = over(f"({symbol('αl')})²{symbol('EI')}", f"{symbol('l')}²|{symbol('N')}|")
        page.value(f"{symbol('λ')} = {formula}", working, state.factor)
    page.figures([buckled_shape(state)])


def _struts(structure: Structure, critical: float) -> Iterator[Strut]:
    axial = solve(replace(structure, analysis="first_order"))
    for name, member in structure.members.items():
        length = structure.axis(name).length
        force = -min(axial.forces(name, at).axial for at in (0, length / 2, length))
        if force > 0:
            stiffness = 0 if member.EI is None or callable(member.EI) else member.EI
            angle = length * math.sqrt(critical * force / stiffness) if stiffness else 0
            yield Strut(name, length, force, stiffness, angle)


def _characteristic(struts: list[Strut]) -> Iterator[str]:
    """Yield those of the classical characteristic equations that the critical state satisfies."""
    bending = [strut for strut in struts if strut.angle]
    leaning = [strut for strut in struts if not strut.angle]
    if len(bending) == 1:
        yield from _of_one_column(bending[0], leaning)
    elif len(bending) == 2:
        for lower, upper in permutations(bending):
            yield from _of_stepped_cantilever(lower, upper)


def _of_one_column(column: Strut, leaning: list[Strut]) -> Iterator[str]:
    angle = symbol("αl")
    tan = function_name("tan")
    roots = {math.pi / 2: f"cos {angle} = 0", math.pi: f"sin {angle} = 0", 2 * math.pi: f"sin({angle}/2) = 0"}
    yield from (equation for root, equation in roots.items() if _agree(column.angle, root))
    ratio = math.tan(column.angle) / column.angle
    if _agree(ratio, 1):
        yield f"{tan} {angle} = {angle}"
    if not leaning:
        return
    # A cantilever that holds up pin-ended posts.
    if _agree(ratio, 1 + column.force / column.length / sum(post.force / post.length for post in leaning)):
        of_posts = " + ".join(f"{number(post.force)}/{number(post.length)}" for post in leaning)
        of_column = f"{number(column.force)}/{number(column.length)}"
        yield f"{over(f'{tan} {angle}', angle)} = 1 + {over(of_column, of_posts)} = {number(ratio)}"


def _of_stepped_cantilever(lower: Strut, upper: Strut) -> Iterator[str]:
    ratio = math.sqrt(lower.force * lower.stiffness / (upper.force * upper.stiffness))
    if _agree(math.tan(lower.angle) * math.tan(upper.angle), ratio):
        subscripts = [f"<sub>{escape(strut.name)}</sub>" for strut in (lower, upper)]
        tangents = "·".join(f"{function_name('tan')}({symbol('αl')}){subscript}" for subscript in subscripts)
        above, below = (f"({symbol('N')}·{symbol('EI')}){subscript}" for subscript in subscripts)
        yield f"{tangents} = √({over(above, below)}) = {number(ratio)}"


def _agree(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=_TOLERANCE)
