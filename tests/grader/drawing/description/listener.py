"""Rebuild a structure from its English description alone, as a listener would, in kN, m and rad."""

import cmath
import math
import re
from collections import defaultdict

from grader.quantities.units import read_unit

_AMOUNT = re.compile(r"([−+]?[\d\u202f]+\.?\d*)(?:×10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+))?\u00a0?(\S*)")
_WAYS = {"to the right": 1, "to the left": -1, "upwards": 1j, "downwards": -1j, "counter-clockwise": 1, "clockwise": -1}
_WAY = "|".join(_WAYS)
_STEPS = {"right": 1, "left": -1, "up": 1j, "down": -1j}
_HOLDS = {
    "clamp prevents twisting": {"x"},
    "clamp prevents all": {"x", "y", "rz"},
    "pin prevents": {"x", "y"},
    "rotation and movement along x": {"x", "rz"},
    "rotation and movement along y": {"y", "rz"},
    "only movement along x": {"x"},
    "only movement along y": {"y"},
    "only rotation": {"rz"},
}


def amount(words):
    number, power, unit = _AMOUNT.fullmatch(words.split(" = ")[-1]).groups()
    value = float(number.replace("−", "-").replace("\u202f", ""))
    value *= 10 ** int((power or "0").translate(str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")))
    return value * (read_unit(unit).factor if unit else 1)


def point(words):
    return complex(*map(amount, words.split(", ")))


class Listener:
    """A structure as it is heard from its description.

    `loads` has, for each component of a load, what it acts on, its kind, and its places and sizes.
    """

    def __init__(self, topics):
        items_under = defaultdict(list, topics)
        self.nodes = {}
        for item in items_under["Nodes"]:
            name, _colon, words = item[:-1].rpartition(": ")
            self.nodes[name] = point(words)
        self.members = {}
        self.curves = {}
        self.released = defaultdict(set)
        for item in items_under["Members"]:
            self._member(item)
        for item in items_under["Joints"]:
            self._joint(item)
        self.supports = dict(map(_support, items_under["Supports"]))
        self.loads = [self._load(item) for item in items_under["What acts on the structure"]]
        self.sections = [
            self._on(item.removeprefix("A section is marked ")[:-1]) for item in items_under["Marked sections"]
        ]

    def _member(self, item):
        name, start, end = re.match(r"Member (.+?)(?:,| goes) from (.+?) to (.+?)[,.] ", item).groups()
        self.members[name] = start, end
        if "is a bar" in item:
            self.released[name, start].add("moment")
            self.released[name, end].add("moment")
        if match := re.search(rf"radius (.+) that runs ({_WAY}) about the centre (.+?)\. ", item):
            self.curves[name] = point(match[3]), _WAYS[match[2]] / amount(match[1])
        elif match := re.search(r"whose vertex has (.+?)\. ", item):
            self.curves[name] = point(match[1]), 0

    def _joint(self, item):
        if match := re.fullmatch(r"At these nodes a hinge joins all the members: (.+)\.", item):
            for name, ends in self.members.items():
                for node in set(ends) & set(match[1].split(", ")):
                    self.released[name, node].add("moment")
        elif match := re.match(r"Member (.+) (?:is hinged|has an? (\w+) release) at (.+?)[.:]", item):
            self.released[match[1], match[3]].add(match[2] or "moment")

    def _place(self, member, words):
        """Return a node's name, an x as an imaginary number, or else a distance from the member's start."""
        if words.startswith("at x = "):
            return 1j * amount(words)
        if words.startswith("at "):
            return words.removeprefix("at ")
        distance, node = re.match(r"(.+?)(?: of arc)? from (\S+)", words).groups()
        assert node == self.members[member][0]
        return amount(distance) / abs(self.curves[member][1]) if distance.endswith("°") else amount(distance)

    def _on(self, words):
        if words.startswith("at node "):
            return (words.removeprefix("at node "),)
        member, place = re.fullmatch(r"on member (.+?), (.+)", words).groups()
        return member, self._place(member, place)

    def _load(self, item):
        if match := re.fullmatch(rf"A (force|couple) (.+) acts ({_WAY}) (.+)\.", item):
            return match[1], *self._on(match[4]), amount(match[2]) * _WAYS[match[3]]
        if match := re.fullmatch(rf"A torque (.+) acts (.+); its vector points ({_WAY})\.", item):
            return "force", *self._on(match[2]), amount(match[1]) * _WAYS[match[3]]
        if match := re.fullmatch(rf"Support (.+) (moves|turns) ({_WAY}) by (.+)\.", item):
            return match[2], match[1], amount(match[4]) * _WAYS[match[3]]
        if match := re.fullmatch(rf"Support (.+) twists by (.+); .* points ({_WAY})\.", item):
            return "moves", match[1], amount(match[2]) * _WAYS[match[3]]
        if match := re.fullmatch(
            r"Member (.+) was made (?:twisted by )?(.+?)(?: too|, as by a) (\w+)( torque)?\.", item
        ):
            return "misfit", match[1], amount(match[2]) * (1 if match[3] in ("long", "positive") else -1)
        if match := re.match(r"The temperature of member (.+) changes by (.+) (throughout|on the (face|dashed))", item):
            return {None: "t", "face": "t_top", "dashed": "t_bottom"}[match[4]], match[1], amount(match[2])
        return self._spread(item)

    def _spread(self, item):
        if match := re.match(r"A uniform \w+ (.+) acts on member (.+?)(?:,|; its vector points) (.+?)\.( |$)", item):
            size, member, way = match.groups()[:3]
            extent = re.search(r"It starts (.+) and ends (.+?)\.( |$)", item)
            places = extent.groups()[:2] if extent else [f"at {node}" for node in self.members[member]]
            ends = [(place, size, way) for place in places]
        else:
            member = re.match(r"A \w+ on member (.+) varies", item)[1]
            ends = re.findall(r"It (?:starts|ends) ((?:at )?.+?) at (?:zero|(.+?), (.+?))\.(?: |$)", item)
        kind = next(self._kind(way) for _place, _size, way in ends if way)
        if "horizontal length" in item or "of height" in item:
            kind += " per plan"
        sizes = (amount(size) * self._sign(member, way) if size else 0 for _place, size, way in ends)
        return kind, member, *(self._place(member, place) for place, _size, _way in ends), *sizes

    def _kind(self, way):
        if way.startswith("along"):
            return "qt"
        if way.startswith("at right"):
            return "qn"
        return "q"

    def _sign(self, member, way):
        start, end = (self.nodes[node] for node in self.members[member])
        if way.startswith("along"):
            return 1 if way.endswith(f"towards {self.members[member][1]}") else -1
        if way.endswith(" side"):
            centre, curvature = self.curves[member]
            far = max(start, end, key=lambda node: abs(node - centre))
            turns_left = curvature > 0 if curvature else (far - centre).imag * (end - start).real > 0
            return 1 if turns_left == ("concave" in way) else -1
        if way.startswith("at right"):
            way = way.partition(", ")[2]
            vector = sum(step for word, step in _STEPS.items() if word in way)
            return math.copysign(1, cmath.phase(vector / (end - start)))
        return _WAYS[way]


def _support(item):
    hold = next((held for words, held in _HOLDS.items() if words in item), set())
    springs = {
        {"rotation": "rz", "twisting": "x"}.get(along, along): amount(size)
        for along, size in re.findall(r"resists (?:movement along )?(\w+)′?\. Its stiffness is (.+?)\.(?: |$)", item)
    }
    turned = re.search(rf"turned ({_WAY}) by (.+)\.$", item)
    return re.match(r"At (.+?), ", item)[1], (hold, springs, _WAYS[turned[1]] * amount(turned[2]) if turned else 0)
