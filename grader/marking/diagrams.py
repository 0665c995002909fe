"""Read and judge a drawn diagram, stretch by stretch."""

import json
from collections.abc import Iterator
from itertools import pairwise
from typing import Literal, NamedTuple, TypeAlias, get_args

from grader.errors import UnreadableError, quoted
from grader.file_format.parameters import number_in
from grader.i18n import gettext as _
from grader.marking.marks import Finding
from grader.quantities.typed import is_blank
from grader.questions.diagram import Diagram, Stretch
from grader.questions.question import Question
from solver import Structure
from solver.force_state import ForceState

# A curve bulges towards the member's top or its bottom, as it is drawn.
Shape: TypeAlias = Literal["straight", "curved_top", "curved_bottom"]
SHAPES: tuple[Shape, ...] = get_args(Shape)

LONGEST_DIAGRAM = 20_000
_STEPS = 8


class Drawn(NamedTuple):
    """The signed ordinates of a stretch, in the question's unit. The one at its `middle` may be left unstated."""

    start: float
    end: float
    shape: Shape
    middle: float | None = None

    @property
    def text(self) -> str:
        """The same in every language. Stored attempts are recognised by it, so its form must not change."""
        middle = "" if self.middle is None else f" … {self.middle:.6g}"
        return f"{self.start:.6g}{middle} … {self.end:.6g}, {self.shape}"


def read_diagram(text: str, question: Question, stretches: list[Stretch], *, decimal_comma: bool) -> list[Drawn] | None:
    """Read JSON that maps each member to its stretches in order. None if nothing is drawn.

    An end left empty is zero, and a middle left empty is unstated.
    """
    try:
        members = json.loads(text[:LONGEST_DIAGRAM], parse_float=str, parse_int=str, parse_constant=str)
    except (ValueError, RecursionError):
        members = None
    if not isinstance(members, dict):
        raise UnreadableError(_('A diagram maps each member to its stretches, as in {"AB": [{"start": 0, "end": 5}]}.'))
    counts = {name: sum(each.member == name for each in stretches) for name, _start, _end in stretches}
    for name in members.keys() - counts.keys():
        raise UnreadableError(_("The diagram has no member {name}.").format(name=quoted(name)))
    typed = []
    for name, count in counts.items():
        own = members.get(name, [{}] * count)
        if not isinstance(own, list) or len(own) != count or not all(map(_is_stretch, own)):
            message = _(
                "Member {name} takes a list of {count}: for each stretch its start, its end and its shape ({shapes})."
            )
            raise UnreadableError(message.format(name=name, count=count, shapes=", ".join(SHAPES)))
        typed += own
    if all(is_blank(each.get(key, "")) for each in typed for key in ("start", "middle", "end")) and not any(
        each.get("shape", "straight") != "straight" for each in typed
    ):
        return None

    def ordinate(own: str) -> float:
        return 0.0 if is_blank(own) else float(number_in(own, question.unit, decimal_comma=decimal_comma))

    drawing = [
        Drawn(
            start=ordinate(stretch.get("start", "")),
            end=ordinate(stretch.get("end", "")),
            shape=stretch.get("shape", "straight"),
            middle=None if is_blank(stretch.get("middle", "")) else ordinate(stretch["middle"]),
        )
        for stretch in typed
    ]
    largest = max(abs(value) for drawn in drawing for value in (drawn.start, drawn.middle or 0, drawn.end))
    return [_shaped_by_middle(drawn, question, question.tolerance.around(largest)) for drawn in drawing]


def _shaped_by_middle(drawn: Drawn, question: Question, allowed: float) -> Drawn:
    """Return the stretch with the shape that its middle ordinate gives it, if that lies clearly off the chord."""
    assert isinstance(question.ask, Diagram)
    if drawn.middle is None:
        return drawn
    bulge = _towards_top(question.ask.force) * (drawn.middle - (drawn.start + drawn.end) / 2)
    if abs(bulge) <= allowed:
        return drawn
    return drawn._replace(shape="curved_top" if bulge > 0 else "curved_bottom")


def _towards_top(force: str) -> int:
    """Return the sign of the values that are drawn on a member's top."""
    return -1 if force == "moment" else 1


