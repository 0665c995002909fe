"""`epura steps`: print the working of problems."""

import argparse
import json
from typing import Any

from epura.commands.grade import read_answers
from epura.commands.problem_files import add_variant_options, chosen_variant, report_error
from grader import ProblemError
from grader.i18n import gettext as _
from grader.marking.marker import Marker
from grader.marking.reader import AnswerReader, as_texts
from grader.quantities.printing import print_number, print_quantity
from grader.quantities.typesetting import as_text
from grader.quantities.units import base_unit
from grader.working.listing import ListedStep, Listing


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="FILE")
    parser.add_argument("--answers", metavar="ANSWERS.json", help=_("follow the primary system in these answers"))
    add_variant_options(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    status = 0
    for file in options.files:
        try:
            variant = chosen_variant(file, options)
            variant.solve()
            answers = read_answers(options.answers) if options.answers else {}
            reader = AnswerReader(variant, as_texts(variant, answers), typed_in=options.language)
            listing = Listing(Marker(reader).working)
        except ProblemError as error:
            status = report_error(file, error, options)
            continue
        if options.json:
            print(json.dumps({"file": file, **as_json(listing)}))
        else:
            _print_for_people(file, listing)
    return status


def as_json(listing: Listing) -> dict[str, Any]:
    """Return the givens, the steps and the parts that have no working."""
    steps = [_step_as_json(listing, listed) for listed in listing.steps]
    return {"givens": listing.givens, "steps": steps, "no_working": listing.working.without_working}


def _step_as_json(listing: Listing, listed: ListedStep) -> dict[str, Any]:
    step: dict[str, Any] = {"id": listed.id, "title": listed.description.title}
    if listed.formula:
        step["formula"] = as_text(listed.formula)
    if listed.equation:
        step["equation"] = as_text(listed.equation)
    if listed.step.has_value:
        step["value"] = listed.step.value + 0.0
        step["unit"] = str(base_unit(listed.description.dimension))
    if listed.part:
        step["part"] = listed.part
        if listed.part in listing.working.answers:
            step["scale"] = listing.working.answers[listed.part].scale
    step["hints"] = list(listed.description.hints)
    return step


def _print_for_people(file: str, listing: Listing) -> None:
    print(file)
    for name, given in listing.givens.items():
        print(f"  {name} = {print_number(given, 6)}")
    stage = None
    for listed in listing.steps:
        if listed.step.stage is not stage:
            stage = listed.step.stage
            print(f"\n{stage.title()}".rstrip(" "))
        part = f" [{listed.part}]" if listed.part else ""
        print(f"  {listed.description.title}{part}")
        if listed.equation:
            print(f"    {as_text(listed.equation)} = 0")
        if listed.step.has_value:
            value = print_quantity(listed.step.value, base_unit(listed.description.dimension))
            sides = [listed.id, as_text(listed.formula), value] if listed.formula else [listed.id, value]
            print("    " + " = ".join(sides))
    if parts := listing.working.without_working:
        print("\n" + _("No hand method leads to these parts: {parts}.").format(parts=", ".join(parts)))
