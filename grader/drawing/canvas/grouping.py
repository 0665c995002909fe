"""Gather the pieces of what reads as one thing, such as a load that runs on over several members."""

from collections.abc import Callable, Iterable
from typing import TypeVar

Piece = TypeVar("Piece")


def connected_groups(pieces: Iterable[Piece], touch: Callable[[Piece, Piece], bool]) -> list[list[Piece]]:
    """Return the groups of pieces that touch, directly or through others, in the order of their first pieces."""
    ungrouped = list(pieces)
    groups = []
    while ungrouped:
        group = [ungrouped.pop(0)]
        # The group grows inside the loop, which so visits the pieces that join it too.
        for piece in group:
            apart = []
            for other in ungrouped:
                if touch(piece, other):
                    group.append(other)
                else:
                    apart.append(other)
            ungrouped = apart
        groups.append(group)
    return groups
