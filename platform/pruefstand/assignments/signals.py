from uuid import UUID

from django.db import transaction
from django.dispatch import Signal

from pruefstand.assignments.models import Sitting

# Sent with `sitting_id` after the commit that closed or reopened a sitting, or changed its points or its open
# reviews. Whether the student may see the score yet is for `visibility` to say. Never sent for a preview.
score_changed = Signal()


def announce_score(sitting: Sitting) -> None:
    if not sitting.is_preview:
        transaction.on_commit(lambda: _send(sitting.pk))


def _send(sitting_id: UUID) -> None:
    # A failing listener is logged. It must not make a hand-in look failed.
    score_changed.send_robust(Sitting, sitting_id=sitting_id)
