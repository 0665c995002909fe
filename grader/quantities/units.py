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


@dataclass(frozen=True)
class Dimension:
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
}
_ANGLES = ("rad", "mrad", "µrad", "deg")
_ALIASES = {"°C": "degC", "°": "deg", "μm": "µm", "um": "µm", "μrad": "µrad", "urad": "µrad"}
_ALIASES |= dict.fromkeys(("degree", "degrees"), "deg") | dict.fromkeys(("radian", "radians"), "rad")
_NAMES = {name.lower(): name for name in _TABLE} | {alias.lower(): name for alias, name in _ALIASES.items()}
_NAME = re.compile("|".join(map(re.escape, sorted(_NAMES, key=len, reverse=True))), re.IGNORECASE | re.ASCII)
_POWER = re.compile(r" ?\^ ?(?:\( ?([-+]?\d{1,2}(?:/[1-9]\d?)?) ?\)|([-+]?\d{1,2}))|(-?[1-9])", re.ASCII)
_PRINTED = {"degC": "°C", "deg": "°"}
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
}
_PRINTED_IN = {"uk": _UKRAINIAN}

# Cyrillic is turned into Latin letter by letter, because the two get mixed; a Latin H stands in for Н.
_CYRILLIC_WORDS = {"мкрад": "urad", "мкм": "um", "град": "deg", "Дж": "J", "дж": "J"}
_LATIN = str.maketrans("кКНнHмМсСПпаАГгрРдД", "kKNnNmMcCPpaAGgrRdD")


@dataclass(frozen=True)
class Unit:
    """A product of named units with their powers; empty for a pure number."""

    powers: tuple[tuple[str, Power], ...] = ()

    @property
    def factor(self) -> float:
        """One of this unit, in base units."""
        return math.prod(float(_TABLE[name][0] ** power) for name, power in self.powers)

    @property
    def dimension(self) -> Dimension:
        total = PURE
        for name, power in self.powers:
            total *= _TABLE[name][1] ** power
        return total

    @property
    def angle_power(self) -> Power:
        return sum(power for name, power in self.powers if name in _ANGLES)

    def converts_to(self, other: "Unit") -> bool:
        """A radian may be left out of a compound unit, as in kN·m for kN·m/rad, but a degree may not."""
        if self.dimension != other.dimension:
            return False
        scaled = any(name in _ANGLES and name != "rad" for name, _power in self.powers)
        return not scaled or self.dimension == PURE or self.angle_power == other.angle_power

    def __str__(self) -> str:
        """As in a problem file: kN*m^2."""
        return self._joined("*", [_raised(name, power) for name, power in self.powers])

    @property
    def printed(self) -> str:
        """As on a page: kN·m², or кН·м²."""
        names = _PRINTED_IN.get(current_language(), _PRINTED)
        words = [_raised(names.get(name, name), power) for name, power in self.powers]
        return self._joined("·", [re.sub(r"\^(\d+)", lambda m: m[1].translate(TO_SUPERSCRIPT), word) for word in words])

    def _joined(self, times: str, words: list[str]) -> str:
        above = times.join(word for word, pair in zip(words, self.powers, strict=True) if pair[1] > 0)
        below = [word for word, pair in zip(words, self.powers, strict=True) if pair[1] < 0]
        if not below:
            return above
        return f"{above or 1}/{below[0] if len(below) == 1 else f'({times.join(below)})'}"


RADIAN = Unit((("rad", 1),))


def _raised(name: str, power: Power) -> str:
    """Without the power's sign, which the fraction line shows."""
    power = max(power, -power)
    return name if power == 1 else f"{name}^{power}" if power.denominator == 1 else f"{name}^({power})"


def base_unit(dimension: Dimension) -> Unit:
    powers = ("kN", dimension.force), ("m", dimension.length), ("degC", dimension.temperature)
    return Unit(tuple((name, power) for name, power in powers if power))


def describe(dimension: Dimension) -> str:
    if dimension == PURE:
        return _("a pure number or an angle")
    return _("a value in {unit}").format(unit=base_unit(dimension).printed)


def read_unit(text: str) -> Unit:
    if len(text) > 40:
        raise _unknown(text)
    return _read_unit(text)


@lru_cache(maxsize=1024)
def _read_unit(text: str) -> Unit:
    latin = plain(text)
    for word, replacement in _CYRILLIC_WORDS.items():
        latin = latin.replace(word, replacement)
    latin = latin.translate(_LATIN).replace("° C", "°C")
    above, *below = (part.strip() for part in re.split(r"/(?!\d+\))", latin))
    powers = [] if above in ("", "1") else _product(above, text)
    for part in below:
        if re.search(r"\*|[ .][^\W\d]", part) and not (part.startswith("(") and part.endswith(")")):
            raise UnreadableError(
                _("The unit {unit} can be read in two ways. Use brackets, as in 1/(kN*m).").format(unit=quoted(text))
            )
        powers += [(name, -power) for name, power in _product(part, text)]
    if sum(max(power, -power) for _name, power in powers) > 24:
        raise _unknown(text)
    # Angles and % have no dimension, so no later check would notice that 5°3 was read as degrees cubed.
    pure = [(name, power) for name, power in powers if _TABLE[name][1] == PURE]
    if sum(max(power, -power) for _name, power in pure) > 1 or (("%", 1) in pure and len(powers) > 1):
        raise _unknown(text)
    return Unit(tuple(powers))


def _product(text: str, whole: str) -> list[tuple[str, Power]]:
    """Names side by side multiply, and the longest name wins: kNm is kN·m, and Nmm is N·mm."""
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
        text = text[(power or name).end() :]
        if text in ("", "."):
            return powers
        text = re.sub(r"^ ?[-*.xх]? ?", "", text)


def _unknown(text: str) -> UnreadableError:
    return UnreadableError(
        _("{unit} is not a unit that Epura knows. Write units like kN*m, mm, MPa or 1/degC.").format(unit=quoted(text))
    )
