from django.urls import path

from pruefstand.practice.views import attempt, browse, intermediate, plan

app_name = "practice"
urlpatterns = [
    path("", browse.front, name="front"),
    path("exercises/", browse.topic, name="topics"),
    path("topics/<slug:slug>/", browse.topic, name="topic"),
    path("exercises/<slug:slug>/", browse.exercise, name="exercise"),
    path("exercises/<slug:slug>/start/", attempt.start, name="start"),
    path("next/", attempt.practise_next, name="next"),
    path("attempts/<uuid:pk>/", attempt.attempt_page, name="attempt"),
    path("attempts/<uuid:pk>/solution/", attempt.solution, name="solution"),
    path("attempts/<uuid:pk>/self-mark/", attempt.self_mark, name="self-mark"),
    path("attempts/<uuid:pk>/values/<str:name>/", intermediate.intermediate, name="intermediate"),
    path("search/", browse.search, name="search"),
    path("formulas/", browse.formulas, name="formula-sheets"),
    path("formulas/<slug:slug>/", browse.formulas, name="formulas"),
    path("progress/", browse.progress, name="progress"),
    path("skills/", plan.skills, name="skills"),
    path("plan/", plan.plan, name="plan"),
    path("history/", browse.history, name="history"),
]
