from typing import Any

from django.shortcuts import get_object_or_404
from django.utils.translation import get_language
from rest_framework import serializers as s
from rest_framework.request import Request
from rest_framework.response import Response

from exercises.models import StoredExercise
from exercises.notation.search import matches, search_terms
from pruefstand.api.endpoint import Endpoint, operation
from pruefstand.courses.library import available_exercises
from pruefstand.courses.models import Role


class ExerciseSerializer(s.Serializer[StoredExercise]):
    id = s.IntegerField()
    slug = s.CharField()
    topic = s.CharField()
    title = s.SerializerMethodField()
    summary = s.SerializerMethodField()
    part_count = s.IntegerField()
    max_points = s.FloatField()

    def get_title(self, exercise: StoredExercise) -> str:
        return exercise.title[get_language()]

    def get_summary(self, exercise: StoredExercise) -> str:
        return exercise.summary[get_language()]


class ExerciseQuery(s.Serializer[Any]):
    topic = s.CharField(required=False, max_length=60)
    search = s.CharField(required=False, max_length=200)


class Bank(Endpoint):
    @operation("exercises.list", "The bank", ExerciseSerializer(many=True), query=ExerciseQuery)
    def get(self, request: Request) -> Response:
        query = self.sent(ExerciseQuery)
        terms = search_terms(query.get("search", ""))
        found = [
            exercise
            for exercise in StoredExercise.objects.in_bank().order_by("topic", "slug")
            if query.get("topic", exercise.topic) == exercise.topic
            if not terms or matches(terms, exercise.search_text)
        ]
        return self.paged(ExerciseSerializer, found)


class BankExercise(Endpoint):
    @operation("exercises.read", "One exercise of the bank", ExerciseSerializer)
    def get(self, request: Request, slug: str) -> Response:
        return Response(
            ExerciseSerializer(get_object_or_404(StoredExercise.objects.in_bank(), slug=slug)).data
        )


class CourseExercises(Endpoint):
    @operation("exercises.available", "What a course may set (tutors)", ExerciseSerializer(many=True))
    def get(self, request: Request, course_id: int) -> Response:
        return self.paged(
            ExerciseSerializer, available_exercises(self.member(Role.TUTOR).course).order_by("pk")
        )
