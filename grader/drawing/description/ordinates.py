"""How a diagram runs over one stretch."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from grader.drawing.canvas.outline import join_sentences
from grader.drawing.description.places import Places, stretch_in_words
from grader.i18n import gettext as _


class Ordinate(NamedTuple):
    at: float
    value: float


def bulges(ordinates: Sequence[Ordinate], least: float) -> list[int]:
    """The sides of the chord that the line lies on, in order: none if it keeps within `least` of the chord."""
    (start, first), (end, last) = ordinates[0], ordinates[-1]
    offsets = (value - first - (last - first) * (at - start) / (end - start) for at, value in ordinates)
    return [sign for sign, _run in groupby(1 if each > 0 else -1 for each in offsets if abs(each) > least)]


class StretchDescriber(NamedTuple):
    """`value` puts an ordinate of a member into words. Differences within `least` are round-off."""

    places: Places
    value: Callable[[str, float], str]
    least: float

    def of(self, member: str, ordinates: Sequence[Ordinate], peaks: Iterable[Ordinate] = ()) -> str:
        name = stretch_in_words(self.places.layout.structure, member, ordinates[0].at, ordinates[-1].at)
        first, last = (self._words(member, ordinates[index].value) for index in (0, -1))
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

    def _peaks(self, member: str, peaks: Iterable[Ordinate]) -> Iterator[str]:
        for at, value in peaks:
            words = _("It has a peak of {value}, {place}.")
            yield words.format(value=self._words(member, value), place=self.places.along(member, at))

    def _words(self, member: str, value: float) -> str:
        return self.value(member, value) if abs(value) > self.least else "0"

    def with_drawn_peak(self, member: str, ordinates: Sequence[Ordinate]) -> str:
        """For a line whose peak is known only as the largest of the points drawn."""
        peak = max(ordinates, key=lambda each: abs(each.value))
        if abs(peak.value) <= max(abs(ordinates[0].value), abs(ordinates[-1].value)) + self.least:
            return self.of(member, ordinates)
        words = _("Its largest ordinate is about {value}, roughly {place}.")
        largest = words.format(value=self._words(member, peak.value), place=self.places.along(member, peak.at))
        return join_sentences(self.of(member, ordinates), largest)
