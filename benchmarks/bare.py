"""The baseline of a save: Django with no middleware, and a view that writes one row of a small table."""

import sys
from uuid import uuid4

from django.apps import apps
from django.conf import settings
from django.core.wsgi import get_wsgi_application
from django.http import HttpRequest, HttpResponse
from django.urls import path
from django.utils import timezone
from granian import Granian
from granian.constants import Interfaces

from pruefstand import data_folder, environment


def write(request: HttpRequest) -> HttpResponse:
    apps.get_model("accounts.Tally").objects.create(key=uuid4().hex, expires_at=timezone.now())
    return HttpResponse("ok", headers={"Content-Length": "2"})


urlpatterns = [path("", write), path("healthz", write)]

if __name__ == "__main__":
    port, workers = map(int, sys.argv[1:])
    Granian(
        "benchmarks.bare:application",
        port=port,
        interface=Interfaces.WSGI,
        workers=workers,
        blocking_threads=1,
    ).serve()
else:
    database = environment.database(data_folder.locate())
    settings.configure(
        ROOT_URLCONF=__name__,
        INSTALLED_APPS=["pruefstand.accounts", "django.contrib.auth", "django.contrib.contenttypes"],
        ALLOWED_HOSTS=["127.0.0.1"],
        DATABASES={"default": database},
    )
    application = get_wsgi_application()
