"""allauth looks these routes up by name. None of its other pages is served."""

from collections.abc import Callable

from allauth.socialaccount.providers.openid_connect import views
from django.http import HttpRequest, HttpResponse
from django.urls import path
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe
from requests import RequestException

from pruefstand.sso.adapter import failed
from pruefstand.sso.tokens import callback


def _guarded(view: Callable[[HttpRequest, str], HttpResponse]) -> Callable[..., HttpResponse]:
    @never_cache
    @require_safe
    def guarded(request: HttpRequest, provider_id: str) -> HttpResponse:
        try:
            return view(request, provider_id)
        except (RequestException, KeyError) as error:
            # The provider is down, or its answer lacks something.
            return failed(request, error)

    return guarded


urlpatterns = [
    path("account/<slug:provider_id>/login/", _guarded(views.login), name="openid_connect_login"),
    path("account/<slug:provider_id>/callback/", _guarded(callback), name="openid_connect_callback"),
]
