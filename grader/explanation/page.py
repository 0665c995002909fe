"""The blocks of a worked solution. Plain text is escaped here; symbols and arithmetic come as HTML."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from html import escape
from pathlib import Path

from grader.drawing.canvas.canvas import Canvas
from grader.explanation.arithmetic import Worked, number
from grader.explanation.rounding import adding_up, settled
from grader.i18n import gettext as _
from grader.i18n import pgettext
from grader.quantities.printing import print_number
from grader.quantities.units import Unit
from solver.arithmetic.round_off import net

STYLE = (Path(__file__).parent / "style.css").read_text(encoding="utf-8")


def _unit(unit: Unit | None) -> str:
    return f"\u00a0{escape(unit.printed)}" if unit and unit.powers else ""


class Page:
    def __init__(self) -> None:
        self._blocks: list[str] = []
        self._title = self._heading = ""
        # The state whose final diagrams stand nearest above.
        self.last_drawn: object = None
        self._shown: dict[Hashable, str] = {}

    def __str__(self) -> str:
        return f'<article class="worked">{"".join(self._blocks)}</article>'

    def html(self, html: str) -> None:
        self._blocks.append(html + "\n")

    def shown_in(self, key: Hashable) -> str | None:
        """The title of the section in which `is_new` first met this."""
        return self._shown.get(key)

    def is_new(self, key: Hashable) -> bool:
        """True once, for what should be set out only once."""
        is_new = key not in self._shown
        self._shown.setdefault(key, self._title)
        return is_new

    def section(self, title: str) -> None:
        self._title = self._heading = title
        self.html(f"<h2>{escape(title)}</h2>")

    def step(self, title: str) -> None:
        self._heading = title
        self.html(f"<h3>{escape(title)}</h3>")

    def say(self, *sentences: str) -> None:
        self.html(f"<p>{escape(' '.join(filter(None, sentences)))}</p>")

    def figures(self, canvases: Iterable[Canvas]) -> None:
        if figures := "".join(f"<figure>{each.svg()}</figure>" for each in canvases):
            self.html(f'<div class="figures">{figures}</div>')

    def equation(self, html: str) -> None:
        self.html(f'<p class="equation">{html}</p>')

    def value(self, name: str, working: str, value: float, unit: Unit | None = None) -> None:
        steps = f'<span class="working">{working}</span> = ' if working else ""
        result = f'<span class="result">{print_number(settled(value))}</span>'
        self.html(f'<p class="equation">{name} = {steps}{result}{_unit(unit)}</p>')

    def sum(self, name: str, terms: Sequence[Worked], unit: Unit | None = None, total: float | None = None) -> None:
        """On one line. `total` is the solver's value, which the terms must add up to; by default it is their sum."""
        terms = [term for term in terms if term.value]
        values, result = adding_up([term.value for term in terms], _total(terms, total))
        steps = [name]
        if any(term.working for term in terms):
            workings = [term.working or value for term, value in zip(terms, values, strict=True)]
            steps.append("".join(f'<span class="working">{each}</span>' for each in _signed(workings)))
        if len(terms) > 1:
            steps.append("".join(f'<span class="value">{each}</span><wbr>' for each in _signed(values)))
        steps.append(f'<span class="result">{result}</span>{_unit(unit)}')
        self.html(f'<p class="equation sum">{" = ".join(steps)}</p>')

    def long_sum(
        self, name: str, terms: Sequence[Worked], unit: Unit | None = None, total: float | None = None
    ) -> None:
        """As a table, with a row for each term."""
        if not terms:
            self.html(f'<p class="equation">{name} = <span class="result">0</span></p>')
            return
        values, result = adding_up([term.value for term in terms], _total(terms, total))
        rows = (
            f'<tr><th scope="row">{escape(term.where)}</th><td>{escape(term.rule)}</td>'
            f'<td class="working">{term.working or value}</td><td class="value">{value}</td></tr>'
            for term, value in zip(terms, values, strict=True)
        )
        name += "," * bool(_unit(unit)) + _unit(unit)
        foot = f'<tr><th scope="row" colspan="3">{name}</th><td class="result">{result}</td></tr>'
        head = _head(
            [
                escape(_("Where")),
                escape(pgettext("of calculation", "Rule")),
                escape(pgettext("arithmetic", "Working")),
                escape(pgettext("of a sum", "Term")),
            ]
        )
        self._scrolled(f'<table class="sum">{head}<tbody>{"".join(rows)}</tbody><tfoot>{foot}</tfoot></table>')

    def continued_sum(self, key: Hashable, name: str, terms: Sequence[Worked], unit: Unit, total: float) -> None:
        """A long sum whose rows may have stood in earlier ones with the same `key`. Those are quoted, not repeated."""
        new, earlier = list[Worked](), dict[str, list[float]]()
        for term in terms:
            if title := self.shown_in(_row(key, term)):
                earlier.setdefault(title, []).append(term.value)
            else:
                new.append(term)
        for term in new:
            self.is_new(_row(key, term))
        quoted = [Worked(number(net(*own)), net(*own), title, _("found there")) for title, own in earlier.items()]
        if new or not terms:
            self.long_sum(name, [*quoted, *new], unit, total)
            return
        self.say(_("The terms were found above ({sections}).").format(sections="; ".join(earlier)))
        self.sum(name, [Worked("", term.value) for term in terms], unit, total)

    def table(self, heads: Sequence[str], rows: Iterable[Sequence[str | float]]) -> None:
        """The heads and the text in the rows are HTML. The first cell of a row names it."""
        printed = ([each if isinstance(each, str) else print_number(each) for each in row] for row in rows)
        body = "".join(
            f'<tr><th scope="row">{name}</th>{"".join(f"<td>{each}</td>" for each in cells)}</tr>'
            for name, *cells in printed
        )
        self._scrolled(f"<table>{_head(heads)}<tbody>{body}</tbody></table>")

    def _scrolled(self, table: str) -> None:
        """A narrow screen scrolls it sideways, so the keyboard must be able to stop on it."""
        label = escape(_("Table: {heading}").format(heading=self._heading))
        self.html(f'<div class="wide" role="group" aria-label="{label}" tabindex="0">{table}</div>')


def _row(key: Hashable, term: Worked) -> Hashable:
    return key, term.where, term.rule, term.working, number(term.value)


def _signed(terms: Iterable[str]) -> Iterator[str]:
    for index, term in enumerate(terms):
        yield f" − {term[1:]}" if index and term[0] == "−" else " + " * bool(index) + term


def _head(heads: Sequence[str]) -> str:
    return "<thead><tr>" + "".join(f'<th scope="col">{head}</th>' for head in heads) + "</tr></thead>"


def _total(terms: Sequence[Worked], total: float | None) -> float:
    return net(*(term.value for term in terms)) if total is None else total
