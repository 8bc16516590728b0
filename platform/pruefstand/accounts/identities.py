"""Finds or makes the account of somebody whom another system vouches for."""

from dataclasses import dataclass

from django.core.exceptions import ValidationError
from django.core.validators import validate_email
from django.db import IntegrityError, transaction

from pruefstand.accounts.models import Identity, User, UserManager


@dataclass(frozen=True, slots=True)
class Vouched:
    issuer: str
    subject: str
    first_name: str = ""
    last_name: str = ""
    # Empty unless the other system has verified it.
    email: str = ""


class AddressUnconfirmed(Exception):
    """Her address belongs to an account whose holder has never proved it."""


def account_for(person: Vouched, signed_in: User | None = None) -> User:
    """An address links two accounts only if both sides have verified it, or she is signed in to ours."""
    try:
        return _find_or_make(person, signed_in)
    except IntegrityError:
        # Another request has just made it.
        return _find_or_make(person, signed_in)


@transaction.atomic
def _find_or_make(person: Vouched, signed_in: User | None) -> User:
    known = Identity.objects.filter(issuer=person.issuer, subject=person.subject).select_related("user")
    if identity := known.first():
        return _completed(identity.user, person)
    email = usable_address(person.email)
    user = User.objects.filter(email=email).first() if email else None
    if user is None:
        user = User.objects.create_user(email)
    elif not (user.email_verified or user.is_placeholder or user == signed_in):
        raise AddressUnconfirmed
    if not (user.first_name or user.last_name):
        user.first_name, user.last_name = _name(person.first_name), _name(person.last_name)
    user.email_verified, user.is_placeholder = bool(email), False
    user.save(update_fields=["first_name", "last_name", "email_verified", "is_placeholder"])
    user.identities.create(issuer=person.issuer, subject=person.subject)
    return user


def _completed(user: User, person: Vouched) -> User:
    """The other system may share her name and address only later. What she has here stays."""
    names = _name(person.first_name), _name(person.last_name)
    if any(names) and not (user.first_name or user.last_name):
        user.first_name, user.last_name = names
        user.save(update_fields=["first_name", "last_name"])
    email = usable_address(person.email)
    if email and not user.email and not User.objects.filter(email=email).exists():
        user.email, user.email_verified = email, True
        user.save(update_fields=["email", "email_verified"])
    return user


def usable_address(email: str) -> str:
    try:
        validate_email(email)
    except ValidationError:
        return ""
    return UserManager.normalize_email(email) if len(email) <= 254 else ""


def _name(text: str) -> str:
    return "".join(filter(str.isprintable, " ".join(text.split())))[:150]
