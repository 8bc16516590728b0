"""Starts, saves and publishes drafts. No save overwrites what its writer has not seen."""

from django.db import transaction
from django.utils.text import slugify
from django.utils.translation import gettext as _

from exercises.format.source import read_source
from exercises.format.source_writing import write_source
from exercises.loader import load_text
from exercises.models import ExerciseVersion, StoredExercise
from exercises.notation.problems import ExerciseError
from exercises.storage.image_store import missing_images
from pruefstand.accounts.models import User
from pruefstand.assignments.errors import Refused
from pruefstand.authoring.examples import example_sources
from pruefstand.authoring.models import ExerciseDraft
from pruefstand.authoring.publishing import free_id, lock_course, publish_in_course
from pruefstand.authoring.source.rewriting import with_value
from pruefstand.courses.models import Course, CourseExercise

_UNNAMED = "new"
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ß": "ss"})


class Overtaken(Exception):
    """Somebody else has saved the draft meanwhile."""


def start_draft(course: Course, user: User, original: StoredExercise | None = None) -> ExerciseDraft:
    """From blank, or as a copy."""
    if original and original.current_version:
        source = original.current_version.source
    else:
        source = write_source({"format": 1, "id": _UNNAMED, "topic": _("Our own"), "title": ""})
    return course.exercise_drafts.create(source=source, copied_from=original, saved_by=user)


def start_from_example(course: Course, user: User, example: str) -> ExerciseDraft:
    """It gets its id from the title that it is published under."""
    source = with_value(example_sources()[example], "id", _UNNAMED)
    return course.exercise_drafts.create(source=with_value(source, "topic", _("Our own")), saved_by=user)


@transaction.atomic
def draft_of(course: Course, exercise: StoredExercise) -> ExerciseDraft:
    """One without changes follows the current version."""
    lock_course(course)
    draft = ExerciseDraft.objects.filter(exercise=exercise).first()
    if draft is None or (draft.is_outdated and not draft.has_changes):
        draft = draft or ExerciseDraft(course=course, exercise=exercise)
        reset_draft(draft, exercise.current_version)
    return draft


def reset_draft(draft: ExerciseDraft, version: ExerciseVersion | None) -> None:
    """To the text of any version. Editors that are open elsewhere notice it."""
    assert version is not None and draft.exercise is not None
    draft.source, draft.base = version.source, draft.exercise.current_version
    draft.revision, draft.writer = draft.revision + 1, ""
    draft.save()


@transaction.atomic
def save_draft(draft: ExerciseDraft, source: str, seen: int, writer: str, user: User) -> None:
    """`seen` is the revision that it builds on. A tab may overwrite itself, since a reply can get lost."""
    draft.refresh_from_db(from_queryset=ExerciseDraft.objects.select_for_update())
    if source == draft.source:
        return
    if seen != draft.revision and not (writer and writer == draft.writer):
        raise Overtaken
    draft.source, draft.revision, draft.writer, draft.saved_by = source, draft.revision + 1, writer, user
    draft.save()


def title_of(draft: ExerciseDraft, lang: str) -> str:
    """As far as an unfinished draft has one."""
    try:
        title = read_source(draft.source, "").data.get("title")
    except ExerciseError:
        return ""
    return str(
        (title.get(lang) or next(iter(title.values()), "") if isinstance(title, dict) else title) or ""
    )


def publishable_source(draft: ExerciseDraft) -> str:
    """With the id that it will have. Raises `ExerciseError`."""
    exercise = load_text(draft.source)
    wanted = exercise.id
    if wanted == _UNNAMED:
        wanted = (
            slugify(exercise.title["de"].lower().translate(_UMLAUTS).replace("_", " "))[:60].strip("-")
            or wanted
        )
    return with_value(
        draft.source, "id", draft.exercise.slug if draft.exercise else free_id(draft.course, wanted)
    )


@transaction.atomic
def publish_draft(draft: ExerciseDraft, checked_source: str, user: User, note: str = "") -> ExerciseVersion:
    """Only the very text that has passed the check."""
    lock_course(draft.course)
    draft.refresh_from_db(from_queryset=ExerciseDraft.objects.select_for_update())
    try:
        is_checked = publishable_source(draft) == checked_source
    except ExerciseError:
        is_checked = False
    if not is_checked:
        raise Refused(_("The draft has changed since this check. Check it again."))
    if missing := missing_images(checked_source):
        raise Refused(_("The image %(name)s has not been uploaded.") % {"name": missing[0]})
    version = publish_in_course(draft.course, checked_source, user, note)
    if draft.exercise is None:
        CourseExercise.objects.filter(exercise=version.exercise).update(copied_from=draft.copied_from)
    draft.exercise, draft.base, draft.source = version.exercise, version, version.source
    draft.save()
    return version
