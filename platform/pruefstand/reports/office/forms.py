from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from pruefstand.reports.models import FilledCells, OfficeFile
from pruefstand.reports.office.codes import MAX_LENGTH, Code, codes_of


class OfficeUploadForm(forms.Form):
    file = forms.FileField(
        label=_("The office’s list"),
        help_text=_("As it comes from HIS LSF, HISinOne or CAMPUSonline. Add several one by one."),
        widget=forms.FileInput({"accept": ".xls,.xlsx,.csv,.txt"}),
    )


class CodesForm(forms.Form):
    filled_cells = forms.ChoiceField(
        label=_("Where the list holds another result already"), choices=FilledCells.choices
    )

    def __init__(self, file: OfficeFile, data: Any = None) -> None:
        super().__init__(data, prefix=str(file.pk), initial={"filled_cells": file.filled_cells})
        self.codes = codes_of(file)
        for key, code in self.codes.items():
            for part, label, initial in (
                ("text", _("Code"), code.text),
                ("remark", _("Remark"), code.remark),
            ):
                self.fields[f"{part}-{key}"] = forms.CharField(
                    required=False,
                    initial=initial,
                    max_length=MAX_LENGTH,
                    widget=forms.TextInput({"aria-label": f"{label}: {code.label}", "size": 8}),
                )

    @property
    def rows(self) -> list[tuple[Code, forms.BoundField, forms.BoundField]]:
        return [(code, self[f"text-{key}"], self[f"remark-{key}"]) for key, code in self.codes.items()]

    def given(self) -> dict[str, tuple[str, str]]:
        """A grade that joined the scale since the page was shown keeps its usual code."""
        data = self.cleaned_data
        sent = (key for key in self.codes if self.add_prefix(f"text-{key}") in self.data)
        return {key: (data[f"text-{key}"], data[f"remark-{key}"]) for key in sent}
