"""The choice of a picture by its name, and the public functions that draw one."""

from collections.abc import Callable
from itertools import chain
from typing import TypeVar, assert_never

from grader.drawing.canvas.canvas import Canvas, stack_panels
from grader.drawing.canvas.formula_text import Run, force_runs
from grader.drawing.canvas.outline import as_html
from grader.drawing.labels.lengths import Lengths
from grader.drawing.results.asked_state import asked_state_figure
from grader.drawing.results.beam_column import arcs_figure
from grader.drawing.results.contours import centre_figure, core_figure, fictitious_figure, foci_figure
from grader.drawing.results.diagrams import force_diagram
from grader.drawing.results.influence import influence_figure
from grader.drawing.results.movements import buckled_shape, deflected_shape, free_movement, mechanism
from grader.drawing.results.primary import one_sided_figures, primary_figure, state_figures
from grader.drawing.results.restraints import directions_figure, restraints_figure
from grader.drawing.results.symmetry import split_figures
from grader.drawing.structure.closure import closure_figure
from grader.drawing.structure.figure import problem_figure
from grader.errors import ProblemError, quoted, refusal, suggestion
from grader.i18n import gettext as _
from grader.marking.own_system import OwnChoice, OwnRestraints
from grader.problem.file import Problem
from grader.problem.variant import Variant
from grader.quantities.units import FORCE, MOMENT, base_unit
from grader.questions.case import Case, LoadFilter
from grader.questions.closure import Closure
from grader.questions.influence import Influence
from grader.questions.matrices import Matrix
from grader.questions.question import Question
from grader.questions.redundants import Redundants
from grader.questions.unknowns import Unknowns
from solver import MechanismError, SolverError, Structure, buckling, indeterminacy
from solver.contours import Contour
from solver.displacement_method import choose_restraints
from solver.force_method import ForceMethod, PrimarySystemError, Redundant, choose_redundants, primary_system
from solver.model import RELEASES, Release

Kind = TypeVar("Kind")


class _Subject:
    """A variant, and the question that a picture is about: the one named, or else the first that suits."""

    def __init__(self, variant: Variant, name: str | None) -> None:
        self.variant = variant
        self._is_named = name is not None
        self._questions = [
            question for question in variant.problem.questions.values() if name in (None, question.group, question.id)
        ]
        if name is not None and not self._questions:
            groups = dict.fromkeys(question.group for question in variant.problem.questions.values())
            raise ProblemError(
                _("There is no question {name}.").format(name=quoted(name)) + f" {suggestion(name, groups)}"
            )
        self.structure = variant.structure
        self.case = Case(variant.solve_cache, {}, self._questions[0].load_filter if self._is_named else LoadFilter())

    def ask(self, kind: type[Kind]) -> Kind | None:
        return next((question.ask for question in self._questions if isinstance(question.ask, kind)), None)

    @property
    def redundants(self) -> tuple[Redundant, ...]:
        listed = next(filter(None, map(_redundants, self._questions)), None)
        return listed.build(self.structure, self.variant.values) if listed else choose_redundants(self.structure)

    @property
    def unknowns(self) -> Unknowns:
        listed = next(filter(None, (question.ask.listed_unknowns for question in self._questions)), None)
        return listed or Unknowns(choose_restraints(self.structure), self.structure.kind == "shaft")

    def build_force_method(self) -> ForceMethod:
        """Set up the force method on the subject's redundants. Raise PrimarySystemError if they are not valid."""
        loads = self.variant.solve_cache.loads(self.case.load_filter._replace(state=None))
        return ForceMethod(self.structure, self.redundants, loads=loads)


def _redundants(question: Question) -> Redundants | None:
    """Return the redundants that a question lists, or None if it lists none."""
    state = question.load_filter.state
    listed = state.redundants if state else question.ask.listed_redundants
    return listed if listed and listed.specs else None


def _hides_lengths(variant: Variant) -> bool:
    problem = variant.problem
    formulas = [place.formula for question in problem.questions.values() for place in question.sections]
    return Lengths(variant).hides([*formulas, *chain.from_iterable(problem.structure.nodes.values())])


def _influence(subject: _Subject) -> Canvas:
    if (ask := subject.ask(Influence)) is None:
        raise ProblemError(_("An influence line needs a question with “ask: influence”."))
    return influence_figure(ask, subject.case)


