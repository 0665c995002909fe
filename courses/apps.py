"""The configuration of the Django app."""

from importlib import import_module

from django.apps import AppConfig
from django.contrib.auth.signals import user_logged_in


class CoursesConfig(AppConfig):
    """The app that holds the whole site."""

    name = "courses"
    default_auto_field = "django.db.models.BigAutoField"

    def ready(self) -> None:
        """Register the tasks and the receiver of sign-ins. Their modules import models, so they load only now."""
        # `courses.infra.queue` finds the tasks by name, so they must be registered.
        import_module("courses.tasks")
        user_logged_in.connect(import_module("courses.languages").remember_language)
