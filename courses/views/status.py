"""The page that shows the staff the state of the background work."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone

from courses.access import for_staff
from courses.infra.queue import queue_depths
from courses.jobs.failures import retry
from courses.models import Membership, Submission


@for_staff
def status(request: HttpRequest, member: Membership) -> HttpResponse:
    """Show the whole site's queues and this course's failed jobs. A post retries those jobs."""
    failures = list(member.course.failures.all())
    if request.method == "POST":
        for failure in failures:
            retry(failure)
        return redirect(request.path)
    pending = Submission.objects.filter(state=Submission.State.PENDING)
    oldest = pending.order_by("received_at").values_list("received_at", flat=True).first()
    context = {
        "course": member.course,
        "depths": queue_depths(),
        "pending": pending.count(),
        "oldest": oldest,
        "waited": round((timezone.now() - oldest).total_seconds()) if oldest else None,
        "failures": failures,
    }
    return render(request, "courses/status.html", context)
