"""The root URLconf. All routes are in `courses.urls`."""

from django.urls import include, path

urlpatterns = [path("", include("courses.urls"))]
