"""What the commands on problem files share: choosing a variant, writing a file, and reporting a refusal."""

import argparse
import json
import sys
from pathlib import Path

from grader import ProblemError, Variant, load_problem, make_variant
from grader.i18n import gettext as _


def add_variant_options(parser: argparse.ArgumentParser) -> None:
    """Add `--seed` and `--set`, which choose a variant, and `--json`."""
    parser.add_argument("--seed", type=int, default=0, metavar="N", help=_("which variant (default: 0)"))
    parser.add_argument(
        "--set",
        type=_name_and_value,
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help=_("fix a parameter, in its own unit; may be repeated"),
    )
    add_json_option(parser)


def add_json_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help=_("print one line of JSON for each file"))


def _name_and_value(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not equals:
        raise argparse.ArgumentTypeError(_("write NAME=VALUE, as in l=6"))
    return name.strip(), value


def chosen_variant(file: str, options: argparse.Namespace) -> Variant:
    """Load a problem file, and return the variant that `--seed` and `--set` choose."""
    return make_variant(load_problem(file), options.seed, dict(options.set))


def report_error(file: str, error: ProblemError, options: argparse.Namespace) -> int:
    """Print why a problem file is refused, and return the exit status."""
    return print_refusal(file, options, str(error), error.code, error.line)


def print_refusal(
    file: str, options: argparse.Namespace, message: str, code: str = "invalid", line: int | None = None
) -> int:
    """Print why a file of any kind is refused, and return the exit status."""
    if options.json:
        print(json.dumps({"file": file, "error": {"code": code, "message": message, "line": line}}))
    else:
        print(f"{file}: {message}", file=sys.stderr)
    return 1


def write_output(text: str, options: argparse.Namespace) -> None:
    """Write the text to the file that `--output` names, and say so. Raise `ProblemError` if that fails."""
    output = Path(options.output)
    source = Path(options.file)
    try:
        if output.exists() and output.samefile(source):
            raise ProblemError(_("The output would overwrite the problem file. Choose another name."))
        output.write_text(text, encoding="utf-8")
    except OSError as error:
        raise ProblemError(_("Cannot write {path}: {reason}.").format(path=output, reason=error.strerror)) from None
    if options.json:
        print(json.dumps({"file": options.file, "output": options.output}))
    else:
        print(_("Wrote {file}").format(file=options.output))
