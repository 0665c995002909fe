"""The blocks of a worked solution. Plain text is escaped here; symbols and arithmetic come as HTML."""

from collections.abc import Hashable, Iterable, Sequence
from html import escape
from pathlib import Path

from grader.drawing.canvas.canvas import Canvas
from grader.explanation.arithmetic import words_html
from grader.i18n import gettext as _

STYLE = (Path(__file__).parent / "style.css").read_text(encoding="utf-8")


class Page:
    """A worked solution as it is written, block by block. It remembers what it has shown."""

    def __init__(self) -> None:
        self._blocks: list[str] = []
        self._heading = ""
        self._waiting_section = ""
        self._waiting_heading = ""
        self._shown: set[Hashable] = set()

    def __str__(self) -> str:
        return f'<article class="worked">{"".join(self._blocks)}</article>'

    def html(self, html: str) -> None:
        """Add a block that is HTML already."""
        if self._waiting_section:
            self._blocks.append(f"<h2>{escape(self._waiting_section)}</h2>\n")
            self._waiting_section = ""
        if self._waiting_heading:
            self._heading = self._waiting_heading
            self._blocks.append(f"<h3>{words_html(self._heading)}</h3>\n")
            self._waiting_heading = ""
        self._blocks.append(html + "\n")

    def show_once(self, key: Hashable) -> bool:
        """Mark `key` as shown, and return whether this is the first time, so that the caller should write it."""
        is_new = key not in self._shown
        self._shown.add(key)
        return is_new

    def has_said(self, words: str) -> bool:
        """Return whether some plain text is on the page already."""
        return any(escape(words) in block for block in self._blocks)

    def section(self, title: str) -> None:
        """Start a section. Its heading is printed with its first block."""
        self._waiting_section = title
        self._waiting_heading = ""

    def stage(self, title: str) -> None:
        """Start a stage. Its heading is printed with its first block, unless it is the same as the last heading."""
        self._waiting_heading = "" if title == self._heading else title

    def say(self, *sentences: str) -> None:
        """Add a paragraph of plain text, leaving out empty sentences."""
        self.html(f"<p>{escape(' '.join(filter(None, sentences)))}</p>")

    def rule(self, words: str) -> None:
        """Add the rule that the next step follows, in plain text."""
        self.html(f'<p class="rule">{words_html(words)}</p>')

    def step(self, title: str, lines: Iterable[str], kind: str = "formula") -> None:
        """Add the lines of a step beside its title. All are HTML."""
        body = "".join(f"<p>{line}</p>" for line in lines)
        self.html(f'<div class="step {kind}"><p class="title">{title}</p> <div class="lines">{body}</div></div>')

    def figures(self, canvases: Iterable[Canvas]) -> None:
        """Add a row of figures, if there are any."""
        figures = "".join(f"<figure>{canvas.svg()}</figure>" for canvas in canvases)
        if figures:
            self.html(f'<div class="figures">{figures}</div>')

    def table(self, heads: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
        """Add a table of HTML. The first cell of a row names it.

        A narrow screen scrolls it sideways, so the keyboard must be able to stop on its frame.
        """
        head = "".join(f'<th scope="col">{name}</th>' for name in heads)
        body = ""
        for name, *cells in rows:
            body += f'<tr><th scope="row">{name}</th>{"".join(f"<td>{cell}</td>" for cell in cells)}</tr>'
        table = f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"
        label = escape(_("Table: {heading}").format(heading=self._waiting_heading or self._heading))
        self.html(f'<div class="wide" role="group" aria-label="{label}" tabindex="0">{table}</div>')
