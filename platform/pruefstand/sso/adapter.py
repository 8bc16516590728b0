"""django-allauth speaks OpenID Connect. Whose account a login opens is decided here."""

import logging
from typing import Any, NoReturn

from allauth.core.exceptions import ImmediateHttpResponse
from allauth.socialaccount.adapter import DefaultSocialAccountAdapter
from django.conf import settings
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from pruefstand.accounts.identities import AddressUnconfirmed, Vouched, account_for
from pruefstand.accounts.services import sign_in, visitor

logger = logging.getLogger(__name__)


class Adapter(DefaultSocialAccountAdapter):  # type: ignore[misc]
    def pre_social_login(self, request: HttpRequest, sociallogin: Any) -> NoReturn:
        data = sociallogin.account.extra_data
        token, profile = data.get("id_token") or {}, data.get("userinfo") or {}
        if not token.get("sub") or profile.get("sub", token["sub"]) != token["sub"]:
            self.on_authentication_error(request, None)
        # An address and the word that it is verified must come from the same place.
        source = profile if "email" in profile else token
        claims = token | profile
        person = Vouched(
            # A platform with the same address is another system, with subjects of its own.
            f"oidc {token['iss']}"[:255],
            str(token["sub"]),
            str(claims.get("given_name") or ""),
            str(claims.get("family_name") or claims.get("name") or ""),
            str(source.get("email") or "") if source.get("email_verified") in (True, "true") else "",
        )
        try:
            user = account_for(person, visitor(request))
        except AddressUnconfirmed:
            raise ImmediateHttpResponse(render(request, "sso/unconfirmed.html", status=409)) from None
        if not user.is_active:
            self.on_authentication_error(request, None)
        sign_in(request, user)
        raise ImmediateHttpResponse(redirect(sociallogin.state.get("next") or settings.LOGIN_REDIRECT_URL))

    def on_authentication_error(self, request: HttpRequest, provider: Any, **details: Any) -> NoReturn:
        raise ImmediateHttpResponse(failed(request, details.get("exception")))

    def populate_user(self, request: HttpRequest, sociallogin: Any, data: Any) -> Any:
        """allauth's own account is never saved."""
        return sociallogin.user


def failed(request: HttpRequest, cause: Exception | None) -> HttpResponse:
    logger.warning("A login through the sign-on provider failed.", exc_info=cause)
    messages.error(request, _("The single sign-on did not work. Please try again."))
    return redirect(settings.LOGIN_URL)
