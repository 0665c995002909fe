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
    """A circular arc, with formulas where the solver has numbers."""

    centre: tuple[Formula, Formula]
    turn: Literal["cw", "ccw"]
    thick: bool

    def build(self, values: Values) -> Arc:
        return Arc(_point_at(self.centre, values), self.turn, thick=self.thick)


@dataclass(frozen=True)
class ParabolaSpec:
    """A parabola, with formulas where the solver has numbers. It has either a rise or a vertex."""

    rise: Formula | None
    vertex: tuple[Formula, Formula] | None
    secant: bool

    def build(self, values: Values) -> Parabola:
        vertex = _point_at(self.vertex, values) if self.vertex else None
        rise = self.rise.value(values) if self.rise else None
        return Parabola(rise=rise, vertex=vertex, secant=self.secant)


def _point_at(point: tuple[Formula, Formula], values: Values) -> tuple[float, float]:
    x, y = point
    return x.value(values), y.value(values)


def read_point(entry: Entry, scope: Scope) -> tuple[Formula, Formula]:
    """Return the formulas of a point written as [x, y]."""
    x, y = entry.pair()
    return read_formula(x, scope, LENGTH), read_formula(y, scope, LENGTH)


def read_curve(
    member_fields: Mapping[str, Entry], defaults: Mapping[str, Entry], scope: Scope
) -> ArcSpec | ParabolaSpec | None:
    """Return the curve of a member, or None if it is straight.

    A member's own curve, or `none`, replaces the default of either kind.
    """
    fields = member_fields if member_fields.keys() & {"arc", "parabola"} else defaults
    curves = {key: fields[key] for key in ("arc", "parabola") if key in fields and fields[key].content != "none"}
    if len(curves) > 1:
        raise curves["arc"].error(_("Give either “arc” or “parabola”, not both."))
    if "arc" in curves:
        return _read_arc(curves["arc"], scope)
    if "parabola" in curves:
        return _read_parabola(curves["parabola"], scope)
    return None


def _read_arc(entry: Entry, scope: Scope) -> ArcSpec:
    fields = entry.fields(("centre", "turn"), ("thick",))
    is_thick = "thick" in fields and fields["thick"].flag()
    return ArcSpec(read_point(fields["centre"], scope), fields["turn"].word(_TURNS), is_thick)


def _read_parabola(entry: Entry, scope: Scope) -> ParabolaSpec:
    fields = entry.fields((), ("rise", "vertex", "secant"))
    if ("rise" in fields) == ("vertex" in fields):
        raise entry.error(_("Give a parabola either “rise” or “vertex”."))
    rise = read_formula(fields["rise"], scope, LENGTH) if "rise" in fields else None
    vertex = read_point(fields["vertex"], scope) if "vertex" in fields else None
    is_secant = "secant" in fields and fields["secant"].flag()
    return ParabolaSpec(rise, vertex, is_secant)
