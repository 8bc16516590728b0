"""Who a visitor is, and how a guest's work follows her into an account."""

from django.contrib.auth import login
from django.db import transaction
from django.dispatch import Signal
from django.http import HttpRequest

from pruefstand.accounts.models import User

# Sent with `guest` and `user` just before the guest is deleted. An app that keeps rows for guests moves them.
guest_merging = Signal()

_BACKEND = "django.contrib.auth.backends.ModelBackend"


def visitor(request: HttpRequest) -> User | None:
    """The account or guest behind a request. Someone who has only looked around is neither."""
    return request.user if isinstance(request.user, User) else None


def visitor_or_new_guest(request: HttpRequest) -> User:
    user = visitor(request)
    if user is None:
        user = User.objects.create_user(None, is_guest=True)
        login(request, user, _BACKEND)
    return user


@transaction.atomic
def sign_in(request: HttpRequest, user: User) -> None:
    """Every way of signing in goes through here, so that a guest's work is kept."""
    guest = visitor(request)
    login(request, user, _BACKEND)
    if guest and guest.is_guest and guest != user:
        guest_merging.send(User, guest=guest, user=user)
        guest.delete()
