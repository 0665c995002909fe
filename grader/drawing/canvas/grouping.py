"""Gather the pieces of what reads as one thing, such as a load that runs on over several members."""

from collections.abc import Callable, Iterable
from typing import TypeVar

Piece = TypeVar("Piece")


def connected_groups(pieces: Iterable[Piece], touch: Callable[[Piece, Piece], bool]) -> list[list[Piece]]:
    """The groups of pieces that touch, directly or through others, in the order of their first pieces."""
    left, groups = list(pieces), []
    while left:
        group = [left.pop(0)]
        for piece in group:
            touching = [touch(piece, other) for other in left]
            group += [other for other, joins in zip(left, touching, strict=True) if joins]
            left = [other for other, joins in zip(left, touching, strict=True) if not joins]
        groups.append(group)
    return groups
