"""A student from the LMS answers the sample problem, in which M is worth 1 point and v 3."""

from django.utils import timezone

from courses.models import Variant
from courses.submissions import submit
from tests.courses.sample import right_answers


def answer(sub, assignment, **factors):
    """Submit each named part's right answer times its factor, and return the variant."""
    variant = Variant.objects.get(student__identities__sub=sub, item__assignment=assignment)
    typed = {part: f"{factor * right_answers(variant)[part]:.6g}" for part, factor in factors.items()}
    submit.submit(variant, typed, timezone.now())
    return variant
