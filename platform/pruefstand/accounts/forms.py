from typing import Any

from django import forms
from django.contrib.auth import password_validation
from django.contrib.auth.forms import AuthenticationForm
from django.core.exceptions import ValidationError
from django.utils.translation import gettext_lazy as _

from pruefstand.accounts.guessing import throttle_for
from pruefstand.accounts.models import User, UserManager


def new_password_field() -> forms.CharField:
    return forms.CharField(
        label=_("Password"),
        help_text=_("At least 8 characters."),
        strip=False,
        validators=[password_validation.validate_password],
        widget=forms.PasswordInput({"autocomplete": "new-password"}),
    )


class SignInForm(AuthenticationForm):
    username = forms.EmailField(
        label=_("E-mail address"), widget=forms.EmailInput({"autocomplete": "username", "autofocus": True})
    )
    error_messages = {
        **AuthenticationForm.error_messages,
        "invalid_login": _("This e-mail address and password do not match."),
    }

    def clean(self) -> dict[str, Any]:
        if self.errors:
            return self.cleaned_data
        assert self.request is not None
        email = UserManager.normalize_email(self.cleaned_data["username"])
        throttle = throttle_for(self.request, email)
        failures = throttle.check(email)
        try:
            super().clean()
        except ValidationError:
            throttle.count(email)
            raise
        if failures:
            throttle.clear(email)
        return self.cleaned_data


class ResetForm(forms.Form):
    email = forms.EmailField(label=_("E-mail address"), widget=forms.EmailInput({"autocomplete": "username"}))


class NewPasswordForm(forms.Form):
    password = new_password_field()


class ProfileForm(forms.ModelForm):  # type: ignore[type-arg]  # Generic in the stubs only.
    class Meta:
        model = User
        fields = ["first_name", "last_name", "student_number"]
        widgets = {
            "first_name": forms.TextInput({"autocomplete": "given-name"}),
            "last_name": forms.TextInput({"autocomplete": "family-name"}),
        }


class SignUpForm(ProfileForm):
    password = new_password_field()
    field_order = ["email", "password"]

    class Meta(ProfileForm.Meta):
        fields = ["email", *ProfileForm.Meta.fields]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["email"].required = True
        self.fields["email"].widget.attrs["autocomplete"] = "username"

    def clean_email(self) -> str:
        email = UserManager.normalize_email(self.cleaned_data["email"])
        if User.objects.filter(email=email, is_placeholder=True).exists():
            raise ValidationError(
                _(
                    "This address has been invited to a course. Open your invitation link, or choose "
                    "“Forgot your password?” on the sign-in page."
                )
            )
        return email

    def save(self, commit: bool = True) -> User:
        self.instance.set_password(self.cleaned_data["password"])
        user: User = super().save(commit)
        return user
