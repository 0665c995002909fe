"""The titles and the hints of the steps of the force method."""

from collections.abc import Sequence

from grader.i18n import gettext as _
from grader.quantities.printing import Symbol
from grader.quantities.units import FORCE, MOMENT, PURE, Dimension
from grader.questions.kind import subscript
from grader.working.algebra.steps import Describe, Description
from grader.working.model.loads import LoadCase
from grader.working.model.structure import Model
from grader.working.statics import words as statics_words
from grader.working.statics.bodies import Freed
from grader.working.statics.sections import Section
from solver.force_method import Cut


def primary_system(model: Model, freed: Sequence[Freed]) -> Description:
    hints = (
        _("Choose a primary system: free supports, or put hinges and releases into members."),
        _("What is left must be stable and statically determinate. Each freed force is a redundant."),
    )
    return Description("primary_system", Symbol("", ""), PURE, _("Primary system"), hints, figure=freed)


def unit_state(index: int) -> str:
    return _("The primary system under {redundant} = 1").format(redundant="X" + subscript(index + 1))


def load_state(case: LoadCase) -> str:
    return _in_case(_("The primary system under the load"), case)


def canonical_equations(case: LoadCase, *, is_three_moments: bool) -> str:
    title = _("Canonical equations: the three-moment equation") if is_three_moments else _("Canonical equations")
    return _in_case(title, case)


def by_three_moments(describe: Describe) -> Description:
    hints = (
        _("Write the three-moment equation at each support, and solve."),
        _(
            "The spans on both sides turn alike there. Each gives l/3EI times this moment, l/6EI times the next, and "
            "its load's rotation."
        ),
    )
    return describe()._replace(hints=hints)


def before_rigid_redundants() -> str:
    return _("The forces so far, without those that strain only rigid parts")


def flexibility(row: int, column: int, is_row_moment: bool, is_column_moment: bool) -> Description:
    indices = f"{row + 1}{',' if column >= 9 else ''}{column + 1}"
    title = _("The displacement along {first} under {second} = 1")
    return Description(
        f"d{row + 1}{column + 1}",
        Symbol("δ", indices),
        MOMENT / _dimension(is_row_moment) / _dimension(is_column_moment),
        title.format(first="X" + subscript(row + 1), second="X" + subscript(column + 1)),
        (_("Multiply the two unit states by Mohr's integral."), _("Add up the terms of all members and springs.")),
    )


def load_term(case: LoadCase, index: int, is_moment: bool) -> Description:
    title = _("The displacement along {redundant} in the primary system").format(redundant="X" + subscript(index + 1))
    return Description(
        f"D{index + 1}{case.mark}",
        Symbol("Δ", f"{index + 1}{case.mark}"),
        MOMENT / _dimension(is_moment) / case.per,
        _in_case(title, case),
        (
            _("Multiply the unit state by the load state."),
            _("Add the terms of temperature, misfit and every support movement, the freed support's own included."),
        ),
    )


def redundant(model: Model, case: LoadCase, freed: Freed, index: int, is_moment: bool) -> Description:
    released = freed.redundant
    if isinstance(released, Cut):
        section = Section(released.member, freed.at, released.side or "after")
        force = statics_words.section_force(model, case, section, released.force, by_adding_up)
    else:
        force = statics_words.reaction(model, case, released.node, released.along, by_adding_up)
    return Description(
        f"X{index + 1}{case.mark}",
        Symbol("X", f"{index + 1}{case.mark}"),
        _dimension(is_moment) / case.per,
        force.title,
        (
            _("Write the canonical equations and solve them."),
            _("Each says that the real structure has no gap along one redundant: Σ δᵢⱼ·Xⱼ + Δᵢ = 0."),
        ),
    )


def face(index: int, is_moment: bool, *, is_before: bool) -> Description:
    title = _("The displacement of the face before the cut for {redundant}")
    if not is_before:
        title = _("The displacement of the face after the cut for {redundant}")
    return Description(
        f"{'before' if is_before else 'after'}{index + 1}",
        Symbol("Δ", f"{index + 1}{'−' if is_before else '+'}"),
        MOMENT / _dimension(is_moment),
        title.format(redundant="X" + subscript(index + 1)),
        (
            _("Put a unit of the redundant on one face of the cut alone, and multiply its diagram by the final one."),
            _("The cut is closed, so the two displacements cancel."),
        ),
    )


def one_sided_state(index: int, *, is_before: bool) -> str:
    title = _("A unit of {redundant} on the face before its cut")
    if not is_before:
        title = _("A unit of {redundant} on the face after its cut")
    return title.format(redundant="X" + subscript(index + 1))


def as_sum(describe: Describe) -> Description:
    """Describe a step that is the sum of its shares."""
    return describe()._replace(hints=statics_words.by_shares().hints)


def in_rigid_parts(describe: Describe) -> Description:
    hints = (
        _("This force strains only parts that are taken as rigid."),
        _("Give them all one large stiffness. It cancels out of the canonical equation."),
    )
    return describe()._replace(hints=hints)


def rigid_product() -> Description:
    return Description("rigid", Symbol("I", ""), PURE, _("Products in the rigid parts"), ())


def by_adding_up() -> statics_words.Way:
    hints = (
        _("Add up the states of the primary system."),
        _("Take the ordinate of the load state, and add that of each unit state times its redundant."),
    )
    return statics_words.Way(hints)


def _dimension(is_moment: bool) -> Dimension:
    return MOMENT if is_moment else FORCE


def _in_case(title: str, case: LoadCase) -> str:
    return f"{title}. {case.title()}" if case.mark else title
