"""Read a number, with or without a unit, as people type it. Text with two readings is refused, never guessed."""

import re
from fractions import Fraction
from typing import NamedTuple

from grader.errors import UnreadableError, quoted
from grader.i18n import gettext as _
from grader.quantities.characters import plain
from grader.quantities.units import Unit, read_unit

LONGEST = 200
_LARGEST_POWER = 100

# Digits may be in groups of three on either side of the mark: 12 500 and 0.000 5. `_plain_digits` judges the marks.
_WHOLE_PART = r"(?:[1-9]\d{0,2}(?:[ '’]\d{3})+(?!\d)|\d+|(?=[.,]\d))"
_DECIMAL_PART = r"(?:[.,]\d{3}(?: \d{3})* \d{1,3}(?![\d/])|(?:[.,]\d*)*)"
_DIGITS = _WHOLE_PART + _DECIMAL_PART
_POWER = r"[-+]? ?\d+"
_TEN = rf"10 ?\^ ?(?:[({{] ?(?P<bracketed>{_POWER}) ?[)}}]|(?P<raised>{_POWER}))"
_POWER_OF_TEN = re.compile(_TEN, re.ASCII)
_FACTOR = re.compile(rf"(?P<digits>{_DIGITS})(?: ?[eEеЕ](?P<e>{_POWER})| ?[*xXхХ] ?{_TEN})?", re.ASCII)
# What may come before the number, as in M = 5 or ≈ 5.
_LEAD_IN = re.compile(r"(?:[^\W\d]\w* ?)?[=≈] ?")
# These would be normalised to plain digits, and 10₃ read as 103. After a letter they are a subscript, as in M₁ = 5.
_NO_PLAIN_DIGIT = re.compile(r"(?<![^\W\d])[₀-₉]|[①-⓿]")

_SUBSCRIPT = re.compile(r"(?<=[^\W\d])[₀-₉]+")
_NUMBER_IN_A_TEXT = re.compile(rf"(?<![\w.,])(?=[.,]?\d){_DIGITS}", re.ASCII)


class Reading(NamedTuple):
    """A typed number, and its unit if one was typed."""

    number: Fraction
    unit: Unit | None


def is_blank(text: str) -> bool:
    """Return whether a text holds nothing but spaces and invisible characters."""
    return len(text) <= LONGEST and not plain(text)


def read_number(text: str, *, decimal_comma: bool = False) -> Reading:
    """Return the number and the unit in a text.

    1,250 is refused, unless the writer is known to use a `decimal_comma`. All else is read alike in every language.

    Raises:
        UnreadableError: The text is not one number, or has two readings.
    """
    if len(text) > LONGEST:
        raise UnreadableError(_("This is too long for a number: {count} characters at most.").format(count=LONGEST))
    if _NO_PLAIN_DIGIT.search(text):
        raise _not_a_number(text)
    rest = plain(text)
    if lead_in := _LEAD_IN.match(rest):
        rest = rest[lead_in.end() :]
    number, rest = _read_fraction(rest, text, decimal_comma)
    check_range(number)
    if not rest:
        return Reading(number, None)
    # A unit may start with a digit only as in 1/K.
    if re.match(r"(?!1 ?/ ?[^\d ])[\d.,]", rest):
        raise several_numbers(text)
    if re.match(r"[-+*/^] ?[-+\d(.,]", rest) and not re.match(r"[*/] ?\([^\d]", rest):
        raise UnreadableError(
            _("{text} is a calculation. Type its result; a power of ten is written 1.5e3 or 1.5*10^3.").format(
                text=quoted(text)
            )
        )
    unit = read_unit(re.sub(r"^\[(.*)\]$|^\*", r"\1", rest))
    if not unit.powers:
        raise _not_a_number(text)
    return Reading(number, unit)


def is_within_limits(text: str) -> bool:
    """Return whether a text is short enough to be read, and has no digit that would be misread, as in 10₃."""
    return len(text) <= LONGEST and not _NO_PLAIN_DIGIT.search(_SUBSCRIPT.sub("", text))


def after_number(source: str) -> str:
    """Return a plain text without the sign and the number that it starts with, if it does."""
    rest = source.lstrip("+- ")
    number = _FACTOR.match(rest)
    return rest[number.end() :].lstrip() if number else rest


def with_plain_numbers(source: str, *, decimal_comma: bool) -> str:
    """Return a plain text with a decimal point in each number, and no marks between thousands."""

    def rewritten(number: re.Match[str]) -> str:
        return _plain_digits(number[0], source, comma_is_decimal=decimal_comma).removesuffix(".")

    return _NUMBER_IN_A_TEXT.sub(rewritten, source)


def check_range(number: Fraction) -> None:
    """Refuse a number that is too large, or too small without being zero."""
    if number and not Fraction(1, 10**_LARGEST_POWER) <= abs(number) <= 10**_LARGEST_POWER:
        raise _out_of_range()


