"""OpenID Connect's login, begun by the platform.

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

from courses.lms.addresses import has_tls, safe, with_query
from courses.lms.errors import Cause, LmsError
from courses.lms.id_tokens import verified_claims
from courses.lms.messages import identifier, read_message
from courses.models import Launch, Platform
from courses.models.lms import new_secret

LIFETIME = timedelta(minutes=30)
LOGIN_FIELDS = "iss", "client_id", "login_hint", "lti_message_hint"
_STATE_SALT = "lti-state"


def _switched_on() -> QuerySet[Platform]:
    return Platform.objects.filter(is_active=True).exclude(part_of__is_active=False)


def platform_for(asked: Mapping[str, str]) -> Platform:
    """The client ID may be left out where the issuer has one registration."""
    platforms = _switched_on().filter(issuer=identifier(asked, "iss"))
    if asked.get("client_id"):
        platforms = platforms.filter(client_id=identifier(asked, "client_id"))
    if not (found := list(platforms)):
        raise LmsError(Cause.UNKNOWN_PLATFORM, f"{asked['iss']} {asked.get('client_id', '')}")
    if len(found) > 1 or not asked.get("login_hint"):
        raise LmsError(Cause.MALFORMED, "client_id" if len(found) > 1 else "login_hint")
    return found[0]


def begin(platform: Platform, asked: Mapping[str, str], launch_url: str, frame: str) -> tuple[str, str]:
    """The nonce, and the address of the authentication request."""
    nonce = new_secret()
    return nonce, with_query(
        safe(platform.authorization_url),
        scope="openid",
        response_type="id_token",
        response_mode="form_post",
        prompt="none",
        client_id=platform.client_id,
        redirect_uri=launch_url,
        state=signing.dumps([platform.pk, nonce, frame], salt=_STATE_SALT),
        nonce=nonce,
        **{name: asked[name] for name in ("login_hint", "lti_message_hint") if name in asked},
    )


def cookie_name(nonce: str) -> str:
    """One for each launch, since tabs open side by side. The prefix keeps neighbouring hosts from setting it."""
    return f"{'__Host-' * has_tls()}lti-{nonce[:12]}"


def cookie_value(nonce: str) -> str:
    return salted_hmac("lti-browser", nonce, algorithm="sha256").hexdigest()[:32]


def accept(state: str, token: str) -> str:
    """Returns the ticket."""
    try:
        platform_id, nonce, frame = signing.loads(state, salt=_STATE_SALT, max_age=LIFETIME)
        platform = _switched_on().get(pk=platform_id)
    except (signing.BadSignature, Platform.DoesNotExist):
        raise LmsError(Cause.SPENT) from None
    claims = verified_claims(token, platform)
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
        raise LmsError(Cause.SPENT) from None
    return launch.ticket


def resume(ticket: str, cookies: Mapping[str, str]) -> Launch:
    living = Launch.objects.filter(expires_at__gt=timezone.now(), platform__in=_switched_on())
    if not (launch := living.select_related("platform").filter(ticket=ticket).first()):
        raise LmsError(Cause.SPENT)
    if not constant_time_compare(cookies.get(cookie_name(launch.nonce), ""), cookie_value(launch.nonce)):
        raise LmsError(Cause.OTHER_BROWSER)
    return launch


def finish(launch: Launch) -> None:
    Launch.objects.filter(pk=launch.pk).update(expires_at=timezone.now())
