"""The address of Redis, as Celery is given it."""

import ssl
from urllib.parse import parse_qsl, urlencode, urlsplit

from django.core.exceptions import ImproperlyConfigured

_VERIFYING_OPTIONS = {"ssl_cert_reqs": "required", "ssl_check_hostname": "true"}
_CERTIFICATE_CHECKS = "required", "optional", "none", "CERT_REQUIRED", "CERT_OPTIONAL", "CERT_NONE"


def broker_url(redis_url: str) -> str:
    """Check `REDIS_URL`, and make a `rediss://` address verify the server's certificate and name.

    Celery's default is to verify nothing. The options go into the address because any `ssl_` option there makes
    Celery ignore its `broker_use_ssl` setting.
    """
    parts = urlsplit(redis_url)
    if parts.scheme not in ("redis", "rediss", "redis+socket"):
        raise ImproperlyConfigured("REDIS_URL must look like redis://host:6379/0.")
    if parts.scheme != "rediss":
        return redis_url

    options = _VERIFYING_OPTIONS | dict(parse_qsl(parts.query))
    # Celery takes a word that it does not know for "none".
    if options["ssl_cert_reqs"] not in _CERTIFICATE_CHECKS:
        raise ImproperlyConfigured("In REDIS_URL, ssl_cert_reqs must be required or none.")
    if authority := options.get("ssl_ca_certs"):
        try:
            ssl.create_default_context(cafile=authority)
        except OSError as error:
            raise ImproperlyConfigured(f"In REDIS_URL, ssl_ca_certs must name a PEM file: {error}") from None
    return parts._replace(query=urlencode(options, safe="/")).geturl()
