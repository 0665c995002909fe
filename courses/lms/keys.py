"""The site's signing keys. They are in the database, so that every process has them and a backup keeps them."""

from datetime import timedelta
from functools import lru_cache
from typing import Any

import jwt
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils import timezone
from jwt.algorithms import RSAAlgorithm

from courses.models import SigningKey

# How long a key stays published after it has been replaced.
OVERLAP_DAYS = 30
ALGORITHM = "RS256"
_TOKEN_SECONDS = 300
_BACKDATING_SECONDS = 5


def _new_pem() -> str:
    key = rsa.generate_private_key(public_exponent=65537, key_size=2048)
    pem = key.private_bytes(serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    return pem.decode()


@lru_cache(maxsize=16)
def _load_private_key(pem: str) -> rsa.RSAPrivateKey:
    key = serialization.load_pem_private_key(pem.encode(), password=None)
    assert isinstance(key, rsa.RSAPrivateKey)
    return key


def get_or_create_current() -> SigningKey:
    """Return the key that signs. The site's first is made when it is first needed."""
    key = SigningKey.objects.filter(until=None).first()
    if key is None:
        key = SigningKey.objects.create(private_pem=_new_pem())
    return key


def published_keys() -> QuerySet[SigningKey]:
    """Return the key that signs, and the replaced ones that are still published."""
    get_or_create_current()
    return SigningKey.objects.filter(Q(until=None) | Q(until__gt=timezone.now()))


def key_set() -> dict[str, Any]:
    """Return the JSON Web Key Set with which platforms check our signatures."""
    return {"keys": [_public_jwk(key) for key in published_keys()]}


def _public_jwk(key: SigningKey) -> dict[str, Any]:
    numbers = RSAAlgorithm.to_jwk(_load_private_key(key.private_pem).public_key(), as_dict=True)
    return {"kty": "RSA", "use": "sig", "alg": ALGORITHM, "kid": key.kid, "n": numbers["n"], "e": numbers["e"]}


def rotate() -> None:
    """Make a new key, which signs from now on. The old one stays published for `OVERLAP_DAYS`."""
    pem = _new_pem()
    with transaction.atomic():
        SigningKey.objects.filter(until=None).update(until=timezone.now() + timedelta(days=OVERLAP_DAYS))
        SigningKey.objects.create(private_pem=pem)


def withdraw(kid: str) -> None:
    """Delete a replaced key at once, as after a leak. The key that signs must be replaced first."""
    SigningKey.objects.filter(kid=kid).exclude(until=None).delete()


def sign(claims: dict[str, Any]) -> str:
    """Return the claims as a signed token.

    It is good for five minutes, and dated a little back for a platform whose clock is behind.
    """
    key = get_or_create_current()
    issued_at = int(timezone.now().timestamp()) - _BACKDATING_SECONDS
    payload = claims | {"iat": issued_at, "exp": issued_at + _TOKEN_SECONDS}
    return jwt.encode(payload, _load_private_key(key.private_pem), ALGORITHM, headers={"kid": key.kid})
