"""The last steps to each answer, once the forces are known."""

from collections.abc import Mapping
from html import escape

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
from grader.marking import Script
from grader.questions.case import Case, LoadFilter
from grader.questions.closure import Closure
from grader.questions.core import CorePoint
from grader.questions.critical_factor import CriticalFactor
from grader.questions.diagram import Diagram
from grader.questions.displacement import Displacement
from grader.questions.distance_change import DistanceChange
from grader.questions.energy import Energy
from grader.questions.force_method import CanonicalEquations
from grader.questions.formula import Calculation
from grader.questions.influence import Influence
from grader.questions.kind import QuestionKind, subscript
from grader.questions.matrices import Matrix
from grader.questions.max_moment import MaxMoment
from grader.questions.mohr_term import MohrTerm
from grader.questions.question import Question
from grader.questions.redundants import Redundants
from grader.questions.relative_rotation import RelativeRotation
from grader.questions.section_force import SectionForce

BY_MOHR = Displacement, DistanceChange, RelativeRotation


class Answers:
    """`usual` is the primary system that unit loads stand on.

    `restrained` has the shares of the loads that were solved by the displacement method. `formulas` has the HTML
    that stands before the number of each part that asks for a formula.
    """

    def __init__(
        self,
        page: Page,
        script: Script,
        usual: Redundants,
        restrained: Mapping[LoadFilter, Restrained],
        formulas: Mapping[str, str],
    ) -> None:
        self.page, self._script, self._variant, self._usual = page, script, script.variant, usual
        self._restrained = restrained
        self._formulas = formulas

    def _case(self, share: LoadFilter) -> Case:
        return Case(self._variant.solve_cache, {}, share)

    def add(self, parts: list[Question]) -> None:
        page, variant = self.page, self._variant
        # Numbered as on the student's page, where each part has a number of its own.
        first, last = (list(self._script.questions).index(each.id) + 1 for each in (parts[0], parts[-1]))
        title = _("Question {first}") if first == last else _("Questions {first}–{last}")
        page.section(title.format(first=first, last=last))
        page.html(
            text.introduction_html(parts[0], variant) if "." in parts[0].id else text.question_html(parts[0], variant)
        )
        self._working(parts)
        for part in (each for each in parts if each.ask.is_numeric):
            value = self._script.reference(part.id).value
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
        plain = self._script.reference(part.id).value * part.unit.factor / times
        return product(times, plain, *([1 / part.unit.factor] if part.unit.factor != 1 else [])) + " = "

    def _working(self, parts: list[Question]) -> None:
        page, ask, case = self.page, parts[0].ask, self._case(parts[0].share)
        if isinstance(ask, MohrTerm):
            displacements.mohr_term(page, case, ask)
        elif isinstance(ask, Energy):
            displacements.energy(page, case, self._usual)
        elif isinstance(ask, Matrix):
            others = [each.ask for each in self._script.questions.values() if isinstance(each.ask, Matrix)]
            matrices.matrix(page, case, ask, self._usual, others)
        elif isinstance(ask, CanonicalEquations):
            cells = (ask.cells[each.id.partition(".")[2]] for each in parts)
            for index in sorted({index for letters, index, _column in cells if letters in ("before", "after")}):
                sides(page, case, ask.redundants, index)
        elif isinstance(ask, CorePoint):
            contours.core(page, case.structure, ask)
        elif isinstance(ask, Closure):
            contours.closure(page, case, ask)
        elif isinstance(ask, CriticalFactor):
            critical_factor(page, case.structure)
        elif isinstance(ask, Influence):
            self._ordinate(case, ask)
        elif isinstance(ask, MaxMoment):
            largest_moment(page, case, ask)
        elif isinstance(ask, Calculation):
            calculation(page, self._script, ask)
        elif isinstance(ask, Diagram):
            page.figures([force_diagram(case.solution, ask.force)])
        else:
            self._response(case, ask)

    def _response(self, case: Case, ask: QuestionKind) -> None:
        """A force or a displacement at one place."""
        page, system = self.page, self._restrained.get(case.share)
        freedom = ask.freedom(case.structure, case.values) if isinstance(ask, Displacement) else None
        if system and freedom in system.freedoms:
            name = "Z" + subscript(system.freedoms.index(freedom) + 1)
            page.say(_("This is {name} of the displacement method.").format(name=name))
        elif system and isinstance(ask, SectionForce):
            displacement_method.section_force(page, case, system, ask)
        elif isinstance(ask, BY_MOHR):
            displacements.displacement(page, case, ask, self._usual)
        elif isinstance(ask, SectionForce):
            sections.section_force(page, case, ask)

    def _ordinate(self, case: Case, ask: Influence) -> None:
        page, loaded = self.page, self._case(LoadFilter(instead=(ask.unit_force(case.structure, case.values),)))
        if title := page.shown_in(loaded.share):
            page.say(_("The structure was solved under this force above ({section}).").format(section=title))
        if page.is_new(loaded.share):
            page.say(_("Solve the structure under a force of 1 kN there, and no other load."))
            self._solve_briefly(loaded)
        self._response(loaded, ask.of)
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
