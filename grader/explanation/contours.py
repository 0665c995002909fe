"""The methods of closed contours: the elastic centre, eccentric compression, the core and focal points."""

import math
from collections.abc import Iterable
from html import escape

from grader.drawing.results.contours import centre_figure, core_figure, fictitious_figure
from grader.drawing.results.primary import primary_figure
from grader.drawing.structure.closure import closure_figure
from grader.explanation.arithmetic import Worked, factor, number, over, product, symbol
from grader.explanation.diagrams import drawn_state, final_diagrams
from grader.explanation.page import Page
from grader.explanation.statics import equilibrium_check, reaction_values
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

_WEIGHT, _INERTIA = base_unit(PURE / MOMENT), base_unit(LENGTH**2 / MOMENT)


def _part() -> str:
    return escape(pgettext("of a contour", "Part"))


def centre(page: Page, structure: Structure) -> None:
    page.section(_("Elastic centre"))
    members, clamps = elastic_weights(structure)
    whole, parts = elastic_centre(structure), [*members.items(), *clamps.items()]
    page.say(
        _(
            "Each member is a heavy line of weight ∫ds/EI, with its own centroid and its own moments of inertia "
            "about it."
        ),
        _("An elastic clamp is a point weight 1/k.") if clamps else "",
    )
    heads = [_part(), symbol("F"), symbol("x"), symbol("y"), *(symbol("J", index) for index in ("x", "y", "xy"))]
    page.table(heads, ([escape(name), each.F, each.x, each.y, each.Jx, each.Jy, each.Jxy] for name, each in parts))
    page.sum(symbol("F"), [Worked("", each.F) for _name, each in parts], _WEIGHT, whole.F)
    for index, letter in enumerate("xy"):
        moments = " + ".join(product(each.F, each[index]) for _name, each in parts if each[index]) or "0"
        page.value(symbol(letter, "c"), over(moments, whole.F), whole[index], base_unit(LENGTH))
    page.say(_("Move each part's moments of inertia to the elastic centre."))
    for key, (i, j) in {"Jx": (1, 1), "Jy": (0, 0), "Jxy": (0, 1)}.items():
        terms: list[Worked] = []
        for _name, each in parts:
            arms = net(each[i], -whole[i]), net(each[j], -whole[j])
            terms += Worked("", getattr(each, key)), Worked(product(each.F, *arms), each.F * math.prod(arms))
        page.sum(symbol("J", key[1:]), terms, _INERTIA, getattr(whole, key))
    if whole.Jxy:
        axes, half = whole.principal_axes(), math.hypot((whole.Jy - whole.Jx) / 2, whole.Jxy)
        page.say(_("The principal axes are turned by φ, where tan 2φ = 2Jxy/(Jy − Jx)."))
        page.value(symbol("φ"), "", axes.angle, RADIAN)
        for letter, value in ("u", axes.Ju), ("v", axes.Jv):
            mean = (whole.Jx + whole.Jy) / 2
            page.sum(
                symbol("J", letter),
                [
                    Worked(over(f"{factor(whole.Jx)} + {factor(whole.Jy)}", 2), mean),
                    Worked("", math.copysign(half, value - mean)),
                ],
                _INERTIA,
                value,
            )
    else:
        page.say(_("Jxy is zero, so x and y are the principal axes."))
    page.figures([centre_figure(structure)])


def fictitious_load(page: Page, case: Case, redundants: Redundants, contour: Contour, *, has_moments: bool) -> None:
    """The moments of the load are about the elastic centre, so only they need it."""
    structure, whole = case.structure, elastic_centre(case.structure)
    page.step(_("Fictitious load"))
    page.say(
        redundants.in_words(structure, case.values),
        _("The strains of the primary system are weights θ = ∫(M/EI + αΔt/h)ds and shifts."),
        _("Their moments are taken about the elastic centre, in kN and m.") if has_moments else "",
    )
    states = drawn_state(contour.load_state, primary_system(structure, contour.redundants), "0", _(", under the load"))
    page.figures(
        [
            *([primary_figure(structure, contour.redundants)] if contour.redundants else []),
            *states,
            fictitious_figure(contour),
        ]
    )
    parts = [
        (name, resultant([load], (whole.x, whole.y, 0)))
        for loads in (contour.fictitious_loads, contour.support_loads)
        for name, load in loads.items()
    ]
    rows = [
        (escape(name), each.rotation[2], *each.shift[:2]) for name, each in parts if any((*each.rotation, *each.shift))
    ]
    names, total = [symbol("θ"), symbol("M", "xθ"), symbol("M", "yθ")], contour.resultant()
    count = 3 if has_moments else 1
    page.table([_part(), *names[:count]], (row[: count + 1] for row in rows))
    for index, (name, value) in enumerate(zip(names[:count], (total.rotation[2], *total.shift[:2]), strict=False)):
        page.sum(name, [Worked("", row[1:][index]) for row in rows], base_unit(LENGTH) if index else RADIAN, value)


