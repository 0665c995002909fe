"""The methods of closed contours: the elastic centre, eccentric compression, the core and focal points."""

import math
from collections.abc import Iterable
from html import escape

from grader.drawing.results.contours import centre_figure, core_figure, fictitious_figure
from grader.drawing.results.primary import primary_figure
from grader.drawing.structure.closure import closure_figure
from grader.explanation.arithmetic import Term, factor, number, over, product, symbol
from grader.explanation.diagrams import draw_final_diagrams, draw_state
from grader.explanation.page import Page
from grader.explanation.statics import check_equilibrium, write_reaction_values
from grader.i18n import gettext as _
from grader.i18n import pgettext
from grader.quantities.printing import print_number
from grader.quantities.units import FORCE, LENGTH, MOMENT, PURE, RADIAN, base_unit
from grader.questions.case import Case
from grader.questions.closure import Closure
from grader.questions.core import CorePoint
from grader.questions.redundants import Redundants
from solver import Structure
from solver.arithmetic.round_off import net
from solver.axes import Straight
from solver.contours import Contour, FictitiousLoad, core_point, elastic_centre, elastic_weights, resultant
from solver.force_method import primary_system
from solver.model import Side

_WEIGHT = base_unit(PURE / MOMENT)
_INERTIA = base_unit(LENGTH**2 / MOMENT)
# The components of the gap in a contour, and those of them that a plane contour has.
_GAPS = ("dx", "dy", "dz", "rx", "ry", "rz")
_PLANE_GAPS = ("dx", "dy", "rz")


def _part_heading() -> str:
    return escape(pgettext("of a contour", "Part"))


def write_elastic_centre(page: Page, structure: Structure) -> None:
    """Write the elastic weights, their centre, and their moments of inertia about it."""
    page.section(_("Elastic centre"))
    members, clamps = elastic_weights(structure)
    whole = elastic_centre(structure)
    names = [*members, *clamps]
    parts = [*members.values(), *clamps.values()]
    page.say(
        _(
            "Each member is a heavy line of weight ∫ds/EI, with its own centroid and its own moments of inertia "
            "about it."
        ),
        _("An elastic clamp is a point weight 1/k.") if clamps else "",
    )
    inertias = [symbol("J", index) for index in ("x", "y", "xy")]
    rows = [
        (escape(name), part.F, part.x, part.y, part.Jx, part.Jy, part.Jxy)
        for name, part in zip(names, parts, strict=True)
    ]
    page.table([_part_heading(), symbol("F"), symbol("x"), symbol("y"), *inertias], rows)
    page.sum(symbol("F"), [Term("", part.F) for part in parts], _WEIGHT, whole.F)
    for index, letter in enumerate("xy"):
        moments = " + ".join(product(part.F, part[index]) for part in parts if part[index]) or "0"
        page.value(symbol(letter, "c"), over(moments, whole.F), whole[index], base_unit(LENGTH))
    page.say(_("Move each part's moments of inertia to the elastic centre."))
    for key, (i, j) in {"Jx": (1, 1), "Jy": (0, 0), "Jxy": (0, 1)}.items():
        terms = []
        for part in parts:
            arms = net(part[i], -whole[i]), net(part[j], -whole[j])
            terms.append(Term("", getattr(part, key)))
            terms.append(Term(product(part.F, *arms), part.F * math.prod(arms)))
        page.sum(symbol("J", key[1:]), terms, _INERTIA, getattr(whole, key))
    if whole.Jxy:
        axes = whole.principal_axes()
        radius = math.hypot((whole.Jy - whole.Jx) / 2, whole.Jxy)
        mean = Term(over(f"{factor(whole.Jx)} + {factor(whole.Jy)}", 2), (whole.Jx + whole.Jy) / 2)
        page.say(_("The principal axes are turned by φ, where tan 2φ = 2Jxy/(Jy − Jx)."))
        page.value(symbol("φ"), "", axes.angle, RADIAN)
        for letter, value in ("u", axes.Ju), ("v", axes.Jv):
            deviation = Term("", math.copysign(radius, value - mean.value))
            page.sum(symbol("J", letter), [mean, deviation], _INERTIA, value)
    else:
        page.say(_("Jxy is zero, so x and y are the principal axes."))
    page.figures([centre_figure(structure)])


def write_fictitious_load(
    page: Page, case: Case, redundants: Redundants, contour: Contour, *, has_moments: bool
) -> None:
    """Write the fictitious load of each part, and its total.

    The moments of the load are about the elastic centre, so only they need it.
    """
    structure = case.structure
    whole = elastic_centre(structure)
    page.step(_("Fictitious load"))
    page.say(
        redundants.in_words(structure, case.values),
        _("The strains of the primary system are weights θ = ∫(M/EI + αΔt/h)ds and shifts."),
        _("Their moments are taken about the elastic centre, in kN and m.") if has_moments else "",
    )
    panels = draw_state(contour.load_state, primary_system(structure, contour.redundants), "0", _(", under the load"))
    if contour.redundants:
        panels.insert(0, primary_figure(structure, contour.redundants))
    page.figures([*panels, fictitious_figure(contour)])
    headings = [symbol("θ")]
    if has_moments:
        headings += [symbol("M", "xθ"), symbol("M", "yθ")]
    rows = []
    for name, load in (*contour.fictitious_loads.items(), *contour.support_loads.items()):
        about_centre = resultant([load], (whole.x, whole.y, 0))
        if any(about_centre.rotation) or any(about_centre.shift):
            rows.append((escape(name), _weight_and_moments(about_centre)))
    totals = _weight_and_moments(contour.resultant())
    page.table([_part_heading(), *headings], [(name, *values[: len(headings)]) for name, values in rows])
    for index, heading in enumerate(headings):
        unit = RADIAN if index == 0 else base_unit(LENGTH)
        page.sum(heading, [Term("", values[index]) for _name, values in rows], unit, totals[index])


