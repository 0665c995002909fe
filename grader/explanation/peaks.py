"""The largest moment: at a key section, or where the shear force passes through zero."""

from html import escape
from itertools import pairwise

from grader.explanation.arithmetic import Term, combination, over, product, symbol
from grader.explanation.letters import function_name, shear_letter, with_unit
from grader.explanation.page import Page
from grader.explanation.stretches import wave_at
from grader.i18n import gettext as _
from grader.quantities.printing import print_number
from grader.quantities.units import LENGTH, MOMENT, base_unit
from grader.questions.case import Case
from grader.questions.max_moment import MaxMoment
from solver.arithmetic.round_off import net
from solver.model import Side

# As a share of the distance to the peak, a stretch that starts nearer the node than this starts at the node.
_AT_THE_NODE = 1e-9


def write_largest_moment(page: Page, case: Case, ask: MaxMoment) -> None:
    """Find each peak of the moment, and tabulate the moments at the peaks and the key sections."""
    solution = case.solution
    page.say(_("The moment is largest at an end, under a point load, or where the shear force passes through zero."))
    names = [ask.member] if ask.member else list(case.structure.members)
    rows = []
    for name in names:
        sections = solution.key_sections(name)
        peaks = solution.moment_peaks(name)
        for start, end in pairwise(sections):
            for at in peaks:
                if start < at < end:
                    _write_peak(page, case, name, start, end, at)
        for at in sorted([*sections, *peaks]):
            sides: tuple[Side | None, ...] = (None,)
            if at in sections[1:-1]:
                sides = ("before", "after")
            for side in sides:
                rows.append((escape(name), at, print_number(solution.forces(name, at, side).moment)))
    page.table([escape(_("Member")), escape(_("At, m")), with_unit(symbol("M"), "kN*m")], dict.fromkeys(rows))


def _write_peak(page: Page, case: Case, name: str, start: float, end: float, at: float) -> None:
    """Solve for zero shear on the stretch from `start` to `end`, and write the moment there."""
    solution = case.solution
    member = case.structure.members[name]
    s = symbol("s")
    first = solution.forces(name, start, "after")
    root_working = ""
    if wave_and_run := wave_at(case, name, at):
        wave, run = wave_and_run
        cos, sin = (f"{function_name(function)} {symbol('αs')}" for function in wave.functions)
        a = -wave.a if wave.force < 0 else wave.a
        shear = [(wave.rise, ""), (wave.alpha * a, sin), (wave.alpha * wave.b, cos)]
        terms = wave.moment(run)
    elif member.arc or member.parabola or case.structure.analysis == "second_order":
        words = _("In {member}, {shear} = 0 is solved numerically, at {at} m.")
        page.say(words.format(member=name, shear=shear_letter(), at=print_number(at)))
        return
    else:
        run = at - start
        middle_shear = solution.forces(name, (start + end) / 2).shear
        last_shear = solution.forces(name, end, "before").shear
        q = net(4 * middle_shear, -3 * first.shear, -last_shear) / (end - start)
        quadratic = 2 * net(first.shear, -2 * middle_shear, last_shear) / (end - start) ** 2
        shear = [(first.shear, ""), (q, s), (quadratic, s + "²")]
        terms = [
            Term("", first.moment),
            Term(product(first.shear, run), first.shear * run),
            Term(over(product(q, product(run) + "²"), 2), q * run**2 / 2),
            Term(over(product(quadratic, product(run) + "³"), 3), quadratic * run**3 / 3),
        ]
        if not quadratic:
            root_working = over(abs(first.shear), abs(q))
    if at - run > _AT_THE_NODE * at:
        words = _("In {member}, with s counted from {start} m:")
    else:
        words = _("In {member}, with s counted from {node}:")
    page.say(words.format(member=name, start=print_number(at - run), node=member.start))
    page.equation(f"{symbol(shear_letter())} = {combination(shear)} = 0")
    page.value(s, root_working, run, base_unit(LENGTH))
    page.sum(symbol("M"), terms, base_unit(MOMENT), solution.forces(name, at).moment)