def _directions(subject: _Subject) -> Canvas:
    if (ask := subject.ask(Matrix)) is None:
        raise ProblemError(_("Numbered directions need a question with “ask: flexibility” or “ask: stiffness”."))
    structure = subject.structure
    values = subject.variant.values
    freedoms = [direction.freedom(structure, values) for direction in ask.directions]
    return directions_figure(structure, freedoms, [f"{words}." for words in ask.numbered_directions(structure, values)])


def _mechanism(subject: _Subject) -> Canvas:
    """Draw the motion of the structure, or else of the question's primary system."""
    structure = subject.structure
    try:
        indeterminacy(structure)
    except MechanismError as error:
        return mechanism(structure, error.motion, structure.nodes)
    try:
        subject.build_force_method()
    except PrimarySystemError as error:
        if error.motion:
            return mechanism(primary_system(structure, subject.redundants), error.motion, structure.nodes)
    raise ProblemError(_("The structure is no mechanism, so there is no motion to draw."))


def _forces(force: Release) -> Callable[[_Subject], Canvas]:
    def figure(subject: _Subject) -> Canvas:
        if subject.structure.kind == "shaft" and force != "axial":
            raise ProblemError(_("A shaft only twists. Draw its “torque” or its “twist”."))
        return diagram_of(subject.case, force)

    return figure


def diagram_of(case: Case, force: Release) -> Canvas:
    """Draw a section force in a case. That of a state stands on its primary system."""
    state = case.load_filter.state
    if state is None:
        return force_diagram(case.solution, force)
    is_shaft = case.structure.kind == "shaft"
    heading = force_runs("torque" if is_shaft else force, str(state.number or 0))
    dimension = MOMENT if force == "moment" or is_shaft else FORCE
    if state.number:
        dimension /= state.redundants.dimension(state.number - 1)
    if unit := base_unit(dimension).printed:
        heading = [*heading, Run(f", {unit}")]
    system = primary_system(case.structure, state.redundants.build(case.structure, case.values))
    return force_diagram(case.solution, force, heading, system)


def _deflection(subject: _Subject) -> Canvas:
    if subject.case.load_filter.state:
        raise ProblemError(_("The deflected shape of a primary system cannot be drawn. Name another question."))
    return deflected_shape(subject.case.solution)


def _of_a_shaft(figure: Callable[[_Subject], Canvas]) -> Callable[[_Subject], Canvas]:
    def checked(subject: _Subject) -> Canvas:
        if subject.structure.kind != "shaft":
            raise ProblemError(_("Only a shaft has a torque and a twist."))
        return figure(subject)

    return checked


_PICTURES: dict[str, Callable[[_Subject], Canvas]] = {
    **{force: _forces(force) for force in RELEASES[::-1]},
    "deflection": _deflection,
    "torque": _of_a_shaft(_forces("axial")),
    "twist": _of_a_shaft(_deflection),
    "primary": lambda subject: primary_figure(
        subject.structure, subject.redundants, hides_lengths=_hides_lengths(subject.variant)
    ),
    "states": lambda subject: state_figures(subject.build_force_method()),
    "sides": lambda subject: one_sided_figures(subject.build_force_method()),
    "symmetry": lambda subject: split_figures(subject.structure),
    "influence": _influence,
    "fictitious": lambda subject: fictitious_figure(
        Contour(subject.structure, subject.redundants, loads=subject.case.loads)
    ),
    "elastic_centre": lambda subject: centre_figure(subject.structure),
    "core": lambda subject: core_figure(subject.structure),
    "foci": lambda subject: foci_figure(subject.structure),
    "arcs": lambda subject: arcs_figure(subject.structure),
    "buckling": lambda subject: buckled_shape(buckling(subject.structure)),
    "mechanism": _mechanism,
    "restraints": lambda subject: restraints_figure(subject.structure, subject.unknowns),
    "directions": _directions,
}
# The names that `draw` takes. `solution_diagrams` relies on the order of the first four.
DIAGRAMS = tuple(_PICTURES)


