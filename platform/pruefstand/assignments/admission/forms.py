from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from pruefstand.assignments.admission import candidates
from pruefstand.assignments.admission.candidates import Change, Pick
from pruefstand.assignments.admission.models import Source
from pruefstand.assignments.admission.rules import RULES
from pruefstand.assignments.models import Assignment
from pruefstand.courses.models import TutorialGroup
from pruefstand.forms import TypedDecimalField


class RulesForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = Assignment
        fields = RULES
        widgets = {
            "room_code": forms.TextInput({"autocomplete": "off"}),
            "networks": forms.Textarea({"rows": 2, "placeholder": "192.0.2.0/24"}),
            "config_keys": forms.Textarea({"rows": 2}),
        }
        help_texts = {
            "room_code": _("You announce it in the room, and students need it to start."),
            "networks": _("Networks, ranges or single addresses, one a line. Empty means anywhere."),
            "config_keys": _("Only if you hand out a configuration of your own. One a line."),
        }


class PickForm(forms.Form):
    """The fields of one `Source`."""

    def __init__(self, assignment: Assignment, source: Source, data: Any = None) -> None:
        super().__init__(data, prefix=source.value)
        self.assignment, self.source = assignment, source
        if source == Source.LIST:
            self.fields["entries"] = forms.CharField(
                label=gettext("Student numbers or email addresses"),
                help_text=gettext("One student a line. You can paste rows of a spreadsheet."),
                widget=forms.Textarea({"rows": 5}),
                max_length=500_000,
            )
        elif source == Source.GROUP:
            groups = TutorialGroup.objects.filter(course=assignment.course_id)
            self.fields["group"] = forms.ModelChoiceField(groups, label=gettext("Group"))
        else:
            homework = candidates.homework_of(assignment)
            self.fields["homework"] = forms.ModelMultipleChoiceField(
                homework, label=gettext("Homework"), initial=homework, widget=forms.CheckboxSelectMultiple
            )
            self.fields["percent"] = TypedDecimalField(
                label=gettext("Least share of its points, in percent"), min_value=0, max_value=100, initial=50
            )
        self.fields["change"] = forms.ChoiceField(label=gettext("What to do"), choices=Change.choices)

    def pick(self) -> Pick:
        sent = self.cleaned_data
        if self.source == Source.LIST:
            return candidates.from_list(self.assignment, sent["entries"].splitlines())
        if self.source == Source.GROUP:
            return candidates.from_group(self.assignment, sent["group"])
        return candidates.from_homework(self.assignment, list(sent["homework"]), sent["percent"])
