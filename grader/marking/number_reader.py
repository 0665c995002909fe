"""Read a number as it is written by hand: with its name, its calculation, its unit and its direction."""

import math
import re
from collections.abc import Callable
from typing import NamedTuple

from grader.errors import UnreadableError, quoted
from grader.file_format.parameters import number_in
from grader.i18n import gettext as _
from grader.marking.amounts import Amount, Field, amount_of
from grader.quantities.characters import plain
from grader.quantities.directions import Direction, split_direction
from grader.quantities.evaluation import FUNCTIONS
from grader.quantities.expressions import Call, Expression
from grader.quantities.typed import (
    after_number,
    count_figures,
    is_within_limits,
    read_number,
    several_numbers,
    significant_figures,
)
from grader.quantities.typed_calculations import calculated, is_symbol, read_calculation, unit_splits
from grader.quantities.typed_formulas import has_dimension, read_typed_formula
from grader.quantities.units import Unit

# The name before an answer, as in R_{A} =, M max =, EI·v_B = or M(x=2) =.
_NAME = re.compile(
    rf"(?!(?:{'|'.join(FUNCTIONS)}|tg|arctg)[ (\d])(?:[^\W\d]|[∆∑\\])[\w{{}}\\^'′,. *]*(?:(?<=[A-Z])-[A-Z0-9]\}}? ?)?"
    r"(?:\([\w.,=/ ]*\) ?)?[=≈~∼≃≅] ?"
)
_DECIMAL = re.compile(r"-?[0-9]{1,15}(?:\.[0-9]{1,20})?")
_EQUALS = re.compile("[=≈≃≅]")
_ABOUT = re.compile(r"^(?:[~∼〜]|(?:about|approx|ca|ok|około|близько|приблизно|прибл)\.? ) ?", re.IGNORECASE)
_TRAILING_DOTS = re.compile(r"(?<=\d) ?\.{2,}(?!\.| ?\d)")
_FULL_STOP = re.compile(r"(?<![.,;]) ?[.,;]$")
_EMOJI_STYLE = dict.fromkeys((0xFE0E, 0xFE0F))
# The two sides of = agree within this share, or else to the last figure typed.
_AGREEMENT = 0.01


class Written(NamedTuple):
    """A text without its direction, and the sign that this direction gives the quantity, or 0 if it has none."""

    source: str
    sign: int


def read_amount(text: str, field: Field, sign_of: Callable[[Direction], int] | None = None) -> Amount:
    """Return what a text comes to in a field's unit. Without `sign_of`, no direction is read.

    Raises:
        UnreadableError: The text is not one value, or has two readings.
    """
    try:
        return _plain_amount(text, field)
    except UnreadableError:
        if not is_within_limits(text):
            raise
    source, sign = _without_direction(text, field, sign_of)
    while name := _NAME.match(source):
        source = source[name.end() :]
    sides = [_ABOUT.sub("", side.strip()) for side in _EQUALS.split(source) if side.strip()] or [text]
    amount = _read_side(sides[-1], field)
    for side in sides[:-1]:
        if not _agrees(side, amount, field):
            message = _("{first} is not equal to {last}. Type only the one that you mean.")
            raise UnreadableError(message.format(first=quoted(side), last=quoted(sides[-1])))
    if not sign or not amount.value:
        return amount
    field_sign = sign * field.sign_of_times
    if amount.is_without_times:
        _check_sign(sides[-1], amount.value * field.sign_of_times, sign)
    else:
        _check_sign(sides[-1], amount.value, field_sign)
    return amount._replace(value=math.copysign(amount.value, field_sign))


def read_formula(text: str, field: Field, sign_of: Callable[[Direction], int]) -> Expression:
    """Return the tree of a formula, with the sign that a direction beside it gives.

    Raises:
        UnreadableError: The text is no formula in the visible parameters, or has two readings.
    """
    try:
        return read_typed_formula(text, field.known, field.unit.dimension)
    except UnreadableError:
        if not is_within_limits(text):
            raise
    source, sign = _without_direction(text, field, sign_of)
    tree = read_typed_formula(source, field.known, field.unit.dimension)
    if not sign:
        return tree
    sign *= field.sign_of_times
    value = calculated(tree, field.values)
    _check_sign(source.rpartition("=")[2].strip(), value, sign)
    return Call("neg", (tree,)) if sign < 0 < value else tree


