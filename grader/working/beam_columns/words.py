"""The titles and the hints of the steps of beam-columns."""

from typing import TYPE_CHECKING

from grader.i18n import gettext as _
from grader.i18n import pgettext
from grader.quantities.printing import Symbol, print_number
from grader.quantities.units import LENGTH, MOMENT, PURE
from grader.questions.displacement import Displacement
from grader.questions.kind import subscript
from grader.working.algebra.formulas import ZERO, Expr
from grader.working.algebra.steps import Describe, Description
from grader.working.context import Context
from grader.working.force_method import words as force_method_words
from grader.working.force_method.method import PrimarySystem
from grader.working.model.loads import LoadCase
from grader.working.model.structure import Model
from grader.working.model.symbols import in_a_title, name_in, stretch_in_words, stretch_indices, symbol_in
from grader.working.mohr.words import beam_column_rule
from grader.working.statics.sections import Stretch
from grader.working.statics.words import How, Way
from solver.force_method import Cut

if TYPE_CHECKING:
    from grader.working.beam_columns.conditions import Condition
    from grader.working.beam_columns.segments import Segment


def first_order() -> str:
    return _("The axial forces of the first order")


def axial_forces() -> str:
    return _("The stretches under their axial forces")


def conditions() -> str:
    return _("The conditions on the deflected shape")


def buckling() -> str:
    return _("Buckling")


def swayed(context: Context, subject: "Displacement | Segment") -> str:
    return _("The pairs of forces N·Δ/l under {sway} = 1").format(sway=unknown_name(context, subject))


def unknown_name(context: Context, subject: "Displacement | Segment | int") -> str:
    """Return the symbol of a sway, or of the redundant with an index, as it stands in a title."""
    if isinstance(subject, int):
        return "X" + subscript(subject + 1)
    return in_a_title(sway(context, LoadCase(()), subject, by_conditions).symbol)


def unit_state(context: Context, subject: "Displacement | Segment") -> str:
    return _("The unit state for {displacement}").format(displacement=_sway_in_words(context, subject))


def alpha(model: Model, stretch: Stretch) -> Description:
    hints = (_("Compare the axial force of the first order with the stiffness."), _("Take α = √(|N|/EI)."))
    title = _("The parameter α of {stretch}")
    return _of_stretch(model, stretch, Description("alpha", Symbol("α", ""), PURE / LENGTH, title, hints))


def angle(model: Model, stretch: Stretch) -> Description:
    hints = (_("Find the argument of the stretch's functions."), _("It is α times the length, in radians."))
    return _of_stretch(
        model, stretch, Description("nu", Symbol("ν", ""), PURE, _("The parameter ν of {stretch}"), hints)
    )


def factor(model: Model, stretch: Stretch, *, is_near: bool, in_tension: bool) -> Description:
    cosh = pgettext("function", "cosh")
    sinh = pgettext("function", "sinh")
    rules = {
        (True, False): "ψ = 3·(1/ν − cos ν/sin ν)/ν",
        (True, True): f"ψ = 3·({cosh} ν/{sinh} ν − 1/ν)/ν",
        (False, False): "φ = 6·(1/sin ν − 1/ν)/ν",
        (False, True): f"φ = 6·(1/ν − 1/{sinh} ν)/ν",
    }
    rule = rules[is_near, in_tension]
    hints = (_("The axial force changes the angles by which an end moment turns the ends of the stretch."), rule)
    if is_near:
        description = Description("psi", Symbol("ψ", ""), PURE, _("The factor for the near end of {stretch}"), hints)
    else:
        description = Description("phi", Symbol("φ", ""), PURE, _("The factor for the far end of {stretch}"), hints)
    return _of_stretch(model, stretch, description)


def particular(model: Model, case: LoadCase, stretch: Stretch, at: Expr | None) -> Description:
    hints = (
        _("Find a particular solution of M″ − N·M/EI = q."),
        _("It is −q·EI/N, with q towards the top and N positive in tension, less EI times any thermal curvature."),
    )
    title = _("The particular solution for the moment on {stretch}")
    if at is not None:
        title = _("The particular solution for the moment at the end of {stretch}")
    if at is stretch.start:
        title = _("The particular solution for the moment at the start of {stretch}")
    indices = [] if at is None else [print_number(at.value)]
    symbol = symbol_in(case, Symbol("m", ""), *indices)
    return _of_stretch(model, stretch, Description(name_in(case, "m"), symbol, MOMENT / case.per, title, hints))


def coefficient(row: int, column: int, first: "Condition", second: "Condition") -> Description:
    title = _("The displacement along {first} under {second} = 1")
    return Description(
        f"a{row + 1}{column + 1}",
        Symbol("a", f"{row + 1}{column + 1}"),
        MOMENT / first.unit.case.per / second.caused.case.per,
        title.format(first=first.name(), second=second.name()),
        product_hints(),
    )


def load_term(row: int, condition: "Condition", case: LoadCase) -> Description:
    title = _("The displacement along {first} under the load, with all unknowns at zero")
    return Description(
        name_in(case, f"a{row + 1}0"),
        Symbol("a", f"{row + 1}0{case.mark}"),
        MOMENT / condition.unit.case.per / case.per,
        title.format(first=condition.name()),
        product_hints(),
    )


