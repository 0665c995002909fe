"""The question `ask: influence`."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Self

from grader.file_format.entries import Entry
from grader.file_format.formulas import Values
from grader.file_format.places import Place
from grader.i18n import gettext as _
from grader.quantities.units import FORCE, Unit, base_unit
from grader.questions.case import Case, LoadFilter, Value
from grader.questions.kind import (
    KINDS,
    Definitions,
    QuestionKind,
    Sense,
    read_kind,
)
from grader.questions.place_words import place_in_words
from grader.questions.response import Response
from solver import NodeLoad, PointLoad, Structure

_RESPONSES = ("reaction", "moment", "shear", "axial", "displacement", "distance_change", "relative_rotation")


@dataclass(frozen=True)
class Influence(QuestionKind, names=("influence",)):
    """An ordinate of an influence line: the answer to `of` under a downward unit force at `load`."""

    required = ("of", "load")
    has_causes = False
    suits = ("plane",)

    answer_form = "number"
    figure = "none"

    of: QuestionKind
    load: str | Place

    @classmethod
    def read(cls, fields: Mapping[str, Entry], definitions: Definitions) -> Self:
        load = fields["load"].fields((), ("node", "member", "at"))
        if load.keys() not in ({"node"}, {"member"}, {"member", "at"}):
            raise fields["load"].error(_("Say where the unit force is: either “node”, or “member” and “at”."))
        where = definitions.node(load["node"]) if "node" in load else definitions.place(load)
        return cls(_read_response(replace(definitions, entry=fields["of"])), where)

    @property
    def unit(self) -> Unit:
        return base_unit(self.of.unit.dimension / FORCE)

    @property
    def sections(self) -> tuple[Place, ...]:
        return (*self.of.sections, self.load) if isinstance(self.load, Place) else self.of.sections

    def unit_force(self, structure: Structure, values: Values) -> NodeLoad | PointLoad:
        if isinstance(self.load, Place):
            return PointLoad(self.load.member, self.load.distance(structure, values), Fy=-1)
        return NodeLoad(self.load, Fy=-1)

    def under(self, case: Case, force: NodeLoad | PointLoad) -> Value:
        """Return the response to `force` alone."""
        return self.of.reference(replace(case, load_filter=LoadFilter(instead=(force,))))

    def ordinate(self, case: Case, force: PointLoad) -> float:
        """Return one ordinate without caching its solution, because a figure asks for too many to keep."""
        return self.under(replace(case, solve_cache=case.solve_cache.auxiliary()), force).value

    def reference(self, case: Case) -> Value:
        ordinate = self.under(case, self.unit_force(case.structure, case.values))
        if ordinate.value or ordinate.zero_band or not case.solve_cache.needs_bands:
            return ordinate
        # The force stands on a support and strains nothing, so the line's other ordinates give the band.
        middles = (PointLoad(name, 0.47 * case.structure.axis(name).length, Fy=-1) for name in case.structure.members)
        return case.with_zero_band(0, lambda: max(abs(self.under(case, force).value) for force in middles))

    def wording(self, structure: Structure, values: Values) -> str:
        if isinstance(self.load, Place):
            place = place_in_words("on", self.load, structure, values)
        else:
            place = _("on node {node}").format(node=self.load)
        setting = _("The only load is a downward unit force {on_place}.").format(on_place=place)
        loaded = replace(structure, loads=(self.unit_force(structure, values),))
        return f"{setting} {self.of.wording(loaded, values)}"

    def sense(self, structure: Structure, values: Values) -> Sense | None:
        return self.of.sense(structure, values)


def _read_response(definitions: Definitions) -> QuestionKind:
    """Read what the line is of: a question written in place, or the name of an earlier one."""
    entry = definitions.entry
    kinds = tuple(KINDS[name] for name in _RESPONSES)
    response = None
    if isinstance(entry.content, dict):
        kind = read_kind(definitions)
        if kind in kinds:
            response = kind.read(entry.fields(("ask", *kind.required), kind.optional), definitions)
    else:
        response = definitions.questions[entry.word(definitions.questions)]
    if response is None or not isinstance(response, kinds):
        raise entry.error(_("An influence line is of one of these: {kinds}.").format(kinds=", ".join(_RESPONSES)))
    if isinstance(response, Response) and response.state:
        raise entry.error(_("An influence line cannot be of a question with a “state”. Name another question."))
    return response
