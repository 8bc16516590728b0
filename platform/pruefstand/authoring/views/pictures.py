"""What the editor's script asks about images, figures and drawings."""

from io import BytesIO
from typing import Any

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404
from django.template.loader import render_to_string
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from exercises.format.figures import MAX_SVG_LENGTH
from exercises.pictures import images
from exercises.pictures.svg_texts import svg_placeholders, svg_size
from exercises.storage.image_store import store_image
from pruefstand.authoring.gallery import gallery
from pruefstand.authoring.model_drawing import model_sheet
from pruefstand.courses.access import course_view
from pruefstand.courses.models import Membership, Role


@require_POST
@course_view(Role.TUTOR)
def upload_image(request: HttpRequest, membership: Membership) -> HttpResponse:
    """`figure` is what an entry of `own_figures` holds for it."""
    file = request.FILES.get("image")
    try:
        image = store_image(file.read(images.MAX_BYTES + 1) if file else b"")
    except images.ImageError as error:
        return JsonResponse({"error": error.message[get_language()]}, status=400)
    figure = _as_figure(image)
    if len(figure.get("svg", "")) > MAX_SVG_LENGTH:
        message = _("An SVG with placeholders has at most 250 kB. Save it without embedded photos or fonts.")
        return JsonResponse({"error": message}, status=400)
    return JsonResponse({"address": image.address, "figure": figure})


def _as_figure(image: images.Image) -> dict[str, Any]:
    if image.name.endswith(".svg"):
        svg = image.content.decode()
        return {"svg": svg} if svg_placeholders(svg) else {"image": image.address, "size": svg_size(svg)}
    # Pillow is slow to import.
    from PIL import Image

    return {"image": image.address, "size": Image.open(BytesIO(image.content)).size}


@require_safe
@course_view(Role.TUTOR)
def figures(request: HttpRequest, membership: Membership) -> HttpResponse:
    return JsonResponse({"figures": gallery(get_language())})


@require_safe
@never_cache
@course_view(Role.TUTOR)
def sheet(request: HttpRequest, membership: Membership, pk: int) -> HttpResponse:
    draft = get_object_or_404(membership.course.exercise_drafts, pk=pk)
    context = model_sheet(draft.source, request.GET.get("part", ""), get_language())
    if context is None:
        return JsonResponse({"error": _("The sheet needs valid axes and an item to draw.")})
    return JsonResponse({"html": render_to_string("parts/sheet.html", context), "guides": context["guides"]})
