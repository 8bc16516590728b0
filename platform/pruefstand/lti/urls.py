from django.urls import path

from pruefstand.lti.views import launching, status

app_name = "lti"
urlpatterns = [
    path("lti/keys/", launching.keys, name="keys"),
    path("lti/login/", launching.login, name="login"),
    path("lti/launch/", launching.launch, name="launch"),
    path("lti/enter/<slug:ticket>/", launching.enter, name="enter"),
    path("lti/register/<str:invitation>/", launching.register, name="register"),
    path("courses/<int:course_id>/platform/", status.status, name="status"),
]
