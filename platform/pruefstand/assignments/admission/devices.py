"""Which device writes a sitting, and how another takes its place."""

from datetime import datetime

from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from pruefstand.accounts.models import User
from pruefstand.assignments import log
from pruefstand.assignments.admission import events
from pruefstand.assignments.admission.callers import Caller
from pruefstand.assignments.admission.models import Device
from pruefstand.assignments.errors import Refused
from pruefstand.assignments.models import Assignment, Sitting
from pruefstand.assignments.scores import lock_sitting

# Only a program asks with more, and it must not fill the disk or the monitor.
MAX_DEVICES = 30


@transaction.atomic
def take_up(sitting: Sitting, caller: Caller) -> bool:
    """The first device gets the sitting, and so does any other where the exam allows it. False if not."""
    lock_sitting(sitting)
    if sitting.device == caller.device:
        return True
    if sitting.device and sitting.assignment.one_device:
        return False
    if sitting.device and not _known(sitting, caller) and (device := _added(sitting, caller)):
        log.record(sitting, events.DEVICE_JOINED, subject=device.address)
    _hand_over(sitting, caller.device)
    return True


def ask_for(sitting: Sitting, caller: Caller, now: datetime, *, again: bool) -> None:
    """Puts the device on the monitor. One that was replaced or turned away asks only `again`, on purpose."""
    known = _known(sitting, caller)
    if known and (known.asked_at or not again):
        return
    with transaction.atomic():
        lock_sitting(sitting)
        device = _known(sitting, caller) or _added(sitting, caller)
        if device and not device.asked_at and device.digest != sitting.device:
            device.asked_at, device.address = now, str(caller.address or "")
            device.save(update_fields=["asked_at", "address"])
            log.record(sitting, events.DEVICE_ASKED, subject=_described(device))


def was_replaced(sitting: Sitting, caller: Caller) -> bool:
    known = _known(sitting, caller) if sitting.device != caller.device else None
    return known is not None and known.has_written


def waiting_devices(assignment: Assignment) -> QuerySet[Device]:
    waiting = Device.objects.filter(sitting__assignment=assignment, sitting__closed_at=None)
    return waiting.exclude(asked_at=None).select_related("sitting__user")


@transaction.atomic
def decide(device: Device, by: User, *, let_in: bool) -> None:
    """Letting it in shuts out the one before. Safe to repeat."""
    sitting = device.sitting
    lock_sitting(sitting)
    device.refresh_from_db(fields=["asked_at"])
    if device.asked_at is None:
        if let_in == (sitting.device == device.digest):
            return
        raise Refused(_("Somebody has already decided on this device."))
    if let_in:
        _hand_over(sitting, device.digest)
    else:
        sitting.devices.filter(pk=device.pk).update(asked_at=None)
    log.record(
        sitting,
        events.DEVICE_SWAPPED if let_in else events.DEVICE_DECLINED,
        subject=_described(device),
        by=by,
    )


def _hand_over(sitting: Sitting, digest: str) -> None:
    if sitting.device:
        if sitting.assignment.one_device or sitting.devices.count() < MAX_DEVICES:
            sitting.devices.update_or_create(digest=sitting.device, defaults={"has_written": True})
        sitting.devices.filter(digest=digest).update(asked_at=None)
    sitting.device = digest
    sitting.save(update_fields=["device"])


def _known(sitting: Sitting, caller: Caller) -> Device | None:
    return sitting.devices.filter(digest=caller.device).first()


def _added(sitting: Sitting, caller: Caller) -> Device | None:
    if sitting.devices.count() >= MAX_DEVICES:
        return None
    return sitting.devices.create(digest=caller.device, address=str(caller.address or ""))


def _described(device: Device) -> str:
    return f"{device.tag} · {device.address}" if device.address else device.tag