def draw(variant: Variant, diagram: str | None = None, question: str | None = None) -> str:
    """Draw a variant's figure, or one of its diagrams.

    Args:
        variant: The variant to draw.
        diagram: One of `DIAGRAMS`, or None for the problem's figure.
        question: The name of the question that picks the redundants, the influence line or the cause.

    Returns:
        The picture as SVG.

    Raises:
        ProblemError: If there is no such diagram or question, or the variant has no such picture.

    >>> from grader import make_variant, parse_problem
    >>> problem = parse_problem('''
    ... format: 1
    ... title: A cantilever
    ... structure:
    ...   nodes: {A: [0, 0], B: [2, 0]}
    ...   members: {AB: {from: A, to: B, EI: 1}}
    ...   supports: {A: fixed}
    ...   loads: [{node: B, Fy: -3}]
    ... questions: {M: {ask: reaction, node: A, along: rz}}
    ... ''')
    >>> draw(make_variant(problem), "moment").startswith("<svg")
    True
    """
    return picture(variant, diagram, question).svg()


def draw_described(variant: Variant) -> tuple[str, str]:
    """Draw the problem's figure, and describe it in words.

    Args:
        variant: The variant to draw.

    Returns:
        The SVG, and the description as HTML. The SVG only points to that, so that it is heard once.
    """
    canvas = picture(variant, None)
    return canvas.svg(description=_("A description in words follows the figure.")), as_html(canvas.description)


def has_figure(problem: Problem) -> bool:
    """Return whether there is anything to draw: a structure or a contour.

    Args:
        problem: The problem to look at.
    """
    return problem.has_structure or any(question.ask.figure == "contour" for question in problem.questions.values())


def picture(variant: Variant, diagram: str | None, question: str | None = None) -> Canvas:
    """Return the canvas that `draw` turns into SVG."""
    if diagram is not None and diagram not in _PICTURES:
        cause = _("There is no diagram {name}.").format(name=quoted(diagram))
        raise ProblemError(f"{cause} {suggestion(diagram, DIAGRAMS)}")
    subject = _Subject(variant, question)
    closure = subject.ask(Closure)
    if closure and diagram is None and (question or not variant.problem.has_structure):
        return closure_figure(closure, variant.values, Lengths(variant))
    if not variant.problem.has_structure:
        raise ProblemError(_("This problem has no structure, so there is nothing to draw."))
    try:
        return problem_figure(variant) if diagram is None else _PICTURES[diagram](subject)
    except SolverError as error:
        raise refusal(error, variant.problem.structure.line) from None


def draw_setting(variant: Variant, question: Question) -> str:
    """Draw the figure that a question needs besides the problem's own.

    Args:
        variant: The variant to draw.
        question: One of its problem's questions.

    Returns:
        The SVG, or "" if the question needs no figure.
    """
    state = question.load_filter.state
    if state and variant.problem.starts_a_state(question):
        cause = question.load_filter.cause
        return asked_state_figure(variant, state, cause, hides_lengths=_hides_lengths(variant)).svg()
    match question.ask.figure:
        case "none":
            return ""
        case "primary_system":
            if question.ask.follows_own_system or not _redundants(question):
                return ""
            return draw(variant, "primary", question.group)
        case "restraints":
            unknowns = question.ask.listed_unknowns
            if not (question.ask.draws_unknowns and unknowns and unknowns.restraints):
                return ""
            return draw(variant, "restraints", question.group)
        case "directions":
            return draw(variant, "directions", question.group)
        case "contour":
            if not variant.problem.has_structure:
                # The contour is then the problem's own figure.
                return ""
            return draw(variant, None, question.group)
        case unknown:
            assert_never(unknown)


def draw_own_system(structure: Structure, system: OwnChoice) -> str:
    """Draw a student's primary system as SVG, with its motion if it is a mechanism.

    Args:
        structure: The structure before anything is released.
        system: The redundants or the added restraints that the student chose.
    """
    if isinstance(system, OwnRestraints):
        figures = [restraints_figure(structure, system.unknowns)]
        if system.motion and structure.kind == "plane":
            figures.append(free_movement(system.motion))
        return stack_panels(_("Your primary system"), figures).svg()
    figures = [primary_figure(structure, system.built)]
    if system.motion:
        figures.append(mechanism(primary_system(structure, system.built), system.motion, structure.nodes))
    return stack_panels(_("Your primary system"), figures).svg()


def solution_diagrams(variant: Variant) -> list[str]:
    """Draw the diagrams that go with a worked solution.

    Args:
        variant: The variant to solve.

    Returns:
        One SVG for each diagram, or none if the problem has no structure.
    """
    if not variant.problem.has_structure:
        return []
    is_shaft = variant.problem.structure.kind == "shaft"
    names = ("torque", "twist") if is_shaft else DIAGRAMS[:4]
    return [draw(variant, name) for name in names]
