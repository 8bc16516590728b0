"""Whether a caller may write an exam. A check reads only the assignment's and the sitting's row."""

import unicodedata
from datetime import datetime

from django.db import models
from django.utils.crypto import constant_time_compare
from django.utils.translation import gettext_lazy as _

from pruefstand.addresses import is_within
from pruefstand.assignments.admission.callers import Caller
from pruefstand.assignments.admission.exam_browser import accepted_keys, proof_path, request_hash
from pruefstand.assignments.admission.networks import read_networks
from pruefstand.assignments.clock import is_overdue
from pruefstand.assignments.models import Assignment, Ending, Sitting


class Obstacle(models.TextChoices):
    """Its value is the API's code of the error."""

    ADDRESS = "wrong_address", _("This exam is open only from the network of the exam room.")
    BROWSER = (
        "needs_exam_browser",
        _("This exam is open only in Safe Exam Browser, with its own configuration."),
    )
    DEVICE = "other_device", _("This attempt is open on another device. Please call an invigilator.")


def is_in_network(assignment: Assignment, caller: Caller) -> bool:
    networks = read_networks(assignment.networks)
    return not networks or is_within(caller.address, networks)


def is_in_exam_browser(assignment: Assignment, caller: Caller) -> bool:
    if not (assignment.needs_exam_browser and (caller.request_hash or caller.page_hash)):
        return False
    proofs = [(caller.path, caller.request_hash), (proof_path(assignment, caller.device), caller.page_hash)]
    return any(
        constant_time_compare(sent, request_hash(caller.origin + path, key))
        for key in accepted_keys(assignment, caller.origin)
        for path, sent in proofs
    )


def is_room_code(assignment: Assignment, typed: str) -> bool:
    """It is heard or read from a board, so case, spaces and hyphens do not matter."""
    return constant_time_compare(plain_code(typed), plain_code(assignment.room_code))


def plain_code(code: str) -> str:
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKC", code).casefold()))


def place_obstacle(assignment: Assignment, caller: Caller) -> Obstacle | None:
    if not assignment.is_exam:
        return None
    if not is_in_network(assignment, caller):
        return Obstacle.ADDRESS
    if assignment.needs_exam_browser and not is_in_exam_browser(assignment, caller):
        return Obstacle.BROWSER
    return None


def is_guarded(sitting: Sitting) -> bool:
    return sitting.assignment.is_exam and not sitting.is_preview


def obstacle_to(sitting: Sitting, caller: Caller) -> Obstacle | None:
    """The whole rule for one request of its owner."""
    if not is_guarded(sitting):
        return None
    is_taken = sitting.assignment.one_device and sitting.device not in ("", caller.device)
    return place_obstacle(sitting.assignment, caller) or (Obstacle.DEVICE if is_taken else None)


def has_the_sitting(sitting: Sitting, caller: Caller) -> bool:
    """Nothing is in its way, and no device needs to be noted."""
    return not is_guarded(sitting) or (sitting.device == caller.device and not obstacle_to(sitting, caller))


def takes_answers(sitting: Sitting, now: datetime) -> bool:
    """A request that arrived in time counts even if the clock has closed the sitting since."""
    return not is_overdue(sitting, now) and (sitting.closed_at is None or sitting.ending == Ending.TIME_UP)
