"""How a diagram runs over one stretch."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from grader.drawing.canvas.outline import join_sentences
from grader.drawing.description.places import Places, stretch_in_words
from grader.i18n import gettext as _


class Ordinate(NamedTuple):
    """A diagram's value at a distance along a member."""

    at: float
    value: float


class MemberStretch(NamedTuple):
    """The ordinates of a diagram over one stretch of a member."""

    member: str
    ordinates: list[Ordinate]


def bulges(ordinates: Sequence[Ordinate], least: float) -> list[int]:
    """Return the sides of the chord that the line lies on, in order: none if it keeps within `least` of the chord."""
    start, first = ordinates[0]
    end, last = ordinates[-1]
    offsets = (value - first - (last - first) * (at - start) / (end - start) for at, value in ordinates)
    sides = (1 if offset > 0 else -1 for offset in offsets if abs(offset) > least)
    return [side for side, _repeats in groupby(sides)]


class StretchDescriber(NamedTuple):
    """The writer of one diagram's description, a stretch at a time.

    `print_value` puts an ordinate of a member into words. Differences within `least` are round-off.
    """

    places: Places
    print_value: Callable[[str, float], str]
    least: float

    def describe(self, member: str, ordinates: Sequence[Ordinate], peaks: Iterable[Ordinate] = ()) -> str:
        """Describe the line through the ordinates, and its exact `peaks`."""
        name = stretch_in_words(self.places.layout.structure, member, ordinates[0].at, ordinates[-1].at)
        first = self._value(member, ordinates[0].value)
        last = self._value(member, ordinates[-1].value)
        sides = bulges(ordinates, self.least)
        if sides == [1]:
            words = _("{stretch}: a curve from {first} to {last}, bulging towards positive values.")
        elif sides == [-1]:
            words = _("{stretch}: a curve from {first} to {last}, bulging towards negative values.")
        elif sides:
            words = _("{stretch}: a curve from {first} to {last}, bulging both ways.")
        elif abs(ordinates[0].value - ordinates[-1].value) <= self.least:
            words = _("{stretch}: {first} throughout.")
        else:
            words = _("{stretch}: a straight line from {first} to {last}.")
        return join_sentences(words.format(stretch=name, first=first, last=last), *self._peaks(member, peaks))

    def describe_with_drawn_peak(self, member: str, ordinates: Sequence[Ordinate]) -> str:
        """Describe a line whose peak is known only as the largest of the points drawn."""
        peak = max(ordinates, key=lambda ordinate: abs(ordinate.value))
        larger_end = max(abs(ordinates[0].value), abs(ordinates[-1].value))
        if abs(peak.value) <= larger_end + self.least:
            return self.describe(member, ordinates)
        words = _("Its largest ordinate is about {value}, roughly {place}.")
        largest = words.format(value=self._value(member, peak.value), place=self.places.along(member, peak.at))
        return join_sentences(self.describe(member, ordinates), largest)

    def _peaks(self, member: str, peaks: Iterable[Ordinate]) -> Iterator[str]:
        for at, value in peaks:
            words = _("It has a peak of {value}, {place}.")
            yield words.format(value=self._value(member, value), place=self.places.along(member, at))

    def _value(self, member: str, value: float) -> str:
        if abs(value) > self.least:
            return self.print_value(member, value)
        return "0"
