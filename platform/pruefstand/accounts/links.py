"""Links that set a password and so prove an address: for resets, mailed invitations and the operator."""

import secrets
from datetime import timedelta
from hashlib import sha256

from django.conf import settings
from django.core.mail import EmailMessage
from django.db import transaction
from django.http import HttpRequest
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _

from pruefstand.accounts.guessing import forget_wrong_passwords
from pruefstand.accounts.models import PasswordLink, User, UserManager
from pruefstand.accounts.services import password_changed
from pruefstand.accounts.throttle import Throttle

RESET_LASTS = timedelta(hours=24)
RESET_MAILS = Throttle("reset-mail", 5, timedelta(hours=1))


def site_address(request: HttpRequest) -> str:
    """Without a public address, Django lets only this machine's own names through as the host."""
    return settings.PUBLIC_URL or request.build_absolute_uri("/").rstrip("/")


def new_password_link(user: User, site: str, lasts: timedelta = RESET_LASTS) -> str:
    token, now = secrets.token_urlsafe(24), timezone.now()
    PasswordLink.objects.filter(expires_at__lte=now).delete()
    user.password_links.create(digest=_digest(token), expires_at=now + lasts)
    return site + reverse("accounts:set-password", args=[token])


def link_owner(token: str) -> User | None:
    return User.objects.filter(
        is_active=True, password_links__digest=_digest(token), password_links__expires_at__gt=timezone.now()
    ).first()


@transaction.atomic
def redeem_link(token: str, password: str) -> User | None:
    """None if the link is used up or has expired."""
    # A second use at the same moment waits here, and then finds the link gone.
    list(PasswordLink.objects.select_for_update().filter(digest=_digest(token)))
    if user := link_owner(token):
        hand_to_owner(user, password)
    return user


def hand_to_owner(user: User, password: str) -> None:
    """For the person whose address it is. Whoever else had the account loses password and sessions."""
    user.set_password(password)
    user.email_verified, user.is_placeholder = True, False
    user.save(update_fields=["password", "email_verified", "is_placeholder"])
    user.password_links.all().delete()
    forget_wrong_passwords(user.email)
    password_changed.send(User, user=user)


def mail_reset_link(email: str, site: str) -> None:
    """Says nothing of whether the account exists. Raises OSError if the mail server fails."""
    email = UserManager.normalize_email(email)
    RESET_MAILS.check(email)
    if user := User.objects.filter(email=email, is_active=True).first():
        body = render_to_string("accounts/reset_mail.txt", {"link": new_password_link(user, site)})
        EmailMessage(_("Your password for Prüfstand"), body, to=[email]).send()
    RESET_MAILS.count(email)


def _digest(token: str) -> str:
    return sha256(token.encode()).hexdigest()
