"""Changes an exam's rules of admission."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from django.conf import settings
from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from pruefstand.assignments import log
from pruefstand.assignments.admission.candidates import require_exam
from pruefstand.assignments.admission.checks import plain_code
from pruefstand.assignments.admission.exam_browser import pasted_keys
from pruefstand.assignments.admission.networks import read_networks
from pruefstand.assignments.freeze import require_not_finalised
from pruefstand.assignments.models import Assignment

RULES = ("candidates_only", "room_code", "networks", "one_device", "needs_exam_browser", "config_keys")
# The next exam has other candidates, and a code that nobody has heard.
COPIED_RULES = ("networks", "one_device", "needs_exam_browser", "config_keys")


@transaction.atomic
def save_rules(assignment: Assignment, changes: Mapping[str, Any]) -> None:
    """They hold at once, for running attempts too. Raises a `ValidationError` by field."""
    require_exam(assignment)
    if problems := dict(_problems(changes)):
        raise ValidationError(problems)
    stored = Assignment.objects.select_for_update().get(pk=assignment.pk)
    if changes.get("candidates_only", stored.candidates_only) != stored.candidates_only:
        require_not_finalised(assignment.pk)
    for name in RULES:
        before = getattr(stored, name)
        setattr(assignment, name, after := changes.get(name, before))
        if after != before:
            subject = getattr(Assignment, name).field.verbose_name
            log.record(assignment, log.SETTING, subject=subject, before=before, after=after)
    assignment.save(update_fields=RULES)


def _problems(changes: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
    if changes.get("room_code") and not plain_code(changes["room_code"]):
        yield "room_code", _("A room code needs letters or digits.")
    if not all(re.fullmatch("[0-9a-f]{64}", key) for key in pasted_keys(changes.get("config_keys", ""))):
        yield "config_keys", _("A Config Key has 64 characters, each from 0 to 9 or a to f.")
    try:
        networks = read_networks(changes.get("networks", ""))
    except ValidationError as error:
        yield "networks", error.messages[0]
        return
    if networks and settings.BEHIND_TLS_PROXY and not settings.TRUSTED_PROXIES:
        yield (
            "networks",
            _("The server sees only its proxy’s address. Its operator must set PRUEFSTAND_PROXIES."),
        )
