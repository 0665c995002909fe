"""A student's page of any variant, made without a database."""

from html import escape

from django.template.loader import render_to_string

from courses.languages import speaking
from courses.problem_page.page import ProblemPage
from courses.problem_page.trial_run import TrialRun
from tests.pages.tour import Visit


def problem_page(shown, texts, language="en"):
    """Return the student's page with these drafts in its pads."""
    with speaking(language):
        problem_page = ProblemPage(shown, TrialRun(shown, dict.fromkeys(shown.problem.questions, "")))
        html = render_to_string(
            "problems/for_student.html", {"problem_page": problem_page, "is_open": True, "csrf_token": "t"}
        )
    for part, text in texts.items():
        html = html.replace(f'name="answer-{part}" value=""', f'name="answer-{part}" value="{escape(text)}"')
    return Visit("", "/", html, set(), None)
