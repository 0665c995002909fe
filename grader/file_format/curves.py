"""The `arc` and `parabola` of a member."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from grader.file_format.entries import Entry
from grader.file_format.formulas import Formula, Scope, Values, read_formula
from grader.i18n import gettext as _
from grader.quantities.units import LENGTH
from solver import Arc, Parabola

_TURNS: tuple[Literal["cw", "ccw"], ...] = ("cw", "ccw")


@dataclass(frozen=True)
class ArcSpec:
    centre: tuple[Formula, Formula]
    turn: Literal["cw", "ccw"]
    thick: bool

    def build(self, values: Values) -> Arc:
        return Arc((self.centre[0].value(values), self.centre[1].value(values)), self.turn, thick=self.thick)


@dataclass(frozen=True)
class ParabolaSpec:
    rise: Formula | None
    vertex: tuple[Formula, Formula] | None
    secant: bool

    def build(self, values: Values) -> Parabola:
        vertex = (self.vertex[0].value(values), self.vertex[1].value(values)) if self.vertex else None
        return Parabola(rise=self.rise.value(values) if self.rise else None, vertex=vertex, secant=self.secant)


def read_point(entry: Entry, scope: Scope) -> tuple[Formula, Formula]:
    x, y = entry.pair()
    return read_formula(x, scope, LENGTH), read_formula(y, scope, LENGTH)


def read_curve(own: Mapping[str, Entry], defaults: Mapping[str, Entry], scope: Scope) -> ArcSpec | ParabolaSpec | None:
    """A member's own curve, or `none`, sets aside the default of either kind."""
    fields = own if own.keys() & {"arc", "parabola"} else defaults
    curves = {key: fields[key] for key in ("arc", "parabola") if key in fields and fields[key].content != "none"}
    if len(curves) > 1:
        raise curves["arc"].error(_("Give either “arc” or “parabola”, not both."))
    if "arc" in curves:
        arc = curves["arc"].fields(("centre", "turn"), ("thick",))
        is_thick = "thick" in arc and arc["thick"].flag()
        return ArcSpec(read_point(arc["centre"], scope), arc["turn"].word(_TURNS), is_thick)
    if "parabola" not in curves:
        return None
    parabola = curves["parabola"].fields((), ("rise", "vertex", "secant"))
    if ("rise" in parabola) == ("vertex" in parabola):
        raise curves["parabola"].error(_("Give a parabola either “rise” or “vertex”."))
    return ParabolaSpec(
        read_formula(parabola["rise"], scope, LENGTH) if "rise" in parabola else None,
        read_point(parabola["vertex"], scope) if "vertex" in parabola else None,
        "secant" in parabola and parabola["secant"].flag(),
    )
