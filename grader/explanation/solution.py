"""Put a worked solution together: the forces by the problem's own method, and then each question in turn."""

from collections.abc import Mapping
from functools import cached_property
from itertools import groupby
from typing import assert_never

from grader import text
from grader.drawing.results.symmetry import split_figures
from grader.drawing.structure.figure import problem_figure
from grader.errors import refusal
from grader.explanation import beam_columns, contours, focal_points, statics
from grader.explanation.answers import Answers, matrices_among
from grader.explanation.arithmetic import in_a_row
from grader.explanation.bars import bar_forces
from grader.explanation.diagrams import final_diagrams
from grader.explanation.displacement_method import Restrained, displacement_method, restrained
from grader.explanation.force_method import force_method
from grader.explanation.formulas import formula_answers
from grader.explanation.page import Page
from grader.i18n import gettext as _
from grader.marking.marker import Marker
from grader.marking.reader import AnswerReader, as_texts
from grader.problem.variant import Variant
from grader.questions.abilities import SolvedBy
from grader.questions.case import Case, LoadFilter
from grader.questions.fictitious_load import EccentricMoment, FictitiousResultant, contour_of
from grader.questions.question import Question
from grader.questions.redundants import Redundants, as_written
from solver import SolverError
from solver.force_method import choose_redundants

_BY_CONTOUR: tuple[SolvedBy, ...] = ("elastic_centre", "fictitious_load")


def explain(variant: Variant, answers: Mapping[str, object] | None = None) -> str:
    """Of a student's `answers`, only their own primary systems are used, and only if they are sound."""
    variant.solve()
    reader = AnswerReader(variant, as_texts(variant, answers or {}))
    try:
        return str(_Explanation(Marker(reader)).page)
    except SolverError as error:
        raise refusal(error, variant.problem.structure.line) from None


