"""The last steps to each answer, once the forces are known."""

from collections.abc import Iterable, Mapping
from html import escape
from typing import Any, assert_never

from grader import text
from grader.drawing.results.diagrams import force_diagram
from grader.drawing.results.influence import influence_figure
from grader.explanation import contours, displacement_method, displacements, matrices, sections, statics
from grader.explanation.arithmetic import product
from grader.explanation.bars import bar_forces
from grader.explanation.buckling import critical_factor
from grader.explanation.calculations import calculation
from grader.explanation.diagrams import final_diagrams
from grader.explanation.displacement_method import Restrained
from grader.explanation.force_method import redundant_forces, sides
from grader.explanation.page import Page
from grader.explanation.peaks import largest_moment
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
    """`usual` is the primary system that unit loads stand on.

    `restrained` has the shares of the loads that were solved by the displacement method. `formulas` has the HTML
    that stands before the number of each part that asks for a formula.
    """

    def __init__(
        self,
        page: Page,
        marker: Marker,
        usual: Redundants,
        restrained: Mapping[LoadFilter, Restrained],
        formulas: Mapping[str, str],
    ) -> None:
        self.page = page
        self._marker = marker
        self._variant = marker.reader.variant
        self._usual = usual
        self._restrained = restrained
        self._formulas = formulas

    def _case(self, share: LoadFilter) -> Case:
        return Case(self._variant.solve_cache, {}, share)

    def add(self, parts: list[Question]) -> None:
        page, variant = self.page, self._variant
        # Numbered as on the student's page, where each part has a number of its own.
        first, last = (list(self._marker.reader.questions).index(each.id) + 1 for each in (parts[0], parts[-1]))
        title = _("Question {first}") if first == last else _("Questions {first}–{last}")
        page.section(title.format(first=first, last=last))
        page.html(
            text.introduction_html(parts[0], variant) if "." in parts[0].id else text.question_html(parts[0], variant)
        )
        self._last_steps(parts[0].ask, self._case(parts[0].share), parts)
        for part in (each for each in parts if each.ask.is_numeric):
            value = self._marker.reference(part.id).value
            asked = (
                text.question_html(part, variant).removeprefix("<p>").removesuffix("</p>")
                if "." in part.id
                else escape(_("Answer:"))
            )
            answer = self._formulas.get(part.id, "") + text.answer_html(part, variant, value)
            page.html(
                f'<div class="equation">{asked} {self._multiplied(part)}<strong class="answer">{answer}</strong></div>'
            )

    def _multiplied(self, part: Question) -> str:
        """The working is in kN and m, and without the factor that the question asks for."""
        times = part.times.value(self._variant.values) if part.times else 0
        if not times or part.is_expression:
            return ""
        plain = self._marker.reference(part.id).value * part.unit.factor / times
        return product(times, plain, *([1 / part.unit.factor] if part.unit.factor != 1 else [])) + " = "

    def _last_steps(self, kind: QuestionKind, case: Case, parts: list[Question]) -> None:
        """Write what leads from the forces to the answers of one question."""
        page = self.page
        # Each arm is reached only by the kinds that declare it, which mypy cannot see.
        ask: Any = kind
        match kind.last_steps:
            case "none":
                pass
            case "calculation":
                calculation(page, self._marker, ask)
            case "closure":
                contours.closure(page, case, ask)
            case "core":
                contours.core(page, case.structure, ask)
            case "critical_factor":
                critical_factor(page, case.structure)
            case "diagram":
                page.figures([force_diagram(case.solution, ask.force)])
            case "displacement":
                self._displacement(case, ask)
            case "energy":
                displacements.energy(page, case, self._usual)
            case "faces_of_cuts":
                self._faces_of_cuts(case, ask, parts)
            case "influence_line":
                self._ordinate(case, ask, parts)
            case "largest_moment":
                largest_moment(page, case, ask)
            case "matrix":
                matrices.matrix(page, case, ask, self._usual, matrices_among(self._marker.reader.questions.values()))
            case "mohr_integral":
                displacements.displacement(page, case, ask, self._usual)
            case "mohr_term":
                displacements.mohr_term(page, case, ask)
            case "section_force":
                self._section_force(case, ask)
            case unknown:
                assert_never(unknown)

    def _displacement(self, case: Case, ask: Displacement) -> None:
        system = self._restrained.get(case.share)
        freedom = ask.freedom(case.structure, case.values)
        if system and freedom in system.freedoms:
            name = "Z" + subscript(system.freedoms.index(freedom) + 1)
            self.page.say(_("This is {name} of the displacement method.").format(name=name))
        else:
            displacements.displacement(self.page, case, ask, self._usual)

    def _section_force(self, case: Case, ask: SectionForce) -> None:
        system = self._restrained.get(case.share)
        if system:
            displacement_method.section_force(self.page, case, system, ask)
        else:
            sections.section_force(self.page, case, ask)

    def _faces_of_cuts(self, case: Case, ask: CanonicalEquations, parts: list[Question]) -> None:
        """Find the displacements of the two faces of each cut for which a part asks."""
        cuts = set()
        for part in parts:
            letters, row, _column = ask.cells[part.id.partition(".")[2]]
            if letters in ("before", "after"):
                cuts.add(row)
        for cut in sorted(cuts):
            sides(self.page, case, ask.redundants, cut)

    def _ordinate(self, case: Case, ask: Influence, parts: list[Question]) -> None:
        page, loaded = self.page, self._case(LoadFilter(instead=(ask.unit_force(case.structure, case.values),)))
        if title := page.shown_in(loaded.share):
            page.say(_("The structure was solved under this force above ({section}).").format(section=title))
        if page.is_new(loaded.share):
            page.say(_("Solve the structure under a force of 1 kN there, and no other load."))
            self._solve_briefly(loaded)
        self._last_steps(ask.of, loaded, parts)
        if page.is_new(("line", ask.of.wording(case.structure, case.values))):
            page.say(_("Doing the same for every place of the force gives the whole line."))
            page.figures([influence_figure(ask, case)])

    def _solve_briefly(self, case: Case) -> None:
        if case.structure.analysis == "second_order":
            final_diagrams(self.page, case.solution)
            statics.reaction_values(self.page, case.solution)
        elif self._usual.each:
            redundant_forces(self.page, case, self._usual)
            statics.reaction_values(self.page, case.solution)
        else:
            statics.reactions(self.page, case)
            bar_forces(self.page, case.solution)
