"""The table of a diagram's ordinates."""

from collections import Counter
from typing import Any

from django import template
from django.utils.translation import gettext as _

from courses.problem_page.answer_fields import typed_stretch

register = template.Library()


@register.filter
def with_typed(stretches: list[dict[str, Any]], text: str) -> list[dict[str, Any]]:
    """Return a row for each stretch of a pad, with the options of its menu and what the student gave for it."""
    rows = []
    seen = Counter[str]()
    for stretch in stretches:
        member = stretch["member"]
        curves = ["curved_top", "curved_bottom"]
        if not stretch["topIsPositive"]:
            curves.reverse()
        shapes = [("straight", _("Straight")), (curves[0], _("Curved to +")), (curves[1], _("Curved to −"))]
        rows.append({"stretch": stretch, "shapes": shapes, **typed_stretch(text, member, seen[member])})
        seen[member] += 1
    return rows
