from decimal import Decimal
from fractions import Fraction
from typing import Any

from django.conf import settings
from django.db import models, transaction
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from pruefstand.assignments.freeze import lock_assignment, require_changeable
from pruefstand.assignments.log import Event, record
from pruefstand.assignments.models import Assignment, PartMark
from pruefstand.assignments.records import State
from pruefstand.courses.models import Course
from pruefstand.courses.roster.office import CAMPUSONLINE, HISINONE, LSF
from pruefstand.reports.rules import Carried, Outcome, Use
from pruefstand.reports.scales import GERMAN, Grade, GradeScale

SCALE = Event("scale", _("Grade scale changed"))


class StoredScale(models.Model):
    """The grade scale of a course, or of one of its assignments."""

    course = models.ForeignKey(Course, on_delete=models.CASCADE, related_name="scales")
    assignment = models.OneToOneField(Assignment, null=True, on_delete=models.CASCADE, related_name="scale")
    # [label, minimum, passes] for each grade. The minimum is text, so that it never becomes a float.
    grades = models.JSONField()

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["course"], condition=models.Q(assignment=None), name="one_scale_a_course"
            )
        ]

    def __str__(self) -> str:
        return str(self.assignment or self.course)


class StoredRule(models.Model):
    """A `rules.Rule`. A course without one has no overall grade."""

    course = models.OneToOneField(Course, on_delete=models.CASCADE, related_name="rule")
    is_sum = models.BooleanField(default=False)
    admission_percent = models.DecimalField(max_digits=5, decimal_places=2, default=Decimal(50))
    bonus_percent = models.DecimalField(max_digits=5, decimal_places=2, default=Decimal(5))
    bonus_can_pass = models.BooleanField(default=False)

    def __str__(self) -> str:
        return str(self.course)


class RulePart(models.Model):
    rule = models.ForeignKey(StoredRule, on_delete=models.CASCADE, related_name="parts")
    assignment = models.OneToOneField(Assignment, on_delete=models.CASCADE, related_name="+")
    use = models.CharField(max_length=20, choices=Use.choices)
    weight = models.DecimalField(max_digits=6, decimal_places=2)
    replaces = models.ForeignKey(Assignment, null=True, on_delete=models.CASCADE, related_name="+")

    def __str__(self) -> str:
        return f"{self.assignment}: {self.use}"


class FinalGrade(models.Model):
    """A candidate's result as it was finalised. An amendment adds a row, and her last one holds."""

    assignment = models.ForeignKey(Assignment, on_delete=models.CASCADE, related_name="final_grades")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, on_delete=models.CASCADE, related_name="+")
    # As on the list that was signed, even if she leaves the course.
    last_name = models.TextField(blank=True)
    first_name = models.TextField(blank=True)
    student_number = models.TextField(blank=True)
    points = models.DecimalField(max_digits=9, decimal_places=2, null=True)
    max_points = models.DecimalField(max_digits=9, decimal_places=2)
    percent = models.DecimalField(max_digits=5, decimal_places=2, null=True)
    bonus = models.DecimalField(max_digits=5, decimal_places=2, null=True)
    grade = models.CharField(max_length=20, blank=True)
    grade_minimum = models.DecimalField(max_digits=5, decimal_places=2, default=Decimal(0))
    passes = models.BooleanField(default=False)
    state = models.CharField(max_length=20, choices=State.choices, blank=True)
    # The fields of `Carried`, with fractions as text.
    brought = models.JSONField()
    by = models.ForeignKey(settings.AUTH_USER_MODEL, null=True, on_delete=models.SET_NULL, related_name="+")
    at = models.DateTimeField(default=timezone.now)
    # Empty unless it is an amendment.
    reason = models.TextField(blank=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"{self.assignment}: {self.user} {self.grade or self.state}"

    @property
    def outcome(self) -> Outcome:
        grade = Grade(self.grade, self.grade_minimum, self.passes) if self.grade else None
        return Outcome(self.percent, grade, State(self.state) if self.state else None, bonus=self.bonus)

    @property
    def carried(self) -> Carried:
        fields: dict[str, Any] = {
            name: Fraction(value) if isinstance(value, str) else value for name, value in self.brought.items()
        }
        return Carried(**fields)


class Inspection(models.Model):
    """The window in which candidates see their grades and marked exams, and can object."""

    assignment = models.OneToOneField(Assignment, on_delete=models.CASCADE, related_name="inspection")
    opens_at = models.DateTimeField()
    closes_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"{self.assignment}: {self.opens_at} to {self.closes_at}"


class Objection(models.Model):
    mark = models.ForeignKey(PartMark, on_delete=models.CASCADE, related_name="objections")
    text = models.TextField()
    raised_at = models.DateTimeField()
    answer = models.TextField(blank=True)
    answered_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, null=True, on_delete=models.SET_NULL, related_name="+"
    )
    # None while it is open.
    answered_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"{self.mark} at {self.raised_at}"


