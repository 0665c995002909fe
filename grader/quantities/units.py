"""Our own table of units. The base units are kN, m, degC and rad; a temperature is always a change."""

import math
import re
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from grader.errors import UnreadableError, quoted
from grader.i18n import current_language
from grader.i18n import gettext as _
from grader.quantities.characters import TO_SUPERSCRIPT, plain

Power = int | Fraction

_LONGEST_UNIT = 40
_LARGEST_TOTAL_POWER = 24


@dataclass(frozen=True)
class Dimension:
    """The powers of force, length and temperature in a quantity."""

    force: Power = 0
    length: Power = 0
    temperature: Power = 0

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(self.force + other.force, self.length + other.length, self.temperature + other.temperature)

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, power: Power) -> "Dimension":
        return Dimension(self.force * power, self.length * power, self.temperature * power)


PURE = Dimension()
FORCE = Dimension(force=1)
LENGTH = Dimension(length=1)
TEMPERATURE = Dimension(temperature=1)
MOMENT = FORCE * LENGTH
STRESS = FORCE / LENGTH**2

# In kN and m, by definition.
_KILOGRAM_FORCE = 9.80665e-3
_POUND = 0.45359237 * _KILOGRAM_FORCE
_KIP = 1000 * _POUND
_INCH = 0.0254
_FOOT = 0.3048

# The size of each unit in base units, and its dimension.
_TABLE: dict[str, tuple[float, Dimension]] = {
    "N": (1e-3, FORCE),
    "daN": (1e-2, FORCE),
    "kN": (1, FORCE),
    "MN": (1e3, FORCE),
    "GN": (1e6, FORCE),
    "µm": (1e-6, LENGTH),
    "mm": (1e-3, LENGTH),
    "cm": (1e-2, LENGTH),
    "dm": (1e-1, LENGTH),
    "m": (1, LENGTH),
    "km": (1e3, LENGTH),
    "Pa": (1e-3, STRESS),
    "kPa": (1, STRESS),
    "MPa": (1e3, STRESS),
    "GPa": (1e6, STRESS),
    "J": (1e-3, MOMENT),
    "kJ": (1, MOMENT),
    "MJ": (1e3, MOMENT),
    "rad": (1, PURE),
    "mrad": (1e-3, PURE),
    "µrad": (1e-6, PURE),
    "deg": (math.pi / 180, PURE),
    "%": (1e-2, PURE),
    "degC": (1, TEMPERATURE),
    "K": (1, TEMPERATURE),
    "kgf": (_KILOGRAM_FORCE, FORCE),
    "tf": (1000 * _KILOGRAM_FORCE, FORCE),
    "in": (_INCH, LENGTH),
    "ft": (_FOOT, LENGTH),
    "lb": (_POUND, FORCE),
    "kip": (_KIP, FORCE),
    "psi": (_POUND / _INCH**2, STRESS),
    "ksi": (_KIP / _INCH**2, STRESS),
    "psf": (_POUND / _FOOT**2, STRESS),
    "ksf": (_KIP / _FOOT**2, STRESS),
    "plf": (_POUND / _FOOT, FORCE / LENGTH),
    "klf": (_KIP / _FOOT, FORCE / LENGTH),
    "degF": (5 / 9, TEMPERATURE),
}
_ANGLES = ("rad", "mrad", "µrad", "deg")
_ALIASES = {
    "°C": "degC",
    "°": "deg",
    "μm": "µm",  # the Greek letter, for the micro sign
    "um": "µm",
    "μrad": "µrad",
    "urad": "µrad",
    "degree": "deg",
    "degrees": "deg",
    "radian": "rad",
    "radians": "rad",
    "°F": "degF",
    "tonf": "tf",
    **dict.fromkeys(("inch", "inches"), "in"),
    **dict.fromkeys(("foot", "feet"), "ft"),
    **dict.fromkeys(("lbs", "lbf", "pound", "pounds"), "lb"),
    **dict.fromkeys(("kips", "klb", "klbf"), "kip"),
}
_NAMES = {name.lower(): name for name in _TABLE} | {alias.lower(): name for alias, name in _ALIASES.items()}
_NAME = re.compile("|".join(map(re.escape, sorted(_NAMES, key=len, reverse=True))), re.IGNORECASE | re.ASCII)
# As in m^(1/2), m^2 and m2.
_POWER = re.compile(r" ?\^ ?(?:\( ?([-+]?\d{1,2}(?:/[1-9]\d?)?) ?\)|([-+]?\d{1,2}))|(-?[1-9])", re.ASCII)
_PRINTED = {"degC": "°C", "degF": "°F", "deg": "°"}
_UKRAINIAN = {
    "N": "Н",
    "daN": "даН",
    "kN": "кН",
    "MN": "МН",
    "GN": "ГН",
    "µm": "мкм",
    "mm": "мм",
    "cm": "см",
    "dm": "дм",
    "m": "м",
    "km": "км",
    "Pa": "Па",
    "kPa": "кПа",
    "MPa": "МПа",
    "GPa": "ГПа",
    "J": "Дж",
    "kJ": "кДж",
    "MJ": "МДж",
    "rad": "рад",
    "mrad": "мрад",
    "µrad": "мкрад",
    "deg": "°",
    "%": "%",
    "degC": "°C",
    "K": "К",
    "kgf": "кгс",
    "tf": "тс",
    "in": "дюйм",
    "ft": "фут",
    "lb": "фунт",
    "kip": "кіп",
    "degF": "°F",
    **{name: name for name in ("psi", "ksi", "psf", "ksf", "plf", "klf")},
}
_PRINTED_IN = {"uk": _UKRAINIAN}

