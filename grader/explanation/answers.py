"""The last steps to each answer, once the forces are known."""

from collections.abc import Iterable, Mapping
from html import escape
from typing import Any, assert_never

from grader import text
from grader.drawing.results.diagrams import force_diagram
from grader.drawing.results.influence import influence_figure
from grader.explanation import contours, displacement_method, displacements, matrices, sections, statics
from grader.explanation.arithmetic import product
from grader.explanation.bars import write_bar_forces
from grader.explanation.buckling import write_critical_factor
from grader.explanation.calculations import write_calculation
from grader.explanation.diagrams import draw_final_diagrams
from grader.explanation.displacement_method import Restrained
from grader.explanation.force_method import write_faces_of_cut, write_redundants
from grader.explanation.page import Page
from grader.explanation.peaks import write_largest_moment
from grader.i18n import gettext as _
from grader.marking.marker import Marker
from grader.questions.case import Case, LoadFilter
from grader.questions.displacement import Displacement
from grader.questions.force_method import CanonicalEquations
from grader.questions.influence import Influence
from grader.questions.kind import QuestionKind, subscript
from grader.questions.matrices import Matrix
from grader.questions.question import Question
from grader.questions.redundants import Redundants
from grader.questions.section_force import SectionForce


def matrices_among(questions: Iterable[Question]) -> list[Matrix]:
    """Return the parts that ask for an entry of a flexibility or a stiffness matrix."""
    return [question.ask for question in questions if isinstance(question.ask, Matrix)]


