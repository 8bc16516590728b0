"""The baseline of a save: Django with no middleware, and a view that writes one row."""

import sys

from django.conf import settings
from django.core.wsgi import get_wsgi_application
from django.db import connection
from django.http import HttpRequest, HttpResponse
from django.urls import path
from granian import Granian
from granian.constants import Interfaces

from pruefstand import data_folder, environment


def write(request: HttpRequest) -> HttpResponse:
    with connection.cursor() as cursor:
        cursor.execute("INSERT INTO bare VALUES (%s)", [request.POST["text"]])
    return HttpResponse("ok", headers={"Content-Length": "2"})


def health(request: HttpRequest) -> HttpResponse:
    with connection.cursor() as cursor:
        cursor.execute("CREATE TABLE IF NOT EXISTS bare (text TEXT)")
    return HttpResponse("ok")


urlpatterns = [path("", write), path("healthz", health)]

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
    settings.configure(ROOT_URLCONF=__name__, ALLOWED_HOSTS=["127.0.0.1"], DATABASES={"default": database})
    application = get_wsgi_application()
