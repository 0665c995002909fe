"""Give a typed direction its sign, by the positive sense of the question. This needs no reference answer."""

import cmath
import math
from dataclasses import replace

from grader.errors import UnreadableError, quoted
from grader.i18n import gettext as _
from grader.problem.variant import Variant
from grader.quantities.directions import Direction
from grader.questions.displacement_method import RestraintEquations
from grader.questions.force_method import CanonicalEquations
from grader.questions.kind import QuestionKind, Sense
from grader.questions.max_moment import MaxMoment

# A word tells the two ways along a sloping line apart, unless it is within 15° of square to that line.
_LEAST_COSINE = 0.25
_ROUND_OFF = 1e-6


def sign_of(direction: Direction, ask: QuestionKind, variant: Variant, *, has_own_system: bool) -> int:
    """Return 1 if a direction is the positive one of an answer, and -1 if it is the opposite.

    Raises:
        UnreadableError: The direction does not suit the quantity, or could mean either sign.
    """
    if has_own_system and isinstance(ask, CanonicalEquations | RestraintEquations):
        ask = replace(ask, student_chooses=False)
    signs = {_sign(direction, sense) for sense in _senses(ask, variant)}
    if signs not in ({1}, {-1}):
        message = _("{word} does not tell the sign of this answer. Leave it out, and type a minus if one is needed.")
        raise UnreadableError(message.format(word=quoted(direction.word)))
    return signs.pop()


def _senses(ask: QuestionKind, variant: Variant) -> list[Sense]:
    """Return the positive sense at each place where the answer may be. A largest moment may be at many."""
    if not variant.problem.has_structure:
        return []
    structure = variant.structure
    sense = ask.sense(structure, variant.values)
    if sense is None:
        return []
    if not isinstance(ask, MaxMoment):
        return [sense]
    senses = []
    for name, member in structure.members.items():
        if ask.member in (None, name) and not member.bar:
            axis = structure.axis(name)
            for share in 0, 0.5, 1:
                cos, sin = axis.direction(share * axis.length)
                senses.append(sense._replace(angle=math.atan2(sin, cos)))
    return senses


def _sign(direction: Direction, sense: Sense) -> int:
    """Return the sign of a direction in a sense, or 0 if it has none."""
    way = round(direction.way.real)
    match direction.kind, sense.kind:
        case "line", "x" | "twist":
            return _sign_along(direction.way, cmath.rect(1, sense.angle))
        case "line", "y":
            return _sign_along(direction.way, 1j * cmath.rect(1, sense.angle))
        case ("turn", "rz") | ("strain", "axial") | ("gap", "apart"):
            return way
        case "turn", "clockwise" | "shear":
            return -way
        case "bend", "moment":
            # The dashed side is the lower one where the member runs to the right.
            return way * _sign_along(1, cmath.rect(1, sense.angle))
    return 0


def _sign_along(way: complex, axis: complex) -> int:
    """Return whether a way goes with an axis or against it. Along a level or upright axis it must do so exactly."""
    cosine = (way / abs(way) / axis).real
    is_sloping = abs(axis.real * axis.imag) > _ROUND_OFF
    if abs(cosine) < (_LEAST_COSINE if is_sloping else 1 - _ROUND_OFF):
        return 0
    return 1 if cosine > 0 else -1
