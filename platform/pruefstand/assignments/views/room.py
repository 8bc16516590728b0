"""The monitor's buttons for the exam room. Unlike time, these are for tutors to press too."""

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils import timezone
from django.utils.http import urlencode
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from pruefstand.assignments import invigilation
from pruefstand.assignments.access import assignment_of
from pruefstand.assignments.admission import devices
from pruefstand.assignments.admission.candidates import enrolled
from pruefstand.assignments.admission.models import Device
from pruefstand.assignments.invigilation import Presence
from pruefstand.assignments.views.common import refusal_shown
from pruefstand.courses.access import course_view
from pruefstand.courses.models import Membership, Role


def _number(request: HttpRequest, name: str) -> int:
    sent = request.POST.get(name, "")
    if not (sent.isdecimal() and len(sent) < 19):
        raise Http404
    return int(sent)


@require_POST
@course_view(Role.TUTOR)
def invigilate(request: HttpRequest, membership: Membership, pk: int) -> HttpResponse:
    assignment, by, now = assignment_of(membership, pk), membership.user, timezone.now()
    text, action, member = request.POST.get("text", ""), request.POST.get("action"), None
    back = reverse("assignments:monitor", args=[membership.course_id, pk])
    if "member" in request.POST:
        member = get_object_or_404(enrolled(assignment), pk=_number(request, "member"))
        back = reverse("assignments:student", args=[membership.course_id, pk, member.pk])
    elif "tick" in request.POST:
        member = get_object_or_404(enrolled(assignment), pk=_number(request, "tick"))
        action, search = Presence.PRESENT, urlencode({"q": request.POST.get("q", "")[:100]})
        back += f"?{search}#seat-{member.pk}"
    with refusal_shown(request):
        if action == "announce":
            invigilation.announce(assignment, text, by, now)
            messages.success(request, _("Done. An open page shows the change within half a minute."))
        elif action == "note":
            invigilation.take_note(assignment, text, by, member.user_id if member else None)
        elif action in ("let-in", "turn-away"):
            device = get_object_or_404(Device, sitting__assignment=assignment, pk=_number(request, "device"))
            devices.decide(device, by, let_in=action == "let-in")
        elif member and action in Presence.values:
            invigilation.take_attendance(assignment, member.user_id, Presence(action), by, now)
    return redirect(back)
