from collections.abc import Iterator
from contextlib import contextmanager

from django.core.exceptions import ValidationError
from django.forms import BaseForm
from django.forms.renderers import TemplatesSetting
from django.http import HttpRequest, QueryDict


class Renderer(TemplatesSetting):
    """`{{ form }}` gives every form the same labels, help and errors."""

    form_template_name = "forms/form.html"
    field_template_name = "forms/field.html"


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
