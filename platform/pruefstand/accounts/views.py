import logging
from collections.abc import Callable
from functools import wraps
from typing import Any, Concatenate

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import update_session_auth_hash
from django.contrib.auth.forms import PasswordChangeForm
from django.contrib.auth.views import redirect_to_login
from django.core.exceptions import PermissionDenied, ValidationError
from django.db import IntegrityError, transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render, resolve_url
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters

from pruefstand.accounts import links, services
from pruefstand.accounts.forms import NewPasswordForm, ProfileForm, ResetForm, SignInForm, SignUpForm
from pruefstand.accounts.guessing import remember_browser
from pruefstand.accounts.models import User
from pruefstand.forms import posted

logger = logging.getLogger(__name__)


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
    form = SignInForm(request, posted(request))
    if form.is_valid():
        services.sign_in(request, form.get_user())
        return remember_browser(redirect(_next_page(request)), form.get_user().email)
    return render(request, "accounts/sign_in.html", {"form": form, "provider": settings.OIDC.get("name")})


@never_cache
@sensitive_post_parameters()
def sign_up(request: HttpRequest) -> HttpResponse:
    if not settings.SIGN_UP_IS_OPEN:
        raise PermissionDenied(_("Accounts are given by invitation here. Please ask your instructor."))
    form = SignUpForm(posted(request))
    if form.is_valid():
        try:
            with transaction.atomic():
                services.sign_in(request, form.save())
        except IntegrityError:
            # The address was taken a moment ago. A fresh form finds that out and says so.
            form = SignUpForm(request.POST)
        else:
            messages.success(request, _("Your account is ready."))
            return remember_browser(redirect(_next_page(request)), form.instance.email)
    return render(request, "accounts/sign_up.html", {"form": form})


@account_required
def profile(request: HttpRequest, user: User) -> HttpResponse:
    form = ProfileForm(posted(request), instance=user)
    if form.is_valid():
        # These fields alone, so that a reset at the same moment is not undone.
        form.instance.save(update_fields=list(form.fields))
        messages.success(request, _("Your details are saved."))
        return redirect("accounts:profile")
    return render(request, "accounts/profile.html", {"form": form, "sends_mail": settings.SENDS_MAIL})


@sensitive_post_parameters()
@account_required
def change_password(request: HttpRequest, user: User) -> HttpResponse:
    form = PasswordChangeForm(user, posted(request))
    if form.is_valid():
        if services.change_password(user, form.cleaned_data["new_password1"]):
            update_session_auth_hash(request, user)
            messages.success(request, _("Your password is changed."))
        return redirect("accounts:profile")
    return render(request, "accounts/password.html", {"form": form})


@never_cache
def reset_password(request: HttpRequest) -> HttpResponse:
    # A trial on one's own machine prints its mail.
    delivers = settings.SENDS_MAIL or not settings.PUBLIC_URL
    form = ResetForm(posted(request), initial={"email": getattr(request.user, "email", None)})
    if form.is_valid():
        try:
            links.mail_reset_link(form.cleaned_data["email"], links.site_address(request))
        except ValidationError as error:
            form.add_error(None, error)
        except OSError:
            logger.exception("The mail server did not take a password link.")
            form.add_error(None, _("The e-mail could not be sent. Please try again later."))
        else:
            if delivers:
                messages.success(request, _("If this address has an account, a link is on its way."))
            return redirect("accounts:reset")
    context = {"form": form, "delivers": delivers, "sends_mail": settings.SENDS_MAIL}
    return render(request, "accounts/reset.html", context)


@never_cache
@sensitive_post_parameters()
def set_password(request: HttpRequest, token: str) -> HttpResponse:
    """Opening the link uses nothing up, since mail scanners open links too."""
    form, owner = NewPasswordForm(posted(request)), links.link_owner(token)
    if owner and form.is_valid() and (owner := links.redeem_link(token, form.cleaned_data["password"])):
        services.sign_in(request, owner)
        messages.success(request, _("Your password is set and your address is confirmed."))
        return remember_browser(redirect("courses:list"), owner.email)
    if owner is None:
        return render(request, "accounts/link_expired.html", status=404)
    return render(request, "accounts/set_password.html", {"form": form, "owner": owner})


def _next_page(request: HttpRequest) -> str:
    wanted = request.GET.get("next", "")
    is_ours = wanted.startswith("/") and url_has_allowed_host_and_scheme(wanted, allowed_hosts=None)
    return wanted if is_ours else resolve_url(settings.LOGIN_REDIRECT_URL)
