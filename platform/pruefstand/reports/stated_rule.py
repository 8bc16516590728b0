"""A course's rule in the database, and in words."""

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import F
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from pruefstand.assignments.log import Event, record
from pruefstand.courses.models import Course
from pruefstand.courses.services import lock
from pruefstand.forms import TypedDecimalField
from pruefstand.reports.models import RulePart, StoredRule
from pruefstand.reports.rules import SUM, Part, Rule, Use
from pruefstand.reports.scales import percent_of

RULE = Event("rule", gettext_lazy("Grade rule changed"))
_SETTINGS = ("is_sum", "admission_percent", "bonus_percent", "bonus_can_pass")


def rule_of(course: Course) -> Rule | None:
    stored = StoredRule.objects.filter(course=course).first()
    if stored is None or stored.is_sum:
        return SUM if stored else None
    # Of two resits, the one that closes later is the later one.
    rows = stored.parts.order_by(F("assignment__closes_at").asc(nulls_last=True), "assignment")
    parts = tuple(Part(row.assignment_id, Use(row.use), row.weight, row.replaces_id) for row in rows)
    return Rule(parts, **{name: getattr(stored, name) for name in _SETTINGS})


@transaction.atomic
def set_rule(course: Course, rule: Rule | None) -> None:
    """Raises a `ValidationError`. Finalised grades stay as they are."""
    lock(course)
    before = rule_in_words(course, rule_of(course))
    StoredRule.objects.filter(course=course).delete()
    if rule:
        _store(course, SUM if rule.is_sum else rule)
    if (after := rule_in_words(course, rule_of(course))) != before:
        record(course, RULE, before=" ".join(before), after=" ".join(after))


def _store(course: Course, rule: Rule) -> None:
    if problems := list(rule.problems()):
        raise ValidationError(problems)
    if not set(rule.ids(*Use)) <= set(course.assignments.values_list("pk", flat=True)):
        raise ValidationError(_("The rule names an assignment that this course does not have."))
    stored = StoredRule.objects.create(course=course, **{name: getattr(rule, name) for name in _SETTINGS})
    RulePart.objects.bulk_create(
        RulePart(rule=stored, assignment_id=pk, use=use, weight=weight, replaces_id=replaces)
        for pk, use, weight, replaces in rule.parts
    )


def rule_in_words(course: Course, rule: Rule | None) -> list[str]:
    """A sentence a line, for staff, students, files and the log alike."""
    if rule is None:
        return [_("The course has no rule, and so no overall grade.")]
    if rule.is_sum:
        return [_("The points of all assignments are added up.")]
    titles, shown, lines = dict(course.assignments.values_list("pk", "title")), TypedDecimalField.shown, []
    counted = [part for part in rule.parts if part.assignment_id in rule.weights]
    for pk, _use, weight, _replaces in counted:
        share = percent_of(weight, sum(part.weight for part in counted) or weight)
        values = {"title": titles[pk], "percent": shown(share)}
        if pk == rule.final_id and len(counted) > 1:
            lines.append(_("“%(title)s” is the final exam, and counts %(percent)s %%.") % values)
        else:
            lines.append(_("“%(title)s” counts %(percent)s %%.") % values)
        for resit in rule.with_resits(pk)[1:]:
            lines.append(_("For those who sit it, “%(title)s” takes its place.") % {"title": titles[resit]})
    if ids := rule.ids(Use.ADMISSION, Use.BOTH):
        values = {"percent": shown(rule.admission_percent), "titles": ", ".join(titles[pk] for pk in ids)}
        lines.append(_("Admission needs %(percent)s %% of the points in: %(titles)s.") % values)
    if ids := rule.ids(Use.BONUS, Use.BOTH):
        values = {"percent": shown(rule.bonus_percent), "titles": ", ".join(titles[pk] for pk in ids)}
        lines.append(_("A bonus of up to %(percent)s percentage points comes from: %(titles)s.") % values)
        can, cannot = _("It can turn a fail into a pass."), _("It cannot turn a fail into a pass.")
        lines.append(can if rule.bonus_can_pass else cannot)
    return lines
