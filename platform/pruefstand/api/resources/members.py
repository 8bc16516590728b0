from typing import Any

from django.db import transaction
from django.shortcuts import get_object_or_404
from django.utils.translation import get_language
from rest_framework import serializers as s
from rest_framework.request import Request
from rest_framework.response import Response

from pruefstand.api.endpoint import Endpoint, operation
from pruefstand.api.resources.courses import RoleField
from pruefstand.courses import services
from pruefstand.courses.enrolment import enrol
from pruefstand.courses.models import Membership, Role
from pruefstand.courses.roster import Person, RosterError
from pruefstand.courses.roster.reader import checked_people


class MemberSerializer(s.Serializer[Membership]):
    id = s.IntegerField()
    role = RoleField()
    first_name = s.CharField(source="user.first_name")
    last_name = s.CharField(source="user.last_name")
    email = s.CharField(source="user.email", allow_null=True)
    student_number = s.CharField()
    group = s.CharField(allow_null=True)
    is_waiting = s.BooleanField(help_text="She has yet to prove that the address is hers.")
    extra_time_percent = s.SerializerMethodField(help_text="Shown to instructors.")

    def get_extra_time_percent(self, member: Membership) -> int | None:
        return member.extra_time_percent if self.context["reader"].is_instructor else None


class MemberChangeSerializer(s.Serializer[Any]):
    role = RoleField()
    student_number = s.CharField(max_length=40, allow_blank=True)
    group = s.CharField(max_length=100, allow_null=True, help_text="A new name makes a new group.")
    extra_time_percent = s.IntegerField(min_value=0, max_value=services.MAX_EXTRA_TIME_PERCENT)


class PersonSerializer(s.Serializer[Any]):
    first_name = s.CharField(default="", allow_blank=True)
    last_name = s.CharField(default="", allow_blank=True)
    email = s.CharField(default="", allow_blank=True)
    student_number = s.CharField(default="", allow_blank=True)
    group = s.CharField(default="", allow_blank=True)


class EnrolmentSerializer(s.Serializer[Any]):
    people = PersonSerializer(many=True)


class EnrolledSerializer(s.Serializer[Any]):
    added = s.IntegerField()
    changed = s.IntegerField()
    unchanged = s.IntegerField()


class MemberQuery(s.Serializer[Any]):
    search = s.CharField(default="", max_length=100)


class Members(Endpoint):
    @operation("enrolment.list", "A course's people (tutors)", MemberSerializer(many=True), query=MemberQuery)
    def get(self, request: Request, course_id: int) -> Response:
        reader = self.member(Role.TUTOR)
        found = services.in_list_order(services.find_members(reader.course, self.sent(MemberQuery)["search"]))
        return self.paged(MemberSerializer, found, reader=reader)

    @operation(
        "enrolment.add",
        "Enrol students as a list's import does: all or none (instructors)",
        EnrolledSerializer,
        takes=EnrolmentSerializer,
    )
    def post(self, request: Request, course_id: int) -> Response:
        course = self.member(Role.INSTRUCTOR).course
        rows = self.sent(EnrolmentSerializer)["people"]
        try:
            plan = enrol(course, checked_people(Person(**row, line=n) for n, row in enumerate(rows, start=1)))
        except RosterError as error:
            raise s.ValidationError({"people": [p.text[get_language()] for p in error.problems]}) from error
        return Response(EnrolledSerializer(plan).data)


class OneMember(Endpoint):
    def found(self, reader: Membership) -> Membership:
        return get_object_or_404(services.find_members(reader.course), pk=self.kwargs["member_id"])

    @operation("enrolment.read", "One member (tutors)", MemberSerializer)
    def get(self, request: Request, course_id: int, member_id: int) -> Response:
        reader = self.member(Role.TUTOR)
        return Response(MemberSerializer(self.found(reader), context={"reader": reader}).data)

    @operation(
        "enrolment.change", "Change a member (instructors)", MemberSerializer, takes=MemberChangeSerializer
    )
    def patch(self, request: Request, course_id: int, member_id: int) -> Response:
        reader = self.member(Role.INSTRUCTOR)
        member, sent = self.found(reader), self.sent(MemberChangeSerializer)
        with transaction.atomic():
            if name := sent.get("group"):
                known = reader.course.groups.filter(name=name).first()
                sent["group"] = known or services.save_group(reader.course, name)
            services.update_member(member, by=self.user, **sent)
        return Response(MemberSerializer(member, context={"reader": reader}).data)

    @operation("enrolment.remove", "Remove a member; her work is kept (instructors)", status=204)
    def delete(self, request: Request, course_id: int, member_id: int) -> Response:
        services.remove_member(self.found(self.member(Role.INSTRUCTOR)))
        return Response(status=204)
