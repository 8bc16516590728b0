from typing import Any
from uuid import UUID

from django.http import FileResponse
from django.shortcuts import get_object_or_404
from rest_framework import serializers as s
from rest_framework.request import Request
from rest_framework.response import Response

from pruefstand.api.endpoint import Endpoint, operation
from pruefstand.courses.models import Role
from pruefstand.jobs.models import Job, JobFile, State
from pruefstand.jobs.services import visible_jobs
from pruefstand.jobs.views import file_response


class FileSerializer(s.Serializer[JobFile]):
    id = s.IntegerField()
    name = s.CharField()
    content_type = s.CharField()
    size = s.IntegerField()


class JobSerializer(s.Serializer[Job]):
    id = s.UUIDField()
    kind = s.CharField()
    state = s.ChoiceField(State.choices)
    done = s.IntegerField()
    total = s.IntegerField()
    error = s.CharField()
    created_at = s.DateTimeField()
    finished_at = s.DateTimeField(allow_null=True)
    files = FileSerializer(many=True, source="outputs")


class Jobs(Endpoint):
    @operation("jobs.list", "Your jobs in a course, the newest first", JobSerializer(many=True))
    def get(self, request: Request, course_id: int) -> Response:
        return self.paged(JobSerializer, visible_jobs(self.member(Role.STUDENT)))


class OneJob(Endpoint):
    @operation("jobs.read", "Its progress and its files", JobSerializer)
    def get(self, request: Request, course_id: int, job_id: UUID) -> Response:
        return Response(
            JobSerializer(get_object_or_404(visible_jobs(self.member(Role.STUDENT)), pk=job_id)).data
        )


class JobDownload(Endpoint):
    def perform_content_negotiation(self, request: Request, force: bool = False) -> Any:
        """A client may well ask for the file's own type."""
        return super().perform_content_negotiation(request, force=True)

    @operation("jobs.download", "One of its files", bytes, status=(200, "*/*"))
    def get(self, request: Request, course_id: int, job_id: UUID, file_id: int) -> FileResponse:
        return file_response(self.member(Role.STUDENT), job_id, file_id)
