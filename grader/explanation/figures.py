"""The figures of a worked solution: those that go with a stage, and those that go with a question."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from fractions import Fraction

from grader.drawing.canvas.canvas import Canvas
from grader.drawing.pictures import diagram_of, picture
from grader.drawing.results.beam_column import arcs_figure
from grader.drawing.results.contours import centre_figure, core_figure, fictitious_figure, foci_figure
from grader.drawing.results.diagrams import force_diagram
from grader.drawing.results.influence import influence_figure
from grader.drawing.results.movements import buckled_shape
from grader.drawing.results.primary import primary_figure
from grader.drawing.results.restraints import restraints_figure
from grader.drawing.results.symmetry import split_figures
from grader.drawing.structure.closure import closure_figure
from grader.explanation.page import Page
from grader.explanation.states import carries, restrained_figures, state_figures
from grader.file_format.formulas import Formula
from grader.file_format.places import Place
from grader.i18n import gettext as _
from grader.problem.variant import Variant
from grader.quantities.dimensions import Measure
from grader.quantities.expressions import Number
from grader.quantities.units import LENGTH
from grader.questions.case import Case, LoadFilter
from grader.questions.closure import Closure
from grader.questions.core import CorePoint
from grader.questions.critical_factor import CriticalFactor
from grader.questions.diagram import Diagram
from grader.questions.elastic_centre import ElasticCentre
from grader.questions.fictitious_load import EccentricMoment, FictitiousResultant, contour_of
from grader.questions.foci import FocalPoints
from grader.questions.influence import Influence
from grader.questions.matrices import Matrix
from grader.questions.question import Question
from grader.questions.redundants import CutSpec, Redundants
from grader.questions.unknowns import Unknowns
from grader.working.algebra.steps import NoWorkingError, Stage
from grader.working.answers import Working
from grader.working.displacement_method.method import RestrainedSystem
from grader.working.displacement_method.restrained import Restrained
from grader.working.force_method.method import PrimarySystem
from grader.working.model.loads import LoadCase
from grader.working.statics.state import State
from solver import SolverError, buckling
from solver.force_method import FreedSupport, Redundant
from solver.loads import Load
from solver.model import Release


class Figures:
    """The drawer of one solution's figures. Each is shown once.

    Args:
        page: The solution.
        working: Its steps.
        final_state: The state under all loads, if the solution comes to it.
    """

    def __init__(self, page: Page, working: Working, final_state: State | None) -> None:
        self._page = page
        self._working = working
        self._variant: Variant = working.variant
        self._final_state = final_state

    def before_stage(self, stage: Stage) -> None:
        """Draw what the steps of a stage are about."""
        subject = stage.subject
        if not isinstance(subject, PrimarySystem | RestrainedSystem) or not self._page.show_once(subject):
            return
        structure = subject.model.structure
        if isinstance(subject, PrimarySystem):
            redundants = [redundant for redundant, _at in subject.freed[: subject.count]]
            listed = Redundants(tuple(map(_as_listed, redundants)), subject.model.is_shaft)
            words = listed.in_words(structure, self._variant.values)
            if not self._page.has_said(words):
                self._page.say(words)
            self._page.figures([primary_figure(structure, redundants)])
        elif subject.restraints:
            unknowns = Unknowns(tuple(subject.restraints), subject.model.is_shaft, subject.turn < 0)
            movements = unknowns.listed(structure, self._variant.values)
            if not self._page.has_said(movements):
                self._page.say(
                    _("Add a restraint against each of these movements: {movements}.").format(movements=movements)
                )
            self._page.figures([restraints_figure(structure, unknowns)])

    def after_stage(self, stage: Stage) -> None:
        """Draw what the steps of a stage have found."""
        subject = stage.subject
        with suppress(NoWorkingError, SolverError):
            if isinstance(subject, Restrained):
                self._page.figures(restrained_figures(subject, self._loads_of(subject.case)))
            elif isinstance(subject, State) and subject is self._final_state:
                self.final_diagrams()
            elif isinstance(subject, State):
                self._page.figures(state_figures(subject))

    def final_diagrams(self) -> None:
        """Draw each section force under all loads, but for those that a question asks to be drawn."""
        if not self._page.show_once("final diagrams"):
            return
        solution = self._case(LoadFilter()).solution
        structure = solution.structure
        forces: tuple[Release, ...] = ("axial",) if structure.kind == "shaft" else ("moment", "shear", "axial")
        carried = [force for force in forces if carries(solution, force)]
        whole = [question.ask for question in self._working.questions.values() if question.load_filter == LoadFilter()]
        asked = {ask.force for ask in whole if isinstance(ask, Diagram)}
        canvases = [force_diagram(solution, force) for force in carried if force not in asked]
        if structure.analysis == "second_order":
            with suppress(SolverError):
                canvases.append(arcs_figure(structure))
        self._page.figures(canvases)
        if not carried:
            self._page.say(_("No member carries any force."))

    def before_question(self, question: Question) -> None:
        """Draw what a question is about."""
        page = self._page
        ask = question.ask
        if question.load_filter.symmetry and page.show_once("symmetry"):
            page.say(_("Each part is half of the load, plus or minus half of its mirror image."))
            page.figures([split_figures(self._variant.structure)])
        if isinstance(ask, Closure):
            page.figures([closure_figure(ask, self._variant.values)])
        if isinstance(ask, Matrix) and page.show_once(ask.directions):
            page.figures([picture(self._variant, "directions", question.group)])

    def after_question(self, question: Question) -> None:
        """Draw what the working of a question has found."""
        self._page.figures(self._results(question))

    def _results(self, question: Question) -> Iterator[Canvas]:
        ask = question.ask
        case = self._case(question.load_filter)
        is_new = self._page.show_once
        match ask:
            case Diagram():
                yield diagram_of(case, ask.force)
            case Influence() if is_new(("line", ask.of.wording(case.structure, case.values))):
                self._page.say(_("Doing the same for every place of the force gives the whole line."))
                yield influence_figure(ask, case)
            case CriticalFactor() if is_new("buckling"):
                yield buckled_shape(buckling(case.structure))
            case CorePoint() if is_new("core"):
                yield core_figure(case.structure)
            case FocalPoints() if is_new("foci"):
                yield foci_figure(case.structure)
            case ElasticCentre() if is_new("centre"):
                yield centre_figure(case.structure)
            case FictitiousResultant() | EccentricMoment() if is_new((question.load_filter, ask.redundants)):
                yield fictitious_figure(contour_of(ask.redundants, case))

    def _loads_of(self, case: LoadCase) -> Sequence[Load] | None:
        """Return the loads of a case as the solver takes them."""
        if not case.loads:
            return ()
        context = self._working.context
        for question in self._working.questions.values():
            for load_filter in question.load_filter, *context.shares_of(question.load_filter):
                if context.case(load_filter).loads == case.loads:
                    return self._case(load_filter).loads
        raise NoWorkingError

    def _case(self, load_filter: LoadFilter) -> Case:
        return Case(self._variant.solve_cache, {}, load_filter)


def _as_listed(redundant: Redundant) -> FreedSupport | CutSpec:
    """Return a redundant as a file would list it, with the place of a cut as a number."""
    if isinstance(redundant, FreedSupport):
        return redundant
    distance = Formula(str(redundant.at), 0, Number(Fraction(redundant.at)), Measure(LENGTH))
    return CutSpec(Place(redundant.member, distance), redundant.force, redundant.side)