def _weight_and_moments(load: FictitiousLoad) -> tuple[float, float, float]:
    """Return the weight θ of a plane fictitious load, and its moments about x and y."""
    return load.rotation[2], load.shift[0], load.shift[1]


def write_eccentric_compression(
    page: Page, case: Case, contour: Contour, places: Iterable[tuple[str, float, Side | None]]
) -> None:
    """Write Z, X and Y of the eccentric-compression formula, and the moment at each of the places."""
    structure = case.structure
    whole = elastic_centre(structure)
    theta, about_x, about_y = _weight_and_moments(contour.resultant())
    at_centre, along_x, along_y = contour.added_plane
    page.step(_("Moments by the eccentric-compression formula"))
    page.say(
        _(
            "The redundants add the moment Z + X·y − Y·x, with x and y from the elastic centre. It is positive where "
            "it stretches the inside of the contour."
        )
    )
    workings = ["", "", ""]
    if contour.freedoms:
        page.say(
            _(
                "Each hinge or slide holds its own force at zero and takes a fictitious reaction. With the balance "
                "of the fictitious load, that gives:"
            )
        )
    elif not whole.Jxy:
        fractions = (theta, whole.F), (about_x, whole.Jx), (about_y, whole.Jy)
        for index, (numerator, denominator) in enumerate(fractions):
            if denominator:
                workings[index] = "−" + over(numerator, denominator)
    elif net(whole.Jx * whole.Jy, -(whole.Jxy**2)):
        below = f"{product(whole.Jx, whole.Jy)} − {factor(whole.Jxy)}²"
        workings = [
            "−" + over(theta, whole.F),
            "−" + over(f"{product(about_x, whole.Jy)} + {product(about_y, whole.Jxy)}", below),
            "−" + over(f"{product(about_y, whole.Jx)} + {product(about_x, whole.Jxy)}", below),
        ]
    for letter, working, value in zip("ZXY", workings, contour.added_plane, strict=True):
        page.value(symbol(letter), working, value, base_unit(MOMENT if letter == "Z" else FORCE))
    page.say(_("Below, each moment has its member's own sign."))
    for member, at, side in places:
        moment = contour.moment(member, at, side)
        point = structure.axis(member).point(at)
        x = net(point[0], -whole.x)
        y = net(point[1], -whole.y)
        by_formula = at_centre + along_x * y - along_y * x
        sign = "−" if moment.added * by_formula < 0 else ""
        added = f"{sign}({number(at_centre)} + {product(along_x, y)} − {product(along_y, x)})"
        page.sum(
            f"{symbol('M', escape(member))}({print_number(at)})",
            [Term("", moment.primary), Term(added, moment.added)],
            base_unit(MOMENT),
            moment.total,
        )
    page.step(_("Final diagrams"))
    draw_final_diagrams(page, case.solution)
    write_reaction_values(page, case.solution)
    check_equilibrium(page, case)


def write_core(page: Page, structure: Structure, ask: CorePoint) -> None:
    """Write the coordinates of the point of the core that corresponds to a line through two nodes."""
    whole = elastic_centre(structure)
    ends = structure.nodes[ask.first], structure.nodes[ask.second]
    line = Straight.between(*ends)
    reach = net(line.sin * (line.x - whole.x), -line.cos * (line.y - whole.y))
    a = line.sin / reach
    b = -line.cos / reach
    page.say(
        _("From the elastic centre, the line is a·x + b·y = 1, with a = {a} and b = {b}.").format(
            a=number(a + 0.0), b=number(b + 0.0)
        )
    )
    point = core_point(structure, *ends)
    for index, (letter, first, second) in enumerate((("x", whole.Jy, whole.Jxy), ("y", whole.Jxy, whole.Jx))):
        offset = Term(
            "−" + over(f"{product(a, first)} + {product(b, second)}", whole.F), -net(a * first, b * second) / whole.F
        )
        page.sum(symbol(letter), [Term("", whole[index]), offset], base_unit(LENGTH), point[index])
    page.figures([core_figure(structure)])


def write_closure(page: Page, case: Case, ask: Closure) -> None:
    """Write the gap in a contour, or with unknowns, the equations that close it."""
    points = ask.points(case.values)
    unknowns = ask.unknowns
    pole = next(iter(points))
    page.figures([closure_figure(ask, case.values)])
    page.say(
        _(
            "Take each kink as a force and each shift as a couple. The gap at {point} is their sum and their moment "
            "about it."
        ).format(point=pole),
        _("For the contour to close, all must be zero:") if unknowns else "",
    )

    def gaps_from(load: FictitiousLoad) -> tuple[float, ...]:
        about = resultant([load], points[pole])
        return *about.shift, *about.rotation

    load_gaps = [gaps_from(load) for load in ask.loads(case.values)]
    unit_gaps = [gaps_from(freedom) for freedom in ask.freedoms(case.values)]
    for index, component in enumerate(_GAPS):
        letter = component[0]
        name = symbol(letter, component[1])
        terms = []
        for unknown, gaps in zip(unknowns, unit_gaps, strict=True):
            if gaps[index]:
                terms.append(product(gaps[index], symbol(escape(unknown))))
        if terms:
            terms += [factor(gaps[index]) for gaps in load_gaps if gaps[index]]
            page.equation(f"{name}: {' + '.join(terms)} = 0")
        elif not unknowns and (not ask.is_plane or component in _PLANE_GAPS):
            unit = RADIAN if letter == "r" else base_unit(LENGTH)
            page.sum(name, [Term("", gaps[index]) for gaps in load_gaps], unit)
