"""Read a calculation that is typed in place of a number: 12*3/8, 25√2, 10 sin 30° or 45/EI."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from fractions import Fraction

from grader.errors import UnreadableError, quoted
from grader.i18n import gettext as _
from grader.quantities.dimensions import Measure
from grader.quantities.evaluation import evaluate
from grader.quantities.expressions import Call, Expression, Name, Number, names
from grader.quantities.formula_tokens import tokenise
from grader.quantities.typed import check_range, unclear_power_of_ten, with_plain_numbers
from grader.quantities.typed_formulas import has_dimension, readings_of, with_formula_signs
from grader.quantities.units import PURE, Unit, read_unit

_OF_AN_ANGLE = ("sin", "cos", "tan")
_UNIT_START = re.compile(r"(?<=[\d)\]}π ])(?=[^\W\d]|[°%\[(])|(?<= )(?=1 ?/ ?[^\d ])")
_TIMES_SIGN = re.compile(r"(?<=[\d)]) ?[xXхХ] ?(?=[\d(√])")
_TEN_BELOW_THE_LINE = re.compile(r"/ ?[-+]?[\d.]+ ?\* ?10 ?\^")
# 1.25*10-3 has lost its raised power, and 3.3(3) may be a recurring decimal.
_TWO_READINGS = re.compile(r"[-+]? ?[\d.]+(?: ?\* ?10-\d+|\.\d+\(\d+\)| \([-+]?[\d.]+\))")
# Mohr's integral is written 1/EI(…), with the bracket above the line. Elsewhere it could be on either side.
_OVER_A_STIFFNESS = re.compile(r"(?<![\w.])1/\d*[EG][IJA]\w*(?=[(\[])")
_BRACKET_AFTER_A_DENOMINATOR = re.compile(r"/ ?[\w.]+[(\[]")


def read_calculation(
    source: str,
    known: Mapping[str, Measure],
    preferences: Sequence[Callable[[Expression], bool]],
    *,
    decimal_comma: bool,
) -> Expression:
    """Return the tree of a plain text of numbers and `known` symbols, without a unit.

    Where a denominator could end at several places, the first of the `preferences` that a reading meets decides.

    Raises:
        UnreadableError: The text is no calculation, or has two readings.
    """
    formula = with_plain_numbers(source, decimal_comma=decimal_comma)
    if not known.keys() & set("xXхХ"):
        formula = _TIMES_SIGN.sub("*", formula)
    if _TEN_BELOW_THE_LINE.search(formula):
        raise unclear_power_of_ten(source)
    readings = readings_of(with_formula_signs(_OVER_A_STIFFNESS.sub(r"\g<0>*", formula)), known)
    has_symbols = any(name in known for name in names(readings[0]))
    if _TWO_READINGS.fullmatch(formula) or (len(readings) > 1 and not has_symbols):
        raise _two_readings(source)
    preferred = (tree for suits in preferences for tree in readings if suits(tree))
    tree = next(preferred, readings[0])
    if _BRACKET_AFTER_A_DENOMINATOR.search(_OVER_A_STIFFNESS.sub("", formula)):
        verdicts = [[suits(reading) for suits in preferences] for reading in readings]
        if verdicts.count(verdicts[readings.index(tree)]) > 1:
            raise _two_readings(source)
    for node in nodes(tree):
        if isinstance(node, Call) and node.function in _OF_AN_ANGLE and not _is_angle(node.arguments[0], known):
            raise UnreadableError(_("An angle could be in degrees or in radians. Write it as in sin 30° or sin(π/6)."))
    return tree


def _two_readings(source: str) -> UnreadableError:
    message = _("{text} can be read in two ways. Write * for each product, and bracket what is below a line.")
    return UnreadableError(message.format(text=quoted(source)))


def _is_angle(tree: Expression, known: Mapping[str, Measure]) -> bool:
    """Return whether an argument shows its unit of angle, as 30°, π/6, β and atan(3/4) do and 30 does not."""
    return bool(angle_marks(tree) or any(names(tree))) and has_dimension(tree, known, PURE)


def angle_marks(tree: Expression) -> set[str]:
    """Return which of "deg", "pi" and "atan" a calculation holds outside its sines, cosines and tangents."""
    if isinstance(tree, Number):
        return set()
    if isinstance(tree, Name):
        return {tree.name} & {"deg", "pi"}
    if tree.function == "atan":
        return {"atan"}
    if tree.function in _OF_AN_ANGLE:
        return set()
    return set().union(*map(angle_marks, tree.arguments))


def nodes(tree: Expression) -> Iterator[Expression]:
    """Yield an expression and all that is in it."""
    yield tree
    if isinstance(tree, Call):
        for argument in tree.arguments:
            yield from nodes(argument)


def calculated(tree: Expression, values: Mapping[str, float]) -> float:
    """Return the value of a calculation, or raise UnreadableError if it has none within range."""
    try:
        value = evaluate(tree, values)
    except ZeroDivisionError:
        raise UnreadableError(_("This calculation divides by zero.")) from None
    except (ArithmeticError, ValueError):
        raise UnreadableError(_("This calculation has no real value, or too large a one.")) from None
    check_range(Fraction(value))
    return value


def unit_splits(source: str) -> Iterator[tuple[str, Unit]]:
    """Yield each way to part a text into a calculation and its unit, the longest unit first.

    The unit is at the end, or above the last line, as in 160 kN·m³/EI.
    """
    above, line, below = source.rpartition("/")
    for start, end in (source, ""), (above, line + below):
        for place in _UNIT_START.finditer(start):
            calculation = start[: place.start()].strip()
            try:
                unit = read_unit(re.sub(r"^\[(.*)\]$", r"\1", start[place.start() :].strip()))
            except UnreadableError:
                continue
            # In 2 m/3 the calculation would go on after its unit.
            if calculation and unit.powers and (not end or re.search(r"[^\W\d]", end)):
                yield calculation + end, unit


def is_symbol(word: str, known: Mapping[str, Measure]) -> bool:
    """Return whether a run of letters is made of known symbols, constants and functions."""
    try:
        tokenise(with_formula_signs(word), known)
    except UnreadableError:
        return False
    return True
