import logging

from django.db import DatabaseError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from exercises.models import StoredExercise, StoredImage
from exercises.pictures.images import content_type

logger = logging.getLogger(__name__)


@never_cache
@require_safe
def health(request: HttpRequest) -> HttpResponse:
    try:
        StoredExercise.objects.exists()
    except DatabaseError:
        logger.exception("The database does not answer.")
        return HttpResponse("The database does not answer.\n", content_type="text/plain", status=503)
    return HttpResponse("ok\n", content_type="text/plain")


def form_expired(request: HttpRequest, reason: str = "") -> HttpResponse:
    return render(request, "errors/form_expired.html", status=403)


@require_safe
def image(request: HttpRequest, name: str) -> HttpResponse:
    """Only those who were shown a picture know its name."""
    stored = get_object_or_404(StoredImage, name=name)
    headers = {
        "Content-Security-Policy": "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:",
        "Cache-Control": "private, max-age=31536000, immutable",
    }
    return HttpResponse(bytes(stored.content), content_type=content_type(name), headers=headers)
