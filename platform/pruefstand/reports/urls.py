from django.urls import path

from pruefstand.reports.views import exports, pages, scale

app_name = "reports"
urlpatterns = [
    path("", pages.gradebook, name="gradebook"),
    path("parts/", pages.parts, name="parts"),
    path("students/<int:pk>/", pages.student, name="student"),
    path("scale/", scale.edit, name="scale"),
    path("export/", exports.start, name="export"),
]
