"""Settings come from the environment; docs/running.md lists them. With none, the site runs on SQLite in one process."""

from datetime import timedelta
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import django_stubs_ext
import environ
from django.core.exceptions import ImproperlyConfigured

from epura.broker import broker_url
from epura.data_folder import data_folder, secret_key
from epura.stamp import release_stamp
from grader import i18n

django_stubs_ext.monkeypatch()
env = environ.Env()
_PACKAGE = Path(__file__).resolve().parent
_SECONDS_IN_A_YEAR = 365 * 24 * 3600

DEBUG = env.bool("EPURA_DEBUG", default=False)
SECRET_KEY = env.ENVIRON.get("SECRET_KEY") or secret_key()

SITE_URL = env.str("EPURA_URL", default="").rstrip("/")
_site = urlsplit(SITE_URL)
if SITE_URL and (_site.scheme not in ("http", "https") or not _site.hostname or _site.path):
    raise ImproperlyConfigured("EPURA_URL must look like https://epura.example.org, with no path.")
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", *env.list("ALLOWED_HOSTS", default=[])]
CSRF_TRUSTED_ORIGINS = []
if SITE_URL:
    ALLOWED_HOSTS.append(_site.hostname)
    CSRF_TRUSTED_ORIGINS.append(SITE_URL)
if _site.scheme == "https":
    SESSION_COOKIE_SECURE = True
    CSRF_COOKIE_SECURE = True
    SECURE_SSL_REDIRECT = True
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_HSTS_SECONDS = _SECONDS_IN_A_YEAR
    SECURE_HSTS_INCLUDE_SUBDOMAINS = True
    SECURE_HSTS_PRELOAD = True

# PostgreSQL takes longer to plan our small queries than to run them, so those that repeat are prepared.
_POSTGRES_OPTIONS = {"connect_timeout": 5, "server_side_binding": True, "prepare_threshold": 2}
DATABASES: dict[str, Any]
if env.str("DATABASE_URL", default=""):
    DATABASES = {"default": env.db("DATABASE_URL") | {"CONN_MAX_AGE": 600, "CONN_HEALTH_CHECKS": True}}
    DATABASES["default"]["OPTIONS"] = _POSTGRES_OPTIONS | DATABASES["default"].get("OPTIONS", {})
    if DATABASES["default"].get("ENGINE") != "django.db.backends.postgresql":
        raise ImproperlyConfigured("DATABASE_URL must look like postgres://user:password@host/name.")
else:
    DATABASES = {
        "default": {
            "ENGINE": "django.db.backends.sqlite3",
            "NAME": data_folder() / "epura.sqlite3",
            "OPTIONS": {
                # A deferred transaction fails at once when it meets another writer; an immediate one waits its turn.
                "transaction_mode": "IMMEDIATE",
                "timeout": 30,
                "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
            },
        }
    }

REDIS_URL = env.str("REDIS_URL", default="")
SWEEP_SECONDS = env.float("EPURA_SWEEP_SECONDS", default=30)
# The check of a problem stops at whichever comes first.
CHECK_TRIES = 200
CHECK_SECONDS = 3

CELERY_BROKER_TRANSPORT_OPTIONS: dict[str, Any]
if REDIS_URL:
    CELERY_BROKER_URL = broker_url(REDIS_URL)
    CELERY_BROKER_TRANSPORT_OPTIONS = {
        "socket_connect_timeout": 2,
        "socket_timeout": 5,
        "max_retries": 0,
        # The sweep finds lost tasks, so Redis need not track those that a worker holds. With that tracking, Celery 5.7
        # crashes if it holds one when Redis goes down.
        "ack_emulation": False,
    }
else:
    CELERY_BROKER_URL = "memory://localhost/"
    CELERY_BROKER_TRANSPORT_OPTIONS = {"polling_interval": 0.05}
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
# A student never waits for a broker that is down: the sweep queues what could not be sent.
CELERY_TASK_PUBLISH_RETRY = False
CELERY_TASK_IGNORE_RESULT = True
CELERY_TASK_QUEUES = {name: {"exchange": name, "routing_key": name} for name in ("marking", "bulk", "lms")}
CELERY_TASK_DEFAULT_QUEUE = "bulk"
CELERY_TASK_ROUTES = {
    "courses.tasks.mark_submission": {"queue": "marking"},
    "courses.tasks.submit_what_was_typed": {"queue": "marking"},
    "courses.tasks.sweep": {"queue": "marking"},
    "courses.tasks.sync_with_lms": {"queue": "lms"},
}
CELERY_TASK_SOFT_TIME_LIMIT = 120
CELERY_TASK_TIME_LIMIT = 150
# A stuck submission is stopped before the next sweep queues it again, or it would soon hold every marking process.
CELERY_TASK_ANNOTATIONS = {
    f"courses.tasks.{name}": {"soft_time_limit": 20, "time_limit": 25}
    for name in ("mark_submission", "submit_what_was_typed")
}
CELERY_BROKER_CHANNEL_ERROR_RETRY = True
CELERY_BEAT_SYNC_EVERY = 1
# Otherwise Celery connects to the database anew for each task.
CELERY_DB_REUSE_MAX = 10_000
CELERY_BEAT_SCHEDULE = {
    "sweep": {
        "task": "courses.tasks.sweep",
        "schedule": SWEEP_SECONDS,
        "args": [SWEEP_SECONDS],
        "options": {"expires": 4 * SWEEP_SECONDS},
    }
}

