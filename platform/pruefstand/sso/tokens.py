"""Asks the provider for the token in the way that it wants our secret."""

from typing import Any

from allauth.socialaccount.models import SocialApp
from allauth.socialaccount.providers.oauth2.client import OAuth2Error
from allauth.socialaccount.providers.oauth2.views import OAuth2CallbackView
from allauth.socialaccount.providers.openid_connect.views import OpenIDConnectOAuth2Adapter
from django.http import Http404, HttpRequest, HttpResponse

_BASIC, _POST = "client_secret_basic", "client_secret_post"


class _Adapter(OpenIDConnectOAuth2Adapter):  # type: ignore[misc]
    def get_access_token_data(self, request: HttpRequest, app: Any, client: Any, **options: Any) -> Any:
        """A provider that knows both ways may have registered just one for us, and does not say which."""
        offered = self.openid_config.get("token_endpoint_auth_methods_supported") or [_BASIC, _POST]
        client.basic_auth = _BASIC in offered and _POST not in offered
        try:
            return super().get_access_token_data(request, app, client, **options)
        except OAuth2Error as error:
            if client.basic_auth or _BASIC not in offered or "invalid_grant" in str(error):
                raise
        client.basic_auth = True
        return super().get_access_token_data(request, app, client, **options)


def callback(request: HttpRequest, provider_id: str) -> HttpResponse:
    try:
        response: HttpResponse = OAuth2CallbackView.adapter_view(_Adapter(request, provider_id))(request)
    except SocialApp.DoesNotExist:
        raise Http404 from None
    return response
