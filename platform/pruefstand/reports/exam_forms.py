"""The forms of the course's rule and of an exam's results."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from decimal import Decimal
from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from pruefstand.assignments.errors import Refused
from pruefstand.assignments.forms import reason_field
from pruefstand.assignments.models import Assignment, Void
from pruefstand.assignments.states import ENTERED_STATES
from pruefstand.forms import TypedDecimalField, errors_into
from pruefstand.reports.rules import MAX_WEIGHT, SUM, WEIGHTED, Part, Rule, Use


@contextmanager
def refusal_into(form: forms.BaseForm) -> Iterator[None]:
    """Shows the reason above the form, which keeps what was typed, and goes on after the block."""
    try:
        with errors_into(form):
            yield
    except Refused as refusal:
        form.add_error(None, str(refusal))


class ReasonForm(forms.Form):
    reason = reason_field()


class RuleForm(ReasonForm):
    kind = forms.ChoiceField(
        label=_("Overall grade"),
        widget=forms.RadioSelect,
        choices=[
            ("weighted", _("As set below")),
            ("sum", _("Add up the points of all assignments")),
            ("none", _("No overall grade")),
        ],
    )
    admission_percent = TypedDecimalField(
        label=_("Admission from percent"),
        min_value=0,
        max_value=100,
        decimal_places=2,
        help_text=_("Of the points of all assignments that are for admission."),
    )
    bonus_percent = TypedDecimalField(
        label=_("Greatest bonus in percentage points"),
        min_value=0,
        max_value=100,
        decimal_places=2,
        help_text=_(
            "For all points of the assignments that are for the bonus. Half the points give half of it."
        ),
    )
    bonus_can_pass = forms.BooleanField(label=_("The bonus can turn a fail into a pass"), required=False)

    def __init__(self, assignments: Sequence[Assignment], rule: Rule | None, data: Any = None) -> None:
        self.assignments = assignments
        exams = [assignment for assignment in assignments if assignment.is_timed]
        # Most courses are graded by their first exam.
        shown = rule if rule and rule.parts else Rule(tuple(Part(exam.pk, Use.FINAL) for exam in exams[:1]))
        initial: dict[str, Any] = {
            "kind": "sum" if rule and rule.is_sum else "weighted",
            "admission_percent": TypedDecimalField.shown(shown.admission_percent),
            "bonus_percent": TypedDecimalField.shown(shown.bonus_percent),
            "bonus_can_pass": shown.bonus_can_pass,
        }
        for pk, use, weight, replaces in shown.parts:
            initial[f"use-{pk}"] = f"{use}:{replaces}" if replaces else use
            initial[f"weight-{pk}"] = TypedDecimalField.shown(weight) if use in WEIGHTED else ""
        super().__init__(data, initial=initial)
        replaced = [a for a in assignments if a.is_timed or any(p.replaces == a.pk for p in shown.parts)]
        for assignment in assignments:
            resits = [
                (f"{Use.RESIT}:{exam.pk}", gettext("Resit of %(title)s") % {"title": exam.title})
                for exam in replaced
                if exam != assignment
            ]
            uses = [("", gettext("Does not count")), *(c for c in Use.choices if c[0] != Use.RESIT), *resits]
            self.fields[f"use-{assignment.pk}"] = forms.ChoiceField(
                label=_("Use"), choices=uses, required=False
            )
            self.fields[f"weight-{assignment.pk}"] = TypedDecimalField(
                label=_("Weight"),
                min_value=Decimal("0.01"),
                max_value=MAX_WEIGHT,
                decimal_places=2,
                required=False,
            )

    @property
    def rows(self) -> list[tuple[Assignment, forms.BoundField, forms.BoundField]]:
        return [(a, self[f"use-{a.pk}"], self[f"weight-{a.pk}"]) for a in self.assignments]

    def clean(self) -> None:
        """Beside a weight of 70, a forgotten one must not pass for 1."""
        data = self.cleaned_data
        names = [f"weight-{a.pk}" for a in self.assignments if data.get(f"use-{a.pk}") in WEIGHTED]
        if data.get("kind") == "weighted" and any(data.get(name) for name in names):
            for name in (name for name in names if name in data and not data[name]):
                self.add_error(name, _("Give a weight to all that count, or to none."))

    def rule(self) -> Rule | None:
        data, parts = self.cleaned_data, []
        if data["kind"] != "weighted":
            return SUM if data["kind"] == "sum" else None
        for assignment in self.assignments:
            use, _colon, replaces = data[f"use-{assignment.pk}"].partition(":")
            weight = (data[f"weight-{assignment.pk}"] if use in WEIGHTED else None) or Decimal(1)
            parts += (
                [Part(assignment.pk, Use(use), weight, int(replaces) if replaces else None)] if use else []
            )
        return Rule(
            tuple(parts), False, data["admission_percent"], data["bonus_percent"], data["bonus_can_pass"]
        )


class StateForm(forms.Form):
    state = forms.ChoiceField(
        label=_("State"),
        required=False,
        widget=forms.RadioSelect,
        choices=[("", _("Graded by the points")), *((state.value, state.label) for state in ENTERED_STATES)],
    )
    is_exempt = forms.BooleanField(label=_("Admitted without the homework"), required=False)
    reason = reason_field(required=True)


class VoidForm(ReasonForm):
    question = forms.CharField(max_length=100, error_messages={"required": _("Pick a question.")})
    void = forms.ChoiceField(
        label=_("What becomes of it"),
        widget=forms.RadioSelect,
        choices=[*Void.choices, ("none", _("Counts as marked"))],
        initial=Void.FULL,
    )


def _moment(label: Any) -> forms.DateTimeField:
    widget = forms.DateTimeInput({"type": "datetime-local"}, format="%Y-%m-%dT%H:%M")
    return forms.DateTimeField(label=label, required=False, widget=widget)


class WindowForm(forms.Form):
    opens_at = _moment(_("Inspection from"))
    closes_at = _moment(_("Inspection until"))
    reason = reason_field()