def _is_stretch(value: object) -> bool:
    if not isinstance(value, dict) or not value.keys() <= set(Drawn._fields):
        return False
    return all(isinstance(each, str) for each in value.values()) and value.get("shape", "straight") in SHAPES


class TrueDiagram:
    """An ordinate may be out by the tolerance of the largest one, so that dragging is precise enough."""

    def __init__(self, question: Question, stretches: list[Stretch], state: ForceState) -> None:
        assert isinstance(question.ask, Diagram)
        self._force, self._stretches, self._state, self._factor = (
            question.ask.force,
            stretches,
            state,
            question.unit.factor,
        )
        self._curves = [
            [self._at(each, step / _STEPS, self._force) for step in range(_STEPS + 1)] for each in stretches
        ]
        self._largest = max(abs(value) for curve in self._curves for value in curve)
        self._allowed = question.tolerance.around(self._largest) + 1e-9 * self._largest

    def _at(self, stretch: Stretch, share: float, force: str) -> float:
        at = stretch.start + share * (stretch.end - stretch.start)
        value: float = getattr(self._state.forces(stretch.member, at, "before" if share == 1 else "after"), force)
        return value / self._factor

    def _shapes(self, curve: list[float]) -> list[Shape]:
        """The right ones. A curve that is too flat to see may be drawn straight, and an S either way."""
        way = _towards_top(self._force)
        bulges = [way * (value - curve[0] - (curve[-1] - curve[0]) * step / _STEPS) for step, value in enumerate(curve)]
        rights = (
            max(map(abs, bulges)) <= self._allowed,
            max(bulges) > 1e-7 * self._largest,
            min(bulges) < -1e-7 * self._largest,
        )
        return [shape for shape, is_right in zip(SHAPES, rights, strict=True) if is_right]

    def as_drawn(self) -> list[Drawn]:
        return [Drawn(curve[0], curve[-1], self._shapes(curve)[-1]) for curve in self._curves]

    def _fits(self, drawn: Drawn, curve: list[float], sign: int = 1) -> bool:
        return max(abs(sign * drawn.start - curve[0]), abs(sign * drawn.end - curve[-1])) <= self._allowed

    def _middle_fits(self, drawn: Drawn, curve: list[float], sign: int = 1) -> bool:
        return drawn.middle is None or abs(sign * drawn.middle - curve[_STEPS // 2]) <= self._allowed

    def _shape_fits(self, drawn: Drawn, curve: list[float]) -> bool:
        """Three right ordinates settle the shape, except that of an S, whose middle lies on its chord."""
        shapes = self._shapes(curve)
        if drawn.shape in shapes:
            return True
        is_s = "straight" not in shapes and len(shapes) == 2
        return drawn.middle is not None and self._ordinates_fit(drawn, curve) and not is_s

    def _ordinates_fit(self, drawn: Drawn, curve: list[float], sign: int = 1) -> bool:
        return self._fits(drawn, curve, sign) and self._middle_fits(drawn, curve, sign)

    def rights(self, drawing: list[Drawn]) -> tuple[bool, ...]:
        return tuple(
            self._ordinates_fit(drawn, curve) and self._shape_fits(drawn, curve)
            for drawn, curve in zip(drawing, self._curves, strict=True)
        )

    def credit(self, drawing: list[Drawn]) -> float:
        """Stretches with nothing on them count only beside one that has something and is right."""
        rights = self.rights(drawing)
        has_earned = not self._largest or any(
            right and any(curve) for right, curve in zip(rights, self._curves, strict=True)
        )
        return sum(rights) / len(rights) if has_earned else 0.0

    def findings(self, drawing: list[Drawn]) -> tuple[Finding, ...]:
        """The broken rules, the most telling first."""
        pairs = list(zip(self._stretches, drawing, self._curves, strict=True))
        flipped = [
            stretch
            for stretch, drawn, curve in pairs
            if not self._ordinates_fit(drawn, curve) and self._ordinates_fit(drawn, curve, -1)
        ]
        wrong = [stretch for stretch, each, curve in pairs if not self._fits(each, curve)]
        found = [Finding("wrong_side", each.member) for each in flipped]
        # Errors that are only a wrong side would break these rules too, and saying so would mislead.
        errors = {
            stretch: (0.0, 0.0) if stretch in flipped else (each.start - curve[0], each.end - curve[-1])
            for stretch, each, curve in pairs
        }
        found += (*self._at_nodes(errors), *self._at_key_sections(drawing, errors))
        for stretch, each, curve in pairs:
            if stretch in flipped:
                continue
            if not self._shape_fits(each, curve):
                found.append(Finding(self._shape_fault(each, curve), stretch.member))
            elif self._fits(each, curve) and not self._middle_fits(each, curve):
                found.append(Finding("middle_ordinate", stretch.member))
        found += (Finding("ordinate", each.member) for each in wrong if each not in flipped)
        return tuple(dict.fromkeys(found))

    def _shape_fault(self, drawn: Drawn, curve: list[float]) -> str:
        if drawn.shape == "straight":
            return "should_curve"
        return "should_be_straight" if self._shapes(curve) == ["straight"] else "wrong_bulge"

    def _at_nodes(self, errors: dict[Stretch, tuple[float, float]]) -> Iterator[Finding]:
        """The true diagram keeps every rule, so a rule is broken where the errors by themselves break it."""
        structure = self._state.structure
        for node in structure.nodes:
            ends = [
                (name, index)
                for name, member in structure.members.items()
                for index, own in enumerate((member.start, member.end))
                if own == node
            ]
            at_ends = {end: self._end_error(errors, *end) for end in ends}
            if self._force == "moment":
                is_clamped = node in structure.supports and structure.supports[node].restrains("rz")
                joined = [(name, index) for name, index in ends if "moment" not in structure.releases(name)[index]]
                hinged = [end for end in ends if end not in joined or (len(joined) == 1 and not is_clamped)]
                if any(abs(at_ends[end] or 0) > self._allowed for end in hinged):
                    yield Finding("moment_at_hinge", node)
                elif not is_clamped and self._is_unbalanced([(at_ends[end], 1 - 2 * end[1]) for end in joined]):
                    yield Finding("joint_balance", node)
            elif node not in structure.supports and self._is_unbalanced(list(self._in_line(structure, at_ends))):
                yield Finding("joint_balance", node)

    def _end_error(self, errors: dict[Stretch, tuple[float, float]], member: str, index: int) -> float | None:
        own = [pair for stretch, pair in errors.items() if stretch.member == member]
        return own[-index][index] if own else None

    def _in_line(
        self, structure: Structure, at_ends: dict[tuple[str, int], float | None]
    ) -> Iterator[tuple[float | None, complex]]:
        """V or N alone balances a node only if its members are in line, or if N is all that they carry."""
        ways = {
            (name, index): complex(*structure.axis(name).direction(index * structure.axis(name).length))
            * (1 - 2 * index)
            for name, index in at_ends
        }
        first = next(iter(ways.values()))
        is_truss = self._force == "axial" and all(structure.members[name].bar for name, _index in ways)
        if is_truss or all(abs((way / first).imag) < 1e-9 for way in ways.values()):
            yield from ((at_ends[end], way) for end, way in ways.items())

    def _is_unbalanced(self, errors: list[tuple[float | None, complex]]) -> bool:
        known = [error * way for error, way in errors if error is not None]
        return len(known) == len(errors) and abs(sum(known)) > self._allowed * len(known)

    def _at_key_sections(self, drawing: list[Drawn], errors: dict[Stretch, tuple[float, float]]) -> Iterator[Finding]:
        for (left, first, before), (right, second, after) in pairwise(
            zip(self._stretches, drawing, self._curves, strict=True)
        ):
            if left.member != right.member:
                continue
            if abs(errors[right][0] - errors[left][1]) > 2 * self._allowed:
                yield Finding(
                    "missing_jump" if abs(after[0] - before[-1]) > 1e-9 * self._largest else "false_jump", left.member
                )
            elif (
                self._force == "moment"
                and first.shape == second.shape == "straight"
                and max(map(abs, errors[left] + errors[right])) > self._allowed
            ):
                kink = self._at(right, 0, "shear") - self._at(left, 1, "shear")
                slopes = [
                    (each.end - each.start) / (part.end - part.start) for each, part in ((first, left), (second, right))
                ]
                if abs(kink) * (left.end - left.start) > self._allowed and (slopes[1] - slopes[0]) / kink < 0.05:
                    yield Finding("missing_kink", left.member)
