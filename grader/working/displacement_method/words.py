"""The titles and the hints of the steps of the displacement method."""

from collections.abc import Sequence

from grader.i18n import gettext as _
from grader.quantities.printing import Symbol
from grader.quantities.units import FORCE, LENGTH, MOMENT, PURE, RADIAN, Dimension
from grader.questions.kind import subscript
from grader.working.algebra.steps import Description
from grader.working.model.loads import LoadCase
from grader.working.statics.words import Way
from solver.displacement_method import Restraint


def movement_dimension(freedom: Restraint) -> Dimension:
    return RADIAN.dimension if freedom.along == "rz" else LENGTH


def movement_stem(freedom: Restraint) -> str:
    return {"x": "u", "y": "v", "rz": "phi"}[freedom.along]


def restraints() -> Description:
    hints = (
        _("Add restraints until no joint can turn or sway."),
        _("Clamp each rigid joint. Then put hinges at all joints, and add a link for each way that this scheme moves."),
    )
    return Description("restraints", Symbol("", ""), PURE, _("The restrained structure"), hints)


def unit_state(index: int) -> str:
    return _under_unit("Z" + subscript(index + 1))


def loose_state(freedom: Restraint) -> str:
    return _under_unit(f"{_letter(freedom)}_{freedom.node}")


def load_state(case: LoadCase) -> str:
    return _in_case(_("The restrained structure under the load"), case)


def all_held(case: LoadCase) -> str:
    return _("{state}, with the other nodes held too").format(state=case.title())


def coefficients() -> str:
    return _("Stiffnesses of the joints")


def equations(case: LoadCase) -> str:
    return _in_case(_("Equilibrium of the joints"), case)


def end_forces(case: LoadCase) -> str:
    return _in_case(_("Final forces at the ends of the members"), case)


def node_movement(case: LoadCase, freedom: Restraint) -> Description:
    hints = (
        _("Find how the nodes of the hinged scheme move."),
        _("A member that does not stretch changes its length only by temperature and misfit."),
    )
    titles = {
        "x": _("The movement of node {node} to the right"),
        "y": _("The movement of node {node} upwards"),
        "rz": _("The rotation of node {node}"),
    }
    return Description(
        f"{movement_stem(freedom)}{case.mark}_{freedom.node}",
        Symbol(_letter(freedom), _indices(case.mark, freedom.node)),
        movement_dimension(freedom) / case.per,
        titles[freedom.along].format(node=freedom.node),
        hints,
    )


def loose_movement(case: LoadCase, freedom: Restraint) -> Description:
    hints = (_("No restraint holds this movement."), _("Find it from the equilibrium of its node."))
    return node_movement(case, freedom)._replace(hints=hints)


def chord_rotation(case: LoadCase, member: str) -> Description:
    return Description(
        f"psi{case.mark}_{member}",
        Symbol("ψ", _indices(case.mark, member)),
        RADIAN.dimension / case.per,
        _("The rotation of the chord of {member}").format(member=member),
        (
            _("Find how the nodes of the hinged scheme move."),
            _("Divide the movement of one end against the other, across the member, by its length."),
        ),
    )


def held_moment(case: LoadCase, member: str, node: str, turn: int, *, is_far_clamped: bool) -> Description:
    rule = _("With the far end pinned, M = 3EI/l·(φ − ψ), and an even load adds ql²/8. ψ is the chord's rotation.")
    if is_far_clamped:
        rule = _(
            "With the far end clamped, M = EI/l·(4φ + 2φ′ − 6ψ), and an even load adds ql²/12. "
            "φ′ is the far end's rotation, and ψ the chord's."
        )
    return _moment(case, member, node, turn, (_("Take the end moment from the table of standard members."), rule))


def end_moment(case: LoadCase, member: str, node: str, turn: int, *, distributes: bool) -> Description:
    hints = by_adding_up().hints
    if distributes:
        hints = (
            _("Add the distributed and the carried-over moments to the fixed-end moment."),
            _("An end takes its factor's share of the joint's moment, and passes half of that to a clamped far end."),
        )
    return _moment(case, member, node, turn, hints)