def eccentric_compression(
    page: Page, case: Case, contour: Contour, places: Iterable[tuple[str, float, Side | None]]
) -> None:
    structure, whole, load = case.structure, elastic_centre(case.structure), contour.resultant()
    (theta, (about_x, about_y, _z)), (at_centre, along_x, along_y) = (load.rotation[2], load.shift), contour.added_plane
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
        workings = [
            "−" + over(*pair) if pair[1] else ""
            for pair in ((theta, whole.F), (about_x, whole.Jx), (about_y, whole.Jy))
        ]
    elif net(whole.Jx * whole.Jy, -(whole.Jxy**2)):
        below = f"{product(whole.Jx, whole.Jy)} − {factor(whole.Jxy)}²"
        above = (
            (product(about_x, whole.Jy), product(about_y, whole.Jxy)),
            (product(about_y, whole.Jx), product(about_x, whole.Jxy)),
        )
        workings = ["−" + over(theta, whole.F), *("−" + over(" + ".join(pair), below) for pair in above)]
    for letter, working, value in zip("ZXY", workings, contour.added_plane, strict=True):
        page.value(symbol(letter), working, value, base_unit(MOMENT if letter == "Z" else FORCE))
    page.say(_("Below, each moment has its member's own sign."))
    for member, at, side in places:
        moment, (x, y) = contour.moment(member, at, side), structure.axis(member).point(at)
        x, y = net(x, -whole.x), net(y, -whole.y)
        sign = "−" if moment.added * (at_centre + along_x * y - along_y * x) < 0 else ""
        added = f"{sign}({number(at_centre)} + {product(along_x, y)} − {product(along_y, x)})"
        page.sum(
            f"{symbol('M', escape(member))}({print_number(at)})",
            [Worked("", moment.primary), Worked(added, moment.added)],
            base_unit(MOMENT),
            moment.total,
        )
    page.step(_("Final diagrams"))
    final_diagrams(page, case.solution)
    reaction_values(page, case.solution)
    equilibrium_check(page, case)


def core(page: Page, structure: Structure, ask: CorePoint) -> None:
    whole, ends = elastic_centre(structure), (structure.nodes[ask.first], structure.nodes[ask.second])
    line = Straight.between(*ends)
    reach = net(line.sin * (line.x - whole.x), -line.cos * (line.y - whole.y))
    a, b = line.sin / reach, -line.cos / reach
    page.say(
        _("From the elastic centre, the line is a·x + b·y = 1, with a = {a} and b = {b}.").format(
            a=number(a + 0.0), b=number(b + 0.0)
        )
    )
    point = core_point(structure, *ends)
    for index, (letter, first, second) in enumerate((("x", whole.Jy, whole.Jxy), ("y", whole.Jxy, whole.Jx))):
        offset = Worked(
            "−" + over(f"{product(a, first)} + {product(b, second)}", whole.F), -net(a * first, b * second) / whole.F
        )
        page.sum(symbol(letter), [Worked("", whole[index]), offset], base_unit(LENGTH), point[index])
    page.figures([core_figure(structure)])


def closure(page: Page, case: Case, ask: Closure) -> None:
    points, unknowns = ask.points(case.values), ask.unknowns
    pole = next(iter(points))
    page.figures([closure_figure(ask, case.values)])
    page.say(
        _(
            "Take each kink as a force and each shift as a couple. The gap at {point} is their sum and their moment "
            "about it."
        ).format(point=pole),
        _("For the contour to close, all must be zero:") if unknowns else "",
    )

    def reduced(load: FictitiousLoad) -> tuple[float, ...]:
        about = resultant([load], points[pole])
        return *about.shift, *about.rotation

    loads, freedoms = list(map(reduced, ask.loads(case.values))), list(map(reduced, ask.freedoms(case.values)))
    for index, key in enumerate(("dx", "dy", "dz", "rx", "ry", "rz")):
        terms = [
            product(each[index], f"<i>{escape(name)}</i>")
            for name, each in zip(unknowns, freedoms, strict=True)
            if each[index]
        ]
        if terms:
            page.equation(
                f"{symbol(*key)}: {' + '.join([*terms, *(factor(each[index]) for each in loads if each[index])])} = 0"
            )
        elif not unknowns and (not ask.is_plane or index in (0, 1, 5)):
            page.sum(
                symbol(*key), [Worked("", each[index]) for each in loads], RADIAN if index > 2 else base_unit(LENGTH)
            )
