from datetime import date
from functools import cache
from typing import Any
from zoneinfo import available_timezones

from django import forms
from django.utils.formats import date_format
from django.utils.translation import gettext_lazy as _

from pruefstand.accounts.forms import new_password_field
from pruefstand.courses.models import Course, Membership, Role, TutorialGroup
from pruefstand.courses.roster.decoding import CODE_PAGES
from pruefstand.courses.services import MAX_EXTRA_TIME_PERCENT


@cache
def _time_zones() -> list[tuple[str, str]]:
    names = {name for name in available_timezones() if "/" in name and not name.startswith("Etc/")}
    return [(name, name.replace("_", " ")) for name in sorted(names | {"UTC"})]


class CourseForm(forms.ModelForm):  # type: ignore[type-arg]  # Generic in the stubs only.
    time_zone = forms.ChoiceField(
        label=_("Time zone"),
        choices=_time_zones,
        help_text=_("Dates are entered and shown in this zone. Changing it moves no deadline."),
    )

    class Meta:
        model = Course
        fields = ["title", "term", "time_zone"]


class CopyForm(forms.Form):
    title = forms.CharField(label=_("Title"), max_length=200)
    term = forms.CharField(label=_("Term"), max_length=60, required=False)
    starts_on = forms.DateField(label=_("First date"), widget=forms.DateInput({"type": "date"}, "%Y-%m-%d"))

    def __init__(self, course: Course, first_day: date | None, data: Any) -> None:
        super().__init__(data, initial={"title": course.title})
        if first_day is None:
            del self.fields["starts_on"]
            return
        self.fields["starts_on"].help_text = _(
            "Takes the place of %(date)s. All dates move by as many days, and keep their time of day."
        ) % {"date": date_format(first_day, "l, ") + date_format(first_day)}

    def clean_starts_on(self) -> date:
        day: date = self.cleaned_data["starts_on"]
        if not 2000 <= day.year <= 2100:
            raise forms.ValidationError(_("Check the year."))
        return day


class JoinForm(forms.Form):
    code = forms.CharField(
        label=_("Join code"),
        max_length=40,
        help_text=_("You get it from your instructor."),
        widget=forms.TextInput(
            {"autocomplete": "off", "autocapitalize": "characters", "spellcheck": "false"}
        ),
    )


class InviteForm(forms.Form):
    email = forms.EmailField(label=_("E-mail address"), max_length=254)
    role = forms.TypedChoiceField(label=_("Role"), choices=Role.choices, coerce=int)
    first_name = forms.CharField(label=_("First name"), max_length=150, required=False)
    last_name = forms.CharField(label=_("Last name"), max_length=150, required=False)
    student_number = forms.CharField(label=_("Student number"), max_length=40, required=False)


class MemberForm(forms.Form):
    role = forms.TypedChoiceField(label=_("Role"), choices=Role.choices, coerce=int)
    group = forms.ModelChoiceField(
        TutorialGroup.objects.none(), label=_("Group"), required=False, empty_label=_("No group")
    )
    student_number = forms.CharField(label=_("Student number"), max_length=40, required=False)
    extra_time_percent = forms.IntegerField(
        label=_("Extra time in percent"),
        min_value=0,
        max_value=MAX_EXTRA_TIME_PERCENT,
        help_text=_("Lengthens every timed exam, a running one too. 20 turns 75 minutes into 90."),
    )

    def __init__(self, member: Membership, data: Any) -> None:
        super().__init__(data, initial={name: getattr(member, name) for name in self.base_fields})
        group = self.fields["group"]
        assert isinstance(group, forms.ModelChoiceField)
        group.queryset = member.course.groups.all()


class GroupForm(forms.Form):
    name = forms.CharField(label=_("Name of the group"), max_length=100)


class AcceptForm(forms.Form):
    email = forms.EmailField(
        label=_("E-mail address"), max_length=254, widget=forms.EmailInput({"autocomplete": "username"})
    )
    password = new_password_field()

    def __init__(self, member: Membership, data: Any) -> None:
        super().__init__(data, initial={"email": member.user.email})
        self.fields["email"].disabled = member.user.email is not None


class UploadForm(forms.Form):
    file = forms.FileField(
        label=_("Participant list"),
        help_text=_("CSV, XLSX or XLS, up to 10 MB and 50,000 rows."),
        widget=forms.FileInput({"accept": ".csv,.tsv,.txt,.xlsx,.xls"}),
    )
    encoding = forms.ChoiceField(
        label=_("Encoding"),
        required=False,
        choices=[("", _("Detect")), *CODE_PAGES.items()],
        help_text=_("Choose one only if the preview shows wrong letters."),
    )