SENDS_MAIL = bool(env.str("EMAIL_URL", default=""))
_email_url = env.str("EMAIL_URL") if SENDS_MAIL else "consolemail://"
try:
    # This sets EMAIL_BACKEND, EMAIL_HOST and the like.
    vars().update(env.email_url_config(_email_url))
except (ImproperlyConfigured, ValueError):
    raise ImproperlyConfigured("EMAIL_URL must look like smtp+tls://user:password@host:587.") from None
EMAIL_TIMEOUT = 10
DEFAULT_FROM_EMAIL = env.str("EMAIL_FROM", default="") or f"epura@{_site.hostname or 'localhost'}"
if SENDS_MAIL and "*" in ALLOWED_HOSTS:
    raise ImproperlyConfigured("Set EPURA_URL to the site's address, so that links in e-mails cannot point elsewhere.")

INSTALLED_APPS = [
    "epura.apps.SiteConfig",
    "courses",
    "axes",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django.forms",
]
MIDDLEWARE = [
    "epura.health.health_checks",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "epura.logs.request_log",
    "epura.security.content_security_policy",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "courses.languages.own_language",
    "django.contrib.auth.middleware.LoginRequiredMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "courses.problems.stored_formulas.use_stored_formulas",
    "courses.infra.middleware.RateLimitMiddleware",
    "axes.middleware.AxesMiddleware",
]
ROOT_URLCONF = "epura.urls"
WSGI_APPLICATION = "epura.wsgi.application"

# A wheel has the templates inside the package; a checkout has them beside it.
_templates = _PACKAGE / "templates"
if not _templates.is_dir():
    _templates = _PACKAGE.parent / "templates"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [_templates],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
            "builtins": ["django.templatetags.i18n", "django.templatetags.static", "courses.templatetags.epura"],
        },
    }
]
FORM_RENDERER = "courses.forms.rendering.FormRenderer"
RELEASE_STAMP = release_stamp()
STATIC_URL = f"/static/{RELEASE_STAMP}/"
WHITENOISE_MAX_AGE = 0 if DEBUG else _SECONDS_IN_A_YEAR
WHITENOISE_USE_FINDERS = True

AUTH_USER_MODEL = "courses.User"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator"},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
    {"NAME": "django.contrib.auth.password_validation.NumericPasswordValidator"},
]
AUTHENTICATION_BACKENDS = ["axes.backends.AxesStandaloneBackend", "courses.sessions.ModelBackend"]
SESSION_ENGINE = "courses.sessions"
# One account from one address, so that a class behind one address is never locked out together.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_FAILURE_LIMIT = 10
AXES_COOLOFF_TIME = timedelta(minutes=5)
AXES_RESET_ON_SUCCESS = True
AXES_DISABLE_ACCESS_LOG = True
AXES_ENABLE_RETRY_AFTER_HEADER = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_VERBOSE = False
AXES_CLIENT_IP_CALLABLE = "epura.security.client_address"
AXES_USERNAME_CALLABLE = "epura.security.account_name"
AXES_LOCKOUT_TEMPLATE = "429.html"
CACHES = {"default": {"BACKEND": "django.core.cache.backends.locmem.LocMemCache", "OPTIONS": {"MAX_ENTRIES": 50_000}}}
LOGIN_URL = "login"
LOGIN_REDIRECT_URL = "home"
LOGOUT_REDIRECT_URL = "login"

LANGUAGE_CODE = "en"
LANGUAGES = list(i18n.LANGUAGES.items())
LANGUAGE_COOKIE_AGE = _SECONDS_IN_A_YEAR
LANGUAGE_COOKIE_HTTPONLY = True
LANGUAGE_COOKIE_SAMESITE = "Lax"
TIME_ZONE = "UTC"

_log_format = env.str("EPURA_LOG", default="plain")
if _log_format not in ("plain", "json"):
    raise ImproperlyConfigured("EPURA_LOG must be plain or json.")
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {
        "plain": {"format": "%(asctime)s %(levelname)s %(name)s: %(message)s"},
        "json": {"()": "epura.logs.JsonFormatter"},
    },
    "filters": {"no_paths": {"()": "epura.logs.NoPaths"}},
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": _log_format, "filters": ["no_paths"]}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {
        "django.request": {"level": "ERROR"},
        "waitress.queue": {"level": "ERROR"},
        "epura.requests": {"level": "INFO" if _log_format == "json" else "WARNING"},
    },
}
