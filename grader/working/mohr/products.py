"""The product of two diagrams on a straight stretch, by Vereshchagin's rule or by Simpson's."""

from collections.abc import Collection, Iterator
from functools import partial
from typing import Literal, NamedTuple, TypeAlias

from grader.questions.methods import Method
from grader.working.algebra.formulas import ZERO, Expr, Mistake, Slip, slippable, total
from grader.working.algebra.steps import Stage, step_for
from grader.working.mohr import words
from grader.working.mohr.diagrams import Shape, ShapeName, StretchDiagram

Rule: TypeAlias = Literal["constant", "vereshchagin", "simpson", "two_curves", "integration", "beam_column"]

# The fractions of length × height that students take for an area.
WRONG_FRACTIONS: dict[ShapeName, tuple[float, ...]] = {
    "rectangle": (1 / 2,),
    "triangle": (1,),
    "segment": (1 / 3, 1),
    "spandrel": (1 / 2, 2 / 3),
}


class DiagramProduct(NamedTuple):
    """The integral of the product of two diagrams over a stretch, without the stiffness.

    `shaped` is the diagram whose areas are taken, and `other` the one whose ordinates are.
    """

    formula: Expr
    rule: Rule
    shaped: StretchDiagram | None = None
    other: StretchDiagram | None = None


def multiply(
    unit: StretchDiagram, actual: StretchDiagram, stage: Stage, methods: Collection[Method] = ()
) -> DiagramProduct:
    """Return the product of two diagrams by the prescribed rule, or else by the shorter one."""
    if unit.is_constant and actual.is_constant:
        return DiagramProduct(unit.first * actual.first * unit.length, "constant", actual, unit)
    if not unit.is_straight:
        if actual.is_straight:
            return multiply(actual, unit, stage, methods)
        return DiagramProduct(_two_curves(unit, actual), "two_curves", actual, unit)
    shaped = None
    if "simpson" not in methods:
        if actual.is_straight and unit.is_simple and not actual.is_simple:
            shaped = unit
        elif actual.is_simple or "vereshchagin" in methods:
            shaped = actual
    if shaped is None:
        product = DiagramProduct(_simpson(unit, actual, stage), "simpson", actual, unit)
    else:
        other = actual if shaped is unit else unit
        product = DiagramProduct(_vereshchagin(shaped, other, stage), "vereshchagin", shaped, other)
    return product._replace(formula=slippable(product.formula, partial(_slips, unit, actual, stage)))


def area_of(diagram: StretchDiagram) -> Expr:
    """Return the area of a straight diagram."""
    if diagram.is_constant:
        return diagram.first * diagram.length
    return (diagram.first + diagram.last) * diagram.length / 2


def _vereshchagin(shaped: StretchDiagram, other: StretchDiagram, stage: Stage) -> Expr:
    """Return the area of each shape times the other diagram's ordinate under its centroid."""
    terms = []
    for shape in shaped.shapes:
        area = shaped.state.model.once((shaped, shape), partial(_area_step, shaped, shape, stage))
        ordinate = other.on_chord(shape.centroid)
        if not other.is_constant:
            slips = partial(_wrong_centroids, shape, other, stage)
            describe = partial(words.ordinate, shaped, shape, other)
            ordinate = step_for(slippable(ordinate, slips), describe, stage)
        terms.append(area * ordinate)
    return total(terms) - shaped.twist * (other.last - other.first) * shaped.length / 60


def _area_step(diagram: StretchDiagram, shape: Shape, stage: Stage) -> Expr:
    def slips() -> Iterator[Slip]:
        for fraction in WRONG_FRACTIONS[shape.name]:
            yield Mistake("wrong_area", diagram.stretch.member, (diagram, shape, fraction)), fraction / shape.fraction

    formula = slippable(shape.fraction * diagram.length * shape.height, slips)
    return step_for(formula, partial(words.area, diagram, shape), stage)


def _wrong_centroids(shape: Shape, other: StretchDiagram, stage: Stage) -> Iterator[Slip]:
    """Yield the ordinate with the centroid measured from the wrong end, or placed as in a triangle."""
    shares = [] if shape.centroid == 1 / 2 else [1 - shape.centroid]
    if shape.name == "spandrel":
        shares.append(2 / 3 if shape.centroid > 1 / 2 else 1 / 3)
    for number, share in enumerate(shares):
        yield Mistake("wrong_centroid", other.stretch.member, (stage, shape, number)), other.on_chord(share)


def _simpson(unit: StretchDiagram, actual: StretchDiagram, stage: Stage) -> Expr:
    """Return Simpson's sum. Under a load that varies it misses a term, which is added."""
    middles = 4 * _middle(unit, stage) * _middle(actual, stage)
    product = unit.length / 6 * total([unit.first * actual.first, middles, unit.last * actual.last])
    return product - actual.twist * (unit.last - unit.first) * unit.length / 60


def _middle(diagram: StretchDiagram, stage: Stage) -> Expr:
    def make() -> Expr:
        formula = (diagram.first + diagram.last) / 2 + diagram.bulge
        return step_for(formula, partial(words.middle, diagram), stage)

    return diagram.first if diagram.is_constant else diagram.state.model.once((diagram, "middle"), make)


def _two_curves(first: StretchDiagram, second: StretchDiagram) -> Expr:
    """Return the product of two curved diagrams, each split into its chord, its bulge and its twist."""
    bulges = first.bulge * (second.first + second.last) + second.bulge * (first.first + first.last)
    twists = first.twist * (second.last - second.first) + second.twist * (first.last - first.first)
    curves = bulges / 3 + 8 / 15 * first.bulge * second.bulge - twists / 60 + first.twist * second.twist / 210
    return _chords(first, second) + first.length * curves


def _chords(first: StretchDiagram, second: StretchDiagram) -> Expr:
    """Return the product of two diagrams if both were straight between their ends."""
    same_ends = first.first * second.first + first.last * second.last
    opposite_ends = first.first * second.last + first.last * second.first
    return first.length / 6 * (2 * same_ends + opposite_ends)


def _slips(unit: StretchDiagram, actual: StretchDiagram, stage: Stage) -> Iterator[Slip]:
    """Yield the usual slips in a product: each in this integral alone, on this member throughout, and everywhere."""
    wrong_products: list[tuple[str, Expr | float]] = []
    if not actual.is_straight:
        is_segment = actual.first is ZERO and actual.last is ZERO
        # A segment that is taken as straight becomes a triangle, whose area is a half in place of two thirds.
        wrong_products.append(("curve_as_straight", 3 / 4 if is_segment else _chords(unit, actual)))
    if not actual.is_constant:
        middles = unit.on_chord(1 / 2) * (actual.on_chord(1 / 2) + actual.bulge)
        wrong_products.append(("mid_ordinates", middles * unit.length))
    for code, product in wrong_products:
        yield Mistake(code, unit.stretch.member, stage), product
        yield Mistake(code, unit.stretch.member), product
        yield Mistake(code), product
