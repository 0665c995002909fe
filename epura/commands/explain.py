"""`epura explain`: write a problem's worked solution as HTML."""

import argparse
import base64
import re
from html import escape
from importlib.resources import files

from epura.commands.grade import read_answers
from epura.commands.problem_files import add_variant_options, chosen_variant, report_error, write_output
from grader import ProblemError, explain, text
from grader.explanation import STYLE
from grader.i18n import current_language
from grader.i18n import gettext as _


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE")
    parser.add_argument("--answers", metavar="ANSWERS.json", help=_("follow the primary system in these answers"))
    parser.add_argument("-o", "--output", required=True, metavar="OUT.html")
    add_variant_options(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    try:
        variant = chosen_variant(options.file, options)
        answers = read_answers(options.answers) if options.answers else None
        solution = explain(variant, answers)
        write_output(_document(text.title(variant), solution), options)
    except ProblemError as error:
        return report_error(options.file, error, options)
    return 0


def _document(title: str, solution: str) -> str:
    """Return the solution as an HTML page that needs no other file."""
    maths = _katex() if 'class="math' in solution else ""
    return (
        f'<!DOCTYPE html>\n<html lang="{current_language()}"><head><meta charset="utf-8">'
        f'<meta name="viewport" content="width=device-width, initial-scale=1"><title>{escape(title)}</title>'
        f"<style>body {{ max-width: 52rem; margin: 2rem auto; padding: 0 1rem; }}\n{STYLE}</style></head>"
        f"<body><main><h1>{escape(title)}</h1>{solution}</main>{maths}</body></html>\n"
    )


def _katex() -> str:
    """Return the HTML that embeds KaTeX, with its licence and fonts, and the script that sets the formulas with it."""
    static = files("courses") / "static"
    katex = static / "vendor" / "katex"

    def embed_font(match: re.Match[str]) -> str:
        font = base64.b64encode((katex / "fonts" / match[1]).read_bytes()).decode()
        return f'src:url(data:font/woff2;base64,{font}) format("woff2")'

    style = (katex / "katex.min.css").read_text("utf-8")
    style = re.sub(r"src:url\(fonts/([\w-]+\.woff2)\)[^;}]*", embed_font, style)
    licence = (katex / "LICENSE").read_text("utf-8")
    katex_script = (katex / "katex.min.js").read_text("utf-8")
    maths_script = (static / "courses" / "maths.js").read_text("utf-8")
    return (
        f"<!-- KaTeX. {licence} --><style>{style}</style>"
        f'<script>{katex_script}</script><script type="module">{maths_script}</script>'
    )