# Cyrillic is turned into Latin letter by letter, because the two get mixed; a Latin H stands in for Н.
_CYRILLIC_WORDS = {"мкрад": "urad", "мкм": "um", "град": "deg", "Дж": "J", "дж": "J"}
_CYRILLIC_WORDS |= {_UKRAINIAN[name]: name for name in ("kgf", "tf", "in", "ft", "lb", "kip")} | {"Тс": "tf"}
# Beside feet or inches, and not below a line, k is the kip and not the kelvin: k-ft, ft·k, k/in.
_SHORT_KIP = re.compile(r"^k(?=[-*./ ]*(?:ft|in(?!\^-)))|(?:(?<=^ft)|(?<=^in))([-*. ]*)k$", re.IGNORECASE)
_LATIN = str.maketrans("кКНнHмМсСПпаАГгрРдД", "kKNnNmMcCPpaAGgrRdD")


@dataclass(frozen=True)
class Unit:
    """A product of named units with their powers; empty for a pure number."""

    powers: tuple[tuple[str, Power], ...] = ()

    @property
    def factor(self) -> float:
        """The size of this unit in base units."""
        return math.prod(float(_TABLE[name][0] ** power) for name, power in self.powers)

    @property
    def dimension(self) -> Dimension:
        total = PURE
        for name, power in self.powers:
            total *= _TABLE[name][1] ** power
        return total

    @property
    def angle_power(self) -> Power:
        """The total power of the units of angle, which `dimension` does not count."""
        return sum(power for name, power in self.powers if name in _ANGLES)

    def converts_to(self, other: "Unit") -> bool:
        """Return whether a value in this unit may be given in the other.

        A radian may be left out of a compound unit, as in kN·m for kN·m/rad, but a degree may not.
        """
        if self.dimension != other.dimension:
            return False
        has_scaled_angle = any(name in _ANGLES and name != "rad" for name, _power in self.powers)
        return not has_scaled_angle or self.dimension == PURE or self.angle_power == other.angle_power

    def __str__(self) -> str:
        """Return the unit as a problem file writes it: kN*m^2."""
        return self._join("*", [_with_power(name, power) for name, power in self.powers])

    @property
    def printed(self) -> str:
        """The unit as a page shows it: kN·m², or кН·м²."""
        names = _PRINTED_IN.get(current_language(), _PRINTED)
        factors = [_with_power(names.get(name, name), power) for name, power in self.powers]
        return self._join("·", [re.sub(r"\^(\d+)", _superscript, factor) for factor in factors])

    def _join(self, times: str, factors: list[str]) -> str:
        """Return the texts of the factors, one for each of `powers`, as a product or a fraction."""
        above = []
        below = []
        for factor, (_name, power) in zip(factors, self.powers, strict=True):
            if power > 0:
                above.append(factor)
            elif power < 0:
                below.append(factor)
        if not below:
            return times.join(above)
        numerator = times.join(above) or "1"
        if len(below) == 1:
            return f"{numerator}/{below[0]}"
        return f"{numerator}/({times.join(below)})"


RADIAN = Unit((("rad", 1),))


