from importlib import import_module

from django.apps import AppConfig
from django.contrib.auth.signals import user_logged_in


class CoursesConfig(AppConfig):
    name = "courses"
    default_auto_field = "django.db.models.BigAutoField"

    def ready(self) -> None:
        # `courses.infra.queue` finds the tasks by name, so they must be registered.
        import_module("courses.tasks")
        user_logged_in.connect(import_module("courses.languages").remember_language)
