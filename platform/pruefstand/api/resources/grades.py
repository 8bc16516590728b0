from typing import Any

from django.utils.translation import gettext as _
from rest_framework import serializers as s
from rest_framework.request import Request
from rest_framework.response import Response

from pruefstand.api.endpoint import Endpoint, operation
from pruefstand.api.resources.jobs import JobSerializer
from pruefstand.assignments.models import Scoring
from pruefstand.courses.models import Course, Role
from pruefstand.jobs.services import enqueue
from pruefstand.reports.exports import FORMATS, can_export
from pruefstand.reports.forms import SelectionForm
from pruefstand.reports.gradebook import Gradebook, Row, build_gradebook
from pruefstand.reports.jobs import export_grades
from pruefstand.reports.selection import Order, Scope, Selection


class SelectionSerializer(s.Serializer[Any]):
    show = s.CharField(
        required=False, help_text=f"An assignment's id, for its tasks; or one of {', '.join(Scope.values)}."
    )
    scoring = s.ChoiceField(Scoring.choices, required=False, help_text="In place of each assignment's own.")
    order = s.ChoiceField(Order.choices, required=False)
    search = s.CharField(required=False, max_length=100)


class ExportSerializer(SelectionSerializer):
    format = s.ChoiceField(list(FORMATS))
    of_parts = s.BooleanField(default=False, help_text="The analysis of one assignment's questions.")


class ScoreSerializer(s.Serializer[Any]):
    points = s.DecimalField(9, 2, allow_null=True, help_text="Null if nothing was handed in.")
    max_points = s.DecimalField(9, 2)
    open_reviews = s.IntegerField()
    in_progress = s.BooleanField()
    state = s.CharField(allow_null=True, help_text="In place of the points.")


class CellSerializer(ScoreSerializer):
    id = s.IntegerField(help_text="Of the assignment, or of the task.")
    title = s.CharField()


class GradeRowSerializer(s.Serializer[Any]):
    member_id = s.IntegerField(source="membership_id")
    user_id = s.IntegerField()
    last_name = s.CharField()
    first_name = s.CharField()
    email = s.CharField()
    student_number = s.CharField(source="number")
    group = s.CharField()
    scores = CellSerializer(many=True)
    total = ScoreSerializer()
    percent = s.DecimalField(5, 2, allow_null=True, help_text="Null unless the total is final.")
    grade = s.CharField(allow_null=True, help_text="Of several assignments, only by the course's rule.")
    state = s.CharField(allow_null=True, help_text="In place of a grade, such as `absent`.")
    bonus = s.DecimalField(5, 2, allow_null=True, help_text="The part of `percent` that is bonus.")

    def to_representation(self, instance: Row) -> dict[str, Any]:
        book: Gradebook = self.context["book"]
        scores = [
            score._asdict() | {"id": column.pk, "title": column.title, "max_points": column.max_points}
            for column, score in zip(book.columns, instance.scores, strict=True)
        ]
        return super().to_representation(
            instance.student._asdict()
            | {
                "scores": scores,
                "total": instance.total._asdict() | {"max_points": book.max_points},
                "percent": instance.percent,
                "grade": instance.grade and instance.grade.label,
                "state": instance.outcome.state,
                "bonus": instance.outcome.bonus,
            }
        )


def _selected(course: Course, query: dict[str, Any]) -> Selection:
    form = SelectionForm(course, query)
    if selection := form.selection():
        return selection
    raise s.ValidationError({name: [str(error) for error in errors] for name, errors in form.errors.items()})


class Grades(Endpoint):
    @operation(
        "grades.list", "The gradebook (tutors)", GradeRowSerializer(many=True), query=SelectionSerializer
    )
    def get(self, request: Request, course_id: int) -> Response:
        book = build_gradebook(_selected(self.member(Role.TUTOR).course, self.sent(SelectionSerializer)))
        return self.paged(GradeRowSerializer, book.rows, book=book)


class Exports(Endpoint):
    @operation(
        "grades.export",
        "Queue a job that writes a file (tutors)",
        JobSerializer,
        takes=ExportSerializer,
        status=202,
    )
    def post(self, request: Request, course_id: int) -> Response:
        course, query = self.member(Role.TUTOR).course, self.sent(ExportSerializer)
        name, of_parts = query.pop("format"), query.pop("of_parts")
        if not can_export(_selected(course, query), name, of_parts=of_parts):
            raise s.ValidationError({"of_parts": _("This needs one assignment, and no Moodle file.")})
        job = enqueue(
            export_grades, self.user, course, {"query": query, "format": name, "of_parts": of_parts}
        )
        return Response(JobSerializer(job).data, 202)
