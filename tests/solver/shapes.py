"""Small structures that several test modules share. Values are in kN and m."""

import pytest

from solver import FIXED, PIN, ROLLER, Arc, Member, Structure, solve

L = 6
EI = 12_000
EA = 500_000
GA = 80_000


def near(expected):
    """Nine figures, and a zero must be exactly zero."""
    return pytest.approx(expected, rel=1e-9, abs=0)


def structure(nodes, members, supports, *loads, hinges="", **defaults):
    """Members are named by their one-letter nodes: "AB BC", or a map to each one's own properties."""
    by_name = {name: {} for name in members.split()} if isinstance(members, str) else members
    return Structure(
        nodes=nodes,
        members={name: Member(*name, **({"EI": EI} | defaults | properties)) for name, properties in by_name.items()},
        supports=supports,
        hinges=frozenset(hinges),
        loads=loads,
    )


def span(start, end, *loads, to=(L, 0), **properties):
    """One solved member AB; a support of None is a free end."""
    supports = {node: support for node, support in {"A": start, "B": end}.items() if support}
    return solve(structure({"A": (0, 0), "B": to}, "AB", supports, *loads, **properties))


def cantilever(*loads, **properties):
    return span(FIXED, None, *loads, **properties)


def simple_beam(*loads, **properties):
    return span(PIN, ROLLER, *loads, **properties)


def propped(*loads, **properties):
    return span(FIXED, ROLLER, *loads, **properties)


def clamped(*loads, **properties):
    return span(FIXED, FIXED, *loads, **properties)


def arch(start, end, *loads, radius=4, **properties):
    """A solved semicircle AB over the origin."""
    nodes = {"A": (-radius, 0), "B": (radius, 0)}
    supports = {node: support for node, support in {"A": start, "B": end}.items() if support}
    return solve(structure(nodes, "AB", supports, *loads, **{"arc": Arc((0, 0), "cw")} | properties))


def portal(supports, *loads, width=8, height=4, **properties):
    nodes = {"A": (0, 0), "B": (0, height), "C": (width, height), "D": (width, 0)}
    return structure(nodes, "AB BC CD", dict(zip("AD", supports, strict=True)), *loads, **properties)
