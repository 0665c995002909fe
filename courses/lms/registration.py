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
from courses.lms.addresses import origin, safe
from courses.lms.errors import Cause, LmsError
from courses.lms.messages import Fields, identifier, listed, section, text
from courses.lms.transport import fetch
from courses.models import Platform, RegistrationLink, User
from courses.models.lms import LONGEST_URL

LINK_DAYS = 3
_SCOPES = vocabulary.WRITE_COLUMNS, vocabulary.WRITE_SCORES, vocabulary.READ_ROSTER
_ADDRESSES = "authorization_url", "token_url", "keys_url"
# Blackboard registers a tool at its developer portal, and launches it under another issuer.
BLACKBOARD_PORTAL = "https://developer.blackboard.com"
BLACKBOARD_ISSUER = "https://blackboard.com"


def runs_the_site(user: User) -> bool:
    """The first account, which only whoever started the site could make. Any instructor can invite more instructors."""
    return user.can_create_courses and not User.objects.filter(pk__lt=user.pk).exists()


def launching_issuer(issuer: str) -> str:
    """Return the issuer that a platform's launches carry, given the one under which it registers."""
    return BLACKBOARD_ISSUER if issuer.rstrip("/") == BLACKBOARD_PORTAL else issuer


def new_link() -> RegistrationLink:
    return RegistrationLink.objects.create(expires_at=timezone.now() + timedelta(days=LINK_DAYS))


def living_links() -> QuerySet[RegistrationLink]:
    return RegistrationLink.objects.filter(expires_at__gt=timezone.now())


def register(link: RegistrationLink, configuration_url: str, token: str, urls: Mapping[str, str]) -> Platform:
    """The link is taken first, so that two cannot use it at once, and is given back if nothing came of it."""
    if not living_links().filter(pk=link.pk).delete()[0]:
        raise LmsError(Cause.DEAD_LINK)
    try:
        return _register(configuration_url, token, urls)
    except LmsError:
        link.save()
        raise


def _register(configuration_url: str, token: str, urls: Mapping[str, str]) -> Platform:
    if not (token.isascii() and token.isprintable()):
        raise LmsError(Cause.MALFORMED, "registration_token")
    bearer = {"Authorization": f"Bearer {token}"} if token else {}
    offered = fetch(configuration_url, bearer).fields()
    issuer = launching_issuer(identifier(offered, "issuer"))
    if not _speaks_for(configuration_url, issuer):
        raise LmsError(Cause.WRONG_ISSUER, issuer)
    host = urlsplit(issuer).netloc
    platform = Platform(
        name=text(section(offered, vocabulary.PLATFORM_CONFIGURATION), vocabulary.CANVAS + "account_name")
        or host[:200],
        issuer=issuer,
        authorization_url=safe(offered.get("authorization_endpoint")),
        token_url=safe(offered.get("token_endpoint")),
        keys_url=safe(offered.get("jwks_uri")),
        # Canvas names its host here, which older releases then refuse. All take the token URL.
        audience="" if _is_canvas(offered) else text(offered, "authorization_server", LONGEST_URL),
    )
    headers, wanted = bearer | {"Content-Type": "application/json"}, json.dumps(_description(offered, urls))
    granted = fetch(safe(offered.get("registration_endpoint")), headers, wanted).fields()
    platform.client_id, tool = identifier(granted, "client_id"), section(granted, vocabulary.TOOL_CONFIGURATION)
    platform.deployments = identifier(tool, "deployment_id") if tool.get("deployment_id") else ""
    return _stored(platform)


def _speaks_for(configuration_url: str, issuer: str) -> bool:
    """Return whether the configuration is on the issuer's own site, so that no LMS can register as another."""
    site = BLACKBOARD_PORTAL if issuer == BLACKBOARD_ISSUER else issuer
    folder = urlsplit(safe(site)).path.rstrip("/") + "/"
    return origin(site) == origin(configuration_url) and urlsplit(configuration_url).path.startswith(folder)


@transaction.atomic
def _stored(platform: Platform) -> Platform:
    """A known client ID is updated. Its addresses decide who can sign its people in, so a link never changes them."""
    fields = {name: getattr(platform, name) for name in ("name", "deployments", "audience", *_ADDRESSES)}
    known, _is_new = Platform.objects.get_or_create(fields, issuer=platform.issuer, client_id=platform.client_id)
    if changed := [fields[name] for name in _ADDRESSES if fields[name] != getattr(known, name)]:
        raise LmsError(Cause.OTHER_ADDRESSES, " ".join(changed))
    if platform.deployments and not known.accepts(platform.deployments):
        known.deployments += f"\n{platform.deployments}"
    known.audience = platform.audience
    known.save()
    return known


def _is_canvas(offered: Fields) -> bool:
    return section(offered, vocabulary.PLATFORM_CONFIGURATION).get("product_family_code") == "canvas"


def _description(offered: Fields, urls: Mapping[str, str]) -> dict[str, Any]:
    supported = listed(offered, "scopes_supported") or _SCOPES
    messages = [{"type": vocabulary.RESOURCE_LINK}, {"type": vocabulary.DEEP_LINK}]
    tool: dict[str, Any] = {
        "domain": urlsplit(urls["launch"]).netloc,
        "target_link_uri": urls["launch"],
        "claims": ["iss", "sub", "name", "given_name", "family_name", "email"],
        "messages": [each | {"target_link_uri": urls["launch"], "label": "Epura"} for each in messages],
    }
    # Canvas shows a tool only where it asks to be, and sends no names unless asked.
    if _is_canvas(offered):
        tool["messages"][0]["placements"] = ["course_navigation"]
        tool["messages"][1]["placements"] = ["assignment_selection", "link_selection"]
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
        "scope": " ".join(each for each in _SCOPES if each in supported),
        vocabulary.TOOL_CONFIGURATION: tool,
    }
