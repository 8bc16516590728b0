"""What admission and invigilation write to the course's log."""

from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _

from pruefstand.assignments.log import Event
from pruefstand.assignments.models import Assignment
from pruefstand.assignments.records import LogEntry

CANDIDATE = Event("candidate", _("Admitted to the exam"))
WRONG_ADDRESS = Event("wrong-address", _("Refused: outside the allowed addresses"))
WRONG_BROWSER = Event("wrong-browser", _("Refused: not in Safe Exam Browser"))
DEVICE_ASKED = Event("device-asked", _("Another device asks to take over"))
DEVICE_SWAPPED = Event("device-swapped", _("Device swapped"))
DEVICE_DECLINED = Event("device-declined", _("Device turned away"))
DEVICE_JOINED = Event("device-joined", _("Opened on another device"))
ATTENDANCE = Event("attendance", _("Present"))
NOTE = Event("note", _("Invigilator’s note"))
ANNOUNCEMENT = Event("announcement", _("Announcement"))

_ON_MONITOR = (
    *(WRONG_ADDRESS, WRONG_BROWSER, DEVICE_ASKED, DEVICE_SWAPPED, DEVICE_DECLINED, DEVICE_JOINED),
    *(NOTE, ANNOUNCEMENT),
)


def events_of(assignment: Assignment) -> QuerySet[LogEntry]:
    """Those that an invigilator needs, the newest first."""
    entries = LogEntry.objects.filter(assignment=assignment, event__in=[event.name for event in _ON_MONITOR])
    return entries.select_related("student", "by").order_by("-pk")
