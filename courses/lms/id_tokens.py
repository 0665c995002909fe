"""Check a platform's ID token, as section 5.1.3 of the 1EdTech Security Framework asks."""

import hashlib
from contextlib import suppress
from typing import Any

import jwt
from django.core.cache import cache

from courses.lms.errors import Cause, LmsError
from courses.lms.keys import ALGORITHM
from courses.lms.messages import read_list
from courses.lms.transport import fetch
from courses.models import Platform

# How far the platform's clock may differ from ours.
_LEEWAY_SECONDS = 60
_KEY_SET_CACHE_SECONDS = 600
# After a signature has failed against a fresh key set, the set is not fetched again for that key for so long.
_SECONDS_BETWEEN_MISSES = 10


def verify_token(token: str, platform: Platform) -> dict[str, Any]:
    """Check the token's signature, issuer, audience and times, and return its claims. The caller checks the nonce."""
    try:
        claims = _decode(token.encode(errors="replace"), platform)
    except (jwt.ExpiredSignatureError, jwt.ImmatureSignatureError):
        raise LmsError(Cause.EXPIRED) from None
    except jwt.InvalidAudienceError:
        raise LmsError(Cause.WRONG_AUDIENCE) from None
    except jwt.InvalidIssuerError:
        raise LmsError(Cause.OTHER_ISSUER, platform.issuer) from None
    except jwt.MissingRequiredClaimError as error:
        raise LmsError(Cause.MALFORMED, error.claim) from None
    except jwt.PyJWTError as error:
        raise LmsError(Cause.FORGED, str(error)) from None
    # No other audience is trusted, and PyJWT lets a list of them pass.
    audiences = [*read_list(claims, "aud"), claims.get("azp", platform.client_id)]
    if any(audience != platform.client_id for audience in audiences):
        raise LmsError(Cause.WRONG_AUDIENCE)
    return claims


def _decode(token: bytes, platform: Platform) -> dict[str, Any]:
    """Decode the token with the platform's cached key set, or else with a fresh one.

    The key may be new, even under an old ID, so the set is fetched again; but not at a stranger's every request.
    """
    cache_key = f"lms-keys:{platform.pk}"
    kid = jwt.get_unverified_header(token).get("kid")
    cached_url, keys = cache.get(cache_key, ("", []))
    if cached_url == platform.keys_url:
        with suppress(jwt.InvalidSignatureError):
            return _decode_with(token, _public_key(platform, keys, kid), platform)
    if cache.get(_miss_cache_key(cache_key, keys, kid)):
        raise LmsError(Cause.FORGED, f"kid: {kid}")

    keys = read_list(fetch(platform.keys_url).fields(), "keys")
    cache.set(cache_key, (platform.keys_url, keys), _KEY_SET_CACHE_SECONDS)
    try:
        return _decode_with(token, _public_key(platform, keys, kid), platform)
    except jwt.InvalidSignatureError:
        cache.set(_miss_cache_key(cache_key, keys, kid), True, _SECONDS_BETWEEN_MISSES)
        raise


def _miss_cache_key(prefix: str, keys: list[Any], kid: object) -> str:
    """Return the cache key under which a failed signature is noted.

    There is one for each published key and one for all others, so that a bad signature does not keep a new key out.
    """
    if _find_jwk(keys, kid) is None:
        return f"{prefix}:missed:"
    return f"{prefix}:missed:{hashlib.sha256(ascii(kid).encode()).hexdigest()}"


def _decode_with(token: bytes, key: jwt.PyJWK, platform: Platform) -> dict[str, Any]:
    return jwt.decode(
        token,
        key,
        algorithms=[ALGORITHM],
        audience=platform.client_id,
        issuer=platform.issuer,
        leeway=_LEEWAY_SECONDS,
        options={"require": ["iss", "aud", "exp", "iat", "nonce"], "verify_sub": False},
    )


def _public_key(platform: Platform, keys: list[Any], kid: object) -> jwt.PyJWK:
    """Return the key with this ID. One that the set lacks counts as a bad signature."""
    jwk = _find_jwk(keys, kid)
    if jwk is None:
        raise jwt.InvalidSignatureError(f"kid: {kid}")
    try:
        return jwt.PyJWK({"kty": "RSA", "n": jwk["n"], "e": jwk["e"]}, ALGORITHM)
    except (KeyError, TypeError, ValueError):
        raise LmsError(Cause.MALFORMED, platform.keys_url) from None


def _find_jwk(keys: list[Any], kid: object) -> dict[str, Any] | None:
    """Return the set's RSA signing key with this ID, or None."""
    for key in keys:
        if not isinstance(key, dict) or key.get("kty") != "RSA":
            continue
        if key.get("kid") == kid and key.get("use", "sig") == "sig":
            return key
    return None
