"""Roots, angles and the other functions of exact values. Each reuses the atoms that exist before it adds one.

An argument called `like` only supplies the ring. A "turn" is the cosine and the sine of an angle.
"""

import math
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from functools import partial

from flint import fmpz

from solver.exact.number import Exact
from solver.exact.ring import DIGITS, PI, Atom, Digits, Polynomial, is_same, precisely, to_decimal

# The largest n for which cos(nθ) and sin(nθ) are expanded, and the largest exponent that is multiplied out.
_LARGEST_MULTIPLE = 12
_LARGEST_POWER = 64
# An angle is a share of π if that share has a denominator up to this.
_FINEST_SHARE = 3600
# Four times the squared cosine and sine of 0°, 30°, 45° and 60°, by twelfths of π.
_SQUARES = {0: (4, 0), 2: (3, 1), 3: (2, 2), 4: (1, 3)}


def _atom(like: Exact, text: str, digits: Digits, *arguments: Exact, square: Polynomial | None = None) -> Exact:
    return like.of_atom(like.ring.find_or_add_atom(text, digits, arguments, square))


def _evaluate(function: str, *arguments: Exact) -> Digits:
    """Evaluate a method of Arb's real numbers at the two points."""
    here = precisely(function, *(argument.digits.here for argument in arguments))
    near = precisely(function, *(argument.digits.near for argument in arguments))
    return Digits(here, near)


def _pi(like: Exact) -> Exact:
    return _atom(like, "pi", Digits(PI, PI))


