from django.urls import path

from pruefstand.authoring.views import library

app_name = "authoring"
urlpatterns = [
    path("", library.exercise_list, name="list"),
]
