from django.urls import path

from pruefstand.printing import views

app_name = "printing"
urlpatterns = [
    path("assignments/<int:pk>/print/", views.start, name="start"),
    path("assignments/<int:pk>/archive/", views.archive, name="archive"),
]