def _sqrt(value: Exact) -> Exact:
    """Return the root as √(top·bottom)/bottom, with all that is a square or a known root taken outside."""
    if not value:
        return value
    ring = value.ring
    value = value.reduced()
    outside = value.of_polynomial(value.bottom) ** -1
    inside = ring.one
    number, factors = (value.top * value.bottom).factor()
    for factor, power in factors:
        outside *= value.of_polynomial(factor) ** (power // 2)
        inside *= factor ** (power % 2)
    for root in ring.roots:
        if root.square is not None and not root.square.is_constant() and (inside % root.square).is_zero():
            inside = inside / root.square
            outside = outside * value.of_atom(root)
    if not inside.is_constant():
        outside *= _root_atom(abs(value.of_polynomial(inside)))
    return abs(outside * _integer_root(value, abs(int(number.p * number.q))) / int(number.q))


def _root_atom(radicand: Exact) -> Exact:
    return _atom(radicand, "sqrt", _evaluate("sqrt", radicand), radicand, square=radicand.top)


def _integer_root(like: Exact, number: int) -> Exact:
    """Return the square root of a positive integer."""
    result = like.constant(1)
    rest = 1
    for prime, power in fmpz(number).factor():
        result *= int(prime) ** (power // 2)
        rest *= int(prime) ** (power % 2)
    # Small primes get a root each, so that √6 is √2·√3. The rest share one, to spare atoms.
    small = [prime for prime in (2, 3, 5, 7) if rest % prime == 0]
    for radicand in map(like.constant, (*small, rest // math.prod(small))):
        if radicand > 1:
            result *= _root_atom(radicand)
    return result


def _turn(angle: Exact) -> tuple[Exact, Exact]:
    """Return the cosine and the sine, expanded term by term."""
    total = angle.constant(1), angle.constant(0)
    terms = [angle] if angle else []
    if len(angle.bottom) == 1 and len(angle.top) > 1:
        bottom = angle.of_polynomial(angle.bottom)
        tops = (angle.ring.context.term(coefficient, powers) for powers, coefficient in angle.top.terms())
        terms = [angle.of_polynomial(top) / bottom for top in tops]
    for term in terms:
        total = _sum_of_turns(total, _turn_of_term(term))
    return total


def _sum_of_turns(first: tuple[Exact, Exact], second: tuple[Exact, Exact]) -> tuple[Exact, Exact]:
    cos_a, sin_a = first
    cos_b, sin_b = second
    return cos_a * cos_b - sin_a * sin_b, sin_a * cos_b + cos_a * sin_b


def _turn_of_term(term: Exact) -> tuple[Exact, Exact]:
    share = _share_of_pi(term.digits)
    if share is not None and (12 * share).denominator == 1:
        return _special_turn(term, int(12 * share))
    lead = term.top.leading_coefficient()
    if abs(int(lead.p)) <= _LARGEST_MULTIPLE and len(term.top) == 1:
        times = int(lead.p)
    elif lead > 0:
        times = 1
    else:
        times = -1
    once = _plain_turn(term / times)
    total = once
    for _again in range(abs(times) - 1):
        total = _sum_of_turns(total, once)
    cos, sin = total
    return (cos, sin) if times > 0 else (cos, -sin)


def _special_turn(like: Exact, twelfths: int) -> tuple[Exact, Exact]:
    """Return the cosine and the sine of a multiple of π/12, in roots."""
    quarters, rest = divmod(twelfths, 6)
    if rest in (1, 5):
        cos, sin = _sum_of_turns(_special_turn(like, 3), _special_turn(like, rest - 3))
    else:
        cos, sin = (_integer_root(like, n) / 2 if n else like.constant(0) for n in _SQUARES[rest])
    for _quarter in range(quarters % 4):
        cos, sin = -sin, cos
    return cos, sin


def _plain_turn(angle: Exact) -> tuple[Exact, Exact]:
    """Return the cosine and the sine in roots if the angle is a known arctangent or half of one, or else as atoms."""
    for atom in angle.ring.atoms.values():
        if atom.text != "atan":
            continue
        for times in 1, 2:
            if is_same(atom.digits.near, DIGITS.multiply(angle.digits.near, times)):
                slope = angle.constant(atom.arguments[0])
                cos = 1 / _sqrt(1 + slope * slope)
                if times == 1:
                    return cos, slope * cos
                cos_of_half = _sqrt((1 + cos) / 2)
                return cos_of_half, slope * cos / (2 * cos_of_half)
    cos = _atom(angle, "cos", _evaluate("cos", angle), angle)
    return cos, _atom(angle, "sin", _evaluate("sin", angle), angle, square=1 - cos.top**2)


def _share_of_pi(digits: Digits) -> Fraction | None:
    """Return the angle divided by π, if that is a simple fraction."""
    share = Fraction(DIGITS.divide(digits.near, PI)).limit_denominator(_FINEST_SHARE)
    return share if is_same(digits.near, DIGITS.multiply(to_decimal(share), PI)) else None


def _atan2(y: Exact, x: Exact) -> Exact:
    if not y:
        return _pi(y) * y.constant(1 if x < 0 else 0)
    if not x:
        return _pi(y) * y.constant(Fraction(1 if y > 0 else -1, 2))
    digits = _evaluate("atan2", y, x)
    angle = _from_known_angles(y, digits)
    if angle is not None:
        return angle
    if not x.digits.here:
        return _pi(y) / (2 if y > 0 else -2) - _atan2(x / y, x.constant(1))
    slope = abs(y / x)
    angle = _atom(y, "atan", _evaluate("atan", slope), slope)
    if x < 0:
        angle = _pi(y) - angle
    is_positive = float(digits.here) > 0 or (not digits.here and digits.near > 0)
    return angle if is_positive else -angle


def _from_known_angles(like: Exact, digits: Digits) -> Exact | None:
    """Return the angle of this value as a share of π plus a small multiple of an angle in the ring, if it is one."""
    multiples = [like.constant(0)]
    for atom in list(like.ring.atoms.values()):
        angle = _angle_in(like, atom)
        if angle is not None:
            multiples += [angle * times for times in (1, -1, 2, -2, 3, -3, 4, -4)]
    for multiple in multiples:
        share = _share_of_pi(Digits(Decimal(0), DIGITS.subtract(digits.near, multiple.digits.near)))
        if is_same(digits.near, multiple.digits.near) or share:
            angle = multiple + _pi(like) * like.constant(share) if share else multiple
            # On the negative x axis the two points may lie a whole turn apart, and `here` decides.
            full_turns = round((float(digits.here) - float(angle)) / math.tau)
            return angle + 2 * full_turns * _pi(like) if full_turns else angle
    return None


def _angle_in(like: Exact, atom: Atom) -> Exact | None:
    """Return the angle that an atom is, or is the cosine of."""
    if atom.text == "atan":
        return like.of_atom(atom)
    if atom.text == "cos":
        return like.constant(atom.arguments[0])
    return None


def _power(base: Exact, exponent: Exact) -> Exact:
    power = exponent.fraction
    if power is None or power.denominator > 2 or abs(power) > _LARGEST_POWER:
        return _atom(base, "^", _evaluate("__pow__", base, exponent), base, exponent)
    if power.denominator == 2:
        base = _sqrt(base)
    result: Exact = base**power.numerator
    return result


def _opaque(text: str, method: str, value: Exact) -> Exact:
    """Return a function that no identity simplifies: as an atom, unless its value is 0 or 1."""
    digits = _evaluate(method, value)
    if digits.near in (0, 1):
        return value.constant(int(digits.near))
    return _atom(value, text, digits, value)


FUNCTIONS: dict[str, Callable[..., Exact]] = {
    "pi": _pi,
    "sqrt": _sqrt,
    "cos": lambda angle: _turn(angle)[0],
    "sin": lambda angle: _turn(angle)[1],
    "tan": lambda angle: _turn(angle)[1] / _turn(angle)[0],
    "atan": lambda slope: _atan2(slope, slope.constant(1)),
    "atan2": _atan2,
    "^": _power,
    "ln": partial(_opaque, "ln", "log"),
    **{name: partial(_opaque, name, name) for name in ("exp", "sinh", "cosh", "tanh")},
}
