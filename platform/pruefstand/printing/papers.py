"""One paper of an assignment: its own exercises and numbers, the same whenever it is printed."""

import random
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from django.utils import formats, timezone
from django.utils.crypto import salted_hmac
from django.utils.translation import get_language, pgettext
from django.utils.translation import gettext as _

from exercises.storage.image_store import stored_images
from exercises.storage.store import compiled
from exercises.variants.exercise import Variant
from pruefstand.assignments.drawing import pick_from_pools
from pruefstand.assignments.models import Assignment
from pruefstand.forms import TypedDecimalField
from pruefstand.pdf import render_pdf
from pruefstand.pdf.prose import Prose
from pruefstand.printing.content import TaskOnPaper

_AT_ONCE = 2
_TEMPLATE = Path(__file__).with_name("paper.typ")


@dataclass(frozen=True, slots=True)
class Copy:
    """Whose paper it is. A version has no name."""

    code: str
    name: str = ""
    student_number: str = ""


class Printer:
    def __init__(self, assignment: Assignment) -> None:
        self.assignment = assignment
        self.slots = list(assignment.slots.prefetch_related("pool__current_version"))
        pools = {
            slot.pk: [e.current_version for e in slot.pool.all() if e.current_version] for slot in self.slots
        }
        self.pools = {slot: sorted(version.exercise_id for version in pool) for slot, pool in pools.items()}
        self.exercises = {
            version.exercise_id: compiled(version) for pool in pools.values() for version in pool
        }
        self.find_image = cache(lambda name: stored_images([name]).get(name))

    def variants(self, copy: Copy) -> Sequence[Variant]:
        """They follow from the secret key, so that no student can work out another's."""
        chance = random.Random(salted_hmac("paper", f"{self.assignment.pk} {copy.code}").digest())
        picks = pick_from_pools(self.pools, chance)
        return [self.exercises[picks[slot.pk]].variant(chance.getrandbits(62)) for slot in self.slots]

    def pdfs(self, copies: Iterable[Copy], *, as_solution: bool) -> Iterator[tuple[Copy, bytes]]:
        """typst works without the interpreter's lock, so it sets two while the next one is composed."""
        waiting: deque[tuple[Copy, Future[bytes]]] = deque()
        with ThreadPoolExecutor(_AT_ONCE) as typesetters:
            for copy in copies:
                document = self._document(copy, as_solution=as_solution)
                waiting.append((copy, typesetters.submit(render_pdf, _TEMPLATE, *document)))
                if len(waiting) > _AT_ONCE:
                    oldest, pdf = waiting.popleft()
                    yield oldest, pdf.result()
            yield from ((copy, pdf.result()) for copy, pdf in waiting)

    def _document(self, copy: Copy, *, as_solution: bool) -> tuple[dict[str, Any], dict[str, bytes]]:
        assignment, lang, prose = self.assignment, get_language(), Prose(self.find_image)
        assert assignment.course is not None
        tasks = [
            TaskOnPaper(variant, float(slot.points), prose, lang)
            for slot, variant in zip(self.slots, self.variants(copy), strict=True)
        ]
        day = assignment.opens_at and timezone.localdate(assignment.opens_at, assignment.course.zone)
        facts = [
            formats.date_format(day) if day else "",
            _("%(minutes)s minutes") % {"minutes": assignment.duration_minutes}
            if assignment.is_timed
            else "",
            _("Version %(code)s") % {"code": copy.code},
        ]
        data = {
            "lang": lang,
            "title": f"{_('Worked solution')}: {assignment.title}" if as_solution else assignment.title,
            "course": " · ".join(filter(None, (assignment.course.title, assignment.course.term))),
            "facts": " · ".join(filter(None, facts)),
            "footer": " · ".join(filter(None, (assignment.title, copy.name, copy.code))),
            "person": [
                [_("Name"), copy.name],
                [_("Student number"), copy.student_number],
                [_("Signature"), ""],
            ],
            "instructions": prose.blocks(assignment.instructions),
            "total": TypedDecimalField.shown(
                sum((slot.points for slot in self.slots[1:]), self.slots[0].points)
            ),
            "words": {
                "task": pgettext("with a number", "Task"),
                "points": _("Points"),
                "earned": _("Earned"),
                "total": _("Total"),
                "short": _("pts"),
            },
            "is_solution": as_solution,
            "tasks": [task.solution() if as_solution else task.task() for task in tasks],
        }
        return data, prose.files
