"""A second solver for the tests: the textbook stiffness method in 400-digit arithmetic.

It shares nothing with `solver` but the model. Rigid is a stiffness so large that 400 digits can tell it from every
real one, so a value that should be zero comes out below 1e-40. It takes no point or partial loads on members.
"""

import math
from collections import defaultdict
from decimal import Decimal, localcontext

from solver import Misfit, NodeLoad, Settlement, SpreadLoad, Temperature

RIGID_EI = Decimal("1e70")
RIGID_EA = Decimal("1e140")
HELD = Decimal("1e210")
DIRECTIONS = ("x", "y", "rz")


def exact(value):
    """The decimal that the test wrote, not its nearest float."""
    return Decimal(f"{value:.15g}")


def reference(structure):
    """Return "mechanism", "rigid_conflict", or the values by ("force" or "movement", owner, component)."""
    with localcontext(prec=400):
        return _Model(structure).solve()


class _Model:
    def __init__(self, structure):
        self.structure = structure
        self.stiffness = defaultdict(lambda: defaultdict(Decimal))
        self.load = defaultdict(Decimal)
        self.forces = {}
        for name in structure.members:
            self.add_member(name)
        for node in structure.supports:
            self.add_support(node)
        for node in structure.nodes:
            for along, key in zip(DIRECTIONS, ("Fx", "Fy", "M"), strict=True):
                if along != "rz" or (node, along) in self.stiffness or self.total(NodeLoad, node, key):
                    self.stiffness[node, along][node, along] += 0
                    self.load[node, along] += self.total(NodeLoad, node, key)

    def acting(self, kind, owner):
        key = "node" if kind in (NodeLoad, Settlement) else "member"
        return [load for load in self.structure.loads if isinstance(load, kind) and getattr(load, key) == owner]

    def total(self, kind, owner, key):
        return sum((exact(getattr(load, key)) for load in self.acting(kind, owner)), Decimal(0))

    def add(self, shapes, matrix, restrained):
        """An element whose end forces are matrix · ends + restrained; each end is a sum over the unknowns."""
        for shape, row, force in zip(shapes, matrix, restrained, strict=True):
            for first, a in shape.items():
                self.load[first] -= a * force
                for other, k in zip(shapes, row, strict=True):
                    for second, b in other.items():
                        self.stiffness[first][second] += a * k * b

        def end_forces(u):
            ends = [sum(share * u[key] for key, share in shape.items()) for shape in shapes]
            return [
                sum(k * end for k, end in zip(row, ends, strict=True)) + force
                for row, force in zip(matrix, restrained, strict=True)
            ]

        return end_forces

    def add_member(self, name):
        member = self.structure.members[name]
        (x1, y1), (x2, y2) = (map(exact, self.structure.nodes[node]) for node in (member.start, member.end))
        L = ((x2 - x1) ** 2 + (y2 - y1) ** 2).sqrt()
        cos = (x2 - x1) / L
        sin = (y2 - y1) / L
        shapes = []
        for node, released in (member.start, member.start_release), (member.end, member.end_release):
            if member.bar or node in self.structure.hinges:
                released = released | {"moment"}
            joined = {
                "axial": {(node, "x"): cos, (node, "y"): sin},
                "shear": {(node, "x"): -sin, (node, "y"): cos},
                "moment": {(node, "rz"): 1},
            }
            shapes += [{(name, node, force): 1} if force in released else joined[force] for force in joined]

        EI = RIGID_EI if member.EI is None else exact(member.EI)
        EA = RIGID_EA if member.EA is None else exact(member.EA)
        # Timoshenko's beam element.
        phi = 0 if member.GA is None else 12 * EI * exact(member.eta) / (exact(member.GA) * L**2)
        a = EA / L
        k = EI / (L**3 * (1 + phi))
        v = 12 * k
        c = 6 * k * L
        near = (4 + phi) * k * L**2
        far = (2 - phi) * k * L**2
        matrix = [
            [a, 0, 0, -a, 0, 0],
            [0, v, c, 0, -v, c],
            [0, c, near, 0, -c, far],
            [-a, 0, 0, a, 0, 0],
            [0, -v, -c, 0, v, -c],
            [0, c, far, 0, -c, near],
        ]
        top, bottom = (self.total(Temperature, name, face) for face in ("top", "bottom"))
        alpha = exact(member.alpha or 0)
        thrust = EA * (alpha * (top + bottom) / 2 + self.total(Misfit, name, "excess") / L)
        q = sum((exact(load.qn[0]) for load in self.acting(SpreadLoad, name)), Decimal(0))
        clamp = EI * alpha * (bottom - top) / exact(member.depth or 1) - q * L**2 / 12
        self.forces[name] = self.add(shapes, matrix, [thrust, -q * L / 2, clamp, -thrust, -q * L / 2, -clamp])

    def add_support(self, node):
        support = self.structure.supports[node]
        cos, sin = (exact(round(part(support.angle), 14)) for part in (math.cos, math.sin))
        dx, dy, rz = (self.total(Settlement, node, key) for key in ("dx", "dy", "rz"))
        axes = {
            "x": ({(node, "x"): cos, (node, "y"): sin}, dx * cos + dy * sin),
            "y": ({(node, "x"): -sin, (node, "y"): cos}, dy * cos - dx * sin),
            "rz": ({(node, "rz"): 1}, rz),
        }
        for along, (shape, moved) in axes.items():
            if along in support.hold or along in support.springs:
                k = HELD if along in support.hold else exact(support.springs[along])
                self.add([shape], [[k]], [-k * moved])

    def solve(self):
        keys = list(self.stiffness)
        rows = [[self.stiffness[key][other] for other in keys] + [self.load[key]] for key in keys]
        for i, pivot in enumerate(rows):
            if abs(pivot[i]) < Decimal("1e-100"):
                return "mechanism"
            for row in rows:
                if row is not pivot and row[i]:
                    factor = row[i] / pivot[i]
                    row[i:] = [a - factor * b for a, b in zip(row[i:], pivot[i:], strict=True)]
        u = {key: rows[i][-1] / rows[i][i] for i, key in enumerate(keys)}
        values = {("movement", node, along): u[node, along] for node in self.structure.nodes for along in "xy"}
        for name, end_forces in self.forces.items():
            along, across, first, _, _, last = end_forces(u)
            for key, value in {"N": -along, "V": across, "M start": -first, "M end": last}.items():
                values["force", name, key] = value
        if max(map(abs, values.values())) > Decimal("1e45"):
            return "rigid_conflict"
        return {key: float(value) if abs(value) > Decimal("1e-40") else 0.0 for key, value in values.items()}


def same_values(solution):
    """The values of `reference`, read from a solution of ours."""
    structure = solution.structure
    values = {}
    for node in structure.nodes:
        values["movement", node, "x"], values["movement", node, "y"] = solution.translation(node)
    for name in structure.members:
        for key, value in zip(("N", "V", "M start"), solution.forces(name, 0), strict=True):
            values["force", name, key] = value
        values["force", name, "M end"] = solution.forces(name, structure.axis(name).length).moment
    return values