class _Explanation:
    def __init__(self, marker: Marker) -> None:
        self.page = Page()
        self._variant = marker.reader.variant
        self._questions = list(marker.reader.questions.values())
        self._solved: set[tuple[LoadFilter, Redundants]] = set()
        self._contours: set[tuple[LoadFilter, Redundants]] = set()
        self._usual = Redundants((), on_shaft=False)
        self._restrained: dict[LoadFilter, Restrained] = {}
        self._restate()
        if self._variant.problem.has_structure:
            self._solve()
        formulas = formula_answers(marker)
        for _group, parts in groupby(self._questions, lambda question: question.group):
            Answers(self.page, marker, self._usual, self._restrained, formulas).add(list(parts))

    def _asks(self, *methods: SolvedBy) -> list[Question]:
        """Return the parts that are solved by one of these methods."""
        return [question for question in self._questions if question.ask.solved_by in methods]

    def _case(self, share: LoadFilter) -> Case:
        return Case(self._variant.solve_cache, {}, share)

    def _restate(self) -> None:
        page, variant = self.page, self._variant
        page.html(text.statement_html(variant))
        if variant.problem.has_structure:
            page.figures([problem_figure(variant)])
        page.html("<p>" + in_a_row(f"{name}\u00a0=\u00a0{value}" for name, value in text.givens(variant)) + "</p>")
        for members, properties in text.member_properties(variant):
            page.html(f"<p>{members}: {properties}</p>")

    def _solve(self) -> None:
        structure = self._variant.structure
        listed = self._asks("force_method") or self._asks("fictitious_load", "listed_primary_system")
        self._usual = _redundants(listed[0]) if listed else as_written(choose_redundants(structure), structure)
        if not self._system or self._asks("counting"):
            statics.degree(self.page, structure, len(self._usual.each))
        if self._needs_centre:
            contours.centre(self.page, structure)
        if self._asks("focal_points"):
            focal_points.focal_points(self.page, structure)
        if any(each.share.symmetry for each in self._questions):
            self.page.section(_("Symmetric and antisymmetric parts"))
            self.page.say(_("Each part is half of the load, plus or minus half of its mirror image."))
            self.page.figures([split_figures(structure)])
        for question in sorted(self._questions, key=_order_of_solving):
            self._forces_for(question)

    def _forces_for(self, question: Question) -> None:
        """Find the forces that a question needs, by the method that it calls for."""
        share = question.share
        match question.ask.solved_by:
            case "none" | "counting" | "elastic_centre" | "focal_points" | "displacement_method":
                pass
            case "any_method" | "listed_primary_system":
                self._forces(share, self._usual)
            case "mohr_integral":
                # Displacements of a determinate structure under a forced strain need no forces of their own.
                if self._usual.each or share.cause in (None, "load"):
                    self._forces(share, self._usual)
            case "force_method":
                self._forces(share, _redundants(question), by_force_method=True)
            case "fictitious_load":
                self._by_contour(share, _redundants(question))
            case unknown:
                assert_never(unknown)

    @cached_property
    def _system(self) -> Restrained | None:
        """An indeterminate problem that asks for a stiffness, and for no other method, is solved with it."""
        if not self._usual.each or self._asks("force_method", "focal_points", "listed_primary_system", *_BY_CONTOUR):
            return None
        stiffnesses = [matrix for matrix in matrices_among(self._asks("displacement_method")) if matrix.is_stiffness]
        if not stiffnesses:
            return None
        largest = max(stiffnesses, key=lambda matrix: len(matrix.directions))
        return restrained(self._case(LoadFilter()), largest)

    @property
    def _needs_centre(self) -> bool:
        """The total weight of the fictitious load is the same about any point."""
        asked = self._asks(*_BY_CONTOUR)
        only_weight = all(isinstance(each.ask, FictitiousResultant) and each.ask.part == "theta" for each in asked)
        return bool(asked) and (bool(self._usual.each) or not only_weight)

    def _by_statics(self, case: Case) -> None:
        # Only forces strain a determinate structure, so shares that have the same ones have the same solution.
        if self.page.is_new(("statics", *(load for load in case.solution.loads if load.cause == "load"))):
            self._heading(_("Reactions and diagrams"), case.share)
            statics.reactions(self.page, case)
            if any(load.cause == "load" for load in case.solution.loads):
                bar_forces(self.page, case.solution)
                final_diagrams(self.page, case.solution)
                statics.equilibrium_check(self.page, case)

    def _heading(self, method: str, share: LoadFilter) -> None:
        self.page.section(
            method if share == LoadFilter() else _("{method}, for a part of the actions").format(method=method)
        )
        if words := text.share_in_words(share):
            self.page.say(*words)

    def _forces(self, share: LoadFilter, redundants: Redundants, *, by_force_method: bool = False) -> None:
        page, case = self.page, self._case(share)
        if any(share == other and (each == redundants or not by_force_method) for other, each in self._solved):
            return
        if case.structure.analysis == "second_order" and not any(share == other for other, _each in self._solved):
            self._heading(_("Bending under axial force"), share)
            beam_columns.second_order(page, case)
        if case.structure.analysis == "second_order" and not by_force_method:
            pass
        elif not redundants.each:
            self._by_statics(case)
        elif self._system:
            self._heading(_("Displacement method"), share)
            displacement_method(page, case, self._system)
            self._restrained[share] = self._system
        elif not by_force_method and self._asks("focal_points") and (spans := focal_points.spans_of(case)):
            self._heading(_("Support moments by the focal points"), share)
            focal_points.support_moments(page, case, spans)
        elif by_force_method or not self._suits_contour(case, redundants):
            self._heading(_("Force method"), share)
            force_method(page, case, redundants)
        else:
            self._by_contour(share, redundants)
        self._solved.add((share, redundants))

    def _suits_contour(self, case: Case, redundants: Redundants) -> bool:
        """A problem about the elastic centre is solved with it, where the formula holds."""
        try:
            return bool(self._asks(*_BY_CONTOUR) and contour_of(redundants, case).added_plane)
        except SolverError:
            return False

    def _by_contour(self, share: LoadFilter, redundants: Redundants) -> None:
        case = self._case(share)
        if (share, redundants) in self._contours:
            return
        self._contours.add((share, redundants))
        self._heading(_("The method of the elastic centre") if self._needs_centre else _("The closed contour"), share)
        contour = contour_of(redundants, case)
        contours.fictitious_load(self.page, case, redundants, contour, has_moments=self._needs_centre)
        if self._suits_contour(case, redundants) and redundants.each:
            asked = (each.ask.section for each in self._questions if isinstance(each.ask, EccentricMoment))
            places = [
                (each.place.member, each.place.distance(case.structure, case.values), each.side) for each in asked
            ]
            places += (
                (member, at, None) for member in contour.fictitious_loads for at in case.solution.key_sections(member)
            )
            contours.eccentric_compression(self.page, case, contour, dict.fromkeys(places))
            self._solved.add((share, redundants))


def _order_of_solving(question: Question) -> tuple[bool, bool]:
    """Return a key that sorts the whole load before its shares, and then the force method before the others."""
    return question.share != LoadFilter(), question.ask.solved_by != "force_method"


def _redundants(question: Question) -> Redundants:
    redundants = question.ask.listed_redundants
    assert redundants is not None
    return redundants
