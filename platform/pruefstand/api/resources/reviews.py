"""Marks that a person decides, the inspection, and objections."""

from typing import Any

from django.shortcuts import get_object_or_404
from django.utils import timezone
from django.utils.translation import get_language
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers as s
from rest_framework.request import Request
from rest_framework.response import Response

from pruefstand.api.endpoint import Endpoint, operation
from pruefstand.api.resources.grade_rules import ReasonSerializer, ScaleSerializer
from pruefstand.api.resources.results import ExamResultSerializer
from pruefstand.api.sheets import AnswerField, SheetSerializer, sheet_data
from pruefstand.assignments.access import assignment_of
from pruefstand.assignments.log import MAX_REASON
from pruefstand.assignments.marking import tasks_of
from pruefstand.assignments.models import PartMark
from pruefstand.assignments.sheets import marked_sheet
from pruefstand.courses.models import Membership, Role
from pruefstand.reports import inspection
from pruefstand.reports.models import scale_of
from pruefstand.reviews import decisions, objections
from pruefstand.reviews.queue import marks_of, open_marks


class MarkPlaceSerializer(s.Serializer[Any]):
    id = s.IntegerField()
    sitting_id = s.UUIDField(source="task.sitting_id")
    task = s.IntegerField(source="task.slot.position")
    part = s.CharField()


class PartMarkSerializer(MarkPlaceSerializer):
    answer = AnswerField(allow_null=True)
    automatic_status = s.CharField(source="status")
    points = s.DecimalField(
        10, 6, source="decided_points", allow_null=True, help_text="The exercise's own. Null while open."
    )
    max_points = s.DecimalField(10, 6)
    manual_points = s.DecimalField(10, 6, allow_null=True)
    comment = s.CharField()
    void = s.CharField()
    stamp = s.SerializerMethodField(help_text="Stands for the mark as it is.")

    def get_stamp(self, mark: PartMark) -> str:
        return decisions.stamp(mark)


class MarkQuerySerializer(s.Serializer[Any]):
    sitting_id = s.UUIDField(
        required=False, help_text="All marks of this attempt, in place of the open ones."
    )


class DecisionSerializer(s.Serializer[Any]):
    points = s.DecimalField(10, 6, allow_null=True, help_text="Null returns to the automatic mark.")
    reason = s.CharField(max_length=MAX_REASON)
    comment = s.CharField(
        required=False, allow_blank=True, max_length=MAX_REASON, help_text="For the student."
    )
    stamp = s.CharField(required=False, help_text="Refuses to overwrite a mark that has changed since.")
    for_the_wording = s.BooleanField(
        default=False, help_text="Holds for the same wording later, as in the queue."
    )


class Marks(Endpoint):
    @operation(
        "reviews.list", "The open reviews (tutors)", PartMarkSerializer(many=True), query=MarkQuerySerializer
    )
    def get(self, request: Request, course_id: int) -> Response:
        course, sitting_id = self.member(Role.TUTOR).course, self.sent(MarkQuerySerializer).get("sitting_id")
        marks = marks_of(course).filter(task__sitting=sitting_id) if sitting_id else open_marks(course)
        return self.paged(PartMarkSerializer, marks.select_related("task__slot").order_by("pk"))


class OneMark(Endpoint):
    @operation(
        "reviews.decide",
        "Decide or change a mark (tutors); amend it (instructors)",
        PartMarkSerializer,
        takes=DecisionSerializer,
    )
    def post(self, request: Request, course_id: int, mark_id: int) -> Response:
        mark = get_object_or_404(marks_of(self.member(Role.TUTOR).course), pk=mark_id)
        sent: dict[str, Any] = {"comment": mark.comment} | self.sent(DecisionSerializer)
        decisions.override(mark, sent.pop("stamp", decisions.stamp(mark)), self.user, **sent)
        mark.refresh_from_db()
        return Response(PartMarkSerializer(mark).data)


class WindowSerializer(s.Serializer[Any]):
    opens_at = s.DateTimeField(allow_null=True)
    closes_at = s.DateTimeField(allow_null=True)