def _with_power(name: str, power: Power) -> str:
    """Return a name with its power, leaving out the sign, which the fraction line shows."""
    size = _size(power)
    if size == 1:
        return name
    if size.denominator == 1:
        return f"{name}^{size}"
    return f"{name}^({size})"


def _size(power: Power) -> Power:
    return -power if power < 0 else power


def _superscript(power: re.Match[str]) -> str:
    return power[1].translate(TO_SUPERSCRIPT)


def base_unit(dimension: Dimension) -> Unit:
    """Return the unit of a dimension in kN, m and degC."""
    powers = ("kN", dimension.force), ("m", dimension.length), ("degC", dimension.temperature)
    return Unit(tuple((name, power) for name, power in powers if power))


def describe(dimension: Dimension) -> str:
    """Return a dimension in words, for a message."""
    if dimension == PURE:
        return _("a pure number or an angle")
    return _("a value in {unit}").format(unit=base_unit(dimension).printed)


def read_unit(text: str) -> Unit:
    """Return the unit that a text names, in Latin or Cyrillic letters.

    Raises:
        UnreadableError: The unit is unknown, or has two readings.
    """
    if len(text) > _LONGEST_UNIT:
        raise _unknown(text)
    return _read_unit(text)


@lru_cache(maxsize=1024)
def _read_unit(text: str) -> Unit:
    latin = plain(text)
    for word, replacement in _CYRILLIC_WORDS.items():
        latin = latin.replace(word, replacement)
    latin = latin.translate(_LATIN).replace("° C", "°C").replace("° F", "°F")
    # The full stop of in. is no product, and lbft is not lbf·t.
    latin = re.sub(r"(?<=in|ft|lb)\.(?=[-*/^])", "", latin).replace("lbft", "lb*ft")
    latin = _SHORT_KIP.sub(r"\1kip", latin)
    # The slash in a power, as in m^(1/2), is no fraction line.
    numerator, *denominators = (part.strip() for part in re.split(r"/(?!\d+\))", latin))
    powers = [] if numerator in ("", "1") else _read_product(numerator, text)
    for denominator in denominators:
        is_bracketed = denominator.startswith("(") and denominator.endswith(")")
        if re.search(r"\*|[ .][^\W\d]", denominator) and not is_bracketed:
            raise UnreadableError(
                _("The unit {unit} can be read in two ways. Use brackets, as in 1/(kN*m).").format(unit=quoted(text))
            )
        powers += [(name, -power) for name, power in _read_product(denominator, text)]
    if sum(_size(power) for _name, power in powers) > _LARGEST_TOTAL_POWER:
        raise _unknown(text)
    # Angles and % have no dimension, so no later check would notice that 5°3 was read as degrees cubed.
    pure = [(name, power) for name, power in powers if _TABLE[name][1] == PURE]
    if sum(_size(power) for _name, power in pure) > 1:
        raise _unknown(text)
    if ("%", 1) in pure and len(powers) > 1:
        raise _unknown(text)
    return Unit(tuple(powers))


def _read_product(text: str, whole: str) -> list[tuple[str, Power]]:
    """Return the names and powers in a product. `whole` is all of the unit, for messages.

    Names side by side multiply, and the longest name wins: kNm is kN·m, and Nmm is N·mm.
    """
    if text.startswith("(") and text.endswith(")"):
        text = text[1:-1].strip()
    powers: list[tuple[str, Power]] = []
    while True:
        name = _NAME.match(text)
        if not name:
            raise _unknown(whole)
        # Case is forgiven, except where it alone tells milli from mega.
        if name[0] in ("mN", "mJ", "mPa", "Mm"):
            raise UnreadableError(
                _("The unit {unit} can be read in two ways. Write M for mega, and the metre last, as in N*m.").format(
                    unit=quoted(whole)
                )
            )
        power = _POWER.match(text, name.end())
        exponent = Fraction(power[1] or power[2] or power[3]) if power else 1
        if not exponent:
            raise _unknown(whole)
        powers.append((_NAMES[name[0].lower()], exponent))
        end = power.end() if power else name.end()
        text = text[end:]
        if text in ("", "."):
            return powers
        text = re.sub(r"^ ?[-*.xх]? ?", "", text)


def _unknown(text: str) -> UnreadableError:
    return UnreadableError(
        _("{unit} is not a unit that Epura knows. Write units like kN*m, mm, MPa or 1/degC.").format(unit=quoted(text))
    )
