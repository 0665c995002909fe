"""OpenID Connect's login, begun by the platform. Its steps are `begin`, `accept`, `resume` and `finish`.

The platform posts its token from another site, so the browser sends no cookie with it. The token is therefore exchanged
for a new ticket, and the GET that follows must bring both that and the cookie from the first step. Neither is enough
alone: the cookie may be that of someone who had a victim finish their launch, and the ticket may be planted on one.

Anyone can ask for the first step, so it stores nothing: what the second needs travels in the signed `state`.
"""

from collections.abc import Mapping
from datetime import timedelta

from django.core import signing
from django.db import IntegrityError, transaction
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.crypto import constant_time_compare, salted_hmac

from courses.lms.addresses import require_safe, site_has_tls, with_query
from courses.lms.errors import Cause, LmsError
from courses.lms.id_tokens import verify_token
from courses.lms.messages import read_identifier, read_message
from courses.models import Launch, Platform
from courses.models.lms import new_secret

LIFETIME = timedelta(minutes=30)
LOGIN_FIELDS = "iss", "client_id", "login_hint", "lti_message_hint"
_STATE_SALT = "lti-state"


def _active_platforms() -> QuerySet[Platform]:
    return Platform.objects.filter(is_active=True).exclude(part_of__is_active=False)


def platform_for(parameters: Mapping[str, str]) -> Platform:
    """Return the registration that a login request names. It may leave out the client ID if the issuer has only one."""
    candidates = _active_platforms().filter(issuer=read_identifier(parameters, "iss"))
    if parameters.get("client_id"):
        candidates = candidates.filter(client_id=read_identifier(parameters, "client_id"))
    platforms = list(candidates)
    if not platforms:
        raise LmsError(Cause.UNKNOWN_PLATFORM, f"{parameters['iss']} {parameters.get('client_id', '')}")
    if len(platforms) > 1:
        raise LmsError(Cause.MALFORMED, "client_id")
    if not parameters.get("login_hint"):
        raise LmsError(Cause.MALFORMED, "login_hint")
    return platforms[0]


def begin(platform: Platform, parameters: Mapping[str, str], launch_url: str, frame: str) -> tuple[str, str]:
    """Return a new nonce, and the URL of the authentication request to which the browser goes next."""
    nonce = new_secret()
    hints = {name: parameters[name] for name in ("login_hint", "lti_message_hint") if name in parameters}
    url = with_query(
        require_safe(platform.authorization_url),
        scope="openid",
        response_type="id_token",
        response_mode="form_post",
        prompt="none",
        client_id=platform.client_id,
        redirect_uri=launch_url,
        state=signing.dumps([platform.pk, nonce, frame], salt=_STATE_SALT),
        nonce=nonce,
        **hints,
    )
    return nonce, url


def cookie_name(nonce: str) -> str:
    """Return the name of a launch's cookie. Each launch has its own, since tabs open side by side."""
    # The prefix keeps neighbouring hosts from setting it.
    prefix = "__Host-" if site_has_tls() else ""
    return f"{prefix}lti-{nonce[:12]}"


def cookie_value(nonce: str) -> str:
    return salted_hmac("lti-browser", nonce, algorithm="sha256").hexdigest()[:32]


def accept(state: str, token: str) -> str:
    """Check the ID token that the platform has posted, store the launch, and return its ticket."""
    try:
        platform_id, nonce, frame = signing.loads(state, salt=_STATE_SALT, max_age=LIFETIME)
        platform = _active_platforms().get(pk=platform_id)
    except (signing.BadSignature, Platform.DoesNotExist):
        raise LmsError(Cause.SPENT) from None
    claims = verify_token(token, platform)
    if claims["nonce"] != nonce:
        raise LmsError(Cause.SPENT)
    message = read_message(claims)
    if not platform.accepts(message.deployment_id):
        raise LmsError(Cause.UNKNOWN_DEPLOYMENT, message.deployment_id)
    launch = Launch(platform=platform, nonce=nonce, frame=frame, message=message._asdict())
    launch.expires_at = timezone.now() + LIFETIME
    try:
        with transaction.atomic():
            launch.save()
    except IntegrityError:
        # The nonce has been used before.
        raise LmsError(Cause.SPENT) from None
    return launch.ticket


def resume(ticket: str, cookies: Mapping[str, str]) -> Launch:
    """Return the launch that has this ticket. Raise `LmsError` if it has expired or began in another browser."""
    unexpired = Launch.objects.filter(expires_at__gt=timezone.now(), platform__in=_active_platforms())
    launch = unexpired.select_related("platform").filter(ticket=ticket).first()
    if launch is None:
        raise LmsError(Cause.SPENT)
    cookie = cookies.get(cookie_name(launch.nonce), "")
    if not constant_time_compare(cookie, cookie_value(launch.nonce)):
        raise LmsError(Cause.OTHER_BROWSER)
    return launch


def finish(launch: Launch) -> None:
    """Make the launch expire now, so that its ticket opens nothing more."""
    Launch.objects.filter(pk=launch.pk).update(expires_at=timezone.now())
