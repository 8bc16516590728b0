from collections.abc import Callable
from functools import wraps
from typing import Any, Concatenate

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import update_session_auth_hash
from django.contrib.auth.forms import PasswordChangeForm
from django.contrib.auth.views import redirect_to_login
from django.db import IntegrityError, transaction
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render, resolve_url
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters

from pruefstand.accounts import services
from pruefstand.accounts.forms import ProfileForm, SignInForm, SignUpForm
from pruefstand.accounts.models import User


def account_required(
    view: Callable[Concatenate[HttpRequest, User, ...], HttpResponse],
) -> Callable[..., HttpResponse]:
    """Hands the view its user. Unlike Django's `login_required`, it does not let guests through."""

    @wraps(view)
    def guarded(request: HttpRequest, **kwargs: Any) -> HttpResponse:
        user = services.visitor(request)
        if user is None or user.is_guest:
            return redirect_to_login(request.get_full_path())
        return view(request, user, **kwargs)

    return guarded


@never_cache
@sensitive_post_parameters()
def sign_in(request: HttpRequest) -> HttpResponse:
    form = SignInForm(request, _posted(request))
    if form.is_valid():
        services.sign_in(request, form.get_user())
        return redirect(_next_page(request))
    return render(request, "accounts/sign_in.html", {"form": form})


@never_cache
@sensitive_post_parameters()
def sign_up(request: HttpRequest) -> HttpResponse:
    form = SignUpForm(_posted(request))
    if form.is_valid():
        try:
            with transaction.atomic():
                services.sign_in(request, form.save())
        except IntegrityError:
            # The address was taken a moment ago. A fresh form finds that out and says so.
            form = SignUpForm(request.POST)
        else:
            messages.success(request, _("Your account is ready."))
            return redirect(_next_page(request))
    return render(request, "accounts/sign_up.html", {"form": form})


@account_required
def profile(request: HttpRequest, user: User) -> HttpResponse:
    form = ProfileForm(_posted(request), instance=user)
    if form.is_valid():
        form.save()
        messages.success(request, _("Your details are saved."))
        return redirect("accounts:profile")
    return render(request, "accounts/profile.html", {"form": form})


@sensitive_post_parameters()
@account_required
def change_password(request: HttpRequest, user: User) -> HttpResponse:
    form = PasswordChangeForm(user, _posted(request))
    if form.is_valid():
        update_session_auth_hash(request, form.save())
        messages.success(request, _("Your password is changed."))
        return redirect("accounts:profile")
    return render(request, "accounts/password.html", {"form": form})


def _posted(request: HttpRequest) -> QueryDict | None:
    return request.POST if request.method == "POST" else None


def _next_page(request: HttpRequest) -> str:
    wanted = request.GET.get("next", "")
    is_ours = wanted.startswith("/") and url_has_allowed_host_and_scheme(wanted, allowed_hosts=None)
    return wanted if is_ours else resolve_url(settings.LOGIN_REDIRECT_URL)
