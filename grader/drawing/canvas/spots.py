"""The places that a label may take about the point that it names."""

import cmath
import math
from collections.abc import Callable, Iterator, Sequence
from itertools import count, product
from typing import NamedTuple, TypeAlias

from grader.drawing.canvas.formula_text import Run
from grader.drawing.canvas.shapes import Box, extent, unit

# A label that ends up farther than this from its anchor gets a leader: a thin line to the anchor.
LEADER_GAP = 20

# A place for a label: the anchor's point, the label's box, and the gap between the two.
Spot: TypeAlias = tuple[complex, Box, float]


class Anchor(NamedTuple):
    """A point to label, and the direction from it in which the label should lie."""

    point: complex
    towards: complex


class LabelRequest(NamedTuple):
    """A label that has no place yet. `Canvas.label` explains the fields."""

    runs: list[Run]
    anchors: Sequence[Anchor]
    colour: str
    swing: int
    leader: bool
    keeps_side: bool
    is_clear: Callable[[Box], bool] | None


def candidate_spots(request: LabelRequest) -> Iterator[Spot]:
    """Yield places for a label without end, best first, in widening rings about its anchors.

    Only the places in ring 0 are near enough to need no leader.
    """
    half_size = extent(request.runs) / 2
    first_ring = 1 if request.leader else 0
    for ring in count(first_ring):
        gaps: Sequence[float]
        if ring == 0:
            gaps = (4, 7, 10, 14, 19)
            slant = 0.0
        else:
            gaps = (16 + 8 * ring * 1.04**ring,)
            # Far out, slant the leader so that it is not taken for a load or a member.
            slant = 0.3
        for turn, gap, (point, towards) in product(_turns(request, ring), gaps, request.anchors):
            direction = unit(towards) * cmath.rect(1, turn * math.pi / 4 + slant)
            offset = complex(_side(direction.real) * half_size.real, _side(direction.imag) * half_size.imag)
            centre = point + gap * direction + offset
            box = Box.around(centre - half_size, centre + half_size)
            if gap > LEADER_GAP or request.is_clear is None or request.is_clear(box):
                yield point, box, gap


def _turns(request: LabelRequest, ring: int) -> Sequence[float]:
    """Return the angles by which a label may swing about its anchor, in eighths of a turn, smallest first."""
    if ring < 3 or request.keeps_side:
        return sorted(range(-request.swing, request.swing + 1), key=abs)
    # A leader says what the label belongs to, so in a crowd it may go any way.
    return sorted([step / 3 for step in range(-12, 12)], key=abs)


def _side(component: float) -> float:
    """Return how far to shift a label along one axis, in halves of its size, so that its edge faces the anchor."""
    return max(-1, min(1, 3 * component))