def _read_fraction(rest: str, text: str, decimal_comma: bool) -> tuple[Fraction, str]:
    """Read a signed number or fraction from the start of `rest`, and return it with the text after it.

    Here and below, `text` is all that was typed, for messages.
    """
    sign, rest = _read_sign(rest)
    numerator, rest, _ends_in_power = _read_factor(rest, text, decimal_comma)
    slash = re.match(r"/ ?(?=[-+.,\d]|\( ?[-+.,\d])", rest)
    if not slash:
        return sign * numerator, rest
    denominator_sign, rest = _read_sign(rest[slash.end() :])
    denominator, rest, ends_in_power = _read_factor(rest, text, decimal_comma)
    if ends_in_power:
        raise unclear_power_of_ten(text)
    if not denominator:
        raise UnreadableError(_("{text} divides by zero.").format(text=quoted(text)))
    return sign * numerator / (denominator_sign * denominator), rest


def _read_sign(rest: str) -> tuple[int, str]:
    if rest.startswith("-"):
        return -1, rest[1:].lstrip()
    if rest.startswith("+"):
        return 1, rest[1:].lstrip()
    return 1, rest


def _read_factor(rest: str, text: str, decimal_comma: bool) -> tuple[Fraction, str, bool]:
    """Read a numerator or a denominator. Return it, the text after it, and whether it ends in "× 10^n"."""
    if rest.startswith("("):
        number, rest = _read_fraction(rest[1:].lstrip(), text, decimal_comma)
        if not rest.startswith(")"):
            raise _not_a_number(text)
        rest = rest[1:].lstrip()
        if ten := re.match(rf"[*xXхХ] ?{_TEN}", rest, re.ASCII):
            return number * _ten_to(ten["bracketed"] or ten["raised"]), rest[ten.end() :].lstrip(), True
        return number, rest, False
    if ten := _POWER_OF_TEN.match(rest):
        return _ten_to(ten["bracketed"] or ten["raised"]), rest[ten.end() :].lstrip(), False
    match = _FACTOR.match(rest)
    if not match:
        raise _not_a_number(text)
    times_ten = match["bracketed"] or match["raised"]
    power = match["e"] or times_ten
    mantissa = Fraction(_plain_digits(match["digits"], text, comma_is_decimal=decimal_comma or bool(power)))
    return mantissa * _ten_to(power or "0"), rest[match.end() :].lstrip(), bool(times_ten)


def _plain_digits(digits: str, text: str, *, comma_is_decimal: bool) -> str:
    """Return a number's digits with a point for their decimal mark, and without marks between thousands."""
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits) and not comma_is_decimal:
        raise UnreadableError(
            _("{text} could mean {small} or {large}. Type one of those.").format(
                text=quoted(digits), small=digits.replace(",", "."), large=digits.replace(",", "")
            )
        )
    digits = re.sub("[ '’]", "", digits)
    if len(re.findall("[.,]", digits)) > 1:
        grouped = re.fullmatch(r"[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?", digits)
        if not grouped:
            raise UnreadableError(_("{text} has more than one decimal mark.").format(text=quoted(text)))
        digits = digits.replace(grouped[1], "")
    return digits.replace(",", ".")


def _ten_to(power: str) -> Fraction:
    exponent = int(power.replace(" ", ""))
    if abs(exponent) > _LARGEST_POWER:
        raise _out_of_range()
    return Fraction(10) ** exponent


def several_numbers(text: str) -> UnreadableError:
    """Return the refusal of a text such as 1 1/2."""
    message = _("{text} looks like more than one number. Type one, such as 1.5 or 3/2.")
    return UnreadableError(message.format(text=quoted(text)))


def unclear_power_of_ten(text: str) -> UnreadableError:
    """Return the refusal of a text such as 1/2*10^3."""
    message = _("It is unclear whether the power of ten in {text} is above or below the line. Use brackets.")
    return UnreadableError(message.format(text=quoted(text)))


def _out_of_range() -> UnreadableError:
    return UnreadableError(
        _("This number is out of range: keep the power of ten within ±{n}.").format(n=_LARGEST_POWER)
    )


def _not_a_number(text: str) -> UnreadableError:
    return UnreadableError(
        _("{text} is not a number. Type it like -12.5, -25/2 or 1.25e-3, with a unit if you wish.").format(
            text=quoted(text)
        )
    )


def significant_figures(text: str) -> int | None:
    """Return the significant figures of the number that a readable text starts with, or None for a fraction or zero."""
    rest = plain(text)
    if lead_in := _LEAD_IN.match(rest):
        rest = rest[lead_in.end() :]
    match = _FACTOR.search(rest)
    if not match or re.match(r"[ )]*(?:\^|/[ (+-]*[\d.,])", rest[match.end() :]):
        return None
    return count_figures(match["digits"])


def count_figures(digits: str) -> int | None:
    """Return the significant figures in a number's digits, or None for zero. Zeros that end a whole number are none."""
    marks = re.findall("[.,]", digits.rstrip(".,"))
    has_decimals = bool(marks) and marks.count(marks[-1]) == 1
    figures = re.sub(r"\D", "", digits).lstrip("0")
    if not has_decimals:
        figures = figures.rstrip("0")
    return len(figures) or None