def share(whole: Describe, cause: Describe | None) -> Description:
    """Describe the coefficient of one unknown in another, or the constant term if there is no `cause`."""
    first = whole()
    name = in_a_title(first.symbol)
    if cause is None:
        title = _("The part of {first} that the load gives directly").format(first=name)
        return Description(f"c_{first.name}", Symbol("c", name), first.dimension, title, on_deflected_shape().hints)
    second = cause()
    return Description(
        f"c_{first.name}_{second.name}",
        Symbol("c", f"{name},{in_a_title(second.symbol)}"),
        first.dimension / second.dimension,
        _("The change of {first} per unit of {second}").format(first=name, second=in_a_title(second.symbol)),
        on_deflected_shape().hints,
    )


def product_hints() -> tuple[str, str]:
    return _("Multiply the two states by Mohr's integral."), beam_column_rule()


def sway(context: Context, case: LoadCase, subject: "Displacement | Segment", how: How) -> Description:
    words = _sway_in_words(context, subject)
    if isinstance(subject, Displacement):
        letter = stem = "u" if subject.along == "x" else "v"
        index = str(subject.where)
    else:
        letter = "Δ"
        stem = "Delta"
        index = ",".join(stretch_indices(context.model, *subject.stretch))
    symbol = Symbol(letter, ",".join(filter(None, (case.mark, index))))
    return Description(name_in(case, stem, index), symbol, LENGTH / case.per, words[:1].upper() + words[1:], *how())


def redundant(system: PrimarySystem, case: LoadCase, index: int, how: How) -> Description:
    freed = system.freed[index]
    description = force_method_words.redundant(system.model, case, freed, index, system.is_moment(index))
    cut = freed.redundant
    if isinstance(cut, Cut):
        is_at_an_end = freed.at in (ZERO, system.model.axes[cut.member].length)
        if cut.force == "shear" or (cut.force == "moment" and not is_at_an_end):
            title = _("{force}, with the member taken as straight between its ends").format(force=description.title)
            description = description._replace(title=title)
    return description._replace(hints=how().hints)


def critical_factor(model: Model, strut: Stretch | None) -> Description:
    hints = (
        _("Multiply all axial forces by one factor, and write the conditions with no load."),
        _("They allow a bent shape when their determinant is zero. Find the least factor that makes it so."),
    )
    if strut:
        first = _("The stretch {stretch} buckles between its ends.").format(stretch=stretch_in_words(model, *strut))
        hints = (first, _("Its ν grows as the root of the factor, and it buckles when sin ν is zero."))
    return Description("lam", Symbol("λ", ""), PURE, _("The critical factor"), hints)


def at_buckling(describe: Describe) -> Description:
    description = describe()
    return description._replace(
        name=description.name + "_cr",
        symbol=description.symbol._replace(subscript=description.symbol.subscript + ",cr"),
        title=_("{quantity}, at buckling").format(quantity=description.title),
        hints=(_("It is found together with the critical factor, which multiplies N."), *description.hints[1:]),
    )


def with_way(describe: Describe, how: How) -> Description:
    return describe()._replace(hints=how().hints)


def by_conditions() -> Way:
    return Way(
        (
            _("Write the conditions on the deflected shape, and solve them."),
            _("Each sway equals the sum of the displacements along it, and along each redundant that sum is zero."),
        )
    )


def on_deflected_shape() -> Way:
    return Way(
        (
            _("Write equilibrium on the deflected shape."),
            _("Each axial force adds a moment: the force times the displacement across its line."),
        )
    )


def by_solution() -> Way:
    return Way(
        (
            _("Use the solution of the beam-column equation between the two end moments."),
            _("It is the particular solution plus sines of αx in compression, or hyperbolic sines in tension."),
        )
    )


def by_slope() -> Way:
    return Way(
        (
            _("The shear force is dM/dx, which has a part of N wherever the axis slopes."),
            _("Differentiate the solution of the beam-column equation."),
        )
    )


def by_added_moment() -> Way:
    return Way(
        (
            _("Write equilibrium on the deflected shape."),
            _("The moment exceeds that of a straight member by N times the deflection from the chord."),
        )
    )


def _sway_in_words(context: Context, subject: "Displacement | Segment") -> str:
    if isinstance(subject, Displacement):
        return subject.in_words(context.model.structure, context.solve_cache.values)
    words = _("the sway of {stretch}: how far its end moves towards its top, relative to its start")
    return words.format(stretch=stretch_in_words(context.model, *subject.stretch))


def _of_stretch(model: Model, stretch: Stretch, description: Description) -> Description:
    """Return a description with a stretch put into its id, its symbol and its title."""
    subscript = ",".join(filter(None, (*stretch_indices(model, *stretch), description.symbol.subscript)))
    return description._replace(
        name=f"{description.name}_{stretch.member}",
        symbol=description.symbol._replace(subscript=subscript),
        title=description.title.format(stretch=stretch_in_words(model, *stretch)),
    )
