"""Who may register a platform, and LTI Dynamic Registration."""

import json
from collections.abc import Mapping
from datetime import timedelta
from typing import Any
from urllib.parse import urlsplit

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from courses.lms import vocabulary
from courses.lms.addresses import origin, require_safe
from courses.lms.errors import Cause, LmsError
from courses.lms.messages import LONGEST_TEXT, Fields, read_identifier, read_list, read_object, read_text
from courses.lms.transport import fetch
from courses.models import Platform, RegistrationLink, User
from courses.models.lms import LONGEST_URL

LINK_DAYS = 3
_WANTED_SCOPES = vocabulary.WRITE_COLUMNS, vocabulary.WRITE_SCORES, vocabulary.READ_ROSTER
_URL_FIELDS = "authorization_url", "token_url", "keys_url"
# Blackboard registers a tool at its developer portal, and launches it under another issuer.
BLACKBOARD_PORTAL = "https://developer.blackboard.com"
BLACKBOARD_ISSUER = "https://blackboard.com"


def runs_the_site(user: User) -> bool:
    """Return whether this is the first account, which only whoever started the site could make.

    To be an instructor is not enough, since any instructor can invite more instructors.
    """
    return user.can_create_courses and not User.objects.filter(pk__lt=user.pk).exists()


def launching_issuer(issuer: str) -> str:
    """Return the issuer that a platform's launches carry, given the one under which it registers."""
    return BLACKBOARD_ISSUER if issuer.rstrip("/") == BLACKBOARD_PORTAL else issuer


def new_link() -> RegistrationLink:
    """Create a link with which one platform can register itself within `LINK_DAYS`."""
    return RegistrationLink.objects.create(expires_at=timezone.now() + timedelta(days=LINK_DAYS))


def unexpired_links() -> QuerySet[RegistrationLink]:
    return RegistrationLink.objects.filter(expires_at__gt=timezone.now())


def register(link: RegistrationLink, configuration_url: str, token: str, urls: Mapping[str, str]) -> Platform:
    """Register the site with the platform whose configuration is at this URL. `urls` are the site's `tool_urls`.

    The link is deleted first, so that two cannot use it at once, and is put back if nothing came of it.
    """
    deleted, _by_model = unexpired_links().filter(pk=link.pk).delete()
    if not deleted:
        raise LmsError(Cause.DEAD_LINK)
    try:
        return _register(configuration_url, token, urls)
    except LmsError:
        link.save()
        raise


def _register(configuration_url: str, token: str, urls: Mapping[str, str]) -> Platform:
    if not (token.isascii() and token.isprintable()):
        raise LmsError(Cause.MALFORMED, "registration_token")
    authorization = {"Authorization": f"Bearer {token}"} if token else {}
    configuration = fetch(configuration_url, authorization).fields()
    issuer = launching_issuer(read_identifier(configuration, "issuer"))
    if not _is_on_issuers_site(configuration_url, issuer):
        raise LmsError(Cause.WRONG_ISSUER, issuer)
    platform = _read_platform(configuration, issuer)

    headers = authorization | {"Content-Type": "application/json"}
    body = json.dumps(_registration_request(configuration, urls))
    granted = fetch(require_safe(configuration.get("registration_endpoint")), headers, body).fields()
    platform.client_id = read_identifier(granted, "client_id")
    tool = read_object(granted, vocabulary.TOOL_CONFIGURATION)
    if tool.get("deployment_id"):
        platform.deployments = read_identifier(tool, "deployment_id")
    return _store(platform)


def _is_on_issuers_site(configuration_url: str, issuer: str) -> bool:
    """Return whether the configuration is on the issuer's own site, so that no LMS can register as another."""
    site = BLACKBOARD_PORTAL if issuer == BLACKBOARD_ISSUER else issuer
    folder = urlsplit(require_safe(site)).path.rstrip("/") + "/"
    return origin(site) == origin(configuration_url) and urlsplit(configuration_url).path.startswith(folder)


def _read_platform(configuration: Fields, issuer: str) -> Platform:
    """Return the platform that an OpenID configuration describes. It is not saved, and has no client ID yet."""
    host = urlsplit(issuer).netloc
    details = read_object(configuration, vocabulary.PLATFORM_CONFIGURATION)
    platform = Platform(
        name=read_text(details, vocabulary.CANVAS + "account_name") or host[:LONGEST_TEXT],
        issuer=issuer,
        authorization_url=require_safe(configuration.get("authorization_endpoint")),
        token_url=require_safe(configuration.get("token_endpoint")),
        keys_url=require_safe(configuration.get("jwks_uri")),
    )
    # Canvas names its host here, which its older releases then refuse. All of them take the token URL.
    if not _is_canvas(configuration):
        platform.audience = read_text(configuration, "authorization_server", LONGEST_URL)
    return platform


@transaction.atomic
def _store(platform: Platform) -> Platform:
    """Save the registration, or update the one that has the same issuer and client ID.

    Its addresses decide who can sign its people in, so a link never changes them.
    """
    fields = {name: getattr(platform, name) for name in ("name", "deployments", "audience", *_URL_FIELDS)}
    stored, _created = Platform.objects.get_or_create(fields, issuer=platform.issuer, client_id=platform.client_id)
    changed_urls = [fields[name] for name in _URL_FIELDS if fields[name] != getattr(stored, name)]
    if changed_urls:
        raise LmsError(Cause.OTHER_ADDRESSES, " ".join(changed_urls))
    if platform.deployments and not stored.accepts(platform.deployments):
        stored.deployments += f"\n{platform.deployments}"
    stored.audience = platform.audience
    stored.save()
    return stored


def _is_canvas(configuration: Fields) -> bool:
    return read_object(configuration, vocabulary.PLATFORM_CONFIGURATION).get("product_family_code") == "canvas"


def _registration_request(configuration: Fields, urls: Mapping[str, str]) -> dict[str, Any]:
    """Return the description of Epura that is posted to the platform."""
    supported_scopes = read_list(configuration, "scopes_supported") or _WANTED_SCOPES
    target = {"target_link_uri": urls["launch"], "label": "Epura"}
    resource_link: dict[str, Any] = {"type": vocabulary.RESOURCE_LINK, **target}
    deep_link: dict[str, Any] = {"type": vocabulary.DEEP_LINK, **target}
    tool: dict[str, Any] = {
        "domain": urlsplit(urls["launch"]).netloc,
        "target_link_uri": urls["launch"],
        "claims": ["iss", "sub", "name", "given_name", "family_name", "email"],
        "messages": [resource_link, deep_link],
    }
    # Canvas shows a tool only where it asks to be, and sends no names unless asked.
    if _is_canvas(configuration):
        resource_link["placements"] = ["course_navigation"]
        deep_link["placements"] = ["assignment_selection", "link_selection"]
        tool[vocabulary.CANVAS + "privacy_level"] = "public"
    return {
        "application_type": "web",
        "response_types": ["id_token"],
        "grant_types": ["implicit", "client_credentials"],
        "initiate_login_uri": urls["login"],
        "redirect_uris": [urls["launch"]],
        "client_name": "Epura",
        "jwks_uri": urls["keys"],
        "token_endpoint_auth_method": "private_key_jwt",
        "scope": " ".join(scope for scope in _WANTED_SCOPES if scope in supported_scopes),
        vocabulary.TOOL_CONFIGURATION: tool,
    }
