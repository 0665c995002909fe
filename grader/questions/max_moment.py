"""The question `ask: max_moment`."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

from grader.file_format.entries import Entry
from grader.file_format.formulas import Values
from grader.i18n import gettext as _
from grader.quantities.units import LENGTH, MOMENT, Unit, base_unit
from grader.questions.case import Case, Value
from grader.questions.kind import (
    Definitions,
    MultipartKind,
    Sense,
)
from grader.questions.response import Response
from solver import Structure, solve
from solver.errors import sentence
from solver.exact import NoClosedFormError
from solver.force_method import ForceMethod
from solver.model import map_numbers


@dataclass(frozen=True)
class MaxMoment(MultipartKind, Response, names=("max_moment",)):
    """The bending moment of the largest size, and its place if a member is named."""

    optional = ("member",)
    suits = ("plane",)
    changes_place = True

    answer_form = "number"
    figure = "none"

    member: str | None

    @classmethod
    def read(cls, fields: Mapping[str, Entry], definitions: Definitions) -> Self:
        return cls(definitions.member(fields["member"]) if "member" in fields else None)

    def units(self) -> Mapping[str, Unit]:
        units = {"value": self.in_state(base_unit(MOMENT))}
        if self.member:
            units["at"] = base_unit(LENGTH)
        return units

    @property
    def takes_times(self) -> bool:
        return self.part == "value"

    def reference(self, case: Case) -> Value:
        tied = case.solution.largest_moments(self.member)
        first, *_others = tied
        if case.solve_cache.is_exact:
            self._require_true_peak(case, first.moment)
            return Value(first.moment if self.part == "value" else first.start)
        if self.part == "value":
            opposite = {(peak.moment, peak.moment) for peak in tied if peak.moment * first.moment < 0}
            return case.of_kind(first.moment, "moment")._replace(ties=tuple(opposite)[:1])
        places = sorted({(peak.start, peak.end) for peak in tied} - {(first.start, first.start)})
        length = case.structure.axis(first.member).length
        return case.with_zero_band(first.start, lambda: length)._replace(ties=tuple(places))

    def _require_true_peak(self, case: Case, exact_moment: float) -> None:
        """Raise NoClosedFormError unless the exact moment is the largest one.

        On an arc, exact arithmetic finds only the peaks whose place has a closed form.
        """
        loads = map_numbers(tuple(case.solution.loads), float)
        structure = case.structure.in_floats()
        if self.state:
            redundants = map_numbers(self.state.redundants.build(case.structure, case.values), float)
            solution = self.state.solved_by(ForceMethod(structure, redundants, loads=loads))
        else:
            solution = solve(structure, loads=loads)
        [largest, *_tied] = solution.largest_moments(self.member)
        if not math.isclose(abs(largest.moment), abs(exact_moment)):
            raise NoClosedFormError(sentence("The place of the largest moment has no closed form."))

    def wording(self, structure: Structure, values: Values) -> str:
        if self.member is None:
            return _("Find the bending moment of the largest size in the structure, with its sign.")
        if self.part == "value":
            return _("Find the bending moment of the largest size in member {member}, with its sign.").format(
                member=self.member
            )
        return _("How far along member {member} from {node} is its moment largest in size?").format(
            member=self.member, node=structure.members[self.member].start
        )

    def sense(self, structure: Structure, values: Values) -> Sense | None:
        return Sense("moment", _("positive when it stretches the dashed side")) if self.part == "value" else None
