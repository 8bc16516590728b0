from django.urls import path

from pruefstand.assignments.views import overview, sitting

app_name = "mock"
urlpatterns = [
    path("", overview.mock_detail, name="detail"),
    path("start/", overview.mock_start, name="start"),
    *sitting.routes(""),
    sitting.self_mark_route(),
]
