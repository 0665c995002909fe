"""`epura solve`: print the reference answers of problem files."""

import argparse
import json
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from epura.commands.problem_files import add_variant_options, chosen_variant, report_error
from grader import ClosedForm, ProblemError, Variant, closed_forms, text
from grader.exact import TIME_LIMIT
from grader.i18n import gettext as _
from grader.quantities.printing import AS_TYPED, print_quantity

_SECONDS_IN_A_DAY = 86_400
_SIGNIFICANT_FIGURES = 6


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="FILE")
    parser.add_argument("--exact", action="store_true", help=_("also give each answer as a formula"))
    parser.add_argument(
        "--time-limit",
        type=_seconds,
        default=TIME_LIMIT,
        metavar="SECONDS",
        help=_("how long to look for the formulas of each file (default: %(default)g)"),
    )
    add_variant_options(parser)
    parser.set_defaults(run=run)


def _seconds(text: str) -> float:
    with suppress(ValueError):
        if 0 < float(text) <= _SECONDS_IN_A_DAY:
            return float(text)
    raise argparse.ArgumentTypeError(_("give a number of seconds above 0 and up to a day"))


def run(options: argparse.Namespace) -> int:
    status = 0
    for file in options.files:
        try:
            variant = chosen_variant(file, options)
            forms = closed_forms(variant, options.time_limit) if options.exact else {}
            if options.json:
                print(json.dumps({"file": file} | _as_json(variant, forms)))
            else:
                print(_as_text(file, variant, forms))
        except ProblemError as error:
            status = report_error(file, error, options)
    return status


def _as_json(variant: Variant, forms: Mapping[str, ClosedForm]) -> dict[str, Any]:
    problem = variant.problem
    parameters = {
        name: {"value": value, "unit": str(problem.parameters[name].unit)} for name, value in variant.parameters.items()
    }
    answers = {}
    for part, answer in variant.answers.items():
        fields = {"value": answer.value, "unit": str(problem.questions[part].unit)}
        answers[part] = fields | _closed_form_fields(forms.get(part))
    return {"parameters": parameters, "answers": answers}


def _closed_form_fields(form: ClosedForm | None) -> dict[str, str]:
    """Return the JSON fields that give an answer's formula, or the reason why it has none."""
    if form is None:
        return {}
    if form.formula:
        return {"exact": form.formula}
    return {"no_exact": form.reason}


def _as_text(file: str, variant: Variant, forms: Mapping[str, ClosedForm]) -> str:
    problem = variant.problem
    lines = [f"{file}: {text.title(variant)}"]
    if variant.parameters:
        lines.append("  " + _("Given"))
    for name, value in variant.parameters.items():
        lines.append(f"    {name} = {print_quantity(value, problem.parameters[name].unit, AS_TYPED)}")
    lines.append("  " + _("Answers"))
    for part, answer in variant.answers.items():
        quantity = print_quantity(answer.value, problem.questions[part].unit, _SIGNIFICANT_FIGURES)
        if forms and _is_worth_printing(forms[part]):
            lines.append(f"    {part} = {forms[part].formula} = {quantity}")
        else:
            lines.append(f"    {part} = {quantity}")
    for reason in dict.fromkeys(form.reason for form in forms.values() if form.reason):
        parts = ", ".join(part for part, form in forms.items() if form.reason == reason)
        lines.append("  " + _("No formula for {parts}. {reason}").format(parts=parts, reason=reason))
    return "\n".join(lines)


def _is_worth_printing(form: ClosedForm) -> bool:
    """Return whether there is a formula that is more than digits, which would only repeat the value."""
    if not form.formula:
        return False
    return form.formula.strip("0123456789") != ""
