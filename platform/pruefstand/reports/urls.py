from django.urls import path

from pruefstand.reports.views import exports, office, pages, results, rule, scale

app_name = "reports"
urlpatterns = [
    path("", pages.gradebook, name="gradebook"),
    path("parts/", pages.parts, name="parts"),
    path("students/<int:pk>/", pages.student, name="student"),
    path("scale/", scale.edit, name="scale"),
    path("rule/", rule.edit, name="rule"),
    path("results/<int:pk>/", results.overview, name="results"),
    path("results/<int:pk>/students/<int:member_id>/", results.candidate, name="candidate"),
    path("results/<int:pk>/void/", results.void, name="void"),
    path("results/<int:pk>/inspection/", results.inspection_window, name="inspection"),
    path("results/<int:pk>/office/", office.page, name="office"),
    path("export/", exports.start, name="export"),
]
