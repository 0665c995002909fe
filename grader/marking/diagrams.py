"""Judge a drawn diagram, stretch by stretch."""

import copy
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import TypeAlias

from grader.marking.diagram_reader import Drawn, Shape, towards_top
from grader.marking.marks import Finding
from grader.questions.diagram import Diagram, Stretch
from grader.questions.question import Question
from solver import Structure
from solver.force_state import ForceState

# The true diagram is sampled at this many steps along each stretch.
_STEPS = 8
# Shares of the largest ordinate: less than the first is round-off, and a bulge below the second is no curve.
_ROUND_OFF = 1e-9
_LEAST_BULGE = 1e-7
# A drawn kink below this share of the true one counts as missing.
_LEAST_KINK = 0.05

# How far the drawn ordinates at the start and the end of each stretch are from the true ones.
_Errors: TypeAlias = dict[Stretch, tuple[float, float]]
# A member's name, with 0 for its start or 1 for its end.
_MemberEnd: TypeAlias = tuple[str, int]


class TrueDiagram:
    """The diagram of one state of the structure, against which a drawing is judged.

    An ordinate may be out by the tolerance of the largest one, so that dragging is precise enough. That much is
    `allowed`.
    """

    def __init__(self, question: Question, stretches: list[Stretch], state: ForceState) -> None:
        assert isinstance(question.ask, Diagram)
        self._force = question.ask.force
        self._stretches = stretches
        self._state = state
        self._factor = question.unit.factor
        self._curves = [
            [self._at(stretch, step / _STEPS, self._force) for step in range(_STEPS + 1)] for stretch in stretches
        ]
        self._tolerance = question.tolerance
        self._measure()

    def shifted(self, shifts: Sequence[tuple[float | None, ...]]) -> "TrueDiagram":
        """Return the diagram with each stretch's start, end and middle moved. A middle of None moves with the ends."""
        moved = copy.copy(self)
        moved._curves = []
        for curve, (at_start, at_end, at_middle) in zip(self._curves, shifts, strict=True):
            first = at_start or 0
            last = at_end or 0
            bulge = 0 if at_middle is None else at_middle - (first + last) / 2
            shares = (step / _STEPS for step in range(_STEPS + 1))
            changes = (first + (last - first) * share + 4 * bulge * share * (1 - share) for share in shares)
            moved._curves.append([value + change for value, change in zip(curve, changes, strict=True)])
        moved._measure()
        return moved

    def _measure(self) -> None:
        self._largest = max(abs(value) for curve in self._curves for value in curve)
        self.allowed = self._tolerance.around(self._largest) + _ROUND_OFF * self._largest

    def _at(self, stretch: Stretch, share: float, force: str) -> float:
        at = stretch.start + share * (stretch.end - stretch.start)
        forces = self._state.forces(stretch.member, at, "before" if share == 1 else "after")
        value: float = getattr(forces, force)
        return value / self._factor

    def _shapes(self, curve: list[float]) -> list[Shape]:
        """Return the right shapes. A curve that is too flat to see may be drawn straight, and an S either way."""
        sign = towards_top(self._force)
        rise = curve[-1] - curve[0]
        bulges = [sign * (value - curve[0] - rise * step / _STEPS) for step, value in enumerate(curve)]
        shapes: list[Shape] = []
        if max(map(abs, bulges)) <= self.allowed:
            shapes.append("straight")
        if max(bulges) > _LEAST_BULGE * self._largest:
            shapes.append("curved_top")
        if min(bulges) < -_LEAST_BULGE * self._largest:
            shapes.append("curved_bottom")
        return shapes

    def _ends_fit(self, drawn: Drawn, curve: list[float], sign: int = 1) -> bool:
        return max(abs(sign * drawn.start - curve[0]), abs(sign * drawn.end - curve[-1])) <= self.allowed

    def _middle_fits(self, drawn: Drawn, curve: list[float], sign: int = 1) -> bool:
        return drawn.middle is None or abs(sign * drawn.middle - curve[_STEPS // 2]) <= self.allowed

    def _shape_fits(self, drawn: Drawn, curve: list[float]) -> bool:
        """Return whether the shape is right.

        Three right ordinates settle the shape, except that of an S, whose middle lies on its chord.
        """
        shapes = self._shapes(curve)
        if drawn.shape in shapes:
            return True
        is_s = "straight" not in shapes and len(shapes) == 2
        return drawn.middle is not None and self._ordinates_fit(drawn, curve) and not is_s

    def _ordinates_fit(self, drawn: Drawn, curve: list[float], sign: int = 1) -> bool:
        return self._ends_fit(drawn, curve, sign) and self._middle_fits(drawn, curve, sign)

    def correct_stretches(self, drawing: list[Drawn]) -> tuple[bool, ...]:
        """Return whether each stretch of a drawing is right."""
        return tuple(
            self._ordinates_fit(drawn, curve) and self._shape_fits(drawn, curve)
            for drawn, curve in zip(drawing, self._curves, strict=True)
        )

    def credit(self, drawing: list[Drawn]) -> float:
        """Return the share of the stretches that are right.

        Stretches with nothing on them count only beside one that has something and is right.
        """
        correct_stretches = self.correct_stretches(drawing)
        has_earned = any(
            is_right and any(curve) for is_right, curve in zip(correct_stretches, self._curves, strict=True)
        )
        if self._largest and not has_earned:
            return 0.0
        return correct_stretches.count(True) / len(correct_stretches)

    def findings(self, drawing: list[Drawn]) -> tuple[Finding, ...]:
        """Return the broken rules, the most telling first."""
        compared = list(zip(self._stretches, drawing, self._curves, strict=True))
        flipped = []
        errors: _Errors = {}
        for stretch, drawn, curve in compared:
            if not self._ordinates_fit(drawn, curve) and self._ordinates_fit(drawn, curve, -1):
                flipped.append(stretch)
                # Errors that are only a wrong side would break the other rules too, and saying so would mislead.
                errors[stretch] = (0.0, 0.0)
            else:
                errors[stretch] = (drawn.start - curve[0], drawn.end - curve[-1])
        findings = [Finding("wrong_side", stretch.member) for stretch in flipped]
        findings += self._at_nodes(errors)
        findings += self._at_key_sections(drawing, errors)
        wrong_ordinates = []
        for stretch, drawn, curve in compared:
            if stretch in flipped:
                continue
            ends_fit = self._ends_fit(drawn, curve)
            if not ends_fit:
                wrong_ordinates.append(Finding("ordinate", stretch.member))
            if not self._shape_fits(drawn, curve):
                findings.append(Finding(self._shape_fault(drawn, curve), stretch.member))
            elif ends_fit and not self._middle_fits(drawn, curve):
                findings.append(Finding("middle_ordinate", stretch.member))
        return tuple(dict.fromkeys(findings + wrong_ordinates))

    def _shape_fault(self, drawn: Drawn, curve: list[float]) -> str:
        if drawn.shape == "straight":
            return "should_curve"
        return "should_be_straight" if self._shapes(curve) == ["straight"] else "wrong_bulge"

    def _at_nodes(self, errors: _Errors) -> Iterator[Finding]:
        """Yield the rules of hinges and joints that are broken.

        The true diagram keeps every rule, so a rule is broken where the errors by themselves break it.
        """
        structure = self._state.structure
        for node in structure.nodes:
            ends = []
            for name, member in structure.members.items():
                if member.start == node:
                    ends.append((name, 0))
                if member.end == node:
                    ends.append((name, 1))
            at_ends = {end: self._end_error(errors, *end) for end in ends}
            if self._force == "moment":
                is_clamped = node in structure.supports and structure.supports[node].restrains("rz")
                joined = [(name, index) for name, index in ends if "moment" not in structure.releases(name)[index]]
                hinged = [end for end in ends if end not in joined or (len(joined) == 1 and not is_clamped)]
                if any(abs(at_ends[end] or 0) > self.allowed for end in hinged):
                    yield Finding("moment_at_hinge", node)
                elif not is_clamped and self._is_unbalanced([(at_ends[end], 1 - 2 * end[1]) for end in joined]):
                    yield Finding("joint_balance", node)
            elif node not in structure.supports and self._is_unbalanced(list(self._in_line(structure, at_ends))):
                yield Finding("joint_balance", node)

    def _end_error(self, errors: _Errors, member: str, index: int) -> float | None:
        """Return the error at a member's start (index 0) or end (1), or None if the member is not in the diagram."""
        member_errors = [pair for stretch, pair in errors.items() if stretch.member == member]
        if not member_errors:
            return None
        if index == 0:
            return member_errors[0][0]
        return member_errors[-1][1]

    def _in_line(
        self, structure: Structure, at_ends: dict[_MemberEnd, float | None]
    ) -> Iterator[tuple[float | None, complex]]:
        """Yield the error at each member end of a node, with the direction in which the member leaves it.

        V or N alone balances a node only if its members are in line, or if N is all that they carry. Otherwise
        nothing is yielded.
        """
        directions = {}
        for name, index in at_ends:
            axis = structure.axis(name)
            directions[name, index] = complex(*axis.direction(index * axis.length)) * (1 - 2 * index)
        first = next(iter(directions.values()))
        is_truss = self._force == "axial" and all(structure.members[name].bar for name, _index in directions)
        if is_truss or all(abs((direction / first).imag) < 1e-9 for direction in directions.values()):
            for end, direction in directions.items():
                yield at_ends[end], direction

    def _is_unbalanced(self, errors: list[tuple[float | None, complex]]) -> bool:
        """Return whether the errors at a node are all known, and add up to more than is allowed."""
        vectors = [error * direction for error, direction in errors if error is not None]
        return len(vectors) == len(errors) and abs(sum(vectors)) > self.allowed * len(vectors)

    def _at_key_sections(self, drawing: list[Drawn], errors: _Errors) -> Iterator[Finding]:
        """Yield the jumps and kinks that are wrong where two stretches of a member meet."""
        compared = zip(self._stretches, drawing, self._curves, strict=True)
        for (left, left_drawn, left_curve), (right, right_drawn, right_curve) in pairwise(compared):
            if left.member != right.member:
                continue
            if abs(errors[right][0] - errors[left][1]) > 2 * self.allowed:
                should_jump = abs(right_curve[0] - left_curve[-1]) > _ROUND_OFF * self._largest
                yield Finding("missing_jump" if should_jump else "false_jump", left.member)
            elif (
                self._force == "moment"
                and left_drawn.shape == right_drawn.shape == "straight"
                and max(map(abs, errors[left] + errors[right])) > self.allowed
            ):
                kink = self._at(right, 0, "shear") - self._at(left, 1, "shear")
                left_slope = (left_drawn.end - left_drawn.start) / (left.end - left.start)
                right_slope = (right_drawn.end - right_drawn.start) / (right.end - right.start)
                is_visible = abs(kink) * (left.end - left.start) > self.allowed
                if is_visible and (right_slope - left_slope) / kink < _LEAST_KINK:
                    yield Finding("missing_kink", left.member)
