from django.urls import path

from pruefstand.assignments.views import admission, invigilating, overview, room, setting, sitting

app_name = "assignments"
urlpatterns = [
    path("assignments/", overview.assignment_list, name="list"),
    path("assignments/new/", setting.settings, name="create"),
    path("assignments/<int:pk>/", overview.detail, name="detail"),
    path("assignments/<int:pk>/start/", overview.start, name="start"),
    path("assignments/<int:pk>/preview/", overview.preview, name="preview"),
    path("assignments/<int:pk>/settings/", setting.settings, name="settings"),
    path("assignments/<int:pk>/state/", setting.change_state, name="state"),
    path("assignments/<int:pk>/tasks/", setting.arrange, name="arrange"),
    path("assignments/<int:pk>/tasks/new/", setting.pick, name="pick"),
    path("assignments/<int:pk>/tasks/<int:slot_id>/", setting.pick, name="pool"),
    path("assignments/<int:pk>/monitor/", invigilating.monitor, name="monitor"),
    path("assignments/<int:pk>/monitor/<int:member_id>/", invigilating.student, name="student"),
    path("assignments/<int:pk>/invigilate/", room.invigilate, name="invigilate"),
    path("assignments/<int:pk>/admission/", admission.admission, name="admission"),
    path("assignments/<int:pk>/<slug:secret>.seb", admission.configuration, name="exam-browser"),
    path("assignments/<int:pk>/quit/", admission.quit_link, name="quit"),
    path("assignments/<int:pk>/late/", invigilating.late_list, name="late"),
    *sitting.routes("sittings/"),
]
