"""Beam-columns: the equation of each stretch, the conditions on its constants, and the arc diagram."""

from contextlib import suppress
from dataclasses import replace

from grader.drawing.canvas.formula_text import Run
from grader.drawing.results.beam_column import arcs_figure
from grader.drawing.results.diagrams import force_diagram
from grader.explanation.arithmetic import Term, combination, in_a_row, number, over, product, symbol
from grader.explanation.conditions import (
    Condition,
    check_conditions,
    deflection_across,
    find_conditions,
    list_conditions,
)
from grader.explanation.diagrams import carries, draw_final_diagrams
from grader.explanation.letters import shear_letter, transverse_letter
from grader.explanation.page import Page
from grader.explanation.statics import check_equilibrium, write_reaction_values
from grader.explanation.stretches import Stretch, Wave, stretches
from grader.i18n import gettext as _
from grader.i18n import pgettext
from grader.quantities.printing import print_number
from grader.quantities.units import FORCE, LENGTH, MOMENT, PURE, RADIAN, base_unit
from grader.questions.case import Case
from solver import Solution, SolverError, solve


def write_second_order(page: Page, case: Case) -> None:
    """Write the second-order solution, from the first-order axial forces to the check of equilibrium."""
    structure = case.structure
    linear = replace(structure, analysis="first_order")
    axial = solve(linear)
    first_order = solve(linear, loads=case.loads)
    page.step(_("First order"))
    page.say(_("The axial forces come from the first-order solution, and are then held fixed."))
    panels = []
    if carries(axial, "axial"):
        panels.append(force_diagram(axial, "axial"))
    if carries(first_order, "moment"):
        panels.append(force_diagram(first_order, "moment", _first_order_caption()))
    page.figures(panels)
    bent_stretches = stretches(case)
    conditions = find_conditions(case.solution, axial)
    _write_equation(page, [stretch.wave for stretch in bent_stretches if stretch.wave])
    _write_conditions(page, bent_stretches, conditions)
    page.step(pgettext("of equations", "Solution"))
    page.say(_("Solving the conditions together gives the starting values. Those at the far end follow from them."))
    for stretch in bent_stretches:
        _write_stretch(page, case.solution, stretch)
    if conditions:
        check_conditions(page, conditions)
    if case.loads is None:
        with suppress(SolverError):
            page.figures([arcs_figure(structure)])
    page.step(_("Final diagrams"))
    draw_final_diagrams(page, case.solution)
    write_reaction_values(page, case.solution)
    check_equilibrium(page, case)


def _write_conditions(page: Page, bent_stretches: list[Stretch], conditions: list[Condition]) -> None:
    page.step(pgettext("at the supports and the joints", "Conditions"))
    letters = {"shear": shear_letter(), "across": transverse_letter()}
    sentences = [
        _("The unknowns are w, φ, M and {shear} at the start of each stretch.").format(**letters),
        _("The force across the unbent axis is {across} = {shear} − N·φ.").format(**letters),
        _("A bar has {shear} = 0, and its φ follows from its ends.").format(**letters),
    ]
    members = {stretch.member for stretch in bent_stretches}
    if len(members) < len(bent_stretches):
        words = _(
            "Inside a member, w and φ carry on from one stretch to the next, and M and {across} change by "
            "any point load."
        )
        sentences.append(words.format(**letters))
    if conditions:
        page.say(*sentences, _("The supports and the joints give these linear equations:"))
        list_conditions(page, conditions)
    else:
        page.say(*sentences)


def _first_order_caption() -> list[Run]:
    before, _letter, after = _("{moment} in first order, kN·m").partition("{moment}")
    return [run for run in (Run(before), Run("M", "italic"), Run(after)) if run.text]


def _write_equation(page: Page, waves: list[Wave]) -> None:
    page.step(_("The equation of each stretch"))
    page.say(
        _("Let α² = |N|/EI, and let s start anew on each stretch."),
        _("The load q across the member and the deflection w are negative towards its dashed side."),
    )
    if not waves or any(wave.force < 0 for wave in waves):
        page.say(_("Under compression M″ + α²M = α²μ, with μ = q/α², so M = μ + A·cos αs + B·sin αs."))
    if any(wave.force > 0 for wave in waves):
        page.say(_("Under tension M″ − α²M = −α²μ, with μ = −q/α², so M = μ + A·cosh αs + B·sinh αs."))
    sentences = [
        _("The constants are A = M(0) − μ and B = ({shear}(0) − μ′)/α.").format(shear=shear_letter()),
        _("The shear is {shear} = M′. Integrating M/EI once gives the slope φ, and twice the deflection w.").format(
            shear=shear_letter()
        ),
    ]
    if any(wave.curvature for wave in waves):
        sentences.append(_("A curvature from temperature adds to M/EI, and EI times it is taken from μ."))
    page.say(*sentences)


def _write_stretch(page: Page, bent: Solution, stretch: Stretch) -> None:
    """Write the constants of a stretch, and from them M, the shear force, φ and w at its far end."""
    name = stretch.member
    start = stretch.start
    end = stretch.end
    wave = stretch.wave
    where = _("{member}, from {start} to {end} m:").format(
        member=name, start=print_number(start), end=print_number(end)
    )
    if wave is None:
        if stretch.is_taut:
            why = _("The tension is so high that M equals μ except near the ends.")
        else:
            why = _("N, EI or the direction varies, or shear strain counts, so the equation is integrated numerically.")
        page.say(where, why)
        return
    page.say(where, _("N = {force} kN.").format(force=print_number(wave.force)))
    page.value(symbol("α"), f"√({over(abs(wave.force), wave.stiffness)})", wave.alpha, base_unit(PURE / LENGTH))
    first = bent.forces(name, start, "after")
    last = bent.forces(name, end, "before")
    length = end - start
    w = deflection_across(bent, name, start)
    slope = bent.displacement(name, start).rz
    starts = zip(("w", "φ", "M", shear_letter()), (w, slope, first.moment, first.shear), strict=True)
    page.equation(in_a_row(f"{symbol(letter)}(0) = {number(value)}" for letter, value in starts))
    mu = combination([(wave.mu, ""), (wave.rise, symbol("s"))])
    constants = zip("qμAB", (number(wave.q), mu, number(wave.a), number(wave.b)), strict=True)
    page.equation(in_a_row(f"{symbol(letter)} = {value}" for letter, value in constants))
    tangent = [Term("", w), Term(product(slope, length), slope * length)]
    for letter, terms, unit, total in (
        ("M", wave.moment(length), base_unit(MOMENT), last.moment),
        (shear_letter(), wave.shear(length), base_unit(FORCE), last.shear),
        ("φ", [Term("", slope), *wave.turn(length)], RADIAN, bent.displacement(name, end).rz),
        ("w", [*tangent, *wave.deflection(length)], base_unit(LENGTH), deflection_across(bent, name, end)),
    ):
        page.sum(f"{symbol(letter)}({print_number(length)})", terms, unit, total)
