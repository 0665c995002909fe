"""Mohr's integral with the true moment of each stretch that an axial force bends."""

from collections.abc import Callable
from typing import TypeAlias

from grader.working.algebra.formulas import ZERO, Expr, total
from grader.working.algebra.steps import Describe, step_for
from grader.working.beam_columns.frame import Frame
from grader.working.beam_columns.segments import Ends, Segment, Wave
from grader.working.model.loads import LoadCase
from grader.working.mohr.diagrams import diagram_on
from grader.working.mohr.integral import Integral
from grader.working.mohr.products import DiagramProduct, multiply
from grader.working.statics.sections import Stretch, stretches
from grader.working.statics.state import State
from solver.model import Release

Waves: TypeAlias = Callable[[Segment, Stretch], Wave]


class BentIntegral(Integral):
    """An integral in which the actual state gives only the moments at the ends of each segment.

    Args:
        loads: The case whose spread loads and forced strains count, or None to leave them out.
        waves: Gives the functions of a part of a segment.
    """

    def __init__(
        self,
        frame: Frame,
        unit: State,
        actual: State,
        loads: LoadCase | None,
        describe: Describe,
        waves: Waves = Segment.wave,
    ) -> None:
        super().__init__(unit, actual, loads, describe)
        self._frame = frame
        self._loads = loads
        self._waves = waves
        # No pair of diagrams shows this integral.
        self.stage.subject = None

    def in_one_step(self) -> Expr:
        """Return one step for the whole integral, with none for its terms."""
        return step_for(total(term.formula for term in self.terms), self.describe, self.stage)

    def member_product(self, member: str, force: Release) -> tuple[Expr, DiagramProduct | None]:
        if force != "moment" or not self._frame.is_bent(member):
            return super().member_product(member, force)
        products = []
        for stretch in stretches(self.model, member, *self._frame.cases, self.unit.case):
            unit = diagram_on(self.unit, stretch, "moment")
            if unit.is_empty:
                continue
            segment = self._frame.bent_at(stretch.middle)
            if segment is None:
                products.append(multiply(unit, diagram_on(self.actual, stretch, force), self.stage).formula)
                continue
            moments = Ends(self.actual.force(stretch.first, force), self.actual.force(stretch.last, force))
            particular = segment.particular(self._loads, stretch) if self._loads else Ends(ZERO, ZERO)
            products.append(self._waves(segment, stretch).product(Ends(unit.first, unit.last), moments, particular))
        formula = total(products)
        return formula, DiagramProduct(formula, "beam_column")
