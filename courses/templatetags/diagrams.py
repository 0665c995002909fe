"""The template filter for the table of a diagram's ordinates."""

from collections import Counter
from typing import Any

from django import template
from django.utils.translation import gettext as _

from courses.problem_page.answer_fields import typed_stretch

register = template.Library()


@register.filter
def with_typed(stretches: list[dict[str, Any]], text: str) -> list[dict[str, Any]]:
    """Return a row for each stretch of a pad, with the options of its menu and what the student typed for it."""
    rows = []
    earlier_stretches: Counter[str] = Counter()
    for stretch in stretches:
        member = stretch["member"]
        typed = typed_stretch(text, member, earlier_stretches[member])
        rows.append({"stretch": stretch, "shapes": _shape_options(stretch), **typed})
        earlier_stretches[member] += 1
    return rows


def _shape_options(stretch: dict[str, Any]) -> list[tuple[str, str]]:
    """Return the value and the label of each shape. The values name a side of the member, and the labels a sign."""
    if stretch["topIsPositive"]:
        to_positive = "curved_top"
        to_negative = "curved_bottom"
    else:
        to_positive = "curved_bottom"
        to_negative = "curved_top"
    return [("straight", _("Straight")), (to_positive, _("Curved to +")), (to_negative, _("Curved to −"))]