def held_axial_force(case: LoadCase, member: str) -> Description:
    return Description(
        f"N{case.mark}_{member}",
        Symbol("N", _indices(case.mark, member)),
        FORCE / case.per,
        _("The axial force from the lengthening of {member}").format(member=member),
        (
            _("Project the movements of the member's ends on its axis."),
            _("N is EA/l times the lengthening, less that from temperature and misfit."),
        ),
    )


def coefficient(added: Sequence[Restraint], row: int, column: int) -> Description:
    title = _("The reaction of restraint {number} under {unknown} = 1")
    return Description(
        f"r{row + 1}{column + 1}",
        Symbol("r", f"{row + 1}{',' if column >= 9 else ''}{column + 1}"),
        _force_dimension(added[row]) * _force_dimension(added[column]) / MOMENT,
        title.format(number=row + 1, unknown="Z" + subscript(column + 1)),
        _reaction_hints(added[row]),
    )


def load_term(case: LoadCase, restraint: Restraint, index: int) -> Description:
    return Description(
        f"R{index + 1}{case.mark}",
        Symbol("R", f"{index + 1}{case.mark}"),
        _force_dimension(restraint),
        _in_case(_("The reaction of restraint {number} under the load").format(number=index + 1), case),
        _reaction_hints(restraint),
    )


def load_term_from_unknowns(case: LoadCase, restraint: Restraint, index: int) -> Description:
    hints = (_("The members are not standard, so find the movements first."), _equation_hint())
    return load_term(case, restraint, index)._replace(hints=hints)


def unknown(case: LoadCase, restraint: Restraint, index: int) -> Description:
    return node_movement(case, restraint)._replace(
        name=f"Z{index + 1}{case.mark}",
        symbol=Symbol("Z", f"{index + 1}{case.mark}"),
        hints=(_("Write the equations of the joints and solve them."), _equation_hint()),
    )


def distribution_factor(member: str, node: str) -> Description:
    return Description(
        f"mu_{member}_{node}",
        Symbol("μ", _indices(member, node)),
        PURE,
        _("The distribution factor of member {member} at {node}").format(member=member, node=node),
        (
            _("Find the stiffness of each member at the joint."),
            _("Divide this member's stiffness by the sum of them all."),
        ),
    )


def distributed(case: LoadCase, node: str) -> Description:
    return Description(
        f"m{case.mark}_{node}",
        Symbol("m", _indices(case.mark, node)),
        MOMENT,
        _("The moment distributed at joint {node} in all the cycles").format(node=node),
        (
            _("Release the joints in turn until they are balanced."),
            _("The sum cancels the joint's unbalanced moment and all that is carried over to it."),
        ),
    )


def by_adding_up() -> Way:
    hints = (
        _("Add up the states of the restrained structure."),
        _("Take the value under the load, and add that of each unit state times its unknown."),
    )
    return Way(hints)


def _moment(case: LoadCase, member: str, node: str, turn: int, hints: tuple[str, ...]) -> Description:
    title = _("The moment on the end of {member} at {node}, counter-clockwise")
    if turn < 0:
        title = _("The moment on the end of {member} at {node}, clockwise")
    return Description(
        f"Me{case.mark}_{member}_{node}",
        Symbol("M", _indices(case.mark, member, node)),
        MOMENT / case.per,
        title.format(member=member, node=node),
        hints,
    )


def _reaction_hints(restraint: Restraint) -> tuple[str, ...]:
    if restraint.along == "rz":
        return (
            _("Cut out the joint that the restraint holds."),
            _("Add up the moments on the members' ends, and subtract the couples on the joint."),
        )
    return (
        _("Move the hinged scheme by a unit along this restraint."),
        _("The reaction is the work of the members' end forces and the springs, less the work of the loads."),
    )


def _equation_hint() -> str:
    return _("The real structure has no added restraints, so each reaction is zero: Σ rᵢⱼ·Zⱼ + Rᵢ = 0.")


def _under_unit(name: str) -> str:
    return _("The restrained structure under {unknown} = 1").format(unknown=name)


def _letter(freedom: Restraint) -> str:
    return "φ" if freedom.along == "rz" else movement_stem(freedom)


def _force_dimension(restraint: Restraint) -> Dimension:
    return MOMENT if restraint.along == "rz" else FORCE


def _indices(*indices: str) -> str:
    return ",".join(filter(None, indices))


def _in_case(title: str, case: LoadCase) -> str:
    return f"{title}. {case.title()}" if case.mark else title
