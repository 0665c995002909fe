"""The Django app that sets up Celery when the site starts."""

from django.apps import AppConfig


class SiteConfig(AppConfig):
    name = "epura"

    def ready(self) -> None:
        # Imported here and not in the package, so that commands without a database do not pay for Celery.
        from epura.celery import app

        app.set_default()