class FilledCells(models.TextChoices):
    ASK = "ask", _("Hold the file back")
    KEEP = "keep", _("Keep what the list holds")
    REPLACE = "replace", _("Write the result from here")


class OfficeFile(models.Model):
    """An examination office's list, byte for byte as it came."""

    assignment = models.ForeignKey(Assignment, on_delete=models.CASCADE, related_name="office_files")
    name = models.CharField(max_length=255)
    content = models.BinaryField()
    layout = models.CharField(
        max_length=20, choices=[(LSF, "HIS LSF"), (HISINONE, "HISinOne"), (CAMPUSONLINE, "CAMPUSonline")]
    )
    # [text, remark] by key, for each code that differs from the layout's usual one.
    codes = models.JSONField(default=dict)
    filled_cells = models.CharField(max_length=10, choices=FilledCells.choices, default=FilledCells.ASK)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.name


def scale_of(course: Course, assignment: Assignment | None = None) -> GradeScale:
    """The assignment's own scale, or else the course's, or else the German one."""
    stored: dict[int | None, Any] = dict(course.scales.values_list("assignment_id", "grades"))
    grades = stored.get(assignment.pk if assignment else None) or stored.get(None)
    if not grades:
        return GERMAN
    return GradeScale(tuple(Grade(label, Decimal(minimum), passes) for label, minimum, passes in grades))


@transaction.atomic
def set_scale(course: Course, assignment: Assignment | None, scale: GradeScale | None) -> None:
    """None removes the scale, so that the next more general one applies."""
    if assignment:
        lock_assignment(assignment)
        require_changeable(assignment.pk)
    before = scale_of(course, assignment)
    if scale is None:
        StoredScale.objects.filter(course=course, assignment=assignment).delete()
    else:
        _store_scale(course, assignment, scale)
    if (after := scale_of(course, assignment)) != before:
        record(assignment or course, SCALE, before=_limits(before), after=_limits(after))


def pin_scale(course: Course, assignment: Assignment) -> None:
    """It keeps the scale that it has, whatever becomes of the course's."""
    _store_scale(course, assignment, scale_of(course, assignment))


def unpin_scale(course: Course, assignment: Assignment) -> None:
    """It follows the course's scale again, unless its own differs."""
    if scale_of(course, assignment) == scale_of(course):
        StoredScale.objects.filter(assignment=assignment).delete()


def _store_scale(course: Course, assignment: Assignment | None, scale: GradeScale) -> None:
    grades = [[grade.label, str(grade.minimum), grade.passes] for grade in scale.grades]
    StoredScale.objects.update_or_create(course=course, assignment=assignment, defaults={"grades": grades})


def _limits(scale: GradeScale) -> str:
    failed = " " + str(_("(failed)"))
    return "; ".join(
        f"{grade.label} ≥ {grade.minimum.normalize():f} %" + ("" if grade.passes else failed)
        for grade in scale.grades
    )
