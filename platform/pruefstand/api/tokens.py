"""Makes, checks and revokes the API's tokens."""

import secrets
from hashlib import sha256
from typing import Any

from django.utils import timezone

from pruefstand.accounts.models import User
from pruefstand.api.models import Token


def new_token(user: User, name: str) -> str:
    """Gives the secret, which cannot be had again."""
    secret = f"pruefstand_{secrets.token_urlsafe(32)}"
    Token.objects.create(user=user, name=name, digest=_digest(secret))
    return secret


def token_owner(secret: str) -> User | None:
    usable = Token.objects.filter(user__is_active=True, user__is_guest=False).select_related("user")
    token = usable.filter(digest=_digest(secret)).first()
    if token and token.last_used_on != (today := timezone.localdate()):
        Token.objects.filter(pk=token.pk).update(last_used_on=today)
    return token.user if token else None


def revoke_all(user: User, **_: Any) -> None:
    """Whoever loses an account to its rightful owner must not keep a way in."""
    Token.objects.filter(user=user).delete()


def _digest(secret: str) -> str:
    # A random secret of 256 bits needs no slow hash.
    return sha256(secret.encode(errors="replace")).hexdigest()
