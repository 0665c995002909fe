"""The results of marking."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

Status: TypeAlias = Literal["correct", "carried", "wrong", "unreadable", "blank"]


class Finding(NamedTuple):
    """A mistake that would explain an answer, or a rule that a diagram breaks, and the load, node or member where."""

    code: str
    where: str = ""


@dataclass(frozen=True)
class Mark:
    """The verdict on one part.

    Attributes:
        status: "correct", "carried" (it follows from an earlier slip), "wrong", "unreadable" or "blank".
        credit: The share of the part's points that was earned, from 0 to 1.
        diagnosis: The code of the one mistake that explains the answer, or of a diagram's most telling one.
        value: A number as it was read, in the question's unit.
        message: The feedback for the student, in the current language.
        read_as: The answer as it was read, the same in every language.
        findings: Every mistake that would explain the answer, or every rule that a diagram breaks.
        stretches: Whether each stretch of a diagram is right.
        is_tentative: Whether the mistake rests on this one number, so that the message only asks about it.
        note: Where no mistake fits, the code of what else the message says, and the part or the equation concerned.
    """

    status: Status
    credit: float = 0.0
    diagnosis: str | None = None
    value: float | None = None
    message: str = ""
    read_as: str | None = None
    findings: tuple[Finding, ...] = ()
    stretches: tuple[bool, ...] = ()
    is_tentative: bool = False
    note: Finding | None = None


@dataclass(frozen=True)
class Grade:
    """The marks for one student's answers to one variant.

    Attributes:
        score: The share of the problem's points that was earned, from 0 to 1.
        parts: The mark of each part, by its name.
    """

    score: float
    parts: Mapping[str, Mark]
