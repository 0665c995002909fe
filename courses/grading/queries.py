"""Find the students' queries about their marks that wait for a reply."""

from django.db.models import Exists, OuterRef, Q, QuerySet

from courses.models import Assignment, Course, Message


def queries_waiting(course: Course) -> QuerySet[Message]:
    """Return the last message of each conversation that a student has left open."""
    # In a graded set all rounds share one conversation. In practice each round has its own.
    is_same_round = Q(variant=OuterRef("variant"))
    is_graded = ~Q(variant__item__assignment__kind=Assignment.Kind.PRACTICE)
    later = Message.objects.filter(
        is_same_round | is_graded,
        variant__item=OuterRef("variant__item"),
        variant__student=OuterRef("variant__student"),
        pk__gt=OuterRef("pk"),
    )
    return Message.objects.filter(~Exists(later), variant__item__assignment__course=course, is_reply=False)
