"""`epura draw`: write a problem's figure or a diagram as SVG."""

import argparse

from epura.commands.problem_files import add_variant_options, chosen_variant, report_error, write_output
from grader import ProblemError
from grader.drawing import DIAGRAMS, draw
from grader.i18n import gettext as _


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE")
    parser.add_argument("--diagram", choices=DIAGRAMS, help=_("draw this in place of the problem's figure"))
    parser.add_argument("--question", metavar="ID", help=_("the question whose redundants, line or cause to draw"))
    parser.add_argument("-o", "--output", required=True, metavar="OUT.svg")
    add_variant_options(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    try:
        variant = chosen_variant(options.file, options)
        svg = draw(variant, options.diagram, options.question)
        write_output(svg, options)
    except ProblemError as error:
        return report_error(options.file, error, options)
    return 0
