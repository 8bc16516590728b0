from typing import Any

from django.conf import settings
from django.core.exceptions import PermissionDenied
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers as s
from rest_framework.request import Request
from rest_framework.response import Response

from pruefstand.accounts.models import User
from pruefstand.api.endpoint import Endpoint, operation
from pruefstand.courses import joining, services
from pruefstand.courses.models import Course, Membership, Role

_ROLES = {role.name.lower(): role for role in Role}


@extend_schema_field({"type": "string", "enum": list(_ROLES)})
class RoleField(s.Field[Any, Any, Any, Any]):
    def to_internal_value(self, data: Any) -> Role:
        return _ROLES[s.ChoiceField(list(_ROLES)).to_internal_value(data)]

    def to_representation(self, value: int) -> str:
        return Role(value).name.lower()


class AccountSerializer(s.Serializer[User]):
    id = s.IntegerField()
    email = s.CharField(allow_null=True)
    first_name = s.CharField()
    last_name = s.CharField()
    can_teach = s.BooleanField()


class CourseSerializer(s.Serializer[Membership]):
    id = s.IntegerField(source="course_id")
    title = s.CharField(source="course.title")
    term = s.CharField(source="course.term")
    time_zone = s.CharField(source="course.time_zone")
    role = RoleField(help_text="Yours.")
    join_code = s.SerializerMethodField(help_text="Shown to instructors.")

    def get_join_code(self, membership: Membership) -> str | None:
        return membership.course.join_code if membership.is_instructor else None


class CourseSettingsSerializer(s.ModelSerializer[Course]):
    joining_by_code = s.BooleanField(required=False, help_text="Switching it on again makes a new code.")

    class Meta:
        model = Course
        fields = ("title", "term", "time_zone", "joining_by_code")


class JoinSerializer(s.Serializer[Any]):
    code = s.CharField(max_length=40)


def _set_joining(course: Course, is_open: bool | None) -> None:
    if is_open is not None and is_open != bool(course.join_code):
        (joining.renew_join_code if is_open else joining.close_joining)(course)


class Me(Endpoint):
    @operation("account.read", "Whose token this is", AccountSerializer)
    def get(self, request: Request) -> Response:
        return Response(AccountSerializer(self.user).data)


class Courses(Endpoint):
    @operation("courses.list", "Your courses", CourseSerializer(many=True))
    def get(self, request: Request) -> Response:
        places = Membership.objects.admitted().filter(user=self.user).select_related("course")
        return self.paged(CourseSerializer, places.order_by("course_id"))

    @operation(
        "courses.create", "Create a course", CourseSerializer, takes=CourseSettingsSerializer, status=201
    )
    def post(self, request: Request) -> Response:
        if not self.user.can_teach:
            raise PermissionDenied
        sent = self.sent(CourseSettingsSerializer)
        sent.setdefault("time_zone", settings.TIME_ZONE)
        is_open = sent.pop("joining_by_code", None)
        course = services.create_course(self.user, **sent)
        _set_joining(course, is_open)
        return Response(CourseSerializer(course.memberships.get()).data, 201)


class Join(Endpoint):
    @operation("courses.join", "Join a course by its code", CourseSerializer, takes=JoinSerializer)
    def post(self, request: Request) -> Response:
        membership = joining.join(self.user, self.sent(JoinSerializer)["code"])
        if membership.is_waiting:
            raise PermissionDenied
        return Response(CourseSerializer(membership).data)


class OneCourse(Endpoint):
    @operation("courses.read", "One of your courses", CourseSerializer)
    def get(self, request: Request, course_id: int) -> Response:
        return Response(CourseSerializer(self.member(Role.STUDENT)).data)

    @operation("courses.change", "Change it (instructors)", CourseSerializer, takes=CourseSettingsSerializer)
    def patch(self, request: Request, course_id: int) -> Response:
        membership = self.member(Role.INSTRUCTOR)
        course, sent = membership.course, self.sent(CourseSettingsSerializer)
        is_open = sent.pop("joining_by_code", None)
        for name, value in sent.items():
            setattr(course, name, value)
        course.full_clean()
        course.save(update_fields=list(sent))
        _set_joining(course, is_open)
        return Response(CourseSerializer(membership).data)
