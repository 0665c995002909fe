"""`epura grade`: mark typed answers to a problem."""

import argparse
import json
from contextlib import suppress
from pathlib import Path

from epura.commands.problem_files import add_variant_options, chosen_variant, report_error
from grader import Grade, ProblemError, grade
from grader.errors import quoted
from grader.file_format.decoding import read_text
from grader.i18n import gettext as _
from grader.marking.reader import AnswerReader, as_texts
from grader.marking.shown import shown
from grader.quantities.printing import print_number


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE")
    parser.add_argument(
        "--answers", required=True, metavar="ANSWERS.json", help=_("a JSON object from each part to the text typed")
    )
    parser.add_argument(
        "--carried-credit",
        type=_fraction,
        default=1.0,
        metavar="SHARE",
        help=_("what a part earns that follows from earlier slips, from 0 to 1 (default: 1)"),
    )
    add_variant_options(parser)
    parser.set_defaults(run=run)


def _fraction(text: str) -> float:
    with suppress(ValueError):
        if 0 <= float(text) <= 1:
            return float(text)
    raise argparse.ArgumentTypeError(_("give a number from 0 to 1"))


def run(options: argparse.Namespace) -> int:
    try:
        variant = chosen_variant(options.file, options)
        answers = read_answers(options.answers)
        result = grade(variant, answers, carried_credit=options.carried_credit, typed_in=options.language)
    except ProblemError as error:
        return report_error(options.file, error, options)
    if options.json:
        print(_as_json(result))
    else:
        print(_as_text(result, AnswerReader(variant, as_texts(variant, answers))))
    return 0


def read_answers(file: str) -> dict[str, object]:
    """Read a JSON file that maps each part to what was typed. Raise `ProblemError` if it is anything else."""

    def refusal(cause: str) -> ProblemError:
        return ProblemError(_("Cannot use the answers in {file}. {cause}").format(file=file, cause=cause))

    def without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
        answers: dict[str, object] = {}
        for part, answer in pairs:
            if part in answers:
                raise ProblemError(_("The part {part} is given twice.").format(part=quoted(part)))
            answers[part] = answer
        return answers

    try:
        # A number is kept as it was written, like any other text.
        answers = json.loads(
            read_text(Path(file)), parse_float=str, parse_int=str, parse_constant=str, object_pairs_hook=without_repeats
        )
    except ProblemError as error:
        raise refusal(str(error)) from None
    except json.JSONDecodeError as error:
        raise refusal(_("Line {line} is not JSON: {cause}.").format(line=error.lineno, cause=error.msg)) from None
    except RecursionError:
        answers = None
    if not isinstance(answers, dict) or any(isinstance(text, bool) for text in answers.values()):
        raise refusal(_('They must map each part to its text, as in {"MA": "-33.3"}.'))
    return answers


def _as_json(result: Grade) -> str:
    parts = {}
    for part, mark in result.parts.items():
        fields = {key: getattr(mark, key) for key in ("status", "credit", "diagnosis", "read_as", "message")}
        if mark.stretches:
            fields["stretches"] = mark.stretches
        parts[part] = fields
    return json.dumps({"score": result.score, "parts": parts})


def _as_text(result: Grade, reader: AnswerReader) -> str:
    lines = []
    for part, mark in result.parts.items():
        if mark.read_as and not mark.stretches:
            lines.append(f"{part} = {shown(reader, part)}: {mark.message}")
        else:
            lines.append(f"{part}: {mark.message}")
    lines.append(_("Score: {percent}%").format(percent=print_number(100 * result.score)))
    return "\n".join(lines)
