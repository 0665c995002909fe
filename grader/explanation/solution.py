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
from grader.explanation.bars import write_bar_forces
from grader.explanation.diagrams import draw_final_diagrams
from grader.explanation.displacement_method import Restrained, restrain, write_displacement_method
from grader.explanation.force_method import write_force_method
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
from solver.model import Side

_BY_CONTOUR: tuple[SolvedBy, ...] = ("elastic_centre", "fictitious_load")


def explain(variant: Variant, answers: Mapping[str, object] | None = None) -> str:
    """Return the worked solution of a variant, as HTML.

    It needs the CSS in `grader.explanation.STYLE`, and KaTeX for any maths that the problem's author wrote.

    Args:
        variant: The problem with its numbers, from `make_variant`.
        answers: A student's answers by part, as for `grade`. Only their primary systems are used, and only those
            that are stable and determinate.

    Returns:
        An `<article>` element in the current language, with its figures as inline SVG.

    Raises:
        ProblemError: The variant cannot be solved.

    Example:
        The prop of a cantilever under a uniform load carries 3ql/8.

        >>> from grader import explain, make_variant, parse_problem
        >>> problem = parse_problem('''
        ... format: 1
        ... title: Propped cantilever
        ... statement: Find the reaction of the prop.
        ... structure:
        ...   nodes: {A: [0, 0], B: [4, 0]}
        ...   members: {AB: {from: A, to: B, EI: 9000}}
        ...   supports: {A: fixed, B: roller}
        ...   loads: [{member: AB, qy: -10}]
        ... questions: {R: {ask: reaction, node: B, along: y}}
        ... ''')
        >>> html = explain(make_variant(problem))
        >>> "<h2>Force method</h2>" in html
        True
        >>> html.partition('<strong class="answer">')[2].partition("</strong>")[0].split()
        ['15', 'kN']
    """
    variant.solve()
    reader = AnswerReader(variant, as_texts(variant, answers or {}))
    try:
        return _Explanation(Marker(reader)).write()
    except SolverError as error:
        raise refusal(error, variant.problem.structure.line) from None