def _without_direction(text: str, field: Field, sign_of: Callable[[Direction], int] | None) -> Written:
    """Return a text in plain signs, without its trailing dots, its full stop and its direction."""
    source = _FULL_STOP.sub("", _TRAILING_DOTS.sub("", plain(text.translate(_EMOJI_STYLE))))
    rest, direction = split_direction(source)
    if sign_of is None or direction is None or not rest:
        return Written(source, 0)
    # A parameter keeps its meaning, as in 2 T.
    if direction.word in field.known and source.endswith(direction.word):
        return Written(source, 0)
    return Written(_FULL_STOP.sub("", rest), sign_of(direction))


def _check_sign(source: str, value: float, sign: int) -> None:
    """Refuse a value that is negative, or is typed with a plus, where its direction gives the other sign."""
    if (value < 0 < sign) or (sign < 0 < value and source.startswith("+")):
        raise UnreadableError(_("The sign and the direction disagree. Type only one of them."))


def _plain_amount(text: str, field: Field) -> Amount:
    # Most answers are of this form, and need none of the rest.
    if _DECIMAL.fullmatch(text):
        return Amount(float(text) + 0.0, count_figures(text))
    number = number_in(text, field.unit, decimal_comma=field.decimal_comma)
    return Amount(float(number), significant_figures(text))


def _read_side(source: str, field: Field) -> Amount:
    """Read a number or a calculation, with or without a unit."""
    try:
        amount = _plain_amount(source, field)
    except UnreadableError:
        if not _is_calculation(source, field):
            raise
    else:
        return amount._replace(unit=read_number(source, decimal_comma=field.decimal_comma).unit)
    errors = []
    for calculation, unit in unit_splits(source):
        try:
            return _calculate(calculation, unit, field)
        except UnreadableError as error:
            errors.append(error)
    try:
        amount = _calculate(source, None, field)
    except UnreadableError as error:
        raise [*errors, error][0] from None
    # The letters of a unit that does not suit, as in 5 Pa, are taken for symbols only if those do.
    is_in_doubt = bool(errors) and not re.search(r"(?:°|deg\w*)\)?$", source)
    if is_in_doubt and not (amount.tree and has_dimension(amount.tree, field.known, field.unit.dimension)):
        raise errors[0]
    return amount


def _is_calculation(source: str, field: Field) -> bool:
    """Return whether more follows a text's first number than a unit or another number. Refuse "4.5 or 5"."""
    rest = after_number(source)
    word = re.match(r"[^\W\d]\w*", rest)
    if not word:
        return bool(re.match(r"[-+*/^(\[{√∆]|° ?[-+*/]", rest)) and rest not in "-+*/"
    if is_symbol(word[0], field.known) or re.match(r"[xXхХ] ?[\d(√]", rest):
        return True
    below_the_line = re.search(r"/[ (\d]*([^\W\d]\w*)[^/]*$", rest)
    if below_the_line and is_symbol(below_the_line[1], field.known):
        return True
    if rest != source and re.match(r"[^\W\d]+ [-+]?\d", rest):
        raise several_numbers(source)
    # A text that starts with an unknown symbol, such as Qa/2, is told so.
    return rest == source.lstrip("+- ") and bool(re.search("[*/^]", rest))


def _calculate(source: str, unit: Unit | None, field: Field) -> Amount:
    tree = read_calculation(source, field.known, field.preferences(), decimal_comma=field.decimal_comma)
    return amount_of(tree, source, unit, field)


def _agrees(side: str, last: Amount, field: Field) -> bool:
    """Return whether an earlier side of = gives the last. Without a unit, it may be in the last's or in kN and m."""
    earlier = _read_side(side, field)
    factors = [1.0]
    if last.unit and not earlier.unit:
        factors += [last.unit.factor / field.unit.factor, 1 / field.unit.factor]
    share = _AGREEMENT
    if last.value and last.figures and last.figures > 1:
        typed = abs(last.value) * field.unit.factor / (last.unit or field.unit).factor
        last_place = 10.0 ** (math.floor(math.log10(typed)) + 1 - last.figures)
        share = max(share, 0.7 * last_place / typed)
    return any(math.isclose(earlier.value * factor, last.value, rel_tol=share) for factor in factors)
