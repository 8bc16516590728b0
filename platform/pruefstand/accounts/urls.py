from django.contrib.auth.views import LogoutView
from django.urls import path

from pruefstand.accounts import views

app_name = "accounts"
urlpatterns = [
    path("", views.profile, name="profile"),
    path("password/", views.change_password, name="password"),
    path("reset/", views.reset_password, name="reset"),
    path("reset/<slug:token>/", views.set_password, name="set-password"),
    path("sign-in/", views.sign_in, name="sign-in"),
    path("sign-up/", views.sign_up, name="sign-up"),
    path("sign-out/", LogoutView.as_view(), name="sign-out"),
]