class _Explanation:
    """The writer of one worked solution. It chooses the methods, and solves under each share of the loads once."""

    def __init__(self, marker: Marker) -> None:
        self.page = Page()
        self._marker = marker
        self._variant = marker.reader.variant
        self._questions = list(marker.reader.questions.values())
        self._solved: set[tuple[LoadFilter, Redundants]] = set()
        self._contours: set[tuple[LoadFilter, Redundants]] = set()
        self._default_redundants = Redundants((), on_shaft=False)
        self._restrained: dict[LoadFilter, Restrained] = {}

    def write(self) -> str:
        """Write the statement, the forces and the answers, and return the page as HTML."""
        self._restate()
        if self._variant.problem.has_structure:
            self._solve()
        formulas = formula_answers(self._marker)
        for _group, parts in groupby(self._questions, lambda question: question.group):
            Answers(self.page, self._marker, self._default_redundants, self._restrained, formulas).add(list(parts))
        return str(self.page)

    def _asks(self, *methods: SolvedBy) -> list[Question]:
        """Return the parts that are solved by one of these methods."""
        return [question for question in self._questions if question.ask.solved_by in methods]

    def _case(self, load_filter: LoadFilter) -> Case:
        return Case(self._variant.solve_cache, {}, load_filter)

    def _restate(self) -> None:
        page = self.page
        variant = self._variant
        page.html(text.statement_html(variant))
        if variant.problem.has_structure:
            page.figures([problem_figure(variant)])
        page.html("<p>" + in_a_row(f"{name}\u00a0=\u00a0{value}" for name, value in text.givens(variant)) + "</p>")
        for members, properties in text.member_properties(variant):
            page.html(f"<p>{members}: {properties}</p>")

    def _solve(self) -> None:
        structure = self._variant.structure
        listed = self._asks("force_method") or self._asks("fictitious_load", "listed_primary_system")
        if listed:
            self._default_redundants = _redundants(listed[0])
        else:
            self._default_redundants = as_written(choose_redundants(structure), structure)
        if not self._system or self._asks("counting"):
            statics.write_degree(self.page, structure, len(self._default_redundants.specs))
        if self._needs_centre:
            contours.write_elastic_centre(self.page, structure)
        if self._asks("focal_points"):
            focal_points.write_focal_points(self.page, structure)
        if any(question.load_filter.symmetry for question in self._questions):
            self.page.section(_("Symmetric and antisymmetric parts"))
            self.page.say(_("Each part is half of the load, plus or minus half of its mirror image."))
            self.page.figures([split_figures(structure)])
        for question in sorted(self._questions, key=_order_of_solving):
            self._forces_for(question)

    def _forces_for(self, question: Question) -> None:
        """Find the forces that a question needs, by the method that it calls for."""
        load_filter = question.load_filter
        match question.ask.solved_by:
            case "none" | "counting" | "elastic_centre" | "focal_points" | "displacement_method":
                pass
            case "any_method" | "listed_primary_system":
                self._forces(load_filter, self._default_redundants)
            case "mohr_integral":
                # Displacements of a determinate structure under a forced strain need no forces of their own.
                if self._default_redundants.specs or load_filter.cause in (None, "load"):
                    self._forces(load_filter, self._default_redundants)
            case "force_method":
                self._forces(load_filter, _redundants(question), by_force_method=True)
            case "fictitious_load":
                self._by_contour(load_filter, _redundants(question))
            case unknown:
                assert_never(unknown)

    @cached_property
    def _system(self) -> Restrained | None:
        """The restrained structure of the displacement method, or None if that method is not used.

        An indeterminate problem that asks for a stiffness, and for no other method, is solved with it.
        """
        if not self._default_redundants.specs or self._asks(
            "force_method", "focal_points", "listed_primary_system", *_BY_CONTOUR
        ):
            return None
        stiffnesses = [matrix for matrix in matrices_among(self._asks("displacement_method")) if matrix.is_stiffness]
        if not stiffnesses:
            return None
        largest = max(stiffnesses, key=lambda matrix: len(matrix.directions))
        return restrain(self._case(LoadFilter()), largest)

    @property
    def _needs_centre(self) -> bool:
        """Whether the elastic centre must be found.

        The total weight of the fictitious load is the same about any point, so it alone does not need the centre.
        """
        kinds = [question.ask for question in self._asks(*_BY_CONTOUR)]
        if not kinds:
            return False
        only_weight = all(isinstance(ask, FictitiousResultant) and ask.part == "theta" for ask in kinds)
        return bool(self._default_redundants.specs) or not only_weight

    def _by_statics(self, case: Case) -> None:
        # Only forces strain a determinate structure, so shares that have the same ones have the same solution.
        forces = [load for load in case.solution.loads if load.cause == "load"]
        if not self.page.show_once(("statics", *forces)):
            return
        self._heading(_("Reactions and diagrams"), case.load_filter)
        statics.write_reactions(self.page, case)
        if forces:
            write_bar_forces(self.page, case.solution)
            draw_final_diagrams(self.page, case.solution)
            statics.check_equilibrium(self.page, case)

    def _heading(self, method: str, load_filter: LoadFilter) -> None:
        if load_filter == LoadFilter():
            self.page.section(method)
        else:
            self.page.section(_("{method}, for a part of the actions").format(method=method))
        if words := text.load_filter_in_words(load_filter):
            self.page.say(*words)

    def _forces(self, load_filter: LoadFilter, redundants: Redundants, *, by_force_method: bool = False) -> None:
        """Find the forces under a share of the loads, unless they were found above.

        With `by_force_method`, only a solution with the same redundants counts as found.
        """
        case = self._case(load_filter)
        earlier_systems = [system for solved_filter, system in self._solved if solved_filter == load_filter]
        if earlier_systems and (not by_force_method or redundants in earlier_systems):
            return
        is_second_order = case.structure.analysis == "second_order"
        if is_second_order and not earlier_systems:
            self._heading(_("Bending under axial force"), load_filter)
            beam_columns.write_second_order(self.page, case)
        if by_force_method or not is_second_order:
            self._by_best_method(case, redundants, by_force_method=by_force_method)
        self._solved.add((load_filter, redundants))

    def _by_best_method(self, case: Case, redundants: Redundants, *, by_force_method: bool) -> None:
        """Find the forces by the first method that suits the structure and the questions."""
        if not redundants.specs:
            self._by_statics(case)
            return
        if self._system:
            self._heading(_("Displacement method"), case.load_filter)
            write_displacement_method(self.page, case, self._system)
            self._restrained[case.load_filter] = self._system
            return
        spans = None
        if not by_force_method and self._asks("focal_points"):
            spans = focal_points.spans_of(case)
        if spans:
            self._heading(_("Support moments by the focal points"), case.load_filter)
            focal_points.write_support_moments(self.page, case, spans)
        elif by_force_method or not self._suits_contour(case, redundants):
            self._heading(_("Force method"), case.load_filter)
            write_force_method(self.page, case, redundants)
        else:
            self._by_contour(case.load_filter, redundants)

    def _suits_contour(self, case: Case, redundants: Redundants) -> bool:
        """Return whether the problem is about the elastic centre, and its formula holds for this case."""
        try:
            return bool(self._asks(*_BY_CONTOUR) and contour_of(redundants, case).added_plane)
        except SolverError:
            return False

    def _by_contour(self, load_filter: LoadFilter, redundants: Redundants) -> None:
        case = self._case(load_filter)
        if (load_filter, redundants) in self._contours:
            return
        self._contours.add((load_filter, redundants))
        if self._needs_centre:
            self._heading(_("The method of the elastic centre"), load_filter)
        else:
            self._heading(_("The closed contour"), load_filter)
        contour = contour_of(redundants, case)
        contours.write_fictitious_load(self.page, case, redundants, contour, has_moments=self._needs_centre)
        if self._suits_contour(case, redundants) and redundants.specs:
            places: list[tuple[str, float, Side | None]] = []
            for question in self._questions:
                if isinstance(question.ask, EccentricMoment):
                    section = question.ask.section
                    at = section.place.distance(case.structure, case.values)
                    places.append((section.place.member, at, section.side))
            for member in contour.fictitious_loads:
                places += [(member, at, None) for at in case.solution.key_sections(member)]
            contours.write_eccentric_compression(self.page, case, contour, dict.fromkeys(places))
            self._solved.add((load_filter, redundants))


def _order_of_solving(question: Question) -> tuple[bool, bool]:
    """Return a key that sorts the whole load before its shares, and then the force method before the others."""
    return question.load_filter != LoadFilter(), question.ask.solved_by != "force_method"


def _redundants(question: Question) -> Redundants:
    redundants = question.ask.listed_redundants
    assert redundants is not None
    return redundants
