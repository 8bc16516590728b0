from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.forms import BaseForm
from django.forms.renderers import TemplatesSetting
from django.http import HttpRequest, QueryDict
from django.utils.translation import get_language


class Renderer(TemplatesSetting):
    """`{{ form }}` gives every form the same labels, help and errors."""

    form_template_name = "forms/form.html"
    field_template_name = "forms/field.html"


class TypedDecimalField(forms.DecimalField):
    """Comma and point are both decimal signs, as everywhere."""

    widget = forms.TextInput(attrs={"inputmode": "decimal"})

    def to_python(self, value: Any) -> Any:
        return super().to_python(
            str("" if value is None else value).replace(",", ".").replace("−", "-").strip(" %")
        )

    @staticmethod
    def shown(value: Decimal) -> str:
        """As one would type it."""
        return f"{Decimal(value).normalize():f}".replace(".", "," if get_language() == "de" else ".")


def posted(request: HttpRequest) -> QueryDict | None:
    """A form's data: unlike `request.POST or None`, it binds the form to an empty POST too."""
    return request.POST if request.method == "POST" else None


@contextmanager
def errors_into(form: BaseForm) -> Iterator[None]:
    """Shows a service's ValidationError above the form, and goes on after the block."""
    try:
        yield
    except ValidationError as error:
        form.add_error(None, error)
