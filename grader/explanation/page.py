"""The blocks of a worked solution. Plain text is escaped here; symbols and arithmetic come as HTML."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from html import escape
from pathlib import Path

from grader.drawing.canvas.canvas import Canvas
from grader.explanation.arithmetic import Term, number
from grader.explanation.rounding import adding_up, without_round_off
from grader.i18n import gettext as _
from grader.i18n import pgettext
from grader.quantities.printing import print_number
from grader.quantities.units import Unit
from solver.arithmetic.round_off import net

STYLE = (Path(__file__).parent / "style.css").read_text(encoding="utf-8")


def _unit(unit: Unit | None) -> str:
    """Return the unit as it follows a number, or nothing for a pure number."""
    if unit and unit.powers:
        return f"\u00a0{escape(unit.printed)}"
    return ""


class Page:
    """A worked solution as it is written, block by block. It remembers what it has shown, and in which section."""

    def __init__(self) -> None:
        self._blocks: list[str] = []
        self._title = ""
        self._heading = ""
        # The state whose final diagrams were drawn last.
        self.last_drawn: object = None
        self._shown: dict[Hashable, str] = {}

    def __str__(self) -> str:
        return f'<article class="worked">{"".join(self._blocks)}</article>'

    def html(self, html: str) -> None:
        """Add a block that is HTML already."""
        self._blocks.append(html + "\n")

    def shown_in(self, key: Hashable) -> str | None:
        """Return the title of the section that first showed what `key` names, or None."""
        return self._shown.get(key)

    def mark_shown(self, key: Hashable) -> None:
        """Record that the current section shows what `key` names, unless an earlier one did."""
        self._shown.setdefault(key, self._title)

    def show_once(self, key: Hashable) -> bool:
        """Mark `key` as shown, and return whether this is the first time, so that the caller should write it."""
        is_new = key not in self._shown
        self.mark_shown(key)
        return is_new

    def section(self, title: str) -> None:
        """Start a section."""
        self._title = title
        self._heading = title
        self.html(f"<h2>{escape(title)}</h2>")

    def step(self, title: str) -> None:
        """Start a step within the section."""
        self._heading = title
        self.html(f"<h3>{escape(title)}</h3>")

    def say(self, *sentences: str) -> None:
        """Add a paragraph of plain text, leaving out empty sentences."""
        self.html(f"<p>{escape(' '.join(filter(None, sentences)))}</p>")

    def figures(self, canvases: Iterable[Canvas]) -> None:
        """Add a row of figures, if there are any."""
        figures = "".join(f"<figure>{canvas.svg()}</figure>" for canvas in canvases)
        if figures:
            self.html(f'<div class="figures">{figures}</div>')

    def equation(self, html: str) -> None:
        self.html(f'<p class="equation">{html}</p>')

    def value(self, name: str, working: str, value: float, unit: Unit | None = None) -> None:
        """Add the line “name = working = value”. The working may be empty."""
        steps = f'<span class="working">{working}</span> = ' if working else ""
        result = f'<span class="result">{print_number(without_round_off(value))}</span>'
        self.html(f'<p class="equation">{name} = {steps}{result}{_unit(unit)}</p>')

    def sum(self, name: str, terms: Sequence[Term], unit: Unit | None = None, total: float | None = None) -> None:
        """Add a sum on one line.

        `total` is the solver's value, which the terms must add up to; by default it is their sum.
        """
        terms = [term for term in terms if term.value]
        values, result = adding_up([term.value for term in terms], _total(terms, total))
        steps = [name]
        if any(term.working for term in terms):
            workings = [term.working or value for term, value in zip(terms, values, strict=True)]
            steps.append("".join(f'<span class="working">{text}</span>' for text in _with_signs(workings)))
        if len(terms) > 1:
            steps.append("".join(f'<span class="value">{text}</span><wbr>' for text in _with_signs(values)))
        steps.append(f'<span class="result">{result}</span>{_unit(unit)}')
        self.html(f'<p class="equation sum">{" = ".join(steps)}</p>')

    def long_sum(self, name: str, terms: Sequence[Term], unit: Unit | None = None, total: float | None = None) -> None:
        """Add a sum as a table, with a row for each term."""
        if not terms:
            self.html(f'<p class="equation">{name} = <span class="result">0</span></p>')
            return
        values, result = adding_up([term.value for term in terms], _total(terms, total))
        rows = (
            f'<tr><th scope="row">{escape(term.where)}</th><td>{escape(term.rule)}</td>'
            f'<td class="working">{term.working or value}</td><td class="value">{value}</td></tr>'
            for term, value in zip(terms, values, strict=True)
        )
        if printed_unit := _unit(unit):
            name += "," + printed_unit
        foot = f'<tr><th scope="row" colspan="3">{name}</th><td class="result">{result}</td></tr>'
        head = _head(
            [
                escape(_("Where")),
                escape(pgettext("of calculation", "Rule")),
                escape(pgettext("arithmetic", "Working")),
                escape(pgettext("of a sum", "Term")),
            ]
        )
        self._add_scrollable(f'<table class="sum">{head}<tbody>{"".join(rows)}</tbody><tfoot>{foot}</tfoot></table>')

    def continued_sum(self, key: Hashable, name: str, terms: Sequence[Term], unit: Unit, total: float) -> None:
        """Add a long sum. Rows that earlier sums with the same `key` showed are quoted, not repeated."""
        new_terms: list[Term] = []
        earlier_values: dict[str, list[float]] = {}
        for term in terms:
            if title := self.shown_in(_row_key(key, term)):
                earlier_values.setdefault(title, []).append(term.value)
            else:
                new_terms.append(term)
        for term in new_terms:
            self.mark_shown(_row_key(key, term))
        if terms and not new_terms:
            self.say(_("The terms were found above ({sections}).").format(sections="; ".join(earlier_values)))
            self.sum(name, [Term("", term.value) for term in terms], unit, total)
            return
        quoted = []
        for title, values in earlier_values.items():
            subtotal = net(*values)
            quoted.append(Term(number(subtotal), subtotal, title, _("found there")))
        self.long_sum(name, [*quoted, *new_terms], unit, total)

    def table(self, heads: Sequence[str], rows: Iterable[Sequence[str | float]]) -> None:
        """Add a table. The heads and the text in the rows are HTML. The first cell of a row names it."""
        body = ""
        for row in rows:
            name, *cells = (cell if isinstance(cell, str) else print_number(cell) for cell in row)
            data = "".join(f"<td>{cell}</td>" for cell in cells)
            body += f'<tr><th scope="row">{name}</th>{data}</tr>'
        self._add_scrollable(f"<table>{_head(heads)}<tbody>{body}</tbody></table>")

    def _add_scrollable(self, table: str) -> None:
        """Add a table in a frame. A narrow screen scrolls it sideways, so the keyboard must be able to stop on it."""
        label = escape(_("Table: {heading}").format(heading=self._heading))
        self.html(f'<div class="wide" role="group" aria-label="{label}" tabindex="0">{table}</div>')


def _row_key(key: Hashable, term: Term) -> Hashable:
    return key, term.where, term.rule, term.working, number(term.value)


def _with_signs(terms: Iterable[str]) -> Iterator[str]:
    """Yield each term with the plus or minus that joins it to the one before."""
    for index, term in enumerate(terms):
        if index == 0:
            yield term
        elif term[0] == "−":
            yield f" − {term[1:]}"
        else:
            yield f" + {term}"


def _head(heads: Sequence[str]) -> str:
    return "<thead><tr>" + "".join(f'<th scope="col">{head}</th>' for head in heads) + "</tr></thead>"


def _total(terms: Sequence[Term], total: float | None) -> float:
    return net(*(term.value for term in terms)) if total is None else total
