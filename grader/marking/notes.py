"""Say something true and useful about a wrong answer that no mistake explains. A note gives no value away."""

from grader.marking.carrying import Routes
from grader.marking.credit import Credit
from grader.marking.marks import Finding
from grader.marking.submission import Submission
from grader.working.statics.broken import broken_equation


def note_for(submission: Submission, routes: Routes, credit: Credit, part: str) -> Finding | None:
    """Return the note on a wrong answer that earns nothing, or None if there is nothing to say."""
    if route := next(routes.to(part), None):
        return Finding(credit.bar(route) or "from_many_errors", credit.roots_among(route.parts)[0])
    entries = submission.entries
    step = submission.working.answers[part].origin
    in_order = sorted(entries, key=submission.order.__getitem__)
    right_values = {step: step.value for other in entries for step in submission.steps_of(other)}
    if equation := broken_equation(step, right_values | submission.values_from([*in_order, part])):
        return Finding("breaks_equilibrium", equation)
    used = submission.rests_on(step.inputs).intersection(submission.earlier_than(part))
    if roots := credit.roots_among(frozenset(used)):
        return Finding("does_not_follow", roots[0])
    if used and all(entries[other].is_right for other in used):
        return Finding("slip_is_here")
    wrong = [other for other in in_order if not entries[other].is_right]
    if len(wrong) > 1 and wrong[0] == part:
        return Finding("first_wrong")
    return None
