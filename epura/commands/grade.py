import argparse
import json
from contextlib import suppress
from pathlib import Path

from epura.commands.problem_files import add_options, chosen_variant, report
from grader import Grade, ProblemError, grade
from grader.errors import quoted
from grader.file_format.decoding import read_text
from grader.i18n import gettext as _
from grader.marking.script import Script, as_texts
from grader.marking.shown import shown
from grader.quantities.printing import print_number


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE")
    parser.add_argument(
        "--answers", required=True, metavar="ANSWERS.json", help=_("a JSON object from each part to the text typed")
    )
    parser.add_argument(
        "--carried-credit",
        type=_share,
        default=1.0,
        metavar="SHARE",
        help=_("what a part earns that follows from earlier slips, from 0 to 1 (default: 1)"),
    )
    add_options(parser)
    parser.set_defaults(run=run)


def _share(text: str) -> float:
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
        return report(options.file, error, options)
    print(_as_json(result) if options.json else _for_people(result, Script(variant, as_texts(variant, answers))))
    return 0


def read_answers(file: str) -> dict[str, object]:
    def refuse(cause: str) -> ProblemError:
        return ProblemError(_("Cannot use the answers in {file}. {cause}").format(file=file, cause=cause))

    def without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
        found: dict[str, object] = {}
        for part, answer in pairs:
            if part in found:
                raise ProblemError(_("The part {part} is given twice.").format(part=quoted(part)))
            found[part] = answer
        return found

    try:
        # A number is kept as it was written, like any other text.
        answers = json.loads(
            read_text(Path(file)), parse_float=str, parse_int=str, parse_constant=str, object_pairs_hook=without_repeats
        )
    except ProblemError as error:
        raise refuse(str(error)) from None
    except json.JSONDecodeError as error:
        raise refuse(_("Line {line} is not JSON: {cause}.").format(line=error.lineno, cause=error.msg)) from None
    except RecursionError:
        answers = None
    if not isinstance(answers, dict) or any(isinstance(text, bool) for text in answers.values()):
        raise refuse(_('They must map each part to its text, as in {"MA": "-33.3"}.'))
    return answers


def _as_json(result: Grade) -> str:
    parts = {
        part: {key: getattr(mark, key) for key in ("status", "credit", "diagnosis", "read_as", "message")}
        | ({"stretches": mark.stretches} if mark.stretches else {})
        for part, mark in result.parts.items()
    }
    return json.dumps({"score": result.score, "parts": parts})


def _for_people(result: Grade, script: Script) -> str:
    lines = [
        f"{part}{f' = {shown(script, part)}' if mark.read_as and not mark.stretches else ''}: {mark.message}"
        for part, mark in result.parts.items()
    ]
    return "\n".join([*lines, _("Score: {percent}%").format(percent=print_number(100 * result.score))])
