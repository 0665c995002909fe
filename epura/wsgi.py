"""The WSGI application. Unless debugging is on, it serves static files from memory."""

import os
from wsgiref.types import WSGIApplication

from django.conf import settings
from django.core.wsgi import get_wsgi_application

from epura.static_cache import StaticCache

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "epura.settings")

application: WSGIApplication = get_wsgi_application()
if not settings.DEBUG:
    application = StaticCache(application, settings.STATIC_URL)
