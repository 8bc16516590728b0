"""A course's own exercises, written as the editor writes them: a draft, its check, a version."""

from typing import Any

from django.db import transaction
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers as s
from rest_framework.request import Request
from rest_framework.response import Response

from exercises.format.source import MAX_BYTES
from pruefstand.api.endpoint import Endpoint, operation
from pruefstand.api.errors import Conflict
from pruefstand.api.resources.jobs import JobSerializer
from pruefstand.authoring import drafts, releasing
from pruefstand.authoring.models import ExerciseDraft
from pruefstand.authoring.publishing import own_exercises
from pruefstand.courses.models import Role


class DraftProblemSerializer(s.Serializer[Any]):
    message = s.CharField()
    line = s.IntegerField(allow_null=True)
    seed = s.IntegerField(allow_null=True)


class DraftSummarySerializer(s.Serializer[ExerciseDraft]):
    id = s.IntegerField()
    exercise_id = s.IntegerField(allow_null=True, help_text="Null until it is first published.")
    revision = s.IntegerField()
    has_changes = s.BooleanField()


class DraftSerializer(DraftSummarySerializer):
    yaml = s.CharField(source="source")
    problems = s.SerializerMethodField(help_text="Null until this text is checked. Empty if it has passed.")

    @extend_schema_field(DraftProblemSerializer(many=True, allow_null=True))
    def get_problems(self, draft: ExerciseDraft) -> Any:
        check = releasing.last_check(draft)
        if check is None or not releasing.is_current(check, draft):
            return None
        return DraftProblemSerializer(check.result["problems"], many=True).data


class NewDraftSerializer(s.Serializer[Any]):
    yaml = s.CharField(max_length=MAX_BYTES, trim_whitespace=False)


class DraftTextSerializer(NewDraftSerializer):
    revision = s.IntegerField(help_text="The one that this text builds on.")


class PublishingSerializer(s.Serializer[Any]):
    note = s.CharField(max_length=300, allow_blank=True, default="")


class Drafts(Endpoint):
    @operation("drafts.list", "A course's drafts (tutors)", DraftSummarySerializer(many=True))
    def get(self, request: Request, course_id: int) -> Response:
        found = self.member(Role.TUTOR).course.exercise_drafts.select_related("base").order_by("pk")
        return self.paged(DraftSummarySerializer, found)

    @operation("drafts.create", "Begin an exercise", DraftSerializer, takes=NewDraftSerializer, status=201)
    def post(self, request: Request, course_id: int) -> Response:
        course, source = self.member(Role.TUTOR).course, self.sent(NewDraftSerializer)["yaml"]
        with transaction.atomic():
            draft = drafts.start_draft(course, self.user)
            drafts.save_draft(draft, source, draft.revision, "", self.user)
        return Response(DraftSerializer(draft).data, 201)


class DraftOfExercise(Endpoint):
    @operation("drafts.open", "Open the draft of one of the course's own exercises", DraftSerializer)
    def post(self, request: Request, course_id: int, exercise_id: int) -> Response:
        course = self.member(Role.TUTOR).course
        exercise = get_object_or_404(own_exercises(course), pk=exercise_id)
        return Response(DraftSerializer(drafts.draft_of(course, exercise)).data)


class _OfDraft(Endpoint):
    def draft(self) -> ExerciseDraft:
        return get_object_or_404(self.member(Role.TUTOR).course.exercise_drafts, pk=self.kwargs["draft_id"])


class OneDraft(_OfDraft):
    @operation("drafts.read", "Its YAML, and what the check has found", DraftSerializer)
    def get(self, request: Request, course_id: int, draft_id: int) -> Response:
        return Response(DraftSerializer(self.draft()).data)

    @operation("drafts.save", "Replace its YAML", DraftSerializer, takes=DraftTextSerializer)
    def post(self, request: Request, course_id: int, draft_id: int) -> Response:
        draft, sent = self.draft(), self.sent(DraftTextSerializer)
        try:
            drafts.save_draft(draft, sent["yaml"], sent["revision"], "", self.user)
        except drafts.Overtaken:
            message = _("%(name)s has saved this draft meanwhile, so your last changes are not in it.")
            raise Conflict(message % {"name": draft.saved_by or _("Somebody")}) from None
        return Response(DraftSerializer(draft).data)


class DraftCheck(_OfDraft):
    @operation("drafts.check", "Check it on 1,000 variants", JobSerializer, status=202)
    def post(self, request: Request, course_id: int, draft_id: int) -> Response:
        return Response(JobSerializer(releasing.start_check(self.draft(), self.user)).data, 202)


class DraftPublication(_OfDraft):
    @operation("drafts.publish", "Publish the checked text", DraftSerializer, takes=PublishingSerializer)
    def post(self, request: Request, course_id: int, draft_id: int) -> Response:
        draft = self.draft()
        releasing.publish_checked(draft, self.user, self.sent(PublishingSerializer)["note"])
        return Response(DraftSerializer(draft).data)