class WindowChangeSerializer(WindowSerializer, ReasonSerializer):
    pass


class InspectionSerializer(s.Serializer[Any]):
    window = WindowSerializer(allow_null=True)
    result = ExamResultSerializer(
        allow_null=True, help_text="Yours, like all below, while the window is open."
    )
    scale = ScaleSerializer(allow_null=True)
    tasks = s.SerializerMethodField()
    marks = MarkPlaceSerializer(many=True, help_text="Those that you can object to.")

    @extend_schema_field(SheetSerializer(many=True))
    def get_tasks(self, shown: dict[str, Any]) -> Any:
        return [
            sheet_data(marked_sheet(task, get_language()), with_solution=False) for task in shown["tasks"]
        ]


def _inspection(reader: Membership, assignment_id: int) -> Response:
    assignment = assignment_of(reader, assignment_id)
    result, sitting = objections.inspected(assignment, reader, timezone.now())
    tasks = list(tasks_of(sitting).prefetch_related("marks")) if sitting else []
    shown = {
        "window": inspection.window_of(assignment),
        "result": result,
        "scale": result and scale_of(reader.course, assignment),
        "tasks": tasks,
        "marks": [mark for task in tasks for mark in task.marks.all()],
    }
    return Response(InspectionSerializer(shown).data)


class Inspecting(Endpoint):
    @operation("reviews.inspect", "Your grade, the scale and your marked exam", InspectionSerializer)
    def get(self, request: Request, course_id: int, assignment_id: int) -> Response:
        return _inspection(self.member(Role.STUDENT), assignment_id)

    @operation(
        "reviews.set_window",
        "Set the time of the inspection (instructors)",
        InspectionSerializer,
        takes=WindowChangeSerializer,
    )
    def post(self, request: Request, course_id: int, assignment_id: int) -> Response:
        member = self.member(Role.INSTRUCTOR)
        inspection.set_window(
            assignment_of(member, assignment_id), by=self.user, **self.sent(WindowChangeSerializer)
        )
        return _inspection(member, assignment_id)


class ObjectionSerializer(s.Serializer[Any]):
    id = s.IntegerField()
    mark = MarkPlaceSerializer()
    text = s.CharField()
    raised_at = s.DateTimeField()
    answer = s.CharField()
    answered_at = s.DateTimeField(allow_null=True, help_text="Null while it is open.")


class ObjectionTextSerializer(s.Serializer[Any]):
    text = s.CharField(max_length=objections.MAX_TEXT)


class ReplySerializer(ObjectionTextSerializer):
    points = s.DecimalField(10, 6, default=None, allow_null=True, help_text="Null leaves the mark as it is.")


class Objections(Endpoint):
    @operation("reviews.objections", "Your objections; for staff, all", ObjectionSerializer(many=True))
    def get(self, request: Request, course_id: int) -> Response:
        reader = self.member(Role.STUDENT)
        found = objections.objections_in(reader.course)
        return self.paged(
            ObjectionSerializer,
            found if reader.is_tutor else found.filter(mark__task__sitting__user=self.user),
        )


class Objecting(Endpoint):
    @operation(
        "reviews.object",
        "Object to a mark of yours",
        ObjectionSerializer,
        takes=ObjectionTextSerializer,
        status=201,
    )
    def post(self, request: Request, course_id: int, mark_id: int) -> Response:
        mark = get_object_or_404(
            marks_of(self.member(Role.STUDENT).course), pk=mark_id, task__sitting__user=self.user
        )
        raised = objections.raise_objection(mark, self.sent(ObjectionTextSerializer)["text"], timezone.now())
        return Response(ObjectionSerializer(raised).data, 201)


class Replying(Endpoint):
    @operation("reviews.reply", "Answer an objection (tutors)", ObjectionSerializer, takes=ReplySerializer)
    def post(self, request: Request, course_id: int, objection_id: int) -> Response:
        objection = get_object_or_404(
            objections.objections_in(self.member(Role.TUTOR).course), pk=objection_id
        )
        objections.answer_objection(objection, self.user, now=timezone.now(), **self.sent(ReplySerializer))
        return Response(ObjectionSerializer(objection).data)
