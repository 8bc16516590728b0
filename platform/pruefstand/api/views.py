"""The page on which a person makes and revokes her tokens."""

from django.contrib import messages
from django.forms import modelform_factory
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from pruefstand.accounts.models import User
from pruefstand.accounts.views import account_required
from pruefstand.api.models import Token
from pruefstand.api.tokens import new_token
from pruefstand.forms import posted

TokenForm = modelform_factory(Token, fields=["name"])


@never_cache
@account_required
def tokens(request: HttpRequest, user: User) -> HttpResponse:
    form, secret = TokenForm(posted(request)), ""
    if form.is_valid():
        form, secret = TokenForm(), new_token(user, form.cleaned_data["name"])
    context = {"form": form, "secret": secret, "tokens": Token.objects.filter(user=user)}
    return render(request, "api/tokens.html", context)


@require_POST
@account_required
def revoke(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    get_object_or_404(Token, user=user, pk=pk).delete()
    messages.success(request, _("The token is revoked."))
    return redirect("api:tokens")