class Answers:
    """The writer of each question's section: its text, its last steps and its answers.

    `default_redundants` give the primary system that unit loads act on. `restrained` has the shares of the loads that
    were solved by the displacement method. `formulas` has the HTML that comes before the number of each part that asks
    for a formula.
    """

    def __init__(
        self,
        page: Page,
        marker: Marker,
        default_redundants: Redundants,
        restrained: Mapping[LoadFilter, Restrained],
        formulas: Mapping[str, str],
    ) -> None:
        self.page = page
        self._marker = marker
        self._variant = marker.reader.variant
        self._default_redundants = default_redundants
        self._restrained = restrained
        self._formulas = formulas

    def _case(self, load_filter: LoadFilter) -> Case:
        return Case(self._variant.solve_cache, {}, load_filter)

    def add(self, parts: list[Question]) -> None:
        """Write the section of one question, given its parts."""
        page = self.page
        first_part = parts[0]
        # Numbered as on the student's page, where each part has a number of its own.
        part_ids = list(self._marker.reader.questions)
        first = part_ids.index(first_part.id) + 1
        last = part_ids.index(parts[-1].id) + 1
        title = _("Question {first}") if first == last else _("Questions {first}–{last}")
        page.section(title.format(first=first, last=last))
        if "." in first_part.id:
            page.html(text.introduction_html(first_part, self._variant))
        else:
            page.html(text.question_html(first_part, self._variant))
        self._last_steps(first_part.ask, self._case(first_part.load_filter), parts)
        for part in parts:
            if part.ask.is_numeric:
                self._write_answer(part)

    def _write_answer(self, part: Question) -> None:
        value = self._marker.reference(part.id).value
        if "." in part.id:
            label = text.question_html(part, self._variant).removeprefix("<p>").removesuffix("</p>")
        else:
            label = escape(_("Answer:"))
        answer = self._formulas.get(part.id, "") + text.answer_html(part, self._variant, value)
        scaling = self._scaling(part)
        self.page.html(f'<div class="equation">{label} {scaling}<strong class="answer">{answer}</strong></div>')

    def _scaling(self, part: Question) -> str:
        """Return the product that turns the result of the working into the answer, or nothing if no factor is asked.

        The working is in kN and m, and without the factor that the question asks for.
        """
        times = part.times.value(self._variant.values) if part.times else 0
        if not times or part.is_expression:
            return ""
        plain = self._marker.reference(part.id).value * part.unit.factor / times
        factors = [times, plain]
        if part.unit.factor != 1:
            factors.append(1 / part.unit.factor)
        return product(*factors) + " = "

    def _last_steps(self, kind: QuestionKind, case: Case, parts: list[Question]) -> None:
        """Write what leads from the forces to the answers of one question."""
        page = self.page
        # Each arm is reached only by the kinds that declare it, which mypy cannot see.
        ask: Any = kind
        match kind.last_steps:
            case "none":
                pass
            case "calculation":
                write_calculation(page, self._marker, ask)
            case "closure":
                contours.write_closure(page, case, ask)
            case "core":
                contours.write_core(page, case.structure, ask)
            case "critical_factor":
                write_critical_factor(page, case.structure)
            case "diagram":
                page.figures([force_diagram(case.solution, ask.force)])
            case "displacement":
                self._displacement(case, ask)
            case "energy":
                displacements.write_energy(page, case, self._default_redundants)
            case "faces_of_cuts":
                self._faces_of_cuts(case, ask, parts)
            case "influence_line":
                self._ordinate(case, ask, parts)
            case "largest_moment":
                write_largest_moment(page, case, ask)
            case "matrix":
                matrices.write_matrix(
                    page, case, ask, self._default_redundants, matrices_among(self._marker.reader.questions.values())
                )
            case "mohr_integral":
                displacements.write_displacement(page, case, ask, self._default_redundants)
            case "mohr_term":
                displacements.write_mohr_term(page, case, ask)
            case "section_force":
                self._section_force(case, ask)
            case unknown:
                assert_never(unknown)

    def _displacement(self, case: Case, ask: Displacement) -> None:
        system = self._restrained.get(case.load_filter)
        freedom = ask.freedom(case.structure, case.values)
        if system and freedom in system.freedoms:
            name = "Z" + subscript(system.freedoms.index(freedom) + 1)
            self.page.say(_("This is {name} of the displacement method.").format(name=name))
        else:
            displacements.write_displacement(self.page, case, ask, self._default_redundants)

    def _section_force(self, case: Case, ask: SectionForce) -> None:
        system = self._restrained.get(case.load_filter)
        if system:
            displacement_method.write_section_force(self.page, case, system, ask)
        else:
            sections.write_section_force(self.page, case, ask)

    def _faces_of_cuts(self, case: Case, ask: CanonicalEquations, parts: list[Question]) -> None:
        """Find the displacements of the two faces of each cut for which a part asks."""
        cuts = set()
        for part in parts:
            letters, row, _column = ask.cells[part.id.partition(".")[2]]
            if letters in ("before", "after"):
                cuts.add(row)
        for cut in sorted(cuts):
            write_faces_of_cut(self.page, case, ask.redundants, cut)

    def _ordinate(self, case: Case, ask: Influence, parts: list[Question]) -> None:
        """Find an ordinate of an influence line, and draw the whole line once."""
        page = self.page
        loaded = self._case(LoadFilter(instead=(ask.unit_force(case.structure, case.values),)))
        if title := page.shown_in(loaded.load_filter):
            page.say(_("The structure was solved under this force above ({section}).").format(section=title))
        if page.show_once(loaded.load_filter):
            page.say(_("Solve the structure under a force of 1 kN there, and no other load."))
            self._solve_briefly(loaded)
        self._last_steps(ask.of, loaded, parts)
        if page.show_once(("line", ask.of.wording(case.structure, case.values))):
            page.say(_("Doing the same for every place of the force gives the whole line."))
            page.figures([influence_figure(ask, case)])

    def _solve_briefly(self, case: Case) -> None:
        if case.structure.analysis == "second_order":
            draw_final_diagrams(self.page, case.solution)
            statics.write_reaction_values(self.page, case.solution)
        elif self._default_redundants.specs:
            write_redundants(self.page, case, self._default_redundants)
            statics.write_reaction_values(self.page, case.solution)
        else:
            statics.write_reactions(self.page, case)
            write_bar_forces(self.page, case.solution)
