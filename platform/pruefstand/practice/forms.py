from datetime import date, timedelta
from typing import Any

from django import forms
from django.utils import timezone
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from exercises.bank import TOPICS
from pruefstand.practice.models import ExamGoal

_FURTHEST = timedelta(days=366)


class ExamGoalForm(forms.ModelForm):  # type: ignore[type-arg]
    topics = forms.MultipleChoiceField(
        label=_("Topics"),
        choices=lambda: [(slug, title[get_language()]) for slug, title in TOPICS.items()],
        widget=forms.CheckboxSelectMultiple,
        error_messages={"required": _("Tick at least one topic.")},
    )

    class Meta:
        model = ExamGoal
        fields = ["day", "minutes_a_day", "topics"]
        widgets = {"day": forms.DateInput(format="%Y-%m-%d", attrs={"type": "date"})}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.initial["topics"] = self.instance.topics or list(TOPICS)

    def clean_day(self) -> date:
        day: date = self.cleaned_data["day"]
        if day < timezone.localdate():
            raise forms.ValidationError(_("This day has passed."))
        if day > timezone.localdate() + _FURTHEST:
            raise forms.ValidationError(_("A plan reaches at most one year ahead."))
        return day
