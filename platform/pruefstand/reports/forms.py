from itertools import pairwise
from typing import Any

from django import forms
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from pruefstand.assignments.models import Scoring
from pruefstand.courses.models import Course
from pruefstand.forms import TypedDecimalField
from pruefstand.reports.scales import PLACES, Grade, GradeScale
from pruefstand.reports.selection import Order, Scope, Selection
from pruefstand.reports.tables import cell_text, grade_cell

MAX_GRADES = 30


class SelectionForm(forms.Form):
    """The query of a gradebook's page. An export gets the same, so that it holds what the page shows."""

    show = forms.ChoiceField(label=_("Assignment"), required=False)
    group = forms.ChoiceField(label=_("Group"), required=False)
    scoring = forms.ChoiceField(
        label=_("What counts"), required=False, choices=[("", _("As each assignment says")), *Scoring.choices]
    )
    order = forms.ChoiceField(label=_("Sort by"), required=False, choices=Order.choices)
    search = forms.CharField(label=_("Search"), required=False, max_length=100, widget=forms.SearchInput)

    def __init__(self, course: Course, data: Any) -> None:
        super().__init__(data)
        self.course = course
        self.assignments = {str(assignment.pk): assignment for assignment in course.assignments.all()}
        self.groups = {str(group.pk): group for group in course.groups.all()}
        self._offer("show", [*Scope.choices, *((pk, a.title) for pk, a in self.assignments.items())])
        self._offer("group", [("", _("All groups")), *((pk, g.name) for pk, g in self.groups.items())])

    def _offer(self, name: str, choices: list[tuple[str, Any]]) -> None:
        self.fields[name] = forms.ChoiceField(label=self.fields[name].label, required=False, choices=choices)

    def selection(self) -> Selection | None:
        """None if it names something that the course does not have."""
        if not self.is_valid():
            return None
        chosen = self.cleaned_data
        return Selection(
            self.course,
            assignment=self.assignments.get(chosen["show"]),
            scope=Scope(chosen["show"]) if chosen["show"] in Scope.values else Scope.ALL,
            group=self.groups.get(chosen["group"]),
            scoring=Scoring(chosen["scoring"]) if chosen["scoring"] else None,
            search=chosen["search"],
            order=Order(chosen["order"] or Order.NAME),
        )


class GradeForm(forms.Form):
    """One row of a scale. A row without a name and a limit is none."""

    label = forms.CharField(label=_("Grade"), max_length=20, required=False)
    minimum = TypedDecimalField(
        label=_("From percent"), min_value=0, max_value=100, decimal_places=PLACES, required=False
    )
    passes = forms.BooleanField(label=_("Passed"), required=False)

    def clean(self) -> None:
        label, minimum = self.cleaned_data.get("label"), self.cleaned_data.get("minimum")
        if not self.errors and bool(label) != (minimum is not None):
            self.add_error("minimum" if label else "label", _("A grade needs both a name and a limit."))


def scale_from(unordered: list[Grade]) -> GradeScale:
    """Raises a `ValidationError` unless they make sense as a scale."""
    grades = tuple(sorted(unordered, key=lambda grade: -grade.minimum))
    if len(grades) < 2:
        raise forms.ValidationError(_("A scale needs at least two grades."))
    if grades[-1].minimum != 0:
        raise forms.ValidationError(_("The lowest grade must start at 0 percent."))
    if len({grade_cell(grade) for grade in grades}) < len(grades):
        raise forms.ValidationError(_("Two grades have the same name."))
    for better, worse in pairwise(grades):
        names = {"better": better.label, "worse": worse.label}
        if better.minimum == worse.minimum:
            raise forms.ValidationError(_("%(better)s and %(worse)s have the same limit.") % names)
        if worse.passes and not better.passes:
            raise forms.ValidationError(_("%(worse)s passes, so %(better)s must pass too.") % names)
    # A slip such as 9 for 90 would otherwise reorder the scale unnoticed.
    numbers = [grade.number for grade in grades if grade.number is not None]
    if numbers not in (sorted(numbers), sorted(numbers, reverse=True)):
        order = "; ".join(grade.label for grade in grades)
        raise forms.ValidationError(_("These limits put the grades out of order: %s.") % order)
    return GradeScale(grades)


class BaseScaleForm(forms.BaseFormSet):  # type: ignore[type-arg]
    @staticmethod
    def rows_of(scale: GradeScale) -> list[dict[str, Any]]:
        lang = get_language()
        return [
            {
                "label": cell_text(grade_cell(grade), lang),
                "minimum": TypedDecimalField.shown(grade.minimum),
                "passes": grade.passes,
            }
            for grade in scale.grades
        ]

    @property
    def scale(self) -> GradeScale:
        return scale_from(self._grades)

    @property
    def _grades(self) -> list[Grade]:
        rows = [form.cleaned_data for form in self.forms if form.cleaned_data.get("label")]
        return [Grade(row["label"], row["minimum"], row["passes"]) for row in rows]

    def clean(self) -> None:
        if not any(self.errors):
            scale_from(self._grades)


ScaleForm = forms.formset_factory(
    GradeForm, BaseScaleForm, extra=2, max_num=MAX_GRADES, absolute_max=MAX_GRADES, validate_max=True
)
